"""Chapter E, compression, by effective widths."""

from loadbook.base.working import heading, step
from loadbook.materials.steel.cold_formed import buckling, effective
from loadbook.materials.steel.cold_formed.effective_width_design.general import ByWidths
from loadbook.materials.steel.cold_formed.uses import PUNCHED
from loadbook.standards.edition import solved
from loadbook.standards.strength import Strength, when


class CompressionByWidths(ByWidths):
    @solved
    def global_column(self, L: float, Lb: float | None) -> Strength:
        """E2.2, and then E3."""
        _ = self.column_stability  # so that a sheet shows the section before this heading
        heading("column")
        twists = Lb is not None and self.conventions.column_buckling == "gross"
        Fe = self.clauses.column_stress(self.column_stability, L, Lb)
        return self.column_at(Fe.assuming(*when(twists, *self.global_conditions())))

    def column_at(self, Fe: Strength) -> Strength:
        """E2, and then E3."""
        Fn = buckling.inelastic_column_stress(Fe.value, self.Fy)
        Pn = self.nominal_column(Fn)
        return self.available(Fe.scaled(Pn), "kip", self.factors("compression", PUNCHED))

    def nominal_column(self, Fn: float) -> float:
        """Eq. E3.1-1, with the effective area at Fn."""
        Ae = effective.effective_area(self.section, self.gross, self.rules, Fn)
        Pn = step(Ae * Fn, "kip", "compression")
        return Pn
