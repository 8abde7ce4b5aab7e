from typing import Annotated

import typer

from bearinglife.calculation import calculate
from bearinglife.cli import common
from bearinglife.errors import InputError
from bearinglife.evaluate.outcome import planned
from bearinglife.files.case import read_case, result_names
from bearinglife.present.terminal.result import explanation_lines
from bearinglife.rules.loading import load


def command(
    quantity: Annotated[str, typer.Argument(metavar="QUANTITY", help="The quantity to derive, such as L10h.")],
    arguments: common.CaseArguments = None,
    standard: common.StandardOption = None,
    units: common.UnitsOption = common.Units.si,
    as_json: common.JsonOption = False,
    strict: common.StrictOption = False,
    plan: Annotated[bool, typer.Option("--plan", help="Print the operations that run, in place of the steps.")] = False,
) -> None:
    """Show how a quantity is derived, step by step, with the source of each."""
    rules = load(standard)
    names = result_names(rules, quantity)
    if len(names) != 1:
        raise InputError("name one quantity to explain.")
    case = common.case_from(arguments, rules)
    if plan:
        from bearinglife.evaluate.printed_plan import plan_lines

        if as_json:
            raise InputError("a plan is printed as text; leave out --json or --plan.")
        common.print_lines(plan_lines(planned(rules, read_case(rules, case), names, None)[0]))
        return
    result = calculate(case, rules, names)
    if as_json:
        common.print_json(result.to_dict())
    else:
        common.print_lines(explanation_lines(result, names[0], units))
    common.finish(result.warnings, strict)
