"""`make bench`: each row is timed against its baseline in the same run."""

import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from grader.reading.rosters import read_roster
from grader.tasks.process.problems import Process
from tests.machining import random_plan

GRADER = [sys.executable, "-m", "grader"]


def best(work, times):
    def once():
        started = time.perf_counter()
        work()
        return time.perf_counter() - started

    return min(once() for _ in range(times))


def command(*arguments):
    return lambda: subprocess.run(arguments, check=True, capture_output=True)


def roster(count):
    rows = (f"{n};Образцов Пётр Ильич;{210001 + n};ТМ-21\n" for n in range(count))
    return ("№;ФИО;№ зачётной книжки;Группа\n" + "".join(rows)).encode("cp1251")


def row(name, work, baseline_name, baseline, times):
    took, base = best(work, times), best(baseline, times)
    print(
        f"| {name} | {took:.3f} s | {baseline_name} | {base:.3f} s | {took / base:.1f} |",
        flush=True,
    )


def main():
    print("| Work | Time | Baseline | Time | Ratio |\n|---|---|---|---|---|")
    bare = command(sys.executable, "-c", "pass")
    row("`grader variant`", command(*GRADER, "variant", "210433"), "starting Python", bare, 7)
    with tempfile.TemporaryDirectory() as folder:

        def issue(count):
            (path := Path(folder, f"{count}.csv")).write_bytes(roster(count))
            return command(*GRADER, "issue", path, "--out", Path(folder, str(count)))

        row("Issuing 30 students, 30 variants", issue(30), "issuing one", issue(1), 2)
    large, small = roster(10_000), roster(1000)
    row(
        "Reading a roster of 10,000",
        lambda: read_roster(large),
        "one of 1,000",
        lambda: read_roster(small),
        7,
    )
    big, little = (random_plan(random.Random(1), 6 * n, 4 * n) for n in (20, 2))
    row(
        "Solving a plan of 200 surfaces",
        lambda: Process.model_validate(big),
        "one of 20",
        lambda: Process.model_validate(little),
        7,
    )


if __name__ == "__main__":
    main()
