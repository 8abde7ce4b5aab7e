"""The result of one case."""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

from bearinglife.errors import InputError
from bearinglife.evaluate import wording
from bearinglife.evaluate.evaluation import Evaluation
from bearinglife.evaluate.outcome import Outcome, reach
from bearinglife.evaluate.steps import Step, explanation, steps_of
from bearinglife.evaluate.values import INAPPLICABLE, Faults, Mask, Value, either, sound
from bearinglife.evaluate.wording import Notice
from bearinglife.rules.model import Definition, RuleSet
from bearinglife.text import figures, listing, suggestion

FORMAT = 1


class UnavailableError(InputError, KeyError):
    """A result was asked for a quantity that it lacks."""

    __str__ = InputError.__str__


class Result:
    """The values of a case, by name, with all that there is to say about them. Most of it is built on request."""

    def __init__(
        self,
        rules: RuleSet,
        inputs: Mapping[str, Any],
        want: Sequence[str] | None = None,
        totals: Mapping[str, float] | None = None,
    ) -> None:
        self.rules = rules
        self.inputs = inputs
        self._want = want
        self._totals = totals

    def __reduce__(self) -> tuple[Any, ...]:
        return Result, (self.rules, dict(self.inputs), self._want, self._totals)

    @cached_property
    def _outcome(self) -> Outcome:
        given = {name: value for name, value in self.inputs.items() if name in self.rules.quantities}
        outcome = Outcome(Evaluation(self.rules, given, totals=self._totals), self._want, self.inputs)
        if outcome.refusals:
            raise InputError(" ".join(wording.text_of(self.rules, event) for event, _ in outcome.refusals))
        return outcome

    @property
    def standard(self) -> str:
        return self.rules.id

    @cached_property
    def values(self) -> dict[str, Any]:
        """Every number that was given, asked for, or used on the way, in the units of `units`."""
        outcome = self._outcome
        found = {value.name: value for value in outcome.reached if not (value.node or value.context)}
        found = outcome.scope.admitted | found
        return {
            name: found[name].data
            for name, quantity in self.rules.quantities.items()
            if name in found and not found[name].faults and (quantity.is_numeric or name in (self._want or ()))
        }

    @property
    def units(self) -> dict[str, str]:
        return {name: self.rules.quantities[name].unit for name in self.values}

    def __getitem__(self, name: str) -> Any:
        if name in self.values:
            return self.values[name]
        if name in self.inputs:
            return self.inputs[name]
        return self._value(name).data

    def __contains__(self, name: object) -> bool:
        return name in self.values

    def __iter__(self) -> Iterator[str]:
        return iter(self.values)

    def get(self, name: str, default: Any = None) -> Any:
        return self.values.get(name, default)

    def __repr__(self) -> str:
        shown = (name for name in self.values if self.rules.quantities[name].output == "primary")
        return f"<Result {self.standard}: {', '.join(f'{name}={figures(self[name])}' for name in self._want or shown)}>"

    def _value(self, name: str) -> Value:
        if name not in self.rules.quantities:
            raise UnavailableError(
                f"{self.standard} has no quantity {name}.{suggestion(str(name), self.rules.quantities)}"
            )
        value = self._outcome.scope.get(name)
        if value.faults:
            raise UnavailableError(f"{name} is unavailable: {self._reason(value.faults)}")
        if value not in self._outcome.reached:
            # Its limits were not tested, so handing it out could hide a warning.
            raise UnavailableError(f"{name} was not calculated; ask for it with `want`.")
        return value

    def wanting(self, names: Sequence[str]) -> "Result":
        """The same case, asked for other quantities."""
        return Result(self.rules, self.inputs, names, self._totals)

    def is_copy(self, name: str) -> bool:
        """Whether a primary result merely repeats another, as the rating of a set of one bearing does."""
        return name in self._outcome.roots and _copied(self._outcome, self._outcome.roots[name]) is not None

    def _reason(self, faults: Faults) -> str:
        return wording.reason(self.rules, [event for event, _ in faults])

    @cached_property
    def warnings(self) -> list[Notice]:
        """Errors, warnings and notes, in that order."""
        outcome = self._outcome
        raised = [wording.notice_of(self.rules, event) for event, _ in outcome.notices]
        raised += wording.ignored_notices(self.rules, (ignored for ignored, _ in outcome.ignored))
        said = outcome.used | {ignored.name for ignored, _ in outcome.ignored}
        return wording.in_order(raised + wording.closing_notes(self.rules, self.inputs, said, outcome.inferred))

    @cached_property
    def unavailable(self) -> dict[str, str]:
        """Why each result that has no value has none."""
        return {
            name: self._reason(root.faults)
            for name, root in self._outcome.roots.items()
            if root.faults and (self._want or all(event.message.severity != INAPPLICABLE for event, _ in root.faults))
        }

    @property
    def assumed(self) -> dict[str, dict[str, Any]]:
        """Each value that was taken for granted, with its unit and the reason."""
        return {
            name: {"value": value.data, "unit": self.rules.quantities[name].unit, "reason": why}
            for name, (value, why) in self._outcome.assumed.items()
        }

    @property
    def unchecked(self) -> dict[str, str]:
        """The limits that could not be tested, with what they lack."""
        return {name: self._reason(faults) for name, faults in self._outcome.unchecked.items()}

    @cached_property
    def steps(self) -> list[Step]:
        return steps_of(self.rules, self._outcome.reached)

    def explain(self, name: str) -> str:
        """The derivation of a quantity: symbol = formula = numbers = value, with each source."""
        known = name not in self.rules.quantities or self._outcome.scope.get(name) in self._outcome.reached
        result = self if known else self.wanting([name])
        return explanation(steps_of(self.rules, reach([(result._value(name), True)])))

    @cached_property
    def digests(self) -> dict[str, str]:
        """A digest of the numbers and logic of each rule, table and limit that was used."""
        return dict(sorted(digests_of(self._outcome).items()))

    @property
    def fingerprint(self) -> str:
        return hashlib.sha256(json.dumps(self.digests).encode()).hexdigest()[:16]

    def to_dict(self) -> dict[str, Any]:
        """The result as schemas/result.schema.json describes it."""
        return {
            "format": FORMAT,
            "standard": self.standard,
            "inputs": {name: self._plain(value) for name, value in self.inputs.items()},
            "values": {name: self._plain(value) for name, value in self.values.items()},
            "units": self.units,
            "warnings": [notice.to_dict() for notice in self.warnings],
            "unavailable": dict(self.unavailable),
            "assumed": self.assumed,
            "unchecked": self.unchecked,
            "want": list(self._want or ()),
            "steps": self.steps,
            "rule_sets": [
                {"id": layer.id, "version": layer.version, "origin": "built-in" if layer.built_in else layer.path}
                for layer in reversed(self.rules.layers)
            ],
            "rules": dict(self.digests),
            "fingerprint": self.fingerprint,
        }

    def _plain(self, value: Any) -> Any:
        return [dict(item) for item in value] if isinstance(value, tuple) else value

    def require_answer(self) -> None:
        """Raises InputError if a wanted quantity is missing or, with none named, if nothing primary was found."""
        if answered(self._outcome, self._want) is True:
            return
        faults = [(name, root.faults) for name, root in self._outcome.roots.items() if name in self.unavailable]
        if not self._want:
            faults = [(name, found) for name, found in faults if self.rules.quantities[name].output == "primary"]
        for key in () if self._want else _needed_by_all([found for _, found in faults]):
            if key in self.rules.quantities and (choices := self.rules.quantities[key].choices):
                raise InputError(f"nothing can be calculated without {key}. It takes {listing(choices, 'or')}.")
        by_reason: dict[str, list[str]] = {}
        for name, _ in sorted(faults, key=lambda pair: all(event.is_lack for event, _ in pair[1])):
            by_reason.setdefault(self.unavailable[name], []).append(name)
        lines = [f"{listing(names)}: {why}" for why, names in by_reason.items()]
        if self._want and len(lines) == 1:
            raise InputError(f"cannot calculate {lines[0]}")
        heading = "cannot calculate" if self._want else "nothing can be calculated from these inputs."
        raise InputError("\n  ".join([heading, *lines[:4]]))


