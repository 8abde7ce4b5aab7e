"""The evaluator's operations on NumPy arrays."""

import math
import weakref
from collections.abc import Mapping, Sequence
from functools import lru_cache, reduce
from typing import Any

import numpy as np

from bearinglife.evaluate.numbers import SHARED_FUNCTIONS, Numbers, Points, as_function
from bearinglife.evaluate.values import Mask, both, settle
from bearinglife.rules.formula import Formula, FormulaError
from bearinglife.rules.printing import written

_FUNCTIONS: dict[str, Any] = (
    {name: getattr(np, name) for name in ("pow", "sqrt", "exp", "sin", "tan", "asin", "acos", "atan", "floor")}
    | {"ln": np.log, "cot": lambda angle: 1 / np.tan(angle), "cos": lambda angle: np.sin(np.pi / 2 - angle)}
    | {"min": lambda *values: reduce(np.minimum, values), "max": lambda *values: reduce(np.maximum, values)}
    | SHARED_FUNCTIONS
)
_FEW_POINTS = 40  # up to here, counting the points below each row beats a binary search's mispredicted branches


def _power(base: Any, exponent: Any) -> Any:
    """Quicker than np.pow, and within 1e-13 of it. Where the logarithm fails, the strict pass takes over."""
    if type(base) is not np.ndarray or type(exponent) is np.ndarray or exponent in (0, 1, 2, -1):
        return np.pow(base, exponent)
    if exponent == 3:
        return base * base * base
    if abs(exponent) == 0.5:
        return np.sqrt(base) if exponent > 0 else 1 / np.sqrt(base)
    if exponent == round(exponent):
        return np.pow(base, exponent)
    scaled = np.log(base)
    scaled *= exponent
    return np.exp(scaled, out=scaled)


@lru_cache(maxsize=8192)
def _array_function(kernel: str, count: int, is_quick: bool) -> Any:
    return as_function(kernel, count, _FUNCTIONS | ({"pow": _power} if is_quick else {}))


def _points_below(position: Any, points: Points) -> Any:
    """For each row, how many of the points lie at or below it."""
    if len(points) > _FEW_POINTS:
        return np.searchsorted(points, position, side="right")
    count = np.zeros(len(position), dtype=np.uint8)
    for point in points:
        count += (position >= point).view(np.uint8)
    return count.astype(np.intp)


