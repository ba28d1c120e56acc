"""A centre line as a file gives it: corners that remember where they came from."""

from collections.abc import Iterator
from itertools import pairwise
from math import dist, radians, tan
from typing import NamedTuple

from loadbook.base.errors import Fault
from loadbook.sections.outline import Point, heading_of, meeting, turn_between

STRAIGHT = radians(0.5)
# A bend that is drawn as chords: each turns little and is short, in inches.
MOST_FACET_TURN, LONGEST_FACET, MOST_FACETED_BEND = radians(46), 0.25, radians(135)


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
    turn, heading, at = turns(corners), headings(corners), 0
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
        tangents = [(corners[at], heading[at - 1]), (corners[last], heading[last])]
        if whole > MOST_FACETED_BEND:  # as two corners
            middle = (at + last) // 2
            tangents.insert(1, (corners[middle], heading[middle - 1] + turn[middle] / 2))
        for (start, first), (end, second) in pairwise(tangents):
            point = meeting(start.point, first, end.point, second)
            reach = min(dist(point, start.point), dist(point, end.point))
            yield Corner(point, start.place, reach / tan(abs(turn_between(first, second)) / 2), False)
        at = last + 1
