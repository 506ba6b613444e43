"""The unit of work that every use case takes, and its transactions, which log what they change."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from sqlalchemy import bindparam, event, insert
from sqlmodel import Session, col, select

from grader.records import clock
from grader.records.access.reach import Reach
from grader.records.access.rights import Actor
from grader.records.storage import hashes
from grader.records.storage.prepared import Prepared
from grader.records.storage.quick_rows import insert_row, session_rows
from grader.records.storage.store import Store
from grader.records.storage.tables import (
    SEALED,
    Blob,
    Course,
    Enrolled,
    LogEntry,
    Opening,
    Record,
    StudyGroup,
    Submission,
)
from grader.support.errors import Refusal
from grader.support.wording import _

_HAS_BLOB = Prepared(select(Blob.digest).where(Blob.digest == bindparam("digest")))
_BLOB = Prepared(select(Blob.data).where(Blob.digest == bindparam("digest")))
_LOG_END = Prepared(select(LogEntry.id, LogEntry.mac).order_by(col(LogEntry.id).desc()).limit(1))
_ADD_BLOB, _ADD_ENTRY = Prepared(insert(Blob)), Prepared(insert(LogEntry))


# What an archived course still allows: changing who may read it.
_ABOUT_ACCESS = ("assign_group", "withdraw_group", "issue_code")
ARCHIVED = _("The course is archived, so nothing in it can be changed.")
_SEALS = "seals"  # the key in a session's `info`


@event.listens_for(Session, "loaded_as_persistent")
def _seal_loaded(session: Session, row: object) -> None:
    if _SEALS in session.info and isinstance(row, SEALED):
        session.info[_SEALS][hashes.address(row)] = hashes.seal(row)


@dataclass(frozen=True)
class UnitOfWork:
    """A store and the actor who is using it. It opens transactions for the roles given."""

    store: Store
    actor: Actor
    course_id: int | None = None  # the course that the actor has named, if any
    within: "Transaction | None" = None  # a writing transaction that several use cases share

    @contextmanager
    def reading(self, *roles: str) -> Iterator["Transaction"]:
        self.actor.must_be(*roles)
        if self.within:
            yield self.within
            return
        with self.store.session() as session:
            yield Transaction(session, self.actor, self.course_id, self.store)

    @contextmanager
    def writing(self, *roles: str, flush: bool = True) -> Iterator["Transaction"]:
        self.actor.must_be(*roles)
        if self.within:
            yield self.within
            return
        with self.store.session(write=True, flush=flush) as session:
            tx = Transaction(session, self.actor, self.course_id, self.store)
            tx.seal_loaded_rows()
            yield tx


@dataclass
class Transaction(Reach):
    """One database transaction on an actor's behalf, with its stored files and its log."""

    store: Store
    seals: dict[str, str] = field(default_factory=dict)  # by address, of the rows as last seen
    entries: list[LogEntry] = field(default_factory=list)  # those that it has written

    @cached_property
    def log_key(self) -> bytes:
        return self.store.log_key(self.session)

    def seal_loaded_rows(self) -> None:
        """Note each row's seal as it is loaded, for the log to show the state before a change."""
        self.session.info[_SEALS] = self.seals

    def load(
        self, query: Prepared, tables: Sequence[type[Record]], **values: Any
    ) -> list[list[Any]]:
        """Run a query of `all_columns(*tables)`. Each row comes as an object for each table."""
        if self.session.autoflush:
            self.session.flush()
        found = self.run(query, **values)
        return [session_rows(self.session, tables, row, _seal_loaded) for row in found]

    def save_blob(self, data: bytes) -> str:
        """Store the bytes unless they are already there, and return their digest."""
        digest = hashes.digest(data)
        if self.find(_HAS_BLOB, digest=digest) is None:
            self.run(_ADD_BLOB, digest=digest, data=data)
        return digest

    def blob(self, digest: str) -> bytes:
        """The stored bytes, checked against their digest."""
        found = self.find(_BLOB, digest=digest)
        data: bytes | None = found and found.data
        if data is None or hashes.digest(data) != digest:
            raise Refusal(_("A stored file was altered or lost. Run: grader audit verify"))
        return data

    def last_entry(self) -> LogEntry | None:
        return self.session.exec(
            select(LogEntry).order_by(col(LogEntry.id).desc()).limit(1)
        ).first()

    def record(
        self,
        action: str,
        *changed: Record,
        about: tuple[Record, ...] = (),
        reason: str = "",
        **details: Any,
    ) -> LogEntry:
        """Save the changed rows and log the action: the only way to write to a sealed table.

        `about` holds the group, opening, student or attempt by which the entry can be found.
        It is refused if any of them, or a course among them, is archived.
        """
        if action not in _ABOUT_ACCESS:
            self._refuse_if_archived(about)
        self._save(changed)
        after = {hashes.address(row): hashes.seal(row) for row in changed}
        seals = {address: [self.seals.get(address, ""), seal] for address, seal in after.items()}
        self.seals |= after
        entry = LogEntry(
            at=clock.now(),
            actor=self.actor.name,
            role=self.actor.role,
            action=action,
            reason=reason,
            details=details,
            seals=seals,
        )
        for row in about:
            if isinstance(row, StudyGroup):
                entry.group_id = row.id
            elif isinstance(row, Opening):
                entry.group_id, entry.opening_id = row.group_id, row.id
            elif isinstance(row, Enrolled):
                entry.group_id, entry.student_id = entry.group_id or row.group_id, row.id
            elif isinstance(row, Submission):
                entry.submission_id = row.id
        self._log(entry, changed)
        self.entries.append(entry)
        return entry

    def give_id(self, row: Record) -> None:
        """Give a new row its id, so that another can refer to it. The caller records it."""
        insert_row(self.session, row)

    def log_end(self) -> tuple[int, str]:
        """The id and the MAC of the last stored entry."""
        last = self.find(_LOG_END)
        return (last.id, last.mac) if last else (0, "")

    def _save(self, changed: tuple[Record, ...]) -> None:
        self.session.add_all(changed)
        self.session.flush()

    def _log(self, entry: LogEntry, changed: tuple[Record, ...]) -> None:
        own = self.entries[-1] if self.entries else None
        last_id, last_mac = (own.id, own.mac) if own else self.log_end()
        entry.id = last_id + 1
        entry.mac = hashes.mac(self.log_key, last_mac, entry)
        self.run(_ADD_ENTRY, **hashes.columns(entry))

    def _refuse_if_archived(self, about: tuple[Record, ...]) -> None:
        for row in about:
            if isinstance(row, StudyGroup | Opening | Enrolled):
                row = self.course_of(row)
            if isinstance(row, Course) and row.archived:
                raise Refusal(ARCHIVED)
