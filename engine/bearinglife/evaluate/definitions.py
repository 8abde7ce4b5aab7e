"""Gives a quantity its value from its definition: a formula, cases, routes or a root, and then its caps."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from bearinglife.evaluate.values import (
    INAPPLICABLE,
    MISSING,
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
from bearinglife.rules.model import Definition, Message, Quantity

if TYPE_CHECKING:
    from bearinglife.evaluate.evaluation import Evaluation

_HALVINGS = 34  # the last, linear, step then leaves about 1e-20 of the bracket
_LACK = Message("missing_input", MISSING, "")


def of_quantity(scope: Evaluation, quantity: Quantity, value: Value, rows: Mask) -> Answer:
    """The value of a quantity that the case does not give. Where an input lacks one, the input itself is asked for."""
    if quantity.definition is None:
        data, faults = None, fault(Event(_LACK), rows)
    else:
        data, faults = _define(scope, quantity.definition, value, rows)
    lacks = [item for item in faults if item[0].is_lack]
    if not lacks or not (quantity.is_input or quantity.needs):
        return data, faults
    events = [event for event, _ in lacks]
    if any(event.message.severity == INAPPLICABLE for event in events):
        if not quantity.is_input:
            return data, faults
        events = []
    others = events[0].options if len(events) == 1 else (_heads(events),) if events else ()
    options = ((quantity.needs,),) if quantity.needs else ((quantity.name,), *others)
    errors = tuple(item for item in faults if not item[0].is_lack)
    return data, errors + fault(Event(_LACK, options=tuple(dict.fromkeys(options))), rows_of(lacks))


def _heads(events: list[Event]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for event in events for name in event.options[0]))


def _define(scope: Evaluation, definition: Definition, value: Value, rows: Mask) -> Answer:
    if definition.kind == "unavailable":
        assert definition.message
        return None, fault(Event(definition.message, scope), rows)
    if definition.kind == "formula":
        assert definition.formula
        data, faults = scope.term(definition.formula, value, rows)
    else:
        data, faults = {"cases": _cases, "routes": _routes, "root": _root}[definition.kind](
            scope, definition, value, rows
        )
    for cap in definition.caps:
        bound, more = scope.term(cap.bound, value, rows)
        faults = join(faults, more)
        if (valued := sound(rows, faults)) is not False:
            bites = both(valued, scope.numbers.compare(cap.beyond, data, bound))
            value.log.append((Event(cap.message, scope, {"uncapped": data}), bites))
            data = scope.numbers.merge([(without(valued, bites), data), (bites, bound)])
    faults = restrict(faults, rows) if faults else ()
    value.log.append((definition, rows))
    if definition.message:
        value.log.append((Event(definition.message, scope), sound(rows, faults)))
    return data, faults


def _cases(scope: Evaluation, definition: Definition, value: Value, rows: Mask) -> Answer:
    tested: list[tuple[Definition, Mask, int, int]] = []
    claimed: Mask = False
    unknown: Faults = ()
    faults: Faults = ()
    open_cases = []
    for case in definition.options:
        start = len(value.log)
        holds, more = scope.test(case.when, value, rows) if case.when else (sound(without(rows, claimed), unknown), ())
        for other, theirs, _, _ in tested if both(claimed, holds) is not False else ():
            text = f"Two cases of {value.name} apply at once: {other.place} and {case.place}."
            faults += fault(Event(Message("cases_overlap", "error", text)), both(theirs, holds))
        claimed, unknown = either(claimed, holds), join(unknown, more)
        tested.append((case, holds, start, len(value.log)))
        open_cases += [case] if more or not case.when else []
    unclaimed = without(rows, claimed)
    by_default = unclaimed if definition.options[-1].when else either(unclaimed, tested[-1][1])
    for _, holds, start, end in tested:
        value.keep(either(holds, by_default), start, end)
    parts = []
    for case, holds, _, _ in tested:
        if holds is not False:
            data, more = _define(scope, case, value, holds)
            parts.append((holds, data))
            faults = join(faults, more)
    if unclaimed is not False:
        text = f"No case of {value.name} applies: {definition.place}."
        faults += fault(Event(Message("no_case", "error", text)), sound(unclaimed, unknown))
        faults = join(faults, restrict(unknown, unclaimed))
    if unclaimed is True and unknown:
        # Name at once what will be needed whichever case it turns out to be.
        lacks = [_define(scope, case, Value(value.name), True)[1] for case in open_cases]
        common = (item for item in lacks[0] if all(item[0] in dict(other) for other in lacks))
        faults = join(faults, tuple(item for item in common if item[0].message.severity == MISSING))
    return scope.numbers.merge(parts), faults


def _routes(scope: Evaluation, definition: Definition, value: Value, rows: Mask) -> Answer:
    parts: list[tuple[Mask, Any]] = []
    faults: Faults = ()
    passed: dict[Definition, Faults] = {}
    for route in definition.options:
        if not all(name in scope.given for name in route.given):
            continue
        start = len(value.log)
        tried, found = scope.test(route.when, value, rows) if route.when else (rows, ())
        data, more = (None, ()) if tried is False else _define(scope, route, value, tried)
        found = join(found, more)
        passed[route] = tuple(item for item in found if item[0].is_lack)
        taken = sound(either(tried, rows_of(found)), passed[route])
        value.keep(taken, start)
        parts.append((taken, data))
        faults, rows = join(faults, restrict(found, taken)), without(rows, taken)
        if rows is False:
            break
    else:
        faults = join(faults, _no_route(scope, definition, value.name, passed, rows))
    return scope.numbers.merge(parts), faults


def _no_route(
    scope: Evaluation, definition: Definition, name: str, passed: dict[Definition, Faults], rows: Mask
) -> Faults:
    """What to ask for where no route could be taken."""
    lacks = {route: restrict(found, rows) for route, found in passed.items()}
    near = {r: found for r, found in lacks.items() if found and all(e.message.severity == MISSING for e, _ in found)}
    options = []
    for route in definition.options:
        absent = tuple(other for other in route.given if other not in scope.given)
        if route in near:
            options.append(_heads([event for event, _ in near[route]]))
        elif absent and (scope.rules.quantities[name].is_input or not near) and _is_open(scope, route, absent, name):
            options.append(absent)
    if len(options) == len(near) == 1 and sound(rows, found := next(iter(near.values()))) is False:
        return found
    if options:
        return fault(Event(_LACK, options=tuple(dict.fromkeys(options))), rows)
    return fault(Event(Message("not_applicable", INAPPLICABLE, f"{name} does not apply to this case.")), rows)


def _is_open(scope: Evaluation, route: Definition, absent: tuple[str, ...], name: str) -> bool:
    """Whether giving the absent names could lead down this route, as far as can be told without going in a circle."""
    unsafe = graph.affected(scope.rules, frozenset({name, *absent}))
    for condition in (route.when, *(scope.rules.quantities[other].applies for other in absent)):
        if condition and not any(other in unsafe for other, _ in graph.term_edges(condition)):
            holds, unknown = scope.test(condition, Value(""), True)
            if holds is False and not unknown:
                return False
    return True


def _root(scope: Evaluation, definition: Definition, value: Value, rows: Mask) -> Answer:
    """Bisection, written here since SciPy's root finders take longer to import than a whole run may."""
    assert definition.formula
    sides, numbers = definition.formula.parts, scope.numbers
    (low, high), faults = scope.operands(definition.between, value, rows)

    def calculate(kernel: str, *operands: Any) -> Any:
        nonlocal faults
        data, faults = scope.compute(kernel, list(operands), faults, value, rows)
        return data

    def excess(trial: Any, owner: Value | None = None) -> Any:
        nonlocal faults
        if sound(rows, faults) is False:
            return None
        tried = scope.overlay({value.name: trial}, f"solving for {value.name}")
        found, more = tried.operands(sides, owner or Value(value.name), rows)
        if owner is None:
            tried.release()
        faults += restrict(more, sound(rows, faults))
        return calculate("({0}-{1})", *found)

    def positive(data: Any) -> Mask:
        return False if data is None else both(sound(rows, faults), numbers.compare(">", data, 0.0))

    with numbers.searching():
        at_low, at_high = excess(low), excess(high)
        span = calculate("abs({0}-{1})", at_low, at_high)
        unsolved = Event(Message("no_root", "error", f"No {value.name} in its range satisfies its equation."))
        one_sided = positive(calculate("({0}*{1})", at_low, at_high))
        faults += fault(unsolved, one_sided)
        for _ in range(_HALVINGS):
            middle = calculate("(({0}+{1})/2)", low, high)
            at_middle = excess(middle)
            above = positive(calculate("({0}*{1})", at_middle, at_low))
            below = without(rows, above)
            low, at_low = (
                numbers.merge([(above, new), (below, old)]) for new, old in ((middle, low), (at_middle, at_low))
            )
            high, at_high = (
                numbers.merge([(below, new), (above, old)]) for new, old in ((middle, high), (at_middle, at_high))
            )
        # A change of sign across a pole or a step is no root.
        jump = positive(calculate("(abs({0}-{1})-{2}/100)", at_low, at_high, span))
        faults = join(faults, fault(unsolved, jump))
        root = calculate("({0}+({1}-{0})*abs({2})/max(abs({3}-{2}),1e-300))", low, high, at_low, at_high)
        excess(root, value)
    return root, faults
