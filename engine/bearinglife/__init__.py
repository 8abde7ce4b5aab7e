"""Rolling-bearing load ratings and life, with every number traced to its clause.

What is named in `__all__` is the public interface; the modules behind it may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from bearinglife.errors import Error, InputError, RuleError

if TYPE_CHECKING:
    from bearinglife.calculation import calculate
    from bearinglife.evaluate.result import Result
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
__all__ = ["Error", "InputError", "Result", "RuleError", "calculate", "load"]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'bearinglife' has no attribute '{name}'")
        return globals().setdefault(name, getattr(import_module(f"bearinglife.{_HOMES[name]}"), name))

    def __dir__() -> list[str]:
        return __all__
