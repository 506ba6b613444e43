"""Values that are made when they are first asked for."""

from collections.abc import Callable, Collection, Iterator, Mapping
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")
S = TypeVar("S", str, bytes)
MOST_REMEMBERED, LONGEST_REMEMBERED = 16_384, 250


class LazyMap(Mapping[K, V]):
    def __init__(self, keys: Collection[K], make: Callable[[K], V]) -> None:
        self._keys, self._make = keys, make
        self._made: dict[K, V] = {}

    def __getitem__(self, key: K) -> V:
        if key not in self._made:
            if key not in self._keys:
                raise KeyError(key)
            self._made.setdefault(key, self._make(key))  # of two threads, the first one wins
        return self._made[key]

    def __contains__(self, key: object) -> bool:
        return key in self._keys

    def __iter__(self) -> Iterator[K]:
        return iter(self._keys)

    def __len__(self) -> int:
        return len(self._keys)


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
