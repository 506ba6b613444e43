"""A file read against one student's task, before anything is recorded."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

from grader.assignments.assignment import Assignment
from grader.assignments.record_books import number_key, unsigned
from grader.batch.checking import stated_variant
from grader.batch.modes import require_numbers
from grader.batch.sheet_editions import Edition, Editions
from grader.marking.kinds import Kind
from grader.marking.marks import Answer
from grader.reading import limits
from grader.reading.accounting import read_sheet
from grader.reading.answers import MOST_WARNINGS
from grader.reading.headings import field_key
from grader.reading.sheet import is_blank
from grader.reading.submissions import FoundSheet, Refused, read_submission
from grader.reading.tables import at
from grader.records.work import marks
from grader.records.work.form_editions import editions_of_form, numbers_to_store
from grader.records.work.scoring import Standing
from grader.support.errors import Refusal
from grader.support.lookalikes import fold, visible
from grader.support.wording import Text, _, excerpt


@dataclass(frozen=True)
class ParsedSheet:
    """An answer sheet as it was understood. It holds no marks, so showing it costs no attempt."""

    found: FoundSheet
    assignment: Assignment
    variant: int
    kinds: dict[str, Kind]
    answers: dict[str, Answer]
    warnings: list[Text]
    editions: Editions

    @cached_property
    def edition(self) -> tuple[Edition, list[Text]]:
        """What it is marked by, with warnings. It can depend on the key, so no preview shows it."""
        return self.editions.chosen(self.found.sheet.entries)

    def other_numbers(self, standing: Standing) -> bytes | None:
        """The numbers to store with the attempt, if they are not those of the student's task."""
        return numbers_to_store(standing, self.edition[0])

    @cached_property
    def typed(self) -> list[list[str]]:
        """The pairs of field and text to store.

        They include the fields of other variants, in case the student's variant is changed later.
        """
        known = set(map(field_key, self.answers))
        others = (e for e in self.found.sheet.entries if field_key(e.field) not in known)
        strays = [[e.field, e.typed] for e in others if not (e.may_be_comment or is_blank(e.typed))]
        return [[id, answer.typed] for id, answer in self.answers.items()] + strays

    @property
    def is_small(self) -> bool:
        """Whether it is no larger than a filled form. To bound memory, only these are cached."""
        entries = self.found.sheet.entries
        size = len(self.found.data) + sum(
            200 + len(e.field + e.typed) + sum(map(len, e.beside)) for e in entries
        )
        return size < 150_000

    def marked(self) -> marks.Marked:
        marked = marks.mark_anew(self.edition[0].assignment, self.variant, self.typed)
        if self.is_small:
            marks.keep_for_report(marked, self.typed)
        return marked


def file_name(path: str) -> str:
    """The last part of an uploaded file's path, made short and safe to show."""
    return excerpt(visible(re.split(r"[/\\]", path)[-1]), 150) or "file"


def parse_sheet(
    standing: Standing,
    found: FoundSheet,
    earlier: Sequence[Assignment],
    *,
    by_present: bool = False,
) -> ParsedSheet:
    """Read a sheet's answers. A form for another assignment or for unknown numbers is refused.

    `earlier` are the opening's `earlier_files`. With `by_present` the form's edition is ignored.
    """
    sheet = found.sheet
    if sheet.assignment and fold(sheet.assignment) != fold(standing.opening.assignment):
        raise Refusal(
            _("This form is for another assignment, “{id}”.", id=excerpt(sheet.assignment))
        )
    require_numbers(sheet, standing.own_assignment)
    editions = editions_of_form(standing, sheet, earlier, by_present=by_present)
    own = editions.usual.assignment
    answers, warnings, entries = read_sheet(sheet, own, standing.variant)
    return ParsedSheet(
        replace(found, sheet=replace(sheet, entries=entries, heading_rows=[])),
        own,
        standing.variant,
        own.kinds(standing.variant),
        answers,
        [*warnings, *stated_variant(sheet, standing.variant), *editions.warnings],
        editions,
    )


def parse_own_file(
    standing: Standing, file: str, data: bytes, earlier: Sequence[Assignment]
) -> ParsedSheet:
    """Read a file that a student sent. It must hold exactly one sheet, their own."""
    limits.check_size(len(data), limits.ANSWER_FILE)
    items = list(read_submission(file_name(file), data, most_unpacked=limits.TABLE_FILE))
    sheets = [item for item in items if isinstance(item, FoundSheet)]
    if not sheets and isinstance(items[0], Refused):
        raise Refusal(items[0].message)
    if len(sheets) > 1:
        raise Refusal(_("The file holds several sheets. Send only your own."))
    require_own_number(standing, sheets[0])
    parsed = parse_sheet(standing, sheets[0], earlier)
    left_out = (item for item in items if isinstance(item, Refused) and not item.is_blank_form)
    for item in islice(left_out, MOST_WARNINGS):
        parsed.warnings.append(at(file_name(item.file), item.message))
    return parsed


def require_own_number(standing: Standing, found: FoundSheet) -> None:
    """Refuse a sheet that bears someone else's record-book number."""
    number = found.sheet.record_book
    own = map(unsigned, [standing.student.canonical, *standing.former_numbers])
    if number and number_key(number) not in own:
        raise Refusal(_("The form has the record-book number {number}, not yours.", number=number))
