"""Named shapes, from their outside dimensions. A length ends where the outer faces would meet at a sharp bend."""

from math import radians, sin, tan

from loadbook.sections.outline import Outline, Point, ahead


def _flange(width: float, lip: float, slope: float, t: float) -> list[Point]:
    """A flange's corners, from its free edge to the web's centre line at the origin. The lip turns down."""
    if not lip:
        return [(width - t / 2, 0.0), (0.0, 0.0)]
    inset = t / 2 * tan(slope / 2)
    corner = (width - t / 2 - inset, 0.0)
    return [ahead(corner, -slope, lip - inset), corner, (0.0, 0.0)]


def _bent(corners: list[Point], t: float, R: float) -> Outline:
    return Outline(tuple(corners), (R,) * (len(corners) - 2), t)


def cee_or_zed(
    is_zed: bool, depth: float, flanges: tuple[float, float], lip: float, lip_degrees: float, t: float, R: float
) -> Outline:
    """The top flange, which comes first, points to the right."""
    top, bottom = (_flange(width, lip, radians(lip_degrees), t) for width in flanges)
    side = -1 if is_zed else 1
    return _bent([*((x, depth - t + y) for x, y in top), *((side * x, -y) for x, y in reversed(bottom))], t, R)


def hat(depth: float, crown: float, brim: float, web_degrees: float, t: float, R: float) -> Outline:
    """A hat's outline, with its crown on top."""
    slope = radians(web_degrees)
    inset = t / 2 * tan(slope / 2)
    shoulder = (crown / 2 - inset, depth - t)
    foot = (ahead(shoulder, -slope, (depth - t) / sin(slope))[0], 0.0)
    half = [shoulder, foot, (foot[0] + brim - inset, 0.0)]
    return _bent([*((-x, y) for x, y in reversed(half)), *half], t, R)


def angle(upright: float, level: float, lip: float, lip_degrees: float, t: float, R: float) -> Outline:
    """An angle's outline, standing as the letter L does."""
    first, second = (_flange(leg, lip, radians(lip_degrees), t) for leg in (upright, level))
    return _bent([*((-y, x) for x, y in first), *((x, -y) for x, y in reversed(second[:-1]))], t, R)
