"""Sizes of lumber as the trade names them, and as they really are (PS 20, dry and dressed)."""

import re

from loadbook.base.units import INCH_MM, fraction
from loadbook.catalog.numbers import has_unit, measure

_BY = re.compile(r"\s*(?:[x×*]|by|par)\s*", re.IGNORECASE)
_IN_A_NAME = re.compile(r"(?<![\d./-])([2-8]) ?[x×] ?(\d{1,2})(?![\d./]|[- ]\d+/)", re.IGNORECASE)
WIDEST_IN_INCHES = 25  # any wider is in millimetres


def dressed(thickness: float, width: float) -> tuple[float, float]:
    """Dimension lumber of 8 in and wider loses 3/4 in. All else loses 1/2 in."""
    return thickness - 0.5, width - (0.75 if thickness <= 4 and width >= 8 else 0.5)


def looks_nominal(b: float, d: float, is_sawn: bool) -> bool:
    if b.is_integer() and d.is_integer():
        return (is_sawn and b >= 2) or (b in (2, 4) and d % 2 == 0)
    return is_sawn and all(abs(size * INCH_MM / 25 - round(size * INCH_MM / 25)) < 1e-6 for size in (b, d))


def nominal_advice(b: float, d: float) -> str:
    named = (b, d) if b.is_integer() else (round(b * INCH_MM / 25), round(d * INCH_MM / 25))
    width, depth = dressed(*named)
    return (
        f"{named[0]:g} x {named[1]:g} is a nominal size, and sizes here are actual: {fraction(width)} by "
        f"{fraction(depth)} in ({width * INCH_MM:.0f} by {depth * INCH_MM:.0f} mm). Or put it in a column headed size. "
        f"For lumber that is really this large, give {named[0] * INCH_MM:g} and {named[1] * INCH_MM:g} mm."
    )


def read_size(text: str, is_sawn: bool) -> tuple[float, float]:
    """2x10, 1-3/4 x 11-7/8 or 38 x 235, as an actual width and depth in inches."""
    if len(parts := _BY.split(text.strip())) != 2:
        raise ValueError(f"{text!r} is not a size. Write it as 2x10, 1-3/4 x 11-7/8 or 38 x 235.")
    is_metric = "mm" in text.lower() or (
        not any(map(has_unit, parts)) and measure(parts[0], "in").value > WIDEST_IN_INCHES
    )
    b, d = (measure(part, "mm" if is_metric else "in").value for part in parts)
    if not looks_nominal(b, d, is_sawn):
        return b, d
    if is_metric or not is_sawn:
        raise ValueError(
            f"{text} could be nominal or actual. Give the actual width and depth, in columns of their own."
        )
    return dressed(b, d)


def size_in_name(name: str) -> tuple[float, float] | None:
    found = _IN_A_NAME.search(name)
    return dressed(float(found[1]), float(found[2])) if found else None
