"""Shear and web crippling, by the reconstructed method of 1984."""

from math import sqrt

from loadbook.base.working import heading, step
from loadbook.catalog.conventions import Fitted
from loadbook.materials.steel.editions.s136_84 import section as rules
from loadbook.materials.steel.editions.s136_84.general import FACTORS_1984, General1984
from loadbook.materials.steel.editions.s136_84.section import K
from loadbook.sections.channel import Channel
from loadbook.sections.steel import E
from loadbook.standards.edition import NotOfferedError
from loadbook.standards.strength import EXTRAPOLATED, Strength, when


def shear(s: Channel, Fy: float, fitted: Fitted, punched: bool) -> Strength:
    """Reconstructed. A hole's factor is fitted, and is the least of those for holes up to its size."""
    slope = fitted.hole_shear_slope
    heading("shear")
    H = rules.clear_slenderness(s)
    Fv = step(min(0.64 * sqrt(5.34 * Fy * E) / H, 5.34 * K / H**2), "ksi", "shear")
    q = 1.0
    for dh, q0 in fitted.hole_shear.items():
        if punched and dh <= s.dh:
            q = step(max(min(q, q0 - slope * dh / (s.D - 2 * s.t)), 0), "", "fitted")
    Vn = step(s.h * s.t * min(0.64 * Fy, q * Fv), "kip", "shear")
    if 0.64 * Fy <= q * Fv:
        state = "shear yielding"
    elif q < 1:
        state = "shear at hole"
    else:
        state = "shear buckling"
    return Strength(Vn, state, "shear")


class Web1984(General1984):
    def calculated_shear(self, punched: bool) -> Strength:
        return self.available(shear(self.section, self.Fy, self.fitted, punched), "kip", FACTORS_1984["shear"])

    def calculated_crippling(self, loading: str, N: float) -> Strength:
        """Reconstructed, for one stiffened flange at an end."""
        s = self.section
        t = self.section.t
        Fy = self.Fy
        if loading != "eof" or not s.lipped:
            raise NotOfferedError("web crippling, other than end one-flange loading of a stud")
        heading("crippling")
        H = rules.clear_slenderness(s)
        Pn = step(
            10 * t**2 * Fy * (1.33 - 0.33 * Fy / 33) * (1.15 - 0.15 * s.R / t) * (1 + 0.01 * N / t) * (1 - 0.0018 * H),
            "kip",
            "crippling",
        )
        tested = 1 <= s.R / t <= 4 and N / t <= 200 and N / s.h <= 1
        nominal = Strength(
            max(Pn, 0.0), "web crippling", "crippling", when(not tested, EXTRAPOLATED) + self.clear_of_holes
        )
        return self.available(nominal, "kip", FACTORS_1984["crippling"])
