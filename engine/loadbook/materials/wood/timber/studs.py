"""A tall wall's stud of one depth: pinned, and sheathed on both faces. Newtons, millimetres and MPa.

The mechanics are here. An edition gives the resistances and the interaction.
"""

from functools import cached_property
from math import inf, pi
from typing import NamedTuple

from loadbook.base.working import step
from loadbook.materials.wood.member import WoodMember
from loadbook.standards.beam_column_member import Interaction

WIDEST_SYSTEM = 610.1  # studs that are further apart share no load (O86-01 5.4.4, and O86:19 6.4.4)


def moment_at_mid_height(*, Mw: float, Pf: float, e: float) -> float:
    """Statics, to the first order: the moment of a load that is off centre at the top falls to half by mid-height."""
    M = step(Mw + Pf * e / 2, "N-mm")
    return M


def amplified(first_order: float, *, P: float, PE: float, unit: str) -> float:
    """Mechanics: an axial load amplifies the moment or the deflection of a pinned member by 1 / (1 - P/PE)."""
    if P >= PE:
        return inf
    second_order = step(first_order / (1 - P / PE), unit, "interaction")
    return second_order


class StudResistances(NamedTuple):
    """What the interaction needs, under loads of one duration."""

    Pr: float
    Mr: float
    PE: float


class WallStud:
    """It may be several plies side by side. KD is the factor for the load's duration."""

    phi_in_tension: float

    def __init__(
        self, member: WoodMember, *, d: float, L: float, plies: int, in_a_system: bool, size_exponent: float
    ) -> None:
        self.member = member
        self.ply_width = member.width_mm
        self.b = plies * self.ply_width
        self.d = d
        self.L = L
        self.in_a_system = in_a_system
        self.size_exponent = size_exponent  # of composite lumber
        self.Kzb = self.size_factor()
        self._by_duration: dict[float, StudResistances] = {}

    @cached_property
    def eccentricity(self) -> float:
        """Geometry, as the Tall Walls Workbook assumes it: the roof bears a sixth of the depth off centre."""
        d = self.d
        e = step(d / 6, "mm")
        return e

    @cached_property
    def stiffness(self) -> float:
        """Mechanics: a rectangle in bending, with the mean modulus."""
        E = self.member.e_mpa
        EI = step(E * self.b * self.d**3 / 12, "N-mm2")
        return EI

    @cached_property
    def mean_euler_load(self) -> float:
        """Mechanics: Euler's load of a pinned column, with the mean modulus."""
        EI = self.stiffness
        PE = step(pi**2 * EI / self.L**2, "N", "interaction")
        return PE

    def first_order_deflection(self, *, ws: float, Ps: float) -> float:
        """Mechanics: at mid-height of a simple span, under a uniform load and a moment at one end."""
        EI = self.stiffness
        e = self.eccentricity
        L = self.L
        Delta = step((5 * ws * L**4 / 384 + Ps * e * L**2 / 16) / EI, "mm", "deflection")
        return Delta

    def deflection(self, *, ws: float, Ps: float) -> float:
        first_order = self.first_order_deflection(ws=ws, Ps=Ps)
        return amplified(first_order, P=Ps, PE=self.mean_euler_load, unit="mm")

    def resistances(self, KD: float) -> StudResistances:
        if KD not in self._by_duration:
            self._by_duration[KD] = StudResistances(
                Pr=self.axial_resistance(KD, self.L), Mr=self.moment_resistance(KD), PE=self.euler_load()
            )
        return self._by_duration[KD]

    def size_factor(self) -> float:
        """In bending."""
        raise NotImplementedError

    def interaction(self, KD: float, *, Mw: float, e: float) -> Interaction:
        """With a moment Mw at mid-height, besides that of an axial load which is e off centre at the top."""
        raise NotImplementedError

    def tension_with_bending(self, *, Tf: float, Tr: float, Mf: float, Mr: float) -> float:
        raise NotImplementedError

    def euler_load(self) -> float:
        """The one that amplifies a moment."""
        raise NotImplementedError

    def axial_resistance(self, KD: float, Le: float) -> float:
        raise NotImplementedError

    def moment_resistance(self, KD: float) -> float:
        raise NotImplementedError

    def shear_resistance(self, KD: float) -> float:
        raise NotImplementedError

    def tension_resistance(self, KD: float, hole: float) -> float:
        """On the section that a bolt hole of this diameter leaves."""
        raise NotImplementedError

    @staticmethod
    def bearing_resistance(KD: float, *, fcp: float, area: float, KB: float, on_a_plate: bool) -> float:
        """Across the grain of a piece of any depth. A plate, which lies flat, has a size factor."""
        raise NotImplementedError

    def plate_resistance(self, KD: float, *, area: float, KB: float) -> float:
        """Of the plate under it, which is squeezed from both faces."""
        raise NotImplementedError

    def plate_length_factor(self) -> float:
        """KB, of a bearing that is as long as the stud is wide."""
        raise NotImplementedError
