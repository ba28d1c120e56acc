"""A section as Appendix 1 sees it: webs, and flanges that are plain, ribbed or lipped. Or why it is not one."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from math import degrees, sin, tan
from typing import NamedTuple

from loadbook.materials.steel.any_shape.limits import passed
from loadbook.sections.elements import Element, Role
from loadbook.sections.outline import Flat, turn_between
from loadbook.sections.profile import LEVEL, Profile
from loadbook.sections.ribs import Ribbed, ribbed

MOST_FY = 80
NOT_COVERED = "an element is not one that Appendix 1 covers"


class Lip(NamedTuple):
    flat: Flat  # from the flange to its free edge
    overall: float
    sine: float


class Flange(NamedTuple):
    role: Role
    plate: Ribbed  # an outer one's flats run from the web outwards
    overall: float
    beside: float  # the narrowest element that adjoins it
    lip: Lip | None = None


class WebPlate(NamedTuple):
    flat: Flat
    flanges: tuple[tuple[float, float], ...]  # the level and the overall width of each


class Plates(NamedTuple):
    flanges: list[Flange]
    webs: list[WebPlate]


def _reversed(flat: Flat) -> Flat:
    return flat._replace(start=flat.end, end=flat.start)


def _is_lip(elements: list[Element], at: int) -> bool:
    beside = elements[1] if at == 0 else elements[-2]
    return at in (0, len(elements) - 1) and beside.role == Role.EDGE_STIFFENED


def _uncovered(profile: Profile) -> Iterator[str]:
    outline = profile.whole.outline
    elements = profile.whole.anatomy.elements
    if profile.hole:
        yield "it has a hole"
    body = [each for at, each in enumerate(elements) if not _is_lip(elements, at)]
    if not profile.webs or any((a.role == Role.WEB) == (b.role == Role.WEB) for a, b in pairwise(body)):
        yield NOT_COVERED
    for each in profile.elements:
        if each.role == Role.WEB:
            continue
        is_lip = _is_lip(elements, elements.index(each))
        is_sloped = not is_lip and abs(sin(each.heading)) >= LEVEL
        if is_sloped or not ribbed(outline, each) or (each.role == Role.UNSTIFFENED and each.ribs):
            yield NOT_COVERED


def _ratios(profile: Profile) -> Iterator[tuple[str, float, float]]:
    t = profile.outline.t
    for each in profile.elements:
        if each.role == Role.WEB:
            yield from (("h/t", each.width / t, 200), ("nw", each.ribs, 0))
        elif each.role == Role.STIFFENED:
            yield from (("w/t", each.width / t, 500), ("nf", each.ribs, 4))
        elif each.role == Role.EDGE_STIFFENED:  # 90 needs a full stiffener, which depends on the stress
            yield from (("b/t", each.width / t, 60), ("nfe", each.ribs, 2))
        else:
            yield "d/t", each.width / t, 60
    for flange, stiffener in profile.whole.anatomy.edges:
        if stiffener and any(flange.first == each.first for each in profile.elements):
            yield "do/bo", stiffener[0].overall / flange.overall, 0.7
            yield "D/w", stiffener[0].overall / max(flange.width, 1e-9), 0.8
            yield "|θ − 90°|", round(abs(abs(degrees(turn_between(flange.heading, stiffener[0].heading))) - 90), 3), 50
    yield "R/t", max(profile.outline.radii) / t, 10


def beyond(profile: Profile, Fy: float) -> list[str]:
    """Each limit of Table B4.1-1 on effective widths that the section passes, or else why they do not describe it."""
    found = passed(_ratios(profile))
    if round(Fy) >= MOST_FY:
        found.append(f"Fy ≥ {MOST_FY} ksi")
    return [f"{each} (Table B4.1-1)" for each in found] or list(dict.fromkeys(_uncovered(profile)))


def _flange(profile: Profile, at: int) -> Flange:
    outline = profile.whole.outline
    elements = profile.whole.anatomy.elements
    element = elements[at]
    beside = [each for each in elements[max(at - 1, 0) : at + 2] if each != elements[at]]
    plate = ribbed(outline, element)
    runs_inwards = at < 2 and element.role != Role.STIFFENED
    lip = None
    assert plate is not None
    if runs_inwards:
        plate = plate._replace(flats=[_reversed(flat) for flat in plate.flats[::-1]])
    if element.role == Role.EDGE_STIFFENED:
        own = elements[0 if runs_inwards else -1]
        flat = outline.flats[own.first]
        turn = abs(turn_between(element.heading, own.heading))
        # Out to out: from its tip to where its outer face meets the flange's.
        overall = own.overall - outline.t / 2 + outline.t / 2 * tan(turn / 2)
        lip = Lip(_reversed(flat) if runs_inwards else flat, overall, round(sin(turn), 6))
    return Flange(element.role, plate, element.overall, min(each.width for each in beside), lip)


@lru_cache(maxsize=1024)
def plates_of(profile: Profile) -> Plates:
    """Of a section that is within the limits."""
    outline = profile.whole.outline
    elements = profile.whole.anatomy.elements
    found = Plates([], [])
    for at, each in enumerate(elements):
        if each not in profile.elements or _is_lip(elements, at):
            continue
        if each.role == Role.WEB:
            flanges = tuple((outline.flats[f.first].start[1], f.overall) for f in (elements[at - 1], elements[at + 1]))
            found.webs.append(WebPlate(outline.flats[each.first], flanges))
        else:
            found.flanges.append(_flange(profile, at))
    return found
