"""Solves several equations together, on many rows at once: Newton's method, damped, with a search along each step.

It is made for forces that balance loads. Their stiffness is zero while a gap is open, and singular where few contacts
carry everything, so the size of the imbalance is added to the diagonal.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

MAX_STEPS = 100
MAX_HALVINGS = 30
_DIFFERENCE = 1e-8  # of an unknown's scale
_BALANCED = 1e-11  # of an equation's larger side
_ROUNDING = 1e-13  # of what an equation changes by over one scale, for those that have no load
_CANCELLED = 1e-15  # of the largest side of any equation
_MOST_RELAXED = 1e5  # times, since that equation may be in quite another unit
_RUNAWAY = 1e9  # scales
# From the unknowns of some rows, and the numbers of those rows, to the two sides of each equation; NaN where it fails.
Sides = Callable[[Any, Any], tuple[Any, Any]]


def newton(sides: Sides, scales: Any, rows: Any) -> tuple[Any, Any]:
    """The unknowns, from 0, and the rows that are solved. Arrays have a line for each unknown or equation."""
    unknowns, solved = np.zeros_like(scales), np.zeros(scales.shape[1], dtype=bool)
    here, scales = unknowns[:, rows], scales[:, rows]
    left, right = sides(here, rows)
    # Either side may be the one that grows with its unknown.
    ahead = _differences(sides, here, rows, left - right, scales)
    signs = np.where(np.einsum("iir->ir", ahead) < 0, -1.0, 1.0)
    stiffness, damping, is_stuck = np.zeros_like(here), np.ones(len(rows)), np.zeros(len(rows), dtype=bool)
    for _ in range(MAX_STEPS):
        excess = left - right
        is_solved = (abs(excess) <= _tolerance(left, right, stiffness)).all(axis=0)
        solved[rows[is_solved]] = True
        unknowns[:, rows[is_solved]] = here[:, is_solved]
        goes_on = ~(is_solved | is_stuck) & (np.isfinite(excess) & (abs(here) < _RUNAWAY * scales)).all(axis=0)
        if not goes_on.any():
            break
        rows, here, excess, scales, signs, damping = (
            array[..., goes_on] for array in (rows, here, excess, scales, signs, damping)
        )
        sizes = np.maximum(scales, abs(here))
        slopes = np.nan_to_num(_differences(sides, here, rows, excess, _DIFFERENCE * sizes)) / _DIFFERENCE
        stiffness = abs(slopes).sum(axis=1)
        step = sizes * _damped_step(signs[:, None] * slopes, signs * excess, damping)
        left, right, is_whole = _shorten(sides, here, rows, step, signs, excess)
        # A row that no longer moves would only repeat its last step.
        is_stuck = (here + step == here).all(axis=0) & (damping == 1) & ~is_whole
        here = here + step
        damping = np.where(is_whole, np.maximum(damping / 4, 1e-6), np.minimum(damping * 4, 1))
    return unknowns, solved


def _tolerance(left: Any, right: Any, stiffness: Any) -> Any:
    """A small load beside a huge one is a sum of huge terms that cancel, and holds their rounding."""
    larger = np.maximum(abs(left), abs(right))
    own = _BALANCED * larger + _ROUNDING * stiffness
    return np.clip(_CANCELLED * larger.max(axis=0), own, _MOST_RELAXED * own)


def _differences(sides: Sides, here: Any, rows: Any, excess: Any, shifts: Any) -> Any:
    """By equation, unknown and row: how the imbalance changes when one unknown is shifted."""
    columns = []
    for position in range(len(here)):
        shifted = here.copy()
        shifted[position] += shifts[position]
        left, right = sides(shifted, rows)
        columns.append(left - right - excess)
    return np.stack(columns, axis=1)


def _damped_step(slopes: Any, excess: Any, damping: Any) -> Any:
    identity = np.eye(len(excess))
    matrices = slopes.transpose(2, 0, 1) + (damping * np.linalg.norm(excess, axis=0))[:, None, None] * identity
    try:
        return -np.linalg.solve(matrices, excess.T[..., None])[..., 0].T
    except np.linalg.LinAlgError:
        matrices[np.linalg.det(matrices) == 0] = identity
        return -np.linalg.solve(matrices, excess.T[..., None])[..., 0].T


def _shorten(sides: Sides, here: Any, rows: Any, step: Any, signs: Any, excess: Any) -> tuple[Any, Any, Any]:
    """Halves each step, in place, while it overshoots. Gives the sides at its end, and which steps stayed whole."""
    allowed = abs((signs * excess * step).sum(axis=0)) / 2
    left, right = sides(here + step, rows)
    is_whole, pending = np.ones(len(rows), dtype=bool), np.arange(len(rows))
    for _ in range(MAX_HALVINGS):
        overshoot = ((left - right) * signs * step)[:, pending].sum(axis=0)
        pending = pending[~(overshoot <= allowed[pending])]
        if not len(pending):
            break
        is_whole[pending] = False
        step[:, pending] /= 2
        allowed[pending] /= 2
        left[:, pending], right[:, pending] = sides((here + step)[:, pending], rows[pending])
    return left, right, is_whole
