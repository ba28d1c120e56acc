"""Compression, by the reconstructed method of 1984."""

from loadbook.base.working import draw, heading, holds, step
from loadbook.materials.steel.cold_formed import buckling
from loadbook.materials.steel.editions.s136_84 import section as rules
from loadbook.materials.steel.editions.s136_84 import unsheathed
from loadbook.materials.steel.editions.s136_84.general import FACTORS_1984, General1984
from loadbook.sections import reduced
from loadbook.standards.edition import solved
from loadbook.standards.strength import Strength


class Compression1984(General1984):
    @solved
    def global_column(self, L: float, Lb: float | None) -> Strength:
        Fa = self.column_stress(L, Lb)
        return Fa.scaled(self.resistance_at(Fa.value, "compression" if Lb is None else "unsheathed-compression"))

    @solved
    def column_stress(self, L: float, Lb: float | None) -> Strength:
        """Reconstructed: five sixths of the elastic stress, on a parabola above half of Fy."""
        stability = self.stability
        Fy = self.Fy
        heading("column")
        elastic = buckling.column_stress(stability, L, Lb)
        Fe = elastic.value
        Fp = step(0.833 * Fe, "ksi", "column")
        if not holds(Fp > Fy / 2, "column"):
            return elastic.scaled(Fp)
        Fa = step(Fy - Fy**2 / (4 * Fp), "ksi", "column")
        return elastic.scaled(Fa)

    @solved
    def effective_area(self, f: float) -> float:
        """Reconstructed: the gross area, less what the web and a track's flanges lose at the stress f."""
        s = self.section
        A = self.gross.A
        flanges = [] if s.lipped else reduced.with_mirror(s, [rules.lost_track_flange(s, f)])
        stretches = [rules.lost_web(s, f, s.dh), *flanges]
        draw("effective-compression", stretches)
        lost = sum(map(reduced.length, stretches))
        Ae = step(A - s.t * lost, "in2", "compression")
        return Ae

    @solved
    def resistance_at(self, Fa: float, action: str) -> float:
        """Reconstructed: the effective area at the column's stress."""
        Ae = self.effective_area(Fa)
        Cn = step(Ae * Fa, "kip", "compression")
        return self.available(Strength(Cn, ""), "kip", FACTORS_1984[action]).value

    @solved
    def centroid_shift(self, Fa: float) -> float:
        """Geometry: the centroid moves away from the web, as area is lost there."""
        g = self.gross
        t = self.section.t
        Ae = self.effective_area(Fa)
        e = step((g.xcg - t / 2) * (g.A / Ae - 1), "in", unsheathed.CLAUSE)
        return e
