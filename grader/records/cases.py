"""One student's standing in one opening. Every page and export takes its score from here."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from sqlmodel import col, or_, select

from grader.assignments.assignment import Assignment
from grader.engineering.rounding import to_places
from grader.errors import Refusal
from grader.reading.rosters import Student
from grader.records import chain, clock
from grader.records.desk import STAFF, STUDENT, Desk, NotFound, Transaction
from grader.records.marks import awaiting
from grader.records.snapshots import snapshot, with_numbers
from grader.records.tables import Enrolled, Issue, Opening, StudyGroup, Submission, Work
from grader.wording import Text, _


@dataclass
class Case:
    opening: Opening
    group: StudyGroup
    student: Enrolled
    assignment: Assignment
    work: Work  # not yet in the database until something happens in it
    submissions: list[Submission]
    numbers: bytes | None = None  # the personal ones; only `case_of` loads them

    @property
    def lacks_numbers(self) -> bool:
        return bool(self.opening.individual) and self.numbers is None

    @property
    def own(self) -> Assignment:
        """The assignment with the numbers that this student solves."""
        if self.lacks_numbers:
            raise Refusal(NOT_ISSUED)
        return with_numbers(self.assignment, self.numbers) if self.numbers else self.assignment

    @property
    def givens(self) -> str | None:
        return chain.digest(self.numbers) if self.numbers else None

    @property
    def about(self) -> tuple[Opening, Enrolled]:
        return self.opening, self.student

    @property
    def person(self) -> Student:
        student = self.student
        return Student(student.record_book, student.name, self.group.name, self.work.pinned)

    @property
    def variant(self) -> int:
        return self.assignment.variant_of(self.student.record_book, self.work.pinned)

    @property
    def due(self) -> datetime | None:
        """An extension never shortens a deadline that was later moved past it."""
        return self.opening.due and max(self.opening.due, self.work.due or self.opening.due)

    @property
    def closes(self) -> datetime | None:
        return self.due and max(self.due, self.opening.late_until or self.due)

    @property
    def attempts_left(self) -> int | None:
        if self.opening.attempts is None:
            return None
        return max(0, self.opening.attempts + self.work.extra_attempts - len(self.submissions))

    @property
    def is_member(self) -> bool:
        return self.student.group_id == self.opening.group_id and not self.student.withdrawn

    @property
    def why_closed(self) -> Text | None:
        return self.closed_at(clock.now())

    def closed_at(self, moment: datetime) -> Text | None:
        if not self.is_member:
            return _("The student is no longer in this group.")
        if self.closes and moment > self.closes:
            return _("The deadline has passed.")
        return None

    @property
    def why_no_attempt(self) -> Text | None:
        return self.why_closed or (NO_ATTEMPTS if self.attempts_left == 0 else None)

    def is_late(self, submission: Submission) -> bool:
        return self.due is not None and submission.received > self.due

    def score_of(self, submission: Submission) -> Decimal:
        """Worked out each time, so that moving a deadline lifts its penalty."""
        kept = 100 - self.opening.late_penalty * self.is_late(submission)
        return to_places(Decimal(submission.score) * kept / 100, 1)

    @property
    def counted(self) -> Submission | None:
        by_time = sorted(self.submissions, key=lambda each: (each.received, each.number))
        if self.opening.counts == "last":
            return by_time[-1] if by_time else None
        return max(by_time, key=self.score_of, default=None)

    @property
    def score(self) -> Decimal | None:
        if self.work.override is not None:
            return Decimal(self.work.override)
        return self.score_of(counted) if (counted := self.counted) else None

    @property
    def passed(self) -> bool:
        return self.score is not None and self.assignment.settings.marking.passes(self.score)

    @property
    def outcome(self) -> Text:
        if self.score is None:
            return _("not handed in")
        if self.work.override is None and self.counted and awaiting(self.counted):
            return _("to mark")
        return _("passed") if self.passed else _("not passed")

    @property
    def grade(self) -> int | None:
        return None if self.score is None else self.assignment.settings.marking.grade(self.score)


NO_ATTEMPTS = _("No attempts are left.")
NOT_ISSUED = _("The personal numbers have not been issued yet. Tell the instructor.")


def case_of(tx: Transaction, opening_id: int, student_id: int) -> Case:
    """For the student whose it is, or for staff who may reach the opening's group."""
    if tx.actor.is_student and tx.actor.id != student_id:
        raise NotFound
    opening = tx.get(Opening, opening_id) if tx.actor.is_student else tx.opening(opening_id)
    found = cases_in(tx, opening, Enrolled.id == tx.get(Enrolled, student_id).id)
    if not found:
        raise NotFound
    load_numbers(tx, found[0])
    return found[0]


def load_numbers(tx: Transaction, case: Case) -> None:
    case.numbers = None
    if case.opening.individual and case.work.id:
        issue = tx.first(Issue, Issue.work_id == case.work.id, Issue.variant == case.variant)
        case.numbers = tx.blob(issue.givens) if issue else None


def case_with(tx: Transaction, work_id: int) -> Case:
    work = tx.get(Work, work_id)
    return case_of(tx, work.opening_id, work.student_id)


