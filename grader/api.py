"""The documented Python interface; docs/python-api.md describes it.

Text comes out in Russian, or in English inside `with language("en"):`. Bad input raises `Refusal`.
"""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from grader.assignments import record_books
from grader.assignments.folders import DEFAULT, variant_for
from grader.assignments.loading import load_assignment, load_task
from grader.batch import checking, issuing, keys, reporting
from grader.errors import Refusal
from grader.reading.rosters import roster_from
from grader.wording import joined, language

__all__ = ["Refusal", "check", "issue", "key", "language", "solve", "variant"]


def variant(record_book: str, assignment: str | Path = DEFAULT) -> int:
    return variant_for(record_book, assignment)


def key(record_book: str, assignment: str | Path = DEFAULT) -> dict[str, Any]:
    """The reference answers, as `grader key --json` prints them."""
    return keys.key_sheet(load_assignment(assignment), record_books.record_book(record_book))


def solve(task_file: str | Path) -> Mapping[str, Any]:
    """The answers to a task file, by step name."""
    return load_task(Path(task_file)).tasks[1].stored_key()


def issue(
    roster: str | Path,
    out: str | Path,
    assignment: str | Path = DEFAULT,
    forms: Sequence[str] = ("xlsx",),
) -> list[Path]:
    """Write sheets and forms, and return the PDFs. A roster with a bad row is refused whole."""
    listed = roster_from(Path(roster))
    if listed.errors:
        raise Refusal(joined(listed.errors, "\n"))
    return issuing.issue(
        load_assignment(assignment), listed.students, Path(out), forms=forms
    ).sheets


def check(
    files: str | Path | Iterable[str | Path],
    assignment: str | Path | None = None,
    out: str | Path | None = None,
) -> dict[str, Any]:
    """Mark files or folders, as `grader check --json` does; with `out`, write reports there."""
    paths = [Path(files)] if isinstance(files, str | Path) else [Path(file) for file in files]
    checked = checking.check(
        paths,
        assignment=load_assignment(assignment) if assignment else None,
        skip=[Path(out)] if out else [],
    )
    if out:
        reporting.write_reports(checked, Path(out))
    return reporting.as_json(checked)
