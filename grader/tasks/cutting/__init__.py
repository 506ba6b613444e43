"""Cutting conditions and allowances from reference tables."""

from typing import Any

from grader.marking.family import Family

FAMILIES: list[Family[Any]] = []
