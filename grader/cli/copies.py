"""Commands."""

from grader.cli.options import Commands

COMMANDS: Commands = {}
