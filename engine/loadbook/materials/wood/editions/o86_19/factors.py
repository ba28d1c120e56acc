"""The modification factors of CSA O86:19, for dry and untreated wood. Newtons and millimetres."""

from math import sqrt

from loadbook.base.expressions import greatest, log10, ratio
from loadbook.base.working import given, holds, step
from loadbook.loads.cases import Service
from loadbook.materials.wood.editions.o86_01.design import SYSTEM_BENDING
from loadbook.materials.wood.editions.o86_01.sizes import THICKEST_DIMENSION_LUMBER, visual_size_factor
from loadbook.materials.wood.member import WoodMember


def duration_factor(service: Service) -> float:
    """5.3.2. Long-term load, dead or stored, that exceeds the standard-term load takes the factor towards 0.65."""
    loads = dict(service.loads)
    if "wind" in loads:
        return 1.15
    PL = loads.get("dead", 0.0) + loads.get("storage", 0.0)
    S = loads.get("snow", 0.0)
    L = loads.get("live", 0.0) + loads.get("roof", 0.0)
    # The finder gives expressions for these loads, so no `if` may ask their sizes.
    PS = greatest(S + 0.5 * L, L + 0.5 * S)
    excess = greatest(ratio(PL, PS), 1.0)
    return greatest(1 - 0.5 * log10(excess), 0.65)


def system_factor(member: WoodMember, b: float, in_a_system: bool) -> float:
    """6.4.4, Case 2, in bending."""
    if not in_a_system or member.grade == "glulam" or b / member.plies > THICKEST_DIMENSION_LUMBER:
        return given("KHb", 1.0, "", "system")
    return given("KHb", SYSTEM_BENDING[member.grade], "", "system" if member.is_sawn else "engineered-system")


def size_factor(member: WoodMember, b: float, d: float) -> float:
    """Table 6.13, in bending and shear, for each ply."""
    if member.grade != "visual":
        return given("Kzb", member.size_factor or 1.0, "", "size")
    return visual_size_factor(member, b / member.plies, d, member.size_factor)


def glulam_size_factor(b: float, d: float, L: float) -> float:
    Kzbg = step(min((130 / b * 610 / d * 9100 / L) ** 0.1, 1.3), "", "volume")
    return Kzbg


def lateral_stability(lu: float, b: float, d: float, E: float, Fb: float) -> float:
    """7.5.6.4, with the effective length for any loading. Zero past the greatest slenderness, of 50."""
    CB = step(sqrt(1.92 * lu * d / b**2), "", "lateral")
    if holds(CB <= 10):
        return given("KL", 1.0, "", "lateral")
    CK = step(sqrt(0.97 * E / Fb), "", "lateral")
    if holds(CB > 50):
        return 0.0
    if holds(CB <= CK):
        KL = step(1 - (CB / CK) ** 4 / 3, "", "lateral")
    else:
        KL = step(0.65 * E / (CB**2 * Fb), "", "lateral")
    return KL
