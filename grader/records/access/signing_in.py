"""Sessions and API tokens, and the throttle on guessing."""

import hmac
import secrets
from datetime import timedelta
from functools import cache
from typing import Any

from sqlalchemy import bindparam
from sqlmodel import Session, col, delete, func, select

from grader.assignments.record_books import canonical
from grader.records import clock
from grader.records.access import accounts
from grader.records.access.rights import ADMIN, STAFF, STUDENT, Actor, Forbidden, NotFound
from grader.records.access.unit_of_work import Transaction, UnitOfWork
from grader.records.storage import hashes
from grader.records.storage.lti_tables import Platform
from grader.records.storage.prepared import Prepared
from grader.records.storage.store import Store
from grader.records.storage.tables import Account, Credential, Enrolled, SignInTry
from grader.support.errors import Refusal
from grader.support.wording import _

SESSION, TOKEN, SETUP = "session", "token", "setup"
LIFETIMES = {SESSION: timedelta(hours=12), TOKEN: timedelta(days=90), SETUP: timedelta(days=1)}
STAYING = timedelta(days=90)  # the session of a student who asks to stay signed in
WINDOW = timedelta(minutes=5)
# The most failures within the window. Students are not limited by address alone, because a whole
# classroom shares one.
FOR_ONE_AT_ONE_ADDRESS, FOR_ONE_ACCOUNT, FOR_STAFF_AT_ONE_ADDRESS = 8, 40, 100


class Throttled(Refusal):
    """Too many tries to sign in have failed lately."""

    def __init__(self) -> None:
        super().__init__(_("Too many failed tries. Wait five minutes."))


class WrongCredentials(Refusal):
    """The password or the access code is wrong, or there is no such user."""


def _new_credential(
    session: Session,
    kind: str,
    owner: Account | Enrolled | None,
    *,
    stay: bool = False,
    platform_id: int | None = None,
) -> str:
    """Store the hash of a new secret, and return the secret. Expired credentials are deleted."""
    secret, now = secrets.token_urlsafe(32), clock.now()
    session.exec(delete(Credential).where(col(Credential.expires) < now))
    credential = Credential(
        secret_hash=hashes.digest(secret.encode()),
        kind=kind,
        created=now,
        expires=now + (STAYING if stay else LIFETIMES[kind]),
        platform_id=platform_id,
    )
    if owner:
        setattr(credential, "student_id" if isinstance(owner, Enrolled) else "account_id", owner.id)
    session.add(credential)
    return secret


_IS_VALID = (
    col(Credential.secret_hash) == bindparam("hash"),
    col(Credential.kind) == bindparam("kind"),
    col(Credential.expires) > bindparam("now"),
)
_OWNER = Prepared(
    select(Credential.id, Credential.student_id, Enrolled.name, Enrolled.record_book)
    .add_columns(*map(col, (Credential.account_id, Account.role, Account.login, Account.active)))
    .add_columns(col(Credential.platform_id), col(Platform.origins))
    .select_from(Credential)
    .outerjoin(Account)
    .outerjoin(Enrolled)
    .outerjoin(Platform, col(Platform.id) == Credential.platform_id)
    .where(*_IS_VALID)
)


def _lookup_params(secret: str, kind: str) -> dict[str, object]:
    return {
        "hash": hashes.digest(secret.encode(errors="replace")),
        "kind": kind,
        "now": clock.now(),
    }


def _find_credential(session: Session, secret: str, kind: str) -> Credential | None:
    query = select(Credential).where(*_IS_VALID)
    return session.exec(query, params=_lookup_params(secret, kind)).first()


def actor_for(store: Store, secret: str, kind: str) -> Actor | None:
    """The owner of a session or an API token; None if it is not valid."""
    who = store.first_row(_OWNER, _lookup_params(secret, kind))
    if who is None:
        return None
    means = who.id, who.platform_id, who.origins or ""
    if who.name is not None:
        return Actor(STUDENT, f"{who.name} ({who.record_book})", who.student_id, *means)
    return Actor(who.role, who.login, who.account_id, *means) if who.active else None


def launched_session(session: Session, secret: str) -> Credential | None:
    """The session with this secret, if a platform's launch made it."""
    found = _find_credential(session, secret, SESSION)
    return found if found and found.platform_id else None


def sign_in_by_launch(
    session: Session, owner: Account | Enrolled, platform_id: int, present: str
) -> str:
    """The secret of a session for one whom a platform vouches for.

    The caller has ended the `present` session if it was another person's. Their own is renewed, so
    that the forms in their other tabs stay valid.
    """
    is_student, kept = isinstance(owner, Enrolled), launched_session(session, present)
    if kept and is_student == (kept.student_id is not None):
        kept.expires = clock.now() + LIFETIMES[SESSION]
        setattr(kept, "student_id" if is_student else "account_id", owner.id)
        return present
    if kept:
        session.delete(kept)
    return _new_credential(session, SESSION, owner, platform_id=platform_id)


def _count_a_try(store: Store, who: str, address: str) -> None:
    """Count a try to sign in, or refuse it if there have been too many.

    It is counted before the secret is checked, so that guesses sent at once are all counted.
    """
    with store.session(write=True) as session:
        session.exec(delete(SignInTry).where(col(SignInTry.at) < clock.now() - WINDOW))

        def tries(*conditions: Any) -> int:
            return session.exec(
                select(func.count()).select_from(SignInTry).where(*conditions)
            ).one()

        same, here = SignInTry.who == who, SignInTry.address == address
        throttled = tries(same, here) >= FOR_ONE_AT_ONE_ADDRESS
        if who.startswith("staff:"):
            staff_here = tries(here, col(SignInTry.who).startswith("staff:"))
            throttled |= tries(same) >= FOR_ONE_ACCOUNT or staff_here >= FOR_STAFF_AT_ONE_ADDRESS
        if throttled:
            raise Throttled
        session.add(SignInTry(who=who, address=address, at=clock.now()))


