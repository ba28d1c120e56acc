"""The studs of tall walls by CSA O86-01. Newtons, millimetres and MPa. The wood is dry and untreated."""

from math import inf, log10

from loadbook.base.working import step
from loadbook.loads.cases import Service
from loadbook.materials.wood.timber import canadian_lumber
from loadbook.materials.wood.timber.stud_choice import TallWallDesign
from loadbook.materials.wood.timber.studs import StudResistances, WallStud, amplified, moment_at_mid_height
from loadbook.standards.beam_column_member import Interaction

PHI_BENDING = 0.9
PHI_SHEAR = 0.9
PHI_TENSION = 0.9
PHI_COMPRESSION = 0.8
KD_SHORT_TERM = 1.15
KD_STANDARD_TERM = 1.0
KD_PERMANENT = 0.65
KZCP_OF_A_PLATE = 1.15
KB_OF_A_38_MM_STUD = 1.25  # the workbook takes no more for a thinner one
LONG_BEARING = 150  # from this length, a bearing takes no gain for being short


class O86v01Interaction(Interaction):
    def __init__(self, resistances: StudResistances, Mw: float, e: float) -> None:
        self.resistances = resistances
        self.Mw = Mw
        self.e = e
        self.most = resistances.Pr

    def ratio(self, P: float) -> float:
        """5.5.10, at mid-height."""
        Pf = P
        Pr, Mr, PE = self.resistances
        M = moment_at_mid_height(Mw=self.Mw, Pf=Pf, e=self.e) if self.e else self.Mw
        Mf = amplified(M, P=Pf, PE=PE, unit="N-mm")
        if Mf == inf:
            return inf
        ratio = step(Pf / Pr + Mf / Mr, "", "interaction")
        return ratio


class O86v01Stud(WallStud):
    phi_in_tension = PHI_TENSION

    @property
    def _shares_its_load(self) -> bool:
        return self.in_a_system and self.ply_width <= canadian_lumber.THICKEST_DIMENSION_LUMBER

    def size_factor(self) -> float:
        """5.4.5, in bending. Composite lumber follows its maker's rule, from a depth of 305 mm."""
        if self.member.grade == "visual":
            return canadian_lumber.visual_size_factor(self.member, b=self.ply_width, d=self.d)
        if self.member.is_sawn:
            return 1.0
        n = self.size_exponent
        Kzb = step((305 / self.d) ** n, "", "engineered-size")
        return Kzb

    def interaction(self, KD: float, *, Mw: float, e: float) -> Interaction:
        return O86v01Interaction(self.resistances(KD), Mw, e)

    def tension_with_bending(self, *, Tf: float, Tr: float, Mf: float, Mr: float) -> float:
        """5.5.10."""
        ratio = step(Tf / Tr + Mf / Mr, "", "interaction")
        return ratio

    def euler_load(self) -> float:
        """The workbook takes the mean modulus."""
        return self.mean_euler_load

    def axial_resistance(self, KD: float, Le: float) -> float:
        """5.5.6. A shorter post keeps the size factor of the whole stud, which errs low."""
        member = self.member
        phi = PHI_COMPRESSION
        fc = member.fc_mpa
        E05 = member.e05_mpa
        b = self.b
        d = self.d
        KHc = canadian_lumber.SYSTEM_COMPRESSION if self._shares_its_load and member.is_sawn else 1.0
        Kzc = 1.0
        if member.is_sawn:
            Kzc = step(min(1.3, 6.3 * (d * self.L) ** -0.13), "", "size")
        L = Le
        F = step(fc * KD * KHc * Kzc, "MPa", "compression")
        Pr = step(phi * F * b * d / (1 + F * (L / d) ** 3 / (35 * E05)), "N", "compression")
        return Pr

    def moment_resistance(self, KD: float) -> float:
        """5.5.4. Sheathing holds both edges, so KL = 1."""
        phi = PHI_BENDING
        fb = self.member.fb_mpa
        KHb = canadian_lumber.SYSTEM_BENDING[self.member.grade] if self._shares_its_load else 1.0
        Mr = step(phi * fb * KD * KHb * self.Kzb * self.b * self.d**2 / 6, "N-mm", "bending")
        return Mr

    def shear_resistance(self, KD: float) -> float:
        """5.5.5. Deep lumber takes its reduction for size, but nothing takes a gain for size or for the system."""
        phi = PHI_SHEAR
        fv = self.member.fv_mpa
        Kzb = min(self.Kzb, 1.0) if self.member.is_sawn else 1.0
        Vr = step(phi * fv * KD * Kzb * 2 / 3 * self.b * self.d, "N", "shear")
        return Vr

    def tension_resistance(self, KD: float, hole: float) -> float:
        """5.5.9, with no gain for the system or for size."""
        phi = PHI_TENSION
        ft = self.member.ft_mpa
        Kzt = canadian_lumber.size_reduction_in_tension(self.member, self.d)
        Tr = step(phi * ft * KD * Kzt * self.b * (self.d - hole), "N", "tension")
        return Tr

    @staticmethod
    def bearing_resistance(KD: float, *, fcp: float, area: float, KB: float, on_a_plate: bool) -> float:
        """5.5.7."""
        phi = PHI_COMPRESSION
        Kzcp = KZCP_OF_A_PLATE if on_a_plate else 1.0
        Qr = step(phi * fcp * KD * area * KB * Kzcp, "N", "bearing")
        return Qr

    def plate_resistance(self, KD: float, *, area: float, KB: float) -> float:
        """5.5.7: a plate that is loaded on both of its faces keeps two thirds of its resistance."""
        Qr = self.bearing_resistance(KD, fcp=self.member.fcp_mpa, area=area, KB=KB, on_a_plate=True)
        Qn = step(2 / 3 * Qr, "N", "bearing")
        return Qn

    def plate_length_factor(self) -> float:
        """5.5.7.6."""
        lb = self.b
        if lb >= LONG_BEARING:
            return 1.0
        KB = step(min((lb + 9.525) / lb, KB_OF_A_38_MM_STUD), "", "bearing")
        return KB


class O86v01Walls(TallWallDesign):
    stud_class = O86v01Stud
    deflects_where_snow_leads = False  # the workbook's tables leave that out

    def duration_factor(self, service: Service) -> float:
        """4.3.2. A dead load that exceeds the snow takes the factor from that of the standard term towards 0.65."""
        loads = dict(service.loads)
        if "wind" in loads:
            return KD_SHORT_TERM
        D = loads.get("dead", 0.0)
        S = loads.get("snow", 0.0)
        if not S:
            return KD_PERMANENT
        if D <= S:
            return KD_STANDARD_TERM
        return max(1 - 0.5 * log10(D / S), KD_PERMANENT)
