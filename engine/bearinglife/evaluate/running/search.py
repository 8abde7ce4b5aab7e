"""Searches for the root of one equation, for one case and for many rows alike."""

from collections.abc import Callable
from typing import Any

HALVINGS = 34  # enough unless the root is ten thousand times smaller than its bracket
_MOST_HALVINGS, _PER_TEST = 106, 8
_NARROW = 1e-6  # of the root; the last, linear, step then leaves about the square of this
_NEXT_TO_ZERO = 1e-20
_SMALLEST_STEP = 0.01  # of the change over a bracket as wide as the root; less is a seam between two fitted curves


def bisect(excess: Callable[[Any], Any], low: Any, high: Any, choose: Callable[..., Any]) -> tuple[Any, Any]:
    """The root and whether it was not found. `excess` gives the equation's imbalance, and whether that failed.

    A row on which a trial fails gets that trial, so that the equation can be asked for the reason. A row that has
    ended keeps its answer while the others go on.
    """
    at_low, failed = excess(low)
    at_high, fails = excess(high)
    answer = choose(failed, low, choose(fails, high, low))
    side = choose(at_low > 0, 1.0, choose(at_low < 0, -1.0, 0.0))
    ended = failed = failed | fails | (side * at_high > 0)
    span = earlier_gap = abs(at_low - at_high)
    for count in range(1, _MOST_HALVINGS + 1):
        if ended is True:
            break
        middle = (low + high) / 2
        span = choose(abs(high - low) >= abs(middle), abs(at_high - at_low), span)
        at_middle, fails = excess(middle)
        if fails is not False:
            answer = choose(ended, answer, choose(fails, middle, answer))
            failed, ended = choose(ended, failed, fails), ended | fails
        is_above = side * at_middle > 0
        low, at_low = choose(is_above, middle, low), choose(is_above, at_middle, at_low)
        high, at_high = choose(is_above, high, middle), choose(is_above, at_high, at_middle)
        if (count - HALVINGS) % _PER_TEST:
            continue
        gap, width = abs(at_high - at_low), abs(high - low)
        if count >= HALVINGS:
            is_narrow = (width <= _NARROW * abs(low)) | (width < _NEXT_TO_ZERO) | (at_low == 0)
            # Across a pole or a step the sign changes too, but the gap does not close with the bracket.
            is_step = (gap > earlier_gap / 2) & (gap > _SMALLEST_STEP * span) & (at_low != 0) & (at_high != 0)
            root = low + (high - low) * (abs(at_low) / choose(gap > 0, gap, 1.0))
            answer = choose(ended, answer, choose(is_narrow, root, answer))
            failed, ended = choose(ended, failed, is_narrow & is_step), ended | is_narrow
            if not isinstance(ended, bool) and ended.all():
                break
        earlier_gap = gap
    return answer, choose(ended, failed, True)
