"""A section's local and distortional buckling loads, from its whole signature curve (Appendix 2.2).

Each dip counts as local, as distortional, or as both. A mode may have no dip, so the curve is also read at the length
at which that mode would buckle alone (Li and Schafer, 2010). The least load of each kind governs.

Where a dip is only partly of one kind, it counts at its load over that share. So no strength jumps as a kink grows
into a rib, or as a dip fills in.
"""

from functools import cache, lru_cache, partial
from itertools import pairwise
from math import isfinite, log
from typing import NamedTuple

from loadbook.buckling.curve import Trough, lengths_between, solver_for, troughs
from loadbook.buckling.memory import recalled
from loadbook.buckling.pure_lengths import compressed_lipped_flanges, distortional_lengths, local_length, ramp
from loadbook.buckling.strips import Action, Mesh, rounded_mesh
from loadbook.sections.outline import Hole, Outline, Point, between

# Of the strain energy. A local buckle only bends the flats. Distortion moves folds, and so stretches them.
STRETCHING = (0.03, 0.075)
# Over the length of a purely local buckle: where a dip comes to be too long to be only that.
LONGER_THAN_LOCAL = (1.2, 1.5)
# Over the size of the section: where the first dip comes to be too long to interact as a local one does.
LONGEST_LOCAL = (2.2, 1.5)
BECOMING_A_DIP = (1.0, 0.8)  # the flatness of a shoulder, as it takes the place of the first dip
LEAST_SHARE = 0.25  # a dip that counts for less could not govern
LONGEST_OVER_SIZE = 40
# Over the length of distortion with no spring, which a spring only shortens. A spring also gives lateral-torsional
# buckling a dip, far beyond this, and that is global buckling still.
LONGEST_RESTRAINED = 2
# An endless sheet has no global buckling. Its curve levels off instead, at a load that depends only on how many
# pitches the model has. So it is read only as far as a sheet spans: over the model's width, and in inches.
LONGEST_IN_A_SHEET = (15, 360)


class Mode(NamedTuple):
    length: float  # the half-wavelength
    load: float  # kips, or kip-in
    is_dip: bool = True
    share: float = 1.0  # the curve's own load is this share of `load`
    # Of a mode that is read at its pure length: the lengths and loads of the curve, as far as that.
    curve: tuple[Point, ...] = ()


class Modes(NamedTuple):
    local: Mode
    distortions: tuple[Mode, ...]

    @property
    def distortional(self) -> Mode | None:
        return min(self.distortions, key=lambda mode: mode.load, default=None)


def whole_range(outline: Outline) -> list[float]:
    """From shorter than any local buckle, to where only global buckling is left."""
    size = max(outline.box.depth, outline.box.width)
    widths, span = LONGEST_IN_A_SHEET
    return lengths_between(4 * outline.t, min(widths * size, span) if outline.is_endless else LONGEST_OVER_SIZE * size)


def _counted(trough: Trough, share: float) -> list[Mode]:
    length, load, _ = trough.buckle
    share = round(share * trough.flatness, 4)
    return [Mode(length, float(f"{load / share:.6g}"), trough.flatness == 1, share)] if share >= LEAST_SHARE else []


def _sheathed(mesh: Mesh, outline: Outline, action: Action, k_phi: float) -> Mesh:
    """Sheathing restrains each compressed flange that has a lip, at its middle."""
    flanges = (edge.flange for edge in compressed_lipped_flanges(outline, action)) if k_phi else ()
    return mesh.sprung((between(outline.corners[f.first], outline.corners[f.last + 1], 0.5) for f in flanges), k_phi)


