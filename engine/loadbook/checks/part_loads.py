"""A span may keep any share of its load, from the least to all of it, and the worst for a free flange may lie between.

More load makes a span hog more, and only later makes it sag, which shortens the flange's free length. So one span at a
time is eased. Each share is tried at which `bay_of` changes its rule, and the worst is followed down into any dip.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache
from math import copysign
from typing import NamedTuple

from loadbook.analysis.beam import Beam
from loadbook.analysis.patterns import NOTHING, Easing, easings, likeness
from loadbook.base.roots import bottom_of_dip, largest
from loadbook.checks.bays import FULL_REVERSAL, Bay, bay_of

NUDGE = 1e-4  # of the load


class Way(NamedTuple):
    """From one share that is tried to the next. A share is the part of the load that has left the span."""

    easing: Easing
    start: float
    end: float


class FreeLength(NamedTuple):
    span: int
    bay: Bay
    ways: list[Way]  # in which its load can change


def _reversal(easing: Easing, reversal: float, most: float) -> Iterator[float]:
    """Any share, up to `most`, at which the stretch comes to sag by `reversal` of its hogging moment."""

    def sags(share: float) -> bool:
        moment = easing.without(share).moment
        return moment.peak(0, easing.loaded.room) > -reversal * moment.M

    at_first = sags(0.0)
    if sags(most) != at_first:
        yield largest(lambda share: sags(share) == at_first, 0.0, most)


@lru_cache(maxsize=1024)
def _turning_points(beam: Beam, patterned: float) -> list[tuple[Easing, set[float]]]:
    """With all of the load and with the least, as the stretch begins to sag, and once it sags fully."""
    return [
        (each, {0.0, patterned, *_reversal(each, NOTHING, patterned), *_reversal(each, FULL_REVERSAL, patterned)})
        for each in easings(beam, patterned)
    ]


@lru_cache(maxsize=1024)
def part_loaded_lengths(beam: Beam, patterned: float, bay: float) -> list[FreeLength]:
    """Within the spans, with the other flange held. `bay` is the distance between braces."""
    found: dict[tuple[float, ...], FreeLength] = {}
    for easing, turning_points in _turning_points(beam, patterned):
        shares = set(turning_points)
        if bay < easing.loaded.room and easing.eased.at(bay):  # the point of inflection passes the first brace
            shares.add(easing.loaded.moment.at(bay) / easing.eased.at(bay))
        tried = sorted(share for share in shares if 0 <= share <= patterned and easing.hogs_without(share))
        for at, share in enumerate(tried):
            stretch = easing.without(share)
            key = likeness(beam, stretch)
            if key not in found:
                found[key] = FreeLength(stretch.span, bay_of(stretch, bay, other_flange_is_held=True), [])
            neighbours = (*tried[max(at - 1, 0) : at], *tried[at + 1 : at + 2])
            found[key].ways.extend(Way(easing, share, end) for end in neighbours if abs(end - share) > NUDGE)
    return list(found.values())


def _eased(easing: Easing, share: float, bay: float) -> Bay:
    return bay_of(easing.without(share), bay, other_flange_is_held=True)


def _bottom(way: Way, bay: float, load: Callable[[Bay], float]) -> Bay:
    low, high = sorted((way.start, way.end))
    share = bottom_of_dip(lambda each: load(_eased(way.easing, each, bay)), low, high, within=NUDGE / 10)
    return _eased(way.easing, share, bay)


def dips_beside(worst: FreeLength, bay: float, load: Callable[[Bay], float]) -> Iterator[Bay]:
    """The bottom of each dip, in the load that the flange allows, next to the worst share that was tried."""
    for way in worst.ways:
        nudged = _eased(way.easing, way.start + copysign(NUDGE, way.end - way.start), bay)
        if not worst.bay.is_as_bad_as(nudged) and load(nudged) < load(worst.bay):
            yield _bottom(way, bay, load)
