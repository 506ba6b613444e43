"""Tables for Excel, in which users' text stays text."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import xlsxwriter

from grader.wording import current_language, number

Cell = str | int | Decimal | None
HEADER = {"bold": True, "bg_color": "#E7ECF2", "border": 1, "valign": "vcenter", "text_wrap": True}


@dataclass(frozen=True)
class Grid:
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]


def csv_bytes(rows: Iterable[Sequence[Cell]], delimiter: str | None = None) -> bytes:
    """With the byte-order mark by which Excel knows UTF-8, and by default its local delimiter."""
    output = io.StringIO()
    writer = csv.writer(output, delimiter=delimiter or (";" if current_language() == "ru" else ","))
    writer.writerows(map(_csv_cell, row) for row in rows)
    return output.getvalue().encode("utf-8-sig", errors="replace")


def _csv_cell(cell: Cell) -> str:
    if isinstance(cell, str):
        return "'" + cell if cell.lstrip()[:1] in ("=", "+", "-", "@") else cell
    return "" if cell is None else number(Decimal(cell)).replace("−", "-")


@contextmanager
def workbook(output: io.BytesIO) -> Iterator[Any]:
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(output, options) as book:
        yield book


def write_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    # XlsxWriter takes a string wrapped in <r> for its own rich-text markup and does not escape it.
    safe = text + " " if text.startswith("<r>") and text.endswith("</r>") else text
    sheet.write_string(row, column, safe, style)


def xlsx_bytes(grids: Sequence[Grid]) -> bytes:
    output = io.BytesIO()
    with workbook(output) as book:
        header, text = book.add_format(HEADER), book.add_format({"num_format": "@"})
        for grid in grids:
            sheet = book.add_worksheet(grid.title)
            for column, name in enumerate(grid.header):
                write_text(sheet, 0, column, name, header)
                longest = max((len(str(row[column] or "")) for row in grid.rows), default=0)
                longest = max(longest, *map(len, name.split() or [""]))
                sheet.set_column(column, column, min(longest, 60) + 3)
            for index, row in enumerate(grid.rows, start=1):
                for column, cell in enumerate(row):
                    if isinstance(cell, str):
                        write_text(sheet, index, column, cell, text)
                    elif cell is not None:
                        sheet.write_number(index, column, float(cell))
            sheet.freeze_panes(1, 1)
            sheet.autofilter(0, 0, len(grid.rows), len(grid.header) - 1)
    return output.getvalue()


def table_bytes(grid: Grid, format: str) -> bytes:
    """As `xlsx` or `csv`."""
    return xlsx_bytes([grid]) if format == "xlsx" else csv_bytes([grid.header, *grid.rows])
