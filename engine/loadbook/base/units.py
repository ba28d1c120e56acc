"""The one table of units: conversion, metric twins and the rounding of printed numbers."""

import re
from decimal import ROUND_FLOOR, ROUND_HALF_UP, Decimal
from fractions import Fraction
from math import floor, log10
from typing import NamedTuple

INCH_MM = 25.4
KIP_KN = 4.4482216152605
FOOT_M = 0.3048
FOOT_IN = 12
KIP_LB = 1000
KN_N = 1000
METRE_MM = 1000
KN_M_NMM = KN_N * METRE_MM
CUBIC_METRE_MM3 = METRE_MM**3
KIP_N = KIP_KN * KN_N
KIP_IN_NMM = KIP_N * INCH_MM
PSI_MPA = KIP_KN / INCH_MM**2


class Twin(NamedTuple):
    unit: str
    factor: float


METRIC: dict[str, Twin] = {
    "in": Twin("mm", INCH_MM),
    "ft": Twin("m", FOOT_M),
    "in2": Twin("mm2", INCH_MM**2),
    "in3": Twin("1e3 mm3", INCH_MM**3 / 1e3),
    "in4": Twin("1e6 mm4", INCH_MM**4 / 1e6),
    "in6": Twin("1e6 mm6", INCH_MM**6 / 1e6),
    "psi": Twin("MPa", PSI_MPA),
    "lb-ft": Twin("kN-m", KIP_KN * FOOT_M / 1e3),
    "1e6 lb-in2": Twin("kN-m2", KIP_KN * INCH_MM**2 / 1e3),
    "ksi": Twin("MPa", KIP_KN * 1e3 / INCH_MM**2),
    "lb": Twin("N", KIP_KN),
    "kip": Twin("kN", KIP_KN),
    "kip-in": Twin("kN-m", KIP_KN * INCH_MM / 1e3),
    "psf": Twin("kPa", KIP_KN / 1e3 / FOOT_M**2),
    "lb/ft": Twin("N/m", KIP_KN / FOOT_M),
    "in3/ft": Twin("1e3 mm3/m", INCH_MM**3 / 1e3 / FOOT_M),
    "in4/ft": Twin("1e6 mm4/m", INCH_MM**4 / 1e6 / FOOT_M),
    "kip-in/ft": Twin("kN-m/m", KIP_KN * INCH_MM / 1e3 / FOOT_M),
    "lb/in": Twin("N/mm", KIP_KN / INCH_MM),
    "plf": Twin("kN/m", KIP_KN / 1e3 / FOOT_M),
}
_FEET_AND_INCHES = re.compile(
    r"(\d+) ?(?:['′’]|ft) ?-? ?(?:(\d+(?:\.\d+)?)(?:[ -](\d+)/([1-9]\d*))? ?(?:[\"″”]|''|in)?)?"
)
OF_WOOD_ALONE = ("psi", "lb-ft", "1e6 lb-in2")


def factor_between(source: str, target: str) -> float | None:
    """What turns a value in `source` into `target`; None if they are not the same kind of thing."""
    if source == target:
        return 1.0
    if source in METRIC and METRIC[source].unit == target:
        return METRIC[source].factor
    return 1 / METRIC[target].factor if target in METRIC and METRIC[target].unit == source else None


def metric_decimals(unit: str, decimals: int) -> int:
    """Decimals that keep a soft conversion as fine as the original. Spans go to 0.01 m."""
    return 2 if unit == "ft" else max(0, decimals - floor(log10(METRIC[unit].factor)))


def tidy(value: float) -> float:
    """Twelve figures: enough for any use, and the same on every processor and maths library."""
    return float(f"{value:.12g}")


def as_meant(converted: float) -> float:
    """152.4 mm is exactly 6 in. A hair to one side of it could pass a limit, or lose a row of bridging."""
    exact = round(converted, 6)
    return exact if abs(converted - exact) < 1e-12 * converted else converted


def gauge(thickness: float) -> str:
    """In inches, as the mills write it: .0360."""
    return significant(thickness).removeprefix("0").ljust(4, "0")


def shortest(value: float) -> str:
    return f"{value:.12g}"


def figures_to_decimals(value: float, figures: int) -> int:
    if not value:
        return 0
    return figures - 1 - floor(log10(abs(float(f"{value:.{figures - 1}e}"))))


def rounded(value: float, decimals: int, down: bool = False) -> str:
    """The printed form. It rounds the decimal that cells.csv shows, so a reader gets the same."""
    number = Decimal(repr(value)).quantize(Decimal(1).scaleb(-decimals), ROUND_FLOOR if down else ROUND_HALF_UP)
    return f"{number + 0:f}"


def significant(value: float, figures: int = 4) -> str:
    """A number for prose or a calculation sheet: no exponent and no trailing zeros."""
    text = rounded(value, max(0, figures_to_decimals(value, figures)))
    return text.rstrip("0").rstrip(".") if "." in text else text


def fraction(inches: float) -> str:
    whole, part = divmod(Fraction(inches).limit_denominator(10_000), 1)
    if part.denominator > 16:
        return significant(inches)
    return " ".join(filter(None, (str(whole or ""), str(part or ""))))


def feet_and_inches(feet: float) -> str:
    whole, inches = divmod(round(12 * feet), 12)
    return f"{whole}′-{inches}″"


def read_feet_and_inches(text: str) -> float | None:
    """Read a length such as 14′-7″, however it is typed, as feet. None for any other text."""
    if not (m := _FEET_AND_INCHES.fullmatch(" ".join(text.split()))):
        return None
    inches = float(m[2] or 0) + int(m[3] or 0) / int(m[4] or 1)
    return int(m[1]) + inches / 12 if inches < 12 else None
