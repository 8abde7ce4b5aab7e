"""Write a file whole or not at all, and never over an input."""

import os
import secrets
import shutil
import stat
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from bearinglife.errors import InputError

Target = str | os.PathLike[str] | IO[bytes] | None  # None and "-" are standard output


def refuse_overwriting(target: Target, *inputs: object) -> None:
    """Raise if the target is one of the inputs, by any name. "-" is standard input; what is no path is ignored."""
    written = _identity("-" if target is None else target, sys.stdout)
    for source in inputs:
        if written and written == _identity(source, sys.stdin):
            name = "standard input" if source == "-" else source
            raise InputError(f"The output would overwrite the input, {name}. Choose another file to write to.")


def _identity(path: object, standard: IO[str]) -> tuple[int, int] | None:
    if not isinstance(path, str | os.PathLike):
        return None
    try:
        status = os.fstat(standard.fileno()) if path == "-" else Path(path).stat()
    except (OSError, ValueError, AttributeError):
        return None
    return (status.st_dev, status.st_ino) if stat.S_ISREG(status.st_mode) else None


@contextmanager
def whole_or_nothing(target: Target) -> Iterator[IO[bytes]]:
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
