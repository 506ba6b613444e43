"""Results on standard output; progress, warnings and errors on standard error."""

import json
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal

from grader.lookalikes import visible
from grader.wording import Text, _, shown


def _printable(text: object) -> str:
    """Without control characters, by which users' text could rewrite the screen."""
    text = Decimal(str(text)) if isinstance(text, float) else text
    return "\n".join(map(visible, shown(text).split("\n")))


def say(text: Text) -> None:
    print(_printable(text))


def advice(text: Text) -> None:
    print(_printable(text), file=sys.stderr)


def warn(text: object) -> None:
    advice(_("Warning: {text}", text=text))


def complain(text: object) -> None:
    advice(_("Error: {text}", text=text))


def print_json(document: object) -> None:
    print(json.dumps(document, ensure_ascii=False, indent=2))


def print_table(header: Sequence[Text], rows: Iterable[Sequence[object]], title: Text = "") -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table

    table = Table(title=_printable(title), title_justify="left", box=box.SIMPLE_HEAD)
    for name in header:
        table.add_column(str(name), overflow="fold")
    for row in rows:
        table.add_row(*("" if cell is None else _printable(cell) for cell in row))
    width = None if sys.stdout.isatty() else 200
    Console(markup=False, emoji=False, highlight=False, width=width).print(table)


@contextmanager
def progress_bar(title: Text) -> Iterator[Callable[[int, int], None]]:
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(str(title), total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
