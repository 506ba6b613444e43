"""Cutting conditions and look-ups in a machine's series. Lengths are in mm, times in minutes."""

from collections.abc import Sequence
from decimal import Decimal

PI = Decimal("3.141592653589793")
NEWTON_METRES_A_MINUTE_IN_A_KILOWATT = 60000
TORQUE_FACTOR = 9550


def spindle_speed(cutting_speed: Decimal, diameter: Decimal) -> Decimal:
    """Revolutions a minute, from m/min."""
    return 1000 * cutting_speed / (PI * diameter)


def cutting_speed(spindle_speed: Decimal, diameter: Decimal) -> Decimal:
    return PI * diameter * spindle_speed / 1000


def step_below(series: Sequence[Decimal], value: Decimal) -> Decimal | None:
    return max((each for each in series if each <= value), default=None)


def step_above(series: Sequence[Decimal], value: Decimal) -> Decimal | None:
    return min((each for each in series if each > value), default=None)


def nearest_step(series: Sequence[Decimal], value: Decimal) -> Decimal:
    """Of two equally near, the smaller."""
    return min(series, key=lambda each: (abs(each - value), each))


def power_of_force(force: Decimal, cutting_speed: Decimal) -> Decimal:
    """Kilowatts, from newtons and m/min."""
    return force * cutting_speed / NEWTON_METRES_A_MINUTE_IN_A_KILOWATT


def power_of_torque(torque: Decimal, spindle_speed: Decimal) -> Decimal:
    """Kilowatts, from N·m and revolutions a minute."""
    return torque * spindle_speed / TORQUE_FACTOR


def main_time(travel: Decimal, passes: int, minute_feed: Decimal) -> Decimal:
    return travel * passes / minute_feed
