"""Groups and their grades, as rows and as files."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from sqlmodel import col

from grader.assignments.assignment import Assignment
from grader.documents import pages
from grader.documents.spreadsheets import Cell, Grid, csv_bytes, table_bytes
from grader.records import chain, clock
from grader.records.cases import Case, by_name, cases_in, is_revealed
from grader.records.correspondence import appealing
from grader.records.desk import STAFF, Desk
from grader.records.snapshots import snapshot
from grader.records.tables import Enrolled, Opening, StudyGroup
from grader.wording import _, language

FORMATS = ("json", "csv", "xlsx", "pdf", "moodle")


@dataclass(frozen=True)
class Gradebook:
    opening: Opening
    group: StudyGroup
    assignment: Assignment
    cases: list[Case]
    appealing: set[int]
    revealed: bool
    head: str  # of the log, read in the same transaction as the grades


@dataclass(frozen=True)
class GroupView:
    group: StudyGroup
    students: list[Enrolled]
    openings: list[tuple[Opening, Assignment, int]]  # with the number of appeals waiting


def groups(desk: Desk, group_id: int | None = None) -> list[GroupView]:
    with desk.reading(*STAFF) as tx:
        return [
            GroupView(
                group,
                sorted(
                    tx.all(Enrolled, Enrolled.group_id == group.id, ~col(Enrolled.withdrawn)),
                    key=by_name,
                ),
                [
                    (opening, snapshot(tx, opening.snapshot), len(appealing(tx, opening.id)))
                    for opening in tx.all(Opening, Opening.group_id == group.id)
                ],
            )
            for group in (tx.groups() if group_id is None else [tx.group(group_id)])
        ]


def gradebooks(
    desk: Desk, *, group_id: int | None = None, opening_id: int | None = None
) -> list[Gradebook]:
    """One for each opening that the actor may reach, or for those asked for."""
    with desk.reading(*STAFF) as tx:
        if opening_id is not None:
            openings = [tx.opening(opening_id)]
        else:
            within = tx.groups() if group_id is None else [tx.group(group_id)]
            openings = [
                o for group in within for o in tx.all(Opening, Opening.group_id == group.id)
            ]
        last = tx.last_entry()
        return [
            Gradebook(
                opening,
                tx.get(StudyGroup, opening.group_id),
                snapshot(tx, opening.snapshot),
                cases_in(tx, opening),
                appealing(tx, opening.id),
                is_revealed(tx, opening),
                chain.head(last) if last else "",
            )
            for opening in openings
        ]


def row(case: Case) -> dict[str, Any]:
    return case.person.identity | {
        "assignment": case.opening.assignment,
        "variant": case.variant,
        "attempts": len(case.submissions),
        "score": None if case.score is None else float(case.score),
        "passed": case.passed,
        "grade": case.grade,
        "overridden": case.work.override is not None,
        "opening_id": case.opening.id,
        "student_id": case.student.id,
    }


def as_json(books: Sequence[Gradebook]) -> dict[str, Any]:
    rows = [row(case) for book in books for case in book.cases]
    return {"rows": rows, "head": books[0].head if books else None}


def grid(books: Sequence[Gradebook]) -> Grid:
    who = _("Record-book number"), _("Student"), _("Group"), _("Assignment"), _("Variant")
    header = *who, _("Attempts"), _("Score"), _("Grade"), _("Outcome")
    rows: list[Sequence[Cell]] = []
    for case in (case for book in books for case in book.cases):
        work = case.opening.assignment, case.variant, len(case.submissions)
        result = case.score, case.grade, str(case.outcome)
        rows.append([*case.person.identity.values(), *work, *result])
    return Grid(str(_("Gradebook")), [str(name) for name in header], rows)


def _moodle(books: Sequence[Gradebook]) -> bytes:
    """A row for each student and a column for each assignment. No grade is a blank."""
    columns = list(dict.fromkeys(book.opening.assignment for book in books))
    students: dict[int, list[Cell]] = {}
    for case in (case for book in books for case in book.cases):
        blank: list[Cell] = [case.student.record_book, case.student.name, *[None] * len(columns)]
        cells, column = (
            students.setdefault(case.student.id, blank),
            columns.index(case.opening.assignment),
        )
        cells[2 + column] = cells[2 + column] if case.score is None else case.score
    with language("en"):
        return csv_bytes([["ID number", "Name", *columns], *students.values()])


def table(books: Sequence[Gradebook], format: str) -> bytes:
    """`csv`, `xlsx` or `moodle`."""
    if format == "moodle":
        return _moodle(books)
    return table_bytes(grid(books), format)


def grade_sheet(books: Sequence[Gradebook]) -> str:
    """The HTML of the sheet to print and sign."""
    context = {"books": books, "now": clock.now(), "shown": clock.shown}
    return pages.render("documents/grade-sheet.html", context)
