"""Each construct of the rule language, on small sets of its own. Expected values are worked out in the tests."""

import math
import pickle

import numpy as np
import pytest

import bearinglife
from bearinglife import InputError, RuleError, calculate

SHAPES = """
inputs:
  x: {title: x, unit: mm, range: {at_least: -100}}
  y: {title: y, sign: ignore}
  k: {title: k, default: 2}
  shape: {title: shape, choices: {round: {aliases: [circle]}, square: ~}}
  code: {title: code, shapes: ["-/#/#"]}
  parts: {title: parts, kind: list}
  side:
    title: side
    routes:
      - {given: [area], formula: sqrt(area), source: {clause: "1"}}
      - {formula: x + y, assumed: the sum, source: {clause: "2"}}
rules:
  area: {title: area, formula: side^2, source: {clause: "3"}, output: primary}
  lazy:
    title: lazy
    source: {clause: "4"}
    cases:
      - {name: small, when: x <= 0 or y > 5, value: 1}
      - {name: large, when: x > 0 and y <= 5, formula: k * x, at_most: {value: 50, code: held}}
  ratio: {title: ratio, formula: "min(50, 1 / x)", source: {clause: "5"}}
  power: {title: power, formula: x^0.5, source: {clause: "5"}}
  cube_root:
    title: cube root
    root: {equation: cubed == x, between: [0, 10]}
    source: {clause: "6"}
  cubed: {title: cubed, formula: cube_root^3, source: {clause: "6"}}
  doubled: {title: doubled, formula: "at(lazy, x = 2 * x)", source: {clause: "7"}}
  total: {title: total, formula: "sum(parts, x * k) + greatest(parts, x)", source: {clause: "8"}}
  last: {title: last, formula: "number_in(code, -1)", source: {clause: "9"}}
  corners: {title: corners, applies: shape == "square", value: 4, source: {clause: "10"}, output: secondary}
  surface: {title: surface, formula: "grid.z(y, x)", source: {clause: "11"}}
  stepped: {title: stepped, formula: "steps.z(x)", source: {clause: "12"}}
tables:
  grid:
    title: grid
    source: {table: "1"}
    columns: [x, low, high]
    across: {axis: y, gives: z, columns: {low: 1, high: 3}}
    axes: {x: {below: {use: hold, severity: note, code: x_low}}, y: {above: extrapolate}}
    cells:
      - {where: {x: 10}, columns: [high], source: {table: "1", evidence: suspect, note: Odd.}}
    rows:
      - [0, 10, 30]
      - [10, 20, 20 * k]
      - [20, 40, ~]
  steps:
    title: steps
    source: {table: "2", evidence: inferred, note: Not seen.}
    columns: [x, z]
    axes: {x: {between: next}}
    rows: [[20, 3], [10, 2], [0, 1]]
limits:
  too_large: {when: area > 100, guards: [area], message: "{area} is large.", source: {clause: "5.10"}}
  far_too_large: {when: area > 10000, guards: [area], severity: error, message: Too large., source: {clause: 5.10}}
  impossible: {when: x == 99, severity: error, message: x cannot be 99., source: {clause: "13"}}
"""


@pytest.fixture
def rules(rule_set):
    return rule_set(SHAPES)


def codes(result):
    return [notice.code for notice in result.warnings if notice.code != "unused_input"]


