"""The JSON API, version 1. Errors are `{"message": ...}`, in the language of `?lang=`."""

import json
from collections.abc import Callable
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Query, Request
from pydantic import BaseModel, Field

from grader.jobs.marking import order_numbers, order_regrade
from grader.jobs.orders import as_json
from grader.reading.submissions import read_submission
from grader.records import json_views
from grader.records.access import accounts, signing_in
from grader.records.access.unit_of_work import UnitOfWork
from grader.records.audit import log_reading, verification
from grader.records.courses import enrolment, openings
from grader.records.courses.terms import Terms
from grader.records.grades import gradebooks
from grader.records.mail.mailed_sheets import Delivery, submit_batch
from grader.records.notes import notes
from grader.records.regrades import regrading
from grader.records.storage.tables import Opening
from grader.records.work import (
    adjustments,
    appeals,
    attempts,
    details,
    issuing,
    standings,
    submitting,
)
from grader.records.work.scoring import Standing
from grader.web.confirming import with_consequences
from grader.web.dependencies import ByToken, QueuedAt, WorkIds, address_of, store_of
from grader.web.forms import ApiAnswerUpload, ApiNoteUpload, ApiTableUpload

Json = dict[str, Any]
# The pattern also makes pydantic refuse half of a surrogate pair, which JSON can spell.
Words = Annotated[str, Field(max_length=2000, pattern=r"^[^\x00]*$")]
Yaml = Annotated[str, Field(pattern=r"^[^\x00]*$")]
Preview = Annotated[bool, Query(description="Only show the consequences; change nothing.")]
WORK = "/works/{opening_id}/{student_id}"


class Failure(BaseModel):
    message: str


FAILURES: dict[int | str, Json] = {"4XX": {"model": Failure}, 422: {"model": Failure}}
router = APIRouter()


def _upload(*fields: str) -> Json:
    """The OpenAPI description of an upload with these text fields.

    Uploads are read only after the sender is known, so FastAPI cannot describe them itself.
    """
    properties = {"file": {"type": "string", "format": "binary"}}
    properties |= {name: {"type": "string"} for name in fields}
    schema = {"type": "object", "required": ["file"], "properties": properties}
    return {
        "requestBody": {"required": True, "content": {"multipart/form-data": {"schema": schema}}}
    }


class SignIn(BaseModel):
    """A student's `record_book` and `code`, or a member of staff's `login` and `password`."""

    record_book: Words = ""
    code: Words = ""
    login: Words = ""
    password: Words = ""


class Answers(BaseModel):
    answers: dict[Words, Any]


class Confirmation(BaseModel):
    token: Words


class Comment(BaseModel):
    comment: Words


class Override(BaseModel):
    """A later attempt with a better score replaces this one, unless it is `final`."""

    score: float | None
    reason: Words
    final: bool = False


class Extension(BaseModel):
    """Of `due` and `extra_attempts`, one that is left out stays. With neither, both are removed."""

    due: Words = ""
    extra_attempts: int = 0
    reason: Words


class Pin(BaseModel):
    variant: int | None
    remark: bool = False
    reason: Words


class TextMark(BaseModel):
    field: Words
    percent: float
    comment: Words = ""


class NewOpening(BaseModel):
    assignment: Words = "control-work"
    files: dict[Words, Yaml] = {}
    terms: Terms = Terms()


class Regrade(BaseModel):
    """A regrade moves to the newest marking rules unless `keep_rules` is set.

    That move lowers nobody unless `allow_lower` is set. With `stored_files`, the assignment is not
    read again from where it was opened.
    """

    files: dict[Words, Yaml] = {}
    stored_files: bool = False
    keep_rules: bool = False
    allow_lower: bool = False


class RegradeConfirmation(Confirmation):
    reason: Words = ""
    allow_lower: bool = False


@router.post("/tokens", status_code=201)
def create_token(request: Request, body: SignIn) -> Json:
    where = address_of(request), signing_in.TOKEN
    if body.login:
        return {
            "token": signing_in.sign_in_staff(store_of(request), body.login, body.password, *where)
        }
    return {
        "token": signing_in.sign_in_student(store_of(request), body.record_book, body.code, *where)
    }


