"""What holds a beam: along each flange, at its bridging and on its supports."""

from enum import Enum, auto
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
    """Lengths. Where a table states none, any reaction that the maker gave is checked on the maker's own bearing."""

    end: float | None = None
    inner: float | None = None
    of_a_stud: bool = False


class Reactions(Enum):
    """Why a beam's load or span does not depend on its bearings."""

    STIFFENED = auto()  # stiffeners or cleats take them
    FASTENED = auto()  # the load lifts the beam, so its fasteners take them
    APART = auto()  # another check of the same table does, and must then account for them
