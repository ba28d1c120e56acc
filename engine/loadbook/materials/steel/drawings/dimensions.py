"""What a drawing's own dimensions say, set against the lines that they measure."""

import re
from contextlib import suppress
from math import cos, dist, radians, sin
from typing import Any, NamedTuple

from loadbook.base.units import INCH_MM, significant
from loadbook.catalog.numbers import measure
from loadbook.materials.steel.drawings.corners import GeometryError
from loadbook.materials.steel.drawings.strokes import Stroke, near, size_of
from loadbook.sections.outline import Point

_LINEAR = 0
_ALIGNED = 1
_NUMBER = re.compile(r"\d+[ -]\d+/\d+|\d+/\d+|\d*[.,]?\d+")
_FORMATTING = re.compile(r"\\[A-RT-Za-z][^;\\]*;|[{}]|\\S")
SAME_LENGTH = 0.04


class Dimension(NamedTuple):
    ends: tuple[Point, Point]
    drawn: float  # in the drawing's units
    shown: float  # the number that a reader sees


def dimension_of(entity: Any) -> Dimension | None:
    """None for an angle or a radius, and for words in place of a number."""
    dxf = entity.dxf
    if entity.dimtype not in (_LINEAR, _ALIGNED) or not dxf.hasattr("defpoint2") or not dxf.hasattr("defpoint3"):
        return None
    a = (dxf.defpoint2.x, dxf.defpoint2.y)
    b = (dxf.defpoint3.x, dxf.defpoint3.y)
    angle = radians(dxf.get("angle", 0))
    drawn = abs((b[0] - a[0]) * cos(angle) + (b[1] - a[1]) * sin(angle)) if entity.dimtype == _LINEAR else dist(a, b)
    text = _FORMATTING.sub(" ", dxf.get("text", "<>") or "<>").replace("#", "/")
    if "<>" in text:
        factor = entity.override().get("dimlfac", 1.0) or 1.0
        return Dimension((a, b), drawn, drawn * factor if factor > 0 else drawn)  # a negative one is for paper space
    number = _NUMBER.search(text)
    if number and not re.search(r"(?i)[x×@'=]\s*\d|\d\s*(ga\b|mil)", text):
        with suppress(ValueError):
            return Dimension((a, b), drawn, measure(number[0], "in").value)
    return None


def check_dimensions(dimensions: list[Dimension], strokes: list[Stroke], to_inches: float) -> bool:
    """Whether any dimension confirms the section's size. Raises for one that contradicts it."""
    xs, ys = zip(*(end for stroke in strokes for end in stroke[:2]), strict=True)
    margin = 0.1 * size_of(strokes)
    is_confirmed = False
    for ends, drawn, shown in dimensions:
        if not drawn or not all(
            min(xs) - margin <= x <= max(xs) + margin and min(ys) - margin <= y <= max(ys) + margin for x, y in ends
        ):
            continue  # of another view
        # It may be given in either unit, and rounded.
        readings = (drawn, drawn * to_inches, drawn * to_inches * INCH_MM)
        rounding = 0.5 * 10.0 ** -len(f"{shown:g}".partition(".")[2]) if shown > 10 or shown % 1 else 0.0
        if not any(abs(shown - each) <= max(SAME_LENGTH * each, min(rounding, 0.2 * each)) for each in readings):
            cause = (
                f"has a dimension that reads {significant(shown)}, on a line that is drawn {significant(drawn)} long"
            )
            raise GeometryError(near(ends[0]), f"{cause}. Draw the section at full size, or correct the dimension.")
        is_confirmed = True
    return is_confirmed
