"""Global buckling of beams and columns (E2 and F2.1)."""

from math import pi, sqrt
from typing import NamedTuple

from loadbook.base.working import given, holds, step
from loadbook.sections.gross import Gross
from loadbook.sections.steel import E, G
from loadbook.sections.torsion import Torsion
from loadbook.standards.strength import Strength

HOLE_SPACING = 24.0  # inches, between centres
# Over Fy: the elastic stresses from which a beam yields, and up to which it buckles elastically.
YIELDS_FROM = 2.78
ELASTIC_UP_TO = 0.56


class Stability(NamedTuple):
    """The properties that global buckling depends on."""

    A: float
    Ix: float
    Iy: float
    Sf: float
    J: float
    Cw: float
    xo: float
    ro: float
    # These are zero where the top mirrors the bottom.
    Ixy: float = 0.0
    yo: float = 0.0
    j: float = 0.0  # monosymmetry, positive if it helps the way up that the section is bent

    @classmethod
    def of(cls, g: Gross, torsion: Torsion) -> "Stability":
        """Of a channel, with no allowance for holes."""
        return cls(A=g.A, Ix=g.Ix, Iy=g.Iy, Sf=g.Sf, J=g.J, Cw=torsion.Cw, xo=torsion.xo, ro=torsion.ro)


def flexural_stress(p: Stability, L: float) -> float:
    """Eq. E2.2-6: Euler's stress about the major axis, with pinned ends."""
    sigma_ex = step(pi**2 * E * p.Ix / (p.A * L**2), "ksi", "column")
    return sigma_ex


def bay_stresses(p: Stability, Lb: float, clause: str) -> tuple[float, float]:
    """σey and σt between braces Lb apart (Eqs. F2.1.1-4 and F2.1.1-5). A column has the same two (E2.1, E2.2)."""
    given("Lb", Lb, "in")
    sigma_ey = step(pi**2 * E * p.Iy / (p.A * Lb**2), "ksi", clause)
    sigma_t = step((G * p.J + pi**2 * E * p.Cw / Lb**2) / (p.A * p.ro**2), "ksi", clause)
    return sigma_ey, sigma_t


def lateral_torsional_stress(p: Stability, Lb: float, Cb: float) -> float:
    """Eq. F2.1.1-1: the elastic stress of a beam that is bent about its axis of symmetry."""
    sigma_ey, sigma_t = bay_stresses(p, Lb, "lateral")
    Fe = step(Cb * p.ro * p.A * sqrt(sigma_ey * sigma_t) / p.Sf, "ksi", "lateral")
    return Fe


def inelastic_beam_stress(Fe: float, Fy: float) -> float:
    """Eqs. F2.1-3 to F2.1-5: the stress that a beam reaches, from its elastic buckling stress."""
    if holds(Fe >= YIELDS_FROM * Fy, "lateral"):
        return Fy
    if holds(Fe <= ELASTIC_UP_TO * Fy, "lateral"):
        return Fe
    Fc = step(min(10 / 9 * Fy * (1 - 10 * Fy / (36 * Fe)), Fy), "ksi", "lateral")
    return Fc


def braced_length(p: Stability, Fy: float) -> float:
    """Lu: Eq. F2.1.1-1, solved for the length at which Fe = 2.78 Fy, with Cb = 1."""
    C1 = step((YIELDS_FROM * Fy * p.Sf) ** 2 / (pi**2 * E * p.Iy), "kip", "lateral")
    Lu = step(sqrt((G * p.J + sqrt((G * p.J) ** 2 + 4 * C1 * pi**2 * E * p.Cw)) / (2 * C1)), "in", "lateral")
    return Lu


def column_stress(p: Stability, L: float, Lb: float | None, coupling: float = 1.0) -> Strength:
    """The elastic stress of E2.2. With no bay length, sheathing prevents all but major-axis buckling.

    β is Eq. E2.2-3. Ftf is Eq. E2.2-1, with its root moved below the line so that it holds as β nears zero.
    """
    sigma_ex = flexural_stress(p, L)
    if Lb is None:
        return Strength(sigma_ex, "flexural buckling", "column")
    sigma_ey, sigma_t = bay_stresses(p, Lb, "column")
    beta = step(1 - coupling * (p.xo / p.ro) ** 2, "", "column")
    total = step(sigma_ex + sigma_t, "ksi")
    Ftf = step(2 * sigma_ex * sigma_t / (total + sqrt(total**2 - 4 * beta * sigma_ex * sigma_t)), "ksi", "column")
    Fe = step(min(sigma_ey, Ftf), "ksi", "column")
    return Strength(Fe, "flexural buckling" if sigma_ey < Ftf else "torsional-flexural buckling", "column")


def inelastic_column_stress(Fe: float, Fy: float) -> float:
    """Eqs. E2-2 to E2-4: the stress that a column reaches, from its elastic buckling stress."""
    lam_c = step(sqrt(Fy / Fe), "", "column")
    if holds(lam_c <= 1.5, "column"):
        Fn = step(0.658 ** (lam_c**2) * Fy, "ksi", "column")
    else:
        Fn = step(0.877 * Fy / lam_c**2, "ksi", "column")
    return Fn
