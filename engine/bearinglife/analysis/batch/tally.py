"""The notices on rows: as a column of text, and counted over the whole table."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from bearinglife.evaluate.wording import Notice, in_order

LISTED_LINES = 10
_MOST_MESSAGES = 200  # a message may quote its cell, so there can be as many as there are rows
_OTHERS = Notice("bad_rows", "Other faults; see the column `error`.", "", "error")


@dataclass
class Count:
    rows: int = 0
    lines: list[int] = field(default_factory=list)


class Tally:
    """For each notice, how many rows it concerns and where the first of them stand in the file."""

    def __init__(self) -> None:
        self._counts: dict[Notice, Count] = {}

    def add(self, notice: Notice, lines: NDArray[np.int64]) -> None:
        if not len(lines):
            return
        if notice.severity == "error" and notice not in self._counts and len(self._counts) >= _MOST_MESSAGES:
            notice = _OTHERS
        # Without its mask of rows, which would keep a chunk's memory.
        count = self._counts.setdefault(replace(notice, rows=None), Count())
        count.rows += len(lines)
        count.lines += lines[: LISTED_LINES - len(count.lines)].tolist()

    def entries(self) -> list[dict[str, Any]]:
        by_line = sorted(self._counts, key=lambda notice: self._counts[notice].lines[0])
        return [notice.to_dict() | vars(self._counts[notice]) for notice in in_order(by_line)]


def joined(remarks: Iterable[tuple[str, NDArray[np.bool_]]], rows: int) -> pl.Series:
    """For each row, the texts whose masks include it. Each combination is built once, however many rows share it."""
    texts: list[str | None] = [None]
    codes = np.zeros(rows, dtype=np.uint32)
    for text, mask in remarks:
        before = codes[mask]
        present = np.bincount(before, minlength=len(texts)) > 0
        codes[mask] = (len(texts) - 1 + np.cumsum(present))[before]
        texts += [f"{texts[code]} | {text}" if code else text for code in np.flatnonzero(present)]
    return pl.Series(texts, dtype=pl.String).gather(codes)
