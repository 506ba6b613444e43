"""Marking a stored submission, and showing it exactly as it was marked."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from grader import __version__
from grader.assignments.assignment import Assignment
from grader.assignments.grading import Graded, grade, totalled
from grader.marking.marks import Answer, Mark, Status
from grader.reading.answers import read_answers
from grader.reading.sheet import Entry, Sheet
from grader.records.storage import hashes
from grader.records.storage.tables import EarlierMarks, Submission
from grader.support.caches import BoundedCache
from grader.support.errors import Refusal
from grader.support.resources import PACKAGE
from grader.support.wording import Text, _, current_language

OTHER_EDITION = _(
    "This attempt is marked by the numbers that it was issued with, which are not the present ones."
)
NOT_READ_THEN = _("This answer could not be read when the work was marked.")
# The catalogue is among them because a choice may be answered by its name in either language.
_FINGERPRINTED = (
    "assignments",
    "drawing",
    "engineering",
    "expressions",
    "families",
    "locale",
    "marking",
    "reading",
    "records",
    "support",
)


def fingerprinted_files() -> list[Path]:
    """All the code that reading and marking stored answers depends on."""
    inside = (path for name in _FINGERPRINTED for path in (PACKAGE / name).rglob("*"))
    return sorted([PACKAGE / "__init__.py", *(p for p in inside if p.suffix in (".py", ".po"))])


@cache
def program_version() -> str:
    """The version, and a hash of all the code that a mark depends on."""
    code = b"".join(path.read_bytes().replace(b"\r\n", b"\n") for path in fingerprinted_files())
    return f"{__version__}+{hashes.digest(code)[:12]}"


def unread_fields(marks: Mapping[str, Any]) -> frozenset[str]:
    """The fields that stored marks show as unreadable."""
    return frozenset(id for id, mark in marks.items() if mark[0] == Status.UNREADABLE)


def _read_stored(
    assignment: Assignment, variant: int, typed: list[list[str]], unread: frozenset[str]
) -> tuple[dict[str, Answer], list[Text]]:
    sheet = Sheet(entries=[Entry(field, text) for field, text in typed])
    try:
        answers, warnings = read_answers(sheet, assignment.kinds(variant))
    except Refusal as refusal:
        # Under another variant or key, none of the fields may be left.
        answers, warnings = {}, [refusal.text]
    for id, text in typed:
        if id in unread and (id not in answers or answers[id].value is not None):
            answers[id] = Answer(text, problem=NOT_READ_THEN)
    return answers, warnings


def as_stored(graded: Graded) -> dict[str, list[str | None]]:
    return {
        id: [mark.status.value, f"{mark.credit:f}", mark.mistake.id if mark.mistake else None]
        for id, mark in graded.fields.items()
    }


class Marked(NamedTuple):
    """The automatic marking of some answers by the present code, and the warnings from reading."""

    graded: Graded
    warnings: list[Text]

    def with_manual(self, manual: Mapping[str, Any]) -> tuple[dict[str, Any], str]:
        """The automatic marks in their stored form, and the score with an instructor's added."""
        marks = as_stored(self.graded)
        return marks, str(
            (_with_stored_marks(self.graded, marks, manual) if manual else self.graded).score
        )


def scores(
    graded: Graded,
    marks: Mapping[str, Any],
    earlier: Iterable[EarlierMarks] | None,
    manual: Mapping[str, Any],
) -> tuple[str, str | None]:
    """An attempt's `score` and `unkept_score`, from its stored marks. `graded` has the weights."""
    own = _with_stored_marks(graded, marks, manual).score
    kept = (_with_stored_marks(graded, each["marks"], manual).score for each in earlier or ())
    best = max([own, *kept])
    return str(best), str(own) if own < best else None


# A report is nearly always asked for right after handing in, so the marking is cached for it.
_just_marked = BoundedCache[Marked](100)


def _cache_key(
    assignment: Assignment, variant: int, typed: list[list[str]], unread: frozenset[str]
) -> Hashable:
    return assignment, variant, unread, current_language(), *map(tuple, typed)


def mark_anew(
    assignment: Assignment,
    variant: int,
    typed: list[list[str]],
    unread: frozenset[str] = frozenset(),
) -> Marked:
    """Mark an attempt's stored pairs of field and text by the present code.

    The `unread` fields stay unreadable, even if the program has since learnt their spelling.
    """
    answers, warnings = _read_stored(assignment, variant, typed, unread)
    return Marked(grade(assignment, variant, answers), warnings)


def keep_for_report(marked: Marked, typed: list[list[str]]) -> None:
    graded = marked.graded
    unread = frozenset(id for id, m in graded.fields.items() if m.status is Status.UNREADABLE)
    _just_marked.put(_cache_key(graded.assignment, graded.variant, typed, unread), marked)


def as_marked(assignment: Assignment, submission: Submission) -> tuple[Graded, list[Text]]:
    """An attempt's stored marks with the present code's explanations, and the warnings."""
    sheet = assignment, submission.variant, submission.answers, unread_fields(submission.marks)
    graded, warnings = _just_marked.pop(_cache_key(*sheet)) or mark_anew(*sheet)
    if submission.givens and not assignment.numbers:
        warnings = [*warnings, OTHER_EDITION]
    return _with_stored_marks(graded, submission.marks, submission.manual), warnings


def _with_stored_marks(
    graded: Graded, marks: Mapping[str, Any], manual: Mapping[str, Any]
) -> Graded:
    """Put the stored automatic marks, and an instructor's, in place of the fresh ones."""

    def stored(id: str, mark: Mark) -> Mark:
        status, credit, _mistake = marks.get(id, ("missing", "0", None))
        if status == Status.MANUAL and id in manual:
            credit, comment = Decimal(manual[id][0]), manual[id][1]
            given = Status.CORRECT if credit == 1 else Status.PARTIAL if credit else Status.WRONG
            return replace(mark, status=given, credit=credit, remark=comment)
        if status == mark.status and credit == f"{mark.credit:f}":
            return mark
        if status == mark.status:
            return replace(mark, credit=Decimal(credit))
        return Mark(mark.step, Status(status), Decimal(credit), mark.answer, mark.expected)

    if not manual and marks == as_stored(graded):
        return graded
    tasks = [
        replace(task, marks=tuple(stored(f"{section.id}.{m.step.name}", m) for m in task.marks))
        for section, task in graded.tasks
    ]
    return totalled(graded.assignment, graded.variant, tasks)
