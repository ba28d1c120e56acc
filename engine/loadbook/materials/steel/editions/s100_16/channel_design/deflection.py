"""Chapter L, deflection: what 2016 adds for a channel."""

from loadbook.base.working import heading, step
from loadbook.materials.steel.cold_formed import curves
from loadbook.materials.steel.cold_formed.uses import UNPUNCHED
from loadbook.materials.steel.editions.s100_16.channel_design.general import ChannelGeneral
from loadbook.materials.steel.editions.s100_16.closed_forms import ClosedForms
from loadbook.standards.edition import solved


class ChannelDeflection(ChannelGeneral):
    @solved
    def deflection_inertia(self) -> float:
        """L2 by the Direct Strength Method, or else L1."""
        if not self.direct:
            return super().deflection_inertia()
        Fy = self.Fy
        Sf = self.gross.Sf
        Ix = self.gross.Ix
        heading("deflection")
        if self.conventions.deflection_stress == "0.6fy":
            Ms = step(0.6 * Fy * Sf, "kip-in", "deflection")
        else:
            Ms = self.service_moment(self.braced_nominal_moment())
        # Stiffness keeps the equations of 2016 in every later edition, whose own were not seen.
        loads = ClosedForms(self.section, self.gross, Lh=0.0)
        return curves.service_inertia(
            Ix, Ms, loads.local_moment(UNPUNCHED), loads.distortional_moment(k_phi=0.0, punched=False)
        )
