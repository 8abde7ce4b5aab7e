"""How much work a plan is, known before it runs: too much is refused, and many rows are cut into blocks to suit."""

from collections.abc import Iterable, Mapping
from math import prod

from bearinglife.errors import RuleError
from bearinglife.evaluate.running.program import Node
from bearinglife.evaluate.running.search import HALVINGS

MAX_OPERATIONS = 3_000_000  # for one row, each on all values of its indices at once
MAX_WORK = 5_000_000_000  # the same, counting each value
MAX_CELLS = 50_000_000  # values that one row holds
NEWTON_TRIALS = 1000  # a generous count of how often equations that are solved together are tried


def require_bounded(rule_set: str, nodes: Iterable[Node]) -> None:
    if work((node for node in nodes if not node.unknowns), {}) > MAX_OPERATIONS:
        raise RuleError(f"{rule_set}: one case would take more than {MAX_OPERATIONS:,} operations, in nested roots.")


def work(nodes: Iterable[Node], lengths: Mapping[Node, int], around: frozenset[Node] = frozenset()) -> int:
    """`around` are the indices of the search that these nodes run inside."""
    total = 0
    for node in nodes:
        total += cells(node.indices | around, lengths) if lengths else 1
        if node.kind == "solve":
            total += (HALVINGS + 2) * work(node.detail.nodes, lengths, node.indices | around)
        elif node.kind == "solve together":
            total += NEWTON_TRIALS * work(node.detail[0].nodes, lengths, around)
    return total


def cells(indices: Iterable[Node], lengths: Mapping[Node, int]) -> int:
    """An index whose length only a search will show counts at its greatest."""
    return prod(lengths.get(index, index.detail.at_most) for index in indices)
