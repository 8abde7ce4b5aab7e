"""`batch`. Lives are worked out here from L10 = (C/P)^p, on rows whose P is their one load."""

import csv
import io
import json
import sys
from pathlib import Path

import fastexcel
import numpy as np
import polars as pl
import pytest
from pytest import approx

import bearinglife
from bearinglife.present.terminal import progress
from bearinglife.rules.schema import validator
from paths import ROOT

FLEET = ROOT / "examples/fleet.csv"
TABLE = """\
tag,type,C [kN],Fr,Fa,n,remark
0608,deep_groove_ball,30,3000,0,1000,=1+1
6205E3,cylindrical_roller,80,10000,0,,"a, b"
x3,deep_groove_ball,30,heavy,,1000,
x4,thrust_ball,20,,12000,100,
x5,wooden,30,3000,,1000,
x6,deep_groove_ball,-30,3000,,1000,
"""
HOURS = [10**3 * 1e6 / 60 / 1000, 8 ** (10 / 3) * 1e6 / 60 / 500, None, (20 / 12) ** 3 * 1e6 / 60 / 100, None, None]
BALL = {"type": "deep_groove_ball", "C": 30000, "n": 1000}
DOUBLED = """
extends: iso281-2007
inputs:
  k_own: {title: a factor of our own, default: 2}
rules:
  L_own: {title: our own life, unit: h, output: primary, formula: k_own * L10h, source: {clause: "1"}}
"""


@pytest.fixture
def table(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("in.csv").write_text(TABLE)
    return "in.csv"


@pytest.fixture
def small_blocks(monkeypatch):
    monkeypatch.setattr("bearinglife.files.tables.table.BLOCK_ROWS", 28)


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text)))


def test_each_row_has_its_result_or_its_reason(cli, table):
    status, out, err = cli("batch", table, "n=500")
    rows = rows_of(out)
    assert status == 1
    assert list(rows[0])[:8] == ["tag", "type", "C [kN]", "Fr", "Fa", "n", "remark", "status"]
    assert [row["tag"] for row in rows] == ["0608", "6205E3", "x3", "x4", "x5", "x6"]
    assert [float(row["L10h"]) if row["L10h"] else None for row in rows] == approx(HOURS)
    assert [row["status"] for row in rows] == ["ok", "ok", "error", "warning", "error", "error"]
    assert "'heavy' is not a number" in rows[2]["error"]
    assert "cannot be 'wooden'" in rows[4]["error"]
    assert "must be above 0" in rows[5]["error"]
    assert "load_above_limit: " in rows[3]["warnings"]
    assert "Lnmh: needs" in rows[0]["notes"]
    assert ["Fr is empty" in row["warnings"] for row in rows] == [False, False, False, True, False, False]
    assert rows[0]["remark"] == "'=1+1"
    assert "in kN, by its header" in err
    assert "Line 4: Fr: 'heavy' is not a number" in err


@pytest.mark.parametrize(
    ("name", "read"),
    [
        ("out.tsv", lambda path: pl.read_csv(path, separator="\t", schema_overrides={"tag": pl.String})),
        ("out.xlsx", lambda path: fastexcel.read_excel(path).load_sheet(0).to_polars()),
        ("out.parquet", pl.read_parquet),
        ("out.jsonl", pl.read_ndjson),
    ],
)
def test_every_format_holds_the_same_and_can_be_run_again(cli, table, name, read):
    assert cli("batch", table, "n=500", "-o", name)[:2] == (1, "")
    frame = read(name)
    assert frame["L10h"].to_list() == approx(HOURS)
    assert frame["tag"].to_list()[:2] == ["0608", "6205E3"]
    assert frame["C [kN]"].to_list() == [30, 80, 30, 20, 30, -30]
    if name != "out.jsonl":
        again = bearinglife.batch(name, {"n": 250}).frame
        assert again.columns == frame.columns
        assert again["L10h"][1] == approx(2 * HOURS[1])


def test_rows_equal_single_cases():
    case = {"nu40": 68, "contamination": "normal_cleanliness"}
    run = bearinglife.batch(FLEET, case)
    assert run.bad_rows == 0
    for cells, result in zip(rows_of(FLEET.read_text("utf-8")), run.frame.iter_rows(named=True), strict=True):
        headers = [(header.rstrip("]").partition(" ["), cell) for header, cell in list(cells.items())[1:] if cell]
        single = bearinglife.calculate(case | {name: f"{cell} {unit}".strip() for (name, _, unit), cell in headers})
        assert [result[name] for name in ("C", "P", "Lnmh", "S0")] == approx(
            [single[name] for name in ("C", "P", "Lnmh", "S0")]
        )
        assert all(notice.code in f"{result['warnings']} {result['notes']}" for notice in single.warnings)


@pytest.mark.parametrize("source", ["in.csv", "in.parquet"])
def test_chunks_keep_order_and_counts(tmp_path, small_blocks, source):
    loads = np.arange(1, 41) * 500.0
    frame = pl.DataFrame({"Fr": loads, "C": [30000 - 60000 * (row % 9 == 8) for row in range(40)]})
    (frame.write_csv if source == "in.csv" else frame.write_parquet)(tmp_path / source)
    run = bearinglife.batch(tmp_path / source, BALL, want="L10", output=tmp_path / "out.parquet")
    expected = [None if row % 9 == 8 else (30000 / load) ** 3 for row, load in enumerate(loads)]
    assert pl.read_parquet(tmp_path / "out.parquet")["L10"].to_list() == approx(expected)
    assert (run.row_count, run.bad_rows, run.frame) == (40, 4, None)
    counts = {entry["code"]: entry["rows"] for entry in run.to_dict()["results"][0]["warnings"]}
    assert (counts["bad_rows"], counts["load_above_limit"]) == (4, 9)


