"""Units as people type them in a heading or after a number: kip-ft, kN·m/m, 10⁶ mm⁴."""

import re
from collections.abc import Iterator
from functools import reduce
from math import isclose
from typing import NamedTuple

from loadbook.base.units import INCH_MM, KIP_KN


class Unit(NamedTuple):
    size: float  # in pounds and inches
    force: int = 0  # the power of force in its dimension
    length: int = 0
    per: int = 0  # of length below the line. It is not cancelled, since kip-in/ft is no force.

    def times(self, other: "Unit") -> "Unit":
        return Unit(self.size * other.size, self.force + other.force, self.length + other.length, self.per + other.per)

    def over(self, other: "Unit") -> "Unit":
        return Unit(self.size / other.size, self.force - other.force, self.length + other.per, self.per + other.length)

    def is_like(self, other: "Unit") -> bool:
        return self[1:] == other[1:]

    def is_same(self, other: "Unit") -> bool:
        return self.is_like(other) and isclose(self.size, other.size)


ONE = Unit(1.0)
FOOT = Unit(12.0, length=1)
_NEWTON_LB = 1 / KIP_KN
_KILOGRAM_LB = 9.80665 * _NEWTON_LB
_MPA_PSI = _NEWTON_LB * INCH_MM**2
_WORDS = {
    **dict.fromkeys(("in", "inch", "inches", "po", "pouces"), Unit(1.0, length=1)),
    **dict.fromkeys(("ft", "foot", "feet", "pi", "pied", "pieds"), FOOT),
    **dict.fromkeys(("mm", "millimetres", "millimeters"), Unit(1 / INCH_MM, length=1)),
    "cm": Unit(10 / INCH_MM, length=1),
    **dict.fromkeys(("m", "metre", "metres", "meter", "meters"), Unit(1000 / INCH_MM, length=1)),
    **dict.fromkeys(("lb", "lbs", "lbf", "pound", "pounds"), Unit(1.0, force=1)),
    **dict.fromkeys(("k", "kip", "kips"), Unit(1000.0, force=1)),
    "n": Unit(_NEWTON_LB, force=1),
    "dan": Unit(10 * _NEWTON_LB, force=1),
    "kn": Unit(1000 * _NEWTON_LB, force=1),
    **dict.fromkeys(("kg", "kgf"), Unit(_KILOGRAM_LB, force=1)),
    "plf": Unit(1 / 12, force=1, per=1),
    "klf": Unit(1000 / 12, force=1, per=1),
    "psi": Unit(1.0, force=1, per=2),
    "ksi": Unit(1000.0, force=1, per=2),
    "psf": Unit(1 / 144, force=1, per=2),
    "kpa": Unit(_MPA_PSI / 1000, force=1, per=2),
    "mpa": Unit(_MPA_PSI, force=1, per=2),
    "gpa": Unit(1000 * _MPA_PSI, force=1, per=2),
}
_RUN_TOGETHER = {
    "knm": "kn m", "knmm": "kn mm", "kncm": "kn cm", "nm": "n m", "nmm": "n mm", "kipin": "kip in", "kipft": "kip ft",
    "kin": "k in", "kft": "k ft", "lbin": "lb in", "lbft": "lb ft", "inlb": "in lb", "ftlb": "ft lb", "ftlbs": "ft lb",
}  # fmt: skip
_KINDS = {
    (0, 1, 0): "a length", (0, 2, 0): "an area", (0, 3, 0): "a section modulus", (0, 4, 0): "a moment of inertia",
    (1, 0, 0): "a force", (1, 1, 0): "a moment", (1, 2, 0): "a bending stiffness", (1, 0, 1): "a force per length",
    (1, 0, 2): "a stress or a pressure", (1, 1, 1): "a moment per width", (0, 3, 1): "a section modulus per width",
}  # fmt: skip
_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻‐‑–−", "0123456789-----")
_JOINED = re.compile(rf"(?<![a-z])({'|'.join(_RUN_TOGETHER)})(?![a-z])", re.IGNORECASE)
_WORD = rf"(?<![a-z])({'|'.join(_WORDS)})(?:\.?\^?([2-6]))?(?![a-z\d])"
_PER = r"/|(?<![a-z])p[ae]r(?![a-z])"
_PART = re.compile(rf"({_PER})|{_WORD}", re.IGNORECASE)
_PHRASE = re.compile(rf"(?:(?:{_PER})[ _]?)?{_WORD}(?:\.?[ _]?(?:[-·⋅•*×]|{_PER})?[ _]?{_WORD})*", re.IGNORECASE)
# A raised figure is often typed level, so 106 is read as 10⁶.
_SCALE = re.compile(
    r"(?:(?<![a-z])[x×*] ?)?(?<![\d.])(?:(?:10(?:\^-?|-)?|1e\+?0?)([3-9])(?!\d)|(million|thousand)s?(?: of)?)",
    re.IGNORECASE,
)
# These are symbols too: N is a bearing length, In a negative inertia, and Ft a tensile strength.
_ALSO_SYMBOLS = ("N", "n", "M", "m", "K", "k", "In", "Ft")


