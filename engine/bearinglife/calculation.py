"""`calculate`: from a case as the user wrote it to a result."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from bearinglife.errors import InputError
from bearinglife.evaluate.replay import Replay
from bearinglife.evaluate.result import Result
from bearinglife.files.case import input_names, read_value, result_names, single_value
from bearinglife.files.forking import refuse_forked_process
from bearinglife.files.units import declared
from bearinglife.rules.loading import Standard, load
from bearinglife.rules.model import RuleSet

MAX_REPLAYS = 64  # for one list of names
_HUGE = 2**53
_SINGLE = (float, int, str, bool, type(None))


class _Plan:
    """What can be settled once for every case that gives the same names."""

    def __init__(self, rules: RuleSet, keys: tuple[str, ...], want: tuple[str, ...] | None) -> None:
        self.want = result_names(rules, want or ()) or None
        self.names = input_names(rules, keys)
        self.kinds = [declared(rules, name).kind.replace("integer", "number") for name in self.names]
        self.replays: dict[tuple[Any, ...], Replay] = {}


_plan = lru_cache(maxsize=256)(_Plan)


def calculate(
    case: Any, standard: Standard = None, want: Iterable[str] | str | None = None, *, strict: bool = True
) -> Result:
    """Ratings, loads and lives: all that the case allows, or just the quantities in `want`.

    The case is a mapping of names to values, or a data frame. Values may be arrays, which broadcast; a bad row then
    gives NaN and a reason. With `strict=False`, a case that lacks what is wanted gives a result that says why, and no
    error.
    """
    rules = load(standard)
    if type(case) is not dict:
        case = _as_mapping(rules, case)
    plan = _plan(rules, tuple(case), None if want is None else (want,) if isinstance(want, str) else tuple(want))
    inputs: dict[str, Any] = {}
    numbers: list[float] = []
    choices: list[Any] = []
    can_replay = True
    for name, kind, value in zip(plan.names, plan.kinds, case.values(), strict=False):
        if kind == "number" and type(value) is float:
            numbers.append(value)
        elif kind == "number" and type(value) is int and -_HUGE < value < _HUGE:
            numbers.append(value := float(value))
        elif type(value) not in _SINGLE and kind != "list" and _is_array(value):
            return _calculate_arrays(rules, case, plan.want, strict)
        elif (value := single_value(rules, name, value)) is None:
            choices.append((name,))
            continue
        elif kind == "number":
            numbers.append(value := read_value(rules, name, value))
        else:
            value = read_value(rules, name, value)
            can_replay &= kind != "list"
            choices.append("" if kind == "text" else value)
        inputs[name] = value
    if can_replay:
        replay = plan.replays.get(key := tuple(choices))
        if replay is None and len(plan.replays) < MAX_REPLAYS:
            replay = plan.replays[key] = Replay(rules, plan.want)
        if replay and (replayed := replay.run(inputs, numbers)) is not None:
            return replayed
    result = Result(rules, inputs, plan.want)
    _ = result.values  # an impossible input is refused here, not at the first use of the result
    if strict:
        result.require_answer()
    return result


def _as_mapping(rules: RuleSet, case: Any) -> Mapping[str, Any]:
    if isinstance(case, Mapping):
        for name in getattr(case, "coords", None) or ():  # a Dataset of xarray, whose keys leave these out
            if name in rules.quantities and rules.quantities[name].describes == "service":
                raise InputError(
                    f"{name} is a coordinate of the Dataset, and only its variables are read. "
                    f'Give dict(dataset, {name}=dataset["{name}"]), or rename the coordinate.'
                )
        return case
    if hasattr(type(case), "collect"):  # a lazy frame of Polars
        refuse_forked_process()
        case = case.collect()
    if hasattr(case, "columns"):
        names = list(case.column_names if hasattr(type(case), "column_names") else case.columns)  # Arrow, or others
        for name in names:
            if names.count(name) > 1:
                raise InputError(f"{name} heads two columns of the frame; keep one.")
        return {name: case[name] for name in names}
    if hasattr(case, "to_dict") and hasattr(case, "index"):  # one row of a pandas frame
        return dict(case.to_dict())
    raise InputError(f"a case is a mapping of names to values, or a data frame, not {type(case).__name__}.")


def _is_array(value: object) -> bool:
    from bearinglife.files.columns import is_array

    return is_array(value)


def _calculate_arrays(rules: RuleSet, case: Mapping[str, Any], want: tuple[str, ...] | None, strict: bool) -> Result:
    from bearinglife.evaluate.blocks import ArrayResult
    from bearinglife.files.columns import read_columns

    result = ArrayResult(rules, read_columns(rules, case), want)
    if strict:
        result.require_answer()
    return result
