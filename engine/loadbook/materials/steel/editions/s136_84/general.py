"""The factors and the limits of the reconstructed CAN3-S136-M84 method."""

from collections.abc import Iterator
from functools import cached_property

from loadbook.base.working import silence
from loadbook.catalog.conventions import Fitted
from loadbook.materials.steel.cold_formed.design import SteelDesign
from loadbook.materials.steel.editions.s136_84 import section as rules
from loadbook.sections.torsion import Torsion
from loadbook.standards.edition import Exceeded
from loadbook.standards.strength import Factors

FACTORS_1984 = {
    "bending": Factors(asd=0, lrfd=0, lsd=0.9),
    "shear": Factors(asd=0, lrfd=0, lsd=0.9),
    "compression": Factors(asd=0, lrfd=0, lsd=0.9),
    "unsheathed-compression": Factors(asd=0, lrfd=0, lsd=0.75),
    "crippling": Factors(asd=0, lrfd=0, lsd=0.8),
}


class General1984(SteelDesign):
    INCLUDES_TORSION = True
    usual_factors = FACTORS_1984
    MOST_WEB_SLENDERNESS = 200

    @property
    def fitted(self) -> Fitted:
        assert self.conventions.fitted is not None
        return self.conventions.fitted

    @cached_property
    def torsion(self) -> Torsion:
        return rules.manual_torsion(self.section, self.gross)

    def limits_exceeded(self) -> Iterator[Exceeded]:
        yield from super().limits_exceeded()
        s = self.section
        with silence():
            is_reduced = s.lipped and rules.effective_width(s.w, s.t, self.Fy, rules.K_STIFFENED) < s.w
        if is_reduced:
            detail = "is not fully effective at yield, and the s136-84 method covers no other flange."
            yield Exceeded("flange_in", "flange too slender", detail)
        if s.dh and s.dh not in self.fitted.hole_shear:
            detail = f"conventions.fitted.hole_shear has no constant for a {s.dh:g} in hole."
            yield Exceeded("hole_in", "hole not fitted", detail)

    def cautions(self) -> list[str]:
        s = self.section
        # The method takes every lip as adequate, which print confirms only down to these proportions.
        weak_lip = s.lipped and (s.C / s.B < 0.3 or s.C / s.t < 6.5)
        return super().cautions() + (["lip/flange < 0.3 or lip/t < 6.5"] if weak_lip else [])
