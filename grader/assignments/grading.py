"""Marks a student's answers to a whole assignment."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from grader.assignments.assignment import Assignment, Section
from grader.marking.marker import Attempt, mark_tasks, score
from grader.marking.marks import Answers, Mark, Status, TaskMarks


@dataclass(frozen=True)
class Graded:
    """A marked sheet: the marks of each task, and the score out of 100."""

    assignment: Assignment
    variant: int
    tasks: tuple[tuple[Section, TaskMarks], ...]
    score: Decimal

    @property
    def passed(self) -> bool:
        return self.assignment.settings.marking.passes(self.score)

    @property
    def grade(self) -> int:
        return self.assignment.settings.marking.grade(self.score)

    @property
    def is_pending(self) -> bool:
        """Whether a written answer that carries points is unmarked, so the score is not final."""
        marks = (mark for _section, task in self.tasks for mark in task.marks)
        return any(mark.status is Status.MANUAL and mark.step.weight for mark in marks)

    @cached_property
    def fields(self) -> dict[str, Mark]:
        return {
            ids[mark.step.name]: mark
            for section, marks in self.tasks
            for ids in [section.ids[self.variant]]
            for mark in marks.marks
        }


def grade(assignment: Assignment, variant: int, answers: Answers) -> Graded:
    """Mark a sheet. `answers` are by field id; a field left blank is simply absent."""
    attempts = []
    for section in assignment.sections:
        task, ids = section.tasks[variant], section.ids[variant]
        given = {name: answers[id] for name, id in ids.items() if id in answers}
        variants, costs = (section.table or section).tasks, assignment.costs[section.id]
        attempts.append(Attempt(task, given, variants, bool(section.table), costs))
    marks = mark_tasks(attempts, assignment.settings.marking.rules)
    return totalled(assignment, variant, marks)


def totalled(assignment: Assignment, variant: int, marks: list[TaskMarks]) -> Graded:
    """Add up the marks of the tasks, given in the assignment's order, into a graded sheet."""
    tasks = tuple(zip(assignment.sections, marks, strict=True))
    shares = [(section.settings.weight, each.share) for section, each in tasks]
    return Graded(assignment, variant, tasks, score(shares))
