"""A stud or a column by the NDS. Stresses are in psi, and results in kips and inches."""

from functools import cached_property
from math import inf
from typing import NamedTuple

from loadbook.base.units import KIP_LB
from loadbook.base.working import given, heading, step
from loadbook.materials.wood.editions.nds_2018 import factors
from loadbook.materials.wood.timber.beam_column import RectangleBeamColumn
from loadbook.standards.beam_column_member import COMBINED, Interaction
from loadbook.standards.strength import Strength

# The constant c of Eq. 3.7-1.
C_OF_SAWN_LUMBER = 0.8
C_OF_GLULAM_AND_COMPOSITES = 0.9


class ColumnStresses(NamedTuple):
    """The suffix 1 is about the strong axis, and 2 about the weak one."""

    Fcadj: float
    FcE1: float
    FcE2: float


class BendingStresses(NamedTuple):
    FbE: float
    Fb1: float
    Fb2: float
    fb1: float  # from the wind


def _axial_load(fc: float, b: float, d: float) -> float:
    """Statics: a uniform stress over the section, in kips."""
    Pallow = step(fc * b * d / KIP_LB, "kip")
    return Pallow


class NdsInteraction(Interaction):
    """In terms of the axial stress fc. Each eccentricity is a share of its own side."""

    def __init__(
        self, column: ColumnStresses, bending: BendingStresses, *, b: float, d: float, e1: float, e2: float
    ) -> None:
        self.column = column
        self.bending = bending
        self.b = b
        self.d = d
        self.e1 = e1
        self.e2 = e2
        self.most = column.Fcadj

    def ratio(self, P: float) -> float:
        """15.4.1, Eq. 15.4-1. With no eccentricity it is 3.9.2, Eq. 3.9-3."""
        fc = P
        Fcadj, FcE1, FcE2 = self.column
        FbE, Fb1, Fb2, fb1 = self.bending
        e1 = self.e1
        e2 = self.e2
        clause = "eccentric" if e1 or e2 else "interaction"
        if fc >= FcE1:
            return inf
        if fc / FcE2 + ((fb1 + 6 * e1 * fc) / FbE) ** 2 >= 1:  # Eq. 3.9-4
            return inf
        strong = step((fb1 + 6 * e1 * fc * (1 + 0.234 * fc / FcE1)) / (Fb1 * (1 - fc / FcE1)), "", clause)
        weak = 0.0
        if e2:
            sway = step(fc / FcE2 + (fb1 / FbE) ** 2)
            weak = step(6 * e2 * fc * (1 + 0.234 * sway) / (Fb2 * (1 - sway)), "", clause)
        ratio = step((fc / Fcadj) ** 2 + strong + weak, "", clause)
        return ratio

    def capacity(self, P: float) -> Strength:
        self.ratio(given("fc", P, "psi"))  # so that a sheet shows the equation at the answer
        return Strength(_axial_load(P, self.b, self.d), COMBINED, "interaction")


class NdsBeamColumn(RectangleBeamColumn):
    def compression(self) -> Strength:
        Pallow = _axial_load(self._column.Fcadj, self.member.width_in, self.member.depth_in)
        return Strength(Pallow, "column buckling", "compression")

    @cached_property
    def _column(self) -> ColumnStresses:
        """3.7.1, with the factors of Tables 4.3.1, 5.3.1 and 8.3.1."""
        design = self.design
        member = self.member
        Fc = design.needed("fc")
        Emin = design.needed("emin")
        heading("column")
        CD = factors.stated_duration_factor(design.service)
        CF = factors.size_factor(member, in_bending=False)
        Fcstar = step(Fc * CD * CF, "psi", "compression")
        c = C_OF_SAWN_LUMBER if member.is_sawn else C_OF_GLULAM_AND_COMPOSITES

        Emin1 = design.modulus(member.emin_x_psi or Emin, sideways=False)
        FcE1 = factors.buckling_stress(le=self.L, side=member.depth_in, Emin=Emin1)
        FcE2 = inf
        if self.unbraced:
            Emin2 = design.modulus(Emin, sideways=True)
            FcE2 = factors.buckling_stress(le=self.unbraced, side=member.width_in, Emin=Emin2)

        if self.unbraced and member.plies > 1:
            Kf = design.built_up_factor()
            CP = self._built_up_stability(Kf=Kf, FcE1=FcE1, FcE2=FcE2, Fcstar=Fcstar, c=c)
            FcE2 = step(Kf * FcE2, "psi", "built-up")
        else:
            CP = factors.column_stability(min(FcE1, FcE2), Fcstar, c)
        Fcadj = step(Fcstar * CP, "psi", "compression")
        return ColumnStresses(Fcadj=Fcadj, FcE1=FcE1, FcE2=FcE2)

    def _built_up_stability(self, *, Kf: float, FcE1: float, FcE2: float, Fcstar: float, c: float) -> float:
        """15.3.2, Eq. 15.3-1. The column is no weaker than its plies would be alone."""
        CPdeep = given("CPdeep", factors.column_stability(FcE1, Fcstar, c))
        CPwide = given("CPwide", factors.column_stability(FcE2, Fcstar, c))
        Emin = self.design.needed("emin")
        of_one_ply = factors.buckling_stress(le=self.unbraced, side=self.member.ply_width_in, Emin=Emin)
        CPply = given("CPply", factors.column_stability(of_one_ply, Fcstar, c))
        CP = step(min(CPdeep, max(Kf * CPwide, CPply)), "", "built-up")
        return CP

    def _bending_stresses(self, Mallow: float, M: float) -> BendingStresses:
        """3.3.2, Eq. 3.3-2: each moment, in kip-in, as a stress on the section's modulus."""
        design = self.design
        b = self.member.width_in
        d = self.member.depth_in
        Fb1 = step(KIP_LB * Mallow / (b * d**2 / 6), "psi")
        fb1 = step(KIP_LB * M / (b * d**2 / 6), "psi")
        Fb2 = inf
        if self.may_bend_sideways:
            Fflat = design.sideways_bending_value()
            CD = factors.stated_duration_factor(design.service)
            CF = factors.size_factor(self.member, in_bending=True)
            Fb2 = step(Fflat * CD * CF, "psi", "bending")
        FbE = inf
        if self.free_edge:
            Emin = design.modulus(design.needed("emin"), sideways=True)
            le = factors.effective_length(self.free_edge, d)
            FbE = factors.buckling_stress_in_bending(le=le, b=b, d=d, Emin=Emin)
        return BendingStresses(FbE=FbE, Fb1=Fb1, Fb2=Fb2, fb1=fb1)

    def interactions(self, compression: Strength, bending: Strength, M: float) -> list[Interaction]:
        stresses = self._bending_stresses(bending.value, M)
        b = self.member.width_in
        d = self.member.depth_in
        e = self.post.eccentricity
        found: list[Interaction] = [NdsInteraction(self._column, stresses, b=b, d=d, e1=e, e2=0.0)]
        if self.may_bend_sideways:
            found.append(NdsInteraction(self._column, stresses, b=b, d=d, e1=0.0, e2=e))
        return found

    def seating(self) -> Strength:
        """3.10.2, on a plate of its own grade. The bearing is as long as the stud is wide."""
        heading("plate-bearing")
        Fcp = self.design.needed("fcp")
        b = self.member.width_in
        d = self.member.depth_in
        Carea = factors.bearing_area_factor(b)
        Rallow = step(Fcp * Carea * b * d / KIP_LB, "kip", "bearing")
        return Strength(Rallow, "plate bearing", "bearing")
