"""A continuous beam, solved for a unit load on each of its spans in turn.

The moments over the supports are the unknowns, and the slopes that must meet there are the equations. Moments are
parabolas between stations, so every integral is exact. Sagging moments and downward deflections are positive.
"""

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

INTERVALS = 24  # in each span
MOST_SPANS = 5


@dataclass(frozen=True)
class Beam:
    """Lengths and stiffnesses are in any one unit each."""

    spans: tuple[float, ...] = (1.0,)
    laps: tuple[tuple[float, float], ...] = ()  # to the left and the right of each inner support, if there are any
    overhangs: tuple[float, float] = (0.0, 0.0)
    stiffnesses: tuple[float, ...] = ()  # of each span's member, if they differ

    def __post_init__(self) -> None:
        count = len(self.spans)
        if not 1 <= count <= MOST_SPANS or min(self.spans) <= 0:
            raise ValueError(f"a beam has 1 to {MOST_SPANS} spans, each with a length.")
        if self.laps and len(self.laps) != count - 1:
            raise ValueError(f"{count} spans have {count - 1} inner supports, and {len(self.laps)} laps are given.")
        if any(sum(self.laps_within(at)) >= length for at, length in enumerate(self.spans)):
            raise ValueError("the laps in a span are as long as the span, or longer.")

    def laps_within(self, span: int) -> tuple[float, float]:
        """How far its neighbours reach into a span, from the left and from the right."""
        if not self.laps:
            return 0.0, 0.0
        from_the_left = self.laps[span - 1][1] if span > 0 else 0.0
        from_the_right = self.laps[span][0] if span < len(self.laps) else 0.0
        return from_the_left, from_the_right


class Segment(NamedTuple):
    """A span or an overhang."""

    start: float
    stations: list[float]  # from its start
    flexibilities: list[float]  # 1/EI, between one station and the next
    span: int  # whose member it is
    free_end: str = ""  # "left" or "right", for an overhang

    @property
    def length(self) -> float:
        return self.stations[-1]


class Response(NamedTuple):
    """Moment, shear and deflection at each station of one segment."""

    moments: list[float]
    shears: list[float]
    deflections: list[float]


class Solution(NamedTuple):
    segments: list[Segment]
    responses: list[list[Response]]  # by the segment that is loaded, then by the segment that responds


def _segments(beam: Beam) -> list[Segment]:
    stiffnesses = beam.stiffnesses or (1.0,) * len(beam.spans)
    start = 0.0
    found = []
    for span, length in enumerate(beam.spans):
        left, right = beam.laps_within(span)
        clear = length - left - right
        stations = [left + clear * at / INTERVALS for at in range(INTERVALS)] + [length - right]
        flexibilities = [1 / stiffnesses[span]] * INTERVALS
        if left:
            stations.insert(0, 0.0)
            flexibilities.insert(0, 1 / (stiffnesses[span] + stiffnesses[span - 1]))
        if right:
            stations.append(length)
            flexibilities.append(1 / (stiffnesses[span] + stiffnesses[span + 1]))
        found.append(Segment(start, stations, flexibilities, span))
        start += length

    def overhang(start: float, length: float, span: int, side: str) -> list[Segment]:
        stations = [length * at / 4 for at in range(5)]
        return [Segment(start, stations, [1 / stiffnesses[span]] * 4, span, side)] if length else []

    left, right = beam.overhangs
    return [*overhang(-left, left, 0, "left"), *found, *overhang(start, right, len(found) - 1, "right")]


class _Bent(NamedTuple):
    response: Response  # with both ends held at their level
    start_slope: float
    end_slope: float


def _bent(segment: Segment, w: float, first: float, last: float) -> _Bent:
    """Beam theory: M / EI is integrated twice, under a uniform load and the moments at the segment's two ends."""
    L = segment.length
    xs = segment.stations
    V = w * L / 2 + (last - first) / L
    moments = [first + V * x - w * x * x / 2 for x in xs]
    shears = [V - w * x for x in xs]
    slope = 0.0
    deflections = [0.0]
    for (a, b), flexibility, M, Vx in zip(pairwise(xs), segment.flexibilities, moments, shears, strict=False):
        h = b - a
        deflections.append(deflections[-1] + slope * h - flexibility * h * h * (M / 2 + Vx * h / 6 - w * h * h / 24))
        slope -= flexibility * h * (M + Vx * h / 2 - w * h * h / 6)
    tilt = -deflections[-1] / L
    return _Bent(
        Response(moments, shears, [y + tilt * x for x, y in zip(xs, deflections, strict=True)]), tilt, slope + tilt
    )


def _support_moments(
    ends: list[tuple[_Bent, _Bent]], loaded: list[tuple[float, float]], outer: list[float]
) -> list[float]:
    """The three-moment theorem: the slopes meet over each support.

    `ends` are the spans under a unit moment at each end, and `loaded` their end slopes as simple spans.
    """
    # Sweeping from the left, each moment is known as a + b times the next.
    known = [(outer[0], 0.0)]
    for at, ((before_first, before_last), (after_first, after_last)) in enumerate(pairwise(ends)):
        a, b = known[-1]
        own = before_last.end_slope + b * before_first.end_slope - after_first.start_slope
        kink = loaded[at][1] + a * before_first.end_slope - loaded[at + 1][0]
        known.append((-kink / own, after_last.start_slope / own))
    moments = [outer[1]]
    for a, b in reversed(known):
        moments.insert(0, a + b * moments[0])
    return moments


def _overhanging(segment: Segment, w: float, moment: float, slope: float) -> Response:
    """An overhang's response, from the moment and the slope at its support."""
    if segment.free_end == "left":
        bent = _bent(segment, w, 0.0, moment)
        support = segment.length
        turn = slope - bent.end_slope
    else:
        bent = _bent(segment, w, moment, 0.0)
        support = 0.0
        turn = slope - bent.start_slope
    levels = zip(segment.stations, bent.response.deflections, strict=True)
    return bent.response._replace(deflections=[y + turn * (x - support) for x, y in levels])


def _load_on(segment: Segment, loaded: Segment) -> float:
    return 1.0 if segment is loaded else 0.0


@lru_cache(maxsize=1024)
def solve(beam: Beam) -> Solution:
    """For a unit load on each segment in turn: the moments over the supports, and then each span by statics."""
    segments = _segments(beam)
    spans = [each for each in segments if not each.free_end]
    ends = [(_bent(span, w=0, first=1, last=0), _bent(span, w=0, first=0, last=1)) for span in spans]
    responses = []
    for loaded in segments:
        slopes = [_bent(span, w=1, first=0, last=0)[1:] if span is loaded else (0.0, 0.0) for span in spans]
        of_an_overhang = -(loaded.length**2) / 2
        outer = [of_an_overhang if loaded.free_end == side else 0.0 for side in ("left", "right")]
        moments = _support_moments(ends, slopes, outer)
        bent = [_bent(span, _load_on(span, loaded), *pair) for span, pair in zip(spans, pairwise(moments), strict=True)]
        held = {"left": (moments[0], bent[0].start_slope), "right": (moments[-1], bent[-1].end_slope)}
        response = []
        for each in segments:
            if each.free_end:
                response.append(_overhanging(each, _load_on(each, loaded), *held[each.free_end]))
            else:
                response.append(bent[each.span].response)
        responses.append(response)
    return Solution(segments, responses)
