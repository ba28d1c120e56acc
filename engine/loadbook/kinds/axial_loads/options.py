"""The options and axes of a table of axial loads."""

from typing import Annotated

from pydantic import Field

from loadbook.catalog.model import NotNegative, Positive
from loadbook.cells.axes import HEIGHT, LOAD, SPACING
from loadbook.cells.options import FOR_STEEL, FOR_WOOD, WithLiveLoad, WithLoadSharing, WithSlenderMark, WithWind

AXIAL_AXES = (LOAD, SPACING, HEIGHT)


class AxialOptions(WithSlenderMark, WithLoadSharing, WithLiveLoad, WithWind):
    sheathed: bool = False
    """Sheathing braces the stud against twist and minor-axis buckling."""
    bridging_in: Positive = 48
    """The spacing of the bridging that braces a stud with no sheathing."""
    screw_spacing_in: Annotated[Positive | None, FOR_STEEL] = None
    """The spacing of the screws that hold the sheathing. Buckling is then checked over twice this."""
    blank_beyond_limit: Positive | None = None
    """Leave a cell blank when wind deflection exceeds L/this."""
    mark_beyond_limit: Positive | None = None
    """Put * on a cell when wind deflection exceeds L/this."""
    blank_below_kips: NotNegative = 0
    """Leave smaller axial loads blank."""
    eccentricity: Annotated[float, Field(ge=0, le=1), FOR_WOOD] = 0
    """How far the load is off centre, as a share of the depth; on a column, of whichever side is worse."""
    column: Annotated[bool, FOR_WOOD] = False
    """The member is a column that stands alone, with no bracing between its ends."""
    on_plates: Annotated[bool, FOR_WOOD] = False
    """The studs stand on plates of their own grade, whose bearing limits the axial load."""

    @property
    def uses_asterisk(self) -> bool:
        return bool(self.mark_beyond_limit)
