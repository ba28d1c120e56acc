"""Chapter E, compression, of any outline."""

from math import atan2, inf

from loadbook.base.working import given, heading, step
from loadbook.buckling.strips import Action
from loadbook.materials.steel.any_shape import global_buckling
from loadbook.materials.steel.any_shape.outline_design.general import OutlineGeneral
from loadbook.materials.steel.cold_formed import buckling
from loadbook.materials.steel.cold_formed.uses import PUNCHED, UNPUNCHED, Use
from loadbook.sections.profile import profile_of
from loadbook.standards.edition import NotRatedError, solved
from loadbook.standards.strength import Strength, least


class OutlineCompression(OutlineGeneral):
    @solved
    def column(self, L: float, Lb: float | None) -> Strength:
        """E1. By H1.2, an angle also takes PL/1000 about its minor principal axis, whichever way is worse."""
        found = super().column(L, Lb)
        if not self.profile.is_an_angle:
            return found
        p = self.profile.gross
        principal_angle = atan2(2 * p.Ixy, p.Ix - p.Iy) / 2
        turned = profile_of(self.profile.outline.turned(principal_angle), None)
        sides = (
            self.facing(side, turned).braced_moment(Use.UNSHEATHED, UNPUNCHED) for side in (Action.LEFT, Action.RIGHT)
        )
        Pr = found.value
        Mry = least("kip-in", *sides).value
        heading("angle")
        P = step(1 / (1 / Pr + L / (1000 * Mry)), "kip", "interaction")
        return found.scaled(P)

    @solved
    def global_column(self, L: float, Lb: float | None) -> Strength:
        """E2.2, or E2.4 where the top does not mirror the bottom. Then E3.2."""
        if self.member.pitch_in:
            raise NotRatedError("a sheet")
        p = self.stability
        heading("column")
        if Lb is not None and (p.Ixy or p.yo):
            return self.column_at(global_buckling.column_stress(p, L, Lb))
        return self.column_at(self.clauses.column_stress(p, L, Lb))

    def column_at(self, Fe: Strength) -> Strength:
        """Pne by Eq. E2-1, and then what local buckling leaves of it (E3.2)."""
        A = self.gross.A
        Fn = buckling.inelastic_column_stress(Fe.value, self.Fy)
        Pne = step(A * Fn, "kip", "column")
        Pcrl = self.elastic_loads.local_load()
        Pynet = self.profile.net.A * self.Fy
        Pn = self.curves.local_load(Pne, Pcrl, Pynet, bool(self.profile.hole))
        return self.available(Fe.scaled(Pn), "kip", self.factors("compression", PUNCHED))

    @solved
    def distortional_load(self, sheathed: bool) -> Strength | None:
        return self.distortional_column(inf, sheathed)

    def distortional_column(self, L: float, sheathed: bool) -> Strength | None:
        """E4, with Pcrd by finite strips (Appendix 2.2)."""
        Pcrd = self.elastic_loads.distortional_load(self.sheathing(sheathed), L)
        if Pcrd is None:
            return None
        heading("distortional-compression")
        Anet = given("Anet", self.profile.net.A, "in2")
        nominal = self.distortional_strength(self.curves, Pcrd, Anet, sheathed)
        return self.available(nominal, "kip", self.factors("compression", PUNCHED))
