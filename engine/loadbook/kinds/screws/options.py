"""The options and axes of a table of screws."""

from typing import Annotated, Literal

from pydantic import Field

from loadbook.catalog.table_settings import Options
from loadbook.cells.axes import Axis

SCREW = Axis(name="screw", help="Screw sizes: 10 is a No. 10.", values=Literal[6, 8, 10, 12, 14], is_count=True)
SCREW_AXES = (SCREW,)


class ScrewOptions(Options):
    head_in: Annotated[float, Field(ge=0.3125, le=0.75)] = 0.3125
    """The diameter of a screw's head or integral washer."""
