"""What the xlsx library does not tell: errors, formulas never calculated, percentages and merged cells.

It gives the first two as empty cells and 95 % as 0.95, and each would make a plausible wrong result.
"""

import html
import re
import zipfile
from collections import defaultdict
from dataclasses import dataclass, field
from xml.etree import ElementTree

import polars as pl

_CELL = rb"<(?:\w+:)?c\s"
_PLACE = re.compile(rb'\br="([A-Z]+)(\d+)"')
_ERROR = re.compile(_CELL + rb'([^>]*\bt="e"[^>]*)>(?:.{0,9000}?<(?:\w+:)?v>([^<]*))?', re.DOTALL)
_UNCALCULATED = re.compile(
    _CELL + rb"([^>]*)><(?:\w+:)?f\b(?:[^>]*/>|[^>]*>[^<]*</[\w:]+>)(?:<(?:\w+:)?v ?/>|<v></v>)?</(?:\w+:)?c>"
)
_MERGED = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]+)(\d+):\1(\d+)"')
_BUILT_IN_PERCENT = {"9", "10"}


@dataclass
class SheetMarks:
    """By column, then by row, both counted from 0."""

    texts: defaultdict[int, dict[int, str]] = field(default_factory=lambda: defaultdict(dict))
    percentages: defaultdict[int, list[int]] = field(default_factory=lambda: defaultdict(list))
    merged: defaultdict[int, list[range]] = field(default_factory=lambda: defaultdict(list))

    def apply(self, column: int, texts: pl.Series, numbers: pl.Series) -> tuple[pl.Series, pl.Series]:
        if not (self.texts[column] or self.percentages[column] or self.merged[column]):
            return texts, numbers
        cells, values = texts.to_list(), numbers.to_list()
        for row in self.percentages[column]:
            if row < len(cells) and values[row] is not None:
                cells[row], values[row] = f"{values[row] * 100:.15g} %", None
        for row, text in self.texts[column].items():
            if row < len(cells):
                cells[row], values[row] = text, None
        for rows in self.merged[column]:
            for row in range(rows.start + 1, min(rows.stop, len(cells))):
                cells[row], values[row] = cells[rows.start], values[rows.start]
        return pl.Series(texts.name, cells, pl.String), pl.Series(numbers.name, values, pl.Float64)


def read_marks(archive: zipfile.ZipFile, sheet: str) -> SheetMarks:
    xml = archive.read(_member(archive, sheet))
    marks = SheetMarks()
    if b't="e"' in xml:
        for attributes, text in _ERROR.findall(xml):
            for column, row in _place(attributes):
                marks.texts[column][row] = html.unescape(text.decode(errors="replace")) or "#VALUE!"
    if re.search(rb"[<:]f[ >]", xml):
        for attributes in _UNCALCULATED.findall(xml):
            for column, row in _place(attributes) if b't="str"' not in attributes else ():
                marks.texts[column][row] = "#formula never calculated"
    if styles := _percent_styles(archive):
        for attributes in re.findall(_CELL + rb'([^>]*\bs="(?:' + "|".join(styles).encode() + rb')"[^>]*)>', xml):
            for column, row in _place(attributes):
                marks.percentages[column].append(row)
    if b"mergeCell" in xml:
        for letters, first, last in _MERGED.findall(xml):
            marks.merged[_column(letters)].append(range(int(first) - 1, int(last)))
    return marks


def _column(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _place(attributes: bytes) -> list[tuple[int, int]]:
    return [(_column(letters), int(row) - 1) for letters, row in _PLACE.findall(attributes)]


def _member(archive: zipfile.ZipFile, sheet: str) -> str:
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    entry = {element.get("name"): element for element in book.iterfind(".//{*}sheet")}[sheet]
    link = next((value for key, value in entry.items() if key.endswith("}id")), None)
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    target = {element.get("Id"): element.get("Target", "") for element in links}[link]
    return target[1:] if target.startswith("/") else f"xl/{target}"


def _percent_styles(archive: zipfile.ZipFile) -> list[str]:
    if "xl/styles.xml" not in archive.namelist():
        return []
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    formats = _BUILT_IN_PERCENT | {
        element.get("numFmtId", "")
        for element in styles.iterfind("{*}numFmts/{*}numFmt")
        # A per cent sign in quotes or after a backslash is a mere label.
        if "%" in re.sub(r'"[^"]*"|\\.', "", element.get("formatCode", ""))
    }
    cell_styles = styles.iterfind("{*}cellXfs/{*}xf")
    return [str(index) for index, style in enumerate(cell_styles) if style.get("numFmtId") in formats]
