"""What a kind of table says of the small drawing that stands above it."""

from collections.abc import Callable
from typing import NamedTuple

from loadbook.cells.cell import Case


class SpanDiagram(NamedTuple):
    """A beam on its supports."""

    end_span_ratio: float = 1.0
    has_overhang: bool = False
    rise: float = 0.0  # in 12
    is_lapped: bool = False
    lap_share: float = 0.0  # of the span, where the laps are given so
    braces: Callable[[Case], int] = lambda case: 0  # in each span


class WallDiagram(NamedTuple):
    """A stud or a column. It is sheathed, unless it has bridging or stands alone."""

    has_wind: bool = True
    has_axial_load: bool = False
    is_eccentric: bool = False
    bridging_in: float | None = None
    stands_alone: bool = False
