"""Every source that a rule set cites, with the rule that cites it and what that rule uses."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from bearinglife.evaluate.steps import source_data
from bearinglife.rules.model import Cell, Definition, RuleSet, Source, Table, Term
from bearinglife.rules.printing import written
from bearinglife.text import figures

LEVELS = ("printed", "secondary", "derived", "interpretation", "inferred", "corrected", "suspect")
ERRATA = ("corrected", "suspect")


class Citation(NamedTuple):
    rule: str
    source: Source
    used: str

    def to_dict(self) -> dict[str, Any]:
        used = {"used": self.used} if self.source.evidence in ERRATA else {}
        return {"rule": self.rule, "document": self.source.document} | source_data(self.source) | used


def citations(rules: RuleSet) -> list[Citation]:
    """A rule that cites one source in several of its cases counts once."""
    found: dict[tuple[str, Source], dict[str, None]] = {}
    for name, sources, used in _statements(rules):
        for source in sources:
            found.setdefault((name, source), {})[used] = None
    return [Citation(name, source, "; ".join(filter(None, used))) for (name, source), used in found.items()]


def _statements(rules: RuleSet) -> Iterator[tuple[str, tuple[Source, ...], str]]:
    for name, quantity in rules.quantities.items():
        yield name, quantity.sources, ""
        for definition in quantity.definitions():
            yield name, definition.sources, _used(definition)
            yield name, definition.message.sources if definition.message else (), ""
            for cap in definition.caps:
                bound = "at most" if cap.beyond == ">" else "at least"
                yield name, cap.message.sources, f"{bound} {written(cap.bound.node)}"
    for name, table in rules.tables.items():
        yield name, table.sources, "the table as encoded"
        for axis in table.axes.values():
            yield from ((name, note.sources, "") for note in (axis.below_message, axis.above_message) if note)
        for cell in (cell for row in table.rows for cell in row if cell.sources and cell.value is not None):
            yield name, cell.sources, _cell(table, cell)
    for name, limit in rules.limits.items():
        yield name, limit.message.sources, written(limit.when.node)


def _used(definition: Definition) -> str:
    if definition.formula:
        return written(definition.formula.node)
    return "no value" if definition.kind == "unavailable" else ""


def cell_text(value: Any) -> str:
    return written(value.node) if isinstance(value, Term) else figures(value, 10)


def _cell(table: Table, cell: Cell) -> str:
    keys = [*table.axes, *table.text_columns] or table.columns[:1]
    others = (other for other in table.rows[cell.row] if other.column in keys and other.column != cell.column)
    place = ", ".join(f"{other.column} {cell_text(other.value)}" for other in others if other.value is not None)
    return f"{cell.column} = {cell_text(cell.value)}" + (f" at {place}" if place else "")
