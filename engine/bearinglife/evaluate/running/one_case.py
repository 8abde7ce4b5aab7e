"""The back end for single numbers: each kind of node, with `math`. Planning uses it too, to fold constants."""

import math
from bisect import bisect_right
from collections.abc import Callable
from functools import lru_cache, partial, reduce
from operator import add
from typing import Any

from bearinglife.evaluate.running import elliptic
from bearinglife.evaluate.running.program import BackEnd, Program
from bearinglife.evaluate.running.search import bisect
from bearinglife.rules.model import COMPARE

Points = tuple[float, ...]
SKIPPED = 1.0  # stands for a value on the rows that do not need it


def _smallest(*values: float) -> float:
    # Python's own min(50, nan) is 50.
    return math.nan if math.isnan(sum(values)) else min(values)


def _largest(*values: float) -> float:
    return math.nan if math.isnan(sum(values)) else max(values)


# math.pow, unlike **, refuses a negative base and does not turn it into a complex number.
FUNCTIONS: dict[str, Any] = {
    **{name: getattr(math, name) for name in ("pow", "sqrt", "exp", "sin", "tan", "asin", "acos", "atan")},
    "abs": abs,
    "ln": math.log,
    "min": _smallest,
    "max": _largest,
    "cos": lambda angle: math.sin(math.pi / 2 - angle),  # so that cos 90° is 0, and not 6e-17
    "cot": lambda angle: 1 / math.tan(angle),
    "floor": lambda value: value // 1,
    "ellipk": partial(elliptic.first_kind, sqrt=math.sqrt),
    "ellipe": partial(elliptic.second_kind, sqrt=math.sqrt),
}


def as_function(kernel: str, count: int, functions: dict[str, Any]) -> Any:
    """Kernels are printed from SymPy expressions over numbered operands, so they hold no text of any rule file."""
    names = [f"x{position}" for position in range(count)]
    return eval(f"lambda {','.join(names)}: {kernel.format(*names)}", functions | {"__builtins__": {}})


@lru_cache(maxsize=8192)
def _function(kernel: str, count: int) -> Callable[..., float]:
    function: Callable[..., float] = as_function(kernel, count, FUNCTIONS)
    return function


def formula(kernel: str, rows: bool, *operands: float) -> float:
    try:
        return _function(kernel, len(operands))(*operands) if rows else SKIPPED
    except (ArithmeticError, ValueError):
        return math.nan


def choose(rows: bool, first: Any, second: Any) -> Any:
    return first if rows else second


def segment(points: Points, position: float) -> tuple[int, float]:
    """How many points lie at or below the position, and how far it is from the last of them."""
    count = bisect_right(points, position)
    return count, position - points[count and count - 1]


def interpolate(line: tuple[Points, Points], place: tuple[int, float]) -> float:
    """`line` has a start and a slope for each segment."""
    return line[1][place[0]] * place[1] + line[0][place[0]]


def fold(how: str, *items: float) -> float:
    return reduce(add, items) if how == "sum" else (_smallest if how == "least" else _largest)(*items)


def solve(equation: Program, rows: bool, low: float, high: float, *others: Any) -> tuple[float, bool]:
    return bisect(partial(equation.function(BACK_END), *others), low, high, choose) if rows else (SKIPPED, False)


OPERATIONS: dict[str, Callable[..., Any]] = {
    "formula": formula,
    "compare": lambda sign, left, right: COMPARE[sign](left, right),
    "finite": lambda _, data: math.isfinite(data),
    "locate": lambda points, position: float(bisect_right(points, position)),
    "pick": lambda _, place, *entries: entries[int(place)],
    "segment": segment,
    "interpolate": interpolate,
    "fold": fold,
    "solve": solve,
    "part": lambda position, parts: parts[position],
}


def _inline(kind: str, detail: Any, operands: list[str], target: str) -> str | list[str] | None:
    """The commonest nodes as Python's own expressions or statements, which saves a call for each."""
    match kind:
        case "and" | "or":
            return f"({f' {kind} '.join(operands)})"
        case "not":
            return f"(not {operands[0]})"
        case "compare":
            return f"({operands[0]} {detail} {operands[1]})"
        case "finite":
            return f"isfinite({operands[0]})"
        case "choose":
            return f"({operands[1]} if {operands[0]} else {operands[2]})"
        case "formula":
            guard = "" if operands[0] == "True" else f" if {operands[0]} else {SKIPPED}"
            return [f"try: {target} = {detail.format(*operands[1:])}{guard}", f"except failures: {target} = nan"]
    return None


BACK_END = BackEnd(
    OPERATIONS, FUNCTIONS | {"isfinite": math.isfinite, "failures": (ArithmeticError, ValueError)}, _inline
)
