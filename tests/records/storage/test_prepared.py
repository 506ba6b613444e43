"""The quick ways to the database must store and find just what SQLAlchemy's own would."""

import sqlite3
from datetime import UTC, timedelta, timezone

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from sqlalchemy import Select, bindparam, exc
from sqlalchemy.orm import class_mapper
from sqlmodel import SQLModel

from grader.records.storage import bulk, hashes
from grader.records.storage.lti_tables import Platform
from grader.records.storage.prepared import Prepared
from grader.records.storage.quick_rows import all_columns, insert_row
from grader.records.storage.store import Unavailable
from grader.records.storage.tables import SEALED, Course, GradeNotice, Opening, Work
from grader.records.work import attempts, standings, submitting
from grader.support.errors import Refusal
from tests.statements import watching_statements

TEXT = st.text(st.characters(codec="utf-8", exclude_characters="\0"), max_size=12)
ZONES = st.sampled_from([UTC, timezone(timedelta(hours=6))])
TIMES = st.datetimes(timezones=ZONES).filter(lambda when: 1 < when.year < 9999)
LISTS = st.lists(st.dictionaries(TEXT, st.none() | st.booleans() | TEXT, max_size=2), max_size=2)
WORK = Prepared(Select(*all_columns(Work)).where(Work.id == bindparam("id")))
quickly = settings(
    max_examples=25,
    derandomize=True,
    deadline=None,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)


@quickly
@given(
    st.fixed_dictionaries(
        {},
        optional={
            "due": TIMES,
            "override_reason": TEXT,
            "override_is_final": st.booleans(),
            "extra_attempts": st.integers(0, 9),
            "retakes": LISTS,
        },
    )
)
def test_a_row_is_the_same_whichever_way_it_is_written_and_read(course, values):
    opening, student = course.ids()
    stored = []
    for write in (insert_row, lambda session, row: (session.add(row), session.flush())):
        with course.admin.writing("admin") as tx:
            write(tx.session, row := Work(opening_id=opening, student_id=student, **values))
            raw = tx.session.connection().exec_driver_sql("SELECT * FROM work").one()
            stored.append(raw[1:])
            for read in (
                lambda id: tx.get(Work, id),
                lambda id: tx.load(WORK, [Work], id=id)[0][0],
            ):
                tx.session.expunge_all()
                found = read(row.id)
                assert {name: getattr(found, name) for name in values} == values
                assert tx.seals.pop(f"work:{row.id}") == hashes.seal(row)
            tx.session.rollback()
    assert stored[0] == stored[1]


def test_a_loaded_row_is_the_session_s_own_and_its_changes_are_saved(course):
    course.hand_in()
    with course.admin.writing("admin") as tx:
        known = tx.get(Opening, course.opening)
        known.attempts = 7
        standing = standings.standing_of(tx, *course.ids())
        assert standing.opening is known and standing.attempts_left == 6
        assert standing.work is tx.get(Work, standing.work.id)
        standing.work.extra_attempts = 2
        assert tx.find(WORK, id=standing.work.id).extra_attempts == 0
        standings.standing_of(tx, *course.ids())  # as any query, it first writes what has changed
        assert tx.find(WORK, id=standing.work.id).extra_attempts == 2


def test_a_broken_constraint_is_a_fault_and_not_a_reason_to_try_again(course):
    with (
        pytest.raises((exc.IntegrityError, sqlite3.IntegrityError)),
        course.store.session(write=True) as session,
    ):
        insert_row(session, Work(opening_id=99, student_id=99))


@pytest.mark.databases("sqlite")
@pytest.mark.parametrize("table", [*SEALED, GradeNotice, Platform])
def test_a_new_row_has_the_defaults_that_sqlmodel_gives(database, table):
    SQLModel.__init__(usual := class_mapper(table).class_manager.new_instance())
    assert table().model_dump() == usual.model_dump()


def test_new_rows_share_no_list():
    assert Platform().deployments is not Platform().deployments


@quickly
@given(TEXT | st.sampled_from(["\\N", "\\.", "a\tb\r\n", '"\\']), st.none() | LISTS)
def test_rows_written_in_bulk_keep_any_text(course, text, planned):
    values = {"subject": text, "term": "", "archived": True, "planned": planned}
    with course.store.session(write=True) as session:
        connection, table = session.connection(), bulk.table_of(Course)
        rows = [
            bulk.ready_row(connection.dialect, table, is_new, {"id": id} | values)
            for id, is_new in ((1, False), (2, True))
        ]
        bulk.write_rows(connection, rows)
        for id in (1, 2):
            assert {name: getattr(session.get(Course, id), name) for name in values} == values
        session.rollback()


@pytest.mark.databases("postgres")
def test_a_connection_lost_while_writing_in_bulk_is_named_and_replaced(course):
    others = "pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()"
    values = {"id": 2, "subject": "", "term": "", "archived": False}
    with (
        pytest.raises(Unavailable, match="Nothing was recorded"),
        course.store.session(write=True) as session,
    ):
        course.sql(f"SELECT pg_terminate_backend(pid, 5000) FROM {others}")
        row = bulk.ready_row(course.store.engine.dialect, bulk.table_of(Course), True, values)
        bulk.write_rows(session.connection(), [row])
    assert course.hand_in().submission.number == 1


@pytest.mark.databases("sqlite")
def test_a_hand_in_runs_only_prepared_statements(course, monkeypatch):
    course.hand_in(student=course.bob)
    statements, run = [], Prepared._cursor
    prepared = []
    monkeypatch.setattr(Prepared, "_cursor", lambda *a: prepared.append(1) or run(*a))
    with watching_statements(statements.append):
        token = course.propose()
        submitting.preview(course.ann, *course.ids(), token)
        receipt = submitting.confirm(course.ann, *course.ids(), token)
        attempts.report(course.ann, receipt.submission.id)
    assert len(prepared) == len(statements) < 25
    # Rocky Linux 9 and Debian 11 have an SQLite that does not know this word.
    assert not any("RETURNING" in each for each in statements)


@pytest.mark.databases("postgres")
def test_half_a_character_is_refused_by_postgres_in_bulk_too(course):
    row = bulk.ready_row(
        course.store.engine.dialect, bulk.table_of(Course), True, {"term": "\ud800"}
    )
    with (
        pytest.raises(Refusal, match="not understood"),
        course.store.session(write=True) as session,
    ):
        bulk.write_rows(session.connection(), [row])
