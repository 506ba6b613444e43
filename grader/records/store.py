"""The data folder: an SQLite database, and beside it the key of its log."""

import os
import secrets
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import URL, Connection, event, exc
from sqlmodel import Session, create_engine, select

from grader.errors import Refusal
from grader.records.tables import Entry
from grader.wording import _

DATABASE, KEY = "grader.db", "log.key"
WAIT_SECONDS = 30


class Unavailable(Refusal):
    """The database could not be read or written; nothing was changed."""


def data_folder() -> Path:
    if os.environ.get("GRADER_DATABASE_URL"):
        raise Refusal(_("This version stores its data in SQLite only: unset GRADER_DATABASE_URL."))
    return Path(os.environ.get("GRADER_DATA") or "grader-data")


def write_private(path: Path, data: bytes) -> None:
    """A new file that only its owner can read, on the disk before this returns."""
    flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)
    with os.fdopen(os.open(path, flags, 0o600), "wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


class Store:
    """Created and migrated on first use."""

    def __init__(self, folder: Path) -> None:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        self.folder = folder
        self.engine = create_engine(
            URL.create("sqlite", database=str(folder / DATABASE)),
            connect_args={"timeout": WAIT_SECONDS},
            max_overflow=-1,
            hide_parameters=True,
        )
        event.listen(self.engine, "connect", _configure)
        event.listen(self.engine, "begin", _begin)
        # Writers of one process queue here, which is fairer than SQLite's polling.
        self._one_writer = threading.Lock()
        with self.session(write=True) as session:
            _migrate(session.connection())
            is_new = session.exec(select(Entry.id).limit(1)).first() is None
            if is_new and not (folder / KEY).exists():
                write_private(folder / KEY, secrets.token_hex(32).encode())
        self.key  # noqa: B018  (a store without its key is refused at once)

    @contextmanager
    def session(self, *, write: bool = False) -> Iterator[Session]:
        """One transaction. A writing one excludes all other writers, and commits on leaving."""
        engine = self.engine.execution_options(writes=write)
        try:
            with (
                self._one_writer if write else threading.Lock(),
                Session(engine, expire_on_commit=False) as session,
            ):
                yield session
                if write:
                    session.commit()
        except (exc.DatabaseError, sqlite3.DatabaseError) as error:
            if isinstance(error, exc.IntegrityError):
                raise
            cause = _(
                "The database could not be used ({detail}). Nothing was recorded; try again.",
                detail=getattr(error, "orig", error),
            )
            raise Unavailable(cause) from error

    @property
    def key(self) -> bytes:
        """Read each time, so that a restore under a running server cannot split the log."""
        path = self.folder / KEY
        if not path.exists() or len(key := path.read_bytes().strip()) < 32:
            # A fresh key would make the whole log unverifiable.
            raise Refusal(
                _("The log's key {path} is missing. Restore it from a backup.", path=path)
            )
        return key

    def close(self) -> None:
        self.engine.dispose()


def _configure(connection: sqlite3.Connection, _record: Any) -> None:
    connection.isolation_level = None  # `_begin` starts transactions, reading ones too
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON"):
        connection.execute(f"PRAGMA {pragma}")


def _begin(connection: Connection) -> None:
    writes = connection.get_execution_options().get("writes")
    connection.exec_driver_sql("BEGIN IMMEDIATE" if writes else "BEGIN")


def migrations() -> Config:
    config = Config()
    config.set_main_option("script_location", "grader.records:migrations")
    return config


_one_migration = threading.Lock()  # Alembic keeps its context in a module


def _migrate(connection: Connection) -> None:
    config = migrations()
    config.attributes["connection"] = connection
    try:
        with _one_migration:
            command.upgrade(config, "head")
    except CommandError:
        raise Refusal(_("The database was made by a newer version of the program.")) from None
