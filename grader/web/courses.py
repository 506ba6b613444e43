"""An assignment as opened to a group: terms, sheets, gradebook, uploads and regrades."""

import json
from typing import Literal

from fastapi import APIRouter, Request, Response
from starlette.concurrency import run_in_threadpool

from grader.batch.output import FileNames
from grader.documents.forms import xlsx_form
from grader.documents.pdf import Printer
from grader.documents.sheets import merged_pdf, personal_sheets
from grader.errors import Refusal
from grader.records import (
    chain,
    clock,
    gradebooks,
    issuing,
    openings,
    regrading,
    snapshots,
    submitting,
)
from grader.records.desk import Desk
from grader.records.gradebooks import Gradebook
from grader.web.inputs import ArchiveUpload, Form, SignedIn, TableUpload, TeachersForm
from grader.web.outputs import download, page, printed, redirect
from grader.wording import _

router = APIRouter()
Format = Literal["csv", "xlsx", "pdf", "moodle", "json"]


def _terms(form: Form) -> openings.Terms:
    given: dict[str, object] = {k: v for k, v in form.fields if k in openings.Terms.model_fields}
    if "attempts" in given:
        given["attempts"] = form.number("attempts")
    if "late_penalty" in given:
        given["late_penalty"] = form.number("late_penalty") or 0
    if not given.get("feedback"):
        given.pop("feedback", None)
    due = clock.moment(form["due"], form["timezone"] or clock.default_zone())
    # A slip in the year would close the work, and could show everyone the solution.
    if due and due < clock.now() and not form["past"]:
        raise Refusal(_("This deadline is in the past. If you mean it, tick the box that says so."))
    return openings.terms_from(given)


def book_of(desk: Desk, opening_id: int) -> Gradebook:
    return gradebooks.gradebooks(desk, opening_id=opening_id)[0]


@router.post("/groups/{group_id}/openings")
def open_assignment(desk: SignedIn, form: TableUpload, group_id: int) -> Response:
    chosen = openings.chosen(desk, form["assignment"], snapshots.uploaded_files(form.files))
    opening = openings.open_assignment(desk, group_id, *chosen, _terms(form))
    issuing.issue_to_all(desk, opening.id)
    return redirect(f"/openings/{opening.id}")


@router.get("/openings/{opening_id}")
def gradebook(request: Request, desk: SignedIn, opening_id: int) -> Response:
    return page(request, "gradebook", book=book_of(desk, opening_id), seal=chain.seal)


@router.post("/openings/{opening_id}/terms")
def change_terms(desk: SignedIn, form: TeachersForm, opening_id: int) -> Response:
    openings.change_terms(desk, opening_id, _terms(form), form["seen"])
    return redirect(f"/openings/{opening_id}", "saved")


@router.get("/openings/{opening_id}/gradebook.{format}")
async def export(request: Request, desk: SignedIn, opening_id: int, format: Format) -> Response:
    book = await run_in_threadpool(book_of, desk, opening_id)
    name = f"{book.group.name}_{book.opening.assignment}"
    if format == "pdf":
        data = await printed(request, lambda printer: printer.pdf(gradebooks.grade_sheet([book])))
    elif format == "json":
        data = json.dumps(gradebooks.as_json([book]), ensure_ascii=False).encode()
    else:
        data = await run_in_threadpool(gradebooks.table, [book], format)
    return download(f"{name}_moodle.csv" if format == "moodle" else f"{name}.{format}", data)


@router.get("/openings/{opening_id}/sheets.{format}")
async def sheets(
    request: Request, desk: SignedIn, opening_id: int, format: Literal["zip", "pdf"]
) -> Response:
    book = await run_in_threadpool(book_of, desk, opening_id)
    students = [case for case in book.cases if case.is_member]
    if not students:
        raise Refusal(_("The group has no students."))

    def work(printer: Printer) -> bytes:
        made = personal_sheets(issuing.orders(desk, students), printer, book.opening.institution)
        if format == "pdf":
            return merged_pdf(book.assignment, list(made))
        files, names = {}, FileNames()
        for sheet in made:
            stem = names.stem(sheet.student)
            files[f"{stem}.pdf"] = sheet.pdf()
            files[f"{stem}.xlsx"] = xlsx_form(sheet.assignment, sheet.student)
        return snapshots.zipped(files)

    return download(f"{book.group.name}_sheets.{format}", await printed(request, work))


@router.get("/openings/{opening_id}/files.zip")
def files(desk: SignedIn, opening_id: int) -> Response:
    assignment = book_of(desk, opening_id).assignment
    return download(f"{assignment.id}.zip", snapshots.zipped(assignment.files))


@router.post("/openings/{opening_id}/uploads")
def upload_sheets(
    request: Request, desk: SignedIn, form: ArchiveUpload, opening_id: int
) -> Response:
    book = book_of(desk, opening_id)
    received = clock.moment(form["received"], book.opening.timezone)
    outcomes = [
        outcome
        for name, data in form.some_files
        for outcome in submitting.submit_for_students(
            desk, name, data, opening_id=opening_id, received=received
        )
    ]
    receipts = [each for each in outcomes if isinstance(each, submitting.Receipt)]
    refused = [each for each in outcomes if not isinstance(each, submitting.Receipt)]
    return page(request, "uploaded", book=book, receipts=receipts, refused=refused)


@router.post("/openings/{opening_id}/regrade")
def preview_regrade(
    request: Request, desk: SignedIn, form: TableUpload, opening_id: int
) -> Response:
    regrade, token = regrading.propose(desk, opening_id, snapshots.uploaded_files(form.files))
    return page(request, "regrade", regrade=regrade, token=token)


@router.post("/openings/{opening_id}/regrade/confirm")
def apply_regrade(desk: SignedIn, form: TeachersForm, opening_id: int) -> Response:
    regrading.confirm(desk, opening_id, form["token"], form["reason"])
    return redirect(f"/openings/{opening_id}", "regraded")
