"""What planning knows of a value: the node that holds it, where it fails, and all that may go into it.

A fault is two masks of the plan, which is all that the arithmetic needs. Which events lie behind them is worked out
from a run, and only when someone asks.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any, NamedTuple, Protocol

from bearinglife.evaluate import events, masks
from bearinglife.evaluate.events import INAPPLICABLE, MISSING, RULE_FAULT, Event, Faults
from bearinglife.evaluate.planning.nodes import Data, Rows, any_of, both, either, without
from bearinglife.rules import model
from bearinglife.rules.model import Cell, Level, Limit, Message, Quantity

_serial = count()


class Reader(Protocol):
    """A run of the plan."""

    def read(self, data: Data) -> Any: ...
    def event(self, planned: PlannedEvent) -> Event: ...
    def faults(self, planned: PlannedFaults) -> Faults: ...
    def streamed_faults(self, fold: model.Node) -> Faults: ...


@dataclass(frozen=True, eq=False)
class PlannedEvent:
    message: Message
    context: str = ""
    numbers: Mapping[str, Data] = field(default_factory=dict)
    # Planned last, since they may rest on the quantity that raises the event.
    quantities: dict[str, PlannedValue] = field(default_factory=dict)
    owner: str = ""


class PlannedFaults:
    __slots__ = ("absent", "any", "error", "explain")

    def __init__(self, error: Rows, absent: Rows, explain: Callable[[Reader], Faults]) -> None:
        self.error = error
        self.absent = absent  # an input is missing, or the quantity does not apply
        self.any = either(error, absent)
        self.explain = explain

    def or_else(self, event: PlannedEvent, rows: Rows) -> PlannedFaults:
        """With an error on those of the rows that have no fault yet."""
        if rows is False:
            return self

        def explain(run: Reader) -> Faults:
            found = run.faults(self)
            return found + masks.restrict([(run.event(event), run.read(rows))], events.valid_rows(True, found))

        return PlannedFaults(either(self.error, without(rows, self.absent)), self.absent, explain)


NO_FAULTS = PlannedFaults(False, False, lambda run: ())
Answer = tuple[Data, PlannedFaults]  # the data means nothing on the rows of a fault


def fault(event: PlannedEvent, rows: Rows) -> PlannedFaults:
    if rows is False:
        return NO_FAULTS
    is_absence = event.message.severity in (MISSING, INAPPLICABLE)
    error, absent = (False, rows) if is_absence else (rows, False)
    return PlannedFaults(error, absent, lambda run: ((run.event(event), run.read(rows)),))


def rule_fault(text: str, rows: Rows) -> PlannedFaults:
    """It is not raised while planning, since a recursion may end before it on every row."""
    return fault(PlannedEvent(Message(RULE_FAULT, "error", text)), rows)


def join(*parts: PlannedFaults) -> PlannedFaults:
    found = [part for part in dict.fromkeys(parts) if part.any is not False]
    if len(found) < 2:
        return found[0] if found else NO_FAULTS
    error, absent = any_of(part.error for part in found), any_of(part.absent for part in found)
    return PlannedFaults(error, absent, lambda run: masks.merged(item for part in found for item in run.faults(part)))


def restrict(faults: PlannedFaults, rows: Rows) -> PlannedFaults:
    error, absent = both(faults.error, rows), both(faults.absent, rows)
    if error is faults.error and absent is faults.absent:
        return faults
    return PlannedFaults(error, absent, lambda run: masks.restrict(run.faults(faults), run.read(rows)))


def errors_only(faults: PlannedFaults) -> PlannedFaults:
    return PlannedFaults(faults.error, False, lambda run: events.errors(run.faults(faults)))


def valid_rows(rows: Rows, faults: PlannedFaults) -> Rows:
    return without(rows, faults.any)


class Reading(NamedTuple):
    """In a log: the cell that was read, or the level that was interpolated and where."""

    entry: Level | Cell
    position: Any = None


@dataclass(frozen=True, eq=False)
class LimitTest:
    limit: Limit
    test: PlannedValue  # its data is where the limit is broken
    event: PlannedEvent
    names: frozenset[str]  # what its condition reads


class PlannedValue:
    """A quantity, look-up or fold. Its log has each value, definition, cell and event, with its rows."""

    def __init__(self, name: str, scope: Any = None, node: model.Node | None = None) -> None:
        self.name = name
        self.scope = scope
        self.context: str = scope.context if scope else ""
        self.node = node  # of a part of a formula
        self.quantity: Quantity | None = None
        self.origin = "computed"  # or given by the case, or set by `at`, a list or a search
        self.data: Data = None
        self.faults = self.faults_before_limits = NO_FAULTS
        self.log: list[tuple[Any, Rows]] = []
        self.folded_axis = 0  # of the index that it folds, if any
        self.solved_with: Sequence[str] = ()  # the other unknowns of its system of equations
        self.limits: list[LimitTest] = []
        self.order = -1  # after all that it rests on; negative while it is being planned

    def finish(self, answer: Answer) -> PlannedValue:
        self.data, self.faults = answer
        self.faults_before_limits, self.order = self.faults, next(_serial)
        return self

    def note(self, item: Any, rows: Rows) -> None:
        if rows is not False:
            self.log.append((item, rows))

    def keep(self, rows: Rows, start: int, end: int | None = None) -> None:
        """Limits a stretch of the log to the rows on which it turns out to matter."""
        if rows is not True:
            self.log[start:end] = [(item, both(mask, rows)) for item, mask in self.log[start:end]]
