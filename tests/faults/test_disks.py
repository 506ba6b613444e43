"""What must reach the disk, and when; and what SQLite's writers must never do at once."""

import os
import sqlite3
import stat
import threading
from contextlib import closing

import pytest

from grader.records.storage import backups, write_lock
from grader.records.storage.sqlite import SqliteStore
from grader.records.storage.store import Unavailable
from grader.records.work import submitting
from tests.faults.processes import until

pytestmark = pytest.mark.databases("sqlite")


def test_a_backup_is_flushed_whole_before_it_replaces_the_old_one(course, tmp_path, monkeypatch):
    backups.back_up(course.store, out := tmp_path / "backup.zip")
    old, flushed, fsync = out.stat().st_ino, [], os.fsync

    def note(file):
        facts = os.fstat(file)
        size = None if stat.S_ISDIR(facts.st_mode) else facts.st_size
        flushed.append((facts.st_ino, size, out.stat().st_ino == old))
        fsync(file)

    monkeypatch.setattr(os, "fsync", note)
    backups.back_up(course.store, out)
    new = out.stat()
    assert flushed[-2:] == [(new.st_ino, new.st_size, True), (tmp_path.stat().st_ino, None, False)]


def test_a_backup_that_cannot_be_flushed_leaves_the_old_one(course, tmp_path, monkeypatch):
    def fail(file):
        if os.fstat(file).st_size > 1000:
            raise OSError("no space left")

    backups.back_up(course.store, out := tmp_path / "copies" / "backup.zip")
    old = out.read_bytes()
    course.hand_in()
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(OSError, match="no space"):
        backups.back_up(course.store, out)
    assert out.read_bytes() == old and list(out.parent.iterdir()) == [out]


def test_a_receipt_waits_for_the_disk_but_the_next_writer_does_not(course, monkeypatch):
    flushed, log = [], course.store.folder / "grader.db-wal"

    def note(file):
        with write_lock.write_lock(course.store.folder, 0):
            flushed.append((os.fstat(file).st_ino, course.sql("SELECT count(*) FROM submission")))

    monkeypatch.setattr(os, "fdatasync", note, raising=False)
    course.hand_in()
    assert flushed == [(log.stat().st_ino, [(1,)])]


def test_no_receipt_is_given_until_the_disk_confirms_it(course, monkeypatch):
    def fail(_file):
        raise OSError("input/output error")

    token = course.propose()
    with monkeypatch.context() as broken:
        broken.setattr(os, "fdatasync", fail, raising=False)
        for _try in range(2):
            with pytest.raises(Unavailable, match="will not count twice"):
                submitting.confirm(course.ann, *course.ids(), token)
    assert submitting.confirm(course.ann, *course.ids(), token).submission.number == 1


def test_no_one_writes_during_the_checkpoint_after_a_commit(course, monkeypatch):
    """That is the window of the WAL-reset bug: SQLite has released its own lock by then."""
    monkeypatch.setattr("grader.records.storage.sqlite.WAIT_SECONDS", 0)
    dialect, checked = course.store.engine.dialect, []

    def commit(connection):
        connection.commit()
        with closing(sqlite3.connect(course.store.folder / "grader.db", timeout=0)) as bare:
            bare.execute("BEGIN IMMEDIATE")
        with pytest.raises(Unavailable, match="locked"), other.session(write=True):
            pass
        checked.append(True)

    with closing(SqliteStore(course.store.folder)) as other:  # as a command beside the server
        monkeypatch.setattr(dialect, "do_commit", commit)
        course.hand_in()
        with other.session(write=True):
            assert len(checked) == 2


def test_a_writer_that_never_pauses_lets_a_waiting_one_in(database, tmp_path):
    turns = []

    def write(who):
        with write_lock.write_lock(tmp_path, 60):
            turns.append(who)

    def is_waiting():
        try:
            with write_lock._locked(tmp_path / write_lock.NEXT, 0):
                return False
        except TimeoutError:
            return True

    with write_lock.write_lock(tmp_path, 60):
        (student := threading.Thread(target=write, args=["student"])).start()
        until(is_waiting, "the student to wait")
    write("command")
    student.join()
    assert turns == ["student", "command"]
