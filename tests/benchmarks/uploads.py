"""500 students hand in their forms to real servers, 50 at once: on SQLite, then PostgreSQL."""

import asyncio
import csv
import hmac
import io
import itertools
import json
import math
import os
import random
import re
import shutil
import statistics
import time
from collections import defaultdict
from contextlib import closing
from typing import NamedTuple

import openpyxl

from grader.documents.forms import FORMS
from grader.jobs import marking, orders
from grader.reading.rosters import Roster
from grader.records.access import accounts, signing_in
from grader.records.access.rights import STUDENT, Actor
from grader.records.access.unit_of_work import UnitOfWork
from grader.records.audit import verification
from grader.records.courses import enrolment
from grader.records.grades import gradebooks
from grader.records.regrades import regrading
from grader.records.storage import hashes
from grader.records.storage.sqlite import SqliteStore
from grader.records.work import submitting
from grader.support.processes import usable_cores
from tests import postgres
from tests.benchmarks import university
from tests.benchmarks.client import Connection, fetch, request, upload
from tests.benchmarks.timing import Row

STUDENTS, SPARE, AT_ONCE, A_MINUTE = 500, 50, 50, 1000
ROUNDS = 7  # on SQLite; a burst lasts seconds, and a shared machine's speed changes faster
TRIVIAL = request("/static/icon.svg")


class Sender(NamedTuple):
    """A signed-in student and the filled form that they will send."""

    work: str
    number: str
    has_slip: bool
    file: str
    data: bytes
    cookie: str
    token: str
    csrf: str = ""


def filled(standing, format):
    form, answers = (
        FORMS[format](standing.assignment, standing.person),
        university.answers_of(standing),
    )
    if format == "json":
        return json.dumps(json.loads(form) | {"answers": answers}, ensure_ascii=False).encode()
    if format == "csv":
        lines, text = (
            csv.reader(io.StringIO(form.decode("utf-8-sig")), delimiter=";"),
            io.StringIO(),
        )
        rows = ([field, answers.get(field, value), *rest] for field, value, *rest in lines)
        csv.writer(text, delimiter=";").writerows(rows)
        return text.getvalue().encode("utf-8-sig")
    book, output = openpyxl.load_workbook(io.BytesIO(form)), io.BytesIO()
    for field, value in book.active.iter_rows(max_col=2):
        value.value = answers.get(field.value, value.value)
    book.save(output)
    return output.getvalue()


def prepared(folder, students):
    """Make a store with groups of 25, and return its students as senders, shuffled."""
    with closing(SqliteStore(folder)) as store:
        uow, senders = university.operator(store), []
        enrolment.import_roster(uow, Roster(university.students(students, 25)))
        university.open_to_all(uow)
        slips = (s for v in gradebooks.groups(uow) for s in accounts.issue_codes(uow, v.group.id))
        codes = {slip.student.id: slip.code for slip in slips}
        for standing in university.all_standings(uow):
            student, format = standing.student, list(FORMS)[standing.student.id % 3]
            secrets = (
                signing_in.sign_in_student(store, student.record_book, codes[student.id], "", kind)
                for kind in (signing_in.SESSION, signing_in.TOKEN)
            )
            who = f"/works/{standing.opening.id}/{student.id}", student.record_book
            form = university.has_slip(standing), f"form.{format}", filled(standing, format)
            senders.append(Sender(*who, *form, *secrets))
    random.Random(1).shuffle(senders)
    return senders


def _cookie(sender):
    return {"Cookie": f"grader_session={sender.cookie}"}


def with_tokens(senders, store):
    """With the CSRF tokens that their pages would have. Asking for those would warm the server."""
    signed = (hmac.new(store.site_key, f"csrf:{s.cookie}".encode(), "sha256") for s in senders)
    return [s._replace(csrf=mac.hexdigest()) for s, mac in zip(senders, signed, strict=True)]


