"""Long-term strength: new curves that cross at another life. The lives asked name the fields."""

from decimal import Decimal

from grader.generators.changes import Changes
from grader.generators.dice import Dice
from grader.generators.v1 import cubics
from grader.marking.steps import Values
from grader.tasks.surface.rupture import Finishes, rupture

LOOSEST_GAIN = Decimal("0.08")  # it is a small difference of two large strengths


def draw(given: Finishes, dice: Dice) -> Changes | None:
    low, high = given.range
    longer, stronger = cubics.factor(dice, "0.8", "2.2"), cubics.factor(dice, "0.75", "1.1")
    polished = cubics.printed(cubics.stretched(given.polished, stronger, longer))
    # The gain is stretched as a curve of its own, or rounding both strengths would swamp it.
    loss = cubics.stretched(given.gain, -cubics.factor(dice, "0.8", "1.4"), longer)
    end = max(high * longer * Decimal("0.9"), *map(Decimal, given.lives + given.compared))
    return {
        "range": [low, dice.stepped(end, end, cubics.round_step(end / 12))],
        "rolled": cubics.printed(polished - loss).coefficients,
        "polished": polished.coefficients,
    }


def suits(given: Finishes, key: Values) -> bool:
    is_clear = all(cubics.is_clear(life, key["equal"], 10) for life in given.lives)
    return (
        is_clear
        and cubics.rounds_one_way([given.rolled, given.polished], given.compared)
        and cubics.is_steady(rupture, given, key, gain=LOOSEST_GAIN)
    )
