"""The symbols of one sheet. Each stands for one value, so a letter that comes again takes a number."""

from functools import cache
from typing import NamedTuple

from loadbook.base.resources import SHIPPED
from loadbook.catalog.source import Source
from loadbook.catalog.yaml_file import read_yaml
from loadbook.publish.model.kind_words import of_the_kinds
from loadbook.publish.model.maths import Symbol

# Two values that agree to this many figures, and have at least DISTINCTIVE of their own, are taken to be one.
SAME_FIGURES, DISTINCTIVE = 10, 4


class NotationEntry(NamedTuple):
    """A line of templates/notation.yaml."""

    key: str
    symbol: Symbol
    unit: str | None  # None if only a step can give it a value


@cache
def _entries() -> dict[str, NotationEntry]:
    listed, found = read_yaml(Source(SHIPPED / "templates/notation.yaml", "notation.yaml")).content, {}
    for own in of_the_kinds("symbols"):
        listed = own | listed
    for key, text in listed.items():
        symbol, _, unit = text.partition(" ")
        found[key] = NotationEntry(key, Symbol(*symbol.split("_")), unit.removeprefix("-") if unit else None)
    return found


def entry_for(name: str, scope: tuple[str, ...]) -> NotationEntry | None:
    entries = _entries()
    return next((entries[key] for key in (*(f"{each}.{name}" for each in scope), name) if key in entries), None)


def rounded_off(value: float) -> float:
    """Without the noise of floating point or of an iteration, which would otherwise print as 0.0000000000000002."""
    return 0.0 if abs(value) < 1e-9 else float(f"{value:.{SAME_FIGURES}g}")


class Notation:
    def __init__(self) -> None:
        self._by_name: dict[tuple[str, float], Symbol] = {}
        self._by_value: dict[float, Symbol] = {}
        self._taken: set[str] = set()
        self._reserved = {"".join(entry.symbol) for entry in _entries().values()}

    def define(self, name: str, value: float, wanted: Symbol) -> Symbol:
        symbol, count = wanted, 1
        while "".join(symbol) in self._taken or (count > 1 and "".join(symbol) in self._reserved):
            count += 1
            symbol = wanted._replace(subscript=f"{wanted.subscript},{count}".lstrip(","))
        self._taken.add("".join(symbol))
        self.restate(name, value, symbol)
        return symbol

    def restate(self, name: str, value: float, symbol: Symbol) -> None:
        self._by_name[name, rounded_off(value)] = self._by_value[rounded_off(value)] = symbol

    def named(self, name: str, value: float) -> Symbol | None:
        return self._by_name.get((name, rounded_off(value)))

    def find(self, name: str, value: float) -> Symbol | None:
        """The symbol that a value already has. A function may know it by another name than the step that found it."""
        figures = len(f"{abs(value):.{SAME_FIGURES - 1}e}".partition("e")[0].replace(".", "").rstrip("0"))
        return self.named(name, value) or (self._by_value.get(rounded_off(value)) if figures >= DISTINCTIVE else None)
