"""A solid section by CSA O86:19. The working is in newtons and millimetres, and results in kips and inches."""

from loadbook.base.units import INCH_MM, KIP_IN_NMM, PSI_MPA
from loadbook.base.working import given, heading, holds, step
from loadbook.catalog.members import Member
from loadbook.loads.cases import Service
from loadbook.materials.wood.editions.o86_19 import equations, factors
from loadbook.materials.wood.editions.o86_19.beam_column import O86v19BeamColumn
from loadbook.materials.wood.editions.o86_19.vibration import vibration_span
from loadbook.materials.wood.timber.design import RectangleDesign, WideFace, resistance
from loadbook.standards.beam_column_member import BeamColumnMember, Post
from loadbook.standards.beam_member import Side
from loadbook.standards.edition import Basis, NotRatedError, solved
from loadbook.standards.strength import Condition, Conditions, Strength

# Notes to Table 6.6
WIDE_FACE = {
    "select": WideFace(bending=0.88, stiffness=1.0),
    "no1": WideFace(bending=0.77, stiffness=0.9),
}
# 6.5.3.2: the greatest depth over width of sawn lumber that stays upright, by what holds it.
DEEPEST_WITH_HELD_ENDS = 4
DEEPEST_WITH_A_HELD_EDGE = 6.5
DEEPEST_WITH_BLOCKING = 7.5
DEEPEST_WITH_BOTH_EDGES_HELD = 9
LARGE_GLULAM_BEAM = 2  # m³


class O86v19Design(RectangleDesign):
    scope = "o86_19"
    stress_columns = "mpa"
    wide_face_by_grade = WIDE_FACE

    def __init__(self, member: Member, basis: Basis) -> None:
        super().__init__(member, basis)
        self.b = self.member.width_in * INCH_MM
        self.d = self.member.depth_in * INCH_MM
        self.ply_width = self.b / self.member.plies
        self.E = self.member.e_psi * PSI_MPA

    def duration_factor(self, service: Service) -> float:
        return factors.duration_factor(service)

    def facts(self) -> dict[str, float]:
        member = self.member
        return {
            "b": self.b,
            "d": self.d,
            "fb": member.fb_psi * PSI_MPA,
            "fv": member.fv_psi * PSI_MPA,
            "fc": member.fc_psi * PSI_MPA,
            "fcp": member.fcp_psi * PSI_MPA,
            "E": self.E,
            "E05": member.e05_psi * PSI_MPA,
        }

    def _lateral_support(self) -> Conditions:
        """6.5.3.2: what keeps a deep sawn member upright, besides its held compression edge."""
        ratio = round(self.d / self.b, 1)
        if not self.member.is_sawn or ratio <= DEEPEST_WITH_A_HELD_EDGE:
            return ()
        if ratio <= DEEPEST_WITH_BLOCKING:
            return (Condition("blocking"),)
        if ratio <= DEEPEST_WITH_BOTH_EDGES_HELD:
            return (Condition("both-edges-held"),)
        raise NotRatedError("too deep for its width")

    def _is_upright_with_a_free_edge(self) -> bool:
        """6.5.3.2."""
        return self.member.is_sawn and holds(self.d / self.b <= DEEPEST_WITH_HELD_ENDS, "lateral-support")

    def _size_factor(self, span: float) -> float:
        if self.member.grade == "engineered":
            return factors.composite_size_factor(d=self.d, n=self.size_exponent)
        if self.member.is_sawn:
            return factors.size_factor(self.member, self.ply_width, self.d)
        L = span * INCH_MM if span else factors.REFERENCE_LENGTH
        return factors.glulam_size_factor(b=self.b, d=self.d, L=L)

    @solved
    def moment(self, side: Side, Lb: float, span: float) -> Strength:
        """6.5.3, and 7.5.6 for glulam."""
        heading("lateral" if Lb else "bending")
        b = self.b
        d = self.d
        is_glulam = self.member.grade == "glulam"
        fb_psi, conditions = self.bending_value(side)
        KD = factors.stated_duration_factor(self.service)
        KHb = factors.system_factor(self.member, self.ply_width, self.in_a_system)
        Fb = equations.bending_strength(fb=fb_psi * PSI_MPA, KD=KD, KHb=KHb)
        Kzb = self._size_factor(span)

        if Lb and not self._is_upright_with_a_free_edge():
            E = self.modulus(self.E, sideways=True)
            KL = factors.lateral_stability(lu=Lb * INCH_MM, b=b, d=d, E=E, Fb=Fb if is_glulam else Fb * Kzb)
        else:
            KL = given("KL", 1.0, "", "lateral-support")
            conditions += self._lateral_support()

        if is_glulam:
            Mr = equations.glulam_moment_resistance(Fb=Fb, b=b, d=d, Kzbg=Kzb, KL=KL)
            buckles = KL < min(Kzb, 1)
        else:
            Mr = equations.moment_resistance(Fb=Fb, b=b, d=d, Kzb=Kzb, KL=KL)
            buckles = KL < 1
        Mkip = step(Mr / KIP_IN_NMM, "kip-in")
        if buckles:
            return resistance(Mkip, "kip-in", "lateral-torsional buckling", "lateral", *conditions)
        return resistance(Mkip, "kip-in", "bending", "bending", *conditions)

    @solved
    def shear(self, length: float) -> Strength:
        """6.5.4. A large glulam beam is also held to a whole load, of which half is the shear (7.5.7.3)."""
        heading("shear")
        member = self.member
        b = self.b
        d = self.d
        fv = member.fv_psi * PSI_MPA
        KD = factors.stated_duration_factor(self.service)
        KHb, Kzb = factors.factors_in_shear(member, self.ply_width, d, self.in_a_system)
        Vr = equations.shear_resistance(fv=fv, KD=KD, KHb=KHb, Kzb=Kzb, b=b, d=d)
        if member.grade == "glulam" and length:
            Z = equations.volume(b=b, d=d, L=length * INCH_MM)
            if holds(Z >= LARGE_GLULAM_BEAM):
                Wr = equations.glulam_load_resistance(fv=fv, KD=KD, b=b, d=d, Z=Z)
                Vr = step(min(Vr, Wr / 2), "N", "glulam-shear")
        return resistance(equations.in_kips(Vr), "kip", "shear", "shear")

    @solved
    def bearing(self, at_an_end: bool, N: float) -> Strength:
        """6.5.6. The gain KB is for places of low bending stress, which a beam's supports are not."""
        heading("wood-bearing")
        fcp = self.needed("fcp") * PSI_MPA
        KD = factors.stated_duration_factor(self.service)
        b = self.b
        lb = N * INCH_MM
        area = step(b * lb, "mm2")
        Qr = equations.bearing_resistance(fcp=fcp, KD=KD, area=area, KB=1.0, Kzcp=1.0)
        return resistance(equations.in_kips(Qr), "kip", "bearing", "bearing")

    @solved
    def vibration_span(self, floor: str, subfloor: float, spacing: float) -> Strength:
        """Note A-9.23.4.2.(2) of the National Building Code."""
        if not self.member.is_sawn:
            raise NotRatedError("vibration of sawn lumber only")
        E = self.modulus(self.E, sideways=False)
        Sv = vibration_span(E=E, b=self.b, d=self.d, floor=floor, subfloor=subfloor, spacing=spacing * INCH_MM)
        Lv = step(Sv / INCH_MM, "in")
        return Strength(Lv, "vibration", "vibration")

    def beam_column(self, L: float, post: Post) -> BeamColumnMember:
        return O86v19BeamColumn(self, L, post)
