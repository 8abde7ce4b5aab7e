"""Whole columns of dates and clock times, in any usual spelling, as seconds."""

import re
import unicodedata
from datetime import date
from functools import lru_cache

import numpy as np
import polars as pl

from bearinglife.files.tables.numbers import EMPTY, trimmed

DAY_FIRST, MONTH_FIRST = "day-first", "month-first"
CLOCK = r"^(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$"

_PARTS = (
    r"(?i)^(?P<day>.*?)(?:(?:^|[T\s_,]+)(?P<hour>\d+):(?P<minute>[0-5]\d)(?::(?P<second>[0-6]\d(?:[.,]\d+)?))?"
    r"\s*(?P<half>[ap])?(?:\.?m\.?)?\s*(?:Z|UTC|GMT)?\s*(?:(?P<zone>[-+]\d\d):?(?P<zone_minute>\d\d)?)?)?$"
)
# Spans as Python and pandas print them, and as ISO 8601 writes them.
_SPANS = (
    r"^(?P<d>\d+) days?(?:,? (?P<h>\d+):(?P<m>[0-5]\d):(?P<s>[0-5]\d(?:\.\d+)?))?$",
    r"^P(?:(?P<d>\d+)D)?(?:T(?:(?P<h>\d+)H)?(?:(?P<m>\d+)M)?(?:(?P<s>\d+(?:\.\d+)?)S)?)?$",
)
_SHORT_FIRST = r"^\D*(\d\d?[-/ ]\d\d?[-/ ](?:\d{4}|\d\d))(?:[^\d:]|$)"
_COMPACT = r"^(\d{4})(\d\d)(\d\d)[T_ ](\d\d)(\d\d)(\d\d)"
# The starts of the months' names in English, German, French, Spanish, Italian and Dutch.
_MONTHS = (
    "jan ene gen",
    "feb fev",
    "mar mrz maa mrt",
    "apr avr abr",
    "may mai mag mei",
    "jun juin giu",
    "jul juil lug",
    "aug aou ago",
    "sep set",
    "oct okt ott",
    "nov",
    "dec dez dic",
)
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\W+")
_EPOCH = date(1970, 1, 1)
_QUICK_DAYS = {
    None: ("%Y-%m-%d", "%Y/%m/%d", "%d.%m.%Y"),
    DAY_FIRST: ("%Y-%m-%d", "%Y/%m/%d", "%d.%m.%Y", "%d/%m/%Y"),
    MONTH_FIRST: ("%Y-%m-%d", "%Y/%m/%d", "%m/%d/%Y"),
}
_QUICK_TIMES = ("%H:%M:%S", "%H:%M:%S%.f", "%H:%M", "%H:%M:%S%.fZ", "%H:%M:%S%.f%:z")


def looks_dated(cells: pl.Series) -> bool:
    """Most of the cells are dates or clock times, not numbers."""
    sample = cells.drop_nulls().head(100)
    return sum(2 * read_dates(sample, order).is_finite().sum() > len(sample) for order in (DAY_FIRST, MONTH_FIRST)) > 0


def open_days(cells: pl.Series) -> dict[str, set[str]]:
    """The dates whose meaning depends on the order of day and month, each with the orders in which it exists."""
    found = {}
    for text in cells.str.extract(_SHORT_FIRST).unique(maintain_order=True).drop_nulls():
        readings = {order: _days(text, order) for order in (DAY_FIRST, MONTH_FIRST)}
        if len(set(readings.values())) > 1:
            found[text] = {order for order, days in readings.items() if days is not None}
    return found


def quick_format(cells: pl.Series, order: str | None) -> str | None:
    """A fixed format that reads a sample just as the general way does, many times faster."""
    sample = cells.drop_nulls().head(50)
    expected = read_dates(sample, order).to_numpy()
    for pattern in (f"{day}{gap}{time}" for day in _QUICK_DAYS[order] for gap in " T" for time in _QUICK_TIMES):
        if np.allclose(_by_format(sample, pattern).to_numpy(), expected, rtol=0, atol=2e-6):
            return pattern
    return None


