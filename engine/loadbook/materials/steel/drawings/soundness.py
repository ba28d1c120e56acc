"""Whether a drawn centre line can be rolled from a sheet of a given thickness."""

from itertools import accumulate, pairwise
from math import dist, radians

from loadbook.base import limits
from loadbook.materials.steel.drawings.corners import Corner, GeometryError, headings, turns
from loadbook.materials.steel.drawings.frames import box_of
from loadbook.materials.steel.drawings.strokes import CLOSED_CELL
from loadbook.sections.outline import Outline, Point, across, along, between, crossing, nearest_on, turn_between

FOLDED_BACK = radians(170)
WIDEST_HEM = 3.0  # thicknesses, from centre line to centre line
MOST_DOUBLED = 0.7  # of its length
OVERLAP = 0.002  # inches, which rounded coordinates can cause
MOST_SLENDER = 1000  # width over thickness, twice what the standard covers


def without_hems(corners: list[Corner], t: float) -> list[Corner]:
    """A hem is a free edge that is folded back against the flat before it. That flat then ends at the fold."""
    for _ in range(2):
        corners = _without_last_hem(corners, t)[::-1]
    return corners


def _without_last_hem(corners: list[Corner], t: float) -> list[Corner]:
    if len(corners) < 4:
        return corners
    heading = headings(corners)
    fold = corners[-2].point
    for at in range(len(heading) - 2, 0, -1):
        start = corners[at].point
        end = corners[at + 1].point
        if dist(end, fold) > 2 * WIDEST_HEM * t:
            break
        lies_along = abs(across(fold, start, heading[at])) <= WIDEST_HEM * t and dist(start, end) > WIDEST_HEM * t
        is_short = along(corners[-1].point, start, heading[at]) > -t
        if abs(turn_between(heading[at], heading[-1])) > FOLDED_BACK and lies_along and is_short:
            return [*corners[: at + 1], Corner(end, corners[at + 1].place)]
    return corners


def check_corners(corners: list[Corner]) -> None:
    if len(corners) < 3:
        raise GeometryError(
            corners[0].place if corners else "", "needs at least three corners, with a bend between them."
        )
    if len(corners) > limits.OUTLINE_CORNERS:
        raise GeometryError("", f"has {len(corners):,} corners, and the limit is {limits.OUTLINE_CORNERS}.")
    if dist(corners[0].point, corners[-1].point) < OVERLAP:
        raise GeometryError(corners[-1].place, f"ends where it began, and so {CLOSED_CELL}")
    for corner, turn in zip(corners, turns(corners), strict=True):
        if abs(turn) > FOLDED_BACK:
            raise GeometryError(
                corner.place, "doubles back on itself here, as at a branch. Only a free edge may be hemmed."
            )
    for a, b in _near_pairs([(one.point, other.point) for one, other in pairwise(corners)], 0.0):
        if b > a + 1 and crossing(*(corners[at].point for at in (a, a + 1, b, b + 1))):
            raise GeometryError(
                corners[b].place, f"crosses itself: the flat from here cuts that from {corners[a].place}."
            )


def _near_pairs(lines: list[tuple[Point, Point]], reach: float) -> list[tuple[int, int]]:
    """The pairs of lines whose boxes are within reach of each other."""
    boxes = sorted((box_of(list(line)), at) for at, line in enumerate(lines))
    found = []
    for index, (box, at) in enumerate(boxes):
        for other, other_at in boxes[index + 1 :]:
            if other.left > box.right + reach:
                break
            if other.bottom <= box.top + reach and box.bottom <= other.top + reach:
                found.append((min(at, other_at), max(at, other_at)))
    return sorted(found)


def check_one_face(corners: list[Corner], t: float) -> None:
    """A line that runs back beside itself for most of its length is the two faces of a sheet, and not its middle."""
    lines = [(a.point, b.point) for a, b in pairwise(corners)]
    heading = headings(corners)
    doubled = set[int]()
    reach = WIDEST_HEM * t
    for a, b in _near_pairs(lines, reach):
        if abs(turn_between(heading[a], heading[b])) > FOLDED_BACK:
            for one, other in ((a, b), (b, a)):
                middle = between(*lines[one], 0.5)
                if dist(nearest_on(*lines[other], middle), middle) <= reach:
                    doubled.add(one)
    if sum(dist(*lines[at]) for at in doubled) > MOST_DOUBLED * sum(dist(*line) for line in lines):
        cause = "runs back beside itself, as the two faces of a sheet do, and has a gap here. Close it, or give only"
        raise GeometryError(corners[-1].place, f"{cause} the centre line.")


def check_outline(outline: Outline, corners: list[Corner]) -> None:
    t = outline.t
    flats = outline.flats
    for corner, R in zip(corners[1:], outline.radii, strict=False):
        if R < -OVERLAP:
            raise GeometryError(corner.place, f"has a bend here that is too tight for a sheet {t:.4g} in thick.")
    for at, flat in enumerate(flats):
        if flat.width < -OVERLAP:
            cause = f"has bends that overlap by {-flat.width:.3f} in, between here and {corners[at + 1].place}."
            raise GeometryError(corners[at].place, f"{cause} Check the corners and their radii.")
        if flat.width > MOST_SLENDER * t:
            cause = f"has a flat {flat.width:.4g} in wide, in a sheet {t:.4g} in thick. Its units are doubtful."
            raise GeometryError(corners[at].place, cause)
    arcs = [bend.radius * abs(bend.turn) for bend in outline.bends]
    starts = [0.0, *accumulate(flat.width + arc for flat, arc in zip(flats, arcs, strict=False))]
    for a, b in _near_pairs([flat[:2] for flat in flats], t):
        pairs = ((one, end) for one, other in ((flats[a], flats[b]), (flats[b], flats[a])) for end in other[:2])
        is_far_along = starts[b] - starts[a] - flats[a].width > 3 * t
        if is_far_along and min(dist(nearest_on(one.start, one.end, end), end) for one, end in pairs) < 0.95 * t:
            cause = f"touches the flat from {corners[a].place}. It has a gap in one of its faces, or it {CLOSED_CELL}"
            raise GeometryError(corners[b].place, cause)
