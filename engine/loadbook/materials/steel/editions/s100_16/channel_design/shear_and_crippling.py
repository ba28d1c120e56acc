"""Chapter G, shear and web crippling: what 2016 adds for a channel."""

from loadbook.materials.steel.editions.s100_16.channel_design.general import ChannelGeneral
from loadbook.standards.strength import RATIONAL_ANALYSIS, Condition, Strength, when


class ChannelWeb(ChannelGeneral):
    def calculated_shear(self, punched: bool) -> Strength:
        """G2 and G3. A slender web that keeps the factors of G2 says so."""
        is_spared = self.needs_stiffeners and not self.direct and self.factors("shear", punched) != RATIONAL_ANALYSIS
        return super().calculated_shear(punched).assuming(*when(is_spared, Condition("ordinary-shear")))
