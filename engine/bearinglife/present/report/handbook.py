"""A whole rule set, laid out to be held beside its documents."""

import hashlib
import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from bearinglife.analysis.provenance.audit.run import audit
from bearinglife.evaluate.result import FORMAT
from bearinglife.evaluate.steps import source_data
from bearinglife.present.mathml import mathml
from bearinglife.present.report.rendering import number
from bearinglife.rules.indices import open_indices, solved_together
from bearinglife.rules.model import Cell, Quantity, RuleSet, Source, Table, Term

_MOST_COLUMNS = 9
_CELL_WIDTH = 9.0  # ems


class Grid(NamedTuple):
    """A table, or as many of its columns as fit a page. Each cell has its text and the number of its footnote, or 0."""

    columns: list[str]
    rows: list[list[tuple[str, int]]]


def handbook_of(rules: RuleSet) -> tuple[dict[str, Any], dict[str, Any]]:
    """The set's identity as data, and what the template needs."""
    own = next(one for one in audit(rules, checks=False).rule_sets if one.rules is rules)
    entries: dict[str, Any] = {**rules.quantities, **rules.tables, **rules.limits}
    digests = {name: entries[name].digest for name in sorted(entries)}
    fingerprint = hashlib.sha256(json.dumps(digests).encode()).hexdigest()[:16]
    data = {"format": FORMAT, "command": "report", "standard": rules.id, "rules": digests, "fingerprint": fingerprint}
    return data, {
        "rules": rules,
        "audit": own,
        "inventories": [one for one in own.documents if one.items],
        "fingerprint": fingerprint,
        "plain": lambda sources: [source_data(source) for source in sources],
        "grids": lambda table: list(_grids(rules, table)),
        "footnotes": _footnotes,
        "uses": _uses,
        "systems": solved_together(rules),
        "open_indices": open_indices(rules),
    }


def _uses(quantity: Quantity) -> list[str]:
    """The quantities and tables in its formulas, since a symbol alone need not tell which is meant."""
    definitions = quantity.definitions()
    nodes = (node for definition in definitions for term in definition.terms() for node in term.node.walk())
    names = (
        node.value[0] if node.kind == "lookup" else node.value for node in nodes if node.kind in ("name", "lookup")
    )
    return [name for name in dict.fromkeys(names) if name != quantity.name]


def _footnotes(table: Table) -> list[tuple[Source, ...]]:
    return list(dict.fromkeys(cell.sources for row in table.rows for cell in row if cell.sources))


def _grids(rules: RuleSet, table: Table) -> Iterator[Grid]:
    footnotes = _footnotes(table)

    def entry(cell: Cell, decimals: int) -> tuple[str, int]:
        mark = footnotes.index(cell.sources) + 1 if cell.sources else 0
        if isinstance(cell.value, Term):
            return mathml(cell.value.node, rules, width=_CELL_WIDTH), mark
        if isinstance(cell.value, float) and decimals:
            return f"{cell.value:.{decimals}f}".replace("-", "−"), mark
        return "–" if cell.value is None else number(cell.value, 12), mark

    cells = list(zip(*table.rows, strict=True))
    columns = [
        [entry(cell, places) for cell in column] for column, places in zip(cells, map(_decimals, cells), strict=True)
    ]
    for start in range(1, max(2, len(columns)), _MOST_COLUMNS - 1):
        chosen = [0, *range(start, min(start + _MOST_COLUMNS - 1, len(columns)))]
        rows = zip(*(columns[at] for at in chosen), strict=True)
        yield Grid([table.columns[at] for at in chosen], [list(row) for row in rows])


def _decimals(column: tuple[Cell, ...]) -> int:
    """Those that bring the points of a column into line, as in print; 0 where its numbers are too unlike."""
    texts = [number(cell.value, 12) for cell in column if isinstance(cell.value, float)]
    counts = [len(text.partition(".")[2]) for text in texts]
    return max(counts) if counts and max(counts) - min(counts) <= 2 and "·" not in "".join(texts) else 0
