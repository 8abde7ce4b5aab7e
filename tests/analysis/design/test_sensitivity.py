"""Derivatives against the exponents of the formulas, and against finite differences."""

import json
import math
import subprocess
import sys

import pytest

import bearinglife
from bearinglife.rules.schema import validator

BALL = {"type": "deep_groove_ball", "C": 14000, "Fr": 2000, "n": 1500}
GEOMETRY = {"type": "deep_groove_ball", "Z": 9, "Dw": 7.94, "Dpw": 39.04, "Fr": 2000, "Fa": 1200, "n": 1500}
OIL = {"nu40": 68, "VI": 130, "temperature": 85, "eC": 0.4, "reliability": 97.3}
ANGULAR = {"type": "angular_contact_ball", "alpha": 27, "Z": 14, "Dw": 12, "Dpw": 70, "Fr": 3000, "Fa": 4000, "n": 700}
TAPERED = {"type": "tapered_roller", "alpha": 14, "Z": 17, "Dwe": 9, "Lwe": 15, "Dpw": 60, "Fr": 9e3, "Fa": 5e3, "n": 7}


def influence(case, name, standard=None, **options):
    return next(it for it in bearinglife.sensitivity(case, standard, **options).influences if it.input == name)


def test_the_exponents_of_the_life_equation_come_out():
    found = bearinglife.sensitivity(BALL)
    assert found.quantity == "L10h"
    assert [(it.input, it.elasticity) for it in found.influences] == [
        ("C", pytest.approx(3, abs=1e-12)),
        ("Fr", pytest.approx(-3, abs=1e-12)),
        ("n", pytest.approx(-1, abs=1e-12)),
    ]


@pytest.mark.parametrize(
    ("standard", "case"),
    [
        ("iso281-2007", GEOMETRY | OIL),
        ("iso281-2007", GEOMETRY | OIL | {"temperature": 125, "ep_additives": True}),
        ("iso281-2007", ANGULAR | {"nu": 30, "lubrication": "grease", "cleanliness": "normal", "ri": 6.2, "re": 6.3}),
        ("iso281-1977", ANGULAR),
        ("nsk", GEOMETRY | {"Fa": 100, "clearance": 0.01}),
        ("timken", TAPERED),
    ],
)
def test_derivatives_equal_finite_differences(standard, case):
    found = bearinglife.sensitivity(case, standard)

    def life(name, factor):
        return bearinglife.calculate(case | {name: case[name] * factor}, standard, found.quantity)[found.quantity]

    smooth = [it for it in found.influences if it.point == "smooth"]
    assert len(smooth) >= 5
    assert {it.point for it in found.influences} <= {"smooth", "whole_number", "flat", "unused"}
    for it in smooth:
        difference = (life(it.input, 1.00001) - life(it.input, 0.99999)) / 2e-5 / life(it.input, 1)
        assert it.elasticity == pytest.approx(difference, abs=1e-4), it.input


@pytest.mark.parametrize(
    "formula",
    [
        "sqrt(x) + exp(x) + ln(x) + log10(x) + x^x",
        "sin(x) + cos(x) + tan(x) + cot(x) + asin(x) + acos(x / 2) + atan(x)",
        "ellipk(x) * ellipe(x)",
        "abs(x - 1) + floor(x + 2) + min(3 * x, 2, x^2) + max(x, 0.1, 2 * x)",
    ],
)
def test_every_function_has_its_derivative(rule_set, formula):
    rules = rule_set(
        f'inputs: {{x: {{title: x}}}}\nrules: {{y: {{title: y, formula: "{formula}", source: {{clause: a}}}}}}'
    )
    low, middle, high = (bearinglife.calculate({"x": 0.3 * k}, rules, "y")["y"] for k in (0.99999, 1, 1.00001))
    found = bearinglife.sensitivity({"x": 0.3}, rules, quantity="y")
    assert found["x"] == pytest.approx((high - low) / 2e-5 / middle, rel=1e-6)


def test_a_kink_gives_both_sides():
    found = influence(BALL | {"reliability": 99}, "reliability", quantity="a1")
    assert found.point == "kink"
    # Table 12: 0.37 at 98 %, 0.25 at 99 % and 0.22 at 99.2 %.
    assert (found.below, found.above) == pytest.approx((-0.12 * 99 / 0.25, -0.15 * 99 / 0.25))


def test_the_end_of_a_table_has_one_side():
    found = influence(BALL | {"reliability": 90}, "reliability", quantity="a1")
    assert (found.point, found.below, found.above) == ("edge", None, pytest.approx(-0.072 * 90))


def test_a_step_gives_its_height():
    found = influence(BALL | {"n": 1000, "Dpw": 39}, "n", quantity="nu1")
    assert (found.point, found.below, found.above) == ("step", None, pytest.approx(-0.5))
    assert found.leap == pytest.approx(100 * (45000 * 1000**-0.83 / (4500 * 1000**-0.5) - 1), rel=1e-4)


def test_a_cap_is_told_from_an_unused_input():
    found = bearinglife.sensitivity(GEOMETRY | OIL | {"nu": 500})
    points = {it.input: it.point for it in found.influences}
    assert (points["nu"], points["temperature"]) == ("cap", "unused")
    assert "counts as 4" in found.caps[0]


def test_a_whole_number_is_raised_by_one():
    found = influence(GEOMETRY, "Z", quantity="C")
    assert (found.leap, found.elasticity) == pytest.approx((100 * ((10 / 9) ** (2 / 3) - 1), 2 / 3))


def test_a_negative_load_counts_by_its_size_and_zero_has_no_per_cent():
    found = bearinglife.sensitivity(BALL | {"Fr": -2000, "Fa": 0})
    assert (found["Fr"], found["Fa"], found.influences[-1].point) == (pytest.approx(-3), 0, "zero")


def test_the_terminal_gives_a_temperature_per_degree(cli):
    case = GEOMETRY | OIL
    out = cli("calc", *(f"{name}={value}" for name, value in case.items()), "--sensitivity", "--units", "us").out
    warmer, cooler = (bearinglife.calculate(case | {"temperature": 85 + step})["Lnmh"] for step in (0.01, -0.01))
    assert f"{100 * math.log(warmer / cooler) / 0.02 / 1.8:+.2f} % per °F" in out


def test_the_json_follows_its_schema_and_verifies(cli):
    typed = [f"{name}={value}" for name, value in GEOMETRY.items()]
    status, out, _ = cli("calc", *typed, "--sensitivity", "--want", "S0", "--require", "S0>99", "--json")
    content = json.loads(out)
    validator("sensitivity").validate(content)
    assert (status, content["sensitivity"]["quantity"]) == (1, "S0")
    del content["requirements"]
    assert bearinglife.verify(content).passed


def test_a_plain_calc_imports_nothing_that_only_its_options_need():
    script = (
        "import atexit, sys; from bearinglife.cli import main\n"
        "atexit.register(lambda: print(sorted({'sympy', 'polars', 'scipy', 'matplotlib'} & set(sys.modules))))\n"
        "main(['calc', 'type=deep_groove_ball', 'C=14000', 'Fr=2000'])"
    )
    # The first run may have to compile the rules.
    runs = [subprocess.run([sys.executable, "-c", script], capture_output=True, encoding="utf-8") for _ in range(2)]
    assert runs[1].stdout.endswith("[]\n")
