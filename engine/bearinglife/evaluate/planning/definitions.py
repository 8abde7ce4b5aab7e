"""Plans a quantity's definition: a formula, cases, routes, a root or an index, and then its caps."""

from bearinglife.evaluate.planning import folds, needs, roots
from bearinglife.evaluate.planning.nodes import Data, Rows, both, choose, compare, either, merge, without
from bearinglife.evaluate.planning.scope import Scope
from bearinglife.evaluate.planning.values import (
    NO_FAULTS,
    Answer,
    PlannedEvent,
    PlannedFaults,
    PlannedValue,
    errors_only,
    fault,
    join,
    restrict,
    valid_rows,
)
from bearinglife.rules.model import Definition, Message, Quantity


def defined(scope: Scope, quantity: Quantity, value: PlannedValue, rows: Rows) -> Answer:
    """The value of a quantity that the case does not give."""
    if quantity.definition is None:
        return None, needs.of_quantity(scope, quantity, needs.unexplained(rows))
    data, faults = _define(scope, quantity.definition, value, rows)
    return data, needs.of_quantity(scope, quantity, faults)


def _define(scope: Scope, definition: Definition, value: PlannedValue, rows: Rows) -> Answer:
    if definition.kind == "unavailable":
        assert definition.message
        return None, fault(scope.event(definition.message), rows)
    if definition.kind == "formula":
        assert definition.formula
        data, faults = scope.term(definition.formula, value, rows)
    else:
        data, faults = _KINDS[definition.kind](scope, definition, value, rows)
    for cap in definition.caps:
        bound, more = scope.term(cap.bound, value, rows)
        faults = join(faults, more)
        if data is not None and bound is not None:
            is_capped = compare(cap.beyond, data, bound)
            value.note(scope.event(cap.message, {"uncapped": data}), both(valid_rows(rows, faults), is_capped))
            data = choose(is_capped, bound, data)
    value.note(definition, rows)
    if definition.message:
        value.note(scope.event(definition.message), valid_rows(rows, faults))
    return data, restrict(faults, rows)


def _cases(scope: Scope, definition: Definition, value: PlannedValue, rows: Rows) -> Answer:
    tested: dict[Definition, tuple[Rows, int, int]] = {}  # where each case holds, and its stretch of the log
    claimed: Rows = False
    undecided, faults, open_cases = NO_FAULTS, [], []
    for case in definition.options:
        start = len(value.log)
        if case.when:
            holds, more = scope.test(case.when, value, rows)
            faults += [_overlap(value, other, case, both(theirs[0], holds)) for other, theirs in tested.items()]
        else:
            holds, more = valid_rows(without(rows, claimed), undecided), NO_FAULTS
        claimed, undecided = either(claimed, holds), join(undecided, more)
        tested[case] = holds, start, len(value.log)
        open_cases += [case] if more.any is not False or not case.when else []
    last = definition.options[-1]
    unclaimed = without(rows, claimed) if last.when or undecided.any is not False else False
    # A condition counts where its case is taken, and all count where they lead to `otherwise` or to no case.
    by_default = unclaimed if last.when else either(unclaimed, tested[last][0])
    for holds, start, end in tested.values():
        value.keep(either(holds, by_default), start, end)
    parts = []
    for case, (holds, _, _) in tested.items():
        if holds is not False:
            data, more = _define(scope, case, value, holds)
            parts.append((holds, data))
            faults.append(more)
    if last.when and unclaimed is not False:
        event = PlannedEvent(Message("no_case", "error", f"No case of {value.name} applies: {definition.place}."))
        faults.append(fault(event, valid_rows(unclaimed, undecided)))
    faults.append(restrict(undecided, unclaimed))
    if (stuck := both(unclaimed, undecided.absent)) is not False:
        trials = [_define(scope, case, PlannedValue(value.name), stuck)[1] for case in open_cases]
        faults.append(needs.in_every_case(trials, stuck))
    return merge(parts), join(*faults)


def _overlap(value: PlannedValue, first: Definition, second: Definition, rows: Rows) -> PlannedFaults:
    if rows is False:
        return NO_FAULTS
    text = f"Two cases of {value.name} apply at once: {first.place} and {second.place}."
    return fault(PlannedEvent(Message("cases_overlap", "error", text)), rows)


def _routes(scope: Scope, definition: Definition, value: PlannedValue, rows: Rows) -> Answer:
    parts: list[tuple[Rows, Data]] = []
    faults: list[PlannedFaults] = []
    passed: dict[Definition, PlannedFaults] = {}
    for route in definition.options:
        if not all(map(scope.is_given, route.given)):
            continue
        start = len(value.log)
        tried, found = scope.test(route.when, value, rows) if route.when else (rows, NO_FAULTS)
        data, more = (None, NO_FAULTS) if tried is False else _define(scope, route, value, tried)
        taken = without(either(tried, found.any), either(found.absent, more.absent))
        passed[route] = found = join(found, more)
        value.keep(taken, start)
        parts.append((taken, data))
        faults.append(restrict(errors_only(found), taken))
        if (rows := without(rows, taken)) is False:
            break
    else:
        faults.append(needs.of_routes(scope, definition, value.name, passed, rows))
    return merge(parts), join(*faults)


_KINDS = {"cases": _cases, "routes": _routes, "root": roots.root, "index": folds.index}
