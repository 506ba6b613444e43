"""Answer files to marks. One bad file never stops the rest."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from grader.assignments.assignment import Assignment
from grader.assignments.folders import DEFAULT, bundled_ids
from grader.assignments.grading import Graded, grade
from grader.assignments.loading import load_assignment
from grader.assignments.record_books import canonical
from grader.assignments.secret import Secret
from grader.batch.modes import numbers_of_file
from grader.batch.output import Progress, quietly
from grader.errors import Refusal, unexpected
from grader.lookalikes import fold, visible
from grader.reading import limits
from grader.reading.answers import read_answers
from grader.reading.ownership import owner
from grader.reading.rosters import Student
from grader.reading.sheet import Sheet
from grader.reading.submissions import Found, Refused, is_clutter, read_submission
from grader.reading.tables import at
from grader.wording import Text, _, excerpt


@dataclass
class Result:
    file: str
    student: Student  # from the roster, else as the sheet says
    graded: Graded
    warnings: list[Text]  # about the sheet itself, so its author sees them too
    remarks: list[Text] = field(default_factory=list)  # about the batch, for the instructor


@dataclass
class Checked:
    results: list[Result] = field(default_factory=list)
    errors: list[Refused] = field(default_factory=list)
    repeated: list[str] = field(default_factory=list)
    # These two need a roster.
    missing: list[Student] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)


def check(
    paths: Iterable[Path],
    *,
    assignment: Assignment | None = None,
    record_book: str | None = None,
    secret: Secret | None = None,
    students: Sequence[Student] | None = None,
    skip: Iterable[Path] = (),
    progress: Progress = quietly,
) -> Checked:
    """Mark files, folders and ZIPs; `assignment` overrides the one that each sheet names.

    With a `secret`, each sheet is marked by its author's personal numbers.
    Files and folders in `skip` are passed over where a folder in `paths` holds them.
    """
    checked = Checked()
    files = list(answer_files(paths, {path.resolve() for path in skip}, checked.errors))
    for done, path in enumerate(files, start=1):
        name = visible(str(path)) if not str(path).isprintable() else str(path)
        try:
            data = limits.read_file(path, limits.TABLE_FILE, limits.UNPACKED)
            for item in read_submission(name, data):
                outcome = (
                    item
                    if isinstance(item, Refused)
                    else mark(item, assignment, record_book, secret)
                )
                if isinstance(outcome, Refused):
                    checked.errors.append(outcome)
                else:
                    checked.results.append(outcome)
        except Refusal as refusal:
            checked.errors.append(Refused(name, refusal.text))
        except Exception as error:
            checked.errors.append(Refused(name, unexpected(error)))
        progress(done, len(files))
    _note_repeats(checked)
    if students is not None:
        _match_roster(checked, students)
    return checked


def mark(
    found: Found, chosen: Assignment | None, record_book: str | None, secret: Secret | None = None
) -> Result | Refused:
    try:
        assignment, warnings = _assignment(found.sheet.assignment, chosen)
        number, about_the_number = owner(found, record_book)
        variant = assignment.variant_of(number)
        assignment = numbers_of_file(found.sheet, assignment, number, secret)
        answers, about_fields = read_answers(found.sheet, assignment.kinds(variant))
    except Refusal as refusal:
        return Refused(found.file, at(found.sheet.place, refusal.text))
    warnings += about_the_number + about_fields + stated_variant(found.sheet, variant)
    if unreadable := [field for field, answer in answers.items() if answer.problem]:
        warnings.append(_("Answers that could not be read: {count}.", count=len(unreadable)))
    return Result(
        found.file, Student(number, found.sheet.name), grade(assignment, variant, answers), warnings
    )


def stated_variant(sheet: Sheet, variant: int) -> list[Text]:
    """A warning if the form was made for another variant."""
    if not sheet.variant.isdecimal() or sheet.variant.lstrip("0") == str(variant):
        return []
    warning = _(
        "The sheet says variant {stated}, but it was marked as variant {variant}. Check "
        "the record-book number.",
        stated=excerpt(sheet.variant),
        variant=variant,
    )
    return [warning]


def answer_files(paths: Iterable[Path], skip: set[Path], errors: list[Refused]) -> Iterator[Path]:
    seen: set[Path] = set()
    for path in paths:
        files = [path]
        if path.is_dir():
            inner = skip - {path.resolve(), *path.resolve().parents}
            files = [
                file
                for file in sorted(path.rglob("*"))
                if file.is_file()
                and not is_clutter(file.relative_to(path).as_posix())
                and not (inner and inner & {file.resolve(), *file.resolve().parents})
            ]
            if not files:
                errors.append(Refused(str(path), _("The folder has no files.")))
        for file in files:
            if (real := file.absolute()) not in seen:
                seen.add(real)
                yield file


bundled_assignment = cache(load_assignment)


@cache
def _bundled_by_spelling() -> dict[str, str]:
    return {fold(id): id for id in bundled_ids()}


def _assignment(named: str | None, chosen: Assignment | None) -> tuple[Assignment, list[Text]]:
    if chosen and named and fold(named) != fold(chosen.id):
        warning = _(
            "The sheet is for “{named}” but was marked as “{chosen}”.",
            named=excerpt(named),
            chosen=chosen.id,
        )
        return chosen, [warning]
    if chosen:
        return chosen, []
    # A sheet may name a bundled assignment only: its text never becomes a path.
    if (id := _bundled_by_spelling().get(fold(named or DEFAULT))) is None:
        raise Refusal(
            _(
                "The sheet is for “{named}”, which is not built in. Give that assignment's folder "
                "with --assignment.",
                named=excerpt(named or ""),
            )
        )
    return bundled_assignment(id), []


def _note_repeats(checked: Checked) -> None:
    by_owner: dict[tuple[str, str], list[Result]] = defaultdict(list)
    for result in checked.results:
        by_owner[canonical(result.student.record_book), result.graded.assignment.id].append(result)
    for results in by_owner.values():
        if len(results) > 1:
            checked.repeated.append(results[0].student.record_book)
            remark = _("Sheets with this number: {count}. Each was marked.", count=len(results))
            for result in results:
                result.remarks.append(remark)


def same_person(signed: str, listed: str) -> bool:
    """A sheet without a name, or with the roster's surname anywhere in it."""
    return not signed or fold(listed.split()[0]) in fold(signed)


def _match_roster(checked: Checked, students: Sequence[Student]) -> None:
    listed = {canonical(student.record_book): student for student in students}
    handed_in = set()
    for result in checked.results:
        number = canonical(result.student.record_book)
        if number in listed:
            if not same_person(result.student.name, listed[number].name):
                remark = _("The sheet is signed “{name}”.", name=result.student.name)
                result.remarks.append(remark)
            result.student = listed[number]
        else:
            result.remarks.append(_("This number is not in the roster."))
            checked.unknown += [] if number in handed_in else [result.student.record_book]
        handed_in.add(number)
    checked.missing = [student for number, student in listed.items() if number not in handed_in]
