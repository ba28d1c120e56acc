"""The equations that are new in 2024.

Its text was not seen, so all of them are unverified. Each is cited by the clause of 2016 that it replaces.
"""

from math import pi, sqrt

from loadbook.base.working import given, holds, step
from loadbook.materials.steel.cold_formed import buckling, shear
from loadbook.materials.steel.cold_formed import curves as curves_2016
from loadbook.materials.steel.cold_formed.clauses import BentSection, WebTerms
from loadbook.materials.steel.cold_formed.material import plate_buckling
from loadbook.materials.steel.editions.s100_16 import distortional
from loadbook.sections.steel import MU, E
from loadbook.sections.web import Web
from loadbook.standards.strength import Strength, least


def web_in_flexure(ho: float, tr: float, Lcrd: float) -> WebTerms:
    """The web's rotational stiffnesses, in place of those of Appendix 2.3.3.3. The bending is pure, so ξ = 2."""
    xi = 2
    clause = distortional.CLAUSE
    u = step(pi * ho / Lcrd)
    kwe = step(E * tr**3 / (4 * ho * (1 - MU**2)) * (1 + 2 * u**2 / 15 + u**4 / 720), "kip", clause)
    waves = step((1110 + 810 * (1 - xi) + 8 * u**2 + u**4) / (420 + 28 * u**2 + u**4))
    kwg = step((pi / Lcrd) ** 2 * tr * ho**3 / 240 * waves, "in2", clause)
    return WebTerms(kwe, kwg)


def _curve(top: float, Y: float, Cr: float, *, a: float, b: float, unit: str, clause: str) -> float:
    """The one form of every 2024 curve, for E3.2, E4, F3.2 and F4. At a hole, b comes scaled by the net share."""
    lam = step(sqrt(Y / Cr), "", clause)
    if not holds(lam <= 5, clause):
        # The curves stop at λ = 5 and would level off. Beyond, strength falls as the older curves do.
        Rn = step(top * (1 + 25 * a) / (1 + 25 * b) * (5 / lam) ** 1.2, unit, clause)
        return Rn
    Rn = step(top * (1 + a * lam**2) / (1 + b * lam**2), unit, clause)
    return Rn


def shear_curve(Vy: float, Vcr: float) -> float:
    """In place of G2.1."""
    Vn = step(min(1.2 * Vy / (1 + 0.57 * Vy / Vcr), Vy), "kip", "shear")
    return Vn


def shear_at_hole(s: Web, Fy: float, plain: Strength) -> Strength:
    """In place of G3. The new equations' range is not known, so they may lower the 2016 factor but never raise it."""
    older = shear.at_hole(s, Fy, plain)
    Lh = s.Lh
    de = step((0.003 * Lh / s.dh + 0.822) * s.dh, "in", "hole-shear")
    Le = step(0.865 * (s.dh * (Lh - s.dh) + pi * s.dh**2 / 4) / de, "in", "hole-shear")
    if not holds(Le <= s.h, "hole-shear"):
        return older
    n = step(Le / de)
    x = step(max(de / s.h - 0.1, 0))
    a0 = step(-0.173 - 0.925 * n + 0.0524 * n**2, "", "hole-shear")
    a1 = step(-3.41 + 1.99 * n - 0.0995 * n**2, "", "hole-shear")
    a2 = step(2.68 - 1.08 * n + 0.0466 * n**2, "", "hole-shear")
    Vyh = step(0.6 * Fy * s.h * s.t * max(1 + a0 * x + a1 * x**2 + a2 * x**3, 0), "kip", "hole-shear")
    kv = step(4.86 - 3.63 * de / s.h + 0.57 * s.B / s.h, "", "hole-shear")
    Fcr = plate_buckling(kv, s.h, s.t, "hole-shear")
    Vcrh = step((1 - 0.4 * (Le - de) / s.h) ** 2 * s.h * s.t * Fcr, "kip", "hole-shear")
    return least("kip", older, Strength(shear_curve(Vyh, Vcrh), "shear at hole", "hole-shear"))


def column_stress(p: buckling.Stability, L: float, Lb: float | None) -> Strength:
    """E2.2, with twist coupled less to flexure where it is braced more often: by (Lt / Lx)²."""
    return buckling.column_stress(p, L, Lb, coupling=((Lb or L) / L) ** 2)


