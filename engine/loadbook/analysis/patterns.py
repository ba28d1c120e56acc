"""Each pattern in which a load may stand on a beam, and the moments that it makes."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise, product
from math import sqrt
from typing import NamedTuple

from loadbook.analysis.beam import Beam, Segment, solve

NOTHING = 1e-9


class Parabola(NamedTuple):
    """The sagging moment along a segment: M + V x − w x² / 2."""

    M: float
    V: float
    w: float

    def at(self, x: float) -> float:
        return self.M + self.V * x - self.w * x * x / 2

    def seen_from(self, x: float, way: int) -> "Parabola":
        """With its origin at x, and looking to the right (1) or to the left (−1)."""
        return Parabola(self.at(x), way * (self.V - self.w * x), self.w)

    def peak(self, start: float, end: float) -> float:
        crest = min(max(self.V / self.w, start), end) if self.w else start
        return max(self.at(start), self.at(crest), self.at(end))

    def trough(self, start: float, end: float) -> float:
        return min(self.at(start), self.at(end))


class Pattern(NamedTuple):
    shares: tuple[float, ...]  # of the load, on each segment
    moments: list[Parabola]


class Hogged(NamedTuple):
    """A stretch of one member that hogs, from a support or the end of a lap."""

    span: int
    moment: Parabola  # from there, into the span
    room: float  # to the next support or lap, or to the tip
    is_overhang: bool

    @property
    def inflection(self) -> float | None:
        """How far it runs before it ceases to hog: the first root of M + V x − w x² / 2."""
        M, V, w = self.moment
        if V <= 0 or V * V + 2 * w * M <= 0:
            return None
        reach = -2 * M / (V + sqrt(V * V + 2 * w * M))
        return reach if reach <= self.room * (1 + NOTHING) else None


class Easing(NamedTuple):
    """A stretch of one span, as the load is taken off one segment of the beam. That may be its own."""

    loaded: Hogged
    eased: Parabola  # what that segment's whole load adds to the stretch's moment

    def without(self, share: float) -> Hogged:
        M, V, w = self.loaded.moment
        eased = self.eased
        moment = Parabola(M - share * eased.M, V - share * eased.V, w - share * eased.w)
        return Hogged(self.loaded.span, moment, self.loaded.room, is_overhang=False)

    def hogs_without(self, share: float) -> bool:
        return self.loaded.moment.M - share * self.eased.M < -NOTHING


def _is_symmetric(beam: Beam) -> bool:
    laps = [side for lap in beam.laps for side in lap]
    return all(each == each[::-1] for each in (beam.spans, laps, beam.overhangs, beam.stiffnesses))


@lru_cache(maxsize=1024)
def patterns(beam: Beam, patterned: float) -> list[Pattern]:
    """`patterned` is the share that comes and goes. Of two that mirror each other, one is enough.

    The one with the greatest moment comes first.
    """
    segments, responses = solve(beam)
    found = []
    for shares in product(dict.fromkeys((1.0, 1.0 - patterned)), repeat=len(segments)):
        if max(shares) < 1 or (_is_symmetric(beam) and shares < shares[::-1]):
            continue
        moments = []
        for index, w in enumerate(shares):
            M = sum(share * loaded[index].moments[0] for share, loaded in zip(shares, responses, strict=True))
            V = sum(share * loaded[index].shears[0] for share, loaded in zip(shares, responses, strict=True))
            moments.append(Parabola(M, V, w))
        found.append(Pattern(shares, moments))
    return sorted(found, key=lambda each: -round(max(max(part[1:]) for part in greatest_moments(beam, each)), 9))


def _single(beam: Beam, segment: Segment) -> tuple[float, float]:
    """Where the segment has only its own member."""
    left, right = (0.0, 0.0) if segment.free_end else beam.laps_within(segment.span)
    return left, segment.length - right


def _hogged(beam: Beam, segment: Segment, moment: Parabola) -> Iterator[Hogged]:
    start, end = _single(beam, segment)
    for x, way, side in ((start, 1, "left"), (end, -1, "right")):
        if segment.free_end != side and moment.at(x) < -NOTHING:
            yield Hogged(segment.span, moment.seen_from(x, way), end - start, bool(segment.free_end))


def likeness(beam: Beam, stretch: Hogged) -> tuple[float, ...]:
    """The same for two stretches that need only one check."""
    is_outer = stretch.span in (0, len(beam.spans) - 1) and bool(beam.stiffnesses)
    return (is_outer, stretch.is_overhang, *(round(value, 9) for value in (*stretch.moment, stretch.room)))


@lru_cache(maxsize=1024)
def hogged_stretches(beam: Beam, patterned: float) -> list[Hogged]:
    """Under every pattern. Those that are alike count once."""
    found = {}
    for pattern in patterns(beam, patterned):
        for segment, moment in zip(solve(beam).segments, pattern.moments, strict=True):
            for each in _hogged(beam, segment, moment):
                found[likeness(beam, each)] = each
    return list(found.values())


def easings(beam: Beam, patterned: float) -> Iterator[Easing]:
    """From each end of each span that may hog, under every pattern, as each loaded segment is eased in turn."""
    segments, responses = solve(beam)
    for pattern, (index, segment) in product(patterns(beam, patterned), enumerate(segments)):
        if segment.free_end:
            continue
        start, end = _single(beam, segment)
        for (x, way), (eased, share) in product(((start, 1), (end, -1)), enumerate(pattern.shares)):
            if share < 1:
                continue
            response = responses[eased][index]
            added = Parabola(response.moments[0], response.shears[0], float(eased == index))
            loaded = Hogged(segment.span, pattern.moments[index].seen_from(x, way), end - start, is_overhang=False)
            easing = Easing(loaded, added.seen_from(x, way))
            if easing.hogs_without(0.0) or easing.hogs_without(patterned):
                yield easing


def greatest_moments(beam: Beam, pattern: Pattern) -> Iterator[tuple[int, float, float]]:
    """For each part of each segment: its span, and the most sagging and hogging on one member. A lap has two."""
    for segment, moment in zip(solve(beam).segments, pattern.moments, strict=True):
        for part, (start, end) in enumerate(pairwise((0.0, *_single(beam, segment), segment.length))):
            if end > start:
                members = 1 if part == 1 else 2
                yield segment.span, moment.peak(start, end) / members, -moment.trough(start, end) / members
