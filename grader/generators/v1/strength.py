"""A stud, pins or a key: the kind of part stays, and half of those proposed are too weak."""

from collections.abc import Mapping
from decimal import Decimal

from grader.generators.changes import Changes
from grader.generators.dice import Dice
from grader.generators.v1.fixture_numbers import around, is_clear, mistakes_are_apart, rounded
from grader.marking.steps import Values
from grader.tasks.fixture.parts import Key, Loaded, Pins, Stud
from grader.tasks.fixture.strength import strength

# The sheets' series as they were at this version, so that extending one moves no issued number.
MINORS = {6: "4.917", 8: "6.647", 10: "8.376", 12: "10.106", 16: "13.835", 20: "17.294"}
MINORS |= {24: "20.752", 30: "26.211", 36: "31.670", 42: "37.129", 48: "42.587"}
PINS = (3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30)
LENGTHS = (10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100)
# A parallel key's standard width and height, and the usual shafts that take it.
SECTIONS = {
    (3, 3): (9, 10),
    (4, 4): (11, 12),
    (5, 5): (14, 15, 16),
    (6, 6): (18, 20, 22),
    (8, 7): (24, 25, 26, 28, 30),
    (10, 8): (32, 34, 35, 36, 38),
    (12, 8): (40, 42),
    (14, 9): (45, 48, 50),
    (16, 10): (52, 55, 56),
    (18, 11): (60, 63, 65),
    (20, 12): (70, 75),
    (22, 14): (80, 85),
    (25, 14): (90, 95),
    (28, 16): (100, 110),
}


def draw(given: Loaded, dice: Dice) -> Changes | None:
    if given.stud:
        return {"stud": _stud(given.stud, dice)}
    if given.pins:
        return {"pins": _pins(given.pins, dice)}
    assert given.key
    return {"key": _key(given.key, dice)}


def _stud(stud: Stud, dice: Dice) -> Changes:
    force, allowed = _force(stud.clamping_force, dice), _allowed(stud.allowed_stress, dice)
    work, cam = (around(arm, "0.75", "1.35", dice) for arm in (stud.work_arm, stud.cam_arm))
    square = Decimal("1.96") * force * (work + cam) / cam / allowed
    usage = {outer: square / Decimal(minor) / Decimal(minor) for outer, minor in MINORS.items()}
    return {
        "clamping_force": force,
        "work_arm": work,
        "cam_arm": cam,
        "thread": f"M{_proposed(usage, '0.35', '1.7', dice)}",
        "allowed_stress": allowed,
    }


def _pins(pins: Pins, dice: Dice) -> Changes:
    clamping, cutting = _force(pins.clamping_force, dice), _force(pins.cutting_force, dice)
    count = dice.whole(max(2, pins.count - 1), pins.count + 1) if pins.count > 1 else 1
    allowed = _allowed(pins.allowed_stress, dice)
    square = (clamping + cutting) / count / allowed / Decimal("0.7854")
    return {
        "clamping_force": clamping,
        "cutting_force": cutting,
        "count": count,
        "diameter": _proposed({each: square / each**2 for each in PINS}, "0.35", "1.7", dice),
        "allowed_stress": allowed,
    }


def _key(key: Key, dice: Dice) -> Changes:
    near = [
        (Decimal(shaft), Decimal(width), Decimal(height))
        for (width, height), shafts in SECTIONS.items()
        for shaft in shafts
        if 3 * key.shaft <= 4 * shaft <= 5 * key.shaft
    ]
    shaft, width, height = dice.pick(near or [(key.shaft, key.width, key.height)])
    crushing, shear = _allowed(key.allowed_stress, dice), _allowed(key.allowed_shear, dice)
    # The torque is one that needs a key about as long as a hub on this shaft.
    needed = dice.scaled(min(shaft, Decimal(55)), "0.7", "1.65", digits=3)
    torque = needed * shaft * min(height * crushing / 4, width * shear / 2) / 1000
    return {
        "torque": rounded(torque),
        "shaft": shaft,
        "width": width,
        "height": height,
        "length": _proposed({each: needed / each for each in LENGTHS}, "0.65", "1.4", dice),
        "allowed_stress": crushing,
        "allowed_shear": shear,
    }


def _force(usual: Decimal, dice: Dice) -> Decimal:
    return rounded(dice.scaled(usual, "0.4", "1.35", digits=3))


def _allowed(usual: Decimal, dice: Dice) -> Decimal:
    return around(usual, "0.85", "1.15", dice, 5)


def _proposed(usage: Mapping[int, Decimal], least: str, most: str, dice: Dice) -> int:
    """A size by the share of the allowed stress that it takes; the verdict is a coin's."""
    holds = dice.chance(50)
    sizes = [size for size in usage if (usage[size] < 1) == holds] or list(usage)
    likely = [size for size in sizes if Decimal(least) <= usage[size] <= Decimal(most)]
    return dice.pick(likely or [min(sizes, key=lambda size: abs(usage[size] - 1))])


def suits(given: Loaded, key: Values) -> bool:
    """The verdict and the standard size are beyond doubt, and swapping the arms shows."""
    if given.stud and given.stud.work_arm == given.stud.cam_arm:
        return False
    if given.key and not is_clear(key["shear_key"], [given.key.allowed_shear], 5):
        return False
    return (
        is_clear(key["stress"], [given.part.allowed_stress], 5)
        and is_clear(key["needed"], given.part.series, 2)
        and mistakes_are_apart(strength.bind(given))
    )
