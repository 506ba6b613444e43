"""How long a hand-in waits while the same server imports, regrades and moves thousands."""

import asyncio
import itertools
import json
import os
import shutil
from contextlib import closing

from grader.reading.rosters import Roster, Student
from grader.records.access import accounts, signing_in
from grader.records.access.rights import ADMIN, STUDENT, Actor
from grader.records.access.unit_of_work import UnitOfWork
from grader.records.courses import enrolment, openings
from grader.records.storage.sqlite import SqliteStore
from grader.records.storage.tables import Submission
from grader.records.work import submitting
from tests.benchmarks import university
from tests.benchmarks.client import Connection, request, upload
from tests.benchmarks.timing import Row
from tests.course import CORRECTED, PASSWORD, sheet
from tests.helpers import VARIANT_1

STUDENTS, SENDERS, PAUSE = 10_000, 200, 0.1
_sheets = itertools.count(1)


def listed(count, first):
    """Students who all have variant 1."""
    return [Student(f"{1000 + first + n}01", f"Образцов-{n} Пётр Ильич") for n in range(count)]


def prepared(folder, students):
    """Group A, in which everyone has a copy of one attempt, and B, which is still handing in.

    Returns the administrator's API token, and the id and the token of each student of B.
    """
    with closing(SqliteStore(folder)) as store:
        uow, senders = university.operator(store), []
        chosen = openings.choose_assignment(uow, "control-work", {})
        for name, people in (("A", listed(students, SENDERS)), ("B", listed(SENDERS, 0))):
            enrolment.import_roster(uow, Roster(people), name)
            group = enrolment.group_named(uow, name).id
            openings.open_assignment(uow, group, *chosen, openings.Terms())
        for slip in accounts.issue_codes(uow, group):
            secret = store, slip.student.record_book, slip.code, "", signing_in.TOKEN
            senders.append((slip.student.id, signing_in.sign_in_student(*secret)))
        first = UnitOfWork(store, Actor(STUDENT, "", 1))
        data = sheet(VARIANT_1 | {"locating.error": 0.25})  # right only after the correction
        submitting.confirm(first, 1, 1, submitting.propose(first, 1, 1, "a.json", data))
        names = ", ".join(f'"{n}"' for n in Submission.model_fields if n not in ("id", "work_id"))
        with store.session(write=True) as session:
            for statement in (
                "INSERT INTO work (opening_id, student_id, extra_attempts) "
                "SELECT 1, id, 0 FROM enrolled WHERE id > 1 AND group_id = 1",
                f"INSERT INTO submission (work_id, {names}) SELECT other.id, {names} FROM "
                "(SELECT id FROM work WHERE id > 1) other, submission",
            ):
                session.connection().exec_driver_sql(statement)
        accounts.add_user(uow, "admin", ADMIN, PASSWORD)
        return signing_in.sign_in_staff(store, "admin", PASSWORD, "", signing_in.TOKEN), senders


def bearer(token):
    return {"Authorization": f"Bearer {token}"}


async def ask(port, message, status=200):
    with closing(Connection(port)) as connection:  # a kept one could be closed as idle
        return await connection.ask(message, status)


async def post(port, token, path, document, status=200):
    body = json.dumps(document).encode()
    message = request(f"/api/v1{path}", bearer(token), body, "application/json")
    return await ask(port, message, status)


async def hand_in(port, student, token):
    """The time of its two requests, or four if a regrade has outdated the preview between them."""
    answers, seconds = {"answers": VARIANT_1 | {"production.k": next(_sheets)}}, 0
    for allowed in ((201, 400), 201):
        read = await post(port, token, f"/works/2/{student}/answers", answers)
        kept = {"token": json.loads(read.body)["token"]}
        handed = await post(port, token, f"/works/2/{student}/submissions", kept, allowed)
        seconds += read.seconds + handed.seconds
        if handed.status == 201:
            break
        assert "устарел" in handed.body.decode()
    return seconds


async def hand_ins(port, senders, is_over):
    """The times of hand-ins by one student after another."""
    times = []
    while not (times and is_over(times)):
        times.append(await hand_in(port, *next(senders)))
        await asyncio.sleep(PAUSE)
    return times


async def measured(where, port, admin, senders, students):
    senders = itertools.cycle(senders)

    async def enrol(people, group):
        lines = ["ФИО;№ зачётной книжки", *(f"{p.name};{p.record_book}" for p in people)]
        data = "\n".join(lines).encode()
        return await ask(port, upload("/api/v1/rosters", bearer(admin), "a.csv", data, group=group))

    async def regrade():
        """It takes in group B too, so it must catch up with those who hand in meanwhile."""
        preview = await post(port, admin, "/openings/1/regrade", {"files": CORRECTED})
        kept = {"token": json.loads(preview.body)["token"]}
        return await post(port, admin, "/openings/1/regrade/confirm", kept)

    usual = max((await hand_ins(port, senders, lambda times: len(times) == 12))[4:])
    for action, key, count, what in (
        (enrol(listed(students, SENDERS + students), "C"), "new", students, "imported"),
        (regrade(), "changes", students, "regraded"),
        (enrol(listed(students // 5, SENDERS), "B"), "changed", students // 5, "moved"),
    ):
        done = asyncio.create_task(action)
        times = await hand_ins(port, senders, lambda _times, own=done: own.done())
        reply = done.result()
        affected = json.loads(reply.body)[key]
        assert (len(affected) if isinstance(affected, list) else affected) >= count
        work = f"The slowest of {len(times)} hand-ins while {count:,} students are {what}, {where}"
        note = f"the action takes {reply.seconds:.1f} s; load average {os.getloadavg()[0]:.1f}"
        yield Row(work, max(times), "the slowest without that", usual, note)


def rows(folder, students=STUDENTS):
    tokens = prepared(folder / "empty", students)

    async def all_rows(where, port):
        return [row async for row in measured(where, port, *tokens, students)]

    data = shutil.copytree(folder / "empty", folder / "sqlite")
    with university.serving(data) as (port, _pid):
        yield from asyncio.run(all_rows("SQLite", port))
    with (
        university.copied_to_postgres(folder / "empty") as url,
        university.serving(folder, url=url) as (port, _pid),
    ):
        yield from asyncio.run(all_rows("PostgreSQL", port))
