"""Find a section's local and distortional buckling loads, with no one looking at its signature curve.

The curve's dips are not enough, since many sections have none for distortion. So each mode's half-wavelength comes
from its pure mode on sharp corners. Its load is the rounded section's dip nearest to that length, or the value at
that length if there is no dip (Li and Schafer, 2010).
"""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from itertools import pairwise
from math import ceil, dist, exp, inf, isfinite, log
from typing import NamedTuple

from loadbook.buckling.finite_strip import load_factors
from loadbook.buckling.memory import recalled
from loadbook.buckling.strips import Action, rounded_mesh, sharp_mesh
from loadbook.sections.outline import Hole, Outline, Point

# Between one half-wavelength and the next.
STEP, PURE_STEP = 1.25, 1.5
# A pure distortional dip this much above the lowest is no rival to it.
RIVAL = 1.5
# Over the size of the section: the longest buckle that can be a local one.
LONGEST_LOCAL = 1.5
Solver = Callable[[Sequence[float]], list[float]]


class Mode(NamedTuple):
    length: float  # the half-wavelength
    load: float  # kips, or kip-in
    is_dip: bool = True


class Modes(NamedTuple):
    local: Mode
    distortional: Mode | None


def lengths_between(shortest: float, longest: float, step: float) -> list[float]:
    """Whole powers of the step, so that a slightly different section is tried at the same lengths."""
    powers = range(ceil(log(shortest, step)) - 1, ceil(log(longest, step)) + 1)
    return [float(f"{step**power:.4g}") for power in powers]


def dips(lengths: Sequence[float], loads: Sequence[float]) -> list[Mode]:
    """The curve's minima, each refined by a parabola through three points on logarithmic axes."""
    found = []
    for at in range(1, len(lengths) - 1):
        before, here, after = loads[at - 1 : at + 2]
        if here < before and here <= after:
            a, b, c = log(before), log(here), log(after)
            shift = (a - c) / (2 * (a - 2 * b + c)) if isfinite(a + c) else 0.0
            length = lengths[at] * exp(shift * log(lengths[at + 1] / lengths[at]))
            found.append(Mode(float(f"{length:.4g}"), here))
    return found


@lru_cache(maxsize=1024)
def _pure_local_length(corners: tuple[Point, ...], action: Action) -> float:
    """The flats only bend in this mode, so its length is the same at any thickness."""
    widest = max(dist(*pair) for pair in pairwise(corners))
    mesh = sharp_mesh(Outline(corners, (0.0,) * (len(corners) - 2), widest / 200), 2)
    lengths = lengths_between(widest / 8, 8 * widest, PURE_STEP)
    loads = load_factors(mesh, mesh.stresses(action), lengths, "L")
    # An angle's pure local curve falls for ever, towards the stress of a long outstand.
    candidates = [*dips(lengths, loads), Mode(lengths[-1], loads[-1]), Mode(lengths[0], loads[0])]
    return min(candidates, key=lambda mode: mode.load).length


def _pure_lengths(outline: Outline, action: Action) -> tuple[float, list[float]]:
    """The half-wavelengths of the local mode, and of each distortional one that might govern."""
    local, widest = _pure_local_length(outline.corners, action), max(dist(*pair) for pair in pairwise(outline.corners))
    size = max(max(values) - min(values) for values in zip(*outline.corners, strict=True))
    if len(outline.corners) < 5:  # distortion moves a fold against the others, which takes three
        return local, []
    mesh, lengths = sharp_mesh(outline, 1), lengths_between(widest / 2, 60 * size, PURE_STEP)
    found = dips(lengths, load_factors(mesh, mesh.stresses(action), lengths, "D"))
    return local, [mode.length for mode in found if mode.load <= RIVAL * min(each.load for each in found)]


def _likely_lengths(outline: Outline, action: Action) -> tuple[float, list[float]]:
    """Estimate the half-wavelengths from the whole curve, where pure modes fail. With one dip, it errs low."""
    mesh, size = rounded_mesh(outline), max(outline.box.depth, outline.box.width)
    lengths = lengths_between(3 * outline.t, 20 * size, STEP)
    local, *others = [dip.length for dip in dips(lengths, load_factors(mesh, mesh.stresses(action), lengths))] or [size]
    return local, others or [2 * local][: len(outline.corners) >= 5]


