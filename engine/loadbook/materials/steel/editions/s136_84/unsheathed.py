"""The "all steel" design: bridging alone braces the stud, so it twists and bends sideways between rows."""

from math import floor, inf, pi
from typing import NamedTuple

from loadbook.base.working import heading, holds, step
from loadbook.sections.channel import Channel
from loadbook.sections.gross import Gross
from loadbook.sections.steel import E, G
from loadbook.sections.torsion import Torsion

PHI = 0.9
CLAUSE = "unsheathed"


class Stud(NamedTuple):
    s: Channel
    g: Gross
    tor: Torsion
    Snet: float
    Fy: float


class Warping(NamedTuple):
    """Warping stress over φ Fy, before the divisor of the beam analogy, at three points."""

    Tweb: float
    Tcorner: float
    Ttip: float


def bearing_stud_rows(L: float, bridging: float) -> int:
    """Reconstructed: the nearest whole number of intervals in the height."""
    rows = step(floor(L / bridging + 0.5))
    return int(rows)


def warping(stud: Stud, w: float, a: float) -> Warping:
    """Thin-walled theory: the warping stresses in a bay a long, which wind on the middle of a flange twists."""
    s = stud.s
    m = stud.tor.m
    Cw = stud.tor.Cw
    Fy = stud.Fy
    phi = PHI
    b = step(s.B - s.t, "in")
    T = step(w * (m + b / 2) * a**2 / (Cw * phi * Fy), "1/in2", CLAUSE)
    Tweb = step(T * m * (s.D - s.t) / 2, "", CLAUSE)
    Tcorner = step(T * (b - m) * (s.D - s.t) / 2, "", CLAUSE)
    Ttip = step(Tcorner + T * max(s.C - s.t / 2, 0) * (b + m), "", CLAUSE)
    return Warping(Tweb, Tcorner, Ttip)


def lateral_buckling(stud: Stud, a: float, Cb: float) -> tuple[float, float]:
    """Reconstructed: the elastic stress and the design stress, over a bay a."""
    D = stud.s.D
    g = stud.g
    Fy = stud.Fy
    Fcr = step(Cb * (pi**2 * E * D * g.Iy / (2 * a**2) + G * g.J / D) / g.Sf, "ksi", "lateral")
    Fb = step(0.833 * Fcr, "ksi", "lateral")
    F1 = step(1.11 * Fy, "ksi", "lateral")
    if not holds(Fb > F1 / 2, "lateral"):
        return Fcr, Fb
    Fc = step(F1 - F1**2 / (4 * Fb), "ksi", "lateral")
    return Fcr, Fc


def bay_gradient(n: int) -> float:
    """Reconstructed: Cb of the worst bay. With an odd number of rows, one of them is at mid-height."""
    if n % 2 == 0:
        return 1.0
    k = step(1 - (2 / (n + 1)) ** 2)
    Cb = step(1.75 - 1.05 * k + 0.3 * k**2, "", "lateral")
    return Cb


def wind_utilisation(stud: Stud, L: float, w: float, n: int) -> float:
    """Reconstructed: the greatest of the checks in mid-bay and at a row of bridging.

    Warping is shared between mid-bay and the rows as a continuous beam's moment is: 1/24 and 1/12, or 1/8.
    """
    s = stud.s
    Sf = stud.g.Sf
    Snet = stud.Snet
    Fy = stud.Fy
    phi = PHI
    a = step(L / (n + 1), "in")
    M = step(w * L**2 / 8, "kip-in")
    Moff = step(M * (1 - 1 / (n + 1) ** 2), "kip-in")
    has_a_centre_row = n % 2 == 1
    Mbay = Moff if has_a_centre_row else M
    Mrow = M if has_a_centre_row else Moff
    Fcr, Fc = lateral_buckling(stud, a, bay_gradient(n))
    if Mbay >= Sf * Fcr:
        return inf
    T = warping(stud, w, a)
    heading("mid-bay")
    span = 24 if n else 8
    ratio = step(Mbay / (phi * Snet * min(Fc, Fy)) + T.Tweb / span / (1 - Mbay / (Sf * Fcr)), "", CLAUSE)
    if not n:
        return ratio
    heading("at-a-row")
    support = 8 if n == 1 else 12
    u = step(Mrow / (phi * Snet * Fy), "", CLAUSE)
    at_row = step(max(u + T.Tcorner / support, u * (1 - 2 * s.C / s.D) + T.Ttip / support), "", CLAUSE)
    return max(ratio, at_row)
