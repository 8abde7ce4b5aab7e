"""The rows of a batch, and their notices, as lines of text."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import polars as pl

from bearinglife.analysis.batch.rating import Rating
from bearinglife.analysis.batch.run import Batch
from bearinglife.evaluate.wording import Notice
from bearinglife.files.tables import Chunk
from bearinglife.files.tables.headers import STATUS
from bearinglife.present.terminal.result import aligned, amount_text, notice_lines, section
from bearinglife.text import figures

SHOWN_ROWS = 50
_SHOWN_MESSAGES = 12  # of each severity
_LONGEST_LABEL = 24


def row_lines(run: Batch, rated: Iterable[tuple[Chunk, list[pl.Series]]]) -> list[str]:
    """The main results of the first rows: a line for each row and rule set. It takes all rows, for their counts."""
    chunks = iter(rated)
    chunk, columns = next(chunks)
    results = pl.DataFrame(columns).head(SHOWN_ROWS)
    for _ in chunks:
        pass
    names = _shown_names(run.ratings, results)
    units = {name: unit for rating in run.ratings for name, unit in rating.units.items()}
    labels = _labels(run, chunk)
    set_header = ["rule set"] if len(run.ratings) > 1 else []
    left = len(labels) + len(set_header)
    rows = [["line", *labels, *set_header, *names, ""], ["", *[""] * left, *(units[name] for name in names), ""]]
    for row, cells in enumerate(results.iter_rows(named=True)):
        start = [str(chunk.lines[row]), *(_label(texts[row]) for texts in labels.values())]
        for rating in run.ratings:
            values = [cells.get(rating.headers.get(name, "")) for name in names]
            status = cells[rating.headers[STATUS]]
            shown = ["-" if value is None else figures(value) for value in values]
            rows.append([*start, *[rating.rules.id for _ in set_header], *shown, "" if status == "ok" else status])
            start = [""] * len(start)
    lines = aligned(rows, right=[0, *range(left + 1, left + 1 + len(names))], indent="")
    if run.row_count > len(results):
        lines.append(f"... and {run.row_count - len(results):,} more; -o FILE writes every row.")
    return lines


def summary_lines(run: Batch, system: str) -> list[str]:
    lines = []
    for rating in run.ratings:
        rules, entries = rating.rules, rating.tally.entries()
        lines += ["", f"{rules.title} ({rules.id} {rules.version}): {_rows(run.row_count)}, {rating.bad_rows:,} bad"]
        lines += _assumption_lines(rating, run.row_count, system)
        lines += notice_lines(
            notice
            for severity in ("error", "warning", "note")
            for notice in _placed([entry for entry in entries if entry["severity"] == severity], run.row_count)
        )
    return lines


def _shown_names(ratings: Sequence[Rating], results: pl.DataFrame) -> list[str]:
    """What is wanted; or else the main results that some row has, without those that repeat another of their group."""
    names = []
    for rating in ratings:
        seen = set()
        for name in rating.names:
            quantity, column = rating.rules.quantities[name], results[rating.headers[name]]
            if rating.want:
                names.append(name)
            elif quantity.is_primary and column.count() and (quantity.group, *column) not in seen:
                names.append(name)
                seen.add((quantity.group, *column))
    return list(dict.fromkeys(names))


def _labels(run: Batch, chunk: Chunk) -> dict[str, Any]:
    """What tells rows apart: the first column if it is only carried along, and the free texts."""
    assert chunk.original is not None
    first = chunk.original.to_series()
    quantities = run.ratings[0].rules.quantities
    texts = {name: it for name, it in chunk.values.items() if name in quantities and quantities[name].kind == "text"}
    return texts if first.name in run.read_headers else {_label(first.name): first} | texts


def _label(cell: object) -> str:
    text = "" if cell is None else " ".join(str(cell).split())
    return text if len(text) <= _LONGEST_LABEL else f"{text[: _LONGEST_LABEL - 3]}..."


def _assumption_lines(rating: Rating, row_count: int, system: str) -> list[str]:
    alike: dict[tuple[str, str], list[str]] = {}
    for entry in rating.assumed():
        name, value = entry["quantity"], entry["value"]
        shown = name if value is None else f"{name} = {amount_text(rating.rules, name, value, system)}"
        alike.setdefault((_place(entry, row_count), entry["reason"]), []).append(shown)
    return section("Assumed", (f"{place}: {', '.join(shown)} ({reason})" for (place, reason), shown in alike.items()))


def _place(entry: Mapping[str, Any], row_count: int) -> str:
    count, lines = entry["rows"], ", ".join(map(str, entry["lines"][:5]))
    if count == 1:
        return f"Line {lines}"
    return "All rows" if count == row_count else f"Lines {lines}" + (f" and {count - 5:,} more" if count > 5 else "")


def _placed(entries: Sequence[Mapping[str, Any]], row_count: int) -> Iterator[Notice]:
    """Each message, after the lines of the file that it concerns."""
    for entry in entries[:_SHOWN_MESSAGES]:
        message = f"{_place(entry, row_count)}: {entry['message']}"
        yield Notice(entry["code"], message, entry["source"], entry["severity"])
    if rest := entries[_SHOWN_MESSAGES:]:
        yield Notice("", "The output's columns hold further messages.", "", rest[0]["severity"])


def _rows(count: int) -> str:
    return f"{count:,} row{'s' * (count != 1)}"
