"""A channel with square lips, from 2016 on: effective widths or closed forms, with distortional buckling."""

from functools import cached_property, partial
from math import sqrt

from loadbook.base.roots import largest
from loadbook.base.working import given, heading, silence, step
from loadbook.buckling.elastic_loads import ElasticLoads
from loadbook.buckling.modes import distortional_with_holes, gross_modes
from loadbook.buckling.strips import Action
from loadbook.materials.steel.cold_formed import curves
from loadbook.materials.steel.cold_formed.buckling import Stability
from loadbook.materials.steel.cold_formed.channel_limits import hole_cautions, reaches_80_ksi
from loadbook.materials.steel.cold_formed.clauses import BentSection, DirectStrength
from loadbook.materials.steel.cold_formed.effective import Rules
from loadbook.materials.steel.cold_formed.effective_width_design import EffectiveWidthDesign
from loadbook.materials.steel.editions.s100_16 import elastic
from loadbook.materials.steel.editions.s100_16.closed_forms import ClosedForms
from loadbook.sections import reduced
from loadbook.sections.gross import plastic_modulus
from loadbook.sections.torsion import exact_corners
from loadbook.standards.edition import solved
from loadbook.standards.strength import RATIONAL_ANALYSIS, Condition, Conditions, Factors, Strength, least, when


