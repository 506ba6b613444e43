"""Finding students' standings in the store, for an actor who may see them."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from sqlalchemy import ColumnElement, Select, bindparam
from sqlmodel import col, select

from grader.records.access.reach import is_shown, is_valid_id
from grader.records.access.rights import STAFF, STUDENT, NotFound
from grader.records.access.unit_of_work import Transaction, UnitOfWork
from grader.records.paging import by_name
from grader.records.storage.prepared import Prepared
from grader.records.storage.quick_rows import all_columns
from grader.records.storage.tables import (
    Course,
    Enrolled,
    IssuedNumbers,
    Opening,
    StudyGroup,
    Submission,
    Work,
)
from grader.records.work.assignment_files import opened_assignment
from grader.records.work.attempt_summaries import attempt_summaries
from grader.records.work.conditions import IS_GRADED
from grader.records.work.scoring import Standing
from grader.support.errors import Refusal
from grader.support.wording import _

_PARTS = Course, Opening, StudyGroup, Enrolled, Work, Submission
_STANDING = Prepared(
    Select(*all_columns(*_PARTS))
    .select_from(Opening)
    .join(StudyGroup)
    .join(Course)
    .join(Enrolled, col(Enrolled.id) == bindparam("student"))
    .outerjoin(Work, (col(Work.opening_id) == Opening.id) & (col(Work.student_id) == Enrolled.id))
    .outerjoin(Submission)
    .where(col(Opening.id) == bindparam("opening"))
    .order_by(col(Submission.id))
)
_ISSUED = Prepared(
    select(IssuedNumbers.givens).where(
        IssuedNumbers.work_id == bindparam("work"), IssuedNumbers.variant == bindparam("variant")
    )
)
_WHOSE = Prepared(
    select(Work.opening_id, Work.student_id)
    .join(Submission)
    .where(Submission.id == bindparam("id"))
)
_OPENINGS = (
    select(Opening.id)
    .where(Opening.group_id == bindparam("group"), is_shown(Opening))
    .union(
        select(Opening.id)
        .join(Work)
        .where(Work.student_id == bindparam("student"), is_shown(Opening))
    )
)


def _standing(tx: Transaction, opening_id: int, student_id: int) -> Standing | None:
    """The standing, or None unless the student is in the group or left it with a grade."""
    rows = tx.load(_STANDING, _PARTS, opening=opening_id, student=student_id)
    if not rows:
        return None
    course, opening, group, student, work, _first = rows[0]
    work = work or Work(opening_id=opening.id, student_id=student.id)
    attempts = [row[-1] for row in rows if row[-1]]
    assignment = opened_assignment(tx, opening)
    standing = Standing(course, opening, group, student, assignment, work, attempts)
    return standing if standing.is_member or attempts or work.override is not None else None


def standing_of(tx: Transaction, opening_id: int, student_id: int) -> Standing:
    """A standing with its personal numbers, for that student or for staff who reach the group."""
    is_student = tx.actor.is_student
    is_other = is_student and tx.actor.id != student_id
    if is_other and student_id not in [each.id for each in tx.own_enrolments()]:
        raise NotFound
    if not is_student:
        tx.opening(opening_id)
    standing = (
        _standing(tx, opening_id, student_id)
        if is_valid_id(opening_id) and is_valid_id(student_id)
        else None
    )
    if standing is None or (is_student and standing.opening.hidden):
        raise NotFound
    if is_student and standing.is_upcoming and not standing.submissions:
        raise Refusal(standing.why_closed or "")
    if standing.student.former:
        standing.former_numbers = [was for was, id in tx.former_numbers() if id == student_id]
    load_numbers(tx, standing)
    return standing


def standing_and_attempt(tx: Transaction, submission_id: int) -> tuple[Standing, Submission]:
    whose = tx.find(_WHOSE, id=submission_id) if is_valid_id(submission_id) else None
    if whose is None:
        raise NotFound
    standing = standing_of(tx, *whose)
    return standing, next(each for each in standing.submissions if each.id == submission_id)


def load_numbers(tx: Transaction, standing: Standing) -> None:
    """Read the personal numbers that were issued for the standing's present variant, if any."""
    standing.numbers = None
    if standing.opening.individual and standing.work.id:
        issued = tx.find(_ISSUED, work=standing.work.id, variant=standing.variant)
        standing.numbers = tx.blob(issued.givens) if issued else None


