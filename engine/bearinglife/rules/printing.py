"""A formula's tree back to text, in the order in which it was written."""

from collections.abc import Callable

from bearinglife.rules.formula import PRECEDENCE
from bearinglife.rules.model import Node

_ATOM = 9


def written(node: Node, replace: Callable[[Node], str | None] = lambda node: None) -> str:
    """The text of a tree. `replace` may give other text, such as a value, for any of its nodes."""

    def side(argument: Node, level: int) -> str:
        text = written(argument, replace)
        replaced = replace(argument)
        if replaced is None:
            bracket = PRECEDENCE.get(argument.kind, _ATOM) < level
        else:
            bracket = replaced.startswith("-") and level > PRECEDENCE["+"]
        return f"({text})" if bracket else text

    if (replaced := replace(node)) is not None:
        return replaced
    kind, value, arguments = node
    level = PRECEDENCE.get(kind, _ATOM)
    match kind:
        case "number" | "name":
            return str(value)
        case "pi":
            return kind
        case "flag":
            return str(value).lower()
        case "text":
            return _quoted(value)
        case "neg" | "not":
            return ("-" if kind == "neg" else "not ") + side(arguments[0], level)
        case "^":
            return f"{side(arguments[0], _ATOM)}^{side(arguments[1], PRECEDENCE['neg'])}"
        case "+" | "-" | "*" | "/" | "and" | "or":
            fraction = kind == "/" and arguments[0].kind == arguments[1].kind == "number"
            return (kind if fraction else f" {kind} ").join([side(arguments[0], level), side(arguments[1], level + 1)])
        case "compare":
            rest = (f" {sign} {side(right, level + 1)}" for sign, right in zip(value, arguments[1:], strict=True))
            return side(arguments[0], level + 1) + "".join(rest)
        case "in" | "not in":
            return f"{side(arguments[0], level + 1)} {kind} [{', '.join(map(_quoted, value))}]"
        case "bind":
            text = written(arguments[0], replace)
            return text if text == value else f"{value} = {text}"
    function = ".".join(value) if kind == "lookup" else value or kind
    return f"{function}({', '.join(written(argument, replace) for argument in arguments)})"


def _quoted(text: str) -> str:
    return f"'{text}'" if '"' in text else f'"{text}"'
