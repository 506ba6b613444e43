"""Filling caches when the server starts, so that the first students do not have to wait for it."""

import gc
import re
import sys
import time
from contextlib import suppress

import anyio
from fastapi import FastAPI
from fastapi.routing import iter_route_contexts
from sqlalchemy.orm import configure_mappers
from sqlmodel import col, func, select

from grader.assignments.assignment import Assignment
from grader.assignments.editions import built_in_editions
from grader.documents import pages
from grader.documents.forms import xlsx_form
from grader.marking.influence import numbers_behind
from grader.reading.form_wording import wording_of
from grader.reading.rosters import Student
from grader.reading.submissions import read_submission
from grader.records import clock
from grader.records.access.rights import OPERATOR, Actor
from grader.records.access.unit_of_work import UnitOfWork
from grader.records.storage.prepared import compile_all
from grader.records.storage.store import Store
from grader.records.storage.tables import Opening
from grader.records.work import marks
from grader.records.work.assignment_files import opened_assignment
from grader.support.errors import Refusal
from grader.support.wording import LANGUAGES, _, language
from grader.web import times

TEMPLATES = ("web/work.html", "web/preview.html", "web/report.html")  # and all that they use
_USED = re.compile(r'{%-? (?:extends|import|from|include) "([^"]+\.html)"')
ASSIGNMENTS = 3  # those with the nearest deadlines
MOST_SECONDS = 2  # for preparing to mark them; the rest is done as sheets come


def preload(store: Store, app: FastAPI | None = None) -> None:
    """Load templates, translations, routes and the assignments due soonest, and tune Python."""
    list(iter_route_contexts(app.routes if app else []))  # FastAPI prepares them on first use
    _compile_templates()
    for code in LANGUAGES:
        with language(code):
            str(_("Student"))  # this reads the catalogue
            times.written(clock.now())  # and this the names of the months
    configure_mappers()
    compile_all()
    anyio.run(anyio.sleep, 0)  # this imports its asyncio part
    marks.program_version()
    with suppress(Refusal):  # whoever needs a damaged assignment will be told
        _solve_open_assignments(store)
    # A full collection stops every request, so what is loaded by now is left out of later ones.
    gc.collect()
    gc.freeze()
    gc.set_threshold(3000, 20, 35)  # a few requests' garbage is still in the processor's cache
    # A request gives way at each query. Beside a long job it would wait 5 ms to go on, each time.
    sys.setswitchinterval(0.001)


def _compile_templates() -> None:
    jinja, waiting, done = pages.environment(), set(TEMPLATES), set[str]()
    assert jinja.loader is not None
    while waiting:
        done.add(name := waiting.pop())
        jinja.get_template(name)
        source = jinja.loader.get_source(jinja, name)[0]
        waiting |= set(_USED.findall(source)) - done


def _solve_open_assignments(store: Store) -> None:
    pending = select(func.min(Opening.id)).where(col(Opening.due) >= clock.now())
    alike = pending.group_by(col(Opening.snapshot), col(Opening.rules))
    nearest = alike.order_by(func.min(Opening.due)).limit(ASSIGNMENTS)
    with UnitOfWork(store, Actor(OPERATOR, "")).reading(OPERATOR) as tx:
        assignments = [
            opened_assignment(tx, tx.get(Opening, id)) for id in tx.session.exec(nearest).all()
        ]
    for assignment in assignments:
        for variant in assignment.variants:
            assignment.fields(variant)
        # This imports the readers, and fills their caches.
        list(read_submission("form.xlsx", xlsx_form(assignment, Student("1", ""))))
    until = time.process_time() + MOST_SECONDS
    for assignment in assignments:
        for variant in assignment.variants:
            if time.process_time() < until:
                _prepare_marking(assignment, variant)


def _prepare_marking(assignment: Assignment, variant: int) -> None:
    """Do what the first sheet of a variant, and its first mistake, would wait for."""
    built_in_editions(assignment, variant, assignment.id)
    for field in assignment.fields(variant):
        wording_of(assignment, variant).words(field.id)
    for task in (section.tasks[variant] for section in assignment.sections):
        for step in task.steps:
            numbers_behind(task, step)
