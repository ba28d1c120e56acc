"""What a column's heading means: its usual spellings, and a unit in the row beneath it."""

import re
import unicodedata
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field

_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff\u00ad]")
_SAME_UNIT = {
    "inch": "in", "inches": "in", "po": "in", '"': "in", "″": "in", "feet": "ft", "pi": "ft", "lbs": "lb",
    "kips": "kip", "n/mm2": "mpa", "n/mm²": "mpa", "%": "pct", "mils": "mil", "gauge": "ga",
}  # fmt: skip
UNITS = {
    "in",
    "mm",
    "cm",
    "ft",
    "m",
    "ksi",
    "psi",
    "mpa",
    "psf",
    "kpa",
    "plf",
    "lb",
    "kip",
    "n",
    "kn",
    "pct",
    "mil",
    "ga",
}


def clean(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())


def column_name(heading: str) -> str:
    """Both "Depth (in)" and "DEPTH_IN" give depth_in."""
    return re.sub(r"[\W_]+", "_", clean(heading).lower().replace("é", "e")).strip("_")


def unit_name(text: str) -> str:
    """Both "(in.)" and "Inches" give in."""
    bare = clean(text).lower().strip("()[]. ")
    return _SAME_UNIT.get(bare, bare)


@dataclass(frozen=True)
class Columns:
    """The columns that an input table must have, and those that it may have."""

    required: Collection[str]
    known: Collection[str]
    usual_names: Mapping[str, str] = field(default_factory=dict)  # a heading, less its unit, to the name here
    units: Mapping[str, str] = field(default_factory=dict)  # of columns whose names do not end in theirs
    mapped: Mapping[str, str] = field(default_factory=dict)  # the user's own headings, to the names here
    advice: Callable[[list[str], Collection[str]], str] | None = None  # from the headings that are not known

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
        return next((each for each in spellings if each and each in self.known), name)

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

    def unit_of(self, name: str) -> str:
        ending = name.rpartition("_")[2]
        return unit_name(self.units.get(name, "")) or (ending if ending in UNITS and "_" in name else "")

    def are_units(self, names: list[str], cells: list[str]) -> bool:
        """Whether a row holds units and nothing else, but for headings that are merged down into it."""
        known = UNITS | {unit_name(unit) for unit in self.units.values()}
        own = [unit_name(cell) for name, cell in zip(names, cells, strict=False) if self.name_of(cell) != name]
        own = [unit for unit in own if unit not in ("", "-", "–", "—", "unit", "units", "unités")]
        return bool(own) and set(own) <= known
