"""A loaded assignment: its settings, and every task bound to every variant."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

from grader.assignments.record_books import variant_of
from grader.assignments.settings import Settings, TaskSettings
from grader.drawing.sketch import Sketch
from grader.engineering.chains import total
from grader.marking.family import Family
from grader.marking.kinds import Kind
from grader.marking.steps import Step, Task
from grader.tasks import FAMILIES
from grader.wording import Text, current_language


@dataclass(frozen=True, eq=False)
class Section:
    """One task of an assignment, across its variants."""

    settings: TaskSettings
    givens: Mapping[int, Any]

    @property
    def id(self) -> str:
        return self.settings.name

    @property
    def family(self) -> Family[Any]:
        return FAMILIES[self.settings.family]

    @property
    def title(self) -> Text:
        return self.settings.title or self.family.title

    def sketches(self, variant: int, figure: str) -> list[Sketch]:
        """Kept, since placing labels is the slow part of a page."""
        key = variant, figure, current_language()
        if key not in self._drawn:
            drawn = self.family.figures[figure](self.givens[variant])
            self._drawn[key] = drawn if isinstance(drawn, list) else [drawn]
        return self._drawn[key]

    @cached_property
    def _drawn(self) -> dict[tuple[int, str, str], list[Sketch]]:
        return {}

    @cached_property
    def tasks(self) -> dict[int, Task]:
        weights = self.settings.step_weights
        return {n: self.family.bind(given, weights) for n, given in self.givens.items()}


@dataclass(frozen=True)
class AnswerField:
    id: str
    section: Section
    step: Step
    key: Any


@dataclass(frozen=True, eq=False)
class Assignment:
    settings: Settings
    sections: tuple[Section, ...]
    files: Mapping[str, str]  # the texts that it was loaded from, by name

    @property
    def id(self) -> str:
        return self.settings.id

    @property
    def variants(self) -> range:
        return range(1, self.settings.variants + 1)

    def points(self, section: Section) -> Decimal:
        """The task's part of the 100."""
        return 100 * section.settings.weight / total(s.settings.weight for s in self.sections)

    def variant_of(self, record_book: str, pinned: int | None = None) -> int:
        return pinned or variant_of(record_book, self.settings.variants)

    def fields(self, variant: int) -> list[AnswerField]:
        return self._fields[variant]

    @cached_property
    def _fields(self) -> dict[int, list[AnswerField]]:
        return {
            n: [
                AnswerField(f"{section.id}.{step.name}", section, step, task.key[step.name])
                for section in self.sections
                for task in [section.tasks[n]]
                for step in task.steps
            ]
            for n in self.variants
        }

    def kinds(self, variant: int) -> dict[str, Kind]:
        return {field.id: field.step.kind for field in self.fields(variant)}

    def key(self, variant: int) -> dict[str, Any]:
        """The reference answers, as JSON values."""
        return {field.id: field.step.kind.stored(field.key) for field in self.fields(variant)}
