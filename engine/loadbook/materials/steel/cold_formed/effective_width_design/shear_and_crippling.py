"""Chapter G, shear and web crippling, of a channel's one web."""

from loadbook.base.working import heading
from loadbook.materials.steel.cold_formed.effective_width_design.general import ByWidths
from loadbook.standards.edition import solved
from loadbook.standards.strength import Condition, Strength


class WebOfAChannel(ByWidths):
    def calculated_shear(self, punched: bool) -> Strength:
        heading("shear")
        nominal = self.clauses.shear(self.web.h, self.web.t, self.Fy)
        if punched and self.web.dh:
            nominal = self.clauses.shear_at_hole(self.web, self.Fy, nominal)
        return self.available(nominal, "kip", self.factors("shear", punched))

    def calculated_crippling(self, loading: str, N: float) -> Strength:
        return self.available_crippling(self.clauses.crippling(self.web, self.Fy, loading, N))

    @solved
    def stud_crippling(self, N: float) -> Strength:
        """G5 at an end, or by tests of studs that are screwed into their tracks, where those are chosen and apply."""
        seated = self.clauses.seated_stud if self.conventions.stud_crippling == "seated-in-track" else None
        if not seated or not seated(self.web, self.Fy, N):
            return self.crippling("eof", N)

        def in_a_track(length: float) -> Strength:
            found = seated(self.web, self.Fy, length)
            if found:
                return self.available_crippling(found).assuming(Condition("seated"))
            return self.calculated_crippling("eof", length)

        return self.beside_its_test(in_a_track, "eof", N)
