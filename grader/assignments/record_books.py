"""Record-book numbers: kept as text, compared in one canonical form, and mapped to a variant."""

import math
import re
from collections.abc import Iterable

from grader.support.caches import cache_short_texts
from grader.support.errors import Refusal
from grader.support.lookalikes import fold, plain, visible
from grader.support.wording import _, excerpt

LONGEST = 64
ENDINGS = 100  # so no assignment needs more variants
_MONTH = "(?:янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"  # noqa: E501
# How spreadsheets show a number that they took for a date.
DATE = re.compile(
    rf"\d{{1,2}}[-. /]{_MONTH}[a-zа-я]*\.?(?:[-. /]\d{{2,4}})?|{_MONTH}[-. ]\d{{2}}"
    r"|(?:\d{1,2}[./]\d{1,2}[./](?:19|20)\d\d|(?:19|20)\d\d-[01]\d-[0-3]\d)(?:[ T][\d:.]+)?",
    re.IGNORECASE,
)


def record_book(typed: str) -> str:
    """The number as it was typed, less what a spreadsheet added. A damaged one is refused."""
    if typed.isascii() and typed.isdigit() and len(typed) <= LONGEST:
        return typed
    text = visible(typed).removeprefix("'")
    if wrapped := re.fullmatch(r'="(.*)"', text):
        text = wrapped[1]
    if whole := re.fullmatch(r"([0-9][0-9 ]*)[.,]0+", text):
        text = whole[1]
    shown = excerpt(text)
    if re.fullmatch(r"[0-9]+([.,][0-9]+[eEеЕ]\+?|[eEеЕ]\+)[0-9]+", plain(text)):
        raise Refusal(
            _(
                "The record-book number “{typed}” has lost digits in a spreadsheet. Give the "
                "column the Text format and type the number again.",
                typed=shown,
            )
        )
    if DATE.fullmatch(text):
        raise Refusal(
            _(
                "A spreadsheet turned the record-book number into the date “{typed}”. Give the "
                "column the Text format and type the number again.",
                typed=shown,
            )
        )
    if not re.search("[0-9]", plain(text)):
        raise Refusal(_("The record-book number “{typed}” has no digits.", typed=shown))
    # The last digits decide the variant, so they must be the number's own.
    if re.search(r"[0-9].*[,;(].*[0-9]|[0-9]{5} .*[0-9]|[0-9][OoОо][0-9]", plain(text[:200])):
        raise Refusal(
            _(
                "“{typed}” is not one record-book number. Leave the number alone in the cell, "
                "and type its zeros as digits.",
                typed=shown,
            )
        )
    if len(text) > LONGEST:
        raise Refusal(_("A record-book number has at most {limit} characters.", limit=LONGEST))
    return text


def as_shown(stored: str, shown: str) -> str:
    """The number in a formatted cell: as it is shown, unless the format treats it as a quantity."""
    is_quantity = re.fullmatch(r"\d{1,3}([ ,]\d{3})+([.,]0+)?|.*\d[eE][+-]?\d+|.*%", plain(shown))
    return stored if not shown or (is_quantity and "." not in stored) else shown


def canonical(number: str) -> str:
    """The form in which numbers are compared.

    It is in upper case, with look-alike letters folded, and without spaces or leading zeros.
    """
    return re.sub(r"^0+(?=[0-9])", "", fold(number))


def unsigned(number: str) -> str:
    """A canonical number without the `№` that an older roster or a student put before it."""
    return canonical(number.removeprefix("№")) if number.startswith("№") else number


def number_key(number: str) -> str:
    """What is the same in all spellings of one number, with a “№” or without."""
    return unsigned(canonical(number))


@cache_short_texts
def ending(number: str) -> int:
    """The last two digits, which decide the variant."""
    return int(re.sub("[^0-9]", "", plain(number))[-2:])


def variant_of(number: str, variants: int) -> int:
    return row_for(ending(number), variants)


def variants_for(lengths: Iterable[int]) -> int:
    """How many variants it takes to give each ending its own row in tables of these lengths."""
    return min(math.lcm(*lengths), ENDINGS)


def row_for(variant: int, length: int) -> int:
    """The row of a table for a variant, or for an ending. Variant 100 is the ending 00."""
    return (variant % ENDINGS - 1) % length + 1
