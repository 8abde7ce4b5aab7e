"""Indices and joint roots among the other constructs. Each row is held against plain Python, and run alone."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from bearinglife import InputError, RuleError, calculate

HEAD = """
inputs:
  m: {title: m, kind: integer}
  w: {title: w, kind: integer}
  x: {title: x}
  y: {title: y}
  parts: {title: parts, kind: list}
indices:
  j: {title: row, to: m, longest: 50, source: {clause: "1"}}
  k: {title: column, to: w, source: {clause: "1"}}
tables:
  line: {title: line, source: {table: "1"}, columns: [x, y], axes: {x: {}}, rows: [[0, 0], [2, 10], [4, 2 * x]]}
limits:
  too_tall: {when: tall > 5, guards: [tall], severity: error, message: Too tall., source: {clause: "3"}}
  wide: {when: cell > 9, guards: [cell], message: Wide., source: {clause: "3"}}
rules:
"""
RULES = {
    "cell": "formula: j * k + x",
    "tall": "formula: j + x",
    "kept": "formula: j * x, at_most: {value: 4}",
    "late": "applies: j > 2, formula: j * x",
    "routed": "routes: [{formula: late}, {when: j > 1, formula: y}, {formula: -x}]",
    "kind": "choices: {odd: ~, even: ~}, cases: [{when: j == 2 * floor(j / 2), value: even},"
    " {when: otherwise, value: odd}]",
    "worded": """cases: [{when: 'kind == "odd"', formula: x}, {when: otherwise, formula: j}]""",
    "guarded": "cases: [{when: j > x, formula: ln(j - x) + logarithm}, {when: otherwise, value: 0}]",
    "logarithm": "formula: ln(j - x)",
    "triangle": "formula: 'sum(j, j)'",
    "sometimes": "cases: [{when: j > 1, formula: 'at(triangle, m = w)'}, {when: otherwise, value: 0}]",
    "side": "root: {equation: side^3 + side == cell, between: [-3, 3]}",
    "level": "root: {equation: 'sum(k, (level + k)^3) == j + x', between: [-9, 9]}",
    "a": "root: {together: pair, scale: 1, equation: 'a + b^3 + sum(k, a * k) == x'}",
    "b": "root: {together: pair, scale: 1, equation: 2 * b == a + m}",
    "either": "cases: [{when: x > 1, root: {together: two, scale: 1, equation: either + other == 10}},"
    " {when: otherwise, root: {together: two, scale: 2, equation: 2 * either + other == 7}}]",
    "other": "root: {together: two, scale: 1, equation: other == either + x}",
    "picked": "root: {together: one, scale: 1, equation: 'at(picked * j, j = m) + at(picked * x, x = 2) == x'}",
    "rare": "root: {together: rarely, scale: 1, equation: exp(rare) == x}",
    "crossed": "root: {together: cross, scale: 1, equation: mate == x}",
    "mate": "root: {together: cross, scale: 1, equation: crossed + mate == m}",
    "outer": "root: {equation: 'at(a, x = outer) == x / 10', between: [-99, 199]}",
}


def solution(function):
    return brentq(function, -50, 50, xtol=1e-14)


def a_of(m, w, x):
    return solution(lambda a: a + ((a + m) / 2) ** 3 + a * w * (w + 1) / 2 - x)


def line(position, x):
    return np.interp(position, [0, 2, 4], [0, 10, 2 * x]) if 0 <= position <= 4 else math.nan


def up_to(count):
    return range(1, count + 1)


def side(cell):
    return solution(lambda side: side**3 + side - cell) if abs(cell) <= 30 else math.nan


EXPECTED = {
    "sum(j, greatest(k, cell))": lambda m, w, x: sum(j * w + x for j in up_to(m)),
    "least(k, sum(j, cell))": lambda m, w, x: sum(j + x for j in up_to(m)),
    "greatest(k, least(j, -cell * k))": lambda m, w, x: max(min(-(j * k + x) * k for j in up_to(m)) for k in up_to(w)),
    "sum(j, tall)": lambda m, w, x: sum(j + x for j in up_to(m)) if m + x <= 5 else math.nan,
    "sum(j, kept)": lambda m, w, x: sum(min(j * x, 4) for j in up_to(m)),
    "sum(j, routed)": lambda m, w, x: sum(j * x if j > 2 else -x for j in up_to(m)),
    "sum(j, worded)": lambda m, w, x: sum(x if j % 2 else j for j in up_to(m)),
    "sum(j, guarded)": lambda m, w, x: sum(2 * math.log(j - x) for j in up_to(m) if j > x),
    "sum(j, sum(k, line.y(x = j + k / 4 - x)))": lambda m, w, x: sum(
        line(j + k / 4 - x, x) for j in up_to(m) for k in up_to(w)
    ),
    "sum(k, at(triangle, m = k)) + x": lambda m, w, x: sum(k * (k + 1) / 2 for k in up_to(w)) + x,
    "sum(j, sometimes) + x": lambda m, w, x: (m - 1) * w * (w + 1) / 2 + x,
    "sum(k, at(cell, j = k))": lambda m, w, x: sum(k * k + x for k in up_to(w)) if w <= m else math.nan,
    "sum(j, sum(k, at(cell, j = m + 1 - j) * j))": lambda m, w, x: sum(
        ((m + 1 - j) * k + x) * j for j in up_to(m) for k in up_to(w)
    ),
    "sum(k, greatest(j, side))": lambda m, w, x: sum(side(m * k + x) for k in up_to(w)),
    "sum(j, level)": lambda m, w, x: sum(
        solution(lambda level, j=j: sum((level + k) ** 3 for k in up_to(w)) - j - x) for j in up_to(m)
    ),
    "a": a_of,
    "at(a, x = 2 * x, w = w + 1) - a": lambda m, w, x: a_of(m, w + 1, 2 * x) - a_of(m, w, x),
    "sum(j, at(a, x = j * x) * j)": lambda m, w, x: sum(a_of(m, w, j * x) * j for j in up_to(m)),
    "sum(k, at(either, x = k * x))": lambda m, w, x: sum(
        (10 - k * x) / 2 if k * x > 1 else (7 - k * x) / 3 for k in up_to(w)
    ),
    "sum(k, sum(j, at(rare, x = cell) * j))": lambda m, w, x: sum(
        math.log(j * k + x) * j if j * k + x > 0 else math.nan for j in up_to(m) for k in up_to(w)
    ),
    "either": lambda m, w, x: (10 - x) / 2 if x > 1 else (7 - x) / 3,
    "picked": lambda m, w, x: x / (m + 2),
    "rare": lambda m, w, x: math.log(x) if x > 0 else math.nan,
    "crossed": lambda m, w, x: m - x,
    "outer": lambda m, w, x: x / 10 * (1 + w * (w + 1) / 2) + ((x / 10 + m) / 2) ** 3,
}
ROWS = [(1, 1, 0.5), (4, 2, -1.5), (2, 5, 1.25), (3, 3, 2.5), (7, 5, -0.25), (1, 2, 1.0)]


@pytest.fixture
def with_result(rule_set):
    def load(formula, **more):
        rules = RULES | more | {"result": f"formula: '{formula}'"}
        lines = (f'  {name}: {{title: {name}, source: {{clause: "2"}}, {body}}}\n' for name, body in rules.items())
        return rule_set(HEAD + "".join(lines))

    return load


def alone(case, rules):
    """The value and the codes of its warnings."""
    try:
        result = calculate(case, rules, "result")
    except InputError:
        return math.nan, None
    assert "result" in result.explain("result")
    return result["result"], {notice.code for notice in result.warnings} - {"unused_input"}


@pytest.mark.parametrize("formula", EXPECTED)
def test_rows_agree_with_plain_python_and_with_single_cases(with_result, formula):
    rules, cases = with_result(formula), [dict(zip("mwx", row, strict=True)) for row in ROWS]
    many = calculate({name: [case[name] for case in cases] for name in "mwx"}, rules, "result")
    for row, case in enumerate(cases):
        expected = approx(EXPECTED[formula](**case), rel=1e-8, abs=1e-9, nan_ok=True)
        value, codes = alone(case, rules)
        assert (value, many["result"][row]) == (expected, expected), case
        assert bool(many.reasons[row]) == math.isnan(value)
        assert codes in (None, {notice.code for notice in many.warnings if notice.rows[row]} - {"unused_input"})
    for m, w in ((3, 2), (1, 1)):  # counts that are the same on every row
        xs = [case["x"] for case in cases]
        found = calculate({"m": m, "w": w, "x": xs}, rules, "result")["result"]
        assert found == approx([EXPECTED[formula](m, w, x) for x in xs], rel=1e-8, abs=1e-9, nan_ok=True)


@pytest.mark.parametrize("formula", ["sum(j, greatest(k, cell))", "sum(j, at(a, x = j * x) * j)", "sum(j, level)"])
def test_bad_rows_get_a_reason_and_leave_the_others_alone(with_result, formula):
    rows = [(2, 3, 1), (None, 3, 1), (0, 3, 1), (2, 10**9, 1), (2.5, 3, 1), (2, 3, None), (2, -1, math.inf), (3, 2, 2)]
    result = calculate(
        dict(zip("mwx", map(list, zip(*rows, strict=True)), strict=True)), with_result(formula), "result"
    )
    expected = [EXPECTED[formula](*rows[0]), *[math.nan] * 6, EXPECTED[formula](*rows[-1])]
    assert result["result"] == approx(expected, nan_ok=True)
    causes = ["needs m", "j must run", "k must run", "whole number", "needs x", "finite number"]
    assert all(cause in reason for cause, reason in zip(causes, result.reasons[1:-1], strict=True)), result.reasons


def test_each_item_of_a_list_has_its_own_count_and_its_own_solution(with_result):
    case = {"m": 2, "w": 3, "x": 1, "parts": [{"w": 1}, {"x": 5, "m": 4}, {"b": 1}]}
    result = calculate(case, with_result("sum(parts, a + triangle)"), "result")
    assert result["result"] == approx(a_of(2, 1, 1) + a_of(4, 3, 5) + 0 + 3 + 10 + 3)
    assert [step["context"] for step in result.steps if step["quantity"] == "a"] == ["parts 1", "parts 2", "parts 3"]
    across = calculate(case | {"parts": [{"x": 1}, {"x": 2}]}, with_result("greatest(j, sum(parts, kept))"), "result")
    assert across["result"] == 2 + 4


@pytest.mark.parametrize(
    ("formula", "more", "fault"),
    [
        ("sum(j, at(triangle, m = j))", {}, "gives m a value for each j"),
        ("sum(j, at(sum(j, 1), m = j))", {}, "gives m a value for each j"),
        ("sum(j, at(sum(j, z), y = j))", {"z": "applies: y > 1, value: 1"}, "gives y a value for each j"),
        ("sum(j, z)", {"z": "root: {equation: 'sum(j, z^j) == j', between: [0, 9]}"}, "gives z a value for each j"),
        ("sum(j, at(kept, m = w))", {}, "j ends elsewhere"),
        ("sum(j, sum(parts, kept))", {}, "j ends elsewhere"),
    ],
)
def test_one_index_cannot_stand_for_two_things(with_result, formula, more, fault):
    with pytest.raises(RuleError, match=rf"sample.yaml:\d+:\d+: .*{fault}"):
        calculate({"m": 3, "w": 1, "x": 1, "parts": [{"m": 1}]}, with_result(formula, **more), "result")


def test_an_element_beyond_the_end_cannot_be_picked(with_result):
    with pytest.raises(InputError, match="There is no j = 4: it runs from 1 to m = 3"):
        calculate({"m": 3, "x": 1}, with_result("at(kept, j = 4)"), "result")


def test_a_derivation_follows_an_element_that_counts_and_lists_no_number_for_the_others(with_result):
    result = calculate({"m": 3, "x": 1.5}, with_result("sum(j, guarded)"), "result")
    steps = {step["quantity"]: step for step in result.steps}
    assert steps["guarded"]["element"] == steps["logarithm"]["element"] == {"j": 2}
    assert steps["logarithm"]["each"] == result["logarithm"] == [None, approx(math.log(0.5)), approx(math.log(1.5))]
    assert (steps["result"]["uses"], steps["result"]["operands"].keys()) == (["j", "guarded"], {"sum(j, guarded)"})
    assert "logarithm" not in result.values
