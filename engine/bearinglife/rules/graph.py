"""What rests on what: finds circles, and what a changed value can affect."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from bearinglife.rules.model import Cell, Definition, Level, Limit, RuleSet, Term

MAX_DEPTH = 60
# How one quantity needs another: for its value; only as a given value; or under other values, in `at`, `sum` or `root`.
VALUE, GIVEN, OVERLAID = "value", "given", "overlaid"
Edge = tuple[str, str]


def cells(entry: Level | Cell) -> Iterator[Cell]:
    if isinstance(entry, Cell):
        yield entry
    else:
        for below in entry.entries:
            yield from cells(below)


def term_edges(term: Term, how: str = VALUE) -> Iterator[Edge]:
    if term.kind in ("name", "given"):
        yield term.value, how if term.kind == "name" else GIVEN
    if term.kind == "lookup":
        for cell in cells(term.value):
            if isinstance(cell.value, Term):
                yield from term_edges(cell.value, how)
    overlaid = {"at": 0, "aggregate": 1}.get(term.kind)
    for position, part in enumerate(term.parts):
        yield from term_edges(part, OVERLAID if position == overlaid else how)


def _definition_edges(definition: Definition, given: tuple[str, ...] = ()) -> Iterator[Edge]:
    given += definition.given
    yield from ((name, GIVEN) for name in definition.given)
    for term in definition.terms():
        how = OVERLAID if definition.kind == "root" and term is definition.formula else VALUE
        yield from ((name, GIVEN if name in given else found) for name, found in term_edges(term, how))
    for option in definition.options:
        yield from _definition_edges(option, given)


@lru_cache(maxsize=64)
def edges(rules: RuleSet) -> dict[str, set[Edge]]:
    found: dict[str, set[Edge]] = {}
    for name, quantity in rules.quantities.items():
        found[name] = set(_definition_edges(quantity.definition) if quantity.definition else ())
        found[name].update(term_edges(quantity.applies) if quantity.applies else ())
    for limit in rules.limits.values():
        for name in limit.guards if limit.message.severity == "error" else ():
            found[name].update(edge for edge in term_edges(limit.when) if edge[0] != name)
    return found


@lru_cache(maxsize=1024)
def affected(rules: RuleSet, changed: frozenset[str]) -> frozenset[str]:
    """The quantities that may come out differently when the named ones are given other values."""
    users: dict[str, list[str]] = {}
    for user, needed in edges(rules).items():
        for name, how in needed:
            if how != GIVEN or name in changed:
                users.setdefault(name, []).append(user)
    reached, pending = set(changed), list(changed)
    while pending:
        fresh = set(users.get(pending.pop(), ())) - reached
        reached |= fresh
        pending += fresh
    return frozenset(reached)


def check(rules: RuleSet) -> None:
    """Refuses circles, and chains too long to evaluate."""
    depths: dict[str, int] = {}

    def depth(names: Iterable[str], trail: list[str]) -> int:
        deepest = 0
        for name in names:
            place = rules.quantities[name].place
            if name in trail:
                circle = " -> ".join([*trail[trail.index(name) :], name])
                raise place.fault(f"{name} rests on itself: {circle}. A route with `given` can break the circle.")
            if name not in depths and len(trail) <= MAX_DEPTH:
                needed = sorted(other for other, how in edges(rules)[name] if how == VALUE)
                depths[name] = 1 + depth(needed, [*trail, name])
            if depths.get(name, MAX_DEPTH + 1) > MAX_DEPTH:
                raise place.fault(f"rules may rest on one another {MAX_DEPTH} deep at most.")
            deepest = max(deepest, depths[name])
        return deepest

    depth(rules.quantities, [])


@lru_cache(maxsize=64)
def guarding(rules: RuleSet) -> dict[str, list[Limit]]:
    """The limits that guard each quantity."""
    found: dict[str, list[Limit]] = {}
    for limit in rules.limits.values():
        for name in limit.guards:
            found.setdefault(name, []).append(limit)
    return found
