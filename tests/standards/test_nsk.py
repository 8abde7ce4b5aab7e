"""What the examples and checks in standards/nsk cannot say. Expected values are worked from the report's tables."""

import numpy as np
import pytest

import bearinglife

BALL = {"type": "deep_groove_ball", "C": 29100, "C0": 17900, "Fr": 2500, "n": 900}
STACK = {"type": "angular_contact_ball", "alpha": 15, "C": 30000, "C0": 20000, "Fr": 3000, "n": 1000}


def calculate(case, **options):
    return bearinglife.calculate(case, "nsk", **options)


def codes(result):
    return {warning.code for warning in result.warnings}


def test_the_examples_and_checks_pass():
    report = bearinglife.check("nsk")
    assert report.verdicts
    assert [verdict.name for verdict in report.verdicts if not verdict.passed] == []


def test_the_audit_finds_no_gap_and_lists_the_misprints(cli):
    run = cli("audit", "nsk", "--no-checks")
    assert run.status == 0
    for printed in ("77.2", "α = 90°", "F_R > F_S", "F_R ≥ F_S", "2.54", "X"):
        assert f"printed: {printed}\n" in run.out


def test_an_ordinary_case_mentions_no_special_topic():
    result = calculate(BALL | {"Fa": 1000})
    assert result.warnings == []
    assert not {"Fm", "Lambda", "clearance_factor", "epsilon", "C_required", "C90"} & {*result, *result.unavailable}
    assert result["fs"] == result["S0"] == pytest.approx(17900 / 2500)


def test_inputs_of_other_methods_are_ignored_and_named():
    others = {"f0": 14, "kappa": 2, "eC": 0.5, "Cu": 800, "a4": 0.5}
    result = calculate(BALL | {"Fa": 1790} | others)
    assert result["P"] == pytest.approx(0.56 * 2500 + 1.49 * 1790)
    said = {name: it.severity for it in result.warnings if it.code == "unused_input" for name in it.names}
    assert said == {"f0": "note", "Cu": "note", "kappa": "warning", "eC": "warning", "a4": "warning"}


def test_without_c0_the_iso_table_is_not_taken_in_its_place():
    result = calculate({"type": "deep_groove_ball", "C": 29100, "Z": 9, "Dw": 11.9, "Fr": 2500, "Fa": 1000})
    assert "C0" in result.unavailable["P"]


def test_a_derivation_cites_the_corrected_cell():
    result = calculate({"type": "cylindrical_roller", "Z": 12, "Dwe": 11, "Lwe": 12, "Dpw": 50})
    assert result["fc"] == pytest.approx(88.2)
    assert "77.2" in result.explain("C")


def test_the_lost_exponents_are_not_called_printed():
    result = calculate({"film_G": 5000, "film_U": 1e-11, "film_W": 1e-4}, want=["Hmin"])
    assert "[derived]" in result.explain("Hmin")
    assert "[printed]" not in result.explain("Hmin")


def test_a_guide_range_says_that_its_column_is_a_reading():
    assert "guide_range_placed" in codes(calculate(BALL | {"machine": "blower"}, want=["C_required"]))
    assert "guide_range_placed" not in codes(calculate(BALL | {"fh_required": 4}, want=["C_required"]))


def test_a_given_equivalent_load_is_not_multiplied_by_the_load_factor():
    result = calculate({"type": "deep_groove_ball", "C": 10000, "P": 1000, "fw": 2})
    assert result["L10"] == pytest.approx(1000)
    assert "displaced_input" in codes(result)


@pytest.mark.parametrize(
    ("case", "name", "values"),
    [
        (BALL, "Fa", [0, 100, 700, 2000, 5000]),
        (BALL | {"Z": 9, "Dw": 11.9}, "clearance", [-0.01, 0, 0.02, 0.1]),
        (BALL, "temperature", [20, 150, 190, 250]),
        (STACK | {"arrangement": "DFD", "thrust_rows": 1}, "Fa", [0, 500, 4000]),
        (STACK | {"arrangement": "DB", "Fa": 3000, "f0": 14}, "alpha", [10, 15, 22, 40, 45]),
        ({"type": "cylindrical_roller", "C": 50000, "n": 500, "F_stationary": 2000}, "F_rotating", [0, 2000, 6000]),
    ],
)
def test_arrays_equal_single_cases(case, name, values):
    together = calculate(case | {name: np.array(values, dtype=float)}, want=["Lnmh"])["Lnmh"]
    assert list(together) == pytest.approx([calculate(case | {name: value})["Lnmh"] for value in values])
