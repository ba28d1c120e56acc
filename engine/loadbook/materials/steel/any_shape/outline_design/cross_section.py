"""An outline's geometry, with one of its sides in compression."""

from functools import cached_property
from typing import Self

from loadbook.buckling.strip_loads import StripLoads
from loadbook.buckling.strips import Action
from loadbook.catalog.members import Member
from loadbook.materials.steel.any_shape import properties
from loadbook.materials.steel.cold_formed import buckling
from loadbook.materials.steel.cold_formed.clauses import Clauses, DirectStrength
from loadbook.materials.steel.cold_formed.design import SteelDesign
from loadbook.materials.steel.cold_formed.design.cross_section import STIFFENERS_FROM
from loadbook.sections.gross import Asymmetry, Gross
from loadbook.sections.profile import Profile
from loadbook.sections.torsion import Torsion
from loadbook.sections.web import Family
from loadbook.standards.edition import Basis


class OutlineSection(SteelDesign):
    HAS_MIDDLE_DUCTILITY = True

    def __init__(
        self,
        clauses: Clauses | None,
        member: Member,
        basis: Basis,
        side: Action = Action.TOP,
        profile: Profile | None = None,
    ) -> None:
        """`side` is the one that bending compresses."""
        super().__init__(member, basis)
        self._clauses = clauses
        self.basis = basis
        self.side = side
        self.profile = profile or self.member.profile()
        self.usual_factors = clauses.factors if clauses else {}
        self.assemblies = clauses.assemblies if clauses else None
        self.asd_amplification = clauses.asd_amplification if clauses else 1.0

    @property
    def clauses(self) -> Clauses:
        assert self._clauses is not None
        return self._clauses

    @property
    def curves(self) -> DirectStrength:
        assert self.clauses.direct_strength is not None
        return self.clauses.direct_strength

    def facing(self, side: Action, profile: Profile | None = None) -> Self:
        return type(self)(self._clauses, self.member, self.basis, side, profile or self.profile)

    @property
    def upside_down(self) -> Self:
        return self if self.profile.is_same_upside_down else self._turned_over

    @cached_property
    def _turned_over(self) -> Self:
        return self.facing(Action.BOTTOM if self.side == Action.TOP else Action.TOP)

    @property
    def family(self) -> Family:
        return self.profile.family

    @cached_property
    def gross(self) -> Gross:
        return properties.gross_of(self.profile)

    @cached_property
    def torsion(self) -> Torsion:
        return properties.torsion_of(self.profile, self.gross)

    @property
    def asymmetry(self) -> Asymmetry:
        p = self.profile.gross
        return Asymmetry(p.y - self.profile.outline.box.bottom, p.Ixy, p.yo)

    @cached_property
    def stability(self) -> buckling.Stability:
        return properties.stability_of(self.profile, self.gross, self.torsion, self.side)

    @cached_property
    def elastic_loads(self) -> StripLoads:
        return StripLoads(
            self.profile.in_strips(self.side != Action.BOTTOM), self.profile.hole, self.side, self.profile.repeats
        )

    @cached_property
    def needs_stiffeners(self) -> bool:
        return any(web.h / web.t > STIFFENERS_FROM for web in self.profile.webs)

    @property
    def has_only_flange_distortion(self) -> bool:
        return self.family in (Family.C, Family.Z) and not any(each.ribs for each in self.profile.anatomy.elements)

    def sheathing(self, sheathed: bool) -> float:
        return super().sheathing(sheathed) if any(edge.stiffener for edge in self.profile.anatomy.edges) else 0.0
