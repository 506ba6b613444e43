"""The task families. A new one is registered here."""

from typing import Any

from grader.marking.family import Family
from grader.tasks.chain import chain
from grader.tasks.locating.steps import locating
from grader.tasks.production import production
from grader.tasks.question import question

FAMILIES: dict[str, Family[Any]] = {
    family.id: family for family in (production, chain, locating, question)
}
