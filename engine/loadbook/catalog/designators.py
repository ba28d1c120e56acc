"""The standard designator, 600S162-54, and the dimensions that it stands for."""

import re
from typing import NamedTuple

THICKNESS_BY_MILS = {
    18: 0.0188, 24: 0.0247, 27: 0.0283, 30: 0.0312, 33: 0.0346,
    43: 0.0451, 54: 0.0566, 68: 0.0713, 97: 0.1017, 118: 0.1242,
}  # fmt: skip
LIP_BY_FLANGE = {125: 0.188, 137: 0.375, 162: 0.5, 200: 0.625, 250: 0.625, 300: 0.625, 350: 1.0}
TENSILE_BY_YIELD = {33.0: 45.0, 50.0: 65.0}
MINIMUM_OVER_DESIGN_THICKNESS = 0.95
DEFAULT_FY = 33.0
HOLE_LENGTH = 4.5

_PATTERN = re.compile(
    r"(\d{3,4}) ?([ST]) ?(\d{3}) ?[-‐‑‒–—−] ?(\d{2,3})(?:[ ,(-]+(\d{2,3}) ?(ksi|mpa) ?\)?)?",
    re.IGNORECASE | re.ASCII,
)


class Designator(NamedTuple):
    depth: int
    style: str
    flange: int
    mils: int
    grade: str = ""  # as typed, with its unit

    def __str__(self) -> str:
        return f"{self.depth}{self.style}{self.flange}-{self.mils}"


def parse_designator(text: str) -> Designator | None:
    if not (m := _PATTERN.fullmatch(text)):
        return None
    return Designator(int(m[1]), m[2].upper(), int(m[3]), int(m[4]), f"{m[5]} {m[6]}" if m[5] else "")


def inches(hundredths: int) -> float:
    """Endings 12, 37, 62 and 87 stand for eighths."""
    return (hundredths + (0.5 if hundredths % 25 == 12 else 0)) / 100


def standard_radius(t: float) -> float:
    return round(max(3 / 32 - t / 2, 1.5 * t), 9)


def standard_hole(depth: float) -> float:
    return 0.75 if depth <= 2.5 else 1.5
