"""The axes of a table of web crippling."""

from typing import Literal

from loadbook.catalog.model import Length
from loadbook.cells.axes import LOAD, SPACING, Axis

BEARING = Axis(name="bearing_in", help="Lengths of bearing.", values=Length, unit="in", metric_name="bearing_mm")
LOADING = Axis(
    name="loading",
    help="Where the load acts: at an end or in the interior, on one flange or on two.",
    values=Literal["eof", "iof", "etf", "itf"],
)
CRIPPLING_AXES = (LOAD, SPACING, BEARING, LOADING)
