"""HTML to PDF, and PDFs joined. WeasyPrint is imported only when a page is laid out."""

import gc
import io
import multiprocessing
import os
import signal
import sys
from collections import deque
from collections.abc import Generator, Iterable
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import redirect_stdout
from functools import cache
from typing import Any

import pikepdf

from grader.errors import Refusal
from grader.wording import _

PANGO_COMMANDS = {
    "darwin": "brew install pango",
    "win32": "C:\\msys64\\usr\\bin\\pacman -S mingw-w64-ucrt-x86_64-pango",
}
APT_COMMAND = (
    "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-liberation"
)


@cache
def weasyprint() -> Any:
    try:
        # It prints its own advice on failure, which must not land in a --json document.
        with redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError:
        command = PANGO_COMMANDS.get(sys.platform, APT_COMMAND)
        raise Refusal(
            _("PDF output needs the Pango library. Install it with: {command}", command=command)
        ) from None
    return weasyprint


def to_pdf(html: str) -> bytes:
    # Documents are self-contained, so nothing that a user typed can make one fetch anything.
    fetcher = weasyprint().urls.URLFetcher(allowed_protocols=())
    pdf: bytes = weasyprint().HTML(string=html, url_fetcher=fetcher).write_pdf()
    return pdf


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def to_pdfs(pages: Iterable[str], jobs: int) -> Generator[bytes, None, None]:
    """In order, on `jobs` processes, holding only a few documents at a time."""
    if jobs <= 1:
        yield from map(to_pdf, pages)
        return
    # Spawned, as on Windows, so that all systems run the same code. Windows allows 61 at most.
    context = multiprocessing.get_context("spawn")
    with ProcessPoolExecutor(min(jobs, 60), context, _prepare_worker) as pool:
        pending: deque[Future[bytes]] = deque()
        for page in pages:
            pending.append(pool.submit(to_pdf, page))
            if len(pending) > 2 * jobs:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()


def _prepare_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the parent's to handle
    gc.set_threshold(100_000)  # layout makes many objects that live until the page is done


def opened(pdf: bytes) -> pikepdf.Pdf:
    return pikepdf.open(io.BytesIO(pdf))


def joined_pages(pages: Iterable[pikepdf.Page], title: str) -> bytes:
    """A PDF of these pages. The documents that they are from must still be open."""
    output = io.BytesIO()
    with pikepdf.new() as pdf:
        for page in pages:
            pdf.pages.append(page)
        pdf.docinfo["/Title"] = title
        pdf.save(output, deterministic_id=True)
    return output.getvalue()
