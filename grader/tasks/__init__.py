"""The task families. A new one is registered here."""

from typing import Any

from grader.marking.family import Family
from grader.tasks import compensation, cutting, fixture, interchange, surface
from grader.tasks.chain import chain
from grader.tasks.locating.steps import locating
from grader.tasks.process.angular import angular
from grader.tasks.process.choice import choice
from grader.tasks.process.diameters import diameters
from grader.tasks.process.sizes import graph, process
from grader.tasks.production import production
from grader.tasks.question import question

_ALL: list[Family[Any]] = [
    production,
    chain,
    locating,
    process,
    graph,
    choice,
    diameters,
    angular,
    *interchange.FAMILIES,
    *compensation.FAMILIES,
    *fixture.FAMILIES,
    *cutting.FAMILIES,
    *surface.FAMILIES,
    question,
]
FAMILIES = {family.id: family for family in _ALL}
