"""Gross properties, on the mid-line with rounded corners."""

from math import pi, sqrt
from typing import NamedTuple

from loadbook.base.working import heading, step
from loadbook.sections.channel import Channel

LB_PER_FT_PER_IN2 = 3.4  # steel weighs 490 lb/ft³


class Gross(NamedTuple):
    A: float
    Ix: float
    Iy: float
    xcg: float  # from the back of the web
    Sf: float
    rx: float
    ry: float
    J: float
    weight: float  # lb/ft


def gross_properties(s: Channel) -> Gross:
    """Geometry: the flats and the quarter circles of the mid-line, summed by the parallel-axis theorem."""
    heading("gross-section")
    D = s.D
    B = s.B
    t = s.t
    R = s.R
    n = 1 if s.lipped else 0  # lip corners on each flange
    h = step(D - 2 * (R + t), "in")
    w = step(B - (1 + n) * (R + t), "in")
    d = step(max(s.C - R - t, 0), "in")
    r = step(R + t / 2, "in")
    u = step(pi * r / 2, "in")
    # A quarter circle: its centroid from its centre, and its inertia about that centroid.
    c = step(2 * r / pi, "in")
    Iu = step((pi / 4 - 2 / pi) * r**3, "in3")

    A = step(t * (h + 2 * (w + d + (1 + n) * u)), "in2")
    Ix = step(
        t * (h**3 / 12 + 2 * w * (h / 2 + r) ** 2 + 2 * (1 + n) * (Iu + u * (h / 2 + c) ** 2))
        + t * (d**3 / 6 + d * (h - d) ** 2 / 2),
        "in4",
    )
    x = step(2 * t * (u * (r - c) + w * (r + w / 2) + n * u * (r + w + c) + d * (w + 2 * r)) / A, "in")
    Iy = step(
        2 * t * ((1 + n) * Iu + u * (r - c) ** 2 + w**3 / 12 + w * (r + w / 2) ** 2)
        + 2 * t * (n * u * (r + w + c) ** 2 + d * (w + 2 * r) ** 2)
        - A * x**2,
        "in4",
    )
    xcg = step(x + t / 2, "in")
    Sf = step(2 * Ix / D, "in3")
    return completed(A, Ix, Iy, xcg, Sf, t)


def completed(A: float, Ix: float, Iy: float, xcg: float, Sf: float, t: float) -> Gross:
    """Gross properties of any shape, with the radii and the weight that follow by geometry.

    J is that of thin-walled theory for an open section.
    """
    rx = step(sqrt(Ix / A), "in")
    ry = step(sqrt(Iy / A), "in")
    J = step(A * t**2 / 3, "in4")
    weight = step(LB_PER_FT_PER_IN2 * A, "lb/ft")
    return Gross(A, Ix, Iy, xcg, Sf, rx, ry, J, weight)


def plastic_modulus(s: Channel) -> float:
    """Geometry: the first moment of both halves about the major axis."""
    t = s.t
    h = s.h
    w = s.w
    d = s.d
    r = s.R + t / 2
    corners = 2 if s.lipped else 1
    Z = step(t * (h**2 / 4 + w * (h + 2 * r) + corners * r * (pi * h / 2 + 2 * r) + d * (h - d)), "in3")
    return Z


class Asymmetry(NamedTuple):
    """Properties that matter only if a section's top does not mirror its bottom."""

    ycg: float  # from the bottom
    Ixy: float = 0.0
    yo: float = 0.0  # shear centre, above the centroid
