"""The options of a table of section properties."""

from typing import Annotated

from loadbook.catalog.model import Positive
from loadbook.cells.options import FOR_STEEL, WithSlenderMark


class PropertyOptions(WithSlenderMark):
    bearing_in: Positive = 1
    """The length of bearing for pr, the web crippling strength."""
    seated_in_track: Annotated[bool, FOR_STEEL] = False
    """The members are wall studs, so the stud_crippling convention applies."""
