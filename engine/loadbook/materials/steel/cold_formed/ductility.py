"""What a steel of low ductility may count on (A3.1.2 and A3.1.3 of 2016)."""

from typing import NamedTuple

from loadbook.materials.steel.member import SteelMember
from loadbook.standards.strength import Condition, Conditions, when

# Every grade that A3.1 lists with less than 10 % elongation is at least this strong.
MAY_BE_BRITTLE_FROM_KSI = 55
LEAST_TENSILE_OVER_YIELD = 1.08
DUCTILE = Condition("ductile")


class Yield(NamedTuple):
    Fy: float  # for design
    conditions: Conditions = ()
    is_brittle: bool = False  # the standard then allows the steel only in deck and siding


def design_yield(member: SteelMember, has_middle_class: bool) -> Yield:
    """The yield strength to design with, lowered for low ductility. Before 2016 there is no middle class."""
    Fsy = member.fy_ksi
    elongation = member.elongation_pct
    hardens = not member.fu_ksi or member.fu_ksi / Fsy >= LEAST_TENSILE_OVER_YIELD
    if hardens and elongation is None:
        return Yield(Fsy, when(round(Fsy) >= MAY_BE_BRITTLE_FROM_KSI, DUCTILE))
    if hardens and (elongation or 0) >= 10:
        return Yield(Fsy)
    if has_middle_class and (elongation or 0) >= 3:
        return Yield(0.9 * Fsy, (Condition("low-ductility"),))
    return Yield(min(0.75 * Fsy, 60), (Condition("brittle"),), is_brittle=True)
