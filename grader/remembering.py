"""A bounded memory for functions of short texts."""

from collections.abc import Callable
from typing import TypeVar

S = TypeVar("S", str, bytes)
V = TypeVar("V")
MOST_REMEMBERED, LONGEST_REMEMBERED = 16_384, 250


class _Memory(dict[S, V]):
    def __init__(self, function: Callable[[S], V]) -> None:
        self.function: Callable[[S], V] = function

    def __missing__(self, text: S) -> V:
        result = self.function(text)
        if len(text) <= LONGEST_REMEMBERED:
            if len(self) >= MOST_REMEMBERED:
                self.clear()
            self[text] = result
        return result


def remembered(function: Callable[[S], V]) -> Callable[[S], V]:
    """For a function of one text alone, the same in any language. Forms repeat most of their cells.

    Unlike `lru_cache` it keeps no long text, so what is handed in cannot fill the memory.
    """
    return _Memory(function).__getitem__
