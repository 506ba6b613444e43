"""Handing in: by the student after a preview, or by an instructor for sheets received by mail."""

import json
import re
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any

from sqlalchemy import bindparam
from sqlmodel import col, delete, select

from grader.assignments.assignment import Assignment
from grader.assignments.record_books import canonical
from grader.batch.batches import same_person
from grader.batch.checking import stated_variant
from grader.batch.modes import require_numbers
from grader.errors import Refusal
from grader.lookalikes import fold, visible
from grader.marking.kinds import Kind
from grader.marking.marks import Answer
from grader.reading import limits
from grader.reading.answers import read_answers
from grader.reading.headings import field_key
from grader.reading.ownership import owner
from grader.reading.sheet import is_blank
from grader.reading.submissions import Found, Refused, read_submission
from grader.reading.tables import at
from grader.records import chain, clock, marks
from grader.records.cases import NO_ATTEMPTS, Case, case_of, only_case, saved_work
from grader.records.desk import STUDENT, TEACHERS, Desk, NotFound, Transaction
from grader.records.holding import held, hold, note_confirmed
from grader.records.issuing import issue_numbers, issued_case
from grader.records.recent import Recent
from grader.records.store import UNCONFIRMED, Unavailable
from grader.records.tables import Draft, Entry, Submission
from grader.wording import Text, _, current_language, excerpt

WEB_FORM = "web-form.json"
REPEAT = _("These answers were already recorded, so no attempt was spent.")
_DROP_DRAFT = delete(Draft).where(
    col(Draft.opening_id) == bindparam("opening"), col(Draft.student_id) == bindparam("student")
)
_SUBMITTED = select(Entry.id, Entry.mac).where(
    Entry.submission_id == bindparam("id"), Entry.action == "submit"
)


@dataclass(frozen=True)
class Reading:
    """How a sheet was understood. It holds no mark, so looking at it costs nothing."""

    found: Found
    rules: Assignment
    variant: int
    kinds: dict[str, Kind]
    answers: dict[str, Answer]
    warnings: list[Text]

    @cached_property
    def typed(self) -> list[list[str]]:
        """With the fields of other variants, which a later pin may need."""
        known = set(map(field_key, self.answers))
        others = (e for e in self.found.sheet.entries if field_key(e.field) not in known)
        strays = [[e.field, e.typed] for e in others if not (e.aside or is_blank(e.typed))]
        return [[id, answer.typed] for id, answer in self.answers.items()] + strays

    @property
    def is_small(self) -> bool:
        """As a filled form is. Only such are remembered, which bounds the memory that they take."""
        entries = self.found.sheet.entries
        size = len(self.found.data) + sum(200 + len(e.field) + len(e.typed) for e in entries)
        return size < 150_000

    def marked(self) -> marks.Marked:
        marked = marks.mark_anew(self.rules, self.variant, self.typed)
        if self.is_small:
            marks.keep_for_report(marked, self.typed)
        return marked


# By the preview's token. `held` admits it only for the variant, files and numbers it was read by.
_previewed = Recent[Reading](300)


@dataclass(frozen=True)
class Receipt:
    case: Case
    submission: Submission
    code: str
    is_repeat: bool = False  # these answers were already recorded, so no attempt was spent
    warnings: tuple[Text, ...] = ()


def file_name(path: str) -> str:
    return excerpt(visible(re.split(r"[/\\]", path)[-1]), 150) or "file"


def _read(case: Case, found: Found) -> Reading:
    sheet = found.sheet
    if sheet.assignment and fold(sheet.assignment) != fold(case.opening.assignment):
        raise Refusal(
            _("This form is for another assignment, “{id}”.", id=excerpt(sheet.assignment))
        )
    require_numbers(sheet, case.own)
    kinds = case.own.kinds(case.variant)
    answers, warnings = read_answers(sheet, kinds)
    return Reading(
        found,
        case.own,
        case.variant,
        kinds,
        answers,
        warnings + stated_variant(sheet, case.variant),
    )


def _own_reading(case: Case, file: str, data: bytes) -> Reading:
    limits.check_size(len(data), limits.ANSWER_FILE)
    items = list(read_submission(file_name(file), data, most_unpacked=limits.TABLE_FILE))
    sheets = [item for item in items if isinstance(item, Found)]
    if not sheets and isinstance(items[0], Refused):
        raise Refusal(items[0].message)
    if len(sheets) > 1:
        raise Refusal(_("The file holds several sheets. Send only your own."))
    _require_own(case, sheets[0])
    return _read(case, sheets[0])


