"""What `diff` finds within one rule, table or limit."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from bearinglife.text import figures


class Change(NamedTuple):
    """One part that is not written alike in the two sets."""

    part: str  # such as `case fast`, `default` or a cell's place
    verdict: str  # added, removed, equal, changed, or unproven: neither an equality nor a difference was shown
    before: Any = None
    after: Any = None
    statement: str = ""

    def to_dict(self) -> dict[str, Any]:
        return self._asdict()


def changed_properties(old: Mapping[str, Any], new: Mapping[str, Any]) -> Iterator[Change]:
    """Words and names in no particular order are given as sets."""
    for part in {**old, **new}:
        before, after = old.get(part), new.get(part)
        if isinstance(before, set) and isinstance(after, set):
            if after - before:
                yield Change(part, "added", None, _text(after - before))
            if before - after:
                yield Change(part, "removed", _text(before - after))
        elif before != after:
            verdict = "added" if before is None else "removed" if after is None else "changed"
            yield Change(part, verdict, _text(before), _text(after))


def _text(value: Any) -> str | None:
    return None if value is None else ", ".join(sorted(value)) if isinstance(value, set) else figures(value, 15)
