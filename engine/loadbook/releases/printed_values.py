"""One value, as a person types it from a brochure."""

import re
from collections.abc import Iterable

from loadbook.base.units import read_feet_and_inches, rounded, shortest
from loadbook.catalog.numbers import plain_number

_MARKS = "*•†‡×¶§"
_BLANKS = ("", "-", "--", "–", "—", "blank", "n/a")
_IN_BRACKETS = re.compile(r"(.*?)\s*\[([^\]]+)\]")


def without_marks(text: str, own_marks: Iterable[str] = ()) -> tuple[str, str]:
    """The number and its marks. `own_marks` are those that a supplied table defines."""
    if found := _IN_BRACKETS.fullmatch(text):
        return found[1], found[2]
    digits = text.rstrip(_MARKS + " " + "".join(mark for mark in own_marks if not any(map(str.isdigit, mark))))
    return digits, text[len(digits) :].replace(" ", "")


def printed_number(digits: str, unit: str, decimal_mark: str) -> str:
    """As cells.csv prints it, or empty for a blank. Raises a ValueError that says what is wrong."""
    if digits.lower() in _BLANKS:
        return ""
    if unit in ("ft", "in") and (feet := read_feet_and_inches(digits.replace(",", "."))) is not None:
        return rounded(feet + 1e-9, 2, down=True) if unit == "ft" else shortest(round(12 * feet, 4))
    return plain_number(digits, decimal_mark)
