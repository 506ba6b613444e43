import csv
import io
import random
import zipfile
from dataclasses import replace
from decimal import ROUND_HALF_UP
from decimal import Decimal as D

import openpyxl
import pytest

from grader.records import paging
from grader.records.access.rights import Forbidden, NotFound
from grader.records.audit import summary, verification
from grader.records.courses import courses, membership, openings
from grader.records.courses.admission_rule import set_admission
from grader.records.grades import gradebooks, journal, journal_cells, journal_exports
from grader.records.grades.student_records import student_record
from grader.records.notes import notes
from grader.records.regrades import regrading
from grader.records.storage.tables import Note
from grader.records.work import adjustments, appeals, attempts
from grader.support.errors import Refusal
from tests.course import CHAIN_ONLY, QUESTION, SLIP
from tests.helpers import VARIANT_1
from tests.records.random_courses import random_course, renamed
from tests.statements import watching_statements

sqlite_only = pytest.mark.databases("sqlite")


def rows(uow):
    return {row.student.name: row for row in journal.whole_journal(uow, 1).rows}


def open_another(course, group, id):
    chosen = openings.choose_assignment(course.admin, "", renamed(id))
    return openings.open_assignment(course.admin, group, *chosen, openings.Terms()).id


def counted_standings(books):
    """By student and assignment: one with a score if any has, and the present group's if it has."""
    found = {}
    for each in (standing for book in books for standing in book.standings):
        found.setdefault((each.student.id, each.opening.assignment), []).append(each)
    for key, all_of_them in found.items():
        scored = [each for each in all_of_them if each.score is not None] or all_of_them
        present = [each for each in scored if each.group.id == each.student.group_id]
        found[key] = max(present or scored, key=lambda each: each.opening.id)
    return found


def assert_agrees(uow, course_id):
    books = gradebooks.gradebooks(replace(uow, course_id=course_id))
    expected, whole = counted_standings(books), journal.whole_journal(uow, course_id)
    cells = {(row.student.id, id): cell for row in whole.rows for id, cell in row.cells.items()}
    assert cells.keys() == expected.keys()
    assert len({row.student.id for row in whole.rows}) == len(whole.rows)
    appealed = {(book.opening.id, id) for book in books for id in book.appellants}
    with uow.reading(uow.actor.role) as tx:
        with_notes = {note.work_id for note in tx.all(Note) if not note.removed}
    for key, cell in cells.items():
        each = expected[key]
        assert (cell.opening_id, cell.attempts) == (each.opening.id, len(each.submissions))
        assert (cell.score, cell.grade, cell.passed, cell.is_pending) == each.result
        has_note, state = each.work.id in with_notes, each.work.note_state
        marks = {
            "late": each.counted and each.is_late(each.counted),
            "extended": each.opening.due and each.work.due and each.work.due > each.opening.due,
            "pending": each.is_pending,
            "by_hand": each.is_overridden,
            "appeal": (each.opening.id, each.student.id) in appealed,
            "note_waits": has_note and not state,
            "note_returned": state == "returned",
            "note_missing": each.opening.needs_note
            and not (has_note or state or each.score is None),
        }
        assert set(cell.marks) == {mark for mark, holds in marks.items() if holds}
    return whole, books, expected


def meets_the_rule(course, own, open_to):
    scores = [each.score for each in own if each.score is not None]
    mean = (sum(scores) / len(scores)).quantize(D("0.1"), ROUND_HALF_UP) if scores else 0
    passed = {each.opening.assignment for each in own if each.passed}
    is_enough = len(passed) >= course.admission_passes if course.admission_passes else None
    return (open_to <= passed if is_enough is None else is_enough) and mean >= (
        course.admission_mean or 0
    )


def test_the_journal_agrees_with_the_gradebooks_in_random_courses(course, database, monkeypatch):
    monkeypatch.setattr(journal_cells, "STUDENTS_AT_ONCE", 7)
    marks, admissions = set(), set()
    for seed in range(8 if database == "sqlite" else 1):
        id = random_course(course.operator, random.Random(seed), course.teacher.actor.id)
        part = assert_agrees(course.teacher, id)[0]
        whole, books, expected = assert_agrees(course.auditor, id)
        for row in whole.rows:
            own = [each for (who, _id), each in expected.items() if who == row.student.id]
            open_to = {b.opening.assignment for b in books if b.group.id == row.student.group_id}
            if row.student.withdrawn or not open_to:
                assert row.admission is None
            else:
                assert (row.admission == "admitted") == meets_the_rule(whole.course, own, open_to)
            row_marks = {mark for cell in row.cells.values() for mark in cell.marks}
            assert row.admission != "unknown" or row_marks & {"pending", "appeal", "note_waits"}
            marks, admissions = marks | row_marks, admissions | {row.admission}
        by_id = {row.student.id: row for row in whole.rows}
        for row in part.rows:
            true = None if row.has_moved_away else by_id[row.student.id].admission
            assert row.admission == true
        for row in whole.rows[:2]:
            record = student_record(course.auditor, row.student.id)
            assert record.row.cells == row.cells and record.row.admission == row.admission
            assert all(a.standing.result[:3] == a.cell[4:7] for a in record.assigned)
        ordered = journal.journal_page(course.auditor, id, order="assignment:two").journal.rows
        assert {row.student.id: row for row in ordered} == by_id
    present = [each for each in expected.values() if not each.student.withdrawn]
    totals = summary.summary(course.auditor).courses[0].totals
    assert totals.passed == sum(each.passed for each in present)
    assert totals.handed_in == sum(each.score is not None for each in present)
    assert totals.to_mark == sum(each.is_pending for each in expected.values())
    assert summary.find_students(course.auditor, "sample 16")[0].found >= 1
    if database == "sqlite":
        assert marks == set(journal_cells.MARKS) and len(admissions) == 4


