"""The sums over `steps` that a rule set asks for, and how to make them exactly, piece by piece."""

import math
from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from bearinglife.errors import InputError
from bearinglife.rules import graph
from bearinglife.rules.indices import open_in
from bearinglife.rules.model import Definition, Node, Quantity, RuleSet, Term
from bearinglife.rules.printing import written

STEPS = "steps"
SUFFIX = "_duty"  # the rule L10h_duty is shown as L10h
TIME, REVOLUTIONS, LOAD = "step_time", "step_revolutions", "step_load"
BASIC_DAMAGE, DAMAGE, STATIC_USE = "step_basic_damage", "step_damage", "step_static_use"
WEIGHTS = (TIME, REVOLUTIONS, BASIC_DAMAGE, DAMAGE)  # what a step or a load band has its share of
_CACHED_ROWS = 32_768
_LARGEST = 1e290
_PRECISION = 53  # bits


class Sum(NamedTuple):
    fold: str  # sum, least or greatest
    summand: str  # the name under which the steps' results hold it


Sums = Mapping[Node, Sum]  # by the fold's own formula


def require_cycle_rules(rules: RuleSet) -> None:
    for name in (STEPS, LOAD, *WEIGHTS):
        if name not in rules.quantities:
            raise InputError(f"{rules.id} cannot rate a duty cycle, since it has no {name}; see docs/duty.md.")


def _sums_in(rules: RuleSet, terms: Iterable[Term]) -> Iterator[Term]:
    for term in terms:
        if term.kind == "aggregate" and term.parts[0].value == STEPS:
            yield from () if open_in(rules, term) else (term,)  # the plan says why a total for each element is refused
        else:
            yield from _sums_in(rules, term.parts)


def _terms_behind(rules: RuleSet, want: Iterable[str]) -> list[Term]:
    """The formulas of the cycle's rules and limits that these results may depend on."""
    cycle, seen = graph.affected(rules, frozenset({STEPS})), set[str]()
    terms = [limit.when for limit in graph.limits_over(rules, STEPS)]
    pending = [name + SUFFIX if name + SUFFIX in cycle else name for name in want]
    pending += [other for term in terms for other, _ in graph.term_edges(term)]
    while pending:
        if (name := pending.pop()) in cycle and name not in seen:
            seen.add(name)
            own = [*rules.quantities[name].terms(), *(limit.when for limit in graph.guarding(rules).get(name, ()))]
            pending += [other for term in own for other, _ in graph.term_edges(term)]
            terms += own
    return terms


@lru_cache(maxsize=256)
def sums_for(rules: RuleSet, want: tuple[str, ...] | None) -> Sums:
    found = _sums_in(rules, _terms_behind(rules, want or rules.quantities))
    return {term.node: Sum(term.value, written(term.parts[1].node)) for term in found}


@lru_cache(maxsize=16)
def _formula_summands(rules: RuleSet) -> dict[str, Quantity]:
    """A quantity for each summand that is more than a name."""
    place, summands = rules.quantities[STEPS].place, {}
    for term in _sums_in(rules, _terms_behind(rules, rules.quantities)):
        if (formula := term.parts[1]).kind != "name":
            name, definition = written(formula.node), Definition("formula", place, formula=formula)
            summands[name] = Quantity(name, place, False, "number", name, definition=definition)
    return summands


def summands_of(sums: Sums) -> list[str]:
    """What is evaluated on each step. Whatever is wanted, a step without a basic life is a bad one."""
    return list(dict.fromkeys([LOAD, BASIC_DAMAGE, *(it.summand for it in sums.values())]))


def wanted_of_steps(rules: RuleSet, sums: Sums) -> list[str | Quantity]:
    return [_formula_summands(rules).get(name, name) for name in summands_of(sums)]


def total_of(fold: str, values: Any) -> Fraction:
    if fold != "sum":
        return Fraction(float(values.min() if fold == "least" else values.max()))
    pieces = (values[start : start + _CACHED_ROWS] for start in range(0, len(values), _CACHED_ROWS))
    return sum(map(_exact_sum, pieces), Fraction())


def merged_total(fold: str, first: Fraction, second: Fraction) -> Fraction:
    return first + second if fold == "sum" else min(first, second) if fold == "least" else max(first, second)


def as_float(total: Fraction) -> float:
    return float(total) if abs(total) < 10**308 else math.inf


def _exact_sum(values: Any) -> Fraction:
    """A sum without rounding, so that it is the same however the rows are split or ordered.

    Adding a large power of two and taking it away again cuts every value at the same bit. The upper parts then add
    without error, and the rest goes round again (Rump, Ogita and Oishi, 2008).
    """
    low, high = float(values.min()), float(values.max())
    if low == high:
        return Fraction(low) * len(values)
    if max(high, -low) > _LARGEST:
        return sum(map(Fraction, values.tolist()), Fraction())
    spare_bits, bound = len(values).bit_length() + 1, max(high, -low)
    finest = math.ulp(max(low, 0))  # every value is a multiple of it
    total, rest, upper = Fraction(), values, np.empty_like(values)
    while math.ldexp(bound, spare_bits - _PRECISION) > finest and (low > 0 or rest.any()):
        cut = math.ldexp(1, math.frexp(bound)[1] + spare_bits)
        np.add(rest, cut, out=upper)
        upper -= cut
        rest = np.subtract(rest, upper, out=None if rest is values else rest)
        total += Fraction(float(upper.sum()))
        bound = math.ldexp(cut, -_PRECISION)
    return total + Fraction(float(rest.sum()))