def _plastic(b: BentSection) -> tuple[float, float, float]:
    """Mp of the gross section and of the net one (Eq. F2.4.2-3), and the net My3 (as Eq. F3.2.3-5)."""
    Z, Znet = b.plastic_moduli()
    Snet = b.Snet
    Fy = b.Fy
    Mp = step(Z * Fy, "kip-in")
    Mpnet = step(Znet * Fy, "kip-in")
    if b.is_cold_worked:  # A3.3.2: cold work and inelastic reserve are never both counted
        My3 = step(Snet * Fy, "kip-in", "cold-work")
    else:
        My3 = step(Mpnet - (Mpnet - Snet * Fy) / 9, "kip-in")
    return Mp, Mpnet, My3


def _beta_s(b: BentSection) -> float:
    """βs, which is known to be 1 only for a neutral axis at mid-depth. Elsewhere it can only lower a strength."""
    return 1.0 if b.skew == 1 else given("beta_s", max(b.skew, 1.0), "", "direct-local")


def distortional_moment(b: BentSection, Mcrd: float) -> float:
    """In place of F4. A section whose neutral axis is off mid-depth takes no more than it did in 2016."""
    clause = "distortional-bending"
    Mp, Mpnet, My3 = _plastic(b)
    Rn = _curve(Mpnet, b.Sf * b.Fy, Mcrd, a=0.07, b=0.60 * _beta_s(b) * Mpnet / Mp, unit="kip-in", clause=clause)
    Mnd = step(min(Rn, My3), "kip-in", clause)
    return Mnd if b.skew == 1 else min(Mnd, curves_2016.distortional_moment(b, Mcrd))


def local_moment(b: BentSection, Mne: float, Mcrl: float) -> float:
    """In place of F3.2. A section whose neutral axis is off mid-depth takes no more than it did in 2016."""
    Mp, Mpnet, My3 = _plastic(b)
    top = step(Mp / (b.Sf * b.Fy) * Mne, "kip-in", "direct-local")
    steepness = 0.55 * _beta_s(b)
    Rn = _curve(top, Mne, Mcrl, a=0.10, b=steepness, unit="kip-in", clause="direct-local")
    if Mpnet < Mp:
        Rn = min(Rn, _curve(Mpnet, Mne, Mcrl, a=0.10, b=steepness * Mpnet / top, unit="kip-in", clause="direct-local"))
    Mn = step(min(Rn, My3), "kip-in", "direct-local")
    return Mn if b.skew == 1 else min(Mn, curves_2016.local_moment(b, Mne, Mcrl))


def lateral_moment(b: BentSection, Fe: float, Mcrl: float) -> Strength:
    """In place of F2.1, and then F3.2."""
    Mp = _plastic(b)[0]
    Mne = step(b.Sf * Fe, "kip-in", "lateral")
    if holds(Mne > Mp / 2, "lateral"):
        Mne = step(Mp * (1 - Mp / (4 * b.Sf * Fe)), "kip-in", "lateral")
    Mnl = local_moment(b, min(Mne, b.Sf * b.Fy), Mcrl)
    Mn = step(min(Mne, Mnl), "kip-in", "lateral")
    return Strength(Mn, "lateral-torsional buckling", "lateral")


def local_load(Pne: float, Pcrl: float, Pynet: float, has_hole: bool) -> float:
    """In place of E3.2."""
    Rn = _curve(1.2 * Pne, Pne, Pcrl, a=0.10, b=0.55, unit="kip", clause="direct-local")
    if has_hole:
        Rn = min(Rn, _curve(1.2 * Pynet, Pne, Pcrl, a=0.10, b=0.55 * Pynet / Pne, unit="kip", clause="direct-local"))
    Pn = step(min(Rn, Pne, Pynet), "kip", "direct-local")
    return Pn


def distortional_load(Py: float, Pynet: float, Pcrd: float) -> float:
    """In place of E4."""
    clause = "distortional-compression"
    Rn = _curve(1.2 * Pynet, Py, Pcrd, a=0.05, b=0.67 * Pynet / Py, unit="kip", clause=clause)
    Pnd = step(min(Rn, Pynet), "kip", clause)
    return Pnd
