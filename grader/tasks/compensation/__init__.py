"""Assembly by fitting, by adjusting and by selection."""

from typing import Any

from grader.marking.family import Family

FAMILIES: list[Family[Any]] = []
