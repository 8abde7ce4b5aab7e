"""One sheet of an xlsx workbook."""

import zipfile
from collections.abc import Collection, Iterator, Sequence
from typing import Literal
from xml.etree.ElementTree import ParseError

import fastexcel
import numpy as np
import polars as pl

from bearinglife.errors import InputError
from bearinglife.files.tables.heading import SEARCHED_ROWS, Reader, best_header, read_heading, skipped_notes
from bearinglife.files.tables.opening import File
from bearinglife.files.tables.sheet_marks import SheetMarks, read_marks
from bearinglife.files.tables.source import Block
from bearinglife.text import suggestion

_LARGEST_UNPACKED = 2 << 30


class WorkbookSource:
    format = "xlsx"
    usual_mark: str | None = None
    warnings: Sequence[tuple[str, str]] = ()

    def __init__(self, file: File, reader: Reader, sheet: str | int | None, block_rows: int) -> None:
        self._block_rows = block_rows
        self.notes: list[str] = []
        try:
            with file.open() as stream, zipfile.ZipFile(stream) as archive:
                if sum(member.file_size for member in archive.infolist()) > _LARGEST_UNPACKED:
                    raise InputError(f"{file.name} unpacks to more than 2 GB. Save the table as CSV or Parquet.")
                archive.getinfo("xl/workbook.xml")
                # Given a path, the library would go by the extension.
                stream.seek(0)
                self._book = fastexcel.read_excel(stream.read())
                self._sheet = self._choose(file.name, sheet, reader)
                self._cells, self._exact = self._load(read_marks(archive, self._sheet))
        except (fastexcel.FastExcelError, zipfile.BadZipFile, KeyError, ParseError) as error:
            raise InputError(f"{file.name} is damaged or is not an xlsx workbook. Save it as xlsx or CSV.") from error
        if self._cells.is_empty():
            raise InputError(f"Sheet '{self._sheet}' of {file.name} is empty. A table needs a header and a row.")
        rows = _rows(self._cells)
        self.heading = read_heading(rows, best_header(rows, reader)[1], reader)
        self.notes += skipped_notes(rows, self.heading.row)
        self.layout = f"sheet '{self._sheet}', header in row {self.heading.row + 1}"

    def blocks(self, wanted: Collection[int] | None, numeric: Collection[int], mark: str | None) -> Iterator[Block]:
        first, height = self.heading.first_data_row, len(self._cells)
        columns, exact = [], {}
        for position, (texts, numbers) in enumerate(zip(self._cells[first:], self._exact[first:], strict=True)):
            if texts.null_count() == numbers.null_count() < len(texts):
                whole = ((numbers == numbers.round()) & (numbers.abs() < 2**53)).all()
                columns.append(numbers.cast(pl.Int64) if whole else numbers)
            else:
                columns.append(texts)
                exact[position] = numbers
        cells = pl.DataFrame(columns)
        for start in range(0, len(cells), self._block_rows):
            end = min(start + self._block_rows, len(cells))
            lines = np.arange(first + start + 1, first + end + 1)
            numbers_here = {position: numbers[start:end] for position, numbers in exact.items()}
            yield Block(cells[start:end], lines, (first + end) / height, {}, numbers_here).without_blank_rows()

    def _choose(self, file: str, wanted: str | int | None, reader: Reader) -> str:
        names = self._book.sheet_names
        listed = ", ".join(f"'{name}'" for name in names)
        if wanted is not None:
            for name in names:
                if isinstance(wanted, str) and name.strip().casefold() == wanted.strip().casefold():
                    return name
            if str(wanted).isdecimal() and 1 <= int(wanted) <= len(names):
                return names[int(wanted) - 1]
            raise InputError(f"{file} has no sheet '{wanted}'.{suggestion(str(wanted), names)} It has {listed}.")
        if len(names) == 1:
            return names[0]
        known = {}
        for name in names:
            try:
                sheet = self._book.load_sheet(name, header_row=None, dtypes="string", n_rows=SEARCHED_ROWS)
            except fastexcel.FastExcelError:  # a sheet that is only a chart
                continue
            if sheet.visible == "visible" and sheet.width:
                known[name] = best_header(_rows(sheet.to_polars()), reader)[0][0]
        tables = [name for name, count in known.items() if count >= min(2, max(known.values()))]
        if len(tables) != 1:
            listed = ", ".join(f"'{name}'" for name in tables or names)
            raise InputError(f"{file} has several sheets that could be the table: {listed}. Choose one with --sheet.")
        self.notes.append(f"The workbook has the sheets {listed}; --sheet chooses another.")
        return tables[0]

    def _as(self, kind: Literal["string", "float", "boolean", "duration"]) -> pl.DataFrame:
        sheet = self._book.load_sheet(self._sheet, header_row=None, skip_rows=0, dtypes=kind)
        self._first_column = sheet.selected_columns[0].absolute_index if sheet.width else 0
        frame = sheet.to_polars()
        return frame.rename({name: str(position) for position, name in enumerate(frame.columns)})

    def _load(self, marks: SheetMarks) -> tuple[pl.DataFrame, pl.DataFrame]:
        """Every cell as text, and the cells that are numbers as numbers."""
        # The library rounds numbers that it turns into text and parses text that it turns into numbers. Only a
        # cell that is a number, or true or false, turns into a boolean.
        all_texts, all_floats, all_flags = self._as("string"), self._as("float"), self._as("boolean")
        durations = None
        text_columns, number_columns = [], []
        for position, (texts, floats, flags) in enumerate(zip(all_texts, all_floats, all_flags, strict=True)):
            numbers = floats.set(flags.is_null() | texts.is_in(["true", "false"]).fill_null(False), None)
            texts = numbers.cast(pl.String).str.strip_suffix(".0").fill_null(texts)
            # A time without a date comes as a day around the start of the spreadsheet's calendar.
            timed = texts.str.contains(r"^(1899|190[0-4])-\d\d-\d\d \d\d:").fill_null(False)
            if timed.any():
                durations = self._as("duration") if durations is None else durations
                spans = durations[:, position].filter(timed).dt.total_milliseconds()
                texts = texts.scatter(timed.arg_true(), [_clock(span) for span in spans])
            texts, numbers = marks.apply(position + self._first_column, texts, numbers)
            text_columns.append(texts)
            number_columns.append(numbers)
        return pl.DataFrame(text_columns), pl.DataFrame(number_columns)


def _clock(milliseconds: int | None) -> str:
    if milliseconds is None:
        return "#VALUE!"
    minutes, rest = divmod(abs(milliseconds), 60_000)
    return f"{'-' * (milliseconds < 0)}{minutes // 60}:{minutes % 60:02}:{rest / 1000:06.3f}".removesuffix(".000")


def _rows(cells: pl.DataFrame) -> list[tuple[str, ...]]:
    return cells.head(SEARCHED_ROWS + 50).fill_null("").rows()
