"""Which wrong values of a task may have come from one slip."""

from collections.abc import Callable, Iterable
from decimal import Decimal

from grader.analysis.copying.index import digits, is_quotient
from grader.analysis.copying.sheets import Part
from grader.marking.marks import Status

SAME_RATIO = Decimal("0.02")


def causes(names: Iterable[str], are_linked: Callable[[str, str], bool]) -> list[list[str]]:
    """The names in groups, such that no two groups are linked."""
    groups: list[list[str]] = []
    for name in names:
        linked = [group for group in groups if any(are_linked(name, each) for each in group)]
        groups = [group for group in groups if group not in linked]
        groups.append([*(each for group in linked for each in group), name])
    return groups


def descends(part: Part, one: str, other: str) -> bool:
    ancestors = part.layout.ancestors
    return one in ancestors[other] or other in ancestors[one]


def share_a_blank(part: Part, one: str, other: str) -> bool:
    """The slip may be in a step that was worked out and not written down."""
    common = part.layout.ancestors[one] & part.layout.ancestors[other]
    return any(part.value(name) is None for name in common)


def runs_through(part: Part, name: str) -> bool:
    """A repeated step that fails in most of its fields shows one misunderstanding."""
    steps = part.layout.steps
    fields = [each for each in steps if steps[each].group == steps[name].group]
    return 2 * sum(part.response(each).status is Status.CORRECT for each in fields) < len(fields)


def ratio(part: Part, name: str) -> Decimal | None:
    value, right = part.value(name), part.right(name)
    return value / right if isinstance(value, Decimal) and value and right else None


def scaled_alike(part: Part, one: str, other: str) -> bool:
    """One misread given, such as the programme, multiplies or divides many answers alike."""
    if not (is_quotient(part.kind(one)) and is_quotient(part.kind(other))):
        return False
    first, second = ratio(part, one), ratio(part, other)
    if first is None or second is None:
        # Without a key, the instances of one step cannot be told to be independent.
        return part.layout.steps[one].group == part.layout.steps[other].group
    rough = min(digits(part.value(one)), digits(part.value(other))) <= 2
    room = SAME_RATIO * (3 if rough else 1)
    return abs(first / second - 1) <= room or abs(first * second - 1) <= room


def shifted_alike(part: Part, one: str, other: str) -> bool:
    """One misread size moves sums by the same amount, and middles by half of it."""
    shifts = []
    for name in (one, other):
        value, right = part.value(name), part.right(name)
        if not isinstance(value, Decimal) or right is None:
            return False
        shifts.append(abs(value - right))
    return max(shifts) in (min(shifts), 2 * min(shifts))
