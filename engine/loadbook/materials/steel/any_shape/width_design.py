"""Any outline that Appendix 1 covers, in bending by effective widths. As a column it stays with finite strips."""

from functools import cached_property

from loadbook.base.working import given, heading, holds, silence, step
from loadbook.buckling.pure_lengths import compressed_lipped_flanges
from loadbook.buckling.strips import Action
from loadbook.materials.steel.any_shape.effective_section import Effective, effective_section
from loadbook.materials.steel.any_shape.limits import compressed
from loadbook.materials.steel.any_shape.outline_design import OutlineDesign
from loadbook.materials.steel.cold_formed import buckling
from loadbook.materials.steel.cold_formed.uses import PUNCHED
from loadbook.sections.elements import Role
from loadbook.sections.steel import E
from loadbook.sections.web import Family
from loadbook.standards.edition import solved
from loadbook.standards.strength import Condition, Strength, when

MOST_FULL_HARD = 80.0  # ksi


def _full_hard_share(w: float, t: float, Fsy: float, is_stiffened: bool) -> float:
    """Rb: Eqs. A3.1.3-1 and A3.1.3-2."""
    if not is_stiffened:
        Rb = step(min(1.079 - 0.6 * (w * Fsy / (t * E)) ** 0.5, 1), "", "full-hard")
    elif holds(w / t <= 0.067 * E / Fsy, "full-hard"):
        Rb = given("Rb", 1.0, "", "full-hard")
    else:
        Rb = step(max(1 - 0.26 * (w * Fsy / (t * E) - 0.067) ** 0.4, 0.75), "", "full-hard")
    return Rb


class WidthDesign(OutlineDesign):
    def conventions_in_use(self) -> set[str]:
        in_use = super().conventions_in_use()
        if self.member.cover_width_in and self.conventions.deflection_stress == "0.6fy":
            in_use.remove("deflection_stress")
        return in_use

    def _bent(self, F: float) -> Effective:
        return effective_section(self.profile, self.side == Action.TOP, F)

    @cached_property
    def _is_full_hard(self) -> bool:
        return self.steel.is_brittle and self.family == Family.DECK and self.member.elongation_pct is not None

    @solved
    def bending_yield(self) -> float:
        """A3.1.3(a), by the weakest compressed flange. Paragraph (b) would find the widths at less, and so wider."""
        if not self._is_full_hard:
            return self.Fy
        t = self.member.thickness_in
        Fsy = min(self.member.fy_ksi, MOST_FULL_HARD)
        flanges = [
            (e.width, t, Fsy, e.role != Role.UNSTIFFENED)
            for e in compressed(self.profile, self.side)
            if e.role != Role.WEB
        ]
        with silence():
            weakest = min(flanges, key=lambda flange: _full_hard_share(*flange))
        heading("full-hard")
        Rb = _full_hard_share(*weakest)
        Fy = step(Rb * Fsy, "ksi", "full-hard")
        return Fy

    def _nominal(self, Fc: float) -> Strength:
        """Eq. F3.1-1."""
        Se, _, is_whole = self._bent(Fc)
        Mn = step(Se * Fc, "kip-in", "bending")
        conditions = when(self._is_full_hard, Condition("full-hard"))
        return Strength(Mn, "yielding" if is_whole else "local buckling", "bending", conditions)

    @solved
    def nominal_local_moment(self, punched: bool) -> Strength:
        if not self.side.is_about_x:
            return super().nominal_local_moment(punched)
        _ = self.gross  # so that a sheet shows the section first
        return self._nominal(self.bending_yield())

    def distortional_moment(self, sheathed: bool, punched: bool, beta: float = 1.0) -> Strength | None:
        """F4 is for a flange with a lip. The ribs of an inner flange buckle within its effective width."""
        if self.side.is_about_x and not compressed_lipped_flanges(self.profile.whole.outline, self.side):
            return None
        return super().distortional_moment(sheathed, punched, beta)

    def lateral_moment_at(self, Fe: float) -> Strength:
        Fy = self.bending_yield()
        Fc = buckling.inelastic_beam_stress(Fe, Fy)
        if Fc == Fy:
            return self.local_moment(PUNCHED)
        nominal = self._nominal(Fc)._replace(limit_state="lateral-torsional buckling", clause="lateral")
        return self.available(nominal, "kip-in", self.factors("bending", PUNCHED))

    def service_inertia(self) -> float:
        """L1. A sheet's is at its allowable moment, as its makers print it."""
        Fy = self.bending_yield()
        if self.conventions.deflection_stress == "0.6fy" and not self.member.cover_width_in:
            heading("deflection")
            F = step(0.6 * Fy, "ksi", "deflection")
        else:
            Mn = self.nominal_local_moment(PUNCHED).value
            heading("deflection")
            F = self.stress_under(self.service_moment(Mn), lambda F: self._bent(F).Se, Fy)
        return self._bent(F).Ie
