"""Who has about this value in this field, found without going through everyone.

A set of people is the bits of one integer, so that "who has most of these values" stays cheap
even where a value, such as a tolerance of 0.1, belongs to thousands.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from decimal import Decimal
from itertools import islice
from math import floor, log, log10
from typing import Any, TypeGuard

from grader.engineering.sizes import Size
from grader.marking.kinds import QUOTIENT_TOLERANCE, Kind, Number, Precision, TolerancedSize

WIDTH = float(QUOTIENT_TOLERANCE)


def is_quotient(kind: Kind) -> TypeGuard[Number]:
    return isinstance(kind, Number) and kind.precision is Precision.QUOTIENT


def is_measure(kind: Kind) -> bool:
    """Only these change with the numbers of a task."""
    return isinstance(kind, Number | TolerancedSize)


def digits(value: Decimal) -> int:
    return len(value.normalize().as_tuple().digits)


def shelf(size: float) -> int:
    """The same for positive numbers that are within about 1 % of each other."""
    return floor(log(size) / WIDTH)


def _place(kind: Kind, value: Any) -> Hashable:
    if isinstance(value, Size):
        return round(value.largest * 1000), round(value.smallest * 1000)
    if value and is_quotient(kind):
        return value > 0, shelf(abs(float(value)))
    return round(Decimal(value) * 1000)


def _places_near(kind: Kind, value: Any) -> list[Hashable]:
    if not is_quotient(kind) or not value:
        return [_place(kind, value)]
    size = abs(float(value))
    rounding = 10 ** floor(log10(size)) / 20 if digits(value) <= 2 else 0
    room = max(size * WIDTH * 1.02, rounding)
    return [(value > 0, each) for each in range(shelf(size - room), shelf(size + room) + 1)]


class Index:
    def __init__(self) -> None:
        self._people: dict[tuple[str, Hashable], int] = defaultdict(int)

    def add(self, person: int, field: str, kind: Kind, value: Any) -> None:
        self._people[field, _place(kind, value)] |= 1 << person

    def near(self, field: str, kind: Kind, value: Any) -> int:
        """It may hold a few too many; `kind.agrees` has the last word."""
        people = 0
        for place in _places_near(kind, value):
            people |= self._people.get((field, place), 0)
        return people


def leaders(sets: Iterable[int], fewest: int, limit: int) -> list[int]:
    """Up to `limit` people who are in at least `fewest` of the sets, those in the most first."""
    in_at_least = [-1]
    for people in sets:
        in_at_least.append(0)
        for count in range(len(in_at_least) - 1, 0, -1):
            in_at_least[count] |= in_at_least[count - 1] & people
        if not in_at_least[-1]:
            in_at_least.pop()

    def ranked() -> Iterator[int]:
        better = 0
        for level in reversed(in_at_least[fewest:]):
            fresh, better = level & ~better, level
            while fresh:
                person = fresh.bit_length() - 1
                fresh ^= 1 << person
                yield person

    return list(islice(ranked(), limit))
