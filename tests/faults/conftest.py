from datetime import UTC, datetime

import pytest

pytest.register_assert_rewrite("tests.faults.site")

from tests.faults.site import Site  # noqa: E402


@pytest.fixture
def site(course, tmp_path):
    course.now = datetime.now(UTC)  # the processes go by the real clock
    course.terms(due=None, attempts=None)
    with Site(course, tmp_path) as site:
        yield site
