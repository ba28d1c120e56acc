"""A solid section by CSA O86:19. The working is in newtons and millimetres, and results in kips and inches."""

from functools import partial
from math import inf, pi

from loadbook.base.units import INCH_MM, KIP_KN, METRIC
from loadbook.base.working import given, heading, holds, silence, step
from loadbook.catalog.members import Member
from loadbook.loads.cases import Service
from loadbook.materials.wood.editions.o86_01.member import (
    PHI_BENDING,
    PHI_COMPRESSION,
    PHI_SHEAR,
    bearing_length_factor,
)
from loadbook.materials.wood.editions.o86_01.sizes import THICKEST_DIMENSION_LUMBER
from loadbook.materials.wood.editions.o86_19 import factors
from loadbook.materials.wood.editions.o86_19.vibration import vibration_span
from loadbook.materials.wood.timber.design import (
    RectangleDesign,
    WideFace,
    greatest_within,
    is_past_slenderness,
    resistance,
)
from loadbook.standards.beam_column_member import Post
from loadbook.standards.beam_member import Side
from loadbook.standards.edition import Basis, NotRatedError, solved
from loadbook.standards.strength import Condition, Conditions, Strength, least

PSI_MPA, KIP_N = METRIC["psi"].factor, 1000 * KIP_KN
E05_OVER_E = {"msr": 0.82, "engineered": 0.87, "glulam": 0.87, "mel": 0.75}
WIDE_FACE = {"select": WideFace(0.88, 1.0), "no1": WideFace(0.77, 0.9)}  # notes to Table 6.6
REFERENCE_LENGTH = 9100  # mm, of the size factor of glulam


def _in_kips(force: float) -> float:
    Rkip = step(force / 4448.2216152605, "kip")
    return Rkip


def interaction(Pr: float, Mw: float, axes: tuple[tuple[float, float, float], ...], Pf: float) -> float:
    """6.5.9, at mid-height and at the loaded end. Each axis has its Mr, PE and e. The wind is about the first."""
    middle = end = 0.0
    for Mr, PE, e in axes:
        if Pf >= PE:
            return inf
        bent = step((Mw + Pf * e / 2) / (Mr * (1 - Pf / PE)), "", "interaction")
        middle, Mw = middle + bent, 0.0
        if e:
            end = step(Pf * e / Mr, "", "eccentric")
    ratio = step((Pf / Pr) ** 2 + max(middle, end), "", "interaction")
    return ratio


