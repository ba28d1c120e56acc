"""Resistances by the reconstructed CAN3-S136-M84 method."""

from collections.abc import Iterator
from functools import cached_property
from math import inf, pi, sqrt

from loadbook.base.roots import largest
from loadbook.base.working import Stretch, draw, given, heading, holds, silence, step
from loadbook.catalog.conventions import Fitted
from loadbook.materials.steel.cold_formed import buckling, effective
from loadbook.materials.steel.cold_formed.design import SteelDesign
from loadbook.materials.steel.editions.s136_84 import section as rules
from loadbook.materials.steel.editions.s136_84 import unsheathed
from loadbook.materials.steel.editions.s136_84.section import K
from loadbook.sections import reduced
from loadbook.sections.steel import E
from loadbook.sections.torsion import Torsion
from loadbook.standards.beam_column_member import BeamColumnMember, Post
from loadbook.standards.edition import Exceeded, NotOfferedError, solved
from loadbook.standards.strength import EXTRAPOLATED, Conditions, Factors, Strength, least, when

FACTORS_1984 = {
    "bending": Factors(0, 0, 0.9),
    "shear": Factors(0, 0, 0.9),
    "compression": Factors(0, 0, 0.9),
    "unsheathed-compression": Factors(0, 0, 0.75),
    "crippling": Factors(0, 0, 0.8),
}


