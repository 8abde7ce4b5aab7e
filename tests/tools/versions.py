"""Records a digest of the numbers and logic of each built-in rule set under its version, and archives its files.

python tests/tools/versions.py            after raising a version
python tests/tools/versions.py --force    accepts new numbers under a version that was never released
"""

import argparse
import hashlib
import io
import json
import lzma
import sys
import tarfile
from pathlib import Path

import bearinglife
from bearinglife.rules.archive import INDEX, Archive, read_archive
from bearinglife.rules.finding import ARCHIVE, MANIFEST, STANDARDS, read_files

RECORD = Path(__file__).parents[1] / "rule-versions.json"


def built_in():
    return [bearinglife.load(manifest) for manifest in sorted(STANDARDS.glob(f"*/{MANIFEST}"))]


def digest(rules):
    """Of the whole set: its results change with those of its base and parts."""
    parts = [
        {name: item.digest for name, item in kind.items()} for kind in (rules.quantities, rules.tables, rules.limits)
    ]
    units = {name: unit.spellings for name, unit in rules.units.items()}
    return hashlib.sha256(json.dumps([parts, units], sort_keys=True).encode()).hexdigest()[:16]


def recorded():
    return json.loads(RECORD.read_text(encoding="utf-8")) if RECORD.exists() else {}


def changed(record, sets):
    return [
        f"The numbers of {rules.id} {rules.version}, or of what it rests on, have changed: raise its version."
        for rules in sets
        if record.get(rules.id, {}).get(rules.version) not in (None, digest(rules))
    ]


def faults(record, sets):
    return changed(record, sets) + [
        f"{rules.id} {rules.version} is not recorded: run python tests/tools/versions.py"
        for rules in sets
        if rules.version not in record.get(rules.id, {})
    ]


def with_sets(archive, sets):
    """The archive with these sets as its newest release. The files of other versions stay as they are."""
    release = {rules.id: rules.version for rules in sets}
    files = {
        f"{rules.id}@{rules.version}": {
            Path(file).name: data for file, data in read_files(Path(rules.layers[-1].path)).items()
        }
        for rules in sets
    }
    return Archive([*(other for other in archive.releases if other != release), release], archive.sets | files)


def packed(archive):
    """The same content always gives the same bytes: no time or owner is stored."""
    members = {INDEX: json.dumps(archive.releases, indent=2, sort_keys=True).encode()}
    for folder, files in sorted(archive.sets.items()):
        members |= {f"{folder}/{name}": data for name, data in files.items()}
    plain = io.BytesIO()
    with tarfile.open(fileobj=plain, mode="w", format=tarfile.USTAR_FORMAT) as tar:
        for name, data in members.items():
            member = tarfile.TarInfo(name)
            member.size = len(data)
            tar.addfile(member, io.BytesIO(data))
    return lzma.compress(plain.getvalue())


def main(arguments):
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--force", action="store_true")
    record, sets = recorded(), built_in()
    if not parser.parse_args(arguments).force and (refused := changed(record, sets)):
        print(*refused, "Nothing was recorded.", sep="\n", file=sys.stderr)
        return 1
    for rules in sets:
        record.setdefault(rules.id, {})[rules.version] = digest(rules)
    RECORD.write_text(json.dumps(record, indent=2, sort_keys=True) + "\n", encoding="utf-8")
    ARCHIVE.write_bytes(packed(with_sets(read_archive(ARCHIVE), sets)))
    read_archive.cache_clear()
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
