"""Finds the rows of a table that sum up the others."""

import re
from collections.abc import Mapping

import polars as pl

from bearinglife.files.tables.source import Block

_TOTAL = re.compile(r"(grand |sub)?(totals?|sum|summe|gesamt|totale|average|mean|mittelwert|[Σ∑])\W*", re.IGNORECASE)


def total_rows(block: Block, values: Mapping[str, pl.Series]) -> dict[int, str]:
    """Last rows that sum the others up: taken as data, they would count everything twice."""
    found = {}
    for row in reversed(range(len(block.lines))) if block.done == 1 else ():
        first = next((cell for cell in block.cells.row(row) if cell is not None), None)
        if not (isinstance(first, str) and _TOTAL.fullmatch(first.strip())):
            break
        found[row] = f"the row starts with '{first.strip()}', so it seems to sum up the others; remove or rename it"
    return found
