"""A flat element with ribs in it, as the rules for intermediate stiffeners measure it."""

from itertools import groupby, pairwise
from math import dist
from typing import NamedTuple

from loadbook.sections.elements import PARALLEL, Element
from loadbook.sections.outline import Flat, Outline, Point, across, along, turn_between


class Rib(NamedTuple):
    area: float
    inertia: float  # about the centre line of the flats beside it
    place: float  # of its centroid, from the element's edge
    y: float  # of its centroid


class Ribbed(NamedTuple):
    flats: list[Flat]  # those in the element's own plane
    ribs: list[Rib]

    @property
    def width(self) -> float:
        return dist(self.flats[0].start, self.flats[-1].end)


def _line(outline: Outline, first: int, last: int) -> list[Point]:
    """These flats, with the bends that join them to those on either side."""
    return [point for bend in outline.bends[first - 1 : last + 1] for point in bend.points(4)]


def _rib(points: list[Point], edge: Flat, t: float) -> Rib:
    area = inertia = place = y = 0.0
    for a, b in pairwise(points):
        dA, (za, zb) = t * dist(a, b), (across(each, edge.start, edge.heading) for each in (a, b))
        area += dA
        inertia += dA * (za**2 + za * zb + zb**2) / 3
        place += dA * (along(a, edge.start, edge.heading) + along(b, edge.start, edge.heading)) / 2
        y += dA * (a[1] + b[1]) / 2
    return Rib(area, inertia, place / area, y / area)


def ribbed(outline: Outline, element: Element) -> Ribbed | None:
    """None unless it ends in the plane in which it begins, as a step or a kink does not."""
    edge, found = outline.flats[element.first], Ribbed([], [])

    def is_in_plane(at: int) -> bool:
        flat = outline.flats[at]
        is_parallel = abs(turn_between(edge.heading, flat.heading)) < PARALLEL
        return is_parallel and abs(across(flat.start, edge.start, edge.heading)) < outline.t / 2

    if not is_in_plane(element.last):
        return None
    for in_plane, run in groupby(range(element.first, element.last + 1), is_in_plane):
        first, *rest = run
        last = rest[-1] if rest else first
        if in_plane:
            start, end = outline.flats[first].start, outline.flats[last].end
            found.flats.append(Flat(start, end, edge.heading, dist(start, end)))
        else:
            found.ribs.append(_rib(_line(outline, first, last), edge, outline.t))
    return found
