"""Personal numbers: for each version a package, and in it a module for each family.

A module has `draw(given, dice)`, which returns changes to a variant's row or None to be asked
again, and may have `suits(given, key)`. A released `draw` never changes: forms name its version.
"""

from functools import cache
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

VERSIONS = (1,)
LATEST = VERSIONS[-1]


@cache
def generator(family: str, version: int) -> ModuleType | None:
    """A family's newest generator up to this version; None if it has no numbers to vary."""
    names = (f"{__name__}.v{each}.{family}" for each in reversed(VERSIONS) if each <= version)
    return next((import_module(name) for name in names if find_spec(name)), None)
