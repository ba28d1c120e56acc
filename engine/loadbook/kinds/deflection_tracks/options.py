"""The axes of the tables of deflection tracks."""

from typing import Annotated

from pydantic import Field

from loadbook.catalog.model import Length
from loadbook.cells.axes import LOAD, SPACING, Axis

GAP = Axis(
    name="gap_in",
    help="Gaps between the top of the stud and the web of the track.",
    values=Length,
    unit="in",
    metric_name="gap_mm",
)
YIELD_STRENGTH = Axis(
    name="fy_ksi",
    help="Yield strengths of the track.",
    values=Annotated[float, Field(ge=20, le=80)],
    unit="ksi",
    metric_name="fy_mpa",
    metric_values=Annotated[float, Field(ge=138, le=550)],
)
SINGLE_TRACK_AXES = (LOAD, SPACING, GAP, YIELD_STRENGTH)
DOUBLE_TRACK_AXES = (LOAD, GAP, YIELD_STRENGTH)
