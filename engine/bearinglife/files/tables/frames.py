"""Tables that already have typed columns: Parquet files, data frames and Python collections."""

import base64
import binascii
from collections.abc import Collection, Iterator, Sequence
from typing import Any

import numpy as np
import polars as pl

from bearinglife.errors import InputError
from bearinglife.files.tables.arrow import accept_offsets_in, from_arrow, is_arrow, offsets_as_utc
from bearinglife.files.tables.heading import Heading, Reader, tidy
from bearinglife.files.tables.opening import File
from bearinglife.files.tables.python_columns import read_columns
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
        heading: Heading,
        exact: dict[int, pl.Series],
        block_rows: int,
    ) -> None:
        self.format = format
        self.layout = "Parquet" if format == "parquet" else "columns"
        self.notes: list[str] = []
        self.heading = heading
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
        arrow_schema = pl.read_parquet_metadata(file.content).get("ARROW:schema", "")
        accept_offsets_in(base64.b64decode(arrow_schema).decode("latin-1"))
        frame = offsets_as_utc(pl.scan_parquet(file.content, glob=False, hive_partitioning=False))
        names = frame.collect_schema().names()
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError, binascii.Error) as error:
        raise _damaged(file.name) from error
    return FrameSource(file.name, "parquet", frame, Heading([*map(tidy, names)]), {}, block_rows)


def memory_source(name: str, table: Any, reader: Reader, block_rows: int) -> FrameSource:
    if is_arrow(table) and not isinstance(table, pl.DataFrame) and not hasattr(table, "items"):
        table = from_arrow(table)
    if isinstance(table, pl.DataFrame | pl.LazyFrame):
        heading = Heading([*map(tidy, table.collect_schema().names())])
        return FrameSource(name, "frame", table.lazy(), heading, {}, block_rows)
    headers, columns = read_columns(table, reader)
    frame = pl.DataFrame([column.cells.alias(str(position)) for position, column in enumerate(columns)])
    exact = {position: column.exact for position, column in enumerate(columns) if column.exact is not None}
    heading = Heading([*map(tidy, headers)], [column.unit for column in columns])
    return FrameSource(name, "frame", frame.lazy(), heading, exact, block_rows)