class S136v84(SteelDesign):
    INCLUDES_TORSION = True
    usual_factors = FACTORS_1984
    MOST_WEB_SLENDERNESS = 200

    @property
    def fitted(self) -> Fitted:
        assert self.conventions.fitted is not None
        return self.conventions.fitted

    @cached_property
    def torsion(self) -> Torsion:
        return rules.manual_torsion(self.section, self.gross)

    @cached_property
    def stud(self) -> unsheathed.Stud:
        D = self.section.D
        Ie = self.deflection_inertia()
        Snet = step(2 * Ie / D, "in3")
        return unsheathed.Stud(self.section, self.gross, self.torsion, Snet, self.Fy)

    def limits_exceeded(self) -> Iterator[Exceeded]:
        yield from super().limits_exceeded()
        s = self.section
        with silence():
            is_reduced = s.lipped and rules.effective_width(s.w, s.t, self.Fy, rules.K_STIFFENED) < s.w
        if is_reduced:
            detail = "is not fully effective at yield, and the s136-84 method covers no other flange."
            yield Exceeded("flange_in", "flange too slender", detail)
        if s.dh and s.dh not in self.fitted.hole_shear:
            detail = f"conventions.fitted.hole_shear has no constant for a {s.dh:g} in hole."
            yield Exceeded("hole_in", "hole not fitted", detail)

    def lateral_conditions(self, Lb: float) -> Conditions:
        return ()

    def cautions(self) -> list[str]:
        s = self.section
        # The method takes every lip as adequate, which print confirms only down to these proportions.
        weak_lip = s.lipped and (s.C / s.B < 0.3 or s.C / s.t < 6.5)
        return super().cautions() + (["lip/flange < 0.3 or lip/t < 6.5"] if weak_lip else [])

    def _track(self, f: float) -> tuple[float, float]:
        gross = self.gross
        draw("effective-unpunched", lost := [rules.lost_track_flange(self.section, f)])
        return reduced.about_major_axis(self.section, gross, lost)

    @solved
    def deflection_inertia(self) -> float:
        s = self.section
        Ix = self.gross.Ix
        heading("deflection")
        inertia = Ix if s.lipped else self._track(0.6 * self.Fy)[1]
        Ie = step(inertia - s.t * s.dh**3 / 12, "in4")
        return Ie

    @solved
    def effective_modulus(self) -> float:
        if self.section.lipped:
            return self.gross.Sf
        yc, Ie = self._track(self.Fy)
        Se = step(Ie / yc, "in3")
        return Se

    @solved
    def local_moment(self, punched: bool) -> Strength:
        Fy = self.Fy
        Se = self.effective_modulus()
        heading("bending")
        kh = given("kh", self.fitted.hole_bending, "", "fitted") if punched and self.section.dh else 1.0
        kw = rules.web_factor(self.section, Fy)
        Mn = step(Fy * Se * kh * kw, "kip-in", "bending")
        nominal = Strength(Mn, "local buckling" if kw < 1 else "yielding", "bending")
        return self.available(nominal, "kip-in", FACTORS_1984["bending"])

    @solved
    def lateral_moment(self, Lb: float, Cb: float) -> Strength:
        braced = self.local_moment(True)
        Snet = self.stud.Snet
        heading("lateral")
        Fc = min(unsheathed.lateral_buckling(self.stud, Lb, Cb)[1], self.Fy)
        Mn = step(Snet * Fc, "kip-in", "lateral")
        nominal = Strength(Mn, "lateral-torsional buckling", "lateral")
        return least("kip-in", braced, self.available(nominal, "kip-in", FACTORS_1984["bending"]))

    def buckling_moment(self, Lb: float, Cb: float) -> Strength:
        return self.lateral_moment(Lb, Cb)

    @solved
    def minor_moment(self, web_compressed: bool, punched: bool) -> Strength:
        s = self.section
        Fy = self.Fy
        dh = self.section.dh if punched else 0.0

        def losses(xc: float, slope: float) -> list[Stretch]:
            if web_compressed:
                return [rules.lost_web(s, slope * xc, dh)]
            flanges = [] if s.lipped else reduced.with_mirror(s, [rules.lost_track_flange(s, Fy)])
            return flanges + ([reduced.hole(s)] if dh else [])

        Se = effective.minor_axis(s, self.gross, Fy, losses)
        Mn = step(Se * Fy, "kip-in", "bending")
        return self.available(Strength(Mn, "yielding", "bending"), "kip-in", FACTORS_1984["bending"])

    def calculated_shear(self, punched: bool) -> Strength:
        s = self.section
        Fy = self.Fy
        slope = self.fitted.hole_shear_slope
        heading("shear")
        H = rules.clear_slenderness(s)
        Fv = step(min(0.64 * sqrt(5.34 * Fy * E) / H, 5.34 * K / H**2), "ksi", "shear")
        q = 1.0
        for dh, q0 in self.fitted.hole_shear.items():
            if punched and dh <= s.dh:
                q = step(max(min(q, q0 - slope * dh / (s.D - 2 * s.t)), 0), "", "fitted")
        Vn = step(s.h * s.t * min(0.64 * Fy, q * Fv), "kip", "shear")
        state = "shear yielding" if 0.64 * Fy <= q * Fv else "shear at hole" if q < 1 else "shear buckling"
        return self.available(Strength(Vn, state, "shear"), "kip", FACTORS_1984["shear"])

    def calculated_crippling(self, loading: str, N: float) -> Strength:
        s = self.section
        t = self.section.t
        Fy = self.Fy
        if loading != "eof" or not s.lipped:
            raise NotOfferedError("web crippling, other than end one-flange loading of a stud")
        heading("crippling")
        H = rules.clear_slenderness(s)
        Pn = step(
            10 * t**2 * Fy * (1.33 - 0.33 * Fy / 33) * (1.15 - 0.15 * s.R / t) * (1 + 0.01 * N / t) * (1 - 0.0018 * H),
            "kip",
            "crippling",
        )
        tested = 1 <= s.R / t <= 4 and N / t <= 200 and N / s.h <= 1
        nominal = Strength(
            max(Pn, 0.0), "web crippling", "crippling", when(not tested, EXTRAPOLATED) + self.clear_of_holes
        )
        return self.available(nominal, "kip", FACTORS_1984["crippling"])

    @solved
    def column_stress(self, L: float, Lb: float | None) -> Strength:
        stability = self.stability
        Fy = self.Fy
        heading("column")
        elastic = buckling.column_stress(stability, L, Lb)
        Fe = elastic.value
        Fp = step(0.833 * Fe, "ksi", "column")
        if not holds(Fp > Fy / 2, "column"):
            return elastic.scaled(Fp)
        Fa = step(Fy - Fy**2 / (4 * Fp), "ksi", "column")
        return elastic.scaled(Fa)

    @solved
    def effective_area(self, f: float) -> float:
        s = self.section
        A = self.gross.A
        flanges = [] if s.lipped else reduced.with_mirror(s, [rules.lost_track_flange(s, f)])
        draw("effective-compression", stretches := [rules.lost_web(s, f, s.dh), *flanges])
        lost = sum(map(reduced.length, stretches))
        Ae = step(A - s.t * lost, "in2", "compression")
        return Ae

    @solved
    def resistance_at(self, Fa: float, action: str) -> float:
        Ae = self.effective_area(Fa)
        Cn = step(Ae * Fa, "kip", "compression")
        return self.available(Strength(Cn, ""), "kip", FACTORS_1984[action]).value

    @solved
    def centroid_shift(self, Fa: float) -> float:
        g = self.gross
        t = self.section.t
        Ae = self.effective_area(Fa)
        e = step((g.xcg - t / 2) * (g.A / Ae - 1), "in", unsheathed.CLAUSE)
        return e

    @solved
    def global_column(self, L: float, Lb: float | None) -> Strength:
        Fa = self.column_stress(L, Lb)
        return Fa.scaled(self.resistance_at(Fa.value, "compression" if Lb is None else "unsheathed-compression"))

    def unsheathed_utilisation(self, L: float, w: float, rows: int) -> float:
        return unsheathed.wind_utilisation(self.stud, L, w, rows)

    def beam_column(self, L: float, post: Post) -> BeamColumnMember:
        return super().beam_column(L, post) if post.is_sheathed else _UnsheathedStud(self, L, post)


