"""An open section of one thickness: a centre line of flats and bends. Inches throughout, with y upwards."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import atan2, ceil, copysign, cos, dist, floor, pi, sin, tan
from typing import NamedTuple

Point = tuple[float, float]
SAME_POINT = 1e-6
_FACE_STEP = pi / 16


class Flat(NamedTuple):
    start: Point
    end: Point
    heading: float  # radians, anticlockwise from x
    width: float  # negative where the bends at its ends overlap


class Bend(NamedTuple):
    centre: Point
    radius: float  # of the centre line
    start: float  # the bearing of its first point from its centre
    turn: float  # radians; positive to the left

    def points(self, chords: int) -> list[Point]:
        x, y = self.centre
        r = self.radius
        bearings = (self.start + self.turn * at / chords for at in range(chords + 1))
        return [(x + r * cos(bearing), y + r * sin(bearing)) for bearing in bearings]

    def chords(self, in_a_right_angle: int) -> int:
        return max(1, ceil(in_a_right_angle * abs(self.turn) / (pi / 2) - 0.05))


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def depth(self) -> float:
        return self.top - self.bottom


class Hole(NamedTuple):
    """Centred across one flat, and repeated along the member."""

    flat: int
    depth: float
    length: float


def between(a: Point, b: Point, share: float) -> Point:
    return (a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]))


def ahead(point: Point, heading: float, distance: float) -> Point:
    return (point[0] + distance * cos(heading), point[1] + distance * sin(heading))


def heading_of(a: Point, b: Point) -> float:
    return atan2(b[1] - a[1], b[0] - a[0])


def turn_between(first: float, second: float) -> float:
    """The angle from one heading to the next, the short way round."""
    return (second - first + pi) % (2 * pi) - pi


def across(point: Point, origin: Point, heading: float) -> float:
    """How far the point lies to the left of a line."""
    return (point[1] - origin[1]) * cos(heading) - (point[0] - origin[0]) * sin(heading)


def along(point: Point, origin: Point, heading: float) -> float:
    return across(point, origin, heading - pi / 2)


def nearest_on(a: Point, b: Point, point: Point) -> Point:
    """The nearest point on the straight segment from a to b."""
    length = dist(a, b)
    return between(a, b, min(max(along(point, a, heading_of(a, b)) / length, 0), 1)) if length else a


def meeting(a: Point, first: float, b: Point, second: float) -> Point:
    """The intersection of two lines that are not parallel, each given by a point and a heading."""
    return ahead(a, first, across(a, b, second) / sin(second - first))


def crossing(a: Point, b: Point, c: Point, d: Point) -> Point | None:
    """Where the segment from a to b passes through that from c to d."""
    first = heading_of(a, b)
    second = heading_of(c, d)
    sides = across(c, a, first) * across(d, a, first), across(a, c, second) * across(b, c, second)
    return meeting(a, first, c, second) if max(sides) < -(SAME_POINT**2) else None


@dataclass(frozen=True)
class Outline:
    corners: tuple[Point, ...]  # where the flats would meet if the bends were sharp, with both free edges
    radii: tuple[float, ...]  # inside, of each bend
    t: float
    is_endless: bool = False  # its ends are cuts through the middle of flats, and the sheet runs on beyond them

    @cached_property
    def _headings(self) -> list[float]:
        return [heading_of(a, b) for a, b in pairwise(self.corners)]

    @cached_property
    def turns(self) -> list[float]:
        return [turn_between(a, b) for a, b in pairwise(self._headings)]

    @cached_property
    def flats(self) -> list[Flat]:
        bends = zip(self.radii, self.turns, strict=True)
        setbacks = [0.0, *((R + self.t / 2) * tan(abs(turn) / 2) for R, turn in bends), 0.0]
        return [
            Flat(ahead(a, heading, first), ahead(b, heading, -second), heading, dist(a, b) - first - second)
            for (a, b), heading, (first, second) in zip(
                pairwise(self.corners), self._headings, pairwise(setbacks), strict=True
            )
        ]

    @cached_property
    def bends(self) -> list[Bend]:
        """The first follows the first flat."""
        found = []
        for flat, R, turn in zip(self.flats, self.radii, self.turns, strict=False):
            inwards = flat.heading + copysign(pi / 2, turn)
            r = R + self.t / 2
            found.append(Bend(ahead(flat.end, inwards, r), r, inwards + pi, turn))
        return found

    @cached_property
    def faces(self) -> list[Point]:
        """Points on the surface of the sheet, among them the farthest in each direction."""
        half = self.t / 2
        points = [
            ahead(end, flat.heading + pi / 2, side) for flat in self.flats for end in flat[:2] for side in (half, -half)
        ]
        for centre, radius, start, turn in self.bends:
            low, high = sorted((start, start + turn))
            steps = range(ceil(low / _FACE_STEP), floor(high / _FACE_STEP) + 1)
            points += [ahead(centre, count * _FACE_STEP, radius + half) for count in steps]
        return points

    @cached_property
    def box(self) -> Box:
        xs, ys = zip(*self.faces, strict=True)
        return Box(min(xs), min(ys), max(xs), max(ys))

    def turned(self, angle: float) -> "Outline":
        """Anticlockwise, about the origin."""
        c = cos(angle)
        s = sin(angle)
        return Outline(tuple((x * c - y * s, x * s + y * c) for x, y in self.corners), self.radii, self.t)

    def line(self, chords_in_a_right_angle: int = 8) -> list[Point]:
        """The centre line, with its bends as chords."""
        arcs = (point for bend in self.bends for point in bend.points(bend.chords(chords_in_a_right_angle)))
        points = [self.corners[0], *arcs, self.corners[-1]]
        return points[:1] + [b for a, b in pairwise(points) if dist(a, b) > SAME_POINT]
