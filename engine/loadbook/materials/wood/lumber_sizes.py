"""Sizes of lumber as the trade names them, and as they really are (PS 20, dry and dressed)."""

import re
from math import inf
from typing import NamedTuple

from loadbook.base.units import INCH_MM, fraction
from loadbook.catalog.numbers import has_unit, measure

_BY = re.compile(r"\s*(?:[x×*]|by|par)\s*", re.IGNORECASE)
_IN_A_NAME = re.compile(r"(?<![\d./-])([2-8]) ?[x×] ?(\d{1,2})(?![\d./]|[- ]\d+/)", re.IGNORECASE)
_PLIES = re.compile(
    r"\((\d)\)(?=[ -]*\d)"  # (2) 2x10
    r"|(?<![\w./-])(\d)[ -]?(?:ply|plies|plis?|pcs?)\b"  # 2-ply 2x10
    r"|(?<![\w./#-])(?<!no )(?<!no\. )(\d) ?[-–@] ?(?=(?:[234]|38|44|45|1\.\d+|1[- ]\d/\d) ?[x×])"  # 2-2x10
    r"|\b(double|dbl|triple)\b",
    re.IGNORECASE,
)
_IN_WORDS = {"double": 2, "dbl": 2, "triple": 3}
_AS_TYPED = re.compile(r"\s*\b(?:actual|full[- ]sawn|réel(?:le)?)\b\s*", re.IGNORECASE)
WIDEST_IN_INCHES = 25  # any wider is in millimetres
SOFT_METRIC = 0.03  # in: 89 mm is 3 1/2 in
THICKEST_DIMENSION_LUMBER = 4.02  # in: 102 mm
THINNEST_PLY = {True: 1.47, False: 1.12}  # in, of sawn lumber and of the rest
WIDTHS_OF_DIMENSION_LUMBER = (3.5, 5.5, 7.25, 9.25, 11.25, 13.25, 15.25)


class Size(NamedTuple):
    """Actual inches."""

    width: float  # of one ply, if the plies are counted here
    depth: float
    plies: int = 0  # zero if the size does not say
    is_settled: bool = False  # a nominal size, or one that is marked as actual


def dressed(b: float, d: float) -> tuple[float, float]:
    """Dimension lumber of 8 in and wider loses 3/4 in. All else loses 1/2 in."""

    def less_its_dressing(side: float) -> float:
        return side - (0.75 if min(b, d) <= 4 and side >= 8 else 0.5)

    return less_its_dressing(b), less_its_dressing(d)


def looks_nominal(b: float, d: float, is_sawn: bool) -> bool:
    if b.is_integer() and d.is_integer():
        return (is_sawn and b >= 2) or (b in (2, 4) and d % 2 == 0)
    return is_sawn and all(_is_round_in_metric(size) for size in (b, d))


def _is_round_in_metric(size: float) -> bool:
    return abs(size * INCH_MM / 25 - round(size * INCH_MM / 25)) < 1e-6


def nominal_of(size: float) -> int:
    """The nominal inches that one side would name, as 2, 50 mm or 51 mm. Zero if it names none."""
    if _is_round_in_metric(size):
        return round(size * INCH_MM / 25)
    return round(size) if abs(size - round(size)) < 0.021 and size > 1.5 else 0


def is_dressed(size: float) -> bool:
    return abs(size % 1 - 0.5) <= SOFT_METRIC or (size > 7 and abs(size % 1 - 0.25) <= SOFT_METRIC)


def half_nominal(b: float, d: float) -> tuple[float, float] | None:
    """The actual size of sawn lumber, if only one of its sides is dressed."""
    if nominal_of(b) and is_dressed(d):
        return dressed(nominal_of(b), d)[0], d
    if nominal_of(d) and is_dressed(b):
        return b, dressed(b, nominal_of(d))[1]
    return None


