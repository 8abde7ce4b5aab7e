"""Write a table whole or not at all, and never over its own input."""

import os
import secrets
import shutil
import stat
import sys
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any

import polars as pl

from bearinglife.errors import InputError
from bearinglife.files.tables.formats import WRITERS, write_json
from bearinglife.text import listing

_SUFFIXES = {"txt": "tsv", "tab": "tsv", "ndjson": "jsonl", "pq": "parquet"}
Target = str | os.PathLike[str] | IO[bytes] | None


def output_format(target: Target, format: str | None = None) -> str:
    """The format that is asked for, or else the one that the file's extension names; CSV for a stream."""
    suffix = Path(target).suffix if isinstance(target, str | os.PathLike) else ""
    word = (format or suffix or "csv").lower().lstrip(".")
    if (chosen := _SUFFIXES.get(word, word)) not in WRITERS:
        raise InputError(
            f"Tables cannot be written as '{word}'. Use {listing(WRITERS, 'or')}, as the extension or with --format."
        )
    return chosen


def refuse_overwriting(target: Target, *inputs: object) -> None:
    """Raise if the target is one of the inputs, by any name. "-" is standard input; what is no path is ignored."""
    written = _identity(target, sys.stdout) if target is not None else _identity("-", sys.stdout)
    for source in inputs:
        if written and written == _identity(source, sys.stdin):
            name = "standard input" if source == "-" else source
            raise InputError(f"The output would overwrite the input, {name}. Choose another file to write to.")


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
    The `json` format is the `envelope` with the rows under `rows`.
    """
    chosen = output_format(target, format)
    frames = [frames] if isinstance(frames, pl.DataFrame) else frames
    to_terminal = target in (None, "-") and sys.stdout.isatty()
    if to_terminal and chosen in ("xlsx", "parquet"):
        raise InputError(f"{chosen} is not text and cannot be shown on a terminal. Name a file with -o.")
    with _whole_or_nothing(target) as stream:
        if chosen == "json":
            write_json(frames, stream, envelope or {})
        else:
            WRITERS[chosen](map(_without_controls, frames) if to_terminal else frames, stream, frozenset(numbers))


def _without_controls(frame: pl.DataFrame) -> pl.DataFrame:
    controls = r"[\x00-\x08\x0b-\x1f\x7f-\x9f]"
    names = pl.Series(frame.columns).str.replace_all(controls, "\ufffd")
    frame = frame.with_columns(pl.col(pl.String).str.replace_all(controls, "\ufffd"))
    return frame.rename(dict(zip(frame.columns, names, strict=True)))


def _identity(path: object, standard: IO[str]) -> tuple[int, int] | None:
    if not isinstance(path, str | os.PathLike):
        return None
    try:
        status = os.fstat(standard.fileno()) if path == "-" else Path(path).stat()
    except (OSError, ValueError, AttributeError):
        return None
    return (status.st_dev, status.st_ino) if stat.S_ISREG(status.st_mode) else None


@contextmanager
def _whole_or_nothing(target: Target) -> Iterator[IO[bytes]]:
    path = Path(target) if isinstance(target, str | os.PathLike) and target != "-" else None
    try:
        if path and path.is_dir():
            raise InputError(f"{path} is a folder. Name a file to write to.")
        if path and (path.is_file() or not path.exists()):
            with _replacing(path.resolve()) as stream:
                yield stream
            return
        # A pipe cannot take back what it was given, so it gets nothing until all is there.
        with tempfile.TemporaryFile() as spool:
            yield spool
            spool.seek(0)
            if path:
                with path.open("wb") as pipe:
                    shutil.copyfileobj(spool, pipe)
            else:
                stream = sys.stdout.buffer if target is None or isinstance(target, str | os.PathLike) else target
                shutil.copyfileobj(spool, stream)
                stream.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        cause = "its folder does not exist" if isinstance(error, FileNotFoundError) else error.strerror or error
        raise InputError(f"{path or 'The output'} cannot be written: {cause}. Nothing was changed.") from error


@contextmanager
def _replacing(path: Path) -> Iterator[IO[bytes]]:
    if path.exists() and not os.access(path, os.W_OK):
        raise PermissionError(13, "it is read-only")
    draft = path.with_name(f".{path.name[:40]}.{secrets.token_hex(4)}.part")
    try:
        with draft.open("xb") as stream:
            if path.exists():
                shutil.copymode(path, draft)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()
