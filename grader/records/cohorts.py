"""Stored attempts as a cohort, by their stored marks: nothing is marked again."""

from decimal import Decimal

from grader.analysis.cohorts import Cohort, Paper, Response
from grader.marking.marks import Status
from grader.records.cases import Case, cases_in
from grader.records.desk import STAFF, Desk
from grader.records.snapshots import snapshot
from grader.records.tables import Opening, Submission


def cohort(desk: Desk, opening_id: int, *, all_groups: bool = False) -> Cohort:
    """`all_groups` adds the actor's other groups that have the same files open."""
    with desk.reading(*STAFF) as tx:
        opening = tx.opening(opening_id)
        openings = [opening]
        if all_groups:
            reach = {group.id for group in tx.groups()}
            alike = tx.all(Opening, Opening.snapshot == opening.snapshot)
            openings = [each for each in alike if each.group_id in reach]
        cases = [case for each in openings for case in cases_in(tx, each)]
        papers = [_paper(case, each) for case in cases for each in case.submissions]
        return Cohort(snapshot(tx, opening.snapshot), papers)


def _paper(case: Case, submission: Submission) -> Paper:
    typed = {pair[0]: pair[1] for pair in submission.answers}
    responses = {
        id: Response(Status(status), Decimal(credit), mistake, typed.get(id, ""))
        for id, (status, credit, mistake) in submission.marks.items()
    }
    for id, (credit, _comment) in submission.manual.items():
        if id in responses:
            responses[id] = responses[id]._replace(credit=Decimal(credit))
    return Paper(
        case.person,
        submission.variant,
        Decimal(submission.score),
        responses,
        submission.file,
        counts=case.counted is submission,
        submission=submission.id,
        received=submission.received,
    )
