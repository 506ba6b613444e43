"""Keeping an upload between its preview and its confirmation."""

import secrets
from datetime import timedelta
from typing import NamedTuple

from sqlalchemy import bindparam, insert
from sqlmodel import col, delete, select, update

from grader.records import clock
from grader.records.access.unit_of_work import Transaction
from grader.records.storage.prepared import Prepared
from grader.records.storage.tables import PendingUpload
from grader.support.errors import Refusal
from grader.support.wording import _

KEPT_FOR = timedelta(hours=12)
MOST_PER_PURPOSE = 5

_OWN = select(PendingUpload.token).where(PendingUpload.purpose == bindparam("purpose"))
_SURPLUS = _OWN.order_by(col(PendingUpload.created).desc()).offset(MOST_PER_PURPOSE - 1)
_DROP = Prepared(
    delete(PendingUpload).where(
        col(PendingUpload.token).in_(_SURPLUS) | (col(PendingUpload.created) < bindparam("old"))
    )
)
_ADD = Prepared(insert(PendingUpload))
_FIND = Prepared(
    select(
        PendingUpload.purpose, PendingUpload.file, PendingUpload.data, PendingUpload.submission_id
    ).where(PendingUpload.token == bindparam("token"))
)
_CONFIRMED = Prepared(
    select(PendingUpload.purpose, PendingUpload.submission_id).where(
        PendingUpload.token == bindparam("token")
    )
)
_CONFIRM = Prepared(
    update(PendingUpload)
    .where(col(PendingUpload.token) == bindparam("confirmed"))
    .values(submission_id=bindparam("attempt"))
)


class PreviewExpired(Refusal):
    """No upload is kept under this token for this actor and purpose."""

    def __init__(self) -> None:
        super().__init__(_("This preview has expired. Send the file or the answers again."))


class Upload(NamedTuple):
    """The columns of a `PendingUpload` that its confirmation needs."""

    purpose: str
    file: str
    data: bytes
    submission_id: int | None


def _with_owner(tx: Transaction, purpose: str) -> str:
    return f"{tx.actor.role}:{tx.actor.id}:{purpose}"


def save_upload(tx: Transaction, purpose: str, file: str, data: bytes) -> str:
    """Store an upload and return its token, deleting expired uploads and the actor's oldest.

    Only the same actor can get it back, and only for the same purpose.
    """
    purpose, now = _with_owner(tx, purpose), clock.now()
    tx.run(_DROP, purpose=purpose, old=now - KEPT_FOR)
    token = secrets.token_urlsafe(18)
    tx.run(
        _ADD, token=token, purpose=purpose, file=file, data=data, created=now, submission_id=None
    )
    return token


def find_upload(tx: Transaction, purpose: str, token: str) -> Upload:
    found = tx.find(_FIND, token=token) if _is_well_formed(token) else None
    if found is None or found.purpose != _with_owner(tx, purpose):
        raise PreviewExpired
    return Upload(*found)


def confirmed_as(tx: Transaction, token: str) -> int | None:
    """The id of the attempt that the actor's upload became, if it has been confirmed."""
    found = tx.find(_CONFIRMED, token=token) if _is_well_formed(token) else None
    return found.submission_id if found and found.purpose.startswith(_with_owner(tx, "")) else None


def _is_well_formed(token: str) -> bool:
    return token.isascii() and token.isprintable()


def mark_confirmed(tx: Transaction, token: str, submission_id: int) -> None:
    """Note which attempt an upload became, so that a second click adds nothing."""
    tx.run(_CONFIRM, confirmed=token, attempt=submission_id)
