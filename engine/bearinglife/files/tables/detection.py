"""Tells what kind of table a source is, and opens it with the reader for that kind."""

import os
from contextlib import ExitStack
from typing import Any

from bearinglife.errors import InputError
from bearinglife.files.tables.delimited import DelimitedSource
from bearinglife.files.tables.frames import memory_source, parquet_source
from bearinglife.files.tables.json_tables import is_json, json_source
from bearinglife.files.tables.model import TableOptions, Upload
from bearinglife.files.tables.openfast import OpenFastSource, is_openfast_binary
from bearinglife.files.tables.opening import open_file
from bearinglife.files.tables.source import Source
from bearinglife.files.tables.vocabulary import Vocabulary


def open_source(
    source: Any, vocabulary: Vocabulary, options: TableOptions, rows: int, cleanup: ExitStack
) -> tuple[str, Source]:
    if not isinstance(source, str | os.PathLike | Upload):
        return "the table", memory_source("the table", source, vocabulary, rows)
    file = open_file(source, cleanup)
    if file.start.startswith(b"PAR1"):
        return file.name, parquet_source(file, rows)
    if file.start.startswith(b"PK\x03\x04"):
        from bearinglife.files.tables.workbook import WorkbookSource

        return file.name, WorkbookSource(file, vocabulary, options.sheet, rows)
    if file.start.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{file.name} is an old xls workbook or has a password. Save it as plain xlsx or as CSV.")
    if is_openfast_binary(file):
        return file.name, OpenFastSource(file, rows)
    if is_json(file):
        return file.name, json_source(file, vocabulary, options.encoding, rows)
    return file.name, DelimitedSource(file, vocabulary, options.encoding, rows)
