"""Where rule sets are, and which files belong to one."""

import os
import re
from functools import cache
from pathlib import Path

from bearinglife.errors import RuleError
from bearinglife.rules.archive import read_archive
from bearinglife.text import suggestion

MANIFEST = "manifest.yaml"
MAX_FILE_BYTES = 1_000_000
MAX_FILES = 100
VERSION = r"[0-9]+(?:\.[0-9]+)*"
_SUFFIXES = (".yaml", ".yml")
_PACKAGE = Path(__file__).resolve().parents[1]
# The wheel holds these folders inside the package; a checkout, at its root.
_DATA = _PACKAGE if (_PACKAGE / "standards").is_dir() else _PACKAGE.parents[1]
STANDARDS = _DATA / "standards"
SCHEMAS = _DATA / "schemas"
UNITS = STANDARDS / "units"
ARCHIVE = STANDARDS / "released.tar.xz"


@cache
def default_id() -> str:
    return (STANDARDS / "default.txt").read_text(encoding="utf-8").strip()


def search_path() -> list[Path]:
    folders = os.environ.get("BEARINGLIFE_PATH", "").split(os.pathsep)
    return [*(Path(folder).expanduser() for folder in folders if folder), STANDARDS]


def is_rule_set(path: Path) -> bool:
    try:
        return (path / MANIFEST).is_file() or (path.suffix.lower() in _SUFFIXES and path.is_file())
    except OSError:
        return False


def available() -> dict[str, Path]:
    """What an id may name, found without reading any file. An earlier folder of the search path wins."""
    found: dict[str, Path] = {}
    for folder in search_path():
        for path in sorted(folder.glob("*")):
            if is_rule_set(path):
                found.setdefault(path.name if path.is_dir() else path.stem, path)
    return found


def find(reference: str, named_by: Path | None = None) -> Path:
    """The file or folder of a rule set, from its id or path and the set that names it."""
    home = Path() if named_by is None else named_by if named_by.is_dir() else named_by.parent
    is_path = Path(reference).name != reference or reference in ("..", "") or reference.lower().endswith(_SUFFIXES)
    if is_path:
        candidates = [home / reference]
    else:
        folders = [*search_path(), home] if named_by is None else [named_by.parent, *search_path()]
        candidates = [folder / (reference + suffix) for folder in folders for suffix in ("", *_SUFFIXES)]
    for candidate in filter(is_rule_set, candidates):
        path = candidate.resolve()
        path = path.parent if path.name == MANIFEST else path
        if is_path or path != named_by:  # a set may share its id with the one that it extends
            return path
    if is_path:
        raise RuleError(f"there is no rule set at {reference}: expected a .yaml file, or a folder with {MANIFEST}.")
    if "@" in reference:
        raise RuleError(f"there is no rule set {reference}. A version is numbers joined by dots, as in ID@1.0.0.")
    hint = suggestion(reference, available()) or " `bearinglife list` shows the available ones."
    raise RuleError(f"there is no rule set {reference}.{hint}")


def find_pinned(reference: str, named_by: Path | None = None) -> tuple[Path, str]:
    """As `find`, with the version that follows an @, if any. A file or folder of that very name wins."""
    try:
        return find(reference, named_by), ""
    except RuleError:
        if not (pinned := re.fullmatch(rf"(.+)@({VERSION})", reference)):
            raise
    return find(pinned[1], named_by), pinned[2]


def is_archived(path: Path) -> bool:
    """An older version of a built-in set goes by the path standards/ID@VERSION, though only the archive holds it."""
    return path.parent == STANDARDS and "@" in path.name


def read_files(path: Path) -> dict[str, bytes]:
    """The content of each file of a set, the manifest first."""
    if is_archived(path):
        return {str(path / name): data for name, data in read_archive(ARCHIVE).sets[path.name].items()}
    try:
        files = [path]
        if path.is_dir():
            others = [file for file in path.iterdir() if file.suffix.lower() in _SUFFIXES and file.name[0] != "."]
            files = sorted(others, key=lambda file: (file.name != MANIFEST, file.name))
        if len(files) > MAX_FILES:
            raise RuleError(f"{path}: a rule set may have {MAX_FILES} files at most.")
        for file in files:
            if not file.is_file() or (file.is_symlink() and file.resolve().parent != path):
                raise RuleError(f"{file}: a rule file must be a plain file inside its folder.")
            if file.stat().st_size > MAX_FILE_BYTES:
                raise RuleError(f"{file}: a rule file may have {MAX_FILE_BYTES:,} bytes at most.")
        return {str(file): file.read_bytes() for file in files}
    except OSError as error:
        raise RuleError(f"{error.filename}: cannot be read: {error.strerror}.") from None
