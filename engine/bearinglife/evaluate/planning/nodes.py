"""Adds nodes to a plan. What constants alone decide is worked out at once, and no node is added twice.

While planning, a number is a float or a node, and a mask of rows is True, False or a node.
"""

from collections.abc import Iterable, Sequence
from typing import Any

from bearinglife.errors import RuleError
from bearinglife.evaluate.running import one_case
from bearinglife.evaluate.running.program import Node

Rows = Any
Data = Any  # a number, a mask, a word, `Words`, the items of a list, or None where no row has a value
MASK_KINDS = frozenset({"and", "or", "not", "any", "compare", "finite"})
_MOST_MEMBERS = 48  # beyond this, simplifying a chain of `and` or `or` would cost more than it saves


class Words(tuple[tuple[str, Rows], ...]):
    """A choice that depends on numbers: each word that it may be, with its rows. So no back end handles text."""


class Graph:
    """The nodes of one plan, each after its operands."""

    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self.rule = ""  # the one that is being planned
        self._known: dict[Any, Node] = {}

    def new(self, kind: str, detail: Any, *operands: Any) -> Node:
        node = Node(self, len(self.nodes), self.rule, kind, detail, operands)
        for operand in operands:
            if type(operand) is Node and (operand.indices or operand.unknowns):
                node.indices |= operand.indices
                node.unknowns |= operand.unknowns
        self.nodes.append(node)
        return node

    def add(self, kind: str, detail: Any, *operands: Any) -> Node:
        key = (kind, detail, operands)
        node = self._known.get(key)
        if node is None:
            node = self._known[key] = self.new(kind, detail, *operands)
        return node

    def input(self, name: str) -> Node:
        return self.new("input", name)

    def input_mask(self, name: str) -> Rows:
        return compare("==", self.input(name), True)

    def unknown(self, name: str) -> Node:
        node = self.new("unknown", name)
        node.unknowns = frozenset({node})
        return node


def operation(kind: str, detail: Any, *operands: Any) -> Any:
    for operand in operands:
        if type(operand) is Node:
            return operand.graph.add(kind, detail, *operands)
    return one_case.OPERATIONS[kind](detail, *operands)


def formula(kernel: str, rows: Rows, *operands: Data) -> Data:
    """Its value is needed on the given rows only."""
    is_constant = all(type(operand) is not Node for operand in operands)
    return operation("formula", kernel, True if is_constant else rows, *operands)


def compare(sign: str, left: Data, right: Data) -> Rows:
    return operation("compare", sign, left, right)


def not_finite(data: Data) -> Rows:
    return opposite(operation("finite", None, data))


def choose(rows: Rows, first: Data, second: Data) -> Data:
    if rows is True or rows is False or first == second:
        return second if rows is False else first
    return operation("choose", None, rows, first, second)


def pick(place: Data, entries: Sequence[Data]) -> Data:
    if type(place) is not Node or len(set(entries)) == 1:
        return entries[0 if type(place) is Node else int(place)]
    return operation("pick", None, place, *entries)


def opposite(rows: Rows) -> Rows:
    if rows is True or rows is False:
        return not rows
    if rows.opposite is None:
        rows.opposite = rows.graph.new("not", None, rows)
        rows.opposite.opposite = rows
    return rows.opposite


def both(first: Rows, second: Rows) -> Rows:
    if first is True or second is False or first is second:
        return second
    if second is True or first is False:
        return first
    return _connected("and", "or", first, second, False)


def either(first: Rows, second: Rows) -> Rows:
    if first is False or second is True or first is second:
        return second
    if second is False or first is True:
        return first
    return _connected("or", "and", first, second, True)


def without(rows: Rows, removed: Rows) -> Rows:
    return False if rows is False else both(rows, opposite(removed))


def any_of(masks: Iterable[Rows]) -> Rows:
    rows: Rows = False
    for mask in masks:
        rows = either(rows, mask)
    return rows


def _connected(kind: str, other_kind: str, first: Node, second: Node, decided: bool) -> Rows:
    """`decided` is what a mask and its opposite give together."""
    mine, theirs = (
        node.members if node.kind == kind and node.members else frozenset({node}) for node in (first, second)
    )
    for node, members, other, others in ((first, mine, second, theirs), (second, theirs, first, mine)):
        if others <= members or (other.kind == other_kind and other.members & members):
            return node
    if first.opposite is second or any(member.opposite in mine for member in theirs):
        return decided
    joined = first.graph.add(kind, None, *sorted((first, second), key=lambda node: node.number))
    joined.members = mine | theirs if len(mine) + len(theirs) <= _MOST_MEMBERS else frozenset()
    return joined


def indices_of(*values: Data) -> frozenset[Node]:
    """The indices along which any of these has a value each."""
    parts = (part for data in values for part in ([rows for _, rows in data] if type(data) is Words else [data]))
    return frozenset().union(*(part.indices for part in parts if type(part) is Node))


def any_along(rows: Rows, index: Node) -> Rows:
    """Where a mask holds for some value of an index, wherever that index ends."""
    same = {other for other in indices_of(rows) if other.detail == index.detail}
    if not same:
        return rows
    node = rows.graph.add("any", index.detail, rows)
    node.indices = rows.indices - same
    return node


def on_rows(rows: Rows) -> Rows:
    for index in sorted(rows.indices, key=lambda node: node.number) if type(rows) is Node else ():
        rows = any_along(rows, index)
    return rows


def is_mask(data: Data) -> bool:
    return type(data) is bool or (type(data) is Node and data.kind in MASK_KINDS)


def words_of(data: Data) -> Words:
    return data if type(data) is Words else Words([(data, True)])


def merge(parts: Iterable[tuple[Rows, Data]]) -> Data:
    """One value from several that each hold on their own rows."""
    parts = [(rows, data) for rows, data in parts if rows is not False and data is not None]
    if not parts or all(data == parts[0][1] for _, data in parts):
        return parts[0][1] if parts else None
    merged = parts[0][1]
    if is_mask(merged):
        return any_of(both(rows, data) for rows, data in parts)
    if type(merged) in (str, Words):
        words: dict[str, Rows] = {}
        for rows, data in parts:
            for word, among in words_of(data):
                words[word] = either(words.get(word, False), both(rows, among))
        return Words(words.items())
    if isinstance(merged, tuple):
        raise RuleError("which list a rule takes may depend on choices, but not on numbers.")
    for rows, data in parts[1:]:
        merged = choose(rows, data, merged)
    return merged
