"""The routes' dependencies: who is asking, their place in the queue, and common parameters."""

from collections.abc import AsyncIterator
from datetime import datetime
from typing import Annotated

from fastapi import Depends, Query, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from starlette.concurrency import run_in_threadpool

from grader.records import clock
from grader.records.access import signing_in
from grader.records.access.unit_of_work import UnitOfWork
from grader.records.storage.store import Store, before_disk_wait
from grader.support.errors import Refusal
from grader.support.wording import _
from grader.web.framing import allow_framing

SESSION_COOKIE = "grader_session"


class SignInNeeded(Refusal):
    """The request has no valid session or API token."""

    def __init__(self) -> None:
        super().__init__(_("Sign in first."))


def store_of(request: Request) -> Store:
    store: Store = request.app.state.store
    return store


def address_of(request: Request) -> str:
    return request.client.host if request.client else ""


async def _authenticate(request: Request, secret: str, kind: str, course: int | None) -> UnitOfWork:
    store, actor = store_of(request), None
    if secret and not store.is_shared:  # SQLite never makes a reader wait, and a thread costs more
        actor = signing_in.actor_for(store, secret, kind)
    elif secret:
        async with request.app.state.authentication_queue.turn():
            actor = await run_in_threadpool(signing_in.actor_for, store, secret, kind)
    if actor is None:
        raise SignInNeeded
    request.state.actor = actor
    allow_framing(request, actor.platform_origins)
    return UnitOfWork(store, actor, course)


async def by_cookie(request: Request, course: int | None = None) -> UnitOfWork:
    secret = request.cookies.get(SESSION_COOKIE, "")
    return await _authenticate(request, secret, signing_in.SESSION, course)


async def by_token(
    request: Request,
    bearer: Annotated[HTTPAuthorizationCredentials | None, Depends(HTTPBearer(auto_error=False))],
    course: Annotated[int | None, Query(description="Default: the active courses.")] = None,
) -> UnitOfWork:
    """Authenticate by a bearer token.

    The API takes no cookie, so another site cannot call it in a user's name.
    """
    return await _authenticate(
        request, bearer.credentials if bearer else "", signing_in.TOKEN, course
    )


async def _wait_in_queue(request: Request) -> AsyncIterator[datetime]:
    arrived = clock.now()
    async with request.app.state.submission_queue.turn() as end_turn:
        before_disk_wait.set(end_turn)  # for this request's task alone
        yield arrived


# Makes a request wait for its turn, and gives the time when it arrived. It is for the routes that
# everyone uses at a deadline. Put it last among the parameters, so that the turn is not spent on
# receiving a file.
QueuedAt = Annotated[datetime, Depends(_wait_in_queue, scope="function")]
SignedIn = Annotated[UnitOfWork, Depends(by_cookie)]
ByToken = Annotated[UnitOfWork, Depends(by_token)]


async def _search_and_page(search: str = "", page: int = 1) -> tuple[str, int]:
    return search, page


SearchAndPage = Annotated[tuple[str, int], Depends(_search_and_page)]  # for lists of students


async def _work_ids(opening_id: int, student_id: int) -> tuple[int, int]:
    return opening_id, student_id


WorkIds = Annotated[tuple[int, int], Depends(_work_ids)]