def test_several_sets_stand_side_by_side(rule_set):
    sets = ["iso281-2007", rule_set(DOUBLED)]
    run = bearinglife.batch({"Fr": [3000, 3000], "k_own": [None, 5]}, BALL, sets, want="L10h,L_own")
    assert run.frame["iso281-2007.L10h"].to_list() == run.frame["sample.L10h"].to_list() == approx([HOURS[0]] * 2)
    assert run.frame["sample.L_own"].to_list() == approx([2 * HOURS[0], 5 * HOURS[0]])
    assert "iso281-2007.L_own" not in run.frame
    assert "unknown to iso281-2007: k_own" in json.dumps(run.to_dict()["results"][0]["warnings"])
    in_case = bearinglife.batch({"Fr": [3000]}, BALL | {"k_own": 3}, sets)
    assert in_case.frame["sample.L_own"][0] == approx(3 * HOURS[0])


def test_a_taken_name_is_left_to_the_table():
    frame = bearinglife.batch({"Fr": [3000], "Status": ["spare"], "C [kN]": [30]}, BALL, want="C,P").frame
    assert frame.row(0, named=True).items() >= {"Status": "spare", "iso281-2007.status": "ok", "C": 30000}.items()


def test_us_units_stand_in_the_headers(cli, table):
    row = rows_of(cli("batch", table, "--want", "P,L10", "--units", "us").out)[0]
    assert (float(row["P [lbf]"]), float(row["L10"])) == approx((3000 / 4.4482216152605, 1000))


def test_json_follows_its_schema_and_equals_the_function(cli, table):
    content = json.loads(cli("batch", table, "n=500", "--json", "--units", "us").out)
    validator("batch").validate(content)
    assert content == bearinglife.batch(table, {"n": 500}).to_dict()
    assert (content["bad_rows"], content["rows"][0]["P"]) == (3, 3000)
    assumed = {entry["quantity"]: entry["lines"] for entry in content["results"][0]["assumed"]}
    assert assumed["Fr"] == [5]


def test_a_terminal_gets_the_first_rows_and_the_faults_of_all(cli, table, small_blocks, monkeypatch):
    monkeypatch.setattr("bearinglife.present.terminal.batch.SHOWN_ROWS", 2)
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    Path(table).write_text("tag,Fr\n\x1b[2J,3000\n" + "b,6000\n" * 20 + "c,none\n")
    status, out, _ = cli("batch", table, "type=deep_groove_ball", "C=30000", "--want", "L10")
    assert status == 1
    assert " ".join(out.split()).startswith(r"line tag L10 10⁶ rev 2 \x1b[2J 1000 3 b 125 ... and 20 more")
    assert "Line 23: Fr: 'none'" in out


def test_standard_input_with_german_numbers_comes_out_unambiguous(cli, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"C;Fr\n30.000;3 kN\n30.000;1.500,0\n")))
    status, out, _ = cli("batch", "-", "type=deep_groove_ball", "--want", "L10")
    assert status == 0
    assert [(row["C"], row["Fr"], float(row["L10"])) for row in rows_of(out)] == [
        ("30000", "3000", approx(1000)),
        ("30000", "1500", approx(8000)),
    ]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["-o", "in.csv"], "overwrite the input"),
        (["case.json", "-o", "case.json"], "overwrite the input"),
        (["-o", "out.csv", "reliability=120"], "reliability"),
        (["-o", "out.csv", "Frr=1"], "Did you mean Fr"),
        (["-o", "out.csv", "--want", "L11h"], "Did you mean L10h"),
        (["-o", "out.csv", "--json"], "no other format"),
        (["-o", "out.csv", "--format", "text"], "only the first rows"),
        (["-o", "out.csv", "-s", "iso281-2007", "-s", "iso281-2007"], "Name it once"),
        (["-o", "out.pdf"], "pdf"),
    ],
)
def test_unusable_input_changes_no_file(cli, table, arguments, message):
    for name in ("out.csv", "case.json"):
        Path(name).write_text("{}")
    status, out, err = cli("batch", table, *arguments)
    assert (status, out) == (2, "")
    assert message in err
    assert {path.name: path.read_text() for path in Path().iterdir()} == {
        "in.csv": TABLE,
        "out.csv": "{}",
        "case.json": "{}",
    }


def test_what_every_row_lacks_is_one_message():
    with pytest.raises(bearinglife.InputError, match="type"):
        bearinglife.batch({"Fr": [1000, 2000], "C": [30000, 30000]})


@pytest.mark.parametrize("is_terminal", [True, False])
def test_only_a_terminal_gets_a_progress_bar(cli, table, small_blocks, monkeypatch, is_terminal):
    monkeypatch.setattr(progress, "_PATIENCE", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
    monkeypatch.setenv("TERM", "xterm")
    Path(table).write_text("Fr\n" + "3000\n" * 20)
    _, out, err = cli("batch", table, "type=deep_groove_ball", "C=30000")
    assert ("Calculating" in err, len(rows_of(out))) == (is_terminal, 20)


def test_an_input_that_one_of_several_sets_ignores_gives_a_warning(cli, tmp_path):
    table = tmp_path / "loads.csv"
    table.write_text("Fr [N]\n2000\n", encoding="utf-8")
    case = ("type=deep_groove_ball", "C=30000", "n=1000", "kappa=1", "--want", "L10h")
    assert "The life ignores kappa" in cli("batch", table, *case, "-s", "iso281-1990", "-s", "iso281-2007").out
