"""The complete elliptic integrals against SciPy's, in both back ends."""

import math

import numpy as np
import pytest
from scipy import special

from bearinglife import calculate

RULES = """
inputs:
  m: {title: parameter}
rules:
  ellipk_of_m: {title: first kind, formula: ellipk(m), source: {clause: "1"}}
  ellipe_of_m: {title: second kind, formula: ellipe(m), source: {clause: "1"}}
"""
SMALL = np.geomspace(1e-16, 0.1, 16)
PARAMETERS = [0.0, 1e-300, *SMALL, *-SMALL, *np.linspace(0.1, 0.9, 9), *(1 - SMALL), -1.0, -1e6]


@pytest.mark.parametrize("function", ["ellipk", "ellipe"])
def test_against_scipy(rule_set, function):
    rules, name = rule_set(RULES), f"{function}_of_m"
    expected = pytest.approx(getattr(special, function)(PARAMETERS), rel=1e-13)
    assert calculate({"m": PARAMETERS}, rules, name)[name] == expected
    assert [calculate({"m": m}, rules, name)[name] for m in PARAMETERS] == expected


def test_at_one_and_beyond(rule_set):
    result = calculate({"m": [0.5, 1, 1.5]}, rule_set(RULES), ["ellipk_of_m", "ellipe_of_m"])
    assert np.isnan(result["ellipk_of_m"]).tolist() == [False, True, True]
    assert result["ellipe_of_m"][1:] == pytest.approx([1, math.nan], rel=1e-12, nan_ok=True)
    assert "no finite value" in result.reasons[1]
