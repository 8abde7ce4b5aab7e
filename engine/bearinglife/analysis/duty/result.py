"""The result of a duty cycle: an ordinary result of the whole, and where its damage comes from."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from bearinglife.analysis.duty.cycle_rules import cycle_rules
from bearinglife.analysis.duty.record import WEIGHT_NAMES
from bearinglife.analysis.duty.sums import (
    BASIC_DAMAGE,
    DAMAGE,
    LOAD,
    REVOLUTIONS,
    STATIC_USE,
    SUFFIX,
    TIME,
    WEIGHTS,
    as_float,
    step_rules,
)
from bearinglife.analysis.duty.tally import Failure, Row, Tally, Touch
from bearinglife.errors import InputError
from bearinglife.evaluate import wording
from bearinglife.evaluate.result import Result
from bearinglife.evaluate.steps import explanation
from bearinglife.evaluate.wording import Notice
from bearinglife.rules.model import Message, RuleSet
from bearinglife.text import figures


@dataclass(frozen=True)
class DutyNotice(Notice):
    """A notice that concerns some of the rows. Its message is worded for the first of them, and says how many."""

    row_count: int = 0
    first_line: int = 0
    damage_share: float | None = None

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | {"rows": self.row_count, "line": self.first_line, "damage_share": self.damage_share}


@dataclass(frozen=True)
class Origin:
    """What a tally was made from."""

    rules: RuleSet
    case: Mapping[str, Any]
    varying: frozenset[str]
    is_series: bool
    remarks: tuple[Notice, ...] = ()
    options: Mapping[str, Any] = field(default_factory=dict)


class DutyResult(Result):
    """The lives over a duty cycle, under their usual names. Results of parts of one record add up with `+`."""

    def __init__(self, origin: Origin, tally: Tally, want: Sequence[str] | None = None) -> None:
        self._origin, self._tally = origin, tally
        inputs = {name: value for name, value in origin.case.items() if name not in origin.varying}
        failed = tuple((name, self._message(failure)) for name, failure in sorted(tally.failures.items()))
        rules = cycle_rules(origin.rules, frozenset(inputs), origin.varying, failed)
        super().__init__(rules, inputs, want, {text: as_float(total) for text, total in tally.totals.items()})

    def __reduce__(self) -> tuple[Any, ...]:
        return DutyResult, (self._origin, self._tally, self._want)

    def __add__(self, other: "DutyResult") -> "DutyResult":
        if not isinstance(other, DutyResult):
            return NotImplemented
        mine, theirs = self._origin, other._origin
        if mine.case != theirs.case or _content(mine.rules) != _content(theirs.rules) or self._want != other._want:
            raise InputError("only results of one case, under one rule set and with one `want`, can be added.")
        if any(name.endswith("_share") for name in {*mine.case, *mine.varying, *theirs.varying} & {*WEIGHT_NAMES}):
            raise InputError("steps that are weighted by shares cannot be added to others; give their amounts.")
        remarks = tuple(dict.fromkeys(mine.remarks + theirs.remarks))
        origin = replace(mine, varying=mine.varying | theirs.varying, is_series=mine.is_series or theirs.is_series)
        return DutyResult(replace(origin, remarks=remarks), self._tally + other._tally, self._want)

    def __radd__(self, start: int) -> "DutyResult":
        """Lets `sum` start from 0."""
        return self if start == 0 else NotImplemented

    def wanting(self, names: Sequence[str]) -> "DutyResult":
        return DutyResult(self._origin, self._tally, names)

    @property
    def rows(self) -> int:
        return self._tally.rows

    @property
    def is_series(self) -> bool:
        return self._origin.is_series

    @property
    def damage_of(self) -> str | None:
        """The life to which the shares of the damage belong: the final one, if it is known."""
        return {DAMAGE: "Lnm", BASIC_DAMAGE: "L10"}.get(self._damage or "")

    @cached_property
    def _sums(self) -> dict[str, float]:
        """Of each weight that every row has."""
        bands, summands = self._tally.bands, {BASIC_DAMAGE, *(it.summand for it in self._tally.sums.values())}
        found = dict(zip(WEIGHTS, bands.sums[1:].sum(axis=1).tolist(), strict=True)) if bands else {}
        return {name: total for name, total in found.items() if name in summands - self._tally.failures.keys()}

    @property
    def _damage(self) -> str | None:
        return next((name for name in (DAMAGE, BASIC_DAMAGE) if self._sums.get(name)), None)

    def _shares(self, amounts: Mapping[str, float]) -> dict[str, float | None]:
        names = {"time_share": TIME, "revolution_share": REVOLUTIONS, "damage_share": self._damage or ""}
        return {
            key: min(100.0, 100 * amounts[name] / self._sums[name])
            if self._sums.get(name) and name in amounts
            else None
            for key, name in names.items()
        }

    def _rated(self, row: Row) -> Result:
        summands = [LOAD, BASIC_DAMAGE, *(it.summand for it in self._tally.sums.values())]
        known = [name for name in dict.fromkeys(summands) if name in self._origin.rules.quantities]
        return Result(
            self._origin.rules, row.inputs, [name for name in known if name not in self._tally.failures] or known
        )

    @cached_property
    def by_step(self) -> list[dict[str, Any]]:
        """Each step with its values and its shares in per cent; empty for a table too long to list."""
        return [self._described(row) for row in self._tally.listed]

    def _described(self, row: Row) -> dict[str, Any]:
        result, quantities = self._rated(row), self._origin.rules.quantities
        values = {name: value for name, value in result.values.items() if quantities[name].output or name == "n"}
        inputs = {name: value for name, value in row.inputs.items() if name in self._origin.varying}
        steady = self.values.keys() - {name for name in quantities if name + SUFFIX in quantities}
        values = {name: value for name, value in values.items() if name not in steady}
        return {"line": row.line, "label": row.label, "inputs": inputs, "values": values, **self._shares(result.values)}

    @cached_property
    def by_band(self) -> list[dict[str, Any]]:
        """Bands of the equivalent load with their shares in per cent. One from 0 to 0 holds idle and unloaded rows."""
        bands = self._tally.bands if LOAD not in self._tally.failures else None
        return [
            {
                "from": low,
                "to": high,
                "rows": int(sums[0]),
                **self._shares(dict(zip(WEIGHTS, sums[1:].tolist(), strict=True))),
            }
            for low, high, sums in (bands.rounded() if bands else ())
        ]

    @cached_property
    def worst_steps(self) -> dict[str, tuple[dict[str, Any], Result]]:
        """The step that does the most `damage` and that with the least `static` safety, each with its derivation."""
        peaks = {"damage": self._damage or "", "static": STATIC_USE}
        return {
            key: (self._described(peak[1]), Result(self._origin.rules, peak[1].inputs, [name]))
            for key, name in peaks.items()
            if name not in self._tally.failures and (peak := self._tally.peaks.get(name)) and peak[0] > 0
        }

    def explain(self, name: str) -> str:
        """The derivation from the sums, and then that of the step which counts most in them."""
        text = super().explain(name)
        kind = "static" if STATIC_USE in text else "damage" if "(steps," in text else ""
        if kind not in self.worst_steps:
            return text
        step, result = self.worst_steps[kind]
        which = "the least static safety" if kind == "static" else "the most damage"
        return f"{text}\n\nThe step with {which}, line {step['line']}\n\n{explanation(result.steps)}"

    def _message(self, failure: Failure) -> Message:
        where = "" if failure.touch.rows == self._tally.rows else f" ({self._extent(failure.touch)})"
        return Message(failure.code, "error", failure.reason.removeprefix("needs ").replace("{", "(") + where)

    def _extent(self, touch: Touch) -> str:
        line = f"line {touch.first.line}"
        return line if touch.rows == 1 else f"{line}, the first of {touch.rows:,} rows"

    @cached_property
    def warnings(self) -> list[Notice]:
        own = [notice for notice in super().warnings if notice.code != "unused_input"]
        errors = (failure for failure in self._tally.failures.values() if failure.code)
        sources = {self._message(failure).text: failure.source for failure in errors}
        own = [replace(notice, source=notice.source or sources.get(notice.message, "")) for notice in own]
        origin, tally = self._origin, self._tally
        notices = [*own, *origin.remarks, *self._of_rows({notice.message for notice in own})]
        if tally.skipped:
            text = f"Left out ({self._extent(tally.skipped.touch)}): {tally.skipped.reason.rstrip('.')}."
            text += " The results are those of the other rows."
            touch = tally.skipped.touch
            notices.append(DutyNotice("skipped_rows", text, row_count=touch.rows, first_line=touch.first.line))
        filled = {notice.message.split()[1] for notice in tally.notices if notice.code == "empty_cells"}
        if replaced := sorted((origin.varying & origin.case.keys()) - filled - {"title"}):
            text = f"The table takes the place of the case for {', '.join(replaced)}."
            notices.append(Notice("replaced_input", text, "", "note"))
        given = dict.fromkeys([*origin.case, *sorted(origin.varying)])
        return wording.in_order(
            notices + wording.closing_notes(origin.rules, given, {*tally.used, *self._outcome.used}, ())
        )

    def _of_rows(self, said: set[str]) -> Iterator[Notice]:
        for notice, touch in sorted(self._tally.notices.items(), key=lambda pair: (pair[0].code, pair[0].message)):
            if (text := self._worded(notice, touch.first)) not in said:
                share = self._shares({BASIC_DAMAGE: touch.basic_damage, DAMAGE: touch.damage})["damage_share"]
                is_all = touch.rows == self.rows
                extent = (
                    (f"line {touch.first.line}, and every other row" if text != notice.message else "every row")
                    if is_all and touch.rows > 1
                    else self._extent(touch)
                )
                extent += "" if is_all or share is None else f"; {figures(share, 3)} % of the damage"
                text = f"{text} ({extent[0].upper()}{extent[1:]}.)"
                yield DutyNotice(
                    notice.code, text, notice.source, notice.severity, None, touch.rows, touch.first.line, share
                )

    def _worded(self, notice: Notice, row: Row) -> str:
        """The message with the numbers of one row."""
        want = [LOAD, BASIC_DAMAGE, *(it.summand for it in self._tally.sums.values())]
        result = Result(step_rules(self._origin.rules), row.inputs, want)
        if notice.code == "empty_cells":
            return re.sub(
                r"\{(\w+)\}",
                lambda name: figures(result.assumed.get(name[1], {}).get("value", "the default")),
                notice.message,
            )
        for single in result.warnings:
            words = iter(re.findall(r"\w+", single.message))
            if single.code == notice.code and all(word in words for word in re.findall(r"\w+", notice.message)):
                return single.message
        return notice.message

    @property
    def assumed(self) -> dict[str, dict[str, Any]]:
        found = {**self._tally.assumed, **super().assumed}
        return {name: found[name] for name in self.rules.quantities if name in found}

    @property
    def unchecked(self) -> dict[str, str]:
        return dict(sorted({**self._tally.unchecked, **super().unchecked}.items()))

    @cached_property
    def digests(self) -> dict[str, str]:
        quantities = self._origin.rules.quantities
        own = {name + SUFFIX * (name + SUFFIX in quantities): digest for name, digest in super().digests.items()}
        return dict(sorted({**self._tally.digests, **own}.items()))

    def require_answer(self) -> None:
        """A duty cycle must give a life, or at least a static safety with the reason why it has no life."""
        if not self.rows:
            skipped = self._tally.skipped
            raise InputError(
                "no row can be rated." + (f" Line {skipped.touch.first.line}: {skipped.reason}" if skipped else "")
            )
        if self._want:
            super().require_answer()
        elif "L10" in self.unavailable and ("S0" not in self or self.unavailable["L10"].startswith("needs ")):
            self.wanting(["L10"]).require_answer()

    def to_dict(self) -> dict[str, Any]:
        """The result as schemas/duty.schema.json describes it."""
        case = {name: self._plain(value) for name, value in self._origin.case.items()}
        want = {"want": list(self._want)} if self._want else {}
        worst = {key: step | {"steps": result.steps} for key, (step, result) in self.worst_steps.items()}
        named = [name for step in (*self.by_step, *worst.values()) for name in (*step["inputs"], *step["values"])]
        return super().to_dict() | {
            "command": "duty",
            "request": {"case": case, **want, **self._origin.options},
            "table_used": True,
            "rows": self.rows,
            "time_series": self.is_series,
            "damage_of": self.damage_of,
            "by_step": self.by_step,
            "by_band": self.by_band,
            "worst_steps": worst,
            "step_units": {name: self.rules.quantities[name].unit for name in named},
        }


def _content(rules: RuleSet) -> list[Any]:
    """What a rule set still shares with its copy on another machine."""
    entries = (rules.quantities, rules.tables, rules.limits)
    return [rules.id, *({name: entry.digest for name, entry in kind.items()} for kind in entries)]
