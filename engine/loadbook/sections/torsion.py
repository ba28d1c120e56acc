"""The shear centre, warping constant and monosymmetry constant, on either corner model."""

from itertools import pairwise
from math import cos, hypot, pi, sin, sqrt
from typing import NamedTuple

from loadbook.base.working import given, heading, step
from loadbook.sections.channel import Channel
from loadbook.sections.gross import Gross

CHORDS_IN_A_CORNER = 8
_ARC = [(cos(a), sin(a)) for a in (pi / 2 * i / CHORDS_IN_A_CORNER for i in range(CHORDS_IN_A_CORNER + 1))]
Point = tuple[float, float]


class Torsion(NamedTuple):
    m: float  # shear centre, from the mid-line of the web
    xo: float  # shear centre, from the centroid; positive
    Cw: float
    j: float
    ro: float


def mid_line(s: Channel) -> list[Point]:
    """The upper half, from mid-depth to the free edge. x is from the web's mid-line, y is up."""
    r = s.R + s.t / 2
    points = [(0.0, 0.0), *((r - r * c, s.h / 2 + r * n) for c, n in _ARC)]
    if not s.lipped:
        return [*points, (r + s.w, s.h / 2 + r)]
    points += [(r + s.w + r * n, s.h / 2 + r * c) for c, n in _ARC]
    return [*points, (2 * r + s.w, s.h / 2 - s.d)]


def square_lengths(s: Channel) -> tuple[float, float, float]:
    """Geometry: the mid-line's web, flange and lip, with square corners."""
    n = 1 if s.lipped else 0
    a = step(s.D - s.t, "in")
    b = step(s.B - (1 + n) * s.t / 2, "in")
    c = step(n * (s.C - s.t / 2), "in")
    return a, b, c


def exact_corners(s: Channel, g: Gross) -> Torsion:
    """Thin-walled theory: the sectorial coordinate w is integrated round the true corners."""
    heading("torsion-exact")
    line = mid_line(s)
    yy = wy = ww = w0 = 0.0
    for (x0, y0), (x1, y1) in pairwise(line):
        third = hypot(x1 - x0, y1 - y0) / 3
        w1 = w0 + x0 * y1 - x1 * y0
        yy += third * (y0 * y0 + y0 * y1 + y1 * y1)
        ww += third * (w0 * w0 + w0 * w1 + w1 * w1)
        wy += third * (w0 * y0 + w1 * y1 + (w0 * y1 + w1 * y0) / 2)
        w0 = w1
    m = given("m", -wy / yy, "in")
    Cw = given("Cw", 2 * s.t * (ww - wy * wy / yy), "in6")
    x = g.xcg - s.t / 2
    return about_the_shear_centre(s, g, m, Cw, _monosymmetry(line, s.t, x, g.Iy, m))


def square_corners(s: Channel, g: Gross) -> Torsion:
    """Thin-walled theory, in the closed forms that most printed tables use. Cw comes out some 5 % high."""
    heading("torsion-square")
    t = s.t
    a, b, c = square_lengths(s)
    web = step(a**3 + 6 * a**2 * b + c * (8 * c**2 - 12 * a * c + 6 * a**2), "in3")
    m = step(b * (3 * a**2 * b + c * (6 * a**2 - 8 * c**2)) / web, "in")
    lips = step(48 * c**4 + 112 * b * c**3 + 8 * a * c**3 + 48 * a * b * c**2 + 12 * a**2 * c**2, "in4")
    Cw = step(
        a**2 * b**2 * t / 12 * (2 * a**3 * b + 3 * a**2 * b**2 + lips + 12 * a**2 * b * c + 6 * a**3 * c) / web,
        "in6",
    )
    return about_the_shear_centre(s, g, m, Cw, square_monosymmetry(s, g, (a, b, c), m))


def square_monosymmetry(s: Channel, g: Gross, lengths: tuple[float, float, float], m: float) -> float:
    """Square corners, about the rounded section's centroid, as printed tables have it."""
    a, b, c = lengths
    return _monosymmetry([(0, 0), (0, a / 2), (b, a / 2), (b, a / 2 - c)], s.t, g.xcg - s.t / 2, g.Iy, m)


def _monosymmetry(line: list[Point], t: float, x: float, Iy: float, m: float) -> float:
    """Eq. F2.1.2-4: j = ∫ x (x² + y²) dA / (2 Iy) + xo, with x from the centroid. Simpson's rule is exact here."""
    total = 0.0
    for (x0, y0), (x1, y1) in pairwise(line):
        u0 = x0 - x
        u1 = x1 - x
        um = (x0 + x1) / 2 - x
        ym = (y0 + y1) / 2
        cubic = u0 * (u0 * u0 + y0 * y0) + 4 * um * (um * um + ym * ym) + u1 * (u1 * u1 + y1 * y1)
        total += hypot(x1 - x0, y1 - y0) * cubic / 6
    return t * total / Iy + x + m


def about_the_shear_centre(s: Channel, g: Gross, m: float, Cw: float, j: float) -> Torsion:
    """The distance from the centroid to the shear centre, and the polar radius about that (Eq. E2.2-4)."""
    xo = step(m + g.xcg - s.t / 2, "in")
    ro = step(sqrt(g.rx**2 + g.ry**2 + xo**2), "in")
    return Torsion(m, xo, Cw, given("j", j, "in"), ro)
