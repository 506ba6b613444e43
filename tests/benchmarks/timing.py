"""What the benchmarks share."""

import subprocess
import sys
import time
from typing import NamedTuple

GRADER = [sys.executable, "-m", "grader"]


class Row(NamedTuple):
    work: str
    seconds: float
    baseline: str
    baseline_seconds: float
    note: str = ""

    def __str__(self):
        ratio = self.seconds / self.baseline_seconds
        relation = f"{ratio:.1f}× as long" if ratio >= 1 else f"{1 / ratio:.1f}× as fast"
        cells = self.work, f"{self.seconds:.3g} s", self.baseline, f"{self.baseline_seconds:.3g} s"
        return f"| {' | '.join([*cells, relation, self.note])} |"


HEADER = "| Work | Time | Baseline | Time | Ratio | Also |\n|---|---|---|---|---|---|"


def best(work, times=1):
    def once():
        started = time.perf_counter()
        work()
        return time.perf_counter() - started

    return min(once() for _ in range(times))


def command(*arguments, **options):
    return lambda: subprocess.run(arguments, check=True, capture_output=True, **options)


def roster(count):
    rows = (f"{n};Образцов Пётр Ильич;{210001 + n};ТМ-21\n" for n in range(count))
    return ("№;ФИО;№ зачётной книжки;Группа\n" + "".join(rows)).encode("cp1251")
