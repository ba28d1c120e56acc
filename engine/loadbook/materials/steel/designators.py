"""The standard designator, 600S162-54, and the dimensions that it stands for."""

import re
from typing import NamedTuple

from loadbook.catalog.headings import narrow
from loadbook.catalog.numbers import measure

THICKNESS_BY_MILS = {
    18: 0.0188, 24: 0.0247, 27: 0.0283, 30: 0.0312, 33: 0.0346,
    43: 0.0451, 54: 0.0566, 68: 0.0713, 97: 0.1017, 118: 0.1242,
}  # fmt: skip
LIP_BY_FLANGE = {125: 0.188, 137: 0.375, 162: 0.5, 200: 0.625, 250: 0.625, 300: 0.625, 350: 1.0}
TENSILE_BY_YIELD = {33.0: 45.0, 50.0: 65.0}
MINIMUM_OVER_DESIGN_THICKNESS = 0.95
DEFAULT_FY = 33.0
_BARE_GRADES = (33, 37, 40, 45, 50, 55, 57, 65, 70, 80, 230, 340, 345, 350, 380, 550)

MILS_BY_GAUGE = {25: (18,), 24: (24,), 22: (27,), 20: (30, 33), 18: (43,), 16: (54,), 14: (68,), 12: (97,), 10: (118,)}

_DASH = "[-‐‑‒–—−]"
SHAPE_BY_STYLE = {"S": "C", "T": "track", "U": "U", "F": "hat", "Z": "Z", "L": "angle"}
FURRING_BRIM = 0.5
# The AISI Design Manual's names, such as 8ZS2.25x059, and the radius that its sections have.
_MANUAL = re.compile(r"(\d+(?:\.\d+)?) ?(CS|CU|ZS|ZU|HU|LS|LU) ?(\d+(?:\.\d+)?) ?[x×] ?(\d{3})(?![\d.])", re.IGNORECASE)
_MANUAL_SHAPES = {"CS": "C", "CU": "U", "ZS": "Z", "ZU": "Z", "HU": "hat", "LS": "angle", "LU": "angle"}
MANUAL_RADIUS = 0.1875
_PATTERN = re.compile(
    rf"(\d{{3,4}}) ?([STUFZL]) ?(\d{{3}}) ?{_DASH} ?(\d{{2,3}})(?![\d.])(.*)", re.IGNORECASE | re.ASCII
)
_SUFFIX = re.compile(
    rf"(?:[ ,;/()\[\]]|{_DASH})*(?:"
    r"(?:(?:grade|gr\.?|fy ?=?|ss|st) ?)?(?P<grade>\d{2,3}) ?(?P<unit>ksi|mpa|k\b|h\b)?"
    r"|g(?P<metric_grade>350|450|500|550)"  # as Australia names its steels
    r"|(?:g|cp|a|az|azm|z|zf|gf) ?-?\d{2,3}"  # a coating
    r"|(?P<unpunched>unpunched|unperforated)|punched|perforated|p|galv\.?|galvani[sz]ed"
    r")(?![a-z\d])[ )\]]*",
    re.IGNORECASE | re.ASCII,
)
_STATED_GRADE = re.compile(r"(\d{2,3}) ?(ksi|mpa)\b|\b(?:grade|gr\.?) ?(\d{2,3})\b|\((\d{2,3})\)", re.IGNORECASE)
# A name of one's own that has the look of another shape.
_OTHER_SHAPES = {
    "Z": r"\d ?z[su]? ?\d|(?<![a-z])(z ?-?\d|z\b|zed|zee)",
    "U": r"\d ?(u|cu) ?\d|\b(u ?-?(channel|\d)|crc)",
    "hat": r"\d ?(f|hu) ?\d|\b(hat|furring|top ?hat|omega|oméga)\b",
    "angle": r"\d ?l[su]? ?\d|\b(angle|cornière|l ?\d+(\.\d+)? ?[x×])",
    "track": r"\d ?t ?\d{3}|\b(track|lisse|runner)\b",
    "outline": r"\bsigma|σ",
}


class Designator(NamedTuple):
    depth: int
    style: str
    flange: int
    mils: int
    grade: str = ""  # with its unit
    unpunched: bool = False

    def __str__(self) -> str:
        digits = 0 if self.style in "ST" else 3
        return f"{self.depth:0{digits}}{self.style}{self.flange:0{digits}}-{self.mils}"

    @property
    def key(self) -> str:
        """The key of the member that this names. Its steel is 33 ksi unless it says otherwise."""
        return f"{self}-{measure(self.grade, 'ksi').value if self.grade else DEFAULT_FY:.0f}ksi"


def _with_unit(number: str, unit: str | None) -> str:
    return f"{number} {unit.lower() if unit and len(unit) > 1 else 'ksi' if int(number) < 138 else 'mpa'}"


def parse_designator(text: str) -> Designator | None:
    """Read a designator, with any grade, coating or "unpunched" after it. None if other text follows."""
    m = _PATTERN.fullmatch(narrow(text))
    if not m:
        return None
    grades = set()
    unpunched = False
    rest = m[5]
    while rest:
        suffix = _SUFFIX.match(rest)
        if not suffix:
            return None
        if number := suffix["grade"] or suffix["metric_grade"]:
            # A bare 60 or 90 may as well be the coating, and a bare 01 a part's own number.
            if not re.search("[a-z]", suffix[0], re.IGNORECASE) and int(number) not in _BARE_GRADES:
                return None
            grades.add(_with_unit(number, suffix["unit"]))
        unpunched = unpunched or bool(suffix["unpunched"])
        rest = rest[suffix.end() :]
    if len(grades) > 1:
        return None
    return Designator(int(m[1]), m[2].upper(), int(m[3]), int(m[4]), "".join(grades), unpunched)


def manual_section(name: str) -> tuple[str, dict[str, float]] | None:
    """The shape and the dimensions that the name gives. It never gives a lip's length."""
    m = _MANUAL.match(narrow(name))
    if not m:
        return None
    style = m[2].upper()
    sizes = {"depth_in": float(m[1]), "flange_in": float(m[3]), "thickness_in": int(m[4]) / 1000}
    return _MANUAL_SHAPES[style], sizes | {"radius_in": MANUAL_RADIUS} | (
        {"lip_in": 0.0} if style in ("ZU", "LU") else {}
    )


def grades_in(name: str) -> list[str]:
    """The steel grades that a maker's own product name states, each with its unit."""
    name = narrow(name)
    found = [(a or b or c, unit, bool(c)) for a, unit, b, c in _STATED_GRADE.findall(name)]
    if m := _PATTERN.search(name):
        found += [(number, "", True) for number in re.findall(r"(?<![a-z\d])\d{2,3}(?!\d)", m[5], re.IGNORECASE)]
    return [_with_unit(number, unit) for number, unit, is_bare in found if not is_bare or int(number) in _BARE_GRADES]


def shape_suggested(name: str) -> str:
    """Empty if the name might as well be a C's."""
    name = narrow(name)
    m = _PATTERN.search(name)
    named = m[0][: m.start(5) - m.start()] if m else name  # a Z180 after it is a coating
    return next((shape for shape, look in _OTHER_SHAPES.items() if re.search(look, named, re.IGNORECASE)), "")


def inches(hundredths: int) -> float:
    """Endings 12, 37, 62 and 87 stand for eighths."""
    return (hundredths + (0.5 if hundredths % 25 == 12 else 0)) / 100


def standard_radius(t: float) -> float:
    return round(max(3 / 32 - t / 2, 1.5 * t), 9)


def standard_hole(depth: float) -> float:
    return 0.75 if depth <= 2.5 else 1.5
