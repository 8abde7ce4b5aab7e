from typing import TYPE_CHECKING

from bearinglife.cli import common
from bearinglife.cli.duty_options import DutyOption, ExplainOption, reads_duty

if TYPE_CHECKING:
    from bearinglife.analysis.duty.record import DutyOptions


@reads_duty
def command(
    arguments: common.CaseArguments = None,
    standard: common.StandardOption = None,
    duty: DutyOption = None,
    require: common.RequireOption = None,
    explain: ExplainOption = False,
    units: common.UnitsOption = common.Units.si,
    as_json: common.JsonOption = False,
    strict: common.StrictOption = False,
    *,
    duty_options: "DutyOptions",
) -> None:
    """Calculate the life of a machine's bearings together, and each one's share of the risk."""
    from bearinglife.analysis.machine.system import rate_system
    from bearinglife.cli.machine import rated, show

    result = rated(rate_system, arguments, standard, duty, duty_options, with_loads=False)
    show(result, require, explain, units, as_json, strict)
