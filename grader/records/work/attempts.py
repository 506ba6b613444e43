"""One attempt as its reader may see it, its original file, and the marking of its free text."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from grader.assignments.assignment import Assignment
from grader.assignments.grading import Graded
from grader.records.access.rights import STAFF, STUDENT, NotFound
from grader.records.access.unit_of_work import UnitOfWork
from grader.records.storage.tables import Submission
from grader.records.work import marks
from grader.records.work.assignment_files import assignment_of
from grader.records.work.comments import LONGEST_COMMENT
from grader.records.work.consequences import deciding
from grader.records.work.scoring import Standing
from grader.records.work.solutions import is_closed_for_all, is_revealed
from grader.records.work.standings import standing_and_attempt
from grader.records.work.submitting import Receipt, receipt_code
from grader.support.errors import Refusal
from grader.support.lookalikes import visible
from grader.support.wording import Text, _


@dataclass(frozen=True)
class Report:
    """One attempt with its marks, and how much of them the reader may see."""

    standing: Standing
    submission: Submission
    receipt: str
    graded: Graded
    warnings: list[Text]
    feedback: str
    reveal: bool  # whether the right answers are shown
    is_closed: bool  # whether it may tell what an answer can be found from

    @property
    def is_overridden(self) -> bool:
        return self.standing.is_overridden and self.standing.counted is self.submission

    @property
    def is_pending(self) -> bool:
        """Whether `score` waits for the mark of an answer in words."""
        return self.graded.is_pending and not self.is_overridden

    @property
    def score(self) -> Decimal:
        """The attempt's score. For the one that counts, it is the same as in the gradebook."""
        final = self.standing.score if self.is_overridden else None
        return self.standing.score_of(self.submission) if final is None else final

    @property
    def notices(self) -> list[Text]:
        """Why the score is not simply that of the answers, and the warnings from reading them."""
        standing, notices = self.standing, list[Text]()
        marked = Decimal(self.submission.score)
        if self.is_overridden:
            notices.append(
                _(
                    "The instructor set this score in place of {score}. The reason: {reason}",
                    score=standing.score_of(self.submission),
                    reason=standing.work.override_reason,
                )
            )
        if self.submission.unkept_score:
            notices.append(
                _(
                    "The marking rules changed after this attempt, and its earlier score of {kept} "
                    "is kept. The marks of the steps follow the present rules and give {score}.",
                    kept=marked,
                    score=Decimal(self.submission.unkept_score),
                )
            )
        if standing.score_of(self.submission) != marked:
            notices.append(
                _(
                    "Handed in late: {penalty} % is taken off the {score} that the answers earned.",
                    penalty=standing.opening.late_penalty,
                    score=marked,
                )
            )
        if standing.counted is not self.submission and standing.is_pending:
            notices.append(
                _(
                    "Another attempt counts for now; the result is at least {score}.",
                    score=standing.score,
                )
            )
        elif standing.counted is not self.submission and standing.is_overridden:
            notices.append(
                _(
                    "The instructor set the score by hand; the result is {score}.",
                    score=standing.score,
                )
            )
        elif standing.counted is not self.submission:
            notices.append(
                _("Another attempt counts; the result is {score}.", score=standing.score)
            )
        if standing.lacks_note and standing.assignment.settings.marking.passes(self.score):
            notices.append(
                _("The assignment is passed only once the instructor accepts the calculation note.")
            )
        return notices + self.warnings

    @property
    def context(self) -> dict[str, Any]:
        """The variables for the templates of a report."""
        shown = {"graded": self.graded, "score": self.score, "warnings": self.notices}
        level = {"feedback": self.feedback, "reveal": self.reveal}
        level |= {"is_pending": self.is_pending, "is_closed": self.is_closed}
        level |= {"lacks_note": self.standing.lacks_note}
        return shown | level | {"student": self.standing.person, "file": self.submission.file}


def report(
    uow: UnitOfWork, submission_id: int, *, as_student: bool = False, keyless: bool = False
) -> Report:
    """An attempt's report, with as much as the actor may see.

    `as_student` gives staff a report that they may pass on, with no more than the student sees.
    `keyless` leaves out the right answers and nothing else.
    """
    with uow.reading(STUDENT, *STAFF) as tx:
        standing, submission = standing_and_attempt(tx, submission_id)
        receipt = Receipt(standing, submission, receipt_code(tx, submission))
    return report_for(uow, receipt, as_student=as_student, keyless=keyless)


def report_for(
    uow: UnitOfWork, receipt: Receipt, *, as_student: bool = False, keyless: bool = False
) -> Report:
    """As `report`, for an attempt that the actor has just reached."""
    standing, submission, opening = receipt.standing, receipt.submission, receipt.standing.opening
    with uow.reading(STUDENT, *STAFF) as tx:
        reveal = not (uow.actor.is_student or as_student) or is_revealed(tx, opening)
        # A student with no attempts left could still pass the details on to one who has some.
        is_closed = reveal or (opening.reveal == "never" and is_closed_for_all(tx, opening))
        assignment = assignment_of(tx, submission)
    graded, warnings = marks.as_marked(assignment, submission)
    feedback = "diagnoses" if reveal else opening.feedback
    shown = feedback, reveal and not keyless, is_closed
    return Report(standing, submission, receipt.code, graded, warnings, *shown)


def original(uow: UnitOfWork, submission_id: int) -> tuple[str, bytes]:
    """The name and the bytes of the file that was handed in."""
    with uow.reading(STUDENT, *STAFF) as tx:
        _standing, submission = standing_and_attempt(tx, submission_id)
        # A table that an instructor uploaded may hold the whole group's answers.
        if uow.actor.is_student and not submission.by_student:
            raise NotFound
        return submission.file, tx.blob(submission.original)


def assignment_and_variant(uow: UnitOfWork, submission_id: int) -> tuple[Assignment, int]:
    """The assignment and the variant that an attempt was marked by."""
    with uow.reading(*STAFF) as tx:
        _standing, submission = standing_and_attempt(tx, submission_id)
        return assignment_of(tx, submission), submission.variant


def mark_text(
    uow: UnitOfWork, submission_id: int, field: str, percent: Decimal, comment: str
) -> None:
    """Give a free-text answer its credit and a comment, and update the attempt's score."""
    with deciding(uow) as tx:
        standing, submission = standing_and_attempt(tx, submission_id)
        if submission.marks.get(field, [""])[0] != "manual":
            raise Refusal(_("This field is not an answer in words."))
        comment, before = visible(comment)[:LONGEST_COMMENT], submission.score
        submission.manual = submission.manual | {field: [str(percent / 100), comment]}
        graded = marks.as_marked(assignment_of(tx, submission), submission)[0]
        submission.score, submission.unkept_score = marks.scores(
            graded, submission.marks, submission.earlier, submission.manual
        )
        about = *standing.about, submission
        details = {"field": field, "before": before, "after": submission.score}
        tx.record("mark", submission, about=about, reason=comment, **details)
