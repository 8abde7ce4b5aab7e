"""What Windows does differently, simulated: narrow code pages, Excel's reading of CSV, and no expansion of names."""

import ast
import codecs
import io
import json
import re
import sys
from pathlib import Path

import polars as pl
import pytest

import bearinglife
from bearinglife.cli import main
from bearinglife.cli.code_pages import SPELL_OUT
from bearinglife.files.tables import write_table, writing
from bearinglife.rules.finding import STANDARDS
from paths import ROOT

BALL = ["type=deep_groove_ball", "C=30000", "n=1000"]
HOURS = 1e9 / 60 / 1000  # (30000 / 3000)³ million revolutions at 1000 r/min


# After an option or a name and =, or around an assignment or a comparison.
SINGLE_QUOTED = re.compile(r"(?:(?<![\w-])--?[a-z][a-z-]*[ =]|\w=)'[^'\n]+'|(?<!\w)'[\w.…]+(?:[<>!=]?=|[<>])[^'\n]*'")


@pytest.fixture(autouse=True)
def _home(tmp_path, monkeypatch):
    for name in ("home", "work"):
        (tmp_path / name).mkdir()
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path / "home"))
    monkeypatch.chdir(tmp_path / "work")


@pytest.mark.parametrize(
    ("encoding", "text", "expected"),
    [
        ("cp1252", "10⁶ rev, κ ≥ 4, Λ, 20 mm²/s at 70 °C", "10^6 rev, kappa >= 4, Lambda, 20 mm²/s at 70 °C"),
        ("cp1252", "1500 min⁻¹", "1500 min^-1"),
        ("cp437", "1 g/cm³ × 2 − α", "1 g/cm^3 x 2 - α"),
        ("ascii", "Lüfter · 5 N·m, 70 °C, 2 µm…", "Lufter - 5 N*m, 70 degC, 2 um..."),
        ("ascii", "轴", "\\u8f74"),
    ],
)
def test_what_a_code_page_lacks_is_spelled_out(encoding, text, expected):
    assert text.encode(encoding, SPELL_OUT).decode(encoding) == expected


def test_every_character_of_the_rule_sets_has_a_spelling():
    characters = {character for path in STANDARDS.rglob("*.yaml") for character in path.read_text(encoding="utf-8")}
    spelled = {character: character.encode("ascii", SPELL_OUT) for character in characters if not character.isascii()}
    assert spelled
    assert {character for character, text in spelled.items() if text[:1] in (b"\\", b"?", b"")} == set()


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
def test_a_result_is_readable_and_its_columns_stay_in_line(monkeypatch, encoding):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(printed := io.BytesIO(), encoding))
    with pytest.raises(SystemExit):
        main(["calc", *BALL, "Fr=3000"])
    text = printed.getvalue().decode(encoding)
    lives = [line for line in text.splitlines() if "basic rating life" in line]
    assert "1000  10^6 rev" in lives[0]
    assert lives[0].index("basic") == lives[1].index("basic")
    assert "?" not in text


@pytest.mark.parametrize("name", ["out.csv", "out.tsv"])
def test_excel_gets_a_byte_order_mark_and_the_file_reads_back(cli, name):
    Path("rows.csv").write_text("Fr [N],temperature [°C]\n3000,70\n", encoding="utf-8")
    assert cli("batch", "rows.csv", *BALL, "-o", name).status == 0
    assert Path(name).read_bytes().startswith(codecs.BOM_UTF8 + b"Fr [N]")
    again = bearinglife.batch(name, {"type": "deep_groove_ball", "C": 30000, "n": 1000})
    assert again.frame["L10h"][0] == pytest.approx(HOURS)
    assert cli("batch", "rows.csv", *BALL).out.startswith("Fr [N]")


def test_only_a_file_that_needs_the_mark_has_it(monkeypatch):
    monkeypatch.setattr(writing, "_BLOCK_BYTES", 4)
    for last, mark in (("70 C", ""), ("70 °C", "\ufeff"), ("°", "\ufeff")):
        write_table([pl.DataFrame({"note": ["plain"] * 3}), pl.DataFrame({"note": [last]})], "out.csv")
        assert Path("out.csv").read_text(encoding="utf-8") == f"{mark}note\nplain\nplain\nplain\n{last}\n"


def texts_of(path):
    """A file's text or, of Python, its strings, with … for what is filled in."""
    source = path.read_text(encoding="utf-8")
    if path.suffix != ".py":
        yield source
        return
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.JoinedStr):
            yield "".join(part.value if isinstance(part, ast.Constant) else "…" for part in node.values)
        elif isinstance(node, ast.Constant) and isinstance(node.value, str):
            yield node.value


def test_no_hint_has_the_single_quotes_that_cmd_does_not_honour():
    assert all(map(SINGLE_QUOTED.search, ["add --map '…=…'.", "as 'Q>=VALUE'", "C='14.8 kN'"]))
    root = ROOT
    paths = [root / "README.md"]
    for folder in ("engine", "standards", "docs", "examples"):
        paths += [path for kind in ("py", "txt", "yaml", "md") for path in (root / folder).rglob(f"*.{kind}")]
    hints = [(path.name, hint) for path in paths for text in texts_of(path) for hint in SINGLE_QUOTED.findall(text)]
    assert hints == []


def test_the_home_folder_is_expanded_in_every_name_of_a_file(cli):
    home = Path.home()
    (home / "rows.csv").write_text("Fr [N]\n3000\n")
    (home / "case.yaml").write_text("n: 1000\n")
    assert cli("new", "~/mine").status == 0
    run = cli("batch", "~/rows.csv", "~/case.yaml", *BALL[:2], "-s", "~/mine.yaml", "--output=~/out.csv")
    assert run.status == 0, run.err
    assert pl.read_csv(home / "out.csv")["L10h"][0] == pytest.approx(HOURS)


def test_a_pattern_is_expanded_in_names_of_files_only(cli):
    Path("steps[1].csv").write_text("duration [h],F\n1,1500\n")
    for decoy in ("~$steps.csv", "Fr=F02", "title=a"):
        Path(decoy).touch()
    run = cli("duty", "*.csv", *BALL, "title=*", "--map", "Fr=F*2", "--unit", "Fr=N", "--json")
    result = json.loads(run.out)
    assert (result["values"]["L10h"], result["inputs"]["title"]) == (pytest.approx(HOURS), "*")


def test_a_pattern_may_match_several_files_only_where_several_are_taken(cli):
    for name in ("one", "two"):
        bearinglife.new(name)
    compared = json.loads(cli("compare", *BALL, "Fr=3000", "-s", "*.yaml", "--json").out)
    assert [result["standard"] for result in compared["results"]] == ["one", "two"]
    run = cli("calc", *BALL, "Fr=3000", "-s", "*.yaml")
    assert run.status == 2
    assert "matches 2 files" in run.err
