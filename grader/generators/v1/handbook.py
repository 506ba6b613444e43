"""Reference tables: the tables stay, and what is looked up in them falls in other cells."""

from decimal import Decimal

from grader.generators.changes import Changes
from grader.generators.dice import Dice
from grader.generators.v1.fixture_numbers import round_step
from grader.tasks.cutting.references import AllowanceTable, Finished, References

APERTURE_LIMITS = (20, 60)
TRIES = 12


def draw(given: References, dice: Dice) -> Changes | None:
    sizes = {}
    for index, usual in enumerate(given.sizes):
        tries = (_finished(usual, given.allowances[usual.table], dice) for _try in range(TRIES))
        sizes[index] = next(filter(None, tries), None)
    if None in sizes.values():
        return None
    return {"sizes": sizes, "surface": _surface(given, dice), "lens": _lens(given, dice)}


def _inside(low: Decimal, high: Decimal, dice: Dice, parts: int = 4) -> Decimal:
    """A round number that is neither limit, with a step of at most one of so many parts."""
    step = round_step((high - low) / parts)
    return dice.stepped(low + step / 2, high - step / 2, step)


def _finished(usual: Finished, table: AllowanceTable, dice: Dice) -> Changes | None:
    least, most = usual.size / 3, usual.size * 3
    row = dice.pick([row for row in table.rows if row.over < most and least < row.up_to])
    low, high = max(row.over, least), min(row.up_to, most)
    if min(row.up_to - row.over, usual.size) >= 3:
        size = dice.stepped(low + Decimal("0.5"), high - Decimal("0.5"), 1 if low < 80 else 5)
    else:
        size = _inside(low, high, dice)

    # A shaft stays longer than it is thick, and a disc or a plate wider.
    shape = usual.extent / usual.size
    if shape >= 1:
        least, most = size * min(shape * 3 / 4, Decimal(2)), size * max(shape, Decimal(12))
    else:
        least, most = size * shape / 3, size * min(shape * 3, Decimal(1))
    limits = [Decimal(0), *table.columns]
    filled = range(min(map(len, row.values)))
    spans = [(max(limits[i], least), min(limits[i + 1], most)) for i in filled]
    if size >= high or not (spans := [(a, b) for a, b in spans if b - a > b / 10]):
        return None
    return {"size": size, "extent": _inside(*dice.pick(spans), dice)}


def _within(limits: list[Decimal], index: int, dice: Dice, parts: int = 4) -> Decimal:
    """A measurement that keeps this one of the rising limits, and none before it."""
    return _inside(limits[index - 1] if index else limits[0] / 4, limits[index], dice, parts)


def _surface(given: References, dice: Dice) -> Changes:
    grades = [given.roughness[number] for number in sorted(given.roughness, reverse=True)]
    usual = sum(getattr(each, given.surface.parameter) < given.surface.value for each in grades)
    # Never the finest class, where no class can be named that is too fine.
    index = dice.whole(max(usual - 3, 1), min(usual + 3, len(grades) - 1))
    parameter = dice.pick(("Ra", "Rz"))
    limits = [getattr(each, parameter) for each in grades]
    return {"parameter": parameter, "value": _within(limits, index, dice, parts=6)}


def _lens(given: References, dice: Dice) -> Changes:
    classes = given.optics[given.lens.table].classes
    # One defect decides and the other would pass a stricter class, so that both must be checked.
    decisive = dice.below(len(classes))
    scratch, dot = dice.shuffled([decisive, dice.whole(max(decisive - 2, 0), max(decisive - 1, 0))])
    usual = given.lens.aperture
    aperture = dice.stepped(max(usual / 2, Decimal(6)), usual * Decimal("1.6"), 2)
    return {
        "aperture": aperture + 2 if aperture in APERTURE_LIMITS else aperture,
        "scratch": _within([each.scratch for each in classes], scratch, dice),
        "dot": _within([each.dot for each in classes], dot, dice),
    }
