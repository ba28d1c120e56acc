"""The options and axes of a table of wall heights."""

from typing import Annotated

from loadbook.catalog.model import Positive
from loadbook.cells.axes import LIMIT, LOAD, SPACING, SPANS
from loadbook.cells.options import FOR_STEEL, WithLoadSharing, WithSlenderMark, WithWind

WALL_HEIGHT_AXES = (LOAD, SPACING, LIMIT, SPANS)


class WallHeightOptions(WithSlenderMark, WithLoadSharing, WithWind):
    bearing_in: Positive = 1
    """The length over which the stud bears on the leg of its track."""
    mark_crippling: Annotated[bool, FOR_STEEL] = False
    """Put * on a height whose end reaction exceeds the crippling resistance."""
    bridging_in: Positive = 48
    """The spacing of the bridging that braces a stud with no sheathing."""
    nonstructural: Annotated[bool, FOR_STEEL] = False
    """The studs are for interior partitions, with no axial load and at most 10 psf."""

    @property
    def uses_asterisk(self) -> bool:
        return self.mark_crippling
