"""An outline's flats, grouped as the standard names them: webs, flanges and lips, each with any ribs in it."""

from collections.abc import Iterator
from enum import StrEnum
from itertools import combinations
from math import dist, radians, sin
from typing import NamedTuple

from loadbook.sections.outline import Outline, across, along, turn_between

PARALLEL = radians(2)
# A rib or a step is shallow beside the section, and beside the element that it stiffens.
RIB_OVER_SECTION, RIB_OVER_ELEMENT = 0.6, 0.35
# A web is this steep, and crosses this much of the depth.
WEB_SLOPE, WEB_OVER_DEPTH = radians(44.9), 0.6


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
    flats = outline.flats[first : last + 1]
    start, heading = flats[0].start, flats[0].heading
    in_plane = sum(
        abs(turn_between(heading, flat.heading)) < PARALLEL and abs(across(flat.start, start, heading)) < outline.t
        for flat in flats
    )
    is_inner = first > 0, last < len(outline.flats) - 1
    overall = dist(outline.corners[first], outline.corners[last + 1]) + sum(is_inner) * outline.t / 2
    width = max(along(flats[-1].end, start, heading), 0.0)
    return Element(first, last, heading, width, overall, max(in_plane - 1, int(last > first)))


def _ribbed(outline: Outline) -> Iterator[Element]:
    """Every run of flats that leaves a plane by a little, and comes back to its heading."""
    for (first, a), (last, b) in combinations(enumerate(outline.flats), 2):
        if abs(turn_between(a.heading, b.heading)) < PARALLEL and along(b.start, a.end, a.heading) > -outline.t:
            offsets = [across(corner, a.start, a.heading) for corner in outline.corners]
            own, element = offsets[first : last + 2], _element(outline, first, last)
            if max(own) - min(own) <= min(
                RIB_OVER_SECTION * (max(offsets) - min(offsets)), RIB_OVER_ELEMENT * element.overall
            ):
                yield element


def _grouped(outline: Outline) -> list[Element]:
    """The widest comes first, so that the side of a rib is never paired with a lip."""
    found: list[Element] = []
    plain = (_element(outline, at, at) for at in range(len(outline.flats)))
    for each in (*sorted(_ribbed(outline), key=lambda element: -element.overall), *plain):
        if all(each.last < other.first or each.first > other.last for other in found):
            found.append(each)
    return sorted(found)


def _edge(outwards: list[Element]) -> Edge:
    """The flange is the widest of the first two, since a chamfer may come before it."""
    has_chamfer = (
        len(outwards) > 1 and outwards[0].overall < outwards[1].overall and abs(sin(outwards[1].heading)) < 0.1
    )
    flange, *stiffener = outwards[has_chamfer:]
    return Edge(flange, stiffener)


def _is_lipped_angle(elements: list[Element], upright: int) -> bool:
    """Whether what stands on one side of the upright is too narrow to be a flange, and so is a lip."""
    lip, leg = (elements[0], elements[2]) if upright == 1 else (elements[3], elements[1])
    return lip.overall < leg.overall / 2


def anatomy(outline: Outline) -> Anatomy:
    elements = _grouped(outline)
    webs = [
        at
        for at, each in list(enumerate(elements))[1:-1]
        if abs(sin(each.heading)) >= sin(WEB_SLOPE)
        and each.overall * abs(sin(each.heading)) >= WEB_OVER_DEPTH * outline.box.depth
    ]
    if webs and len(elements) == 4 and _is_lipped_angle(elements, webs[0]):
        webs = []
    if webs:
        sides = [elements[: webs[0]][::-1], elements[webs[-1] + 1 :]]
    else:  # an angle, which parts between its two widest elements
        heel = max(sorted(range(len(elements)), key=lambda at: -elements[at].overall)[:2])
        sides = [elements[:heel][::-1], elements[heel:]]
    edges = [_edge(side) for side in sides if side]
    roles = {edge.flange: Role.EDGE_STIFFENED for edge in edges} | {elements[at]: Role.WEB for at in webs}
    roles |= dict.fromkeys((elements[0], elements[-1]), Role.UNSTIFFENED)
    return Anatomy([each._replace(role=roles.get(each, Role.STIFFENED)) for each in elements], edges)
