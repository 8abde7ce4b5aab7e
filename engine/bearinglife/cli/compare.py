from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

import typer

from bearinglife.cli import common
from bearinglife.evaluate.wording import Notice

if TYPE_CHECKING:
    from bearinglife.analysis.editions.compare.comparison import Comparison


def command(
    arguments: common.CaseArguments = None,
    standards: common.StandardsOption = None,
    quantity: Annotated[
        str | None, typer.Option("--quantity", metavar="Q", help="Explain this quantity in place of the final life.")
    ] = None,
    units: common.UnitsOption = common.Units.si,
    as_json: common.JsonOption = False,
    strict: common.StrictOption = False,
) -> None:
    """Rate one case under several rule sets (without -s, under all), and say why the lives differ."""
    from bearinglife.analysis.editions.compare.comparison import compare, sets_to_compare
    from bearinglife.present.terminal.compare import comparison_lines

    sets = sets_to_compare(standards)
    comparison = compare(common.case_from(arguments, sets[0]), sets, quantity=quantity)
    if as_json:
        common.print_json(comparison.to_dict())
    else:
        common.print_lines(comparison_lines(comparison, units))
    common.finish(notices_of(comparison), strict)


def notices_of(comparison: "Comparison") -> Iterator[Notice]:
    for column in comparison.columns:
        yield from column.result.warnings if column.result else [Notice("cannot_rate", column.error, "", "error")]
