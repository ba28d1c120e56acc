"""A uniform load, as a beam takes it."""

from enum import StrEnum, auto
from functools import lru_cache
from math import inf
from typing import NamedTuple

from loadbook.base.working import step

PSF_IN_PER_KIP_PER_IN = 144_000
PLF_PER_KIP_PER_IN = 12_000


class Direction(StrEnum):
    DOWN = auto()
    UP = auto()
    EITHER = auto()  # wind on a wall


class LoadCase(NamedTuple):
    """How a load acts. Its size is given beside this, or is solved for."""

    direction: Direction = Direction.DOWN
    patterned: float = 0.0  # the share of it that may stand on some spans and not on the others


GRAVITY, UPLIFT, WIND = LoadCase(Direction.DOWN), LoadCase(Direction.UP), LoadCase(Direction.EITHER)


def line_load(factor: float, p: float, s: float) -> float:
    """Statics: the load in kips an inch, from a pressure in psf on a tributary width in inches."""
    w = step(factor * p * s / PSF_IN_PER_KIP_PER_IN, "kip/in")
    return w


class Service(NamedTuple):
    """What a member's strength may depend on, besides the size of its load."""

    loads: tuple[tuple[str, float], ...] = ()  # those that act, as specified: dead, live, storage, snow, roof or wind
    spacing: float = inf  # of members that share their load through sheathing

    @classmethod
    @lru_cache(maxsize=256)
    def under(cls, load: str, spacing: float = inf) -> "Service":
        return cls(((load, 1.0),), spacing)
