"""Resistances of a rectangular wood member, braced about its weak axis. N, mm and MPa."""

from math import inf, pi
from typing import NamedTuple

from loadbook.base.working import step

PHI_BENDING = PHI_SHEAR = PHI_TENSION = 0.9
PHI_COMPRESSION = 0.8
KD_WIND = 1.15
MOST_SLENDERNESS = 50


class Timber(NamedTuple):
    """A section, its specified strengths, and the factors that do not depend on the load."""

    b: float
    d: float
    E: float
    E05: float
    fb: float
    fc: float
    fv: float = 0.0
    ft: float = 0.0
    KHb: float = 1.0
    KHc: float = 1.0
    Kzb: float = 1.0
    Kzc: float = 1.0
    is_current: bool = False  # under O86:19


def stiffness(m: Timber) -> float:
    EI = step(m.E * m.b * m.d**3 / 12, "N-mm2")
    return EI


def euler_load(m: Timber, L: float) -> float:
    PE = step(pi**2 * m.E * m.b * m.d**3 / 12 / L**2, "N", "interaction")
    return PE


def euler_load_for_strength(m: Timber, L: float) -> float:
    """O86:19, 6.5.9, takes the fifth percentile. The workbook took the mean."""
    if not m.is_current:
        return euler_load(m, L)
    PE = step(pi**2 * m.E05 * m.b * m.d**3 / 12 / L**2, "N", "interaction")
    return PE


def moment_resistance(m: Timber, KD: float) -> float:
    phi = PHI_BENDING
    Mr = step(phi * m.fb * KD * m.KHb * m.Kzb * m.b * m.d**2 / 6, "N-mm", "bending")
    return Mr


def shear_resistance(m: Timber, KD: float) -> float:
    phi = PHI_SHEAR
    Vr = step(phi * m.fv * KD * 2 / 3 * m.b * m.d, "N", "shear")
    return Vr


def tension_resistance(m: Timber, KD: float) -> float:
    phi = PHI_TENSION
    Tr = step(phi * m.ft * KD * m.b * m.d, "N", "tension")
    return Tr


def axial_resistance(m: Timber, KD: float, L: float) -> float:
    phi = PHI_COMPRESSION
    F = step(m.fc * KD * m.KHc * m.Kzc, "MPa", "compression")
    Pr = step(phi * F * m.b * m.d / (1 + F * (L / m.d) ** 3 / (35 * m.E05)), "N", "compression")
    return Pr


def bearing_length_factor(lb: float) -> float:
    """5.5.7.6, or 6.5.6.5 in O86:19, away from the end of the member."""
    if lb >= 150:
        return 1.0
    KB = step((lb + 9.525) / lb, "", "bearing")
    return KB


def bearing_resistance(fcp: float, area: float, KB: float, Kzcp: float) -> float:
    phi = PHI_COMPRESSION
    Qr = step(phi * fcp * area * KB * Kzcp, "N", "bearing")
    return Qr


def amplified(first_order: float, P: float, PE: float, unit: str) -> float:
    if P >= PE:
        return inf
    second_order = step(first_order / (1 - P / PE), unit, "interaction")
    return second_order


def interaction(Pf: float, Pr: float, Mf: float, Mr: float) -> float:
    if Mf == inf:
        return inf
    ratio = step(Pf / Pr + Mf / Mr, "", "interaction")
    return ratio


def compression_with_bending(m: Timber, Pf: float, Pr: float, Mf: float, Mr: float) -> float:
    """O86:19, 6.5.9, squares the axial term."""
    if not m.is_current or Mf == inf:
        return interaction(Pf, Pr, Mf, Mr)
    ratio = step((Pf / Pr) ** 2 + Mf / Mr, "", "interaction")
    return ratio


def wall_deflection(m: Timber, L: float, ws: float, Ps: float) -> float:
    """First order, with the axial load at a sixth of the depth."""
    EI = stiffness(m)
    Delta = step((5 * ws * L**4 / 384 + Ps * m.d / 6 * L**2 / 16) / EI, "mm", "deflection")
    return Delta
