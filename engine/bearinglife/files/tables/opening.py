"""A path, standard input or an upload, as a file that can be read more than once."""

import gzip
import io
import os
import shutil
import sys
import tempfile
import zlib
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from bearinglife.errors import InputError
from bearinglife.files.tables.model import Upload
from bearinglife.text import suggestion

_START = 4096
_LARGEST_UNPACKED_UPLOAD = 1 << 30


@dataclass(frozen=True)
class File:
    name: str
    content: Path | bytes
    size: int
    start: bytes

    def open(self) -> IO[bytes]:
        return io.BytesIO(self.content) if isinstance(self.content, bytes) else self.content.open("rb")


def open_file(source: str | os.PathLike[str] | Upload, cleanup: ExitStack) -> File:
    name = source.name if isinstance(source, Upload) else "standard input" if source == "-" else os.fspath(source)
    try:
        if isinstance(source, Upload):
            file = File(name, source.data, len(source.data), source.data[:_START])
        elif source == "-":
            if sys.stdin is None or sys.stdin.isatty():
                raise InputError("The table is '-', but nothing is piped to standard input. Give the name of a file.")
            file = _spooled(name, sys.stdin.buffer, cleanup)
        elif Path(source).is_file():
            file = _on_disk(name, Path(source))
        else:
            with Path(source).open("rb") as pipe:
                file = _spooled(name, pipe, cleanup)
        if file.start.startswith(b"\x1f\x8b"):
            with file.open() as packed, gzip.open(packed) as unpacked:
                if isinstance(source, Upload) and unpacked.seek(_LARGEST_UNPACKED_UPLOAD) == _LARGEST_UNPACKED_UPLOAD:
                    raise InputError(f"{name} unpacks to more than 1 GB. Read it from a file instead.")
                unpacked.seek(0)
                file = _spooled(name, unpacked, cleanup)
    except FileNotFoundError:
        folder = Path(name).parent
        near = suggestion(Path(name).name, [path.name for path in folder.glob("*")])
        raise InputError(f"There is no file {name}.{near}") from None
    except IsADirectoryError:
        raise InputError(f"{name} is a folder. Give the name of a table in it.") from None
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"{name} cannot be read: {getattr(error, 'strerror', None) or error}.") from error
    return file


def _on_disk(name: str, path: Path) -> File:
    with path.open("rb") as stream:
        return File(name, path, path.stat().st_size, stream.read(_START))


def _spooled(name: str, stream: IO[bytes] | gzip.GzipFile, cleanup: ExitStack) -> File:
    path = Path(cleanup.enter_context(tempfile.TemporaryDirectory(prefix="bearinglife-"))) / "table"
    with path.open("wb") as copy:
        shutil.copyfileobj(stream, copy)
    return _on_disk(name, path)
