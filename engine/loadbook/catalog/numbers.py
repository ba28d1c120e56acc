"""Numbers as people type them: decimal commas, fractions and units. Never a guess."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from loadbook.base.units import METRIC, as_meant
from loadbook.catalog.headings import narrow

_PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?", re.ASCII | re.IGNORECASE)
_COULD_BE_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}([,.])\d{3}", re.ASCII)
_DECIMAL = re.compile(r"[-+]?\d*(?P<mark>[,.])\d+", re.ASCII)
_GROUPED_DECIMAL = re.compile(r"[-+]?\d{1,3}([ ,.])\d{3}(?!\1)(?P<mark>[,.])\d+", re.ASCII)
_GROUPED = re.compile(r"[-+]?\d{1,3}(?:([ ,.'’])\d{3})(?:\1\d{3})*(?:(?!\1)[,.]\d+)?", re.ASCII)
_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+)/([1-9]\d*)", re.ASCII)
_WITH_UNIT = re.compile(r"(.*?)\s*(\"|″|”|''|inches|inch|in\.?|po|mm|ksi|mpa)?", re.IGNORECASE)
_UNITS = {"mm": "mm", "ksi": "ksi", "mpa": "MPa"}


def has_unit(text: str) -> bool:
    parts = _WITH_UNIT.fullmatch(text)
    return bool(parts and parts[2])


def decimal_mark(texts: Iterable[str]) -> str:
    """The mark that a file's unambiguous numbers use, or "" if they do not settle it."""
    marks = set()
    for text in texts:
        number = _DECIMAL.fullmatch(text) or _GROUPED_DECIMAL.fullmatch(text)
        if number and not _COULD_BE_THOUSANDS.fullmatch(text):
            marks.add(number["mark"])
    return marks.pop() if len(marks) == 1 else ""


def plain_number(text: str, mark: str = "") -> str:
    """The same number with a decimal point, and no exponent. `mark` is the file's decimal mark, where that is known."""
    text = narrow(text).replace("−", "-")
    if doubtful := _COULD_BE_THOUSANDS.fullmatch(text):
        if doubtful[1] == (mark or "."):
            return text.replace(",", ".")
        if mark == ".":
            return text.replace(",", "")
        raise ValueError(
            f"{text} could be {re.sub('[,.]', '', text)} or {text.replace(',', '.')}. "
            "Use one decimal mark throughout, and no thousands separator."
        )
    if grouped := _GROUPED.fullmatch(text) if not _DECIMAL.fullmatch(text) else None:
        text = text.replace(grouped[1], "")
    if not _PLAIN.fullmatch(text := text.replace(",", ".")) or len(text) > 25:
        raise ValueError(f"{text!r} is not a number.")
    return f"{Decimal(text):f}"


def readings_of(text: str, mark: str = "") -> list[float]:
    """What a number may mean. 1,200 has two readings, unless `mark`, its list's decimal mark, settles it."""
    doubtful = _COULD_BE_THOUSANDS.fullmatch(text)
    if doubtful and doubtful[1] != (mark or ".") and mark != ".":
        return [float(text.replace(",", ".")), float(text.replace(doubtful[1], ""))]
    return [float(plain_number(text, mark))]


def without_thousands(text: str) -> str:
    """1,200 mm as 1200 mm, and 1,219.2 as 1219.2. Any other text comes back as it is."""
    return re.sub(r"^([1-9])[, ](\d{3})(?!\d|/)", r"\1\2", text)


class TypedMeasure(NamedTuple):
    """A length in inches or a stress in ksi. `slack` is how much a metric figure may have been rounded."""

    value: float
    slack: float

    def or_standard(self, standard: float | None) -> float:
        """41.3 mm is the metric name of 1 5/8 in, not another size."""
        return standard if standard is not None and abs(self.value - standard) <= self.slack else self.value


def _fraction(text: str, whole: str, above: str, below: str) -> float:
    """Read a fraction. 35/8 is refused, since it is almost surely 3 5/8 that has lost its space."""
    if int(above) >= int(below):
        for cut in range(1, len(above)):
            if not whole and 0 < int(above[cut:]) < int(below):
                raise ValueError(f"{text} looks like {above[:cut]} {above[cut:]}/{below} without its space. Add it.")
        if whole:
            raise ValueError(f"{text} has a fraction above one. Write it as a decimal.")
    return int(whole or 0) + int(above) / int(below)


def measure(text: str, column_unit: str) -> TypedMeasure:
    """Read `1 5/8"`, `41,3 mm` or `50 ksi`. A comma is decimal: see `without_thousands`."""
    if any(unicodedata.decomposition(c).startswith(("<super>", "<circle>")) for c in text) and "⁄" not in text:
        raise ValueError(f"{text!r} holds a footnote mark, which is no part of a number. Remove it.")
    spelled = "".join(f" {c}" if unicodedata.decomposition(c).startswith("<fraction>") else c for c in text)
    parts = _WITH_UNIT.fullmatch(" ".join(unicodedata.normalize("NFKC", spelled.replace("″", '"')).split()))
    assert parts is not None
    digits = parts[1].replace("⁄", "/")
    unit = _UNITS.get(parts[2].lower(), "in") if parts[2] else column_unit
    base = "ksi" if column_unit in ("ksi", "MPa") else "in"
    if unit not in (base, METRIC[base].unit):
        raise ValueError(f"{text!r} is not in {base} or {METRIC[base].unit}.")
    if fraction := _FRACTION.fullmatch(digits):
        value, decimals = _fraction(text, *fraction.groups("")), 9
    else:
        digits = plain_number(digits.replace(",", "."), ".")
        value, decimals = float(digits), len(digits.partition(".")[2])
    if unit == base:
        return TypedMeasure(value, 0.0)
    factor = METRIC[base].factor
    return TypedMeasure(as_meant(value / factor), min(0.5001 * 10.0**-decimals, 0.015 * abs(value)) / factor)
