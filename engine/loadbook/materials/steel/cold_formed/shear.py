"""Nominal shear strength of one flat web."""

from collections.abc import Callable
from math import sqrt

from loadbook.base.working import holds, step
from loadbook.materials.steel.cold_formed.material import plate_buckling
from loadbook.sections.steel import E
from loadbook.sections.web import Web
from loadbook.standards.strength import Strength

KV = 5.34  # of a web with no transverse stiffeners (G2.3)


def by_slenderness(h: float, t: float, Fy: float) -> Strength:
    """C3.2.1 of 2001: yielding, inelastic buckling or elastic buckling, by h/t."""
    stocky = step(sqrt(E * KV / Fy), "", "shear")
    if holds(h / t <= stocky, "shear"):
        Vn = step(0.6 * Fy * h * t, "kip", "shear")
        return Strength(Vn, "shear yielding", "shear")
    if holds(h / t <= 1.51 * stocky, "shear"):
        Vn = step(0.6 * sqrt(E * KV * Fy) * t**2, "kip", "shear")
    else:
        Vn = step(0.904 * E * KV * t**3 / h, "kip", "shear")
    return Strength(Vn, "shear buckling", "shear")


def on_a_curve(curve: Callable[[float, float], float], h: float, t: float, Fy: float) -> Strength:
    """G2.1. The edition's curve takes the yield force (Eq. G2.1-5) and the buckling force (Eq. G2.3-1)."""
    Vy = step(0.6 * Fy * h * t, "kip", "shear")
    Fcr = plate_buckling(KV, h, t, "shear")
    Vcr = step(h * t * Fcr, "kip", "shear")
    Vn = curve(Vy, Vcr)
    return Strength(Vn, "shear yielding" if Vn == Vy else "shear buckling", "shear")


def at_hole(web: Web, Fy: float, plain: Strength) -> Strength:
    """Eq. G3-1, with the c of a hole that is not round (Eq. G3-3)."""
    Vn = plain.value
    qs = step(min((web.h - web.dh) / 2 / (54 * web.t), 1), "", "hole-shear")
    Vnh = step(qs * Vn, "kip", "hole-shear")
    return Strength(Vnh, "shear at hole", "hole-shear") if qs < 1 else plain
