"""Marking a stored submission, and showing it exactly as it was marked."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from functools import cache
from typing import Any

from grader import __version__
from grader.assignments.assignment import Assignment
from grader.assignments.grading import Graded, grade, totalled
from grader.errors import Refusal
from grader.marking.marks import Answer, Mark, Status
from grader.reading.answers import read_answers
from grader.reading.sheet import Entry, Sheet
from grader.records import chain
from grader.records.tables import Submission
from grader.resources import PACKAGE
from grader.wording import Text


@cache
def program() -> str:
    """The version, and a hash of all the code that a mark depends on."""
    packages = ("engineering", "marking", "tasks", "assignments", "reading")
    files = sorted(path for name in packages for path in (PACKAGE / name).rglob("*.py"))
    code = b"".join(path.read_bytes().replace(b"\r\n", b"\n") for path in files)
    return f"{__version__}+{chain.digest(code)[:12]}"


def read_stored(
    assignment: Assignment, variant: int, typed: list[list[str]]
) -> tuple[dict[str, Answer], list[Text]]:
    sheet = Sheet(entries=[Entry(field, text) for field, text in typed])
    try:
        return read_answers(sheet, assignment.kinds(variant))
    except Refusal as refusal:
        # Under another variant or key, none of the fields may be left.
        return {}, [refusal.text]


def _automatic(graded: Graded) -> dict[str, list[str | None]]:
    return {
        id: [mark.status.value, f"{mark.credit:f}", mark.mistake.id if mark.mistake else None]
        for id, mark in graded.fields.items()
    }


def fresh_marks(
    assignment: Assignment, variant: int, typed: list[list[str]], manual: Mapping[str, Any]
) -> tuple[dict[str, Any], str]:
    """Today's automatic marks, and the score that they give with an instructor's."""
    graded = grade(assignment, variant, read_stored(assignment, variant, typed)[0])
    marks = _automatic(graded)
    return marks, str(_overlaid(graded, marks, manual).score)


def as_marked(assignment: Assignment, submission: Submission) -> tuple[Graded, list[Text]]:
    """The stored marks, with the explanations that today's code has for them; and warnings."""
    answers, warnings = read_stored(assignment, submission.variant, submission.answers)
    graded = grade(assignment, submission.variant, answers)
    return _overlaid(graded, submission.marks, submission.manual), warnings


def _overlaid(graded: Graded, marks: Mapping[str, Any], manual: Mapping[str, Any]) -> Graded:
    def stored(id: str, mark: Mark) -> Mark:
        status, credit, _mistake = marks.get(id, ("missing", "0", None))
        if status == Status.MANUAL and id in manual:
            credit, comment = Decimal(manual[id][0]), manual[id][1]
            given = Status.CORRECT if credit == 1 else Status.PARTIAL if credit else Status.WRONG
            return replace(mark, status=given, credit=credit, remark=comment)
        if status == mark.status:
            return replace(mark, credit=Decimal(credit))
        return replace(mark, status=Status(status), credit=Decimal(credit), mistake=None, notes=())

    tasks = [
        replace(task, marks=tuple(stored(f"{section.id}.{m.step.name}", m) for m in task.marks))
        for section, task in graded.tasks
    ]
    return totalled(graded.assignment, graded.variant, tasks)


def awaiting(submission: Submission) -> list[str]:
    """The free-text answers that no one has marked yet."""
    manual = (id for id, mark in submission.marks.items() if mark[0] == Status.MANUAL)
    return [id for id in manual if id not in submission.manual]
