"""Chapter G, shear and web crippling: the standard's rule, beside any test of the maker's."""

from collections.abc import Callable
from functools import partial

from loadbook.base.working import Line, given, note, silence, step
from loadbook.materials.steel.cold_formed.crippling import Crippled
from loadbook.materials.steel.cold_formed.design.general import SteelGeneral
from loadbook.standards.beam_member import SAME_BEARING
from loadbook.standards.edition import NotOfferedError, solved
from loadbook.standards.strength import Strength


class SteelWebs(SteelGeneral):
    @solved
    def shear(self, punched: bool) -> Strength:
        return self.or_tested(partial(self.calculated_shear, punched), self.member.tested_shear_kips, "shear")

    def calculated_shear(self, punched: bool) -> Strength:
        """G2, and G3 at a hole."""
        raise NotOfferedError("shear")

    @solved
    def crippling(self, loading: str, N: float) -> Strength:
        found = self.beside_its_test(partial(self.calculated_crippling, loading), loading, N)
        return found.assuming(*self.clear_of_holes)

    def calculated_crippling(self, loading: str, N: float) -> Strength:
        """G5, on a bearing N long. The loading is at an end or inside (e, i), on one flange or two (of, tf)."""
        raise NotOfferedError("web crippling")

    def available_crippling(self, found: Crippled) -> Strength:
        return self.available(found.nominal.assuming(*self.clear_of_holes), "kip", found.factors)

    def beside_its_test(self, calculate: Callable[[float], Strength], loading: str, N: float) -> Strength:
        """A test under K2.1 holds from its own bearing up.

        On a shorter one, the rule keeps any shortfall that the test showed.
        """
        member = self.member
        tests = {"eof": member.tested_end_crippling_kips, "iof": member.tested_interior_crippling_kips}
        Rn = tests.get(loading, 0.0)
        Ntested = member.tested_bearing_in
        if not Rn or N >= Ntested - SAME_BEARING:
            return self.or_tested(partial(calculate, N), Rn, "web crippling")
        with silence():
            by_rule = calculate(Ntested)
            by_test = self.or_tested(partial(calculate, Ntested), Rn, "web crippling")
        found = calculate(N)
        if by_test.value >= by_rule.value:
            return found
        Ra = found.value
        shortfall = given("shortfall", by_test.value / by_rule.value, "", "tested")
        Rshort = step(shortfall * Ra, "kip", "tested")
        note(Line("resistance", found.limit_state, Rshort, "kip", "tested"))
        return found.scaled(Rshort).assuming(*by_test.conditions)

    def crippling_either_way(self, loading: str, N: float) -> Strength:
        """With whichever face on the support gives less."""
        return self.crippling(loading, N)

    def stud_crippling(self, N: float) -> Strength:
        return self.crippling_either_way("eof", N)
