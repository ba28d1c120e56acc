"""The options and axes of a table of the forces in bridging."""

from loadbook.catalog.model import Positive
from loadbook.cells.axes import HEIGHT
from loadbook.cells.options import WithSlenderMark

BRIDGING_AXES = (HEIGHT,)


class BridgingOptions(WithSlenderMark):
    bridging_in: Positive = 48
    """The greatest spacing of the rows of bridging."""
