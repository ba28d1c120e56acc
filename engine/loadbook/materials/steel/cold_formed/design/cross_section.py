"""A steel member's geometry, and what holds it against distortion."""

from functools import cached_property
from math import inf
from typing import Self

from loadbook.base.working import silence
from loadbook.buckling.elastic_loads import ElasticLoads
from loadbook.buckling.strip_loads import StripLoads
from loadbook.materials.steel.cold_formed.buckling import Stability
from loadbook.materials.steel.member import SteelMember
from loadbook.sections.channel import Channel
from loadbook.sections.gross import Asymmetry, Gross, gross_properties
from loadbook.sections.torsion import Torsion, exact_corners, square_corners
from loadbook.sections.web import Family, Web
from loadbook.standards.edition import Design
from loadbook.standards.strength import Condition, Conditions, when

STIFFENERS_FROM = 200  # h/t (Table B4.1-1)


class SteelSection(Design):
    member: SteelMember

    @property
    def weight(self) -> float:
        return self.gross.weight

    @cached_property
    def section(self) -> Channel:
        """The member as a plain channel. A subclass for other shapes replaces the properties that use this."""
        return self.member.channel()

    @cached_property
    def web(self) -> Web:
        return self.section.web(self.member.hole_length_in)

    @property
    def family(self) -> Family:
        return Family.C

    @property
    def asymmetry(self) -> Asymmetry:
        return Asymmetry(self.section.D / 2)

    @cached_property
    def elastic_loads(self) -> ElasticLoads:
        return StripLoads(self.section.outline, self.section.hole(self.member.hole_length_in))

    @property
    def upside_down(self) -> Self:
        """Bending is with the top in compression. This is the same member with its bottom in compression."""
        return self

    @property
    def both_ways(self) -> tuple[Self, ...]:
        return (self,) if self.upside_down is self else (self, self.upside_down)

    @cached_property
    def gross(self) -> Gross:
        return gross_properties(self.section)

    @cached_property
    def torsion(self) -> Torsion:
        model = square_corners if self.conventions.torsion_corners == "square" else exact_corners
        return model(self.section, self.gross)

    @cached_property
    def stability(self) -> Stability:
        return Stability.of(self.gross, self.torsion)

    @cached_property
    def column_stability(self) -> Stability:
        return self.stability

    @cached_property
    def sideways_stiffness(self) -> float:
        """Iy over Ix."""
        if self.member.pitch_in:
            return inf
        with silence():
            p = gross_properties(self.section) if self.member.is_channel else self.member.profile().gross
        return p.Iy / p.Ix

    @cached_property
    def needs_stiffeners(self) -> bool:
        return self.section.h / self.section.t > STIFFENERS_FROM

    @property
    def has_only_flange_distortion(self) -> bool:
        """Sheathing cannot keep a rib in the web from buckling."""
        return True

    def sheathing(self, sheathed: bool) -> float:
        """The kφ of Appendix 2.3.1.3 and 2.3.3.3. Nothing lies on a sheet to restrain it."""
        return self.conventions.rotational_stiffness_kip if sheathed and not self.member.cover_width_in else 0.0

    def restraint(self, sheathed: bool) -> Conditions:
        k_phi = self.sheathing(sheathed)
        return when(k_phi, Condition("rotational-stiffness", k_phi))
