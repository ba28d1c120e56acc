"""Shear and crippling of all a section's webs together: nominal, and only where the standard covers them."""

from collections.abc import Callable

from loadbook.base.working import given, heading, silence, step
from loadbook.sections.profile import Profile
from loadbook.sections.web import Family, Web
from loadbook.standards.cold_formed.clauses import Clauses
from loadbook.standards.cold_formed.crippling import Crippled
from loadbook.standards.edition import NotRatedError
from loadbook.standards.strength import Condition, Strength, when


def _weakest(profile: Profile, strength: Callable[[Web], float]) -> Web:
    if not profile.webs:
        raise NotRatedError("no web")
    with silence():
        return min(profile.webs, key=strength)


def shear(clauses: Clauses, profile: Profile, Fy: float, punched: bool) -> Strength:
    """A ribbed web counts as a flat one of its whole depth, which buckles sooner and yields alike."""
    web = _weakest(profile, lambda web: web.sine * clauses.shear(web.h, web.t, Fy).value)
    if punched and web.dh and (web.ribs or web.family != Family.C):
        raise NotRatedError("hole in this web")
    heading("shear")
    found = clauses.shear(given("h", web.h, "in"), web.t, Fy)
    if punched and web.dh:
        found = clauses.shear_at_hole(web, Fy, found)
    Vn, webs, sine = found.value, len(profile.webs), web.sine
    if webs > 1 or sine < 1:
        Vn = step(webs * sine * Vn, "kip", "shear")
    return found.scaled(Vn).assuming(*when(any(each.ribs for each in profile.webs), Condition("ribbed-shear")))


def crippling(clauses: Clauses, profile: Profile, Fy: float, loading: str, N: float) -> Crippled:
    web = _weakest(profile, lambda web: clauses.crippling(web, Fy, loading, N).nominal.value)
    if any(each.ribs for each in profile.webs) or not profile.has_level_flanges:
        raise NotRatedError("web not flat")
    nominal, factors = clauses.crippling(web, Fy, loading, N)
    Pn, webs = nominal.value, len(profile.webs)
    if webs > 1:
        Pn = step(webs * Pn, "kip", "crippling")
    return Crippled(nominal.scaled(Pn), factors)
