"""A steel stud as a beam-column: its resistances, and the interaction that every edition shares. Kips and inches."""

from collections.abc import Sequence
from math import inf, sqrt
from typing import Protocol

from loadbook.base.working import step
from loadbook.catalog.conventions import Conventions
from loadbook.materials.steel.cold_formed.uses import Use
from loadbook.standards.beam_column_member import BeamColumnMember, Interaction, Post
from loadbook.standards.strength import Condition, Strength, least, together, when

BRACED_BENDING = Condition("braced-bending")
FIRST_ORDER = Condition("first-order")


class SteelStud(Protocol):
    """As much of a steel design as a beam-column needs."""

    conventions: Conventions

    @property
    def both_ways(self) -> Sequence["SteelStud"]: ...
    def column(self, L: float, Lb: float | None) -> Strength: ...
    def global_column(self, L: float, Lb: float | None) -> Strength: ...
    def euler_load(self, L: float) -> float: ...
    def local_moment(self, punched: bool) -> Strength: ...
    def moment(self, use: Use) -> Strength: ...
    def reversible_moment(self, Lb: float, Cb: float) -> Strength: ...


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

    def __init__(self, design: SteelStud, L: float, post: Post) -> None:
        super().__init__(L, post)
        self.design = design
        self.Lb = None if post.is_sheathed else min(post.braced_at, L)

    def compression(self) -> Strength:
        return self.design.column(self.L, self.Lb)

    def between_screws(self, spacing: float) -> Strength:
        """One screw may have missed, so the stud buckles over two spacings."""
        return self.design.global_column(self.L, min(2 * spacing, self.L))

    def bending(self) -> Strength:
        design = self.design
        if design.conventions.axial_bending == "braced":
            each_way_up = [each.local_moment(True) for each in design.both_ways]
            return least("kip-in", *each_way_up).assuming(BRACED_BENDING)
        if self.Lb is None:
            return design.moment(Use.COLUMNS)
        return design.reversible_moment(self.Lb, 1.0)

    def interactions(self, compression: Strength, bending: Strength, M: float) -> list[Interaction]:
        is_amplified = self.design.conventions.second_order == "amplified"
        Pe = self.design.euler_load(self.L) if is_amplified else None
        return [SteelInteraction(compression, bending, M, Pe)]
