"""What a report opens with: what was done well, where points were lost, and what to do next."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from grader.assignments.grading import Graded
from grader.assignments.settings import Feedback
from grader.documents.findings import Finding, findings, sentences_of
from grader.documents.losses import Reason
from grader.marking import naming
from grader.marking.costs import MADE_UP
from grader.marking.marks import FaultKind, Mark, Status, TaskMarks
from grader.support.decimals import total
from grader.support.wording import Message, Text, _, joined, ngettext

MOST_NAMED = 3  # steps of one task; of more than that, only the first is named
MOST_ADVICE = 4

_RECHECK = _("Before handing in, check every requirement of the task with your own values.")
ADVICE: dict[FaultKind | Reason, Text] = {
    FaultKind.METHOD: _(
        "Read the method in the task again, redo the step that departs from it, and then "
        "recalculate what follows."
    ),
    FaultKind.MISCOPY: _(
        "Compare the numbers that you copied with the sheet, and recalculate from the right ones."
    ),
    FaultKind.SLIP: _(
        "Repeat the calculation where it went wrong, checking the formula, the numbers put into "
        "it and the arithmetic."
    ),
    FaultKind.MADE_UP: _(
        "Work the first steps out from the givens of your own variant, and only then go on."
    ),
    FaultKind.UNMET: _RECHECK,
    FaultKind.SCRAP: _RECHECK,
    Reason.WRONG: _("Go through the steps marked wrong in order, starting with the first."),
    Reason.UNSUPPORTED: _("Enter the numbers from which you drew your conclusions."),
    Reason.UNREADABLE: _("Retype the answers that could not be read: they may well be right."),
    Reason.BLANK: _("Fill in the blank fields: every step is marked separately."),
}


@dataclass(frozen=True)
class Review:
    """The opening of a report, cut to its level of feedback."""

    graded: Graded
    merits: list[Text]
    notes: list[Text]
    findings: list[Finding]
    pending: Decimal  # the points that await an instructor
    advice: list[Text]

    @property
    def lost(self) -> Decimal:
        return total(each.points for each in self.findings)

    def where(self, finding: Finding) -> Text:
        """The steps of a finding, task by task."""
        places: list[Text] = []
        for number, marks in finding.marks.items():
            is_whole = len(marks) == len(self.graded.tasks[number - 1][1].marks) > 1
            steps = _("all the steps") if is_whole else _named(marks)
            is_alone = len(self.graded.tasks) == 1
            places.append(steps if is_alone else _("task {n}, {steps}", n=number, steps=steps))
        return joined(places, "; ")

    @property
    def has_carried(self) -> bool:
        """Whether a row says that the answer follows from the student's own values."""
        marks = self.graded.fields.values()
        return any(mark.status is Status.CARRIED and not mark.is_repeat for mark in marks)

    def items_about(self, task: int, mark: Mark) -> list[int]:
        """The numbers of the findings that explain a row of the table."""
        return self._items.get((task, mark.step.name), [])

    @cached_property
    def _items(self) -> dict[tuple[int, str], list[int]]:
        items = defaultdict(list)
        for finding in self.findings:
            for row in () if finding.reason is Reason.BLANK else finding.touches:
                items[row].append(finding.number)
        return items


def review(graded: Graded, feedback: Feedback, *, details: bool) -> Review:
    """`details` adds what could give an answer away while attempts remain."""
    found, pending = findings(graded, diagnoses=feedback == "diagnoses", details=details)
    notes = list(_notes(graded, feedback))
    if feedback == "score":
        # An unreadable answer gives nothing away, and only its author can mend it.
        unreadable = [each for each in found if each.reason is Reason.UNREADABLE]
        shift = unreadable[0].number - 1 if unreadable else 0
        for each in unreadable:
            each.number, each.same_as = each.number - shift, each.same_as and each.same_as - shift
        return Review(graded, [], notes, unreadable, pending, [])
    merits = list(_merits(graded, diagnoses=feedback == "diagnoses"))
    return Review(graded, merits, notes, found, pending, _advice(found))


def _advice(found: Iterable[Finding]) -> list[Text]:
    """What would win back the most points comes first."""
    at_stake = defaultdict[Text, Decimal](Decimal)
    for each in found:
        if each.reason in ADVICE:
            at_stake[ADVICE[each.reason]] += each.points
    return sorted(at_stake, key=at_stake.__getitem__, reverse=True)[:MOST_ADVICE]


