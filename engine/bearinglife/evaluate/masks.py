"""Masks of rows, as a run gives them: True (all), False (none), or a Boolean array with some of each.

A single case only ever meets True and False, so the same code reads its run and that of many rows.
"""

from collections.abc import Iterable
from typing import Any, TypeVar

Mask = Any
T = TypeVar("T")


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


def any_along(mask: Mask, axis: int) -> Mask:
    """Where a mask holds for some value of an index."""
    if mask is True or mask is False or mask.ndim < -axis:
        return mask
    mask = mask.any(axis=axis, keepdims=True)
    while mask.ndim > 1 and len(mask) == 1:
        mask = mask[0]
    return settle(mask)


def on_rows(mask: Mask) -> Mask:
    """Where a mask holds for some value of every index."""
    if mask is True or mask is False or mask.ndim == 1:
        return mask
    return settle(mask.any(axis=tuple(range(mask.ndim - 1))))


def rows_of(marked: Iterable[tuple[Any, Mask]]) -> Mask:
    rows: Mask = False
    for _, mask in marked:
        rows = either(rows, mask)
    return rows


def restrict(marked: Iterable[tuple[T, Mask]], rows: Mask) -> tuple[tuple[T, Mask], ...]:
    return tuple((item, kept) for item, mask in marked if (kept := both(mask, rows)) is not False)


def merged(marked: Iterable[tuple[T, Mask]]) -> tuple[tuple[T, Mask], ...]:
    """Each item once, with all its rows."""
    joined: dict[T, Mask] = {}
    for item, mask in marked:
        joined[item] = either(joined.get(item, False), mask)
    return tuple(joined.items())
