"""The options and axes of a table of joist spans."""

from typing import Annotated, Literal

from pydantic import Field

from loadbook.catalog.model import Load, Positive
from loadbook.cells.axes import LIMIT, SPACING, SPANS, Axis, DeflectionRatio
from loadbook.cells.options import Needs, WithLiveLoad, WithLoadSharing, WithSlenderMark
from loadbook.kinds.shared.options import OnContinuousSpans

DEAD = Axis(
    name="dead_psf", help="Specified dead loads.", values=Load, unit="psf", is_load=True, metric_name="dead_kpa"
)
LIVE = Axis(
    name="live_psf",
    help="Specified live loads, or snow.",
    values=Annotated[Load, Field(gt=0)],
    unit="psf",
    is_load=True,
    metric_name="live_kpa",
)
JOIST_SPAN_AXES = (DEAD, LIVE, SPACING, LIMIT, SPANS)

FOR_VIBRATION = Needs("floor-vibration")
Stiffening = Literal["strapping", "bridging", "both", "furring", "furring-bridging", "topping"]


class JoistSpanOptions(WithSlenderMark, WithLoadSharing, WithLiveLoad, OnContinuousSpans):
    total_limit: DeflectionRatio | None = 240
    """L/this, under dead and live load together; null for no such limit."""
    bridging_in: Positive = 84.0
    """The spacing of the bridging that holds the bottom flange of a continuous joist."""
    sheathed: bool = False
    """Sheathing holds the bottom flange too."""
    rise: Annotated[float, Field(ge=0, le=24)] = 0
    """A rafter's rise in 12. Its span is still measured on plan."""
    vibration: Annotated[Stiffening | None, FOR_VIBRATION] = None
    """What stiffens a floor of sawn joists, for the NBC's limit on vibration."""
    subfloor_mm: Annotated[float, Field(ge=15, le=50), FOR_VIBRATION] = 15.5
    """The thickness of the subfloor, for vibration."""

    @property
    def uses_asterisk(self) -> bool:
        return True
