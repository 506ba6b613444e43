"""Relaxation: another stress that fades at another rate. The temperatures name the fields."""

from decimal import Decimal

from grader.generators.changes import Changes
from grader.generators.dice import Dice
from grader.generators.v1 import cubics
from grader.marking.steps import Values
from grader.tasks.surface.relaxation import Relaxation, relaxation


def draw(given: Relaxation, dice: Dice) -> Changes | None:
    usual, end = given.service[0].stress(0), given.range[1]
    unit = cubics.round_step(usual / 50)
    initial = dice.stepped(usual * Decimal("0.65"), usual * Decimal("1.15"), unit)
    top = dice.stepped(end * Decimal("0.6"), end * Decimal("1.8"), cubics.round_step(end / 8))
    # The cooler a curve, the more it is lengthened, so a hotter one never comes to outlast it.
    longer = sorted((cubics.factor(dice, "1", "1.15") for _each in given.service), reverse=True)
    heats = sorted(each.temperature for each in given.service)
    stresses = [
        cubics.stretched(
            each.stress, initial / usual, top / end * longer[heats.index(each.temperature)]
        )
        for each in given.service
    ]
    # Every curve must pass the limit, and before it flattens out.
    left = max(each(top) for each in stresses)
    lost = initial - left
    return {
        "range": [0, top],
        "least": dice.stepped(left + lost / 10, left + lost * Decimal("0.45"), unit),
        "time": dice.stepped(top / 10, top * Decimal("0.3"), cubics.round_step(top / 30)),
        "service": {
            i: {"stress": (initial, *cubics.printed(each).coefficients[1:])}
            for i, each in enumerate(stresses)
        },
    }


def suits(given: Relaxation, key: Values) -> bool:
    """The stress lost at the limit is not the stress left, or mixing them up would not show."""
    is_lopsided = cubics.is_clear(given.least, key["initial"] / 2, 6)
    return (
        is_lopsided
        and cubics.rounds_one_way([each.stress for each in given.service], [given.time])
        and cubics.is_steady(relaxation, given, key)
    )
