"""The resistances of a rectangle by CSA O86:19, and their interaction. Newtons and millimetres.

Beams, columns and the studs of tall walls all use these. The wood is dry and untreated, so KS = KT = 1.
"""

from math import inf, pi
from typing import NamedTuple

from loadbook.base.units import CUBIC_METRE_MM3, KIP_N
from loadbook.base.working import given, step
from loadbook.standards.beam_column_member import COMBINED, Interaction
from loadbook.standards.strength import Strength

PHI_BENDING = 0.9
PHI_SHEAR = 0.9
PHI_TENSION = 0.9
PHI_COMPRESSION = 0.8
UNIFORM_LOAD_CV = 3.69  # the shear load coefficient of a glulam beam under a uniform load


def in_kips(force: float) -> float:
    """A change of units, from newtons."""
    Rkip = step(force / KIP_N, "kip")
    return Rkip


def bending_strength(*, fb: float, KD: float, KHb: float) -> float:
    """6.5.3 and 7.5.6.5."""
    Fb = step(fb * KD * KHb, "MPa", "bending")
    return Fb


def moment_resistance(*, Fb: float, b: float, d: float, Kzb: float, KL: float) -> float:
    """6.5.3."""
    phi = PHI_BENDING
    Mr = step(phi * Fb * b * d**2 / 6 * Kzb * KL, "N-mm", "bending")
    return Mr


def flat_moment_resistance(*, fflat: float, KD: float, Kzb: float, b: float, d: float) -> float:
    """6.5.3, about the weak axis."""
    phi = PHI_BENDING
    Mr = step(phi * fflat * KD * Kzb * d * b**2 / 6, "N-mm", "bending")
    return Mr


def glulam_moment_resistance(*, Fb: float, b: float, d: float, Kzbg: float, KL: float) -> float:
    """7.5.6.5: only the lesser of the factors for size and for stability counts."""
    phi = PHI_BENDING
    Mr = step(phi * Fb * b * d**2 / 6 * min(Kzbg, KL), "N-mm", "volume")
    return Mr


def shear_resistance(*, fv: float, KD: float, KHb: float, Kzb: float, b: float, d: float) -> float:
    """6.5.4. The factors for the system and for size are those of bending (Tables 6.12 and 6.13)."""
    phi = PHI_SHEAR
    Vr = step(phi * fv * KD * KHb * Kzb * 2 / 3 * b * d, "N", "shear")
    return Vr


def volume(*, b: float, d: float, L: float) -> float:
    """Geometry: the volume of a glulam member, in cubic metres."""
    Z = step(b * d * L / CUBIC_METRE_MM3, "m3")
    return Z


def glulam_load_resistance(*, fv: float, KD: float, b: float, d: float, Z: float) -> float:
    """7.5.7.3: the whole load that shear allows a large beam."""
    phi = PHI_SHEAR
    Wr = step(phi * fv * KD * 0.48 * b * d * UNIFORM_LOAD_CV * Z**-0.18, "N", "glulam-shear")
    return Wr


def axial_resistance(
    *, fc: float, KD: float, KHc: float, Kzc: float, E05: float, b: float, d: float, Le: float, side: float
) -> float:
    """6.5.5 and 7.5.8, buckling across one side. The divisor is the inverse of the slenderness factor KC."""
    phi = PHI_COMPRESSION
    F = step(fc * KD * KHc * Kzc, "MPa", "compression")
    Pr = step(phi * F * b * d / (1 + F * (Le / side) ** 3 / (35 * E05)), "N", "compression")
    return Pr


def bearing_resistance(*, fcp: float, KD: float, area: float, KB: float, Kzcp: float) -> float:
    """6.5.6."""
    phi = PHI_COMPRESSION
    Qr = step(phi * fcp * KD * area * KB * Kzcp, "N", "bearing")
    return Qr


def squeezed_plate_resistance(Qr: float) -> float:
    """6.5.6.3: a plate that is loaded on both of its faces keeps two thirds of its resistance."""
    Qn = step(2 / 3 * Qr, "N", "bearing")
    return Qn


def tension_resistance(*, ft: float, KD: float, Kzt: float, b: float, d: float, hole: float) -> float:
    """6.5.8, on the net section, with no gain for the system or for size."""
    phi = PHI_TENSION
    Tr = step(phi * ft * KD * Kzt * b * (d - hole), "N", "tension")
    return Tr


def euler_load(*, E05: float, b: float, d: float, across: float, Le: float) -> float:
    """6.5.9, with the fifth percentile of the modulus. It buckles across the side `across`, which is b or d."""
    PE = step(pi**2 * E05 * b * d * across**2 / 12 / Le**2, "N", "interaction")
    return PE


def tension_with_bending(*, Tf: float, Tr: float, Mf: float, Mr: float) -> float:
    """6.5.9."""
    ratio = step(Tf / Tr + Mf / Mr, "", "interaction")
    return ratio


class Flexure(NamedTuple):
    """A beam-column's bending about one axis."""

    Mr: float
    PE: float
    Mw: float = 0.0  # at mid-height, from all but the eccentricity
    e: float = 0.0  # of the axial load, at the top


class O86v19Interaction(Interaction):
    def __init__(self, Pr: float, *axes: Flexure) -> None:
        self.most = Pr
        self.axes = axes

    def ratio(self, P: float) -> float:
        """6.5.9. Mid-height takes half of the eccentric moment, amplified. The loaded end takes it all, unamplified."""
        Pf = P
        Pr = self.most
        middle = 0.0
        end = 0.0
        for Mr, PE, Mw, e in self.axes:
            if Pf >= PE:
                return inf
            if e:
                bent = step((Mw + Pf * e / 2) / (Mr * (1 - Pf / PE)), "", "interaction")
                end = step(Pf * e / Mr, "", "eccentric")
            else:
                bent = step(Mw / (Mr * (1 - Pf / PE)), "", "interaction")
            middle += bent
        if end:
            ratio = step((Pf / Pr) ** 2 + max(middle, end), "", "interaction")
        else:
            ratio = step((Pf / Pr) ** 2 + middle, "", "interaction")
        return ratio

    def capacity(self, P: float) -> Strength:
        self.ratio(given("Pf", P, "N"))  # so that a sheet shows the equation at the answer
        return Strength(in_kips(P), COMBINED, "interaction")