def cases_in(tx: Transaction, opening: Opening, *conditions: object) -> list[Case]:
    """The group's students, and any who got a grade here before they left, by name."""
    graded = col(Work.override).is_not(None) | col(Work.id).in_(select(Submission.work_id))
    worked = select(Work.student_id).where(Work.opening_id == opening.id, graded)
    member = (col(Enrolled.group_id) == opening.group_id) & ~col(Enrolled.withdrawn)
    belongs = or_(member, col(Enrolled.id).in_(worked))
    students = tx.all(Enrolled, belongs, *conditions)
    scope = [Work.opening_id == opening.id]
    scope += [Work.student_id == students[0].id] if len(students) == 1 else []
    works = {work.student_id: work for work in tx.all(Work, *scope)}
    attempts = defaultdict(list)
    for submission in tx.all(
        Submission, col(Submission.work_id).in_(select(Work.id).where(*scope))
    ):
        attempts[submission.work_id].append(submission)
    group, assignment = tx.get(StudyGroup, opening.group_id), snapshot(tx, opening.snapshot)
    cases = []
    for student in sorted(students, key=by_name):
        work = works.get(student.id) or Work(opening_id=opening.id, student_id=student.id)
        cases.append(Case(opening, group, student, assignment, work, attempts.get(work.id, [])))
    return cases


def by_name(student: Enrolled) -> str:
    return student.name.casefold().replace("ё", "е")


def cases_of(tx: Transaction, student: Enrolled) -> list[Case]:
    worked = select(Work.opening_id).where(Work.student_id == student.id)
    openings = tx.all(
        Opening, or_(Opening.group_id == student.group_id, col(Opening.id).in_(worked))
    )
    return [case for each in openings for case in cases_in(tx, each, Enrolled.id == student.id)]


def only_case(tx: Transaction, student: Enrolled, assignment: str | None) -> Case:
    """The case that a sheet or a command means, preferring the student's present group."""
    cases = [c for c in cases_of(tx, student) if assignment in (None, c.opening.assignment)]
    cases = [case for case in cases if case.opening.group_id == student.group_id] or cases
    if not cases:
        raise Refusal(_("This assignment is not open to {name}.", name=student.name))
    if len(cases) > 1:
        raise Refusal(_("{name} has several assignments: say which one.", name=student.name))
    return case_of(tx, cases[0].opening.id, student.id)


def bring_along(tx: Transaction, student: Enrolled) -> None:
    """Move work done in a former group to the same assignment in the student's present one.

    Otherwise they would have no grade there, and a fresh set of attempts.
    """
    present = {o.assignment: o for o in tx.all(Opening, Opening.group_id == student.group_id)}
    works = tx.all(Work, Work.student_id == student.id)
    for work in works:
        old = tx.get(Opening, work.opening_id)
        new = present.get(old.assignment)
        if new is None or any(each.opening_id == new.id for each in works):
            continue
        variant = snapshot(tx, old.snapshot).variant_of(student.record_book, work.pinned)
        assignment = snapshot(tx, new.snapshot)
        if variant != assignment.variant_of(student.record_book, work.pinned) or work.pinned:
            work.pinned = variant if variant in assignment.variants else None
        # What was on time there stays on time.
        attempts = tx.all(Submission, Submission.work_id == work.id)
        due = old.due and max(old.due, work.due or old.due)
        on_time = [each.received for each in attempts if due is None or each.received <= due]
        work.opening_id, work.due = new.id, max(filter(None, [work.due, *on_time]), default=None)
        groups = [tx.get(StudyGroup, each.group_id).name for each in (old, new)]
        tx.record("move_work", work, about=(new, student), group=groups)


def saved_work(tx: Transaction, case: Case) -> Work:
    """The case's work with an id, for a row that refers to it. The caller records it."""
    tx.session.add(case.work)
    tx.session.flush()
    return case.work


def is_revealed(tx: Transaction, opening: Opening) -> bool:
    """By default only when no one, in any group, can still hand in answers to the same givens."""
    if opening.reveal != "after_close":
        return opening.reveal == "now"
    own = snapshot(tx, opening.snapshot)
    now = clock.now()
    is_open = or_(
        col(Opening.due).is_(None),
        col(Opening.due) >= now,
        col(Opening.late_until) >= now,
        col(Opening.id).in_(select(Work.opening_id).where(col(Work.due) >= now)),
    )
    still_open = tx.session.exec(select(Opening.snapshot).where(is_open).distinct()).all()
    return not any(_share_a_key(own, snapshot(tx, other)) for other in still_open)


def _share_a_key(one: Assignment, other: Assignment) -> bool:
    """A copy under another id has the same answers wherever its numbers were not changed."""
    return one.id == other.id or any(
        task.key == theirs.tasks[variant].key
        for section in one.sections
        for theirs in other.sections
        for variant, task in section.tasks.items()
        if theirs.family is section.family and variant in theirs.tasks
    )


def own_cases(desk: Desk) -> list[Case]:
    with desk.reading(STUDENT) as tx:
        return cases_of(tx, tx.get(Enrolled, desk.actor.id))


def find_case(desk: Desk, opening_id: int, student_id: int) -> Case:
    with desk.reading(STUDENT, *STAFF) as tx:
        return case_of(tx, opening_id, student_id)


def require_key(desk: Desk, opening_id: int, student_id: int) -> None:
    """Refuse an actor who may not see this case's solution."""
    with desk.reading(STUDENT, *STAFF) as tx:
        case = case_of(tx, opening_id, student_id)
        if desk.actor.is_student and not is_revealed(tx, case.opening):
            raise NotFound
