"""Set aside the frame and the title block of a sheet that has them on the section's own layer."""

from math import dist

from loadbook.materials.steel.drawings.strokes import SAME_END, Joints, Stroke, size_of
from loadbook.sections.outline import Box, Point, nearest_on


def box_of(points: list[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def encloses(outer: Box, inner: Box) -> bool:
    return outer.left < inner.left <= inner.right < outer.right and outer.bottom < inner.bottom <= inner.top < outer.top


def _corners(box: Box) -> list[Point]:
    return [(box.left, box.bottom), (box.right, box.bottom), (box.right, box.top), (box.left, box.top)]


def has_its_corners(points: list[Point]) -> bool:
    """Whether the points include the four corners of the box round them."""
    corners = _corners(box_of(points))
    slack = SAME_END * dist(corners[0], corners[2])
    return all(any(dist(corner, point) <= slack for point in points) for corner in corners)


def _ends(strokes: list[Stroke]) -> list[Point]:
    return [end for stroke in strokes for end in stroke[:2]]


def _connected(strokes: list[Stroke], slack: float) -> list[list[Stroke]]:
    """Groups of strokes that share their ends."""
    joints = Joints(slack)
    at_point = dict[Point, list[int]]()
    groups = []
    for index, stroke in enumerate(strokes):
        for end in stroke[:2]:
            at_point.setdefault(joints.at(end), []).append(index)
    left = set(range(len(strokes)))
    while left:
        first = min(left)
        left.remove(first)
        group = [first]
        for index in group:  # which grows as it goes
            beside = {other for end in strokes[index][:2] for other in at_point[joints.at(end)]} & left
            left -= beside
            group += sorted(beside)
        groups.append([strokes[index] for index in group])
    return groups


def _is_ruled(group: list[Stroke], slack: float) -> bool:
    return all(not s.turn and min(abs(s.start[0] - s.end[0]), abs(s.start[1] - s.end[1])) <= slack for s in group)


def _is_rectangle(group: list[Stroke], slack: float) -> bool:
    if not _is_ruled(group, slack):
        return False
    box = box_of(_ends(group))
    sides = [(0, box.left, box.depth), (0, box.right, box.depth), (1, box.bottom, box.width), (1, box.top, box.width)]
    return min(box.width, box.depth) > slack and all(
        sum(s.chord for s in group if all(abs(end[axis] - level) <= slack for end in s[:2])) >= length - 4 * slack
        for axis, level, length in sides
    )


def without_frames(strokes: list[Stroke]) -> tuple[list[Stroke], list[Stroke]]:
    """The rest, and what was set aside: rectangles, and the ruled lines that end on them."""
    slack = SAME_END * size_of(strokes)
    groups = _connected(strokes, slack)
    frames = [group for group in groups if _is_rectangle(group, slack)]
    rest = [group for group in groups if group not in frames]
    for group in frames:  # which grows as it goes
        for other in [each for each in rest if _is_ruled(each, slack)]:
            if any(dist(nearest_on(*line[:2], end), end) <= slack for line in group for end in _ends(other)):
                rest.remove(other)
                frames.append(other)
    kept = [stroke for group in rest for stroke in group]
    if not kept or not frames:
        return strokes, []
    # A small box among the section's own lines may be a part of it, such as a lip drawn as a bar.
    section = box_of(_ends(kept))
    aside = [s for group in frames if not _overlaps(box_of(_ends(group)), section) for s in group]
    return [stroke for stroke in strokes if stroke not in aside], aside


def _overlaps(box: Box, section: Box) -> bool:
    is_apart = (
        box.right < section.left or box.left > section.right or box.top < section.bottom or box.bottom > section.top
    )
    return not is_apart and max(box.width, box.depth) < max(section.width, section.depth)
