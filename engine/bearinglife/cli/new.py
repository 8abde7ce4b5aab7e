from typing import Annotated

import typer

from bearinglife.cli import common
from bearinglife.text import shell_word


def command(
    name: Annotated[str, typer.Argument(metavar="NAME", help="The id of the variant; it is written to NAME.yaml.")],
    extends: Annotated[
        str | None, typer.Option("--extends", metavar="RULESET", help="The id or path of its base; see `list`.")
    ] = None,
    as_json: common.JsonOption = False,
) -> None:
    """Start a variant of a rule set: a commented file that changes nothing yet."""
    from bearinglife.analysis.rule_sets.new import new

    variant = new(name, extends)
    path = shell_word(variant.path.as_posix())
    if as_json:
        common.print_json(variant.to_dict())
    else:
        common.print_lines(
            [
                f"Wrote {path}, a variant of {variant.rules.base} that changes nothing yet.",
                f"Edit it, run `bearinglife check {path}`, and use it in any command with `-s {path}`.",
            ]
        )
