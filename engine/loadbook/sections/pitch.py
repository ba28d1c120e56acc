"""One pitch of an endless sheet. It is cut at the middle of a flat, so neither of its ends is a free edge."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import sin

from loadbook.sections.elements import Element, Role
from loadbook.sections.outline import Outline, between
from loadbook.sections.profile import LEVEL, Profile
from loadbook.sections.web import Family, Web

REPEATS = 3  # in the model of the sheet, so that neighbouring ribs can buckle against each other


def _repeated(pitch: Outline) -> Outline:
    """Several pitches, cut at the middle of the widest level flat, where a buckle is most nearly symmetric."""
    step, folds = pitch.corners[-1][0] - pitch.corners[0][0], pitch.corners[1:-1]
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


@dataclass(frozen=True)
class Pitch(Profile):
    repeats = REPEATS

    @cached_property
    def whole(self) -> Profile:
        return Profile(_repeated(self.outline))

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
    def has_level_flanges(self) -> bool:
        return self.whole.has_level_flanges

    @cached_property
    def webs(self) -> list[Web]:
        webs = (self.whole.web_of(each) for each in self.elements if each.role == Role.WEB)
        return [web._replace(family=Family.DECK) for web in webs]


@lru_cache(maxsize=1024)
def pitch_of(outline: Outline) -> Pitch:
    return Pitch(outline)
