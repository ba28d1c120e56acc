"""A cold-formed steel member as a beam."""

from dataclasses import replace
from functools import cached_property
from typing import Self

from loadbook.analysis.lateral_section import LateralSection
from loadbook.base.working import heading, step
from loadbook.materials.steel.cold_formed import whole_run
from loadbook.materials.steel.cold_formed.design.deflection import SteelDeflection
from loadbook.materials.steel.cold_formed.design.flexure import SteelFlexure
from loadbook.materials.steel.cold_formed.design.shear_and_crippling import SteelWebs
from loadbook.materials.steel.cold_formed.uses import PUNCHED, Use
from loadbook.sections.steel import E
from loadbook.sections.web import Family
from loadbook.standards.beam_member import BeamMember, Held, LinearInteraction, Sheeting, Side, SpanLayout, Stiffness
from loadbook.standards.edition import NotRatedError
from loadbook.standards.strength import RATIONAL, RATIONAL_ANALYSIS, Condition, Strength, least, together, when

SHEET = 10  # Iy over Ix, from which a sheet that is lapped to its neighbours cannot buckle sideways
_USES = {Held.BY_A_WALL: Use.WALLS, Held.BY_A_FLOOR: Use.JOISTS, Held.AS_A_HEADER: Use.HEADERS}


class BeamDesign(SteelFlexure, SteelWebs, SteelDeflection):
    """The chapters that a beam needs."""

    @cached_property
    def beam(self) -> BeamMember:
        return SteelBeam(self)


