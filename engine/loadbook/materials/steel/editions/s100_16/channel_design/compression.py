"""Chapter E, compression: what 2016 adds for a channel."""

from loadbook.base.working import step
from loadbook.materials.steel.cold_formed.uses import PUNCHED
from loadbook.materials.steel.editions.s100_16.channel_design.general import ChannelGeneral
from loadbook.standards.edition import solved
from loadbook.standards.strength import Strength


class ChannelCompression(ChannelGeneral):
    def nominal_column(self, Fn: float) -> float:
        """E3.2 from the Pne of Eq. E2-1, or else E3.1."""
        if not self.direct:
            return super().nominal_column(Fn)
        A = self.gross.A
        Pcrl = self.elastic_loads.local_load()
        Pne = step(A * Fn, "kip", "column")
        Pynet = self.net(PUNCHED).A * self.Fy
        has_hole = self.web.dh > 0
        return self.curves.local_load(Pne, Pcrl, Pynet, has_hole)

    @solved
    def distortional_load(self, sheathed: bool) -> Strength | None:
        """E4, with the Pcrd of Appendix 2."""
        Pcrd = self.elastic_loads.distortional_load(self.sheathing(sheathed))
        if Pcrd is None:
            return None
        nominal = self.distortional_strength(self.curves, Pcrd, self.net(PUNCHED).A, sheathed)
        return self.available(nominal, "kip", self.factors("compression", PUNCHED))
