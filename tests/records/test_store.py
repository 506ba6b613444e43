import os
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlmodel import SQLModel

from grader.errors import Refusal
from grader.records import auditing, backups, enrolling, signing_in
from grader.records.desk import Desk
from grader.records.store import Store
from tests.course import PASSWORD


def test_the_migrations_make_the_tables_that_the_models_describe(course):
    with course.store.session() as session:
        assert (
            compare_metadata(MigrationContext.configure(session.connection()), SQLModel.metadata)
            == []
        )


def test_a_newer_database_is_refused(course):
    course.sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(Refusal, match="newer version"):
        Store(course.store.folder)


def test_a_lost_key_is_never_replaced(course):
    (course.store.folder / "log.key").unlink()
    with pytest.raises(Refusal, match="key"):
        Store(course.store.folder)


def test_no_secret_is_in_the_database(course):
    session = signing_in.sign_in_staff(course.store, "teacher", PASSWORD, "here")
    data = b"".join(path.read_bytes() for path in course.store.folder.glob("grader.db*"))
    codes = [code.replace("-", "") for code in course.codes.values()]
    assert b"$argon2id$" in data and course.store.key not in data
    assert not any(secret.encode() in data for secret in (PASSWORD, session, *codes))
    assert os.name != "posix" or (course.store.folder / "log.key").stat().st_mode & 0o077 == 0


def test_a_backup_taken_during_submissions_restores_whole(course, tmp_path):
    course.terms(attempts=None)
    first = course.hand_in()
    with ThreadPoolExecutor() as pool:
        writing = pool.submit(lambda: [course.hand_in({"chain.upper": n}) for n in range(25)])
        backups.back_up(course.store.folder, tmp_path / "backup.zip")
        writing.result()
    audit = backups.restore(tmp_path / "backup.zip", tmp_path / "new")
    assert audit.differences == [] and audit.entries >= int(first.code.split("-")[0])
    with closing(Store(tmp_path / "new")) as store:
        assert store.key == course.store.key
        assert signing_in.sign_in_student(store, "210433", course.codes["210433"], "here")


def test_a_restore_overwrites_nothing_and_refuses_a_broken_file(course, tmp_path):
    backups.back_up(course.store.folder, tmp_path / "backup.zip")
    with pytest.raises(Refusal, match="already holds data"):
        backups.restore(tmp_path / "backup.zip", course.store.folder)
    zipfile.ZipFile(tmp_path / "empty.zip", "w").close()
    with pytest.raises(Refusal, match="not a whole backup"):
        backups.restore(tmp_path / "empty.zip", tmp_path / "new")
    assert backups.restore(tmp_path / "backup.zip", tmp_path / "new").differences == []


def test_a_store_that_was_open_during_a_restore_goes_on_with_the_restored_key(course, tmp_path):
    backups.back_up(course.store.folder, tmp_path / "backup.zip")
    with closing(Store(tmp_path / "new")) as running:
        backups.restore(tmp_path / "backup.zip", running.folder)
        desk = Desk(running, course.operator.actor)
        enrolling.rename_group(desk, course.group, "C")
        assert auditing.verify(desk).differences == []


def test_a_backup_replaces_no_other_file(course):
    with pytest.raises(Refusal, match="not a backup"):
        backups.back_up(course.store.folder, course.store.folder / "log.key")
