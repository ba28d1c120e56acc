"""An outline, cut into finite strips and loaded."""

from collections.abc import Iterable
from enum import StrEnum
from itertools import pairwise
from math import ceil, dist
from typing import NamedTuple

from loadbook.sections.outline import Hole, Outline, Point, between

STRIPS_IN_A_FLAT = 4
STRIPS_IN_A_WIDE_FLAT = 6
WIDE_FROM = 0.7  # of the widest flat
STRIPS_IN_A_RIGHT_ANGLE = 4
# A strip far narrower than it is thick adds nothing, and spoils the matrices.
NARROWEST_OVER_THICKNESS = 0.05


class Action(StrEnum):
    """Compression, or restrained bending with the named side in compression."""

    AXIAL = "axial"
    TOP = "top"
    BOTTOM = "bottom"
    LEFT = "left"
    RIGHT = "right"

    @property
    def is_about_x(self) -> bool:
        return self in (Action.TOP, Action.BOTTOM)


class Strip(NamedTuple):
    start: int
    end: int
    t: float
    flat: int | None  # None in a bend


class Mesh(NamedTuple):
    nodes: list[Point]
    strips: list[Strip]
    springs: tuple[tuple[int, float], ...] = ()  # nodes, each with its rotational stiffness kφ
    pinned: tuple[int, ...] = ()  # nodes that may turn, but not move across the section

    is_endless: bool = False  # the sheet beyond each end is its mirror image

    def thinned(self, flat: int, t: float) -> "Mesh":
        return self._replace(strips=[strip._replace(t=t) if strip.flat == flat else strip for strip in self.strips])

    def sprung(self, points: Iterable[Point], k_phi: float) -> "Mesh":
        """With a rotational spring at the node nearest to each point."""
        nearest = (min(range(len(self.nodes)), key=lambda node: dist(self.nodes[node], at)) for at in points)
        return self._replace(springs=tuple((node, k_phi) for node in nearest)) if k_phi else self

    def stresses(self, action: Action) -> list[float]:
        """Beam theory: P / A or M y / I at each node, under a unit load or moment. Compression is positive."""
        areas = [dist(self.nodes[strip.start], self.nodes[strip.end]) * strip.t for strip in self.strips]
        if action == Action.AXIAL:
            return [1 / sum(areas)] * len(self.nodes)
        sign = 1 if action in (Action.TOP, Action.RIGHT) else -1
        levels = [sign * (y if action.is_about_x else x) for x, y in self.nodes]
        ends = [(area, levels[strip.start], levels[strip.end]) for area, strip in zip(areas, self.strips, strict=True)]
        axis = sum(area * (a + b) / 2 for area, a, b in ends) / sum(areas)
        inertia = sum(area * (((a + b) / 2 - axis) ** 2 + (b - a) ** 2 / 12) for area, a, b in ends)
        return [(level - axis) / inertia for level in levels]


def _divided(start: Point, end: Point, count: int) -> list[Point]:
    return [between(start, end, at / count) for at in range(count + 1)]


def _joined(runs: list[tuple[int | None, list[Point]]], t: float) -> Mesh:
    """A run that does not begin where the last one ended leaves a gap."""
    mesh = Mesh([], [])
    least = NARROWEST_OVER_THICKNESS * t
    for flat, points in runs:
        if not mesh.nodes or dist(mesh.nodes[-1], points[0]) > 2 * least:
            mesh.nodes.append(points[0])
        for point in points[1:]:
            if dist(mesh.nodes[-1], point) > least:
                mesh.nodes.append(point)
                mesh.strips.append(Strip(len(mesh.nodes) - 2, len(mesh.nodes) - 1, t, flat))
    return mesh


def rounded_mesh(outline: Outline, hole: Hole | None = None) -> Mesh:
    """Strips along the true centre line, bends included. Given a hole, it is the net section."""
    runs: list[tuple[int | None, list[Point]]] = []
    widest = max(flat.width for flat in outline.flats)
    for index, (start, end, _, width) in enumerate(outline.flats):
        if hole and hole.flat == index:
            share = (1 - hole.depth / width) / 2
            runs.append((index, _divided(start, between(start, end, share), STRIPS_IN_A_FLAT)))
            runs.append((index, _divided(between(start, end, 1 - share), end, STRIPS_IN_A_FLAT)))
        elif width > 0:
            wanted = STRIPS_IN_A_WIDE_FLAT if width > WIDE_FROM * widest else STRIPS_IN_A_FLAT
            count = min(wanted, ceil(width / (4 * outline.t)))
            runs.append((index, _divided(start, end, count)))
        runs += [(None, bend.points(bend.chords(STRIPS_IN_A_RIGHT_ANGLE))) for bend in outline.bends[index : index + 1]]
    return _joined(runs, outline.t)._replace(is_endless=outline.is_endless)


def sharp_mesh(outline: Outline, strips_in_a_flat: int) -> Mesh:
    """Strips with no bends, since pure modes are defined only between sharp corners."""
    flats = enumerate(pairwise(outline.corners))
    mesh = _joined([(index, _divided(a, b, strips_in_a_flat)) for index, (a, b) in flats], outline.t)
    return mesh._replace(is_endless=outline.is_endless)
