"""Properties of any outline, by integrating along its centre line with its true bends."""

from collections.abc import Iterator
from itertools import accumulate
from math import cos, sin, sqrt
from typing import NamedTuple

from loadbook.sections.outline import Hole, Outline, Point, ahead, between

# Three-point Gauss quadrature on 0 to 1: exact on a flat, and good to seven figures on a quarter of a bend.
_GAUSS = ((0.5 - sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + sqrt(0.15), 5 / 18))
_PARTS_IN_A_BEND = 4
# Below this share of its scale, a product of inertia or an offset is rounding noise on a symmetric section.
NOISE = 2e-5


class Properties(NamedTuple):
    A: float
    x: float  # the centroid, in the outline's own coordinates
    y: float
    Ix: float
    Iy: float
    Ixy: float
    xo: float  # the shear centre, from the centroid
    yo: float
    J: float
    Cw: float
    jx: float  # monosymmetry in bending about x: positive if it helps with the top in compression
    jy: float  # likewise about y, with the right side in compression


class _Sample(NamedTuple):
    x: float
    y: float
    omega: float  # the sectorial coordinate about the origin
    area: float


def _shares(start: float, end: float, parts: int) -> Iterator[tuple[float, float]]:
    size = (end - start) / parts
    return ((start + size * (part + at), size * weight) for part in range(parts) for at, weight in _GAUSS)


def _swept(a: Point, b: Point) -> float:
    """Geometry: twice the area that a line from the origin sweeps, which is the gain in the sectorial coordinate."""
    return a[0] * b[1] - a[1] * b[0]


def _samples(outline: Outline, hole: Hole | None, parts_in_a_flat: int = 1) -> Iterator[_Sample]:
    """A hole has no area, but warping runs on across it (Appendix 2.3.2.1)."""
    omega = 0.0
    t = outline.t
    for index, (start, end, _, width) in enumerate(outline.flats):
        beside = (1 - hole.depth / width) / 2 if hole and hole.flat == index else 0.0
        for span in ((0.0, beside), (1 - beside, 1.0)) if beside else ((0.0, 1.0),):
            for share, weight in _shares(*span, parts_in_a_flat):
                point = between(start, end, share)
                yield _Sample(*point, omega + _swept(start, point), weight * width * t)
        omega += _swept(start, end)
        for (x, y), r, first, turn in outline.bends[index : index + 1]:
            for share, weight in (*_shares(0, 1, _PARTS_IN_A_BEND), (1.0, 0.0)):
                at = first + share * turn
                swept = r * (x * (sin(at) - sin(first)) - y * (cos(at) - cos(first)) + r * share * turn)
                yield _Sample(*ahead((x, y), at, r), omega + swept, weight * r * abs(turn) * t)
            omega += swept


def _denoised(value: float, scale: float) -> float:
    return value if abs(value) > NOISE * scale else 0.0


def properties(outline: Outline, hole: Hole | None = None) -> Properties:
    """Thin-walled theory (Vlasov).

    The shear centre is the pole about which the sectorial coordinate w has no product with x or y. Cw is the integral
    of w² about that pole, and each j has the form of Eq. F2.1.2-4.
    """
    samples = list(_samples(outline, hole))
    A = sum(each.area for each in samples)
    cx, cy, mean = (sum(each[at] * each.area for each in samples) / A for at in range(3))
    # About the centroid, which is then the pole of the sectorial coordinate too.
    centred = [(x - cx, y - cy, w - mean - cx * (y - cy) + cy * (x - cx), dA) for x, y, w, dA in samples]
    Ix = sum(dA * (y * y) for _, y, _, dA in centred)
    Iy = sum(dA * (x * x) for x, _, _, dA in centred)
    Ixy = sum(dA * (x * y) for x, y, _, dA in centred)
    Iwx = sum(dA * (w * x) for x, _, w, dA in centred)
    Iwy = sum(dA * (w * y) for _, y, w, dA in centred)
    Iw = sum(dA * (w * w) for _, _, w, dA in centred)
    cubic_x = sum(dA * (x * (x * x + y * y)) for x, y, _, dA in centred)
    cubic_y = sum(dA * (y * (x * x + y * y)) for x, y, _, dA in centred)
    determinant = Ix * Iy - Ixy**2
    size = sqrt((Ix + Iy) / A)
    xo = (Iy * Iwy - Ixy * Iwx) / determinant
    yo = (Ixy * Iwy - Ix * Iwx) / determinant
    Cw = max(Iw - xo * Iwy + yo * Iwx, 0.0)
    jx = yo + (xo * Ixy - cubic_y / 2) / Ix
    jy = xo + (yo * Ixy - cubic_x / 2) / Iy
    return Properties(
        A=A,
        x=cx,
        y=cy,
        Ix=Ix,
        Iy=Iy,
        Ixy=_denoised(Ixy, sqrt(Ix * Iy)),
        xo=_denoised(xo, size),
        yo=_denoised(yo, size),
        J=A * outline.t**2 / 3,
        Cw=Cw,
        jx=_denoised(jx, size),
        jy=_denoised(jy, size),
    )


def plastic_modulus(outline: Outline, hole: Hole | None, about_x: bool) -> float:
    """Geometry: the first moment of area about the axis that halves the area."""
    levels = sorted((each.y if about_x else each.x, each.area) for each in _samples(outline, hole, parts_in_a_flat=20))
    below = list(accumulate(area for _, area in levels))
    axis = next(level for (level, _), area in zip(levels, below, strict=True) if area >= below[-1] / 2)
    return sum(abs(level - axis) * area for level, area in levels)
