"""Strength curves: a yield value Y, less what an elastic buckling value Cr takes from it."""

from math import sqrt
from typing import NamedTuple

from loadbook.base.working import holds, silence, step


class Curve(NamedTuple):
    lam_0: float
    c: float
    p: float
    clause: str


LOCAL = Curve(0.776, 0.15, 0.4, "direct-local")
COLUMN_DISTORTIONAL = Curve(0.561, 0.25, 0.6, "distortional-compression")
BEAM_DISTORTIONAL = Curve(0.673, 0.22, 0.5, "distortional-bending")


def on_curve(k: Curve, Y: float, Cr: float, unit: str) -> float:
    lam = step(sqrt(Y / Cr), "", k.clause)
    if holds(lam <= k.lam_0, k.clause):
        return Y
    Rn = step(min((1 - k.c * (Cr / Y) ** k.p) * (Cr / Y) ** k.p, 1) * Y, unit, k.clause)
    return Rn


def _with_hole(k: Curve, Y: float, Ynet: float, Cr: float, lams: tuple[float, float], unit: str) -> float:
    """Ynet up to λ1, then a straight line to the plain curve at λ2."""
    lam_1, lam_2 = lams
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
    k = COLUMN_DISTORTIONAL
    if Pynet >= Py:
        return on_curve(k, Py, Pcrd, "kip")
    lam_1 = step(0.561 * Pynet / Py, "", k.clause)
    lam_2 = step(0.561 * (14 * (Py / Pynet) ** 0.4 - 13), "", k.clause)
    Phole = _with_hole(k, Py, Pynet, Pcrd, (lam_1, lam_2), "kip")
    Pplain = on_curve(k, Py, Pcrd, "kip")
    # E4.2's straight line can run above the curve of a member with no hole.
    Pnd = step(min(Phole, Pplain), "kip", k.clause)
    return Pnd


def beam_distortional(My: float, Mynet: float, Mcrd: float) -> float:
    k = BEAM_DISTORTIONAL
    Mplain = on_curve(k, My, Mcrd, "kip-in")
    if Mynet >= My:
        return Mplain
    lam_1 = step(0.673 * (Mynet / My) ** 3, "", k.clause)
    lam_2 = step(0.673 * (1.7 * (My / Mynet) ** 2.7 - 0.7), "", k.clause)
    Mhole = _with_hole(k, My, Mynet, Mcrd, (lam_1, lam_2), "kip-in")
    Mnd = step(min(Mhole, Mplain), "kip-in", k.clause)
    return Mnd
