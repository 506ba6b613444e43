"""What goes into marking and what comes out."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from functools import cached_property
from typing import Any

from grader.marking.steps import Diagnosis, Step, Values
from grader.support.decimals import to_places, total
from grader.support.wording import Text, _, joined

JUDGED_TOGETHER = _("These answers are judged together.")
UNSUPPORTED = Diagnosis(
    "no-calculation", _("A conclusion counts only together with the numbers that it follows from.")
)


@dataclass(frozen=True)
class Answer:
    """What a student typed, and either the value it means or why it means none."""

    typed: str
    value: Any = None
    problem: Text | None = None


Answers = Mapping[str, Answer]


def values_of(answers: Answers) -> Values:
    """The values of the answers that could be read."""
    return {name: answer.value for name, answer in answers.items() if answer.value is not None}


class Status(StrEnum):
    """The outcome of one field. `carried` is wrong only because of an earlier fault."""

    CORRECT = "correct"
    CARRIED = "carried"
    PARTIAL = "partial"
    WRONG = "wrong"
    MISSING = "missing"
    UNREADABLE = "unreadable"
    MANUAL = "manual"


class FaultKind(StrEnum):
    """What kind of thing was done wrong, which decides its cost."""

    SLIP = "slip"
    MISCOPY = "miscopy"
    METHOD = "method"
    MADE_UP = "made-up"
    UNMET = "unmet"  # a requirement of an open step
    SCRAP = "scrap"  # one without which the part is no good


@dataclass(slots=True)  # not frozen, which would take five times as long to make
class Mark:
    """The outcome of one field, and the share of its weight that it earns."""

    step: Step
    status: Status
    credit: Decimal
    answer: Answer | None
    expected: Any
    mistake: Diagnosis | None = None
    notes: tuple[Text, ...] = ()
    remark: str = ""  # an instructor's own words
    fault: FaultKind | None = None  # on the one answer at which a fault is charged
    certain: bool = True  # whether `mistake` is a fact or a possibility
    further_cost: Decimal = Decimal(0)  # the weight that its fault takes from other answers
    details: tuple[Text, ...] = ()  # what would give the answer away while attempts remain

    @property
    def cost(self) -> Decimal:
        """All the weight that is lost at this answer and because of it."""
        return self.step.weight * (1 - self.credit) + self.further_cost

    @property
    def is_repeat(self) -> bool:
        return self.mistake is not None and self.status is Status.CARRIED

    @property
    def is_echo(self) -> bool:
        """Its fault is explained at another answer that it is judged with."""
        return self.notes == (JUDGED_TOGETHER,)

    @property
    def comment(self) -> Text:
        """What a teacher would write in the margin. It never holds the right answer."""
        if self.is_repeat:
            return _("This mistake was already counted above.")
        remarks = [*([self.mistake.hint] if self.mistake else []), *self.notes]
        if self.mistake and not self.certain:
            remarks[0] = _("Possibly this is the cause. {hint}", hint=remarks[0])
        return joined(remarks, " ") if remarks else ""


@dataclass(frozen=True)
class TaskMarks:
    """The marks of one task's fields, and notes on the task as a whole."""

    marks: tuple[Mark, ...]
    notes: tuple[Text, ...] = ()
    fits_variant: int | None = None

    @cached_property
    def share(self) -> Decimal:
        """The part of the task's points earned, from 0 to 1."""
        return total([mark.step.weight * mark.credit for mark in self.marks]) / self.weight

    @property
    def percent(self) -> Decimal:
        return to_places(100 * self.share, 1)

    @cached_property
    def weight(self) -> Decimal:
        """The sum of the steps' weights."""
        return total(mark.step.weight for mark in self.marks)

    def points(self, mark: Mark, of_task: Decimal) -> tuple[Decimal, Decimal]:
        """What a step earned and could earn, where the task is worth `of_task` points."""
        most = of_task * mark.step.weight / self.weight
        return to_places(most * mark.credit, 1), to_places(most, 1)

    def count(self, status: Status) -> int:
        return sum(mark.status == status for mark in self.marks)