def _solved_dips(solve: Solver, lengths: list[float], loads: list[float]) -> list[Mode]:
    found = dips(lengths, loads)
    at_vertices = solve([dip.length for dip in found]) if found else []
    return [Mode(dip.length, min(dip.load, load)) for dip, load in zip(found, at_vertices, strict=True)]


@lru_cache(maxsize=4096)
def gross_modes(outline: Outline, action: Action) -> Modes:
    """The local and distortional modes of the unpunched section, which do not depend on the steel's grade."""
    local, distortional = recalled((outline, action), partial(_find_modes, outline, action))
    return Modes(Mode(*local), distortional and Mode(*distortional))


def _find_modes(outline: Outline, action: Action) -> Modes:
    try:
        local_length, distortional_lengths = _pure_lengths(outline, action)
    except ValueError:  # the library found their matrices singular
        local_length, distortional_lengths = _likely_lengths(outline, action)
    pure, mesh = [local_length, *distortional_lengths], rounded_mesh(outline)
    solve = partial(load_factors, mesh, mesh.stresses(action))
    lengths = lengths_between(0.55 * min(pure), 1.7 * max(pure), STEP)
    loads = solve(lengths)
    found = _solved_dips(solve, lengths, loads)
    # Every dip belongs to the pure mode whose length is nearest, so none is left out.
    owned: list[list[Mode]] = [[] for _ in pure]
    for dip in found:
        owned[min(range(len(pure)), key=lambda at: abs(log(dip.length / pure[at])))].append(dip)
    for length, own in zip(pure, owned, strict=True):
        if not own:
            own.append(Mode(length, solve([length])[0], is_dip=False))
    local, *distortional = (min(own, key=lambda mode: mode.load) for own in owned)
    is_short = bool(found) and found[0].length <= LONGEST_LOCAL * max(outline.box.depth, outline.box.width)
    if not local.is_dip and (len(found) > 1 or is_short) and found[0].load < local.load:
        # A shallow rib buckles with the flats beside it, and so interacts with global buckling as they would.
        local = found[0]
    least = min(distortional, key=lambda mode: mode.load, default=None)
    return Modes(local, least)


@lru_cache(maxsize=4096)
def local_at_hole(outline: Outline, action: Action, hole: Hole) -> Mode:
    """The net section's, in a buckle no longer than the hole."""
    return Mode(*recalled((outline, action, hole, "local"), partial(_find_local_at_hole, outline, action, hole)))


def _find_local_at_hole(outline: Outline, action: Action, hole: Hole) -> Mode:
    mesh = rounded_mesh(outline, hole)
    solve = partial(load_factors, mesh, mesh.stresses(action))
    lengths = [float(f"{hole.length / PURE_STEP**power:.4g}") for power in range(5, -1, -1)]
    loads = solve(lengths)
    candidates = [*_solved_dips(solve, lengths, loads), *map(Mode, lengths, loads, [False] * len(loads))]
    return min(candidates, key=lambda mode: mode.load)


@lru_cache(maxsize=4096)
def distortional_with_holes(outline: Outline, action: Action, hole: Hole) -> float:
    """Appendix 2.3.2.3: the punched flat is thinned. A hole longer than the buckle leaves the net section."""
    return float(recalled((outline, action, hole, "thinned"), partial(_find_with_holes, outline, action, hole)))


def _find_with_holes(outline: Outline, action: Action, hole: Hole) -> float:
    if (mode := gross_modes(outline, action).distortional) is None:
        return inf
    if hole.length >= mode.length:
        mesh = rounded_mesh(outline, hole)
        stresses = mesh.stresses(action)
    else:
        gross = rounded_mesh(outline)
        mesh = gross.thinned(hole.flat, outline.t * (1 - hole.length / mode.length) ** (1 / 3))
        stresses = gross.stresses(action)
    return min(mode.load, *load_factors(mesh, stresses, [mode.length]))
