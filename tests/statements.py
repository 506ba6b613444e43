"""Watching the SQL that a store runs."""

from contextlib import contextmanager

import pytest
from sqlalchemy import Engine, event

from grader.records.storage.prepared import Prepared


@contextmanager
def watching_statements(note):
    """Call `note` with each statement's text, whether or not it goes through SQLAlchemy."""
    run = Prepared._cursor

    def prepared(self, *arguments):
        note(self._compiled.sql)
        return run(self, *arguments)

    listener = Engine, "before_cursor_execute", lambda *facts: note(facts[2])
    event.listen(*listener)
    try:
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(Prepared, "_cursor", prepared)
            yield
    finally:
        event.remove(*listener)
