"""Answers as a long table: a row for each field."""

import re
from collections import Counter
from dataclasses import replace
from itertools import takewhile

from grader.assignments.record_books import canonical
from grader.errors import Refusal
from grader.lookalikes import plain, visible
from grader.reading import limits
from grader.reading.headings import Heading, heading, is_field
from grader.reading.sheet import Entry, Sheet, is_blank
from grader.reading.tables import Row, Table, at, is_numeric
from grader.wording import Text, _, excerpt

_GLUED = re.compile(r"\s*([^\s=:;,]{1,100}|[^=:]{1,40}(?=[=:]))\s*[=:;,\s]\s*(\S.*)", re.DOTALL)
MICRONS = ("мкм", "µm", "um")
SEVERAL_COLUMNS = _("Several columns hold numbers. Head the right ones “field” and “value”.")


def long_sheets(table: Table) -> list[Sheet]:
    """Empty where the table holds no answers."""
    header = next((row for row in table.rows[: limits.HEADING_ROWS] if _is_header(row)), None)
    columns = _headed_columns(table, header) if header else _guessed_columns(table)
    if columns is None:
        return []
    field, value = columns
    meanings = [heading(cell) for cell in header.cells] if header else []
    owner = meanings.index(Heading.RECORD_BOOK) if Heading.RECORD_BOOK in meanings else None
    reader = _LongRows(table, header, field, value)
    sheets: dict[str, Sheet] = {}
    key = ""
    for row in table.rows:
        if header and row.number < header.number:
            _above_the_header(sheets.setdefault(key, Sheet()), table, row)
            continue
        if _is_header(row):
            continue
        if number := visible(row.cell(owner)):
            key = canonical(number)
            sheet = sheets.setdefault(key, Sheet(table.place(row)))
            sheet.add(Entry("record_book", number))
        reader.read(row, sheets.setdefault(key, Sheet()))
    if len(sheets) > 1 and "" in sheets and not sheets[""].entries:
        shared = sheets.pop("")
        return [
            replace(s, assignment=s.assignment or shared.assignment, mode=s.mode or shared.mode)
            for s in sheets.values()
        ]
    return list(sheets.values()) or [Sheet()]


def _above_the_header(sheet: Sheet, table: Table, row: Row) -> None:
    cells = [cell for cell in row.cells if cell.strip()]
    name, typed = (_unglued(cells[0]) if cells else None) or [*cells, "", ""][:2]
    is_stated = plain(name).lower() in ("assignment", "mode", "fingerprint")
    if is_stated or heading(name) is Heading.RECORD_BOOK:
        sheet.add(Entry(name, typed, table.place(row)))


def _is_header(row: Row) -> bool:
    return {Heading.FIELD, Heading.VALUE} <= set(map(heading, row.cells[:60]))


def _headed_columns(table: Table, header: Row) -> tuple[int, int]:
    meanings = [heading(cell) for cell in header.cells]
    if meanings.count(Heading.VALUE) > 1:
        cause = _("Two columns are headed as the answer. Leave one.")
        raise Refusal(at(table.place(header), cause))
    return meanings.index(Heading.FIELD), meanings.index(Heading.VALUE)


def _guessed_columns(table: Table) -> tuple[int, int] | None:
    """Without a header: the column of field ids, and the one column of numbers beside it."""
    rows = table.rows[: limits.FIELDS]
    fields = Counter(
        column
        for row in rows
        for column, cell in enumerate(row.cells[:60])
        if is_field(cell) or is_field((_unglued(cell) or [""])[0])
    )
    if not fields:
        return None
    field = min(column for column, count in fields.items() if 2 * count >= max(fields.values()))
    rows = [row for row in rows if is_field(row.cell(field))]
    second_list = min((column for column in fields if column > field), default=60)
    numbers = Counter(
        column
        for row in rows
        for column, cell in enumerate(row.cells[:second_list])
        if column != field and is_numeric(cell)
    )
    filled = [column for column, count in sorted(numbers.items()) if 2 * count >= len(rows)]
    if not any(row.cell(field + 1).strip() for row in rows) and any(c < field for c in filled):
        return (field, field - 1) if max(map(len, (r.cells for r in rows))) == field + 1 else None
    filled = [column for column in filled if column > field]
    if len(filled) > 1 and table.delimiter != ",":
        raise Refusal(SEVERAL_COLUMNS)
    return field, filled[0] if filled else field + 1


