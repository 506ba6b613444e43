"""A roster's import and a regrade hold the write lock only to write, and miss nothing by that."""

from contextlib import contextmanager

import pytest

from grader.reading.rosters import Roster, Student
from grader.records.access.rights import Actor
from grader.records.access.unit_of_work import UnitOfWork
from grader.records.audit import verification
from grader.records.courses import courses, enrolment
from grader.records.regrades import regrading
from grader.records.work import adjustments, long_actions, marks
from grader.records.work.consequences import reviewing
from grader.support.errors import Refusal
from tests.course import CHAIN_ONLY, CORRECTED, SLIP
from tests.statements import watching_statements

# The correction costs 4 of the 13 points of one task in three.
RIGHT_THEN = round(100 - 100 * 4 / 39, 1)
ANN_AND_BOB = [Student("210433", "Ann"), Student("007165", "Bob")]


def crowd(count, first=300001):
    return [Student(str(first + 100 * n), f"Student {n}") for n in range(count)]  # variant 1


def enrolled(course, count):
    enrolment.import_roster(course.admin, Roster(crowd(count)), "A")
    ids = course.sql("SELECT id FROM enrolled WHERE name LIKE 'Student%' ORDER BY id")
    return [UnitOfWork(course.store, Actor("student", "", id)) for (id,) in ids]


def regrade(course):
    files = regrading.current_files(course.admin, course.opening, CORRECTED)
    return regrading.apply(course.admin, course.opening, files, None, "a misprint")


def scores(course):
    return [float(s) for (s,) in course.sql("SELECT score FROM submission ORDER BY id")]


@contextmanager
def under_the_lock(course, monkeypatch):
    """Lists the statements and the markings that happen while the write lock is held."""
    done, mark = [], marks.mark_anew

    def note(what):
        if course.store._one_writer.locked():
            done.append(what)

    monkeypatch.setattr(marks, "mark_anew", lambda *a: note("marking") or mark(*a))
    with watching_statements(note):
        yield done


def meanwhile(monkeypatch, course, *events):
    """Let one of the events happen after each working-out that leaves the lock free."""
    waiting, work_out = list(events), long_actions.LongAction._worked_out

    def worked_out(*arguments):
        outcome = work_out(*arguments)
        if waiting and not course.store._one_writer.locked():
            waiting.pop(0)()
        return outcome

    monkeypatch.setattr(long_actions.LongAction, "_worked_out", worked_out)
    return waiting


def assert_sound(course):
    assert verification.verify(course.auditor).differences == []


@pytest.mark.databases("sqlite")
def test_under_the_lock_an_import_takes_a_statement_for_hundreds_of_students(course, monkeypatch):
    with under_the_lock(course, monkeypatch) as done:
        enrolment.import_roster(course.teacher, Roster(crowd(600)), "C")
    assert 0 < len(done) < 20
    assert course.sql("SELECT count(*) FROM entry WHERE action = 'enrol'") == [(603,)]
    assert_sound(course)


def test_a_preview_takes_no_lock_and_a_move_or_a_regrade_only_writes(course, monkeypatch):
    for student in enrolled(course, 8):
        course.hand_in(student=student)
    course.open(course.other_group, rules=1)  # so that a move marks each attempt again
    with under_the_lock(course, monkeypatch) as done:
        enrolment.review_import(course.admin, Roster(crowd(8)), "B", apply=False)
        assert done == []
        for action in (regrade, lambda c: enrolment.import_roster(c.admin, Roster(crowd(8)), "B")):
            action(course)
            assert 0 < len(done) < 20 and "marking" not in done
            done.clear()
    assert scores(course) == [RIGHT_THEN] * 8
    assert course.sql("SELECT DISTINCT opening_id FROM work") == [(2,)]
    assert_sound(course)


