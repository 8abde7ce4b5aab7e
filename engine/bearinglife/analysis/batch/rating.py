"""The rows of a table under one rule set."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from bearinglife.analysis.batch.tally import Tally, joined
from bearinglife.calculation import calculate
from bearinglife.evaluate.array_result import ArrayResult
from bearinglife.evaluate.events import INAPPLICABLE
from bearinglife.evaluate.result import Result
from bearinglife.evaluate.wording import Notice, Reason
from bearinglife.files.case import read_case
from bearinglife.files.columns import read_columns
from bearinglife.files.tables import Chunk
from bearinglife.files.tables.headers import REMARKS, STATUS
from bearinglife.files.units import shown_in
from bearinglife.rules.model import RuleSet
from bearinglife.text import listing

Mask = NDArray[np.bool_]


class Rating:
    """Turns each chunk into columns of results, and keeps count of what happened."""

    def __init__(
        self,
        rules: RuleSet,
        case: Mapping[str, Any],
        want: Sequence[str],
        columns: Collection[str],
        system: str,
        unknown_names: Collection[str],
    ) -> None:
        """`unknown_names` are the names of the case that are meant for other sets."""
        self.rules, self.want, self._system = rules, tuple(want), system
        self.case = read_case(rules, {key: raw for key, raw in case.items() if key not in unknown_names})
        self._unknown_names = [
            *unknown_names,
            *(name for name in columns if name not in {*rules.quantities, *rules.removed}),
        ]
        # A fault of the case is reported once, not for every row.
        calculate({name: value for name, value in self.case.items() if name not in columns}, rules, strict=False)
        self.names = list(want) or [
            name
            for name, quantity in rules.quantities.items()
            if quantity.is_main_result and name not in columns and name not in self.case
        ]
        self.units = {name: shown_in(rules, rules.quantities[name].unit, 0, system)[1] for name in self.names}
        self.headers = {name: name for name in (STATUS, *self.names, *REMARKS)}
        """The column of each result and remark."""
        self.bad_rows = 0
        self.tally = Tally()
        self._assumed = Tally()  # a notice's code is the quantity, and its message the reason
        self._assumed_values: dict[str, Any] = {}
        self._unchecked: dict[str, str] = {}
        self._digests: dict[str, str] = {}

    def calculate(self, chunk: Chunk) -> ArrayResult:
        inputs = chunk.filled(self.case)
        columns = read_columns(self.rules, {name: it for name, it in inputs.items() if name not in self._unknown_names})
        columns.shape = (len(chunk),)  # even if no column concerns this set
        return ArrayResult(self.rules, columns, self.want or None)

    def rate(self, chunk: Chunk, result: ArrayResult, of_table: Sequence[Notice]) -> tuple[list[pl.Series], Mask]:
        """The columns of `headers`, and which rows are bad."""
        unread = np.zeros(len(chunk), dtype=bool)
        unread[list(chunk.problems)] = True
        failures: dict[Reason, Mask] = {reason: rows & ~unread for reason, rows in result.failures().items()}
        bad = np.logical_or.reduce([unread, *failures.values()])
        errors = joined(failures.items(), len(chunk))
        for row, problem in chunk.problems.items():
            self.tally.add(Notice("unreadable_row", problem, "", "error"), chunk.lines[row : row + 1])
        if chunk.problems:
            errors = errors.scatter(list(chunk.problems), list(chunk.problems.values()))

        if self._unknown_names:
            text = f"Given, but unknown to {self.rules.id}: {', '.join(dict.fromkeys(self._unknown_names))}."
            self.tally.add(Notice("unused_input", text, "", "note"), chunk.lines)
        warnings: list[tuple[str, Mask]] = []
        notes: list[tuple[str, Mask]] = []
        for notice in (*result.warnings, *of_table, *self._missing(result, ~bad)):
            if notice.code == "unused_input" and notice.severity == "note":  # by any row, which says nothing of each
                self.tally.add(notice, chunk.lines)
                continue
            rows = notice.rows & ~unread
            self.tally.add(notice, chunk.lines[rows])
            for failure in filter(notice.reports, failures):
                rows = rows & ~failures[failure]  # those have it in the column of errors
            if notice.code != "bad_rows":
                (notes if notice.severity == "note" else warnings).append((f"{notice.code}: {notice.message}", rows))
        for (name, reason), rows in result.assumptions().items():
            self._assumed.add(Notice(name, reason), chunk.lines[rows & ~unread])
            if name in chunk.values and not any(it.code == "empty_cell" and name in it.names for it in result.warnings):
                notes.append((f"empty_cell: {name} is assumed ({reason})", rows & ~unread))
        warned = np.logical_or.reduce([bad, *(rows for _, rows in warnings)])
        self._keep(result, bad)
        columns = [
            pl.Series(["ok", "warning", "error"]).gather(warned.astype(np.uint32) + bad),
            *(self._values(result, name, unread) for name in self.names),
            errors,
            joined(warnings, len(chunk)),
            joined(notes, len(chunk)),
        ]
        return [column.alias(header) for column, header in zip(columns, self.headers.values(), strict=True)], bad

    def _missing(self, result: ArrayResult, good: Mask) -> Iterator[Notice]:
        """The main results that are missing in good rows, and the inputs that they need."""
        by_reason: dict[tuple[Reason, bytes], list[str]] = defaultdict(list)
        for name in self.names:
            if self.rules.quantities[name].is_primary and name in result.unavailable:
                for reason, rows in result.failures(name).items():
                    if (rows & good).any() and reason.severity != INAPPLICABLE:
                        by_reason[reason, (rows & good).tobytes()].append(name)
        for (reason, packed), names in by_reason.items():
            yield Notice("not_calculated", f"{listing(names)}: {reason}", "", "note", np.frombuffer(packed, bool))

    def _values(self, result: ArrayResult, name: str, unread: Mask) -> pl.Series:
        quantity = self.rules.quantities[name]
        if quantity.kind not in ("number", "integer", "flag"):
            texts = result.values.get(name, np.full(len(unread), None))
            return pl.Series(np.where(unread, np.array(None), texts).tolist(), dtype=pl.String)
        numbers = np.where(unread, np.nan, result.values.get(name, np.nan))
        column = pl.Series(shown_in(self.rules, quantity.unit, numbers, self._system)[0], nan_to_null=True)  # type: ignore[arg-type]
        return column.cast(pl.Boolean) if quantity.kind == "flag" else column

    def _keep(self, result: ArrayResult, bad: Mask) -> None:
        self.bad_rows += int(bad.sum())
        for name, entry in result.assumed.items():
            if self._assumed_values.setdefault(name, entry["value"]) != entry["value"]:
                self._assumed_values[name] = None
        self._unchecked |= result.unchecked
        self._digests |= result.digests

    def assumed(self) -> list[dict[str, Any]]:
        """What was assumed, and on which rows. A value of None differs from row to row."""
        return [
            {
                "quantity": entry["code"],
                "value": self._assumed_values.get(entry["code"]),
                "unit": self.rules.quantities[entry["code"]].unit,
                "reason": entry["message"],
                "rows": entry["rows"],
                "lines": entry["lines"],
            }
            for entry in self._assumed.entries()
        ]

    def to_dict(self) -> dict[str, Any]:
        # An empty result, given the rules that the rows used, names versions and fingerprint as calc does.
        whole = Result(self.rules, {})
        whole.digests = dict(sorted(self._digests.items()))
        provenance = whole.to_dict()
        return {
            "standard": self.rules.id,
            "inputs": {name: [*map(dict, it)] if isinstance(it, tuple) else it for name, it in self.case.items()},
            "columns": self.headers,
            "units": self.units,
            "bad_rows": self.bad_rows,
            "warnings": self.tally.entries(),
            "assumed": self.assumed(),
            "unchecked": self._unchecked,
        } | {key: provenance[key] for key in ("rule_sets", "rules", "fingerprint")}
