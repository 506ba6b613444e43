"""Who a platform's users are on the site.

A student is linked to a record-book number once, and only where there is no doubt. After that no
change on the platform gives them another number; a lecturer can.
"""

from collections import Counter
from collections.abc import Sequence

from sqlmodel import col, delete, select

from grader.assignments.record_books import number_key, record_book
from grader.records import clock
from grader.records.access.rights import CHANGED_MEANWHILE, INSTRUCTOR, STUDENT, TEACHERS, NotFound
from grader.records.access.signing_in import LIFETIMES, SESSION
from grader.records.access.unit_of_work import Transaction, UnitOfWork
from grader.records.courses.courses import managed_course
from grader.records.courses.enrolment import enrol
from grader.records.lti import groups
from grader.records.lti.messages import Message, Person
from grader.records.storage.lti_tables import Launch, Member, Platform, PlatformCourse
from grader.records.storage.tables import (
    Account,
    Course,
    CourseStaff,
    Credential,
    Enrolled,
    StudyGroup,
    Teaching,
)
from grader.support.errors import Refusal
from grader.support.lookalikes import fold
from grader.support.wording import Text, _


def managed(tx: Transaction, course_id: int) -> PlatformCourse:
    """The course's tie to its platform, for an actor who may change the course as a whole."""
    course = managed_course(tx, course_id)
    if (linked := tx.first(PlatformCourse, PlatformCourse.course_id == course.id)) is None:
        raise NotFound
    return linked


def is_waiting(member: Member) -> bool:
    """Whether they need a place on the site. A lecturer who tries the student's role does not."""
    is_settled = member.student_id or member.is_passed_over or member.account_id
    return member.role == STUDENT and not is_settled


def _is_namesake(one: str, other: str) -> bool:
    """Whether the names share their first two words, in any order."""
    first, second = (
        [fold(word.upper().replace("Ё", "Е")) for word in name.split()] for name in (one, other)
    )
    return bool(first) and (set(first[:2]) <= set(second) or set(second[:2]) <= set(first))


