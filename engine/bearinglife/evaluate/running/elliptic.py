"""The complete elliptic integrals of the parameter m, by the arithmetic-geometric mean, for numbers and arrays."""

import math
from collections.abc import Callable
from typing import Any

_ROUNDS = 14  # enough for any m that a float can hold


def first_kind(parameter: Any, sqrt: Callable[[Any], Any]) -> Any:
    start = sqrt(1 - parameter)
    return _integrals(parameter, start, sqrt)[0] * (start / start)  # there is none at m = 1


def second_kind(parameter: Any, sqrt: Callable[[Any], Any]) -> Any:
    return _integrals(parameter, sqrt(1 - parameter + 1e-300), sqrt)[1]


def _integrals(parameter: Any, geometric: Any, sqrt: Callable[[Any], Any]) -> tuple[Any, Any]:
    arithmetic, weight, total = 1.0, 1.0, parameter / 2
    for _ in range(_ROUNDS):
        half_gap = (arithmetic - geometric) / 2
        arithmetic, geometric = (arithmetic + geometric) / 2, sqrt(arithmetic * geometric)
        total = total + weight * half_gap * half_gap
        weight *= 2
    first = math.pi / (2 * arithmetic)
    return first, first * (1 - total)
