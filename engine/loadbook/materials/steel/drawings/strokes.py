"""Loose lines and arcs, joined end to end."""

from collections.abc import Iterator
from itertools import combinations
from math import ceil, cos, dist, pi, radians, sin
from typing import NamedTuple

from loadbook.materials.steel.drawings.corners import Corner, GeometryError
from loadbook.sections.outline import Point, ahead, crossing, heading_of, nearest_on, turn_between

SAME_END = 2e-4  # of the drawing's size: 0.001 in on a 5 in section
VERY_SAME_END = 2e-6
NARROW_GAP = 0.02  # of that size: ends this near were meant to meet, though their lines may cross
TANGENT = radians(3)
MOST_TURN_IN_A_CORNER = radians(150)
CLOSED_CELL = "encloses a cell. Only open sections are rated: draw the centre line, or both faces, of one sheet."


class Stroke(NamedTuple):
    start: Point
    end: Point
    turn: float = 0.0  # of an arc, in radians; positive to the left
    width: float = 0.0  # of a wide polyline

    @property
    def chord(self) -> float:
        return dist(self.start, self.end)

    @property
    def first_heading(self) -> float:
        return heading_of(self.start, self.end) - self.turn / 2

    @property
    def last_heading(self) -> float:
        return self.first_heading + self.turn

    def reversed(self) -> "Stroke":
        return Stroke(self.end, self.start, -self.turn, self.width)

    def split(self, parts: int) -> list["Stroke"]:
        """An arc, in equal parts."""
        turn = self.turn / parts
        start = self.start
        found = []
        for part in range(parts):
            end = ahead(
                start, self.first_heading + (part + 0.5) * turn, self.chord * sin(turn / 2) / sin(self.turn / 2)
            )
            found.append(Stroke(start, end, turn))
            start = end
        return found


def near(point: Point) -> str:
    return f"near ({round(point[0], 3) + 0:g}, {round(point[1], 3) + 0:g})"


def size_of(strokes: list[Stroke]) -> float:
    xs, ys = zip(*(end for stroke in strokes for end in stroke[:2]), strict=True)
    return float(max(max(xs) - min(xs), max(ys) - min(ys)))


class Joints:
    """Ends that all but coincide become one point."""

    def __init__(self, slack: float) -> None:
        self.slack = slack
        self.squares = dict[tuple[int, int], Point]()

    def at(self, point: Point) -> Point:
        column = round(point[0] / self.slack)
        row = round(point[1] / self.slack)
        around = (self.squares.get((column + a, row + b)) for a in (0, -1, 1) for b in (0, -1, 1))
        known = next((each for each in around if each and dist(each, point) <= self.slack), None)
        return known or self.squares.setdefault((column, row), point)


def _without_repeats(strokes: list[Stroke], slack: float) -> list[Stroke]:
    """A line that is drawn twice, or over part of a longer one, counts once."""
    joints = Joints(slack)
    kept = dict[tuple[Point, Point, float], Stroke]()
    for start, end, turn, _ in strokes:
        joined = Stroke(joints.at(start), joints.at(end), turn)
        stroke = min(joined, joined.reversed())
        if stroke.chord:
            kept.setdefault((stroke.start, stroke.end, round(stroke.turn, 2)), stroke)
    lines = [each for each in kept.values() if not each.turn and each.chord > 50 * slack]

    def is_covered(short: Stroke) -> bool:
        longer = (line for line in lines if line.chord > short.chord)
        return any(all(dist(nearest_on(*line[:2], end), end) <= slack for end in short[:2]) for line in longer)

    return [each for each in kept.values() if each.turn or not is_covered(each)]


def chains(strokes: list[Stroke], same_end: float = SAME_END) -> list[list[Stroke]]:
    """Sort strokes into runs that follow on from one another. Raises at a branch."""
    leaving: dict[Point, list[Stroke]] = {}
    for stroke in _without_repeats(strokes, same_end * size_of(strokes)):
        for each in (stroke, stroke.reversed()):
            leaving.setdefault(each.start, []).append(each)
    if fork := next((point for point, own in leaving.items() if len(own) > 2), None):
        raise GeometryError(near(fork), "branches: more than two lines meet here. An outline is one unbroken line.")
    found = []
    for point in sorted(leaving, key=lambda point: (len(leaving[point]), point)):
        chain = []
        while leaving[point]:
            stroke = leaving[point].pop()
            chain.append(stroke)
            point = stroke.end
            leaving[point].remove(stroke.reversed())
        found += [chain] if chain else []
    return found


def is_closed(chain: list[Stroke]) -> bool:
    return chain[0].start == chain[-1].end


def why_not_one(runs: list[list[Stroke]]) -> GeometryError:
    """The message for strokes that fall into several chains."""
    size = size_of([stroke for run in runs for stroke in run])
    ends = [[] if is_closed(run) else [run[0].start, run[-1].end] for run in runs]
    pairs = list(combinations(list(zip(runs, ends, strict=True))[:20], 2))
    gap, place = min(
        ((dist(a, b), a) for (_, own), (_, others) in pairs for a in own for b in others), default=(0, None)
    )
    if place is None or gap > NARROW_GAP * size:
        for (first, own), (second, others) in pairs:
            for loose, run in ((own, second), (others, first)):
                for end in loose:
                    if any(dist(nearest_on(*stroke[:2], end), end) <= SAME_END * size for stroke in run):
                        return GeometryError(near(end), "branches: a line ends on another here.")
            if point := next(filter(None, (crossing(*a[:2], *b[:2]) for a in first for b in second)), None):
                return GeometryError(near(point), "crosses itself here.")
    if place:
        cause = f"has a gap of {gap:.3g} between the ends of two lines here. Join them, or remove the stray one."
        return GeometryError(near(place), cause)
    loop = next(run for run in runs if is_closed(run))
    cause = "has a closed shape here, apart from the rest. Keep one section in the drawing, or name its outline_layer."
    return GeometryError(near(loop[0].start), cause)


def corners_of(chain: list[Stroke], to_inches: float) -> list[Corner]:
    """An arc becomes the corner at which its tangents meet."""

    def corner(point: Point, radius: float | None = None) -> Corner:
        return Corner((point[0] * to_inches, point[1] * to_inches), near(point), radius and radius * to_inches, False)

    def pieces() -> Iterator[Stroke]:
        for stroke in chain:
            yield from (
                stroke.split(ceil(abs(stroke.turn) / (pi / 2) - 0.01))
                if abs(stroke.turn) > MOST_TURN_IN_A_CORNER
                else [stroke]
            )

    found = [corner(chain[0].start)]
    before = None
    for stroke in pieces():
        if before and (
            not (before.turn or stroke.turn) or abs(turn_between(before.last_heading, stroke.first_heading)) > TANGENT
        ):
            found.append(corner(stroke.start))
        if half := abs(stroke.turn) / 2:
            meet = ahead(stroke.start, stroke.first_heading, stroke.chord / 2 / cos(half))
            found.append(corner(meet, stroke.chord / 2 / sin(half)))
        before = stroke
    return [*found, corner(chain[-1].end)]
