"""Personal sheets: each variant's body is laid out once, and joined to each title page."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

import pikepdf

from grader.assignments.assignment import Assignment
from grader.documents import pages, pdf
from grader.reading.rosters import Student

TITLES_AT_ONCE = 100


@dataclass(frozen=True)
class PersonalSheet:
    student: Student
    variant: int
    title: str
    pages: list[pikepdf.Page]
    sources: tuple[pikepdf.Pdf, ...]  # its pages live only as long as these do

    def pdf(self) -> bytes:
        return pdf.joined_pages(self.pages, self.title)


def personal_sheets(
    assignment: Assignment,
    students: Sequence[Student],
    printer: pdf.Printer,
    institution: str = "",
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Iterator[PersonalSheet]:
    def variant_of(student: Student) -> int:
        return assignment.variant_of(student.record_book, student.pinned)

    variants = sorted(set(map(variant_of, students)))
    batches = [students[i : i + TITLES_AT_ONCE] for i in range(0, len(students), TITLES_AT_ONCE)]
    rendered = printer.pdfs(
        chain(
            (pages.sheet_body(assignment, variant) for variant in variants),
            (pages.title_pages(assignment, batch, institution) for batch in batches),
        )
    )
    bodies: dict[int, pikepdf.Pdf] = {}
    done, total = len(variants), len(variants) + len(students)
    for variant in variants:
        bodies[variant] = pdf.opened(next(rendered))
        progress(len(bodies), total)
    for batch in batches:
        titles = pdf.opened(next(rendered))
        # Strict: a title that ran onto a second page would give the rest others' names.
        for student, page in list(zip(batch, titles.pages, strict=True)):
            body, name = (
                bodies[variant_of(student)],
                f"{assignment.settings.title} — {student.name}",
            )
            yield PersonalSheet(
                student, variant_of(student), name, [page, *body.pages], (titles, body)
            )
            progress(done := done + 1, total)


def merged_pdf(assignment: Assignment, sheets: Sequence[PersonalSheet]) -> bytes:
    everything = (page for sheet in sheets for page in sheet.pages)
    return pdf.joined_pages(everything, str(assignment.settings.title))
