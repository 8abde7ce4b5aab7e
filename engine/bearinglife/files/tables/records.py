"""Split a block of delimited text into cells: by Polars where the quoting is regular, else line by line."""

import csv
import re
from collections.abc import Collection, Iterator, Sequence

import numpy as np
import polars as pl
from numpy.typing import NDArray

from bearinglife.files.tables.source import Block

_QUOTE, _LINE_FEED, _SPACE, _TAB = b'"\n \t'
_LINES_IN_A_CELL = 50


def records(lines: Sequence[str], separator: str) -> Iterator[tuple[int, list[str], bool]]:
    """Each record's first line, its cells, and whether its quotes close.

    An open quote spoils its own line only; a CSV parser would let it swallow the lines below.
    """
    spaced = re.compile(rf'" +(?={re.escape(separator)}|$)')
    index = 0
    while index < len(lines):
        line = lines[index]
        if '"' not in line:
            yield index, line.split(separator), True
            index += 1
            continue
        following = (lines[other] + "\n" for other in range(index, min(index + _LINES_IN_A_CELL, len(lines))))
        for text in (following, [spaced.sub('"', line)]):
            reader = csv.reader(text, delimiter=separator, skipinitialspace=True, strict=True)
            try:
                cells = next(reader)
            except csv.Error:
                continue
            yield index, cells, True
            index += reader.line_num
            break
        else:
            cells = line.split(separator)
            yield index, cells, all(cell.count('"') % 2 == 0 for cell in cells if cell.lstrip().startswith('"'))
            index += 1


def tabs_for_spaces(data: bytes) -> bytes:
    """Columns that are aligned with spaces, as tab-separated text."""
    text = np.frombuffer(b"\n" + data, np.uint8).copy()
    text[text == _SPACE] = _TAB
    gap = text == _TAB
    text = text[~(gap & np.roll(gap | (text == _LINE_FEED), 1))]
    return bytes(text[~((text == _TAB) & np.roll(text == _LINE_FEED, -1))][1:])


class Splitter:
    def __init__(self, separator: str, width: int, named_width: int) -> None:
        self.separator = separator
        self.width = width
        self.named_width = named_width
        """Without unnamed columns at the end, which a row may leave out."""
        self._not_structure = bytes(set(range(256)) - set(f'{separator}\n"'.encode()))

    def split(
        self, data: bytes, first_line: int, wanted: Collection[int] | None, numeric: Collection[int], mark: str | None
    ) -> tuple[Block, int]:
        """The rows that are not blank, and the number of lines that they took."""
        # Polars would take the point in "1.500" for a decimal point even where the mark is a comma.
        parsed = numeric if mark == "." or b"." not in data else ()
        if clean := self._clean(data, first_line, wanted, parsed, mark == "," and self.separator != ","):
            return clean, len(clean.lines)
        block = self._regular(data, first_line) or self._irregular(data, first_line)
        return block.without_blank_rows(), data.count(b"\n")

    def _read(self, data: bytes, wanted: Collection[int] | None, numeric: Collection[int], comma: bool) -> pl.DataFrame:
        frame = pl.scan_csv(
            data,
            has_header=False,
            separator=self.separator,
            schema={str(i): pl.Float64 if i in numeric else pl.String for i in range(self.width)},
            decimal_comma=comma,
            missing_columns="insert",
        )
        return (frame if wanted is None else frame.select(map(str, sorted(wanted)))).collect()

    def _clean(
        self, data: bytes, first_line: int, wanted: Collection[int] | None, numeric: Collection[int], comma: bool
    ) -> Block | None:
        """The quick way, for a block in which every line is a full row."""
        quoted = b'"' in data
        if quoted and not self._regular_quotes(data):
            return None
        for parsed in (numeric, ()) if numeric else ((),):
            try:
                cells = self._read(data, wanted, parsed, comma)
                break
            except pl.exceptions.PolarsError:
                continue
        else:
            return None
        # Reading every column, Polars refuses a long row and ends a short one with a null.
        if quoted or cells.width < self.width or cells[:, -1].has_nulls():
            structure = data.translate(None, self._not_structure)
            if quoted:
                structure = re.sub(rb'"[^"\n]*"', b"", structure.replace(b'""', b""))
            if structure != (self.separator * (self.width - 1) + "\n").encode() * len(cells):
                return None
        block = Block(cells, np.arange(first_line, first_line + len(cells)), 0)
        return block if block.without_blank_rows() is block else None

    def _regular_quotes(self, data: bytes) -> bool:
        """Quotes stand only around whole cells, or doubled inside them."""
        text = np.frombuffer(data, np.uint8)
        quotes = np.flatnonzero(text == _QUOTE)
        neighbours = np.concatenate([text[quotes[0::2] - 1], text[quotes[1::2] + 1]])
        return len(quotes) % 2 == 0 and bool(np.isin(neighbours, [ord(self.separator), _LINE_FEED, _QUOTE]).all())

    def _regular(self, data: bytes, first_line: int) -> Block | None:
        """Blank and short rows and cells of several lines, but no long rows."""
        if not self._regular_quotes(data):
            return None
        structure = np.frombuffer(data.translate(None, self._not_structure), np.uint8)
        quote = structure == _QUOTE
        outside = ~(np.logical_xor.accumulate(quote) | quote)
        widths = np.diff(np.flatnonzero(structure[outside] == _LINE_FEED), prepend=-1)
        if not len(widths) or widths.max() > self.width:
            return None
        try:
            cells = self._read(data, None, (), False)
        except pl.exceptions.PolarsError:
            return None
        if len(cells) != len(widths):
            return None
        last_lines = np.flatnonzero(outside[structure == _LINE_FEED])
        lines: NDArray[np.int64] = first_line + np.concatenate([[0], last_lines[:-1] + 1])
        short = np.flatnonzero(widths < self.named_width)
        return Block(cells, lines, 0, {int(row): self._miscounted(widths[row]) for row in short})

    def _irregular(self, data: bytes, first_line: int) -> Block:
        rows, lines, problems = [], [], {}
        for row, (line, cells, closed) in enumerate(records(data.decode().split("\n")[:-1], self.separator)):
            if not closed:
                problems[row] = "a quotation mark is not closed"
            elif len(cells) < self.named_width:
                problems[row] = self._miscounted(len(cells))
            elif len(cells) > self.width and any(cell.strip() for cell in cells[self.width :]):
                surplus = self.separator.join(cells[self.width :])
                problems[row] = f"{self._miscounted(len(cells))}; '{surplus}' is left over"
            rows.append(cells if len(cells) == self.width else (cells + [""] * self.width)[: self.width])
            lines.append(first_line + line)
        columns = zip(*rows, strict=True)
        frame = pl.DataFrame({str(i): pl.Series(cells, dtype=pl.String) for i, cells in enumerate(columns)})
        return Block(frame.select(pl.all().replace("", None)), np.array(lines, dtype=np.int64), 0, problems)

    def _miscounted(self, width: int) -> str:
        return f"the row has {width} cell{'s' * (int(width) != 1)} where the header has {self.named_width}"
