"""The design commands over a duty table: against sums made here, and against `duty` on one case at a time."""

import json

import numpy as np
import pytest

import bearinglife
from bearinglife.analysis.design import duty_trials
from bearinglife.rules.schema import validator
from paths import ROOT

EXAMPLES = ROOT / "examples"
BALL = {"type": "deep_groove_ball", "C": 30000, "C0": 18000}
OILED = BALL | {"f0": 14, "Cu": 800, "Dpw": 60, "nu40": 68, "nu100": 8.6, "eC": 0.5}
STEPS = {"Fr": [1000.0, 4000.0, 5000.0], "n": [1500.0, 500.0, 0.0], "duration": [3.0, 1.0, 4.0]}
MIXED = STEPS | {"Fa": [None, -1500.0, 0.0], "temperature": [60.0, 90.0, 20.0]}
L10H = 8 / (3 * 60 * 1500 / (1e6 * 30**3) + 60 * 500 / (1e6 * 7.5**3))


def scaled(table, name, factor):
    return table | {name: [cell and cell * factor for cell in table[name]]}


@pytest.fixture(params=["at once", "in pieces"])
def pieces(request, monkeypatch):
    """A long table comes in chunks, is rated in batches and is searched sparingly."""
    if request.param == "in pieces":
        monkeypatch.setattr("bearinglife.files.tables.table.BLOCK_ROWS", 2)
        monkeypatch.setattr(duty_trials, "_BATCH_ROWS", 16)
        monkeypatch.setattr(duty_trials, "_COSTLY_STEPS", 0)


def test_solve_for_a_rating(pieces):
    solution = bearinglife.solve(BALL, unknown="C", target={"L10h": 8 * L10H}, duty=STEPS)
    assert solution.value == pytest.approx(60000)


def test_solve_scales_a_column_by_its_greatest_value(pieces):
    solution = bearinglife.solve(BALL, "nsk", unknown="Fr", target={"L10h": 8 * L10H}, duty=STEPS)
    assert solution.value == pytest.approx(2500)
    assert "scaled by 0.5" in solution.warnings[-1].message
    assert bearinglife.solve(BALL, unknown="Fr", target="S0=2", duty=STEPS).value == pytest.approx(9000)


def test_a_sweep_equals_duty_at_each_point_and_shifts_temperatures(pieces):
    found = bearinglife.sweep(OILED, over={"temperature": [70, 250], "Fr": [5000, 20000]}, want="Lnmh,S0", duty=MIXED)
    for curve in found.curves:
        for place, shift in enumerate((-20, 160)):
            table = scaled(MIXED, "Fr", curve.at["Fr"] / 5000) | {"temperature": np.add(MIXED["temperature"], shift)}
            alone = bearinglife.duty(table, OILED)
            assert [data[place] for data in curve.values.values()] == pytest.approx([alone["Lnmh"], alone["S0"]])
            said = {it.code for it in curve.sampled.warnings if it.severity == "warning" and it.rows[place]}
            assert said == {it.code for it in alone.warnings if it.severity == "warning"}
    assert {"kappa_below_range", "load_above_limit"} <= said


def test_a_point_without_a_life_has_the_reason_of_its_step():
    (curve,) = bearinglife.sweep(OILED, over={"reliability": [80, 90]}, duty=MIXED).curves
    assert "below the table" in curve.reasons["Lnmh"][0]
    assert curve.reasons["Lnmh"][1] is None


@pytest.mark.parametrize("quantity", ["Lnmh", "S0"])
def test_derivatives_through_the_sums_equal_finite_differences(pieces, quantity):
    found = bearinglife.sensitivity(OILED, quantity=quantity, duty=MIXED)

    def result(name, factor):
        case, table = (
            (OILED, scaled(MIXED, name, factor)) if name in MIXED else (OILED | {name: OILED[name] * factor}, MIXED)
        )
        return bearinglife.duty(table, case, want=quantity)[quantity]

    for name in ("Fr", "Fa", "nu40"):
        difference = (result(name, 1.00001) - result(name, 0.99999)) / 2e-5 / found.result[quantity]
        assert found[name] == pytest.approx(difference, abs=1e-4), name
    assert found["Fr"] < -0.5


def test_bad_rows_stop_the_question_unless_they_are_to_be_skipped():
    table = {name: [*cells, "broken" if name == "Fr" else 1.0] for name, cells in STEPS.items()}
    question = {"unknown": "C", "target": {"L10h": L10H}, "duty": table}
    with pytest.raises(bearinglife.InputError, match="line 4"):
        bearinglife.solve(BALL, **question)
    solution = bearinglife.solve(BALL, **question, skip_bad_rows=True)
    assert solution.value == pytest.approx(30000)
    assert "skipped_rows" in [notice.code for notice in solution.warnings]


def test_a_column_of_zeros_cannot_be_scaled():
    with pytest.raises(bearinglife.InputError, match="--map Fa="):
        bearinglife.solve(OILED, unknown="Fa", target="L10h=100", duty=STEPS | {"Fa": [0, 0, 0]})


def test_select_equals_calc_for_each_bearing_and_each_table_has_its_options(cli, tmp_path):
    table = tmp_path / "loads.csv"
    table.write_text("radial,Fa [N],n [r/min],duration [h]\n2,300,900,5\n4,1500,1400,1\n", encoding="utf-8")
    catalogue = EXAMPLES / "catalogue.csv"
    shared = [EXAMPLES / "fan.yaml", "--duty", table, "--duty-map", "Fr=radial", "--duty-unit", "Fr=kN", "--json"]
    content = json.loads(cli("select", catalogue, *shared, "--require", "d==40", "--require", "Lnmh>=20000").out)
    validator("select").validate(content)
    assert len(content["candidates"]) == 2
    for candidate in content["candidates"]:
        alone = json.loads(
            cli("calc", "--catalogue", catalogue, f"designation={candidate['designation']}", *shared).out
        )
        assert [candidate["values"][name] for name in ("Lnmh", "S0")] == pytest.approx(
            [alone["values"][name] for name in ("Lnmh", "S0")]
        )
    assert bearinglife.verify(content, table=table, catalogue=catalogue).passed


def test_calc_over_a_table_checks_requirements(cli, tmp_path):
    table = tmp_path / "loads.csv"
    table.write_text("Fr,n,duration\n1,1500,3\n4,500,1\n5,0,4\n", encoding="utf-8")
    arguments = ["type=deep_groove_ball", "C=30kN", "--duty", table, "--unit", "Fr=kN"]
    assert cli("calc", *arguments, "--require", f"L10h>={L10H * 0.999}").status == 0
    assert cli("calc", *arguments, "--require", f"L10h>={L10H * 1.001}").status == 1
    content = json.loads(cli("solve", *arguments, "--for", "n", "--target", f"L10h={L10H / 2}", "--json").out)
    validator("solve").validate(content)
    assert content["solution"]["value"] == pytest.approx(3000)
    assert bearinglife.verify(content, table=table).passed
