"""Derivatives through the sums of a duty cycle."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from bearinglife.analysis.duty.sums import step_rules
from bearinglife.analysis.sensitivity_slopes import Sloped, evaluation, slope_of
from bearinglife.analysis.trials_cycles import FOLDS, totalled_rules
from bearinglife.analysis.trials_duty import Batch, DutyTrials


def duty_slopes(trials: DutyTrials, changes: Mapping[str, Sloped], name: str) -> Any:
    here = {key: it.value for key, it in changes.items()}
    # A step's inputs follow the trial's linearly, so their slopes are the differences between these two.
    ahead = {key: it.value + it.slope for key, it in changes.items()}
    count = len(next(iter(here.values())))
    totals: dict[str, Sloped] = {}
    for batch, moved in zip(trials.batches(here, [name]), trials.batches(ahead, [name]), strict=True):
        slopes = _of_summands(batch, moved)
        for text, (fold, summand) in batch.sums.items():
            combine, neutral = FOLDS[fold]
            total = totals.setdefault(text, Sloped(np.full(count, neutral), np.zeros(count)))
            cells = np.column_stack([total.value[batch.trials], _kept(batch, batch.result[summand], neutral)])
            parts = np.column_stack([total.slope[batch.trials], _kept(batch, slopes[summand], 0.0)])
            total.value[batch.trials] = found = combine.reduce(cells, axis=1)
            extreme = (cells == found[:, None]).argmax(axis=1)
            total.slope[batch.trials] = parts.sum(axis=1) if fold == "sum" else parts[np.arange(len(parts)), extreme]
    steady = trials.steady(changes)
    rules, names = totalled_rules(trials.rules, frozenset(steady), frozenset(trials.varying))
    return slope_of(evaluation(rules, steady | {names[text]: it for text, it in totals.items()}).get(name).data)


def _kept(batch: Batch, cells: Any, neutral: float) -> Any:
    return np.where(batch.bad, neutral, cells.reshape(batch.shape))


def _of_summands(batch: Batch, moved: Batch) -> dict[str, Any]:
    columns = batch.columns
    slopes = {name: np.zeros(len(batch.chunk)) for name in batch.summands}
    for group in columns.groups():
        given = columns.row(0 if isinstance(group, slice) else group[0])
        for name in given.keys() & columns.numbers.keys():
            cells = columns.numbers[name][group]
            given[name] = Sloped(cells, moved.columns.numbers[name][group] - cells)
        scope = evaluation(step_rules(batch.rules), given)
        for name, found in slopes.items():
            found[group] = slope_of(scope.get(name).data)
    return slopes
