"""Cutting conditions and allowances from reference tables."""

from typing import Any

from grader.marking.family import Family
from grader.tasks.cutting.conditions import cutting
from grader.tasks.cutting.lookups import handbook

FAMILIES: list[Family[Any]] = [cutting, handbook]
