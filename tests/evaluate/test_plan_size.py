"""A plan that would be too large is refused before it runs, and a recursion that ends is not."""

import math

import pytest

from bearinglife import InputError, RuleError, calculate
from bearinglife.evaluate.planning import scope

INPUTS = "inputs:\n  x: {title: x}\n  parts: {title: parts, kind: list}\n"
FACTORIAL = "cases: [{when: x <= 1, value: 1}, {when: otherwise, formula: 'x * at(q0, x = x - 1)'}]"


def chain(bodies, head=INPUTS):
    """The rules q0, q1 and so on."""
    rules = (f'  q{at}: {{title: q, source: {{clause: "1"}}, {body}}}\n' for at, body in enumerate(bodies))
    return f"{head}rules:\n{''.join(rules)}"


def test_at_within_at_is_refused(rule_set):
    sums = (" + ".join(f"at(q{level}, x = x + {shift})" for shift in range(14)) for level in range(4))
    rules = rule_set(chain(["formula: x", *(f"formula: '{text}'" for text in sums)]))
    assert calculate({"x": 1}, rules, "q2")["q2"] == 14 * 14 * (1 + 13)
    with pytest.raises(RuleError, match="at, sum and root are used more than 2,000 times"):
        calculate({"x": [1, 2]}, rules, "q4")


@pytest.mark.parametrize("search", ["between: [0, 9]", "together: g{}, scale: 1"])
def test_roots_within_roots_are_refused(rule_set, search):
    # All four hold every unknown, and none is solved together with another, so each is searched within each.
    roots = (f"root: {{equation: q{at}^3 + q0 + q1 + q2 + q3 == x, {search.format(at)}}}" for at in range(4))
    with pytest.raises(RuleError, match="more than 3,000,000 operations"):
        calculate({"x": 1}, rule_set(chain(roots)), "q0")


def test_a_long_list_within_a_long_list_is_refused(rule_set, monkeypatch):
    monkeypatch.setattr(scope, "MAX_ITEMS", 500)
    rules = rule_set(chain(["formula: 'sum(parts, sum(others, x))'"], INPUTS + "  others: {title: o, kind: list}\n"))
    assert calculate({"parts": [{"x": 1}] * 20, "others": [{"x": 2}] * 20}, rules, "q0")["q0"] == 800
    with pytest.raises(RuleError, match="more than 500 items of lists"):
        calculate({"parts": [{"x": 1}] * 30, "others": [{"x": 2}] * 30}, rules, "q0")


def test_a_length_that_comes_from_a_huge_fold_is_refused_before_that_fold_runs(rule_set):
    indices = "".join(f'  {name}: {{title: i, to: x, longest: 100000, source: {{clause: "1"}}}}\n' for name in "jkl")
    formula = "formula: 'at(sum(l, l), x = greatest(j, greatest(k, j * k)))'"
    rules = rule_set(chain([formula], f"{INPUTS}indices:\n{indices}"))
    assert calculate({"x": [2, 3]}, rules, "q0")["q0"].tolist() == [10, 45]
    with pytest.raises(InputError, match="too large to calculate: j runs to 100,000, k runs to 100,000"):
        calculate({"x": 100_000}, rules, "q0")


def test_a_recursion_through_at_that_ends(rule_set):
    rules = rule_set(chain([FACTORIAL]))
    assert calculate({"x": 5}, rules, "q0")["q0"] == 120
    assert calculate({"x": list(range(1, 8))}, rules, "q0")["q0"].tolist() == [math.factorial(x) for x in range(1, 8)]
    with pytest.raises(RuleError, match="nest more than 6 deep"):
        calculate({"x": 8}, rules, "q0")
