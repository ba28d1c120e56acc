"""A web, as the rules for shear and crippling see it."""

from enum import StrEnum
from typing import NamedTuple


class Family(StrEnum):
    """The kind of section that a web belongs to, whatever its maker calls it."""

    C = "C"
    Z = "Z"
    HAT = "hat"
    DECK = "deck"
    BACK_TO_BACK = "back-to-back"
    OTHER = "other"


class Web(NamedTuple):
    h: float  # flat depth, along its own plane
    t: float
    R: float  # inside radius, where it meets a flange
    D: float  # outside depth of the section
    B: float  # outside width of the narrower flange
    lipped: bool  # both flanges have edge stiffeners
    dh: float = 0.0  # depth of its hole
    Lh: float = 0.0  # length of its hole
    family: Family = Family.C
    sine: float = 1.0  # of its slope
    ribs: int = 0
    has_level_flanges: bool = True
    reaches_bottom: bool = True  # of the whole section, as the side of a groove does not
    reaches_top: bool = True
