"""What a column's heading means: its usual spellings, and the unit that it or the row beneath it names."""

import re
import unicodedata
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from loadbook.base.errors import nearest
from loadbook.catalog.typed_units import FOOT, ONE, NamedUnit, Unit, kind_of, read_unit, units_named

_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff\u00ad]")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_SAME_UNIT = {
    "inch": "in", "inches": "in", "po": "in", '"': "in", "″": "in", "feet": "ft", "pi": "ft", "lbs": "lb",
    "kips": "kip", "n/mm2": "mpa", "n/mm²": "mpa", "%": "pct", "mils": "mil", "gauge": "ga",
    "°": "deg", "º": "deg", "degrees": "deg", "degrés": "deg",
}  # fmt: skip
_NEVER_CONVERTED = ("pct", "mil", "ga", "deg")
_NO_UNIT = ("", "-", "–", "—", "unit", "units", "unités")


def clean(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())


def narrow(text: str) -> str:
    """Full-width letters, digits and signs, as an East Asian keyboard types them, become the ordinary ones."""
    return text if text.isascii() else text.translate(_FULL_WIDTH)


@lru_cache(maxsize=1024)
def column_name(heading: str) -> str:
    """Both "Depth (in)" and "DEPTH_IN" give depth_in."""
    return re.sub(r"[\W_]+", "_", narrow(clean(heading)).lower().replace("é", "e")).strip("_")


def unit_name(text: str) -> str:
    """Both "(in.)" and "Inches" give in."""
    bare = narrow(clean(text)).lower().strip("()[]. ")
    return _SAME_UNIT.get(bare, bare)


@cache
def stem_and_unit(column: str) -> tuple[str, Unit | None]:
    """One of our own columns, such as mn_kip_in, in its two parts."""
    words = column.split("_")
    for cut in range(1, len(words)):
        if readings := read_unit("_".join(words[cut:])):
            stem = "_".join(words[:cut])
            return stem, readings[-1 if stem == "weight" else 0]  # a weight's lb_ft is a quotient, a moment's a product
    return column, None


class ColumnHeading(NamedTuple):
    """How a column is read."""

    name: str
    text: str = ""  # as it is written, where its values are converted
    factor: float = 1.0  # to the unit of the column that it is read as
    is_per_foot: bool = False  # of a sheet's width, once converted
    fault: str = ""


