"""The statements of a hand-in, which every student runs in the same minute.

SQLAlchemy spends several times as long on a small statement as SQLite does. So for SQLite these are
compiled by it once, and then given straight to the driver. PostgreSQL gets them in the usual way,
since SQLAlchemy has to notice a lost connection.
"""

from collections import namedtuple
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from sqlalchemy import Connection, Delete, Insert, Select, Update
from sqlalchemy.dialects import sqlite
from sqlalchemy.sql.compiler import SQLCompiler

Converter = Callable[[Any], Any]
_SQLITE = sqlite.dialect()
_every: list["Prepared"] = []


class _Compiled(NamedTuple):
    sql: str
    names: list[str]  # of the parameters, in their order
    constants: dict[str, Any]  # those that the statement itself gives, such as a limit
    to_driver: list[tuple[int, Converter]]  # by the parameter's place
    from_driver: list[tuple[int, Converter]]  # by the column's place
    make_row: Callable[[Iterable[Any]], Any]


class Prepared:
    """A statement whose SQL is the same for any values. An insert is given all its columns."""

    def __init__(self, statement: Select[*tuple[Any, ...]] | Insert | Update | Delete) -> None:
        self.statement = statement
        _every.append(self)

    def run(self, connection: Connection, values: Mapping[str, Any]) -> list[Any]:
        """Its rows, as named tuples; none if it only writes."""
        if connection.dialect.name != _SQLITE.name:
            result = connection.execute(self.statement, values)
            return list(result) if self.statement.exported_columns else []
        return self.run_on_sqlite(connection.connection.driver_connection, values)

    def insert(self, connection: Connection, values: Mapping[str, Any]) -> int:
        """Run an insert, and return the new row's id. Not by RETURNING, which needs SQLite 3.35."""
        if connection.dialect.name != _SQLITE.name:
            key: Any = connection.execute(self.statement, values).inserted_primary_key
            return int(key[0])
        return int(self._cursor(connection.connection.driver_connection, values).lastrowid)

    def run_on_sqlite(self, driver: Any, values: Mapping[str, Any]) -> list[Any]:
        rows, compiled = self._cursor(driver, values).fetchall(), self._compiled
        return [compiled.make_row(_converted(list(row), compiled.from_driver)) for row in rows]

    def _cursor(self, driver: Any, values: Mapping[str, Any]) -> Any:
        sql, names, constants, to_driver, *_for_rows = self._compiled
        given = [constants[name] if name in constants else values[name] for name in names]
        return driver.execute(sql, _converted(given, to_driver))

    @cached_property
    def _compiled(self) -> _Compiled:
        compiled = self.statement.compile(dialect=_SQLITE)
        assert isinstance(compiled, SQLCompiler) and not compiled.post_compile_params
        names, columns = compiled.positiontup or [], self.statement.exported_columns
        binds = [compiled.binds[name] for name in names]
        constants = {n: b.value for n, b in zip(names, binds, strict=True) if not b.required}
        writers = (bind.type.dialect_impl(_SQLITE).bind_processor(_SQLITE) for bind in binds)
        readers = (c.type.dialect_impl(_SQLITE).result_processor(_SQLITE, None) for c in columns)
        row = namedtuple("Row", map(str, columns.keys()), rename=True)  # type: ignore[misc]
        return _Compiled(
            compiled.string,
            names,
            constants,
            [(place, convert) for place, convert in enumerate(writers) if convert],
            [(place, convert) for place, convert in enumerate(readers) if convert],
            row._make,
        )


def compile_all() -> None:
    """Compile the statements now, and not at their first use."""
    for statement in _every:
        _cached = statement._compiled


def _converted(values: list[Any], converters: list[tuple[int, Converter]]) -> list[Any]:
    for place, convert in converters:
        values[place] = convert(values[place])
    return values
