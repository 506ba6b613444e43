"""Who is acting, what they may reach, and the transaction that logs what they change."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeVar

from sqlalchemy import event
from sqlmodel import Session, col, select

from grader.assignments.record_books import canonical
from grader.errors import Refusal
from grader.lookalikes import visible
from grader.records import chain, clock
from grader.records.store import Store
from grader.records.tables import (
    SEALED,
    Blob,
    Enrolled,
    Entry,
    Opening,
    Record,
    StudyGroup,
    Submission,
    Teaching,
)
from grader.wording import _

Row = TypeVar("Row", bound=Record)
STUDENT, INSTRUCTOR, AUDITOR, ADMIN = "student", "instructor", "auditor", "admin"
OPERATOR = "operator"  # whoever runs a command: they hold the data folder, so nothing is barred
TEACHERS = (INSTRUCTOR, ADMIN, OPERATOR)
AUDITORS = (AUDITOR, ADMIN, OPERATOR)
STAFF = (*TEACHERS, AUDITOR)
LONGEST_TEXT = 2000


class NotFound(Refusal):
    """Also for what exists but is someone else's, so that its existence is not given away."""

    def __init__(self) -> None:
        super().__init__(_("There is no such page, or it is not yours."))


class Forbidden(Refusal):
    def __init__(self) -> None:
        super().__init__(_("Your role does not allow this."))


@dataclass(frozen=True)
class Actor:
    role: str
    name: str
    id: int | None = None  # of the account, or of the student
    credential: int | None = None

    @property
    def teaches(self) -> bool:
        return self.role in TEACHERS

    @property
    def audits(self) -> bool:
        return self.role in AUDITORS

    @property
    def is_student(self) -> bool:
        return self.role == STUDENT

    def must_be(self, *roles: str) -> None:
        if self.role not in roles:
            raise Forbidden


@dataclass(frozen=True)
class Desk:
    store: Store
    actor: Actor

    @contextmanager
    def reading(self, *roles: str) -> Iterator["Transaction"]:
        self.actor.must_be(*roles)
        with self.store.session() as session:
            yield Transaction(session, self.actor, self.store)

    @contextmanager
    def writing(self, *roles: str) -> Iterator["Transaction"]:
        self.actor.must_be(*roles)
        with self.store.session(write=True) as session:
            tx = Transaction(session, self.actor, self.store)
            event.listen(session, "loaded_as_persistent", tx.remember)
            yield tx


@dataclass
class Transaction:
    session: Session
    actor: Actor
    store: Store
    seals: dict[str, str] = field(default_factory=dict)  # of the rows as they were last seen

    @cached_property
    def key(self) -> bytes:
        return self.store.log_key(self.session)

    def remember(self, _session: Session, row: object) -> None:
        if isinstance(row, SEALED):
            self.seals[chain.address(row)] = chain.seal(row)

    def get(self, table: type[Row], id: int | None) -> Row:
        row = self.session.get(table, id) if id and 0 < id < 2**31 else None
        if row is None:
            raise NotFound
        return row

    def all(self, table: type[Row], *conditions: Any) -> list[Row]:
        return list(self.session.exec(select(table).where(*conditions).order_by(col(table.id))))

    def first(self, table: type[Row], *conditions: Any) -> Row | None:
        return self.session.exec(select(table).where(*conditions).limit(1)).first()

    def groups(self) -> list[StudyGroup]:
        """Those that the actor may reach."""
        self.actor.must_be(*STAFF)
        own = select(Teaching.group_id).where(Teaching.account_id == self.actor.id, Teaching.active)
        limits = [col(StudyGroup.id).in_(own)] if self.actor.role == INSTRUCTOR else []
        return sorted(self.all(StudyGroup, *limits), key=lambda group: group.name)

    def group(self, id: int) -> StudyGroup:
        if (group := next((each for each in self.groups() if each.id == id), None)) is None:
            raise NotFound
        return group

    def opening(self, id: int) -> Opening:
        opening = self.get(Opening, id)
        self.group(opening.group_id)
        return opening

    def student(self, id: int) -> Enrolled:
        student = self.get(Enrolled, id)
        self.group(student.group_id)
        return student

    def numbered(self, number: str) -> Enrolled | None:
        """Forms and rosters may still carry a number from before its correction."""
        present = self.first(Enrolled, Enrolled.canonical == canonical(number))
        return present or self.first(Enrolled, Enrolled.former == canonical(number))

    def keep(self, data: bytes) -> str:
        digest = chain.digest(data)
        if self.session.exec(select(Blob.digest).where(Blob.digest == digest)).first() is None:
            self.session.add(Blob(digest=digest, data=data))
            self.session.flush()
        return digest

    def blob(self, digest: str) -> bytes:
        blob = self.session.get(Blob, digest)
        if blob is None or chain.digest(blob.data) != digest:
            raise Refusal(_("A stored file was altered or lost. Run: grader audit verify"))
        return blob.data

    def last_entry(self) -> Entry | None:
        return self.session.exec(select(Entry).order_by(col(Entry.id).desc()).limit(1)).first()

    def record(
        self,
        action: str,
        *changed: Record,
        about: tuple[Record, ...] = (),
        reason: str = "",
        **details: Any,
    ) -> Entry:
        """Save the changed rows and log them: the only way that a sealed table is written."""
        self.session.add_all(changed)
        self.session.flush()
        after = {chain.address(row): chain.seal(row) for row in changed}
        seals = {address: [self.seals.get(address, ""), seal] for address, seal in after.items()}
        self.seals |= after
        last = self.last_entry()
        entry = Entry(
            id=last.id + 1 if last else 1,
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
        entry.mac = chain.mac(self.key, last.mac if last else "", entry)
        self.session.add(entry)
        self.session.flush()
        return entry


def required(typed: str) -> str:
    """A reason or a comment."""
    text = "\n".join(map(visible, typed.splitlines())).strip()
    if not text:
        raise Refusal(_("A reason or comment is required."))
    if len(text) > LONGEST_TEXT:
        raise Refusal(_("A value is longer than {limit} characters.", limit=LONGEST_TEXT))
    return text