@router.delete("/tokens/current", status_code=204)
def revoke_token(uow: ByToken) -> None:
    signing_in.revoke(uow, uow.actor.credential_id)


@router.get("/works")
def own_works(uow: ByToken) -> Json:
    return {
        "works": [json_views.standing_json(standing) for standing in standings.own_standings(uow)]
    }


@router.get(WORK)
def work(uow: ByToken, ids: WorkIds) -> Json:
    return json_views.work_details(details.work_details(uow, *ids))


@router.get(WORK + "/key")
def key(uow: ByToken, ids: WorkIds) -> Json:
    solved = issuing.solved_task(uow, *ids)
    return {"answers": solved.assignment.key(solved.standing.variant)}


def _previewed(uow: ByToken, ids: WorkIds, file: str, data: bytes) -> Json:
    token, standing, parsed = submitting.propose_and_parse(uow, *ids, file, data)
    return {"token": token} | json_views.preview(standing, parsed)


@router.post(WORK + "/answers")
def preview_answers(uow: ByToken, ids: WorkIds, body: Answers, _queued: QueuedAt) -> Json:
    """How each value is read. It costs no attempt; send the token to `submissions` to hand in."""
    return _previewed(uow, ids, "api.json", json.dumps({"answers": body.answers}).encode())


@router.post(WORK + "/upload", openapi_extra=_upload())
def preview_file(uow: ByToken, form: ApiAnswerUpload, ids: WorkIds, _queued: QueuedAt) -> Json:
    return _previewed(uow, ids, *form.file)


@router.post(WORK + "/submissions", status_code=201)
def hand_in(uow: ByToken, ids: WorkIds, body: Confirmation, received: QueuedAt) -> Json:
    receipt = submitting.confirm(uow, *ids, body.token, received)
    return json_views.report(attempts.report_for(uow, receipt)) | {"repeat": receipt.is_repeat}


@router.post(WORK + "/notes", status_code=204, openapi_extra=_upload())
def attach_note(uow: ByToken, form: ApiNoteUpload, ids: WorkIds) -> None:
    notes.attach(uow, *ids, form.required_files)


@router.post(WORK + "/appeals", status_code=201)
def appeal(uow: ByToken, ids: WorkIds, body: Comment) -> Json:
    return {"id": appeals.lodge(uow, *ids, body.comment).id}


def _decided(uow: UnitOfWork, preview: bool, decide: Callable[[UnitOfWork], Standing]) -> Json:
    return with_consequences(uow, preview, lambda u: json_views.standing_json(decide(u)))


@router.put(WORK + "/override")
def override(uow: ByToken, ids: WorkIds, body: Override, preview: Preview = False) -> Json:
    score = None if body.score is None else adjustments.parse_score(str(body.score))
    return _decided(
        uow, preview, lambda u: adjustments.override(u, *ids, score, body.reason, final=body.final)
    )


@router.put(WORK + "/extension")
def extend(uow: ByToken, ids: WorkIds, body: Extension, preview: Preview = False) -> Json:
    given = body.model_fields_set - {"reason"}
    due = None if given == {"extra_attempts"} else body.due
    extra = None if given == {"due"} else body.extra_attempts
    return _decided(uow, preview, lambda u: adjustments.extend(u, *ids, due, extra, body.reason))


@router.put(WORK + "/variant")
def pin(uow: ByToken, ids: WorkIds, body: Pin, preview: Preview = False) -> Json:
    given = body.variant, body.reason
    return _decided(
        uow, preview, lambda u: adjustments.pin_variant(u, *ids, *given, remark=body.remark)
    )


@router.get("/submissions/{submission_id}")
def report(uow: ByToken, submission_id: int) -> Json:
    return json_views.report(attempts.report(uow, submission_id))


@router.post("/submissions/{submission_id}/marks", status_code=204)
def mark_text(uow: ByToken, submission_id: int, body: TextMark) -> None:
    percent = adjustments.parse_score(str(body.percent))
    attempts.mark_text(uow, submission_id, body.field, percent, body.comment)


