"""Write a file whole or not at all, and never over an input."""

import errno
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
from bearinglife.rules.finding import is_rule_set
from bearinglife.rules.model import RuleSet

Target = str | os.PathLike[str] | IO[bytes] | None  # None and "-" are standard output


def refuse_overwriting(target: Target, *inputs: object) -> None:
    """Raise if the target is one of the inputs, by any name.

    "-" is standard input, a rule set stands for the files of its whole chain, and what else is no path is ignored.
    """
    written = _identity("-" if target is None else target, sys.stdout)
    for source in (file for each in inputs for file in (_rule_files(each) if isinstance(each, RuleSet) else [each])):
        if written and written == _identity(source, sys.stdin):
            name = "standard input" if source == "-" else source
            raise InputError(f"The output would overwrite the input, {name}. Choose another file to write to.")


def _rule_files(rules: RuleSet) -> Iterator[Path]:
    for path in (Path(layer.path) for layer in rules.layers):
        yield from filter(is_rule_set, path.iterdir()) if path.is_dir() else [path]


def _identity(path: object, standard: IO[str]) -> tuple[int, int] | None:
    if not isinstance(path, str | os.PathLike):
        return None
    try:
        status = os.fstat(standard.fileno()) if path == "-" else Path(path).stat()
    except (OSError, ValueError, AttributeError):
        return None
    return (status.st_dev, status.st_ino) if stat.S_ISREG(status.st_mode) else None


def refuse_unwritable(target: Target) -> None:
    """Raise now what would otherwise be raised only after the run."""
    with _explained(target):
        if path := file_of(target):
            with _draft(path):
                pass


def file_of(target: Target) -> Path | None:
    """The ordinary file that a target names, if it is no stream, pipe or device."""
    if not isinstance(target, str | os.PathLike) or target == "-":
        return None
    path = Path(target)
    if path.is_dir():
        raise InputError(f"{path} is a folder. Name a file to write to.")
    return path.resolve() if path.is_file() or not path.exists() else None


@contextmanager
def whole_or_nothing(target: Target) -> Iterator[IO[bytes]]:
    """The stream is a temporary file, which may also be read."""
    with _explained(target):
        if path := file_of(target):
            with _draft(path) as draft:
                with draft.open("r+b") as stream:
                    yield stream
                    stream.flush()
                    os.fsync(stream.fileno())
                with _in_use_if_denied():
                    draft.replace(path)
            return
        # A pipe cannot take back what it was given, so it gets nothing until all is there.
        with tempfile.TemporaryFile() as spool:
            yield spool
            spool.seek(0)
            _send(spool, target)


def _send(spool: IO[bytes], target: Target) -> None:
    if isinstance(target, str | os.PathLike) and target != "-":
        with Path(target).open("wb") as pipe:
            shutil.copyfileobj(spool, pipe)
    else:
        stream = sys.stdout.buffer if target is None or isinstance(target, str | os.PathLike) else target
        shutil.copyfileobj(spool, stream)
        stream.flush()


@contextmanager
def _explained(target: Target) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        name = target if isinstance(target, str | os.PathLike) and target != "-" else "The output"
        cause = "its folder does not exist" if isinstance(error, FileNotFoundError) else error.strerror or error
        raise InputError(f"{name} cannot be written: {cause}. Nothing was changed.") from error


@contextmanager
def _in_use_if_denied() -> Iterator[None]:
    try:
        yield
    except PermissionError as error:
        cause = "it is protected, or open in another program, such as Excel. Close it, or choose another name"
        raise PermissionError(error.errno, cause) from error


@contextmanager
def _draft(path: Path) -> Iterator[Path]:
    """An empty file beside the path, fit to take its place. Unless it does, it is removed."""
    if path.exists():
        if not os.access(path, os.W_OK):
            raise PermissionError(errno.EACCES, "it is read-only")
        with _in_use_if_denied():
            path.open("r+b").close()
    draft = path.with_name(f".{path.name[:40]}.{secrets.token_hex(4)}.part")
    try:
        draft.touch(exist_ok=False)
        if path.exists():
            shutil.copymode(path, draft)
        yield draft
    finally:
        with suppress(OSError):
            draft.unlink()
