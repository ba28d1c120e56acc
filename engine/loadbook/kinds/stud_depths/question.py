"""The shallowest stud for a tall wall. The table is for equal parts of dead load and snow."""

from loadbook.base.expressions import greatest
from loadbook.base.units import INCH_MM, METRE_MM, METRIC
from loadbook.cells.asked import Asked
from loadbook.cells.demands.fields import (
    DEAD_ON_THE_WALL,
    FACTORED_ON_THE_WALL,
    HEIGHT,
    HOURLY_WIND,
    SNOW_ON_THE_WALL,
    SPACING,
)
from loadbook.cells.demands.questions import Answers, Question, Read, Requirement
from loadbook.materials.wood.member import WoodMember
from loadbook.standards.edition import Design

# mm: how far a printed length or spacing may be from the whole feet or inches that it stands for
LENGTH_ROUNDING = 5
SPACING_ROUNDING = 0.5


def _thickness(design: Design) -> float:
    assert isinstance(design.member, WoodMember)
    return design.member.width_mm


def _question(asked: Asked) -> Question | None:
    if "depth" not in asked.table.true_names:
        return None
    # Taking both at the greater covers every combination, and a dead load that lasts longer than the table's.
    each_part = greatest(DEAD_ON_THE_WALL, SNOW_ON_THE_WALL)
    factored = (asked.loads.dead + asked.loads.snow) * each_part + FACTORED_ON_THE_WALL
    at = {
        "length_m": HEIGHT * METRIC["ft"].factor,
        "spacing_in": SPACING,
        "axial_kn_m": factored * METRIC["plf"].factor,
        "q_kpa": HOURLY_WIND * METRIC["psf"].factor,
    }
    return Question(
        fields=(HEIGHT, SPACING, HOURLY_WIND, DEAD_ON_THE_WALL, SNOW_ON_THE_WALL, FACTORED_ON_THE_WALL),
        requirements=[Requirement("stud-depth", 0.0, "mm", Read("depth", at))],
        rounding_of_headings={"length_m": LENGTH_ROUNDING / METRE_MM, "spacing_in": SPACING_ROUNDING / INCH_MM},
        thickness=_thickness,
    )


ANSWERS = Answers("wall", _question, is_for_select=False)
