"""Chapter F, flexure, of any outline."""

from functools import cache, cached_property

from loadbook.base.roots import largest
from loadbook.base.working import given, heading, silence, step
from loadbook.buckling.strips import Action
from loadbook.materials.steel.any_shape import global_buckling, properties
from loadbook.materials.steel.any_shape.outline_design.general import OutlineGeneral
from loadbook.materials.steel.cold_formed import buckling, curves
from loadbook.materials.steel.cold_formed.clauses import BentSection
from loadbook.materials.steel.cold_formed.uses import PUNCHED, UNIFORM_MOMENT, Use
from loadbook.sections.thin_walled import plastic_modulus
from loadbook.sections.web import Family
from loadbook.standards.edition import NotRatedError, solved
from loadbook.standards.strength import Strength, least

# Inches: the range of the search for Lu.
SHORTEST_BAY = 0.01
LONGEST_BAY = 2400.0


class OutlineFlexure(OutlineGeneral):
    def bending(self, punched: bool) -> BentSection:
        outline = self.profile.outline
        gross = self.profile.gross
        side = self.side
        hole = self.profile.hole if punched else None
        Sf = Snet = given("Sf", properties.modulus(outline, gross, side), "in3")
        if hole:
            Snet = given("Snet", min(Sf, properties.modulus(outline, self.profile.net, side)), "in3")
        compressed, stretched = properties.fibres(outline, gross, side)

        def plastic_moduli() -> tuple[float, float]:
            Z = plastic_modulus(outline, None, side.is_about_x)
            Znet = plastic_modulus(outline, hole, side.is_about_x)
            return given("Z", Z, "in3"), given("Znet", Znet, "in3")

        skew = round(2 * compressed / (compressed + stretched), 4)
        return BentSection(Fy=self.Fy, Sf=Sf, Snet=Snet, plastic_moduli=plastic_moduli, skew=skew)

    def bending_yield(self) -> float:
        return self.Fy

    @solved
    def nominal_local_moment(self, punched: bool) -> Strength:
        """F3.2, with the yield moment of Eq. F2.1-2 for Mne."""
        Mcrl = self.elastic_loads.local_moment(punched)
        heading("bending")
        b = self.bending(punched)
        My = step(b.Sf * b.Fy, "kip-in")
        return Strength(self.curves.local_moment(b, My, Mcrl), curves.local_state(My, Mcrl), "direct-local")

    @solved
    def local_moment(self, punched: bool) -> Strength:
        return self.available(self.nominal_local_moment(punched), "kip-in", self.factors("bending", punched))

    @solved
    def effective_modulus(self) -> float:
        """Eq. F3.1-1, solved for the Se that gives the local strength."""
        Mn = self.nominal_local_moment(PUNCHED).value
        Fy = self.bending_yield()
        Se = step(Mn / Fy, "in3", "bending")
        return Se

    @solved
    def distortional_moment(self, sheathed: bool, punched: bool, beta: float = 1.0) -> Strength | None:
        """F4, with Mcrd by finite strips (Appendix 2.2)."""
        Mcrd = self.elastic_loads.distortional_moment(self.sheathing(sheathed), punched)
        if Mcrd is None:
            return None
        heading("distortional-bending")
        Mnd = self.curves.distortional_moment(self.bending(punched), curves.with_gradient(Mcrd, beta))
        nominal = Strength(Mnd, "distortional buckling", "distortional-bending", self.restraint(sheathed))
        return self.available(nominal, "kip-in", self.factors("bending", punched))

    def _beam_stress(self, Lb: float, Cb: float) -> float:
        """The elastic stress of F2.1.1, or of F2.1.2 and F2.1.3 where the top does not mirror the bottom."""
        p = self.stability
        if p.Ixy or p.j:
            return global_buckling.beam_stress(p, Lb, Cb, is_zed=self.family == Family.Z)
        return buckling.lateral_torsional_stress(p, Lb, Cb)

    def buckling_moment(self, Lb: float, Cb: float) -> Strength:
        _ = self.stability  # so that a sheet shows the section before this heading
        heading("lateral")
        return self.free_moment_at(self._beam_stress(Lb, Cb))

    def free_moment_at(self, Fe: float) -> Strength:
        """F2.1. By beam theory for unsymmetric bending, a section whose axes lean has a lesser modulus too."""
        if not self.stability.Ixy or self.family == Family.Z:
            return self.lateral_moment_at(Fe)
        # Between its braces it bends sideways too, so a moment stresses it more. F2.1.3 allows for that in a Z.
        braced = self.moment(Use.UNSHEATHED)
        Sf = self.gross.Sf
        Sfree = given("Sfree", min(Sf, properties.free_modulus(self.profile.outline, self.profile.gross)), "in3")
        Fe = step(Fe * Sf / Sfree, "ksi", "lateral-unsymmetric")
        found = least("kip-in", braced, self.lateral_moment_at(Fe))
        Mr = found.value
        Mr = step(Sfree / Sf * Mr, "kip-in", "lateral-unsymmetric")
        return found.scaled(Mr)

    def sideways_moment(self, share: float) -> Strength:
        """Beam theory for unsymmetric bending: the local strength falls with the modulus at first yield."""
        local = self.local_moment(PUNCHED)
        Sf = self.gross.Sf
        Su = properties.partly_free_modulus(self.profile.outline, self.profile.gross, share)
        heading("sideways")
        Sfree = given("Sfree", min(Sf, Su), "in3")
        Mr = local.value
        Mr = step(Sfree / Sf * Mr, "kip-in", "lateral-unsymmetric")
        return local.scaled(Mr)._replace(limit_state="sideways bending", clause="lateral-unsymmetric")

    @cached_property
    def _punched_bending(self) -> tuple[BentSection, float]:
        with silence():  # the braced moment has shown these
            b = self.bending(PUNCHED)
            return b._replace(plastic_moduli=cache(b.plastic_moduli)), self.elastic_loads.local_moment(PUNCHED)

    def lateral_moment_at(self, Fe: float) -> Strength:
        """F2.1, and then F3.2."""
        b, Mcrl = self._punched_bending
        return self.available(self.curves.lateral_moment(b, Fe, Mcrl), "kip-in", self.factors("bending", PUNCHED))

    @solved
    def braced_length(self) -> float:
        """Lu, by a search for the bay at which Eq. F2.1-3 begins to hold."""
        if self.member.pitch_in:
            raise NotRatedError("a sheet")
        Fy = self.Fy
        _ = self.stability  # so that a sheet shows the section before this heading
        heading("lateral")
        Lu = largest(
            lambda Lb: self._beam_stress(Lb, UNIFORM_MOMENT) >= buckling.YIELDS_FROM * Fy, SHORTEST_BAY, LONGEST_BAY
        )
        self._beam_stress(Lu, UNIFORM_MOMENT)
        return Lu

    @solved
    def minor_moment(self, web_compressed: bool, punched: bool) -> Strength:
        if self.family != Family.C:
            raise NotRatedError("not a channel")
        side = Action.LEFT if web_compressed == self.profile.opens_right else Action.RIGHT
        return self.facing(side).braced_moment(Use.UNSHEATHED, punched)
