"""The engine's searches along one line. Importing SciPy's takes as long as calculating a small book."""

from collections.abc import Callable
from math import exp, log, sqrt

from loadbook.base.working import silence

HALVINGS = 36
CLOSE, SHORTEST, TINY = 1e-9, 1e-3, 1e-30
GOLDEN = (sqrt(5) - 1) / 2


def largest(passes: Callable[[float], bool], low: float, high: float) -> float:
    """The largest value up to `high` that passes. It errs low: the result itself always passes."""
    with silence():
        if passes(high):
            return high
        for _ in range(HALVINGS):
            middle = (low + high) / 2
            if passes(middle):
                low = middle
            else:
                high = middle
    return low


def longest(margin: Callable[[float], float], high: float) -> float:
    """The greatest length up to `high` whose margin, a strength over its load, is at least 1. It errs low.

    The margin falls nearly as a power of the length, so false position on logarithms needs only a few trials.
    """
    with silence():
        if (at_high := log(max(margin(high), TINY))) >= 0:
            return high
        low = high * min(max(exp(at_high / 2), 0.1), 0.98)
        while (at_low := log(max(margin(low), TINY))) < 0:
            if low < SHORTEST:
                return low
            high, at_high, low = low, at_low, low / 2
        kept = None
        while high > low * (1 + CLOSE) and at_low > CLOSE / 100:
            share = min(max(at_low / (at_low - at_high), 1e-4), 1 - 1e-4)
            middle = low * (high / low) ** share
            # An end that is kept twice counts for half, so that both ends close in (the Illinois rule).
            if (at_middle := log(max(margin(middle), TINY))) >= 0:
                low, at_low, at_high, kept = middle, at_middle, at_high / (2 if kept == "high" else 1), "high"
            else:
                high, at_high, at_low, kept = middle, at_middle, at_low / (2 if kept == "low" else 1), "low"
    return low


def bottom_of_dip(height: Callable[[float], float], low: float, high: float, within: float) -> float:
    """Where a function with one dip between `low` and `high` is least, by golden section."""
    left = high - GOLDEN * (high - low)
    right = low + GOLDEN * (high - low)
    at_left = height(left)
    at_right = height(right)
    while high - low > within:
        if at_left <= at_right:
            high, right, at_right = right, left, at_left
            left = high - GOLDEN * (high - low)
            at_left = height(left)
        else:
            low, left, at_left = left, right, at_right
            right = low + GOLDEN * (high - low)
            at_right = height(right)
    return left if at_left <= at_right else right
