"""Keeps built rule sets on disk.

Building a set imports SymPy and jsonschema, which takes a second. The cache lives in the user's own cache folder, never
beside the rules, and a missing, stale, broken or read-only one changes only the time.
"""

import contextlib
import hashlib
import os
import pickle
import sys
from functools import cache
from pathlib import Path

from bearinglife.rules import finding

MAX_CACHED_SETS = 200
# The folder may hold the user's files too. Only a file with this name and this first line is ever deleted.
_PREFIX = "bearinglife-"
_MARK = b"bearinglife cache\n"


def digest_of(files: dict[str, bytes]) -> bytes:
    return hashlib.sha256(
        b"".join(hashlib.sha256(data).digest() + os.fsencode(name) for name, data in files.items())
    ).digest()


@cache
def _program_digest() -> bytes:
    files = sorted([*Path(__file__).parent.glob("*.py"), *finding.SCHEMAS.glob("*.json"), finding.ARCHIVE])
    return digest_of({sys.version: b"", **{str(file): file.read_bytes() for file in files}})


def _file(key: str) -> Path:
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    folder = os.environ.get("BEARINGLIFE_CACHE") or Path(home or Path.home() / ".cache") / "bearinglife"
    return Path(folder) / f"{_PREFIX}{hashlib.sha256(_program_digest() + os.fsencode(key)).hexdigest()[:32]}.pickle"


def read_cached(key: str) -> object:
    try:
        file = _file(key)
        if hasattr(os, "getuid") and file.stat().st_uid != os.getuid():
            return None  # unpickling trusts whoever wrote the file
        data = file.read_bytes().removeprefix(_MARK)
        return pickle.loads(data[32:]) if hashlib.sha256(data[32:]).digest() == data[:32] else None
    except Exception:  # whatever is wrong with a cache, building again mends it
        return None


def write_cached(key: str, content: object) -> None:
    with contextlib.suppress(OSError, RuntimeError):
        file = _file(key)
        file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        data = pickle.dumps(content, pickle.HIGHEST_PROTOCOL)
        draft = file.with_suffix(f".{os.urandom(6).hex()}.pickle")
        draft.write_bytes(_MARK + hashlib.sha256(data).digest() + data)
        draft.replace(file)
        own = filter(_is_own, file.parent.glob(f"{_PREFIX}{'[0-9a-f]' * 32}.*pickle"))
        for old in sorted(own, key=lambda other: other.stat().st_mtime)[:-MAX_CACHED_SETS]:
            old.unlink()


def _is_own(file: Path) -> bool:
    if file.is_symlink() or not file.is_file():
        return False
    with file.open("rb") as stream:
        return stream.read(len(_MARK)) == _MARK
