"""Assembly by full and incomplete interchangeability."""

from typing import Any

from grader.marking.family import Family

FAMILIES: list[Family[Any]] = []