def _notes(graded: Graded, feedback: Feedback) -> Iterator[Text]:
    """The notes on whole tasks. A sentence that several of them share stands once."""
    numbers: dict[Text, list[int]] = {}
    for number, (_section, task) in enumerate(graded.tasks, start=1):
        shown = task.notes if feedback != "score" else task.notes[: bool(task.fits_variant)]
        for note in shown:
            if note != MADE_UP or feedback != "diagnoses":  # else its finding says it
                numbers.setdefault(note, []).append(number)
    said: set[str] = set()
    for note, tasks in numbers.items():
        text = " ".join(each for each in sentences_of([note]) if each not in said)
        said.update(sentences_of([note]))
        yield text if len(graded.tasks) == 1 else joined([_tasks(tasks), text], ": ")


def _tasks(numbers: Sequence[int]) -> Text:
    if len(numbers) == 1:
        return _("Task {number}", number=numbers[0])
    return _("Tasks {numbers}", numbers=joined(numbers))


def _named(marks: Sequence[Mark]) -> Text:
    if len(marks) <= MOST_NAMED:
        return joined(_quoted(_short_name(mark)) for mark in marks)
    first, more = _quoted(_short_name(marks[0])), len(marks) - 1
    return ngettext(
        "{steps} and {count} more step", "{steps} and {count} more steps", more, steps=first
    )


def _short_name(mark: Mark) -> Text:
    """A choice question goes by its number: the table below has its text."""
    label = mark.step.label
    if mark.step.is_question and isinstance(label, Message):
        return _("Question {number}", number=label.values["number"])
    return label


def _quoted(name: Text) -> Text:
    return _("“{name}”", name=str(name).rstrip("?"))


def _merits(graded: Graded, *, diagnoses: bool) -> Iterator[Text]:
    """Only what the marks show. Where they show nothing, nothing is said."""
    if all(mark.status is Status.CORRECT for mark in graded.fields.values()):
        yield _("Every answer is right.")
        return
    numbers: dict[str, list[int]] = {}
    for number, (_section, task) in enumerate(graded.tasks, start=1):
        if merit := str(_merit(task, diagnoses=diagnoses)):
            numbers.setdefault(merit, []).append(number)
    for merit, tasks in numbers.items():
        titles = joined(_quoted(graded.tasks[number - 1][0].title) for number in tasks)
        yield _("{tasks} ({titles}): {merit}.", tasks=_tasks(tasks), titles=titles, merit=merit)


def _merit(task: TaskMarks, *, diagnoses: bool) -> Text:
    sound = Status.CORRECT, Status.CARRIED
    faulty = [mark for mark in task.marks if mark.status not in sound]
    if not faulty and not any(mark.mistake for mark in task.marks) and task.share == 1:
        return _("not a single mistake")
    if task.notes and any(mark.status is Status.WRONG and not mark.comment for mark in faulty):
        return ""  # another variant's answers, or one number throughout: any match is chance
    mistaken = [*faulty, *(mark for mark in task.marks if mark.is_repeat)]
    if diagnoses and faulty and all(map(_is_miscopy, mistaken)):
        return _("the method and the arithmetic are right throughout; only the copying went wrong")
    right = [mark for mark in task.marks if mark.status is Status.CORRECT]
    followed = sum(mark.status is Status.CARRIED and not mark.is_repeat for mark in task.marks)
    parts: list[Text] = []
    if right:
        parts.append(
            ngettext(
                "{count} of {all} answers is right ({steps})",
                "{count} of {all} answers are right ({steps})",
                len(right),
                all=len(task.marks),
                steps=_examples(right),
            )
        )
    if followed:
        parts.append(
            ngettext(
                "{count} step is worked out properly from your own values",
                "{count} steps are worked out properly from your own values",
                followed,
            )
        )
    return joined(parts, "; ") if parts else ""


def _is_miscopy(mark: Mark) -> bool:
    named = naming.GIVEN.id, naming.CONSTANT.id, naming.TABLE_VALUE.id
    return mark.certain and mark.mistake is not None and mark.mistake.id in named


def _examples(right: Iterable[Mark]) -> Text:
    """The two weightiest of these steps, unlike each other."""
    marks = sorted(right, key=lambda mark: mark.step.weight, reverse=True)
    unlike = {mark.step.group: mark for mark in reversed(marks)}
    best = [mark for mark in marks if unlike[mark.step.group] is mark][:2]
    return _named(best) if len(best) == len(marks) else _("such as {steps}", steps=_named(best))
