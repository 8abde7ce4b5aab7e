"""No output costs the user a file, and one that cannot be written says why."""

import random
import subprocess
import sys
import zipfile
from pathlib import Path

import polars as pl
import pytest

import bearinglife
from bearinglife.files.tables import write_table

BALL = ["type=deep_groove_ball", "C=30000", "n=1000"]
VARIANT = 'format: 1\nid: {}\nversion: "1.0"\ntitle: A variant\nextends: {}\n'
WRITERS = {
    "batch": ["batch", "rows.csv", *BALL, "-o"],
    "sweep": ["sweep", *BALL, "--duty", "steps.csv", "--over", "C=20..30kN", "-o"],
    "plot": ["sweep", *BALL, "--duty", "steps.csv", "--over", "C=20..30kN", "--plot"],
    "report": ["report", *BALL, "--duty", "steps.csv", "-o"],
}
NAMES = {"batch": "out.xlsx", "sweep": "out.csv", "plot": "out.svg", "report": "out.html"}


@pytest.fixture(autouse=True)
def _tables(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("rows.csv").write_text("Fr [N]\n3000\n")
    Path("steps.csv").write_text("duration [h],Fr [N]\n1,3000\n")


@pytest.mark.parametrize("command", WRITERS)
def test_no_file_that_the_run_reads_is_overwritten(cli, command):
    Path("base").mkdir()
    texts = {
        "base/manifest.yaml": VARIANT.format("base", "iso281-2007"),
        "base/more.yaml": "inputs:\n  extra: {title: an extra input}\n",
        "mine.yaml": VARIANT.format("mine", "./base"),
        "case.yaml": "title: Fan\n",
    }
    for name, text in texts.items():
        Path(name).write_text(text)
    link = Path(NAMES[command])
    for name in (*texts, "rows.csv" if command == "batch" else "steps.csv"):
        before = Path(name).read_bytes()
        link.symlink_to(name)
        run = cli(*WRITERS[command], link, "case.yaml", "-s", "mine.yaml")
        assert (run.status, Path(name).read_bytes()) == (2, before)
        assert "would overwrite the input" in run.err
        link.unlink()


@pytest.mark.parametrize("command", WRITERS)
def test_an_output_that_is_open_in_excel_fails_before_the_run(cli, monkeypatch, command):
    target, really_open = Path(NAMES[command]), Path.open
    target.write_text("earlier")

    def open_as_on_windows(path, mode="r", *arguments, **options):
        if path.name == target.name and mode not in ("r", "rb"):
            raise PermissionError(13, "Permission denied")
        return really_open(path, mode, *arguments, **options)

    monkeypatch.setattr(Path, "open", open_as_on_windows)
    run = cli(*WRITERS[command], target)
    assert (run.status, target.read_text()) == (2, "earlier")
    assert run.err.startswith(f"error: {target} cannot be written")  # so no table was read yet
    assert "Excel" in run.err


@pytest.mark.parametrize("command", WRITERS)
def test_a_missing_folder_fails_before_the_run(cli, command):
    run = cli(*WRITERS[command], f"nowhere/{NAMES[command]}")
    assert (run.status, len(run.err.splitlines())) == (2, 1)
    assert "folder does not exist" in run.err


@pytest.mark.parametrize(
    ("command", "name", "rows"),
    [("batch", f"out.{kind}", 2000) for kind in ("csv", "parquet", "xlsx")]
    + [("batch", "out.xlsx", 1), ("plot", "out.svg", 1), ("report", "out.html", 1)],
)
def test_a_write_that_fails_is_explained_and_leaves_the_old_file(tmp_path, command, name, rows):
    resource = pytest.importorskip("resource")
    bearinglife.load()  # so that the limited process finds the rules in the cache
    loads = random.Random(1)
    Path("rows.csv").write_text("Fr [N]\n" + "".join(f"{loads.uniform(1000, 3000)}\n" for _ in range(rows)))
    Path(name).write_text("earlier")
    limit = f"import resource; resource.setrlimit({resource.RLIMIT_FSIZE}, (5000, 5000))"
    program = [sys.executable, "-B", "-c", f"{limit}; from bearinglife.cli import main; main()"]
    run = subprocess.run([*program, *WRITERS[command], name], capture_output=True, text=True, check=False)
    assert (run.returncode, Path(name).read_text()) == (2, "earlier")
    assert run.stderr.splitlines()[-1].startswith(f"error: {name} cannot be written")
    assert "Traceback" not in run.stderr
    assert {path.name for path in tmp_path.iterdir()} == {"rows.csv", "steps.csv", name}


def test_batch_in_python_does_not_overwrite_its_rule_file():
    Path("mine.yaml").write_text(VARIANT.format("mine", "iso281-2007"))
    with pytest.raises(bearinglife.InputError, match="would overwrite the input"):
        bearinglife.batch("rows.csv", {}, "mine.yaml", output="mine.yaml", format="csv")


def test_markup_in_a_text_stays_text_in_a_workbook():
    text = "<r><t>x</t></r></is><f>1+1</f><is><r><t>y</t></r>"
    write_table(pl.DataFrame({"designation": [text]}), "out.xlsx")
    with zipfile.ZipFile("out.xlsx") as book:
        assert b"<f>" not in book.read("xl/worksheets/sheet1.xml")
    assert pl.read_excel("out.xlsx")["designation"][0] == text


def test_a_sheet_may_outgrow_the_limit_of_a_plain_zip_file(monkeypatch):
    monkeypatch.setattr(zipfile, "ZIP64_LIMIT", 1000)
    write_table(pl.DataFrame({"Fr": range(100)}), "out.xlsx")
    assert pl.read_excel("out.xlsx")["Fr"].sum() == 4950


def test_a_sheet_is_not_saved_over_its_own_rules(tmp_path):
    rules = tmp_path / "mine.yaml"
    rules.write_text(text := 'format: 1\nid: mine\nversion: "1.0"\ntitle: Mine\nextends: iso281-2007\n')
    case = {"type": "deep_groove_ball", "C": 30000, "Fr": 3000}
    for sheet in (bearinglife.report(case, rules), bearinglife.report(case, ["nsk", rules])):
        with pytest.raises(bearinglife.InputError, match="would overwrite"):
            sheet.save(rules)
    assert rules.read_text() == text
