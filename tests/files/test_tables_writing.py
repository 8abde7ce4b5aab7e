"""Output is whole or absent, and users' text stays text."""

import csv
import io
import json
import zipfile

import fastexcel
import polars as pl
import pytest

from bearinglife.errors import InputError
from bearinglife.files.tables import formats, refuse_overwriting, write_table

TEXTS = ["=1+1", "+cmd|x", "@SUM(A1)", "-2+3", "6205E3", "0608", "http://example.org", "-/15/12", "-5 kN", "-", 'a,"b"']
FRAME = pl.DataFrame({"=name": TEXTS, "life": [1.5] * 10 + [None]})
FORMATS = ["csv", "tsv", "xlsx", "parquet", "jsonl", "json"]


def test_csv_disarms_formulas_and_keeps_other_text(tmp_path):
    write_table([FRAME[:4], FRAME[4:]], tmp_path / "out.csv")
    header, *rows = csv.reader(io.StringIO((tmp_path / "out.csv").read_text()))
    assert header == ["'=name", "life"]
    assert [row[0] for row in rows] == ["'" + text for text in TEXTS[:4]] + TEXTS[4:]


def test_xlsx_holds_text_as_text(tmp_path):
    frame = FRAME.with_columns(load=pl.Series(["12.5"] * 10 + ["heavy"]))
    write_table([frame[:4], frame[4:]], tmp_path / "out.xlsx", numbers=["load"])
    sheet = zipfile.ZipFile(tmp_path / "out.xlsx").read("xl/worksheets/sheet1.xml").decode()
    assert "<f>" not in sheet
    assert "hyperlink" not in sheet
    assert sheet.count("<v>12.5</v>") == 10
    read = fastexcel.read_excel(tmp_path / "out.xlsx").load_sheet(0).to_polars()
    assert read.drop("load").equals(FRAME)


def test_parquet_and_json_give_the_frame_back(tmp_path):
    for name, read in (("a.parquet", pl.read_parquet), ("a.jsonl", pl.read_ndjson)):
        write_table([FRAME[:4], FRAME[4:]], tmp_path / name)
        assert read(tmp_path / name).equals(FRAME)
    write_table([FRAME[:4], FRAME[4:]], tmp_path / "a.json", envelope={"format": 1})
    assert json.loads((tmp_path / "a.json").read_text()) == {"format": 1, "rows": FRAME.to_dicts()}


@pytest.mark.parametrize("format", FORMATS)
def test_an_interrupted_run_changes_nothing(tmp_path, format):
    def frames():
        yield FRAME
        raise KeyboardInterrupt

    target, stream = tmp_path / f"out.{format}", io.BytesIO()
    target.write_text("earlier")
    for where in (target, stream):
        with pytest.raises(KeyboardInterrupt):
            write_table(frames(), where, format)
    assert (target.read_text(), stream.getvalue(), list(tmp_path.iterdir())) == ("earlier", b"", [target])


def test_a_link_to_the_input_is_the_input(tmp_path):
    (tmp_path / "in.csv").write_text("Fr\n1\n")
    (tmp_path / "link.csv").symlink_to(tmp_path / "in.csv")
    with pytest.raises(InputError, match="overwrite the input"):
        refuse_overwriting(tmp_path / "link.csv", {"Fr": [1]}, tmp_path / "in.csv")


def test_a_table_too_long_for_a_sheet_is_refused_not_cut(tmp_path, monkeypatch):
    monkeypatch.setattr(formats, "_SHEET_ROWS", 15)
    with pytest.raises(InputError, match="CSV or Parquet"):
        write_table([FRAME, FRAME], tmp_path / "out.xlsx")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(("name", "message"), [("no/out.csv", "does not exist"), ("out.pdf", "pdf"), (".", "folder")])
def test_an_impossible_target_is_named(tmp_path, name, message):
    with pytest.raises(InputError, match=message):
        write_table(FRAME, tmp_path / name)


@pytest.mark.parametrize("format", FORMATS)
def test_headers_that_look_like_patterns_are_plain_names(tmp_path, format):
    write_table(pl.DataFrame({"^a.*$": ["=1"], "*": ["b"], "ab": [1.5]}), tmp_path / f"out.{format}")
    if format == "csv":
        assert (tmp_path / "out.csv").read_text() == "^a.*$,*,ab\n'=1,b,1.5\n"
    assert (tmp_path / f"out.{format}").stat().st_size
