"""A table saved as JSON or JSON lines. It is read whole."""

import json
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from bearinglife.errors import InputError
from bearinglife.files.tables.frames import FrameSource, memory_source
from bearinglife.files.tables.heading import Reader
from bearinglife.files.tables.opening import File
from bearinglife.text import decode, listing, marked_encoding

_START = re.compile(r'\s*(?:(?:```|//|#).*\n\s*)?(?:\{\s*["}]|\[\s*[{\[\]])')
_SPACE = re.compile(r"\s*")
_ROW_KEYS = ("rows", "steps", "data")


def is_json(file: File) -> bool:
    start = file.start.decode(marked_encoding(file.start) or "utf-8-sig", "replace")
    return bool(_START.match(start))


def json_source(file: File, reader: Reader, encoding: str | None, block_rows: int) -> FrameSource:
    documents = list(_documents(file, encoding))
    table, beside = _table_in(documents[0], file.name) if len(documents) == 1 else (documents, {})
    if isinstance(table, list) and not all(isinstance(row, dict) for row in table):
        table = _named_rows(table, beside.pop("columns", None), file.name)
    try:
        source = memory_source(file.name, table, reader, block_rows)
    except (OverflowError, UnicodeError) as error:
        raise InputError(f"{file.name} holds a value that cannot be read: {error}.") from None
    if not source.heading.names:
        raise InputError(f"{file.name} has no rows.")
    source.layout = "JSON"
    # What `batch` writes around its rows describes the results, not the table.
    if "command" not in beside:
        units = [text for text in _texts(beside) if reader.is_unit(text)]
        source.heading = replace(source.heading, units_above=units)
        if unread := [key for key in beside if reader.recognise(key) not in (None, "title")]:
            message = f"Only the rows of {file.name} are read, not {listing(unread)} beside them. Give such values in "
            source.warnings = [("unread_values", message + "the case.")]
    return source


def _documents(file: File, encoding: str | None) -> Iterator[Any]:
    with file.open() as stream:
        data = stream.read()
    decoder, end = json.JSONDecoder(), 0
    try:
        text = (data.decode(encoding).lstrip("\ufeff") if encoding else decode(data, file.name)).rstrip()
        while end < len(text):
            space = _SPACE.match(text, end)
            document, end = decoder.raw_decode(text, space.end() if space else end)
            yield document
    except (ValueError, LookupError, RecursionError) as error:
        raise InputError(f"{file.name} is cut short or is not valid JSON: {error}.") from None


def _table_in(document: Any, name: str) -> tuple[Any, dict[str, Any]]:
    """The rows or columns, and whatever else the document holds."""
    if isinstance(document, list):
        return document, {}
    lists = [key for key, value in document.items() if value and isinstance(value, list)]
    with_rows = [key for key in lists if isinstance(document[key][0], dict | list)]
    with_rows = [key for key in with_rows if key in _ROW_KEYS] or with_rows
    if len(with_rows) > 1:
        raise InputError(f"{name} holds several tables: {listing(with_rows)}. Keep one table in a file.")
    if with_rows:
        return document[with_rows[0]], {key: value for key, value in document.items() if key != with_rows[0]}
    if lists:
        columns = {key: document[key] for key in lists}
        return columns, {key: value for key, value in document.items() if key not in columns}
    if document and all(isinstance(value, dict) for value in document.values()):
        return _keyed_table(document), {}
    return [document], {}


def _keyed_table(document: dict[str, dict[str, Any]]) -> Any:
    """Columns with numbered cells, as pandas writes them; or else rows under their labels."""
    inner = list(dict.fromkeys(key for cells in document.values() for key in cells))
    if all(key.isdecimal() for key in inner):
        return {header: [cells.get(key) for key in inner] for header, cells in document.items()}
    return [{"label": label, **row} for label, row in document.items()]


def _named_rows(rows: list[Any], names: Any, file: str) -> list[dict[Any, Any]]:
    if not all(isinstance(row, list) and len(row) == len(rows[0]) for row in rows):
        raise InputError(f"{file} is not a table: its rows must all be objects, or all be lists of one length.")
    if names is None and all(isinstance(cell, str) for cell in rows[0]):
        names, *rows = rows
    names = [str(name) for name in names] if isinstance(names, list) else range(len(rows[0]))
    if rows and len(set(names)) != len(rows[0]):
        raise InputError(f"{file} must give each of its {len(rows[0])} columns a name of its own.")
    return [dict(zip(names, row, strict=True)) for row in rows]


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _texts(item)