class ArrayNumbers(Numbers):
    """Whatever is the same on every row stays a single number, and is left to the base class."""

    def __init__(self) -> None:
        self._extremes: dict[int, tuple[Any, float, float]] = {}

    def _span(self, data: Any) -> tuple[float, float]:
        """The least and greatest element, or NaN. They settle most tests against a limit without another pass."""
        known = self._extremes.get(id(data))
        if known is None or known[0]() is not data:
            known = self._extremes[id(data)] = weakref.ref(data), float(data.min()), float(data.max())
        return known[1], known[2]

    def compute(self, kernel: str, operands: Sequence[Any], rows: Mask) -> tuple[Any, Mask]:
        size = next((len(operand) for operand in operands if type(operand) is np.ndarray), None)
        if size is None:
            return super().compute(kernel, operands, rows)
        if rows is True or "pow" not in kernel:
            return self._run(kernel, operands, size)
        # Powers cost enough to be worth computing on their own rows only.
        places = np.flatnonzero(rows)
        picked = [operand.take(places) if type(operand) is np.ndarray else operand for operand in operands]
        part, broken = self._run(kernel, picked, len(places))
        data = np.ones(size)
        data[places] = part
        return data, False if broken is False else settle(~np.isfinite(data))

    def _run(self, kernel: str, operands: Sequence[Any], size: int) -> tuple[Any, Mask]:
        function = _array_function(kernel, len(operands), True)
        try:
            with np.errstate(divide="raise", invalid="raise", over="raise", under="ignore"):
                data = function(*operands)
            # NumPy raises on whatever is not finite, but for SciPy's functions and an infinity common to all rows.
            if size and math.isfinite(data[0]) and "ellip" not in kernel:
                return data, False
        except ArithmeticError:
            # As for a single case, an infinity on the way spoils a row even if min() or a division absorbs it.
            data = _strictly(kernel, operands, size)
        finite = np.isfinite(data)
        return data, False if finite.all() else settle(~finite)

    def compare(self, sign: str, left: Any, right: Any) -> Mask:
        if (type(left) is np.ndarray) != (type(right) is np.ndarray):
            is_left = type(left) is np.ndarray
            data, bound = (left, right) if is_left else (right, left)
            low, high = self._span(data) if data.dtype == float and data.size else (np.nan, np.nan)
            if bound < low or bound > high:
                return bool(super().compare(sign, *((low, bound) if is_left else (bound, low))))
        return settle(super().compare(sign, left, right))

    def is_finite(self, data: Any) -> Mask:
        if type(data) is not np.ndarray:
            return super().is_finite(data)
        return math.isfinite(sum(self._span(data))) or settle(np.isfinite(data))

    def merge(self, parts: Sequence[tuple[Mask, Any]]) -> Any:
        parts = [(rows, data) for rows, data in parts if rows is not False and data is not None]
        merged = parts[0][1] if parts else None
        for rows, data in parts[1:]:
            if type(data) is np.ndarray or type(merged) is np.ndarray or data != merged:
                merged = np.where(rows, data, merged)
        return settle(merged) if type(merged) is np.ndarray and merged.dtype == bool else merged

    def groups(self, data: Any, rows: Mask) -> list[tuple[Any, Mask]]:
        if type(data) is not np.ndarray:
            return super().groups(data, rows)
        distinct = np.unique(data if rows is True else data[rows]).tolist()
        return [(key, both(rows, settle(data == key))) for key in distinct]

    def intervals(self, position: Any, points: Points, rows: Mask) -> list[tuple[int, Mask]]:
        if type(position) is not np.ndarray:
            return super().intervals(position, points, rows)
        counts = _points_below(position, points)
        present = np.flatnonzero(np.bincount(counts if rows is True else counts[rows]))
        return [(count, both(rows, settle(counts == count))) for count in present.tolist()]

    def interpolate(self, position: Any, points: Points, values: Points) -> Any:
        if type(position) is not np.ndarray:
            return super().interpolate(position, points, values)
        counts = _points_below(position, points)
        slopes = np.array([0, *(np.diff(values) / np.diff(points)), 0])
        with np.errstate(all="ignore"):  # on rows that have a fault already
            data = position - np.take([points[0], *points], counts)
            data *= slopes.take(counts)
        data += np.take([values[0], *values], counts)
        return data


class _Strict(np.ndarray[Any, Any]):
    """An array on which every operation turns an infinity into NaN, which nothing absorbs."""

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        return np.where(np.isinf(np.asarray(array)), np.nan, array).view(_Strict)


def _strictly(kernel: str, operands: Sequence[Any], size: int) -> Any:
    strict = [operand.view(_Strict) if type(operand) is np.ndarray else operand for operand in operands]
    try:
        with np.errstate(all="ignore"):
            return np.asarray(_array_function(kernel, len(operands), False)(*strict))
    except ArithmeticError:  # between single numbers
        return np.full(size, np.nan)


def compute(formula: Formula, columns: Mapping[str, Any]) -> Any:
    """Plain arithmetic over named arrays, outside any rule set. A row with no finite value gives NaN."""
    from bearinglife.rules.symbolic import kernel

    source, operands = kernel(formula.tree)
    for operand in operands:
        if operand.kind != "name" or operand.value not in columns:
            raise FormulaError(f"in '{formula.text}': {written(operand)} is not a column or plain arithmetic.")
    arrays = [np.asarray(columns[operand.value], dtype=float) for operand in operands]
    data, _ = ArrayNumbers().compute(source, [array if array.ndim else float(array) for array in arrays], True)
    return np.nan if data is None else data
