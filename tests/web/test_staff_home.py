import pytest

from grader.reading.rosters import Roster, Student
from grader.records.access import accounts
from grader.records.courses import courses, enrolment, membership
from grader.records.courses.agenda import agenda
from grader.records.notes import notes
from grader.records.regrades import regrading
from grader.records.work import appeals
from tests.course import CHAIN_ONLY, CORRECTED, PASSWORD, QUESTION
from tests.records.helpers import previewed_regrade
from tests.statements import watching_statements
from tests.web.page_text import words

sqlite = pytest.mark.databases("sqlite")


def test_home_counts_what_waits_in_ones_own_groups(course, visitor):
    course.start_under_rules_1(QUESTION)  # `rival` now has Ann, Bob and Cyd
    for answer in ("Because.", "Since."):
        course.hand_in(CHAIN_ONLY | {"question.answer": answer})
    notes.attach(course.ann, *course.ids(), [("a.pdf", b"%PDF-1"), ("b.pdf", b"%PDF-2")])
    appeals.lodge(course.ann, *course.ids(), "why?")
    membership.withdraw(course.admin, course.cyd.actor.id, "left")
    enrolment.import_roster(course.admin, Roster([Student("210999", "Dee")]), "B")
    page = visitor("rival").get("/")
    for expected in (
        "1 Appeals to answer",
        "1 Calculation notes to review",
        "1 Written answers to mark",
        "1 Students without an access code",
        "Still under the earlier marking rules",
        "B 1 / 3 Not handed in: Bob , Dee",
    ):
        assert expected in words(page)
    assert 'href="/review?opening=2"' in page.text and 'href="/openings/2?waiting=1"' in page.text
    assert "Nothing is waiting" in words(other := visitor("teacher").get("/"))
    assert "Bob" not in other.text
    assert "Appeals to answer" not in words(visitor("auditor").get("/"))
    for change in ("UPDATE note SET removed = true", "UPDATE work SET note_state = 'returned'"):
        course.sql("UPDATE note SET removed = NULL", change)
        assert "notes" not in agenda(course.teacher).waiting


@sqlite
def test_a_passed_deadline_stays_for_a_week_and_only_while_someone_has_missed_it(course):
    course.hand_in()
    course.wait(days=6)
    assert [each.name for each in agenda(course.teacher).missing[course.opening]] == ["Bob"]
    course.wait(days=7)
    assert agenda(course.teacher).deadlines == []
    course.wait(days=-7)
    membership.withdraw(course.teacher, course.bob.actor.id, "left")
    assert agenda(course.teacher).deadlines == []


@sqlite
def test_a_held_solution_waits_until_its_course_is_archived(course, visitor):
    course.terms(due="2026-01-15")
    teacher = visitor("teacher")
    assert "Closed by a change of dates" in words(teacher.get("/"))
    courses.archive_course(course.admin, 1)
    assert "Nothing is waiting" in words(teacher.get("/?course=1"))


def test_a_colleagues_correction_is_offered_until_it_is_taken_or_undone(course):
    theirs = course.open(course.other_group).id
    original = regrading.current_files(course.teacher, course.opening, {}).files
    previewed_regrade(course, CORRECTED)[1]()
    assert list(agenda(course.rival).waiting) == ["corrected"]
    assert agenda(course.teacher).waiting == {}
    regrading.confirm(
        course.rival, theirs, regrading.propose(course.rival, theirs, CORRECTED)[1], ""
    )
    assert agenda(course.rival).waiting == {}
    previewed_regrade(course, original)[1]()
    assert agenda(course.teacher).waiting == {}, "going back was their own choice"


@sqlite
def test_a_new_instructor_is_led_through_the_first_steps(course, visitor):
    courses.set_staff(course.admin, 1, [course.teacher.actor.id])
    accounts.add_user(course.admin, "new", "instructor", PASSWORD)
    new = visitor("new")
    assert "1 Create your course" in words(new.get("/"))
    url = new.post("/courses", {"subject": "Assembly", "term": "2027"}).headers["location"]
    home = new.get("/")
    assert "1 Create your course" not in words(home) and f'href="{url}/students"' in home.text
    assert "no groups yet" in words(new.get(url)) and "no groups yet" in words(
        new.get(url + "/open")
    )
    assert "not in the course" in words(new.get(url + "/preview"))


@sqlite
def test_more_groups_take_no_more_queries(course, visitor):
    admin, statements = visitor("admin"), []

    def queries():
        statements.clear()
        with watching_statements(statements.append):
            assert all(admin.get(url).is_success for url in ("/", "/courses", "/courses/1"))
        return len(statements)

    few = queries()
    students = [Student(f"3000{n:02}", f"Student {n}", f"G{n:02}") for n in range(14)]
    enrolment.import_roster(course.admin, Roster(students), "")
    form = {"assignment": "control-work", "group": list(range(3, 17)), "due": "2027-01-15 18:00"}
    assert admin.post("/courses/1/open", form).status_code == 303
    assert queries() == few
    assert "Show all the groups (15)" in words(admin.get("/courses/1"))
    assert "G13" in words(admin.get("/courses/1?assignment=control-work"))
