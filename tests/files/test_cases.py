"""A case as people type and save it. Expected conversions follow from the definitions of the units."""

import json

import pytest
from pytest import approx

import bearinglife

BEARING = {"type": "deep_groove_ball", "C": 14800, "Fr": 2000, "n": 1500}
HOURS = (14800 / 2000) ** 3 * 1e6 / (60 * 1500)
YAML = "title: Lüfter\ntype: deep_groove_ball\nC: 14.8 kN\nFr: 2000\nn: 1500\nnu: 20 mm²/s\n"
JSON = json.dumps({"title": "Lüfter", **BEARING}, ensure_ascii=False, indent=1)
TOML = 'title = "Lüfter"\ntype = "deep_groove_ball"\nC = "14,8 kN"\nFr = 2000\nn = 1500\n'


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(("name", "text"), [("a.yaml", YAML), ("a.JSON", JSON), ("a.toml", TOML), ("a.txt", TOML)])
def test_a_file_reads_the_same_however_it_was_saved(name, text, encoding, line_end, tmp_path, cli):
    (tmp_path / name).write_bytes(text.replace("\n", line_end).encode(encoding))
    result = json.loads(cli("calc", tmp_path / name, "--json").out)
    assert (result["inputs"]["title"], result["values"]["L10h"]) == ("Lüfter", approx(HOURS))


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("C", "14 800 N", 14800),
        ("C", "14\u202f800", 14800),
        ("C", "14'800", 14800),
        ("C", "14,8kN", 14800),
        ("C", "14.8 KN", 14800),
        ("C", "14,800.5", 14800.5),
        ("C", "14.800,5", 14800.5),
        ("C", "1.48e4", 14800),
        ("C", "1500 kgf", 1500 * 9.80665),
        ("C", "3300 lbf", 3300 * 0.45359237 * 9.80665),
        ("Fr", "0,560 kN", 560),
        ("Dw", "0,5 in", 12.7),
        ("temperature", "158 °F", 70),
        ("temperature", "−10 °C", -10),
        ("temperature", "343.15 K", 70),
        ("nu", "20 cSt", 20),
        ("nu", "20 mm2/s", 20),
        ("n", "1500 1/min", 1500),
        ("n", "1500 min⁻¹", 1500),
        ("n", "25 r/s", 1500),
        ("reliability", "99,5 %", 99.5),
    ],
)
def test_a_value_may_carry_its_unit(name, text, expected):
    assert bearinglife.calculate(BEARING | {name: text}).inputs[name] == approx(expected)