def standing_for_work(tx: Transaction, work_id: int) -> Standing:
    work = tx.get(Work, work_id)
    return standing_of(tx, work.opening_id, work.student_id)


def _listed_in(opening: Opening) -> ColumnElement[bool]:
    """The condition for being in a gradebook: in the group, or graded in it before leaving."""
    worked = select(Work.student_id).where(Work.opening_id == opening.id, IS_GRADED)
    members = select(Enrolled.id).where(
        Enrolled.group_id == opening.group_id, ~col(Enrolled.withdrawn)
    )
    return col(Enrolled.id).in_(members.correlate(None).union(worked))


def standings_in(
    tx: Transaction,
    opening: Opening,
    only: Sequence[int] | None = None,
    *,
    summaries_only: bool = False,
) -> list[Standing]:
    """The standings in an opening, sorted by name, without their personal numbers.

    `only` limits them to these ids, which must come from `listed_students`. With `summaries_only`
    the attempts are `AttemptSummary` tuples, which are enough for grades.
    """
    students = tx.all(Enrolled, _listed_in(opening) if only is None else col(Enrolled.id).in_(only))
    scope = [col(Work.opening_id) == opening.id]
    scope += [] if only is None else [col(Work.student_id).in_(only)]
    works = {work.student_id: work for work in tx.all(Work, *scope)}
    is_here = col(Submission.work_id).in_(select(Work.id).where(*scope))
    attempts = defaultdict(list)
    for submission in (
        attempt_summaries(tx, is_here) if summaries_only else tx.all(Submission, is_here)
    ):
        attempts[submission.work_id].append(submission)
    group, assignment = tx.get(StudyGroup, opening.group_id), opened_assignment(tx, opening)
    course, standings = tx.course_of(group), []
    for student in sorted(students, key=by_name):
        work = works.get(student.id) or Work(opening_id=opening.id, student_id=student.id)
        standings.append(
            Standing(course, opening, group, student, assignment, work, attempts.get(work.id, []))
        )
    return standings


def listed_students(tx: Transaction, opening: Opening) -> list[Any]:
    """The id, name and numbers of each student whom `standings_in` would give, in its order."""
    who = select(Enrolled.id, Enrolled.name, Enrolled.record_book, Enrolled.canonical)
    return sorted(
        tx.execute(who.where(_listed_in(opening)).order_by(col(Enrolled.id))), key=by_name
    )


def student_standings(tx: Transaction, student: Enrolled) -> list[Standing]:
    """A student's standings in their present group and in any former one."""
    ids = sorted(tx.execute(_OPENINGS, group=student.group_id, student=student.id).scalars())
    return [standing for id in ids if (standing := _standing(tx, id, student.id))]


def standing_in_assignment(tx: Transaction, student: Enrolled, assignment: str | None) -> Standing:
    """For staff: the one standing that a sheet or a command means, preferring the present group.

    `assignment` may be None if the student has only one.
    """
    matching = [
        each
        for each in student_standings(tx, student)
        if assignment in (None, each.opening.assignment)
    ]
    standings = [each for each in matching if each.opening.group_id == student.group_id] or matching
    if not standings:
        raise Refusal(_("This assignment is not open to {name}.", name=student.name))
    if len(standings) > 1:
        raise Refusal(_("{name} has several assignments: say which one.", name=student.name))
    tx.group(standings[0].group.id)
    load_numbers(tx, standings[0])
    return standings[0]


def saved_work(tx: Transaction, standing: Standing) -> Work:
    """Save the standing's `Work`, so that another row can refer to its id. The caller logs it."""
    if standing.work.id is None:
        tx.give_id(standing.work)
    return standing.work


def own_standings(uow: UnitOfWork) -> list[Standing]:
    with uow.reading(STUDENT) as tx:
        return [each for own in tx.own_enrolments() for each in student_standings(tx, own)]


def find_standing(uow: UnitOfWork, opening_id: int, student_id: int) -> Standing:
    """`standing_of` in a transaction of its own."""
    with uow.reading(STUDENT, *STAFF) as tx:
        return standing_of(tx, opening_id, student_id)
