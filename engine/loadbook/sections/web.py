"""A web, as the rules for shear and crippling see it."""

from typing import NamedTuple


class Web(NamedTuple):
    h: float  # flat depth, along its own plane
    t: float
    R: float  # inside radius, where it meets a flange
    D: float  # outside depth of the section
    B: float  # outside width of the narrower flange
    lipped: bool  # both flanges have edge stiffeners
    dh: float = 0.0  # depth of its hole
    Lh: float = 0.0  # length of its hole
