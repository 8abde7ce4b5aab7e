"""Each output format, written frame by frame."""

import json
import tempfile
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import IO, Any

import polars as pl

from bearinglife.errors import InputError
from bearinglife.files.tables.cells import as_text

Frames = Iterable[pl.DataFrame]

_FORMULA = r"^(?:\s*[-=+@]|[\t\r])"
# Signed numbers with or without a unit, dashes for "empty" and codes such as -/15/12 cannot call anything.
_HARMLESS = r"^ *(?:[-+][\d.,][\d., ]*(?:[eE][-+]?\d+)?[\p{L}°%/]*|-+|-/[\d/]+) *$"
_SHEET_ROWS, _SHEET_COLUMNS, _CELL_LENGTH = 1_048_576, 16_384, 32_767


def _guarded(text: pl.Expr) -> pl.Expr:
    """With an apostrophe before whatever a spreadsheet would run as a formula."""
    dangerous = text.str.contains(_FORMULA) & ~text.str.contains(_HARMLESS)
    return pl.when(dangerous).then("'" + text).otherwise(text)


def _flat(frame: pl.DataFrame) -> pl.DataFrame:
    """Lists, categories and the like as text. Columns are numbered, since Polars takes some names for patterns."""
    plain = (pl.Boolean, pl.Date, pl.Datetime, pl.String)
    columns = (column.alias(str(position)) for position, column in enumerate(frame))
    return pl.DataFrame([it if it.dtype.is_numeric() or it.dtype in plain else as_text(it) for it in columns])


def _write_delimited(separator: str, frames: Frames, stream: IO[bytes], numbers: Collection[str]) -> None:
    for index, frame in enumerate(frames):
        names = pl.DataFrame([frame.columns], orient="row")
        for part in (names, _flat(frame)) if index == 0 else (_flat(frame),):
            guarded = part.with_columns(_guarded(pl.col(pl.String)).name.keep())
            guarded.write_csv(stream, include_header=False, separator=separator)


def json_lines(frame: pl.DataFrame) -> str:
    plain = [as_text(it) if it.dtype in (pl.Binary, pl.Object) else it for it in frame]
    return pl.DataFrame(plain).write_ndjson()


def _write_json_lines(frames: Frames, stream: IO[bytes], numbers: Collection[str]) -> None:
    for frame in frames:
        for part in frame.iter_slices(20_000):
            stream.write(json_lines(part).encode())


def write_json(frames: Frames, stream: IO[bytes], envelope: Mapping[str, Any]) -> None:
    dumps, head = partial(json.dumps, allow_nan=False, ensure_ascii=False), dict(envelope)
    stream.write(dumps({**head, "rows": []})[:-2].encode())
    parts = (part for frame in frames for part in frame.iter_slices(20_000))
    for index, part in enumerate(parts):
        stream.write(((",\n" if index else "\n") + json_lines(part).rstrip("\n").replace("\n", ",\n")).encode())
    tail = "".join(f",\n{dumps(key)}: {dumps(value)}" for key, value in envelope.items() if key not in head)
    stream.write(f"\n]{tail}}}\n".encode())


def _write_parquet(frames: Frames, stream: IO[bytes], numbers: Collection[str]) -> None:
    # Polars cannot append to a Parquet file, but it can stream from others into one.
    with tempfile.TemporaryDirectory(prefix="bearinglife-") as folder:
        parts = []
        for index, frame in enumerate(frames):
            parts.append(Path(folder) / f"{index}.parquet")
            frame.write_parquet(parts[-1], compression="lz4", statistics=False)
        pl.scan_parquet(parts, glob=False, low_memory=True).sink_parquet(stream, row_group_size=100_000)


def _write_workbook(frames: Frames, stream: IO[bytes], numbers: Collection[str]) -> None:
    import xlsxwriter

    with tempfile.TemporaryDirectory(prefix="bearinglife-") as folder:
        options = {"constant_memory": True, "tmpdir": folder, "nan_inf_to_errors": True}
        book = xlsxwriter.Workbook(stream, options | {"default_date_format": "yyyy-mm-dd hh:mm:ss"})
        book.use_zip64()  # a full sheet can exceed 4 GB before it is packed
        sheet, bold, row = book.add_worksheet("Results"), book.add_format({"bold": True}), 0
        # As text, a cell stays text even after the user edits it.
        write_text = partial(sheet.write_string, cell_format=book.add_format({"num_format": "@"}))
        sheet.freeze_panes(1, 0)
        try:
            for named in frames:
                # A sheet knows no time zones, and without its offset a local time may repeat or jump.
                zoned = pl.selectors.datetime(time_zone="*").dt.to_string("%Y-%m-%dT%H:%M:%S%.f%:z")
                frame, numeric = _flat(named).with_columns(zoned), [name in numbers for name in named.columns]
                _refuse_too_large(frame, row)
                for column, name in enumerate(named.columns if row == 0 else ()):
                    sheet.set_column(column, column, min(40, max(12, len(name) + 2)))
                    sheet.write_string(0, column, name, bold)
                for cells in zip(*map(_sheet_cells, frame, numeric), strict=True):
                    row += 1
                    for column, cell in enumerate(cells):
                        if cell is not None:
                            (write_text if isinstance(cell, str) else sheet.write)(row, column, cell)
            book.close()
        finally:
            sheet._opt_close()


def _sheet_cells(column: pl.Series, numeric: bool) -> list[Any]:
    if not numeric or column.dtype != pl.String:
        return column.to_list()
    numbers = column.cast(pl.Float64, strict=False)
    numbers = numbers.set(~numbers.is_finite().fill_null(False), None)
    return [text if number is None else number for text, number in zip(column, numbers, strict=True)]


def _refuse_too_large(frame: pl.DataFrame, rows_above: int) -> None:
    too_long = any((column.str.len_chars() > _CELL_LENGTH).any() for column in frame if column.dtype == pl.String)
    if rows_above + len(frame) >= _SHEET_ROWS or frame.width > _SHEET_COLUMNS or too_long:
        raise InputError(
            f"A sheet holds {_SHEET_ROWS - 1:,} rows, {_SHEET_COLUMNS:,} columns and {_CELL_LENGTH:,} characters in a "
            "cell, and the table has more. Write it as CSV or Parquet."
        )


WRITERS: dict[str, Callable[[Frames, IO[bytes], Collection[str]], None]] = {
    "csv": partial(_write_delimited, ","),
    "tsv": partial(_write_delimited, "\t"),
    "xlsx": _write_workbook,
    "parquet": _write_parquet,
    "jsonl": _write_json_lines,
    "json": lambda frames, stream, numbers: write_json(frames, stream, {}),
}
