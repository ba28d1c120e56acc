"""The options and axes of a table of ceiling spans."""

from typing import Annotated, Literal

from pydantic import Field

from loadbook.catalog.model import Positive
from loadbook.cells.axes import LOAD, SPACING, SPANS, Axis
from loadbook.cells.options import WithSlenderMark
from loadbook.kinds.shared.options import WithOneLimit

BRACING = Axis(
    name="bracing", help="Whether a brace holds the joist at the middle of its span.", values=Literal["none", "midspan"]
)
CEILING_AXES = (LOAD, SPACING, BRACING, SPANS)


class CeilingOptions(WithSlenderMark, WithOneLimit):
    moment_gradient: Annotated[float, Field(ge=1, le=2.3)] = 1
    """Cb, for lateral buckling. No more is used than a uniform load gives: 1.14, or 1.30 with a brace at mid-span."""
    sheathed: bool = False
    """A board is screwed to the bottom flange. Only a hat is then fully braced."""
    bearing_in: Positive = 1
    """The length of bearing. A span whose reaction would cripple the web there is marked."""

    @property
    def uses_asterisk(self) -> bool:
        return True
