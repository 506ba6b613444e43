"""Logs as one JSON object per line on standard error. They hold no secret, answer or name."""

import json
import logging
import os
import queue
import sys
import threading
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime

# Only these are taken from a record, so nothing that a library attaches can leak.
FIELDS = ("method", "route", "status", "ms", "role", "job", "kind", "starts", "state", "cause")
LEVELS = {"info": logging.INFO, "warning": logging.WARNING, "error": logging.ERROR}


class JsonLines(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "event": record.getMessage().strip(),
        }
        line |= {name: vars(record)[name] for name in FIELDS if name in vars(record)}
        if record.exc_info and record.exc_info[0]:
            # Not the exception's text, which may quote what a user sent.
            line["error"] = record.exc_info[0].__name__
            line["traceback"] = "".join(traceback.format_tb(record.exc_info[2]))
        return json.dumps(line, default=str)


class _Unblocking(logging.Handler):
    """Drops lines if no one reads them, since a full pipe must not stop the site."""

    def __init__(self) -> None:
        super().__init__()
        self.lines = queue.Queue[str | None](10_000)

    def emit(self, record: logging.LogRecord) -> None:
        with suppress(queue.Full):
            self.lines.put_nowait(self.format(record))

    def write_out(self) -> None:
        with suppress(OSError):
            while (line := self.lines.get()) is not None:
                os.write(2, f"{line}\n".encode())


@contextmanager
def structured_logs() -> Iterator[None]:
    """GRADER_LOG sets the level. A person at a terminal is not shown every request."""
    usual = logging.WARNING if sys.stderr.isatty() else logging.INFO
    logging.getLogger("grader").setLevel(
        LEVELS.get(os.environ.get("GRADER_LOG", "").lower(), usual)
    )
    handler = _Unblocking()
    handler.setFormatter(JsonLines())
    writer = threading.Thread(target=handler.write_out, name="logs", daemon=True)
    writer.start()
    logging.getLogger().addHandler(handler)
    try:
        yield
    finally:
        logging.getLogger().removeHandler(handler)
        with suppress(queue.Full):
            handler.lines.put_nowait(None)
        writer.join(1)
