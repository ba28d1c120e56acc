"""Chapter F, flexure: what 2016 adds for a channel."""

from loadbook.base.working import given, heading, step
from loadbook.buckling.modes import distortional_with_holes, gross_modes
from loadbook.buckling.strips import Action
from loadbook.materials.steel.cold_formed import curves
from loadbook.materials.steel.cold_formed.clauses import BentSection
from loadbook.materials.steel.cold_formed.uses import PUNCHED, UNPUNCHED
from loadbook.materials.steel.editions.s100_16.channel_design.cold_work import ChannelColdWork
from loadbook.sections import reduced
from loadbook.sections.gross import plastic_modulus
from loadbook.standards.edition import solved
from loadbook.standards.strength import Strength, least


class ChannelFlexure(ChannelColdWork):
    def bending(self, Fy: float, punched: bool) -> BentSection:
        def plastic_moduli() -> tuple[float, float]:
            """Geometry: a hole at mid-depth takes its own plastic modulus away."""
            Z = plastic_modulus(self.section)
            t = self.section.t
            dh = self.section.dh if punched else 0.0
            Znet = step(Z - t * dh**2 / 4, "in3")
            return Z, Znet

        return BentSection(
            Fy=Fy,
            Sf=self.gross.Sf,
            Snet=self.net(punched).Sf,
            plastic_moduli=plastic_moduli,
            is_cold_worked=Fy > self.Fy,
        )

    @solved
    def nominal_moment(self, Fc: float, punched: bool) -> Strength:
        """F3.2 from the Mne of Eq. F2.1-1, or else F3.1."""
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

    @solved
    def distortional_moment(self, sheathed: bool, punched: bool, beta: float = 1.0) -> Strength | None:
        """F4, with the Mcrd of Appendix 2."""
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

    def _with_gross_cold_work(self, Mnd: float, Fy: float, Mcrd: float) -> float:
        """The gross section may earn cold work that the net one does not. F4.2 then starts from a lower share of My."""
        Fya = self.bending_yield(UNPUNCHED)
        if Fya <= Fy:
            return Mnd
        heading("distortional-bending")
        Sf = self.gross.Sf
        Snet = self.net(PUNCHED).Sf
        Mya = step(Sf * Fya, "kip-in")
        Mynet = step(Snet * Fy, "kip-in")
        return min(Mnd, curves.beam_distortional(Mya, Mynet, Mcrd))

    @solved
    def minor_moment(self, web_compressed: bool, punched: bool) -> Strength:
        """F4 applies where the lips are in compression. No closed form covers that, so finite strips give Mcrd."""
        local = super().minor_moment(web_compressed, punched)
        s = self.section
        g = self.gross
        Fy = self.Fy
        if web_compressed or not s.lipped:
            return local
        mode = gross_modes(s.outline, Action.RIGHT).distortional
        if mode is None:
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
