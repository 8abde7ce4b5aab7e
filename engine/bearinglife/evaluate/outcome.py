"""Evaluates what is wanted, then follows the logs to find what was used, assumed, warned of and left unused."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from heapq import heappop, heappush
from typing import Any

from bearinglife.errors import RuleError
from bearinglife.evaluate.evaluation import Evaluation
from bearinglife.evaluate.ignored import ignored_inputs
from bearinglife.evaluate.lookup import Reading
from bearinglife.evaluate.values import Event, Faults, Mask, Value, both, either, fault, restrict, rows_of, sound
from bearinglife.rules import graph
from bearinglife.rules.model import Cell, Definition, Message, RuleSet, Source


def reach(roots: Iterable[tuple[Value, Mask]], used: dict[str, Mask] | None = None) -> dict[Value, Mask]:
    """The values that the roots rest on, each after all that it needs, with the rows on which it counts.

    The given values that another value used are added to `used`, with their rows.
    """
    reached: dict[Value, Mask] = {}
    pending: list[tuple[int, Value]] = []

    def visit(value: Value, rows: Mask) -> None:
        rows = sound(rows, tuple(item for item in value.faults if item[0].is_lack)) if value.faults else rows
        if rows is not False:
            if value not in reached:
                heappush(pending, (-value.order, value))
            reached[value] = either(reached.get(value, False), rows)

    for root, rows in roots:
        visit(root, rows)
    while pending:
        value = heappop(pending)[1]
        for item, rows in value.log:
            if type(item) is Value and (rows := both(rows, reached[value])) is not False:
                visit(item, rows)
                if used is not None and item.origin == "given" and item in reached:
                    used[item.name] = either(used.get(item.name, False), rows)
    return dict(sorted(reached.items(), key=lambda pair: pair[0].order))


def sources_of(rules: RuleSet, value: Value, item: object) -> tuple[Source, ...]:
    """The sources behind one item of a value's log."""
    if isinstance(item, Definition) and not item.options:
        return item.sources
    if isinstance(item, Reading) and value.node:
        own = item.entry.sources if isinstance(item.entry, Cell) else () if item.entry.numbers else None
        return () if own is None else own or rules.tables[value.node.value[0]].sources
    return ()


class Outcome:
    def __init__(self, scope: Evaluation, want: Sequence[str] | None, inputs: Mapping[str, Any] | None = None) -> None:
        """`inputs` may hold more than the scope: values of quantities that the set has removed."""
        self.scope, self.rules = scope, scope.rules
        self.refusals: Faults = ()
        self.notices: list[tuple[Event, Mask]] = []
        self.unchecked: dict[str, Faults] = {}
        self.removed_inputs = {name: data for name, data in (inputs or {}).items() if name in self.rules.removed}
        self.used_rows: dict[str, Mask] = dict.fromkeys(want or (), True)
        self.valid: Mask = False
        self.behind_life: dict[Value, Mask] = {}
        self.in_life: dict[str, Mask] = {}
        self.warned_of: dict[str, Mask] = {}  # the inputs that a broken limit reads
        self.assumed: dict[str, tuple[Value, str]] = {}
        self.assumed_rows: list[tuple[tuple[str, str], Mask]] = []
        self.inferred: dict[str, Mask] = {}
        self.limits: list[str] = []
        self.roots: dict[str, Value] = {}
        self.reached: dict[Value, Mask] = {}
        try:
            self._survey(want)
        except RecursionError:
            raise RuleError(f"{self.rules.id}: the rules are nested too deeply to evaluate.") from None
        self.used = set(self.used_rows)
        self.ignored = list(ignored_inputs(self, bool(want))) if self.roots else []

    def _survey(self, want: Sequence[str] | None) -> None:
        scope = self.scope
        for name in scope.given:
            self.refusals += scope.admit(name).faults
        for limit in self.rules.limits.values():
            if not limit.guards and (rows := sound(True, self.refusals)) is not False:
                found = fault(Event(limit.message, scope), scope.test(limit.when, Value(limit.name), rows)[0])
                self.refusals += found if limit.message.severity == "error" else ()
                self.notices += found if limit.message.severity != "error" else ()
                self.limits += [limit.name] if found else []
        if (rows := sound(True, self.refusals)) is False:
            return
        names = want or [name for name, quantity in self.rules.quantities.items() if quantity.output]
        self.roots = {name: scope.get(name) for name in names}
        self.reached = reach(((root, rows) for root in self.roots.values()), self.used_rows)
        lives = [(root, rows) for name, root in self.roots.items() if self.rules.quantities[name].describes == "life"]
        self.valid, self.behind_life = rows, reach(lives, self.in_life)
        broken = list(self._test_limits())
        for value, among in (*self.reached.items(), *reach(broken).items()):
            self._read_log(value, sound(among, value.faults))
        for root in self.roots.values():
            self.notices += restrict((item for item in root.faults if not item[0].is_lack), rows)

    def _test_limits(self) -> Iterator[tuple[Value, Mask]]:
        """Tests the limits that guard a value that was used, and gives the tests that found one broken."""
        due: dict[tuple[str, str], tuple[Value, Mask]] = {}
        for value, rows in self.reached.items():
            for limit in () if value.node else graph.guarding(self.rules).get(value.name, ()):
                earlier = due.get((limit.name, value.context), (value, False))[1]
                among = rows if limit.message.severity == "error" else sound(rows, value.faults)
                due[limit.name, value.context] = (value, either(earlier, among))
        tests = []
        for (name, context), (guarded, rows) in due.items():
            limit, test = self.rules.limits[name], Value(name)
            scope = guarded.scope if context and guarded.scope else self.scope
            if rows is False:
                continue
            tests.append((test.finish(scope.test(limit.when, test, rows)), rows))
            self.limits.append(name)
            if rows_of(item for item in test.faults if item[0].is_lack) is not False:
                self.unchecked[name] = test.faults
            if test.data is not False and limit.message.severity != "note":
                for read, _ in graph.term_edges(limit.when):
                    self.warned_of[read] = either(self.warned_of.get(read, False), test.data)
            if test.data is not False and limit.message.severity != "error":
                self.notices.append((Event(limit.message, scope), test.data))
                yield test, test.data
        reach(tests, self.used_rows)

    def _read_log(self, value: Value, rows: Mask) -> None:
        for item, among in value.log:
            if type(item) is Value or (among := both(among, rows)) is False:
                continue
            if type(item) is Event:
                self.notices.append((item, among))
            elif type(item) is Definition and item.assumed:
                self.assumed.setdefault(value.name, (value, item.assumed))
                self.assumed_rows.append(((value.name, item.assumed), among))
            for source in sources_of(self.rules, value, item):
                if source.evidence == "inferred":
                    self.inferred[value.name] = either(self.inferred.get(value.name, False), among)
                elif source.evidence == "suspect":
                    text = f"{value.name} rests on a value that is used as printed but looks wrong. {source.note}"
                    self.notices.append((Event(Message("suspect_value", "warning", text, (source,))), among))
