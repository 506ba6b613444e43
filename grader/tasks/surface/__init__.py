"""The surface layer: residual stresses, work hardening and endurance."""

from typing import Any

from grader.marking.family import Family
from grader.tasks.surface.hardening import hardening
from grader.tasks.surface.relaxation import relaxation
from grader.tasks.surface.residual import residual
from grader.tasks.surface.rupture import rupture
from grader.tasks.surface.thermal import thermal
from grader.tasks.surface.zones import zones

FAMILIES: list[Family[Any]] = [residual, thermal, hardening, relaxation, rupture, zones]
