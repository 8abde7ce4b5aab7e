"""One run of a plan, read back as values, logs and events. All of it is built on request."""

from collections.abc import Mapping
from typing import Any

from bearinglife.errors import RuleError
from bearinglife.evaluate.events import RULE_FAULT, Event, Faults
from bearinglife.evaluate.masks import Mask
from bearinglife.evaluate.planning.nodes import Data, Words
from bearinglife.evaluate.planning.values import PlannedEvent, PlannedFaults, PlannedValue, Reading
from bearinglife.evaluate.running.program import Node
from bearinglife.rules import model

Totals = Mapping[model.Node, tuple[Any, Faults]]  # of each fold over a streamed table: its value, and its faults


class Run:
    """`found` has the value of each node. Over many rows, the numbers that were only on the way are not kept."""

    def __init__(self, found: dict[Node, Any], totals: Totals | None = None) -> None:
        self.found, self.totals = found, totals or {}
        self._values: dict[PlannedValue, Value] = {}
        self._events: dict[PlannedEvent, Event] = {}
        self._faults: dict[PlannedFaults, Faults] = {}

    def read(self, data: Data) -> Any:
        if type(data) is Node:
            return self.found.get(data)
        if type(data) is Words:
            return next((word for word, rows in data if self.read(rows) is True), None)
        if type(data) is tuple:
            return tuple({name: self.read(part) for name, part in item.items()} for item in data)
        return data

    def value(self, planned: PlannedValue) -> "Value":
        value = self._values.get(planned)
        if value is None:
            value = self._values[planned] = Value(self, planned)
        return value

    def data(self, planned: PlannedValue) -> Any:
        """None where it was not calculated. A value that a limit has taken away still has its number, for messages."""
        is_needed = planned.scope is None or self.read(planned.scope.rows) is not False
        return (
            self.read(planned.data) if is_needed and self.read(planned.faults_before_limits.any) is not True else None
        )

    def event(self, planned: PlannedEvent) -> Event:
        if planned.message.code == RULE_FAULT:
            raise RuleError(planned.message.text)
        if planned not in self._events:
            quantities = {name: self.data(value) for name, value in planned.quantities.items()}
            numbers = {name: self.read(data) for name, data in planned.numbers.items()}
            self._events[planned] = Event(planned.message, planned.context, quantities, numbers, owner=planned.owner)
        return self._events[planned]

    def faults(self, planned: PlannedFaults) -> Faults:
        if self.read(planned.any) is False:
            return ()
        if planned not in self._faults:
            self._faults[planned] = planned.explain(self)
        return self._faults[planned]

    def streamed_faults(self, fold: model.Node) -> Faults:
        return self.totals[fold][1]

    def release(self) -> None:
        """A run and its values refer to each other; parting them frees the arrays at once."""
        for held in (self.found, self._values, self._events, self._faults):
            held.clear()


class Value:
    """A quantity, look-up or fold in one run, with a log of the values, definitions, cells and events behind it."""

    __slots__ = ("_log", "context", "faults", "name", "node", "origin", "planned", "run")

    def __init__(self, run: Run, planned: PlannedValue) -> None:
        self.run, self.planned = run, planned
        self.name, self.context, self.node, self.origin = planned.name, planned.context, planned.node, planned.origin
        self.faults = run.faults(planned.faults)
        self._log: list[tuple[Any, Mask]] | None = None

    @property
    def data(self) -> Any:
        return self.run.data(self.planned)

    @property
    def quantity(self) -> model.Quantity:
        assert self.planned.quantity
        return self.planned.quantity

    @property
    def log(self) -> list[tuple[Any, Mask]]:
        if self._log is None:
            run, self._log = self.run, []
            for item, planned_rows in self.planned.log:
                if (rows := run.read(planned_rows)) is False:
                    continue
                if type(item) is PlannedValue:
                    item = run.value(item)
                elif type(item) is PlannedEvent:
                    item = run.event(item)
                elif type(item) is Reading:
                    item = Reading(item.entry, run.read(item.position))
                self._log.append((item, rows))
        return self._log
