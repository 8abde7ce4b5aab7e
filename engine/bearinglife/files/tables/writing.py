"""Write a table whole or not at all, and never over its own input."""

import os
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import polars as pl

from bearinglife.errors import InputError
from bearinglife.files.output import Target, whole_or_nothing
from bearinglife.files.tables.formats import WRITERS, write_json
from bearinglife.text import listing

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
    with whole_or_nothing(target) as stream:
        if chosen == "json":
            write_json(frames, stream, envelope or {})
        else:
            WRITERS[chosen](map(_without_controls, frames) if to_terminal else frames, stream, frozenset(numbers))


def _without_controls(frame: pl.DataFrame) -> pl.DataFrame:
    controls = r"[\x00-\x08\x0b-\x1f\x7f-\x9f]"
    names = pl.Series(frame.columns).str.replace_all(controls, "\ufffd")
    frame = frame.with_columns(pl.col(pl.String).str.replace_all(controls, "\ufffd"))
    return frame.rename(dict(zip(frame.columns, names, strict=True)))
