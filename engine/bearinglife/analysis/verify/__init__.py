"""`verify`: recomputes a saved result, and names each value and rule that has changed."""

import inspect
import json
import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

import bearinglife
from bearinglife.analysis.requirements import check_requirements, read_requirements
from bearinglife.analysis.verify.differences import Change, Differences
from bearinglife.analysis.verify.saved import checked, find_set, named_sets, read_saved
from bearinglife.errors import InputError
from bearinglife.evaluate.result import FORMAT, Result
from bearinglife.files.case import read_case, result_names
from bearinglife.rules.loading import Standard, load
from bearinglife.rules.model import RuleSet
from bearinglife.text import listing

_Repeat = Callable[[], dict[str, Any]]
_SINGLE = ("calc", "explain")
_REPEATABLE = ("compare", "duty", "shaft", "system", "solve", "sweep", "sensitivity", "select")
_FILES = ("table", "duty", "catalogue")  # the parameters that name a file: never taken from a saved result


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
    content, is_sheet = (checked(saved), False) if isinstance(saved, Mapping) else read_saved(saved)
    folders = [Path()] if isinstance(saved, Mapping) else [Path(saved).parent, Path()]
    command = content.get("command", _SINGLE[0])
    if command not in _SINGLE + _REPEATABLE:
        raise InputError(f"verify takes the results of {listing(_SINGLE + _REPEATABLE)}, not of {str(command)[:60]}.")
    chains = named_sets(content)
    sets = _rule_sets([chain[0] for chain in chains], standard, folders)
    notes = list(dict.fromkeys(note for pair in zip(chains, sets, strict=True) for note in _version_notes(*pair)))
    repeat = _single(content, sets[0]) if command in _SINGLE else _repeated(content, sets, table, catalogue)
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


def _part(content: Mapping[str, Any], key: str, kind: type, default: Any = None) -> Any:
    if not isinstance(value := content.get(key, default), kind):
        raise InputError(f"the result has no usable `{key}`, so it cannot be recomputed.")
    return value


def _single(content: Mapping[str, Any], rules: RuleSet) -> _Repeat:
    inputs, want = _part(content, "inputs", dict), _part(content, "want", list, [])
    _part(content, "values", dict)
    verdicts = [one for one in _part(content, "requirements", list, []) if isinstance(one, dict)]
    asked = [f"{one.get('quantity')}{one.get('sign')}{one.get('bound')}" for one in verdicts]

    def repeat() -> dict[str, Any]:
        result = Result(rules, read_case(rules, inputs), result_names(rules, want) or None)
        return result.to_dict() | {"requirements": check_requirements(read_requirements(rules, asked), result)}

    return repeat


def _repeated(content: Mapping[str, Any], sets: Sequence[RuleSet], table: Any, catalogue: Any) -> _Repeat:
    from bearinglife.files.tables.model import TableOptions

    command, request = content["command"], _part(content, "request", dict)
    function = getattr(bearinglife, command)
    parameters = inspect.signature(function).parameters
    allowed = {*parameters, *(option.name for option in fields(TableOptions))} - {"standard", *_FILES}
    if strays := [key for key in request if key not in allowed]:
        raise InputError(f"the result asks for `{strays[0][:60]}`, which verify does not take from a file.")
    _part(request, "case", dict, {})
    files = {}
    for option, file, names, is_needed in (
        ("--table", table, _FILES[:2], bool(content.get("table_used"))),
        ("--catalogue", catalogue, _FILES[2:], "catalogue" in parameters),
    ):
        name = next((name for name in names if name in parameters), None)
        if (is_needed and name is not None) != (file is not None):
            lacking = f"the result was made from a file, which it does not hold; name that with {option} FILE."
            raise InputError(lacking if file is None else f"the result was made from no such file; leave out {option}.")
        files |= {name: file} if name and file is not None else {}

    def repeat() -> Any:
        try:
            return function(**request, **files, standard=sets if len(sets) > 1 else sets[0]).to_dict()
        except (TypeError, AttributeError, ValueError, KeyError) as error:
            raise InputError(f"the saved request is not one that {command} makes ({error}).") from None

    return repeat
