"""A centre line as a file gives it: corners that remember where they came from."""

from collections.abc import Iterator
from itertools import pairwise
from math import cos, dist, radians, tan
from typing import NamedTuple

from loadbook.base.errors import Fault
from loadbook.sections.outline import Outline, Point, heading_of, meeting, nearest_on, turn_between

STRAIGHT = radians(0.5)
# A bend that is drawn as chords: each turns little and is short, in inches.
MOST_FACET_TURN = radians(46)
LONGEST_FACET = 0.25
MOST_FACETED_BEND = radians(135)


FIT = 0.002  # inches: how far a drawn point may lie from the bend that stands for it


class Corner(NamedTuple):
    point: Point
    place: str  # for a message
    radius: float | None = None  # None takes the member's
    is_inside: bool = True  # or else the radius is that of the line as drawn


class Drawing(NamedTuple):
    file: str
    corners: list[Corner]  # in inches
    thickness: float | None = None  # where both faces are drawn
    warnings: tuple[Fault, ...] = ()
    is_dimensioned: bool = False  # a dimension of its own confirms its size
    says_inches: bool = False  # and nothing else does: many programs say so of any drawing
    lines: tuple[tuple[float, float, float, float], ...] = ()  # as the file has them, for a picture


class GeometryError(ValueError):
    """Raised by code that does not know the file."""

    def __init__(self, place: str, cause: str) -> None:
        super().__init__(cause)
        self.place = place


def headings(corners: list[Corner]) -> list[float]:
    return [heading_of(a.point, b.point) for a, b in pairwise(corners)]


def turns(corners: list[Corner]) -> list[float]:
    """The change of direction at each corner, with none at the two ends."""
    return [0.0, *(turn_between(a, b) for a, b in pairwise(headings(corners))), 0.0]


def tidied(corners: list[Corner]) -> list[Corner]:
    """Drop repeated points and points along a flat, and turn each run of short chords back into a bend."""
    kept: list[Corner] = []
    for corner in corners:
        if kept and dist(kept[-1].point, corner.point) < 1e-5:
            continue
        if len(kept) > 1 and abs(turns([*kept[-2:], corner])[1]) < STRAIGHT:
            kept.pop()
        kept.append(corner)
    return list(_without_facets(kept))


def _without_facets(corners: list[Corner]) -> Iterator[Corner]:
    turn = turns(corners)
    heading = headings(corners)
    at = 0
    chords = [dist(a.point, b.point) for a, b in pairwise(corners)]

    def is_facet(index: int) -> bool:
        return 0 < abs(turn[index]) <= MOST_FACET_TURN and turn[index] * turn[at] > 0 and not corners[index].radius

    while at < len(corners):
        last = at
        while is_facet(last) and is_facet(last + 1) and chords[last] <= min(LONGEST_FACET, 1.5 * chords[at]):
            last += 1
        whole = abs(sum(turn[at : last + 1]))
        if last - at < 2 or whole > 2 * MOST_FACETED_BEND:
            yield corners[at]
            at += 1
            continue
        yield from _as_bends(corners[at : last + 1], [heading[at - 1], *heading[at : last + 1]])
        at = last + 1


def _as_bends(points: list[Corner], chords: list[float]) -> list[Corner]:
    """One bend for a run of points, or as many as it takes to pass through them all, as on a wave.

    `chords` are the headings into each point, and out of the last.
    """
    (start, *_, end) = points
    first = chords[0]
    second = chords[-1]
    whole = abs(sum(turn_between(a, b) for a, b in pairwise(chords)))
    if whole <= MOST_FACETED_BEND:
        point = meeting(start.point, first, end.point, second)
        radius = min(dist(point, start.point), dist(point, end.point)) / tan(whole / 2)
        line = Outline((start.point, point, end.point), (radius,), 0.0).line(32)
        misses = (min(dist(nearest_on(*ends, each.point), each.point) for ends in pairwise(line)) for each in points)
        if len(points) < 3 or max(misses) <= max(FIT, radius * (1 - cos(whole / len(points) / 2))):
            return [Corner(point, start.place, radius, False)]
    middle = len(points) // 2
    before = dist(points[middle - 1].point, points[middle].point)
    after = dist(*(c.point for c in points[middle:][:2]))
    tangent = chords[middle] + turn_between(*chords[middle : middle + 2]) * before / (before + after)
    return [
        *_as_bends(points[: middle + 1], [*chords[: middle + 1], tangent]),
        *_as_bends(points[middle:], [tangent, *chords[middle + 1 :]]),
    ]
