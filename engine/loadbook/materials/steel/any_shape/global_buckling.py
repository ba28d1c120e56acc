"""Elastic global buckling of a section whose top does not mirror its bottom."""

from math import pi, sqrt

from loadbook.base.roots import largest
from loadbook.base.working import given, step
from loadbook.materials.steel.cold_formed.buckling import Stability, bay_stresses, flexural_stress
from loadbook.sections.steel import E
from loadbook.standards.strength import Strength


def column_stress(p: Stability, L: float, Lb: float) -> Strength:
    """The least root of the cubic of Appendix 2.3.1.1, written about the horizontal and vertical axes.

    Bridging halts sway and twist, and Ixy couples the two deflections as if it did not. That is exact with no
    bridging, and errs low with it.
    """
    sigma_ex = flexural_stress(p, L)
    sigma_ey, sigma_t = bay_stresses(p, Lb, "column")
    sigma_xy = step(pi**2 * E * p.Ixy / (p.A * L * Lb), "ksi", "column")

    def is_stable(F: float) -> bool:
        sway = sigma_ey - F
        sag = sigma_ex - F
        twist = p.ro**2 * (sigma_t - F)
        flexural = sway * sag - sigma_xy**2
        coupling = F**2 * (sway * p.xo**2 + sag * p.yo**2 + 2 * sigma_xy * p.xo * p.yo)
        return flexural > 0 and flexural * twist > coupling

    mean = (sigma_ex + sigma_ey) / 2
    flexural = mean - sqrt((sigma_ex - mean) ** 2 + sigma_xy**2)
    Fe = given("Fe", largest(is_stable, 0.0, min(flexural, sigma_t)), "ksi", "column")
    return Strength(Fe, "flexural buckling" if Fe > 0.9999 * flexural else "torsional-flexural buckling", "column")


def beam_stress(p: Stability, Lb: float, Cb: float, is_zed: bool) -> float:
    """Fcre of F2.1.2, for a section that is free to bend sideways between its braces. Cb is for those with j = 0.

    A Z takes no more than half of what a C would (F2.1.3).
    """
    sigma_ey, sigma_t = bay_stresses(p, Lb, "lateral")
    j = given("j", p.j, "in")
    if j:
        Cb = given("Cb", 1.0)
    clause = "lateral"
    sigma_y = sigma_ey
    if p.Ixy:
        clause = "lateral-unsymmetric" if j or not is_zed else clause
        sigma_y = step(sigma_ey * (1 - p.Ixy**2 / (p.Ix * p.Iy)), "ksi", clause)
    Fe = step(Cb * p.A * sigma_y * (j + sqrt(j**2 + p.ro**2 * sigma_t / sigma_y)) / p.Sf, "ksi", clause)
    if is_zed:
        Fe = step(
            min(Fe, Cb * p.A * sigma_ey * (j + sqrt(j**2 + p.ro**2 * sigma_t / sigma_ey)) / (2 * p.Sf)),
            "ksi",
            "lateral",
        )
    return Fe
