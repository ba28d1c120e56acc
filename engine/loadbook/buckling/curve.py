"""A signature curve, and the places where it dips or all but does."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import ceil, exp, isfinite, log
from typing import TYPE_CHECKING, NamedTuple

from loadbook.buckling.strips import Action, Mesh

if TYPE_CHECKING:
    from loadbook.buckling.banded import Buckle, Solver

STEP = 1.18  # between one half-wavelength and the next
# On logarithmic axes. A curve that flattens only to this slope shows no mode.
STEEPEST_SHOULDER = 0.3


class Trough(NamedTuple):
    """A dip, or the shoulder that a dip leaves when a change of shape has just filled it in."""

    buckle: "Buckle"
    flatness: float  # 1 for a dip, falling to 0 as a shoulder steepens


def solver_for(mesh: Mesh, action: Action, stressed_as: Mesh | None = None) -> "Solver":
    from loadbook.buckling.banded import Solver  # here, so that SciPy does not slow the jobs that need no strips

    return Solver(mesh, (stressed_as or mesh).stresses(action))


def lengths_between(shortest: float, longest: float, step: float = STEP) -> list[float]:
    """Whole powers of the step, so that a slightly different section is tried at the same lengths."""
    powers = range(ceil(log(shortest, step)) - 1, ceil(log(longest, step)) + 1)
    return [float(f"{step**power:.4g}") for power in powers]


def dips(lengths: Sequence[float], loads: Sequence[float]) -> list[tuple[float, float]]:
    """The length of each minimum, by a parabola through three points on logarithmic axes, and the load beside it."""
    found = []
    for at in range(1, len(lengths) - 1):
        before, here, after = loads[at - 1 : at + 2]
        if here < before and here <= after:
            a = log(before)
            b = log(here)
            c = log(after)
            shift = (a - c) / (2 * (a - 2 * b + c)) if isfinite(a + c) else 0.0
            length = lengths[at] * exp(shift * log(lengths[at + 1] / lengths[at]))
            found.append((float(f"{length:.4g}"), here))
    return found


def troughs(solve: Callable[[float], "Buckle"], lengths: Sequence[float]) -> list[Trough]:
    """Every dip and shoulder of the curve over these lengths, shortest first."""
    curve = [buckle for buckle in map(solve, lengths) if isfinite(buckle.load)]
    by_load = {buckle.load: buckle for buckle in curve}
    found = []
    for length, load in dips([buckle.length for buckle in curve], [buckle.load for buckle in curve]):
        found.append(Trough(min(solve(length), by_load[load], key=lambda buckle: buckle.load), 1.0))
    slopes = [log(b.load / a.load) / log(b.length / a.length) for a, b in pairwise(curve)]
    for at in range(1, len(slopes) - 1):
        before, here, after = slopes[at - 1 : at + 2]
        keeps_its_way = before * here > 0 and here * after > 0
        if keeps_its_way and abs(here) < min(abs(before), abs(after), STEEPEST_SHOULDER):
            lower = min(curve[at : at + 2], key=lambda buckle: buckle.load)
            found.append(Trough(lower, 1 - abs(here) / STEEPEST_SHOULDER))
    return sorted(found)
