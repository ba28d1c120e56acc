"""Chapter L, deflection, of any outline."""

from loadbook.base.working import heading, step
from loadbook.materials.steel.any_shape.outline_design.flexure import OutlineFlexure
from loadbook.materials.steel.cold_formed import curves
from loadbook.materials.steel.cold_formed.uses import PUNCHED, UNPUNCHED
from loadbook.standards.edition import solved


class OutlineDeflection(OutlineFlexure):
    @solved
    def deflection_inertia(self) -> float:
        """L1 or L2. Deck makers' average with the gross inertia is their custom, and no clause."""
        Ie = self.service_inertia()
        Ix = self.gross.Ix
        if self._averages_inertia:
            Ie = step((2 * Ie + Ix) / 3, "in4")
        return Ie

    def service_inertia(self) -> float:
        """L2."""
        Fy = self.Fy
        g = self.gross
        Mn = self.nominal_local_moment(PUNCHED).value if self.conventions.deflection_stress != "0.6fy" else 0.0
        Mcrl = self.elastic_loads.local_moment(UNPUNCHED)
        Mcrd = self.elastic_loads.distortional_moment(k_phi=0.0, punched=False)
        heading("deflection")
        if Mn:
            Ms = self.service_moment(Mn)
        else:
            Ms = step(0.6 * Fy * g.Sf, "kip-in", "deflection")
        return curves.service_inertia(g.Ix, Ms, Mcrl, Mcrd)
