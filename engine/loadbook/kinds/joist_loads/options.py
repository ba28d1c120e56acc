"""The options and axes of the tables of loads on joists."""

from loadbook.catalog.model import NotNegative, Positive
from loadbook.cells.axes import SPACING, SPAN
from loadbook.cells.options import WithLiveLoad, WithLoadSharing, WithSlenderMark
from loadbook.kinds.shared.options import WithOneLimit

AREA_LOAD_AXES = (SPACING, SPAN)
LINE_LOAD_AXES = (SPAN,)


class AreaLoadOptions(WithSlenderMark, WithLoadSharing, WithLiveLoad):
    stop_below_psf: NotNegative = 0
    """End a joist's spans where its deflection load at 12 in falls below this."""
    dot_above_psf: Positive | None = None
    """Print • where a joist's strength load exceeds this."""


class LineLoadOptions(WithSlenderMark, WithLiveLoad, WithOneLimit):
    pass