class ChannelDesign(EffectiveWidthDesign):
    MOST_WEB_SLENDERNESS = 300
    HAS_MIDDLE_DUCTILITY = True

    @cached_property
    def direct(self) -> bool:
        return self.conventions.local_buckling == "direct-strength"

    @cached_property
    def stability(self) -> Stability:
        """Effective widths may ignore holes in global buckling, within the limits on holes."""
        if self.section.dh and (self.direct or hole_cautions(self.web)):
            return elastic.weighted_for_holes(self.section, self.gross, self.torsion, self.member.hole_length_in)
        return super().stability

    @cached_property
    def column_stability(self) -> Stability:
        if self.conventions.column_buckling == "gross":
            return self.stability
        s = self.section
        g = self.gross
        exact = self.torsion if self.conventions.torsion_corners == "exact" else exact_corners(s, g)
        if s.dh:
            return elastic.weighted_for_holes(s, g, exact, self.member.hole_length_in)
        return Stability(g.A, g.Ix, g.Iy, g.Sf, g.J, exact.Cw, exact.xo, exact.ro)

    @cached_property
    def rules(self) -> Rules:
        """Appendix 1.1.3 lets a small hole be ignored only within its limits on holes."""
        usual = super().rules
        return usual._replace(deduct_small_holes=usual.deduct_small_holes or bool(hole_cautions(self.web)))

    @cached_property
    def curves(self) -> DirectStrength:
        assert self.clauses.direct_strength is not None
        return self.clauses.direct_strength

    @cached_property
    def elastic_loads(self) -> ElasticLoads:
        if self.conventions.elastic_buckling == "finite-strip":
            return super().elastic_loads
        return ClosedForms(self.section, self.gross, self.web.Lh, self.curves.web_in_flexure, self.curves.flange_sways)

    def idle_conventions(self) -> dict[str, str]:
        idle = super().idle_conventions()
        chosen = self.conventions
        if chosen.deck_inertia == "averaged":
            idle["deck_inertia"] = "it is for sheets"
        if self.direct:
            of_widths = {"flange_stress", "lip_stress_gradient", "small_holes", "slender_web_shear"}
            idle |= dict.fromkeys(sorted(of_widths & chosen.stated()), "the Direct Strength Method rates these")
        return idle

    def net(self, punched: bool) -> elastic.Net:
        return elastic.net_section(self.section, self.gross, self.section.dh if punched else 0.0)

    def factors(self, action: str, punched: bool) -> Factors:
        """The safety and resistance factors: those of A1.2(c) beyond B4.1, or for holes past h/t = 200."""
        s = self.section
        at_hole = punched and self.section.dh > 0
        if self.direct:
            outside = self.needs_stiffeners and at_hole
        elif action == "shear" and not at_hole and self.conventions.slender_web_shear == "ordinary":
            outside = reaches_80_ksi(self.member)
        else:
            outside = self.needs_stiffeners or s.w / s.t > 60 or reaches_80_ksi(self.member)
        return RATIONAL_ANALYSIS if outside else self.usual_factors[action]

    def _unreduced(self, f: float, punched: bool) -> bool:
        if self.direct:
            whole = self.nominal_moment(f, punched).limit_state == "yielding"
        else:
            section = self.bent(f, punched)
            whole = section.flats_whole and section.lip_whole
        return whole and (self.conventions.cold_work_gate == "local" or self._undistorted(f, punched))

    def _undistorted(self, f: float, punched: bool) -> bool:
        Mcrd = self.elastic_loads.distortional_moment(0.0, punched)
        return Mcrd is None or sqrt(f * self.gross.Sf / Mcrd) <= curves.BEAM_DISTORTIONAL.lam_0

    def cold_work_conditions(self, Fya: float, punched: bool) -> Conditions:
        with silence():
            is_loose = Fya > self.Fy and not self.for_trials()._undistorted(Fya, punched)
        return super().cold_work_conditions(Fya, punched) + when(is_loose, Condition("loose-cold-work"))

    def usable_cold_work(self, Fya: float, punched: bool) -> float:
        """The yield stress with as much cold work as leaves the section unreduced (A3.3.2)."""
        gate = partial(self.for_trials()._unreduced, punched=punched)
        with silence():
            return largest(gate, self.Fy, Fya) if gate(self.Fy) else self.Fy

    def bending(self, Fy: float, punched: bool) -> BentSection:
        def plastic_moduli() -> tuple[float, float]:
            Z = plastic_modulus(self.section)
            t = self.section.t
            dh = self.section.dh if punched else 0.0
            Znet = step(Z - t * dh**2 / 4, "in3")
            return Z, Znet

        return BentSection(Fy, self.gross.Sf, self.net(punched).Sf, plastic_moduli, Fy > self.Fy)

    @solved
    def nominal_moment(self, Fc: float, punched: bool) -> Strength:
        if not self.direct:
            return super().nominal_moment(Fc, punched)
        Sf = self.gross.Sf
        Mcrl = self.elastic_loads.local_moment(punched)
        Mne = step(Sf * Fc, "kip-in", "lateral")
        Mn = self.curves.local_moment(self.bending(Fc, punched), Mne, Mcrl)
        return Strength(Mn, curves.local_state(Mne, Mcrl), "direct-local")

    def nominal_lateral_moment(self, Fe: float, Fy: float, punched: bool) -> Strength:
        if not self.direct:
            return super().nominal_lateral_moment(Fe, Fy, punched)
        return self.curves.lateral_moment(self.bending(Fy, punched), Fe, self.elastic_loads.local_moment(punched))

    def _with_gross_cold_work(self, Mnd: float, Fy: float, Mcrd: float) -> float:
        """The gross section may earn cold work that the net one does not. F4.2 then starts from a lower share of My."""
        Fya = self.bending_yield(False)
        if Fya <= Fy:
            return Mnd
        heading("distortional-bending")
        Sf = self.gross.Sf
        Snet = self.net(True).Sf
        Mya = step(Sf * Fya, "kip-in")
        Mynet = step(Snet * Fy, "kip-in")
        return min(Mnd, curves.beam_distortional(Mya, Mynet, Mcrd))

    @solved
    def distortional_moment(self, sheathed: bool, punched: bool, beta: float = 1.0) -> Strength | None:
        if not self.section.lipped:
            return None
        Fy = self.bending_yield(punched)
        Mcrd = self.elastic_loads.distortional_moment(self.sheathing(sheathed), punched)
        if Mcrd is None:
            return None
        Mcrd = curves.with_gradient(Mcrd, beta)
        Mnd = self.curves.distortional_moment(self.bending(Fy, punched), Mcrd)
        if punched and self.web.dh and self.conventions.hole_cold_work == "separate":
            Mnd = self._with_gross_cold_work(Mnd, Fy, Mcrd)
        conditions = self.restraint(sheathed) + self.cold_work_conditions(Fy, punched)
        nominal = Strength(Mnd, "distortional buckling", "distortional-bending", conditions)
        return self.available(nominal, "kip-in", self.factors("bending", punched))

    @solved
    def minor_moment(self, web_compressed: bool, punched: bool) -> Strength:
        """F4 applies where the lips are in compression. No closed form covers that, so finite strips give Mcrd."""
        local = super().minor_moment(web_compressed, punched)
        s = self.section
        g = self.gross
        Fy = self.Fy
        if web_compressed or not s.lipped or (mode := gross_modes(s.outline, Action.RIGHT).distortional) is None:
            return local
        heading("distortional-minor")
        clause = "finite-strip"
        hole = s.hole(self.web.Lh) if punched else None
        given("Lcrd", mode.length, "in", clause)
        load = distortional_with_holes(s.outline, Action.RIGHT, hole) if hole else mode.load
        Mcrd = given("Mcrd", load, "kip-in", clause)
        My = Mynet = step(Fy * g.Iy / max(g.xcg, s.B - g.xcg), "kip-in")
        if hole:
            xc, Ie = reduced.about_minor_axis(s, g, [reduced.hole(s)])
            Mynet = step(Fy * Ie / max(xc, s.B - xc), "kip-in")
        nominal = Strength(curves.beam_distortional(My, Mynet, Mcrd), "distortional buckling", "distortional-bending")
        return least("kip-in", local, self.available(nominal, "kip-in", self.factors("bending", punched)))

    def calculated_shear(self, punched: bool) -> Strength:
        is_spared = self.needs_stiffeners and not self.direct and self.factors("shear", punched) != RATIONAL_ANALYSIS
        return super().calculated_shear(punched).assuming(*when(is_spared, Condition("ordinary-shear")))

    @solved
    def deflection_inertia(self) -> float:
        if not self.direct:
            return super().deflection_inertia()
        Fy = self.Fy
        Sf = self.gross.Sf
        Ix = self.gross.Ix
        heading("deflection")
        if self.conventions.deflection_stress == "0.6fy":
            Ms = step(0.6 * Fy * Sf, "kip-in", "deflection")
        else:
            Ms = self.service_moment()
        # Stiffness keeps the equations of 2016 in every later edition, whose own were not seen.
        loads = ClosedForms(self.section, self.gross, 0.0)
        return curves.service_inertia(Ix, Ms, loads.local_moment(False), loads.distortional_moment(0.0, False))

    def nominal_column(self, Fn: float) -> float:
        if not self.direct:
            return super().nominal_column(Fn)
        A = self.gross.A
        Pcrl = self.elastic_loads.local_load()
        Pne = step(A * Fn, "kip", "column")
        return self.curves.local_load(Pne, Pcrl, self.net(True).A * self.Fy, self.web.dh > 0)

    @solved
    def distortional_load(self, sheathed: bool) -> Strength | None:
        Pcrd = self.elastic_loads.distortional_load(self.sheathing(sheathed))
        if Pcrd is None:
            return None
        A = self.gross.A
        Anet = self.net(True).A
        Fy = self.Fy
        Py = step(A * Fy, "kip")
        Pynet = step(Anet * Fy, "kip")
        Pnd = self.curves.distortional_load(Py, Pynet, Pcrd)
        nominal = Strength(Pnd, "distortional buckling", "distortional-compression", self.restraint(sheathed))
        return self.available(nominal, "kip", self.factors("compression", True))
