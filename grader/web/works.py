"""One student's work: the task, and handing in."""

from dataclasses import replace
from typing import Literal

from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse
from starlette.concurrency import run_in_threadpool

from grader.batch.output import FileNames
from grader.documents.forms import FORMS
from grader.documents.notes.blank_note import blank_note
from grader.documents.pdf import Printer
from grader.documents.sheets import personal_sheets
from grader.reading import limits
from grader.records.access.rights import STUDENT
from grader.records.work import (
    appeals,
    details,
    drafts,
    grade_notices,
    issuing,
    practice,
    standings,
    submitting,
)
from grader.records.work.agenda import next_step
from grader.records.work.cautions import cautions, would_be_late
from grader.records.work.pending_uploads import PreviewExpired
from grader.web import answer_form
from grader.web.decisions import staff_page
from grader.web.dependencies import QueuedAt, SignedIn, WorkIds
from grader.web.forms import AnswerUpload, StudentForm
from grader.web.responses import download, page, redirect, with_printer

router = APIRouter(prefix="/works/{opening_id}/{student_id}")


def _back_to_work(ids: tuple[int, int], done: str = "", to: str = "") -> Response:
    return redirect(f"/works/{ids[0]}/{ids[1]}{to}", done)


# Routes are tried in order, so those of a hand-in come first.
@router.post("/upload")
def propose_file(uow: SignedIn, form: AnswerUpload, ids: WorkIds, _queued: QueuedAt) -> Response:
    return _back_to_work(ids, to=f"/preview/{submitting.propose(uow, *ids, *form.file)}")


@router.get("/preview/{token}")
def preview(
    request: Request, uow: SignedIn, ids: WorkIds, token: str, _queued: QueuedAt
) -> Response:
    with uow.reading(STUDENT) as tx:
        uow = replace(uow, within=tx)
        if confirmed := submitting.handed_in(uow, *ids, token):
            standing, attempt = confirmed
            return page(request, "past_preview", standing=standing, attempt=attempt)
        try:
            standing, parsed = submitting.preview(uow, *ids, token)
        except PreviewExpired:
            standing = standings.find_standing(uow, *ids)
            return page(request, "past_preview", 400, standing=standing, attempt=None)
    return page(
        request,
        "preview",
        standing=standing,
        parsed=parsed,
        token=token,
        cautions=cautions(standing, parsed),
        is_late=would_be_late(standing),
        is_typed=parsed.found.file == drafts.WEB_FORM,
        read_as=answer_form.read_as,
    )


@router.post("/confirm")
def confirm(uow: SignedIn, form: StudentForm, ids: WorkIds, received: QueuedAt) -> Response:
    receipt = submitting.confirm(uow, *ids, form["token"], received)
    done = "repeat" if receipt.is_repeat else "recorded"
    return redirect(f"/submissions/{receipt.submission.id}", done)


@router.get("")
def work(request: Request, uow: SignedIn, ids: WorkIds) -> Response:
    if not uow.actor.is_student:
        return staff_page(request, uow, ids)
    found = details.work_details(uow, *ids)
    standing = found.standing
    response = page(
        request,
        "work",
        details=found,
        standing=standing,
        step=next_step(standing, has_note=any(not note.removed for note in found.notes)),
        is_late=would_be_late(standing),
        may_practise=practice.may_practise(standing),
        megabytes=limits.ANSWER_FILE // limits.MB,
    )
    grade_notices.mark_seen(uow, found.notices)
    return response


@router.get("/task")
def task(request: Request, uow: SignedIn, ids: WorkIds) -> Response:
    standing = issuing.issued_standing(uow, *ids)
    return page(
        request,
        "task",
        standing=standing,
        assignment=standing.own_assignment,
        variant=standing.variant,
    )


@router.get("/solution")
def solution(request: Request, uow: SignedIn, ids: WorkIds) -> Response:
    standing, assignment, attempt = issuing.solved_task(uow, *ids)
    return page(
        request,
        "solution",
        standing=standing,
        assignment=assignment,
        attempt=attempt,
        variant=standing.variant,
    )


@router.get("/sheet.pdf")
async def sheet(request: Request, uow: SignedIn, ids: WorkIds) -> Response:
    standing = await run_in_threadpool(issuing.issued_standing, uow, *ids)

    def print_sheet(printer: Printer) -> bytes:
        (own,) = personal_sheets(
            [(standing.person, standing.own_assignment)], printer, standing.opening.institution
        )
        return own.pdf()

    return download(
        f"{FileNames().stem(standing.person)}.pdf", await with_printer(request, print_sheet)
    )


@router.get("/note.docx")
async def note_to_start_from(request: Request, uow: SignedIn, ids: WorkIds) -> Response:
    standing = await run_in_threadpool(issuing.issued_standing, uow, *ids)

    def write_note(printer: Printer) -> bytes:
        own, institution = standing.own_assignment, standing.opening.institution
        return blank_note(own, standing.person, printer, institution)

    name = f"{FileNames().stem(standing.person)}.docx"
    return download(name, await with_printer(request, write_note))


@router.get("/form.{format}")
def blank_form(uow: SignedIn, ids: WorkIds, format: Literal["xlsx", "csv", "json"]) -> Response:
    standing = issuing.issued_standing(uow, *ids)
    name = f"{FileNames().stem(standing.person)}.{format}"
    return download(name, FORMS[format](standing.own_assignment, standing.person))


@router.get("/answers")
def answers(request: Request, uow: SignedIn, ids: WorkIds) -> Response:
    standing, typed = drafts.draft(uow, *ids)
    tasks = answer_form.layout(standing.own_assignment, standing.variant, typed)
    return page(request, "answers", standing=standing, tasks=tasks)


@router.post("/draft")
def save_draft(uow: SignedIn, form: StudentForm, ids: WorkIds) -> Response:
    """With `readings`, the answer says how each posted field was read."""
    posted = answer_form.posted(form)
    kinds, typed, _file = drafts.save_draft(uow, *ids, posted)
    if form["readings"]:
        sent = (id for id in kinds if id in posted)
        return JSONResponse({id: answer_form.reading(kinds[id], typed[id]) for id in sent})
    return Response(status_code=204) if form["quietly"] else _back_to_work(ids, "saved", "/answers")


@router.post("/answers")
def propose_typed(uow: SignedIn, form: StudentForm, ids: WorkIds, _queued: QueuedAt) -> Response:
    data = drafts.save_draft(uow, *ids, answer_form.posted(form)).file
    return _back_to_work(ids, to=f"/preview/{submitting.propose(uow, *ids, drafts.WEB_FORM, data)}")


@router.post("/appeals")
def appeal(uow: SignedIn, form: StudentForm, ids: WorkIds) -> Response:
    appeals.lodge(uow, *ids, form["comment"])
    return _back_to_work(ids, "sent")
