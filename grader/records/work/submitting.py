"""Handing in: a student's preview, its confirmation, and the attempt that is recorded."""

from collections.abc import Hashable
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import bindparam
from sqlmodel import select

from grader.reading.headings import is_field
from grader.records import clock
from grader.records.access.rights import STUDENT
from grader.records.access.unit_of_work import Transaction, UnitOfWork
from grader.records.storage import hashes
from grader.records.storage.prepared import Prepared
from grader.records.storage.tables import LogEntry, Submission, rules_of
from grader.records.work import drafts, marks
from grader.records.work.form_editions import earlier_files
from grader.records.work.issuing import issued_standing
from grader.records.work.pending_uploads import (
    confirmed_as,
    find_upload,
    mark_confirmed,
    save_upload,
)
from grader.records.work.previews import (
    ParsedSheet,
    file_name,
    parse_own_file,
    require_own_number,
)
from grader.records.work.scoring import NO_ATTEMPTS, Standing
from grader.records.work.standings import saved_work, standing_of
from grader.support.caches import BoundedCache
from grader.support.errors import Refusal
from grader.support.wording import Text, _, current_language

REPEAT = _("These answers were already recorded, so no attempt was spent.")
_SUBMITTED = Prepared(
    select(LogEntry.id, LogEntry.mac).where(
        LogEntry.submission_id == bindparam("id"), LogEntry.action == "submit"
    )
)


# Saves parsing a file again when its preview is confirmed. A stale sheet is never recorded, since
# `find_upload` accepts a token only for the variant, files, numbers and rules
# that it was made for.
_previewed = BoundedCache[ParsedSheet](300)


@dataclass(frozen=True)
class Receipt:
    """An attempt that was recorded, with the code that proves it is in the log."""

    standing: Standing
    submission: Submission
    code: str
    is_repeat: bool = False  # these answers were already recorded, so no attempt was spent
    warnings: tuple[Text, ...] = ()


def _preview_key(uow: UnitOfWork, token: str) -> Hashable:
    return token, uow.actor.id, current_language()


def _purpose(standing: Standing) -> str:
    """The purpose to save an upload under: it ties it to the variant, files, numbers and rules."""
    opening = standing.opening
    task = f"answers:{opening.id}:{standing.variant}:{opening.snapshot}:{standing.numbers_digest}"
    return task if opening.rules is None else f"{task}:{opening.rules}"


def propose(uow: UnitOfWork, opening_id: int, student_id: int, file: str, data: bytes) -> str:
    """Read a student's file and keep it for confirmation. Returns the preview's token."""
    return propose_and_parse(uow, opening_id, student_id, file, data)[0]


def propose_and_parse(
    uow: UnitOfWork, opening_id: int, student_id: int, file: str, data: bytes
) -> tuple[str, Standing, ParsedSheet]:
    """The same as `propose`, but it also returns the standing and how the file was read."""
    uow.actor.must_be(STUDENT)
    with uow.reading(STUDENT) as tx:
        standing = standing_of(tx, opening_id, student_id)
        earlier = earlier_files(tx, standing.opening)
    if standing.lacks_numbers:
        standing = issued_standing(uow, opening_id, student_id)
    if why := standing.why_no_attempt:
        raise Refusal(why)
    parsed = parse_own_file(standing, file, data, earlier)
    with uow.writing(STUDENT, flush=False) as tx:  # nothing is handed in yet
        token = save_upload(tx, _purpose(standing), file_name(file), data)
    if parsed.is_small:
        _previewed.put(_preview_key(uow, token), parsed)
    return token, standing, parsed


def preview(
    uow: UnitOfWork, opening_id: int, student_id: int, token: str
) -> tuple[Standing, ParsedSheet]:
    """How the file kept under this token was read."""
    with uow.reading(STUDENT) as tx:
        standing = standing_of(tx, opening_id, student_id)
        upload = find_upload(tx, _purpose(standing), token)
    if parsed := _previewed.get(_preview_key(uow, token)):
        require_own_number(standing, parsed.found)
    return standing, parsed or _parse(uow, standing, upload.file, upload.data)


def _parse(uow: UnitOfWork, standing: Standing, file: str, data: bytes) -> ParsedSheet:
    with uow.reading(STUDENT) as tx:
        earlier = earlier_files(tx, standing.opening)
    return parse_own_file(standing, file, data, earlier)


def handed_in(
    uow: UnitOfWork, opening_id: int, student_id: int, token: str
) -> tuple[Standing, Submission] | None:
    """The attempt that this preview became, even if the task has changed since; else None."""
    with uow.reading(STUDENT) as tx:
        if (attempt_id := confirmed_as(tx, token)) is None:
            return None
        standing = standing_of(tx, opening_id, student_id)
    return next(((standing, each) for each in standing.submissions if each.id == attempt_id), None)


