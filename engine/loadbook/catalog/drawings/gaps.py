"""Join the ends of lines that were meant to meet, and miss by a hair."""

from itertools import combinations
from math import cos, dist, pi, radians, sin
from typing import NamedTuple

from loadbook.catalog.drawings.strokes import Stroke, is_closed
from loadbook.sections.outline import Point, between, meeting, turn_between

WIDEST_GAP = 0.03  # inches


class Gap(NamedTuple):
    size: float  # in the drawing's units
    place: Point


class _End(NamedTuple):
    point: Point
    heading: float  # in which the line would carry on
    is_arc: bool


def _joint(a: _End, b: _End, widest: float) -> Point:
    """An arc keeps its end. Two lines meet where they cross, if that is near."""
    if a.is_arc != b.is_arc:
        return a.point if a.is_arc else b.point
    if not a.is_arc and abs(sin(a.heading - b.heading)) > sin(radians(5)):
        point = meeting(a.point, a.heading, b.point, b.heading)
        if dist(point, a.point) <= 3 * widest:
            return point
    return between(a.point, b.point, 0.5)


def closed_up(runs: list[list[Stroke]], widest: float) -> tuple[list[Stroke], list[Gap]]:
    """The strokes with their narrow gaps closed, and those gaps."""
    ends = [
        end
        for run in runs
        if not is_closed(run)
        for end in (
            _End(run[0].start, run[0].first_heading + pi, bool(run[0].turn)),
            _End(run[-1].end, run[-1].last_heading, bool(run[-1].turn)),
        )
    ]
    ends.sort()
    lone = {frozenset(run[0][:2]) for run in runs if len(run) == 1}
    near_pairs = sorted(
        (dist(a.point, b.point), a, b)
        for a, b in combinations(ends, 2)
        if b.point[0] - a.point[0] <= widest and dist(a.point, b.point) <= widest
    )
    moved, gaps = dict[Point, Point](), []
    for size, a, b in near_pairs:
        side_by_side = cos(turn_between(a.heading, b.heading)) > cos(radians(10))  # as the two faces of an edge are
        if not (a.point in moved or b.point in moved or side_by_side or {a.point, b.point} in lone):
            moved[a.point] = moved[b.point] = _joint(a, b, widest)
            gaps.append(Gap(size, a.point))
    strokes = (stroke for run in runs for stroke in run)
    return [s._replace(start=moved.get(s.start, s.start), end=moved.get(s.end, s.end)) for s in strokes], gaps
