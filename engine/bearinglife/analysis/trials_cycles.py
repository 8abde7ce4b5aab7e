"""From the steps of many trials to their lives: the sums over the steps become ordinary inputs of the cycle's rules."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any

import numpy as np

from bearinglife.analysis.duty.cycle_rules import cycle_rules
from bearinglife.analysis.duty.notices import unused_notices
from bearinglife.analysis.duty.rating import WORDED_FOR_THE_CYCLE
from bearinglife.analysis.duty.sums import BASIC_DAMAGE, STEPS
from bearinglife.evaluate import wording
from bearinglife.evaluate.blocks import ArrayResult
from bearinglife.evaluate.wording import Ignored, Notice
from bearinglife.files.columns import read_columns
from bearinglife.rules.model import Definition, Frozen, Quantity, RuleSet, Term
from bearinglife.rules.printing import written

if TYPE_CHECKING:
    from bearinglife.analysis.trials_duty import Batch

FOLDS: dict[str, tuple[Any, float]] = {
    "sum": (np.add, 0.0),
    "least": (np.minimum, np.inf),
    "greatest": (np.maximum, -np.inf),
}
_SKIPPED = Notice("skipped_rows", "Rows that cannot be rated are left out; the results are those of the others.")


@lru_cache(maxsize=64)
def totalled_rules(rules: RuleSet, given: frozenset[str], varying: frozenset[str]) -> tuple[RuleSet, dict[str, str]]:
    """A whole cycle's rules with an input in place of each sum, and the names of those inputs by the sums' text."""
    cycle, names = cycle_rules(rules, given, varying, ()), dict[str, str]()

    def term(old: Any) -> Any:
        if old is None:
            return None
        if old.kind == "aggregate" and old.parts[0].value == STEPS:
            return Term("name", names.setdefault(written(old.node), f"total_of_steps_{len(names)}_"), (), old.node)
        return old._replace(parts=tuple(map(term, old.parts)))

    def definition(old: Definition) -> Definition:
        caps = tuple(cap._replace(bound=term(cap.bound)) for cap in old.caps)
        options, between = tuple(map(definition, old.options)), tuple(map(term, old.between))
        return replace(old, when=term(old.when), formula=term(old.formula), options=options, between=between, caps=caps)

    quantities = {
        name: replace(it, applies=term(it.applies), definition=it.definition and definition(it.definition))
        for name, it in cycle.quantities.items()
    }
    limits = {name: replace(limit, when=term(limit.when)) for name, limit in cycle.limits.items()}
    place = rules.quantities[STEPS].place
    quantities |= {name: Quantity(name, place, True, "number", text) for text, name in names.items()}
    return replace(cycle, quantities=Frozen(quantities), limits=Frozen(limits)), names


class Totals:
    """What the steps of each trial add up to, and what is said on any of them."""

    def __init__(self, count: int) -> None:
        self.count = count
        self.sums: dict[str, Any] = {}
        self.reasons: dict[str, dict[str, Any]] = {}  # by sum; under "", why a whole trial fails
        self.notices: dict[Notice, Any] = {}
        self.assumed: dict[str, dict[str, Any]] = {}
        self.unchecked: dict[str, str] = {}
        self.digests: dict[str, str] = {}
        self.used: set[str] = set()
        self.in_life: set[str] = set()
        self.ignored: Counter[Ignored] = Counter()

    def add(self, batch: Batch, skips_bad_rows: bool) -> None:
        result, bad = batch.result, batch.bad

        def mark(marks: dict[Any, Any], key: Any, rows: Any) -> None:
            if rows.any():
                marks.setdefault(key, np.zeros(self.count, dtype=bool))[batch.trials] |= rows.any(axis=1)

        for text, (fold, summand) in batch.sums.items():
            combine, neutral = FOLDS[fold]
            cells = np.where(bad, neutral if skips_bad_rows else np.nan, result[summand].reshape(batch.shape))
            total = self.sums.setdefault(text, np.full(self.count, neutral))
            total[batch.trials] = combine(total[batch.trials], combine.reduce(cells, axis=1))
            for reason, rows in result.failures(summand).items() if np.isnan(cells).any() else ():
                mark(self.reasons.setdefault(text, {}), reason, rows.reshape(batch.shape) & ~bad)
        for reason, rows in result.failures(BASIC_DAMAGE).items() if bad.any() else ():
            lost = bad & bad.all(axis=1, keepdims=True) if skips_bad_rows else bad
            mark(self.reasons.setdefault("", {}), reason, rows.reshape(batch.shape) & lost)
        mark(self.notices, _SKIPPED, bad & skips_bad_rows)
        for notice in (it for it in batch.notices if it.severity != "error" and it.code not in WORDED_FOR_THE_CYCLE):
            text = notice.message.replace("{", "the default of ").replace("}", "")
            mark(self.notices, replace(notice, message=text, rows=None), notice.rows.reshape(batch.shape) & ~bad)
        for name, entry in result.assumed.items():
            self.assumed[name] = entry if self.assumed.get(name, entry) == entry else entry | {"value": None}
        self.unchecked |= result.unchecked
        self.digests |= result.digests
        self.used |= result.used
        self.in_life |= result.in_life
        self.ignored.update({ignored: int(rows.sum()) for ignored, rows in result.ignored().items()})


class CyclesResult(ArrayResult):
    """A row for each trial, with the results of its whole cycle."""

    def __init__(
        self,
        rules: RuleSet,
        steady: Mapping[str, Any],
        varying: Collection[str],
        totals: Totals,
        remarks: Sequence[Notice],
        want: Sequence[str] | None,
    ) -> None:
        totalled, self._names = totalled_rules(rules, frozenset(steady), frozenset(varying))
        self._steps, self._remarks, self._varying = totals, remarks, varying
        sums = {self._names[text]: np.ma.masked_invalid(it) for text, it in totals.sums.items() if text in self._names}
        # A result such as C needs no sum, but still a row for each trial.
        rows = {next(iter(self._names.values())): np.ma.masked_invalid(np.full(totals.count, np.nan))}
        super().__init__(totalled, read_columns(totalled, {**steady, **rows, **sums}), want)

    def failures(self, name: str = "") -> dict[str, Any]:
        """Where a sum is lacking, the reason is that of the step which has no value."""
        found: dict[str, Any] = {}
        for reason, rows in super().failures(name).items():
            lacking = [text for text, total in self._names.items() if total in reason]
            causes = [item for text in ["", *lacking] for item in self._steps.reasons.get(text, {}).items()]
            for cause, among in [*(causes if lacking else ()), (reason, True)]:
                if (explained := rows & among).any():
                    found[cause], rows = found.get(cause, False) | explained, rows & ~explained
        return found

    @cached_property
    def warnings(self) -> list[Notice]:
        everywhere = np.ones(self._steps.count, dtype=bool)
        given = dict.fromkeys([*(name for name in self.inputs if name not in self._names.values()), *self._varying])
        steps = self._steps
        general = [
            *self._remarks,
            *unused_notices(self.rules, given, self.used | steps.used, steps.in_life, steps.ignored),
        ]
        return wording.in_order(
            [
                *(notice for notice in super().warnings if notice.code not in (wording.UNUSED, wording.DISPLACED)),
                *(replace(notice, rows=rows) for notice, rows in self._steps.notices.items()),
                *(replace(notice, rows=everywhere) for notice in general),
            ]
        )

    @property
    def assumed(self) -> dict[str, dict[str, Any]]:
        found = self._steps.assumed | super().assumed
        return {name: found[name] for name in self.rules.quantities if name in found and name not in self._varying}

    @property
    def unchecked(self) -> dict[str, str]:
        return self._steps.unchecked

    @cached_property
    def digests(self) -> dict[str, str]:
        return dict(sorted((super().digests | self._steps.digests).items()))
