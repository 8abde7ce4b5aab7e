from typing import Annotated

import typer

from bearinglife.analysis.design.requirements import check_requirements, read_requirements, with_verdicts
from bearinglife.cli import common
from bearinglife.cli.design_options import CatalogueOption, Reading, reads_tables
from bearinglife.cli.duty_options import DutyOption, ExplainOption
from bearinglife.evaluate.result import Result
from bearinglife.evaluate.wording import Notice
from bearinglife.files.case import read_case, result_names
from bearinglife.present.terminal.design import derivation_lines, outcome_lines
from bearinglife.present.terminal.result import requirement_lines
from bearinglife.rules.loading import load

_SENSITIVITY = "Rank the inputs by their effect on the final life, or on the first quantity of --want."


@reads_tables
def command(
    arguments: common.CaseArguments = None,
    standard: common.StandardOption = None,
    want: common.WantOption = None,
    require: common.RequireOption = None,
    sensitivity: Annotated[bool, typer.Option("--sensitivity", help=_SENSITIVITY)] = False,
    catalogue: CatalogueOption = None,
    duty: DutyOption = None,
    explain: ExplainOption = False,
    units: common.UnitsOption = common.Units.si,
    as_json: common.JsonOption = False,
    strict: common.StrictOption = False,
    *,
    reading: Reading,
) -> None:
    """Calculate the ratings, loads and lives that the inputs allow."""
    rules = load(standard)
    requirements = read_requirements(rules, require or ())
    wanted = result_names(rules, want or ())
    needed = list(dict.fromkeys([*wanted, *(it.name for it in requirements)])) if wanted else None
    case = common.case_from(arguments, rules)
    of_row: list[Notice] = []
    if catalogue is not None:
        case, of_row = reading.bearing(catalogue, rules, case)
    trials = reading.trials(rules, case, duty) if sensitivity or duty is not None else None
    result = trials.one({}, needed) if trials else Result(rules, read_case(rules, case), needed)
    result.require_answer()
    verdicts = check_requirements(requirements, result)
    ranking, ranking_lines = None, []
    if trials and sensitivity:
        from bearinglife.analysis.design.sensitivity import sensitivity_of
        from bearinglife.present.terminal.sensitivity import sensitivity_lines

        ranking = sensitivity_of(trials, wanted[0] if wanted else None)
        ranking_lines = sensitivity_lines(ranking, units)
    if of_row:
        from bearinglife.analysis.design.catalogue import add_notices

        add_notices([result, ranking.result if ranking else None], of_row)
    if as_json:
        common.print_json(with_verdicts((ranking or result).to_dict(), verdicts))
    else:
        lines = [*outcome_lines(result, units, wanted), *ranking_lines, *requirement_lines(rules, verdicts, units)]
        common.print_lines([*lines, *(derivation_lines(result, units) if explain else ())])
    notices = [*result.warnings, *(ranking.remarks if ranking else ())]
    common.finish(notices, strict, all(verdict["met"] for verdict in verdicts))
