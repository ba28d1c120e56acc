"""The factors on a strength that rests on tests (K2.1)."""

from math import ceil, exp, floor, sqrt

from loadbook.materials.steel.member import SteelMember
from loadbook.standards.strength import Condition, Conditions, Factors

# Table K2.1.1-1, for members: the mean and scatter of the material and of fabrication. Then the loads' scatter.
Mm = 1.10
VM = 0.10
Fm = 1.00
VF = 0.05
VQ = 0.21
CP_OF_THREE_TESTS = 5.7
ASSUMED_SCATTER = 0.10


def resistance_factor(C_phi: float, beta_o: float, VP: float) -> float:
    """Eq. K2.1.1-2, for the mean of three tests."""
    return C_phi * Mm * Fm * exp(-beta_o * sqrt(VM**2 + VF**2 + CP_OF_THREE_TESTS * VP**2 + VQ**2))


_LRFD = resistance_factor(C_phi=1.52, beta_o=2.5, VP=ASSUMED_SCATTER)
_LSD = resistance_factor(C_phi=1.42, beta_o=3.0, VP=ASSUMED_SCATTER)
# Ω is Eq. K2.1.2-2. Each is rounded the safe way.
THREE_TESTS = Factors(
    asd=ceil(1000 * 1.6 / _LRFD) / 1000,
    lrfd=floor(1000 * _LRFD) / 1000,
    lsd=floor(1000 * _LSD) / 1000,
    clause="tested",
)


def own_factors(member: SteelMember, method: str) -> Factors | None:
    """Those of the maker's test report, if it gives the one that this method uses."""
    needed = member.tested_omega if method == "asd" else member.tested_phi
    if needed:
        return Factors(asd=member.tested_omega, lrfd=member.tested_phi, lsd=member.tested_phi, clause="tested")
    return None


def factors_of(member: SteelMember, method: str) -> tuple[Factors, Conditions]:
    own = own_factors(member, method)
    if own:
        return own, (Condition("tested"), Condition("tested-factor", getattr(own, method)))
    return THREE_TESTS, (Condition("tested"), Condition("three-tests"))
