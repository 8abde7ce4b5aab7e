"""`verify`: recomputes a saved result, and names each value and rule that has changed."""

import json
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from bearinglife.analysis.verify.differences import Change, Differences
from bearinglife.analysis.verify.repeating import COMMANDS, repetition
from bearinglife.analysis.verify.saved import checked, find_set, named_sets, read_saved
from bearinglife.errors import InputError
from bearinglife.evaluate.result import FORMAT
from bearinglife.rules.loading import Standard, load
from bearinglife.rules.model import RuleSet
from bearinglife.text import listing


@dataclass(frozen=True)
class Verification:
    """`error` says why the calculation can no longer be made. `notes` are no reason to fail."""

    command: str
    rule_sets: tuple[RuleSet, ...]
    numbers: int
    changes: tuple[Change, ...]
    notes: tuple[str, ...]
    error: str = ""

    @property
    def passed(self) -> bool:
        return not self.changes and not self.error

    def to_dict(self) -> dict[str, Any]:
        """The outcome as schemas/verify.schema.json describes it."""
        tops = [rules.layers[-1] for rules in self.rule_sets]
        return {
            "format": FORMAT,
            "command": "verify",
            "passed": self.passed,
            "verified": self.command,
            "rule_sets": [
                {"id": top.id, "version": top.version, "origin": "built-in" if top.built_in else top.path}
                for top in tops
            ],
            "numbers": self.numbers,
            "changes": [change._asdict() for change in self.changes],
            "error": self.error,
            "notes": list(self.notes),
        }


def verify(
    saved: str | os.PathLike[str] | Mapping[str, Any],
    standard: Standard | Iterable[Standard] = None,
    *,
    table: Any = None,
    catalogue: Any = None,
) -> Verification:
    """Recomputes a result that was saved as JSON or as a sheet, or one that `to_dict()` gave.

    `standard` says where the user's own rule sets are now. A result that was made from a `table` of loads or from a
    `catalogue` needs that file again.
    """
    if not isinstance(saved, str | os.PathLike | Mapping):
        raise InputError(f"verify takes a path, or what a result's to_dict() gave, not {type(saved).__name__}.")
    content, is_sheet = (checked(saved), False) if isinstance(saved, Mapping) else read_saved(saved)
    folders = [Path()] if isinstance(saved, Mapping) else [Path(saved).parent, Path()]
    command = content.get("command", "calc")
    if command not in COMMANDS:
        raise InputError(f"verify takes the results of {listing(COMMANDS)}, not of {str(command)[:60]}.")
    chains = named_sets(content)
    sets = _rule_sets([chain[0] for chain in chains], standard, folders)
    notes = list(dict.fromkeys(note for pair in zip(chains, sets, strict=True) for note in _version_notes(*pair)))
    repeat = repetition(content, sets, table, catalogue)
    try:
        fresh = json.loads(json.dumps(repeat()))
    except InputError as error:
        return Verification(command, tuple(sets), 0, (), tuple(notes), str(error))
    found = Differences()
    found.compare({key: value for key, value in content.items() if key != "command"}, fresh)
    if not found.numbers and not found.changes:
        raise InputError("the result holds no number to verify.")
    changes = [change for change in found.changes if change.kind not in ("step", "fingerprint")] or found.changes
    if found.reworded and not changes:
        shown = ", ".join([*found.reworded[:5], *["…"] * (len(found.reworded) > 5)])
        notes.append(f"The wording differs from today's in: {shown}. Wording is not verified.")
    if is_sheet:
        notes.append("What was verified is the result embedded in the sheet, not the text on its pages.")
    return Verification(command, tuple(sets), found.numbers, tuple(changes), tuple(notes))


def _rule_sets(
    entries: Sequence[Mapping[str, str]], standard: Standard | Iterable[Standard], folders: Sequence[Path]
) -> list[RuleSet]:
    named = [standard] if isinstance(standard, str | os.PathLike | RuleSet) else standard or ()
    offered = [load(each) for each in named]
    if len(offered) == len(entries) == 1:
        return offered
    if strays := [rules.id for rules in offered if all(rules.id != entry["id"] for entry in entries)]:
        raise InputError(f"the result used {listing(entry['id'] for entry in entries)}, not {strays[0]}.")
    return [find_set(entry, offered, folders) for entry in entries]


def _version_notes(chain: Iterable[Mapping[str, str]], rules: RuleSet) -> Iterator[str]:
    for entry in chain:
        versions = [layer.version for layer in rules.layers if layer.id == entry["id"]]
        if entry["version"] not in versions:
            now = f"is now at {versions[-1]}" if versions else "is no longer used"
            yield f"{entry['id']} was at version {entry['version']} and {now}."
