"""The size factor of visually graded lumber in bending and shear: Table 5.4.5, which is Table 6.13 in O86:19."""

from math import inf

from loadbook.base.units import INCH_MM
from loadbook.base.working import given
from loadbook.materials.wood.lumber_grades import LIGHT_FRAMING, SOUTHERN_PINE
from loadbook.materials.wood.lumber_sizes import plies_that_fit
from loadbook.materials.wood.member import WoodMember

# Up to each larger side, in mm: the factor for a smaller side of 38 to 64, of 89 to 102, and of 114 or more.
SIZE_FACTORS = (
    (89, 1.7, 1.7, 1.3), (114, 1.5, 1.6, 1.3), (140, 1.4, 1.5, 1.3), (191, 1.2, 1.3, 1.3), (241, 1.1, 1.2, 1.2),
    (292, 1.0, 1.1, 1.1), (343, 0.9, 1.0, 1.0), (inf, 0.8, 0.9, 0.9),
)  # fmt: skip
SOFT_METRIC = 0.6  # mm: 7 1/4 in is 184 mm
THICKEST_DIMENSION_LUMBER = 102


def _tabulated(b: float, d: float) -> float:
    thin, thick, timber = next(factors for side, *factors in SIZE_FACTORS if max(b, d) <= side + SOFT_METRIC)
    if min(b, d) < 89 - SOFT_METRIC:
        return thin
    if min(b, d) <= THICKEST_DIMENSION_LUMBER:
        return thick
    return min(thin, timber) if plies_that_fit(b / INCH_MM, d / INCH_MM) else timber


def visual_size_factor(member: WoodMember, b: float, d: float, own: float = 0.0) -> float:
    """For one piece, b by d. A factor of the publisher's own never lifts the standard's reduction."""
    Kzb = _tabulated(b, d)
    if own:
        Kzb = min(own, Kzb) if Kzb < 1 else own
    elif member.commercial_grade in LIGHT_FRAMING or member.species == SOUTHERN_PINE:
        Kzb = min(Kzb, 1.0)  # their values already allow for their size
    return given("Kzb", Kzb, "", "size" if b < 65 and d < 290 else "other-sizes")
