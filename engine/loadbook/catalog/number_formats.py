"""A spreadsheet's number, as its format shows it."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

_TOKEN = re.compile(
    r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|(General|[0#?.,]+(?:[eE][-+]0+)?)|(.)', re.I
)
_SECTION = re.compile(r'(?:"[^"]*"|\\.|[^;])*')
_CONDITIONAL = re.compile(r"\[[<>=]")
_WIDE = Context(prec=400)


class FormattedNumber(NamedTuple):
    exact: str  # every stored digit, at the scale and with the words that the format gives it
    rounded: str  # only the digits that the format shows


def as_shown(value: float, number_format: str) -> FormattedNumber:
    """0.25 under 0.0% is 25.0%, and 41.3 under 0.0" mm" is 41.3 mm. Separators of thousands are left out."""
    section = _SECTION.findall(number_format)[0]
    number = Decimal(f"{value:.12g}")
    if _CONDITIONAL.search(number_format):
        section = "General"
    before, after, digits, is_fraction = "", "", "", False
    for quoted, escaped, currency, placeholders, other in _TOKEN.findall(section):
        if placeholders:
            digits += placeholders
        elif other == "/" and digits:
            is_fraction = True
        elif other == "@" or (is_fraction and other.isdigit()):
            continue
        elif digits:
            after += quoted + escaped + currency + other
        else:
            before += quoted + escaped + currency + other
        if other == "%":
            number *= 100
    number = number.scaleb(-3 * (len(digits) - len(digits.rstrip(",")))).normalize()
    exact = rounded = f"{number:f}"
    if digits and not is_fraction and "e" not in digits.lower():
        whole, _, decimals = digits.replace(",", "").partition(".")
        figures = f"{number.quantize(Decimal(1).scaleb(-len(decimals)), ROUND_HALF_UP, _WIDE):f}"
        head, _, tail = figures.partition(".")
        tail = tail.rstrip("0").ljust(decimals.count("0"), "0")
        rounded = head.zfill(whole.count("0")) + (f".{tail}" if tail else "")
        exact = rounded if Decimal(rounded) == number else exact
    return FormattedNumber(f"{before}{exact}{after}".strip(), f"{before}{rounded}{after}".strip())
