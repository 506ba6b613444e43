"""Where `grader stats` and `grader copies` get their sheets: from files, else from the database."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from grader.cli.records import assignment_id, group_id, operator
from grader.cli.terminal import complain, progress_bar
from grader.errors import Refusal
from grader.wording import N_, _, joined

if TYPE_CHECKING:
    from grader.analysis.cohorts import Cohort

Files = Annotated[
    list[Path] | None,
    Argument(metavar="[FILE|DIR...]", help=N_("Answer files. Default: the database's sheets.")),
]
RosterFile = Annotated[Path | None, Option(metavar="FILE", help=N_("Add names and groups."))]


def cohorts(
    files: list[Path] | None,
    roster: Path | None,
    assignment: str | None,
    group: str | None,
    individual: bool,
) -> tuple[list["Cohort"], list[dict[str, str]]]:
    """One for each assignment, and the files that were refused; those are also printed."""
    if not files:
        return _stored(assignment, group), []
    from grader.assignments.loading import load_assignment
    from grader.assignments.secret import secret_if
    from grader.batch import checking
    from grader.batch.cohorts import cohorts_of
    from grader.reading.rosters import roster_from

    secret = secret_if(individual)
    with progress_bar(_("Marking")) as progress:
        checked = checking.check(
            files,
            assignment=load_assignment(assignment) if assignment else None,
            secret=secret,
            students=roster_from(roster).students if roster else None,
            skip=[roster] if roster else [],
            progress=progress,
        )
    for refused in checked.errors:
        complain(joined([refused.file, refused.message], ": "))
    return cohorts_of(checked, secret), [
        {"file": e.file, "message": str(e.message)} for e in checked.errors
    ]


def _stored(assignment: str | None, group: str | None) -> list["Cohort"]:
    from grader.records import gradebooks
    from grader.records.cohorts import cohort

    wanted = assignment_id(assignment)
    with operator() as desk:
        views = gradebooks.groups(desk, group_id(desk, group))
        openings = (opening for view in views for opening, _a, _n in view.openings)
        ids = {o.snapshot: o.id for o in openings if wanted in (None, o.assignment)}
        if not ids:
            raise Refusal(_("No such assignment is open. To look at answer files, name them."))
        return [cohort(desk, id, all_groups=group is None) for id in ids.values()]