async def by_browser(ask, sender):
    """Hand in through the pages, and return the receipt."""
    own, csrf = _cookie(sender), sender.csrf
    file = upload(f"{sender.work}/upload", own, sender.file, sender.data, csrf=csrf)
    preview = (await ask("file", file, 303)).header("location")
    await ask("preview", request(preview, own))
    form = f"csrf={csrf}&token={preview.rpartition('/')[2]}".encode()
    handed = await ask("handing in", request(f"{sender.work}/confirm", own, form), 303)
    report = await ask("report", request(handed.header("location"), own))
    return re.search(rb"<dd>(\d+-[0-9a-f]{20})</dd>", report.body)[1].decode()


async def by_api(ask, sender):
    """Hand in through the API, and return the receipt."""
    own, work = {"Authorization": f"Bearer {sender.token}"}, f"/api/v1{sender.work}"
    preview = await ask("file", upload(f"{work}/upload", own, sender.file, sender.data))
    body = json.dumps({"token": json.loads(preview.body)["token"]}).encode()
    handing = request(f"{work}/submissions", own, body, "application/json")
    return json.loads((await ask("handing in", handing, 201)).body)["receipt"]


def trivially(requests):
    """The baseline: a way of sending that only asks for the site's icon so many times."""

    async def send(ask, _sender):
        for _each in range(requests):
            await ask("icon", TRIVIAL)

    return send


async def spread(visit, senders):
    """Students arrive at random. One who finds all 50 connections taken waits, which is timed."""
    dice, free = random.Random(2), asyncio.Semaphore(AT_ONCE)

    async def arrive(sender, after):
        due = time.perf_counter() + after
        await asyncio.sleep(after)
        async with free:
            await visit(sender, max(0, time.perf_counter() - due))

    period = 60 * len(senders) / A_MINUTE
    await asyncio.gather(*(arrive(each, dice.uniform(0, period)) for each in senders))


async def in_waves(visit, senders):
    """Fifty start at the same instant, and the next fifty as soon as they all have receipts."""
    for start in range(0, len(senders), AT_ONCE):
        await asyncio.gather(*map(visit, senders[start : start + AT_ONCE]))


def load(ports, senders, arrivals, send):
    """The times of the requests by their kind, and the receipts by record-book number."""
    times, receipts, turns = defaultdict(list), {}, itertools.cycle(ports)

    async def visit(sender, waited=0):
        async def ask(kind, message, status=200):
            nonlocal waited
            reply = await connection.ask(message, status)
            times[kind].append(reply.seconds + waited)
            waited = 0
            return reply

        with closing(Connection(next(turns))) as connection:
            receipts[sender.number] = await send(ask, sender)

    asyncio.run(arrivals(visit, senders))
    return times, receipts


def check(store, senders, receipts):
    """Each student has one attempt: their own file, rightly marked, under their receipt."""
    query = """SELECT record_book, entry.id, mac, original, score FROM submission
        JOIN work ON work.id = work_id JOIN enrolled ON enrolled.id = work.student_id
        JOIN entry ON submission_id = submission.id"""
    with store.session() as session:
        stored = [
            (number, f"{entry}-{mac[:20]}", original, float(score) < 100)
            for number, entry, mac, original, score in session.connection().exec_driver_sql(query)
        ]
    sent = [(s.number, receipts[s.number], hashes.digest(s.data), s.has_slip) for s in senders]
    assert sorted(stored) == sorted(sent)
    audit = verification.verify(university.operator(store)).as_json()
    assert audit["ok"] and audit["submissions"] == len(senders), audit


def p95(*lists):
    times = sorted(each for times in lists for each in times)
    return times[math.ceil(0.95 * len(times)) - 1]


# Each has its twentieths of the students. The first meets a server that has only just started.
LOADS = (
    ("in a browser, in waves of 50 at one instant", in_waves, by_browser, slice(0, 10)),
    ("by the API, in waves of 50 at one instant", in_waves, by_api, slice(10, 18)),
    ("in a browser, arriving at random, 1,000 a minute", spread, by_browser, slice(18, 20)),
)


