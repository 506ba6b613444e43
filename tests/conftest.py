import json
from types import SimpleNamespace

import pytest
from argon2 import PasswordHasher
from hypothesis import HealthCheck, settings

from grader import cli
from grader.wording import language
from tests.course import Course
from tests.generators.trial import SECRET

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=150,
    suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def english(monkeypatch):
    """Messages are compared in English, and a fault of the program fails the test."""
    monkeypatch.setenv("GRADER_DEBUG", "1")
    monkeypatch.setenv("GRADER_LANG", "en")
    for name in ("INSTITUTION", "DATA", "DATABASE_URL", "TIMEZONE", "SECRET"):
        monkeypatch.delenv(f"GRADER_{name}", raising=False)
    with language("en"):
        yield


@pytest.fixture
def secret(monkeypatch):
    monkeypatch.setenv("GRADER_SECRET", SECRET)


@pytest.fixture
def grader(capsys, tmp_path, monkeypatch):
    """Runs the command in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        status = cli.run([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        data = json.loads(out) if "--json" in arguments else None
        return SimpleNamespace(status=status, out=out, err=err, json=data)

    return run


@pytest.fixture
def course(tmp_path, monkeypatch):
    # The lightest Argon2 parameters: a hash at full strength would dominate every test.
    monkeypatch.setattr("grader.records.accounts._hasher", PasswordHasher(1, 8, 1))
    monkeypatch.setenv("GRADER_DATA", str(tmp_path / "data"))
    course = Course(tmp_path / "data", monkeypatch)
    yield course
    course.store.close()