def read_dates(cells: pl.Series, order: str | None, quick: str | None = None) -> pl.Series:
    """Seconds since 1970, or since midnight without a date. Null where empty, NaN where unreadable."""
    if quick:
        seconds = _by_format(cells, quick)
        rest = (seconds.is_null() & cells.is_not_null()).arg_true()
        return seconds.scatter(rest, read_dates(cells[rest], order)) if len(rest) else seconds
    text = spans_as_clock(trimmed(cells)).str.replace(_COMPACT, "$1-$2-$3 $4:$5:$6")
    parts = text.str.extract_groups(_PARTS).struct.unnest()
    days = {day: _days(day, order) if day else 0 for day in parts["day"].drop_nulls().unique()}

    def number(name: str) -> pl.Expr:
        return pl.col(name).str.replace(",", ".", literal=True).cast(pl.Float64, strict=False).fill_null(0)

    half = pl.col("half").str.to_lowercase()
    hour = pl.when(half.is_null()).then(number("hour")).otherwise(number("hour") % 12 + 12 * (half == "p"))
    zone = number("zone") * 60 + number("zone_minute") * (1 - 2 * pl.col("zone").str.starts_with("-")).fill_null(0)
    day = pl.col("day").replace_strict(days, default=None, return_dtype=pl.Float64)
    total = day * 86400 + hour * 3600 + (number("minute") - zone) * 60 + number("second")
    possible = (pl.col("day") == "") | (number("hour") <= 24)
    read = pl.when(possible).then(total).fill_null(float("nan"))
    return parts.select(pl.when(~text.str.to_lowercase().is_in(EMPTY)).then(read)).to_series()


def clock_texts(spans: pl.Series) -> pl.Series:
    """Durations as h:mm:ss, with as many hours as it takes."""
    signed = pl.lit(spans).dt.total_microseconds()
    seconds, fraction = signed.abs() // 1_000_000, signed.abs() % 1_000_000
    text = pl.format(
        "{}{}:{}:{}.{}",
        pl.when(signed < 0).then(pl.lit("-")).otherwise(pl.lit("")),
        seconds // 3600,
        (seconds // 60 % 60).cast(pl.String).str.zfill(2),
        (seconds % 60).cast(pl.String).str.zfill(2),
        fraction.cast(pl.String).str.zfill(6).str.strip_chars_end("0"),
    )
    return pl.select(text.str.strip_suffix(".").alias(spans.name)).to_series()


def spans_as_clock(cells: pl.Series) -> pl.Series:
    """With `1 day, 2:00:00` and `PT26H` rewritten as 26:00:00."""
    if not cells.str.contains(r"^P[T\d]|\d day").any():
        return cells
    for pattern in _SPANS:
        parts = cells.str.extract_groups(pattern).struct.unnest().cast(pl.Float64)
        days, hours, minutes, seconds = (part.fill_null(0) for part in parts)
        microseconds = (((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1e6
        spans = microseconds.round().cast(pl.Int64, strict=False).cast(pl.Duration("us"))
        is_span = parts.select(pl.any_horizontal(pl.all().is_not_null())).to_series() & spans.is_not_null()
        cells = cells.zip_with(~is_span, clock_texts(spans))
    return cells


def _by_format(cells: pl.Series, pattern: str) -> pl.Series:
    moments = cells.str.to_datetime(pattern, time_unit="us", strict=False, cache=False).dt.epoch("us")
    # %Y takes "24" for the year 24.
    return (moments / 1e6).set((moments < -3e15).fill_null(False), None)


@lru_cache(maxsize=4096)
def _days(text: str, order: str | None) -> int | None:
    plain = "".join(sign for sign in unicodedata.normalize("NFD", text.lower()) if not unicodedata.combining(sign))
    plain = re.sub(r"(?<=\d)(?:st|nd|rd|th)\b|\bde\b", "", _WEEKDAY.sub("", plain))
    words, numbers = re.findall(r"[a-z]+", plain), re.findall(r"[0-9]+", plain)
    if len(words) == 1 and len(numbers) == 2:
        months = [index for index, starts in enumerate(_MONTHS, 1) if words[0].startswith(tuple(starts.split()))]
        day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
        month = str(months[0] if months else 0)
    elif words or len(numbers) != 3:
        return None
    elif len(numbers[0]) == 4:
        year, month, day = numbers
    elif order == MONTH_FIRST:
        month, day, year = numbers
    elif order == DAY_FIRST or "." in plain or int(numbers[0]) == int(numbers[1]):
        day, month, year = numbers
    else:
        return None
    if len(year) not in (2, 4):
        return None
    century = 0 if len(year) == 4 else 2000 if int(year) < 70 else 1900
    try:
        return (date(century + int(year), int(month), int(day)) - _EPOCH).days
    except (ValueError, OverflowError):
        return None
