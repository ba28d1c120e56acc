"""Resistances under S100-16. Its successors override the few methods that they change."""

from functools import cached_property
from math import sqrt

from loadbook.base.roots import largest
from loadbook.base.working import given, heading, holds, silence, step
from loadbook.buckling.modes import distortional_with_holes, gross_modes
from loadbook.buckling.strips import Action
from loadbook.sections import reduced
from loadbook.sections.torsion import exact_corners
from loadbook.standards.cold_formed.buckling import Stability
from loadbook.standards.cold_formed.crippling import Coefficients
from loadbook.standards.cold_formed.effective import Rules
from loadbook.standards.cold_formed.effective_width_design import KV, EffectiveWidthDesign
from loadbook.standards.cold_formed.material import plate_buckling
from loadbook.standards.edition import solved
from loadbook.standards.s100_16 import curves, distortional, elastic
from loadbook.standards.strength import Condition, Conditions, Factors, Strength, least, when

FACTORS_2016 = {
    "bending": Factors(1.67, 0.90, 0.90),
    "shear": Factors(1.60, 0.95, 0.80),
    "compression": Factors(1.80, 0.85, 0.80),
}
RATIONAL_ANALYSIS = Factors(2.00, 0.80, 0.75, "rational")
# Table G5-2. Studs have their flanges fastened to the support; tracks do not.
CRIPPLING_2016 = {
    (True, "eof"): Coefficients(4, 0.14, 0.35, 0.02, Factors(1.75, 0.85, 0.75), 9),
    (True, "iof"): Coefficients(13, 0.23, 0.14, 0.01, Factors(1.65, 0.90, 0.80), 5),
    (True, "etf"): Coefficients(7.5, 0.08, 0.12, 0.048, Factors(1.75, 0.85, 0.75), 12),
    (True, "itf"): Coefficients(20, 0.10, 0.08, 0.031, Factors(1.75, 0.85, 0.75), 12),
    (False, "eof"): Coefficients(4, 0.40, 0.60, 0.03, Factors(1.80, 0.85, 0.70), 2),
    (False, "iof"): Coefficients(13, 0.32, 0.10, 0.01, Factors(1.80, 0.85, 0.70), 1),
    (False, "etf"): Coefficients(2, 0.11, 0.37, 0.01, Factors(2.00, 0.75, 0.65), 1),
    (False, "itf"): Coefficients(13, 0.47, 0.25, 0.04, Factors(1.90, 0.80, 0.65), 1),
}


