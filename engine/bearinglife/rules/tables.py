"""Arranges the rows of a table into the nested levels that one look-up walks."""

from itertools import pairwise
from typing import Any

from bearinglife.rules.model import Cell, Level, Table

Entry = tuple[dict[str, Any], Cell]


def entries(table: Table, column: str) -> list[Entry]:
    """Each filled cell of a column, or of all the columns that stand across for it, with its place on every axis."""
    spread: dict[str, dict[str, float]] = {column: {}}
    if table.across and column == table.across[1]:
        spread = {name: {table.across[0]: position} for name, position in table.across[2].items()}
    return [
        ({other.column: other.value for other in row} | spread[cell.column], cell)
        for row in table.rows
        for cell in row
        if cell.column in spread and cell.value is not None
    ]


def index(table: Table, column: str, axes: tuple[str, ...]) -> Level | Cell:
    filled = entries(table, column)
    if not filled:
        raise table.place.fault(f"the column {column} of {table.name} is empty.")
    return _level(table, filled, axes)


def _level(table: Table, filled: list[Entry], axes: tuple[str, ...]) -> Level | Cell:
    if not axes or all(keys.get(axes[0]) is None for keys, _ in filled):
        if axes[1:]:
            return _level(table, filled, axes[1:])
        if len(filled) > 1:
            raise table.row_places[filled[1][1].row].fault(
                f"a look-up of {filled[1][1].column} in {table.name} cannot tell this row from the one on line "
                f"{table.row_places[filled[0][1].row].line}: a key is repeated, or the look-up names too few axes."
            )
        return filled[0][1]
    column, axis = axes[0], table.axes.get(axes[0])
    groups: dict[Any, list[Entry]] = {}
    for keys, cell in filled:
        if not isinstance(keys.get(column), float if axis else str):
            raise table.row_places[cell.row].fault(f"this row of {table.name} needs a plain value for {column}.")
        groups.setdefault(keys[column], []).append((keys, cell))
    order = list(groups)
    if axis and not (table.across and column == table.across[0]):
        for before, after in pairwise(order):
            if (after > before) != (order[-1] > order[0]):
                raise table.row_places[groups[after][0][1].row].fault(
                    f"the axis {column} of {table.name} is out of order: {after:g} follows {before:g}."
                )
    keys_in_order = tuple(sorted(order) if axis else order)
    below = tuple(_level(table, groups[key], axes[1:]) for key in keys_in_order)
    numbers = tuple(cell.value for cell in below if isinstance(cell, Cell) and not cell.sources)
    plain = len(numbers) == len(below) and all(isinstance(number, float) for number in numbers)
    linear = axis is not None and axis.between == "linear" and "extrapolate" not in (axis.below, axis.above)
    return Level(column, axis, keys_in_order, below, numbers if plain and linear else None)