def measured(where, servers, senders, store):
    """Put each load on these servers, and then check the store."""
    ports, pids = zip(*servers, strict=True)
    share, receipts, rows = len(senders) // 20, {}, []
    for port in ports:
        fetch(port, TRIVIAL)  # it has started; nothing else is warmed up

    def spent():
        return time.perf_counter(), sum(map(university.cpu_seconds, pids))

    for how, arrivals, send, part in LOADS:
        own = senders[part.start * share : part.stop * share]
        started, cpu = spent()
        times, given = load(ports, own, arrivals, send)
        ended, cpu_then = spent()
        bare, _none = load(ports, own, arrivals, trivially(len(times)))
        receipts |= given
        each = ", ".join(f"{kind} {1000 * p95(spans):.0f} ms" for kind, spans in times.items())
        costs = (1000 * used / len(own) for used in (cpu_then - cpu, spent()[1] - cpu_then))
        facts = (
            f"{each}; slowest {1000 * max(map(max, times.values())):.0f} ms",
            f"{len(own) / (ended - started):.0f} students a second",
            "server CPU for a student {:.1f} ms, for the icons {:.1f} ms".format(*costs),
            f"no error, none lost; load average {os.getloadavg()[0]:.1f}",
        )
        work = f"95th percentile of a request, {where}, {len(own)} students {how}"
        baseline = "the same load on the site's icon", p95(*bare.values())
        rows.append(Row(work, p95(*times.values()), *baseline, "; ".join(facts)))
    check(store, senders, receipts)
    return rows


def turns_a_second(store, senders):
    """How many students one database can take: a second over the time that each holds the lock."""
    turns = university.timed_turns(store)
    for sender in senders:
        ids = tuple(map(int, sender.work.split("/")[2:]))
        uow = UnitOfWork(store, Actor(STUDENT, sender.number, ids[1]))
        submitting.confirm(uow, *ids, submitting.propose(uow, *ids, sender.file, sender.data))
    held = [seconds for seconds, _cpu in turns]
    return 1 / statistics.median(map(sum, zip(held[::2], held[1::2], strict=True)))


def on_sqlite(folder, senders):
    """One round, on a new copy of the store and a server that has only just started."""
    data = shutil.copytree(folder / "empty", folder / "sqlite")
    with university.serving(data) as server, closing(SqliteStore(data)) as store:
        rows = measured("SQLite", [server], with_tokens(senders, store), store)
    shutil.rmtree(data)
    return rows


def middle_round(rows):
    """The row whose ratio is the median, with the ratios of all."""
    ratios = sorted((row[1] / row[3], row) for row in rows)
    row, every = ratios[len(ratios) // 2][1], ", ".join(f"{ratio:.1f}" for ratio, _row in ratios)
    return row._replace(note=f"{row.note}; the middle one of the rounds: {every}")


def rows(folder, students=STUDENTS):
    everyone = prepared(folder / "empty", students + SPARE)
    senders, spare = everyone[:students], everyone[students:]
    rounds = [on_sqlite(folder, senders) for _round in range(ROUNDS)]
    yield from map(middle_round, zip(*rounds, strict=True))
    # The two servers share this machine's cores, as if they were two machines of half its size.
    half = "--processes", str(max(1, usable_cores() // 2))
    with (
        university.copied_to_postgres(folder / "empty") as url,
        closing(postgres.open_store(url)) as store,
        university.serving(folder, *half, url=url) as first,
        university.serving(folder, *half, url=url) as second,
        university.running(folder, url, "worker", "--jobs", "1"),
    ):
        uow, where = university.operator(store), "two servers and a worker on PostgreSQL"
        job = marking.order_regrade(uow, 1, regrading.propose(uow, 1, {})[1], "")
        *others, last = measured(where, [first, second], with_tokens(senders, store), store)
        assert orders.find_job(uow, job.id, wait=120).state == orders.DONE
        limit = f"the write lock allows {turns_a_second(store, spare):.0f} students a second"
        yield from [*others, last._replace(note=f"{last.note}; {limit}")]
