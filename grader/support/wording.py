"""Text that is put into the reader's language at the moment it is shown."""

import io
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from gettext import GNUTranslations, NullTranslations
from typing import cast

from grader.support.resources import PACKAGE

LANGUAGES = ("ru", "en")
_language: ContextVar[str] = ContextVar("language", default="ru")


def current_language() -> str:
    return _language.get()


@contextmanager
def language(code: str) -> Iterator[None]:
    """Show all text inside the block in `ru` or `en`."""
    if code not in LANGUAGES:
        raise ValueError(f"language must be one of {LANGUAGES}, not {code!r}")
    token = _language.set(code)
    try:
        yield
    finally:
        _language.reset(token)


@cache
def _catalogue(code: str) -> NullTranslations:
    """The language's translations. English is the source, so it has none.

    The .po file is compiled in memory on first use, so that no compiled copy can go stale.
    """
    if code == "en":
        return NullTranslations()
    from babel.messages.mofile import write_mo
    from babel.messages.pofile import read_po

    with (PACKAGE / "locale" / code / "LC_MESSAGES" / "grader.po").open("rb") as source:
        write_mo(compiled := io.BytesIO(), read_po(source), use_fuzzy=False)
    compiled.seek(0)
    return GNUTranslations(compiled)


def translate(message: str, code: str | None = None) -> str:
    # gettext keeps the catalogue's header under the empty message.
    return message and _catalogue(code or _language.get()).gettext(message)


def translate_plural(singular: str, plural: str, count: int) -> str:
    """The form of a message that goes with `count` in the current language. Russian has three."""
    return _catalogue(current_language()).ngettext(singular, plural, count)


def number(value: Decimal, *, signed: bool = False, places: int = 0) -> str:
    """A number with the language's decimal sign, and no trailing zeros beyond `places`."""
    digits, _point, fraction = f"{abs(value):f}".partition(".")
    if fraction := fraction.rstrip("0").ljust(places, "0"):
        digits += ("," if _language.get() == "ru" else ".") + fraction
    return ("−" if value < 0 else "+" if signed and value > 0 else "") + digits


def shown(value: object) -> str:
    """Any value as text, with numbers spelt as the current language does."""
    return number(value) if isinstance(value, Decimal) else str(value)


@dataclass(frozen=True)
class Message:
    """One of the product's own sentences, with values for its `{placeholders}`."""

    source: str
    values: Mapping[str, object] = field(default_factory=dict, hash=False)
    plural: str = ""  # if set, `source` is the singular and the value `count` chooses the form

    def __str__(self) -> str:
        if self.plural:
            text = translate_plural(self.source, self.plural, cast(int, self.values["count"]))
        else:
            text = translate(self.source)
        if not self.values:
            return text
        return text.format_map({name: shown(value) for name, value in self.values.items()})


@dataclass(frozen=True)
class Phrase:
    """An instructor's own words from an assignment file, with their English if there is one."""

    original: str
    english: str | None = None

    def __str__(self) -> str:
        return self.english if self.english and current_language() == "en" else self.original


@dataclass(frozen=True)
class Joined:
    parts: tuple[object, ...]
    separator: str

    def __str__(self) -> str:
        return self.separator.join(map(shown, self.parts))


Text = Message | Phrase | Joined | str


def _(message: str, /, **values: object) -> Message:
    """A message to translate, with values for its `{placeholders}`."""
    return Message(message, values)


def ngettext(singular: str, plural: str, count: int, /, **values: object) -> Message:
    """As `_`, for a message whose words agree with `{count}`: «3 студента», «5 студентов»."""
    return Message(singular, {"count": count, **values}, plural)


def N_(message: str) -> str:
    """Mark a plain string for the catalogue; whoever shows it calls `translate`."""
    return message


def joined(parts: Iterable[object], separator: str = ", ") -> Joined:
    """A list of texts and numbers, each translated when the list is shown."""
    return Joined(tuple(parts), separator)


def in_every_language(text: Text) -> list[str]:
    versions = []
    for code in LANGUAGES:
        with language(code):
            versions.append(str(text))
    return versions


def excerpt(typed: str, limit: int = 60) -> str:
    """Users' text short enough to quote in a message."""
    return typed if len(typed) <= limit else typed[: limit - 1] + "…"
