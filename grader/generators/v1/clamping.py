"""A screw clamp: its end stays, and the cutting force is one that such a clamp can hold."""

from decimal import Decimal

from grader.generators.changes import Changes
from grader.generators.dice import Dice
from grader.generators.v1.fixture_numbers import around, is_clear, mistakes_are_apart, rounded
from grader.marking.steps import Values
from grader.tasks.fixture.clamping import Clamped, clamping

# Newtons that each end gives with a handle of about 400 mm.
STRONGEST = {"nut": 8500, "sphere": 14500, "flat": 11500, "shoe": 10500}
SPREAD = Decimal("3.5")
MOST_BY_HAND = Decimal(150)


def draw(given: Clamped, dice: Dice) -> Changes | None:
    cutting_arm = given.cutting_height - given.stop_height
    stop = around(given.stop_height, "0.75", "1.35", dice)
    clamp = around(given.clamp_height * stop / given.stop_height, "0.85", "1.25", dice)
    cut = stop + around(cutting_arm, "0.7", "1.4", dice, 5 if cutting_arm >= 15 else 0)
    if clamp >= stop:
        return None
    safety = around(max(given.safety, Decimal("1.8")), "0.8", "1.2", dice, "0.1")
    stress = around(given.allowed_stress, "0.88", "1.12", dice, 5)

    # The range of clamping forces always takes in the variant's own.
    usual = given.safety * given.cutting_force * cutting_arm
    usual /= given.stop_height - given.clamp_height
    greatest = min(max(usual, Decimal(STRONGEST[given.end])), SPREAD * usual)
    force = dice.scaled(greatest, 1 / SPREAD, 1, digits=3)
    cutting_force = rounded(force * (stop - clamp) / (safety * (cut - stop)))
    if not given.cutting_force / 4 <= cutting_force <= 2 * given.cutting_force:
        return None
    screw = Decimal("1.4") * (force / stress).sqrt()
    hand = given.hand_force
    return {
        "cutting_force": cutting_force,
        "cutting_height": cut,
        "stop_height": stop,
        "clamp_height": clamp,
        "safety": safety,
        "allowed_stress": stress,
        "end_size": around(screw, "0.6", "0.8", dice, 1) if given.end_size else None,
        "hand_force": dice.stepped(hand * 4 / 5, min(hand * 7 / 5, MOST_BY_HAND), 5),
    }


def suits(given: Clamped, key: Values) -> bool:
    """The thread is beyond doubt, and equal arms do not cancel."""
    return (
        is_clear(key["diameter"], given.threads, 3)
        and is_clear(given.cutting_arm, [given.clamp_arm], 3)
        and mistakes_are_apart(clamping.bind(given))
    )
