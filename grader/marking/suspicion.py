"""Answers that did not come from solving the student's own task."""

from collections import Counter
from collections.abc import Iterable, Mapping
from decimal import Decimal

from grader.marking.diagnosis import known_mistake
from grader.marking.kinds import Number
from grader.marking.steps import Step, Task, Values

FEWEST_SIGNS = 3
FILLER_SHARE = Decimal("0.75")

NumberGiven = tuple[Decimal, bool]


def numbers_given(task: Task, given: Values, steps: Iterable[Step]) -> list[NumberGiven]:
    """Each number written for these steps, and whether it is right or a known mistake."""

    def is_explained(step: Step, value: Decimal) -> bool:
        is_right = step.kind.agrees(value, task.key[step.name])
        return is_right or bool(value and known_mistake(step, value, task.key))

    return [
        (given[step.name], is_explained(step, given[step.name]))
        for step in steps
        if step.name in given and isinstance(step.kind, Number) and step.name not in task.unfixed
    ]


def one_repeated_number(numbers: list[NumberGiven]) -> bool:
    """One number fills three quarters of the answers and is wrong in at least three."""
    if not numbers:
        return False
    filler, times = Counter(value for value, _right in numbers).most_common(1)[0]
    wrong = sum(value == filler and not right for value, right in numbers)
    return wrong >= FEWEST_SIGNS and times >= FILLER_SHARE * len(numbers)


def other_variant(task: Task, given: Values, variants: Mapping[int, Task]) -> int | None:
    """The variant that all answered givens-only steps fit, if three differ from the own key."""
    first = [s for s in task.steps if s.name in given and not s.rule.needs and not s.requirements]

    def fits(step: Step, key: Values) -> bool:
        return step.name in key and step.kind.agrees(given[step.name], key[step.name])

    if sum(not fits(step, task.key) for step in first) < FEWEST_SIGNS:
        return None
    for variant, other in variants.items():
        if all(fits(step, other.key) for step in first):
            return variant
    return None