def plies_that_fit(b: float, d: float) -> int:
    """How many 2x pieces would make just this section. Zero unless from two to four do."""
    count = round(b / 1.5)
    is_a_stock_width = any(abs(d - width) <= SOFT_METRIC for width in WIDTHS_OF_DIMENSION_LUMBER)
    return count if 2 <= count <= 4 and abs(b - 1.5 * count) <= SOFT_METRIC and is_a_stock_width else 0


def in_words(b: float, d: float) -> str:
    return f"{fraction(b)} by {fraction(d)} in ({b * INCH_MM:.0f} by {d * INCH_MM:.0f} mm)"


def nominal_advice(b: float, d: float) -> str:
    named = (b, d) if b.is_integer() else (round(b * INCH_MM / 25), round(d * INCH_MM / 25))
    return (
        f"{named[0]:g} x {named[1]:g} is a nominal size, and sizes here are actual: {in_words(*dressed(*named))}. "
        "Or put it in a column headed size."
    )


def plies_in(text: str) -> int:
    """Zero if it names none."""
    found = _PLIES.search(text)
    if not found:
        return 0
    count = next(filter(None, found.groups())).lower()
    return _IN_WORDS.get(count) or int(count)


def read_size(text: str, is_sawn: bool) -> Size:
    """2x10, (2) 2x10, 1-3/4 x 11-7/8, 38 x 235 or 2x10 actual."""
    plies = plies_in(text)
    is_actual = bool(_AS_TYPED.search(text))
    sides = _AS_TYPED.sub("", _PLIES.sub("", text, count=1)).replace("()", "").strip(" ,-")
    parts = _BY.split(sides)
    if len(parts) != 2:
        raise ValueError(f"{text!r} is not a size. Write it as 2x10, (2) 2x10, 1-3/4 x 11-7/8 or 38 x 235.")
    is_metric = "mm" in text.lower() or (
        not any(map(has_unit, parts)) and measure(parts[0], "in").value > WIDEST_IN_INCHES
    )
    b, d = (measure(part, "mm" if is_metric else "in").value for part in parts)
    if is_actual or not looks_nominal(b, d, is_sawn):
        return Size(b, d, plies, is_settled=is_actual)
    if is_sawn and is_metric:
        raise ValueError(f"{text} is a nominal size. Give the actual one, such as 38 x 235 for 50 x 250.")
    if not is_sawn:
        raise ValueError(f"{text} could be nominal or actual. Give the maker's actual width and depth.")
    return Size(*dressed(b, d), plies, is_settled=True)


def size_in_name(name: str) -> tuple[float, float] | None:
    found = _IN_A_NAME.search(name)
    return dressed(float(found[1]), float(found[2])) if found else None


def is_beam_or_stringer(b: float, d: float) -> bool:
    """A timber whose wide face is over 2 in (51 mm) more than its narrow one."""
    return min(b, d) > THICKEST_DIMENSION_LUMBER and abs(d - b) > 2 + SOFT_METRIC


def is_in_class(b: float, d: float, size_class: str) -> bool | None:
    """Whether a piece is of a class such as 2" - 4" wide, or Posts and Timbers. None if that is not a class."""
    text = size_class.lower()
    is_a_timber = min(b, d) > THICKEST_DIMENSION_LUMBER
    if re.search(r"beam|stringer|poutre|b ?& ?s", text):
        return is_beam_or_stringer(b, d)
    if re.search(r"post|poteau|p ?& ?t", text):
        return is_a_timber and not is_beam_or_stringer(b, d)
    if re.search(r"timber|5\W*x\W*5", text):
        return is_a_timber
    widths = [int(each) for each in re.findall(r"\d+", text.rpartition("thick")[2])]
    if widths and "wide" in text:
        # Southern Pine's values for 12 in also serve wider lumber, with a size factor.
        widest = inf if "wider" in text or widths[-1] == 12 else widths[-1]
        return not is_a_timber and widths[0] - 1 < max(b, d) <= widest + SOFT_METRIC
    if "light" in text:
        return max(b, d) <= THICKEST_DIMENSION_LUMBER
    return not is_a_timber if re.search(r"joist|plank|dimension|lumber|solive|thick", text) else None
