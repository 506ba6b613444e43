"""A backup is one ZIP with a consistent copy of the database and the key of its log."""

import shutil
import sqlite3
import tempfile
import zipfile
import zlib
from contextlib import closing
from pathlib import Path

from grader.errors import Refusal
from grader.records.auditing import Audit, verify
from grader.records.desk import OPERATOR, Actor, Desk
from grader.records.store import DATABASE, KEY, Store, write_private
from grader.wording import _


def _copy(source: Path, target: Path) -> None:
    """SQLite's own backup, which is consistent while others write."""
    with closing(sqlite3.connect(source)) as live, closing(sqlite3.connect(target)) as copy:
        live.backup(copy)


def require_database(folder: Path) -> None:
    """A mistyped folder must not be backed up, or pass an audit, as an empty store."""
    if not (folder / DATABASE).is_file():
        raise Refusal(_("There is no database in {folder}.", folder=folder))


def _is_backup(path: Path) -> bool:
    if not zipfile.is_zipfile(path):
        return False
    with zipfile.ZipFile(path) as archive:
        return KEY in archive.namelist()


def back_up(folder: Path, out: Path) -> None:
    require_database(folder)
    if out.exists() and out.stat().st_size and not _is_backup(out):
        raise Refusal(_("{path} exists and is not a backup. Choose another name.", path=out))
    out.parent.mkdir(parents=True, exist_ok=True)
    with closing(Store(folder)) as store, tempfile.TemporaryDirectory(dir=out.parent) as scratch:
        database, draft = Path(scratch, DATABASE), Path(scratch, "backup.zip")
        _copy(folder / DATABASE, database)
        write_private(draft, b"")
        with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            archive.write(database, DATABASE)
            archive.writestr(KEY, store.key)
        draft.replace(out)


def _audited(folder: Path) -> Audit:
    with closing(Store(folder)) as store:
        return verify(Desk(store, Actor(OPERATOR, "")))


def restore(backup: Path, folder: Path) -> Audit:
    """Into an empty store only. Returns the audit of what was restored."""
    present = _audited(folder)
    if present.entries or present.differences:
        raise Refusal(
            _("{folder} already holds data. Restore into an empty folder.", folder=folder)
        )
    with tempfile.TemporaryDirectory(dir=folder) as name:
        scratch = Path(name)
        try:
            with zipfile.ZipFile(backup) as archive:
                write_private(scratch / KEY, archive.read(KEY))
                with archive.open(DATABASE) as packed, (scratch / DATABASE).open("wb") as file:
                    shutil.copyfileobj(packed, file)
        except (zipfile.BadZipFile, KeyError, zlib.error, EOFError):
            raise Refusal(_("{path} is not a whole backup.", path=backup)) from None
        audit = _audited(scratch)
        (scratch / KEY).replace(folder / KEY)
        _copy(scratch / DATABASE, folder / DATABASE)
    return audit


def note_restore(desk: Desk, audit: Audit) -> None:
    """So that an auditor can tell a restore from a log that was cut short."""
    with desk.writing(OPERATOR) as tx:
        tx.record("restore", head=audit.head)
