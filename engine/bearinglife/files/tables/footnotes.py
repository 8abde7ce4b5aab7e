"""Leaves out the lines of text below a table."""

import re
from dataclasses import replace

import numpy as np

from bearinglife.files.tables.heading import Reader, is_number, mentioned_units, tidy
from bearinglife.files.tables.source import Block, Source

_MARKED = re.compile(r"(?i)[*†‡¹²³⁴]|\(?\w\)\s|(?:notes?|source|remarks?|hinweis|anmerkung|quelle)\s*:")
_SEARCHED_ROWS = 30


class Footnotes:
    def __init__(self, source: Source, reader: Reader) -> None:
        self._source, self._reader = source, reader
        self.notes: list[str] = []

    def removed_from(self, block: Block, is_first: bool) -> Block:
        texts = _footnotes(block) if block.done == 1 else []
        if not texts:
            return block
        if units := mentioned_units([texts], self._reader):
            if not is_first:  # the units were settled on the first block, so the text must not pass unseen
                return block
            heading = self._source.heading
            self._source.heading = replace(heading, units_above=list(dict.fromkeys([*heading.units_above, *units])))
        first = len(block.lines) - len(texts)
        self.notes = [f"The text from line {block.lines[first]} on is taken for a footnote: '{texts[0][:60]}'."]
        return block.only(np.arange(len(block.lines)) < first)


def _footnotes(block: Block) -> list[str]:
    """The last rows, if they hold only prose and start with a footnote's mark or after a blank line."""
    texts: list[str] = []
    found: list[str] = []
    for row in range(len(block.lines) - 1, max(0, len(block.lines) - _SEARCHED_ROWS), -1):
        cells = [text for cell in block.cells.row(row) if cell is not None and (text := tidy(str(cell)))]
        # A spreadsheet's errors start with #, and stand for values.
        if not cells or any(cell[0] == "#" or (is_number(cell) and not _MARKED.match(cell)) for cell in cells):
            break
        texts.insert(0, ", ".join(cells))
        is_set_off = block.lines[row] > block.lines[row - 1] + 1 and " " in cells[0]
        if (_MARKED.match(cells[0]) or is_set_off) and (len(cells) < block.cells.width or row in block.problems):
            found = [*texts]
    return found
