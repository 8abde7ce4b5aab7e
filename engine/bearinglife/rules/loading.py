"""Loads a rule set, from the cache where its files and this program are unchanged.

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
from typing import NamedTuple

from bearinglife.errors import RuleError
from bearinglife.rules import finding
from bearinglife.rules.model import RuleSet

Standard = str | os.PathLike[str] | RuleSet | None
MAX_CACHED_SETS = 200


class _Built(NamedTuple):
    rules: RuleSet
    lookups: list[tuple[str, Path, Path]]
    digests: dict[Path, bytes]

    def is_current(self) -> bool:
        try:
            return all(finding.find(name, named_by) == found for name, named_by, found in self.lookups) and all(
                _digest(finding.read_files(path)) == digest for path, digest in self.digests.items()
            )
        except RuleError:
            return False


_in_memory: dict[Path, _Built] = {}
_built_in: dict[tuple[str | None, str | None], RuleSet] = {}


def load(standard: Standard = None) -> RuleSet:
    """The rule set with this id or at this path; the default set if none is named."""
    if isinstance(standard, RuleSet):
        return standard
    if standard is None or isinstance(standard, str):  # tested first, since this is on the path of every single case
        reference = standard
    elif isinstance(standard, os.PathLike):
        reference = os.fspath(standard)
    else:
        raise RuleError(f"a rule set is named by its id or path, not by {type(standard).__name__}.")
    key = (reference, os.environ.get("BEARINGLIFE_PATH"))
    if key in _built_in:
        return _built_in[key]
    path = finding.find(finding.default_id() if reference is None else reference)
    built = _in_memory.get(path) or _read_cache(path)
    if built is None or not built.is_current():
        built = _build(path)
        _write_cache(path, built)
    if len(_in_memory) >= MAX_CACHED_SETS:
        _in_memory.clear()
    _in_memory[path] = built
    if path.parent == finding.STANDARDS and reference in (None, path.name):
        _built_in[key] = built.rules
    return built.rules


def _build(path: Path) -> _Built:
    from bearinglife.rules.building import build
    from bearinglife.rules.layers import read_chain

    chain = read_chain(path)
    return _Built(build(chain), chain.lookups, {folder: _digest(files) for folder, files in chain.contents.items()})


def _digest(files: dict[str, bytes]) -> bytes:
    return hashlib.sha256(
        b"".join(hashlib.sha256(data).digest() + os.fsencode(name) for name, data in files.items())
    ).digest()


@cache
def _program_digest() -> bytes:
    files = sorted([*Path(__file__).parent.glob("*.py"), *finding.SCHEMAS.glob("*.json")])
    return _digest({sys.version: b"", **{str(file): file.read_bytes() for file in files}})


def _cache_file(path: Path) -> Path:
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    folder = os.environ.get("BEARINGLIFE_CACHE") or Path(home or Path.home() / ".cache") / "bearinglife"
    return Path(folder) / f"{hashlib.sha256(_program_digest() + os.fsencode(path)).hexdigest()[:32]}.pickle"


def _read_cache(path: Path) -> _Built | None:
    try:
        file = _cache_file(path)
        if hasattr(os, "getuid") and file.stat().st_uid != os.getuid():
            return None  # unpickling trusts whoever wrote the file
        data = file.read_bytes()
        if hashlib.sha256(data[32:]).digest() != data[:32]:
            return None
        built = pickle.loads(data[32:])
    except Exception:  # whatever is wrong with a cache, building again mends it
        return None
    return built if isinstance(built, _Built) else None


def _write_cache(path: Path, built: _Built) -> None:
    with contextlib.suppress(OSError, RuntimeError):
        file = _cache_file(path)
        file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        data = pickle.dumps(built, pickle.HIGHEST_PROTOCOL)
        draft = file.with_suffix(f".{os.urandom(6).hex()}.pickle")
        draft.write_bytes(hashlib.sha256(data).digest() + data)
        draft.replace(file)
        by_age = sorted(file.parent.glob("?" * 32 + "*.pickle"), key=lambda other: other.stat().st_mtime)
        for old in by_age[:-MAX_CACHED_SETS]:
            old.unlink()