@dataclass(frozen=True)
class Columns:
    """The columns that an input table must have, and those that it may have."""

    required: Collection[str]
    known: Collection[str]
    usual_names: Mapping[str, str] = field(default_factory=dict)  # a heading, less its unit, to the name here
    units: Mapping[str, str] = field(default_factory=dict)  # of columns whose names do not end in theirs
    mapped: Mapping[str, str] = field(default_factory=dict)  # the user's own headings, to the names here
    advice: Callable[[list[str], Collection[str]], str] | None = None  # from the headings that are not known
    per_width: Collection[str] = ()  # columns that may be given for a foot or a metre of a sheet's width
    guessed: Collection[str] | None = None  # the only columns to offer for a misspelt heading; by default, any

    @cached_property
    def _measured(self) -> dict[str, dict[str, Unit]]:
        """The columns that have units, by their stems: depth has depth_in and depth_mm."""
        found: dict[str, dict[str, Unit]] = {}
        for name in sorted(self.known):
            stem, unit = stem_and_unit(name)
            if name in self.units:
                stem, unit = name, next(iter(read_unit(self.units[name])), None)
            if unit:
                found.setdefault(stem, {})[name] = unit
        return found

    def _spellings(self, name: str) -> dict[str, Unit]:
        return self._measured.get(name) or self._measured.get(stem_and_unit(name)[0], {})

    def name_of(self, heading: str) -> str:
        name = column_name(heading)
        # A list may have both B and b, so letter case is overlooked only where it tells nothing apart.
        alike = [ours for theirs, ours in self.mapped.items() if column_name(theirs) == name]
        if ours := self.mapped.get(clean(heading)) or (alike[0] if len(alike) == 1 else ""):
            return ours
        if name in self.known:
            return name
        stem, _, ending = name.rpartition("_")
        ending = unit_name(ending)
        spellings = (self.usual_names.get(name), f"{self.usual_names.get(stem, stem)}_{ending}")
        return next((each for each in spellings if each and each in self.known), "") or self._in_another_unit(name)

    def _in_another_unit(self, name: str) -> str:
        """The column that mn_lb_ft or depth_cm stands for. Any other name comes back as it is."""
        words = name.split("_")[:12]
        for cut in range(1, len(words)):
            stem = "_".join(words[:cut])
            spellings = self._measured.get(self.usual_names.get(stem, stem))
            units = read_unit(re.sub(r"(10|in|m)_(\d)(?!\d)", r"\1^\2", name[len(stem) :])) if spellings else ()
            if spellings and units:
                return max(spellings, key=lambda column: any(map(spellings[column].is_same, units)))
        return name

    def read(self, heading: str, beneath: str = "") -> ColumnHeading:
        """`beneath` is the column's cell in a row of units."""
        name = self.name_of(heading)
        text = narrow(clean(heading))
        if unit_name(beneath) in _NO_UNIT or self.name_of(beneath) == name:  # a heading may be merged down
            return self._converted(name, text) if column_name(heading) != name else ColumnHeading(name)
        beneath = narrow(clean(beneath)).strip("()[]")
        whole = f"{text} ({'in' if unit_name(beneath) == 'in' else beneath})"
        if name not in self.known:
            return (
                self._converted(self.name_of(whole), whole)
                if self.name_of(whole) in self.known
                else ColumnHeading(name)
            )
        is_ours = column_name(heading) == name and stem_and_unit(name)[1] is not None
        if self._spellings(name) and not is_ours and not units_named(text):
            return self._converted(name, whole)
        above = self.read(heading)
        if self._contradicts(above, beneath):
            return above._replace(fault=f"is not read in {beneath}. Convert the values, or correct the unit.")
        return above

    def _contradicts(self, above: ColumnHeading, beneath: str) -> bool:
        if not self._is_a_unit(beneath) or f"_{column_name(above.text or above.name)}".endswith(
            f"_{column_name(beneath)}"
        ):
            return False
        own = self._spellings(above.name).get(above.name)
        if own is None:
            expected = unit_name(self.units.get(above.name, above.name.rpartition("_")[2]))
            return (above.name in self.units or expected in _NEVER_CONVERTED) and expected != unit_name(beneath)
        written = own.times(Unit(above.factor)).over(FOOT if above.is_per_foot else ONE)
        return not any(written.is_same(each) for each in read_unit(beneath))

    def _converted(self, name: str, text: str) -> ColumnHeading:
        """The unit that a heading names holds, whichever of our columns it is mapped to."""
        spellings = self._spellings(name) if name in self.known else {}
        named = units_named(text) if spellings else []
        readings = [unit for each in named for unit in each.readings]
        for column in sorted(spellings, key=lambda column: column != name):
            if any(spellings[column].is_same(unit) for unit in readings):
                return ColumnHeading(column)
        if not named:
            return ColumnHeading(name)
        column = name if name in spellings else next(iter(spellings))
        own = spellings[column]
        for unit in readings:
            if unit.is_like(own):
                return ColumnHeading(column, text, unit.size / own.size)
        return self._per_width(column, own, text, named) or _of_another_kind(name, own, text, named)

    def _per_width(self, column: str, own: Unit, text: str, named: list[NamedUnit]) -> ColumnHeading | None:
        for reading in (unit for each in named for unit in each.readings):
            unit = reading
            if unit.is_like(ONE.over(FOOT)):
                if own.per:  # "Weight per ft" says no more than its column does
                    return ColumnHeading(column)
                unit = own.times(unit)  # "Moment per ft"
            if unit.is_like(own.over(FOOT)) and column in self.per_width:
                return ColumnHeading(column, text, unit.size / own.over(FOOT).size, is_per_foot=True)
        return None

    def offer(self, name: str) -> str:
        """A sentence that offers a column for an unknown one. Where few may be guessed, only for a slip of the pen."""
        if self.guessed is None:
            return nearest(name, self.known, 0.7)
        close = get_close_matches(name, self.known, 1, 0.85)
        return f"Did you mean {close[0]}?" if close and close[0] in self.guessed else ""

    def missing(self, names: Collection[str]) -> list[str]:
        """A required length may come with either unit."""
        return [
            name
            for name in self.required
            if not any(each in names and each in self.known for each in (f"{name}_in", f"{name}_mm"))
            and name not in names
        ]

    def score(self, cells: list[str]) -> int:
        return sum(self.name_of(cell) in self.known for cell in cells)

    def _is_a_unit(self, text: str) -> bool:
        declared = map(unit_name, self.units.values())
        return unit_name(text) in (*_NEVER_CONVERTED, *declared) or bool(read_unit(narrow(text)))

    def are_units(self, names: list[str], cells: list[str]) -> bool:
        """Whether a row holds units, and no figure. It may also have labels, and headings that are merged down."""
        own = {
            name: cell
            for name, cell in zip(names, cells, strict=False)
            if self.name_of(cell) != name and unit_name(cell) not in _NO_UNIT
        }
        units = [name for name, cell in own.items() if self._is_a_unit(cell)]
        labels = [cell for name, cell in own.items() if name not in units]
        if not labels:
            return bool(units) and units != names[:1]  # a member may be called M
        return any(map(self._spellings, units)) and not any(re.search(r"\d", label) for label in labels)


def _of_another_kind(name: str, own: Unit, text: str, named: list[NamedUnit]) -> ColumnHeading:
    for each in named:
        if each.is_sure:
            cause = (
                f"is {kind_of(own)}, but its heading {text!r} names {each.text}, which is "
                f"{kind_of(each.readings[0])}. Check that it is the right column."
            )
            return ColumnHeading(name, fault=cause)
    return ColumnHeading(name)
