"""Shear and crippling of all a section's webs together: nominal, and only where the standard covers them.

A web that does not reach the support, such as the side of a groove, hangs from its neighbours and carries neither.
"""

from collections.abc import Callable

from loadbook.base.working import given, heading, silence, step
from loadbook.buckling.strips import Action
from loadbook.materials.steel.cold_formed.clauses import Clauses
from loadbook.materials.steel.cold_formed.crippling import Crippled
from loadbook.sections.pitch import Pitch
from loadbook.sections.profile import Profile
from loadbook.sections.web import Family, Web
from loadbook.standards.edition import NotRatedError
from loadbook.standards.strength import Condition, Conditions, Strength, when

TWO_FLANGE_LOADINGS = ("etf", "itf")


def _on_the_support(profile: Profile, upper: Action) -> list[Web]:
    """`upper` is the side of the drawing that is uppermost."""
    if not profile.webs:
        raise NotRatedError("no web")
    return [web for web in profile.webs if (web.reaches_top if upper == Action.BOTTOM else web.reaches_bottom)]


def _weakest(webs: list[Web], strength: Callable[[Web], float]) -> Web:
    with silence():
        return min(webs, key=strength)


def _which_count(profile: Profile) -> Conditions:
    return when(not all(web.reaches_bottom and web.reaches_top for web in profile.webs), Condition("bearing-webs"))


def shear(clauses: Clauses, profile: Profile, upper: Action, Fy: float, punched: bool) -> Strength:
    """G2 and G3, times the number of webs. By statics, the upright part of a sloping web's force counts.

    A ribbed web counts as a flat one of its whole depth, which buckles sooner and yields alike.
    """
    # Where the section rests on a rib, no web is nearer to the support than another.
    counted = _on_the_support(profile, upper) or profile.webs
    web = _weakest(counted, lambda web: web.sine * clauses.shear(web.h, web.t, Fy).value)
    if punched and web.dh and (web.ribs or web.family != Family.C):
        raise NotRatedError("hole in this web")
    heading("shear")
    found = clauses.shear(given("h", web.h, "in"), web.t, Fy)
    if punched and web.dh:
        found = clauses.shear_at_hole(web, Fy, found)
    Vn = found.value
    webs = len(counted)
    sine = web.sine
    if webs > 1 or sine < 1:
        Vn = step(webs * sine * Vn, "kip", "shear")
    return found.scaled(Vn).assuming(
        *when(any(each.ribs for each in counted), Condition("ribbed-shear")),
        *when(webs < len(profile.webs), *_which_count(profile)),
    )


def crippling(clauses: Clauses, profile: Profile, upper: Action, Fy: float, loading: str, N: float) -> Crippled:
    """G5 for the weakest web, times the number of webs.

    One flange is loaded by the support. Two are loaded by plates above and below, and a web must reach both.
    """
    counted = _on_the_support(profile, upper)
    if loading in TWO_FLANGE_LOADINGS:
        counted = [web for web in counted if web.reaches_bottom and web.reaches_top]
    if not counted:
        raise NotRatedError("no web bears")
    if any(web.ribs or not web.has_level_flanges for web in counted):
        raise NotRatedError("web not flat")
    if profile.family == Family.DECK and len(counted) <= 2 and not isinstance(profile, Pitch):
        counted = [web._replace(family=Family.HAT) for web in counted]  # with a deep groove in its crown
    web = _weakest(counted, lambda web: clauses.crippling(web, Fy, loading, N).nominal.value)
    nominal, factors = clauses.crippling(web, Fy, loading, N)
    Pn = nominal.value
    webs = len(counted)
    if webs > 1:
        Pn = step(webs * Pn, "kip", "crippling")
    return Crippled(nominal.scaled(Pn).assuming(*_which_count(profile)), factors)
