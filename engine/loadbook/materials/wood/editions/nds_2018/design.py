"""A solid section by the NDS. Stresses are in psi, and results in kips and inches."""

from loadbook.base.units import KIP_LB
from loadbook.base.working import given, heading, step
from loadbook.loads.cases import Service
from loadbook.materials.wood.editions.nds_2018 import factors
from loadbook.materials.wood.editions.nds_2018.beam_column import NdsBeamColumn
from loadbook.materials.wood.timber.design import RectangleDesign, WideFace, resistance
from loadbook.standards.beam_column_member import BeamColumnMember, Post
from loadbook.standards.beam_member import Side
from loadbook.standards.edition import solved
from loadbook.standards.strength import Strength

# Supplement, Table 4D
WIDE_FACE = {
    "select": WideFace(bending=0.86, stiffness=1.0),
    "no1": WideFace(bending=0.74, stiffness=0.9),
    "no2": WideFace(bending=1.0, stiffness=1.0),
}


class NdsDesign(RectangleDesign):
    scope = "nds_2018"
    stress_columns = "psi"
    wide_face_by_grade = WIDE_FACE

    def duration_factor(self, service: Service) -> float:
        return factors.duration_factor(service)

    def facts(self) -> dict[str, float]:
        member = self.member
        return {
            "b": member.width_in,
            "d": member.depth_in,
            "Fb": member.fb_psi,
            "Fv": member.fv_psi,
            "Fc": member.fc_psi,
            "Fcp": member.fcp_psi,
            "Epsi": member.e_psi,
            "Emin": member.emin_psi,
        }

    @property
    def shear_setback(self) -> float:
        """3.4.3.1(a). A stud does not bear on its supports, and so has none."""
        return 0.0 if "wind" in dict(self.service.loads) else self.member.depth_in

    def _before_stability(self, Fb: float) -> float:
        """3.3.3.8: the bending value, with every factor of Tables 4.3.1, 5.3.1 and 8.3.1 but CL and CV."""
        member = self.member
        CD = factors.stated_duration_factor(self.service)
        if member.grade == "engineered":
            CF = factors.composite_size_factor(d=member.depth_in, n=self.size_exponent)
        else:
            CF = factors.size_factor(member, in_bending=True)
        Cr = factors.repetitive_factor(member, self.in_a_system)
        Fbstar = step(Fb * CD * CF * Cr, "psi", "bending")
        return Fbstar

    def _beam_stability(self, lu: float, Fbstar: float) -> float:
        """3.3.3: CL, which is one where the compression edge is held."""
        if not lu:
            return given("CL", 1.0, "", "lateral")
        b = self.member.width_in
        d = self.member.depth_in
        Emin = self.modulus(self.needed("emin"), sideways=True)
        le = factors.effective_length(lu, d)
        FbE = factors.buckling_stress_in_bending(le=le, b=b, d=d, Emin=Emin)
        return factors.beam_stability(FbE, Fbstar)

    @solved
    def moment(self, side: Side, Lb: float, span: float) -> Strength:
        """3.3.2, Eq. 3.3-2. Glulam takes only the lesser of CL and CV (5.3.6)."""
        heading("lateral" if Lb else "bending")
        b = self.member.width_in
        d = self.member.depth_in
        Fb, conditions = self.bending_value(side)
        Fbstar = self._before_stability(Fb)
        CL = self._beam_stability(Lb, Fbstar)
        if self.member.grade == "glulam":
            CV = factors.volume_factor(b=b, d=d, L=span or factors.REFERENCE_LENGTH)
            Fbadj = step(Fbstar * min(CL, CV), "psi", "volume")
            buckles = CL < CV
        else:
            Fbadj = step(Fbstar * CL, "psi", "bending")
            buckles = CL < 1
        Mallow = step(Fbadj * b * d**2 / 6 / KIP_LB, "kip-in", "bending")
        if buckles:
            return resistance(Mallow, "kip-in", "lateral-torsional buckling", "lateral", *conditions)
        return resistance(Mallow, "kip-in", "bending", "bending", *conditions)

    @solved
    def shear(self, length: float) -> Strength:
        """3.4.2, Eq. 3.4-2."""
        heading("shear")
        Fv = self.member.fv_psi
        b = self.member.width_in
        d = self.member.depth_in
        CD = factors.stated_duration_factor(self.service)
        Vallow = step(2 / 3 * Fv * CD * b * d / KIP_LB, "kip", "shear")
        return resistance(Vallow, "kip", "shear", "shear")

    @solved
    def bearing(self, at_an_end: bool, N: float) -> Strength:
        """3.10.2. The load's duration does not count."""
        heading("wood-bearing")
        Fcp = self.needed("fcp")
        b = self.member.width_in
        lb = N
        Carea = 1.0 if at_an_end else factors.bearing_area_factor(lb)
        Rallow = step(Fcp * Carea * b * lb / KIP_LB, "kip", "bearing")
        return resistance(Rallow, "kip", "bearing", "bearing")

    def beam_column(self, L: float, post: Post) -> BeamColumnMember:
        return NdsBeamColumn(self, L, post)
