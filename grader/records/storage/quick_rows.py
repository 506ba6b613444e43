"""Loading and adding a session's rows by `Prepared` statements, at less cost than the ORM's."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any, TypeVar

from sqlalchemy import Column, bindparam, insert
from sqlalchemy.orm import class_mapper, make_transient_to_detached
from sqlmodel import Session

from grader.records.storage.bulk import table_of
from grader.records.storage.hashes import column_names, columns
from grader.records.storage.prepared import Prepared
from grader.records.storage.tables import Record

Row = TypeVar("Row", bound=Record)
OnLoad = Callable[[Session, Record], None]  # in place of the event `loaded_as_persistent`
_mapper = cache(class_mapper)


def all_columns(*tables: type[Record]) -> list[Column[Any]]:
    """The columns to select for `session_rows`."""
    return [table_of(table).c[name] for table in tables for name in column_names(table)]


def session_rows(
    session: Session,
    tables: Sequence[type[Record]],
    found: Sequence[Any],
    on_load: OnLoad,
) -> list[Any]:
    """One row of `all_columns(*tables)` as the session's objects, and None for an absent one.

    As in any query, an object that the session already has is kept as it is.
    """
    rows, start = [], 0
    for table in tables:
        names = column_names(table)
        values = dict(zip(names, found[start : start + len(names)], strict=True))
        rows.append(values["id"] and _session_row(session, table, values, on_load))
        start += len(names)
    return rows


def _session_row(
    session: Session, table: type[Row], values: dict[str, Any], on_load: OnLoad
) -> Row:
    mapper = _mapper(table)
    row: Row | None = session.identity_map.get(
        mapper.identity_key_from_primary_key((values["id"],))
    )
    if row is None:
        row = mapper.class_manager.new_instance()
        _adopt(session, row, values)
        on_load(session, row)
    return row


def insert_row(session: Session, row: Record) -> None:
    """Add a new row to the session and write it at once, so that it has its id."""
    values = {name: value for name, value in columns(row).items() if name != "id"}
    session.flush()
    _adopt(session, row, {"id": _insertion(type(row)).insert(session.connection(), values)})


def _adopt(session: Session, row: Record, stored: Mapping[str, Any]) -> None:
    """Have the session take the row as one that it has just read."""
    vars(row).update(stored)
    make_transient_to_detached(row)
    session.add(row)


@cache
def _insertion(model: type[Record]) -> Prepared:
    values: dict[str, Any] = {name: bindparam(name) for name in column_names(model) if name != "id"}
    return Prepared(insert(table_of(model)).values(values))
