"""Arrow data as Polars takes it. Arrow allows a time zone such as +05:30, which Polars rejects."""

import os
import re
from typing import Any

import polars as pl

from bearinglife.errors import InputError


def is_arrow(data: Any) -> bool:
    return hasattr(data, "__arrow_c_stream__") or hasattr(data, "__arrow_c_array__")


def accept_offsets_in(schema: str) -> None:
    """Polars has no other switch for this than its environment variable."""
    if re.search(r"[-+]\d\d:\d\d", schema):
        os.environ["POLARS_IGNORE_TIMEZONE_PARSE_ERROR"] = "1"


def offsets_as_utc(frame: pl.LazyFrame) -> pl.LazyFrame:
    return frame.cast(
        {
            dtype: pl.Datetime(dtype.time_unit, "UTC")
            for dtype in frame.collect_schema().dtypes()
            if isinstance(dtype, pl.Datetime) and (dtype.time_zone or "").startswith(("+", "-"))
        }
    )


def from_arrow(data: Any, is_column: bool = False) -> pl.LazyFrame:
    accept_offsets_in(str(getattr(data, "type" if is_column else "schema", "")))
    try:
        return offsets_as_utc(pl.DataFrame(pl.Series(data) if is_column else data).lazy())
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, TypeError, ValueError) as error:
        raise InputError(f"The {type(data).__name__} cannot be read: {error}") from error
