"""What SQLite and PostgreSQL stores have in common: transactions, migrations and failures."""

import sqlite3
import threading
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from typing import Any, ClassVar

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import Connection, Engine, exc
from sqlmodel import Session

from grader.records.storage.prepared import Prepared
from grader.support.errors import Refusal
from grader.support.wording import Text, _, excerpt, joined

WAIT_SECONDS = 30
# A read may follow a change that the same request has committed, so this message cannot say
# that nothing was recorded.
READ_FAILED = _("The database could not be used. Try again in a minute.")
WRITE_FAILED = _("The database could not be used. Nothing was recorded; try again.")
COMMIT_UNCONFIRMED = _(
    "The database did not confirm the change. Try again: if it was recorded after all, it will "
    "not count twice."
)
# Called once a change is committed and only the disk is waited for: a queue can then move on.
before_disk_wait = ContextVar[Callable[[], object] | None]("before_disk_wait", default=None)


class Unavailable(Refusal):
    """The database could not be read or written."""

    def __init__(self, detail: object, public: Text = WRITE_FAILED) -> None:
        """Anyone may see `public`; only an operator sees `detail`, with its hosts and paths."""
        self.detail = excerpt(str(getattr(detail, "orig", detail)).partition("\n")[0], 300)
        self.public = public
        super().__init__(joined([self.public, f"({self.detail})"], " "))


class Store(ABC):
    """The database of records and the key of its log. Opening it creates or migrates the tables."""

    is_shared: ClassVar[bool]  # several machines may use it, and workers run its jobs

    def __init__(self, reading: Engine, writing: Engine) -> None:
        self.engine, self._writing = reading, writing
        # Writers of one process queue here, which is fairer than the database's lock and holds
        # no connection.
        self._one_writer = threading.Lock()
        self.job_added = threading.Event()
        try:
            with self.session(write=True) as session:
                _migrate(session.connection())
                self._prepare(session)
                self.log_key(session)  # a store without its key is refused at once
        except BaseException:
            self.close()
            raise

    @contextmanager
    def session(self, *, write: bool = False, flush: bool = True) -> Iterator[Session]:
        """One transaction. A writing one excludes all other writers, and commits on leaving.

        Without `flush` it need not wait for the disk, and a power cut may undo it.
        """
        outcome = WRITE_FAILED if write else READ_FAILED
        try:
            with (
                self._one_writer if write else nullcontext(),
                self._among_processes() if write else nullcontext(),
                Session(self._writing if write else self.engine, expire_on_commit=False) as session,
            ):
                if write:
                    self._exclude_writers(session.connection())
                yield session
                if write:
                    session.flush()
                    outcome = COMMIT_UNCONFIRMED
                    session.commit()
            if write and flush:
                if step_aside := before_disk_wait.get():
                    step_aside()
                self._flush()
        except (exc.IntegrityError, sqlite3.IntegrityError):
            raise
        except (exc.DataError, sqlite3.DataError):
            raise Refusal(_("The request was not understood.")) from None
        except (exc.DBAPIError, exc.TimeoutError, sqlite3.DatabaseError) as error:
            raise Unavailable(error, outcome) from error

    def first_row(self, query: Prepared, values: Mapping[str, object]) -> Any:
        """The first row of one query, or None, at half the cost of a session."""
        try:
            with self.engine.connect() as connection:
                return next(iter(query.run(connection, values)), None)
        except (exc.DBAPIError, exc.TimeoutError) as error:
            raise Unavailable(error, READ_FAILED) from error

    def _among_processes(self) -> AbstractContextManager[object]:
        """A lock for a writer to hold from before its transaction until after its commit."""
        return nullcontext()

    @abstractmethod
    def _flush(self) -> None:
        """Wait until all that is committed is on the disk. The next writer has already begun."""

    @abstractmethod
    def _exclude_writers(self, connection: Connection) -> None: ...

    @abstractmethod
    def _prepare(self, session: Session) -> None:
        """Make the log's key if the store is new."""

    @abstractmethod
    def log_key(self, session: Session) -> bytes:
        """The key of the log's MACs.

        It is read each time, so that a server that runs during a restore goes on with the restored
        key.
        """

    @abstractmethod
    def adopt_key(self, session: Session, key: bytes) -> None:
        """Make `key` the log's key: a new store's own, or that of a restored backup."""

    @property
    @abstractmethod
    def site_key(self) -> bytes:
        """The key for CSRF tokens and practice numbers.

        It is the same in every process, and known without asking the database.
        """

    @abstractmethod
    def enqueue(self, session: Session, job_id: int) -> None:
        """Have the job run if, and only if, this transaction commits."""

    def close(self) -> None:
        self.engine.dispose()


def migrations() -> Config:
    """Alembic's configuration for the migrations of this package."""
    config = Config()
    config.set_main_option("script_location", "grader.records.storage:migrations")
    return config


_one_migration = threading.Lock()  # Alembic keeps its context in global variables


def _migrate(connection: Connection) -> None:
    config = migrations()
    config.attributes["connection"] = connection
    try:
        with _one_migration:
            command.upgrade(config, "head")
    except CommandError:
        raise Refusal(_("The database was made by a newer version of the program.")) from None
