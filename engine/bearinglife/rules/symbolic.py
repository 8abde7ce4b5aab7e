"""Vetted formula trees to SymPy expressions, and those to the source of NumPy kernels.

SymPy never sees text from a rule file: expressions are built node by node over symbols that the caller makes.
"""

from collections.abc import Callable, Sequence
from typing import Any

import sympy

from bearinglife.rules.model import Node

ARITHMETIC = frozenset({"number", "pi", "+", "-", "*", "/", "^", "neg", "call"})
_DEGREE = sympy.pi / 180
_TRIGONOMETRIC = {"sin": sympy.sin, "cos": sympy.cos, "tan": sympy.tan, "cot": sympy.cot}
_INVERSE = {"asin": sympy.asin, "acos": sympy.acos, "atan": sympy.atan}
_PLAIN = {"exp": sympy.exp, "ln": sympy.log, "abs": sympy.Abs, "floor": sympy.floor, "min": sympy.Min}
_PLAIN |= {"max": sympy.Max, "ellipk": sympy.elliptic_k, "ellipe": sympy.elliptic_e}
_KERNEL_NAMES = {function: name for name, function in (_TRIGONOMETRIC | _INVERSE | _PLAIN).items()}


def expression(node: Node, leaf: Callable[[Node], Any]) -> Any:
    """The SymPy expression of a tree, `leaf` giving the symbol for each name, look-up and the like.

    It is left unevaluated: folding would hide a division by zero, and an exact 9^9^9 would never finish.
    """
    if node.kind not in ARITHMETIC:
        return leaf(node)
    if node.kind == "number":
        number = float(node.value)
        return sympy.Integer(int(number)) if number.is_integer() and number < 2**53 else sympy.Float(number)
    if node.kind == "pi":
        return sympy.pi
    parts = [expression(argument, leaf) for argument in node.args]
    match node.value or node.kind:
        case "+":
            return sympy.Add(*parts, evaluate=False)
        case "-":
            return sympy.Add(parts[0], _times(sympy.S.NegativeOne, parts[1]), evaluate=False)
        case "neg":
            return _times(sympy.S.NegativeOne, parts[0])
        case "*":
            return _times(*parts)
        case "/":
            return _over(*parts)
        case "^":
            return sympy.Pow(*parts, evaluate=False)
        case "sqrt":
            return sympy.Pow(parts[0], sympy.S.Half, evaluate=False)
        case "log10":
            return _over(sympy.log(parts[0], evaluate=False), sympy.log(10))
        case name if name in _TRIGONOMETRIC:
            return _TRIGONOMETRIC[name](_times(parts[0], _DEGREE), evaluate=False)
        case name if name in _INVERSE:
            return _over(_INVERSE[name](parts[0], evaluate=False), _DEGREE)
        case "min" | "max" as name:
            # Their own constructors compare the arguments, which may mean evaluating a tower of powers.
            return sympy.Expr.__new__(_PLAIN[name], *parts)
        case name:
            return _PLAIN[name](parts[0], evaluate=False)


def _times(left: Any, right: Any) -> Any:
    return sympy.Mul(left, right, evaluate=False)


def _over(top: Any, bottom: Any) -> Any:
    return _times(top, sympy.Pow(bottom, sympy.S.NegativeOne, evaluate=False))


def kernel(node: Node) -> tuple[str, list[Node]]:
    """Source that computes the arithmetic in a tree, with {0}, {1}... for the operands that are returned beside it."""
    symbols: dict[Node, Any] = {}
    built = expression(node, lambda leaf: symbols.setdefault(leaf, sympy.Symbol(f"x{len(symbols)}")))
    return _source(built, list(symbols.values())), list(symbols)


def _source(part: Any, symbols: Sequence[Any]) -> str:
    """SymPy's own printers sort terms, which evaluates them; this one keeps the order and so the rounding."""
    if part.is_Symbol:
        return f"{{{symbols.index(part)}}}"
    if part.is_Atom:
        return f"({float(part)!r})"
    if part.is_Mul and len(part.args) == 2 and part.args[1].is_Pow and part.args[1].exp is sympy.S.NegativeOne:
        return f"({_source(part.args[0], symbols)}/{_source(part.args[1].base, symbols)})"
    if part.is_Pow and part.exp is sympy.S.Half:
        return f"sqrt({_source(part.base, symbols)})"
    parts = [_source(argument, symbols) for argument in part.args]
    if part.is_Add or part.is_Mul:
        return f"({('+' if part.is_Add else '*').join(parts)})"
    return f"{'pow' if part.is_Pow else _KERNEL_NAMES[part.func]}({','.join(parts)})"
