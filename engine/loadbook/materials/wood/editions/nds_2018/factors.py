"""The NDS's adjustment factors, for dry and untreated wood. Pounds and inches."""

from math import inf, sqrt
from typing import NamedTuple

from loadbook.base.working import given, holds, step
from loadbook.loads.cases import Service
from loadbook.materials.wood.lumber_grades import LIGHT_FRAMING, SOUTHERN_PINE
from loadbook.materials.wood.lumber_sizes import SOFT_METRIC, THICKEST_DIMENSION_LUMBER
from loadbook.materials.wood.member import WoodMember

DURATIONS = {"dead": 0.9, "live": 1.0, "storage": 1.0, "snow": 1.15, "roof": 1.25, "wind": 1.6}  # Table 2.3.2
REFERENCE_LENGTH = 252  # in: the 21 ft of the volume factor
WIDEST_LAMINATION = 10.75  # in
LONG_BEARING = 6  # in: from this length, a bearing takes no gain for being short
REPETITIVE_SAWN = 1.15
REPETITIVE_COMPOSITE = 1.04
LIGHT_GRADES = ("stud", *LIGHT_FRAMING)
# The dressed sizes of nominal 4, 8 and 12 in.
NOMINAL_4 = 3.5
NOMINAL_8 = 7.25
NOMINAL_12 = 11.25


class NdsSizeRow(NamedTuple):
    width: float  # actual, up to this
    thin: float  # in bending, of 2 and 3 in lumber
    thick: float  # in bending, of 4 in lumber
    compression: float


# Supplement, Table 4A
SIZE_FACTORS = (
    NdsSizeRow(3.5, thin=1.5, thick=1.5, compression=1.15),
    NdsSizeRow(4.5, thin=1.4, thick=1.4, compression=1.1),
    NdsSizeRow(5.5, thin=1.3, thick=1.3, compression=1.1),
    NdsSizeRow(7.25, thin=1.2, thick=1.3, compression=1.05),
    NdsSizeRow(9.25, thin=1.1, thick=1.2, compression=1.0),
    NdsSizeRow(11.25, thin=1.0, thick=1.1, compression=1.0),
    NdsSizeRow(inf, thin=0.9, thick=1.0, compression=0.9),
)


def duration_factor(service: Service) -> float:
    """2.3.2.2: that of the shortest load in the combination."""
    return max((DURATIONS[load] for load, _ in service.loads), default=DURATIONS["dead"])


def stated_duration_factor(service: Service) -> float:
    """2.3.2, as a line of a sheet. Print confirms the factors of live load, snow and a roof's live load."""
    CD = duration_factor(service)
    is_confirmed = DURATIONS["live"] <= CD <= DURATIONS["roof"]
    return given("CD", CD, "", "duration" if is_confirmed else "long-and-short")


def _of_dimension_lumber(member: WoodMember, b: float, d: float, in_bending: bool) -> float:
    """Supplement, Tables 4A and 4B, for a piece b thick and d wide."""
    is_thick = b >= NOMINAL_4 - SOFT_METRIC
    if member.species == SOUTHERN_PINE:  # its values are listed for each width, up to 12 in
        for_thickness = 1.1 if in_bending and is_thick and d >= NOMINAL_8 - SOFT_METRIC else 1.0
        for_width = 0.9 if d > NOMINAL_12 + SOFT_METRIC else 1.0
        return for_thickness * for_width
    if member.commercial_grade == "utility" and d < NOMINAL_4 - SOFT_METRIC:
        return 0.4 if in_bending else 0.6
    if member.commercial_grade == "stud" and d <= NOMINAL_4 + SOFT_METRIC:
        return 1.1 if in_bending else 1.05
    row = next(row for row in SIZE_FACTORS if d <= row.width + SOFT_METRIC)
    if in_bending:
        usual = row.thick if is_thick else row.thin
    else:
        usual = row.compression
    return min(usual, 1.0) if member.commercial_grade in LIGHT_GRADES else usual


def size_factor(member: WoodMember, in_bending: bool) -> float:
    """4.3.6, for each piece of visually graded lumber, with Eq. 4.3-1 for timbers.

    A publisher's own factor never lifts a reduction.
    """
    b = min(member.ply_width_in, member.depth_in)
    d = max(member.ply_width_in, member.depth_in)
    own = member.size_factor if in_bending else min(member.size_factor, 1.0)
    if member.grade != "visual":
        return given("CF", own or 1.0, "", "size")
    if b <= THICKEST_DIMENSION_LUMBER:
        CF = _of_dimension_lumber(member, b, d, in_bending)
    elif in_bending:
        CF = step(min((12 / d) ** (1 / 9), 1), "", "other-sizes")
        if not own:
            return CF
    else:
        CF = 1.0
    if own and (CF >= 1 or own <= CF):
        return given("CF", own, "", "size")
    if member.commercial_grade in LIGHT_GRADES:
        return given("CF", CF, "", "grade-sizes")
    is_confirmed = in_bending and b < NOMINAL_4 - SOFT_METRIC and d < 12
    return given("CF", CF, "", "size" if is_confirmed else "other-sizes")


def composite_size_factor(d: float, n: float) -> float:
    """8.3.6 leaves the factor for depth to the maker, who gives the exponent n."""
    CF = step((12 / d) ** n, "", "engineered-size")
    return CF


def repetitive_factor(member: WoodMember, in_a_system: bool) -> float:
    """4.3.9 and 8.3.7."""
    if in_a_system and member.grade == "engineered":
        return given("Cr", REPETITIVE_COMPOSITE, "", "engineered-system")
    is_dimension_lumber = member.is_sawn and member.ply_width_in <= THICKEST_DIMENSION_LUMBER
    return given("Cr", REPETITIVE_SAWN if in_a_system and is_dimension_lumber else 1.0, "", "system")


def volume_factor(b: float, d: float, L: float) -> float:
    """5.3.6, Eq. 5.3-1, with L in inches. Southern Pine's exponent is half of this one, so it errs low."""
    CV = step(min((REFERENCE_LENGTH / L * 12 / d * 5.125 / min(b, WIDEST_LAMINATION)) ** 0.1, 1), "", "volume")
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
    """3.3.3, with the slenderness of Eq. 3.3-5. Zero past the greatest slenderness, of 50."""
    RB = step(sqrt(le * d / b**2), "", "lateral")
    if holds(RB > 50):
        return 0.0
    FbE = step(1.2 * Emin / RB**2, "psi", "lateral")
    return FbE


def beam_stability(FbE: float, Fbstar: float) -> float:
    """3.3.3, Eq. 3.3-6."""
    rE = step(FbE / Fbstar)
    CL = step((1 + rE) / 1.9 - sqrt(((1 + rE) / 1.9) ** 2 - rE / 0.95), "", "lateral")
    return CL


def buckling_stress(le: float, side: float, Emin: float) -> float:
    """3.7.1: the critical stress of Eq. 3.7-1, for buckling across one side."""
    FcE = step(0.822 * Emin / (le / side) ** 2, "psi", "compression")
    return FcE


def column_stability(FcE: float, Fcstar: float, c: float) -> float:
    """3.7.1, Eq. 3.7-1."""
    rE = step(FcE / Fcstar)
    CP = step((1 + rE) / (2 * c) - sqrt(((1 + rE) / (2 * c)) ** 2 - rE / c), "", "compression")
    return CP


def bearing_area_factor(lb: float) -> float:
    """3.10.4, Eq. 3.10-2, away from the end of the member."""
    if lb >= LONG_BEARING:
        return 1.0
    Carea = step((lb + 0.375) / lb, "", "bearing-area")
    return Carea
