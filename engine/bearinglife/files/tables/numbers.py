"""Whole columns of numbers as people write them: `1 234,5`, `1,234.5`, `14.8 kN`, `-`."""

from collections.abc import Iterable
from dataclasses import dataclass

import polars as pl

EMPTY = ["", "-", "--", "---", "–", "—", "−", "n/a", "n.a.", "na", "null"]

_OTHER_SIGNS = {
    **{chr(0xFF10 + digit): str(digit) for digit in range(10)},
    **dict.fromkeys("\u00a0\u2007\u2009\u202f\u3000", " "),
    **dict.fromkeys("\u200b\ufeff\x00", ""),
    **{"−": "-", "–": "-", "－": "-", "＋": "+", "．": ".", "，": ",", "’": "'"},
}
_PARTS = r"^(?P<digits>[-+]?(?:\d[\d.,]*(?:[ ']\d{3}[\d.,]*)*|[.,]\d+))(?:[eEdD](?P<power>[-+]?\d+))? *(?P<unit>.*)$"
_FOOTNOTE_MARK = r" ?(?:[*†‡]+|⁽?[¹²³⁴⁵⁶⁷⁸⁹][⁾)])$"
_FRACTION = r"^(\d{1,4}) ?[/⁄] ?([1-9]\d{0,3})$"
_EITHER = r"^[-+]?[1-9]\d{0,2}[.,]\d{3}$"
_WITH_POINT = r"^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:[ ',]\d{3})+|\d\d?(?:,\d\d)+,\d{3})(?:\.\d*)?|\.\d+)$"
_WITH_COMMA = r"^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:[ '.]\d{3})+)(?:,\d+)?|,\d+)$"


@dataclass(frozen=True)
class Numbers:
    values: pl.Series
    """Null where the cell is empty, NaN where it is unreadable."""
    units: pl.Series | None = None
    """What follows the number in each cell; None where no cell has a unit."""
    unsettled: pl.Series | None = None
    """The cells, such as `1,500`, that depend on a decimal mark which is not known."""
    has_odd_cells: bool = False
    """Some cells are more than digits and the decimal mark."""

    def filled_units(self) -> pl.Series:
        return pl.repeat(None, len(self.values), dtype=pl.String, eager=True) if self.units is None else self.units


def trimmed(cells: pl.Series) -> pl.Series:
    return cells.str.replace_many(_OTHER_SIGNS).str.strip_chars()


def read_numbers(cells: pl.Series, mark: str | None, assumed: bool = False) -> Numbers:
    """`mark` settles only the cells that could be read either way. An `assumed` point leaves 1,500 open."""
    text = cells.str.strip_chars(" ")
    plain = (text.str.replace(",", ".", literal=True) if mark == "," else text).cast(pl.Float64, strict=False)
    if mark != ".":
        plain = plain.set(cells.str.contains(".", literal=True).fill_null(False), None)
    if plain.null_count() == cells.null_count():
        return Numbers(plain)
    # Odd cells repeat, as a column of dashes does: spell each out once.
    odd = cells.filter(plain.is_null()).drop_nulls().unique()
    spelled = _spelled_out(odd, mark, assumed)
    read = pl.DataFrame({"cell": cells}).join(spelled, on="cell", how="left", maintain_order="left")
    return Numbers(
        plain.fill_null(read["value"]),
        read["unit"] if read["unit"].count() else None,
        read["unsettled"].fill_null(False) if read["unsettled"].any() else None,
        has_odd_cells=True,
    )


def read_fractions(cells: pl.Series) -> pl.Series:
    """The cells such as 1/4 or ¼ that are a part of a whole; null for the others."""
    above, below = trimmed(cells).str.normalize("NFKC").str.extract_groups(_FRACTION).struct.unnest().cast(pl.Float64)
    return (above / below).set((above > below).fill_null(False), None)


def three_digit_rows(cells: pl.Series, sign: str) -> pl.Series:
    """The rows such as 1,800, where `sign` could be the decimal mark or could group thousands."""
    rows = cells.str.contains(sign, literal=True).arg_true()
    return rows.filter(trimmed(cells[rows]).str.contains(rf"^[-+]?[1-9]\d{{0,2}}[{sign}]\d{{3}}(?:$| ?[^\d.,eE])"))


def marks_shown(columns: Iterable[pl.Series], with_units: bool) -> set[str]:
    """The decimal marks that cells of these columns prove."""
    cells = pl.concat([pl.Series(dtype=pl.String), *(column for column in columns if column.dtype == pl.String)])
    parts = _parts(cells.filter(cells.str.contains("[.,]")).unique())
    parts = parts.filter(pl.col("unit").str.contains(r"^(?:[\p{L}°%]|1/|$)" if with_units else "^$"))
    point, comma = parts["point"], parts["comma"]
    return {mark for mark, shown in ((".", point & ~comma), (",", comma & ~point)) if shown.any()}


def _parts(cells: pl.Series) -> pl.DataFrame:
    text = trimmed(cells)
    digits, scientific = pl.col("digits"), pl.col("power").is_not_null()
    # Nobody groups thousands before an exponent, so 1.200E+01 shows its mark.
    return (
        text.str.replace(_FOOTNOTE_MARK, "")
        .str.extract_groups(_PARTS)
        .struct.unnest()
        .with_columns(
            cell=cells,
            text=text,
            point=digits.str.contains(_WITH_POINT) & ~(scientific & digits.str.contains(",")),
            comma=digits.str.contains(_WITH_COMMA) & ~(scientific & digits.str.contains(r"\.")),
        )
    )


def _spelled_out(cells: pl.Series, mark: str | None, assumed: bool) -> pl.DataFrame:
    digits, point, comma = pl.col("digits"), pl.col("point"), pl.col("comma")
    either = point & comma & digits.str.contains(_EITHER)
    unsettled = either & (pl.lit(mark is None) | (pl.lit(assumed) & digits.str.contains(",")))
    number = (
        pl.when(unsettled)
        .then(None)
        .when(comma & (~point | pl.lit(mark == ",")))
        .then(digits.str.replace_all(r"[ '.]", "").str.replace(",", ".", literal=True))
        .when(point)
        .then(digits.str.replace_all(r"[ ',]", ""))
    )
    value = (number + "e" + pl.col("power").fill_null("0")).cast(pl.Float64, strict=False)
    return _parts(cells).select(
        "cell",
        value=pl.when(~pl.col("text").str.to_lowercase().is_in(EMPTY)).then(value.fill_null(float("nan"))),
        unit=pl.when(value.is_not_null() & (pl.col("unit") != "")).then("unit"),
        unsettled=unsettled,
    )