class S100v16(EffectiveWidthDesign):
    FACTORS = FACTORS_2016
    CRIPPLING = CRIPPLING_2016
    MOST_WEB_SLENDERNESS = 300
    HAS_MIDDLE_DUCTILITY = True

    @cached_property
    def direct(self) -> bool:
        return self.conventions.local_buckling == "direct-strength"

    @cached_property
    def stability(self) -> Stability:
        """Effective widths may ignore holes in global buckling, within the limits on holes."""
        if self.section.dh and (self.direct or self.hole_cautions()):
            return elastic.weighted_for_holes(self.section, self.gross, self.torsion, self.member.hole_length_in)
        return super().stability

    @cached_property
    def column_stability(self) -> Stability:
        if self.conventions.column_buckling == "gross":
            return self.stability
        s, g = self.section, self.gross
        exact = self.torsion if self.conventions.torsion_corners == "exact" else exact_corners(s, g)
        if s.dh:
            return elastic.weighted_for_holes(s, g, exact, self.member.hole_length_in)
        return Stability(g.A, g.Ix, g.Iy, g.Sf, g.J, exact.Cw, exact.xo, exact.ro)

    @cached_property
    def rules(self) -> Rules:
        """Appendix 1.1.3 lets a small hole be ignored only within its limits on holes."""
        usual = super().rules
        return usual._replace(deduct_small_holes=usual.deduct_small_holes or bool(self.hole_cautions()))

    @cached_property
    def flange(self) -> distortional.Flange:
        return distortional.flange_properties(self.section)

    def net(self, punched: bool) -> elastic.Net:
        return elastic.net_section(self.section, self.gross, self.section.dh if punched else 0.0)

    def factors(self, action: str, punched: bool) -> Factors:
        """Those of A1.2(c) beyond the limits of B4.1, or the h/t of 200 that the rules for holes need."""
        s, at_hole = self.section, punched and self.section.dh > 0
        if self.direct:
            outside = self.needs_stiffeners and at_hole
        elif action == "shear" and not at_hole and self.conventions.slender_web_shear == "ordinary":
            outside = self.reaches_80_ksi
        else:
            outside = self.needs_stiffeners or s.w / s.t > 60 or self.reaches_80_ksi
        return RATIONAL_ANALYSIS if outside else self.FACTORS[action]

    def euler_divisor(self) -> float:
        return 1.6 if self.method == "asd" else 1.0

    def _unreduced(self, f: float, punched: bool) -> bool:
        if self.direct:
            whole = self.nominal_moment(f, punched).limit_state == "yielding"
        else:
            section = self.bent(f, punched)
            whole = section.flats_whole and section.lip_whole
        return whole and (self.conventions.cold_work_gate == "local" or self._undistorted(f, punched))

    def _undistorted(self, f: float, punched: bool) -> bool:
        lam_0 = curves.BEAM_DISTORTIONAL.lam_0
        return not self.section.lipped or sqrt(f / self.distortional_stress(0.0, punched)) <= lam_0

    def cold_work_conditions(self, Fya: float, punched: bool) -> Conditions:
        with silence():
            is_loose = Fya > self.Fy and not self.trying(lambda f: self._undistorted(f, punched))(Fya)
        return super().cold_work_conditions(Fya, punched) + when(is_loose, Condition("loose-cold-work"))

    def usable_cold_work(self, Fya: float, punched: bool) -> float:
        """Only as much as leaves the section unreduced (A3.3.2)."""
        gate = self.trying(lambda stress: self._unreduced(stress, punched))
        with silence():
            return largest(gate, self.Fy, Fya) if gate(self.Fy) else self.Fy

    def direct_local_moment(self, Mne: float, Mcrl: float, Fy: float, punched: bool) -> float:
        Mnl, Snet = curves.on_curve(curves.LOCAL, Mne, Mcrl, "kip-in"), self.net(punched).Sf
        Mn = step(min(Mnl, Snet * Fy), "kip-in", "direct-local")
        return Mn

    def local_buckling_moment(self, punched: bool) -> float:
        Sf, Fcrl = self.gross.Sf, elastic.local_in_flexure(self.section, self.gross, self.net(punched))
        Mcrl = step(Sf * Fcrl, "kip-in", "local-elastic")
        return Mcrl

    @solved
    def nominal_moment(self, Fc: float, punched: bool) -> Strength:
        if not self.direct:
            return super().nominal_moment(Fc, punched)
        Sf, Mcrl = self.gross.Sf, self.local_buckling_moment(punched)
        Mne = step(Sf * Fc, "kip-in", "lateral")
        Mn = self.direct_local_moment(Mne, Mcrl, max(Fc, self.Fy), punched)
        return Strength(Mn, "yielding" if Mne / Mcrl <= curves.LOCAL.lam_0**2 else "local buckling", "direct-local")

    def hole_length(self, punched: bool) -> float:
        return self.member.hole_length_in if punched and self.section.dh else 0.0

    def distortional_stress(self, k_phi: float, punched: bool) -> float:
        return distortional.in_flexure(self.section, self.flange, self.hole_length(punched), k_phi)

    def nominal_distortional_moment(self, Fy: float, Mcrd: float, punched: bool) -> float:
        Sf, Snet = self.gross.Sf, self.net(punched).Sf
        My = step(Sf * Fy, "kip-in")
        Mynet = step(Snet * Fy, "kip-in")
        return curves.beam_distortional(My, Mynet, Mcrd)

    def sheathing(self, sheathed: bool) -> float:
        return self.conventions.rotational_stiffness_kip if sheathed else 0.0

    def _restraint(self, sheathed: bool) -> Conditions:
        return when(k_phi := self.sheathing(sheathed), Condition("rotational-stiffness", k_phi))

    def _with_gross_cold_work(self, Mnd: float, Fy: float, Mcrd: float) -> float:
        """The gross section may earn cold work that the net one does not. F4.2 then starts from a lower share of My."""
        if (Fya := self.bending_yield(False)) <= Fy:
            return Mnd
        heading("distortional-bending")
        Sf, Snet = self.gross.Sf, self.net(True).Sf
        Mya = step(Sf * Fya, "kip-in")
        Mynet = step(Snet * Fy, "kip-in")
        return min(Mnd, curves.beam_distortional(Mya, Mynet, Mcrd))

    @solved
    def distortional_moment(self, sheathed: bool, punched: bool) -> Strength | None:
        if not self.section.lipped:
            return None
        Fy, Sf, _ = self.bending_yield(punched), self.gross.Sf, self.flange
        heading("distortional-bending")
        Fcrd = self.distortional_stress(self.sheathing(sheathed), punched)
        Mcrd = step(Sf * Fcrd, "kip-in", distortional.CLAUSE)
        Mnd = self.nominal_distortional_moment(Fy, Mcrd, punched)
        if self.hole_length(punched) and self.conventions.hole_cold_work == "separate":
            Mnd = self._with_gross_cold_work(Mnd, Fy, Mcrd)
        conditions = self._restraint(sheathed) + self.cold_work_conditions(Fy, punched)
        nominal = Strength(Mnd, "distortional buckling", "distortional-bending", conditions)
        return self.available(nominal, "kip-in", self.factors("bending", punched))

    @solved
    def minor_moment(self, web_compressed: bool, punched: bool) -> Strength:
        """F4 applies where the lips are in compression. No closed form covers that, so finite strips give Mcrd."""
        local, s, g, Fy = super().minor_moment(web_compressed, punched), self.section, self.gross, self.Fy
        if web_compressed or not s.lipped or (mode := gross_modes(s.outline, Action.RIGHT).distortional) is None:
            return local
        heading("distortional-minor")
        clause, Lh = "finite-strip", self.hole_length(punched)
        given("Lcrd", mode.length, "in", clause)
        load = distortional_with_holes(s.outline, Action.RIGHT, s.hole(Lh)) if Lh else mode.load
        Mcrd = given("Mcrd", load, "kip-in", clause)
        My = Mynet = step(Fy * g.Iy / max(g.xcg, s.B - g.xcg), "kip-in")
        if Lh:
            xc, Ie = reduced.about_minor_axis(s, g, [reduced.hole(s)])
            Mynet = step(Fy * Ie / max(xc, s.B - xc), "kip-in")
        nominal = Strength(curves.beam_distortional(My, Mynet, Mcrd), "distortional buckling", "distortional-bending")
        return least("kip-in", local, self.available(nominal, "kip-in", self.factors("bending", punched)))

    @solved
    def shear(self, punched: bool) -> Strength:
        is_spared = self.needs_stiffeners and not self.direct and self.factors("shear", punched) != RATIONAL_ANALYSIS
        return super().shear(punched).assuming(*when(is_spared, Condition("ordinary-shear")))

    @solved
    def moment(self, use: str) -> Strength:
        punched = use != "unperforated"
        local = self.local_moment(punched)
        if use in self.conventions.sheathing_prevents_distortion:
            return local.assuming(*when(self.section.lipped, Condition("no-distortional")))
        other = self.distortional_moment(use not in ("unsheathed", "headers"), punched)
        return least("kip-in", local, other) if other else local

    @solved
    def deflection_inertia(self) -> float:
        if not self.direct:
            return super().deflection_inertia()
        Fy, Sf, Ix = self.Fy, self.gross.Sf, self.gross.Ix
        heading("deflection")
        if self.conventions.deflection_stress == "0.6fy":
            Ms = step(0.6 * Fy * Sf, "kip-in", "deflection")
        else:
            Ms = self.service_moment()
        # L2: the strength, with the service moment in place of My.
        Md = curves.on_curve(curves.LOCAL, Ms, self.local_buckling_moment(False), "kip-in")
        if self.section.lipped:
            Mcrd = Sf * distortional.in_flexure(self.section, self.flange, 0.0, 0.0)
            Md = min(Md, curves.on_curve(curves.BEAM_DISTORTIONAL, Ms, Mcrd, "kip-in"))
        Ie = step(Ix * Md / Ms, "in4", "deflection")
        return Ie

    def shear_curve(self, Vy: float, Vcr: float) -> float:
        lam_v = step(sqrt(Vy / Vcr), "", "shear")
        if holds(lam_v <= 0.815, "shear"):
            return Vy
        if holds(lam_v > 1.227, "shear"):
            return Vcr
        Vn = step(0.815 * sqrt(Vcr * Vy), "kip", "shear")
        return Vn

    def nominal_shear(self) -> Strength:
        h, t, Fy = self.section.h, self.section.t, self.Fy
        Vy = step(0.6 * Fy * h * t, "kip", "shear")
        Fcr = plate_buckling(KV, h, t, "shear")
        Vcr = step(h * t * Fcr, "kip", "shear")
        Vn = self.shear_curve(Vy, Vcr)
        return Strength(Vn, "shear yielding" if Vn == Vy else "shear buckling", "shear")

    def crippling_in_range(self, loading: str, N: float, coefficients: Coefficients) -> bool:
        too_shallow = loading == "itf" and self.section.lipped and self.section.D < 4.5
        return N >= 0.75 and not too_shallow and super().crippling_in_range(loading, N, coefficients)

    def direct_local_load(self, Pne: float, Pcrl: float, Pynet: float) -> float:
        Pnl = curves.on_curve(curves.LOCAL, Pne, Pcrl, "kip")
        Pn = step(min(Pnl, Pynet), "kip", "direct-local")
        return Pn

    def nominal_column(self, Fn: float) -> float:
        if not self.direct:
            return super().nominal_column(Fn)
        A, net = self.gross.A, self.net(True)
        Pne = step(A * Fn, "kip", "column")
        Fcrl = elastic.local_in_compression(self.section, self.gross, net)
        Pcrl = step(A * Fcrl, "kip", "local-elastic")
        return self.direct_local_load(Pne, Pcrl, net.A * self.Fy)

    def nominal_distortional_load(self, Py: float, Pynet: float, Pcrd: float) -> float:
        return curves.column_distortional(Py, Pynet, Pcrd)

    @solved
    def distortional_load(self, sheathed: bool) -> Strength:
        A, Fy, flange = self.gross.A, self.Fy, self.flange
        heading("distortional-compression")
        Fcrd = distortional.in_compression(self.section, flange, self.hole_length(True), self.sheathing(sheathed))
        Pcrd = step(A * Fcrd, "kip", distortional.CLAUSE)
        Anet = self.net(True).A
        Py = step(A * Fy, "kip")
        Pynet = step(Anet * Fy, "kip")
        Pnd = self.nominal_distortional_load(Py, Pynet, Pcrd)
        nominal = Strength(Pnd, "distortional buckling", "distortional-compression", self._restraint(sheathed))
        factors = self.factors("compression", True)
        return self.available(nominal, "kip", factors)

    @solved
    def column(self, L: float, Lb: float | None) -> Strength:
        local = self.global_column(L, Lb)
        return least("kip", local, self.distortional_load(Lb is None)) if self.section.lipped else local
