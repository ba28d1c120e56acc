"""The worst that a unit load does to a beam, when a share of it may stand on any of the spans and not on the rest."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from loadbook.analysis.beam import Beam, Segment, Solution, solve

NO_MOMENT = 1e-9
Members = tuple[int, ...]  # the spans whose members are there: two, within a lap


class Envelope(NamedTuple):
    """The least and greatest of one effect, at each station of a segment."""

    least: list[float]
    most: list[float]

    def greatest(self, at: int) -> float:
        return max(self.most[at], -self.least[at])


class Diagram(NamedTuple):
    segment: Segment
    moment: Envelope
    shear: Envelope
    deflection: Envelope


class Place(NamedTuple):
    """Beside a support, or where a lap ends."""

    members: Members
    hogging: float
    shear: float
    sagging: float


class Support(NamedTuple):
    members: Members
    hogging: float
    reaction: float
    is_end: bool


class Actions(NamedTuple):
    """Multiples of w, and of the beam's own units."""

    diagrams: list[Diagram]
    sagging: list[float]  # in each span
    places: list[Place]
    supports: list[Support]
    deflections: list[float]  # in each segment

    @property
    def hogs(self) -> bool:
        return any(place.hogging for place in self.places)

    def deflection_ratio(self, with_tip_rise: bool = True) -> float:
        """The greatest deflection, down or up, over its span. An overhang counts as half of a span."""
        ratios = []
        for (segment, _, _, deflection), fall in zip(self.diagrams, self.deflections, strict=True):
            rise = _peak(segment.stations, [-each for each in deflection.least])
            if segment.free_end:
                ratios.append(max(fall, rise if with_tip_rise else 0.0) / (2 * segment.length))
            else:
                ratios.append(max(fall, rise) / segment.length)
        return max(ratios)


def _if_positive(moment: float) -> float:
    return moment if moment > NO_MOMENT else 0.0


def _envelope(by_load: Iterable[Sequence[float]], patterned: float) -> Envelope:
    """Superposition: the share that comes and goes leaves each segment on which it would relieve the effect."""
    least = []
    most = []
    for effects in zip(*by_load, strict=True):
        total = sum(effects)
        size = sum(map(abs, effects))
        least.append(total - patterned * (total + size) / 2)
        most.append(total - patterned * (total - size) / 2)
    return Envelope(least, most)


def _peak(xs: Sequence[float], ys: Sequence[float]) -> float:
    """Between stations too, by a parabola through the highest and its neighbours."""
    at = max(range(len(ys)), key=ys.__getitem__)
    if 0 < at < len(ys) - 1:
        before = (ys[at] - ys[at - 1]) / (xs[at] - xs[at - 1])
        after = (ys[at + 1] - ys[at]) / (xs[at + 1] - xs[at])
        curvature = (after - before) / (xs[at + 1] - xs[at - 1])
        if curvature:
            return ys[at] - (before + curvature * (xs[at] - xs[at - 1])) ** 2 / (4 * curvature)
    return max(ys[at], 0.0)


def _sides(beam: Beam, segment: Segment) -> Iterator[tuple[int, int, Members]]:
    """For each supported end: its station, the station where one member is left, and the members at the support."""
    span = segment.span
    left, right = (0.0, 0.0) if segment.free_end else beam.laps_within(segment.span)
    is_lapped = (bool(left and beam.laps[span - 1][0]), bool(right and beam.laps[span][1]))
    if segment.free_end != "left":
        yield 0, 1 if left else 0, (span - 1, span) if is_lapped[0] else (span,)
    if segment.free_end != "right":
        yield -1, -2 if right else -1, (span, span + 1) if is_lapped[1] else (span,)


def _supports(beam: Beam, solution: Solution, diagrams: list[Diagram], patterned: float) -> Iterator[Support]:
    """Statics: a reaction is the step in the shear across its support."""
    count = len(beam.spans)
    first = int(bool(beam.overhangs[0]))
    for number in range(count + 1):
        beside = [
            (index, at) for index, at in ((first + number - 1, -1), (first + number, 0)) if 0 <= index < len(diagrams)
        ]
        reactions = (
            [sum(loaded[index].shears[at] * (-1 if at else 1) for index, at in beside)] for loaded in solution.responses
        )
        is_end = number in (0, count)
        is_lapped = not is_end and bool(beam.laps) and all(beam.laps[number - 1])
        members = (number - 1, number) if is_lapped else (min(number, count - 1),)
        hogging = -diagrams[beside[0][0]].moment.least[beside[0][1]]
        yield Support(
            members, hogging=_if_positive(hogging), reaction=_envelope(reactions, patterned).most[0], is_end=is_end
        )


@lru_cache(maxsize=4096)
def actions_of(beam: Beam, patterned: float) -> Actions:
    """`patterned` is the share of the load that comes and goes, from 0 to 1."""
    solution = solve(beam)
    diagrams = []
    places = []
    for index, segment in enumerate(solution.segments):
        effects = zip(*(loaded[index] for loaded in solution.responses), strict=True)
        diagram = Diagram(segment, *(_envelope(each, patterned) for each in effects))
        diagrams.append(diagram)
        for support, single, members in _sides(beam, segment):
            for at, present in {single: (segment.span,), support: members}.items():
                hogging = _if_positive(-diagram.moment.least[at])
                sagging = _if_positive(diagram.moment.most[at])
                places.append(Place(present, hogging=hogging, shear=diagram.shear.greatest(at), sagging=sagging))
    return Actions(
        diagrams,
        sagging=[_peak(each.segment.stations, each.moment.most) for each in diagrams if not each.segment.free_end],
        places=places,
        supports=list(_supports(beam, solution, diagrams, patterned)),
        deflections=[_peak(each.segment.stations, each.deflection.most) for each in diagrams],
    )
