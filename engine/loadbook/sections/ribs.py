"""A flat element with ribs in it, as the rules for intermediate stiffeners measure it."""

from collections.abc import Iterator
from itertools import groupby, pairwise
from math import dist
from typing import NamedTuple

from loadbook.sections.elements import LEAST_FOLD, PARALLEL, Element
from loadbook.sections.outline import Flat, Outline, Point, across, along, heading_of, turn_between


class Rib(NamedTuple):
    area: float
    inertia: float  # about the centre line of the flats beside it
    place: float  # of its centroid, from the element's edge
    y: float  # of its centroid
    flats: list[Flat]  # its own, which can buckle as any other does


class Ribbed(NamedTuple):
    flats: list[Flat]  # those in the element's own plane
    ribs: list[Rib]

    @property
    def width(self) -> float:
        return dist(self.flats[0].start, self.flats[-1].end)


def _line(outline: Outline, first: int, last: int) -> list[Point]:
    """These flats, with the bends that join them to those on either side."""
    return [point for bend in outline.bends[first - 1 : last + 1] for point in bend.points(4)]


def _joined(first: Flat, last: Flat) -> Flat:
    return Flat(first.start, last.end, heading_of(first.start, last.end), dist(first.start, last.end))


def _lies_on_from(first: Flat, last: Flat) -> bool:
    headings = (last.heading, heading_of(first.start, last.end))
    return all(abs(turn_between(first.heading, heading)) < LEAST_FOLD for heading in headings)


def _own_flats(flats: list[Flat]) -> Iterator[Flat]:
    """Those of one rib. A kink, or a lesser rib within it, is not counted on to part a flat in two."""
    at = 0
    while at < len(flats):
        later = (other for other in range(at + 1, len(flats)) if _lies_on_from(flats[at], flats[other]))
        last = max(later, default=at)
        flat = flats[at] if last == at else _joined(flats[at], flats[last])
        if flat.width > 0:
            yield flat
        at = last + 1


def _rib(outline: Outline, first: int, last: int, edge: Flat) -> Rib:
    """Geometry: the area, the centroid and the inertia Isp that Appendix 1.4.1 asks of a rib."""
    t = outline.t
    area = inertia = place = y = 0.0
    for a, b in pairwise(_line(outline, first, last)):
        dA = t * dist(a, b)
        za, zb = (across(each, edge.start, edge.heading) for each in (a, b))
        area += dA
        inertia += dA * (za**2 + za * zb + zb**2) / 3
        place += dA * (along(a, edge.start, edge.heading) + along(b, edge.start, edge.heading)) / 2
        y += dA * (a[1] + b[1]) / 2
    return Rib(area, inertia, place / area, y / area, list(_own_flats(outline.flats[first : last + 1])))


def ribbed(outline: Outline, element: Element) -> Ribbed | None:
    """None unless it ends in the plane in which it begins, as a step or a kink does not."""
    edge = outline.flats[element.first]
    found = Ribbed([], [])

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
            start = outline.flats[first].start
            end = outline.flats[last].end
            found.flats.append(Flat(start, end, edge.heading, dist(start, end)))
        else:
            found.ribs.append(_rib(outline, first, last, edge))
    return found
