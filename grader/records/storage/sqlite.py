"""The data folder: an SQLite database, and beside it the key of its log."""

import os
import secrets
import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, event
from sqlmodel import Session, create_engine, select

from grader.records.storage.prepared import Prepared
from grader.records.storage.store import (
    COMMIT_UNCONFIRMED,
    READ_FAILED,
    WAIT_SECONDS,
    Store,
    Unavailable,
)
from grader.records.storage.tables import LogEntry
from grader.records.storage.write_lock import write_lock
from grader.support.errors import Refusal
from grader.support.wording import _

DATABASE, KEY = "grader.db", "log.key"
SHORTEST_KEY = 32
WAL_PAGES = 4000  # between checkpoints, during which no one writes: 16 MB, or about 130 hand-ins


def write_private(path: Path, data: bytes) -> None:
    """Write a file that only its owner can read, atomically, and flush it to the disk."""
    draft = path.with_name(f".{secrets.token_hex(8)}.part")
    flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)
    try:
        with os.fdopen(os.open(draft, flags, 0o600), "wb") as file:
            file.write(data)
        put_in_place(draft, path)
    finally:
        draft.unlink(missing_ok=True)


def put_in_place(draft: Path, path: Path) -> None:
    """Rename a finished file so that a power cut leaves either the old one or the new, whole."""
    with draft.open("rb+") as file:
        os.fsync(file.fileno())
    draft.replace(path)
    with suppress(OSError):  # Windows and some network disks cannot flush a folder
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


class SqliteStore(Store):
    """A store in one folder, for a single machine. Its server runs the jobs itself."""

    is_shared = False

    def __init__(self, folder: Path) -> None:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        self.folder = folder
        self._key_file, self._wal_file = folder / KEY, folder / f"{DATABASE}-wal"
        engine = create_engine(
            URL.create("sqlite", database=str(folder / DATABASE)),
            connect_args={"timeout": WAIT_SECONDS},
            pool_size=40,
            max_overflow=-1,
            pool_use_lifo=True,  # the connection last used has its statements prepared
            hide_parameters=True,
        )
        event.listen(engine, "connect", _configure)
        event.listen(engine, "begin", _begin)
        super().__init__(engine, engine.execution_options(writes=True))

    def first_row(self, query: Prepared, values: Mapping[str, object]) -> Any:
        try:
            with closing(self.engine.raw_connection()) as pooled:
                return next(iter(query.run_on_sqlite(pooled.driver_connection, values)), None)
        except sqlite3.DatabaseError as error:
            raise Unavailable(error, READ_FAILED) from error

    @contextmanager
    def _among_processes(self) -> Iterator[None]:
        with ExitStack() as held:
            try:
                held.enter_context(write_lock(self.folder, WAIT_SECONDS))
            except OSError as error:
                raise Unavailable(error) from error
            yield

    def _flush(self) -> None:
        """What `synchronous=FULL` adds to NORMAL, but outside the lock, so writers share the wait.

        SQLite has no lock on this file, so closing it releases none.
        """
        try:
            with self._wal_file.open("rb+", buffering=0) as log:
                getattr(os, "fdatasync", os.fsync)(log.fileno())  # as SQLite does
        except FileNotFoundError:
            pass  # the last connection has closed, which flushes it into the database
        except OSError as error:
            raise Unavailable(error, COMMIT_UNCONFIRMED) from error

    def _exclude_writers(self, connection: Connection) -> None:
        """Nothing to do: `_begin` has already taken SQLite's write lock."""

    def _prepare(self, session: Session) -> None:
        is_new = session.exec(select(LogEntry.id).limit(1)).first() is None
        if is_new and not self._key_file.exists():
            self.adopt_key(session, secrets.token_hex(32).encode())

    def log_key(self, session: Session) -> bytes:
        return self.site_key

    def adopt_key(self, session: Session, key: bytes) -> None:
        write_private(self._key_file, key)

    @property
    def site_key(self) -> bytes:
        try:
            with self._key_file.open("rb", buffering=0) as file:
                key = file.readall().strip()
        except FileNotFoundError:
            key = b""
        if len(key) < SHORTEST_KEY:
            # A fresh key would make the whole log unverifiable.
            raise Refusal(
                _("The log's key {path} is missing. Restore it from a backup.", path=self._key_file)
            )
        return key

    def enqueue(self, session: Session, job_id: int) -> None:
        event.listen(session, "after_commit", lambda _session: self.job_added.set())


def _configure(connection: sqlite3.Connection, _record: Any) -> None:
    connection.isolation_level = None  # `_begin` starts transactions, reading ones too
    has_wal = connection.execute("PRAGMA journal_mode=WAL").fetchone() == ("wal",)
    synchronous = "NORMAL" if has_wal else "FULL"
    for pragma in (f"{synchronous=!s}", "foreign_keys=ON", f"wal_autocheckpoint={WAL_PAGES}"):
        connection.execute(f"PRAGMA {pragma}")


def _begin(connection: Connection) -> None:
    writes = connection.get_execution_options().get("writes")
    connection.connection.cursor().execute("BEGIN IMMEDIATE" if writes else "BEGIN")
