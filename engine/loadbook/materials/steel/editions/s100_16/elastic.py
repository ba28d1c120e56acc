"""Elastic local buckling, element by element, and global buckling with holes (Appendix 2.3)."""

from math import sqrt
from typing import NamedTuple

from loadbook.base.working import heading, step
from loadbook.materials.steel.cold_formed.buckling import HOLE_SPACING, Stability
from loadbook.materials.steel.cold_formed.material import plate_buckling
from loadbook.materials.steel.cold_formed.widths import K_STIFFENED, K_UNSTIFFENED, k_with_gradient
from loadbook.sections.channel import Channel
from loadbook.sections.gross import Gross
from loadbook.sections.torsion import Torsion

CLAUSE = "local-elastic"
K_PURE_BENDING = 24.0


class Net(NamedTuple):
    A: float
    Ix: float
    Sf: float


def net_section(s: Channel, g: Gross, dh: float) -> Net:
    """Geometry: the section through a hole at mid-depth."""
    Anet = step(g.A - s.t * dh, "in2")
    Inet = step(g.Ix - s.t * dh**3 / 12, "in4")
    Snet = step(2 * Inet / s.D, "in3")
    return Net(Anet, Inet, Snet)


def _flange_stress(s: Channel) -> float:
    """The clause allows the flat width, but in bending that comes out up to 19 % above the finite strip value."""
    return plate_buckling(K_STIFFENED if s.lipped else K_UNSTIFFENED, s.B - s.t, s.t, CLAUSE)


def local_in_compression(s: Channel, g: Gross, net: Net) -> float:
    """Appendix 2.3.1.2: the least element stress. The strips beside a hole count too (Appendix 2.3.2.2)."""
    heading("local-elastic")
    stresses = [plate_buckling(K_STIFFENED, s.h, s.t, CLAUSE), _flange_stress(s)]
    if s.d:
        stresses.append(plate_buckling(K_UNSTIFFENED, s.d, s.t, CLAUSE))
    if net.A < g.A:
        Fcr = plate_buckling(K_UNSTIFFENED, (s.h - s.dh) / 2, s.t, CLAUSE)
        Anet = net.A
        Fcrh = step(Fcr * Anet / g.A, "ksi", CLAUSE)
        stresses.append(Fcrh)
    return min(stresses)


def local_in_flexure(s: Channel, g: Gross, net: Net) -> float:
    """Appendix 2.3.3.2 and 2.3.4.2: the least element stress, each carried out to the extreme fibre."""
    heading("local-elastic")

    def at_extreme_fibre(Fcr: float, share: float = 1.0) -> float:
        """Beam theory: stress grows in a straight line from the neutral axis. `share` is Snet / Sf, at a hole."""
        Fcrl = step(Fcr * share * s.D / s.h, "ksi", CLAUSE)
        return Fcrl

    stresses = [plate_buckling(K_PURE_BENDING, s.D - s.t, s.t, CLAUSE), _flange_stress(s)]
    if s.d:
        stresses.append(at_extreme_fibre(plate_buckling(k_with_gradient(s.h, s.h - 2 * s.d), s.d, s.t, CLAUSE)))
    if net.A < g.A:
        strip = plate_buckling(k_with_gradient(s.h, s.dh), (s.h - s.dh) / 2, s.t, CLAUSE)
        stresses.append(at_extreme_fibre(strip, net.Sf / g.Sf))
    return min(stresses)


def weighted_for_holes(s: Channel, g: Gross, tor: Torsion, Lh: float) -> Stability:
    """Table 2.3.2-1: averages along the length, with the net Cw and the gross area."""
    heading("holes-global")
    clause = "holes-global"
    x = g.xcg - s.t / 2
    share = step(Lh / HOLE_SPACING, "", clause)
    Anet, Inet, _ = net_section(s, g, s.dh)
    xnet = step(x * g.A / Anet, "in")
    mnet = step(tor.m * g.Ix / Inet, "in")
    Aavg = step(g.A - share * (g.A - Anet), "in2", clause)
    Ix = step(g.Ix - share * (g.Ix - Inet), "in4", clause)
    Iy = step(g.Iy - share * (Anet * xnet**2 - g.A * x**2), "in4", clause)
    J = step(Aavg * s.t**2 / 3, "in4", clause)
    Cw = step(tor.Cw + tor.m**2 * g.Ix - mnet**2 * Inet, "in6", clause)
    xo = step(tor.xo + share * (mnet + xnet - tor.xo), "in", clause)
    ro = step(sqrt(xo**2 + (Ix + Iy) / Aavg), "in", clause)
    return Stability(g.A, Ix, Iy, g.Sf, J, Cw, xo, ro)
