"""Work on many items, spread over processes once it has proved long enough to pay for them."""

import gc
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Any, TypeVar

from grader.wording import current_language, language

Item = TypeVar("Item")
Done = TypeVar("Done")
# Seconds. A process takes about half of one to start and to load an assignment.
TRIAL, WORTH_A_PROCESS, SHARE = 0.2, 1.0, 0.1
MOST_PROCESSES = 60  # Windows allows 61
_work: Callable[[Any], Any]  # in a worker


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def spread(work: Callable[[Item], Done], items: Sequence[Item], jobs: int) -> Iterator[Done]:
    """`map`, on up to `jobs` processes. `work`, the items and the results must pickle."""
    yield from map(work, items[:1])  # not timed: it pays for the loading
    done, started = 1, time.perf_counter()
    while done < len(items):
        yield work(items[done])
        done += 1
        spent, left = time.perf_counter() - started, len(items) - done
        each = spent / (done - 1)
        if jobs > 1 and spent > TRIAL and left > 1 and left * each > 2 * WORTH_A_PROCESS:
            processes = min(jobs, left, MOST_PROCESSES, int(left * each / WORTH_A_PROCESS))
            for result in _elsewhere(work, items[done:], processes, int(SHARE / each) + 1):
                yield result
                done += 1
            jobs = 1  # anything still left is what the processes failed to do


def _elsewhere(
    work: Callable[[Item], Done], items: Sequence[Item], processes: int, at_a_time: int
) -> Iterator[Done]:
    """Ends early if a process is killed or the system will not start one."""
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
    from multiprocessing import get_context

    with suppress(BrokenExecutor, OSError, NotImplementedError):
        # Spawned, as on Windows, so that all systems run the same code.
        pool = ProcessPoolExecutor(processes, get_context("spawn"), _prepare, (work,))
        try:
            codes = [current_language()] * len(items)
            yield from pool.map(_do, items, codes, chunksize=at_a_time)
        finally:
            pool.shutdown(cancel_futures=True)


def _prepare(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the parent's to handle
    gc.set_threshold(50_000)
    threading.Thread(target=_end_with_the_parent, daemon=True).start()


def _end_with_the_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _do(item: Any, code: str) -> Any:
    with language(code):
        return _work(item)
