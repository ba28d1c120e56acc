"""The span that vibration allows a floor of sawn joists: note A-9.23.4.2.(2) of the National Building Code."""

from math import exp

from loadbook.base.working import given, heading, step
from loadbook.standards.edition import NotRatedError

SPACINGS = (300, 400, 600)
SOFT_METRIC = 1.02  # 406 mm counts as 400
# For each floor: B, then A at each spacing on a subfloor of 15.5 mm, and of 19 mm. The subfloor is nailed.
CONSTANTS = {
    "strapping": (0.33, (0.30, 0.25, 0.20), (0.36, 0.30, 0.24)),
    "bridging": (0.38, (0.37, 0.31, 0.25), (0.45, 0.37, 0.30)),
    "both": (0.41, (0.42, 0.35, 0.28), (0.50, 0.42, 0.33)),
    "furring": (0.34, (0.39, 0.33, 0.24), (0.42, 0.36, 0.27)),
    "furring-bridging": (0.37, (0.49, 0.44, 0.38), (0.51, 0.46, 0.40)),
    "topping": (0.35, (0.58, 0.51, 0.41), (0.62, 0.56, 0.47)),
}


def vibration_span(E: float, b: float, d: float, floor: str, subfloor: float, spacing: float) -> float:
    """Millimetres and MPa. A spacing between two of the note's takes the wider one's constant."""
    column = next((at for at, listed in enumerate(SPACINGS) if spacing <= SOFT_METRIC * listed), None)
    if column is None:
        raise NotRatedError("too far apart for vibration")
    heading("vibration")
    slope, thin, thick = CONSTANTS[floor]
    Afloor = given("Afloor", (thick if subfloor >= 18.5 else thin)[column], "", "vibration")
    Bfloor, eA = given("Bfloor", slope, "", "vibration"), given("eA", exp(Afloor))
    Si = step((96 * E * b * d**3 / 12 / 1000) ** (1 / 3), "mm", "vibration")
    S184 = step((96 * E * 38 * 184**3 / 12 / 1000) ** (1 / 3), "mm", "vibration")
    K3 = step((eA * (S184 / 3000) ** Bfloor) ** (1 / (1 - Bfloor)), "", "vibration")
    Kfloor = step(min(eA * (S184 / Si) ** Bfloor, K3), "", "vibration")
    Sv = step(Kfloor * Si, "mm", "vibration")
    return Sv
