"""A roster to personal PDFs and blank forms."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from grader.assignments.assignment import Assignment
from grader.assignments.personal import numbers_for
from grader.assignments.secret import Secret
from grader.batch.output import FileNames, Progress, quietly, write_file
from grader.documents import pdf
from grader.documents.forms import FORMS
from grader.documents.sheets import merged_pdf, personal_sheets
from grader.documents.spreadsheets import Cell, csv_bytes
from grader.reading.rosters import Student
from grader.reading.submissions import Refused, read_submission
from grader.wording import Text, _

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
    secret: Secret | None = None,
    forms: Sequence[str] = ("xlsx",),
    merged: bool = False,
    institution: str = "",
    jobs: int = 1,
    progress: Progress = quietly,
) -> Issued:
    """Write each student's PDF and forms into `out`, and `index.csv` that lists them."""
    out.mkdir(parents=True, exist_ok=True)
    issued, names, kept = Issued(), FileNames(), []
    index: list[Sequence[Cell]] = [("record_book", "name", "group", "variant", "pdf")]
    orders = ((each, numbers_for(assignment, each.record_book, secret)) for each in students)
    with pdf.printing(jobs) as printer:
        for sheet in personal_sheets(orders, printer, institution):
            student, stem = sheet.student, names.stem(sheet.student)
            path = write_file(out / f"{stem}.pdf", sheet.pdf())
            for suffix in forms:
                _write_form(
                    out / f"{stem}.{suffix}", FORMS[suffix](sheet.assignment, student), issued
                )
            issued.sheets.append(path)
            index.append((*student.identity.values(), sheet.variant, path.name))
            kept += [sheet] if merged else []
            progress(len(issued.sheets), len(students))
    if kept:
        write_file(out / MERGED, merged_pdf(assignment, kept))
    write_file(out / "index.csv", csv_bytes(index, ","))
    return issued


def _write_form(path: Path, form: bytes, issued: Issued) -> None:
    """Issuing again must not wipe a form that was filled in where it lay."""
    if path.exists():
        items = list(read_submission(path.name, path.read_bytes()))
        if not all(isinstance(item, Refused) and item.is_blank_form for item in items):
            note = _("{file} is no longer a blank form, so it was left as it is.", file=path.name)
            issued.warnings.append(note)
            return
    write_file(path, form)
