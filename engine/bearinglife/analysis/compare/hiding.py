"""Finds the given values that stand in for a calculation which two rule sets would do differently."""

from collections.abc import Iterator
from typing import Any

from bearinglife.analysis.compare.attribution import evaluation, same
from bearinglife.analysis.compare.taken import is_familiar
from bearinglife.evaluate.evaluation import Evaluation
from bearinglife.evaluate.result import Result
from bearinglife.evaluate.values import Value
from bearinglife.rules import graph
from bearinglife.rules.model import Definition
from bearinglife.text import figures, listing


def hidden_differences(first: Result, second: Result, labels: tuple[str, str]) -> Iterator[dict[str, Any]]:
    used = [{step["quantity"] for step in result.steps if step["origin"] == "given"} for result in (first, second)]
    for name in (name for name in first.inputs if name in used[0] & used[1]):
        if not all(result.rules.quantities[name].definition for result in (first, second)):
            continue
        scopes = [evaluation(result, without=name) for result in (first, second)]
        old, new = (_footprint(scope, name, {}) for scope in scopes)
        if same(old[name], new[name]) and not scopes[0].get(name).faults:
            continue
        differing = [key for key in old | new if not same(old.get(key), new.get(key))]
        if not differing:
            continue
        declared = {**first.rules.quantities, **second.rules.quantities}
        rules = [key for key in differing if key != name and declared[key].output]
        rules = rules or [key for key in differing if key != name and is_familiar(declared[key])]
        values = [None if scope.get(name).faults else scope.get(name).data for scope in scopes]
        if None in values:
            detail = f"{listing(labels)} calculate it by different rules"
        else:
            amounts = (f"{name} = {figures(value)} {declared[name].unit}".strip() for value in values)
            detail = "without it, " + listing(f"{a} finds {b}" for a, b in zip(labels, amounts, strict=True))
        causes = f" (see {listing(rules)})" if rules else ""
        message = f"The given {name} hides a difference: {detail}{causes}."
        yield {"input": name, "rules": rules, "values": values, "message": message}


def _footprint(scope: Evaluation, name: str, found: dict[str, Any]) -> dict[str, Any]:
    """How a quantity would be calculated: each value on the way that is known, and else the formulas that could apply."""
    quantity, value = scope.rules.quantities[name], scope.get(name)
    if name in found or name in scope.given or quantity.definition is None:
        return found
    terms = [term for definition in _open(scope, quantity.definition) for term in definition.terms()]
    is_root = not found
    tables = {node.value[0] for term in terms for node in term.node.walk() if node.kind == "lookup"}
    formulas = frozenset([*(term.node for term in terms), *(scope.rules.tables[table].digest for table in tables)])
    found[name] = formulas if value.faults else value.data
    if value.faults or is_root:
        for other, how in (edge for term in terms for edge in graph.term_edges(term)):
            if how != graph.GIVEN and scope.rules.quantities[other].is_numeric:
                _footprint(scope, other, found)
    return found


def _open(scope: Evaluation, definition: Definition) -> Iterator[Definition]:
    """The parts of a definition that the case does not rule out, without the conditions that it settles."""
    settled = False
    yield Definition("formula", definition.place, formula=definition.formula, caps=definition.caps)
    for option in definition.options:
        holds, unknown = scope.test(option.when, Value(""), True) if option.when else (not settled, ())
        if (holds or unknown) and all(name in scope.given for name in option.given):
            settled |= holds and definition.kind == "cases"
            yield from _open(scope, option)
