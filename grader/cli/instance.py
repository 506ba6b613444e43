"""Keeping to one `grader start` for a data folder, and telling a second where the first is."""

import socket
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from urllib.parse import urlsplit

from grader.cli.serving import listening
from grader.support.errors import Refusal
from grader.support.wording import _

HOST, USUAL_PORT, SPARE_PORTS = "127.0.0.1", 8417, 10
LOCK, ADDRESS = "running.lock", "running.txt"
WAIT_SECONDS, PAUSE = 180, 0.2  # a first start is slow while an antivirus reads each library


@contextmanager
def running_elsewhere(folder: Path) -> Iterator[str | None]:
    """Yields the address of the site that has this folder, or else None, and holds it meanwhile.

    The lock is SQLite's, because that works alike on every system, and ends with its process.
    """
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    deadline = time.monotonic() + WAIT_SECONDS
    with closing(sqlite3.connect(folder / LOCK, timeout=0, isolation_level=None)) as lock:
        while not _took(lock):
            if address := _answering_address(folder):
                yield address
                return
            if time.monotonic() > deadline:
                raise Refusal(
                    _(
                        "The program is already running, but does not answer. Close its window, "
                        "or restart the computer, and start it again."
                    )
                )
            time.sleep(PAUSE)
        _forget_address(folder)  # it is still there if the window was closed
        try:
            yield None
        finally:
            _forget_address(folder)


def _took(lock: sqlite3.Connection) -> bool:
    try:
        lock.execute("BEGIN IMMEDIATE")
    except sqlite3.OperationalError as error:
        if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
            raise
        return False
    return True


def _forget_address(folder: Path) -> None:
    with suppress(OSError):
        (folder / ADDRESS).unlink()


def _answering_address(folder: Path) -> str | None:
    with suppress(OSError, ValueError):
        address = (folder / ADDRESS).read_text("ascii")
        socket.create_connection((HOST, urlsplit(address).port or 0), timeout=2).close()
        return address
    return None


def listen(port: int | None) -> socket.socket:
    """Listen on this machine only: at the port asked for, or else at the first that is free."""
    usual = [*range(USUAL_PORT, USUAL_PORT + SPARE_PORTS), 0]
    return listening(HOST, *(usual if port is None else [port]))
