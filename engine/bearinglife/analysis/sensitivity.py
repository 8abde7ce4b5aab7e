"""What one per cent of each input is worth, in per cent of a result."""

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from typing import Any

import numpy as np

from bearinglife.analysis.sensitivity_slopes import Sloped, evaluation, slope_of
from bearinglife.analysis.trials import Trials, caps_in, final_life, is_unused, trials_for
from bearinglife.errors import InputError
from bearinglife.evaluate.result import Result
from bearinglife.evaluate.wording import Notice
from bearinglife.files.case import result_names
from bearinglife.rules.loading import Standard, load

# The derivative is taken this far to each side of the point, which shows a kink. It is beyond a table's own slack.
_BESIDE = 1e-7
_SAME_SLOPE, _NO_STEP = 1e-4, 1e-3


@dataclass(frozen=True)
class Influence:
    input: str
    value: float
    below: float | None
    """Per cent of the result for one per cent of the input, just below its value. None: no derivative there."""
    above: float | None
    point: str
    """`smooth`, `kink`, `step`, `edge` (no result beyond), `cap`, `flat`, `unused`, `zero` or `whole_number`."""
    leap: float | None = None
    """In per cent of the result: the height of a step, or what one more of a whole number is worth."""

    @property
    def elasticity(self) -> float | None:
        """The stronger side."""
        return max((side for side in (self.above, self.below) if side is not None), key=abs, default=None)


@dataclass(frozen=True, eq=False)
class Sensitivity:
    quantity: str
    influences: list[Influence]
    """The strongest first."""
    caps: list[str]
    """What each cap that holds at the point has to say."""
    remarks: list[Notice]
    result: Result
    request: dict[str, Any] = field(repr=False)

    def __getitem__(self, name: str) -> float | None:
        return {it.input: it.elasticity for it in self.influences}[name]

    def to_dict(self) -> dict[str, Any]:
        """The result and its sensitivity, as schemas/sensitivity.schema.json describes them."""
        inputs = [{"input": it.input, "elasticity": it.elasticity} | asdict(it) for it in self.influences]
        return self.result.to_dict() | {
            "command": "sensitivity",
            "request": self.request,
            "warnings": [notice.to_dict() for notice in (*self.result.warnings, *self.remarks)],
            "sensitivity": {"quantity": self.quantity, "inputs": inputs, "caps": self.caps},
        }


def sensitivity(
    case: Mapping[str, Any],
    standard: Standard = None,
    *,
    quantity: str | None = None,
    duty: Any = None,
    **duty_options: Any,
) -> Sensitivity:
    """Ranks the case's numeric inputs by their effect on the final life, or on `quantity`.

    With a `duty` table, its columns are ranked too: one per cent more in every step.
    """
    return sensitivity_of(trials_for(load(standard), case, duty, duty_options), quantity)


def sensitivity_of(trials: Trials, quantity: str | None) -> Sensitivity:
    rules = trials.rules
    if quantity is None:
        trials.one({}).require_answer()
    names = result_names(rules, quantity or final_life(rules, trials.one({})) or ())
    if len(names) != 1 or not rules.quantities[names[0]].is_numeric:
        raise InputError("name one numeric result whose sensitivity is wanted.")
    alone = trials.one({}, names)
    alone.require_answer()
    if alone[names[0]] == 0:
        raise InputError(f"{names[0]} is 0 here, so it has no per cents to gain or lose.")
    caps = [notice.message for notice in caps_in(rules, alone)]
    found = _influences(trials, names[0], alone[names[0]], bool(caps))
    found = [replace(it, point="unused") if not it.elasticity and is_unused(it.input, alone) else it for it in found]
    found.sort(key=lambda it: -round(abs(it.elasticity or 0), 6))
    columns = [it.input for it in found if it.input in trials.varying]
    text = f"For {', '.join(columns)} the greatest value in the table is shown, and every step changes with it."
    remarks = [Notice("scaled_column", text, "", "note")] if columns else []
    request = trials.request() | {"quantity": names[0]}
    return Sensitivity(names[0], found, caps, remarks, trials.whole({}, names), request)


def _influences(trials: Trials, name: str, centre: float, is_capped: bool) -> list[Influence]:
    """Two trials for each input, all rated at once: in its own two it moves a little, and has a derivative."""
    point = trials.own_values()
    changes = {}
    for place, (key, value) in enumerate(point.items()):
        values, slope, own = np.full(2 * len(point), value), np.zeros(2 * len(point)), slice(2 * place, 2 * place + 2)
        if trials.rules.quantities[key].kind == "integer":
            values[own] = value, value + 1
        else:
            values[own], slope[own] = (value - _BESIDE * abs(value), value + _BESIDE * abs(value)), abs(value)
        changes[key] = Sloped(values, slope)
    if not changes:
        return []
    forward = trials.many({key: it.value for key, it in changes.items()}, [name])[name]
    gains = ((forward - centre) / abs(centre)).reshape(-1, 2).tolist()
    derivatives = (np.broadcast_to(_slopes(trials, changes, name), len(forward)) / abs(centre)).reshape(-1, 2).tolist()
    return [
        _whole(key, value, gain[1])
        if trials.rules.quantities[key].kind == "integer"
        else _influence(key, value, gain, derivative, is_capped)
        for (key, value), gain, derivative in zip(point.items(), gains, derivatives, strict=True)
    ]


def _slopes(trials: Trials, changes: Mapping[str, Sloped], name: str) -> Any:
    if type(trials) is Trials:
        return slope_of(evaluation(trials.rules, trials.case | dict(changes)).get(name).data)
    from bearinglife.analysis.sensitivity_duty import duty_slopes
    from bearinglife.analysis.trials_duty import DutyTrials

    assert isinstance(trials, DutyTrials)
    return duty_slopes(trials, changes, name)


def _whole(name: str, value: float, gain: float) -> Influence:
    if not gain > -1 or value <= 0:
        return Influence(name, value, None, None, "whole_number")
    return Influence(name, value, None, math.log1p(gain) / math.log1p(1 / value), "whole_number", 100 * gain)


def _influence(name: str, value: float, gains: list[float], derivatives: list[float], is_capped: bool) -> Influence:
    if value == 0:
        return Influence(name, value, 0.0, 0.0, "zero")
    # A derivative speaks for the point only if it explains how the result moved on the way there.
    below, above = (
        slope + 0.0 if abs(sign * gain / _BESIDE - slope) <= _NO_STEP * (1 + abs(slope)) < math.inf else None
        for sign, gain, slope in zip((-1, 1), gains, derivatives, strict=True)
    )
    if below is None or above is None:
        leaps = [100 * gain for side, gain in zip((below, above), gains, strict=True) if side is None and gain == gain]
        return Influence(name, value, below, above, "step" if leaps else "edge", max(leaps, key=abs, default=None))
    if abs(above - below) > _SAME_SLOPE * (1 + abs(above)):
        return Influence(name, value, below, above, "kink")
    mean = 0.0 if abs(above + below) < 1e-12 else (above + below) / 2
    return Influence(name, value, mean, mean, "smooth" if mean else "cap" if is_capped else "flat")
