"""Keeping an upload between its preview and its confirmation."""

import secrets
from datetime import timedelta

from sqlmodel import col, delete, select

from grader.errors import Refusal
from grader.records import clock
from grader.records.desk import Transaction
from grader.records.tables import Held
from grader.wording import _

KEPT_FOR = timedelta(hours=12)
KEPT_EACH = 5


def _owned(tx: Transaction, purpose: str) -> str:
    return f"{tx.actor.role}:{tx.actor.id}:{purpose}"


def hold(tx: Transaction, purpose: str, file: str, data: bytes) -> str:
    """Only the same actor can take it back, and only for the same purpose."""
    purpose, now = _owned(tx, purpose), clock.now()
    own = select(Held.token).where(Held.purpose == purpose).order_by(col(Held.created).desc())
    stale = col(Held.token).in_(own.offset(KEPT_EACH - 1)) | (col(Held.created) < now - KEPT_FOR)
    tx.session.exec(delete(Held).where(stale))
    token = secrets.token_urlsafe(18)
    tx.session.add(Held(token=token, purpose=purpose, file=file, data=data, created=now))
    return token


def held(tx: Transaction, purpose: str, token: str) -> Held:
    found = tx.session.get(Held, token) if token.isascii() and token.isprintable() else None
    if found is None or found.purpose != _owned(tx, purpose):
        raise Refusal(_("This preview has expired. Send the file or the answers again."))
    return found
