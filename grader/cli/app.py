"""The commands, put together."""

from collections.abc import Sequence

import typer

from grader.cli import assignments, checking, issuing, keys
from grader.cli.help import Command, Group, usage_error
from grader.cli.terminal import complain
from grader.wording import N_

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


def dispatch(arguments: Sequence[str]) -> int:
    try:
        command = typer.main.get_command(app)
        return command.main(arguments or ["--help"], "grader", standalone_mode=False) or 0
    except typer.TyperException as error:
        complain(usage_error(error))
        return 2
