"""Puts events into words."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from bearinglife.evaluate.values import INAPPLICABLE, MISSING, Event
from bearinglife.rules.model import RuleSet
from bearinglife.text import figures, listing

_SEVERITIES = ("error", "warning", "note")
_MOST_NAMED = 6


@dataclass(frozen=True)
class Notice:
    """A note, warning or error of a result. For arrays, `rows` marks the rows that it concerns."""

    code: str
    message: str
    source: str = ""
    severity: str = "warning"
    rows: Any = field(default=None, compare=False, repr=False)

    def to_dict(self) -> dict[str, str]:
        return {"code": self.code, "message": self.message, "source": self.source, "severity": self.severity}

    def __getitem__(self, key: str) -> str:
        return self.to_dict()[key]


def in_order(notices: Iterable[Notice]) -> list[Notice]:
    return sorted(dict.fromkeys(notices), key=lambda notice: _SEVERITIES.index(notice.severity))


def text_of(rules: RuleSet, event: Event, with_values: bool = True) -> str:
    def shown(match: re.Match[str]) -> str:
        name, data = match[1], None
        if with_values and name in event.numbers:
            data = event.numbers[name]
        elif with_values and event.scope and name in rules.quantities:
            data = event.scope.get(name).data
        if not isinstance(data, float | str | bool):
            return name
        unit = rules.quantities[name].unit if name in rules.quantities else ""
        return f"{name} = {figures(data, 5 if name in event.numbers else 4)} {unit}".strip()

    text = re.sub(r"\{(\w+)\}", shown, event.message.text)
    return f"{text} ({event.scope.context})" if event.scope and event.scope.context else text


def notice_of(rules: RuleSet, event: Event, with_values: bool = True) -> Notice:
    code, severity, _, sources = event.message
    return Notice(code, text_of(rules, event, with_values), str(sources[0]) if sources else "", severity)


def reason(rules: RuleSet, events: Sequence[Event], with_values: bool = True) -> str:
    """Why a value is unavailable: its first error, or else all that it lacks."""
    first = min(events, key=lambda event: ("error", INAPPLICABLE, MISSING).index(event.message.severity))
    if first.message.severity != MISSING:
        return text_of(rules, first, with_values)
    needs = list(dict.fromkeys(event.options for event in events))
    certain = {name for options in needs if len(options) == 1 for name in options[0]}
    # "C, or type" says nothing once type is needed anyway.
    needs = [options for options in needs if len(options) == 1 or not any(certain >= set(way) for way in options)]
    alone = dict.fromkeys(name for options in needs if len(options) == 1 for name in options[0])
    phrases = [", or ".join(map(listing, options)) for options in needs if len(options) > 1]
    plain, worded = ([name for name in alone if name.isidentifier() is wanted] for wanted in (True, False))
    return "needs " + "; ".join([*([listing(plain)] if plain else []), *worded, *phrases])


def closing_notes(rules: RuleSet, given: Mapping[str, Any], used: set[str], inferred: Iterable[str]) -> list[Notice]:
    """The notes on a result as a whole."""
    declared = {**rules.removed, **rules.quantities}
    unused = [name for name in given if name not in used and declared[name].kind != "text"]
    notes = []
    if unused:
        notes.append(
            Notice("unused_input", f"Given, but not used by {rules.id} here: {', '.join(unused)}.", "", "note")
        )
    if names := sorted(inferred, key=lambda name: not (name in declared and declared[name].output)):
        names[_MOST_NAMED:] = [f"{len(names) - _MOST_NAMED} more"] if names[_MOST_NAMED + 1 :] else names[_MOST_NAMED:]
        text = f"The rules for {listing(names)} are inferred from a related document, not read in this one."
        notes.append(Notice("inferred_rule", text, "", "note"))
    return notes
