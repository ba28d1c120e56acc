"""An outline's flats, grouped as the standard names them: webs, flanges and lips, each with any ribs in it."""

from collections.abc import Iterator
from enum import StrEnum
from itertools import pairwise
from math import cos, dist, radians, sin
from typing import NamedTuple

from loadbook.sections.outline import Outline, across, along, heading_of, turn_between

PARALLEL = radians(2)
SAME_SIZE = 1e-4  # inches
LEAST_FOLD = radians(9.5)  # any less is a kink in an element, and does not part it in two
KNEE_SLOPE = radians(30)  # a flat this steep, that carries on up a web, is part of it
# A rib or a step is shallow beside the section, and beside the element that it stiffens.
RIB_OVER_SECTION = 0.6
RIB_OVER_ELEMENT = 0.35
# A web is this steep, and crosses this much of the depth.
WEB_SLOPE = radians(44.9)
WEB_OVER_DEPTH = 0.6


class Role(StrEnum):
    WEB = "web"
    STIFFENED = "stiffened"
    EDGE_STIFFENED = "edge-stiffened"
    UNSTIFFENED = "unstiffened"


class Element(NamedTuple):
    first: int  # of the outline's flats
    last: int
    heading: float
    width: float  # flat, as if it had no ribs
    overall: float  # out to out
    ribs: int
    role: Role = Role.STIFFENED


class Edge(NamedTuple):
    """The flange and any lip that lie beyond an outer web."""

    flange: Element
    stiffener: list[Element]  # one element is a simple lip


class Anatomy(NamedTuple):
    elements: list[Element]
    edges: list[Edge]

    @property
    def webs(self) -> list[Element]:
        return [each for each in self.elements if each.role == Role.WEB]


def _element(outline: Outline, first: int, last: int) -> Element:
    """A run of flats, as one. Its heading is that of its first flat where it ends in that plane or a parallel one."""
    flats = outline.flats[first : last + 1]
    start = flats[0].start
    end = flats[-1].end
    heading = flats[0].heading
    is_kinked = any(PARALLEL / 100 < abs(turn_between(heading, flat.heading)) < LEAST_FOLD for flat in flats)
    if abs(turn_between(heading, flats[-1].heading)) >= PARALLEL or is_kinked:
        heading = heading_of(outline.corners[first], outline.corners[last + 1])
    in_plane = sum(
        abs(turn_between(heading, flat.heading)) < PARALLEL and abs(across(flat.start, start, heading)) < outline.t
        for flat in flats
    )
    is_inner = first > 0, last < len(outline.flats) - 1
    overall = dist(outline.corners[first], outline.corners[last + 1]) + sum(is_inner) * outline.t / 2
    width = max(along(end, start, heading), 0.0)
    return Element(first, last, heading, width, overall, max(in_plane - 1, int(last > first)))


def _ribbed(outline: Outline) -> Iterator[tuple[float, int, int]]:
    """Every run of flats that leaves a plane by a little, and comes back to its heading: its width, first and last.

    That width is of the flats that have this heading.
    """
    corners = outline.corners
    flats = outline.flats
    for first, a in enumerate(flats):
        c = cos(a.heading)
        s = sin(a.heading)
        offsets = [y * c - x * s for x, y in corners]
        deepest = RIB_OVER_SECTION * min(max(offsets) - min(offsets), outline.box.depth)
        low = high = offsets[first]
        for last in range(first + 1, len(flats)):
            low = min(low, offsets[last + 1])
            high = max(high, offsets[last + 1])
            b = flats[last]
            if high - low > deepest:
                break
            size = dist(corners[first], corners[last + 1]) + outline.t
            is_parallel = abs(turn_between(a.heading, b.heading)) < PARALLEL
            if is_parallel and along(b.start, a.end, a.heading) > -outline.t and high - low <= RIB_OVER_ELEMENT * size:
                level = (
                    flat for flat in flats[first : last + 1] if abs(turn_between(a.heading, flat.heading)) < PARALLEL
                )
                yield sum(flat.width + outline.t for flat in level), first, last


def _runs_on(before: Element, after: Element, is_at_an_edge: bool) -> bool:
    """Whether two neighbours are one bent element: beside a kink, or up one web."""
    if abs(turn_between(before.heading, after.heading)) < LEAST_FOLD:
        return True
    rises = sin(before.heading), sin(after.heading)
    return not is_at_an_edge and rises[0] * rises[1] > 0 and min(map(abs, rises)) > sin(KNEE_SLOPE)


def _grouped(outline: Outline) -> list[Element]:
    """The widest comes first, so that the side of a rib is never paired with a lip."""
    count = len(outline.flats)
    runs = []
    taken = set[int]()
    for _, first, last in (*sorted(_ribbed(outline), key=lambda run: -run[0]), *((0, at, at) for at in range(count))):
        if first not in taken and last not in taken and taken.isdisjoint(range(first, last)):
            runs.append(_element(outline, first, last))
            taken.update(range(first, last + 1))
    parts = sorted(runs)
    found = parts[:1]
    for before, after in pairwise(parts):
        if _runs_on(before, after, before.first == 0 or after.last == count - 1):
            after = _element(outline, found.pop().first, after.last)
        found.append(after)
    return found


def _edge(outwards: list[Element]) -> Edge:
    """The flange is the widest of the first two, since a chamfer may come before it."""
    has_chamfer = (
        len(outwards) > 1 and outwards[0].overall < outwards[1].overall and abs(sin(outwards[1].heading)) < 0.1
    )
    flange, *stiffener = outwards[has_chamfer:]
    return Edge(flange, stiffener)


def _is_lipped_angle(elements: list[Element], upright: int) -> bool:
    """Whether what stands on one side of the upright is too narrow to be a flange, and so is its lip."""
    sides = elements[:upright][::-1], elements[upright + 1 :]
    lip, leg = sorted(sides, key=lambda side: side[0].overall)
    return lip[0].overall < leg[0].overall / 2 and (len(lip) < len(leg) or lip[0].overall < leg[0].overall / 4)


def anatomy(outline: Outline) -> Anatomy:
    elements = _grouped(outline)
    webs = [
        at
        for at, each in list(enumerate(elements))[1:-1]
        if abs(sin(each.heading)) >= sin(WEB_SLOPE)
        and each.overall * abs(sin(each.heading)) >= WEB_OVER_DEPTH * outline.box.depth
    ]
    if len(webs) == 1 and _is_lipped_angle(elements, webs[0]):
        webs = []
    if webs:
        sides = [elements[: webs[0]][::-1], elements[webs[-1] + 1 :]]
    elif outline.is_endless:
        sides = []
    else:  # an angle, whose legs are its two widest elements
        second = sorted(each.overall for each in elements)[-2:][0]
        legs = [at for at, each in enumerate(elements) if each.overall > second - SAME_SIZE]
        sides = [elements[: legs[0] + 1][::-1], elements[legs[-1] :]]
    edges = [_edge(side) for side in sides if side]
    roles = {edge.flange: Role.EDGE_STIFFENED for edge in edges} | {elements[at]: Role.WEB for at in webs}
    roles |= dict.fromkeys((elements[0], elements[-1]), Role.UNSTIFFENED)
    return Anatomy([each._replace(role=roles.get(each, Role.STIFFENED)) for each in elements], edges)