@pytest.mark.parametrize(
    ("case", "name", "expected", "notices"),
    [
        ({"x": 1, "y": 2}, "area", 9, []),
        ({"x": 1, "y": -2}, "area", 9, ["negative_input"]),
        ({"x": "1 cm", "y": 2}, "area", 144, ["too_large"]),
        ({"area": 16}, "side", 4, []),
        ({"x": -1}, "lazy", 1, []),
        ({"y": 6}, "lazy", 1, []),
        ({"x": 3, "y": 1}, "lazy", 6, []),
        ({"x": 30, "y": 1}, "lazy", 50, ["held"]),
        ({"x": 3, "y": 1, "k": 5}, "doubled", 30, []),
        ({"x": 5}, "cube_root", 5 ** (1 / 3), []),
        ({"parts": [{"x": 1}, {"x": 2, "k": 10}], "k": 3}, "total", 1 * 3 + 2 * 10 + 2, []),
        ({"code": " — / 15/12"}, "last", 12, []),
        ({"shape": "Square"}, "corners", 4, []),
        ({"x": 5, "y": 1}, "surface", 15, []),
        ({"x": 5, "y": 2}, "surface", (15 + 35) / 2, ["suspect_value"]),
        ({"x": 0, "y": 2}, "surface", 20, []),
        ({"x": 15, "y": 1}, "surface", 30, []),
        ({"x": -5, "y": 1}, "surface", 10, ["x_low"]),
        ({"x": 0, "y": 4}, "surface", 40, ["above_table"]),
        ({"x": 10}, "stepped", 2, ["inferred_rule"]),
        ({"x": 10.1}, "stepped", 3, ["inferred_rule"]),
    ],
)
def test_values_and_notices(rules, case, name, expected, notices):
    for _ in range(2):  # the second round finds its plan in the cache
        result = calculate(case, rules, [name])
        assert result[name] == pytest.approx(expected, rel=1e-12)
        assert codes(result) == notices


@pytest.mark.parametrize(
    ("case", "name", "reason"),
    [
        ({"x": 1}, "area", "needs side, or area, or y"),
        ({"x": 1}, "lazy", "needs y"),
        ({"x": 0}, "ratio", "division by zero"),
        ({"x": -1}, "power", "negative number"),
        ({"x": 2000}, "cube_root", "No cube_root in its range"),
        ({"x": 15, "y": 2}, "surface", "x = 15 mm lies above the table"),
        ({"x": 200, "y": 0}, "area", "Too large"),
        ({"shape": "circle"}, "corners", "does not apply"),
        ({"x": 99, "y": 0}, "area", "x cannot be 99"),
        ({"x": -101, "y": 0}, "area", "x = -101 mm is not possible"),
        ({"x": math.nan, "y": 0}, "area", "finite"),
        ({"x": 1, "shape": "sqare"}, "area", "Did you mean square"),
    ],
)
def test_reasons(rules, case, name, reason):
    with pytest.raises(InputError, match=reason):
        calculate(case, rules, [name])


@pytest.mark.parametrize("name", ["area", "lazy", "ratio", "power", "cube_root", "doubled", "surface", "stepped"])
def test_arrays_equal_single_cases(rules, name):
    xs, ys = [-200, -5, 0, 0.5, 5, 10, 15, 20, 30, 99, 200, 2000, math.nan], [-2, 0, 1, 2, 3, 4, 6]
    many = calculate({"x": np.array(xs)[:, None], "y": ys}, rules, [name], strict=False)
    for row, x in enumerate(xs):
        for column, y in enumerate(ys):
            try:
                single = calculate({"x": x, "y": y}, rules, [name])
            except InputError:
                assert math.isnan(many[name][row, column]) and many.reasons[row, column], (x, y)
                continue
            assert many[name][row, column] == pytest.approx(single[name], rel=1e-12), (x, y)
            assert many.reasons[row, column] is None
            on_row = {notice.code for notice in many.warnings if notice.rows[row, column]}
            assert on_row - {"unused_input"} == set(codes(single)), (x, y)


def test_rows_may_differ_in_what_they_give(rules):
    result = calculate({"x": [1, None, "2 cm", "much", 1], "y": 2, "side": [None, 5, None, 1, None]}, rules, ["area"])
    np.testing.assert_allclose(result["area"], [9, 25, 484, np.nan, 9])
    assert [reason and "not a number" in reason for reason in result.reasons] == [None, None, None, True, None]
    assert result.row(2)["side"] == 22


