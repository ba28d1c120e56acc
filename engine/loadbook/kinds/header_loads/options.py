"""The options and axes of a table of loads on headers."""

from typing import Annotated

from loadbook.cells.axes import SPAN, SPANS
from loadbook.cells.options import FOR_STEEL, WithLiveLoad, WithSlenderMark
from loadbook.kinds.shared.options import WithOneLimit

HEADER_AXES = (SPAN, SPANS)


class HeaderOptions(WithSlenderMark, WithLiveLoad, WithOneLimit):
    punched: Annotated[bool, FOR_STEEL] = False
    """The header may have web holes, so shear is that at a hole."""
    pattern: bool = True
    """The load may stand on some spans and not on the others."""
    sheathed: bool = False
    """The bottom edge of a continuous header is held sideways, as its top is."""
