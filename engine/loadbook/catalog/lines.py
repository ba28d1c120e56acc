"""A line of a CSV file or a worksheet, before its columns have names."""

from collections.abc import Container, Sequence
from typing import NamedTuple

ROWS_ABOVE_HEADER = 30


class RawLine(NamedTuple):
    number: int
    cells: list[str]
    # Only a worksheet has the rest.
    rounded: Sequence[str] = ()  # the cells, to the decimals that their formats show
    merged: Container[int] = ()  # columns that take their value from a merged range
    hidden: Container[int] = ()
