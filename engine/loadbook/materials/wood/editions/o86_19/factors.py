"""The modification factors of CSA O86:19, for dry and untreated wood. Newtons and millimetres."""

from math import sqrt

from loadbook.base.expressions import greatest, log10, ratio
from loadbook.base.working import given, holds, step
from loadbook.loads.cases import Service
from loadbook.materials.wood.member import WoodMember
from loadbook.materials.wood.timber import canadian_lumber
from loadbook.materials.wood.timber.canadian_lumber import THICKEST_DIMENSION_LUMBER

KD_SHORT_TERM = 1.15
KD_LONG_TERM = 0.65
KZCP_OF_A_PLATE = 1.15  # 6.5.6: the size factor in bearing, of a piece at least twice as wide as it is thick
LONG_BEARING = 150  # mm: from this length, a bearing takes no gain for being short
REFERENCE_LENGTH = 9100  # mm, of the size factor of glulam


def duration_factor(service: Service) -> float:
    """5.3.2. Long-term load, dead or stored, that exceeds the standard-term load takes the factor towards 0.65."""
    loads = dict(service.loads)
    if "wind" in loads:
        return KD_SHORT_TERM
    PL = loads.get("dead", 0.0) + loads.get("storage", 0.0)
    S = loads.get("snow", 0.0)
    L = loads.get("live", 0.0) + loads.get("roof", 0.0)
    # The finder gives expressions for these loads, so no `if` may ask their sizes.
    PS = greatest(S + 0.5 * L, L + 0.5 * S)
    excess = greatest(ratio(PL, PS), 1.0)
    return greatest(1 - 0.5 * log10(excess), KD_LONG_TERM)


def stated_duration_factor(service: Service) -> float:
    """5.3.2, as a line of a sheet."""
    return given("KD", duration_factor(service), "", "duration")


def system_factor(member: WoodMember, ply_width: float, in_a_system: bool) -> float:
    """6.4.4, Table 6.12, Case 2, in bending and shear."""
    if not in_a_system or member.grade == "glulam" or ply_width > THICKEST_DIMENSION_LUMBER:
        return given("KHb", 1.0, "", "system")
    clause = "system" if member.is_sawn else "engineered-system"
    return given("KHb", canadian_lumber.SYSTEM_BENDING[member.grade], "", clause)


def system_factor_in_compression(member: WoodMember, ply_width: float, in_a_system: bool) -> float:
    """6.4.4, Table 6.12, Case 2."""
    is_shared = in_a_system and member.is_sawn and ply_width <= THICKEST_DIMENSION_LUMBER
    return given("KHc", canadian_lumber.SYSTEM_COMPRESSION if is_shared else 1.0, "", "system")


def size_factor(member: WoodMember, ply_width: float, d: float) -> float:
    """6.4.5, Table 6.13, in bending and shear."""
    if member.grade != "visual":
        return given("Kzb", member.size_factor or 1.0, "", "size")
    return canadian_lumber.visual_size_factor(member, b=ply_width, d=d, own=member.size_factor)


def factors_in_shear(member: WoodMember, ply_width: float, d: float, in_a_system: bool) -> tuple[float, float]:
    """Tables 6.12 and 6.13: sawn lumber takes the factors for its system and its size. Other wood takes neither."""
    if not member.is_sawn:
        return 1.0, 1.0
    return system_factor(member, ply_width, in_a_system), size_factor(member, ply_width, d)


def composite_size_factor(d: float, n: float) -> float:
    """Weibull's theory of the weakest link, with the maker's exponent, from 305 mm deep. No clause was found."""
    Kzb = step((305 / d) ** n, "", "engineered-size")
    return Kzb


def glulam_size_factor(b: float, d: float, L: float) -> float:
    """7.5.6.5."""
    Kzbg = step(min((130 / b * 610 / d * REFERENCE_LENGTH / L) ** 0.1, 1.3), "", "volume")
    return Kzbg


def size_factor_in_compression(side: float, Le: float) -> float:
    """6.5.5, for sawn lumber that buckles across this side."""
    Kzc = step(min(6.3 * (side * Le) ** -0.13, 1.3), "", "size")
    return Kzc


def glulam_size_factor_in_compression(Z: float) -> float:
    """7.5.8, from the volume in cubic metres."""
    Kzc = step(min(0.68 * Z**-0.13, 1), "", "glulam-compression")
    return Kzc


def bearing_length_factor(lb: float) -> float:
    """6.5.6.5, away from the end of the member. The formula gives the values of the clause's table."""
    if lb >= LONG_BEARING:
        return 1.0
    KB = step((lb + 9.525) / lb, "", "bearing")
    return KB


def lateral_stability(*, lu: float, b: float, d: float, E: float, Fb: float) -> float:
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