def _require_own(case: Case, found: Found) -> None:
    number = found.sheet.record_book
    if number and canonical(number) not in (case.student.canonical, case.student.former):
        raise Refusal(_("The form has the record-book number {number}, not yours.", number=number))


def _preview_key(desk: Desk, token: str) -> Hashable:
    return token, desk.actor.id, current_language()


def _purpose(case: Case) -> str:
    """A preview holds only for the variant, files and numbers that it was shown for."""
    return f"answers:{case.opening.id}:{case.variant}:{case.opening.snapshot}:{case.givens}"


def propose(desk: Desk, opening_id: int, student_id: int, file: str, data: bytes) -> str:
    """Read a student's file and keep it for confirmation. Returns the preview's token."""
    return propose_and_read(desk, opening_id, student_id, file, data)[0]


def propose_and_read(
    desk: Desk, opening_id: int, student_id: int, file: str, data: bytes
) -> tuple[str, Reading]:
    desk.actor.must_be(STUDENT)
    case = issued_case(desk, opening_id, student_id)
    if why := case.why_no_attempt:
        raise Refusal(why)
    reading = _own_reading(case, file, data)
    with desk.writing(STUDENT) as tx:
        token = hold(tx, _purpose(case), file_name(file), data)
    if reading.is_small:
        _previewed.keep(_preview_key(desk, token), reading)
    return token, reading


def preview(desk: Desk, opening_id: int, student_id: int, token: str) -> tuple[Case, Reading]:
    with desk.reading(STUDENT) as tx:
        case = case_of(tx, opening_id, student_id)
        upload = held(tx, _purpose(case), token)
    if reading := _previewed.get(_preview_key(desk, token)):
        _require_own(case, reading.found)
    return case, reading or _own_reading(case, upload.file, upload.data)


def confirm(
    desk: Desk, opening_id: int, student_id: int, token: str, received: datetime | None = None
) -> Receipt:
    """`received` is when the request came, if it has had to wait for its turn since."""
    received = received or clock.now()  # a wait for the database is not the student's doing
    desk.actor.must_be(STUDENT)
    reading = _previewed.take(_preview_key(desk, token))
    reading = reading or preview(desk, opening_id, student_id, token)[1]
    marked = reading.marked()  # while others can still write
    with desk.writing(STUDENT) as tx:
        case = case_of(tx, opening_id, student_id)
        upload = held(tx, _purpose(case), token)
        _require_own(case, reading.found)
        earlier = [s for s in case.submissions if s.id == upload.submission_id]
        earlier += [s for s in case.submissions[-1:] if _is_same(s, case, reading)]
        if earlier:
            return Receipt(case, earlier[0], receipt_code(tx, earlier[0]), is_repeat=True)
        if why := case.closed_at(received):
            raise Refusal(why)
        receipt = _record(tx, case, reading, received, marked=marked)
        note_confirmed(tx, token, receipt.submission.id)
    return receipt


def submit_for_students(
    desk: Desk,
    file: str,
    data: bytes,
    *,
    assignment: str | None = None,
    opening_id: int | None = None,
    record_book: str | None = None,
    received: datetime | None = None,
) -> Iterator[Receipt | Refused]:
    """Each sheet is a transaction of its own. A late one is recorded, with its penalty."""
    with desk.reading(*TEACHERS) as tx:
        opening_id = None if opening_id is None else tx.opening(opening_id).id
    if received and received > clock.now():
        received = clock.now()
    for item in read_submission(file, data):
        if isinstance(item, Refused):
            yield item
            continue
        try:
            number, warnings = owner(item, record_book)
            with desk.writing(*TEACHERS) as tx:
                case = _addressed(tx, number, opening_id, assignment or item.sheet.assignment)
                if not same_person(item.sheet.name, case.student.name):
                    warnings.append(_("The sheet is signed “{name}”.", name=item.sheet.name))
                issue_numbers(tx, case)
                outcome = _record_once(tx, case, _read(case, item), received, warnings)
        except Unavailable as error:
            # Not the sheet's fault, and the sheets before it may have been recorded.
            raise Unavailable(error.detail, UNCONFIRMED) from error
        except Refusal as refusal:
            yield Refused(item.file, at(item.sheet.place, refusal.text))
        else:
            yield outcome