class NamedUnit(NamedTuple):
    """A unit that a heading seems to name."""

    text: str
    readings: tuple[Unit, ...]  # lb_ft may be a product or a quotient
    is_sure: bool  # it cannot be a symbol, or the word "in"


def kind_of(unit: Unit) -> str:
    return _KINDS.get(unit[1:], "another kind of quantity")


def _without_scale(text: str) -> tuple[str, float]:
    text = _JOINED.sub(lambda word: _RUN_TOGETHER[word[1].lower()], text.translate(_PLAIN))
    scale = _SCALE.search(text)
    if scale is None:
        return text, 1.0
    power = int(scale[1]) if scale[1] else {"million": 6, "thousand": 3}[scale[2].lower()]
    return text[: scale.start()] + text[scale.end() :], 10.0**power


def _readings(phrase: str, scale: float) -> tuple[Unit, ...]:
    unit = Unit(scale)
    last_divides = unit
    is_below = False
    for per, word, power in _PART.findall(phrase):
        if per:
            is_below = True
            continue
        part = reduce(Unit.times, [_WORDS[word.lower()]] * int(power or 1))
        last_divides = unit.over(part)
        unit = last_divides if is_below else unit.times(part)
    return (unit, last_divides) if "_" in phrase and not is_below else (unit,)


def read_unit(text: str) -> tuple[Unit, ...]:
    """What a text that is a unit and nothing else may mean. Empty for any other text."""
    bare, scale = _without_scale(text)
    bare = bare.strip("()[].,_ ")
    bare = "in" if bare in ('"', "″") else bare
    return _readings(bare, scale) if _PHRASE.fullmatch(bare) else ()


def units_named(heading: str) -> list[NamedUnit]:
    """The units in a heading. That of "Moment per ft (kip-in)" is in two parts, which are put together."""
    found = list(_phrases(heading))
    widths = [each for each in found if each.readings[0].is_like(ONE.over(FOOT))]
    others = [each for each in found if each not in widths]
    if not widths or not others:
        return found
    return [
        each._replace(readings=tuple(unit if unit.per else unit.times(widths[0].readings[0]) for unit in each.readings))
        for each in others
    ]


def _phrases(heading: str) -> Iterator[NamedUnit]:
    """A heading's first word is no unit, nor is a measure such as that of "on 2 in bearing"."""
    if len(heading) > 1 and heading not in _ALSO_SYMBOLS and (readings := read_unit(heading)):
        yield NamedUnit(heading, readings, is_sure=True)
        return
    text, scale = _without_scale(heading)
    first_word = re.match(r"\W*[^\W_]*", text)
    assert first_word is not None
    for phrase in _PHRASE.finditer(text, first_word.end()):
        before = text[: phrase.start()].rstrip()
        is_set_off = before.endswith(("(", "[", ","))
        if re.search(r"(?<![a-z\d])\d+-?$", before, re.IGNORECASE) or (len(phrase[0]) == 1 and not is_set_off):
            continue
        is_sure = phrase[0] not in _ALSO_SYMBOLS and (is_set_off or phrase[0].lower() != "in")
        yield NamedUnit(phrase[0], _readings(phrase[0], scale), is_sure)
        if phrase[0].lower().startswith(("in ", "in_")):  # as in "Depth in mm"
            yield NamedUnit(phrase[0][3:], _readings(phrase[0][3:], scale), is_sure)
