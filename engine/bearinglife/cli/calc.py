import typer

from bearinglife.analysis.requirements import check_requirements, read_requirements
from bearinglife.calculation import calculate
from bearinglife.cli import common
from bearinglife.files.case import result_names
from bearinglife.present.terminal import requirement_lines, result_lines
from bearinglife.rules.loading import load


def command(
    arguments: common.CaseArguments = None,
    standard: common.StandardOption = None,
    want: common.WantOption = None,
    require: common.RequireOption = None,
    units: common.UnitsOption = common.Units.si,
    as_json: common.JsonOption = False,
) -> None:
    """Calculate the ratings, loads and lives that the inputs allow.

    Example: bearinglife calc type=deep_groove_ball C="29.1 kN" Fr=2500 n=900
    """
    rules = load(standard)
    requirements = read_requirements(rules, require or ())
    wanted = result_names(rules, want or ())
    case = common.case_from(arguments, rules)
    result = calculate(case, rules, [*wanted, *(requirement.name for requirement in requirements)] if wanted else None)
    verdicts = check_requirements(requirements, result)
    if as_json:
        common.print_json(result.to_dict() | ({"requirements": verdicts} if verdicts else {}))
    else:
        common.print_lines([*result_lines(result, units, wanted), *requirement_lines(rules, verdicts, units)])
    if not all(verdict["met"] for verdict in verdicts):
        raise typer.Exit(common.FAILED)