class O86Design(RectangleDesign):
    scope, stress_columns = "o86_19", "mpa"
    wide_face_by_grade = WIDE_FACE

    def __init__(self, member: Member, basis: Basis) -> None:
        super().__init__(member, basis)
        self.b, self.d = self.member.width_in * INCH_MM, self.member.depth_in * INCH_MM
        self.E = self.member.e_psi * PSI_MPA

    def duration_factor(self, service: Service) -> float:
        return factors.duration_factor(service)

    def facts(self) -> dict[str, float]:
        m = self.member
        stresses = {"fb": m.fb_psi, "fv": m.fv_psi, "fc": m.fc_psi, "fcp": m.fcp_psi, "E": m.e_psi, "E05": m.e05_psi}
        return {"b": self.b, "d": self.d} | {name: value * PSI_MPA for name, value in stresses.items()}

    def _duration(self) -> float:
        return given("KD", factors.duration_factor(self.service), "", "duration")

    def _lateral_support(self) -> Conditions:
        """6.5.3.2: what keeps a deep sawn member upright, besides its held compression edge."""
        ratio = round(self.d / self.b, 1)
        if not self.member.is_sawn or ratio <= 6.5:
            return ()
        if ratio > 9:
            raise NotRatedError("too deep for its width")
        return (Condition("blocking") if ratio <= 7.5 else Condition("both-edges-held"),)

    @solved
    def moment(self, side: Side, Lb: float, span: float) -> Strength:
        heading("lateral" if Lb else "bending")
        member, (value, conditions), b, d, phi = self.member, self.bending_value(side), self.b, self.d, PHI_BENDING
        fb, KD, KHb = value * PSI_MPA, self._duration(), factors.system_factor(member, b, self.in_a_system)
        Fb = step(fb * KD * KHb, "MPa", "bending")
        if member.grade == "engineered":
            n = self.size_exponent
            Kzb = step((305 / d) ** n, "", "engineered-size")
        elif member.is_sawn:
            Kzb = factors.size_factor(member, b, d)
        else:
            Kzb = factors.glulam_size_factor(b, d, span * INCH_MM or REFERENCE_LENGTH)
        if Lb and not (member.is_sawn and holds(d / b <= 4, "lateral-support")):
            E = self.modulus(self.E, sideways=True)
            KL = factors.lateral_stability(Lb * INCH_MM, b, d, E, Fb * (1 if member.grade == "glulam" else Kzb))
        else:
            KL, conditions = given("KL", 1.0, "", "lateral-support"), conditions + self._lateral_support()
        if member.grade == "glulam":  # 7.5.6.5: only the lesser of the two
            Mr = step(phi * Fb * b * d**2 / 6 * min(Kzb, KL), "N-mm", "volume")
        else:
            Mr = step(phi * Fb * b * d**2 / 6 * Kzb * KL, "N-mm", "bending")
        Mkip = step(Mr / 112984.8290276, "kip-in")
        if KL < min(Kzb if member.grade == "glulam" else 1, 1):
            return resistance(Mkip, "kip-in", "lateral-torsional buckling", "lateral", *conditions)
        return resistance(Mkip, "kip-in", "bending", "bending", *conditions)

    @solved
    def shear(self, length: float) -> Strength:
        heading("shear")
        member, b, d, phi, L = self.member, self.b, self.d, PHI_SHEAR, length * INCH_MM
        fv, KD, KHb, Kzb = member.fv_psi * PSI_MPA, self._duration(), 1.0, 1.0
        if member.is_sawn:
            KHb, Kzb = factors.system_factor(member, b, self.in_a_system), factors.size_factor(member, b, d)
        Vr = step(phi * fv * KD * KHb * Kzb * 2 / 3 * b * d, "N", "shear")
        if member.grade == "glulam" and L:
            Z = step(b * d * L / 1e9, "m3")
            if holds(Z >= 2):  # 7.5.7.3: the whole load, of which half is the shear
                Wr = step(phi * fv * KD * 0.48 * b * d * 3.69 * Z**-0.18, "N", "glulam-shear")
                Vr = step(min(Vr, Wr / 2), "N", "glulam-shear")
        return resistance(_in_kips(Vr), "kip", "shear", "shear")

    @solved
    def bearing(self, at_an_end: bool, N: float) -> Strength:
        heading("wood-bearing")
        fcp, b, lb, phi, KD = self.needed("fcp") * PSI_MPA, self.b, N * INCH_MM, PHI_COMPRESSION, self._duration()
        Qr = step(
            phi * fcp * KD * b * lb, "N", "bearing"
        )  # KB is for places of low bending stress, which these are not
        return resistance(_in_kips(Qr), "kip", "bearing", "bearing")

    @solved
    def vibration_span(self, floor: str, subfloor: float, spacing: float) -> Strength:
        if not self.member.is_sawn:
            raise NotRatedError("vibration of sawn lumber only")
        Sv = vibration_span(self.modulus(self.E, sideways=False), self.b, self.d, floor, subfloor, spacing * INCH_MM)
        Lv = step(Sv / 25.4, "in")
        return Strength(Lv, "vibration", "vibration")

    def _fifth_percentile(self) -> float:
        member = self.member
        if member.e05_psi or member.grade == "visual":
            return self.needed("e05") * PSI_MPA
        E, share = self.E, E05_OVER_E.get(member.commercial_grade, E05_OVER_E[member.grade])
        E05 = step(share * E, "MPa", "engineered-system" if member.grade == "engineered" else "compression")
        return E05

    def _axial_resistance(self, Le: float, side: float, L: float, E05: float) -> float:
        """6.5.5 and 7.5.8, buckling across one side."""
        member, b, d, phi = self.member, self.b, self.d, PHI_COMPRESSION
        fc, KD = self.needed("fc") * PSI_MPA, self._duration()
        is_shared = self.in_a_system and member.is_sawn and b / member.plies <= THICKEST_DIMENSION_LUMBER
        KHc, Kzc = given("KHc", 1.1 if is_shared else 1.0, "", "system"), 1.0
        if member.is_sawn:
            Kzc = step(min(6.3 * (side * Le) ** -0.13, 1.3), "", "size")
        elif member.grade == "glulam":
            Kzc = step(min(0.68 * (b * d * L / 1e9) ** -0.13, 1), "", "glulam-compression")
        F = step(fc * KD * KHc * Kzc, "MPa", "compression")
        Pr = step(phi * F * b * d / (1 + F * (Le / side) ** 3 / (35 * E05)), "N", "compression")
        return Pr

    def _sideways_resistance(self, Le: float, L: float, E05: float) -> float:
        """6.5.5.4: a built-up column keeps a share of a solid one's, or what its plies would carry alone."""
        plies = self.member.plies
        solid = self._axial_resistance(Le, self.b, L, E05)
        if plies == 1:
            return solid
        Psolid = given("Psolid", solid, "N")
        Pplies = given("Pplies", self._axial_resistance(Le, self.b / plies, L, E05), "N")
        Kf = self.built_up_factor()
        Pr = step(max(Kf * Psolid, Pplies), "N", "built-up")
        return Pr

    def _euler(self, Le: float, across: float, E05: float) -> float:
        b, d = self.b, self.d
        PE = step(pi**2 * E05 * b * d * across**2 / 12 / Le**2, "N", "interaction")
        return PE

    def _flat_moment(self) -> float:
        member, b, d, phi, KD = self.member, self.b, self.d, PHI_BENDING, self._duration()
        fflat = self.sideways_bending_value() * PSI_MPA
        Kzb = factors.size_factor(member, b, d)
        Mr = step(phi * fflat * KD * Kzb * d * b**2 / 6, "N-mm", "bending")
        return Mr

    def _on_its_plate(self) -> Strength:
        """6.5.6.3: two thirds of the resistance, since the plate is squeezed from both faces."""
        heading("plate-bearing")
        fcp, b, d, phi, KD = self.needed("fcp") * PSI_MPA, self.b, self.d, PHI_COMPRESSION, self._duration()
        KB, Kzcp = bearing_length_factor(b), 1.15
        Qr = step(2 / 3 * phi * fcp * KD * b * d * KB * Kzcp, "N", "bearing")
        return Strength(_in_kips(Qr), "plate bearing", "bearing")

    def eccentric_capacity(self, L: float, w: float, post: Post) -> Strength:
        b, d, share, free = self.b, self.d, post.eccentricity, min(post.braced_at, L)
        plate = [self._on_its_plate()] if post.on_plates else []
        heading("column")
        Lx, Ly, listed = L * INCH_MM, free * INCH_MM, self._fifth_percentile()
        E05 = self.modulus(listed, sideways=False)
        Pr = self._axial_resistance(Lx, d, Lx, E05)
        if Ly:
            Pr = min(Pr, self._sideways_resistance(Ly, Lx, self.modulus(listed, sideways=True)))
        found = Strength(Pr, "column buckling", "compression")
        if w or share:
            moments = [self.moment(side, free if d > b else 0.0, L) for side in Side]
            heading("interaction")
            Mr, PE = min(each.value for each in moments) * KIP_N * INCH_MM, self._euler(Lx, d, E05)
            if not Mr:
                return Strength(0.0, "slenderness")
            Mw = step(112984.8290276 * w * L**2 / 8, "N-mm")
            ways = [partial(interaction, Pr, Mw, ((Mr, PE, share * d),))]
            if post.is_a_column and share:
                Kf = self.built_up_factor() if self.member.plies > 1 else 1.0
                weak = self._flat_moment(), Kf * self._euler(Ly, b, self.modulus(listed, sideways=True)), share * b
                ways.append(partial(interaction, Pr, Mw, ((Mr, PE, 0.0), weak)))
            with silence():
                Pf, at = min((greatest_within(ratio, Pr), at) for at, ratio in enumerate(ways))
            ways[at](given("Pf", Pf, "N"))
            found = Strength(Pf, "combined axial and bending", "interaction")
        if free and is_past_slenderness(free, self.member.width_in):
            return Strength(0.0, "slenderness")
        return least("kip", found.scaled(_in_kips(found.value)), *plate)
