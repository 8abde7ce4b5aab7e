"""Compares a saved result with a fresh one, number by number."""

import math
from collections import Counter
from dataclasses import dataclass, field
from typing import Any, NamedTuple

ROUNDING = 1e-9  # relative; platforms differ in the last figures
# Words that may be improved, and names of files, which may move.
_WORDING = {"title", "message", "symbol", "source", "sources", "source_before", "source_after", "evidence", "reason"}
_WORDING |= {"notes", "assumed", "numbers", "formula", "conditions", "unavailable", "unchecked", "error", "role"}
_WORDING |= {"note", "read_in", "printed", "file", "reading"}
_BY_NAME = {"values", "inputs", "rules", "unavailable", "assumed", "unchecked"}  # here a new key is a change
_IDENTITIES = (
    ("label",),
    ("name",),
    ("designation",),
    ("code",),
    ("quantity", "context"),
    ("rule",),
    ("from", "to"),
    ("requirement",),
)
_KINDS = {"rules": "rule", "fingerprint": "fingerprint", "warnings": "warning", "steps": "step"}


class Change(NamedTuple):
    """`saved` or `now` is None where that side lacks it."""

    kind: str  # rule, value, warning, step or fingerprint
    name: str
    saved: Any
    now: Any


@dataclass
class Differences:
    changes: list[Change] = field(default_factory=list)
    reworded: list[str] = field(default_factory=list)
    numbers: int = 0

    def compare(self, saved: Any, now: Any, path: tuple[str, ...] = (), is_wording: bool = False) -> None:
        if isinstance(saved, list) and isinstance(now, list) and not (is_wording and _texts(saved) and _texts(now)):
            before, after = _by_identity(saved), _by_identity(now)
            for key in before | after:
                self.compare(before.get(key), after.get(key), (*path, key), is_wording and key in before.keys() & after)
        elif isinstance(saved, dict) and isinstance(now, dict):
            by_name = bool(path) and path[-1] in _BY_NAME
            for key in saved | now if by_name else saved:  # a later version may add keys of its own
                is_prose = is_wording if by_name else key in _WORDING
                if key != "rule_sets":
                    self.compare(saved.get(key), now.get(key), (*path, key), is_prose)
        elif _is_number(saved) and _is_number(now):
            self.numbers += 1
            if not (abs(saved) < 1e308 and math.isclose(saved, now, rel_tol=ROUNDING, abs_tol=1e-12)):
                self._note(path, saved, now)
        elif saved != now or isinstance(saved, bool) != isinstance(now, bool):
            if is_wording and type(saved) is type(now) and _texts(saved) and _texts(now):
                self.reworded.append(_name(path))
            else:
                self._note(path, saved, now)

    def _note(self, path: tuple[str, ...], saved: Any, now: Any) -> None:
        section = path[2:] if path[0] == "results" and path[2:] else path
        kind = _KINDS.get(section[0], "value")
        self.changes.append(Change(kind, _name(path), _brief(saved), _brief(now)))


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _texts(value: Any) -> bool:
    """Whether it holds words and nothing else."""
    if isinstance(value, list | dict):
        return all(map(_texts, value.values() if isinstance(value, dict) else value))
    return isinstance(value, str)


def _by_identity(items: list[Any]) -> dict[str, Any]:
    """Items by what names them, so that one more warning does not shift all the others."""
    found: dict[str, Any] = {}
    seen: Counter[str] = Counter()
    for number, item in enumerate(items, 1):
        keys = next((keys for keys in _IDENTITIES if isinstance(item, dict) and item.keys() >= {*keys}), ())
        name = " ".join(filter(None, (str(item[key]) for key in keys))) or str(number)
        while (key := f"{name} ({seen[name] + 1})" if seen[name] else name) in found:
            seen[name] += 1
        found[key] = item
    return found


def _name(path: tuple[str, ...]) -> str:
    owner, path = (f"{path[1]}: ", path[2:]) if path[0] == "results" and path[2:] else ("", path)
    return owner + ".".join(path[1:] if path[0] in ("values", "rules", "warnings") and path[1:] else path)


def _brief(value: Any) -> Any:
    if isinstance(value, dict):
        return _brief(value.get("message", value.get("value", value.get("factor", "present"))))
    if isinstance(value, list):
        return f"{len(value)} items"
    return "too large" if _is_number(value) and not abs(value) < 1e308 else value