def test_names_and_choices_are_free_in_case_and_spacing_but_an_exact_name_wins():
    case = {"Bearing Type": "Deep Groove Ball", "cr": 14800, "FR": 2000, "Speed": 1500, "d": 25, "D": 52}
    result = bearinglife.calculate(case)
    assert (result["L10h"], result["d"], result["D"]) == (approx(HOURS), 25, 52)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"n": "1,500"}, ["n:", "ambiguous", "1500 or 1.5"]),
        ({"Frr": 1}, ["Frr", "Did you mean Fr?"]),
        ({"speed": 1500}, ["n is given twice"]),
        ({"d": 52, "D": 25}, ["d = 52 mm", "D = 25 mm"]),
        ({"Z": 30, "Dw": 8, "Dpw": 40}, ["Z = 30", "do not fit"]),
        ({"Z": 9.5}, ["Z", "whole number"]),
        ({"Fr": float("nan")}, ["Fr", "finite"]),
        ({"Fr": "inf"}, ["Fr", "not a number"]),
        ({"Fr": "2 mm"}, ["Fr", "unit of length", "kN"]),
        ({"Fr": "2 mN"}, ["Fr", "no known unit"]),
        ({"Fr": True}, ["Fr needs a number"]),
        ({"Fr": ""}, ["Fr has no value"]),
        ({"C": -1}, ["C", "above 0"]),
        ({"eC": "0.5 N"}, ["eC", "no unit"]),
        ({"type": "deep_grove_ball"}, ["Did you mean deep_groove_ball?"]),
        ({"reliability": 0.99}, ["write 99"]),
    ],
)
def test_a_bad_value_is_refused_with_its_name_and_cure(changes, words, cli):
    with pytest.raises(bearinglife.InputError) as caught:
        bearinglife.calculate(BEARING | changes)
    assert [word for word in words if word not in str(caught.value)] == []


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.yaml", YAML + "Fr: 3000\n", "Fr"),
        ("a.json", '{"Fr": 1, "Fr": 2}', "twice"),
        ("a.json", '{"Fr": 1', "not valid JSON"),
        ("a.json", '{"type": "deep_groove_ball", "C": 1e4, "Fr": NaN}', "finite"),
        ("a.toml", "C = 14,8", "in quotes"),
        ("a.yaml", "", "holds no case"),
        ("a.yaml", "- 1\n- 2\n", "holds no case"),
        ("a.yaml", YAML + "Fa:\n", "Fa has no value"),
        ("a.yaml", "a: &x [1]\nb: *x\n", "nchor"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(name, content, words, tmp_path, cli):
    (tmp_path / name).write_text(content, encoding="utf-8")
    status, out, err = cli("calc", tmp_path / name)
    assert (status, out) == (2, "")
    assert words in err


@pytest.mark.parametrize(("title", "encoding"), [("Вентилятор", "cp1251"), ("送風機の軸受", "cp932")])
def test_a_guessed_code_page_keeps_the_numbers_and_is_reported(title, encoding, tmp_path, cli):
    (tmp_path / "a.yaml").write_bytes(f"title: {title}\ntype: thrust_ball\nC: 2000\nFa: 1000\n".encode(encoding))
    _, out, err = cli("calc", tmp_path / "a.yaml", "--json")
    assert json.loads(out)["values"]["L10"] == 8
    assert "save it as UTF-8" in err


@pytest.mark.parametrize("designation", ["6205", "0608", "6205E3", "6205.10"])
def test_a_designation_stays_as_typed(designation, tmp_path, cli):
    (tmp_path / "a.yaml").write_text(f"{YAML}designation: {designation}\n", encoding="utf-8")
    assert json.loads(cli("calc", tmp_path / "a.yaml", "--json").out)["inputs"]["designation"] == designation


def test_an_argument_overrides_the_file_under_any_spelling(tmp_path, cli):
    (tmp_path / "a.yaml").write_text(YAML, encoding="utf-8")
    assert json.loads(cli("calc", tmp_path / "a.yaml", "speed=750", "--json").out)["values"]["L10h"] == approx(
        2 * HOURS
    )


def test_an_input_that_nothing_used_is_reported():
    (note,) = [note for note in bearinglife.calculate(BEARING | {"a3": 2}).warnings if note.code == "unused_input"]
    assert "a3" in note.message


@pytest.mark.parametrize("changes", [{"C": 14.8}, {"Fr": 2}])
def test_a_value_a_thousand_times_off_gets_a_hint(changes):
    assert any("kN" in warning.message for warning in bearinglife.calculate(BEARING | changes).warnings)


@pytest.mark.parametrize(("speed", "cure"), [("1.500", "1500 or 1.5."), ("1.455 1/min", "1455 or 1.4550.")])
def test_a_point_that_may_group_thousands_is_refused_beside_a_decimal_comma(speed, cure, tmp_path, cli):
    path = tmp_path / "a.yaml"
    path.write_text(f"type: deep_groove_ball\nC: 14,8 kN\nFr: 2000\nn: {speed}\n")
    status, _, err = cli("calc", path)
    assert status == 2
    assert cure in err
    path.write_text(f"title: 2,5 t crane\ntype: deep_groove_ball\nC: 14.8 kN\nFr: 2000\nn: {speed}\n")
    assert json.loads(cli("calc", path, "--json").out)["inputs"]["n"] == float(speed.split()[0])
