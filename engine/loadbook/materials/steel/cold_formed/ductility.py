"""What a steel of low ductility may count on (A3.1.2 and A3.1.3 of 2016)."""

from typing import NamedTuple

from loadbook.materials.steel.member import SteelMember
from loadbook.standards.strength import Condition, Conditions, when

# Every grade that A3.1 lists with less than 10 % elongation is at least this strong.
MAY_BE_BRITTLE_FROM_KSI = 55
LEAST_TENSILE_OVER_YIELD = 1.08
# Elongations, in per cent: the least of a ductile steel, and of the middle class.
DUCTILE_FROM = 10
MIDDLE_CLASS_FROM = 3
MOST_BRITTLE_YIELD_KSI = 60
DUCTILE = Condition("ductile")


class Yield(NamedTuple):
    Fy: float  # for design
    conditions: Conditions = ()
    is_brittle: bool = False  # the standard then allows the steel only in deck and siding


def design_yield(member: SteelMember, has_middle_class: bool) -> Yield:
    """The yield strength to design with: 0.9 Fsy under A3.1.2, and 0.75 Fsy under A3.1.3.

    Before 2016 there is no middle class.
    """
    Fsy = member.fy_ksi
    elongation = member.elongation_pct
    hardens = not member.fu_ksi or member.fu_ksi / Fsy >= LEAST_TENSILE_OVER_YIELD
    if hardens and elongation is None:
        return Yield(Fsy, when(round(Fsy) >= MAY_BE_BRITTLE_FROM_KSI, DUCTILE))
    if hardens and (elongation or 0) >= DUCTILE_FROM:
        return Yield(Fsy)
    if has_middle_class and (elongation or 0) >= MIDDLE_CLASS_FROM:
        return Yield(0.9 * Fsy, (Condition("low-ductility"),))
    return Yield(min(0.75 * Fsy, MOST_BRITTLE_YIELD_KSI), (Condition("brittle"),), is_brittle=True)
