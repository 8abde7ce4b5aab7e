"""The options of every command that reads a table, and the report of how the table was read."""

from __future__ import annotations

import functools
import inspect
import sys
from collections.abc import Callable
from typing import TYPE_CHECKING, Annotated, Any

import typer

from bearinglife.text import printable

if TYPE_CHECKING:
    from bearinglife.files.tables import Table


def _option(flag: str, metavar: str, help: str, repeated: bool = False) -> Any:
    option = typer.Option(flag, metavar=metavar, help=help, rich_help_panel="Reading the table", show_default=False)
    return Annotated[list[str] | None, option] if repeated else Annotated[str | None, option]


# By the field of TableOptions that each one sets.
_OPTIONS = {
    "map": _option(
        "--map",
        "Q=COLUMN",
        'Take a quantity from a column (n=RotSpeed) or a formula over columns ("Fr=sqrt(Fy^2+Fz^2)"). '
        "Q= leaves its column unread. Repeatable.",
        repeated=True,
    ),
    "unit": _option(
        "--unit",
        "Q=UNIT",
        "State a unit that the file leaves out: C=kN, C,C0,Cu=kN, or kN alone for every force. Repeatable.",
        repeated=True,
    ),
    "sheet": _option("--sheet", "NAME", "The sheet of a workbook, by name or number."),
    "decimal": _option("--decimal", "point|comma", "The decimal mark, where 1,500 or 1.500 is ambiguous."),
    "dates": _option("--dates", "ORDER", "day-first or month-first, where 01/02/2024 is ambiguous."),
    "encoding": _option("--encoding", "NAME", "The encoding of a file that is neither Unicode nor Western: cp1251."),
    "fill_down": _option("--fill-down", "Q", "An empty cell of this column repeats the value above.", repeated=True),
    "empty": _option("--empty", "[Q=]TEXT", "A value that stands for an empty cell: f0=0, or -9999.", repeated=True),
    "translate": _option(
        "--translate",
        "Q:WORD=MEANING",
        "What a word in a column of choices, such as type, means. Repeatable.",
        repeated=True,
    ),
}


def reads_table(command: Callable[..., Any]) -> Callable[..., Any]:
    """Give a command the table options. It receives them as its parameter `table_options`, a TableOptions.

    That parameter's annotation is never evaluated, so the command's module need not import Polars to declare it.
    """

    @functools.wraps(command)
    def with_options(**arguments: Any) -> Any:
        from bearinglife.files.tables import TableOptions

        given = {name: value for name in _OPTIONS if (value := arguments.pop(f"table_{name}", None)) is not None}
        return command(**arguments, table_options=TableOptions(**given))

    signature = inspect.signature(command)
    parameters = [parameter for parameter in signature.parameters.values() if parameter.name != "table_options"]
    parameters += [
        inspect.Parameter(f"table_{name}", inspect.Parameter.KEYWORD_ONLY, default=None, annotation=annotation)
        for name, annotation in _OPTIONS.items()
    ]
    with_options.__signature__ = signature.replace(parameters=parameters)  # type: ignore[attr-defined]
    with_options.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return with_options


def print_reading(table: Table) -> None:
    """Say on standard error how each column is read."""
    print(printable("\n".join(table.describe())), file=sys.stderr)
