"""The conditions of service that a case gives and its life does not take in, each with the cause."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

from bearinglife.evaluate import wording
from bearinglife.evaluate.values import MISSING, Mask, Value, both, either, rows_of, without
from bearinglife.evaluate.wording import Ignored
from bearinglife.rules import graph
from bearinglife.rules.model import Definition

if TYPE_CHECKING:
    from bearinglife.evaluate.outcome import Outcome


def ignored_inputs(outcome: Outcome, is_narrowed: bool) -> Iterator[tuple[Ignored, Mask]]:
    """`is_narrowed`: only some results were asked for, so what serves the others is not amiss."""
    rules, scope = outcome.rules, outcome.scope
    lives = [name for name in outcome.roots if rules.quantities[name].describes == "life"]
    if is_narrowed and not lives:
        return
    has_life: Mask = False
    for life in lives:
        has_life = either(has_life, outcome.behind_life.get(outcome.roots[life], False))
    for name, data in (outcome.removed_inputs | dict(scope.given)).items():
        quantity = rules.declared(name)
        rows = without(outcome.valid, outcome.in_life.get(name, False))
        if quantity.describes != "service" or rows is False:
            continue
        if quantity.neutral is not None:
            rows = both(rows, scope.numbers.compare("!=", data, quantity.neutral))
        for other, among in _displacing(outcome, name):
            if (displaced := both(rows, among)) is not False:
                yield Ignored(name, displaced_by=other), displaced
                rows = without(rows, displaced)
        rows = without(rows, outcome.warned_of.get(name, False))
        takers = [life for life in lives if name in graph.behind(rules, life)]
        if is_narrowed and not takers and not quantity.if_unused and name in graph.behind_outputs(rules):
            continue
        is_due = has_life if takers or quantity.if_unused else False
        rows = without(rows, without(outcome.used_rows.get(name, False), is_due))
        for life in takers:
            lacks = [item for item in outcome.roots[life].faults if item[0].message.severity == MISSING]
            while (lacking := both(rows, rows_of(lacks))) is not False:
                events, lacking = _first_alike(lacks, lacking)
                yield Ignored(name, needs=wording.reason(rules, events)), lacking
                rows = without(rows, lacking)
        if rows is not False:
            yield Ignored(name), rows


def _first_alike(lacks: list[tuple[Any, Mask]], rows: Mask) -> tuple[list[Any], Mask]:
    """Some of the rows that all lack the same things, and those things."""
    events: list[Any] = []
    for event, among in lacks:
        if (shared := both(rows, among)) is not False:
            events, rows = [*events, event], shared
    return events, rows


def _displacing(outcome: Outcome, name: str) -> Iterator[tuple[str, Mask]]:
    """The given values that entered the life in place of one that would have rested on this input."""
    rules = outcome.rules
    values: Mapping[Value, Mask] = outcome.behind_life
    for value, rows in values.items():
        if value.node or value.context or name not in graph.behind(rules, value.name):
            continue
        quantity = rules.quantities[value.name]
        if value.origin == "given" and quantity.describes != "bearing":
            yield value.name, rows
        for route, among in value.log:
            if type(route) is Definition and route.given and name in graph.passed_over(rules, value.name, route):
                yield route.given[0], both(rows, among)
