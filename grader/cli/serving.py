"""`grader serve` and `grader worker`."""

import socket
import sys
import tempfile
from contextlib import ExitStack, closing
from pathlib import Path
from typing import Annotated

from typer import Option

from grader.cli.options import Commands, Jobs, Language, processes
from grader.cli.terminal import say
from grader.support.errors import Refusal
from grader.support.wording import N_, _, current_language


def serve(
    host: Annotated[
        str, Option(metavar="H", help=N_("Default: 127.0.0.1, this machine only."))
    ] = "127.0.0.1",
    port: Annotated[int, Option(metavar="P", min=0, max=65535, help=N_("Default: 8000."))] = 8000,
    demo: Annotated[
        bool, Option("--demo", help=N_("Use a throwaway store with an invented group."))
    ] = False,
    prefix: Annotated[
        str,
        Option(
            metavar="/FOLDER",
            envvar="GRADER_PREFIX",
            show_envvar=False,
            help=N_("The site's folder on its host, behind a proxy; also GRADER_PREFIX."),
        ),
    ] = "",
    serving: Annotated[
        int | None,
        Option(
            "--processes",
            metavar="N",
            min=1,
            max=64,
            help=N_(
                "Processes that answer requests, on Linux. Default: one for each core, up to 8."
            ),
        ),
    ] = None,
    jobs: Jobs = None,
    lang: Language = "ru",
) -> None:
    from grader.records.access import signing_in
    from grader.records.audit import log_reading
    from grader.records.demo import create_demo_course
    from grader.records.storage.connect import open_store
    from grader.records.storage.sqlite import SqliteStore
    from grader.support.processes import usable_cores
    from grader.web import server
    from grader.web.app import create_app
    from grader.web.prefix import normal_prefix
    from grader.web.startup import preload

    prefix, count = normal_prefix(prefix), server.process_count(serving)
    with ExitStack() as stack:
        listener = stack.enter_context(listening(host, port))
        folder = stack.enter_context(tempfile.TemporaryDirectory()) if demo else None
        store = SqliteStore(Path(folder)) if folder else open_store(processes=count)
        stack.callback(store.close)
        shown = "localhost" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
        url = f"http://{shown}:{listener.getsockname()[1]}{prefix}"
        for role, login, secret in create_demo_course(store) if demo else ():
            say(f"{log_reading.CHOICES['role'][role]}: {login} {secret}")
        if token := signing_in.setup_token(store):
            say(_("Create the first administrator here: {url}", url=f"{url}/setup?token={token}"))
        app = create_app(
            store, current_language(), jobs or max(1, usable_cores() - 1), prefix=prefix
        )
        preload(store, app)
        say(_("The site is at {url} (Ctrl+C stops it).", url=url))
        sys.stdout.flush()
        server.run(app, listener, count)


def listening(host: str, *ports: int) -> socket.socket:
    """Listen at the first of these ports that is free."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for port in ports:
        try:
            listener = socket.create_server((host, port), family=family, backlog=2048)
            # Connections inherit this; without it a page's body waits 40 ms behind its headers.
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return listener
        except OSError as error:
            cause = error.strerror
    raise Refusal(
        _(
            "{host}:{port} cannot be used ({cause}). Try another --port.",
            host=host,
            port=port,
            cause=cause,
        )
    )


def worker(jobs: Jobs = None, lang: Language = "ru") -> None:
    from grader.documents.pdf import printing
    from grader.jobs.running import Runner
    from grader.records.storage.connect import open_store
    from grader.support.logs import structured_logs

    with closing(open_store()) as store, printing(processes(jobs)) as printer:
        if not store.is_shared:
            say(_("With SQLite, “grader serve” runs the jobs itself, so no worker is needed."))
            return
        from grader.jobs.worker import work

        say(_("The worker is waiting for jobs (Ctrl+C stops it)."))
        sys.stdout.flush()
        with structured_logs():
            work(Runner(store, printer))


COMMANDS: Commands = {
    "serve": (serve, N_("Start the site."), "grader serve --demo"),
    "worker": (worker, N_("Run the site's background jobs, with PostgreSQL."), "grader worker"),
}