def confirm(
    uow: UnitOfWork, opening_id: int, student_id: int, token: str, received: datetime | None = None
) -> Receipt:
    """Record the previewed file as an attempt. Repeating the last answers spends no attempt.

    `received` is when the request arrived, if it has waited in a queue since.
    """
    received = received or clock.now()  # a wait for the database is not the student's doing
    uow.actor.must_be(STUDENT)
    parsed = _previewed.pop(_preview_key(uow, token))
    parsed = parsed or preview(uow, opening_id, student_id, token)[1]
    marked = parsed.marked()  # before the write lock is taken
    with uow.writing(STUDENT) as tx:
        standing = standing_of(tx, opening_id, student_id)
        upload = find_upload(tx, _purpose(standing), token)
        require_own_number(standing, parsed.found)
        earlier = [s for s in standing.submissions if s.id == upload.submission_id]
        earlier += [s for s in standing.submissions[-1:] if has_same_answers(s, standing, parsed)]
        if earlier:
            mark_confirmed(tx, token, earlier[0].id)  # or it could come back after a newer attempt
            return Receipt(standing, earlier[0], receipt_code(tx, earlier[0]), is_repeat=True)
        if why := standing.why_closed_at(received):
            raise Refusal(why)
        receipt = record_attempt(tx, standing, parsed, received, marked=marked)
        mark_confirmed(tx, token, receipt.submission.id)
    return receipt


def has_same_answers(submission: Submission, standing: Standing, parsed: ParsedSheet) -> bool:
    """Whether the attempt has the sheet's answers, and is marked by the same numbers."""
    if submission.variant != standing.variant or not repeats_answers(submission, parsed):
        return False
    if not (other := parsed.other_numbers(standing)):
        return submission.givens == standing.numbers_digest
    # A regrade may have given the attempt other numbers since this very file was recorded.
    is_same_file = submission.original == hashes.digest(parsed.found.data)
    return is_same_file or submission.givens == hashes.digest(other)


def repeats_answers(submission: Submission, parsed: ParsedSheet) -> bool:
    """Whether the sheet has the attempt's answers, whichever variant they were given for."""

    def answers(pairs: list[list[str]]) -> list[list[str]]:
        """Without the signatures and notes that may have been stored among them."""
        return sorted(pair for pair in pairs if pair[0] in parsed.kinds or is_field(pair[0]))

    return answers(submission.answers) == answers(parsed.typed)


def record_attempt(
    tx: Transaction,
    standing: Standing,
    parsed: ParsedSheet,
    received: datetime,
    warnings: list[Text] | None = None,
    marked: marks.Marked | None = None,
) -> Receipt:
    if standing.attempts_left == 0:
        raise Refusal(NO_ATTEMPTS)
    # An answer in words that was already marked keeps its mark while its text is the same.
    manual = {
        field: mark
        for earlier in standing.submissions
        if not standing.is_replaced_by_retake(earlier)
        for field, mark in earlier.manual.items()
        if any(pair[0] == field and pair in earlier.answers for pair in parsed.typed)
    }
    automatic, score = (marked or parsed.marked()).with_manual(manual)
    work, other_numbers = standing.work, parsed.other_numbers(standing)
    if work.override is not None and work.override_after is None:  # set before this was recorded
        work.override_after = len(standing.submissions)
    submission = Submission(
        work_id=saved_work(tx, standing).id,
        number=len(standing.submissions) + 1,
        received=received,
        by_student=tx.actor.is_student,
        file=file_name(parsed.found.file),
        original=tx.save_blob(parsed.found.data),
        answers=parsed.typed,
        variant=standing.variant,
        snapshot=standing.opening.snapshot,
        program=marks.program_version(),
        marks=automatic,
        manual=manual,
        score=score,
        givens=tx.save_blob(other_numbers) if other_numbers else standing.numbers_digest,
        rules=rules_of(standing.opening),
    )
    details: dict[str, Any] = {
        "attempt": submission.number,
        "file": submission.file,
        "score": score,
    }
    details["received"] = received.isoformat()
    tx.give_id(submission)
    drafts.drop_handed_in(tx, standing, parsed)
    entry = tx.record(
        "submit", standing.work, submission, about=(*standing.about, submission), **details
    )
    standing.submissions.append(submission)
    edition, about_edition = parsed.edition
    misfit = parsed.editions.misfit(parsed.found.sheet.entries, edition)
    said = *(warnings or ()), *parsed.warnings, *about_edition, *misfit
    return Receipt(standing, submission, hashes.head(entry), False, said)


def receipt_code(tx: Transaction, submission: Submission) -> str:
    """The head of the log at the entry that recorded this attempt."""
    entry = tx.find(_SUBMITTED, id=submission.id)
    return hashes.head(entry) if entry else ""
