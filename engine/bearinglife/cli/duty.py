from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from bearinglife.cli import common
from bearinglife.cli.duty_options import ExplainOption, reads_duty
from bearinglife.cli.table_options import print_reading

if TYPE_CHECKING:
    from bearinglife.analysis.duty.record import DutyOptions


class Breakdown(StrEnum):
    step = "step"
    band = "band"


@reads_duty
def command(
    table: Annotated[str, typer.Argument(metavar="TABLE", help="Steps or a time series; - is standard input.")],
    arguments: common.CaseArguments = None,
    standard: common.StandardOption = None,
    want: common.WantOption = None,
    require: common.RequireOption = None,
    by: Annotated[Breakdown | None, typer.Option("--by", help="Show the damage by step or by load band.")] = None,
    explain: ExplainOption = False,
    units: common.UnitsOption = common.Units.si,
    as_json: common.JsonOption = False,
    strict: common.StrictOption = False,
    *,
    duty_options: "DutyOptions",
) -> None:
    """Calculate one life over the steps of a duty cycle, or over a time series."""
    from bearinglife.analysis.design.requirements import check_requirements, read_requirements, with_verdicts
    from bearinglife.analysis.duty.record import Record
    from bearinglife.analysis.duty.run import rate
    from bearinglife.analysis.duty.tally import MAX_LISTED
    from bearinglife.errors import InputError
    from bearinglife.files.case import result_names
    from bearinglife.present.terminal.duty import derivation_lines, duty_lines
    from bearinglife.present.terminal.progress import progress
    from bearinglife.present.terminal.result import requirement_lines
    from bearinglife.rules.loading import load

    rules = load(standard)
    requirements = read_requirements(rules, require or ())
    wanted = result_names(rules, want or ())
    case = common.case_from(arguments, rules)
    with Record(table, rules, duty_options) as record, progress("Rating") as advance:
        print_reading(record.table)
        result = rate(record, case, [*wanted, *(it.name for it in requirements)] if wanted else None, advance)
    result.require_answer()
    if by == "step" and not result.by_step:
        raise InputError(f"--by step lists {MAX_LISTED} steps at most; `batch` gives a result for every row.")
    verdicts = check_requirements(requirements, result)
    if as_json:
        common.print_json(with_verdicts(result.to_dict(), verdicts))
    else:
        lines = [*duty_lines(result, units, wanted, by), *requirement_lines(rules, verdicts, units)]
        common.print_lines([*lines, *(derivation_lines(result, units) if explain else ())])
    common.finish(result.warnings, strict, all(verdict["met"] for verdict in verdicts))
