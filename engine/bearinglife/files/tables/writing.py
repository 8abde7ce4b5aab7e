"""Write a table whole or not at all, and never over its own input."""

import codecs
import os
import sys
import traceback
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

import polars as pl

from bearinglife.errors import InputError
from bearinglife.files.output import Target, file_of, whole_or_nothing
from bearinglife.files.tables.formats import WRITERS, write_json
from bearinglife.text import listing

_BLOCK_BYTES = 1 << 20
_SUFFIXES = {"txt": "tsv", "tab": "tsv", "ndjson": "jsonl", "pq": "parquet"}


def output_format(target: Target, format: str | None = None) -> str:
    """The format that is asked for, or else the one that the file's extension names; CSV for a stream."""
    suffix = Path(target).suffix if isinstance(target, str | os.PathLike) else ""
    word = (format or suffix or "csv").lower().lstrip(".")
    if (chosen := _SUFFIXES.get(word, word)) not in WRITERS:
        raise InputError(
            f"Tables cannot be written as '{word}'. Use {listing(WRITERS, 'or')}, as the extension or with --format."
        )
    return chosen


def write_table(
    frames: pl.DataFrame | Iterable[pl.DataFrame],
    target: Target,
    format: str | None = None,
    *,
    numbers: Iterable[str] = (),
    envelope: Mapping[str, Any] | None = None,
) -> None:
    """Write frames of one schema to a path, a binary stream or, for None and "-", standard output.

    `numbers` names columns of text whose plain numbers xlsx stores as numbers; other text is always text.
    The `json` format is the `envelope` with the rows under `rows`, then any keys that it has gained meanwhile.
    """
    chosen = output_format(target, format)
    frames = [frames] if isinstance(frames, pl.DataFrame) else frames
    to_terminal = target in (None, "-") and sys.stdout.isatty()
    if to_terminal and chosen in ("xlsx", "parquet"):
        raise InputError(f"{chosen} is not text and cannot be shown on a terminal. Name a file with -o.")
    with whole_or_nothing(target) as stream, _failures_as_os_errors(stream):
        if chosen == "json":
            write_json(frames, stream, envelope or {})
        else:
            WRITERS[chosen](map(_without_controls, frames) if to_terminal else frames, stream, frozenset(numbers))
        if chosen in ("csv", "tsv") and file_of(target):
            _mark_unless_ascii(stream)


@contextmanager
def _failures_as_os_errors(stream: IO[bytes]) -> Iterator[None]:
    """On a full disk, Polars and XlsxWriter raise errors of their own."""
    try:
        yield
    except Exception as error:
        if isinstance(error.__context__, OSError) and type(error).__module__ == "xlsxwriter.exceptions":
            # XlsxWriter leaves its zip file open. Let it close now, into nothing, or it prints a traceback later.
            with Path(os.devnull).open("wb") as nowhere:
                os.dup2(nowhere.fileno(), stream.fileno())
            traceback.clear_frames(error.__context__.__traceback__)
            raise error.__context__ from None
        if isinstance(error, pl.exceptions.ComputeError):
            raise OSError(str(error).partition("\n")[0]) from error
        raise


def _mark_unless_ascii(stream: IO[bytes]) -> None:
    """Excel needs a byte-order mark to read UTF-8. Some programs stumble over one, so plain ASCII goes without."""
    stream.seek(0)
    if all(block.isascii() for block in iter(lambda: stream.read(_BLOCK_BYTES), b"")):
        return
    stream.seek(0)
    displaced = codecs.BOM_UTF8
    while block := stream.read(_BLOCK_BYTES):
        shifted = displaced + block
        stream.seek(-len(block), os.SEEK_CUR)
        stream.write(shifted[: len(block)])
        displaced = shifted[len(block) :]
    stream.write(displaced)


def _without_controls(frame: pl.DataFrame) -> pl.DataFrame:
    controls = r"[\x00-\x08\x0b-\x1f\x7f-\x9f]"
    names = pl.Series(frame.columns).str.replace_all(controls, "\ufffd")
    frame = frame.with_columns(pl.col(pl.String).str.replace_all(controls, "\ufffd"))
    return frame.rename(dict(zip(frame.columns, names, strict=True)))
