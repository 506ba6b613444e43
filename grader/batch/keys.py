"""Reference answers and worked solutions, as JSON and as files."""

import json
from collections.abc import Iterable
from itertools import chain
from pathlib import Path
from typing import Any

from grader.assignments.assignment import Assignment, Section
from grader.batch.output import Progress, quietly, write_file
from grader.documents import pages, pdf
from grader.documents.key_tables import key_of_task, sample_number, whole_key
from grader.documents.spreadsheets import Grid, table_bytes
from grader.errors import Refusal
from grader.wording import _


def key_sheet(assignment: Assignment, record_book: str) -> dict[str, Any]:
    """A student's reference answers, as a submission that scores 100."""
    variant = assignment.variant_of(record_book)
    return {
        "record_book": record_book,
        "assignment": assignment.id,
        "variant": variant,
        "answers": assignment.key(variant),
    }


def key_document(assignment: Assignment, record_book: str | None) -> Any:
    """One student's sheet, or without a number a list of every variant's."""
    if record_book:
        return key_sheet(assignment, record_book)
    return [key_sheet(assignment, sample_number(variant)) for variant in assignment.variants]


def write_key(
    assignment: Assignment,
    record_book: str | None,
    out: Path,
    *,
    jobs: int = 1,
    progress: Progress = quietly,
) -> None:
    """A PDF holds worked solutions, after the key tables if it is for all variants."""
    variants = [assignment.variant_of(record_book)] if record_book else list(assignment.variants)
    suffix = out.suffix.lower()
    if suffix == ".pdf":
        title = assignment.settings.title
        tables = [key_of_task(section) for section in assignment.sections]
        front = [] if record_book else [pages.key_table(assignment, tables)]
        solutions = (pages.solution(title, assignment.sections, n) for n in variants)
        total = len(front) + len(variants)
        data = _one_pdf(chain(front, solutions), total, str(title), jobs, progress)
    elif suffix == ".json":
        data = json.dumps(key_document(assignment, record_book), ensure_ascii=False).encode()
    elif suffix in (".xlsx", ".csv"):
        key = whole_key(assignment)
        key = Grid(key.title, key.header, [key.rows[variant - 1] for variant in variants])
        data = table_bytes(key, suffix[1:])
    else:
        raise Refusal(_("The file's name must end in .pdf, .xlsx, .csv or .json."))
    write_file(out, data)


def write_solution(section: Section, out: Path) -> None:
    """The worked solution of a task given ad hoc, as a PDF."""
    write_file(out, pdf.to_pdf(pages.solution("", [section], 1)))


def _one_pdf(html: Iterable[str], total: int, title: str, jobs: int, progress: Progress) -> bytes:
    parts = []
    with pdf.printing(min(jobs, total)) as printer:
        for part in printer.pdfs(html):
            parts.append(pdf.opened(part))
            progress(len(parts), total)
    return pdf.joined_pages((page for part in parts for page in part.pages), title)
