"""Table B4.1-1. Beyond its limits on the Direct Strength Method, A1.2(c) gives the factors."""

from collections.abc import Iterable, Iterator

from loadbook.buckling.strips import Action
from loadbook.sections.elements import Element, Role
from loadbook.sections.profile import Profile

# The symbol and the limit of an element's slenderness, and of its count of ribs.
_ELEMENTS = {
    Role.WEB: ("h/t", 300, "nw", 4),
    Role.STIFFENED: ("w/t", 500, "nf", 4),
    Role.EDGE_STIFFENED: ("b/t", 160, "nfe", 2),
    Role.UNSTIFFENED: ("d/t", 60, "nfe", 2),
}


def compressed(profile: Profile, action: Action) -> list[Element]:
    """The limits are on elements in compression, and on webs."""
    corners = profile.whole.outline.corners
    axis = profile.gross.y
    if not action.is_about_x:
        return profile.elements
    sign = 1 if action == Action.TOP else -1
    return [
        each
        for each in profile.elements
        if each.role == Role.WEB or any(sign * (y - axis) > 0 for _, y in corners[each.first : each.last + 2])
    ]


def _ratios(profile: Profile, elements: list[Element]) -> Iterator[tuple[str, float, float]]:
    outline = profile.outline
    for element in elements:
        slenderness, most, count, most_ribs = _ELEMENTS[element.role]
        yield slenderness, element.width / outline.t, most
        yield count, element.ribs, most_ribs
    for flange, stiffener in profile.whole.anatomy.edges:
        if len(stiffener) == 1 and any(flange.first == each.first for each in elements):
            yield "do/bo", stiffener[0].overall / flange.overall, 0.7
    yield "R/t", max(outline.radii) / outline.t, 20


def passed(ratios: Iterable[tuple[str, float, float]]) -> list[str]:
    return list(dict.fromkeys(f"{symbol} > {most:g}" for symbol, value, most in ratios if value > most))


def beyond(profile: Profile, fy_ksi: float, elements: list[Element]) -> list[str]:
    """Each limit of the Direct Strength Method that these elements exceed, as text for a note."""
    found = passed(_ratios(profile, elements))
    return [*found, "Fy ≥ 95 ksi"] if round(fy_ksi) >= 95 else found
