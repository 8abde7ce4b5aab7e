"""Evaluates quantities on demand: only what an answer needs is computed, or asked for."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from threading import RLock
from typing import Any

from bearinglife.errors import RuleError
from bearinglife.evaluate import definitions, lookup
from bearinglife.evaluate.admission import admit
from bearinglife.evaluate.numbers import Numbers
from bearinglife.evaluate.values import (
    INAPPLICABLE,
    Answer,
    Event,
    Faults,
    Mask,
    Value,
    both,
    either,
    fault,
    join,
    restrict,
    rows_of,
    sound,
    without,
)
from bearinglife.rules import graph
from bearinglife.rules.model import Limit, Message, Quantity, RuleSet, Term
from bearinglife.rules.printing import written

MAX_STEPS = 500_000
MAX_OVERLAYS = 6
_FOLDS = {"sum": "({0}+{1})", "least": "min({0},{1})", "greatest": "max({0},{1})"}
_ARITHMETIC = ("not_finite", "no_root", "above_table", "below_table", "not_in_table")
# The conditions that read nothing which varies from row to row: whether each holds, and the values that it did read.
Settled = dict[int, tuple[bool, list[Value]]]


class Evaluation:
    """One case, or one block of rows, under one rule set.

    `totals` gives sums that the caller has made itself, such as over a table too long to hold, by their text as
    `printing.written` gives it.
    """

    def __init__(
        self,
        rules: RuleSet,
        given: Mapping[str, Any],
        numbers: Numbers | None = None,
        totals: Mapping[str, float] | None = None,
    ) -> None:
        self.rules = rules
        self.given = given
        self.numbers = numbers or Numbers()
        self.totals = totals or {}
        self.values: dict[str, Value] = {}
        self.admitted: dict[str, Value] = {}
        self.items: dict[str, list[Evaluation]] = {}
        self.parent: Evaluation | None = None
        self.overlays: list[Evaluation] = []
        self.affected: frozenset[str] = frozenset()
        self.overlaid: frozenset[str] = frozenset()
        self.context = ""
        self.depth = 0
        self.steps = [0]
        self.lock = RLock()
        self.settled: Settled | None = None
        self.settled_for_blocks: Settled = {}
        self.varying_reads = 0

    def overlay(self, changes: Mapping[str, Any], context: str, numbers: Numbers | None = None) -> Evaluation:
        """This case with other values laid over it (None withdraws one). What they cannot affect is computed once.

        With its own `numbers` it is a block of rows, which may run on another thread.
        """
        given = {name: data for name, data in {**self.given, **changes}.items() if data is not None}
        child = Evaluation(self.rules, given, numbers or self.numbers)
        child.parent, child.context = self, context
        child.affected = graph.affected(self.rules, frozenset(changes))
        if numbers is None:
            child.overlaid, child.depth, child.steps = self.overlaid | set(changes), self.depth + 1, self.steps
            self.overlays.append(child)
        else:
            child.settled = self.settled_for_blocks
        if child.depth > MAX_OVERLAYS:
            raise RuleError(f"{self.rules.id}: at, sum and root nest more than {MAX_OVERLAYS} deep, under {context}.")
        return child

    def release(self) -> None:
        """Values and their scopes refer to each other; parting them frees their arrays at once."""
        for child in self.overlays:
            child.release()
        for held in (self.overlays, self.items, self.values, self.admitted):
            held.clear()

    def get(self, name: str) -> Value:
        if self.parent is not None and name not in self.affected:
            with self.parent.lock:
                return self.parent.get(name)
        self.varying_reads += 1
        value = self.values.get(name)
        if value is None:
            value = self.values[name] = Value(name, self)
            self._evaluate(self.rules.quantities[name], value)
        elif value.order < 0:
            raise self.rules.quantities[name].place.fault(f"{name} rests on itself through at, sum or root.")
        return value

    def admit(self, name: str) -> Value:
        """A given value, checked against its range."""
        if name not in self.admitted:
            self.admitted[name] = admit(self, self.rules.quantities[name], self.given[name])
        return self.admitted[name]

    def _evaluate(self, quantity: Quantity, value: Value) -> None:
        rows: Mask = True
        faults: Faults = ()
        if quantity.applies:
            rows, faults = self.test(quantity.applies, Value(""), True)
            if quantity.name in self.given:
                rows, faults = either(rows, rows_of(faults)), ()
            if (elsewhere := sound(without(True, rows), faults)) is not False:
                text = f"{quantity.name} does not apply to this case; it applies when {written(quantity.applies.node)}."
                faults += fault(Event(Message("not_applicable", INAPPLICABLE, text)), elsewhere)
        answer: Answer = None, ()
        if rows is not False and quantity.name in self.given:
            admitted = self.admit(quantity.name)
            value.origin = "set" if quantity.name in self.overlaid else "given"
            value.log, answer = admitted.log, (admitted.data, admitted.faults)
        elif rows is not False:
            answer = definitions.of_quantity(self, quantity, value, rows)
        value.finish((answer[0], join(faults, answer[1])))
        for limit in graph.guarding(self.rules).get(quantity.name, ()):
            if limit.message.severity == "error":
                self._guard(limit, value)

    def _guard(self, limit: Limit, value: Value) -> None:
        """Strikes a value where a limit is broken. The limit's words replace a fault in the value's own arithmetic."""
        own = [item for item in value.faults if item[0].message.code in _ARITHMETIC and not value.inherits(item[0])]
        others = tuple(item for item in value.faults if all(item is not mine for mine in own))
        if (rows := sound(True, others)) is False:
            return
        broken, unknown = self.test(limit.when, Value(""), rows)
        # The limit may have already struck another quantity that its condition names.
        struck = tuple(item for item in unknown if item[0].message is limit.message)
        if struck := struck + fault(Event(limit.message, self), broken):
            value.faults = others + struck + restrict(own, sound(True, struck))

    def test(self, term: Term, owner: Value, rows: Mask) -> tuple[Mask, Faults]:
        """The rows on which a condition holds, and the faults of those on which it cannot be decided."""
        if self.settled is not None and (known := self.settled.get(id(term))):
            owner.log += [(used, rows) for used in known[1]]
            return known[0] and rows, ()
        reads, start = self.varying_reads, len(owner.log)
        data, faults = self.term(term, owner, rows)
        faults = restrict(faults, rows) if faults else ()
        holds = False if data is None else both(sound(rows, faults), data)
        if self.settled is not None and reads == self.varying_reads and rows is not False and not faults:
            self.settled[id(term)] = (holds is not False, [used for used, _ in owner.log[start:]])
        return holds, faults

    def operands(self, terms: Iterable[Term], owner: Value, rows: Mask) -> tuple[list[Any], Faults]:
        found: list[Any] = []
        faults: Faults = ()
        for term in terms:
            data, more = self.term(term, owner, rows)
            found.append(data)
            if more:
                faults = join(faults, more)
        return found, faults

    def compute(self, kernel: str, operands: list[Any], faults: Faults, owner: Value, rows: Mask) -> Answer:
        rows = sound(rows, faults)
        if rows is False:
            return None, faults
        data, broken = self.numbers.compute(kernel, operands, rows)
        if broken is not False:
            cause = "a division by zero, a power or logarithm of a negative number, or an overflow"
            message = Message("not_finite", "error", f"{owner.name} has no finite value here: {cause}.")
            faults += fault(Event(message), both(broken, rows))
        return data, faults

    def term(self, term: Term, owner: Value, rows: Mask) -> Answer:
        """The value of a formula. It holds on the given rows, and what it used goes into the owner's log."""
        self.steps[0] += 1
        if self.steps[0] > MAX_STEPS:
            raise RuleError(f"{self.rules.id}: evaluating {owner.name} takes more than {MAX_STEPS:,} steps.")
        match term.kind:
            case "name":
                used = self.get(term.value)
            case "constant":
                return term.value, ()
            case "kernel":
                return self.compute(term.value, *self.operands(term.parts, owner, rows), owner, rows)
            case "compare":
                sides, faults = self.operands(term.parts, owner, rows)
                return None if sound(rows, faults) is False else self.numbers.compare(term.value, *sides), faults
            case "match" | "number_in":
                return self._read_words(term, owner, rows)
            case "and" | "or":
                return self._connect(term, owner, rows)
            case "not":
                holds, faults = self.test(term.parts[0], owner, rows)
                return without(rows, holds), faults
            case "given":
                return term.value in self.given, ()
            case "known":
                return sound(rows, self.term(term.parts[0], Value(owner.name), rows)[1]), ()
            case _:
                used = Value(owner.name, self, term.node)
                self.varying_reads += 1  # its log holds this block's own rows
                method = {"lookup": lookup.look_up, "at": Evaluation._at}.get(term.kind, Evaluation._aggregate)
                used.finish(method(self, term, used, rows))
        owner.log.append((used, rows))
        return used.data, used.faults

    def _connect(self, term: Term, owner: Value, rows: Mask) -> Answer:
        """`and` and `or`: one side that settles a row makes a lack on the other side harmless."""
        undecided: Mask = rows
        faults: Faults = ()
        for part in term.parts:
            holds, unknown = self.test(part, owner, undecided)
            faults = join(faults, unknown)
            undecided = without(undecided, holds) if term.kind == "or" else either(holds, rows_of(unknown))
            if undecided is False:
                break
        return without(rows, undecided) if term.kind == "or" else undecided, restrict(faults, undecided)

    def _read_words(self, term: Term, owner: Value, rows: Mask) -> Answer:
        (words, *place), faults = self.operands(term.parts, owner, rows)
        groups = [] if (rows := sound(rows, faults)) is False else self.numbers.groups(words, rows)
        if term.kind == "match":
            return rows_of(group for group in groups if group[0] in term.value), faults
        parts = []
        for word, among in groups:
            found = [float(digits) for digits in re.findall(r"[0-9]{1,15}(?:\.[0-9]+)?", word)]
            for position, here in self.numbers.groups(place[0], among):
                if 1 <= abs(position) <= len(found):
                    parts.append((here, found[int(position) - (position > 0)]))
                else:
                    text = f"{written(term.parts[0].node)} lacks the number that {owner.name} needs."
                    faults += fault(Event(Message("no_number", "error", text)), here)
        return self.numbers.merge(parts), faults

    def _at(self, term: Term, owner: Value, rows: Mask) -> Answer:
        changes, faults = self.operands(term.parts[1:], owner, rows)
        if (rows := sound(rows, faults)) is False:
            return None, faults
        context = ", ".join(map(written, term.node.args[1:]))
        data, more = self.overlay(dict(zip(term.value, changes, strict=True)), context).term(term.parts[0], owner, rows)
        return data, join(faults, restrict(more, rows))

    def _aggregate(self, term: Term, owner: Value, rows: Mask) -> Answer:
        if self.totals and (text := written(term.node)) in self.totals:
            return self.compute("{0}", [float(self.totals[text])], (), owner, rows)
        name = term.parts[0].value
        items, faults = self.term(term.parts[0], owner, rows)
        if not items:
            return None, faults or fault(Event(Message("empty_list", "error", f"{name} is empty.")), rows)
        if name not in self.items:
            self.items[name] = [
                self.overlay({**item, name: None}, f"{name} {number}") for number, item in enumerate(items, 1)
            ]
        total = None
        for number, item in enumerate(self.items[name]):
            data, more = item.term(term.parts[1], owner, rows)
            faults = join(faults, more)
            total, faults = (
                self.compute(_FOLDS[term.value], [total, data], faults, owner, rows) if number else (data, faults)
            )
        return total, faults
