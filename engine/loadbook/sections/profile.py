"""An outline with its hole, and all that follows from their geometry."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import cos, dist, sin
from typing import ClassVar

from loadbook.sections.elements import SAME_SIZE, Anatomy, Element, anatomy
from loadbook.sections.outline import Flat, Hole, Outline
from loadbook.sections.thin_walled import Properties, properties
from loadbook.sections.web import Family, Web

LEVEL = 0.09  # the sine of 5 degrees
TOUCHING = 1.5  # in thicknesses: the gap under a flange that still bears, as one does that is raised to be lapped


def _is_level(flat: Flat) -> bool:
    return abs(sin(flat.heading)) < LEVEL


@dataclass(frozen=True)
class Profile:
    outline: Outline
    hole: Hole | None = None
    repeats: ClassVar[int] = 1  # how many times `whole` holds it

    @cached_property
    def whole(self) -> "Profile":
        """The section with its neighbours, so that each of its own elements is entire."""
        return self

    def in_strips(self, top_is_compressed: bool) -> Outline:
        """What finite strips model."""
        return self.outline

    @cached_property
    def elements(self) -> list[Element]:
        """Its own, as `whole` numbers their flats."""
        return self.anatomy.elements

    @cached_property
    def gross(self) -> Properties:
        return properties(self.outline)

    @cached_property
    def net(self) -> Properties:
        return properties(self.outline, self.hole) if self.hole else self.gross

    @cached_property
    def anatomy(self) -> Anatomy:
        return anatomy(self.outline)

    @cached_property
    def family(self) -> Family:
        webs = self.anatomy.webs
        edges = self.anatomy.edges
        if len(webs) != 1:
            return {0: Family.OTHER, 2: Family.HAT}.get(len(webs), Family.DECK)
        # Along the outline, a C's flanges run opposite ways.
        return Family.C if cos(edges[0].flange.heading) * cos(edges[1].flange.heading) < 0 else Family.Z

    @property
    def is_an_angle(self) -> bool:
        """Whether it is two legs, with any lips. A channel that has only one lip cannot be told from that."""
        return not self.anatomy.webs or len(self.anatomy.elements) == 4

    @cached_property
    def opens_right(self) -> bool:
        """Whether a C's flanges point to the right of its web."""
        return cos(self.anatomy.edges[1].flange.heading) > 0

    @cached_property
    def web_x(self) -> float:
        """The x of the first web's centre line, where it leaves its flange."""
        return self.outline.corners[self.anatomy.webs[0].first][0]

    @cached_property
    def is_same_upside_down(self) -> bool:
        """Whether it bends alike either way up: mirrored as a C is, or turned about its centre as a Z is."""
        corners = self.outline.corners
        radii = self.outline.radii
        g = self.gross
        images = (
            [(x if mirrored else 2 * g.x - x, 2 * g.y - y) for x, y in corners[::-1]] for mirrored in (True, False)
        )
        return all(abs(a - b) < SAME_SIZE for a, b in zip(radii, radii[::-1], strict=True)) and any(
            max(map(dist, corners, image)) < SAME_SIZE for image in images
        )

    @cached_property
    def webs(self) -> list[Web]:
        return [self.web_of(each) for each in self.anatomy.webs]

    def _reaches(self, web: Element, way: int) -> bool:
        """Whether a flat plate below the section (-1), or above it (1), would touch a flange of this web."""
        corners = self.outline.corners
        flats = self.outline.flats
        if len(self.anatomy.webs) == 1:
            return True
        # A free edge that is turned out is cut away, or bent flat, at a support.
        farthest = max(way * y for _, y in corners[1:-1])
        own = [corners[web.first], corners[web.last + 1]]
        own += [corners[web.first - 1]] if _is_level(flats[web.first - 1]) else []
        own += [corners[web.last + 2]] if _is_level(flats[web.last + 1]) else []
        return farthest - max(way * y for _, y in own) <= TOUCHING * self.outline.t

    def web_of(self, web: Element) -> Web:
        outline = self.outline
        edges = self.anatomy.edges
        return Web(
            h=round(web.width, 5),
            t=outline.t,
            R=max(outline.radii[web.first - 1], outline.radii[web.last]),
            D=round(outline.box.depth, 5),
            B=min(edge.flange.overall for edge in edges),
            lipped=all(edge.stiffener for edge in edges),
            dh=self.hole.depth if self.hole else 0.0,
            Lh=self.hole.length if self.hole else 0.0,
            family=self.family,
            sine=round(abs(sin(web.heading)), 4),
            ribs=web.ribs,
            has_level_flanges=all(_is_level(outline.flats[at]) for at in (web.first - 1, web.last + 1)),
            reaches_bottom=self._reaches(web, -1),
            reaches_top=self._reaches(web, 1),
        )


def flat_for_a_hole(outline: Outline) -> int | None:
    """The flat of a single web that lies at mid-depth, in the plane of that web."""
    webs = profile_of(outline, None).anatomy.webs
    middle = (outline.box.top + outline.box.bottom) / 2
    for web in webs if len(webs) == 1 else ():
        for at in range(web.first, web.last + 1):
            start, end, heading, _ = outline.flats[at]
            if (start[1] - middle) * (end[1] - middle) < 0 and abs(sin(heading - web.heading)) < LEVEL:
                return at
    return None


@lru_cache(maxsize=4096)
def profile_of(outline: Outline, hole: Hole | None) -> Profile:
    """Members that differ only in grade share one."""
    return Profile(outline, hole)
