"""What resists the lateral buckling of one member. It is apart from the solver, which is slow to import."""

from typing import NamedTuple


class LateralSection(NamedTuple):
    EIy: float
    GJ: float
    ECw: float
    h: float  # the top flange, above the shear centre
    j: float = 0.0  # monosymmetry, positive if it helps with the top in compression
    S: float = 0.0  # the shear stiffness of the sheeting on that flange
    k: float = 0.0  # and its restraint of twist