class Roll:
    """The members of one course, as they stand in a transaction."""

    def __init__(self, tx: Transaction, linked: PlatformCourse) -> None:
        self.tx, self.linked = tx, linked
        self.course = tx.get(Course, linked.course_id)
        self.platform = tx.get(Platform, linked.platform_id)

    def everyone(self) -> list[Member]:
        return self.tx.all(Member, Member.course_id == self.course.id)

    def find(self, user: str) -> Member | None:
        return self.tx.first(Member, Member.course_id == self.course.id, Member.user == user)

    def hear_of(self, person: Person, member: Member | None) -> Member:
        """Store what the platform says of a user, and take away what they may no longer have."""
        member = member or Member(course_id=self.course.id, user=person.user)
        self.tx.session.add(member)
        member.name = person.name or member.name
        member.number = member.number if person.number is None else person.number
        self._set_role(member, person.role)
        if person.role == STUDENT and person.groups and not self.course.archived:
            groups.follow(self.tx, self.linked, member, person.groups)
        return member

    def hear_of_all(self, people: Sequence[Person]) -> None:
        """Take the platform's whole list. One who has left keeps their place and their grades."""
        absent = {member.user: member for member in self.everyone()}
        for person in {each.user: each for each in people if each.user}.values():
            known = absent.pop(person.user, None)
            if not (known and self._teaches_unlisted(known, person.role)):
                self.hear_of(person, known).listed_role = person.role
        for member in absent.values():
            if not self._teaches_unlisted(member, ""):
                self._set_role(member, "")
                member.listed_role = ""
        self.link_the_certain(self.everyone())

    def _teaches_unlisted(self, member: Member, listed_role: str) -> bool:
        """Whether they have lately come in as a lecturer, though the list never had them as one.

        Moodle leaves its managers off the list, and lists non-editing teachers as learners.
        """
        if member.role != INSTRUCTOR or INSTRUCTOR in (listed_role, member.listed_role):
            return False
        is_recent = Launch.created > clock.now() - LIFETIMES[SESSION]
        launches = self.tx.all(Launch, Launch.account_id == member.account_id, is_recent)
        return any(Message(each.claims).context == self.linked.context for each in launches)

    def _set_role(self, member: Member, role: str) -> None:
        was, member.role = member.role, role
        if was == STUDENT != role:
            self._sign_out(member)
        if was == INSTRUCTOR != role and member.account_id:
            self.set_staff(self.tx.get(Account, member.account_id), is_wanted=False)

    def _sign_out(self, member: Member) -> None:
        if member.student_id:
            theirs = col(Credential.student_id) == member.student_id
            launched = col(Credential.platform_id).is_not(None)
            self.tx.session.exec(delete(Credential).where(theirs, launched))

    def set_staff(self, account: Account, *, is_wanted: bool) -> None:
        tx, ids = self.tx, {"account_id": account.id, "course_id": self.course.id}
        row = tx.session.exec(select(CourseStaff).filter_by(**ids)).first()
        row = row or CourseStaff(**ids, active=False)
        if row.active != is_wanted:
            row.active = is_wanted
            action = "add_staff" if is_wanted else "remove_staff"
            tx.record(action, row, login=account.login, course=str(self.course.title))
        in_course = select(StudyGroup.id).where(StudyGroup.course_id == self.course.id)
        theirs = Teaching.account_id == account.id, col(Teaching.group_id).in_(in_course)
        for given in () if is_wanted else tx.all(Teaching, *theirs, Teaching.active):
            given.active, group = False, tx.get(StudyGroup, given.group_id)
            tx.record("withdraw_group", given, about=(group,), login=account.login)

    def doubts(self, members: Sequence[Member]) -> dict[int, Text | None]:
        """By the id of each of these who is waiting, why their number cannot be believed."""
        if not (waiting := list(filter(is_waiting, members))):
            return {}
        students = (each for each in self.everyone() if each.role == STUDENT)
        uses = Counter(number_key(each.number) for each in students if not each.is_passed_over)
        return {member.id: self._doubt(member, uses) for member in waiting}

    def _doubt(self, member: Member, uses: Counter[str]) -> Text | None:
        if not member.number:
            return _("Moodle gives no record-book number.")
        if uses[number_key(member.number)] > 1:
            return _("Another user of Moodle has the same number.")
        try:
            self._owner_of(member, member.number)
        except Refusal as refusal:
            return refusal.text
        return None

    def _owner_of(self, member: Member, number: str) -> Enrolled | None:
        """The student who has this number already. It is refused if that may be someone else."""
        student = self.tx.student_by_number(record_book(number), self.course.id)
        if student and (self._holder(student) or not _is_namesake(member.name, student.name)):
            raise Refusal(
                _("The number {number} belongs to {name}.", number=number, name=student.name)
            )
        return student

    def _holder(self, student: Enrolled) -> Member | None:
        return self.tx.first(Member, Member.student_id == student.id)

    def link_the_certain(self, members: Sequence[Member], *, confirmed: bool = False) -> None:
        if self.course.archived or (self.platform.confirms_numbers and not confirmed):
            return
        for id, doubt in self.doubts(members).items():
            if doubt is None:
                member = self.tx.get(Member, id)
                self.link_by_number(member, member.number)

    def link_by_number(self, member: Member, typed: str) -> None:
        if (student := self._owner_of(member, typed)) is None:
            group, number = groups.group_for(self.tx, self.linked, member.group), record_book(typed)
            student = enrol(self.tx, group, number, member.name or number, None)
        self.link(member, student)

    def link(self, member: Member, student: Enrolled) -> None:
        if holder := self._holder(student):
            if holder.role == STUDENT:
                cause = _("{name} is linked to another user of Moodle.", name=student.name)
                raise Refusal(cause)
            self.unlink(holder)
        member.student_id, member.is_passed_over = student.id, False
        self.tx.record("link_student", about=(student,), platform_user=_in_log(member))

    def unlink(self, member: Member) -> None:
        student = self.tx.get(Enrolled, member.student_id)
        self._sign_out(member)
        member.student_id, member.new_group_id, member.is_passed_over = None, None, True
        self.tx.record("unlink_student", about=(student,), platform_user=_in_log(member))


def _in_log(member: Member) -> str:
    return f"{member.name} ({member.user})"


def _roll_of(tx: Transaction, member_id: int) -> tuple[Roll, Member]:
    member = tx.get(Member, member_id)
    return Roll(tx, managed(tx, member.course_id)), member


def link(uow: UnitOfWork, member_id: int, student_id: int | None, number: str) -> Member:
    """Link a member to a student of the course, or else to a new one with this number."""
    with uow.writing(*TEACHERS) as tx:
        roll, member = _roll_of(tx, member_id)
        if member.student_id or member.role != STUDENT:
            raise Refusal(CHANGED_MEANWHILE)
        if student_id:
            if (student := tx.student(student_id)).course_id != member.course_id:
                raise NotFound
            roll.link(member, student)
        elif number.strip():
            roll.link_by_number(member, number)
        else:
            raise Refusal(_("Type the record-book number, or choose a student of the course."))
        return member


def pass_over(uow: UnitOfWork, member_id: int) -> Member:
    """Leave a member without a place on the site, unlinking them if they have one."""
    with uow.writing(*TEACHERS) as tx:
        roll, member = _roll_of(tx, member_id)
        if member.student_id:
            roll.unlink(member)
        member.is_passed_over = True
        return member


def confirm_numbers(uow: UnitOfWork, course_id: int, seen: Sequence[str]) -> None:
    """Accept the numbers that a lecturer has seen, each given as a member's id, a space and it."""
    with uow.writing(*TEACHERS) as tx:
        roll, shown = Roll(tx, managed(tx, course_id)), set(seen)
        same = [each for each in roll.everyone() if f"{each.id} {each.number}" in shown]
        roll.link_the_certain(same, confirmed=True)
