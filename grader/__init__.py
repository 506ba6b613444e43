"""Assignment generator and grader for manufacturing-engineering courses.

The documented functions live in `grader.api`; this module stays empty so that commands start fast.
"""

__version__ = "0.1.0"
