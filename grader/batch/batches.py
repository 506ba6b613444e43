"""A batch of marked sheets, and who in it handed in twice, did not hand in, or is unknown."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Generic, Protocol, TypeVar

from grader.assignments.record_books import canonical, number_key
from grader.reading.arrivals import ORDER_UNKNOWN, Arrival, in_order
from grader.reading.rosters import Student
from grader.reading.submissions import Refused
from grader.support.lookalikes import fold
from grader.support.wording import Text, _


class _MarkedSheet(Protocol):
    """What a batch needs of a marked sheet: a `checking.Result` or a `SheetSummary`."""

    student: Student
    remarks: list[Text]
    arrival: Arrival

    @property
    def score(self) -> Decimal: ...

    @property
    def assignment(self) -> str: ...

    @property
    def is_individual(self) -> bool: ...


MarkedSheet = TypeVar("MarkedSheet", bound=_MarkedSheet)


@dataclass
class Batch(Generic[MarkedSheet]):
    """The marked sheets and the refused files of one run of `grader check`."""

    results: list[MarkedSheet] = field(default_factory=list)
    errors: list[Refused] = field(default_factory=list)
    repeated: list[str] = field(default_factory=list)
    # These need a roster.
    missing: list[Student] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)
    listed: dict[str, Student] = field(default_factory=dict)  # by canonical number

    def order_repeats(self) -> None:
        """Put each student's several sheets in the order of sending, and remark on them."""
        by_owner: dict[tuple[str, str], list[int]] = defaultdict(list)
        for place, result in enumerate(self.results):
            by_owner[canonical(result.student.record_book), result.assignment].append(place)
        for places in (places for places in by_owner.values() if len(places) > 1):
            own = [self.results[place] for place in places]
            self.repeated.append(own[0].student.record_book)
            remark = _("Sheets with this number: {count}. Each was marked.", count=len(own))
            ordered: list[MarkedSheet] = []
            for run in in_order([result.arrival for result in own]):
                matters = len({own[index].score for index in run}) > 1
                for result in (own[index] for index in run):
                    ordered.append(result)
                    result.remarks.append(remark)
                    if matters:
                        result.remarks.append(ORDER_UNKNOWN)
                    elif len(run) == 1:
                        result.remarks.append(_attempt(len(ordered), len(own)))
            for place, result in zip(places, ordered, strict=True):
                self.results[place] = result

    def note_mixed_modes(self) -> None:
        """Warn on sheets marked by the table if other forms were refused as personal.

        A sheet typed from scratch does not say which numbers it was solved with.
        """
        if any(error.sheet and error.sheet.is_individual for error in self.errors):
            remark = _(
                "Other forms in this batch have personal numbers. If this student's are personal "
                "too, the score is wrong: check with --individual."
            )
            for result in self.results:
                result.remarks += [] if result.is_individual else [remark]

    def author(self, refused: Refused) -> Student | None:
        """The student who sent a refused sheet, if its record-book number could be read."""
        if refused.sheet is None or (number := refused.sheet.record_book) is None:
            return None
        return self.listed.get(canonical(number)) or Student(number, refused.sheet.name)

    def match_roster(self, students: Sequence[Student]) -> None:
        """Take names and groups from the roster, and list who is missing or not in it."""
        listed = self.listed = {canonical(student.record_book): student for student in students}
        handed_in = set()
        for result in self.results:
            number = number_key(result.student.record_book)
            if number in listed:
                if not same_person(result.student.name, listed[number].name):
                    remark = _("The sheet is signed “{name}”.", name=result.student.name)
                    result.remarks.append(remark)
                result.student = listed[number]
            else:
                result.remarks.append(_("This number is not in the roster."))
                self.unknown += [] if number in handed_in else [result.student.record_book]
            handed_in.add(number)
        # A blank form may be the one that was issued, and is no sign that its student sent it.
        sent = (self.author(error) for error in self.errors if not error.is_blank_form)
        handed_in.update(canonical(student.record_book) for student in sent if student)
        self.missing = [student for number, student in listed.items() if number not in handed_in]


def _attempt(number: int, count: int) -> Text:
    if number == count:
        return _("This one is the latest.")
    return _("This is attempt {number}; a later one follows.", number=number)


def same_person(signed: str, listed: str) -> bool:
    """Whether a sheet's name fits the roster's: it is blank, or holds the roster's surname."""
    return not signed or fold(listed.split()[0]) in fold(signed)