@router.post("/appeals/{appeal_id}", status_code=204)
def answer_appeal(uow: ByToken, appeal_id: int, body: Comment) -> None:
    appeals.answer_appeal(uow, appeal_id, body.comment)


@router.get("/groups")
def groups(uow: ByToken) -> Json:
    return {"groups": [json_views.group(view) for view in gradebooks.groups(uow)]}


@router.post("/rosters", openapi_extra=_upload("group"))
def import_roster(uow: ByToken, form: ApiTableUpload, apply: bool = True) -> Json:
    roster = enrolment.read_uploaded_roster(uow, form.file[1])
    plan, review = enrolment.review_import(uow, roster, form["group"], apply=apply)
    return json_views.imported(plan) | json_views.reviewed(review)


@router.post("/groups/{group_id}/codes")
def issue_codes(uow: ByToken, group_id: int, replace: bool = False) -> Json:
    slips = accounts.issue_codes(uow, group_id, replace=replace)
    return {"codes": [{"record_book": s.student.record_book, "code": s.code} for s in slips]}


def _with_numbers(uow: UnitOfWork, opening: Opening) -> Json:
    order_numbers(uow, opening)
    return json_views.opening(opening)


@router.post("/groups/{group_id}/openings", status_code=201)
def open_assignment(
    uow: ByToken, group_id: int, body: NewOpening, preview: Preview = False
) -> Json:
    chosen = *openings.choose_assignment(uow, body.assignment, body.files), body.terms
    return with_consequences(
        uow, preview, lambda u: _with_numbers(u, openings.open_assignment(u, group_id, *chosen))
    )


@router.patch("/openings/{opening_id}")
def change_terms(uow: ByToken, opening_id: int, body: Terms, preview: Preview = False) -> Json:
    return with_consequences(
        uow, preview, lambda u: _with_numbers(u, openings.change_terms(u, opening_id, body))
    )


@router.post("/openings/{opening_id}/uploads", openapi_extra=_upload())
def upload_sheets(uow: ByToken, form: ApiTableUpload, opening_id: int) -> Json:
    sheets = (item for file in form.required_files for item in read_submission(*file))
    return json_views.submitted(uow, submit_batch(uow, sheets, Delivery(opening_id=opening_id)))


@router.post("/openings/{opening_id}/regrade")
def preview_regrade(uow: ByToken, opening_id: int, body: Regrade) -> Json:
    choices = regrading.RuleChoices(body.keep_rules, body.allow_lower)
    regrade, token = regrading.propose(
        uow, opening_id, body.files, choices, stored_files=body.stored_files
    )
    return {"token": token} | json_views.regrades([regrade])


@router.post("/openings/{opening_id}/regrade/confirm")
def apply_regrade(uow: ByToken, opening_id: int, body: RegradeConfirmation) -> Json:
    done = regrading.confirm(uow, opening_id, body.token, body.reason, allow_lower=body.allow_lower)
    return json_views.regrades([done])


@router.post("/openings/{opening_id}/regrade/job", status_code=202)
def apply_regrade_later(uow: ByToken, opening_id: int, body: RegradeConfirmation) -> Json:
    """The same as `confirm`, as a background job."""
    job = order_regrade(uow, opening_id, body.token, body.reason, allow_lower=body.allow_lower)
    return as_json(job)


@router.get("/gradebook")
def gradebook(uow: ByToken, group_id: int | None = None, opening_id: int | None = None) -> Json:
    return gradebooks.as_json(gradebooks.gradebooks(uow, group_id=group_id, opening_id=opening_id))


@router.get("/audit/log")
def log(uow: ByToken, wanted: Annotated[log_reading.Filter, Depends()]) -> Json:
    """The newest 1,000 entries that match; pass the last one's id as `before` for more."""
    return {"entries": [line.entry.model_dump() for line in log_reading.lines(uow, wanted, 1000)]}


@router.get("/audit/verify")
def verify(uow: ByToken, head: str = "") -> Json:
    return verification.verify(uow, head.split()).as_json()
