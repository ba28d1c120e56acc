"""A channel's elastic local and distortional buckling loads, by the equations of Appendix 2.3."""

from collections.abc import Callable
from dataclasses import dataclass

from loadbook.base.working import heading, silence, step
from loadbook.materials.steel.cold_formed.clauses import WebTerms
from loadbook.materials.steel.editions.s100_16 import distortional, elastic
from loadbook.sections.channel import Channel
from loadbook.sections.gross import Gross


@dataclass(frozen=True)
class ClosedForms:
    s: Channel
    g: Gross
    Lh: float
    web_in_flexure: Callable[[float, float, float], WebTerms] = distortional.web_in_flexure
    flange_sways: bool = True

    @property
    def flange(self) -> distortional.FlangeWithLip:
        return distortional.flange_properties(self.s)

    def local_load(self) -> float:
        """Appendix 2.3.1.2: the gross area at the weakest element's stress."""
        A = self.g.A
        Fcrl = elastic.local_in_compression(self.s, self.g, elastic.net_section(self.s, self.g, self.s.dh))
        Pcrl = step(A * Fcrl, "kip", elastic.CLAUSE)
        return Pcrl

    def distortional_load(self, k_phi: float) -> float | None:
        """Appendix 2.3.1.3: the gross area at Fcrd."""
        if not self.s.lipped:
            return None
        flange = self.flange
        heading("distortional-compression")
        A = self.g.A
        Fcrd = distortional.in_compression(self.s, flange, self.Lh, k_phi)
        Pcrd = step(A * Fcrd, "kip", distortional.CLAUSE)
        return Pcrd

    def local_moment(self, punched: bool) -> float:
        """Eq. 2.3.3.2-1."""
        net = elastic.net_section(self.s, self.g, self.s.dh if punched else 0.0)
        Sf = self.g.Sf
        Fcrl = elastic.local_in_flexure(self.s, self.g, net)
        Mcrl = step(Sf * Fcrl, "kip-in", elastic.CLAUSE)
        return Mcrl

    def distortional_moment(self, k_phi: float, punched: bool) -> float | None:
        """Eq. 2.3.3.3-1."""
        if not self.s.lipped:
            return None
        flange = self.flange
        web = self.web_in_flexure
        sways = self.flange_sways
        heading("distortional-bending")
        Sf = self.g.Sf
        Fcrd = distortional.in_flexure(self.s, flange, self.Lh if punched else 0.0, k_phi, web, sways)
        Mcrd = step(Sf * Fcrd, "kip-in", distortional.CLAUSE)
        return Mcrd

    def distortional_length(self) -> float:
        with silence():
            return distortional.length_in_flexure(self.s, self.flange) if self.s.lipped else 0.0
