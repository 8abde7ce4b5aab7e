"""Runs the evaluator over many rows: in groups that give the same names and choices, and in cache-sized blocks."""

import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from functools import cached_property
from math import ceil, prod
from threading import Lock
from typing import Any

import numpy as np

from bearinglife.errors import InputError
from bearinglife.evaluate import wording
from bearinglife.evaluate.arrays import ArrayNumbers
from bearinglife.evaluate.evaluation import Evaluation
from bearinglife.evaluate.outcome import Outcome
from bearinglife.evaluate.result import Result, UnavailableError, answered, digests_of
from bearinglife.evaluate.values import INAPPLICABLE, Event, Faults, Mask, both, restrict, rows_of, sound, without
from bearinglife.evaluate.wording import Ignored, Notice
from bearinglife.rules.model import RuleSet

# A block must be long enough to repay interpreting the rules for it, and short enough to stay in the cache.
MIN_BLOCK_ROWS, BLOCK_ROWS = 32_768, 262_144
MAX_THREADS = 4
Where = Any  # a slice or an array of row numbers
Marks = list[tuple[Where, Mask]]


@dataclass
class Columns:
    """A case in which some inputs differ from row to row. All arrays are flat and of one length."""

    shape: tuple[int, ...]
    constants: dict[str, Any] = field(default_factory=dict)
    numbers: dict[str, Any] = field(default_factory=dict)
    absent: dict[str, Any] = field(default_factory=dict)  # the rows that do not give a number
    choices: dict[str, tuple[Any, list[Any]]] = field(default_factory=dict)  # codes, and what each stands for
    texts: dict[str, Any] = field(default_factory=dict)
    problems: list[tuple[str, Any]] = field(default_factory=list)  # a reason, and the rows that could not be read

    def row(self, position: int) -> dict[str, Any]:
        given: dict[str, Any] = {name: float(data[position]) for name, data in self.numbers.items()}
        given |= {name: None for name, absent in self.absent.items() if absent[position]}
        given |= {name: labels[codes[position]] for name, (codes, labels) in self.choices.items()}
        return {name: data for name, data in (self.constants | given).items() if data is not None}

    def groups(self) -> Iterator[Where]:
        """The readable rows, by which names they give and which choices they make."""
        size = prod(self.shape)
        columns = [*self.absent.values(), *(codes for codes, _ in self.choices.values())]
        columns = [column for column in columns if size and column.min() != column.max()]
        if not columns and not self.problems:
            yield from [slice(0, size)] if size else []
            return
        key = np.zeros(size, dtype=np.int64)
        for column in columns:
            key = np.unique(key, return_inverse=True)[1] if key.max() > 2**31 else key
            key = key * (int(column.max()) + 1) + column
        for _, rows in self.problems:
            key[rows] = -1
        order = np.argsort(key.astype(np.int16) if size and key.max() < 2**15 else key, kind="stable")
        for group in np.split(order, np.flatnonzero(np.diff(key[order])) + 1):
            if len(group) and key[group[0]] >= 0:
                yield group


