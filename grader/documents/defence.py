"""Chooses three questions for the oral defence of a marked sheet. Only staff may see them."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import chain, zip_longest
from typing import TypeVar

from grader.assignments.assignment import Section
from grader.assignments.grading import Graded
from grader.documents.solutions import lead_in
from grader.families.shared.oral_questions import OralQuestion, oral_questions_on
from grader.marking.kinds import Choice, ChoiceSet, Option
from grader.marking.marks import Mark, Status
from grader.support.wording import Text, _, joined

Item = TypeVar("Item")
COUNT = 3
_SOUND = Status.CORRECT, Status.CARRIED, Status.MANUAL
_UNANSWERED = Status.MISSING, Status.UNREADABLE


@dataclass(frozen=True)
class Suggestion:
    """A question to ask, the answer to expect, and why it was chosen."""

    ask: Text
    answer: Text = field(compare=False)
    reason: Text = field(compare=False)
    options: tuple[Option, ...] = field(default=(), compare=False)  # of a choice question


@dataclass(frozen=True)
class _Place:
    """One answer of the sheet."""

    number: int  # the task's
    section: Section
    variant: int
    mark: Mark
    lost: Decimal  # in the units of the tasks' weights

    @property
    def is_faulty(self) -> bool:
        """A step that only follows an earlier fault, or awaits a mark, is none."""
        return self.mark.status not in _SOUND or bool(self.mark.fault)

    @property
    def reason(self) -> Text:
        if self.mark.step.is_question:
            return _("Task {number}: no right answer to this question.", number=self.number)
        where = {"number": self.number, "step": self.mark.step.label}
        if self.mark.status in _UNANSWERED:
            return _("Task {number}: no answer at “{step}”.", **where)
        return _("Task {number}: a mistake at “{step}”.", **where)


def defence(graded: Graded) -> list[Suggestion]:
    """One question for each of the costliest faults, then more on them, then on the other tasks.

    The same marks always give the same questions.
    """
    tasks = list(_tasks(graded))
    faults = [place for task in tasks for place in task if place.is_faulty]
    faults.sort(key=lambda place: (place.mark.status in _UNANSWERED, -place.lost))
    on_faults = _in_turn([_on_answer(place) for place in faults])
    on_their_tasks = _in_turn([_on_task(tasks[n - 1]) for n in {p.number: p for p in faults}])
    # Students who defend one after another should not all hear the same questions.
    on_all_tasks = _in_turn([_on_task(task) for task in _rotated(tasks, graded.variant)])
    chosen: list[Suggestion] = []
    for each in chain(on_faults, on_their_tasks, on_all_tasks):
        if each not in chosen:
            chosen.append(each)
        if len(chosen) == COUNT:
            break
    return chosen


def _tasks(graded: Graded) -> Iterator[list[_Place]]:
    for number, (section, task) in enumerate(graded.tasks, start=1):
        worth = section.settings.weight / task.weight
        yield [_Place(number, section, graded.variant, m, worth * m.cost) for m in task.marks]


def _in_turn(sources: list[Iterator[Suggestion]]) -> Iterator[Suggestion]:
    return (each for turn in zip_longest(*sources) for each in turn if each)


def _rotated(items: list[Item], variant: int) -> list[Item]:
    start = (variant - 1) % len(items) if items else 0
    return items[start:] + items[:start]


def _on_answer(place: _Place) -> Iterator[Suggestion]:
    """The questions on its known mistake and its step, the closest first."""
    family, step, mistake = place.section.family.id, place.mark.step.group, place.mark.mistake

    def closeness(question: OralQuestion) -> tuple[bool, bool]:
        probes = mistake is not None and mistake.id in question.mistakes
        return probes, question.is_about(family, step)

    close = [each for each in oral_questions_on(family) if any(closeness(each))]
    for question in sorted(close, key=closeness, reverse=True):
        yield Suggestion(question.ask.phrase, question.answer.phrase, place.reason)
    if not close:
        yield _from_the_step(place)


def _on_task(task: list[_Place]) -> Iterator[Suggestion]:
    """The questions on each step that the sheet has, and then those on the family as a whole."""
    first = task[0]
    steps = list({place.mark.step.group: place for place in task}.values())
    reason = _("Task {number}: a check of understanding.", number=first.number)
    for place in _rotated(steps, first.variant):
        yield from (replace(each, reason=reason) for each in _on_answer(place))
    for question in oral_questions_on(first.section.family.id):
        yield Suggestion(question.ask.phrase, question.answer.phrase, reason)


def _from_the_step(place: _Place) -> Suggestion:
    """For a step that no question is written for. It tells the key of this sheet and no other."""
    step, right = place.mark.step, place.mark.expected
    if own := place.section.family.own_question(place.section.givens[place.variant], step.name):
        text, reasons = own
        if not isinstance(step.kind, Choice | ChoiceSet):
            return Suggestion(text, reasons, place.reason)
        ask = joined([text, _("Give your reasons.")], " ")
        answer = joined([_("No. {numbers}.", numbers=step.kind.written(right)), reasons], " ")
        return Suggestion(ask, answer, place.reason, step.kind.options)
    line = lead_in(place.section.tasks[place.variant], step), step.kind.written(right)
    return Suggestion(
        _("Explain how the step “{step}” is done.", step=step.label),
        joined(filter(None, [*line, step.kind.unit_label()]), " "),
        place.reason,
    )
