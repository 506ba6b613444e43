"""Personal sheets: each variant's body is laid out once, and joined to each title page."""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import pikepdf

from grader.assignments.assignment import Assignment
from grader.documents import pages, pdf
from grader.reading.rosters import Student

TITLES_AT_ONCE = 100
Order = tuple[Student, Assignment]  # the assignment has this student's numbers


@dataclass(frozen=True)
class PersonalSheet:
    student: Student
    assignment: Assignment
    pages: list[pikepdf.Page]
    sources: tuple[pikepdf.Pdf, ...]  # its pages live only as long as these do

    @property
    def variant(self) -> int:
        return _body_of((self.student, self.assignment))[0]

    def pdf(self) -> bytes:
        title = f"{self.assignment.settings.title} — {self.student.name}"
        return pdf.joined_pages(self.pages, title)


def _body_of(order: Order) -> tuple[int, str]:
    student, own = order
    return own.variant_of(student.record_book, student.pinned), own.fingerprint


def personal_sheets(
    orders: Iterable[Order],
    printer: pdf.Printer,
    institution: str = "",
) -> Iterator[PersonalSheet]:
    waiting, started = iter(orders), deque[list[Order]]()

    def documents() -> Iterator[str]:
        seen = set()
        while batch := list(islice(waiting, TITLES_AT_ONCE)):
            started.append(batch)
            yield pages.title_pages(batch[0][1], [student for student, _own in batch], institution)
            for order in batch:
                if (body := _body_of(order)) not in seen:
                    seen |= set() if order[1].numbers else {body}
                    yield pages.sheet_body(order[1], body[0])

    rendered, shared = printer.pdfs(documents()), dict[object, pikepdf.Pdf]()
    for data in rendered:
        titles = pdf.opened(data)
        # Strict: a title that ran onto a second page would give the rest others' names.
        for order, page in list(zip(started.popleft(), titles.pages, strict=True)):
            if (body := shared.get(_body_of(order))) is None:
                body = pdf.opened(next(rendered))
                shared |= {} if order[1].numbers else {_body_of(order): body}
            yield PersonalSheet(*order, [page, *body.pages], (titles, body))


def merged_pdf(assignment: Assignment, sheets: Sequence[PersonalSheet]) -> bytes:
    everything = (page for sheet in sheets for page in sheet.pages)
    return pdf.joined_pages(everything, str(assignment.settings.title))