class _UnsheathedStud(BeamColumnMember):
    """The 1984 method for a bridged stud, which stays apart from the usual interaction.

    It has no single resistance in compression or in bending to give. The centroid moves as the web buckles, so that
    even a concentric load bends the stud about its weak axis, and the wind warps it. These are checked together at
    two places, in mid-bay and at a row of bridging, each with its own resistances.
    """

    buckles_between_screws = True

    def __init__(self, design: S136v84, L: float, post: Post) -> None:
        super().__init__(L, post)
        self.design = design

    def axial_capacity(self, w: float) -> Strength:
        n = unsheathed.bearing_stud_rows(self.L, self.post.braced_at)
        column = _BeamColumn(self.design, self.L, w, n)
        C = largest(lambda C: max(column.mid_bay(C), column.centre_row(C)) <= 1, 0.0, column.Cr)
        heading("interaction")
        given("C", C, "kip", unsheathed.CLAUSE)
        state = "bending at bridging" if column.mid_bay(C) < column.centre_row(C) else "combined in mid-bay"
        conditions = when(n not in (2, 3, 4), EXTRAPOLATED) + self.design.steel.conditions
        return Strength(C, state, unsheathed.CLAUSE, conditions)


class _BeamColumn:
    """An unsheathed bearing stud with n rows of bridging. Its centroid moves as the web buckles."""

    def __init__(self, design: S136v84, L: float, w: float, n: int) -> None:
        self.n = n
        self.stud = design.stud
        self.fitted = design.fitted
        Iy = design.gross.Iy
        a = step(L / (n + 1), "in")
        self.Cr = design.column(L, a).value
        self.e = design.centroid_shift(design.column_stress(L, a).value)
        self.Mrx = design.local_moment(True).value
        self.Mry_web, self.Mry_lips = (design.minor_moment(side, True).value for side in (True, False))
        if n == 3:
            Fax = design.column_stress(L, None).value
            self.Crx = design.resistance_at(Fax, "unsheathed-compression")
            self.ex = design.centroid_shift(Fax)
        heading("unsheathed")
        self.Cex = design.euler_load(L)
        Cey = step(pi**2 * E * Iy / a**2, "kip", unsheathed.CLAUSE)
        M = step(w * L**2 / 8, "kip-in")
        self.Cey = Cey
        self.M = M
        self.Fcr, self.Fc = unsheathed.lateral_buckling(self.stud, a, 1.0)
        self.T = unsheathed.warping(self.stud, w, a)

    def mid_bay(self, C: float) -> float:
        n = self.n
        Sf = self.stud.g.Sf
        Snet = self.stud.Snet
        phi = unsheathed.PHI
        clause = unsheathed.CLAUSE
        heading("mid-bay")
        off_centre = 15 / 16 if n == 3 else 1.0
        Mb = step(off_centre * self.M / (1 - C / self.Cex), "kip-in", clause)
        reserve = step(1 - Mb / (Sf * self.Fcr) - C / self.Cey)
        if reserve <= 0:
            return inf
        # Support moments of a continuous beam under end moments. Other row counts take the worst of each term.
        share = {2: 1 / 5, 3: self.fitted.three_row_share, 4: 1 / 19}.get(n, 1.0 if n < 2 else 1 / 5)
        My = step(share * C * self.e / (1 - C / self.Cey), "kip-in", clause)
        span = 24 if n > 1 else 8
        twist = step(self.T.Tweb / span / reserve, "", clause)
        if n in (2, 3):
            X = step(max(My / self.Mry_lips, twist), "", clause)
        else:
            X = step(My / self.Mry_web + twist, "", clause)
        kb = given("kb", self.fitted.lateral_bending, "", "fitted")
        ratio = step(C / self.Cr + Mb / (phi * Snet * kb * self.Fc) + X, "", clause)
        return ratio

    def centre_row(self, C: float) -> float:
        """The row holds the stud against all but major-axis buckling. Minor-axis bending and warping
        put their compression in different corners, so only the greater of the two counts."""
        if self.n != 3:
            return 0.0
        heading("at-a-row")
        X = step(max(C * self.ex / (7 * self.Mry_web), self.T.Tcorner / 12), "", unsheathed.CLAUSE)
        ratio = step(C / self.Crx + self.M / (self.Mrx * (1 - C / self.Cex)) + X, "", unsheathed.CLAUSE)
        return ratio
