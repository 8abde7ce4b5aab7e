"""What the commands `shaft` and `system` do alike."""

from collections.abc import Callable, Sequence

from bearinglife.analysis.design.requirements import with_verdicts
from bearinglife.analysis.duty.record import DutyOptions
from bearinglife.analysis.machine.case import read_machine
from bearinglife.analysis.machine.columns import opened
from bearinglife.analysis.machine.result import MachineResult
from bearinglife.cli import common
from bearinglife.cli.table_options import print_reading
from bearinglife.present.terminal.machine import derivation_lines, machine_lines, verdict_lines
from bearinglife.present.terminal.progress import progress
from bearinglife.rules.loading import load


def rated(
    rate: Callable[..., MachineResult],
    arguments: Sequence[str] | None,
    standard: str | None,
    duty: str | None,
    options: DutyOptions,
    with_loads: bool,
) -> MachineResult:
    rules = load(standard)
    machine = read_machine(rules, common.case_from(arguments, rules))
    with opened(duty, machine, options, with_loads) as record, progress("Rating") as advance:
        if record:
            print_reading(record.table)
        return rate(machine, record, advance)


def show(
    result: MachineResult, require: Sequence[str] | None, explain: bool, units: str, as_json: bool, strict: bool
) -> None:
    verdicts = result.verdicts(require or ())
    if as_json:
        common.print_json(with_verdicts(result.to_dict(), verdicts))
    else:
        lines = [*machine_lines(result, units), *verdict_lines(result, verdicts, units)]
        common.print_lines([*lines, *(derivation_lines(result, units) if explain else ())])
    common.finish(result.warnings, strict, all(verdict["met"] for verdict in verdicts))
