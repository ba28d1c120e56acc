"""Outlines for tests, and the files that they may be given in."""

from math import pi, radians, tan
from random import Random

import ezdxf

from loadbook.sections.outline import Outline, ahead

T, R = 0.05, 0.1
CORNERS = ((2, 5.3), (2, 6), (0, 6), (0, 3.5), (0.4, 3), (0, 2.5), (0, 0), (2, 0), (2, 0.7))
RIBBED = Outline(CORNERS, (R,) * 7, T)


def vertices(outline=RIBBED, left=0.0):
    """x, y and bulge, of the centre line or of a line to its left."""
    found = []
    for flat, turn in zip(outline.flats, [*outline.turns, 0], strict=True):
        start, end = (ahead(point, flat.heading + pi / 2, left) for point in flat[:2])
        found += [(*start, 0), (*end, tan(turn / 4))]
    return found


def both_faces(outline=RIBBED):
    there, back = vertices(outline, T / 2), vertices(outline, -T / 2)[::-1]
    return there + [(x, y, -after[2]) for (x, y, _), after in zip(back, [*back[1:], (0, 0, 0)], strict=True)]


def polyline(space, points=None, **more):
    return space.add_lwpolyline(points or vertices(), format="xyb", **more)


def drawn(project, draw, thickness=T):
    document = ezdxf.new(units=1)
    draw(document.modelspace())
    document.saveas(project.root / "config/s.dxf")
    project.put(project.members, f"designation,outline,thickness_in,radius_in\nX,s.dxf,{thickness},{R}\n")
    return project


def listed(project, corners=CORNERS, name="s.csv", rows=f"X,{{}},{T},{R}"):
    project.put(f"config/{name}", "x_in,y_in\n" + "".join(f"{x},{y}\n" for x, y in corners))
    project.put(project.members, f"designation,outline,thickness_in,radius_in\n{rows.replace('{}', name)}\n")
    return project


def random_outline(seed):
    """A web, with a rib or none, between two flanges that end in anything from no lip to a return lip."""
    random, depth = Random(seed), Random(seed).uniform(4, 9)

    def flange(y, side, inwards):
        points, heading = [(0, y), (side * random.uniform(1.5, 3), y)], 0.0 if side > 0 else radians(180)
        for _ in range(random.randint(0, 2)):
            heading += side * inwards * radians(random.uniform(45, 90))
            points.append(ahead(points[-1], heading, random.uniform(0.5, 0.8)))
        return points

    rib = [(0, depth / 2 + 0.5), (random.uniform(0.3, 0.6), depth / 2), (0, depth / 2 - 0.5)][: 3 * (seed % 2)]
    corners = [*flange(depth, 1, -1)[::-1], *rib, *flange(0, random.choice((1, -1)), 1)]
    t = random.uniform(0.035, 0.08)
    return Outline(tuple(corners), (1.5 * t,) * (len(corners) - 2), t)


def _lipped_angle(random):
    a, b, lip = random.uniform(2, 4), random.uniform(2, 4), random.uniform(0.25, 0.8)
    return [(lip, a), (0, a), (0, 0), (b, 0), (b, lip)]


def _plain_angle(random):
    return [(0, random.uniform(1.5, 4)), (0, 0), (random.uniform(1.5, 4), 0)]


def _zed(random):
    d, b, lip, turn = random.uniform(5, 10), random.uniform(2, 3), random.uniform(0.6, 1), random.uniform(0.8, 1.57)
    return [ahead((b, d), -turn, lip), (b, d), (0, d), (0, 0), (-b, 0), ahead((-b, 0), pi - turn, lip)]


def _hat(random):
    d, b, brim, slope = random.uniform(1, 3), random.uniform(1.5, 4), random.uniform(0.6, 1.2), random.uniform(0, 0.6)
    return [(-slope - brim, 0), (-slope, 0), (0, d), (b, d), (b + slope, 0), (b + slope + brim, 0)]


def _sigma(random):
    d, b, rib = random.uniform(7, 11), random.uniform(2, 3), random.uniform(0.5, 0.9)
    web = [(0, 0.8 * d), (rib, 0.8 * d - rib), (rib, 0.2 * d + rib), (0, 0.2 * d)]
    return [(b, d - 0.75), (b, d), (0, d), *web, (0, 0), (b, 0), (b, 0.75)]


def _ribbed_web(random):
    d, b, rib = random.uniform(5, 10), random.uniform(1.6, 3), random.uniform(0.2, 0.6)
    return [(b, d - 0.6), (b, d), (0, d), (0, d / 2 + 0.5), (rib, d / 2), (0, d / 2 - 0.5), (0, 0), (b, 0), (b, 0.6)]


def _panel(random):
    d, top, pan, slope = random.uniform(1, 2), random.uniform(1, 3.5), random.uniform(1.5, 3), random.uniform(0.3, 1)
    rib = [(0, 0), (slope, d), (slope + top, d), (2 * slope + top, 0)]
    corners = [(x + at * (2 * slope + top + pan), y) for at in range(2) for x, y in rib]
    return [(-0.7, 0), *corners, (corners[-1][0] + 0.7, 0)]


FAMILIES = {
    make.__name__.strip("_"): make for make in (_lipped_angle, _plain_angle, _zed, _hat, _sigma, _ribbed_web, _panel)
}


def one_of(family, seed):
    random = Random(f"{family} {seed}")
    corners, t = FAMILIES[family](random), random.uniform(0.035, 0.075)
    return Outline(tuple(corners), (R,) * (len(corners) - 2), t)


def rated(project, outline, quantities, **columns):
    """Its properties, by name, as a project with this one member has them."""
    listed(project, outline.corners)
    own = {"thickness_in": outline.t, "radius_in": outline.radii[0], "fy_ksi": 50} | columns
    project.put(project.members, f"designation,outline,{','.join(own)}\nX,s.csv,{','.join(map(str, own.values()))}\n")
    return project.table("section-properties", quantities=list(quantities)).values()
