"""The releases of the built-in rule sets.

A release gives the version of every built-in set. A chain takes all its built-in sets from one release, so no set ever
rests on a version of its base or parts that it was not released with.
"""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from bearinglife.rules import finding
from bearinglife.rules.archive import read_archive
from bearinglife.rules.located import Map, read_yaml

Release = Mapping[str, str]
# These keys steer warnings and the reading of tables, and no number, so older versions take today's.
_DESCRIPTIVE_KEYS = ("describes", "neutral")


def _read(file: Path) -> Any:
    return read_yaml(file.read_text(encoding="utf-8"), str(file))


@cache
def current() -> Release:
    manifests = sorted(finding.STANDARDS.glob(f"*/{finding.MANIFEST}"))
    return {manifest.parent.name: str(_read(manifest)["version"]) for manifest in manifests}


def newest_first() -> Iterator[Release]:
    yield current()
    yield from (release for release in reversed(read_archive(finding.ARCHIVE).releases) if release != current())


def versions_of(name: str) -> list[str]:
    """Of a built-in set, the newest first."""
    return list(dict.fromkeys(release[name] for release in newest_first() if name in release))


def matches(version: str, pin: str) -> bool:
    """The pin 1 takes any 1.x, 1.0 any 1.0.x, and an empty one any version."""
    return not pin or f"{version}.".startswith(f"{pin}.")


def holding(pins: Iterable[tuple[str, str]]) -> list[Release]:
    """The releases that have each of these sets at its pin, the newest first."""
    pins = list(pins)
    return [
        release
        for release in newest_first()
        if all(name in release and matches(release[name], pin) for name, pin in pins)
    ]


def path_in(release: Release, path: Path) -> Path:
    """Where the release's version of a built-in set is. Any other set stays where it is."""
    if path.parent == finding.STANDARDS and path.name in release and release[path.name] != current()[path.name]:
        return path.with_name(f"{path.name}@{release[path.name]}")
    return path


def add_current_descriptions(name: str, files: Iterable[Map]) -> None:
    """Tells the quantities of an archived set whether they describe the bearing or its service, as today's do."""
    described: dict[str, Any] = {}
    for other in current():  # a quantity may have moved to another set
        described |= _descriptions(other, with_replaced=False)
    described |= _descriptions(name, with_replaced=True)
    for quantity, content in _quantities(files, with_replaced=True):
        content.update(described.get(quantity, {}) | content)


@cache
def _descriptions(name: str, with_replaced: bool) -> dict[str, Any]:
    files = (_read(Path(file)) for file in finding.read_files(finding.STANDARDS / name))
    found = {
        quantity: {key: content[key] for key in _DESCRIPTIVE_KEYS if key in content}
        for quantity, content in _quantities(files, with_replaced)
    }
    return {quantity: keys for quantity, keys in found.items() if keys}


def _quantities(files: Iterable[Map], with_replaced: bool) -> Iterator[tuple[str, Map]]:
    for file in files:
        for holder in (file, file.get("replace", {})) if with_replaced else (file,):
            yield from (*holder.get("inputs", {}).items(), *holder.get("rules", {}).items())
