"""Table B4.1-1, for the Direct Strength Method. Beyond any of these, A1.2(c) gives the factors."""

from collections.abc import Iterator

from loadbook.sections.elements import Role
from loadbook.sections.profile import Profile

# The symbol and the limit of an element's slenderness, and of its count of ribs.
_ELEMENTS = {
    Role.WEB: ("h/t", 300, "nw", 4),
    Role.STIFFENED: ("w/t", 500, "nf", 4),
    Role.EDGE_STIFFENED: ("b/t", 160, "nfe", 2),
    Role.UNSTIFFENED: ("d/t", 60, "nfe", 2),
}


def _ratios(profile: Profile) -> Iterator[tuple[str, float, float]]:
    outline = profile.outline
    for element in profile.anatomy.elements:
        slenderness, most, count, most_ribs = _ELEMENTS[element.role]
        yield slenderness, element.width / outline.t, most
        yield count, element.ribs, most_ribs
    for flange, stiffener in profile.anatomy.edges:
        if len(stiffener) == 1:
            yield "do/bo", stiffener[0].overall / flange.overall, 0.7
    yield "R/t", max(outline.radii) / outline.t, 20


def beyond(profile: Profile, fy_ksi: float) -> list[str]:
    """Each limit of applicability that the section exceeds, as text for a note."""
    passed = [f"{symbol} > {most:g}" for symbol, value, most in _ratios(profile) if value > most]
    if round(fy_ksi) >= 95:
        passed.append("Fy ≥ 95 ksi")
    return list(dict.fromkeys(passed))
