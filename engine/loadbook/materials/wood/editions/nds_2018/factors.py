"""The NDS's adjustment factors, for dry and untreated wood. Pounds and inches."""

from math import inf, sqrt

from loadbook.base.working import given, holds, step
from loadbook.loads.cases import Service
from loadbook.materials.wood.lumber_grades import LIGHT_FRAMING, SOUTHERN_PINE
from loadbook.materials.wood.lumber_sizes import SOFT_METRIC, THICKEST_DIMENSION_LUMBER
from loadbook.materials.wood.member import WoodMember

DURATIONS = {"dead": 0.9, "live": 1.0, "storage": 1.0, "snow": 1.15, "roof": 1.25, "wind": 1.6}  # Table 2.3.2
# Supplement, Table 4A: up to each actual width, CF in bending for 2 and 3 in lumber, for 4 in, and in compression.
SIZE_FACTORS = (
    (3.5, 1.5, 1.5, 1.15), (4.5, 1.4, 1.4, 1.1), (5.5, 1.3, 1.3, 1.1), (7.25, 1.2, 1.3, 1.05), (9.25, 1.1, 1.2, 1.0),
    (11.25, 1.0, 1.1, 1.0), (inf, 0.9, 1.0, 0.9),
)  # fmt: skip


def duration_factor(service: Service) -> float:
    """2.3.2.2: that of the shortest load in the combination."""
    return max((DURATIONS[load] for load, _ in service.loads), default=DURATIONS["dead"])


def _of_dimension_lumber(member: WoodMember, b: float, d: float, in_bending: bool) -> float:
    """Supplement, Tables 4A and 4B, for a piece b thick and d wide."""
    is_thick = b >= 3.5 - SOFT_METRIC
    if member.species == SOUTHERN_PINE:  # its values are listed for each width, up to 12 in
        for_thickness = 1.1 if in_bending and is_thick and d >= 7.25 - SOFT_METRIC else 1.0
        return for_thickness * (0.9 if d > 11.25 + SOFT_METRIC else 1.0)
    if member.commercial_grade == "utility" and d < 3.5 - SOFT_METRIC:
        return 0.4 if in_bending else 0.6
    if member.commercial_grade == "stud" and d <= 3.5 + SOFT_METRIC:
        return 1.1 if in_bending else 1.05
    thin, thick, compression = next(factors for width, *factors in SIZE_FACTORS if d <= width + SOFT_METRIC)
    usual = (thick if is_thick else thin) if in_bending else compression
    return min(usual, 1.0) if member.commercial_grade in ("stud", *LIGHT_FRAMING) else usual


def size_factor(member: WoodMember, in_bending: bool) -> float:
    """4.3.6, for each piece of visually graded lumber. A publisher's own factor never lifts a reduction."""
    b, d = sorted((member.ply_width_in, member.depth_in))
    own = member.size_factor if in_bending else min(member.size_factor, 1.0)
    if member.grade != "visual":
        return given("CF", own or 1.0, "", "size")
    if b > THICKEST_DIMENSION_LUMBER and in_bending:
        CF = step(min((12 / d) ** (1 / 9), 1), "", "other-sizes")
        if not own:
            return CF
    else:
        CF = 1.0 if b > THICKEST_DIMENSION_LUMBER else _of_dimension_lumber(member, b, d, in_bending)
    if own and (CF >= 1 or own <= CF):
        return given("CF", own, "", "size")
    if member.commercial_grade in ("stud", *LIGHT_FRAMING):
        return given("CF", CF, "", "grade-sizes")
    is_in_print = in_bending and b < 3.5 - SOFT_METRIC and d < 12
    return given("CF", CF, "", "size" if is_in_print else "other-sizes")


def repetitive_factor(member: WoodMember, in_a_system: bool) -> float:
    """4.3.9 and 8.3.7."""
    if in_a_system and member.grade == "engineered":
        return given("Cr", 1.04, "", "engineered-system")
    is_dimension_lumber = member.is_sawn and member.ply_width_in <= THICKEST_DIMENSION_LUMBER
    return given("Cr", 1.15 if in_a_system and is_dimension_lumber else 1.0, "", "system")


def volume_factor(b: float, d: float, L: float) -> float:
    """Eq. 5.3-1. Southern Pine's exponent is half of this one, so it errs low."""
    CV = step(min((21 * 12 / L * 12 / d * 5.125 / min(b, 10.75)) ** 0.1, 1), "", "volume")
    return CV


def effective_length(lu: float, d: float) -> float:
    """Table 3.3.3, footnote 1, which serves for any loading."""
    if holds(lu / d < 7):
        le = step(2.06 * lu, "in", "effective-length")
    elif holds(lu / d <= 14.3):
        le = step(1.63 * lu + 3 * d, "in", "effective-length")
    else:
        le = step(1.84 * lu, "in", "effective-length")
    return le


def buckling_stress_in_bending(le: float, b: float, d: float, Emin: float) -> float:
    """Eq. 3.3-5. Zero past the greatest slenderness, of 50."""
    RB = step(sqrt(le * d / b**2), "", "lateral")
    if holds(RB > 50):
        return 0.0
    FbE = step(1.2 * Emin / RB**2, "psi", "lateral")
    return FbE


def beam_stability(FbE: float, Fbstar: float) -> float:
    """Eq. 3.3-6."""
    rE = step(FbE / Fbstar)
    CL = step((1 + rE) / 1.9 - sqrt(((1 + rE) / 1.9) ** 2 - rE / 0.95), "", "lateral")
    return CL


def buckling_stress(le: float, side: float, Emin: float) -> float:
    FcE = step(0.822 * Emin / (le / side) ** 2, "psi", "compression")
    return FcE


def column_stability(FcE: float, Fcstar: float, c: float) -> float:
    """Eq. 3.7-1."""
    rE = step(FcE / Fcstar)
    CP = step((1 + rE) / (2 * c) - sqrt(((1 + rE) / (2 * c)) ** 2 - rE / c), "", "compression")
    return CP


def bearing_area_factor(lb: float) -> float:
    """Eq. 3.10-2, away from the end of the member."""
    if lb >= 6:
        return 1.0
    Carea = step((lb + 0.375) / lb, "", "bearing-area")
    return Carea
