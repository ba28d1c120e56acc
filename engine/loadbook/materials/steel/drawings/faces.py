"""The centre line of a sheet that is drawn by both its faces."""

from itertools import pairwise
from math import dist, pi, radians
from statistics import median

from loadbook.materials.steel.drawings.corners import Corner, GeometryError, tidied
from loadbook.materials.steel.drawings.strokes import CLOSED_CELL, TANGENT, Stroke, corners_of, near, size_of
from loadbook.sections.outline import across, between, heading_of, turn_between

THICKEST = 0.35  # inches
# Of the thickness: on a flat, and between the two radii of a bend.
SAME_ON_A_FLAT = 0.03
SAME_IN_A_BEND = 0.25
ROUNDING = 0.0015  # inches: how far the faces may stray where a program has rounded their ends
_VARIES = "is not of one thickness"


def with_edges(first: list[Stroke], second: list[Stroke], to_inches: float) -> list[Stroke] | None:
    """The loop that two faces make, if they run side by side and their edges were left undrawn."""
    for other in (second, [stroke.reversed() for stroke in second[::-1]]):
        edges = Stroke(first[-1].end, other[0].start), Stroke(other[-1].end, first[0].start)
        if all(edge.chord * to_inches <= THICKEST for edge in edges):
            return [*first, edges[0], *other, edges[1]]
    return None


def _edges(loop: list[Stroke]) -> list[int]:
    """The two shortest strokes round which the line turns back on itself."""
    found = []
    for at, stroke in enumerate(loop):
        before = loop[at - 1]
        after = loop[(at + 1) % len(loop)]
        into = turn_between(before.last_heading, stroke.first_heading)
        out_of = turn_between(stroke.last_heading, after.first_heading)
        if abs(abs(into + stroke.turn + out_of) - pi) < 4 * TANGENT:
            found.append((bool(stroke.turn), stroke.chord, at))
    # The inside of a hem turns back too, but against the way that the loop runs.
    area = sum(start[0] * end[1] - start[1] * end[0] for start, end, *_ in loop)
    convex = (
        each
        for each in sorted(found)
        if area * (loop[each[2]].turn or turn_between(loop[each[2] - 1].last_heading, loop[each[2]].first_heading)) > 0
    )
    return sorted(at for *_, at in list(convex)[:2])


def _merged(loop: list[Stroke], stray: float) -> list[Stroke]:
    """Join straight strokes that continue one another, since a polyline may begin in the middle of a flat."""

    def runs_on(a: Stroke, b: Stroke) -> bool:
        if a.turn or b.turn:
            return False
        kink = abs(turn_between(a.last_heading, b.first_heading))
        is_on_the_line = abs(across(a.end, a.start, heading_of(a.start, b.end))) < stray
        return kink < radians(0.1) or (kink < 2 * TANGENT and is_on_the_line)

    start = next((at for at in range(len(loop)) if not runs_on(loop[at - 1], loop[at])), 0)
    joined: list[Stroke] = []
    for stroke in loop[start:] + loop[:start]:
        joined.append(Stroke(joined.pop().start, stroke.end) if joined and runs_on(joined[-1], stroke) else stroke)
    return joined


def centre_line(loop: list[Stroke], to_inches: float, stray: float) -> tuple[list[Corner], float]:
    """The centre line between a sheet's two drawn faces, and the thickness between them.

    `stray` is how far, in inches, a point may lie from where it was meant to.
    """
    loop = _merged(loop, stray / to_inches)
    edges = _edges(loop)
    if len(edges) < 2 or edges[1] - edges[0] in (1, len(loop) - 1):
        raise GeometryError(near(loop[0].start), CLOSED_CELL)
    a, b = edges
    first = tidied(corners_of(loop[a + 1 : b], to_inches))
    second = tidied(corners_of(loop[b + 1 :] + loop[:a], to_inches))[::-1]
    edge = max(loop[a].chord, loop[b].chord) * to_inches
    if edge > max(THICKEST, size_of(loop) * to_inches / 5):
        raise GeometryError(near(loop[0].start), CLOSED_CELL)
    for one, other in zip(first, second, strict=False):
        if dist(one.point, other.point) > 3 * (max(THICKEST, edge) if len(first) == len(second) else edge):
            raise GeometryError(one.place, f"{_VARIES}: its two faces part here.")
    if len(first) != len(second):
        raise GeometryError(first[-1].place, f"{_VARIES}: one face has a corner that the other lacks.")
    t = _thickness(first, second, stray)
    return [_between(*each, t) for each in zip(first, second, strict=True)], t


def _thickness(first: list[Corner], second: list[Corner], stray: float) -> float:
    measured = [
        (abs(across(opposite.point, a.point, heading_of(a.point, b.point))), opposite.place)
        for (a, b), others in zip(pairwise(first), pairwise(second), strict=True)
        for opposite in others
    ]
    t = median(size for size, _ in measured)
    for size, place in measured:
        if abs(size - t) > max(SAME_ON_A_FLAT * t, stray):
            raise GeometryError(place, f"{_VARIES}: {size:.4f} in here, and {t:.4f} in elsewhere.")
    return t


def _between(one: Corner, other: Corner, t: float) -> Corner:
    point = between(one.point, other.point, 0.5)
    if one.radius is None and other.radius is None:
        return Corner(point, one.place)
    inner, outer = sorted((one.radius or 0.0, other.radius or 0.0))
    if abs(outer - inner - t) > SAME_IN_A_BEND * t:
        raise GeometryError(
            one.place, f"{_VARIES}: the radii of this bend differ by {outer - inner:.4f} in, not {t:.4f} in."
        )
    return Corner(point, one.place, inner)
