"""The columns of a file, and the ways in which an option may name one."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import polars as pl
from numpy.typing import NDArray

from bearinglife.errors import InputError
from bearinglife.files.tables.heading import Heading, tidy
from bearinglife.files.tables.vocabulary import Label, Vocabulary
from bearinglife.text import loose

# The columns with which `batch` opens and closes its results.
STATUS, REMARKS = "status", ("error", "warnings", "notes")
_INSPECTED_CELLS = 1000


@dataclass(eq=False)
class Header:
    position: int
    text: str
    key: str
    """Unique in the table: a repeated header is `C#2`, and a row of units joins its header as `Fr [kN]`."""
    label: Label
    unit: str = ""
    unit_from: str | None = None
    doubt: str = ""
    """Why the text cannot be taken for one quantity."""
    is_result: bool = False
    """An earlier run of `batch` wrote the column. Taken as given, it would hide any change to the inputs."""
    is_other: bool = False
    """It is headed like a quantity, but its unit or its numbers show it to be something else."""
    cells: pl.Series = field(default_factory=pl.Series)
    """Those of the first block."""

    @property
    def has_own_unit(self) -> bool:
        return self.unit_from in ("header", "units row")

    @cached_property
    def sizes(self) -> NDArray[np.float64]:
        """Those of the first rows."""
        return _sizes(self.cells.head(_INSPECTED_CELLS))

    @cached_property
    def has_nonzero(self) -> bool:
        return bool(self.sizes.any() or _sizes(self.cells).any())

    @cached_property
    def distinct_texts(self) -> list[str]:
        """Of the first rows."""
        if self.cells.dtype != pl.String:
            return []
        return [*dict.fromkeys(filter(None, map(tidy, self.cells.head(_INSPECTED_CELLS).drop_nulls())))]

    @cached_property
    def unit_in_cells(self) -> str:
        """What follows the number in the first cell that has one."""
        cells = self.cells.head(_INSPECTED_CELLS).drop_nulls() if self.cells.dtype == pl.String else ()
        found = (re.fullmatch(r"[-+−]?\d[\d.,' ]*(?:[eE][-+]?\d+)? *(.*)", cell.strip()) for cell in cells[:5])
        return next((match[1] for match in found if match), "")


def _sizes(cells: pl.Series) -> NDArray[np.float64]:
    """The magnitudes of the cells that start with a number. They are rough: any comma is a decimal mark."""
    if cells.dtype == pl.String:
        cells = cells.str.replace_all(r"\s", "").str.replace(",", ".").str.extract(r"^[-+−]?(\d*\.?\d+([eE]\S?\d+)?)")
    elif not cells.dtype.is_numeric():
        return np.empty(0)
    return cells.cast(pl.Float64, strict=False).drop_nulls().drop_nans().abs().to_numpy()


def read_headers(heading: Heading, vocabulary: Vocabulary) -> list[Header]:
    headers, seen = [], Counter[str]()
    for position, text in enumerate(heading.names):
        try:
            label, doubt = vocabulary.label(text), ""
        except InputError as error:
            label, doubt = Label(text), str(error)
        below = heading.units[position] if position < len(heading.units) else ""
        key = (f"{text} [{below}]" if below and not label.unit and text else text) or f"#{position + 1}"
        seen[key] += 1
        while seen[key] > 1:
            key = f"{key}#{seen[key]}"
            seen[key] += 1
        name = label.quantity
        if (
            name
            and below
            and label.unit
            and vocabulary.conversion(name, below) != vocabulary.conversion(name, label.unit)
        ):
            doubt = f"its header says {label.unit} and the row of units says {below}."
        unit_from = "header" if label.unit else "units row" if below else None
        headers.append(Header(position, text, key, label, label.unit or below, unit_from, doubt))
    for header in _results(headers):
        header.is_result, header.label, header.doubt = True, header.label._replace(quantity=None), ""
    return headers


def _results(headers: list[Header]) -> Iterator[Header]:
    words = [header.text.rpartition(".")[2] for header in headers]
    start = None
    for position, word in enumerate(words):
        start = position if word == STATUS else start
        if start is not None and tuple(words[start : position + 1][-len(REMARKS) :]) == REMARKS:
            yield from headers[start : position + 1]
            start = None


def find_header(headers: list[Header], text: str) -> Header | None:
    """By its text with or without its unit, in any letter case if that is enough; `C#2`; or `#3`, the third column."""
    text = tidy(text).strip("`")
    for spellings, wanted in (
        (lambda it: (it.key,), text),
        (lambda it: (it.text,), text),
        (lambda it: (it.label.stem, f"#{it.position + 1}"), text),
        (lambda it: map(loose, (it.key, it.text, it.label.stem)), loose(text)),
    ):
        if wanted and (found := [header for header in headers if wanted in spellings(header)]):
            if len({header.text for header in found}) > 1:
                keys = " or ".join(f"'{header.key}'" for header in found)
                raise InputError(f"'{text}' could be the column {keys}. Write it exactly as in the header.")
            return found[0]
    if match := re.fullmatch(r"(.+)#([1-9]\d{0,5})", text):
        repeats = [header for header in headers if match[1] in (header.text, header.label.stem)]
        return repeats[int(match[2]) - 1] if int(match[2]) <= len(repeats) else None
    return None


def listed(headers: list[Header], most: int = 40) -> str:
    keys = [header.key if len(header.key) < 60 else f"{header.key[:57]}..." for header in headers[:most]]
    return ", ".join(keys) + (f" and {len(headers) - most} more" if len(headers) > most else "")
