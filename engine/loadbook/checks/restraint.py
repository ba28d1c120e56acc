"""What holds a beam: along each flange, at its bridging and on its supports."""

from math import inf
from typing import NamedTuple

from loadbook.standards.beam_member import Held, Sheeting, Side


class Restraint(NamedTuple):
    """Each flange has only what holds that flange. Supports and bridging hold both."""

    top: Held = Held.FREE
    bottom: Held = Held.FREE
    rows: int = 0  # of bridging, equally spaced in each span
    spacing: float = inf  # or the most that there is between rows, wherever they fall
    Cb: float = 1.0  # in the span
    sheeting: Sheeting | None = None
    bay_by_bay: bool = False  # even where members buckle as whole runs

    def of(self, side: Side) -> Held:
        return self.top if side is Side.TOP else self.bottom

    @property
    def is_bridged_alone(self) -> bool:
        """Any place may then lie in a full bay, so the moment's gradient earns nothing."""
        return self.top is self.bottom is Held.FREE and self.spacing < inf


class Bearings(NamedTuple):
    end: float
    inner: float
    of_a_stud: bool = False
