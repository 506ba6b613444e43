"""The arithmetic of a fixture: its time, its clamp and its strength. Units are N, mm and min."""

from collections.abc import Iterable
from decimal import Decimal
from enum import StrEnum

PI = Decimal("3.14159265358979")
THREAD_FACTOR = Decimal("1.4")
END_FRICTION = Decimal("0.15")
RELEASE_FACTOR = Decimal("1.25")
MOST_BY_HAND = 150

# Coarse metric threads of the first choice: the pitch and the minor diameter by the outer one.
_THREADS = {
    6: ("1", "4.917"),
    8: ("1.25", "6.647"),
    10: ("1.5", "8.376"),
    12: ("1.75", "10.106"),
    16: ("2", "13.835"),
    20: ("2.5", "17.294"),
    24: ("3", "20.752"),
    30: ("3.5", "26.211"),
    36: ("4", "31.670"),
    42: ("4.5", "37.129"),
    48: ("5", "42.587"),
}
PITCHES = {Decimal(outer): Decimal(row[0]) for outer, row in _THREADS.items()}
MINOR_DIAMETERS = {Decimal(outer): Decimal(row[1]) for outer, row in _THREADS.items()}
THREADS = tuple(PITCHES)
PIN_DIAMETERS = tuple(map(Decimal, (3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30)))
KEY_LENGTHS = tuple(
    map(Decimal, (10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100))
)

# Minutes to clamp and release a part of up to each mass in kg, and then of any greater mass.
MASSES = (1, 5, 12, 20)
CLAMP_TIMES = {
    clamp: tuple(map(Decimal, times.split()))
    for clamp, times in {  # the simplest first
        "wrench": "0.104 0.123 0.157 0.186 0.235",
        "hand": "0.044 0.06 0.077 0.094 0.163",
        "eccentric": "0.04 0.052 0.058 0.064 0.079",
        "pneumatic": "0.034 0.042 0.046 0.05 0.06",
    }.items()
}


class End(StrEnum):
    """What a screw clamp presses with."""

    NUT = "nut"
    SPHERE = "sphere"
    FLAT = "flat"
    SHOE = "shoe"


def takt(fund_hours: Decimal, output: int) -> Decimal:
    return 60 * fund_hours / output


def loss_factor(percent: Decimal) -> Decimal:
    return 1 + percent / 100


def allowed_auxiliary_time(piece: Decimal, main: Decimal, losses: Decimal) -> Decimal:
    return piece / loss_factor(losses) - main


def piece_time(main: Decimal, auxiliary: Decimal, losses: Decimal) -> Decimal:
    return (main + auxiliary) * loss_factor(losses)


def clamp_times(mass: Decimal) -> dict[str, Decimal]:
    column = sum(mass > limit for limit in MASSES)
    return {clamp: times[column] for clamp, times in CLAMP_TIMES.items()}


def simplest_clamp(mass: Decimal, minutes: Decimal) -> str | None:
    return next((clamp for clamp, time in clamp_times(mass).items() if time <= minutes), None)


def next_up(series: Iterable[Decimal], least: Decimal) -> Decimal | None:
    return min((each for each in series if each >= least > 0), default=None)


def next_down(series: Iterable[Decimal], least: Decimal) -> Decimal | None:
    return max((each for each in series if each < least), default=None)


def thread_diameter(force: Decimal, allowed: Decimal) -> Decimal:
    return THREAD_FACTOR * (force / allowed).sqrt()


def thread_stress(force: Decimal, minor: Decimal) -> Decimal:
    """The inverse of `thread_diameter`, so that a check and a design never disagree."""
    return force * (THREAD_FACTOR / minor) ** 2


def tightening_torque(end: End, force: Decimal, thread: Decimal, end_size: Decimal) -> Decimal:
    """`end_size` is the diameter of a flat end, or the radius of the sphere in a shoe."""
    at_the_end = {
        End.NUT: thread / 10,
        End.SPHERE: Decimal(0),
        End.FLAT: END_FRICTION * end_size / 3,
        End.SHOE: end_size / 10,
    }
    return force * (thread / 10 + at_the_end[end])


def fulcrum_load(force: Decimal, its_arm: Decimal, other_arm: Decimal) -> Decimal:
    return force * (its_arm + other_arm) / other_arm


def pin_stress(force: Decimal, diameter: Decimal) -> Decimal:
    return 4 * force / (PI * diameter**2)


def pin_diameter(force: Decimal, allowed: Decimal) -> Decimal:
    return (4 * force / (PI * allowed)).sqrt()


def key_force(torque: Decimal, shaft: Decimal) -> Decimal:
    return 2 * torque / shaft


def key_crushing(force: Decimal, height: Decimal, length: Decimal) -> Decimal:
    return 2 * force / (height * length)


def key_shear(force: Decimal, width: Decimal, length: Decimal) -> Decimal:
    return force / (width * length)
