"""A solid section by the NDS. Stresses are in psi, and results in kips and inches."""

from functools import partial
from math import inf
from typing import NamedTuple

from loadbook.base.working import given, heading, silence, step
from loadbook.loads.cases import Service
from loadbook.materials.wood.editions.nds_2018 import factors
from loadbook.materials.wood.timber.design import (
    RectangleDesign,
    WideFace,
    greatest_within,
    is_past_slenderness,
    resistance,
)
from loadbook.standards.beam_column_member import Post
from loadbook.standards.beam_member import Side
from loadbook.standards.edition import solved
from loadbook.standards.strength import Strength, least

# Supplement, Table 4D
WIDE_FACE = {"select": WideFace(0.86, 1.0), "no1": WideFace(0.74, 0.9), "no2": WideFace(1.0, 1.0)}


class Stresses(NamedTuple):
    """What Eq. 15.4-1 needs. The suffix 1 is about the strong axis, and 2 about the weak one."""

    Fcadj: float
    FcE1: float
    FcE2: float
    FbE: float
    Fb1: float
    Fb2: float
    fb1: float  # from the wind


def interaction(stresses: Stresses, e1: float, e2: float, fc: float) -> float:
    """Eq. 15.4-1, which with no eccentricity is Eq. 3.9-3. Each e is a share of its own side."""
    Fcadj, FcE1, FcE2, FbE, Fb1, Fb2, fb1 = stresses
    clause = "eccentric" if e1 or e2 else "interaction"
    if fc >= FcE1 or fc / FcE2 + ((fb1 + 6 * e1 * fc) / FbE) ** 2 >= 1:  # Eq. 3.9-4
        return inf
    strong = step((fb1 + 6 * e1 * fc * (1 + 0.234 * fc / FcE1)) / (Fb1 * (1 - fc / FcE1)), "", clause)
    weak = 0.0
    if e2:
        sway = step(fc / FcE2 + (fb1 / FbE) ** 2)
        weak = step(6 * e2 * fc * (1 + 0.234 * sway) / (Fb2 * (1 - sway)), "", clause)
    ratio = step((fc / Fcadj) ** 2 + strong + weak, "", clause)
    return ratio


