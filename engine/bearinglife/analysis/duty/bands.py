"""Time, revolutions and damage by load, in bins that merge without knowing the range of the whole record."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np

MAX_BANDS = 12
_BINS = 1000


@dataclass(frozen=True)
class Bands:
    exponent: int  # a bin is 10^exponent wide
    sums: Any  # the rows and then each weight; by bin, after a first entry for the rows without load

    @classmethod
    def of(cls, loads: Any, weights: Sequence[Any]) -> Self:
        exponent = math.floor(math.log10(max(loads.max(), 1e-9))) - 2
        bins = (loads / 10.0**exponent).astype(np.intp).clip(0, _BINS - 1) + (loads > 0)
        return cls(exponent, np.array([np.bincount(bins, weight, _BINS + 1) for weight in (None, *weights)], float))

    def __add__(self, other: "Bands") -> "Bands":
        exponent = max(self.exponent, other.exponent)
        return Bands(exponent, self._widened(exponent) + other._widened(exponent))

    def _widened(self, exponent: int) -> Any:
        if exponent == self.exponent:
            return self.sums
        bins = np.append(0, 1 + np.arange(_BINS) // 10 ** min(exponent - self.exponent, 3))
        return np.array([np.bincount(bins, row, _BINS + 1) for row in self.sums])

    def rounded(self) -> Iterator[tuple[float, float, Any]]:
        """A few bands of one round width, each from its lower edge to below its upper, with its sums."""
        if self.sums[0, 0]:
            yield 0.0, 0.0, self.sums[:, 0]
        if len(filled := np.flatnonzero(self.sums[0, 1:])):
            first, last = int(filled[0]), int(filled[-1])
            width = next(size for size in (1, 2, 5, 10, 20, 50, 100) if last // size - first // size < MAX_BANDS)
            for start in range(first // width * width, last + 1, width):
                low, high = (float(f"{edge}e{self.exponent}") for edge in (start, start + width))
                yield low, high, self.sums[:, 1 + start : 1 + start + width].sum(axis=1)
