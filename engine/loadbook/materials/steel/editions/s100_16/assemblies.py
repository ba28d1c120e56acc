"""Bending with crippling (H3), screws (J4) and the bracing of studs (C2.3)."""

from itertools import pairwise
from math import inf, sqrt

from loadbook.base.working import step
from loadbook.materials.steel.cold_formed.clauses import Assemblies, CripplingInteraction
from loadbook.materials.steel.editions.s100_16 import uplift
from loadbook.materials.steel.member import SteelMember
from loadbook.sections.profile import Profile
from loadbook.sections.web import Family
from loadbook.standards.strength import Condition, Factors, Strength

_H3 = "bending-crippling"
SINGLE_WEB = CripplingInteraction(kP=0.91, most=1.33, factors=Factors(1.70, 0.90, 0.75, _H3))
BACK_TO_BACK = CripplingInteraction(kP=0.88, most=1.46, factors=Factors(1.70, 0.90, 0.75, _H3))
NESTED_ZEDS = CripplingInteraction(
    kP=0.86, most=1.65, factors=Factors(1.70, 0.90, 0.80, _H3), conditions=(Condition("nested-bolts"),)
)
CLOSE_WEBS = 10.0  # inches


def _widest_between_webs(profile: Profile) -> float:
    """Of those that stand on the support. Two alone are a hat's, and no deck's."""
    whole = profile.whole
    corners = whole.outline.corners
    bearing = [element for element, web in zip(whole.anatomy.webs, whole.webs, strict=True) if web.reaches_bottom]
    middles = sorted((corners[web.first][0] + corners[web.last + 1][0]) / 2 for web in bearing)
    return max(b - a for a, b in pairwise(middles)) if len(middles) > 2 else inf


def bending_with_crippling(member: SteelMember, lapped_t: float, N: float) -> CripplingInteraction | None:
    """Eqs. H3-1, H3-2 and H3-3. H3(a) spares a deck whose webs are close together."""
    if member.pair == "back-to-back":
        return BACK_TO_BACK
    profile = member.profile()
    t = member.thickness_in
    if profile.family == Family.DECK and _widest_between_webs(profile) <= CLOSE_WEBS:
        return None
    if profile.family == Family.Z and lapped_t:
        web = profile.webs[0]
        thinner, thicker = sorted((t, lapped_t))
        is_slight = web.h / thinner <= 150 and N / thinner <= 140 and web.R / thinner <= 5.5
        if is_slight and member.fy_ksi <= 70 and thicker / thinner <= 1.3:
            return NESTED_ZEDS
    return SINGLE_WEB


def screw_shear(t: float, Fu: float, d: float) -> Strength:
    """Eqs. J4.3.1-1 and -2, between two sheets that are alike."""
    Ptilt = step(4.2 * sqrt(t**3 * d) * Fu, "kip", "screws")
    Pbear = step(2.7 * t * d * Fu, "kip", "screws")
    return Strength(min(Ptilt, Pbear), "screw tilting" if Ptilt < Pbear else "screw bearing", "screws")


def screw_pull_out(t: float, Fu: float, d: float) -> Strength:
    """Eq. J4.4.1-1."""
    Pnot = step(0.85 * t * d * Fu, "kip", "screws")
    return Strength(Pnot, "pull-out", "screws")


def screw_pull_over(t: float, Fu: float, dw: float) -> Strength:
    """Eq. J4.4.2-1."""
    Pnov = step(1.5 * t * min(dw, 0.75) * Fu, "kip", "screws")
    return Strength(Pnov, "pull-over", "screws")


def brace_force(Pra: float) -> float:
    """Eq. C2.3-1."""
    Prb = step(0.01 * Pra, "kip", "brace-forces")
    return Prb


def brace_stiffness(Pra: float, nb: int, Lb: float, method: str) -> float:
    """Eq. C2.3-2."""
    if method == "asd":
        beta_rb = step(2 * (4 - 2 / nb) / Lb * 2.0 * Pra, "kip/in", "brace-forces")
    else:
        phi_b = 0.70 if method == "lsd" else 0.75
        beta_rb = step(2 * (4 - 2 / nb) / Lb * Pra / phi_b, "kip/in", "brace-forces")
    return beta_rb


ASSEMBLIES = Assemblies(
    bending_with_crippling=bending_with_crippling,
    uplift=uplift.moment,
    screw_shear=screw_shear,
    screw_pull_out=screw_pull_out,
    screw_pull_over=screw_pull_over,
    screw_factors=Factors(asd=3.00, lrfd=0.50, lsd=0.40, clause="screws"),
    brace_force=brace_force,
    brace_stiffness=brace_stiffness,
)
