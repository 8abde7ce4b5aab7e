"""The options of every command that reads a duty table."""

from __future__ import annotations

import functools
import inspect
from collections.abc import Callable
from typing import Annotated, Any

import typer

from bearinglife.cli.table_options import reads_table

_PANEL = "Reading the table"
DutyOption = Annotated[
    str | None,
    typer.Option("--duty", metavar="TABLE", help="Steps or a time series, as `duty` reads them, in place of one load."),
]
ExplainOption = Annotated[bool, typer.Option("--explain", help="Add the derivation, with the source of each step.")]
_MAX_GAP = typer.Option(
    "--max-gap",
    metavar="TIME",
    help="In a time series, the longest interval over which a sample holds: 10min. A longer one is a gap.",
    rich_help_panel=_PANEL,
)
_SKIP = typer.Option(
    "--skip-bad-rows", help="Leave out rows that cannot be rated, with a warning.", rich_help_panel=_PANEL
)
_OPTIONS = {"max_gap": (Annotated[str | None, _MAX_GAP], None), "skip_bad_rows": (Annotated[bool, _SKIP], False)}


def reads_duty(command: Callable[..., Any]) -> Callable[..., Any]:
    """Like `reads_table`, for a command whose parameter `duty_options` takes a DutyOptions."""

    @functools.wraps(command)
    def with_options(table_options: Any, **arguments: Any) -> Any:
        from bearinglife.analysis.duty.record import DutyOptions

        own = {name: arguments.pop(name) for name in _OPTIONS}
        return command(**arguments, duty_options=DutyOptions(table_options, **own))

    signature = inspect.signature(command)
    parameters = [parameter for parameter in signature.parameters.values() if parameter.name != "duty_options"]
    parameters += [
        inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=default, annotation=annotation)
        for name, (annotation, default) in _OPTIONS.items()
    ]
    with_options.__signature__ = signature.replace(parameters=parameters)  # type: ignore[attr-defined]
    return reads_table(with_options)
