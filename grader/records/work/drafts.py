"""What a student has typed into the web form and not yet handed in."""

import json
from collections.abc import Mapping
from typing import NamedTuple

from sqlalchemy import bindparam
from sqlmodel import col, select

from grader.marking.kinds import Choice, ChoiceSet, Kind
from grader.reading import limits
from grader.reading.choices import is_sign
from grader.reading.sheet import is_blank
from grader.reading.values import read_answer
from grader.records.access.rights import STUDENT
from grader.records.access.unit_of_work import Transaction, UnitOfWork
from grader.records.storage.prepared import Prepared
from grader.records.storage.tables import Draft, Opening
from grader.records.work.issuing import issued_standing
from grader.records.work.previews import ParsedSheet
from grader.records.work.scoring import Standing
from grader.records.work.standings import standing_of

WEB_FORM = "web-form.json"
_VARIANT = "#variant"  # kept among a draft's answers; no field has this id
# By assignment, so that a draft follows a student into another group. The present group's is first.
_SAVED = (
    select(Draft)
    .join(Opening)
    .where(Draft.student_id == bindparam("student"), Opening.assignment == bindparam("assignment"))
    .order_by(col(Draft.opening_id) != bindparam("opening"))
)
_ANY_SAVED = Prepared(select(Draft.opening_id).where(Draft.student_id == bindparam("student")))

# The texts sent for each field. A set of choices has one for each ticked box.
Posted = Mapping[str, list[str]]


class SavedDraft(NamedTuple):
    """Every field's kind and text, and the same answers as a file to hand in."""

    kinds: dict[str, Kind]
    answers: dict[str, str]
    file: bytes


def is_answer(kind: Kind, typed: str) -> bool:
    """Whether the text counts as an answer. A dash does only where it names an option."""
    return not is_blank(typed) or is_sign(kind, typed)


def posted_answers(kinds: Mapping[str, Kind], posted: Posted) -> dict[str, str]:
    """The text of each posted field that is among `kinds`. An overlong one is refused."""
    answers = {
        id: ", ".join(filter(None, texts)) if isinstance(kinds[id], ChoiceSet) else texts[-1]
        for id, texts in posted.items()
        if id in kinds
    }
    if any(len(text) > limits.VALUE for text in answers.values()):
        raise limits.too_long()
    return answers


def draft(uow: UnitOfWork, opening_id: int, student_id: int) -> tuple[Standing, dict[str, str]]:
    """The standing, and what was last typed into the web form, else the last attempt's answers."""
    uow.actor.must_be(STUDENT)
    standing = issued_standing(uow, opening_id, student_id)
    with uow.reading(STUDENT) as tx:
        return standing, _current(standing, _saved(tx, standing))


def _saved(tx: Transaction, standing: Standing) -> list[Draft]:
    opening = standing.opening
    whose = {"student": standing.student.id, "assignment": opening.assignment}
    return list(tx.session.exec(_SAVED, params=whose | {"opening": opening.id}))


def _current(standing: Standing, saved: list[Draft]) -> dict[str, str]:
    """Answers to another variant would only mislead, so a new variant starts with none."""
    if saved:
        answers = dict(saved[0].answers)
        if answers.pop(_VARIANT, str(standing.variant)) == str(standing.variant):
            return answers
    last = (each for each in standing.submissions[-1:] if each.variant == standing.variant)
    return {field: text for each in last for field, text in each.answers}


def save_draft(uow: UnitOfWork, opening_id: int, student_id: int, posted: Posted) -> SavedDraft:
    """Save the posted fields, keeping the others."""
    with uow.writing(STUDENT) as tx:
        standing = standing_of(tx, opening_id, student_id)
        assignment = standing.assignment if standing.lacks_numbers else standing.own_assignment
        kinds, saved = assignment.kinds(standing.variant), _saved(tx, standing)
        earlier = _current(standing, saved)
        answers = {id: earlier.get(id, "") for id in kinds}
        for id, text in posted_answers(kinds, posted).items():
            if not _is_same_choice(kinds[id], answers[id], text):
                answers[id] = text
        for each in saved:
            if each.opening_id != opening_id:
                tx.session.delete(each)
        kept = answers | {_VARIANT: str(standing.variant)}
        tx.session.merge(Draft(opening_id=opening_id, student_id=student_id, answers=kept))
    sheet = {"record_book": standing.student.record_book, "assignment": standing.opening.assignment}
    file = json.dumps(sheet | {"answers": answers}, ensure_ascii=False, indent=1).encode()
    return SavedDraft(kinds, answers, file)


def _is_same_choice(kind: Kind, earlier: str, text: str) -> bool:
    """Whether a list or tick boxes only spell an earlier answer in their own way.

    The earlier spelling is kept, or an untouched form would differ from its attempt and spend one.
    """
    if not (isinstance(kind, Choice | ChoiceSet) and text and is_answer(kind, earlier)):
        return False
    value = read_answer(kind, earlier).value
    return value is not None and value == read_answer(kind, text).value


def drop_handed_in(tx: Transaction, standing: Standing, parsed: ParsedSheet) -> None:
    """Drop the draft that this sheet takes the place of.

    It stays if the student has typed on since the preview, or if staff recorded the sheet.
    """
    if not tx.actor.is_student or not tx.find(_ANY_SAVED, student=standing.student.id):
        return
    sent = {id: answer.typed.strip() for id, answer in parsed.answers.items()}
    for saved in _saved(tx, standing):
        typed = {
            id: text.strip()
            for id, text in saved.answers.items()
            if id in parsed.kinds and is_answer(parsed.kinds[id], text)
        }
        if parsed.found.file != WEB_FORM or typed == sent:
            tx.session.delete(saved)
