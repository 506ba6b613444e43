"""Solving, drawing and marking every variant before students see it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from grader.assignments.assignment import Assignment, Section
from grader.assignments.grading import grade
from grader.assignments.loading import load_assignment
from grader.assignments.personal import numbers_for
from grader.assignments.secret import Secret
from grader.assignments.yaml_files import Problems
from grader.batch.output import Progress, quietly
from grader.documents import pages
from grader.documents.key_tables import sample_number
from grader.errors import Refusal, unexpected
from grader.marking.diagnosis import unseen_mistakes
from grader.marking.marks import Status
from grader.reading.values import read_answer
from grader.wording import Text, _, joined


@dataclass(frozen=True)
class Finding:
    message: Text
    variant: int | None = None
    task: str | None = None

    def __str__(self) -> str:
        where = [_("variant {number}", number=self.variant) if self.variant else None, self.task]
        return str(joined([*filter(None, where), self.message], ": "))


@dataclass
class Verified:
    id: str
    variants: int = 0
    errors: list[Finding] = field(default_factory=list)
    notices: list[Finding] = field(default_factory=list)


def verify(
    name: str | Path, progress: Progress = quietly, secret: Secret | None = None
) -> Verified:
    """An error makes a variant unusable; a notice is an oddity of its data.

    With a `secret`, each variant is tried with one sample of personal numbers.
    """
    try:
        table = load_assignment(name)
    except Problems as found:
        return Verified(str(name), errors=[Finding(problem.text) for problem in found.problems])
    verified = Verified(table.id, len(table.variants))
    for variant in table.variants:
        try:
            assignment = numbers_for(table, sample_number(variant), secret)
            verified.errors += _errors(assignment, variant)
            for section in assignment.sections:
                notices = _notices(section, variant)
                verified.notices += (Finding(each, variant, section.id) for each in notices)
        except Refusal as refusal:
            verified.errors.append(Finding(refusal.text, variant))
        except Exception as error:
            verified.errors.append(Finding(unexpected(error), variant))
        progress(variant, verified.variants)
    return verified


def _errors(assignment: Assignment, variant: int) -> Iterator[Finding]:
    pages.sheet_body(assignment, variant)
    pages.solution("", assignment.sections, variant)
    answers = {
        field.id: read_answer(field.step.kind, field.step.kind.written(field.key))
        for field in assignment.fields(variant)
    }
    marks = grade(assignment, variant, answers).fields
    failed = [id for id, m in marks.items() if m.status not in (Status.CORRECT, Status.MANUAL)]
    if failed:
        yield Finding(_("The key itself fails in: {fields}.", fields=joined(failed)), variant)


def _notices(section: Section, variant: int) -> Iterator[Text]:
    given, task = section.givens[variant], section.tasks[variant]
    yield from section.family.notices(given, task.key)
    for step, mistake in unseen_mistakes(task):
        yield _(
            "The mistake “{mistake}” gives the right answer in step {step} and cannot be noticed.",
            mistake=mistake,
            step=step,
        )
    for figure in section.family.figures:
        sketches = section.sketches(variant, figure)
        if crowded := [label for sketch in sketches for label in sketch.overlapping_labels()]:
            yield _(
                "These labels of a drawing overlap something: {labels}.", labels=joined(crowded)
            )
