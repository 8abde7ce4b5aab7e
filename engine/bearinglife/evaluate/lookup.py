"""Reads a table, one axis after another."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

from bearinglife.evaluate.values import Answer, Event, Faults, Mask, Value, both, fault, join, restrict, sound, without
from bearinglife.rules.model import Cell, Level, Message, Term
from bearinglife.text import figures

if TYPE_CHECKING:
    from bearinglife.evaluate.evaluation import Evaluation

_SLACK = 1e-9  # rounding must not put 0.4 outside a table that ends at 0.4, nor 60° beside the column for 60°


class Reading(NamedTuple):
    """In a log: the cell that was read, or the level that was interpolated and where."""

    entry: Level | Cell
    position: Any = None


def look_up(scope: Evaluation, term: Term, value: Value, rows: Mask) -> Answer:
    return _Lookup(scope, term, value).read(term.value, rows)


class _Lookup:
    def __init__(self, scope: Evaluation, term: Term, value: Value) -> None:
        self.scope, self.numbers, self.value = scope, scope.numbers, value
        self.table, self.column = scope.rules.tables[term.node.value[0]], term.node.value[1]
        self.arguments = {bind.value: part for bind, part in zip(term.node.args, term.parts, strict=True)}

    def read(self, entry: Level | Cell, rows: Mask) -> Answer:
        if isinstance(entry, Cell):
            self.value.log.append((Reading(entry), rows))
            is_formula = isinstance(entry.value, Term)
            data, faults = self.scope.term(entry.value, self.value, rows) if is_formula else (entry.value, ())
            return data, restrict(faults, rows)
        position, faults = self.scope.term(self.arguments[entry.column], self.value, rows)
        faults = restrict(faults, rows)
        if entry.axis and (rows := sound(rows, faults)) is not False:
            faults += self.outside(entry, position, rows)
        if (rows := sound(rows, faults)) is False:
            return None, faults
        self.value.log.append((Reading(entry, position), rows))
        if entry.numbers:
            level = len(set(entry.numbers)) == 1
            return entry.numbers[0] if level else self.numbers.interpolate(position, entry.keys, entry.numbers), faults
        parts = []
        for among, (data, more) in (self.by_number if entry.axis else self.by_word)(entry, position, rows):
            parts.append((among, data))
            faults = join(faults, more)
        return self.numbers.merge(parts), faults

    def say(self, level: Level, position: Any, message: Message, text: str) -> Event:
        shown = {} if message.text else {level.column: position}
        worded = message._replace(text=message.text or f"For {self.value.name}, {{{level.column}}} {text}.")
        return Event(worded, self.scope, shown)

    def no_entry(self, level: Level, position: Any, rows: Mask) -> Answer:
        message = Message("not_in_table", "error", "", self.table.sources)
        listed = ", ".join(figures(key, 6) for key in level.keys[:30])
        text = f'is not in the table "{self.table.title}", which has {listed}'
        return None, fault(self.say(level, position, message, text), rows)

    def outside(self, level: Level, position: Any, rows: Mask) -> Faults:
        assert level.axis
        axis = level.axis
        faults: Faults = ()
        for sign, end, use, message in (
            ("<", level.keys[0], axis.below, axis.below_message),
            (">", level.keys[-1], axis.above, axis.above_message),
        ):
            if message is None:
                continue
            bound = end + _slack(end) * (1 if sign == ">" else -1)
            if (beyond := both(rows, self.numbers.compare(sign, position, bound))) is not False:
                span = f"{figures(level.keys[0], 6)} to {figures(level.keys[-1], 6)}"
                done = {"hold": "; the end row is used", "extrapolate": "; it is extrapolated"}.get(use, "")
                text = f'lies {"above" if sign == ">" else "below"} the table "{self.table.title}" ({span}){done}'
                if use == "error":
                    faults += fault(self.say(level, position, message, text), beyond)
                else:
                    self.value.log.append((self.say(level, position, message, text), beyond))
        return faults

    def by_word(self, level: Level, words: Any, rows: Mask) -> list[tuple[Mask, Answer]]:
        return [
            (among, self.read(level.entries[level.keys.index(word)], among))
            if word in level.keys
            else (among, self.no_entry(level, word, among))
            for word, among in self.numbers.groups(words, rows)
        ]

    def by_number(self, level: Level, position: Any, rows: Mask) -> list[tuple[Mask, Answer]]:
        assert level.axis
        keys, last, found = level.keys, len(level.keys) - 1, []
        for count, among in self.numbers.intervals(position, tuple(key - _slack(key) for key in keys), rows):
            lower = max(count - 1, 0)
            on_row = count > 0 and both(among, self.numbers.compare("<=", position, keys[lower] + _slack(keys[lower])))
            use = level.axis.below if count == 0 else level.axis.above if count > last else level.axis.between
            if use in ("hold", "error", "previous") or last == 0:
                on_row = among
            if on_row is not False:
                found.append((on_row, self.read(level.entries[lower], on_row)))
            if (between := without(among, on_row)) is False:
                continue
            if use == "next":
                found.append((between, self.read(level.entries[count], between)))
            elif use == "none" or self.column in self.table.text_columns:
                found.append((between, self.no_entry(level, position, between)))
            else:
                lower = min(lower, last - 1)
                (first, faults), (second, more) = (self.read(level.entries[lower + step], between) for step in (0, 1))
                operands = [first, second, position, keys[lower], keys[lower + 1]]
                blend = "({0}+({1}-{0})*({2}-{3})/({4}-{3}))"
                found.append((between, self.scope.compute(blend, operands, join(faults, more), self.value, between)))
        return found


def _slack(key: float) -> float:
    return _SLACK * (abs(key) or 1e-3)
