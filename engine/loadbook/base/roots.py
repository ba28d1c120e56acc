"""The one numerical search that the engine needs."""

from collections.abc import Callable

from loadbook.base.working import silence

HALVINGS = 36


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