def _unglued(cell: str) -> list[str] | None:
    """`chain.upper = 0,4` in one cell, as a phone or a mixed-up delimiter leaves it."""
    match = _GLUED.fullmatch(cell) if len(cell) <= 2 * limits.VALUE else None
    if match and (is_field(match[1]) or heading(match[1])) and not heading(cell):
        return [match[1], match[2].strip().removeprefix('"').removesuffix('"')]
    return None


class _LongRows:
    def __init__(self, table: Table, header: Row | None, field: int, value: int) -> None:
        self.table, self.header, self.field, self.value = table, header, field, value
        self.commas = table.delimiter == ","
        self.next_is_headed = bool(header and header.cell(value + 1).strip())
        meanings = [heading(cell) for cell in header.cells] if header else []
        self.unit = meanings.index(Heading.UNIT) if Heading.UNIT in meanings else None
        # Beside a value that is already whole, a number belongs to a column of its own.
        self.numeric_columns = {
            column
            for row in table.rows[: limits.FIELDS]
            if re.search(r"\d[.,]\d" if self.commas else r"\d", row.cell(value))
            and not self.overflow(row)
            for column, cell in enumerate(row.cells[:60])
            if is_numeric(cell) and ((header and header.cell(column).strip()) or self.commas)
        }

    def overflow(self, row: Row) -> int:
        return max(0, len(row.cells) - len(self.header.cells)) if self.header else 0

    def read(self, row: Row, sheet: Sheet) -> None:
        if problem := self.problem(row):
            sheet.refusal = sheet.refusal or at(self.table.place(row), problem)
        sheet.add(self.entry(row))
        # A second list of fields may stand to the right of the first.
        for column in range(max(self.field, self.value) + 1, min(len(row.cells), 60)):
            if is_field(row.cells[column]):
                sheet.add(Entry(row.cells[column], row.cell(column + 1), self.table.place(row)))

    def problem(self, row: Row) -> Text | None:
        name, typed = row.cell(self.field), row.cell(self.value)
        if heading(name) is Heading.RECORD_BOOK and not self.next_is_headed:
            another = re.fullmatch(r"[\d -]{4,}", row.cell(self.value + 1))
            return SEVERAL_COLUMNS if another and typed.strip() else None
        if not is_field(name) or typed.strip() or _unglued(name):
            return None
        for column, cell in enumerate(row.cells[:60]):
            if is_field(cell) and column != self.field:
                break
            if column > self.field and column not in self.numeric_columns and is_numeric(cell):
                return _(
                    "“{typed}” is not in the answer column. Move it there.", typed=excerpt(cell)
                )
        return None

    def entry(self, row: Row) -> Entry:
        name, typed, place = row.cell(self.field), row.cell(self.value), self.table.place(row)
        glued = _unglued(name) if self.commas or not typed.strip() else None
        if glued and (not typed.strip() or is_field(glued[0])):
            tail = _tail(row, self.field) if self.commas else ()
            return Entry(glued[0], glued[1], place, tail, len(tail))
        if is_numeric(typed) and typed[-1].isdigit() and plain(row.cell(self.unit)) in MICRONS:
            return Entry(name, f"{typed} {row.cell(self.unit)}", place)
        overflow = self.overflow(row)
        if self.value + 1 in self.numeric_columns and not overflow:
            return Entry(name, typed, place)
        tail = _tail(row, self.value)
        spare = overflow if self.next_is_headed else len(tail)
        if self.commas:
            return Entry(name, typed, place, tail, spare)
        if not tail or is_blank(typed) or heading(name):
            return Entry(name, typed, place)
        return Entry(name, typed, place, tail, spare, cut_by_comma=False, overflows=overflow > 0)


def _tail(row: Row, column: int) -> tuple[str, ...]:
    return tuple(takewhile(str.strip, row.cells[column + 1 : column + 41]))
