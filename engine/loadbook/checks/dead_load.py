"""Dead load holds down a span that has no live load, and so shortens its free flange. Less of it may be worse."""

from collections.abc import Callable, Iterator

from loadbook.base.roots import CLOSE, bottom_of_dip
from loadbook.base.working import silence
from loadbook.checks.problem import BeamProblem
from loadbook.standards.beam_member import BeamMember

STEPS = 16  # in the live load's share of the whole. A dip spreads over several of them.
NUDGE = 1e-4


def worse_live_shares(
    problem: Callable[[float], BeamProblem], member: BeamMember, wL: float, share: float, L: float
) -> list[float]:
    """Each share of the whole load, above `share`, at which the span dips. The live load wL stays as it is."""
    if share + NUDGE >= 1:
        return []
    with silence():
        trial = member.for_trials()
        safe_from = _safe_from(lambda each: wL / problem(each).greatest_load(trial, L).value, share)
        if safe_from <= share:
            return []
        steps = (at / STEPS for at in range(1, STEPS + 1) if share + NUDGE < at / STEPS < safe_from + 2 / STEPS)
        shares = [share, share + NUDGE, *steps]
        margins = [problem(each).greatest_load(trial, L).value * each / wL for each in shares]
        return [
            _lowest(lambda each: problem(each).greatest_span(trial, wL / each).value, low, high)
            for low, high in _around_dips(shares, margins)
        ]


def _safe_from(least_share: Callable[[float], float], own: float) -> float:
    """A share above which the span holds. What it carries with much that comes and goes, it carries with less.

    `least_share` is the live load over what the span carries, with a given share coming and going.
    """
    safe_from = 1.0
    while safe_from > own:
        lower = least_share(safe_from)
        if lower > safe_from - 1 / STEPS:
            return min(lower, safe_from)
        safe_from = lower
    return safe_from


def _around_dips(shares: list[float], margins: list[float]) -> Iterator[tuple[float, float]]:
    for at in range(1, len(shares)):
        after = next((each for each in range(at, len(shares)) if margins[each] != margins[at]), len(shares) - 1)
        if margins[at - 1] > margins[at] <= margins[after]:
            yield shares[at - 1], shares[after]


def _lowest(span: Callable[[float], float], low: float, high: float) -> float:
    return min(bottom_of_dip(span, low, high, within=CLOSE), high, key=span)
