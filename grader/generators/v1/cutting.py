"""A cut: the operation and the machine stay, and the load follows the new diameter and feed."""

from dataclasses import dataclass
from decimal import Decimal

from grader.generators.changes import Changes
from grader.generators.dice import Dice
from grader.generators.v1.fixture_numbers import (
    around,
    is_clear,
    mistakes_are_apart,
    power_of,
    round_step,
    rounded,
)
from grader.marking.steps import Values
from grader.tasks.cutting.conditions import cutting
from grader.tasks.cutting.machining import Cut

CUTTERS = (3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400)
PI = Decimal("3.1416")
TRIES = 8


@dataclass(frozen=True)
class Regime:
    diameter: Decimal
    teeth: int | None
    speed: Decimal
    feed: tuple[Decimal, Decimal]
    load: Decimal  # the force, or a drill's torque
    power: Decimal


def draw(given: Cut, dice: Dice) -> Changes | None:
    efficiency = around(min(given.efficiency, Decimal("0.9")), "0.93", "1.07", dice, "0.01")
    # Of several sound regimes the one nearest to this power is taken, to get both verdicts.
    share = dice.whole(55, 85) if dice.chance(50) else dice.whole(115, 145)
    aim = given.machine.power * efficiency * share / 100
    if not (regimes := list(filter(None, (_regime(given, dice) for _try in range(TRIES))))):
        return None
    regime = min(regimes, key=lambda each: abs(each.power - aim))
    return {
        "efficiency": efficiency,
        "diameter": regime.diameter,
        "teeth": regime.teeth,
        "speed": regime.speed,
        "feed": regime.feed,
        "torque" if given.torque else "force": regime.load,
        **_travel(given, regime.diameter / given.diameter, dice),
    }


def _regime(given: Cut, dice: Dice) -> Regime | None:
    diameter = _diameter(given, dice)
    ratio, teeth = diameter / given.diameter, given.teeth
    if teeth and teeth > 3:
        teeth = int(around(teeth * ratio.sqrt(), "0.8", "1.2", dice, 2))
    speed = around(given.speed, "0.75", "1.3", dice, min(round_step(given.speed / 20), Decimal(1)))
    feed = _feeds(given, ratio.sqrt() if given.torque else Decimal(1), dice)

    speeds, feeds = given.machine.speeds, given.machine.feeds
    wanted = 1000 * speed / (PI * diameter)
    if not speeds[0] < wanted < speeds[-1] or not is_clear(wanted, speeds, 3):
        return None
    if given.torque:
        spindle = min(speeds, key=lambda each: abs(each - wanted))
    else:
        spindle = max(each for each in speeds if each < wanted)
    if not feeds[0] < (feed[0] + feed[1]) / 2 * (teeth * spindle if teeth else 1) < feeds[-1]:
        return None

    # The handbooks' laws: the load grows as the feed to the power of about 0.75, and a drill's
    # torque as its diameter squared. The rest is the depth of cut, or a drilled metal's hardness.
    growth = power_of((feed[0] + feed[1]) / (given.feed[0] + given.feed[1]), "0.75")
    if given.torque:
        load = rounded(given.torque * ratio * ratio * growth * dice.whole(85, 125) / 100)
        return Regime(diameter, teeth, speed, feed, load, load * spindle / 9550)
    assert given.force
    load = rounded(given.force * growth * dice.whole(55, 160) / 100)
    return Regime(diameter, teeth, speed, feed, load, load * speed * spindle / wanted / 60000)


def _diameter(given: Cut, dice: Dice) -> Decimal:
    usual = given.diameter
    if given.teeth:
        near = [Decimal(each) for each in CUTTERS if 75 * usual <= 100 * each <= 130 * usual]
        return dice.pick(near or [usual])
    if given.torque:
        # The passport does not say what drill the machine takes, so only a small one grows much.
        largest = max(usual * Decimal("1.05"), min(usual * Decimal("1.5"), Decimal(14)))
        return dice.stepped(usual * Decimal("0.75"), largest, "0.5" if usual > 5 else "0.1")
    return around(usual, "0.65", "1.35", dice, round_step(usual / 20))


def _feeds(given: Cut, scale: Decimal, dice: Dice) -> tuple[Decimal, Decimal]:
    least, most = given.feed
    step = Decimal("0.01" if least >= Decimal("0.03") else "0.001")
    low = around(least * scale, "0.7", "1.3", dice, step)
    width = max((most - least) * low / least, low / 6, 2 * step)
    return low, low + around(width, "0.8", "1.3", dice, step)


def _travel(given: Cut, ratio: Decimal, dice: Dice) -> Changes:
    """A tool's approach and a hole's depth follow the diameter. What is absent stays so."""
    changes: dict[str, Decimal | int] = {}
    if given.torque:
        changes["length"] = around(given.length * ratio, "0.65", "1.35", dice)
    else:
        changes["length"] = around(given.length, "0.55", "1.5", dice, round_step(given.length / 12))
        fewest = max(given.passes - 1, 2) if given.passes > 1 else 1
        changes["passes"] = dice.whole(fewest, given.passes + 1)
    if given.approach:
        usual = given.approach * (1 if given.operation == "turning" else ratio)
        changes["approach"] = around(usual, "0.8", "1.3", dice, 1)
    if given.trial:
        changes["trial"] = around(given.trial, 1, 2, dice, 1)
    return changes


def suits(given: Cut, key: Values) -> bool:
    """The family's own notices keep the passport's steps and the verdict beyond doubt."""
    return mistakes_are_apart(cutting.bind(given))
