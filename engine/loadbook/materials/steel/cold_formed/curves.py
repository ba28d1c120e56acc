"""The strength curves of 2016: a yield value Y, less what an elastic buckling value Cr takes from it."""

from math import sqrt
from typing import NamedTuple

from loadbook.base.working import holds, silence, step
from loadbook.materials.steel.cold_formed.buckling import inelastic_beam_stress
from loadbook.materials.steel.cold_formed.clauses import BentSection
from loadbook.standards.strength import Strength


class Curve(NamedTuple):
    lam_0: float
    c: float
    p: float
    clause: str


LOCAL = Curve(lam_0=0.776, c=0.15, p=0.4, clause="direct-local")
COLUMN_DISTORTIONAL = Curve(lam_0=0.561, c=0.25, p=0.6, clause="distortional-compression")
BEAM_DISTORTIONAL = Curve(lam_0=0.673, c=0.22, p=0.5, clause="distortional-bending")


def on_curve(k: Curve, Y: float, Cr: float, unit: str) -> float:
    """The form that Eqs. E3.2.1-2, E4.1-2, F3.2.1-2 and F4.1-2 share. Up to λ0 nothing is lost."""
    lam = step(sqrt(Y / Cr), "", k.clause)
    if holds(lam <= k.lam_0, k.clause):
        return Y
    Rn = step(min((1 - k.c * (Cr / Y) ** k.p) * (Cr / Y) ** k.p, 1) * Y, unit, k.clause)
    return Rn


def _with_hole(k: Curve, Y: float, Ynet: float, Cr: float, lam_1: float, lam_2: float, unit: str) -> float:
    """Eqs. E4.2-1 and -2, or F4.2-1 and -2: Ynet up to λ1, then a straight line to the plain curve at λ2."""
    lam = step(sqrt(Y / Cr), "", k.clause)
    if holds(lam <= lam_1, k.clause):
        return Ynet
    if holds(lam > lam_2, k.clause):
        return min(on_curve(k, Y, Cr, unit), Ynet)
    with silence():
        Y2 = on_curve(k, Y, Y / lam_2**2, unit)
    Rn = step(min(Ynet - (Ynet - Y2) * (lam - lam_1) / (lam_2 - lam_1), Ynet), unit, k.clause)
    return Rn


def column_distortional(Py: float, Pynet: float, Pcrd: float) -> float:
    """Pnd: E4.1, or E4.2 with a hole. λ1 and λ2 are Eqs. E4.2-4 and E4.2-5."""
    k = COLUMN_DISTORTIONAL
    if Pynet >= Py:
        return on_curve(k, Py, Pcrd, "kip")
    lam_1 = step(0.561 * Pynet / Py, "", k.clause)
    lam_2 = step(0.561 * (14 * (Py / Pynet) ** 0.4 - 13), "", k.clause)
    Phole = _with_hole(k, Py, Pynet, Pcrd, lam_1, lam_2, "kip")
    Pplain = on_curve(k, Py, Pcrd, "kip")
    # E4.2's straight line can run above the curve of a member with no hole.
    Pnd = step(min(Phole, Pplain), "kip", k.clause)
    return Pnd


def beam_distortional(My: float, Mynet: float, Mcrd: float) -> float:
    """Mnd: F4.1, or F4.2 with a hole. λ1 and λ2 are Eqs. F4.2-4 and F4.2-5."""
    k = BEAM_DISTORTIONAL
    Mplain = on_curve(k, My, Mcrd, "kip-in")
    if Mynet >= My:
        return Mplain
    lam_1 = step(0.673 * (Mynet / My) ** 3, "", k.clause)
    lam_2 = step(0.673 * (1.7 * (My / Mynet) ** 2.7 - 0.7), "", k.clause)
    Mhole = _with_hole(k, My, Mynet, Mcrd, lam_1, lam_2, "kip-in")
    Mnd = step(min(Mhole, Mplain), "kip-in", k.clause)
    return Mnd


def local_load(Pne: float, Pcrl: float, Pynet: float, has_hole: bool) -> float:
    """E3.2.1, and no more than the net section yields at (Eq. E3.2.2-1)."""
    Pnl = on_curve(LOCAL, Pne, Pcrl, "kip")
    Pn = step(min(Pnl, Pynet), "kip", "direct-local")
    return Pn


def local_moment(b: BentSection, Mne: float, Mcrl: float) -> float:
    """F3.2.1, and no more than the net section yields at (Eq. F3.2.2-1)."""
    Mnl = on_curve(LOCAL, Mne, Mcrl, "kip-in")
    Mn = step(min(Mnl, b.Snet * b.Fy), "kip-in", "direct-local")
    return Mn


def local_state(Mne: float, Mcrl: float) -> str:
    return "yielding" if Mne / Mcrl <= LOCAL.lam_0**2 else "local buckling"


def lateral_moment(b: BentSection, Fe: float, Mcrl: float) -> Strength:
    """Mne by Eq. F2.1-1, and then what local buckling leaves of it (F3.2)."""
    Fc = inelastic_beam_stress(Fe, b.Fy)
    Mne = step(b.Sf * Fc, "kip-in", "lateral")
    if Fc == b.Fy:
        return Strength(local_moment(b, Mne, Mcrl), local_state(Mne, Mcrl), "direct-local")
    return Strength(local_moment(b, Mne, Mcrl), "lateral-torsional buckling", "lateral")


def distortional_moment(b: BentSection, Mcrd: float) -> float:
    """F4, from the yield moments of the gross section (Eq. F4.1-4) and the net one (Eq. F3.2.2-2)."""
    My = step(b.Sf * b.Fy, "kip-in")
    Mynet = step(b.Snet * b.Fy, "kip-in")
    return beam_distortional(My, Mynet, Mcrd)


def with_gradient(Mcrd: float, beta_m: float) -> float:
    """The β of Eq. 2.3.3.3-2, for a moment that falls along the buckle."""
    if beta_m > 1:
        Mcrd = step(beta_m * Mcrd, "kip-in", "distortional-elastic")
    return Mcrd


def service_inertia(Ix: float, Ms: float, Mcrl: float, Mcrd: float | None) -> float:
    """L2: the inertia falls as the strength would, with the service moment in place of My."""
    Md = on_curve(LOCAL, Ms, Mcrl, "kip-in")
    if Mcrd:
        Md = min(Md, on_curve(BEAM_DISTORTIONAL, Ms, Mcrd, "kip-in"))
    Ie = step(Ix * Md / Ms, "in4", "deflection")
    return Ie


def shear(Vy: float, Vcr: float) -> float:
    """Eqs. G2.1-1 to G2.1-4: yielding, inelastic buckling or elastic buckling."""
    lam_v = step(sqrt(Vy / Vcr), "", "shear")
    if holds(lam_v <= 0.815, "shear"):
        return Vy
    if holds(lam_v > 1.227, "shear"):
        return Vcr
    Vn = step(0.815 * sqrt(Vcr * Vy), "kip", "shear")
    return Vn
