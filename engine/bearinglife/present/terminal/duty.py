"""The result of a duty cycle as lines of plain text."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from bearinglife.analysis.duty.result import DutyResult
from bearinglife.evaluate.steps import explanation
from bearinglife.present.terminal.result import aligned, amount, result_lines, with_units
from bearinglife.rules.model import RuleSet
from bearinglife.text import figures

MAX_STEPS_SHOWN = 30
_SHARES = {"time_share": "time", "revolution_share": "revolutions", "damage_share": "damage"}


def duty_lines(result: DutyResult, system: str = "si", names: Sequence[str] = (), by: str | None = None) -> list[str]:
    """Like any result, with the shares of the damage after its values. `by` is step, band or None for what suits."""
    lines = result_lines(result, system, names)
    end = lines.index("", 2) if "" in lines[2:] else len(lines)
    return [*lines[:end], *share_lines(result, system, by), *lines[end:]]


def share_lines(result: DutyResult, system: str = "si", by: str | None = None, whose: str = "") -> list[str]:
    suits_steps = not result.is_series and result.rows <= MAX_STEPS_SHOWN
    by_step = (by == "step" or (by is None and suits_steps)) and bool(result.by_step)
    rows = list(_step_rows(result, system) if by_step else _band_rows(result, system))
    if not result.damage_of or len(rows) < 3:
        return []
    title = f"Damage{whose} by {'step' if by_step else 'load band'}, towards {result.damage_of}"
    title += "" if by_step else f", of {result.rows:,} rows"
    worst = result.worst_steps.get("static")
    static = [f"  S0 is least at line {worst[0]['line']}."] if worst and "S0" in result and result.rows > 1 else []
    return ["", title, *aligned(rows, right=range(1, len(rows[0]))), *static]


def _step_rows(result: DutyResult, system: str) -> Iterator[list[str]]:
    rules, steps = result.rules, result.by_step
    values = [step["inputs"] | step["values"] for step in steps]
    names = [
        name
        for name, quantity in rules.quantities.items()
        if quantity.is_numeric and quantity.group != "Duty cycle"
        if any(name in step["inputs"] for step in steps)
        or name in ("P", "n", result.damage_of)
        or _is_varying_factor(rules, name, values)
        if any(name in found for found in values)
    ]
    has_labels = any(step["label"] for step in steps)
    yield ["step" if has_labels else "line", *names, *_SHARES.values()]
    yield ["", *(amount(rules, name, 0.0, system)[1] for name in names), *["%"] * len(_SHARES)]
    for step, found in zip(steps, values, strict=True):
        label = " ".join(step["label"].split())[:30] or ("line " * has_labels + str(step["line"]))
        yield [label, *(amount(rules, name, found.get(name, "-"), system)[0] for name in names), *_shares(step)]


def _is_varying_factor(rules: RuleSet, name: str, values: Sequence[Mapping[str, Any]]) -> bool:
    """A factor of the life that differs between the steps."""
    quantity = rules.quantities[name]
    is_factor = quantity.group in ("Lubrication", "Life") and not quantity.unit
    return is_factor and len({found[name] for found in values if name in found}) > 1


def _band_rows(result: DutyResult, system: str) -> Iterator[list[str]]:
    rules = result.rules
    yield ["P", "rows", *_SHARES.values()]
    yield [amount(rules, "P", 0.0, system)[1], "", *["%"] * len(_SHARES)]
    for band in (band for band in result.by_band if band["rows"]):
        span = " to ".join(amount(rules, "P", band[edge], system)[0] for edge in ("from", "to"))
        yield [span if band["to"] else "idle or unloaded", f"{band['rows']:,}", *_shares(band)]


def _shares(entry: Mapping[str, Any]) -> list[str]:
    return [percent(entry[key]) for key in _SHARES]


def percent(share: float | None) -> str:
    return "-" if share is None else "0" if share == 0 else "<0.1" if share < 0.05 else f"{share:.1f}"


def derivation_lines(result: DutyResult, system: str = "si", whose: str = "") -> list[str]:
    """From the sums to the lives, and the whole derivation of the step that does the most damage."""
    lines = ["", f"Derivation{whose} from the sums over the steps", "", explanation(result.steps)]
    if "damage" in result.worst_steps:
        step, single = result.worst_steps["damage"]
        title = f"Derivation{whose} of line {step['line']}, which does the most damage"
        lines += ["", f"{title} ({figures(step['damage_share'], 3)} %)", "", explanation(single.steps)]
    return [with_units(result.rules, line, system) for line in lines]
