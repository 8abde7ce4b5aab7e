"""Tables that already have typed columns: Parquet files, data frames and Python collections."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from numbers import Real
from typing import Any

import numpy as np
import polars as pl

from bearinglife.errors import InputError
from bearinglife.files.tables.heading import Heading, tidy
from bearinglife.files.tables.opening import File
from bearinglife.files.tables.source import Block

_CELLS_PER_READ = 2_000_000


class FrameSource:
    usual_mark: str | None = "."
    warnings: Sequence[tuple[str, str]] = ()

    def __init__(
        self,
        name: str,
        format: str,
        frame: pl.LazyFrame,
        names: list[str],
        exact: dict[int, pl.Series],
        block_rows: int,
    ) -> None:
        self.format = format
        self.layout = "Parquet" if format == "parquet" else "columns"
        self.notes: list[str] = []
        self.heading = Heading([tidy(header) for header in names])
        self._name, self._frame, self._exact, self._block_rows = name, frame, exact, block_rows
        self._height = self._collect(frame.select(pl.len())).item()

    def blocks(self, wanted: Collection[int] | None, numeric: Collection[int], mark: str | None) -> Iterator[Block]:
        positions = range(len(self.heading.names)) if wanted is None else sorted(wanted)
        frame = self._frame.select(pl.nth(position).alias(str(position)) for position in positions)
        # Slices keep memory flat even where the file is one huge row group, which Polars' own batches do not.
        step = self._block_rows * max(1, _CELLS_PER_READ // max(4, len(positions)) // self._block_rows)
        for start in range(0, self._height, step):
            for cells in self._collect(frame.slice(start, step)).iter_slices(self._block_rows):
                end = start + len(cells)
                exact = {position: numbers[start:end] for position, numbers in self._exact.items()}
                yield Block(cells, np.arange(start + 1, end + 1), end / self._height, {}, exact)
                start = end

    def _collect(self, frame: pl.LazyFrame) -> pl.DataFrame:
        try:
            return frame.collect()
        except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError) as error:
            raise _damaged(self._name) from error


def _damaged(name: str) -> InputError:
    return InputError(f"{name} is a damaged or unfinished Parquet file. Export it again.")


def parquet_source(file: File, block_rows: int) -> FrameSource:
    try:
        frame = pl.scan_parquet(file.content, glob=False, hive_partitioning=False)
        names = frame.collect_schema().names()
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError) as error:
        raise _damaged(file.name) from error
    return FrameSource(file.name, "parquet", frame, names, {}, block_rows)


def memory_source(name: str, table: Any, block_rows: int) -> FrameSource:
    if isinstance(table, pl.DataFrame | pl.LazyFrame):
        return FrameSource(name, "frame", table.lazy(), table.collect_schema().names(), {}, block_rows)
    columns = _columns(table)
    series, exact = [], {}
    for position, (_, values) in enumerate(columns):
        cells, numbers = _series(values)
        series.append(cells.alias(str(position)))
        if numbers is not None:
            exact[position] = numbers
    lengths = {str(header): len(cells) for (header, _), cells in zip(columns, series, strict=True)}
    if len(set(lengths.values())) > 1:
        counts = ", ".join(f"{header} has {length}" for header, length in lengths.items())
        raise InputError(f"The columns differ in length: {counts}. Put values that hold for every row in the case.")
    names = [str(header) for header, _ in columns]
    return FrameSource(name, "frame", pl.DataFrame(series).lazy(), names, exact, block_rows)


def _columns(table: Any) -> list[tuple[Any, Any]]:
    if isinstance(table, np.ndarray) and table.dtype.names:
        return [(name, table[name]) for name in table.dtype.names]
    if hasattr(table, "items"):
        return list(table.items())
    if isinstance(table, Sequence) and all(isinstance(row, Mapping) for row in table):
        return [(key, [row.get(key) for row in table]) for key in dict.fromkeys(key for row in table for key in row)]
    raise InputError(
        f"A table is a path, a data frame, a mapping of columns or a list of mappings, not {type(table).__name__}."
    )


def _series(values: Any) -> tuple[pl.Series, pl.Series | None]:
    """A column, and its true numbers if it mixes them with text."""
    if isinstance(values, pl.Series):
        return values, None
    if hasattr(values, "isna"):  # In pandas, NaN is the empty cell.
        values = np.ma.masked_array(np.asarray(values), np.asarray(values.isna()))
    if isinstance(values, np.ndarray) and values.ndim == 1 and values.dtype.kind in "biufmM":
        data = np.ma.getdata(values)
        if data.dtype.kind in "mM":
            data = data.astype(f"{data.dtype.kind}8[us]")
        return pl.Series(data).scatter(np.flatnonzero(np.ma.getmaskarray(values)), None), None
    if isinstance(values, np.ndarray):
        values = values.tolist()
    cells = list(values) if isinstance(values, Collection) and not isinstance(values, str | bytes) else [values]
    numbers = [float(cell) if isinstance(cell, Real) and not isinstance(cell, bool) else None for cell in cells]
    kinds = {type(cell) for cell in cells if cell is not None}
    if len(kinds) == 1 and kinds <= {bool, str}:
        return pl.Series(cells), None
    exact = pl.Series(numbers, dtype=pl.Float64)
    if exact.null_count() == sum(cell is None for cell in cells):
        whole = kinds == {int} and all(abs(number) < 2**53 for number in numbers if number)
        return exact.cast(pl.Int64) if whole else exact, None
    return pl.Series([None if cell is None else str(cell) for cell in cells], dtype=pl.String), exact
