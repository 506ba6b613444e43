"""The takt: a clamp is picked first, and the output and the main time are fitted to it."""

from decimal import Decimal

from grader.generators.changes import Changes
from grader.generators.dice import Dice
from grader.generators.v1.fixture_numbers import (
    around,
    is_clear,
    mistakes_are_apart,
    power_of,
    rounded,
)
from grader.marking.steps import Values
from grader.tasks.fixture.quantities import TIME
from grader.tasks.fixture.takt import Operation, takt

# The sheet's table as it was at this version, so that mending it moves no issued number:
# thousandths of a minute for each clamp, the simplest first, in a row for each range of mass.
MASSES = (1, 5, 12, 20)
TIMES = (
    (104, 44, 40, 34),
    (123, 60, 52, 42),
    (157, 77, 58, 46),
    (186, 94, 64, 50),
    (235, 163, 79, 60),
)
# The quick clamps' times lie so close that few throws fit between them, so they get more turns.
TURNS = (0, 0, 1, 1, 2, 2, 2, 3, 3, 3, 3)
TRIES = 10
# Of the piece time: rounding it and the takt to three digits moves the time left by less.
MARGIN = Decimal("0.011")


def draw(given: Operation, dice: Dice) -> Changes | None:
    clamp = dice.pick(TURNS)
    return next(filter(None, (_needing(clamp, given, dice) for _try in range(TRIES))), None)


def _needing(clamp: int, given: Operation, dice: Dice) -> Changes | None:
    mass = rounded(dice.scaled(given.mass, "0.4", 2))
    if not is_clear(mass, MASSES, 4):
        return None
    times = [Decimal(each) / 1000 for each in TIMES[sum(mass > limit for limit in MASSES)]]
    least, most = times[clamp], times[clamp - 1] if clamp else 2 * times[0]
    placing = around(
        given.placing * power_of(mass / given.mass, "0.33"), "0.85", "1.15", dice, "0.001"
    )
    control = around(given.control, "0.6", "1.5", dice, "0.005")
    fund = around(given.fund, "0.96", "1.01", dice, 5)
    load = around(min(given.load, Decimal("0.85")), "0.92", "1.12", dice, "0.01")
    losses = around(max(given.losses, Decimal(4)), "0.7", "1.25", dice, "0.5")
    factor, handling = 1 + losses / 100, placing + control

    # Beside a much longer handling, the losses on the main time would not show.
    usual = max(given.main_time, handling / 2)
    # The output is rounded, so the main time that it starts from has to be found again.
    rough = dice.scaled(usual, "0.4", "2.5") + handling + (least + most) / 2
    output = max(int(rounded(60 * fund * load / (rough * factor))), 1)
    piece = 60 * fund * load / output
    left, margin = piece / factor - handling, piece * MARGIN
    most += 0 if clamp else 4 * margin  # nothing bounds the simplest clamp from above
    main = dice.stepped(left - most + margin, left - least - margin, "0.01")
    if main < given.main_time / 3 or left - main < least + margin:
        return None
    return {
        "output": output,
        "fund": fund,
        "load": load,
        "main_time": main,
        "losses": losses,
        "mass": mass,
        "placing": placing,
        "control": control,
    }


def suits(given: Operation, key: Values) -> bool:
    """No answer can be had by repeating a given or an earlier answer."""
    repeats = (
        (given.load, key["piece"]),
        (given.load, key["load"]),
        (key["allowed"], key["auxiliary"]),
    )
    return not any(TIME.agrees(*pair) for pair in repeats) and mistakes_are_apart(takt.bind(given))
