"""The options that several kinds of beam table share."""

from typing import Annotated, ClassVar

from pydantic import Field

from loadbook.catalog import old_spellings
from loadbook.catalog.model import Positive
from loadbook.catalog.table_settings import Options
from loadbook.cells.axes import DeflectionRatio
from loadbook.checks.restraint import Bearings


class WithOneLimit(Options):
    renamed: ClassVar[tuple[old_spellings.Renamed, ...]] = (old_spellings.LIMIT,)

    limit: DeflectionRatio = 360
    """The limit on deflection: 360 is L/360."""


class OnContinuousSpans(Options):
    pattern: bool = True
    """Live load may stand on some spans and not on the others."""
    unloaded_share: Annotated[float, Field(ge=0, le=1)] = 0
    """What a span keeps of a load that is patterned."""
    bearing_in: Positive = 3.5
    """The length of bearing at each support."""
    interior_bearing_in: Positive | None = None
    """The length of bearing at inner supports, where it is not bearing_in."""

    @property
    def inner_bearing_in(self) -> float:
        return self.interior_bearing_in or self.bearing_in

    @property
    def bearings(self) -> Bearings:
        return Bearings(end=self.bearing_in, inner=self.inner_bearing_in)

    @property
    def moving_share(self) -> float:
        """The share of a live load that may leave a span."""
        return 1 - self.unloaded_share if self.pattern else 0.0
