"""Shows two formulas or conditions to be equal, or states how they differ. Numbers are exact fractions throughout.

This runs as a process of its own, since nothing else can stop SymPy within 9^9^9; see `prover`.
"""

import pickle
import sys
from collections.abc import Mapping
from itertools import pairwise
from typing import Any

import sympy

from bearinglife.analysis.editions.diff.prover import Answer, Question
from bearinglife.rules import symbolic
from bearinglife.rules.model import Node
from bearinglife.rules.printing import written

_MAX_OPERATIONS = 60  # beyond this, simplifying seldom ends in time
_TRIAL_POINTS = 4


def answer(question: Question) -> Answer:
    if question.is_condition:
        old, new = (_condition(node, question.signs) for node in (question.old, question.new))
        return Answer("equal" if sympy.satisfiable(sympy.Xor(old, new)) is False else "unknown")
    old, new = (_exact(node, question.signs) for node in (question.old, question.new))
    if any(side.has(sympy.nan, sympy.zoo, sympy.oo) for side in (old, new)):
        return Answer("unknown")
    ratio, difference = _normal(new / old), sympy.expand(_normal(new) - _normal(old), deep=False)
    if ratio == 1 or difference == 0:
        return Answer("equal")
    if not _differs_somewhere(old, new):
        return Answer("equal" if _vanishes(new - old) else "unknown")
    if old != 0 and not _is_monomial(ratio):
        ratio = sympy.factor_terms(_normal(sympy.factor_terms(new) / sympy.factor_terms(old)))
    if old != 0 and new != 0 and _is_monomial(ratio) and (ratio.is_number or old.free_symbols - ratio.free_symbols):
        return Answer("different", _times(ratio))
    if _is_monomial(difference) and old.free_symbols & new.free_symbols - difference.free_symbols:
        sign = "-" if difference.could_extract_minus_sign() else "+"
        return Answer("different", f"{sign} {_times(-difference if sign == '-' else difference).removeprefix('× ')}")
    return Answer("different")


def _exact(node: Node, signs: Mapping[str, str]) -> Any:
    def leaf(node: Node) -> Any:
        # A look-up or a sum is a symbol too: two are equal only where they are written alike.
        return sympy.Symbol(text := written(node), **{signs.get(text, "real"): True})

    def folded(part: Any) -> Any:
        if part.is_Float:
            return sympy.Rational(repr(float(part)))
        return part.func(*map(folded, part.args)) if part.args else part

    return folded(symbolic.expression(node, leaf))


def _normal(expression: Any) -> Any:
    return sympy.powsimp(sympy.expand_power_base(sympy.expand_log(expression)), combine="exp")


def _vanishes(difference: Any) -> bool:
    small = sympy.count_ops(difference) <= _MAX_OPERATIONS
    return bool(sympy.expand(difference) == 0 or (small and sympy.simplify(difference) == 0))


def _differs_somewhere(old: Any, new: Any) -> bool:
    """Trial values can show a difference, though never an equality."""
    symbols = sorted(old.free_symbols | new.free_symbols, key=str)
    for trial in range(_TRIAL_POINTS):
        point = {symbol: sympy.Float((7 + 3 * at) / 13 * 5 ** (trial - 1), 50) for at, symbol in enumerate(symbols)}
        first, second = (side.xreplace(point).evalf(40) for side in (old, new))
        if all(side.is_Number and side.is_finite for side in (first, second)) and (
            abs(first - second) > 1e-25 * (abs(first) + abs(second) + 1)
        ):
            return True
    return False


def _is_monomial(expression: Any) -> bool:
    powers = (factor.as_base_exp() for factor in sympy.Mul.make_args(expression) if not factor.is_number)
    return all(base.is_Symbol and exponent.is_Rational for base, exponent in powers)


def _times(monomial: Any) -> str:
    """As in `× 1.1 × bm / a2`. A constant that does not end within six figures is marked as rounded."""
    constant, rest = monomial.as_independent(*monomial.free_symbols, as_Add=False)
    short = f"{float(constant):.6g}"
    words = [] if constant == 1 and rest != 1 else [f"× {'' if sympy.Rational(short) == constant else '≈'}{short}"]
    powers = [factor.as_base_exp() for factor in sympy.Mul.make_args(rest) if factor != 1]
    for base, exponent in sorted(powers, key=lambda power: (bool(power[1] < 0), power[0].name)):
        decimal = f"{float(abs(exponent)):.10g}"
        power = decimal if sympy.Rational(decimal) == abs(exponent) else f"({abs(exponent)})"
        words.append(f"{'×' if exponent > 0 else '/'} {base.name}" + ("" if power == "1" else f"^{power}"))
    return " ".join(words)


def _condition(node: Node, signs: Mapping[str, str]) -> Any:
    """A condition as propositional logic. Its atoms count as independent, which may miss an equality, no worse."""
    if node.kind in ("and", "or", "not"):
        connective = {"and": sympy.And, "or": sympy.Or, "not": sympy.Not}[node.kind]
        return connective(*(_condition(part, signs) for part in node.args))
    if node.kind == "flag":
        return sympy.true if node.value else sympy.false
    if node.kind in ("in", "not in"):
        among = sympy.Or(*(_comparison("==", node.args[0], Node("text", word), signs) for word in node.value))
        return among if node.kind == "in" else ~among
    if node.kind == "compare":
        pairs = zip(node.value, pairwise(node.args), strict=True)
        return sympy.And(*(_comparison(sign, left, right, signs) for sign, (left, right) in pairs))
    return sympy.Symbol(written(node))


def _comparison(sign: str, left: Node, right: Node, signs: Mapping[str, str]) -> Any:
    excess = sympy.expand(_exact(left, signs) - _exact(right, signs))
    if sign in ("==", "!="):
        equal = sympy.Symbol(f"{min(sympy.srepr(excess), sympy.srepr(-excess))} == 0")
        return equal if sign == "==" else ~equal
    below = sympy.Symbol(f"{sympy.srepr(excess if sign in ('<', '>=') else -excess)} < 0")
    return below if sign in ("<", ">") else ~below


def serve() -> None:
    while True:  # until the parent ends this process, or its end of the pipe
        question = pickle.load(sys.stdin.buffer)
        try:
            found = answer(question)
        except Exception:  # whatever SymPy cannot do, it has not shown
            found = Answer("unknown")
        pickle.dump(found, sys.stdout.buffer)
        sys.stdout.buffer.flush()


if __name__ == "__main__":
    serve()
