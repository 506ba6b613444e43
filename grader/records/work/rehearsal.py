"""A transaction that only reads, and keeps in memory what a use case would have written."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, NoReturn, cast

from sqlalchemy import event, func, inspect
from sqlmodel import select

from grader.records.access.reach import Row
from grader.records.access.rights import TEACHERS
from grader.records.access.unit_of_work import Transaction, UnitOfWork
from grader.records.storage import hashes
from grader.records.storage.bulk import ReadyRow, ready_row, table_of
from grader.records.storage.tables import (
    Course,
    Enrolled,
    LogEntry,
    Opening,
    Record,
    StudyGroup,
    Submission,
)
from grader.records.work.attempt_summaries import summary_of


@dataclass
class Rehearsal(Transaction):
    """A query gives rows as the use case has changed them, but chooses them by their stored values.

    A new row is found only by `get`, and a recorded attempt only in `attempts`.
    """

    # By address, each with the student whose entry recorded it, if any.
    rows: dict[str, tuple[int | None, ReadyRow]] = field(default_factory=dict)
    blobs: dict[str, bytes] = field(default_factory=dict)
    attempts: dict[int, Submission] = field(default_factory=dict)  # summaries, to bound memory
    course_ids: set[int] = field(default_factory=set)  # those in which it changes something
    added: dict[type[Record], dict[int, Record]] = field(default_factory=dict)

    def give_id(self, row: Record) -> None:
        table = type(row)
        if added := self.added.setdefault(table, {}):
            row.id = next(reversed(added)) + 1
        else:
            row.id = (self.session.exec(select(func.max(table.id))).one() or 0) + 1
        added[row.id] = row

    def get(self, table: type[Row], id: int | None) -> Row:
        added = self.added.get(table, {}).get(id or 0)
        return cast(Row, added) if added else super().get(table, id)

    def save_blob(self, data: bytes) -> str:
        self.blobs[digest := hashes.digest(data)] = data
        return digest

    def blob(self, digest: str) -> bytes:
        return self.blobs.get(digest) or super().blob(digest)

    def _save(self, changed: tuple[Record, ...]) -> None:
        for row in changed:
            if row.id is None:
                self.give_id(row)

    def _log(self, entry: LogEntry, changed: tuple[Record, ...]) -> None:
        dialect = self.store.engine.dialect
        for row in changed:
            values, state = hashes.columns(row), inspect(row)
            assert state is not None
            if not state.transient:
                names = ["id", *(each.key for each in state.attrs if each.history.has_changes())]
                values = {name: values[name] for name in names}
            self.rows.pop(address := hashes.address(row), None)
            if len(values) > 1:
                ready = ready_row(dialect, table_of(type(row)), state.transient, values)
                self.rows[address] = entry.student_id, ready
            if isinstance(row, Submission):
                self.attempts[row.id] = summary_of(row)
                self.session.expunge(row)

    def course_of(self, row: StudyGroup | Opening | Enrolled) -> Course:
        course = super().course_of(row)
        if course.id not in self.course_ids:
            self.course_ids.add(course.id)
            self.session.info[course.id] = course  # or it would be read again for each entry
        return course


@contextmanager
def rehearsing(uow: UnitOfWork) -> Iterator[Rehearsal]:
    uow.actor.must_be(*TEACHERS)
    with uow.store.session() as session:
        tx = Rehearsal(session, uow.actor, uow.course_id, uow.store)
        session.autoflush = False
        event.listen(session, "before_flush", _refuse_to_write)
        tx.seal_loaded_rows()
        yield tx


def _refuse_to_write(*_details: Any) -> NoReturn:
    raise RuntimeError("a rehearsal changes rows only through `record`")
