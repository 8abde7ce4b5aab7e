"""Runs the evaluator on numbers that carry their derivative, which SymPy takes of each formula on the way."""

import operator
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, reduce
from typing import Any

import numpy as np
import sympy

from bearinglife.evaluate.arrays import ArrayNumbers
from bearinglife.evaluate.evaluation import Evaluation
from bearinglife.evaluate.numbers import SHARED_FUNCTIONS, Points, as_function
from bearinglife.evaluate.values import Mask
from bearinglife.rules.model import RuleSet


class Sloped:
    """A number or array, with its derivative along whichever change the inputs were given."""

    __slots__ = ("slope", "value")

    def __init__(self, value: Any, slope: Any) -> None:
        self.value, self.slope = value, slope


def value_of(data: Any) -> Any:
    return data.value if isinstance(data, Sloped) else data


def slope_of(data: Any) -> Any:
    return data.slope if isinstance(data, Sloped) else 0.0


def _piecewise(name: str, derivative: Callable[..., Any]) -> Any:
    """SymPy's own Abs, Min and floor allow for complex numbers, or leave their derivative open."""
    return type(name, (sympy.Function,), {"fdiff": lambda self, argindex=1: derivative(argindex, *self.args)})


_sign = _piecewise("sign_of", lambda *_: sympy.S.Zero)
_lesser = _piecewise("lesser", lambda which, a, b: (1 + _sign(b - a if which == 1 else a - b)) / 2)
_SYMBOLIC = {name: getattr(sympy, name) for name in ("sqrt", "exp", "sin", "cos", "tan", "cot", "asin", "acos", "atan")}
_SYMBOLIC |= {
    "pow": operator.pow,
    "ln": sympy.log,
    "ellipk": sympy.elliptic_k,
    "ellipe": sympy.elliptic_e,
    "abs": _piecewise("size_of", lambda _, a: _sign(a)),
    "floor": _piecewise("rounded_down", lambda *_: sympy.S.Zero),
    "min": lambda *values: reduce(_lesser, values),
    "max": lambda *values: -reduce(_lesser, [-value for value in values]),
    "__builtins__": {},
}
_NUMERIC = {"sign_of": np.sign, "lesser": np.minimum, "size_of": np.abs, "rounded_down": np.floor}
_NUMERIC |= {"elliptic_k": SHARED_FUNCTIONS["ellipk"], "elliptic_e": SHARED_FUNCTIONS["ellipe"]}  # type: ignore[dict-item]


@lru_cache(maxsize=4096)
def _partial(kernel: str, count: int, position: int) -> Any:
    """A kernel's derivative by one operand. Neither a kernel nor these symbols hold text of a rule file."""
    symbols = sympy.symbols(f"x:{count}")
    formula = sympy.S.One * as_function(kernel, count, _SYMBOLIC)(*symbols)
    return sympy.lambdify(symbols, formula.diff(symbols[position]), [_NUMERIC, np])


class SlopedNumbers(ArrayNumbers):
    def compute(self, kernel: str, operands: Sequence[Any], rows: Mask) -> tuple[Any, Mask]:
        values = list(map(value_of, operands))
        data, broken = super().compute(kernel, values, rows)
        varying = [(position, it.slope) for position, it in enumerate(operands) if isinstance(it, Sloped)]
        if broken is True or not varying:
            return data, broken
        with np.errstate(all="ignore"):
            arrays = list(map(np.asarray, values))
            # What does not move adds nothing, even where its derivative is infinite.
            parts = [np.where(by == 0, 0, by * _partial(kernel, len(values), at)(*arrays)) for at, by in varying]
            return Sloped(data, sum(parts)), broken

    def compare(self, sign: str, left: Any, right: Any) -> Mask:
        return super().compare(sign, value_of(left), value_of(right))

    def is_finite(self, data: Any) -> Mask:
        return super().is_finite(value_of(data))

    def merge(self, parts: Sequence[tuple[Mask, Any]]) -> Any:
        parts = [(rows, data) for rows, data in parts if rows is not False and data is not None]
        merged = super().merge([(rows, value_of(data)) for rows, data in parts])
        if not any(isinstance(data, Sloped) for _, data in parts):
            return merged
        slope: Any = 0.0
        for rows, data in parts:
            slope = np.where(rows, slope_of(data), slope)
        return Sloped(merged, slope)

    def groups(self, data: Any, rows: Mask) -> list[tuple[Any, Mask]]:
        return super().groups(value_of(data), rows)

    def intervals(self, position: Any, points: Points, rows: Mask) -> list[tuple[int, Mask]]:
        return super().intervals(value_of(position), points, rows)

    def interpolate(self, position: Any, points: Points, values: Points) -> Any:
        data = super().interpolate(value_of(position), points, values)
        if not isinstance(position, Sloped):
            return data
        slopes = np.concatenate([[0.0], np.diff(values) / np.diff(points), [0.0]])
        return Sloped(data, position.slope * slopes[np.searchsorted(points, position.value, side="right")])


def evaluation(rules: RuleSet, case: Mapping[str, Any]) -> Evaluation:
    """Its values mean nothing on a row that is refused or has no result; nor do their derivatives."""
    return Evaluation(rules, {name: data for name, data in case.items() if name in rules.quantities}, SlopedNumbers())
