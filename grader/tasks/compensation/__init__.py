"""Assembly by fitting, by adjusting and by selection."""

from typing import Any

from grader.marking.family import Family
from grader.tasks.compensation.adjusting import adjusting
from grader.tasks.compensation.fitting import fitting
from grader.tasks.compensation.selective import selective

FAMILIES: list[Family[Any]] = [fitting, adjusting, selective]
