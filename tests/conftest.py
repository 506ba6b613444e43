import json
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, settings

from grader import cli
from grader.wording import language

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
    monkeypatch.delenv("GRADER_INSTITUTION", raising=False)
    with language("en"):
        yield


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
