"""The span that vibration allows a floor of sawn joists: note A-9.23.4.2.(2) of the National Building Code."""

from math import exp
from typing import NamedTuple

from loadbook.base.working import given, heading, step
from loadbook.standards.edition import NotRatedError

SPACINGS = (300, 400, 600)
SOFT_METRIC = 1.02  # 406 mm counts as 400
THINNEST_THICK_SUBFLOOR = 18.5  # mm: from here it counts as 19


class FloorConstants(NamedTuple):
    """For a nailed subfloor. A is listed for each of the spacings."""

    B: float
    A_thin: tuple[float, ...]  # on a subfloor of 15.5 mm
    A_thick: tuple[float, ...]  # on one of 19 mm


CONSTANTS = {
    "strapping": FloorConstants(B=0.33, A_thin=(0.30, 0.25, 0.20), A_thick=(0.36, 0.30, 0.24)),
    "bridging": FloorConstants(B=0.38, A_thin=(0.37, 0.31, 0.25), A_thick=(0.45, 0.37, 0.30)),
    "both": FloorConstants(B=0.41, A_thin=(0.42, 0.35, 0.28), A_thick=(0.50, 0.42, 0.33)),
    "furring": FloorConstants(B=0.34, A_thin=(0.39, 0.33, 0.24), A_thick=(0.42, 0.36, 0.27)),
    "furring-bridging": FloorConstants(B=0.37, A_thin=(0.49, 0.44, 0.38), A_thick=(0.51, 0.46, 0.40)),
    "topping": FloorConstants(B=0.35, A_thin=(0.58, 0.51, 0.41), A_thick=(0.62, 0.56, 0.47)),
}


def _constant_A(constants: FloorConstants, subfloor: float, spacing: float) -> float:
    """A spacing between two of the note's takes the wider one's constant."""
    by_spacing = constants.A_thick if subfloor >= THINNEST_THICK_SUBFLOOR else constants.A_thin
    for listed, A in zip(SPACINGS, by_spacing, strict=True):
        if spacing <= SOFT_METRIC * listed:
            return A
    raise NotRatedError("too far apart for vibration")


def vibration_span(*, E: float, b: float, d: float, floor: str, subfloor: float, spacing: float) -> float:
    """Note A-9.23.4.2.(2), in millimetres and MPa.

    Si is the span at which 1000 N deflects one joist by 2 mm, from P L³ / 48 EI. S184 is that of a 38 × 184 joist.
    The floor's factor on Si is no more than K3, that of a joist whose span would be 3000 mm.
    """
    constants = CONSTANTS[floor]
    A = _constant_A(constants, subfloor, spacing)
    heading("vibration")
    Afloor = given("Afloor", A, "", "vibration")
    Bfloor = given("Bfloor", constants.B, "", "vibration")
    eA = given("eA", exp(Afloor))
    Si = step((96 * E * b * d**3 / 12 / 1000) ** (1 / 3), "mm", "vibration")
    S184 = step((96 * E * 38 * 184**3 / 12 / 1000) ** (1 / 3), "mm", "vibration")
    K3 = step((eA * (S184 / 3000) ** Bfloor) ** (1 / (1 - Bfloor)), "", "vibration")
    Kfloor = step(min(eA * (S184 / Si) ** Bfloor, K3), "", "vibration")
    Sv = step(Kfloor * Si, "mm", "vibration")
    return Sv