def _finish_sign_in(
    store: Store, who: str, address: str, found: Account | Enrolled, kind: str, stay: bool = False
) -> str:
    """Clear the counted tries, and return the secret of a new session or token."""
    with store.session(write=True) as session:
        # The secret may have been reset while it was being checked.
        if session.get_one(type(found), found.id).model_dump() != found.model_dump():
            raise WrongCredentials(_("The login or the password is wrong."))
        tried = col(SignInTry.who) == who, col(SignInTry.address) == address
        session.exec(delete(SignInTry).where(*tried))
        return _new_credential(session, kind, found, stay=stay)


def sign_in_student(
    store: Store, number: str, code: str, address: str, kind: str = SESSION, *, stay: bool = False
) -> str:
    """Check an access code, and return the secret of a new session or token."""
    who = f"student:{canonical(number[:100])}"
    _count_a_try(store, who, address)
    with store.session() as session:
        query = select(Enrolled).where(Enrolled.canonical == canonical(number[:100]))
        enrolments = session.exec(query.order_by(col(Enrolled.id))).all()
    typed = accounts.code_hash(code)
    opened = [each for each in enrolments if hmac.compare_digest(typed, each.code_hash or "")]
    if not opened:
        raise WrongCredentials(_("The record-book number or the access code is wrong."))
    return _finish_sign_in(store, who, address, opened[-1], kind, stay)


@cache
def _decoy_hash() -> str:
    """A hash to check for an unknown login, so that timing does not tell which logins exist."""
    return accounts.hash_password(secrets.token_urlsafe(16))


def _check_password(store: Store, login: str, password: str, address: str) -> Account:
    _count_a_try(store, f"staff:{login}", address)
    with store.session() as session:
        account = session.exec(select(Account).where(Account.login == login)).first()
    right = accounts.password_matches(
        password[:1000], account.password_hash if account else _decoy_hash()
    )
    if not (account and right and account.active):
        raise WrongCredentials(_("The login or the password is wrong."))
    return account


def sign_in_staff(
    store: Store, typed: str, password: str, address: str, kind: str = SESSION
) -> str:
    """Check a password, and return the secret of a new session or token."""
    login = accounts.normal_login(typed[:100])
    return _finish_sign_in(
        store, f"staff:{login}", address, _check_password(store, login, password, address), kind
    )


def change_password(uow: UnitOfWork, old: str, new: str, address: str) -> None:
    uow.actor.must_be(*STAFF)
    account = _check_password(uow.store, uow.actor.name, old, address)
    password_hash = accounts.hash_password(new)
    with uow.writing(*STAFF) as tx:
        accounts.set_password(tx, tx.get(Account, account.id), password_hash)


def _own_credentials(tx: Transaction) -> list[Credential]:
    owner = Credential.student_id if tx.actor.is_student else Credential.account_id
    return tx.all(Credential, owner == tx.actor.id, Credential.expires > clock.now())


def credentials(uow: UnitOfWork) -> list[Credential]:
    """The actor's own sessions and API tokens."""
    with uow.reading(STUDENT, *STAFF) as tx:
        return _own_credentials(tx)


def new_token(uow: UnitOfWork) -> str:
    if uow.actor.platform_id:  # a token would outlast the platform's word
        raise Forbidden
    with uow.writing(STUDENT, *STAFF) as tx:
        if uow.actor.is_student:
            return _new_credential(tx.session, TOKEN, tx.get(Enrolled, uow.actor.id))
        return _new_credential(tx.session, TOKEN, tx.get(Account, uow.actor.id))


def revoke(uow: UnitOfWork, credential_id: int | None) -> None:
    """End one of the actor's own sessions or API tokens."""
    with uow.writing(STUDENT, *STAFF) as tx:
        found = [each for each in _own_credentials(tx) if each.id == credential_id]
        if not found:
            raise NotFound
        tx.session.delete(found[0])


def _has_admin(session: Session) -> bool:
    return (
        session.exec(select(Account).where(Account.role == ADMIN, Account.active)).first()
        is not None
    )


def setup_token(store: Store) -> str | None:
    """A token for the one-time link that makes the first administrator; None if there is one."""
    with store.session(write=True) as session:
        # In a shared store, the link that another server printed must go on working.
        if not store.is_shared:
            session.exec(delete(Credential).where(col(Credential.kind) == SETUP))
        return None if _has_admin(session) else _new_credential(session, SETUP, None)


def _setup_link(session: Session, token: str) -> Credential:
    if (link := _find_credential(session, token, SETUP)) is None or _has_admin(session):
        raise NotFound
    return link


def check_setup(store: Store, token: str) -> None:
    """Refuse a token that cannot make the first administrator."""
    with store.session() as session:
        _setup_link(session, token)


def set_up(store: Store, token: str, login: str, password: str) -> str:
    """Make the first administrator, and return their session."""
    check_setup(store, token)
    password_hash = accounts.hash_password(password)
    with UnitOfWork(store, Actor(ADMIN, accounts.normal_login(login))).writing(ADMIN) as tx:
        tx.session.delete(_setup_link(tx.session, token))
        account = accounts.create(tx, login, ADMIN, password_hash)
        return _new_credential(tx.session, SESSION, account)
