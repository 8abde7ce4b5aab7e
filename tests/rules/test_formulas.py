import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearinglife.files.tables.formulas import computed
from bearinglife.rules.formula import FormulaError, parse
from bearinglife.rules.model import Node
from bearinglife.rules.printing import written

LEAVES = st.sampled_from([Node("name", "e"), Node("name", "N"), Node("number", "2"), Node("number", "0.5"), Node("pi")])
TREES = st.recursive(
    LEAVES,
    lambda inner: (
        st.builds(lambda kind, *sides: Node(kind, None, sides), st.sampled_from([*"+-*/^", "and", "or"]), inner, inner)
        | st.builds(lambda kind, side: Node(kind, None, (side,)), st.sampled_from(["neg", "not"]), inner)
        | st.builds(lambda *sides: Node("compare", ("<=",), sides), inner, inner)
        | st.builds(lambda *sides: Node("call", "min", sides), inner, inner)
    ),
    max_leaves=12,
)


@given(TREES)
def test_a_printed_formula_parses_back_to_its_tree(tree):
    assert parse(written(tree)).tree == tree


@given(st.text(alphabet='ab1. ,()[]+-*/^<=>"_é²', max_size=12))
def test_any_text_is_a_formula_or_a_clear_fault(text):
    try:
        formula = parse(text)
    except FormulaError as error:
        assert 0 <= error.offset <= len(text)
    else:
        assert parse(written(formula.tree)).tree == formula.tree


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("-E^2", -9),
        ("2^E^2", 512),
        ("E^-1 * 6", 2),
        ("1 + E^2 * 2", 19),
        ("12 / E / 2", 2),
        ("12 / (E / 2)", 8),
        ("10 - E - 2", 5),
        ("10 - (E - 2)", 9),
        ("1 / (1 / E)", 3),
        ("sin(10 * E) + cos(20 * E) + tan(15 * E) + cot(15 * E)", 3),
        ("asin(E / 6) + acos(E / 6) + atan(E / 3)", 135),
        ("ln(exp(E)) + log10(1000) + sqrt(E^2) + abs(-E) + floor(E / 2)", 13),
        ("min(E, 2, 5) + max(E, Lambda)", 6),
        ("ellipk(E - 3) + ellipe(E - 3)", math.pi),
    ],
)
def test_arithmetic_follows_the_usual_rules(text, expected):
    assert computed(parse(text), {"E": 3.0, "Lambda": 4.0}) == pytest.approx(expected)
    assert computed(parse(text), {"E": [3.0], "Lambda": 4.0}) == pytest.approx([expected])


def test_a_formula_prints_as_it_was_written():
    assert written(parse("10^6/(60*n)*L").tree) == "10^6 / (60 * n) * L"