def test_an_input_that_no_row_has_is_an_error(rules):
    with pytest.raises(InputError, match="needs side, or area, or y"):
        calculate({"x": [1, 2]}, rules, ["area"])
    with pytest.raises(InputError, match="differ in length"):
        calculate({"x": [1, 2], "y": [1, 2, 3]}, rules)


def test_many_blocks_keep_their_order(rules):
    x = np.linspace(1, 20, 150_000)
    result = calculate({"x": x, "y": 1.0, "shape": np.where(x * 1e4 % 2 < 1, "round", "square")}, rules)
    np.testing.assert_allclose(result["area"], (x + 1) ** 2)
    assert (next(notice for notice in result.warnings if notice.code == "too_large").rows == (x > 9)).all()


def test_assumptions_unused_inputs_and_sources(rules):
    result = calculate({"x": 10, "y": 2, "k": 3}, rules)
    assert result.assumed == {"side": {"value": 12, "unit": "", "reason": "the sum"}}
    assert [(notice.message, notice.source) for notice in result.warnings] == [
        ("area = 144 is large.", "Doc 5.10"),
        ("Given, but not used by sample here: k.", ""),
    ]
    assert result.unavailable == {"corners": "needs shape"}
    assert "area = side^2 = 12^2 = 144" in result.explain("area")


def test_sets_and_results_pickle_and_sets_are_immutable(rules):
    copy = pickle.loads(pickle.dumps(rules))
    assert pickle.loads(pickle.dumps(calculate({"x": 1, "y": 2}, copy)))["area"] == 9
    assert pickle.loads(pickle.dumps(calculate({"x": [1], "y": 2}, copy)))["area"] == [9]
    with pytest.raises(TypeError):
        copy.quantities["area"] = None
    with pytest.raises(AttributeError):
        copy.id = "other"


VARIANT = """
extends: {id: sample, version: "1"}
replace:
  inputs:
    k: {default: 3}
    shape: {add_choices: {oval: ~}}
  rules:
    lazy:
      replace_cases: {small: {value: 7, source: {clause: "A"}}}
    area:
      add_routes: [{given: [shape], when: shape == "oval", formula: pi * x * y, source: {clause: "B"}}]
  tables:
    grid: {add_rows: [[5, 0, 0]], replace_rows: [[20, 50, ~]], source: {clause: "C"}}
remove: [last, code]
cite:
  lazy.large: {clause: "D"}
"""


def test_a_variant_changes_only_what_it_states(rules, rule_set):
    variant = rule_set(VARIANT, id="variant")
    assert calculate({"x": -1}, variant, "lazy")["lazy"] == 7
    large = calculate({"x": 2, "y": 1, "code": "-/1/2"}, variant, "lazy")
    assert (large["lazy"], large.steps[-1]["source"]) == (6, "Doc D")
    assert "code" in large.warnings[0].message
    assert calculate({"x": 2, "y": 1, "shape": "oval"}, variant)["area"] == pytest.approx(2 * math.pi)
    assert calculate({"x": 2, "y": 1}, variant)["area"] == 9
    assert calculate({"x": [2.5, 15], "y": 1}, variant, "surface")["surface"].tolist() == [5, 35]
    assert calculate({"x": 2, "y": 1}, rules, "lazy")["lazy"] == 4


def test_the_fingerprint_follows_numbers_and_not_prose(rule_set):
    def fingerprint(old, new):
        return calculate({"x": 1, "y": 2}, rule_set(SHAPES.replace(old, new)), "area").fingerprint

    assert fingerprint("", "") == fingerprint("title: area", "title: other") == fingerprint("1 / x", "2 / x")
    assert fingerprint("", "") != fingerprint("side^2", "side^3")


def test_a_variant_is_found_on_the_search_path(rules, tmp_path, monkeypatch):
    with pytest.raises(RuleError, match="no rule set sample"):
        bearinglife.load("sample")
    monkeypatch.setenv("BEARINGLIFE_PATH", str(tmp_path))
    assert calculate({"side": 2}, "sample").to_dict()["rule_sets"][0]["origin"] == str(tmp_path / "sample.yaml")