def _find_modes(outline: Outline, action: Action, k_phi: float) -> Modes:
    mesh = _sheathed(rounded_mesh(outline), outline, action, k_phi)
    solver = solver_for(mesh, action)
    size = max(outline.box.depth, outline.box.width)
    Lcrl = local_length(outline, action)
    local = list[Mode]()
    distortional = list[Mode]()
    flattest_before = 0.0
    solve = cache(solver.at)
    lengths = whole_range(outline)
    for trough in troughs(solve, lengths):
        length, _, stretching = trough.buckle
        distortion = ramp(stretching, *STRETCHING) * ramp(length / Lcrl, *LONGER_THAN_LOCAL)
        # A short first dip is local too: a shallow rib buckles with the flats beside it, and interacts as they do.
        as_the_first = ramp(flattest_before, *BECOMING_A_DIP) * ramp(length / size, *LONGEST_LOCAL)
        local += _counted(trough, max(1 - distortion**4, as_the_first))
        distortional += _counted(trough, distortion)
        flattest_before = max(flattest_before, trough.flatness)
    local.append(Mode(Lcrl, solver.at(Lcrl).load, is_dip=False))
    for Lcrd, share in distortional_lengths(outline, action):
        buckle = solver.at(Lcrd)
        shorter = [solve(length) for length in lengths if length < Lcrd]
        curve = tuple((each.length, each.load) for each in (*shorter, buckle) if isfinite(each.load))
        distortional += [mode._replace(is_dip=False, curve=curve) for mode in _counted(Trough(buckle, 1.0), share)]
    return Modes(min(local, key=lambda mode: mode.load), tuple(distortional))


@lru_cache(maxsize=4096)
def gross_modes(outline: Outline, action: Action, k_phi: float = 0.0) -> Modes:
    """The modes of the unpunched section, which do not depend on the steel's grade."""
    local, distortions = recalled((outline, action, k_phi), partial(_find_modes, outline, action, k_phi))
    modes = [Mode(*each) for each in distortions]
    if k_phi:
        unrestrained = max((mode.length for mode in gross_modes(outline, action, 0.0).distortions), default=0.0)
        modes = [mode for mode in modes if mode.length <= LONGEST_RESTRAINED * unrestrained]
    return Modes(Mode(*local), tuple(modes))


def within(mode: Mode, L: float) -> Mode:
    """In a member of length L, which no buckle can exceed. A dip of the curve always counts in full.

    Held to less than its pure length, a mode buckles later, and nowhere does it buckle below the curve. So its load is
    at least the highest that the curve reaches between L and that length.
    """
    if L >= mode.length or not mode.curve:
        return mode
    points = [(length, load) for length, load in mode.curve if length >= L]
    for (short, before), (long, after) in pairwise(mode.curve):
        if short < L < long:
            points.append((L, before * (after / before) ** log(L / short, long / short)))
    length, load = max(points, key=lambda point: point[1])
    return mode._replace(length=length, load=load / mode.share)


@lru_cache(maxsize=4096)
def local_at_hole(outline: Outline, action: Action, hole: Hole) -> float:
    """Appendix 2.2: the net section's load, in a buckle no longer than the hole."""

    def solve() -> float:
        solver = solver_for(rounded_mesh(outline, hole), action)
        at_troughs = (trough.buckle for trough in troughs(solver.at, lengths_between(4 * outline.t, hole.length)))
        return min(each.load for each in (*at_troughs, solver.at(hole.length)) if each.length <= hole.length)

    return float(recalled((outline, action, hole, "local"), solve))


@lru_cache(maxsize=4096)
def distortional_with_holes(outline: Outline, action: Action, hole: Hole, k_phi: float = 0.0) -> float:
    """Appendix 2.3.2.3: the punched flat is thinned. A hole longer than the buckle leaves the net section."""

    def with_holes(mode: Mode) -> float:
        if hole.length >= mode.length:
            solver = solver_for(_sheathed(rounded_mesh(outline, hole), outline, action, k_phi), action)
        else:
            gross = _sheathed(rounded_mesh(outline), outline, action, k_phi)
            tr = outline.t * (1 - hole.length / mode.length) ** (1 / 3)
            solver = solver_for(gross.thinned(hole.flat, tr), action, stressed_as=gross)
        return min(mode.load, solver.at(mode.length).load / mode.share)

    def solve() -> float:
        # A dip stands for the length that it lies beside, at which the same mode was read off the curve.
        modes = gross_modes(outline, action, k_phi).distortions
        apart = (m for m in modes if not any(o.load < m.load and 0.7 < o.length / m.length < 1.43 for o in modes))
        return min(map(with_holes, apart))

    return float(recalled((outline, action, hole, k_phi, "thinned"), solve))
