"""A roster to personal PDFs and blank forms.

Each variant's body is laid out once and the title pages in batches; a sheet joins the two.
"""

from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path

import pikepdf

from grader.assignments.assignment import Assignment
from grader.batch.output import FileNames, Progress, quietly, write_file
from grader.documents import pages, pdf
from grader.documents.forms import FORMS
from grader.documents.spreadsheets import Cell, csv_bytes
from grader.reading.rosters import Student
from grader.reading.submissions import Refused, read_submission
from grader.wording import Text, _

TITLES_AT_ONCE = 100
MERGED = "all-sheets.pdf"


@dataclass
class Issued:
    sheets: list[Path] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)


def issue(
    assignment: Assignment,
    students: Sequence[Student],
    out: Path,
    *,
    forms: Sequence[str] = ("xlsx",),
    merged: bool = False,
    institution: str = "",
    jobs: int = 1,
    progress: Progress = quietly,
) -> Issued:
    """Write each student's PDF and forms into `out`, and `index.csv` that lists them."""
    out.mkdir(parents=True, exist_ok=True)
    variants = sorted({assignment.variant_of(student.record_book) for student in students})
    batches = [students[i : i + TITLES_AT_ONCE] for i in range(0, len(students), TITLES_AT_ONCE)]
    html = chain(
        (pages.sheet_body(assignment, variant) for variant in variants),
        (pages.title_pages(assignment, batch, institution) for batch in batches),
    )
    issued, names, total = Issued(), FileNames(), len(variants) + len(students)
    index: list[Sequence[Cell]] = [("record_book", "name", "group", "variant", "pdf")]
    bodies: dict[int, pikepdf.Pdf] = {}
    kept: list[tuple[pikepdf.Pdf, list[pikepdf.Page]]] = []
    with closing(pdf.to_pdfs(html, jobs)) as rendered:
        for variant in variants:
            bodies[variant] = pdf.opened(next(rendered))
            progress(len(bodies), total)
        for student, titles, title in _titles(batches, rendered):
            variant, stem = assignment.variant_of(student.record_book), names.stem(student)
            sheet = [title, *bodies[variant].pages]
            name = f"{assignment.settings.title} — {student.name}"
            path = write_file(out / f"{stem}.pdf", pdf.joined_pages(sheet, name))
            for suffix in forms:
                _write_form(out / f"{stem}.{suffix}", FORMS[suffix](assignment, student), issued)
            issued.sheets.append(path)
            index.append((student.record_book, student.name, student.group, variant, path.name))
            kept += [(titles, sheet)] if merged else []
            progress(len(variants) + len(issued.sheets), total)
    if kept:
        everything = (page for _titles, sheet in kept for page in sheet)
        write_file(out / MERGED, pdf.joined_pages(everything, str(assignment.settings.title)))
    write_file(out / "index.csv", csv_bytes(index, ","))
    return issued


def _titles(
    batches: Sequence[Sequence[Student]], rendered: Iterator[bytes]
) -> Iterator[tuple[Student, pikepdf.Pdf, pikepdf.Page]]:
    for batch in batches:
        titles = pdf.opened(next(rendered))
        # Strict: a title that ran onto a second page would give the rest others' names.
        for student, page in list(zip(batch, titles.pages, strict=True)):
            yield student, titles, page


def _write_form(path: Path, form: bytes, issued: Issued) -> None:
    """Issuing again must not wipe a form that was filled in where it lay."""
    if path.exists():
        items = list(read_submission(path.name, path.read_bytes()))
        if not all(isinstance(item, Refused) and item.is_blank_form for item in items):
            note = _("{file} is no longer a blank form, so it was left as it is.", file=path.name)
            issued.warnings.append(note)
            return
    write_file(path, form)
