"""What a caller gives to the table reader, and what it gets back."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray


@dataclass(frozen=True)
class TableOptions:
    """What a file cannot say for itself. Each field is the command-line option of the same name.

    `map`, `unit` and `empty` take a mapping, or texts as typed (`["Fr=Radial"]`, `["C,C0=kN", "mm"]`). So does
    `translate`: `{"type": {"DGBB": "deep groove"}}` or `["type:DGBB=deep groove"]`.
    """

    map: Mapping[str, str] | Sequence[str] = ()
    unit: Mapping[str, str] | Sequence[str] = ()
    sheet: str | int | None = None
    decimal: str | None = None
    dates: str | None = None
    encoding: str | None = None
    fill_down: Sequence[str] = ()
    empty: Mapping[str, str] | Sequence[str] = ()
    translate: Mapping[str, Mapping[str, str]] | Sequence[str] = ()


@dataclass(frozen=True)
class Upload:
    """A file that exists only in memory."""

    name: str
    data: bytes = field(repr=False)


@dataclass(frozen=True)
class Field:
    """A quantity that a column may give.

    `kind` is `number`, `text` or `time`. A time comes in seconds, from dates, clock times or plain numbers.
    `units` are base units of the rule set: the first that fits the column's own unit is used, as in `("h", "%")`.
    """

    name: str
    kind: str = "number"
    units: tuple[str, ...] = ()
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True)
class Column:
    """How one quantity is read."""

    name: str
    kind: str
    headers: tuple[str, ...]
    """The columns that it comes from, as `chunk.original` names them."""
    formula: str | None = None
    base_unit: str | None = None
    """The unit of `chunk.values`."""
    unit: str | None = None
    """The unit of the file's numbers."""
    unit_from: str | None = None
    """`header`, `units row`, `--unit`, `cells` or `columns` (of a formula); None where the base unit is assumed."""
    clock: bool = False
    """A time written as dates or clock times, not as plain numbers."""

    @property
    def unit_stated(self) -> bool:
        """False where the quantity has a unit and neither the file nor an option names it."""
        return self.base_unit is None or self.unit_from is not None


def is_empty(cells: NDArray[Any]) -> NDArray[np.bool_]:
    """Of a column of `Chunk.values`."""
    return np.equal(cells, np.array(None)) if cells.dtype == object else np.ma.getmaskarray(cells)


@dataclass(frozen=True)
class Chunk:
    """Consecutive rows of a table, without the blank ones."""

    values: dict[str, NDArray[Any]]
    """Numbers as float64, NaN where unreadable and masked where empty; texts as objects, None where empty."""
    lines: NDArray[np.int64]
    """The line of the file, or row of the sheet or frame, counted from 1."""
    problems: dict[int, str]
    done: float
    """The share of the table that has been read, for a progress bar."""
    original: pl.DataFrame | None = None
    numbers: dict[str, pl.Series] = field(default_factory=dict)
    """With `original`: its columns of text that were read as numbers, in the column's unit; null if unreadable."""

    def __len__(self) -> int:
        return len(self.lines)

    def filled(self, case: Mapping[str, Any]) -> dict[str, Any]:
        """The columns, with the case supplying other quantities and empty cells. The case must be in base units."""
        inputs = dict(case)
        for name, column in self.values.items():
            if name not in case:
                inputs[name] = column
            elif column.dtype == object:
                inputs[name] = np.where(np.equal(column, np.array(None)), np.array(case[name], dtype=object), column)
            else:
                inputs[name] = np.ma.filled(column, case[name])
        return inputs
