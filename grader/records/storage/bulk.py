"""Writing thousands of rows in a few statements, with all that can be done beforehand done."""

import json
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import chain
from typing import Any, NamedTuple

from sqlalchemy import JSON, Connection, Dialect, Table, func, select
from sqlalchemy.exc import DataError, DBAPIError
from sqlmodel import SQLModel

# Not `executemany`: it lets other threads run after each row, and then has to wait for them.
ROWS_AT_ONCE = 200
Rows = list[tuple[Any, ...]]


class ReadyRow(NamedTuple):
    """Values as the database's driver takes them. For a row that exists, the first is its id.

    PostgreSQL is sent such a row as one JSON text: psycopg is slow over many parameters, or arrays.
    """

    table: Table
    is_new: bool
    names: tuple[str, ...]
    values: tuple[Any, ...]


def table_of(model: type[SQLModel]) -> Table:
    return SQLModel.metadata.tables[str(model.__tablename__)]


def ready_row(dialect: Dialect, table: Table, is_new: bool, values: Mapping[str, Any]) -> ReadyRow:
    names = tuple(values)
    pairs = zip(_converters(dialect, table, names), values.values(), strict=True)
    ready = (convert(value) if convert and value is not None else value for convert, value in pairs)
    if dialect.name == "postgresql" and not is_new:
        return ReadyRow(table, is_new, names, (json.dumps(list(ready), default=str),))
    return ReadyRow(table, is_new, names, tuple(ready))


@lru_cache(maxsize=64)
def _converters(
    dialect: Dialect, table: Table, names: tuple[str, ...]
) -> list[Callable[[Any], Any] | None]:
    types = [table.c[name].type for name in names]
    return [
        json.dumps if isinstance(each, JSON) else each.dialect_impl(dialect).bind_processor(dialect)
        for each in types
    ]


def write_rows(connection: Connection, rows: Iterable[ReadyRow]) -> None:
    """Insert or update the rows, those that others refer to first."""
    alike = defaultdict(list)
    for row in rows:
        alike[row[:3]].append(row.values)
    order = SQLModel.metadata.sorted_tables
    write = _write_to_postgres if connection.dialect.name == "postgresql" else _write_to_sqlite
    for table, is_new, names in sorted(alike, key=lambda kind: order.index(kind[0])):
        write(connection, table, is_new, names, alike[table, is_new, names])
        if is_new and "id" in names:
            move_sequence_on(connection, table)


def _listed(names: Iterable[str], prefix: str = "") -> str:
    return ", ".join(f'{prefix}"{name}"' for name in names)


def _batches(rows: Rows) -> Iterator[Rows]:
    return (rows[start : start + ROWS_AT_ONCE] for start in range(0, len(rows), ROWS_AT_ONCE))


def _write_to_sqlite(
    connection: Connection, table: Table, is_new: bool, names: tuple[str, ...], rows: Rows
) -> None:
    every, changed, target = _listed(names), _listed(names[1:]), f'"{table.name}"'
    for batch in _batches(rows):
        source = "VALUES " + ",".join([f"({','.join('?' * len(names))})"] * len(batch))
        statement = (
            f"INSERT INTO {target} ({every}) {source}"
            if is_new
            else f"WITH fresh ({every}) AS ({source}) UPDATE {target} SET ({changed}) = "
            f"(SELECT {changed} FROM fresh WHERE fresh.id = {target}.id) "
            "WHERE id IN (SELECT id FROM fresh)"
        )
        connection.exec_driver_sql(statement, tuple(chain.from_iterable(batch)))


def _write_to_postgres(
    connection: Connection, table: Table, is_new: bool, names: tuple[str, ...], rows: Rows
) -> None:
    target = f'"{table.name}"'
    if is_new:
        _copy(connection, f"COPY {target} ({_listed(names)}) FROM STDIN", rows)
        return
    types = (table.c[name].type.compile(connection.dialect) for name in names)
    cells = ", ".join(f"(cells->>{n})::{type}" for n, type in enumerate(types))
    statement = (
        f"UPDATE {target} SET ({_listed(names[1:])}) = ROW({_listed(names[1:], 'fresh.')}) "
        f"FROM (SELECT {cells} FROM jsonb_array_elements(%s::jsonb) AS cells) "
        f"AS fresh ({_listed(names)}) WHERE fresh.id = {target}.id"
    )
    for batch in _batches(rows):
        connection.exec_driver_sql(statement, (f"[{','.join(text for (text,) in batch)}]",))


def _copy(connection: Connection, statement: str, rows: Rows) -> None:
    """SQLAlchemy has no COPY, so the driver's failure is given its usual form here."""
    driver: Any = connection.connection.driver_connection
    failure = connection.dialect.loaded_dbapi.Error
    try:
        with driver.cursor() as cursor, cursor.copy(statement) as copy:
            for row in rows:
                copy.write_row(row)
    except UnicodeEncodeError as error:
        raise DataError(statement, None, error) from error
    except failure as error:
        raise DBAPIError.instance(statement, None, error, failure) from error


def move_sequence_on(connection: Connection, table: Table) -> None:
    """After rows were inserted with their ids: have PostgreSQL go on from the highest."""
    if connection.dialect.name == "postgresql":
        sequence = func.pg_get_serial_sequence(table.name, "id")
        connection.execute(select(func.setval(sequence, func.max(table.c.id))))
