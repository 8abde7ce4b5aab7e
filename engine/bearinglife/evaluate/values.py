"""What an evaluation is made of: values, the rows that they hold for, and what went wrong on which rows.

A mask of rows is True (all), False (none) or a Boolean array with some of each. A single case only ever meets True and
False, which is how one evaluator serves it and arrays alike.
"""

from __future__ import annotations

from collections.abc import Iterable
from itertools import count
from typing import TYPE_CHECKING, Any

from bearinglife.rules.model import Message, Node

if TYPE_CHECKING:
    from bearinglife.evaluate.evaluation import Evaluation

Mask = Any
MISSING, INAPPLICABLE = "missing", "inapplicable"
serial = count()


class Event:
    """A message raised in an evaluation. It is put into words only when someone reads it."""

    __slots__ = ("message", "numbers", "options", "scope")

    def __init__(
        self,
        message: Message,
        scope: Evaluation | None = None,
        numbers: dict[str, Any] | None = None,
        options: tuple[tuple[str, ...], ...] = (),
    ) -> None:
        self.message = message
        self.scope = scope
        self.numbers = numbers or {}  # for placeholders that are no quantities
        self.options = options  # of a missing value: each group of inputs that would supply it

    @property
    def is_lack(self) -> bool:
        return self.message.severity in (MISSING, INAPPLICABLE)


Faults = tuple[tuple[Event, Mask], ...]
Answer = tuple[Any, Faults]  # the data means nothing on the rows of a fault, and is None when those are all


class Value:
    """A quantity, look-up or sum, with a log of all that went into it: values, definitions, cells and notices."""

    __slots__ = ("context", "data", "faults", "log", "name", "node", "order", "origin", "scope")

    def __init__(self, name: str, scope: Evaluation | None = None, node: Node | None = None) -> None:
        self.name = name
        self.scope = scope
        self.context = scope.context if scope else ""  # says so when it was computed under other values than the case's
        self.node = node  # of a part of a formula
        self.origin = "computed"
        self.data: Any = None
        self.faults: Faults = ()
        self.log: list[tuple[Any, Mask]] = []
        self.order = -1

    def finish(self, answer: Answer) -> Value:
        self.data, self.faults = answer
        self.order = next(serial)
        return self

    def inherits(self, event: Event) -> bool:
        """Whether a fault arose in another quantity that this one used."""
        used = (item for item, _ in self.log if type(item) is Value)
        return any(item.inherits(event) if item.node else event in dict(item.faults) for item in used)

    def keep(self, rows: Mask, start: int, end: int | None = None) -> None:
        """Limits a stretch of the log to the rows on which it turned out to matter."""
        if rows is not True:
            self.log[start:end] = [(item, both(mask, rows)) for item, mask in self.log[start:end]]


def settle(mask: Mask) -> Mask:
    if mask is True or mask is False:
        return mask
    return (True if mask.all() else mask) if mask.any() else False


def both(first: Mask, second: Mask) -> Mask:
    if first is True or second is False or first is second:
        return second
    if second is True or first is False:
        return first
    rows = first & second
    return rows if rows.any() else False


def either(first: Mask, second: Mask) -> Mask:
    if first is False or second is True or first is second:
        return second
    if second is False or first is True:
        return first
    rows = first | second
    return True if rows.all() else rows


def without(rows: Mask, removed: Mask) -> Mask:
    if removed is False or rows is False:
        return rows
    return False if removed is True or removed is rows else both(rows, ~removed)


def rows_of(faults: Iterable[tuple[Event, Mask]]) -> Mask:
    rows: Mask = False
    for _, mask in faults:
        rows = either(rows, mask)
    return rows


def sound(rows: Mask, faults: Faults) -> Mask:
    return without(rows, rows_of(faults)) if faults else rows


def restrict(faults: Iterable[tuple[Event, Mask]], rows: Mask) -> Faults:
    return tuple((event, kept) for event, mask in faults if (kept := both(mask, rows)) is not False)


def join(first: Faults, second: Faults) -> Faults:
    if not first or not second:
        return first or second
    joined = dict(first)
    for event, mask in second:
        joined[event] = either(joined.get(event, False), mask)
    return tuple(joined.items())


def fault(event: Event, rows: Mask) -> Faults:
    return () if rows is False else ((event, rows),)
