"""The tables of factors that CSA O86-01 and O86:19 have in common. Millimetres.

Size is Table 5.4.5 in the first and Table 6.13 in the second. The system is 5.4.4 and 6.4.4.
"""

from math import inf
from typing import NamedTuple

from loadbook.base.units import INCH_MM
from loadbook.base.working import given
from loadbook.materials.wood.lumber_grades import LIGHT_FRAMING, SOUTHERN_PINE
from loadbook.materials.wood.lumber_sizes import plies_that_fit
from loadbook.materials.wood.member import WoodMember

# Case 2: sheathed members at up to 610 mm. The factor of composite lumber is that of the Tall Walls Workbook.
SYSTEM_BENDING = {"visual": 1.4, "msr": 1.2, "engineered": 1.04}
SYSTEM_COMPRESSION = 1.1  # of sawn lumber

SOFT_METRIC = 0.6  # 7 1/4 in is 184 mm
THINNEST_THICK_LUMBER = 89
THICKEST_DIMENSION_LUMBER = 102
# Print confirms the size factor of pieces that are smaller than this.
CONFIRMED_WIDTH = 65
CONFIRMED_DEPTH = 290


class LumberSizeRow(NamedTuple):
    """The factor in bending and shear, by the smaller side."""

    larger_side: float  # up to this
    thin: float  # 38 to 64
    thick: float  # 89 to 102
    timber: float  # 114 or more


SIZE_FACTORS = (
    LumberSizeRow(89, thin=1.7, thick=1.7, timber=1.3),
    LumberSizeRow(114, thin=1.5, thick=1.6, timber=1.3),
    LumberSizeRow(140, thin=1.4, thick=1.5, timber=1.3),
    LumberSizeRow(191, thin=1.2, thick=1.3, timber=1.3),
    LumberSizeRow(241, thin=1.1, thick=1.2, timber=1.2),
    LumberSizeRow(292, thin=1.0, thick=1.1, timber=1.1),
    LumberSizeRow(343, thin=0.9, thick=1.0, timber=1.0),
    LumberSizeRow(inf, thin=0.8, thick=0.9, timber=0.9),
)


def _tabulated(b: float, d: float) -> float:
    smaller_side = min(b, d)
    larger_side = max(b, d)
    row = next(row for row in SIZE_FACTORS if larger_side <= row.larger_side + SOFT_METRIC)
    if smaller_side < THINNEST_THICK_LUMBER - SOFT_METRIC:
        return row.thin
    if smaller_side <= THICKEST_DIMENSION_LUMBER:
        return row.thick
    may_be_plies = plies_that_fit(b / INCH_MM, d / INCH_MM)
    return min(row.thin, row.timber) if may_be_plies else row.timber


def size_reduction_in_tension(member: WoodMember, d: float) -> float:
    """Table 5.4.5 or 6.13. Past 292 mm it falls as that of thin lumber in bending does. No gain is taken below that."""
    if member.grade != "visual":
        return 1.0
    row = next(row for row in SIZE_FACTORS if d <= row.larger_side + SOFT_METRIC)
    return given("Kzt", row.thin, "", "tension") if row.thin < 1 else 1.0


def visual_size_factor(member: WoodMember, b: float, d: float, own: float = 0.0) -> float:
    """Table 5.4.5 or 6.13, for one piece b by d. A publisher's own factor never lifts the standard's reduction."""
    Kzb = _tabulated(b, d)
    if own:
        Kzb = min(own, Kzb) if Kzb < 1 else own
    elif member.commercial_grade in LIGHT_FRAMING or member.species == SOUTHERN_PINE:
        Kzb = min(Kzb, 1.0)  # their values already allow for their size
    return given("Kzb", Kzb, "", "size" if b < CONFIRMED_WIDTH and d < CONFIRMED_DEPTH else "other-sizes")
