"""Indices and roots that are solved together: which quantities have a value for each index, and what may not."""

from collections.abc import Iterator
from functools import lru_cache

from bearinglife.rules import graph
from bearinglife.rules.model import Definition, Quantity, RuleSet, Term

MAX_INDICES = 8
MAX_LENGTH = 1000  # unless the index states its own
MAX_UNKNOWNS = 12


@lru_cache(maxsize=64)
def indices(rules: RuleSet) -> list[str]:
    return [name for name, quantity in rules.quantities.items() if quantity.is_index]


@lru_cache(maxsize=64)
def solved_together(rules: RuleSet) -> dict[str, list[str]]:
    """The quantities of each system of equations."""
    systems: dict[str, list[str]] = {}
    for name, quantity in rules.quantities.items():
        for together in dict.fromkeys(part.together for part in _parts(quantity) if part.together):
            systems.setdefault(together, []).append(name)
    return systems


@lru_cache(maxsize=64)
def open_indices(rules: RuleSet) -> dict[str, set[str]]:
    """For each quantity that has a value for each step of some indices, those indices."""
    found = {name: {name} for name in indices(rules)}
    is_growing = bool(found)
    while is_growing:
        is_growing = False
        for name, quantity in rules.quantities.items():
            if fresh := {index for term in quantity.terms() for index in _open_in(term, found)} - found.get(
                name, set()
            ):
                found[name], is_growing = found.get(name, set()) | fresh, True
    return found


@lru_cache(maxsize=1024)
def affected(rules: RuleSet, changed: frozenset[str]) -> frozenset[str]:
    """As `graph.affected`, but picking one value of an index leaves alone what has folded that index."""
    picked = changed.intersection(indices(rules))
    still_open = (name for name, names in open_indices(rules).items() if names & picked)
    return graph.affected(rules, changed - picked).union(still_open)


def _parts(quantity: Quantity) -> Iterator[Definition]:
    yield from quantity.definition.walk() if quantity.definition else ()


def _open_in(term: Term, found: dict[str, set[str]]) -> set[str]:
    if term.kind == "name":
        return found.get(term.value, set())
    inner = [
        _open_in(part, found)
        for part in (*term.parts, *(graph.formulas_in(term.value) if term.kind == "lookup" else ()))
    ]
    if term.kind == "aggregate":
        return inner[1] - {term.parts[0].value}
    if term.kind == "at":
        inner[0] = inner[0] - set(term.value)
    return set().union(*inner)


def check(rules: RuleSet) -> None:
    found, systems = open_indices(rules), solved_together(rules)
    unknowns = {name for members in systems.values() for name in members}
    if len(indices(rules)) > MAX_INDICES:
        raise rules.quantities[indices(rules)[-1]].place.fault(f"a rule set may have {MAX_INDICES} indices at most.")
    for name, names in found.items():
        quantity, index = rules.quantities[name], min(names)
        cure = f"Fold it, as in sum({index}, ...), or pick one with at(..., {index} = 1)."
        if quantity.output:
            raise quantity.place.fault(f"{name} is an output, but has a value for each {index}. {cure}")
        if name in unknowns:
            raise quantity.place.fault(f"{name} is solved together with others, so it cannot differ by {index}. {cure}")
    for name in indices(rules):
        if varying := sorted(graph.behind(rules, name) & {*indices(rules), *unknowns}):
            raise rules.quantities[name].place.fault(
                f"the end of {name} must be known first, but rests on {varying[0]}."
            )
    for limit in rules.limits.values():
        for index in sorted(_open_in(limit.when, found)):
            if not limit.guards or any(index not in found.get(name, ()) for name in limit.guards):
                raise limit.place.fault(
                    f"{limit.name} is tested for each {index}, so all that it guards must have a value for each "
                    f"{index}. Or test greatest({index}, ...) or least({index}, ...)."
                )
    for together, members in systems.items():
        if len(members) > MAX_UNKNOWNS:
            raise rules.quantities[members[-1]].place.fault(f"{together} may have {MAX_UNKNOWNS} unknowns at most.")
