"""Join the ends of lines that were meant to meet, and stop short of one another or run past."""

from collections.abc import Iterator
from math import cos, dist, pi, radians, sin
from typing import NamedTuple

from loadbook.materials.steel.drawings.strokes import Joints, Stroke, is_closed
from loadbook.sections.outline import Point, across, ahead, along, between, meeting, turn_between

# In inches. To trim a line adds no steel, so it may be done further than a gap is closed.
WIDEST_GAP = 0.03
LONGEST_OVERSHOOT = 0.08
HAIR = 0.002
LEAST_CORNER = radians(5)
SIDE_BY_SIDE = radians(10)
# Where an end could join several others, the surest way wins.
_TOUCHING, _CROSSING, _SHORT, _NEAR = range(4)


class Gap(NamedTuple):
    size: float  # in the drawing's units
    place: Point


class _End(NamedTuple):
    point: Point
    stroke: Stroke  # which runs towards it

    @property
    def heading(self) -> float:
        return self.stroke.last_heading


class _Joint(NamedTuple):
    way: int
    miss: float
    point: Point
    ends: tuple[_End, _End]
    more_turn: float = 0.0  # of the second end's arc


def _way(overshoots: dict[_End, float], inch: float) -> int | None:
    """None if a line stops too far short of the joint, or would lose too much."""
    for end, overshoot in overshoots.items():
        if not -WIDEST_GAP * inch <= overshoot <= min(LONGEST_OVERSHOOT * inch, end.stroke.chord / 2):
            return None
    return _CROSSING if min(overshoots.values()) >= -HAIR * inch else _SHORT


def _at_a_corner(a: _End, b: _End, inch: float) -> _Joint | None:
    """Two straight lines meet where they cross."""
    if abs(sin(a.heading - b.heading)) <= sin(LEAST_CORNER):
        return None
    point = meeting(a.point, a.heading, b.point, b.heading)
    overshoots = {end: along(end.point, point, end.heading) for end in (a, b)}
    way = _way(overshoots, inch)
    return None if way is None else _Joint(way, max(map(abs, overshoots.values())), point, (a, b))


def _at_a_tangent(line: _End, arc: _End, inch: float) -> _Joint | None:
    """A line meets an arc where it touches the arc's circle."""
    radius = arc.stroke.chord / 2 / sin(arc.stroke.turn / 2)  # negative if it turns right
    centre = ahead(arc.point, arc.heading + pi / 2, radius)
    more_turn = turn_between(arc.heading, line.heading + pi)
    point = ahead(centre, arc.heading + more_turn - pi / 2, radius)
    if abs(across(point, line.point, line.heading)) > HAIR * inch:
        return None
    overshoots = {line: along(line.point, point, line.heading), arc: -more_turn * radius}
    way = _way(overshoots, inch)
    if way is None:
        return None
    miss = max(map(abs, overshoots.values()))
    if abs(overshoots[arc]) <= HAIR * inch:
        return _Joint(way, miss, arc.point, (line, arc))
    return _Joint(way, miss, point, (line, arc), more_turn)


def _joint(a: _End, b: _End, inch: float) -> _Joint | None:
    if a.stroke == b.stroke.reversed() or cos(a.heading - b.heading) > cos(SIDE_BY_SIDE):  # as a sheet's faces are
        return None
    if a.stroke.turn and not b.stroke.turn:
        a, b = b, a
    found = None
    if not a.stroke.turn:
        found = _at_a_tangent(a, b, inch) if b.stroke.turn else _at_a_corner(a, b, inch)
    miss = dist(a.point, b.point)
    if found is None and miss <= WIDEST_GAP * inch:
        is_one_an_arc = bool(a.stroke.turn) != bool(b.stroke.turn)
        found = _Joint(_NEAR, miss, b.point if is_one_an_arc else between(a.point, b.point, 0.5), (a, b))
    return found._replace(way=_TOUCHING) if found and miss <= HAIR * inch else found


def _joints(ends: list[_End], inch: float) -> Iterator[_Joint]:
    reach = 2 * LONGEST_OVERSHOOT * inch
    for at, a in enumerate(ends):
        for b in ends[at + 1 :]:
            if b.point[0] - a.point[0] > reach:
                break
            if dist(a.point, b.point) <= reach and (joint := _joint(a, b, inch)):
                yield joint


def without_stubs(strokes: list[Stroke], to_inches: float) -> tuple[list[Stroke], list[Gap]]:
    """An overshoot may be a line of its own: a short one that carries another on, past a corner."""
    joints = Joints(HAIR / to_inches)
    arriving = dict[Point, list[Stroke]]()
    for stroke in strokes:
        for each in (stroke, stroke.reversed()):
            arriving.setdefault(joints.at(each.end), []).append(each)

    def is_a_stub(stroke: Stroke) -> bool:
        if stroke.turn or stroke.chord * to_inches > LONGEST_OVERSHOOT or len(arriving[joints.at(stroke.end)]) > 1:
            return False
        at_its_root = arriving[joints.at(stroke.start)]
        kinks = (abs(turn_between(each.last_heading, stroke.first_heading)) for each in at_its_root)
        return len(at_its_root) > 2 and min(kinks) < LEAST_CORNER

    stubs = [stroke for stroke in strokes if is_a_stub(stroke) or is_a_stub(stroke.reversed())]
    return [stroke for stroke in strokes if stroke not in stubs], [Gap(stub.chord, stub.start) for stub in stubs]


def closed_up(runs: list[list[Stroke]], to_inches: float) -> tuple[list[Stroke], list[Gap]]:
    """The strokes with their narrow gaps closed and their overshoots trimmed, and where that was done."""
    last_strokes = (stroke for run in runs if not is_closed(run) for stroke in (run[0].reversed(), run[-1]))
    ends = sorted(_End(stroke.end, stroke) for stroke in last_strokes)
    moved = dict[Point, Point]()
    more_turn = dict[Point, float]()
    gaps = []
    for joint in sorted(_joints(ends, 1 / to_inches)):
        a, b = (end.point for end in joint.ends)
        if a not in moved and b not in moved:
            moved[a] = moved[b] = joint.point
            more_turn[b] = joint.more_turn
            gaps.append(Gap(dist(a, b), a))
    strokes = [
        Stroke(moved.get(start, start), moved.get(end, end), turn + more_turn.get(end, 0) - more_turn.get(start, 0))
        for run in runs
        for start, end, turn, _ in run
    ]
    return strokes, gaps
