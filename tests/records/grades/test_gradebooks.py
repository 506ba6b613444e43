import csv
import io
import re
from dataclasses import replace
from decimal import Decimal as D

import openpyxl
import pytest

from grader.documents import pages, pdf
from grader.documents.pdf import Printer
from grader.reading.rosters import Roster, Student
from grader.records import json_views
from grader.records.audit import verification
from grader.records.courses import courses, enrolment, membership, openings
from grader.records.grades import gradebooks, group_progress
from grader.records.regrades import regrading
from grader.records.work import adjustments, appeals, attempts
from grader.support.errors import Refusal
from grader.support.wording import language
from tests.course import CHAIN_ONLY, QUESTION, SLIP
from tests.helpers import VARIANT_1, pdf_pages
from tests.records.random_courses import renamed
from tests.statements import watching_statements


@pytest.mark.parametrize(("override", "score"), [(None, "87.4"), (D("55.5"), "55.5")])
def test_report_and_every_export_show_the_same_score(course, override, score):
    course.terms(late_until="2027-01-20", late_penalty=10)
    course.wait(days=6)
    id = course.hand_in(SLIP).submission.id
    if override:
        adjustments.override(course.teacher, *course.ids(), override, "oral defence")
    books = gradebooks.gradebooks(course.teacher)
    report = attempts.report(course.ann, id)
    assert f"<b>{score}</b>" in pages.render("documents/report.html", report.context)
    assert json_views.report(report)["score"] == float(score)
    assert [row["score"] for row in gradebooks.as_json(books)["rows"]] == [float(score), None]
    cells = list(openpyxl.load_workbook(io.BytesIO(gradebooks.table(books, "xlsx"))).active.values)
    assert [(row[0], row[6]) for row in cells[1:]] == [("210433", float(score)), ("007165", None)]
    assert f",{score}," in gradebooks.table(books, "csv").decode()
    (printed,) = pdf_pages(pdf.to_pdf(gradebooks.grade_sheet(books)))
    assert f"210433 1 {score}" in printed and verification.verify(course.auditor).head in printed
    with language("ru"):
        moodle = gradebooks.table(books, "moodle").decode("utf-8-sig")
    assert list(csv.reader(io.StringIO(moodle))) == [
        ["ID number", "Name", "control-work"],
        ["210433", "Ann", score],
    ]


def test_the_gradebook_knows_who_is_waiting_for_the_instructor(course):
    def waiting():
        book = group_progress.progress(course.teacher, course.opening, "waiting", "", 1).book
        return [(standing.student.name, str(standing.outcome)) for standing in book.standings]

    files = regrading.current_files(course.teacher, course.opening, QUESTION)
    regrading.apply(course.teacher, course.opening, files, None)
    (field,) = set(files.kinds(1)) - set(VARIANT_1)
    receipt = course.hand_in(VARIANT_1 | {field: "Because."})
    course.hand_in(CHAIN_ONLY, course.bob)
    assert waiting() == [("Ann", "to mark")]
    attempts.mark_text(course.teacher, receipt.submission.id, field, D(100), "")
    appeals.lodge(course.bob, *course.ids(course.bob), "Please look again.")
    assert waiting() == [("Bob", "not passed")]


@pytest.mark.databases("sqlite")
@pytest.mark.parametrize(
    ("rows", "names"), [(1, [["Ann"], ["Bob"], ["Cyd"]]), (2, [["Ann", "Bob"], ["Cyd"]])]
)
def test_a_grade_sheet_laid_out_in_parts_loses_no_one(course, monkeypatch, rows, names):
    monkeypatch.setattr(gradebooks, "ROWS_PER_DOCUMENT", rows)
    course.open(course.other_group)
    printed = gradebooks.grade_sheet_pdf(gradebooks.gradebooks(course.admin), Printer())
    assert [re.findall("Ann|Bob|Cyd", page) for page in pdf_pages(printed)] == names


def test_more_groups_add_no_query_to_the_home_page_or_to_one_gradebook(course):
    def queries():
        made = []
        with watching_statements(made.append):
            gradebooks.groups(course.teacher)
            group_progress.progress(course.teacher, course.opening, "", "", 1)
        return len(made)

    before = queries()
    students = [Student(str(300 + n), "Dan", f"G{n}") for n in range(3)]
    enrolment.import_roster(course.teacher, Roster(students))
    for student in students:
        course.open(enrolment.group_named(course.teacher, student.group).id)
    assert queries() == before > 0


def lines(books, format):
    return gradebooks.table(books, format).decode("utf-8-sig").splitlines()


@pytest.mark.databases("sqlite")
def test_no_cell_of_the_file_for_moodle_is_blank(course):
    def exported():
        books = gradebooks.gradebooks(course.teacher)
        return lines(books, "moodle"), str(gradebooks.moodle_warning(books) or "")

    chosen = openings.choose_assignment(course.admin, "", renamed("lab"))
    lab = openings.open_assignment(course.admin, course.group, *chosen, openings.Terms()).id
    assert exported() == (["ID number,Name,control-work,lab"], "")
    course.hand_in()
    course.hand_in(CHAIN_ONLY, course.bob)
    both = ["ID number,Name,control-work", "210433,Ann,100", "007165,Bob,33.3"]
    assert exported() == (both, "")
    adjustments.override(course.teacher, lab, course.bob.actor.id, D(0), "copied")
    table, warning = exported()
    assert table == ["ID number,Name,control-work,lab", "007165,Bob,33.3,0"]
    assert "left out (1)" in warning and "Export control-work one at a time" in warning
    course.terms(needs_note=True)  # Ann's 100 gives no grade now
    assert exported() == (table, "")


@pytest.mark.databases("sqlite")
def test_the_exports_label_students_who_have_left(course):
    course.hand_in()
    course.hand_in(CHAIN_ONLY, course.bob)
    membership.withdraw(course.teacher, course.ann.actor.id, "left")
    membership.move_student(course.admin, course.bob.actor.id, course.other_group)
    books = gradebooks.gradebooks(course.teacher)
    labels = [line.split(",")[9] for line in lines(books, "csv")]
    assert labels == ["Enrolment", "withdrawn", "moved to another group"]
    assert "Ann <i>(withdrawn)</i>" in gradebooks.grade_sheet(books)


@pytest.mark.databases("sqlite")
def test_the_rows_of_several_courses_are_told_apart(course):
    course.hand_in()
    later = courses.copy_course(course.admin, 1, "Assembly", "2028", with_students=True)
    course.open(enrolment.group_named(replace(course.admin, course_id=later.id), "A").id)
    books = gradebooks.gradebooks(course.admin)
    assert [line.split(",", 6)[6] for line in lines(books, "csv") if "Ann" in line] == [
        "100,5,passed,Manufacturing engineering",
        ',,not handed in,"Assembly, 2028"',
    ]
    assert "Course: Assembly, 2028" in gradebooks.grade_sheet(books)
    with pytest.raises(Refusal, match="--course"):
        gradebooks.table(books, "moodle")


@pytest.mark.databases("sqlite")
def test_the_command_says_whom_the_file_for_moodle_leaves_out(course, grader):
    chosen = openings.choose_assignment(course.admin, "", renamed("lab"))
    lab = openings.open_assignment(course.admin, course.group, *chosen, openings.Terms()).id
    course.hand_in()
    adjustments.override(course.teacher, lab, course.bob.actor.id, D(70), "defended")
    assert "left out (2)" in grader("gradebook", "--format", "moodle").err
    alone = grader("gradebook", "--format", "moodle", "--assignment", "lab")
    assert (alone.out.splitlines()[1:], alone.err) == (["007165,Bob,70"], "")
