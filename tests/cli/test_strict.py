"""--strict turns any warning into exit status 1, and changes nothing else."""

import openpyxl
import pytest

BALL = ["type=deep_groove_ball", "C=30000", "C0=20000", "n=1000"]
LIGHT, HEAVY = 2000, 25000  # above half of C, and above C0, the life equation is out of its range
COMMANDS = {
    "calc": ["calc", *BALL, "Fr={Fr}"],
    "calc --sensitivity": ["calc", *BALL, "Fr={Fr}", "--sensitivity"],
    "explain": ["explain", "L10h", *BALL, "Fr={Fr}"],
    "batch": ["batch", "rows.csv", *BALL],
    "duty": ["duty", "steps.csv", *BALL],
    "solve": ["solve", *BALL, "Fr={Fr}", "--for", "n", "--target", "L10h=100"],
    "sweep": ["sweep", *BALL, "--over", "Fr=1000..{Fr}"],
    "select": ["select", "catalogue.csv", "type=deep_groove_ball", "n=1000", "Fr={Fr}", "--require", "L10h>=10"],
    "shaft": ["shaft", "shaft.yaml", *BALL],
    "system": ["system", *BALL, "A.Fr=1000", "B.Fr={Fr}"],
    "compare": ["compare", *BALL, "Fr={Fr}", "-s", "iso281-2007", "-s", "iso281-1990"],
    "report": ["report", *BALL, "Fr={Fr}", "-o", "sheet.html"],
    "report of a comparison": [
        "report",
        *BALL,
        "Fr={Fr}",
        "-s",
        "iso281-2007",
        "-s",
        "iso281-1990",
        "-o",
        "sheet.html",
    ],
}
FILES = {
    "rows.csv": "Fr [N]\n1000\n{Fr}\n",
    "steps.csv": "duration [h],Fr [N]\n1,1000\n2,{Fr}\n",
    "catalogue.csv": "designation,C [N],C0 [N]\ntiny,1000,700\nfit,30000,20000\n",
    "shaft.yaml": "A.position: 0\nB.position: 100\nposition: 70\nFy: {Fr}\n",
}


@pytest.fixture
def prepared(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def prepare(command, load):
        for name, text in FILES.items():
            (tmp_path / name).write_text(text.format(Fr=load))
        return [argument.format(Fr=load) for argument in COMMANDS[command]]

    return prepare


@pytest.mark.parametrize("command", COMMANDS)
def test_a_warning_fails_the_run_after_the_usual_output(cli, prepared, command):
    arguments = prepared(command, HEAVY)
    usual, strict = cli(*arguments), cli(*arguments, "--strict")
    assert (usual.status, strict.status, strict.out) == (0, 1, usual.out)
    assert "--strict" not in usual.err
    assert strict.err.splitlines()[-1].startswith("--strict: ")


@pytest.mark.parametrize("command", COMMANDS)
def test_notes_and_rejected_bearings_do_not_fail_it(cli, prepared, command):
    run = cli(*prepared(command, LIGHT), "f0=14", "--strict")
    assert run.status == 0, run.err


@pytest.mark.parametrize(("command", "name"), [("batch", "a.csv"), ("sweep", "a.csv"), ("calc", None)])
def test_files_and_json_are_still_written(cli, prepared, tmp_path, command, name):
    run = cli(*prepared(command, HEAVY), "--strict", *(["-o", name] if name else ["--json"]))
    assert run.status == 1
    assert "L10h" in ((tmp_path / name).read_text(encoding="utf-8") if name else run.out)


@pytest.mark.parametrize(("designation", "status"), [("7205 DB", 1), ("7205", 0)])
def test_a_warning_about_the_row_of_a_catalogue_counts(cli, tmp_path, designation, status):
    (tmp_path / "pairs.csv").write_text("designation,C [kN]\n7205,15\n7205 DB,24\n")
    case = ["type=angular_contact_ball", "alpha=40", "arrangement=DB", "Fr=2000", "n=1000"]
    run = cli("calc", *case, f"designation={designation}", "--catalogue", tmp_path / "pairs.csv", "--strict")
    assert run.status == status, run.err


@pytest.mark.parametrize("command", ["batch", "duty"])
def test_a_warning_about_the_table_counts(cli, tmp_path, command):
    book = openpyxl.Workbook()
    for row in (["duration [h]", "Fr [N]"], [1, 2000], [3, 2500]):
        book.active.append(row if command == "duty" else row[1:])
    for is_hidden in (False, True):
        book.active.row_dimensions[3].hidden = is_hidden
        book.save(tmp_path / "steps.xlsx")
        assert cli(command, tmp_path / "steps.xlsx", *BALL, "--strict").status == is_hidden


def test_a_set_that_cannot_rate_the_case_fails_a_comparison(cli, rule_set, tmp_path):
    rule_set("inputs:\n  x: {title: x}\n")
    arguments = ["compare", *BALL, f"Fr={LIGHT}", "-s", "iso281-2007", "-s", tmp_path / "sample.yaml"]
    assert cli(*arguments).status == 0
    run = cli(*arguments, "--strict")
    assert (run.status, "cannot_rate" in run.err) == (1, True)
