"""CSV, TSV and OpenFAST text, read block by block."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import chain, islice, pairwise

import numpy as np

from bearinglife.errors import InputError
from bearinglife.files.tables.decoding import Decoder
from bearinglife.files.tables.heading import SEARCHED_ROWS, Heading, Reader, best_header, read_heading, skipped_notes
from bearinglife.files.tables.opening import File
from bearinglife.files.tables.records import Splitter, records, tabs_for_spaces
from bearinglife.files.tables.source import Block

_SEPARATORS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars", " ": "spaces"}
_SNIFFED_BYTES = 1 << 20
_BYTES_PER_ROW = 40  # a block of longer rows has fewer of them


class DelimitedSource:
    warnings: Sequence[tuple[str, str]] = ()

    def __init__(self, file: File, reader: Reader, encoding: str | None, block_rows: int) -> None:
        self._file = file
        self._decoder = Decoder(file.name, file.start, encoding)
        with file.open() as stream:
            start = b"".join(islice(self._decoder.blocks(stream, _SNIFFED_BYTES), 2))
        self._block_size = block_rows * min(_BYTES_PER_ROW, len(start) // max(1, start.count(b"\n")))
        lines = start.decode().split("\n", SEARCHED_ROWS + 50)[:-1]
        _refuse_other_content(file.name, lines)
        self._separator, starts, rows, index = _find_header(lines, reader)
        self.heading = _widened(read_heading(rows, index, reader), rows)
        self._lines_above = [*starts, len(lines)][self.heading.first_data_row]
        named = max((position + 1 for position, name in enumerate(self.heading.names) if name), default=1)
        self._splitter = Splitter(self._separator.replace(" ", "\t"), len(self.heading.names), named)
        self._skipped = skipped_notes(rows, index)
        self._remarks: set[int] = set()
        openfast = self.heading.names[0] == "Time" and self.heading.units[:1] == ["s"] and self._separator in "\t "
        self.format = "openfast" if openfast else "text"
        self.usual_mark = "." if self._separator in ", " or openfast else None
        self.layout = f"separated by {_SEPARATORS[self._separator]}, header on line {starts[index] + 1}"

    @property
    def notes(self) -> list[str]:
        notes = [*self._skipped]
        if self._decoder.guessed:
            notes.append("The file is not UTF-8 and was read as Windows-1252. If its text looks wrong, add --encoding.")
        if self._remarks:
            notes.append(f"Lines skipped as comments: {len(self._remarks)}, the first being line {min(self._remarks)}.")
        return notes

    def blocks(self, wanted: Collection[int] | None, numeric: Collection[int], mark: str | None) -> Iterator[Block]:
        line = self._lines_above + 1
        for (data, done), following in pairwise(chain(self._texts(), [None])):  # type: ignore[misc]
            if self._separator == " ":
                data = tabs_for_spaces(data)
            # The last block comes whole, since any column may show that its last row is a total.
            block, count = self._splitter.split(data, line, wanted if following else None, numeric, mark)
            block.done = done if following else 1.0
            line += count
            yield self._without_remarks(block)

    def _texts(self) -> Iterator[tuple[bytes, float]]:
        """Blocks of whole records below the header, each with the share of the file that it completes."""
        to_skip, rest = self._lines_above, b""
        with self._file.open() as stream:
            for data in self._decoder.blocks(stream, self._block_size):
                if to_skip:
                    *above, data = data.split(b"\n", to_skip)
                    to_skip -= len(above)
                data = rest + data
                end = _end_of_records(data)
                data, rest = data[:end], data[end:]
                if data:
                    yield data, min(0.999, stream.tell() / self._file.size)
        if rest:
            yield rest, 1.0

    def _without_remarks(self, block: Block) -> Block:
        """Drop comments and code fences. A full row that starts with # is data, and so is any that holds a number."""
        if not block.problems:
            return block
        kept = np.ones(len(block.lines), dtype=bool)
        for row in block.problems:
            first, *others = block.cells.row(row)
            if str(first).lstrip().startswith(("#", "```")) and not any(re.match(r"\s*-?\d", str(c)) for c in others):
                kept[row] = False
                self._remarks.add(int(block.lines[row]))
        return block if kept.all() else block.only(kept)


def _end_of_records(data: bytes) -> int:
    """Where to cut so that a quoted cell of several lines stays in one piece."""
    if b'"' not in data:
        return len(data)
    end, inside = len(data), data.count(b'"') % 2
    for _ in range(50):
        if not inside:
            return end
        start = data.rfind(b"\n", 0, max(0, end - 1)) + 1
        end, inside = start, inside ^ (data.count(b'"', start, end) % 2)
    return len(data)


def _refuse_other_content(name: str, lines: list[str]) -> None:
    text = "\n".join(lines).strip()
    if not text:
        raise InputError(f"{name} is empty. A table needs a header and at least one row.")
    if len(re.findall(r"[\x00-\x08\x0e-\x19]", text)) > len(text) / 20 + 2 or text.startswith(("{", "[{", "[\n", "<")):
        raise InputError(f"{name} is not a table that can be read. Use CSV, TSV, xlsx, Parquet or OpenFAST text.")


def _find_header(lines: list[str], reader: Reader) -> tuple[str, list[int], list[list[str]], int]:
    """The separator that gives the best header, each record's line and cells, and the header's index."""
    declared = re.fullmatch(r'"?sep=([,;\t|])"?[,;\s]*', lines[0], re.IGNORECASE)
    found = []
    for separator in declared[1] if declared else _SEPARATORS:
        if separator == " ":
            parsed = [(index, line.split(), True) for index, line in enumerate(lines)]
        else:
            parsed = list(records(lines, separator))
        rows = [cells for _, cells, _ in parsed]
        (known, fits, words), index = best_header(rows, reader)
        # Any sentence splits at its spaces, and any line is one column.
        if separator == " " and not (
            fits and index + 1 < len(rows) and len(rows[index]) in map(len, rows[index + 1 :])
        ):
            continue
        score = (known, fits, separator != " " and len(rows[index]) > 1, words)
        found.append((score, separator, [start for start, _, _ in parsed], rows, index))
    return max(found, key=lambda candidate: candidate[0])[1:]


def _widened(heading: Heading, rows: list[list[str]]) -> Heading:
    """Allow for one more cell in every row than in the header: a last separator, or row numbers as R writes them."""
    data = [row for row in rows[heading.first_data_row :] if any(cell.strip() for cell in row)]
    if not data or Counter(map(len, data)).most_common(1)[0][0] != len(heading.names) + 1:
        return heading
    if not any(row[-1].strip() for row in data if len(row) > len(heading.names)):
        return replace(heading, names=[*heading.names, ""])
    if len(data) > 2 and all(row[0].strip() == str(number) for number, row in enumerate(data, 1)):
        return replace(heading, names=["", *heading.names], units=["", *heading.units] if heading.units else [])
    return heading
