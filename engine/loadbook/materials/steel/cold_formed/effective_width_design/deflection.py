"""Chapter L, deflection, by effective widths."""

from loadbook.base.working import given, heading, step
from loadbook.materials.steel.cold_formed.effective_width_design.flexure import FlexureByWidths
from loadbook.materials.steel.cold_formed.uses import UNPUNCHED
from loadbook.standards.edition import solved


class DeflectionByWidths(FlexureByWidths):
    @solved
    def deflection_inertia(self) -> float:
        """L1: the unpunched section's effective inertia, at 0.6 Fy or at the stress under its allowable moment."""
        Fy = self.Fy
        if self.conventions.deflection_stress == "0.6fy":
            heading("deflection")
            f = step(0.6 * Fy, "ksi", "deflection")
        else:
            Ms = self.service_moment(self.braced_nominal_moment())
            f = self.stress_under(Ms, lambda f: self.bent(f, UNPUNCHED).Se, Fy)
            heading("deflection")
        return given("Ie", self.bent(f, UNPUNCHED).Ie, "in4", "deflection")
