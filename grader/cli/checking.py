"""`grader check`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

from typer import Argument, Option

from grader.assignments import record_books
from grader.cli.options import (
    AsJson,
    AssignmentName,
    Commands,
    Individual,
    Jobs,
    Language,
    processes,
)
from grader.cli.terminal import complain, print_json, print_table, progress_bar, say, warn
from grader.errors import Refusal, file_trouble
from grader.wording import N_, Text, _, excerpt, joined

if TYPE_CHECKING:
    from grader.batch.checking import Checked, Result


def check(
    files: Annotated[
        list[Path], Argument(metavar="FILE|DIR...", help=N_("Answer files, folders or ZIPs."))
    ],
    out: Annotated[
        Path | None, Option(metavar="DIR", help=N_("Write reports and a summary table here."))
    ] = None,
    roster: Annotated[
        Path | None, Option(metavar="FILE", help=N_("Add names, and list who has not handed in."))
    ] = None,
    record_book: Annotated[
        str | None, Option(metavar="N", help=N_("The number for a sheet that lacks one."))
    ] = None,
    reveal: Annotated[bool, Option("--reveal", help=N_("Show the right answers too."))] = False,
    feedback: Annotated[
        Literal["score", "statuses", "diagnoses"] | None,
        Option(
            metavar="score|statuses|diagnoses",
            help=N_("How much the reports tell. Default: as the assignment says."),
        ),
    ] = None,
    individual: Individual = False,
    as_json: AsJson = False,
    assignment: AssignmentName = None,
    jobs: Jobs = None,
    lang: Language = "ru",
) -> int:
    from grader.assignments.loading import load_assignment
    from grader.assignments.secret import secret_if
    from grader.batch import checking, reporting
    from grader.reading.rosters import Roster, roster_from
    from grader.reading.submissions import Refused

    listed = roster_from(roster) if roster else Roster()
    with progress_bar(_("Marking")) as progress:
        checked = checking.check(
            files,
            assignment=load_assignment(assignment) if assignment else None,
            record_book=record_books.record_book(record_book) if record_book else None,
            secret=secret_if(individual),
            students=listed.students if roster else None,
            skip=[path for path in (roster, out) if path],
            progress=progress,
        )
    checked.errors += [Refused(str(roster), error) for error in listed.errors]
    for warning in listed.warnings:
        warn(warning)
    if out:
        try:
            with progress_bar(_("Writing reports")) as progress:
                reporting.write_reports(
                    checked,
                    out,
                    feedback=feedback,
                    reveal=reveal,
                    jobs=processes(jobs),
                    progress=progress,
                )
        # The marks are still shown when the reports cannot be written.
        except Refusal as refusal:
            checked.errors.append(Refused(str(out), refusal.text))
            out = None
        except OSError as error:
            checked.errors.append(Refused(str(error.filename or out), file_trouble(error)))
            out = None
    if as_json:
        print_json(reporting.as_json(checked, reveal=reveal))
    else:
        _show(checked, reveal, out)
    for refused in checked.errors:
        named = str(refused.message).startswith(refused.file)
        complain(refused.message if named else joined([refused.file, refused.message], ": "))
    return 1 if checked.errors else 0


def _show(checked: "Checked", reveal: bool, out: Path | None) -> None:
    from grader.batch.reporting import cautions

    if len(checked.results) == 1:
        _show_steps(checked.results[0], reveal)
    if checked.results:
        header = _("File"), _("Record book"), _("Student"), _("Variant"), _("Score"), _("Grade")
        rows = (
            (Path(r.file).name, r.student.record_book, r.student.name, g.variant, g.score, g.grade)
            for r in checked.results
            for g in [r.graded]
        )
        print_table(header, rows)
    if checked.missing:
        names = joined(f"{student.name} ({student.record_book})" for student in checked.missing)
        say(_("Not handed in: {names}.", names=names))
    if out:
        say(_("The reports and summary.xlsx are in {out}.", out=out))
    for result in checked.results:
        for caution in cautions(result):
            warn(joined([result.file, caution], ": "))


def _show_steps(result: "Result", reveal: bool) -> None:
    from grader.documents.notation import flat
    from grader.documents.statuses import STATUS_NAMES

    header: list[Text] = [_("Field"), _("Answer"), _("Outcome"), _("Comment")]
    rows = []
    for id, mark in result.graded.fields.items():
        answer = mark.answer
        comment = answer.problem if answer and answer.problem else flat(mark.comment)
        row = [id, excerpt(answer.typed) if answer else "", STATUS_NAMES[mark.status], comment]
        shown = reveal and mark.expected is not None
        rows.append([*row, mark.step.kind.written(mark.expected)] if shown else row)
    print_table([*header, _("Right answer")] if reveal else header, rows)


COMMANDS: Commands = {
    "check": (
        check,
        N_("Mark answer files and write feedback reports."),
        "grader check answers --roster roster.xlsx --out reports",
    )
}