def _needed_by_all(results: Sequence[Faults]) -> Iterator[str]:
    """The inputs that some result cannot do without, and that every result asks for."""
    ways = [[way for event, _ in faults for way in event.options] for faults in results]
    for name in (event.options[0][0] for faults in results for event, _ in faults if len(event.options) == 1):
        if all(any(name in way for way in asked) for asked in ways):
            yield name


def answered(outcome: Outcome, want: Sequence[str] | None) -> Mask:
    """The rows that have all that is wanted or, with nothing named, a primary result that is more than an echo."""
    if want:
        return sound(True, tuple(item for root in outcome.roots.values() for item in root.faults))
    primary = [root for name, root in outcome.roots.items() if outcome.rules.quantities[name].output == "primary"]
    rows: Mask = False
    for root in primary or outcome.roots.values():
        if (_copied(outcome, root) or root).origin != "given":
            rows = either(rows, sound(True, root.faults))
    return rows


def _copied(outcome: Outcome, root: Value) -> Value | None:
    """The primary result whose bare name is this one's whole formula, where both are of one group."""
    taken = [item.formula for item, rows in root.log if type(item) is Definition and item.formula and rows is not False]
    if len(taken) != 1 or taken[0].kind != "name":
        return None
    own, other = (outcome.rules.quantities[name] for name in (root.name, taken[0].value))
    return outcome.roots.get(other.name) if (other.output, other.group) == ("primary", own.group) else None


def digests_of(outcome: Outcome) -> dict[str, str]:
    rules, digests = outcome.rules, {}
    for value in outcome.reached:
        if value.node and value.node.kind == "lookup":
            digests[value.node.value[0]] = rules.tables[value.node.value[0]].digest
        elif value.origin == "computed":
            digests[value.name] = rules.quantities[value.name].digest
    return digests | {name: rules.limits[name].digest for name in outcome.limits}
