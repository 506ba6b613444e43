"""Which courses, groups and students an actor may reach.

An instructor reaches every group of a course on whose staff they are, and any single group that was
given to them. A course with no staff is common: any instructor may add groups of their own to it.
One who has come from an LTI platform has no common courses, and a platform's course is never one.
"""

from dataclasses import dataclass
from typing import Any, TypeVar

from sqlalchemy import CursorResult, Executable, bindparam
from sqlmodel import Session, col, select

from grader.assignments.record_books import canonical, number_key, unsigned
from grader.records.access.rights import INSTRUCTOR, STAFF, STUDENT, Actor, NotFound
from grader.records.storage.lti_tables import Member
from grader.records.storage.prepared import Prepared
from grader.records.storage.tables import (
    Course,
    CourseStaff,
    Enrolled,
    LogEntry,
    Opening,
    Record,
    StudyGroup,
    Teaching,
)
from grader.support.errors import Refusal
from grader.support.wording import _, joined

Row = TypeVar("Row", bound=Record)

# Building a statement costs several times as much as running it, so the busy ones are built once.
_STAFFED = select(CourseStaff.course_id).where(
    CourseStaff.account_id == bindparam("actor"), CourseStaff.active
)
_GIVEN = select(Teaching.group_id).where(Teaching.account_id == bindparam("actor"), Teaching.active)
_IS_TAUGHT = col(StudyGroup.id).in_(_GIVEN) | col(StudyGroup.course_id).in_(_STAFFED)
_TEACHES = select(StudyGroup.id).where(StudyGroup.id == bindparam("group"), _IS_TAUGHT)
_OWN_COURSES = select(StudyGroup.course_id).where(_IS_TAUGHT).union(_STAFFED)
_NOT_COMMON = (
    select(CourseStaff.course_id)
    .where(CourseStaff.active)
    .union(select(Course.id).where(col(Course.platform_id).is_not(None)))
)
_SAME_USER = (
    select(Enrolled)
    .join(Member)
    .join(Course, col(Course.id) == Enrolled.course_id)
    .where(Course.platform_id == bindparam("platform"), Member.user == bindparam("user"))
    .where(Member.role == STUDENT, ~col(Enrolled.withdrawn))
    .order_by(col(Enrolled.id))
)
_BY_NUMBER = select(Enrolled).where(
    col(Enrolled.canonical).in_(bindparam("numbers", expanding=True))
)
_RENUMBERED = (
    select(LogEntry.student_id, LogEntry.details)
    .where(col(LogEntry.student_id).in_(select(Enrolled.id).where(col(Enrolled.former) > "")))
    .where(LogEntry.action == "renumber")
    .order_by(col(LogEntry.id))
)


def is_valid_id(number: int | None) -> bool:
    """Whether the number fits an id column, so that a database can be asked for it."""
    return number is not None and 0 < number < 2**31


