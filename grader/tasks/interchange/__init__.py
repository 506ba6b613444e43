"""Assembly by full and incomplete interchangeability."""

from typing import Any

from grader.marking.family import Family
from grader.tasks.interchange.allotment import allotment
from grader.tasks.interchange.methods import interchange
from grader.tasks.interchange.protocol import protocol

FAMILIES: list[Family[Any]] = [interchange, allotment, protocol]
