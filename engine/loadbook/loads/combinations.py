"""Specified loads, combined as a load code asks."""

from collections.abc import Iterator
from typing import NamedTuple

from loadbook.base.units import significant
from loadbook.loads.codes import Load, Loads

_SYMBOLS = {"dead": "D", "live": "L", "snow": "S", "wind": "W"}


class Combined(NamedTuple):
    name: str  # as 1.25 D + 1.5 L
    gravity: float  # factored
    wind: float  # as a share of the fully factored wind


def combination_name(factors: dict[Load, float]) -> str:
    return " + ".join(f"{significant(factor, 3)} {_SYMBOLS[load]}" for load, factor in factors.items())


def combinations(loads: Loads, given: dict[Load, float], storage: bool) -> Iterator[Combined]:
    for factors in loads.cases(given, storage):
        gravity = sum(factor * given[load] for load, factor in factors.items() if load != "wind")
        yield Combined(combination_name(factors), gravity, factors.get("wind", 0.0) / loads.wind)
