"""A section's elastic buckling loads by finite strips, as a calculation sheet shows them."""

from dataclasses import dataclass
from math import inf

from loadbook.base.working import given, heading, show_buckling
from loadbook.buckling.modes import distortional_with_holes, gross_modes, local_at_hole, within
from loadbook.buckling.strips import Action
from loadbook.sections.outline import Hole, Outline

CLAUSE = "finite-strip"


@dataclass(frozen=True)
class StripLoads:
    outline: Outline
    hole: Hole | None
    bending: Action = Action.TOP
    repeats: int = 1  # of the member, in the outline

    def local_load(self) -> float:
        return self._local(Action.AXIAL, self.hole, "P", "kip")

    def distortional_load(self, k_phi: float, L: float = inf) -> float | None:
        """L is the column's length. One with holes takes no credit for being short."""
        return self._distortional(Action.AXIAL, self.hole, k_phi, "P", "kip", inf if self.hole else L)

    def local_moment(self, punched: bool) -> float:
        return self._local(self.bending, self.hole if punched else None, "M", "kip-in")

    def distortional_moment(self, k_phi: float, punched: bool) -> float | None:
        return self._distortional(self.bending, self.hole if punched else None, k_phi, "M", "kip-in")

    def distortional_length(self) -> float:
        mode = gross_modes(self.outline, self.bending, 0.0).distortional
        return mode.length if mode else 0.0

    def _local(self, action: Action, hole: Hole | None, letter: str, unit: str) -> float:
        mode = gross_modes(self.outline, action, 0.0).local
        heading(f"strips-local-{action}")
        show_buckling(self.outline, action)
        given("Lcrl", mode.length, "in", CLAUSE)
        if not hole:
            return given(f"{letter}crl", mode.load / self.repeats, unit, CLAUSE)
        gross = given(f"{letter}crlg", mode.load, unit, CLAUSE)
        net = given(f"{letter}crlh", local_at_hole(self.outline, action, hole), unit, CLAUSE)
        return given(f"{letter}crl", min(gross, net), unit, CLAUSE)

    def _distortional(
        self, action: Action, hole: Hole | None, k_phi: float, letter: str, unit: str, L: float = inf
    ) -> float | None:
        if gross_modes(self.outline, action, k_phi).distortional is None:  # a spring may not make the mode vanish
            k_phi = 0.0
        modes = [within(each, L) for each in gross_modes(self.outline, action, k_phi).distortions]
        if not modes:
            return None
        mode = min(modes, key=lambda each: each.load)
        heading(f"strips-distortional-{action}")
        show_buckling(self.outline, action)
        if k_phi:
            given("k_phi", k_phi, "kip")
        given("Lcrd", mode.length, "in", CLAUSE)
        if not hole:
            return given(f"{letter}crd", mode.load / self.repeats, unit, CLAUSE)
        given(f"{letter}crdg", mode.load, unit, CLAUSE)
        return given(f"{letter}crd", distortional_with_holes(self.outline, action, hole, k_phi), unit, CLAUSE)
