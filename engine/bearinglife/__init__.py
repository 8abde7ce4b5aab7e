"""Rolling-bearing load ratings and life, with every number traced to its clause.

What is named in `__all__` is the public interface; the modules behind it may change.
"""

from typing import TYPE_CHECKING

from bearinglife.errors import Error, InputError, RuleError
from bearinglife.lazy import import_on_first_use

if TYPE_CHECKING:
    from bearinglife.analysis.batch.run import batch
    from bearinglife.analysis.design.select import select
    from bearinglife.analysis.design.sensitivity import sensitivity
    from bearinglife.analysis.design.solve import solve
    from bearinglife.analysis.design.sweep import sweep
    from bearinglife.analysis.duty.run import duty
    from bearinglife.analysis.editions.compare.comparison import compare
    from bearinglife.analysis.editions.diff.difference import diff
    from bearinglife.analysis.machine.shaft import shaft
    from bearinglife.analysis.machine.system import system
    from bearinglife.analysis.provenance.audit.run import audit
    from bearinglife.analysis.provenance.check.run import check
    from bearinglife.analysis.provenance.verify.run import verify
    from bearinglife.analysis.rule_sets.inventory import rule_sets, show
    from bearinglife.analysis.rule_sets.new import new
    from bearinglife.calculation import calculate
    from bearinglife.evaluate.result import Result
    from bearinglife.present.report.run import report
    from bearinglife.present.web.server import serve
    from bearinglife.rules.loading import load

# Imported on first use, so that a command loads only the libraries that it needs.
_HOMES = {
    "Result": "evaluate.result",
    "audit": "analysis.provenance.audit.run",
    "batch": "analysis.batch.run",
    "calculate": "calculation",
    "check": "analysis.provenance.check.run",
    "compare": "analysis.editions.compare.comparison",
    "diff": "analysis.editions.diff.difference",
    "duty": "analysis.duty.run",
    "load": "rules.loading",
    "new": "analysis.rule_sets.new",
    "report": "present.report.run",
    "rule_sets": "analysis.rule_sets.inventory",
    "select": "analysis.design.select",
    "sensitivity": "analysis.design.sensitivity",
    "serve": "present.web.server",
    "shaft": "analysis.machine.shaft",
    "show": "analysis.rule_sets.inventory",
    "solve": "analysis.design.solve",
    "sweep": "analysis.design.sweep",
    "system": "analysis.machine.system",
    "verify": "analysis.provenance.verify.run",
}
__all__ = [
    "Error",
    "InputError",
    "Result",
    "RuleError",
    "audit",
    "batch",
    "calculate",
    "check",
    "compare",
    "diff",
    "duty",
    "load",
    "new",
    "report",
    "rule_sets",
    "select",
    "sensitivity",
    "serve",
    "shaft",
    "show",
    "solve",
    "sweep",
    "system",
    "verify",
]

if not TYPE_CHECKING:
    __getattr__, __dir__ = import_on_first_use(globals(), _HOMES)
