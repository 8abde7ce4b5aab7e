"""Takes the two bearings of a shaft through the rules of statics: radial loads, induced thrust, axial loads."""

from collections.abc import Callable, Collection, Mapping
from typing import Any

from bearinglife.analysis.machine.case import COMPONENTS, MOUNTING, POSITION, Machine, Parts, about
from bearinglife.errors import InputError
from bearinglife.evaluate.result import Result
from bearinglife.rules.model import Frozen, RuleSet
from bearinglife.text import listing

Evaluate = Callable[[dict[str, Any], str], Any]
_FORCES_ACROSS = ("Fy", "Fz")


def require_shaft(
    machine: Machine, bearings: Mapping[str, Collection[str]], loads: Mapping[str, Collection[str]]
) -> None:
    """Rejects a case that does not make one shaft, given the names that each bearing and load will have."""
    if len(bearings) != 2:
        raise InputError(
            f"a shaft has two bearings, not {len(bearings)}. A pair or tandem set at one place is one, with "
            "`arrangement`; `system` takes any number whose loads are known."
        )
    if "Fr" in machine.shared or any("Fa" in names or "P" in names for names in bearings.values()):
        raise InputError(
            "on a shaft, each bearing may have its own Fr, but Fa and P follow from the loads. Give the thrust on the "
            "shaft as Fx, positive from the first bearing to the second, and a force across it as Fy or Fz."
        )
    bending = [name for name, names in loads.items() if {*names} & {*COMPONENTS} - {"Fx"}]
    stated = [name for name, names in bearings.items() if "Fr" in names]
    if bending and stated:
        raise InputError(f"{bending[0]} bends the shaft, and bearing {stated[0]} states its Fr. Give one or the other.")
    if not bending and len(stated) < 2:
        raise InputError(
            f"give Fr for bearing {listing([name for name in bearings if name not in stated])} (0 will do), or list "
            "the `loads` on the shaft, each with its position and Fy, Fz, My or Mz."
        )
    unplaced = [f"bearing {name}" for name in bearings if POSITION not in machine.bearings[name]]
    unplaced += [
        f"load {name}" for name, names in loads.items() if {*names} & {*_FORCES_ACROSS} and POSITION not in names
    ]
    if bending and unplaced:
        raise InputError(f"give the position along the shaft of {listing(unplaced)}.")


def frames(machine: Machine, bearings: Parts, loads: Parts, evaluate: Evaluate) -> Parts:
    """For each bearing, the case that gives its axial load. It holds Fr."""
    quantities = machine.rules.quantities
    nothing = {POSITION: 0.0} | {name: float(quantities[name].default or 0) for name in COMPONENTS}
    items = tuple(Frozen(nothing | load) for load in loads.values()) or (Frozen(nothing),)
    mounting = {name: value for name, value in machine.shared.items() if name == MOUNTING}
    found: Parts = {}
    for name, other, end in zip(bearings, reversed(bearings), quantities["shaft_end"].choices, strict=True):
        frame = {key: value for key, value in bearings[name].items() if key != POSITION and key in quantities}
        frame |= mounting | {"shaft_end": end, "loads": items}
        if all(POSITION in it for it in bearings.values()):
            frame |= {"x_own": bearings[name][POSITION], "x_other": bearings[other][POSITION]}
        with about(f"bearing {name}"):
            found[name] = frame if "Fr" in frame else frame | {"Fr": evaluate(frame, "Fr_shaft")}
    for name, other in zip(bearings, reversed(bearings), strict=True):
        with about(f"bearing {name}"):
            found[other]["Fa_induced_other"] = evaluate(found[name], "Fa_induced")
    return found


def statics(machine: Machine, bearings: Parts, loads: Parts) -> dict[str, Result]:
    """Of single numbers, with the derivation."""
    results = {}
    for name, frame in frames(
        machine, bearings, loads, lambda case, want: _answer(machine.rules, case, [want])[want]
    ).items():
        with about(f"bearing {name}"):
            radial = [] if "Fr" in bearings[name] else ["Fr_shaft"]
            results[name] = _answer(machine.rules, frame, [*radial, "Fa_induced", "shaft_thrust", "Fa_shaft"])
    return results


def _answer(rules: RuleSet, case: Mapping[str, Any], want: list[str]) -> Result:
    result = Result(rules, dict(case), want)
    result.require_answer()
    return result