@sqlite_only
def test_any_column_sorts_the_whole_course_with_blanks_last(course, monkeypatch):
    monkeypatch.setattr(paging, "PAGE_SIZE", 6)
    monkeypatch.setattr(journal, "MOST_TOTALLED", 6)
    id = random_course(course.operator, random.Random(1), course.teacher.actor.id)

    def cell(row):
        found = row.cells.get("one")
        return (found.grade or 0, found.score) if found and found.score is not None else None

    ranks = {"not_admitted": 0, "unknown": 1, "admitted": 2, None: None}
    keys = {
        "name": lambda row: row.student.name,
        "number": lambda row: int(row.student.record_book),
        "group": lambda row: row.group.name,
        "passed": lambda row: row.passed,
        "mean": lambda row: row.mean,
        "admission": lambda row: ranks[row.admission],
        "assignment:one": cell,
    }
    everyone = journal.whole_journal(course.teacher, id).rows
    assert 6 < len(everyone) <= 18
    for name, key in keys.items():
        values = [value for value in map(key, everyone) if value is not None]
        for sign in ("", "-"):
            pages = [journal.journal_page(course.teacher, id, order=sign + name)]
            for number in range(2, pages[0].page.last + 1):
                pages.append(
                    journal.journal_page(course.teacher, id, None, "", number, sign + name)
                )
            shown = [key(row) for page in pages for row in page.journal.rows]
            blanks = [None] * (len(everyone) - len(values))
            assert shown == sorted(values, reverse=bool(sign)) + blanks, sign + name


@sqlite_only
def test_admission_is_unknown_only_while_what_waits_could_decide_it(course):
    files = regrading.current_files(course.teacher, course.opening, QUESTION)
    regrading.apply(course.teacher, course.opening, files, None)
    words = {"question.answer": "Because."}
    receipt = course.hand_in(VARIANT_1 | words)  # 75, and up to 25 more
    course.hand_in(CHAIN_ONLY | words, course.bob)  # 25, and up to 25 more

    def admissions():
        return [row.admission for row in rows(course.teacher).values()]

    assert admissions() == ["admitted", "not_admitted"]
    set_admission(course.admin, 1, None, 90)
    assert admissions() == ["unknown", "not_admitted"]
    attempts.mark_text(course.teacher, receipt.submission.id, "question.answer", D(40), "")
    assert admissions() == ["not_admitted", "not_admitted"]  # 85
    appeal = appeals.lodge(course.ann, *course.ids(), "Please look again.")
    assert admissions()[0] == "unknown"
    appeals.answer_appeal(course.teacher, appeal.id, "It stands.")
    set_admission(course.admin, 1, 1, 85)
    assert admissions()[0] == "admitted"
    course.terms(needs_note=True)
    assert admissions()[0] == "not_admitted"
    notes.attach(course.ann, *course.ids(), [("note.pdf", b"%PDF-1.4 a note")])
    assert admissions()[0] == "unknown"


@sqlite_only
def test_the_rule_is_logged_and_set_only_by_who_manages_an_active_course(course):
    for uow in (course.teacher, course.auditor, course.ann):  # the teacher has one group of two
        with pytest.raises(Forbidden):
            set_admission(uow, 1, 2, None)
    for passes, mean in ((-1, None), (101, None), (1, 101), (0, None)):
        with pytest.raises(Refusal):
            set_admission(course.admin, 1, passes, mean)
    for _twice in range(2):
        set_admission(course.admin, 1, 2, 70)
    assert course.sql("SELECT count(*) FROM entry WHERE action = 'set_admission'") == [(1,)]
    assert verification.verify(course.auditor).differences == []
    courses.archive_course(course.admin, 1)
    with pytest.raises(Refusal, match="archived"):
        set_admission(course.admin, 1, 3, None)
    assert course.sql("SELECT admission_passes, admission_mean FROM course") == [(2, 70)]


