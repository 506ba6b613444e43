"""A table of text cells, whichever kind of file it came from."""

from dataclasses import dataclass
from typing import NamedTuple

from grader.wording import Text, _, joined


class Row(NamedTuple):
    number: int  # as a spreadsheet or an editor shows it
    cells: list[str]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True)
class Table:
    rows: list[Row]  # without the empty ones
    sheet: str = ""
    delimiter: str = ""

    def place(self, row: Row) -> Text:
        if self.sheet:
            return _("sheet “{sheet}”, row {row}", sheet=self.sheet, row=row.number)
        return _("row {row}", row=row.number)


def at(place: Text, message: Text) -> Text:
    return joined([place, message], ": ") if place else message