@dataclass
class Reach:
    """The queries of one transaction on an actor's behalf.

    `execute`, `run`, `find`, `get`, `all` and `first` check no rights. The others give only what
    the actor may reach, and raise `NotFound` for the rest.
    """

    session: Session
    actor: Actor
    course_id: int | None  # the course that the actor has named, if any

    def execute(self, statement: Executable, **values: Any) -> CursorResult[*tuple[Any, ...]]:
        """Run a statement without the ORM: it returns plain columns and sees only flushed rows."""
        return self.session.connection().execute(statement, values)

    def run(self, statement: Prepared, **values: Any) -> list[Any]:
        """As `execute`, for the statements of a hand-in."""
        return statement.run(self.session.connection(), values)

    def find(self, query: Prepared, **values: Any) -> Any:
        """The first row that `run` gives, or None."""
        return next(iter(self.run(query, **values)), None)

    def get(self, table: type[Row], id: int | None) -> Row:
        row = self.session.get(table, id) if is_valid_id(id) else None
        if row is None:
            raise NotFound
        return row

    def all(self, table: type[Row], *conditions: Any) -> list[Row]:
        return list(self.session.exec(select(table).where(*conditions).order_by(col(table.id))))

    def first(self, table: type[Row], *conditions: Any) -> Row | None:
        return self.session.exec(select(table).where(*conditions).limit(1)).first()

    def _ids(self, query: Executable) -> set[int]:
        return set(self.execute(query, actor=self.actor.id).scalars())

    def courses(self) -> list[Course]:
        """The actor's courses, and the common ones that are active; the newest first."""
        self.actor.must_be(*STAFF)
        courses = self.all(Course)[::-1]
        if self.actor.role != INSTRUCTOR:
            return courses
        own = self._ids(_OWN_COURSES)
        if self.actor.platform_id:
            return [course for course in courses if course.id in own]
        reserved = self._ids(_NOT_COMMON)
        return [c for c in courses if c.id in own or not (c.id in reserved or c.archived)]

    def course(self, id: int) -> Course:
        if found := [course for course in self.courses() if course.id == id]:
            return found[0]
        raise NotFound

    def manages(self, course: Course) -> bool:
        """Whether the actor may change the course as a whole: they reach all its groups."""
        if self.actor.role != INSTRUCTOR or course.id in self._ids(_STAFFED):
            return self.actor.teaches
        everyones = self.all(StudyGroup, StudyGroup.course_id == course.id, is_shown(StudyGroup))
        is_common = course.id not in self._ids(_NOT_COMMON)
        return is_common and len(self.groups(course.id)) == len(everyones)

    def current_courses(self) -> list[Course]:
        """The course that the actor has named; otherwise their active ones."""
        if self.course_id is not None:
            return [self.course(self.course_id)]
        active = [course for course in self.courses() if not course.archived]
        if self.actor.role != INSTRUCTOR or len(active) < 2:
            return active
        own = self._ids(_OWN_COURSES)
        return [course for course in active if course.id in own] or active

    def current_course(self) -> Course:
        """The one course in which to add something. It is never guessed among several."""
        if not (courses := self.current_courses()):
            raise Refusal(_("Every course is archived. Start a new one first."))
        if len(courses) > 1:
            raise several_courses(courses)
        return courses[0]

    def groups(self, *course_ids: int) -> list[StudyGroup]:
        """The actor's groups in these courses, or else in the current ones, by name."""
        self.actor.must_be(*STAFF)
        within = course_ids or [course.id for course in self.current_courses()]
        groups = select(StudyGroup).where(
            col(StudyGroup.course_id).in_(within), is_shown(StudyGroup)
        )
        if self.actor.role == INSTRUCTOR:
            groups = groups.where(_IS_TAUGHT)
        found = self.session.exec(groups, params={"actor": self.actor.id})
        return sorted(found, key=lambda group: (group.name, group.id))

    def reaches(self, group_id: int) -> bool:
        if self.actor.role != INSTRUCTOR:
            return self.actor.role in STAFF
        return self.execute(_TEACHES, actor=self.actor.id, group=group_id).first() is not None

    def group(self, id: int) -> StudyGroup:
        self.actor.must_be(*STAFF)
        group = self.get(StudyGroup, id)
        if not self.reaches(group.id):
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

    def course_of(self, row: StudyGroup | Opening | Enrolled) -> Course:
        """The course of a row that the actor has already reached."""
        owner = self.get(StudyGroup, row.group_id) if isinstance(row, Opening) else row
        return self.get(Course, owner.course_id)

    def former_numbers(self) -> list[tuple[str, int]]:
        """Each canonical number that was ever corrected, with its student's id, oldest first."""
        entries = self.execute(_RENUMBERED)
        return [(canonical(details["record_book"][0]), id) for id, details in entries]

    def student_by_number(self, number: str, course_id: int | None = None) -> Enrolled | None:
        """The student with this record-book number, in this course or else in the current ones.

        Forms and rosters may still carry a number that has since been corrected.
        """
        bare = number_key(number)
        courses = [self.get(Course, course_id)] if course_id else self.current_courses()
        within = {course.id: course for course in courses}
        listed = self.session.exec(_BY_NUMBER, params={"numbers": [bare, f"№{bare}"]})
        found = sorted(listed, key=lambda each: each.canonical == canonical(number))
        if not any(each.course_id in within for each in found):
            formerly = (id for was, id in self.former_numbers() if unsigned(was) == bare)
            found = [self.get(Enrolled, id) for id in formerly]
        by_course = {each.course_id: each for each in found if each.course_id in within}
        if len(by_course) > 1:
            raise several_courses([within[id] for id in by_course])
        return next(iter(by_course.values()), None)

    def own_enrolments(self) -> list[Enrolled]:
        """A student's places in all the courses that their access code opens.

        The number alone is not enough: any instructor could enrol it and issue a code for it.
        For one who has come from a platform, they are the places linked to that same user.
        """
        own = self.get(Enrolled, self.actor.id)
        if self.actor.platform_id:
            member = self.first(Member, Member.student_id == own.id)
            who = {"platform": self.actor.platform_id, "user": member and member.user}
            return list(self.session.exec(_SAME_USER, params=who))
        if own.code_hash is None:
            return [own]
        return self.all(
            Enrolled, Enrolled.canonical == own.canonical, Enrolled.code_hash == own.code_hash
        )


def is_shown(table: type[StudyGroup] | type[Opening]) -> Any:
    """The condition that a group or an opening has not been removed."""
    return col(table.hidden).is_not(True)


def several_courses(courses: list[Course]) -> Refusal:
    listed = (joined([course.id, course.title], " — ") for course in courses[:10])
    return Refusal(
        _(
            "Several courses are active: {courses}. Name one with --course (in the API, "
            "?course=), or archive those that have ended.",
            courses=joined(listed, "; "),
        )
    )
