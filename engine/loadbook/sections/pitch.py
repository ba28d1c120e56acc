"""One pitch of an endless sheet. It is cut at the middle of a flat, so neither of its ends is a free edge."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import sin
from typing import NamedTuple

from loadbook.sections.elements import Element, Role
from loadbook.sections.outline import Outline, between, meeting
from loadbook.sections.profile import LEVEL, Profile
from loadbook.sections.web import Family, Web

REPEATS = 3  # in the model of the sheet, so that neighbouring ribs can buckle against each other


def _repeated(pitch: Outline) -> Outline:
    """Several pitches, cut at the middle of the widest level flat."""
    step = pitch.corners[-1][0] - pitch.corners[0][0]
    folds = pitch.corners[1:-1]
    count = len(folds)
    corners = [(x + at * step, y) for at in range(-1, REPEATS + 1) for x, y in folds]
    radii = pitch.radii * (REPEATS + 2)
    flats = Outline(tuple(corners), radii[1:-1], pitch.t).flats
    cut = max(
        range(count - 1, 2 * count - 1), key=lambda at: (abs(sin(flats[at].heading)) < LEVEL, round(flats[at].width, 6))
    )
    last = cut + REPEATS * count
    start, end = (between(corners[at], corners[at + 1], 0.5) for at in (cut, last))
    return Outline((start, *corners[cut + 1 : last + 1], end), radii[cut + 1 : last + 1], pitch.t, is_endless=True)


class _Cut(NamedTuple):
    at: int  # the flat that it halves, or that runs up to the bend that it halves
    is_in_a_bend: bool
    off_centre: float  # from the middle of its element
    element: Element


def _cuts(sheet: Outline, element: Element) -> Iterator[_Cut]:
    """Where a level element runs level: in the middle of a flat, or at the tip of a rib."""
    corners = sheet.corners
    flats = sheet.flats
    middle = (corners[element.first][0] + corners[element.last + 1][0]) / 2
    for at in range(element.first, element.last + 1):
        rise = sin(flats[at].heading)
        if abs(rise) < LEVEL:
            yield _Cut(at, False, abs((corners[at][0] + corners[at + 1][0]) / 2 - middle), element)
        elif at < element.last and abs(sin(flats[at + 1].heading)) >= LEVEL and rise * sin(flats[at + 1].heading) < 0:
            yield _Cut(at, True, abs(corners[at + 1][0] - middle), element)


def _from(cut: _Cut, sheet: Outline, count: int) -> Outline:
    """The same sheet, begun at this cut. Each pitch has `count` folds."""
    corners = sheet.corners
    at = cut.at
    step = corners[count + 1][0] - corners[1][0]
    points = []
    radii = []
    for fold in range(at, at + REPEATS * count):
        pitches, own = divmod(fold, count)
        x, y = corners[1 + own]
        points.append((x + pitches * step, y))
        radii.append(sheet.radii[own])
    if not cut.is_in_a_bend:
        x, y = between(corners[at], corners[at + 1], 0.5)
        return Outline(((x, y), *points, (x + REPEATS * step, y)), tuple(radii), sheet.t, is_endless=True)
    # Each half of the bend becomes a bend of its own, which runs level at the cut.
    x, y = sheet.bends[at].points(2)[1]
    before = sheet.flats[at]
    after = sheet.flats[at + 1]
    first = meeting((x, y), 0.0, after.start, after.heading)
    last = meeting((x, y), 0.0, before.end, before.heading)
    ends = ((last[0] + REPEATS * step, y), (x + REPEATS * step, y))
    return Outline(((x, y), first, *points[1:], *ends), (*radii, radii[0]), sheet.t, is_endless=True)


@dataclass(frozen=True)
class Pitch(Profile):
    repeats = REPEATS

    @cached_property
    def whole(self) -> Profile:
        return Profile(_repeated(self.outline))

    def in_strips(self, top_is_compressed: bool) -> Outline:
        """The model takes the sheet beyond each end as its mirror image, so it ends at the middle of a whole element.

        Cut beside a rib, it would have a flange that is wider than any in the sheet. Where no element can be
        halved, it is cut on the side that is in tension.
        """
        sheet = self.whole.outline
        level = [each for each in self.elements if abs(sin(each.heading)) < LEVEL]
        cuts = [cut for element in level for cut in _cuts(sheet, element)]
        if not cuts:
            return sheet

        def merit(cut: _Cut) -> tuple[float, ...]:
            is_compressed = (sheet.corners[cut.element.first][1] > self.gross.y) == top_is_compressed
            if cut.off_centre > sheet.t:
                return (0, not is_compressed, -round(cut.off_centre, 6))
            return (1, not cut.element.ribs, round(cut.element.width, 6), -cut.off_centre)

        return _from(max(cuts, key=merit), sheet, len(self.outline.radii))

    @cached_property
    def elements(self) -> list[Element]:
        count = len(self.outline.radii)
        return [each for each in self.whole.anatomy.elements if count <= each.first < 2 * count]

    @cached_property
    def family(self) -> Family:
        return Family.DECK

    @property
    def is_an_angle(self) -> bool:
        return False

    @cached_property
    def is_same_upside_down(self) -> bool:
        return False

    @cached_property
    def webs(self) -> list[Web]:
        webs = (self.whole.web_of(each) for each in self.elements if each.role == Role.WEB)
        return [web._replace(family=Family.DECK) for web in webs]


@lru_cache(maxsize=1024)
def pitch_of(outline: Outline) -> Pitch:
    return Pitch(outline)
