"""A channel from 2016 on: its method, its properties with holes, and the factors that its proportions allow."""

from functools import cached_property

from loadbook.buckling.elastic_loads import ElasticLoads
from loadbook.materials.steel.cold_formed.buckling import Stability
from loadbook.materials.steel.cold_formed.channel_limits import hole_cautions, reaches_80_ksi
from loadbook.materials.steel.cold_formed.clauses import DirectStrength
from loadbook.materials.steel.cold_formed.effective import Rules
from loadbook.materials.steel.cold_formed.effective_width_design import EffectiveWidthDesign
from loadbook.materials.steel.editions.s100_16 import elastic
from loadbook.materials.steel.editions.s100_16.closed_forms import ClosedForms
from loadbook.sections.torsion import exact_corners
from loadbook.standards.strength import RATIONAL_ANALYSIS, Factors

MOST_FLANGE_SLENDERNESS = 60  # w/t, for effective widths (Table B4.1-1)


class ChannelGeneral(EffectiveWidthDesign):
    MOST_WEB_SLENDERNESS = 300
    HAS_MIDDLE_DUCTILITY = True

    @cached_property
    def direct(self) -> bool:
        """Whether local buckling takes the Direct Strength Method (E3.2, F3.2), or effective widths (E3.1, F3.1)."""
        return self.conventions.channels_take_direct_strength

    @cached_property
    def curves(self) -> DirectStrength:
        assert self.clauses.direct_strength is not None
        return self.clauses.direct_strength

    @cached_property
    def rules(self) -> Rules:
        """Appendix 1.1.3 lets a small hole be ignored only within its limits on holes."""
        usual = super().rules
        return usual._replace(deduct_small_holes=usual.deduct_small_holes or bool(hole_cautions(self.web)))

    def net(self, punched: bool) -> elastic.Net:
        return elastic.net_section(self.section, self.gross, self.section.dh if punched else 0.0)

    @cached_property
    def stability(self) -> Stability:
        """E2.5 and F2.2: effective widths may ignore holes in global buckling, within the limits on holes."""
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
        return Stability.of(g, exact)

    @cached_property
    def elastic_loads(self) -> ElasticLoads:
        if self.conventions.elastic_buckling == "finite-strip":
            return super().elastic_loads
        return ClosedForms(self.section, self.gross, self.web.Lh, self.curves.web_in_flexure, self.curves.flange_sways)

    def factors(self, action: str, punched: bool) -> Factors:
        """The safety and resistance factors: those of A1.2(c) beyond B4.1, or for holes past h/t = 200."""
        s = self.section
        at_hole = punched and self.section.dh > 0
        if self.direct:
            outside = self.needs_stiffeners and at_hole
        elif action == "shear" and not at_hole and self.conventions.slender_web_shear == "ordinary":
            outside = reaches_80_ksi(self.member)
        else:
            outside = self.needs_stiffeners or s.w / s.t > MOST_FLANGE_SLENDERNESS or reaches_80_ksi(self.member)
        return RATIONAL_ANALYSIS if outside else self.usual_factors[action]

    def idle_conventions(self) -> dict[str, str]:
        idle = super().idle_conventions()
        chosen = self.conventions
        if chosen.deck_inertia == "averaged":
            idle["deck_inertia"] = "it is for sheets"
        if self.direct:
            of_widths = {"flange_stress", "lip_stress_gradient", "small_holes", "slender_web_shear"}
            idle |= dict.fromkeys(sorted(of_widths & chosen.stated()), "the Direct Strength Method rates these")
        return idle