def _addressed(tx: Transaction, number: str, opening_id: int | None, name: str | None) -> Case:
    student = tx.numbered(number)
    try:
        if student and opening_id:
            return case_of(tx, opening_id, student.id)
        if student:
            return only_case(tx, tx.student(student.id), name)
    except NotFound:
        pass
    raise Refusal(_("No student here has the number {number}.", number=number))


def _record_once(
    tx: Transaction, case: Case, reading: Reading, received: datetime | None, warnings: list[Text]
) -> Receipt:
    for earlier in case.submissions:
        if _is_same(earlier, case, reading):
            if received and received != earlier.received and not earlier.by_student:
                times, earlier.received = (
                    [earlier.received.isoformat(), received.isoformat()],
                    received,
                )
                tx.record("redate", earlier, about=(*case.about, earlier), received=times)
            return Receipt(case, earlier, receipt_code(tx, earlier), True, tuple(warnings))
    return _record(tx, case, reading, received or clock.now(), warnings)


def _is_same(submission: Submission, case: Case, reading: Reading) -> bool:
    is_same_task = (submission.variant, submission.givens) == (case.variant, case.givens)
    return is_same_task and sorted(submission.answers) == sorted(reading.typed)


def _record(
    tx: Transaction,
    case: Case,
    reading: Reading,
    received: datetime,
    warnings: list[Text] | None = None,
    marked: marks.Marked | None = None,
) -> Receipt:
    if case.attempts_left == 0:
        raise Refusal(NO_ATTEMPTS)
    # An answer in words that was already marked keeps its mark while its text is the same.
    manual = {
        field: mark
        for earlier in case.submissions
        for field, mark in earlier.manual.items()
        if any(pair[0] == field and pair in earlier.answers for pair in reading.typed)
    }
    automatic, score = (marked or reading.marked()).with_manual(manual)
    submission = Submission(
        work_id=saved_work(tx, case).id,
        number=len(case.submissions) + 1,
        received=received,
        by_student=tx.actor.is_student,
        file=file_name(reading.found.file),
        original=tx.keep(reading.found.data),
        answers=reading.typed,
        variant=case.variant,
        snapshot=case.opening.snapshot,
        program=marks.program(),
        marks=automatic,
        manual=manual,
        score=score,
        givens=case.givens,
    )
    details: dict[str, Any] = {
        "attempt": submission.number,
        "file": submission.file,
        "score": score,
    }
    details["received"] = received.isoformat()
    tx.run(_DROP_DRAFT, opening=case.opening.id, student=case.student.id)
    entry = tx.record("submit", case.work, submission, about=(*case.about, submission), **details)
    case.submissions.append(submission)
    return Receipt(
        case, submission, chain.head(entry), False, (*(warnings or ()), *reading.warnings)
    )


def receipt_code(tx: Transaction, submission: Submission) -> str:
    entry = tx.run(_SUBMITTED, id=submission.id).first()
    return chain.head(entry) if entry else ""


def draft(desk: Desk, opening_id: int, student_id: int) -> tuple[Case, dict[str, str]]:
    """What was last typed into the web form, else the last attempt's answers."""
    desk.actor.must_be(STUDENT)
    case = issued_case(desk, opening_id, student_id)
    with desk.reading(STUDENT) as tx:
        return case, _drafted(tx, case)


def _drafted(tx: Transaction, case: Case) -> dict[str, str]:
    saved = tx.session.get(Draft, (case.opening.id, case.student.id))
    last = {field: text for each in case.submissions[-1:] for field, text in each.answers}
    return saved.answers if saved else last


def save_draft(desk: Desk, opening_id: int, student_id: int, typed: Mapping[str, str]) -> bytes:
    """Change the given fields. Returns the draft as the answer file that it would be stored as."""
    with desk.writing(STUDENT) as tx:
        case = case_of(tx, opening_id, student_id)
        typed = _drafted(tx, case) | dict(typed)
        answers = {id: typed.get(id, "") for id in case.assignment.kinds(case.variant)}
        if any(len(text) > limits.VALUE for text in answers.values()):
            raise limits.too_long()
        tx.session.merge(Draft(opening_id=opening_id, student_id=student_id, answers=answers))
    sheet = {"record_book": case.student.record_book, "assignment": case.opening.assignment}
    return json.dumps(sheet | {"answers": answers}, ensure_ascii=False, indent=1).encode()
