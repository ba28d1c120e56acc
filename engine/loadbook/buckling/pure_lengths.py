"""The half-wavelength at which each mode would buckle alone, for a curve that has no dip to show it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from math import dist, pi, radians
from typing import NamedTuple

from loadbook.buckling.curve import dips, lengths_between, solver_for
from loadbook.buckling.library import load_factors
from loadbook.buckling.strips import Action, sharp_mesh
from loadbook.sections.elements import LEAST_FOLD, Edge
from loadbook.sections.outline import Outline, Point, heading_of, meeting, turn_between
from loadbook.sections.profile import profile_of
from loadbook.sections.steel import MU
from loadbook.sections.thin_walled import properties

PURE_STEP = 1.5
KINK_TO_FOLD = (radians(2.5), radians(7))  # the turn over which a kink comes to hold its line of a flat straight
PIECE_OF_A_BEND = 4  # in thicknesses
SHARPEST_BEND = radians(135)  # the most that such pieces turn together
RIVAL = 1.5  # a pure distortional dip this much above the lowest is no rival to it


class PureLength(NamedTuple):
    length: float
    share: float = 1.0  # how far it counts


def ramp(value: float, none_at: float, all_at: float) -> float:
    """From 0 to 1, in a straight line."""
    return min(max((value - none_at) / (all_at - none_at), 0.0), 1.0)


def _with_whole_bends(outline: Outline) -> list[Point]:
    """Its corners, with one for each bend that is drawn in pieces. The pieces cannot move against each other."""
    corners = list(outline.corners)
    at = 1
    shortest = min(PIECE_OF_A_BEND * outline.t, _widest(outline) / 10)
    while at < len(corners) - 2:
        before, a, b, after = corners[at - 1 : at + 3]
        into = heading_of(before, a)
        along = heading_of(a, b)
        out = heading_of(b, after)
        first = turn_between(into, along)
        second = turn_between(along, out)
        if dist(a, b) < shortest and first * second > 0 and abs(first + second) < SHARPEST_BEND:
            corners[at : at + 2] = [meeting(a, into, b, out)]
        else:
            at += 1
    return corners


def _straightened(outline: Outline) -> tuple[Outline, float]:
    """The outline with sharp corners and without its kinks, and the greatest turn among those."""
    corners = _with_whole_bends(outline)
    greatest = 0.0
    while True:
        sharp = Outline(tuple(corners), (0.0,) * (len(corners) - 2), outline.t, outline.is_endless)
        turn, at = min((abs(turn), at) for at, turn in enumerate(sharp.turns, 1))
        if turn >= LEAST_FOLD or len(corners) == 3:
            return sharp, greatest
        greatest = max(greatest, turn)
        del corners[at]


def _widest(outline: Outline) -> float:
    return max(dist(*pair) for pair in pairwise(outline.corners))


def _with_folds_held(outline: Outline, action: Action) -> float:
    """The flats only bend, so the length is the same at any thickness."""
    widest = _widest(outline)
    mesh = sharp_mesh(replace(outline, t=widest / 200), 2)
    folds = tuple(b.start for a, b in pairwise(mesh.strips) if a.flat != b.flat)
    lengths = lengths_between(widest / 8, 8 * widest, PURE_STEP)
    solver = solver_for(mesh._replace(pinned=folds), action)
    loads = [solver.at(length).load for length in lengths]
    # An angle's curve falls for ever, towards the stress of a long outstand.
    ends = [(lengths[0], loads[0]), (8 * widest, loads[-1])]
    return min(dips(lengths, loads) + ends, key=lambda point: point[1])[0]


def local_length(outline: Outline, action: Action) -> float:
    straight, kink = _straightened(outline)
    length = _with_folds_held(straight, action)
    share = ramp(kink, *KINK_TO_FOLD)
    if share:
        length = length ** (1 - share) * _with_folds_held(outline, action) ** share
    return float(f"{length:.4g}")


@lru_cache(maxsize=4096)
def compressed_lipped_flanges(outline: Outline, action: Action) -> list[Edge]:
    if outline.is_endless:
        return []
    mesh = sharp_mesh(outline, 1)
    edges = profile_of(outline, None).anatomy.edges
    stress = dict(zip(mesh.nodes, mesh.stresses(action), strict=True))

    def at_the_lip(edge: Edge) -> float:
        is_first = edge.stiffener[0].first < edge.flange.first
        corner = outline.corners[edge.flange.first if is_first else edge.flange.last + 1]
        return stress[min(stress, key=lambda node: dist(node, corner))]

    return [edge for edge in edges if edge.stiffener and at_the_lip(edge) > 0]


def _by_the_flange(outline: Outline, edge: Edge) -> float:
    """Eq. 2.3.1.3-7: Lcrd of a flange and its stiffener that turn about their junction with the rest."""
    if edge.stiffener[0].first < edge.flange.first:
        junction = edge.flange.last + 1
        corners = outline.corners[junction::-1]
        beyond = outline.corners[junction + 1]
    else:
        junction = edge.flange.first
        corners = outline.corners[junction:]
        beyond = outline.corners[junction - 1]
    flange = Outline(corners, (0.0,) * (len(corners) - 2), outline.t).turned(-heading_of(*corners[:2]))
    p = properties(flange)
    ho = dist(outline.corners[junction], beyond)
    Q = (p.x + p.xo - flange.corners[0][0]) ** 2 * (p.Ix - p.Ixy**2 / p.Iy) + p.Cw
    return float(f"{(6 * pi**4 * ho * (1 - MU**2) * Q / outline.t**3) ** 0.25:.4g}")


def _rivals(lengths: list[float], loads: list[float]) -> Iterator[PureLength]:
    """The lowest dip of a pure curve, and those near it.

    A longer one lies towards the global branch, where the whole curve is far lower. So it counts only as it deepens:
    from nothing when it is level with the crest before it, to all when it is as deep as the lowest.
    """
    found = dips(lengths, loads)
    if not found:
        return
    at_lowest, lowest = min(found, key=lambda dip: dip[1])
    for length, load in found:
        if load > RIVAL * lowest:
            continue
        if length <= at_lowest:
            yield PureLength(length)
            continue
        crest = max(loads[loads.index(lowest) : loads.index(load, loads.index(lowest) + 1) + 1])
        yield PureLength(length, ramp(load, min(crest, RIVAL * lowest), lowest))


def distortional_lengths(outline: Outline, action: Action) -> list[PureLength]:
    """Of a compressed flange that has an edge stiffener (F4), or of the sides of a column such as a hat (E4)."""
    straight, _ = _straightened(outline)
    flanges = compressed_lipped_flanges(straight, action)
    is_column = action == Action.AXIAL and len(profile_of(straight, None).anatomy.webs) <= 2
    if (flanges or is_column) and len(straight.corners) >= 5:  # distortion moves a fold against two others
        mesh = sharp_mesh(straight, 1)
        size = max(outline.box.depth, outline.box.width)
        lengths = lengths_between(_widest(straight) / 2, 60 * size, PURE_STEP)
        with suppress(ValueError):  # the library found its matrices singular
            found = list(_rivals(lengths, load_factors(mesh, mesh.stresses(action), lengths, "D")))
            if found:
                return found
    return [PureLength(_by_the_flange(straight, edge)) for edge in flanges]
