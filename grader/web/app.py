"""The application: its routes, and how each kind of failure is shown."""

import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, closing, nullcontext

import anyio
from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from grader import __version__
from grader.documents.pdf import Printer
from grader.jobs.running import job_thread
from grader.reading.limits import MB
from grader.records.access.rights import Forbidden, NotFound
from grader.records.access.signing_in import Throttled, WrongCredentials
from grader.records.lti import platforms
from grader.records.storage.store import Store, Unavailable
from grader.support.errors import Refusal
from grader.support.wording import Text, _, language
from grader.web import (
    accounts,
    api,
    api_courses,
    assets,
    assigning,
    attempts,
    audit,
    copies,
    courses,
    decisions,
    department,
    editor,
    editor_previews,
    editor_versions,
    groups,
    health,
    home,
    journal,
    lti,
    moodle,
    notes,
    openings,
    practice,
    regrades,
    rosters,
    statistics,
    students,
    works,
)
from grader.web import jobs as job_routes
from grader.web.dependencies import SignInNeeded, store_of
from grader.web.forms import StaleForm
from grader.web.framing import allow_framing, framing_headers, is_framed
from grader.web.middleware import API, HEADERS, LANGUAGE, SiteMiddleware, TooLarge, is_scripted
from grader.web.prefix import PrefixMiddleware
from grader.web.request_queue import RequestQueue
from grader.web.responses import page, redirect

log = logging.getLogger(__name__)
STATUSES: dict[type[Refusal], int] = {
    SignInNeeded: 401,
    WrongCredentials: 401,
    Forbidden: 403,
    StaleForm: 403,
    NotFound: 404,
    Throttled: 429,
}
SIGNED_OUT = _(
    "You are no longer signed in, so the site did not take this. Sign in again, come back to "
    "this tab and press the button once more: what you entered is still here."
)
SIGNED_OUT_IN_FRAME = _("Your session has ended. Open the activity in Moodle again.")


def create_app(
    store: Store, default_language: str = "ru", jobs: int = 1, *, prefix: str = ""
) -> FastAPI:
    """The site over this store. `jobs` is the number of processes that print PDFs.

    `prefix` is the site's folder on its host, as `normal_prefix` gives it.
    """

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        app.state.printing = anyio.CapacityLimiter(jobs + 2)
        store, printer = app.state.store, app.state.printer
        runs_jobs = app.state.runs_jobs and not store.is_shared
        with (
            closing(printer),
            lti.background_work(store, default_language) if app.state.runs_jobs else nullcontext(),
            job_thread(store, printer) if runs_jobs else nullcontext(),
        ):
            yield

    app = FastAPI(
        title="techmash-grader",
        version=__version__,
        lifespan=lifespan,
        openapi_url="/api/v1/openapi.json",
        servers=[{"url": prefix}] if prefix else None,
        # Both documentation pages would load their scripts from outside.
        docs_url=None,
        redoc_url=None,
        # It would export addresses and errors' texts, which hold tokens and what users sent.
        telemetry={"tracing": False, "metrics": False, "logs": False},
    )
    app.state.store, app.state.printer = store, Printer(jobs, cache_size=200)
    app.state.runs_jobs = True  # in only one of a server's processes
    app.state.authentication_queue = RequestQueue(2, longest_turn=0.02)
    app.state.submission_queue = RequestQueue(2, longest_turn=0.1)
    # Routes are tried in order, so those that students use most come first.
    for module in (assets, works, attempts):
        app.include_router(module.router, include_in_schema=False)
    for router in (
        api.router,
        api_courses.router,
        statistics.api,
        copies.api,
        journal.api,
        notes.api,
        job_routes.api,
        health.router,
    ):
        app.include_router(router, prefix=API, responses=api.FAILURES)
    for module in (
        accounts,
        assigning,
        courses,
        decisions,
        department,
        editor,
        editor_previews,
        editor_versions,
        home,
        journal,
        notes,
        regrades,
        students,
        practice,
        groups,
        rosters,
        openings,
        audit,
        statistics,
        copies,
        moodle,
        health,
        job_routes,
    ):
        app.include_router(module.router, include_in_schema=False)
    for router in lti.routers():
        app.include_router(router, include_in_schema=False)
    for failure in (Refusal, HTTPException, RequestValidationError, ClientDisconnect):
        app.add_exception_handler(failure, _handle_failure)
    app.add_exception_handler(Exception, _handle_unexpected)
    app.add_middleware(SiteMiddleware, default_language=default_language)
    if prefix:
        app.add_middleware(PrefixMiddleware, prefix=prefix)
    return app


def _handle_failure(request: Request, error: Exception) -> Response:
    """Answer an expected failure with its status and message."""
    is_api = request.url.path.startswith("/api/")
    if isinstance(error, SignInNeeded) and is_scripted(request):
        return page(request, "error", 401, message=SIGNED_OUT, is_signed_out=True)
    if isinstance(error, SignInNeeded) and is_framed(request):
        allow_framing(request, platforms.all_origins(store_of(request)))
        return page(request, "error", 401, message=SIGNED_OUT_IN_FRAME)
    if isinstance(error, SignInNeeded) and not is_api:
        return redirect(accounts.login_url(request))
    if isinstance(error, ClientDisconnect):  # a tab closed in mid-request: nobody reads this
        return Response(status_code=400)
    if isinstance(error, Unavailable):
        log.error("database unavailable", extra={"cause": error.detail})
        return _error_response(request, 503, error.public)
    if isinstance(error, Refusal):
        return _error_response(request, STATUSES.get(type(error), 400), error.text)
    if isinstance(error, TooLarge):
        cause = _("The file is larger than the limit of {limit} MB.", limit=error.limit // MB)
        return _error_response(request, 413, cause)
    if isinstance(error, RequestValidationError) and is_api:
        causes = (f"{'.'.join(map(str, e['loc']))}: {e['msg']}" for e in error.errors())
        return _error_response(request, 422, "; ".join(causes))
    status = error.status_code if isinstance(error, HTTPException) else 404
    unknown = NotFound().text if status in (404, 405) else _("The request was not understood.")
    return _error_response(request, status, unknown)


def _handle_unexpected(request: Request, error: Exception) -> Response:
    """Answer a fault of the program. The server logs the traceback, and the user never sees it.

    This runs outside `SiteMiddleware`, so it sets the language and the headers itself.
    """
    with language(request.scope.get(LANGUAGE, "ru")):
        cause = _("The site failed on this request. Tell its administrator.")
        response = _error_response(request, 500, cause)
    response.headers.update(framing_headers(request, HEADERS))
    return response


def _error_response(request: Request, status: int, message: Text) -> Response:
    """The message as JSON for the API, or as a page for the site."""
    text = str(message).encode(errors="replace").decode()
    if request.url.path.startswith("/api/"):
        headers = {"WWW-Authenticate": "Bearer"} if status == 401 else None
        return JSONResponse({"message": text}, status, headers)
    return page(request, "error", status, message=text)
