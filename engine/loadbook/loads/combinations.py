"""Specified loads, combined as a load code asks."""

from collections.abc import Iterator
from itertools import combinations as subsets
from typing import NamedTuple

from loadbook.base.units import significant
from loadbook.loads.codes import Load, Loads

_SYMBOLS = {"dead": "D", "live": "L", "snow": "S", "wind": "W"}


class Combined(NamedTuple):
    name: str  # as 1.25 D + 1.5 L
    gravity: float  # factored
    wind: float  # as a share of the fully factored wind
    acting: tuple[tuple[str, float], ...] = ()  # the specified loads that are in it


def combination_name(factors: dict[Load, float]) -> str:
    return " + ".join(f"{significant(factor, 3)} {_SYMBOLS[load]}" for load, factor in factors.items())


def combinations(loads: Loads, given: dict[Load, float], storage: bool) -> Iterator[Combined]:
    for factors in loads.cases(given, storage):
        gravity = sum(factor * given[load] for load, factor in factors.items() if load != "wind")
        yield Combined(
            combination_name(factors),
            gravity,
            factors.get("wind", 0.0) / loads.wind,
            tuple((load, given[load]) for load in factors),
        )


def of_every_duration(loads: Loads, given: dict[Load, float], storage: bool) -> list[Combined]:
    """A lighter load that lasts longer may be the worse, so each passing load is also left out in turn."""
    passing = [load for load in given if load != "dead" and given[load]]
    absent = (each for count in range(len(passing) + 1) for each in subsets(passing, count))
    lighter = ({load: size for load, size in given.items() if load not in each} for each in absent)
    return list(dict.fromkeys(each for present in lighter for each in combinations(loads, present, storage)))
