"""Rates the rows of one chunk, and tallies them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from bearinglife.analysis.duty.bands import Bands
from bearinglife.analysis.duty.record import LABEL, WEIGHT_NAMES, Record
from bearinglife.analysis.duty.sums import (
    BASIC_DAMAGE,
    DAMAGE,
    LOAD,
    STATIC_USE,
    STEPS,
    WEIGHTS,
    step_rules,
    summands_of,
    sums_for,
    total_of,
)
from bearinglife.analysis.duty.tally import MAX_LISTED, Failure, Row, Tally, Touch
from bearinglife.errors import InputError
from bearinglife.evaluate.blocks import ArrayResult, Columns
from bearinglife.evaluate.wording import Notice
from bearinglife.files.case import read_value
from bearinglife.files.columns import read_columns
from bearinglife.files.tables import Chunk

WORDED_FOR_THE_CYCLE = ("unused_input", "empty_cell")


class Rating:
    """One bearing under the rows of a record. `names` are the quantities that its chunks will give."""

    def __init__(
        self, record: Record, case: Mapping[str, Any], names: Sequence[str], want: Sequence[str] | None = None
    ) -> None:
        if STEPS in case:
            raise InputError(f"the table gives the steps; take `{STEPS}` out of the case.")
        record.require_weights_and_loads(case)
        self.record, self.rules, self.want = record, record.rules, tuple(want) if want else None
        quantities = self.rules.quantities
        self._fixed = {
            name: _first(record.table.head, name)
            for name in names
            if name in quantities and quantities[name].group == "Bearing" and name != "title"
        }
        fixed = {name: read_value(self.rules, name, raw) for name, raw in self._fixed.items() if raw is not None}
        self.case = dict(case) | fixed
        self.varying = frozenset(name for name in names if name in quantities and name not in self._fixed)
        self.sums = sums_for(self.rules, self.want)
        self._summands = summands_of(self.sums)

    def tally(self, chunk: Chunk) -> Tally:
        self._require_one_bearing(chunk)
        columns = self._columns(chunk)
        result = ArrayResult(step_rules(self.rules), columns, self._summands, threads=1)
        bad = self._bad_rows(chunk, result)
        if not bad.any():
            return self._summed(chunk, columns, result)
        first = int(bad.argmax())
        failure = self._failure(chunk, columns, result, BASIC_DAMAGE, bad)
        if not self.record.options.skip_bad_rows:
            cure = "" if bad.all() else " Correct it, or leave such rows out with --skip-bad-rows."
            raise InputError(f"{self.record.name}, line {chunk.lines[first]}: {failure.reason.rstrip('.')}.{cure}")
        if bad.all():
            return Tally(self.sums, skipped=failure)
        rest = Chunk({name: column[~bad] for name, column in chunk.values.items()}, chunk.lines[~bad], {}, chunk.done)
        return replace(self.tally(rest), skipped=failure)

    def _require_one_bearing(self, chunk: Chunk) -> None:
        for name, first in self._fixed.items():
            column = chunk.values[name]
            cells = set(np.ma.compressed(column).tolist()) - {None, first}
            if any(cell == cell and read_value(self.rules, name, cell) != self.case.get(name) for cell in cells):
                raise InputError(
                    f"{self.record.name}: {name} differs between the rows, but a duty table is for one bearing. Use "
                    f"`batch` for a result per row, or leave the column unread with --map {name}="
                )

    def _columns(self, chunk: Chunk) -> Columns:
        own = {name: column for name, column in chunk.values.items() if name in self.varying and name != "title"}
        inputs = replace(chunk, values=own).filled(self.case)
        if "amplitude" in inputs and "n" in inputs:
            # Beside an amplitude, a speed of 0 means none, and the case's speed is for the other rows.
            speed = np.ma.filled(own["n"], 0) if "n" in own else 0 if "amplitude" in own else inputs["n"]
            swings = (np.ma.filled(inputs["amplitude"], 0) > 0) & (speed == 0)
            inputs["n"] = np.ma.masked_where(np.broadcast_to(swings, len(chunk)), inputs["n"] * np.ones(len(chunk)))
        if not own:
            raise InputError(f"No column of {self.record.name} gives a load, a speed or a weight; see --map.")
        return read_columns(self.rules, inputs)

    def _bad_rows(self, chunk: Chunk, result: ArrayResult) -> Any:
        """The rows that cannot be rated. Where the case lacks an input, it is not the row that is to blame."""
        bad = np.zeros(len(chunk), dtype=bool)
        bad[list(chunk.problems)] = True
        if np.isnan(result[BASIC_DAMAGE]).any():
            for reason, rows in result.failures(BASIC_DAMAGE).items():
                if reason.startswith("needs "):
                    named = set(reason.replace(",", " ").replace(";", " ").split())
                    named |= set(WEIGHT_NAMES) if named & set(WEIGHT_NAMES) else set()
                    rows = rows & np.any([_empty(chunk.values[name]) for name in named & self.varying], axis=0)
                bad |= rows
        return bad

    def _summed(self, chunk: Chunk, columns: Columns, result: ArrayResult) -> Tally:
        lacking = {name: np.isnan(result[name]) for name in self._summands}
        failures = {
            name: self._failure(chunk, columns, result, name, rows) for name, rows in lacking.items() if rows.any()
        }
        found = {name: result[name] for name in self._summands if name not in failures}
        nothing = np.zeros(len(chunk))
        basic_damage, damage = found.get(BASIC_DAMAGE, nothing), found.get(DAMAGE, nothing)
        notices = [it for it in result.warnings if it.severity != "error" and it.code not in WORDED_FOR_THE_CYCLE]
        touches = {}
        for notice in (*notices, *self._empty_cells(chunk, result)):
            rows, first = notice.rows, _row(chunk, columns, int(notice.rows.argmax()))
            shares = (float(np.einsum("i,i", weight, rows)) for weight in (basic_damage, damage))
            touches[replace(notice, rows=None)] = Touch(first, int(np.count_nonzero(rows)), *shares)
        peaks = {name: int(found[name].argmax()) for name in (BASIC_DAMAGE, DAMAGE, STATIC_USE) if name in found}
        return Tally(
            self.sums,
            rows=len(chunk),
            totals={
                text: total_of(it.fold, found[it.summand]) for text, it in self.sums.items() if it.summand in found
            },
            failures=failures,
            notices=touches,
            bands=Bands.of(found[LOAD], [found.get(name, nothing) for name in WEIGHTS]) if LOAD in found else None,
            listed=tuple(_row(chunk, columns, row) for row in range(len(chunk) if len(chunk) <= MAX_LISTED else 0)),
            peaks={name: (float(found[name][row]), _row(chunk, columns, row)) for name, row in peaks.items()},
            assumed={name: entry for name, entry in result.assumed.items() if name not in self.varying},
            unchecked=result.unchecked,
            digests={
                name: digest for name, digest in result.digests.items() if name in self.rules.quantities or digest
            },
            used=frozenset(result.used),
            in_life=frozenset(result.in_life),
            ignored={ignored: int(np.count_nonzero(rows)) for ignored, rows in result.ignored().items()},
        )

    def _empty_cells(self, chunk: Chunk, result: ArrayResult) -> list[Notice]:
        notices = []
        for name in sorted(self.varying & {*self.case, *result.assumed}):
            if (rows := _empty(chunk.values[name])).any():
                taken = "the case's value" if name in self.case else "{" + name + "}"
                quantity = self.rules.quantities[name]
                is_guess = name not in self.case and quantity.describes == "service" and quantity.default is None
                severity = "warning" if self.record.is_series or is_guess else "note"
                notices.append(Notice("empty_cells", f"Where {name} is empty, {taken} is taken.", "", severity, rows))
        return notices

    def _failure(self, chunk: Chunk, columns: Columns, result: ArrayResult, name: str, rows: Any) -> Failure:
        first = int(rows.argmax())
        touch = Touch(_row(chunk, columns, first), int(np.count_nonzero(rows)))
        try:
            if first in chunk.problems:
                raise InputError(chunk.problems[first])
            single = result.row(first).wanting([name])
            reason = single.unavailable.get(name) or str(result.reason(name)[first])
        except InputError as error:
            return Failure(str(error), "invalid_input", "", touch)
        error_notice = next((notice for notice in single.warnings if notice.message == reason), None)
        if error_notice:
            return Failure(reason, error_notice.code, error_notice.source, touch)
        return Failure(reason, "" if reason.startswith("needs ") else "not_applicable", "", touch)


def _empty(column: Any) -> Any:
    return np.equal(column, np.array(None)) if column.dtype == object else np.ma.getmaskarray(column)


def _first(chunk: Chunk, name: str) -> Any:
    return next(
        (cell for cell in np.ma.compressed(chunk.values[name]).tolist() if cell is not None and cell == cell), None
    )


def _row(chunk: Chunk, columns: Columns, position: int) -> Row:
    labels = (chunk.values[name][position] for name in (LABEL, "title") if name in chunk.values)
    return Row(int(chunk.lines[position]), next(filter(None, labels), ""), columns.row(position))
