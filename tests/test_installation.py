"""Installed outside the checkout, the product finds its assignments, templates and Russian."""

import json
import os
import shutil
import subprocess
import sys
import sysconfig

import pytest

from tests.helpers import ROOT

PIP = [sys.executable, "-m", "pip", "--quiet"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


def from_a_wheel(folder):
    subprocess.run([*PIP, "wheel", *OFFLINE, "--wheel-dir", folder, ROOT], check=True)
    return next(folder.glob("*.whl"))


def from_a_git_url(folder):
    """A repository of the working tree, so that uncommitted changes are tested too."""
    listed = subprocess.check_output(
        ["git", "ls-files", "-co", "--exclude-standard", "-z"], cwd=ROOT
    )
    for name in os.fsdecode(listed).split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    for command in (["init"], ["add", "."], [*author, "commit", "-m", "Test"]):
        subprocess.run(["git", *command], cwd=folder, check=True, capture_output=True)
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("source", [from_a_wheel, from_a_git_url])
def test_an_installed_copy_issues_and_checks(source, tmp_path):
    built, site, work = (tmp_path / name for name in ("built", "site", "work"))
    built.mkdir()
    subprocess.run([*PIP, "install", *OFFLINE, "--target", site, source(built)], check=True)
    shutil.rmtree(built)
    shutil.copytree(ROOT / "submissions", work)
    (work / "one.csv").write_text("record_book,name\n210433,Aa\n")
    # -S leaves out the editable install of the checkout; the dependencies come by PYTHONPATH.
    path = os.pathsep.join([str(site), sysconfig.get_path("purelib")])

    def grader(*arguments):
        command = [sys.executable, "-S", site / "bin" / "grader", *arguments, "--lang", "ru"]
        return subprocess.check_output(
            command, cwd=work, env=os.environ | {"PYTHONPATH": path}
        ).decode()

    assert "Выдано заданий: 1" in grader("issue", "one.csv", "--out", "out", "--jobs", "1")
    assert (work / "out" / "210433_Aa.pdf").stat().st_size > 10_000
    assert json.loads(grader("check", "perfect.xlsx", "--json"))["results"][0]["score"] == 100
    assert "Новых студентов: 1" in grader("roster", "import", "one.csv"), (
        "the migrations are packed"
    )