@sqlite_only
def test_a_moved_student_has_one_row_and_each_lecturer_sees_only_their_part(course):
    course.hand_in(CHAIN_ONLY)
    ann, lab = course.ann.actor.id, open_another(course, course.other_group, "lab")
    membership.move_student(course.admin, ann, course.other_group)
    adjustments.override(course.rival, lab, ann, D(80), "defended")

    def seen(uow):
        row = rows(uow)["Ann"]
        return row.group.name, {id: cell.grade for id, cell in row.cells.items()}, row.admission

    assert seen(course.admin) == ("B", {"control-work": 2, "lab": 4}, "admitted")
    assert seen(course.rival) == ("B", {"lab": 4}, "admitted")
    assert seen(course.teacher) == ("A", {"control-work": 2}, None)
    assert list(rows(course.teacher)) == ["Ann", "Bob"] and rows(course.rival)["Ann"].mean == 80
    assert student_record(course.teacher, ann).changes == []
    assert [each.after.grade for each in student_record(course.rival, ann).changes] == [4]
    with pytest.raises(NotFound):
        journal.whole_journal(course.teacher, 1, course.other_group)
    with pytest.raises(NotFound):
        student_record(course.teacher, course.cyd.actor.id)


@sqlite_only
def test_a_students_page_names_only_the_other_courses_that_the_reader_reaches(course):
    later = courses.start_course(course.rival, "Assembly", "2028")
    with course.rival.writing("instructor") as tx:
        group = courses.add_group(tx, later, "C")
    membership.add_student(course.rival, group.id, "0210433", "Ann")

    def others(uow):
        return [each.id for each, _row in student_record(uow, course.ann.actor.id).elsewhere]

    assert (others(course.teacher), others(course.auditor)) == ([], [later.id])


@sqlite_only
def test_the_export_keeps_text_as_text_and_moodle_gets_a_file_for_each_assignment(course):
    course.terms(late_until="2027-01-20", late_penalty=10)
    course.wait(days=6)
    course.hand_in(SLIP, course.bob)
    lab = open_another(course, course.group, "lab")
    adjustments.override(course.teacher, lab, course.ann.actor.id, D(0), "copied")
    membership.rename_student(course.teacher, course.bob.actor.id, "=Bob()")
    membership.withdraw(course.teacher, course.ann.actor.id, "left")
    whole = journal.whole_journal(course.teacher, 1)
    first, second = (str(column.title) for column in whole.columns)
    assert first.endswith("(control-work)") and second.endswith("(lab)")
    sheet = openpyxl.load_workbook(io.BytesIO(journal_exports.file(whole, "xlsx"))).active
    header, bob, ann = sheet.values
    assert header[4:9] == (first, second, "Assignments passed", "Mean score", "Admission")
    assert bob[:9] == ("007165", "=Bob()", "A", None, 4, None, 1, 87.4, "not admitted")
    assert bob[9:] == (87.4, None, f"{first}: late") and sheet["B2"].data_type == "s"
    assert ann[3:] == ("withdrawn", None, 2, 0, 0, None, None, 0, f"{second}: set by hand")
    table = csv.reader(io.StringIO(journal_exports.file(whole, "csv").decode("utf-8-sig")))
    assert list(table)[1][:2] == ["007165", "'=Bob()"]
    archive = zipfile.ZipFile(io.BytesIO(journal_exports.file(whole, "moodle")))
    assert {n: archive.read(n).decode().splitlines()[1:] for n in archive.namelist()} == {
        "control-work.csv": ["007165,'=Bob(),87.4"],
        "lab.csv": ["210433,Ann (withdrawn),0"],
    }


@sqlite_only
def test_the_summary_reads_no_answers_and_more_groups_add_no_query(course):
    course.hand_in()

    def queries():
        made = []
        with watching_statements(made.append):
            summary.summary(course.auditor)
        return made

    before = queries()
    course.open(course.other_group)
    assert len(queries()) == len(before)
    assert any("submission.score" in each for each in before)
    assert not any("submission.answers" in each for each in before)


@sqlite_only
def test_the_command_shows_and_exports_the_journal_and_sets_the_rule(course, grader, tmp_path):
    course.hand_in(SLIP)
    assert "at least 1 assignment passed, and a mean score of at least 98" in (
        grader("course", "admission", 1, "--passes", 1, "--mean", 98).out
    )
    document = grader("journal", "--group", "A", "--json").json
    ann, bob = document["rows"]
    assert document["rule"] == {"passes": 1, "mean": 98}
    assert (ann["mean"], ann["passed"], ann["admission"]) == (97.1, 1, "not_admitted")
    assert (ann["assignments"]["control-work"]["grade"], bob["mean"]) == (5, None)
    assert "97.1" in grader("journal").out
    assert grader("journal", "--out", "a.xlsx").status == 0
    assert openpyxl.load_workbook(tmp_path / "a.xlsx").active["A2"].value == "210433"
    assert grader("journal", "--format", "xlsx").status == 2
    assert grader("journal", "--format", "moodle", "--out", "a.csv").status == 2
    assert grader("journal", "--format", "moodle", "--out", "a.zip").status == 0
    courses.start_course(course.admin, "Assembly", "2028")
    assert "--course" in grader("journal").err
    assert grader("journal", "--course", "Assembly", "--json").json["rows"] == []
