"""The `grader` command. Commands import what they need when they run, to start fast."""

import io
import os
import sys
from collections.abc import Sequence

import typer

from grader import __version__
from grader.cli import assignments, checking, issuing, keys
from grader.cli.help import Command, Group, usage_error
from grader.cli.terminal import complain, print_json
from grader.errors import Refusal, file_trouble, unexpected
from grader.wording import LANGUAGES, N_, Text, joined, language

app = typer.Typer(
    cls=Group,
    help=N_("Issues personal assignments in manufacturing engineering and marks the answers."),
    epilog=N_("For a command's options: grader COMMAND --help"),
    add_completion=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["--help", "-h"]},
)
for module in (issuing, checking, keys, assignments):
    for name, (function, summary, example) in module.COMMANDS.items():
        app.command(name, cls=Command, help=summary, epilog=example)(function)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # Redirected on Windows, a stream would otherwise be in a code page without Ø or −.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    sys.exit(run(sys.argv[1:]))


def run(arguments: Sequence[str]) -> int:
    """Run a command and return its exit status."""
    if list(arguments) == ["--version"]:
        print(__version__)
        return 0
    with language(_language(arguments)):
        try:
            command = typer.main.get_command(app)
            return command.main(arguments or ["--help"], "grader", standalone_mode=False) or 0
        except typer.TyperException as error:
            complain(usage_error(error))
            return 2
        except Refusal as refusal:
            message = refusal.text
        except OSError as error:
            message = joined(filter(None, [error.filename, file_trouble(error)]), ": ")
        except Exception as error:
            message = unexpected(error)
        _fail(message, as_json="--json" in arguments)
        return 1


def _fail(message: Text, as_json: bool) -> None:
    complain(message)
    if as_json:
        print_json({"results": [], "errors": [{"file": None, "message": str(message)}]})


def _language(arguments: Sequence[str]) -> str:
    """Found before parsing, so that help and usage errors are in it too."""
    chosen = os.environ.get("GRADER_LANG", "")
    for argument, following in zip(arguments, [*arguments[1:], ""], strict=False):
        if argument == "--lang" or argument.startswith("--lang="):
            chosen = argument.partition("=")[2] or following
    return chosen.lower() if chosen.lower() in LANGUAGES else LANGUAGES[0]
