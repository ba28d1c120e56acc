"""An outline's limits of applicability (B4.1), its factors, and the conventions that it follows."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from loadbook.materials.steel.any_shape import limits
from loadbook.materials.steel.any_shape.outline_design.cross_section import OutlineSection
from loadbook.materials.steel.cold_formed.channel_limits import DEEPEST_HOLE, hole_cautions
from loadbook.sections.elements import Role
from loadbook.sections.web import Family
from loadbook.standards.edition import Exceeded
from loadbook.standards.strength import RATIONAL_ANALYSIS, Condition, Conditions, Factors, when

NO_DIRECT_STRENGTH = Exceeded(
    "shape", "no direct strength", "needs s100-16 or later: older editions rate single plain channels only."
)
LEANS_FROM = 0.01  # Ixy, over the root of Ix Iy


class OutlineGeneral(OutlineSection):
    stays_with_strips: Sequence[str] = ()  # why, where effective widths were asked for

    @cached_property
    def _beyond(self) -> list[str]:
        return limits.beyond(self.profile, self.member.fy_ksi, self.profile.elements)

    def _is_beyond(self, action: str) -> bool:
        if not self._beyond or action == "compression":
            return bool(self._beyond)
        elements = limits.compressed(self.profile, self.side)
        elements = [each for each in elements if action == "bending" or each.role == Role.WEB]
        return bool(limits.beyond(self.profile, self.member.fy_ksi, elements))

    def limits_exceeded(self) -> Iterator[Exceeded]:
        if self._clauses is None:
            yield NO_DIRECT_STRENGTH
        elif self.profile.hole:
            ratio = self.profile.hole.depth / self.profile.webs[0].h
            if ratio > DEEPEST_HOLE:
                detail = f"dh/h is {ratio:.3g}, beyond the {DEEPEST_HOLE} up to which it is rated."
                yield Exceeded("hole_in", "hole too deep", detail)

    def cautions(self) -> list[str]:
        brittle = ["A3.1.3"] if self.steel.is_brittle and self.family != Family.DECK else []
        return self._beyond + brittle + [each for web in self.profile.webs[:1] for each in hole_cautions(web)]

    def factors(self, action: str, punched: bool) -> Factors:
        """The safety and resistance factors: those of A1.2(c) beyond Table B4.1-1, or for holes past h/t = 200."""
        slender_at_hole = punched and self.profile.hole and self.needs_stiffeners
        return RATIONAL_ANALYSIS if self._is_beyond(action) or slender_at_hole else self.usual_factors[action]

    def conventions_in_use(self) -> set[str]:
        own = {"deflection_stress", "second_order", "axial_bending", "member_buckling"}
        if self.conventions.other_shapes_take_widths:
            own.add("local_buckling")
        own |= {"deck_inertia"} if self.member.cover_width_in else {"distortional_gradient"}
        if self.sheathing(True):
            own.add("rotational_stiffness_kip")
        return own | {"sheathing_prevents_distortion"} if self.has_only_flange_distortion else own

    def idle_conventions(self) -> dict[str, str]:
        as_asked = {"local_buckling": "direct-strength", "elastic_buckling": "finite-strip", "cold_work": "none"}
        as_asked |= {"torsion_corners": "exact", "column_buckling": "net"}
        chosen = self.conventions
        unused = self.conventions.stated() - self.conventions_in_use()
        idle = {name: "it is not for such shapes" for name in unused if getattr(chosen, name) != as_asked.get(name)}
        if "local_buckling" in idle:
            idle["local_buckling"] = "it is for plain channels, and effective-width-all-shapes takes in others"
        if self.stays_with_strips:
            idle["local_buckling"] = f"finite strips rate them, since {'; '.join(self.stays_with_strips)}"
        return idle

    @property
    def _averages_inertia(self) -> bool:
        return self.conventions.deck_inertia == "averaged" and self.member.cover_width_in > 0

    def assumptions(self) -> Conditions:
        member = self.member
        p = self.profile.gross
        leans = abs(p.Ixy) > LEANS_FROM * (p.Ix * p.Iy) ** 0.5 and not member.cover_width_in
        return (
            *when(leans, Condition("restrained")),
            *when(member.hemmed, Condition("hems")),
            *super().assumptions(),
            *when(self._averages_inertia, Condition("averaged-inertia")),
        )
