"""A stud or a column by CSA O86:19. The working is in newtons and millimetres, and results in kips and inches."""

from functools import cached_property

from loadbook.base.units import INCH_MM, KIP_IN_NMM, PSI_MPA
from loadbook.base.working import given, heading, step
from loadbook.materials.wood.editions.o86_19 import equations, factors
from loadbook.materials.wood.editions.o86_19.equations import Flexure, O86v19Interaction
from loadbook.materials.wood.timber.beam_column import RectangleBeamColumn
from loadbook.materials.wood.timber.design import RectangleDesign
from loadbook.standards.beam_column_member import Interaction, Post
from loadbook.standards.strength import Strength

E05_OVER_E = {"msr": 0.82, "engineered": 0.87, "glulam": 0.87, "mel": 0.75}


class O86v19BeamColumn(RectangleBeamColumn):
    def __init__(self, design: RectangleDesign, L: float, post: Post) -> None:
        super().__init__(design, L, post)
        self.b = self.member.width_in * INCH_MM
        self.d = self.member.depth_in * INCH_MM
        self.ply_width = self.b / self.member.plies
        self.Lx = L * INCH_MM
        self.Ly = self.unbraced * INCH_MM

    @cached_property
    def _listed_E05(self) -> float:
        """6.5.5 and 7.5.8: where it is not listed, the fifth percentile is a share of the mean modulus."""
        member = self.member
        if member.e05_psi or member.grade == "visual":
            return self.design.needed("e05") * PSI_MPA
        E = member.e_psi * PSI_MPA
        share = E05_OVER_E.get(member.commercial_grade, E05_OVER_E[member.grade])
        E05 = step(share * E, "MPa", "engineered-system" if member.grade == "engineered" else "compression")
        return E05

    def _E05(self, sideways: bool) -> float:
        return self.design.modulus(self._listed_E05, sideways)

    def _resistance_across(self, side: float, Le: float, E05: float) -> float:
        member = self.member
        fc = self.design.needed("fc") * PSI_MPA
        KD = factors.stated_duration_factor(self.design.service)
        KHc = factors.system_factor_in_compression(member, self.ply_width, self.design.in_a_system)
        if member.is_sawn:
            Kzc = factors.size_factor_in_compression(side, Le)
        elif member.grade == "glulam":
            Kzc = factors.glulam_size_factor_in_compression(equations.volume(b=self.b, d=self.d, L=self.Lx))
        else:
            Kzc = 1.0
        return equations.axial_resistance(fc=fc, KD=KD, KHc=KHc, Kzc=Kzc, E05=E05, b=self.b, d=self.d, Le=Le, side=side)

    def _sideways_resistance(self) -> float:
        """6.5.5.4: a built-up column keeps a share of a solid one's, or what its plies would carry alone."""
        E05 = self._E05(sideways=True)
        as_if_solid = self._resistance_across(side=self.b, Le=self.Ly, E05=E05)
        if self.member.plies == 1:
            return as_if_solid
        Psolid = given("Psolid", as_if_solid, "N")
        Pplies = given("Pplies", self._resistance_across(side=self.ply_width, Le=self.Ly, E05=E05), "N")
        Kf = self.design.built_up_factor()
        Pr = step(max(Kf * Psolid, Pplies), "N", "built-up")
        return Pr

    @cached_property
    def _Pr(self) -> float:
        heading("column")
        in_its_depth = self._resistance_across(side=self.d, Le=self.Lx, E05=self._E05(sideways=False))
        return min(in_its_depth, self._sideways_resistance()) if self.Ly else in_its_depth

    def compression(self) -> Strength:
        return Strength(equations.in_kips(self._Pr), "column buckling", "compression")

    def _weak_axis(self) -> Flexure:
        """6.5.9, with the load off centre across the width. Plies lower the Euler load as they do Pr (6.5.5.4)."""
        b = self.b
        d = self.d
        Kf = self.design.built_up_factor() if self.member.plies > 1 else 1.0
        KD = factors.stated_duration_factor(self.design.service)
        fflat = self.design.sideways_bending_value() * PSI_MPA
        Kzb = factors.size_factor(self.member, self.ply_width, d)
        Mr = equations.flat_moment_resistance(fflat=fflat, KD=KD, Kzb=Kzb, b=b, d=d)
        PE = equations.euler_load(E05=self._E05(sideways=True), b=b, d=d, across=b, Le=self.Ly)
        if Kf < 1:
            PE = step(Kf * PE, "N", "built-up")
        return Flexure(Mr=Mr, PE=PE, e=self.post.eccentricity * b)

    def interactions(self, compression: Strength, bending: Strength, M: float) -> list[Interaction]:
        """6.5.9. The wind bends it about its strong axis."""
        Mw = step(M * KIP_IN_NMM, "N-mm")
        Mr = bending.value * KIP_IN_NMM
        PE = equations.euler_load(E05=self._E05(sideways=False), b=self.b, d=self.d, across=self.d, Le=self.Lx)
        strong_axis = Flexure(Mr=Mr, PE=PE, Mw=Mw, e=self.post.eccentricity * self.d)
        found: list[Interaction] = [O86v19Interaction(self._Pr, strong_axis)]
        if self.may_bend_sideways:
            found.append(O86v19Interaction(self._Pr, strong_axis._replace(e=0.0), self._weak_axis()))
        return found

    def seating(self) -> Strength:
        """6.5.6.3, on a plate of its own grade. The bearing is as long as the stud is wide."""
        heading("plate-bearing")
        fcp = self.design.needed("fcp") * PSI_MPA
        KD = factors.stated_duration_factor(self.design.service)
        area = step(self.b * self.d, "mm2")
        KB = factors.bearing_length_factor(self.b)
        Qr = equations.bearing_resistance(fcp=fcp, KD=KD, area=area, KB=KB, Kzcp=factors.KZCP_OF_A_PLATE)
        Qn = equations.squeezed_plate_resistance(Qr)
        return Strength(equations.in_kips(Qn), "plate bearing", "bearing")
