"""The options and axes of a table of flange bracing."""

from loadbook.cells.axes import HEIGHT, LOAD, SPACING
from loadbook.cells.options import WithSlenderMark

FLANGE_BRACING_AXES = (LOAD, SPACING, HEIGHT)


class FlangeBracingOptions(WithSlenderMark):
    pass
