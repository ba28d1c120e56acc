"""AISI S100-24. Its text was not seen: every clause is second-hand, or carried over from 2016."""

from dataclasses import replace
from math import pi, sqrt

from loadbook.base.working import holds, step
from loadbook.sections.gross import plastic_modulus
from loadbook.sections.steel import MU, E
from loadbook.standards import s100_16_s3
from loadbook.standards.cold_formed import buckling
from loadbook.standards.cold_formed.material import plate_buckling
from loadbook.standards.edition import EVERY_METHOD
from loadbook.standards.s100_16 import distortional
from loadbook.standards.s100_16.design import FACTORS_2016, S100v16
from loadbook.standards.strength import Strength, least


def _web_in_flexure(ho: float, tr: float, Lcrd: float) -> distortional.WebTerms:
    xi, clause = 2, distortional.CLAUSE
    u = step(pi * ho / Lcrd)
    kwe = step(E * tr**3 / (4 * ho * (1 - MU**2)) * (1 + 2 * u**2 / 15 + u**4 / 720), "kip", clause)
    waves = step((1110 + 810 * (1 - xi) + 8 * u**2 + u**4) / (420 + 28 * u**2 + u**4))
    kwg = step((pi / Lcrd) ** 2 * tr * ho**3 / 240 * waves, "in2", clause)
    return distortional.WebTerms(kwe, kwg)


def _curve(top: float, Y: float, Cr: float, a: float, b: float, unit: str, clause: str) -> float:
    """The one form of every 2024 curve. At a hole, b comes scaled by the net share."""
    lam = step(sqrt(Y / Cr), "", clause)
    if not holds(lam <= 5, clause):
        # The curves stop at λ = 5 and would level off. Beyond, strength falls as the older curves do.
        Rn = step(top * (1 + 25 * a) / (1 + 25 * b) * (5 / lam) ** 1.2, unit, clause)
        return Rn
    Rn = step(top * (1 + a * lam**2) / (1 + b * lam**2), unit, clause)
    return Rn


class S100v24(S100v16):
    FACTORS = FACTORS_2016 | s100_16_s3.SHEAR_FACTORS

    def shear_curve(self, Vy: float, Vcr: float) -> float:
        Vn = step(min(1.2 * Vy / (1 + 0.57 * Vy / Vcr), Vy), "kip", "shear")
        return Vn

    def shear_at_hole(self, plain: Strength) -> Strength:
        """The range of the new equations is not known, so they may lower the 2016 factor but never raise it."""
        s, Lh, Fy = self.section, self.member.hole_length_in, self.Fy
        older = super().shear_at_hole(plain)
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
        return least("kip", older, Strength(self.shear_curve(Vyh, Vcrh), "shear at hole", "hole-shear"))

    def elastic_column_stress(self, L: float, Lb: float | None) -> Strength:
        return buckling.column_stress(self.column_stability, L, Lb, ((Lb or L) / L) ** 2)

    def distortional_stress(self, k_phi: float, punched: bool) -> float:
        Lh = self.hole_length(punched)
        return distortional.in_flexure(self.section, self.flange, Lh, k_phi, _web_in_flexure, sways=False)

    def _plastic(self, Fy: float, punched: bool) -> tuple[float, float, float]:
        """Mp of the gross section, Mp of the net one, and the net My3."""
        t, dh = self.section.t, self.section.dh if punched else 0.0
        Z, Snet = plastic_modulus(self.section), self.net(punched).Sf
        Mp = step(Z * Fy, "kip-in")
        Mpnet = step((Z - t * dh**2 / 4) * Fy, "kip-in")
        if Fy > self.Fy:  # A3.3.2: cold work and inelastic reserve are never both counted
            My3 = step(Snet * Fy, "kip-in", "cold-work")
        else:
            My3 = step(Mpnet - (Mpnet - Snet * Fy) / 9, "kip-in")
        return Mp, Mpnet, My3

    def nominal_distortional_moment(self, Fy: float, Mcrd: float, punched: bool) -> float:
        clause = "distortional-bending"
        Mp, Mpnet, My3 = self._plastic(Fy, punched)
        Rn = _curve(Mpnet, self.gross.Sf * Fy, Mcrd, 0.07, 0.60 * Mpnet / Mp, "kip-in", clause)
        Mnd = step(min(Rn, My3), "kip-in", clause)
        return Mnd

    def direct_local_moment(self, Mne: float, Mcrl: float, Fy: float, punched: bool) -> float:
        Mp, Mpnet, My3 = self._plastic(Fy, punched)
        Sf = self.gross.Sf
        top = step(Mp / (Sf * Fy) * Mne, "kip-in", "direct-local")
        Rn = _curve(top, Mne, Mcrl, 0.10, 0.55, "kip-in", "direct-local")
        if Mpnet < Mp:
            Rn = min(Rn, _curve(Mpnet, Mne, Mcrl, 0.10, 0.55 * Mpnet / top, "kip-in", "direct-local"))
        Mn = step(min(Rn, My3), "kip-in", "direct-local")
        return Mn

    def nominal_lateral_moment(self, Fe: float, Fy: float, punched: bool) -> Strength:
        if not self.direct:
            return super().nominal_lateral_moment(Fe, Fy, punched)
        Sf, Mp = self.gross.Sf, self._plastic(Fy, False)[0]
        Mne = step(Sf * Fe, "kip-in", "lateral")
        if holds(Mne > Mp / 2, "lateral"):
            Mne = step(Mp * (1 - Mp / (4 * Sf * Fe)), "kip-in", "lateral")
        Mnl = self.direct_local_moment(min(Mne, Sf * Fy), self.local_buckling_moment(punched), Fy, punched)
        Mn = step(min(Mne, Mnl), "kip-in", "lateral")
        return Strength(Mn, "lateral-torsional buckling", "lateral")

    def direct_local_load(self, Pne: float, Pcrl: float, Pynet: float) -> float:
        Rn = _curve(1.2 * Pne, Pne, Pcrl, 0.10, 0.55, "kip", "direct-local")
        if self.section.dh:
            Rn = min(Rn, _curve(1.2 * Pynet, Pne, Pcrl, 0.10, 0.55 * Pynet / Pne, "kip", "direct-local"))
        Pn = step(min(Rn, Pne, Pynet), "kip", "direct-local")
        return Pn

    def nominal_distortional_load(self, Py: float, Pynet: float, Pcrd: float) -> float:
        clause = "distortional-compression"
        Rn = _curve(1.2 * Pynet, Py, Pcrd, 0.05, 0.67 * Pynet / Py, "kip", clause)
        Pnd = step(min(Rn, Pynet), "kip", clause)
        return Pnd


EDITION = replace(
    s100_16_s3.EDITION,
    name="s100-24",
    title="AISI S100-24",
    design=S100v24,
    text_seen=False,
    unverified=dict.fromkeys(s100_16_s3.EDITION.clauses, EVERY_METHOD),
)
