"""The command line. Each command is the function `command` of the module of its name."""

from bearinglife.cli.application import main

__all__ = ["main"]