def test_a_regrade_takes_in_what_is_handed_in_meanwhile(course, monkeypatch):
    course.hand_in(CHAIN_ONLY)
    many = enrolled(course, 7)

    def rush():
        assert set(scores(course)) == {33.3, 100}  # nothing of the regrade shows yet
        for student in many:
            course.hand_in(student=student)

    events = course.hand_in, rush, lambda: course.hand_in(student=course.bob)
    waiting = meanwhile(monkeypatch, course, *events)
    with under_the_lock(course, monkeypatch) as done:
        result = regrade(course)
    assert waiting == [] and done.count("marking") == 1  # Bob's, who came at the last moment
    assert scores(course) == [33.3] + [RIGHT_THEN] * 9
    names = ["Ann", "Bob", *(f"Student {n}" for n in range(7))]
    assert [each.standing.student.name for each in result.changes] == names
    told = course.sql("SELECT student_id, reason FROM gradenotice")
    assert len(set(told)) == len(told) == 9 and told[0][1] == "a misprint"
    logged = "SELECT action, count(*) FROM entry WHERE reason = 'a misprint' GROUP BY 1 ORDER BY 1"
    assert course.sql(logged) == [("change_files", 1), ("regrade", 10)]
    assert_sound(course)


def test_work_handed_in_during_an_import_moves_with_its_student(course, monkeypatch):
    new = course.open(course.other_group).id
    meanwhile(monkeypatch, course, course.hand_in, lambda: course.hand_in(SLIP, course.bob))
    enrolment.import_roster(course.admin, Roster([*ANN_AND_BOB, *crowd(2)]), "B")
    assert course.sql("SELECT opening_id FROM work") == [(new,), (new,)]
    assert course.sql("SELECT count(*) FROM entry WHERE action = 'update_student'") == [(2,)]
    assert_sound(course)


def test_an_import_starts_over_when_the_lists_change_and_always_ends(course, monkeypatch):
    def add(student):
        def action():
            with reviewing(course.rival) as review:
                enrolment.import_roster(review.uow, Roster([student]), "B")

        return action

    others = crowd(20, first=900001)
    waiting = meanwhile(monkeypatch, course, *map(add, [crowd(1)[0], *others]))
    plan = enrolment.import_roster(course.teacher, Roster(crowd(3)), "C")
    assert waiting and plan.count("new") == 2 and "another instructor" in str(plan.errors[0])
    add(others[-1])()  # the ids go on from the last
    assert_sound(course)


@pytest.mark.databases("sqlite")
def test_a_grade_that_appears_after_the_preview_stops_the_import(course, monkeypatch):
    roster = Roster(ANN_AND_BOB)
    course.open(course.other_group, due="2027-01-01 18:00", late_until="2027-02-01")
    course.terms(due="2027-01-01 18:00", late_until="2027-02-01", late_penalty=50)
    seen = enrolment.review_import(course.admin, roster, "B", apply=False)[1].consequences.digest
    meanwhile(monkeypatch, course, lambda: None, course.hand_in)
    _plan, review = enrolment.review_import(course.admin, roster, "B", seen=seen)
    (change,) = review.consequences.grades
    assert (change.before.score, change.after.score, review.is_applied) == (50, 100, False)
    assert course.standing().is_member


@pytest.mark.databases("sqlite")
def test_a_preview_finds_what_the_import_itself_would(course):
    """Ann's extension goes with her, to a group that sees the solution or to a new one."""
    course.hand_in(SLIP)
    course.open(course.other_group, due="2027-01-15 18:00", reveal="now")
    adjustments.extend(course.teacher, *course.ids(), "2027-03-01", 0, "ill")
    course.wait(days=10)
    for group in "BC":
        with reviewing(course.admin, apply=False) as direct:
            enrolment.import_roster(direct.uow, Roster(ANN_AND_BOB), group)
        ahead = enrolment.review_import(course.admin, Roster(ANN_AND_BOB), group, apply=False)[1]
        assert ahead.consequences == direct.consequences
        assert bool(ahead.consequences.shown) == (group == "B")


@pytest.mark.databases("sqlite")
def test_nothing_is_written_into_a_course_that_was_archived_meanwhile(course, monkeypatch):
    course.hand_in()
    meanwhile(monkeypatch, course, lambda: None, lambda: courses.archive_course(course.admin, 1))
    with pytest.raises(Refusal, match="archived"):
        regrade(course)
    assert scores(course) == [100]
