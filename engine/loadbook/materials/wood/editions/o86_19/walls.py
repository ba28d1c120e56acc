"""The studs of tall walls by CSA O86:19, with the equations and factors of its other members. N, mm and MPa."""

from loadbook.base.working import given
from loadbook.loads.cases import Service
from loadbook.loads.codes import Loads
from loadbook.materials.wood.editions.o86_19 import equations, factors
from loadbook.materials.wood.editions.o86_19.equations import Flexure, O86v19Interaction
from loadbook.materials.wood.timber.canadian_lumber import size_reduction_in_tension
from loadbook.materials.wood.timber.stud_choice import ServiceCompanions, TallWallDesign
from loadbook.materials.wood.timber.studs import WallStud
from loadbook.standards.beam_column_member import Interaction


class O86v19Stud(WallStud):
    phi_in_tension = equations.PHI_TENSION

    def size_factor(self) -> float:
        if self.member.is_sawn:
            return factors.size_factor(self.member, self.ply_width, self.d)
        return factors.composite_size_factor(d=self.d, n=self.size_exponent)

    def interaction(self, KD: float, *, Mw: float, e: float) -> Interaction:
        Pr, Mr, PE = self.resistances(KD)
        return O86v19Interaction(Pr, Flexure(Mr, PE, Mw, e))

    def tension_with_bending(self, *, Tf: float, Tr: float, Mf: float, Mr: float) -> float:
        return equations.tension_with_bending(Tf=Tf, Tr=Tr, Mf=Mf, Mr=Mr)

    def euler_load(self) -> float:
        return equations.euler_load(E05=self.member.e05_mpa, b=self.b, d=self.d, across=self.d, Le=self.L)

    def axial_resistance(self, KD: float, Le: float) -> float:
        member = self.member
        KHc = factors.system_factor_in_compression(member, self.ply_width, self.in_a_system)
        Kzc = factors.size_factor_in_compression(side=self.d, Le=Le) if member.is_sawn else 1.0
        return equations.axial_resistance(
            fc=member.fc_mpa, KD=KD, KHc=KHc, Kzc=Kzc, E05=member.e05_mpa, b=self.b, d=self.d, Le=Le, side=self.d
        )

    def moment_resistance(self, KD: float) -> float:
        """Sheathing holds both edges, so KL = 1."""
        member = self.member
        KHb = factors.system_factor(member, self.ply_width, self.in_a_system)
        Fb = equations.bending_strength(fb=member.fb_mpa, KD=KD, KHb=KHb)
        return equations.moment_resistance(Fb=Fb, b=self.b, d=self.d, Kzb=self.Kzb, KL=1.0)

    def shear_resistance(self, KD: float) -> float:
        KHb, Kzb = factors.factors_in_shear(self.member, self.ply_width, self.d, self.in_a_system)
        return equations.shear_resistance(fv=self.member.fv_mpa, KD=KD, KHb=KHb, Kzb=Kzb, b=self.b, d=self.d)

    def tension_resistance(self, KD: float, hole: float) -> float:
        Kzt = size_reduction_in_tension(self.member, self.d)
        return equations.tension_resistance(ft=self.member.ft_mpa, KD=KD, Kzt=Kzt, b=self.b, d=self.d, hole=hole)

    @staticmethod
    def bearing_resistance(KD: float, *, fcp: float, area: float, KB: float, on_a_plate: bool) -> float:
        Kzcp = factors.KZCP_OF_A_PLATE if on_a_plate else 1.0
        return equations.bearing_resistance(fcp=fcp, KD=KD, area=area, KB=KB, Kzcp=Kzcp)

    def plate_resistance(self, KD: float, *, area: float, KB: float) -> float:
        Qr = self.bearing_resistance(KD, fcp=self.member.fcp_mpa, area=area, KB=KB, on_a_plate=True)
        return equations.squeezed_plate_resistance(Qr)

    def plate_length_factor(self) -> float:
        return factors.bearing_length_factor(self.b)


class O86v19Walls(TallWallDesign):
    stud_class = O86v19Stud
    deflects_where_snow_leads = True

    def duration_factor(self, service: Service) -> float:
        return factors.duration_factor(service)

    def service_companions(self, code: Loads) -> ServiceCompanions:
        """NBC 2020, Table 4.1.3.4. An earlier code has the same shares as for strength."""
        if code.code != "nbc-2020":
            return super().service_companions(code)
        snow = given("cS", 0.35, "", "service-loads")
        wind = given("cW", 0.3, "", "service-loads")
        return ServiceCompanions(snow=snow, wind=wind)
