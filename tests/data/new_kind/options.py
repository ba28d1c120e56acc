"""The options and axes of a table of bundle weights."""

from typing import Annotated

from pydantic import Field

from loadbook.catalog.model import Length
from loadbook.catalog.table_settings import Options
from loadbook.cells.axes import Axis

CUT_LENGTH = Axis(
    name="cut_ft", help="Lengths to which the pieces are cut.", values=Length, unit="ft", metric_name="cut_m"
)


class BundleOptions(Options):
    pieces: Annotated[int, Field(ge=1, le=500)] = 10
    """How many pieces a bundle has."""
