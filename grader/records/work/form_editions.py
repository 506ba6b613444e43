"""The editions of the data that a sheet sent to an opening may have been issued from.

An attempt that is marked by other numbers than the opening's stores them as its `givens`, as it
would personal ones. So the opening's weights and formulas apply to it, and a regrade keeps them.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sqlalchemy import bindparam
from sqlmodel import col, select

from grader.assignments.assignment import Assignment
from grader.assignments.edition_codes import edition_code, issued_givens
from grader.assignments.editions import built_in_editions, edition_numbers
from grader.assignments.personal import numbers_to_json
from grader.batch.sheet_editions import (
    Edition,
    Editions,
    edition_of,
    forced_edition,
    is_of_another_variant,
    named_edition,
    unknown_edition,
    unnamed_edition,
)
from grader.reading.sheet import Entry, Sheet
from grader.records.access.unit_of_work import Transaction
from grader.records.storage.prepared import Prepared
from grader.records.storage.tables import LogEntry, Opening, Submission
from grader.records.work.assignment_files import assignment_of, load_snapshot, with_numbers
from grader.records.work.scoring import Standing
from grader.support.errors import Refusal
from grader.support.wording import _, joined

NUMBERS_CHANGED = _(
    "The numbers of this variant were changed after the assignment was opened, and the sheet is "
    "marked by the present ones. If it answers the earlier task, send the form that came with that."
)
_REMEDY = _(
    "Take the task and the form from the site. An instructor who uploads this form can have it "
    "marked by the present numbers anyway: tick the box, or add --edition current."
)
_FILES = Prepared(
    select(LogEntry.details)
    .where(LogEntry.opening_id == bindparam("opening"))
    .where((col(LogEntry.action) == "open") | (col(LogEntry.action) == "change_files"))
    .order_by(col(LogEntry.id))
)


def earlier_files(tx: Transaction, opening: Opening) -> list[Assignment]:
    """The files that the opening had before its present ones, the latest first."""
    logged = (details.get("snapshot") for (details,) in tx.run(_FILES, opening=opening.id))
    digests = [d for each in logged if each for d in (each if isinstance(each, list) else [each])]
    return [load_snapshot(tx, d) for d in dict.fromkeys(digests[::-1]) if d != opening.snapshot]


def editions_of_form(
    standing: Standing, sheet: Sheet, earlier: Sequence[Assignment], *, by_present: bool = False
) -> Editions:
    """What the sheet may be marked by. `by_present` is an instructor's order to ignore its line."""
    own, variant, id = standing.own_assignment, standing.variant, standing.assignment.id
    stated_number = sheet.edition.isdecimal()
    has_editions = not own.numbers and (len(edition_numbers(id)) > 1 or stated_number)
    tables = built_in_editions(own, variant, id) if has_editions else {}
    built_in = [e for number, table in tables.items() for e in _usable(standing, table, number)]
    present = edition_of(own, variant)
    present = next((e for e in built_in[::-1] if e.has_numbers_of(present)), present)
    if by_present:
        return forced_edition(sheet, present)
    replaced = [each for files in earlier for each in _usable(standing, files)]
    known = [*built_in, *replaced]
    if sheet.edition:
        if found := named_edition(sheet, present, known):
            return found
        if not is_of_another_variant(sheet, present, (own.table, *tables.values(), *earlier)):
            raise Refusal(joined([unknown_edition(sheet, present), _REMEDY], " "))
    if sheet.is_individual is False:  # a form from before forms named their edition
        usual = built_in[0] if built_in else present
        return unnamed_edition(usual, [present, *known], is_expected=usual.has_numbers_of(present))
    # Typed answers follow the lecturer's corrections, as the attempts handed in before them did.
    changed = [each for each in replaced if not each.has_numbers_of(present)]
    editions = unnamed_edition(present, built_in, is_expected=True)
    if changed and not editions.rivals:
        return replace(editions, others=lambda: changed, warnings=[NUMBERS_CHANGED])
    return editions


def edition_to_remark_by(tx: Transaction, standing: Standing, attempt: Submission) -> Edition:
    """The numbers of the student's variant for an attempt that was marked by another variant.

    They are of the edition that the attempt had, unless its answers clearly fit another.
    """
    own = standing.own_assignment
    present = edition_of(own, standing.variant)
    if own.numbers:
        return present
    built_in = built_in_editions(own, standing.variant, own.id).values()
    tables = [own, *built_in, *earlier_files(tx, standing.opening)]
    had = edition_code(assignment_of(tx, attempt), attempt.variant)

    def is_another(files: Assignment) -> bool:
        return attempt.variant not in files.variants or edition_code(files, attempt.variant) != had

    usable = [e for files in sorted(tables, key=is_another) for e in _usable(standing, files)]
    entries = [Entry(field, text) for field, text in attempt.answers]
    return unnamed_edition(usable[0], usable).chosen(entries)[0]


def numbers_to_store(standing: Standing, edition: Edition) -> bytes | None:
    """The edition's numbers, if they are not those of the student's task."""
    if edition.has_numbers_of(edition_of(standing.own_assignment, standing.variant)):
        return None
    return numbers_to_json(edition.assignment, edition.variant)


def _usable(standing: Standing, files: Assignment, number: int | None = None) -> Iterator[Edition]:
    """The opening's assignment with the numbers of these files, if it then asks what they did."""
    own, variant = standing.own_assignment, standing.variant
    if variant not in files.variants:
        return
    try:
        if standing.numbers:
            files = with_numbers(files, standing.numbers)
        issued = issued_givens(files, variant).items()
        if not all(task in issued for task in issued_givens(own, variant).items()):
            if standing.numbers:
                return
            own = with_numbers(own, numbers_to_json(files, variant))
    except Refusal:  # the present formulas cannot be solved with them
        return
    if all(task in issued for task in issued_givens(own, variant).items()):
        yield Edition(own, variant, edition_code(files, variant), number)
