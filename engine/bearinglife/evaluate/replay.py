"""Makes single cases fast by replaying what the evaluator did for an earlier case with the same names and choices.

The evaluator runs once with numbers that record each operation and each comparison. That straight line is compiled,
with the comparisons as guards. A later case that fails a guard goes on along another recorded line, or has its own
recorded, so the rules are never interpreted in a second way.
"""

import math
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import Any

from bearinglife.errors import Error
from bearinglife.evaluate.evaluation import Evaluation
from bearinglife.evaluate.numbers import SCALAR_FUNCTIONS, Numbers, Points
from bearinglife.evaluate.outcome import Outcome
from bearinglife.evaluate.result import Result, answered
from bearinglife.evaluate.values import Mask
from bearinglife.evaluate.wording import Notice
from bearinglife.rules.model import RuleSet

MAX_LINES = 256  # for one set of names and choices; further paths are simply evaluated


class _Slot(float):
    """A number that varies from case to case, and its place in the list that a replay works on."""

    index: int


class _Recorder(Numbers):
    def __init__(self) -> None:
        self.lines: dict[str, _Slot | None] = {}  # each distinct assignment with its slot, and each guard
        self.size = 0
        self.is_usable = True
        self.is_pinning = False

    def slot(self, number: float) -> _Slot:
        slot = _Slot(number)
        slot.index, self.size = self.size, self.size + 1
        return slot

    def varies(self, *operands: Any) -> bool:
        slots = [operand for operand in operands if type(operand) is _Slot]
        for slot in slots if self.is_pinning else ():
            self.lines.setdefault(f"v[{slot.index}] != {float(slot)!r}")
        return bool(slots) and not self.is_pinning

    def assign(self, source: str, number: float) -> _Slot:
        slot = self.lines.get(source)
        if slot is None:
            slot = self.lines[source] = self.slot(number)
        return slot

    def compute(self, kernel: str, operands: Sequence[Any], rows: Mask) -> tuple[Any, Mask]:
        data, broken = super().compute(kernel, [float(operand) for operand in operands], rows)
        if self.varies(*operands):
            self.is_usable &= not broken
            data = None if broken else self.assign(kernel.format(*map(_source, operands)), data)
        return data, broken

    def compare(self, sign: str, left: Any, right: Any) -> Mask:
        holds = super().compare(sign, left, right)
        if self.varies(left, right):
            self.lines.setdefault(f"{'not ' * holds}{_source(left)} {sign} {_source(right)}")
        return holds

    def groups(self, data: Any, rows: Mask) -> list[tuple[Any, Mask]]:
        self.compare("==", data, float(data) if type(data) is _Slot else data)
        return super().groups(data, rows)

    def intervals(self, position: Any, points: Points, rows: Mask) -> list[tuple[int, Mask]]:
        """Every comparison of the search is recorded, so that two lines are alike up to the guard that parts them."""
        return [(bisect_left(points, True, key=lambda point: self.compare("<", position, point)), rows)]

    def interpolate(self, position: Any, points: Points, values: Points) -> Any:
        data = super().interpolate(position, points, values)
        return (
            self.assign(f"interpolate({_source(position)},{points},{values})", data) if self.varies(position) else data
        )

    @contextmanager
    def searching(self) -> Iterator[None]:
        """A root is replayed only for the very numbers for which it was found."""
        earlier, self.is_pinning = self.is_pinning, True
        yield
        self.is_pinning = earlier


def _source(operand: float) -> str:
    return f"v[{operand.index}]" if type(operand) is _Slot else f"({operand!r})"


class _Line:
    """The recorded operations from a start to the end. `run` gives the number of the guard that failed, if one did."""

    def __init__(self, recorder: _Recorder, start: int, recorded: Result, room: int) -> None:
        """`room` is the length of the list when this line starts."""
        self.room = max(room, recorder.size)
        body = [
            f"if {source}: return {number}" if slot is None else f"v[{slot.index}] = {source}"
            for number, (source, slot) in enumerate(recorder.lines.items())
        ]
        namespace: dict[str, Any] = dict(SCALAR_FUNCTIONS)
        growth = f"v += {(0.0,) * (self.room - room)}" if self.room > room else "pass"
        exec("\n ".join(["def run(v):", growth, *body[start:]]), namespace)
        self.run = namespace["run"]
        self.exits: dict[int, _Line] = {}
        self.values = recorded.values
        is_fixed = all("{" not in event.message.text for event, _ in recorded._outcome.notices)
        self.warnings = recorded.warnings if is_fixed else None


class _Replayed(Result):
    """A result whose numbers came from a replay; anything else about it is evaluated on request."""

    def __init__(self, replay: "Replay", inputs: Mapping[str, Any], line: _Line, slots: list[float]) -> None:
        self.rules, self._want, self._totals = replay.rules, replay.want, None
        self.inputs, self._line, self._slots = inputs, line, slots

    def __getitem__(self, name: str) -> Any:
        data = self._line.values.get(name)
        return self._slots[data.index] if type(data) is _Slot else super().__getitem__(name)

    @cached_property
    def values(self) -> dict[str, Any]:
        slots = self._slots
        return {name: slots[data.index] if type(data) is _Slot else data for name, data in self._line.values.items()}

    @cached_property
    def warnings(self) -> list[Notice]:
        return super().warnings if self._line.warnings is None else list(self._line.warnings)


class Replay:
    """All the lines recorded for one rule set, one list of names, one set of choices and one `want`."""

    def __init__(self, rules: RuleSet, want: Sequence[str] | None) -> None:
        self.rules, self.want = rules, want
        self.first: dict[int, _Line] = {}
        self.calls = self.count = 0

    def run(self, inputs: Mapping[str, Any], numbers: list[float]) -> Result | None:
        """The result of a case that has all that is wanted, or None. `numbers` are its numeric inputs, in order."""
        exits, start = self.first, 0
        try:
            while (line := exits.get(start)) is not None:
                exits, start = line.exits, line.run(numbers)
                if start is None:
                    return _Replayed(self, inputs, line, numbers) if math.isfinite(sum(numbers)) else None
        except (ArithmeticError, ValueError):
            return None
        self.calls += 1
        if self.calls > 2 and self.count < MAX_LINES:  # recording pays only in a loop
            self._record(inputs, exits, start, numbers)
        return None

    def _record(self, inputs: Mapping[str, Any], exits: dict[int, _Line], start: int, numbers: list[float]) -> None:
        recorder = _Recorder()
        slotted = {name: recorder.slot(data) if type(data) is float else data for name, data in inputs.items()}
        recorded = Result(self.rules, inputs, self.want)
        try:
            scope = Evaluation(self.rules, {n: d for n, d in slotted.items() if n in self.rules.quantities}, recorder)
            outcome = recorded._outcome = Outcome(scope, self.want, slotted)
        except Error:
            return
        if recorder.is_usable and not outcome.refusals and answered(outcome, self.want) and math.isfinite(sum(numbers)):
            exits[start] = _Line(recorder, start, recorded, len(numbers))
            self.count += 1
