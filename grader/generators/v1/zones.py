"""Zones: new boundaries, and cases that fall in other zones. The lives name the fields."""

from decimal import Decimal

from grader.generators.changes import Changes
from grader.generators.dice import Dice
from grader.generators.v1 import cubics
from grader.marking.steps import Values
from grader.tasks.surface.zones import Zones, zones


def draw(given: Zones, dice: Dice) -> Changes | None:
    longer = cubics.factor(dice, "1", "1.5")
    # Mostly cooler: the tables' upper boundary is near all that a nickel alloy stands.
    upper = cubics.printed(
        cubics.stretched(given.upper, cubics.factor(dice, "0.82", "1.02"), longer)
    )
    band = cubics.stretched(given.upper - given.lower, cubics.factor(dice, "0.9", "1.5"), longer)
    lower = cubics.printed(upper - band)
    # Every zone occurs, and the cases beyond three fall anywhere.
    wanted = dice.shuffled("ABC") + [dice.pick("ABC") for _each in given.cases[3:]]
    cases: list[tuple[int, int]] = []
    for case, zone in zip(given.cases, dice.shuffled(wanted[: len(given.cases)]), strict=True):
        offered = _temperatures(lower(case.life), upper(case.life))
        free = {z: [at for at in offered[z] if (at, case.life) not in cases] for z in offered}
        at = dice.pick(free[zone]) if free[zone] else cubics.by_outcome(dice, free)
        if at is None:
            return None
        cases.append((at, case.life))
    return {
        "lower": lower.coefficients,
        "upper": upper.coefficients,
        "cases": {i: {"temperature": at} for i, (at, _life) in enumerate(cases)},
    }


def _temperatures(lower: Decimal, upper: Decimal) -> dict[str, list[int]]:
    """In each zone: clear of the boundaries, yet too near them to be placed without working."""
    step, under, over = cubics.round_step(upper / 40), Decimal("0.97"), Decimal("1.03")
    return {
        "A": cubics.multiples(lower * Decimal("0.87"), lower * under, step),
        "B": cubics.multiples(lower * over, upper * under, step),
        "C": cubics.multiples(upper * over, upper * Decimal("1.09"), step),
    }


def suits(given: Zones, key: Values) -> bool:
    curves, lives = [given.lower, given.upper], [each.life for each in given.cases]
    return cubics.rounds_one_way(curves, lives) and cubics.is_steady(zones, given, key)
