"""Habits of catalogues that their rows show: 0 for unknown, a value printed once, the ratings of a matched set."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bearinglife.evaluate.wording import Notice
from bearinglife.files.columns import read_columns
from bearinglife.files.tables import Chunk
from bearinglife.files.tables.model import is_empty
from bearinglife.files.tables.terms import terms
from bearinglife.rules.model import RuleSet


def empty_zeros(rows: Chunk, rules: RuleSet) -> list[Notice]:
    """Empties the cells that hold 0 for a quantity that cannot be 0."""
    notices = []
    for name, cells in rows.values.items():
        if rules.quantities[name].range.get("above") == 0 and (zeros := np.ma.filled(cells == 0, False)).any():
            rows.values[name] = np.ma.masked_where(zeros, cells)
            text = f"{name} cannot be 0, so the catalogue's 0 is taken for an empty cell."
            notices.append(Notice("zero_as_empty", text, "", "note", zeros))
    return notices


def fill_down_notices(rows: Chunk, case: Mapping[str, Any]) -> Iterator[Notice]:
    """A column that starts with a value, has gaps and never repeats itself is printed once for each group."""
    for name in terms().catalogue["printed_once"]:
        if name not in rows.values or name in case:
            continue
        empty = is_empty(rows.values[name])
        printed = np.asarray(rows.values[name])[~empty]
        if empty.any() and not empty[0] and (printed[1:] != printed[:-1]).all():
            text = f"{name} is empty in some rows. If it is printed once for each group, add --fill-down {name}"
            has_words = printed.dtype != object and np.isnan(printed).any()
            text += f", and --empty {name}=WORD for a word that stands for the value above." if has_words else "."
            yield Notice("printed_once", text, "", "note")


def matched_set_notices(
    rows: Chunk, rules: RuleSet, case: Mapping[str, Any], designations: Sequence[str]
) -> Iterator[Notice]:
    signs, inputs = terms().catalogue["matched_set"], rows.filled(case)

    def is_among(name: str, choices: Sequence[str | None]) -> NDArray[np.bool_]:
        if name not in inputs or name not in rules.quantities:
            return np.full(len(rows), None in choices)
        cells = np.broadcast_to(np.asarray(inputs[name], dtype=object), len(rows))
        codes, labels = read_columns(rules, {name: cells}).choices[name]
        found: NDArray[np.bool_] = np.array([label in choices for label in labels])[codes]
        return found

    is_alone = np.all([is_among(name, [None, choice]) for name, choice in signs["unless"].items()], axis=0)
    if is_alone.all():
        return
    has_factors = is_among("type", signs["types"])
    for name in signs["factors"]:
        has_factors = has_factors & np.ma.filled(rows.values.get(name, np.zeros(len(rows))) > 0, False)
    is_named = np.array([re.search(signs["designation"], it) is not None for it in designations])
    if (doubtful := ~is_alone & (is_named | has_factors)).any():
        yield Notice("rating_of_set", signs["message"], rows=doubtful)
