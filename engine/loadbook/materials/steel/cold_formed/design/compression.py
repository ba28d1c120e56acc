"""Chapter E, compression: which of its limit states governs."""

from math import pi

from loadbook.base.working import holds, step
from loadbook.materials.steel.cold_formed.clauses import DirectStrength
from loadbook.materials.steel.cold_formed.design.general import SteelGeneral
from loadbook.sections.steel import E
from loadbook.standards.edition import NotOfferedError, solved
from loadbook.standards.strength import Strength, least

MOST_SLENDERNESS = 200  # L/r


class SteelCompression(SteelGeneral):
    asd_amplification: float = 1.0  # α, on the axial load in the amplifier of a moment

    @solved
    def column(self, L: float, Lb: float | None) -> Strength:
        """E1: the least of E2 to E4."""
        local = self.global_column(L, Lb)
        distortional = self.distortional_column(L, sheathed=Lb is None)
        return least("kip", local, distortional) if distortional else local

    def global_column(self, L: float, Lb: float | None) -> Strength:
        """E2 with E3: the axial strength without distortional buckling. With no bay length Lb, the stud is sheathed."""
        raise NotOfferedError("compression")

    def column_at(self, Fe: Strength) -> Strength:
        """E2 with E3, from the elastic buckling stress."""
        raise NotOfferedError("compression")

    def distortional_load(self, sheathed: bool) -> Strength | None:
        """E4: the axial strength by distortional buckling, or None where there is no such check."""
        return None

    def distortional_column(self, L: float, sheathed: bool) -> Strength | None:
        """As `distortional_load`, of a column whose length is known."""
        return self.distortional_load(sheathed)

    def distortional_strength(self, curves: DirectStrength, Pcrd: float, Anet: float, sheathed: bool) -> Strength:
        """The nominal strength of E4, from the yield loads of the gross and net sections (Eqs. E4.2-7 and E4.2-8)."""
        A = self.gross.A
        Fy = self.Fy
        Py = step(A * Fy, "kip")
        Pynet = step(Anet * Fy, "kip")
        Pnd = curves.distortional_load(Py, Pynet, Pcrd)
        return Strength(Pnd, "distortional buckling", "distortional-compression", self.restraint(sheathed))

    @solved
    def euler_load(self, L: float) -> float:
        """Euler's load about the major axis, for the amplifier B1 of C1. By ASD it is divided by α."""
        Ix = self.gross.Ix
        alpha = self.asd_amplification if self.method == "asd" else 1.0
        Pe = step(pi**2 * E * Ix / (alpha * L**2), "kip", "interaction")
        return Pe

    def is_too_slender(self, L: float) -> bool:
        """The L/r of 200 that the Commentary advises."""
        rx = self.gross.rx
        return holds(L / rx > MOST_SLENDERNESS)
