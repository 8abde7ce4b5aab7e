"""Words what a tally has met, with the rows that each thing concerns."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from bearinglife.analysis.duty.sums import step_rules, summands_of
from bearinglife.analysis.duty.tally import Failure, Origin, Row, Tally, Touch
from bearinglife.evaluate.result import Result
from bearinglife.evaluate.wording import Ignored, Notice, closing_notes, ignored_notices
from bearinglife.rules.model import Message, RuleSet
from bearinglife.text import figures

_INFERRED = "inferred_rule"


@dataclass(frozen=True)
class DutyNotice(Notice):
    """A notice that concerns some of the rows. Its message is worded for the first of them, and says how many."""

    row_count: int = 0
    first_line: int = 0
    damage_share: float | None = None

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | {"rows": self.row_count, "line": self.first_line, "damage_share": self.damage_share}


def failure_message(origin: Origin, tally: Tally, failure: Failure) -> Message:
    """It names the rows, unless all fail or the case is what lacks an input."""
    is_of_rows = failure.code or origin.varying & {*_words(failure.reason)}
    where = f" ({_extent(failure.touch)})" if is_of_rows and failure.touch.rows < tally.rows else ""
    # Braces in a user's text must not be taken for a placeholder.
    return Message(failure.code, "error", failure.reason.removeprefix("needs ").replace("{", "(") + where)


def row_notices(
    origin: Origin, tally: Tally, said: Collection[str], damage_share: Callable[[Touch], float | None]
) -> Iterator[Notice]:
    """`said` are the messages of the cycle as a whole, which need no repeating."""
    for notice, touch in sorted(tally.notices.items(), key=lambda pair: (pair[0].code, pair[0].message)):
        if notice.code == _INFERRED:
            yield notice
        elif (text := _worded(origin, tally, notice, touch.first)) not in said:
            share = damage_share(touch)
            if touch.rows < tally.rows:
                extent = _extent(touch) + ("" if share is None else f"; {figures(share, 3)} % of the damage")
            elif text == notice.message:
                extent = "every row"
            else:
                extent = f"line {touch.first.line}" + ", and all other rows" * (touch.rows > 1)
            text = f"{text} ({extent.capitalize()}.)"
            yield DutyNotice(
                notice.code,
                text,
                notice.source,
                notice.severity,
                None,
                touch.rows,
                touch.first.line,
                share,
                names=notice.names,
            )
    if tally.skipped:
        touch, reason = tally.skipped.touch, tally.skipped.reason.rstrip(".")
        text = f"Left out ({_extent(touch)}): {reason}. The results are those of the other rows."
        yield DutyNotice("skipped_rows", text, row_count=touch.rows, first_line=touch.first.line)
    filled = {word for notice in tally.notices if notice.code == "empty_cells" for word in _words(notice.message)}
    if replaced := sorted((origin.varying & origin.case.keys()) - filled - {"title"}):
        yield Notice("replaced_input", f"The table takes the place of the case for {', '.join(replaced)}.", "", "note")


def unused_notices(
    rules: RuleSet, given: Iterable[str], used: set[str], in_life: Collection[str], ignored: Mapping[Ignored, int]
) -> list[Notice]:
    """A condition of service is ignored by a cycle only if no step takes it in. The commonest cause is named."""
    displaced = {it.name for it in ignored if it.displaced_by}
    by_rows = sorted(ignored, key=lambda it: (bool(it.needs), ignored[it], it))
    unused = {it.name: it for it in by_rows if it.name not in in_life and it.name not in displaced}
    return [*ignored_notices(rules, unused.values()), *closing_notes(rules, given, {*used, *displaced, *unused}, ())]


def without_repeats(notices: list[Notice]) -> list[Notice]:
    """Of the notes that list inferred rules, drops each that another covers."""
    lists = {notice: {*_words(notice.message), "and"} for notice in notices if notice.code == _INFERRED}
    return [it for it in notices if it not in lists or not any(lists[it] < other for other in lists.values())]


def _extent(touch: Touch) -> str:
    line = f"line {touch.first.line}"
    return line if touch.rows == 1 else f"{line}, the first of {touch.rows:,} rows"


def _words(text: str) -> list[str]:
    return re.findall(r"\w+", text)


def _worded(origin: Origin, tally: Tally, notice: Notice, row: Row) -> str:
    """The message with the numbers of one row."""
    result = Result(step_rules(origin.rules), row.inputs, summands_of(tally.sums))
    if notice.code == "empty_cells":
        taken = {name: figures(entry["value"]) for name, entry in result.assumed.items()}
        return re.sub(r"\{(\w+)\}", lambda name: taken.get(name[1], "the default"), notice.message)
    for single in result.warnings:
        words = iter(_words(single.message))
        if single.code == notice.code and all(word in words for word in _words(notice.message)):
            return single.message
    return notice.message
