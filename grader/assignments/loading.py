"""From an instructor's files to an assignment, or to a single task given ad hoc."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from grader.assignments.assignment import Assignment, Section
from grader.assignments.folders import DEFAULT, SETTINGS, locate, read_text
from grader.assignments.settings import FamilyId, Settings, TaskSettings
from grader.assignments.validation import NEEDS_A_MAP, validated
from grader.assignments.yaml_files import Map, Problem, Problems, merged, parse_yaml, refuse
from grader.errors import Refusal
from grader.lookalikes import visible
from grader.tasks import FAMILIES
from grader.tasks.givens import Count, Strict, require
from grader.wording import _, joined

ENGLISH = "english.yaml"


class _Table(Strict):
    """A variant's givens are `common`, then the block that it names in `use`, then its own."""

    common: dict[str, Any] = {}
    blocks: dict[str, dict[str, Any]] = {}
    variants: dict[Count, dict[str, Any]]


class _TaskFile(Strict):
    family: FamilyId
    given: dict[str, Any]


def load_assignment(name: str | Path = DEFAULT) -> Assignment:
    """Load a bundled assignment by its id, or an instructor's by its folder."""
    folder = locate(name)
    english = _english(folder / ENGLISH)
    settings = validated(Settings, *_parsed(folder / SETTINGS), english=english)
    sections, problems = [], list[Problem]()
    for task in settings.tasks:
        try:
            sections.append(_section(task, folder / task.table, settings.variants, english))
        except Problems as found:
            problems += found.problems
    if problems:
        raise Problems(problems)
    return Assignment(settings, tuple(sections))


def load_task(path: Path) -> Section:
    """A task file's one task, as variant 1."""
    data, file = _parsed(path)
    family = validated(_TaskFile, data, file).family
    given = validated(FAMILIES[family].given, data["given"], file, ("given",), data.lines["given"])
    return Section(TaskSettings(family=family, table="task.yaml"), {1: given})


def _parsed(path: Path) -> tuple[Map, str]:
    data = parse_yaml(str(path), read_text(path))
    if not isinstance(data, Map):
        raise refuse(str(path), None, NEEDS_A_MAP)
    return data, str(path)


def _english(path: Path) -> dict[str, str]:
    if not path.exists():
        return {}
    data, file = _parsed(path)
    for text, english in data.items():
        if not isinstance(english, str):
            raise refuse(file, data.lines[text], _("A translation is needed after the colon."))
    return {visible(text): english for text, english in data.items()}


def _section(task: TaskSettings, path: Path, count: int, english: Mapping[str, str]) -> Section:
    data, file = _parsed(path)
    numbers = list(validated(_Table, data, file).variants)
    rows: Map = data["variants"]
    if len(numbers) != len(rows):
        raise refuse(file, data.lines["variants"], _("A variant number is given twice."))
    if absent := [n for n in range(1, count + 1) if n not in numbers]:
        cause = _("These variants are missing: {numbers}.", numbers=joined(absent))
        raise refuse(file, data.lines["variants"], cause)
    givens: dict[int, BaseModel] = {}
    problems: dict[tuple[int | None, str], Problem] = {}
    for number, name in zip(numbers, rows, strict=True):
        if number > count:
            continue
        place, line = ("variants", name), rows.lines[name]
        try:
            row = _with_block(data, rows[name], file)
            givens[number] = validated(FAMILIES[task.family].given, row, file, place, line, english)
        except Problems as found:
            # A mistake in a shared block is reported once, not for each variant that uses it.
            for problem in found.problems:
                problems.setdefault((problem.line, str(problem.cause)), problem)
    if problems:
        raise Problems(list(problems.values()))
    return Section(task, dict(sorted(givens.items())))


def _with_block(table: Map, row: Map, file: str) -> Map:
    blocks, block = table.get("blocks", {}), Map()
    if "use" in row:
        try:
            require(str(row["use"]), blocks)
        except Refusal as refusal:
            raise refuse(file, row.lines["use"], refusal.text) from None
        block = blocks[row["use"]]
    given = merged(table.get("common", Map()), block, row)
    given.pop("use", None)
    return given
