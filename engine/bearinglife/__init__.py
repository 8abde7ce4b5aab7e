"""Rolling-bearing load ratings and life, with every number traced to its clause.

What is named in `__all__` is the public interface; the modules behind it may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from bearinglife.errors import Error, InputError, RuleError

if TYPE_CHECKING:
    from bearinglife.analysis.audit import audit
    from bearinglife.analysis.batch import batch
    from bearinglife.analysis.check import check
    from bearinglife.analysis.compare import compare
    from bearinglife.analysis.diff import diff
    from bearinglife.analysis.duty import duty
    from bearinglife.analysis.inventory import rule_sets, show
    from bearinglife.analysis.new import new
    from bearinglife.analysis.select import select
    from bearinglife.analysis.sensitivity import sensitivity
    from bearinglife.analysis.shaft import shaft
    from bearinglife.analysis.solve import solve
    from bearinglife.analysis.sweep import sweep
    from bearinglife.analysis.system import system
    from bearinglife.analysis.verify import verify
    from bearinglife.calculation import calculate
    from bearinglife.evaluate.result import Result
    from bearinglife.present.report import report
    from bearinglife.present.web import serve
    from bearinglife.rules.loading import load

# Imported on first use, so that a command loads only the libraries that it needs.
_HOMES = {
    "Result": "evaluate.result",
    "calculate": "calculation",
    "load": "rules.loading",
    "report": "present.report",
    "rule_sets": "analysis.inventory",
    "serve": "present.web",
    "show": "analysis.inventory",
} | {
    name: f"analysis.{name}"
    for name in (
        "audit",
        "batch",
        "check",
        "compare",
        "diff",
        "duty",
        "new",
        "select",
        "sensitivity",
        "shaft",
        "solve",
        "sweep",
        "system",
        "verify",
    )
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

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'bearinglife' has no attribute '{name}'")
        return globals().setdefault(name, getattr(import_module(f"bearinglife.{_HOMES[name]}"), name))

    def __dir__() -> list[str]:
        return __all__