class NdsDesign(RectangleDesign):
    scope, stress_columns = "nds_2018", "psi"
    wide_face_by_grade = WIDE_FACE

    def duration_factor(self, service: Service) -> float:
        return factors.duration_factor(service)

    def facts(self) -> dict[str, float]:
        m = self.member
        stresses = {
            "Fb": m.fb_psi,
            "Fv": m.fv_psi,
            "Fc": m.fc_psi,
            "Fcp": m.fcp_psi,
            "Epsi": m.e_psi,
            "Emin": m.emin_psi,
        }
        return {"b": m.width_in, "d": m.depth_in, **stresses}

    def _duration(self) -> float:
        CD = factors.duration_factor(self.service)
        return given("CD", CD, "", "duration" if 1 <= CD <= 1.25 else "long-and-short")

    @property
    def shear_setback(self) -> float:
        """3.4.3.1(a). A stud does not bear on its supports, and so has none."""
        return 0.0 if "wind" in dict(self.service.loads) else self.member.depth_in

    def _before_stability(self, Fb: float) -> float:
        """Tables 4.3.1, 5.3.1 and 8.3.1."""
        member, CD = self.member, self._duration()
        d, n = member.depth_in, self.size_exponent
        if member.grade == "engineered":
            CF = step((12 / d) ** n, "", "engineered-size")
        else:
            CF = factors.size_factor(member, in_bending=True)
        Cr = factors.repetitive_factor(member, self.in_a_system)
        Fbstar = step(Fb * CD * CF * Cr, "psi", "bending")
        return Fbstar

    def _buckling_in_bending(self, lu: float) -> float:
        b, d = self.member.width_in, self.member.depth_in
        Emin = self.modulus(self.needed("emin"), sideways=True)
        return factors.buckling_stress_in_bending(factors.effective_length(lu, d), b, d, Emin)

    @solved
    def moment(self, side: Side, Lb: float, span: float) -> Strength:
        heading("lateral" if Lb else "bending")
        member, (Fb, conditions) = self.member, self.bending_value(side)
        b, d, Fbstar = member.width_in, member.depth_in, self._before_stability(Fb)
        CL = factors.beam_stability(self._buckling_in_bending(Lb), Fbstar) if Lb else given("CL", 1.0, "", "lateral")
        if member.grade == "glulam":  # 5.3.6: only the lesser of the two
            CV = factors.volume_factor(b, d, span or 21 * 12)
            Fbadj = step(Fbstar * min(CL, CV), "psi", "volume")
        else:
            CV = 1.0
            Fbadj = step(Fbstar * CL, "psi", "bending")
        Mallow = step(Fbadj * b * d**2 / 6 / 1000, "kip-in", "bending")
        if CL < CV:
            return resistance(Mallow, "kip-in", "lateral-torsional buckling", "lateral", *conditions)
        return resistance(Mallow, "kip-in", "bending", "bending", *conditions)

    @solved
    def shear(self, length: float) -> Strength:
        """Eq. 3.4-2."""
        heading("shear")
        Fv, b, d, CD = self.member.fv_psi, self.member.width_in, self.member.depth_in, self._duration()
        Vallow = step(2 / 3 * Fv * CD * b * d / 1000, "kip", "shear")
        return resistance(Vallow, "kip", "shear", "shear")

    @solved
    def bearing(self, at_an_end: bool, N: float) -> Strength:
        """3.10.2. The load's duration does not count."""
        heading("wood-bearing")
        Fcp, b, lb = self.needed("fcp"), self.member.width_in, N
        Carea = 1.0 if at_an_end else factors.bearing_area_factor(lb)
        Rallow = step(Fcp * Carea * b * lb / 1000, "kip", "bearing")
        return resistance(Rallow, "kip", "bearing", "bearing")

    def _stresses(self, L: float, w: float, post: Post) -> Stresses:
        member, lu = self.member, min(post.braced_at, L)
        b, d, Fc, Emin = member.width_in, member.depth_in, self.needed("fc"), self.needed("emin")
        heading("column")
        CD, CF = self._duration(), factors.size_factor(member, in_bending=False)
        Fcstar = step(Fc * CD * CF, "psi", "compression")
        c = 0.8 if member.is_sawn else 0.9
        FcE1 = factors.buckling_stress(L, d, self.modulus(member.emin_x_psi or Emin, sideways=False))
        FcE2 = factors.buckling_stress(lu, b, self.modulus(Emin, sideways=True)) if lu else inf
        if lu and member.plies > 1:  # 15.3.2: it is no weaker than its plies would be alone
            Kf = self.built_up_factor()
            CPdeep = given("CPdeep", factors.column_stability(FcE1, Fcstar, c))
            CPwide = given("CPwide", factors.column_stability(FcE2, Fcstar, c))
            alone = factors.buckling_stress(lu, member.ply_width_in, Emin)
            CPply = given("CPply", factors.column_stability(alone, Fcstar, c))
            CP = step(min(CPdeep, max(Kf * CPwide, CPply)), "", "built-up")
            FcE2 = step(Kf * FcE2, "psi", "built-up")
        else:
            CP = factors.column_stability(min(FcE1, FcE2), Fcstar, c)
        Fcadj = step(Fcstar * CP, "psi", "compression")
        if not (w or post.eccentricity):
            return Stresses(Fcadj, FcE1, FcE2, inf, inf, inf, 0.0)
        free = lu if d > b else 0.0
        Mallow = min(self.moment(side, free, L).value for side in Side)
        heading("interaction")
        Fb1 = step(6000 * Mallow / (b * d**2), "psi")
        Fb2 = inf
        if post.is_a_column and post.eccentricity:
            Fflat = self.sideways_bending_value()
            CF = factors.size_factor(member, in_bending=True)
            Fb2 = step(Fflat * CD * CF, "psi", "bending")
        fb1 = step(6000 * w * L**2 / 8 / (b * d**2), "psi")
        return Stresses(Fcadj, FcE1, FcE2, self._buckling_in_bending(free) if free else inf, Fb1, Fb2, fb1)

    def _on_its_plate(self) -> Strength:
        heading("plate-bearing")
        Fcp, b, d = self.needed("fcp"), self.member.width_in, self.member.depth_in
        Carea = factors.bearing_area_factor(b)
        Rallow = step(Fcp * Carea * b * d / 1000, "kip", "bearing")
        return Strength(Rallow, "plate bearing", "bearing")

    def eccentric_capacity(self, L: float, w: float, post: Post) -> Strength:
        b, d, e = self.member.width_in, self.member.depth_in, post.eccentricity
        plate = [self._on_its_plate()] if post.on_plates else []
        stresses = self._stresses(L, w, post)
        free = min(post.braced_at, L)
        if (free and is_past_slenderness(free, b)) or not stresses.Fb1:  # 3.7.1.4 and 3.3.3.7
            return Strength(0.0, "slenderness")
        fc, state = stresses.Fcadj, "column buckling"
        if w or e:
            ways = [partial(interaction, stresses, *each) for each in [(e, 0.0), *[(0.0, e)] * post.is_a_column]]
            with silence():
                fc, at = min((greatest_within(ratio, stresses.Fcadj), at) for at, ratio in enumerate(ways))
            ways[at](given("fc", fc, "psi"))
            state = "combined axial and bending"
        Pallow = step(fc * b * d / 1000, "kip")
        return least("kip", Strength(Pallow, state, "interaction" if w or e else "compression"), *plate)
