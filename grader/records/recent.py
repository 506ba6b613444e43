"""Work that one request leaves for the next. Another process, or a later hour, does it again."""

import threading
from collections.abc import Hashable
from typing import Generic, TypeVar

Value = TypeVar("Value")


class Recent(Generic[Value]):
    def __init__(self, most: int) -> None:
        self._most, self._lock = most, threading.Lock()
        self._kept: dict[Hashable, Value] = {}

    def keep(self, key: Hashable, value: Value) -> None:
        with self._lock:
            self._kept[key] = value
            if len(self._kept) > self._most:
                del self._kept[next(iter(self._kept))]

    def get(self, key: Hashable) -> Value | None:
        return self._kept.get(key)

    def take(self, key: Hashable) -> Value | None:
        with self._lock:
            return self._kept.pop(key, None)
