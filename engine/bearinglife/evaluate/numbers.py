"""The few operations on numbers that the evaluator needs, for single values. `arrays` and `replay` specialise them."""

import math
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

from bearinglife.evaluate.values import Mask
from bearinglife.rules.model import COMPARE

Points = tuple[float, ...]


def _special(name: str) -> Callable[[Any], Any]:
    def function(parameter: Any) -> Any:
        import scipy.special

        result = getattr(scipy.special, name)(parameter)
        return float(result) if isinstance(parameter, float) else result

    return function


def interpolate(position: float, points: Points, values: Points) -> float:
    upper = bisect_right(points, position)
    if upper in (0, len(points)):
        return values[-1 if upper else 0]
    lower = upper - 1
    return (values[upper] - values[lower]) / (points[upper] - points[lower]) * (position - points[lower]) + values[
        lower
    ]


def _smallest(*values: float) -> float:
    # Python's own min(50, nan) is 50.
    return math.nan if math.isnan(sum(values)) else min(values)


def _largest(*values: float) -> float:
    return math.nan if math.isnan(sum(values)) else max(values)


SHARED_FUNCTIONS = {"ellipk": _special("ellipk"), "ellipe": _special("ellipe"), "abs": abs, "__builtins__": {}}
# math.pow, unlike **, refuses a negative base and does not turn it into a complex number.
SCALAR_FUNCTIONS = (
    {name: getattr(math, name) for name in ("pow", "sqrt", "exp", "sin", "tan", "asin", "acos", "atan")}
    | {"ln": math.log, "min": _smallest, "max": _largest, "interpolate": interpolate}
    | {"cot": lambda angle: 1 / math.tan(angle), "floor": lambda value: value // 1}
    | {"cos": lambda angle: math.sin(math.pi / 2 - angle)}  # so that cos 90° is 0, and not 6e-17
    | SHARED_FUNCTIONS
)


def as_function(kernel: str, count: int, functions: dict[str, Any]) -> Any:
    """Kernels are printed from SymPy expressions over numbered operands, so they hold no text of any rule file."""
    names = [f"x{position}" for position in range(count)]
    return eval(f"lambda {','.join(names)}: {kernel.format(*names)}", functions)


@lru_cache(maxsize=8192)
def _scalar_function(kernel: str, count: int) -> Any:
    return as_function(kernel, count, SCALAR_FUNCTIONS)


class Numbers:
    def compute(self, kernel: str, operands: Sequence[Any], rows: Mask) -> tuple[Any, Mask]:
        """A kernel's value, which is needed on the given rows only, and the rows on which it is not finite."""
        try:
            result = _scalar_function(kernel, len(operands))(*operands)
        except (ArithmeticError, ValueError):
            return None, True
        return (result, False) if math.isfinite(result) else (None, True)

    def compare(self, sign: str, left: Any, right: Any) -> Mask:
        return COMPARE[sign](left, right)

    def is_finite(self, data: Any) -> Mask:
        return math.isfinite(data)

    def merge(self, parts: Sequence[tuple[Mask, Any]]) -> Any:
        """One value from several that each hold on their own rows."""
        return next((data for rows, data in parts if rows is not False and data is not None), None)

    def groups(self, data: Any, rows: Mask) -> list[tuple[Any, Mask]]:
        """Each distinct word among the rows, with its own rows."""
        return [(data, rows)]

    def intervals(self, position: Any, points: Points, rows: Mask) -> list[tuple[int, Mask]]:
        """The rows by how many of the points lie at or below their position."""
        return [(bisect_right(points, position), rows)]

    def interpolate(self, position: Any, points: Points, values: Points) -> Any:
        """Linear between the points, and held beyond them."""
        return interpolate(position, points, values)

    @contextmanager
    def searching(self) -> Iterator[None]:
        """Marks the many trial evaluations of a search for a root."""
        yield