class SteelBeam(BeamMember):
    takes_stiffeners = bearing_interacts_with_bending = True

    def __init__(self, design: BeamDesign) -> None:
        super().__init__()
        self.design = design
        self.depth = design.member.depth_in
        self.is_same_upside_down = design.upside_down is design
        self.is_wider_than_deep = design.sideways_stiffness >= 1
        self.can_buckle_sideways = not design.member.cover_width_in or design.sideways_stiffness < SHEET
        self.needs_stiffeners = design.needs_stiffeners and self.can_buckle_sideways
        self.buckles_as_a_whole = design.conventions.member_buckling == "whole-run" and not design.member.pair
        self.may_hang_either_way_up = design.family == Family.HAT
        self.twists_under_load = self.can_buckle_sideways and not self.may_hang_either_way_up and not design.member.pair
        self.includes_torsion = design.INCLUDES_TORSION
        self._thicker: dict[float, BeamMember] = {}

    def _facing(self, side: Side) -> BeamDesign:
        return self.design if side is Side.TOP else self.design.upside_down

    def for_trials(self) -> Self:
        return type(self)(self.design.for_trials())

    def inverted(self) -> BeamMember:
        return self.design.upside_down.beam

    def thicker(self, t: float) -> BeamMember:
        member = self.design.member
        if t <= member.thickness_in:
            return self
        if t not in self._thicker:
            heavier = self.design.of_another(replace(member, thickness_in=t))
            if heavier.not_rated:
                raise NotRatedError(heavier.not_rated)
            self._thicker[t] = heavier.beam
        return self._thicker[t]

    def count_in_a_header(self) -> int:
        if self.design.member.pair:
            return 1
        if self.design.family != Family.C:
            raise NotRatedError("not a channel")
        return 2

    def stiffness(self, side: Side) -> Stiffness:
        """L1, L2."""
        return Stiffness(E, self._facing(side).deflection_inertia())

    def bending(self, side: Side, held: Held) -> Strength:
        """The lesser of F3 and F4."""
        return self._facing(side).moment(_USES.get(held, Use.UNSHEATHED))

    def unbraced_bending(self, side: Side, Lb: float, Cb: float) -> Strength:
        """F2.1, with F3."""
        return self._facing(side).lateral_moment(Lb, Cb)

    def lateral_buckling(self, side: Side, Lb: float, Cb: float) -> Strength:
        return self._facing(side).buckling_moment(Lb, Cb)

    def counts_gradient(self, is_a_purlin: bool) -> bool:
        chosen = self.design.conventions
        if chosen.distortional_gradient is not None:
            return chosen.distortional_gradient
        return is_a_purlin and (chosen.other_shapes_take_widths or chosen.rotational_stiffness_kip > 0)

    def graded_bending(self, side: Side, Lm: float, kept: float) -> Strength:
        """F4, with the β of Appendix 2.3.3.3."""
        return self._facing(side).graded_moment(Lm, kept)

    def _is_a_free_zed(self, sheeting: Sheeting | None) -> bool:
        is_held = sheeting and sheeting.is_screwed and sheeting.shear_stiffness >= whole_run.HOLDS_A_ZED
        return self.design.family == Family.Z and not is_held

    def lateral_section(self, sheeting: Sheeting | None) -> LateralSection:
        design = self.design
        profile = self.design.member.profile()
        section = whole_run.free(design.stability, profile)
        if design.family == Family.Z and not self._is_a_free_zed(sheeting):
            channel = whole_run.as_a_channel(profile)
            kept = design.stability.Cw / profile.gross.Cw  # what any holes leave
            section = channel._replace(GJ=section.GJ, ECw=kept * channel.ECw)
        if sheeting and sheeting.is_screwed:
            k = whole_run.twist_restraint(profile, design.conventions.rotational_stiffness_kip)
            return section._replace(S=sheeting.shear_stiffness, k=k)
        return section

    def sideways_bending(self, side: Side, share: float) -> Strength | None:
        """Any other section that leans takes the whole of this in its lateral buckling."""
        return self._facing(side).sideways_moment(share) if self.design.family == Family.Z else None

    def with_no_braces(self, by_deflection: Strength) -> Strength:
        """Beam theory for unsymmetric bending: a section whose axes lean sags further as it bends sideways."""
        if not self.can_buckle_sideways or not self.design.asymmetry.Ixy:
            return by_deflection
        Ix = self.design.gross.Ix
        Iy = self.design.gross.Iy
        Ixy = self.design.asymmetry.Ixy
        heading("sideways")
        w = by_deflection.value
        w = step((1 - Ixy**2 / (Ix * Iy)) * w, "kip/in")
        return by_deflection.scaled(w)

    def bending_at(self, side: Side, Mcre: float, sheeting: Sheeting | None) -> Strength:
        """F2.1 and F3, with the factors of I6.1.2 where the sheeting's stiffness is counted."""
        design = self._facing(side)
        Sf = self.design.gross.Sf
        if self._is_a_free_zed(sheeting):
            Fe = whole_run.zed_stress(self.design.stability, Mcre)
        else:
            Fe = step(Mcre / Sf, "ksi", "lateral")
        if not (sheeting and sheeting.is_screwed):
            return design.free_moment_at(Fe)
        found = design.lateral_moment_at(Fe)
        k_phi = design.conventions.rotational_stiffness_kip
        if design.method == "lsd" and found.factor > whole_run.LSD_WITH_SHEETING:
            Rn = found.value / found.factor
            phi = whole_run.LSD_WITH_SHEETING
            Ra = step(phi * Rn, "kip-in", "whole-run")
            found = found._replace(value=Ra, factor=phi)
        return found.assuming(
            Condition("roof-shear", sheeting.shear_stiffness), *when(k_phi, Condition("roof-twist", k_phi))
        )

    def uplift(self, sheeting: Sheeting, layout: SpanLayout) -> Strength:
        """I6.2.1, or I6.2.2 with a tested share."""
        rules = self.design.assemblies
        if rules is None:
            raise NotRatedError("no rule for uplift")
        if self.design.method == "lsd" and not sheeting.is_screwed:  # I6.2.2 is in Appendix A alone
            raise NotRatedError("standing seam in canada")
        lifted = self.design.upside_down
        found = rules.uplift(self.design.member, sheeting, layout, lambda: lifted.local_moment(PUNCHED))
        return least("kip-in", found, lifted.moment(Use.UNSHEATHED)) if sheeting.tested_share else found

    def shear(self, at_holes: bool) -> Strength:
        """G2, and G3 at a hole."""
        has_to_be_solid = self.design.member.hole_in and not at_holes
        return self.design.shear(at_holes).assuming(*when(has_to_be_solid, Condition("no-holes")))

    def bearing(self, at_an_end: bool, N: float, is_a_stud: bool) -> Strength:
        """G5, with one flange loaded."""
        if at_an_end and is_a_stud:
            return self.design.stud_crippling(N)
        loading = "eof" if at_an_end else "iof"
        if is_a_stud or self.may_hang_either_way_up:
            return self.design.crippling_either_way(loading, N)
        return self.design.crippling(loading, N)

    def given_bearing(self, at_an_end: bool) -> float:
        member = self.design.member
        tested = member.tested_end_crippling_kips if at_an_end else member.tested_interior_crippling_kips
        return member.tested_bearing_in if tested else 0.0

    def moment_beside_shear(self, side: Side) -> Strength:
        """H2 leaves distortional buckling out."""
        return self._facing(side).local_moment(PUNCHED)

    def bending_with_bearing(
        self, side: Side, lapped: BeamMember | None, N: float, bearings: list[Strength]
    ) -> LinearInteraction | None:
        """H3, on nominal strengths."""
        rules = self.design.assemblies
        if rules is None:
            raise NotRatedError("no rule at a support")
        present = [each for each in (self, lapped) if isinstance(each, SteelBeam)]
        lapped_t = present[1].design.member.thickness_in if lapped else 0.0
        rule = rules.bending_with_crippling(self.design.member, lapped_t, N)
        if rule is None:
            return None
        moments = [each.moment_beside_shear(side) for each in present]
        conditions = together(*(each.conditions for each in (*moments, *bearings)))
        factor = rule.factors.on_strength(self.design.method)
        if RATIONAL in conditions:
            factor = min(factor, RATIONAL_ANALYSIS.on_strength(self.design.method))
        Mnlo = sum(each.value / each.factor for each in moments)
        Pn = sum(each.value / each.factor for each in bearings)
        return LinearInteraction(Mnlo, Pn, rule.kP, rule.most * factor, conditions + rule.conditions)
