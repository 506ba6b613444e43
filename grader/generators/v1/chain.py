"""A linear chain: the links keep their roles, and get new nominals and deviations."""

from decimal import Decimal

from grader.engineering.chains import total
from grader.engineering.sizes import Size
from grader.generators.changes import Changes, Whole
from grader.generators.dice import Dice
from grader.marking.steps import Values
from grader.tasks.chain import Chain


def draw(given: Chain, dice: Dice) -> Changes | None:
    links = given.links.values()
    # Hundredths where the table's links are fine ones, else tenths.
    unit = Decimal(
        "0.1" if max(link.size.tolerance for link in links) >= Decimal("0.1") else "0.01"
    )
    nominals = {link.name: _nominal(link.size.nominal, dice) for link in links}
    if total(link.sign * nominals[link.name] for link in links) <= 0 and given.increasing:
        return None
    sizes = {name: _toleranced(nominal, unit, dice) for name, nominal in nominals.items()}
    return {
        role: Whole({f"A{link.name}": sizes[link.name] for link in links if link.sign == sign})
        for role, sign in (("increasing", 1), ("decreasing", -1))
    }


def _nominal(usual: Decimal, dice: Dice) -> Decimal:
    if usual < 3:
        return dice.stepped(usual, 2 * usual, "0.5")
    return dice.stepped(usual * Decimal("0.6"), usual * Decimal("1.8"), 5 if usual > 60 else 1)


def _toleranced(nominal: Decimal, unit: Decimal, dice: Dice) -> Size:
    tolerance = dice.whole(1, 3 if nominal < 10 else 6)
    lower = dice.pick([0, -tolerance, dice.whole(-tolerance - 3, 3), dice.whole(-tolerance - 3, 3)])
    return Size(nominal, (lower + tolerance) * unit, lower * unit)


def suits(given: Chain, key: Values) -> bool:
    """The closing link never closes up, and the links are not all of one tolerance."""
    tolerances = {link.size.tolerance for link in given.links.values()}
    return key["min"] * key["max"] > 0 and len(tolerances) >= min(3, len(given.links) - 1)