class ArrayResult(Result):
    """The results of many rows. A bad row has NaN and a reason; `row` gives any one row's whole derivation."""

    def __init__(
        self, rules: RuleSet, columns: Columns, want: Sequence[str] | None, threads: int | None = None
    ) -> None:
        labelled = {name: np.array(labels, dtype=object)[codes] for name, (codes, labels) in columns.choices.items()}
        arrays = {
            name: data.reshape(columns.shape) for name, data in (columns.numbers | labelled | columns.texts).items()
        }
        super().__init__(rules, columns.constants | arrays, want)
        self._columns, self._size = columns, prod(columns.shape)
        self._data: dict[str, Any] = {}
        self._notices: dict[Notice, Marks] = {}
        self._failures: dict[str, dict[str, Marks]] = {"": {}}  # by quantity and reason; under "", whole rows
        self._used: set[str] = set()
        self._ignored: dict[Ignored, Marks] = {}
        self.in_life: set[str] = set()
        """The given names that entered the life of some row."""
        self._inferred: dict[str, Marks] = {}
        self._assumed: dict[str, dict[str, Any]] = {}
        self._assumed_rows: dict[tuple[str, str], Marks] = {}
        self._unchecked: dict[str, str] = {}
        self._digests: dict[str, str] = {}
        self._lacks_inputs = self._size > 0 and not columns.problems
        for text, rows in columns.problems:
            self._failures[""].setdefault(text, []).append((slice(None), rows))
        self._run(threads or min(MAX_THREADS, _processors()))

    def __reduce__(self) -> tuple[Any, ...]:
        return object.__new__, (ArrayResult,), self.__dict__

    def _run(self, threads: int) -> None:
        tasks: list[tuple[Evaluation, list[str], Where]] = []
        for group in self._columns.groups():
            rows = range(self._size) if isinstance(group, slice) else group
            given = {n: data for n, data in self._columns.row(rows[0]).items() if n in self.rules.quantities}
            varying = [name for name in self._columns.numbers if name in given]
            shared = Evaluation(self.rules, {name: data for name, data in given.items() if name not in varying})
            count = min(threads * ceil(len(rows) / BLOCK_ROWS / threads), ceil(len(rows) / MIN_BLOCK_ROWS))
            length = ceil(len(rows) / count)
            for start in range(0, len(rows), length):
                block = slice(start, start + length)
                tasks.append((shared, varying, block if isinstance(group, slice) else group[block]))
        lock = Lock()
        if threads > 1 and self._size > MIN_BLOCK_ROWS:
            with ThreadPoolExecutor(threads) as pool:
                for future in [pool.submit(self._block, *task, lock) for task in tasks]:
                    future.result()
        else:
            for task in tasks:
                self._block(*task, lock)

    def _block(self, shared: Evaluation, varying: list[str], where: Where, lock: Lock) -> None:
        scope = shared.overlay({name: self._columns.numbers[name][where] for name in varying}, "", ArrayNumbers())
        row = self._columns.row(where.start if isinstance(where, slice) else where[0])
        removed = {
            name: self._columns.numbers[name][where] for name in self.rules.removed if name in self._columns.numbers
        }
        outcome = Outcome(scope, self._want, {name: removed.get(name, data) for name, data in row.items()})
        valid = sound(True, outcome.refusals)
        with lock:
            self._collect(outcome, where, valid)
            for name, root in outcome.roots.items():
                if name not in self._data and both(valid, sound(True, root.faults)) is not False:
                    self._data[name] = self._blank(name)
        for name, root in outcome.roots.items():
            if (rows := both(valid, sound(True, root.faults))) is not False:
                target = self._data[name]
                target[where] = root.data if rows is True else np.where(rows, root.data, target[where])
        scope.release()

    def _blank(self, name: str) -> Any:
        kind = self.rules.quantities[name].kind
        return np.full(self._size, np.nan if kind in ("number", "integer", "flag") else None)

    def _collect(self, outcome: Outcome, where: Where, valid: Mask) -> None:
        rules = self.rules
        self._fail("", outcome.refusals, where)
        unanswered = without(valid, answered(outcome, self._want))
        self._lacks_inputs &= unanswered is True and all(
            rows is True for root in outcome.roots.values() for event, rows in root.faults if event.is_lack
        )
        decisive: Faults = ()
        for name, root in outcome.roots.items():
            if faults := restrict(root.faults, valid):
                self._fail(name, faults, where)
                if self._want or rules.quantities[name].output == "primary":
                    kept = (item for item in faults if self._want or item[0].message.severity != INAPPLICABLE)
                    decisive += tuple(
                        (event, both(rows, unanswered) if event.is_lack else rows) for event, rows in kept
                    )
        self._lacks_inputs &= all(event.is_lack for event, _ in decisive)
        self._fail("", restrict(decisive, True), where)
        for event, rows in restrict(outcome.notices, valid):
            self._notices.setdefault(wording.notice_of(rules, event, with_values=False), []).append((where, rows))
        for name, rows in outcome.inferred.items():
            self._inferred.setdefault(name, []).append((where, rows))
        for key, rows in outcome.assumed_rows:
            self._assumed_rows.setdefault(key, []).append((where, rows))
        for name, (value, why) in outcome.assumed.items():
            data = None if type(value.data) is np.ndarray else value.data
            entry = self._assumed.setdefault(name, {"value": data, "unit": rules.quantities[name].unit, "reason": why})
            entry["value"] = data if entry["value"] == data else None
        self._unchecked |= {name: self._reason(faults) for name, faults in outcome.unchecked.items()}
        self._used |= outcome.used
        self.in_life |= outcome.in_life.keys()
        for ignored, rows in outcome.ignored:
            self._ignored.setdefault(ignored, []).append((where, rows))
        self._digests |= digests_of(outcome)

    def _reason(self, faults: Faults) -> str:
        return wording.reason(self.rules, [event for event, _ in faults], with_values=False)

    def _fail(self, name: str, faults: Faults, where: Where) -> None:
        """Notes one reason for each faulty row: its first error, or else all that it lacks."""
        found: list[tuple[list[Event], Mask]] = []
        rest = rows_of(faults)
        for event, rows in faults:
            if not event.is_lack and (rows := both(rows, rest)) is not False:
                found.append(([event], rows))
                rest = without(rest, rows)
        lacking: list[tuple[list[Event], Mask]] = [] if rest is False else [([], rest)]
        for event, rows in restrict((item for item in faults if item[0].is_lack), rest):
            split = [
                (([*events, event], both(among, rows)), (events, without(among, rows))) for events, among in lacking
            ]
            lacking = [part for pair in split for part in pair if part[1] is not False]
        for events, rows in found + lacking:
            text = wording.reason(self.rules, events, with_values=False)
            self._failures.setdefault(name, {}).setdefault(text, []).append((where, rows))

    def _mask(self, marks: Marks) -> Any:
        mask = np.zeros(self._size, dtype=bool)
        for where, rows in marks:
            mask[where] |= rows
        return mask.reshape(self._columns.shape)

    @cached_property
    def values(self) -> dict[str, Any]:
        """An array for each wanted quantity, or else for each output that some row has. Flags are 1 or 0."""
        names = self._want or [name for name in self.rules.quantities if name in self._data]
        return {
            name: (self._data[name] if name in self._data else self._blank(name)).reshape(self._columns.shape)
            for name in names
        }

    def failures(self, name: str = "") -> dict[str, Any]:
        """Each reason why rows are bad, or lack the named quantity, with the mask of those rows."""
        found = {text: self._mask(marks) for text, marks in sorted(self._failures.get(name, {}).items())}
        if name:
            unexplained = (
                np.isnan(self[name].astype(float)) if self.rules.quantities[name].is_numeric and name in self else True
            )
            for mask in found.values():
                unexplained = unexplained & ~mask
            for text, mask in self.failures().items():
                if (rows := mask & unexplained).any():
                    found[text] = found.get(text, False) | rows
        return found

    def reason(self, name: str = "") -> Any:
        """For each row, why it lacks the named quantity, or None."""
        reasons = np.full(self._columns.shape, None, dtype=object)
        for text, mask in self.failures(name).items():
            reasons[mask] = text
        return reasons

    @cached_property
    def reasons(self) -> Any:
        """For each row, why it is bad (refused, struck by an error, or without an answer), or None."""
        return self.reason()

    @cached_property
    def warnings(self) -> list[Notice]:
        notices = [replace(notice, rows=self._mask(marks)) for notice, marks in self._notices.items()]
        notices += [
            Notice("bad_rows", text, "", "error", mask)
            for text, mask in self.failures().items()
            if all(text != notice.message for notice in self._notices)
        ]
        notices += [*self._ignored_notices(), *self._empty_cell_notices()]
        said = self._used | {ignored.name for ignored in self._ignored}
        inferred = [mark for marks in self._inferred.values() for mark in marks]
        notices += [
            replace(note, rows=self._mask(inferred if note.code == "inferred_rule" else [(slice(None), True)]))
            for note in wording.closing_notes(self.rules, self.inputs, said, sorted(self._inferred))
        ]
        return wording.in_order(sorted(notices, key=lambda notice: (notice.code, notice.message)))

    def ignored(self) -> dict[Ignored, Any]:
        """Each condition of service that the life of some rows ignores, with the mask of those rows."""
        return {ignored: self._mask(marks) for ignored, marks in sorted(self._ignored.items())}

    def _ignored_notices(self) -> Iterator[Notice]:
        by_rows: dict[bytes, tuple[Any, list[Ignored]]] = {}
        for ignored, rows in self.ignored().items():
            by_rows.setdefault(np.packbits(rows).tobytes(), (rows, []))[1].append(ignored)
        for rows, alike in by_rows.values():
            yield from (replace(notice, rows=rows) for notice in wording.ignored_notices(self.rules, alike))

    def _empty_cell_notices(self) -> Iterator[Notice]:
        """A gap in a column of loads is more likely lost data than no load."""
        for name, reason in self._assumed_rows:
            quantity = self.rules.quantities[name]
            if name in self._columns.absent and quantity.describes == "service" and quantity.default is None:
                rows = self._mask(self._assumed_rows[name, reason]) & self._columns.absent[name].reshape(
                    self._columns.shape
                )
                text = f"{name} is empty, and a value is assumed ({reason}). Fill it in to confirm."
                yield from [Notice("empty_cell", text, rows=rows, names=(name,))] if rows.any() else []

    @cached_property
    def unavailable(self) -> dict[str, str]:
        """For each quantity that some rows lack, the reasons."""
        return {
            name: " / ".join(sorted(self._failures[name]))
            for name in self.rules.quantities
            if name in self._failures
            and (name in self or any("does not apply" not in why for why in self._failures[name]))
        }

    @property
    def assumed(self) -> dict[str, dict[str, Any]]:
        return {name: self._assumed[name] for name in self.rules.quantities if name in self._assumed}

    def assumptions(self) -> dict[tuple[str, str], Any]:
        """For each quantity that was taken for granted, and the reason, the mask of those rows."""
        return {key: self._mask(marks) for key, marks in sorted(self._assumed_rows.items())}

    @property
    def used(self) -> set[str]:
        """The given names that some row used."""
        return self._used

    @property
    def unchecked(self) -> dict[str, str]:
        return dict(sorted(self._unchecked.items()))

    @cached_property
    def steps(self) -> list[dict[str, Any]]:
        return []

    @cached_property
    def digests(self) -> dict[str, str]:
        return dict(sorted(self._digests.items()))

    def row(self, position: int) -> Result:
        """One row, counted through the flattened arrays, as a single case."""
        for text, rows in self._columns.problems:
            if rows[position]:
                raise InputError(text)
        return Result(self.rules, self._columns.row(position), self._want)

    def explain(self, name: str) -> str:
        raise InputError("a derivation is of one case; take one row first: result.row(0).explain(...).")

    def __getitem__(self, name: str) -> Any:
        is_output = not self._want and name in self.rules.quantities and self.rules.quantities[name].output
        if is_output and name not in self.values and name not in self.inputs and all(self.reasons.flat):
            return self._blank(name).reshape(self._columns.shape)  # bad rows give NaN even with no good one beside them
        return super().__getitem__(name)

    def _value(self, name: str) -> Any:
        if name not in self.rules.quantities:
            return super()._value(name)
        raise UnavailableError(f"{name} is unavailable: {self.unavailable.get(name, 'it was not asked for.')}")

    def __repr__(self) -> str:
        return f"<Result {self.standard}: {', '.join(self.values)} on {self._size} rows>"

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | {"reasons": self.reasons.tolist()}

    def _plain(self, value: Any) -> Any:
        if type(value) is not np.ndarray:
            return super()._plain(value)
        return (np.where(np.isfinite(value), value, None) if value.dtype == float else value).tolist()  # type: ignore[call-overload]

    def require_answer(self) -> None:
        """Raises InputError for what is wrong with the case as a whole: a bad constant, or an input that no row has."""
        constants = {name: data for name, data in self._columns.constants.items() if name in self.rules.quantities}
        scope = Evaluation(self.rules, constants)
        for name in constants:
            for event, _ in scope.admit(name).faults:
                raise InputError(wording.text_of(self.rules, event))
        if self._lacks_inputs:
            self.row(0).require_answer()


def _processors() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
