"""The hashes that chain the log's entries together and tie each row to the log.

They are stored, so neither their input nor its spelling may ever change.
"""

import hashlib
import hmac
import json
from datetime import UTC, datetime
from functools import cache
from typing import Any, NamedTuple

from sqlalchemy import Row
from sqlmodel import SQLModel

from grader.records.storage.tables import FIRST_COURSE, LogEntry, Record

HEAD_DIGITS = 20


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def utc_text(value: object) -> str:
    assert isinstance(value, datetime)
    return value.astimezone(UTC).isoformat()


_encoded = json.JSONEncoder(sort_keys=True, separators=(",", ":"), default=utc_text).encode


@cache
def column_names(table: type[SQLModel]) -> tuple[str, ...]:
    return tuple(table.model_fields)


def columns(row: SQLModel) -> dict[str, Any]:
    return {name: getattr(row, name) for name in column_names(type(row))}


def _canonical(row: SQLModel, *skipped: str) -> bytes:
    present = {
        k: value for k, value in columns(row).items() if value is not None and k not in skipped
    }
    if present.get("course_id") == FIRST_COURSE:  # as sealed before there were courses
        del present["course_id"]
    return _encoded(present).encode()


def address(row: Record) -> str:
    """The name of a row in the log: its SQL table and its id, such as `work:7`."""
    return f"{row.__tablename__}:{row.id}"


def seal(row: Record) -> str:
    """The hash of a row's columns, which the log keeps so that a later edit can be detected."""
    return digest(_canonical(row))


def mac(key: bytes, previous: str, entry: LogEntry) -> str:
    """The HMAC of an entry together with the MAC of the `previous` one."""
    return hmac.new(key, previous.encode() + _canonical(entry, "mac"), "sha256").hexdigest()


class EntryText(NamedTuple):
    """The text that `mac` takes of an entry, cut where its time and its id go.

    With it made beforehand, thousands of entries are chained in the time of their HMACs alone.
    """

    start: str
    middle: str
    end: str

    @classmethod
    def of(cls, entry: LogEntry) -> "EntryText":
        present = {k: v for k, v in columns(entry).items() if v is not None and k != "mac"}
        start = _encoded({k: v for k, v in present.items() if k < "at"})
        middle = _encoded({k: v for k, v in present.items() if "at" < k < "id"})
        end = _encoded({k: v for k, v in present.items() if k > "id"})
        return cls(start[:-1], middle[1:-1], end[1:])

    def mac(self, key: bytes, previous: str, id: int, time: str) -> str:
        text = f'{previous}{self.start},"at":"{time}",{self.middle},"id":{id},{self.end}'
        return hmac.new(key, text.encode(), "sha256").hexdigest()


def head(entry: LogEntry | Row[*tuple[Any, ...]]) -> str:
    """The code printed on grade sheets and receipts: proof that the log once reached this entry."""
    return f"{entry.id}-{entry.mac[:HEAD_DIGITS]}"
