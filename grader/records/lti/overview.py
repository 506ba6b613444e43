"""What lecturers see of a platform: on their home page, in the journal and on the course's tab."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sqlmodel import col, func, select

from grader.assignments.record_books import number_key
from grader.records.access.rights import STAFF, STUDENT, TEACHERS
from grader.records.access.unit_of_work import Transaction, UnitOfWork
from grader.records.grades.journal import Journal
from grader.records.lti import extra, problems
from grader.records.lti.members import Roll, is_waiting, managed
from grader.records.lti.passback import NO_GRADE, result_of
from grader.records.lti.platforms import SWITCHED_OFF
from grader.records.paging import by_name
from grader.records.storage.lti_tables import Activity, Member, Passback, Platform, PlatformCourse
from grader.records.storage.tables import Course, Enrolled, StudyGroup
from grader.support.wording import Text, _

SENT, WAITING, FAILED, UNLINKED = "sent", "waiting", "failed", "unlinked"
STATES = {
    SENT: _("passed to Moodle"),
    WAITING: _("on its way to Moodle"),
    FAILED: _("Moodle has not taken it yet"),
    UNLINKED: _("not passed: the student is not in the Moodle course"),
}


def journal_states(uow: UnitOfWork, journal: Journal) -> dict[tuple[int, str], str]:
    """By student and assignment, how far each of the journal's grades has got to the platform."""
    if journal.course.platform_id is None:
        return {}
    ids = [row.student.id for row in journal.rows]
    with uow.reading(*STAFF) as tx:
        course = tx.course(journal.course.id)
        activities = tx.all(Activity, Activity.course_id == course.id, Activity.column_url != "")
        found = tx.all(Member, col(Member.student_id).in_(ids), Member.role == STUDENT)
        passed = tx.all(Passback, col(Passback.member_id).in_([each.id for each in found]))
    members = {each.student_id: each.id for each in found}
    rows = {(each.activity_id, each.member_id): each for each in passed}
    states: dict[tuple[int, str], str] = {}
    for row in journal.rows:
        for activity in activities:
            member, key = members.get(row.student.id), (row.student.id, activity.assignment)
            result = result_of(row.cells.get(activity.assignment))
            if state := _state(result, member is not None, rows.get((activity.id, member or 0))):
                # Of an assignment's several activities, the one that is furthest behind.
                states[key] = max(state, states.get(key, SENT), key=list(STATES).index)
    return states


def _state(result: str, is_linked: bool, row: Passback | None) -> str | None:
    if result == (row.sent if row else NO_GRADE):
        return None if result == NO_GRADE else SENT
    if not is_linked:
        return UNLINKED
    return FAILED if row and row.problem else WAITING


class Trouble(NamedTuple):
    """Something about a course's platform that needs its lecturer."""

    course: Course
    number: int | None  # of grades or of students
    text: Text
    detail: Text = ""
    is_failure: bool = True


def troubles(uow: UnitOfWork, courses: Sequence[Course]) -> list[Trouble]:
    if not (uow.actor.teaches and (theirs := [each for each in courses if each.platform_id])):
        return []
    with uow.reading(*TEACHERS) as tx:
        return [
            trouble
            for course in filter(tx.manages, theirs)
            for trouble in _troubles(tx, course, managed(tx, course.id))
        ]


def _troubles(tx: Transaction, course: Course, linked: PlatformCourse) -> Iterator[Trouble]:
    not_passed = _("Grades are not being passed to Moodle")
    if not extra.is_installed():
        yield Trouble(course, None, not_passed, extra.HOW_TO_INSTALL)
    elif not tx.get(Platform, linked.platform_id).active:
        yield Trouble(course, None, not_passed, SWITCHED_OFF)
    students = Member.course_id == course.id, Member.role == STUDENT
    failed = select(Passback.problem, func.count()).join(Member).group_by(Passback.problem)
    for problem, count in tx.session.exec(failed.where(*students, Passback.problem != "")):
        text = _("Grades that Moodle has not taken yet")
        yield Trouble(course, count, text, problems.in_words(problem))
    if linked.is_restored:
        text = _("The site was restored from a backup")
        detail = _("Moodle may hold later grades. Compare them, and then send all grades again.")
        yield Trouble(course, None, text, detail)
    if linked.problem:
        text = _("The list of students could not be fetched from Moodle")
        yield Trouble(course, None, text, problems.in_words(linked.problem))
    unlinked = tx.all(Member, *students, col(Member.student_id).is_(None))
    if count := sum(map(is_waiting, unlinked)):
        text = _("Students from Moodle to link")
        detail = _("They cannot start until you give their record-book numbers.")
        yield Trouble(course, count, text, detail, is_failure=False)


class Linked(NamedTuple):
    """A member with their place on the site, and what the platform says otherwise."""

    member: Member
    student: Enrolled
    new_group: StudyGroup | None

    @property
    def has_other_number(self) -> bool:
        return bool(self.member.number) and number_key(self.member.number) != number_key(
            self.student.record_book
        )

    @property
    def differs(self) -> bool:
        has_left = self.member.role != STUDENT and not self.student.withdrawn
        return has_left or self.has_other_number or self.new_group is not None


@dataclass(frozen=True)
class Overview:
    """The course's tab."""

    course: Course
    platform: Platform
    linked: PlatformCourse
    troubles: list[Trouble]
    waiting: list[tuple[Member, Text | None]]  # with what is in doubt, if anything is
    passed_over: list[Member]
    students: list[Linked]  # those who differ come first
    free: list[Enrolled]  # whom a member could be linked to
    activities: list[tuple[Activity, Counter[str]]]  # with how many grades are in each state
    failures: list[tuple[Member, Activity, Text]]


def overview(uow: UnitOfWork, course_id: int) -> Overview:
    with uow.reading(*TEACHERS) as tx:
        roll = Roll(tx, managed(tx, course_id))
        everyone = sorted(roll.everyone(), key=lambda each: each.name)
        doubts = roll.doubts(everyone)
        present = {each.id: each for each in everyone if each.role == STUDENT}
        taken = {each.student_id for each in present.values()}
        enrolled = sorted(tx.all(Enrolled, Enrolled.course_id == course_id), key=by_name)
        activities = {each.id: each for each in tx.all(Activity, Activity.course_id == course_id)}
        counts, failures = {id: Counter[str]() for id in activities}, []
        for row in tx.all(Passback, col(Passback.activity_id).in_(activities)):
            if member := present.get(row.member_id):
                state = FAILED if row.problem else WAITING if row.due else SENT
                counts[row.activity_id][state] += state != SENT or row.sent != NO_GRADE
                if row.problem:
                    why = problems.in_words(row.problem)
                    failures.append((member, activities[row.activity_id], why))
        students = [_linked(tx, each) for each in everyone if each.student_id]
        return Overview(
            roll.course,
            roll.platform,
            roll.linked,
            [each for each in _troubles(tx, roll.course, roll.linked) if each.number is None],
            [(each, doubts[each.id]) for each in everyone if each.id in doubts],
            [each for each in present.values() if not (each.student_id or each.id in doubts)],
            sorted(students, key=lambda each: not each.differs),
            [each for each in enrolled if each.id not in taken and not each.withdrawn],
            [(each, counts[id]) for id, each in activities.items()],
            failures,
        )


def _linked(tx: Transaction, member: Member) -> Linked:
    student = tx.get(Enrolled, member.student_id)
    is_elsewhere = member.new_group_id not in (None, student.group_id)
    group = tx.get(StudyGroup, member.new_group_id) if is_elsewhere else None
    return Linked(member, student, None if group and group.hidden else group)
