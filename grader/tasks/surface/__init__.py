"""The surface layer: residual stresses, work hardening and endurance."""

from typing import Any

from grader.marking.family import Family

FAMILIES: list[Family[Any]] = []
