"""The values that an input runs through: `500..5000`, `0.5..5 kN:10`, `1..1000:log` or `10,20,40`."""

import math
import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from bearinglife.errors import InputError
from bearinglife.files.case import read_value
from bearinglife.files.numbers import split_number
from bearinglife.files.python_values import plain_value
from bearinglife.rules.model import RuleSet

MAX_VALUES = 10_000
_USUAL_STEPS = 12
_FORMS = "write LOW..HIGH, LOW..HIGH:COUNT, either with :log after it, or a list such as 10,20,40"


@dataclass(frozen=True)
class Range:
    name: str
    values: tuple[Any, ...]
    is_continuous: bool = False
    """The values are samples of all that lies between them."""
    log: bool = False


def read_range(rules: RuleSet, name: str, given: Any, usual_steps: int = _USUAL_STEPS) -> Range:
    quantity = rules.quantities[name]
    if quantity.kind in ("list", "text"):
        raise InputError(f"{name} is a {quantity.kind}; only numbers, choices and flags can be swept.")
    if isinstance(given, str) and ".." in given and quantity.is_numeric:
        return _between(rules, name, given, usual_steps)
    if isinstance(given, str):
        items = given.split(";" if ";" in given else ",")
        if quantity.is_numeric:
            if ":" in given or any(re.match(r"0\d", item) for item in items) or re.search(r"\d ?- ?\d", given):
                raise InputError(f"{name}={given}: {_FORMS}, without thousands separators.")
            items = _sharing_unit(name, items)
    else:
        items = _numbers(rules, name, given)
    if not 0 < len(items) <= MAX_VALUES:
        raise InputError(f"{name} needs 1 to {MAX_VALUES:,} values to run through.")
    values = tuple(dict.fromkeys(read_value(rules, name, item) for item in items))
    if quantity.is_numeric and not np.isfinite(values).all():
        raise InputError(f"the values of {name} must be finite.")
    return Range(name, values)


def read_ends(rules: RuleSet, name: str, given: Any) -> tuple[float, float]:
    """`LOW..HIGH`, or a pair, in the quantity's own unit."""
    ends = _sharing_unit(name, given.split("..")) if isinstance(given, str) else _numbers(rules, name, given)
    values = sorted(read_value(rules, name, end) for end in ends)
    if len(values) != 2 or not -math.inf < values[0] < values[1] < math.inf:
        raise InputError(f"{name}={given}: a range needs two different ends, as in 500..5000.")
    return values[0], values[1]


def _numbers(rules: RuleSet, name: str, given: Any) -> list[Any]:
    plain = plain_value(rules, name, given)
    return list(plain) if np.iterable(plain) else [plain]


def _sharing_unit(name: str, items: list[str]) -> list[str]:
    """A unit written once, after the last number, holds for all. Any other mix of bare numbers and units is unclear."""
    try:
        units = [split_number(item)[1] for item in items]
    except InputError as error:
        raise InputError(f"{name}: {error} For its values, {_FORMS}.") from None
    if any(units[:-1]) and not all(units):
        raise InputError(f"{name}: give a unit with every value, or once after the last.")
    return [item if unit else f"{item} {units[-1]}".strip() for item, unit in zip(items, units, strict=True)]


def _between(rules: RuleSet, name: str, text: str, usual_steps: int) -> Range:
    ends, *options = (part.strip().lower() if place else part for place, part in enumerate(text.split(":")))
    log, counts = "log" in options, [option for option in options if option != "log"]
    if "..." in ends or len(counts) > 1 or not all(re.fullmatch("[0-9]{1,9}", count) for count in counts):
        raise InputError(f"{name}={text}: {_FORMS}.")
    if counts and not 2 <= int(counts[0]) <= MAX_VALUES:
        raise InputError(f"{name}={text}: the count after the colon must be 2 to {MAX_VALUES:,}.")
    low, high = read_ends(rules, name, ends)
    # Steps are round in the unit that was typed.
    numbers, units = zip(*map(split_number, _sharing_unit(name, ends.split(".."))), strict=True)
    (start, stop), unit = (sorted(numbers), units[0]) if units[0] == units[1] else ((low, high), "")
    if log and min(low, start) <= 0:
        raise InputError(f"{name}={text}: a logarithmic range must lie above 0.")
    is_whole = rules.quantities[name].kind == "integer"
    if counts:
        inner = (np.geomspace if log else np.linspace)(start, stop, int(counts[0]))[1:-1].tolist()
    else:
        inner = _round_steps(start, stop, log, 3 * usual_steps if is_whole else usual_steps)
    values = [low, *(read_value(rules, name, f"{number:.12g} {unit}") for number in inner), high]
    if is_whole:
        values = [float(whole) for value in values if low <= (whole := round(value)) <= high] or [low, high]
    return Range(name, tuple(dict.fromkeys(values)), not is_whole, log)


def _round_steps(low: float, high: float, log: bool, most: int) -> list[float]:
    if log and high >= 10 * low:
        powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)))
        leads = (1, 2, 5) if 3 * len(powers) <= most + 1 else (1,)
        steps = [lead * 10.0**power for power in powers for lead in leads]
    else:
        power = 10.0 ** math.floor(math.log10((high - low) / most))
        step = next(lead * power for lead in (1, 2, 5, 10) if (high - low) / (lead * power) <= most * 1.000001)
        steps = [count * step for count in range(math.floor(low / step), math.ceil(high / step))]
    return [
        step for step in steps if low < step < high and not math.isclose(step, low) and not math.isclose(step, high)
    ]
