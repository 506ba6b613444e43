"""Round numbers for the tasks of a fixture's design, and the margins that they must keep."""

from collections.abc import Iterable
from decimal import Decimal
from itertools import combinations

from grader.generators.dice import Dice, Exact
from grader.marking.kinds import Number, Precision
from grader.marking.steps import Task

# Twice what the marking allows, so that rounding on the way cannot close the gap.
APART = Decimal("0.02")


def round_step(most: Decimal) -> Decimal:
    """The largest of … 0.1, 0.5, 1, 5, 10, 50 … that is not above `most`."""
    power = Decimal(10) ** most.adjusted()
    return 5 * power if 5 * power <= most else power


def rounded(value: Decimal) -> Decimal:
    """To two digits, or to three that end in 5 when the first is under 5."""
    step = round_step(value / 20)
    return (value / step + Decimal("0.5")) // 1 * step


def around(usual: Decimal, least: Exact, most: Exact, dice: Dice, step: Exact = 0) -> Decimal:
    """`usual` times a factor within the limits. The step is by default an eighth of it or less."""
    step = step or round_step(usual / 8)
    return dice.stepped(usual * Decimal(least), usual * Decimal(most), step)


def power_of(ratio: Decimal, exponent: str) -> Decimal:
    """Unlike `**`, `ln` and `exp` promise the same last digit everywhere."""
    return (ratio.ln() * Decimal(exponent)).exp()


def is_clear(value: Decimal, limits: Iterable[Decimal | int], percent: int) -> bool:
    return all(100 * abs(value - limit) > percent * limit for limit in limits)


def mistakes_are_apart(task: Task) -> bool:
    """No mistake lands beside the right number or beside another mistake's.

    Two that give the very same number do so by their formulas, which no throw can help.
    """
    for step in task.steps:
        if isinstance(step.kind, Number) and step.kind.precision is Precision.QUOTIENT:
            found = [("", task.key[step.name])]
            found += [(m.diagnosis.id, each) for m in step.mistakes for each in m.results(task.key)]
            for (one, first), (other, second) in combinations(found, 2):
                if one != other and 0 < abs(first - second) < APART * abs(first):
                    return False
    return True
