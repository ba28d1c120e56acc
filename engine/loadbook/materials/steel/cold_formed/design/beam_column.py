"""Chapter H, a steel stud as a beam-column: the interaction that every edition shares. Kips and inches."""

from math import inf, sqrt

from loadbook.base.working import step
from loadbook.materials.steel.cold_formed.design.compression import SteelCompression
from loadbook.materials.steel.cold_formed.design.flexure import SteelFlexure
from loadbook.materials.steel.cold_formed.uses import PUNCHED, UNIFORM_MOMENT, Use
from loadbook.standards.beam_column_member import BeamColumnMember, Interaction, Post
from loadbook.standards.strength import Condition, Strength, least, together, when

BRACED_BENDING = Condition("braced-bending")
FIRST_ORDER = Condition("first-order")


class StudDesign(SteelFlexure, SteelCompression):
    """The chapters that a beam-column needs."""

    def beam_column(self, L: float, post: Post) -> BeamColumnMember:
        return SteelBeamColumn(self, L, post)


class SteelInteraction(Interaction):
    """S100-16 H1.2, about the strong axis alone. The moment is amplified by B1 of C1, with Cm = 1.

    With no Euler load the moment is that of the first order, which a convention may ask for.
    """

    def __init__(self, compression: Strength, bending: Strength, M: float, Pe: float | None) -> None:
        self.compression = compression
        self.bending = bending
        self.M = M
        self.Pe = Pe
        self.most = compression.value

    def ratio(self, P: float) -> float:
        """H1.2, whose one equation is Eq. H1.2-1."""
        Pe = self.Pe or inf
        if P >= Pe:
            return inf
        return P / self.compression.value + self.M / (self.bending.value * (1 - P / Pe))

    def root(self) -> float:
        """Eq. H1.2-1, solved for P. It is negative when bending alone is too much."""
        Pr = self.compression.value
        Mr = self.bending.value
        M = self.M
        Pe = self.Pe
        if Pe is None:
            P = step(Pr * (1 - M / Mr), "kip", "interaction")
        else:
            P = step((Pr + Pe - sqrt((Pe - Pr) ** 2 + 4 * Pr * Pe * M / Mr)) / 2, "kip", "interaction")
        return P

    def capacity(self, P: float) -> Strength:
        state = f"{self.compression.limit_state} + {self.bending.limit_state}"
        conditions = together(self.compression.conditions, self.bending.conditions, when(self.Pe is None, FIRST_ORDER))
        return Strength(P, state, "interaction", conditions)


class SteelBeamColumn(BeamColumnMember):
    buckles_between_screws = True

    def __init__(self, design: StudDesign, L: float, post: Post) -> None:
        super().__init__(L, post)
        self.design = design
        self.Lb = None if post.is_sheathed else min(post.braced_at, L)

    def compression(self) -> Strength:
        """Chapter E, between the rows of bridging unless it is sheathed."""
        return self.design.column(self.L, self.Lb)

    def between_screws(self, spacing: float) -> Strength:
        """One screw may have missed, so the stud buckles over two spacings."""
        return self.design.global_column(self.L, min(2 * spacing, self.L))

    def bending(self) -> Strength:
        """Chapter F, under wind from either side."""
        design = self.design
        if design.conventions.axial_bending == "braced":
            each_way_up = [each.local_moment(PUNCHED) for each in design.both_ways]
            return least("kip-in", *each_way_up).assuming(BRACED_BENDING)
        if self.Lb is None:
            return design.moment(Use.COLUMNS)
        return design.reversible_moment(self.Lb, UNIFORM_MOMENT)

    def interactions(self, compression: Strength, bending: Strength, M: float) -> list[Interaction]:
        """Eq. H1.2-1, with the Euler load of C1 where the moment is amplified."""
        is_amplified = self.design.conventions.second_order == "amplified"
        Pe = self.design.euler_load(self.L) if is_amplified else None
        return [SteelInteraction(compression, bending, M, Pe)]
