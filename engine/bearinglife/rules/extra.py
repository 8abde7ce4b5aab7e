"""Adds a caller's own formulas, such as the two sides of a check, to a loaded rule set."""

from collections.abc import Mapping
from dataclasses import replace

from bearinglife.rules.formula import parse
from bearinglife.rules.model import Definition, Frozen, Place, Quantity, RuleSet
from bearinglife.rules.terms import Compiler


def with_formulas(rules: RuleSet, formulas: Mapping[str, str]) -> RuleSet:
    """A copy of the set in which each name, which should be new to it, is a quantity with that formula."""
    quantities = dict(rules.quantities)
    compiler = Compiler(quantities, rules.tables)
    for name, text in formulas.items():
        term = compiler.compile(text, None)
        kind = compiler.term(parse(text).tree)[1]
        place = Place("", 1, 1)
        definition = Definition("formula", place, formula=term)
        quantities[name] = Quantity(name, place, False, kind, text, symbol=name, definition=definition)
    return replace(rules, quantities=Frozen(quantities))
