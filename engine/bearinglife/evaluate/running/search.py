"""Searches for the root of one equation, for one case and for many rows alike."""

from collections.abc import Callable
from typing import Any

HALVINGS = 34  # the last, linear, step then leaves about 1e-20 of the bracket


def bisect(excess: Callable[[Any], Any], low: Any, high: Any, choose: Callable[..., Any]) -> tuple[Any, Any]:
    """The root and whether it was not found. `excess` gives the equation's imbalance, and whether that failed.

    A row on which a trial fails gets that trial, so that the equation can be asked for the reason.
    """
    at_low, failed = excess(low)
    at_high, fails = excess(high)
    stop = choose(failed, low, choose(fails, high, low))
    failed = failed | fails | (at_low * at_high > 0)
    span = abs(at_low - at_high)
    for _ in range(HALVINGS):
        if failed is True:
            return stop, True
        middle = (low + high) / 2
        at_middle, fails = excess(middle)
        if fails is not False:
            stop, failed = choose(failed, stop, choose(fails, middle, stop)), failed | fails
        is_above = at_middle * at_low > 0
        low, at_low = choose(is_above, middle, low), choose(is_above, at_middle, at_low)
        high, at_high = choose(is_above, high, middle), choose(is_above, at_high, at_middle)
    gap = abs(at_high - at_low)
    failed = failed | (gap > span / 100)  # a change of sign across a pole or a step is no root
    return choose(failed, stop, low + (high - low) * abs(at_low) / choose(gap > 1e-300, gap, 1e-300)), failed
