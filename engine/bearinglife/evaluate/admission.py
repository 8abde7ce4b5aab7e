"""Checks a given value against what its quantity allows."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from bearinglife.evaluate.values import Event, Faults, Mask, Value, both, fault, without
from bearinglife.rules.model import BOUNDS, Message, Quantity
from bearinglife.text import figures

if TYPE_CHECKING:
    from bearinglife.evaluate.evaluation import Evaluation


def admit(scope: Evaluation, quantity: Quantity, data: Any) -> Value:
    value, numbers, name = Value(quantity.name), scope.numbers, quantity.name
    if not quantity.is_numeric:
        return value.finish((data, ()))
    shown: dict[str, Any] = {name: data}
    rows: Mask = True
    faults: Faults = ()

    def require(holds: Mask, wanted: str) -> None:
        nonlocal rows, faults
        if (broken := without(rows, holds)) is not False:
            text = f"{{{name}}} is not possible: the {quantity.title} must be {wanted or _range(quantity)}."
            faults += fault(Event(Message("invalid_input", "error", text), numbers=shown), broken)
            rows = without(rows, broken)

    require(numbers.is_finite(data), "a finite number")
    if quantity.ignores_sign and (negative := both(rows, numbers.compare("<", data, 0.0))) is not False:
        message = Message("negative_input", "note", f"{{{name}}} is negative and counts by its size.", quantity.sources)
        value.log.append((Event(message, numbers=shown), negative))
        data = numbers.compute("abs({0})", [data], True)[0]
    if quantity.kind == "integer" and rows is not False:
        require(numbers.compare("==", data, numbers.compute("floor({0})", [data], True)[0]), "a whole number")
    for bound, end in quantity.range.items():
        require(numbers.compare(BOUNDS[bound], data, end), "")
    return value.finish((data, faults))


def _range(quantity: Quantity) -> str:
    bounds = " and ".join(f"{bound.replace('_', ' ')} {figures(end, 6)}" for bound, end in quantity.range.items())
    return f"{bounds} {quantity.unit}".strip()
