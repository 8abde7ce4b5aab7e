"""Reads the archive of released rule sets, which tests/tools/versions.py writes."""

import json
from functools import cache
from pathlib import Path
from typing import NamedTuple

INDEX = "releases.json"


class Archive(NamedTuple):
    releases: list[dict[str, str]]  # oldest first; each gives the version of every set
    sets: dict[str, dict[str, bytes]]  # by ID@VERSION, then by the name of the file


@cache
def read_archive(path: Path) -> Archive:
    import tarfile

    archive = Archive([], {})
    with tarfile.open(path) as packed:
        for member in packed:
            stream = packed.extractfile(member)
            assert stream is not None
            if member.name == INDEX:
                archive.releases.extend(json.load(stream))
            else:
                folder, name = member.name.split("/")
                archive.sets.setdefault(folder, {})[name] = stream.read()
    return archive
