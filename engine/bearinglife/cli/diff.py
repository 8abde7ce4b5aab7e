from typing import Annotated

import typer

from bearinglife.cli import common


def command(
    first: Annotated[str, typer.Argument(metavar="A", help="The id or path of a rule set.")],
    second: Annotated[str, typer.Argument(metavar="B", help="The id or path of another.")],
    only: Annotated[
        str | None, typer.Option("--only", metavar="NAME", help="Just this rule, table or limit, in full.")
    ] = None,
    full: Annotated[bool, typer.Option("--full", help="Every formula and cell, and what is the same.")] = False,
    as_json: common.JsonOption = False,
) -> None:
    """Show how the rules of two sets differ: added, removed, equal though written differently, or changed."""
    from bearinglife.analysis.editions.diff.difference import diff
    from bearinglife.present.terminal.diff import difference_lines

    difference = diff(first, second, only=only)
    if as_json:
        common.print_json(difference.to_dict())
    else:
        common.print_lines(difference_lines(difference, full or only is not None))
