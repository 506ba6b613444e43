"""Answers as a table: long (a row per field) or wide (a row per student)."""

import re
from collections import Counter
from dataclasses import replace
from itertools import takewhile

from grader.assignments.record_books import canonical
from grader.errors import Refusal
from grader.lookalikes import plain, visible
from grader.reading import limits
from grader.reading.headings import Heading, heading, is_field
from grader.reading.sheet import Entry, Sheet
from grader.reading.tables import Row, Table, at
from grader.wording import _

_GLUED = re.compile(r"\s*([^\s=:;,]{1,100}|[^=:]{1,40}(?=[=:]))\s*[=:;,\s]\s*(\S.*)", re.DOTALL)
_NUMERIC = re.compile(r"'?[+-]? ?[0-9.,][0-9., ]*\D{0,4}")
BARE_COMMA = _(
    "A comma inside a value cannot be told from the comma between columns. Put the value in "
    "quotes, write decimals with a point, or separate the columns with semicolons."
)


def wide_header(table: Table) -> int | None:
    """The index of a row of field ids."""
    for index, row in enumerate(table.rows[: limits.HEADING_ROWS]):
        fields = [cell for cell in row.cells if is_field(cell)]
        numbered = any(heading(cell) is Heading.RECORD_BOOK for cell in row.cells)
        if len(set(fields)) >= 2 or (fields and numbered and not _is_long_row(row)):
            return index
        if fields or Heading.FIELD in map(heading, row.cells):
            return None
    return None


def _is_long_row(row: Row) -> bool:
    return any(_NUMERIC.fullmatch(plain(cell)) for cell in row.cells)


def table_sheets(table: Table) -> list[Sheet]:
    """Empty where the table holds no answers."""
    header = wide_header(table)
    return _long(table) if header is None else _wide(table, header)


def _wide(table: Table, index: int) -> list[Sheet]:
    header, rows = table.rows[index], table.rows[index + 1 :]
    if len(rows) > limits.ROWS:
        raise limits.too_many_rows()
    columns = [
        (column, cell, not re.fullmatch(r"\s*\w{4,}\.[\w -]+", plain(cell)))
        for column, cell in enumerate(header.cells[: limits.FIELDS])
        if cell.strip()
    ]
    width = max(column for column, cell in enumerate(header.cells) if cell.strip()) + 1
    sheets = []
    for row in rows:
        if any(map(is_field, row.cells[:5])):
            continue
        sheet = Sheet(table.place(row))
        for column, field, aside in columns[: len(row.cells)]:
            if (typed := row.cell(column)).strip():
                sheet.add(Entry(field, typed, aside=aside))
        shifted = len(row.cells) > len(header.cells) and _may_be_split(row)
        if table.delimiter == "," and (shifted or any(map(str.strip, row.cells[width:]))):
            sheet.refusal = BARE_COMMA
        if sheet.record_book or not sheet.is_untouched or (sheet.refusal and len(rows) == 1):
            sheets.append(sheet)
    return sheets or [Sheet()]


def _may_be_split(row: Row) -> bool:
    """Two neighbouring cells look like the halves of `0,4` or `L1,L2`."""
    pairs = zip(row.cells, row.cells[1:], strict=False)
    return any(
        re.search(r"(?<![.\d])\d+$", a) and re.match(r"\d+\D*$|[^\W\d]\d+$", b) for a, b in pairs
    )


def _long(table: Table) -> list[Sheet]:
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
        if entry := reader.entry(row):
            sheets.setdefault(key, Sheet()).add(entry)
    if len(sheets) > 1 and "" in sheets and not sheets[""].entries:
        shared = sheets.pop("")
        return [replace(s, assignment=s.assignment or shared.assignment) for s in sheets.values()]
    return list(sheets.values()) or [Sheet()]


def _above_the_header(sheet: Sheet, table: Table, row: Row) -> None:
    cells = [cell for cell in row.cells if cell.strip()]
    name, typed = (_unglued(cells[0]) if cells else None) or [*cells, "", ""][:2]
    if heading(name) is Heading.RECORD_BOOK or plain(name).lower() == "assignment":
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
    field = fields.most_common(1)[0][0]
    rows = [row for row in rows if is_field(row.cell(field))]
    numbers = Counter(
        column
        for row in rows
        for column, cell in enumerate(row.cells[:60])
        if column != field and _NUMERIC.fullmatch(plain(cell))
    )
    filled = [column for column, count in sorted(numbers.items()) if 2 * count >= len(rows)]
    if not any(row.cell(field + 1).strip() for row in rows) and any(c < field for c in filled):
        return (field, field - 1) if max(map(len, (r.cells for r in rows))) == field + 1 else None
    filled = [column for column in filled if column > field]
    if len(filled) > 1 and table.delimiter != ",":
        raise Refusal(_("Several columns hold numbers. Head the right ones “field” and “value”."))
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
        self.next_is_headed = bool(header and header.cell(value + 1).strip())
        # Beside a value that is already whole, a number in the next column is no fraction of it.
        self.next_holds_numbers = table.delimiter == "," and any(
            re.search(r"\d[.,]\d", row.cell(value)) and row.cell(value + 1)[:1].isdigit()
            for row in table.rows
        )

    def entry(self, row: Row) -> Entry | None:
        name, typed, place = row.cell(self.field), row.cell(self.value), self.table.place(row)
        commas = self.table.delimiter == ","
        if (commas or not typed.strip()) and (glued := _unglued(name)):
            tail = self.tail(row, self.field) if commas else ()
            if not typed.strip() or is_field(glued[0]):
                return Entry(glued[0], glued[1], place, tail, len(tail))
        if not name.strip():
            return None
        if not commas:
            return Entry(name, typed, place)
        tail = self.tail(row, self.value)
        overflow = max(0, len(row.cells) - len(self.header.cells)) if self.header else 0
        if self.next_holds_numbers and not overflow:
            return Entry(name, typed, place)
        return Entry(name, typed, place, tail, overflow if self.next_is_headed else len(tail))

    @staticmethod
    def tail(row: Row, column: int) -> tuple[str, ...]:
        return tuple(takewhile(str.strip, row.cells[column + 1 : column + 41]))
