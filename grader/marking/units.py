"""Units of answers, with the spellings in which people type them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from grader.wording import Text, _


@dataclass(frozen=True)
class Unit:
    label: Text
    # What a number followed by each spelling is multiplied by to be in this unit.
    spellings: Mapping[str, Decimal] = field(default_factory=dict, hash=False)


def _times(factor: str, *spellings: str) -> dict[str, Decimal]:
    return dict.fromkeys(spellings, Decimal(factor))


NO_UNIT = Unit("")
PIECES = Unit("", _times("1", "шт", "штук", "pcs"))
MM = Unit(_("mm"), _times("1", "мм", "mm") | _times("0.001", "мкм", "микрон", "µm", "um", "mkm"))
MM_ON_100 = Unit(
    MM.label,
    {
        **MM.spellings,
        **_times(
            "1",
            *(
                f"{unit}{on}100{end}"
                for unit in ("", "мм", "mm")
                for on in ("/", "на", "надлине", "on")
                for end in ("", "мм", "mm")
            ),
        ),
    },
)
