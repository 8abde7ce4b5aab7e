from typing import Annotated

import typer

from bearinglife.cli import common


def command(
    saved: Annotated[str, typer.Argument(metavar="RESULT", help="A result saved with --json, or a sheet.")],
    standards: Annotated[
        list[str] | None,
        typer.Option("--standard", "-s", metavar="RULESET", help="Where a rule set of your own is now."),
    ] = None,
    table: Annotated[
        str | None, typer.Option("--table", metavar="FILE", help="The table of loads that the result was made from.")
    ] = None,
    catalogue: Annotated[
        str | None, typer.Option("--catalogue", metavar="FILE", help="The catalogue that it was selected from.")
    ] = None,
    as_json: common.JsonOption = False,
) -> None:
    """Recompute a saved result and name each value or rule that has changed; the exit status is then 1."""
    from bearinglife.analysis.provenance.verify.run import verify
    from bearinglife.present.terminal.verify import verification_lines

    verification = verify(saved, standards, table=table, catalogue=catalogue)
    if as_json:
        common.print_json(verification.to_dict())
    else:
        common.print_lines(verification_lines(verification))
    if not verification.passed:
        raise typer.Exit(common.FAILED)
