"""What a checked batch becomes: JSON, a report for each sheet, and a summary table."""

import re
from itertools import tee
from pathlib import Path
from typing import Any

from grader.assignments.settings import Feedback
from grader.batch.checking import Checked, Result
from grader.batch.output import FileNames, Progress, quietly, write_file
from grader.documents.notation import flat
from grader.engineering.rounding import to_places
from grader.marking.marks import Mark
from grader.reading.tables import at
from grader.wording import Text, _


def as_json(checked: Checked, *, reveal: bool = False) -> dict[str, Any]:
    return {
        "results": [_result(result, reveal) for result in checked.results],
        "errors": [{"file": error.file, "message": str(error.message)} for error in checked.errors],
        "missing": [student.identity for student in checked.missing],
        "repeated": checked.repeated,
        "unknown": checked.unknown,
    }


def cautions(result: Result) -> list[Text]:
    """All that an instructor should know before trusting this score."""
    notes = (at(section.title, note) for section, t in result.graded.tasks for note in t.notes)
    return [*result.warnings, *result.remarks, *notes]


def _result(result: Result, reveal: bool) -> dict[str, Any]:
    graded, student = result.graded, result.student
    return {
        "file": result.file,
        "record_book": student.record_book,
        "name": student.name or None,
        "group": student.group or None,
        "assignment": graded.assignment.id,
        "variant": graded.variant,
        "individual": bool(graded.assignment.numbers),
        "score": float(graded.score),
        "passed": graded.passed,
        "grade": graded.grade,
        "warnings": [str(each) for each in cautions(result)],
        "tasks": {
            section.id: {"score": float(marks.percent), "fits_variant": marks.fits_variant}
            for section, marks in graded.tasks
        },
        "fields": {id: field_json(mark, reveal) for id, mark in graded.fields.items()},
    }


def field_json(mark: Mark, reveal: bool) -> dict[str, Any]:
    credit = to_places(mark.credit, 4)
    problem = mark.answer.problem if mark.answer else None
    entry = {
        "status": mark.status.value,
        "credit": int(credit) if credit in (0, 1) else float(credit),
        "submitted": mark.answer.typed if mark.answer else None,
        "mistake": mark.mistake.id if mark.mistake else None,
        "message": str(mark.remark or problem or flat(mark.comment)) or None,
    }
    if reveal and mark.expected is not None:
        entry["expected"] = mark.step.kind.stored(mark.expected)
    return entry


def write_reports(
    checked: Checked,
    out: Path,
    *,
    feedback: Feedback | None = None,
    reveal: bool = False,
    jobs: int = 1,
    progress: Progress = quietly,
) -> None:
    """Write `summary.xlsx`, `summary.csv`, and each sheet's report as HTML and PDF."""
    from grader.documents import pages, pdf

    _write_summary(checked, out)
    html, to_render = tee(
        pages.report(
            result.graded,
            result.student,
            re.split(r"[/\\]", result.file)[-1],
            result.warnings,
            feedback=feedback,
            reveal=reveal,
        )
        for result in checked.results
    )
    names, total = FileNames(), len(checked.results)
    with pdf.printing(min(jobs, total)) as printer:
        rendered = printer.pdfs(to_render)
        for done, (result, page) in enumerate(zip(checked.results, html, strict=True), start=1):
            stem = f"{names.stem(result.student)}_report"
            write_file(out / f"{stem}.html", page.encode(errors="replace"))
            write_file(out / f"{stem}.pdf", next(rendered))
            progress(done, total)


def _write_summary(checked: Checked, out: Path) -> None:
    from grader.documents.spreadsheets import Cell, Grid, csv_bytes, xlsx_bytes

    titles = {str(s.title): None for result in checked.results for s, _marks in result.graded.tasks}
    before = _("Record-book number"), _("Student"), _("Group"), _("Variant")
    header = [*map(str, (*before, _("Score"), _("Grade"), _("Outcome"))), *titles]
    header += [str(_("File")), str(_("Notes"))]
    rows: list[list[Cell]] = []
    for result in checked.results:
        graded = result.graded
        shares = {str(section.title): marks.percent for section, marks in graded.tasks}
        outcome = str(_("passed") if graded.passed else _("not passed"))
        notes = " ".join(map(str, cautions(result)))
        rows.append([*result.student.identity.values(), graded.variant, graded.score, graded.grade])
        rows[-1] += [outcome, *map(shares.get, titles), result.file, notes]
    # No sheet is no score: a zero here would pass for a marked work.
    unmarked: list[Cell] = [None, None, None]
    gap: list[Cell] = [None] * len(titles)
    for student in checked.missing:
        rows.append(
            [*student.identity.values(), *unmarked, str(_("not handed in")), *gap, None, None]
        )
    for error in checked.errors:
        refused = str(_("file refused"))
        rows.append([*unmarked, *unmarked, refused, *gap, error.file, str(error.message)])
    write_file(out / "summary.xlsx", xlsx_bytes([Grid(str(_("Summary")), header, rows)]))
    write_file(out / "summary.csv", csv_bytes([header, *rows]))
