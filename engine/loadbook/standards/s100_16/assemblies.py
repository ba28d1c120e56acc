"""Bending with crippling (H3), through-fastened purlins (I6.2.1), screws (J4) and the bracing of studs (C2.3)."""

from functools import lru_cache
from itertools import pairwise
from math import sqrt

from loadbook.base.working import given, step
from loadbook.catalog.members import SteelMember
from loadbook.sections.profile import Profile
from loadbook.sections.web import Family
from loadbook.standards.cold_formed.clauses import Assemblies, Interaction
from loadbook.standards.strength import Factors, Strength

_H3 = "bending-crippling"
SINGLE_WEB = Interaction(0.91, 1.33, Factors(1.70, 0.90, 0.75, _H3))
BACK_TO_BACK = Interaction(0.88, 1.46, Factors(1.70, 0.90, 0.75, _H3))
NESTED_ZEDS = Interaction(0.86, 1.65, Factors(1.70, 0.90, 0.80, _H3))
CLOSE_WEBS = 10.0  # inches


def _widest_between_webs(profile: Profile) -> float:
    corners = profile.outline.corners
    middles = sorted((corners[web.first][0] + corners[web.last + 1][0]) / 2 for web in profile.anatomy.webs)
    return max(b - a for a, b in pairwise(middles))


def bending_with_crippling(member: SteelMember, lapped_t: float, N: float) -> Interaction | None:
    if member.pair == "back-to-back":
        return BACK_TO_BACK
    profile, t = member.profile(), member.thickness_in
    if profile.family == Family.DECK and _widest_between_webs(profile) <= CLOSE_WEBS:
        return None
    if profile.family == Family.Z and lapped_t:
        web, (thinner, thicker) = profile.webs[0], sorted((t, lapped_t))
        is_slight = web.h / thinner <= 150 and N / thinner <= 140 and web.R / thinner <= 5.5
        if is_slight and member.fy_ksi <= 70 and thicker / thinner <= 1.3:
            return NESTED_ZEDS
    return SINGLE_WEB


@lru_cache(maxsize=4096)
def beyond_through_fastened(member: SteelMember) -> list[str]:
    """Each limit of I6.2.1 that the section exceeds, as text."""
    profile, t = member.profile(), member.thickness_in
    if member.pair or profile.family not in (Family.C, Family.Z):
        return ["C, Z"]
    anatomy, d = profile.anatomy, round(profile.outline.box.depth, 3)
    # As flanges are named: to the outside of their bends.
    widths = [member.flange_in, member.bottom_flange_in or member.flange_in]
    widths = [edge.flange.overall for edge in anatomy.edges] if member.corners else widths
    within = {
        "C, Z": all(len(edge.stiffener) == 1 for edge in anatomy.edges) and not any(e.ribs for e in anatomy.elements),
        "d ≤ 12 in": d <= 12,
        "60 ≤ d/t ≤ 170": 60 <= d / t <= 170,
        "2.8 ≤ d/b ≤ 5.5": all(2.8 <= d / b <= 5.5 for b in widths),
        "b ≥ 2.125 in": min(widths) >= 2.125,
        "16 ≤ w/t ≤ 43": all(16 <= edge.flange.width / t <= 43 for edge in anatomy.edges),
        "Fu/Fy ≥ 1.08": not 0 < member.fu_ksi < 1.08 * member.fy_ksi
        and (member.elongation_pct is None or member.elongation_pct >= 10),
    }
    return [limit for limit, holds in within.items() if not holds]


def uplift_share(member: SteelMember, is_continuous: bool, insulation: float) -> float:
    """R, of Table I6.2.1-1 for a simple span."""
    is_zed, d, clause = member.profile().family == Family.Z, round(member.depth_in, 3), "through-fastened"
    if is_continuous:
        return given("R", 0.70 if is_zed else 0.60, "", clause)
    R = given("R", 0.70 if d <= 6.5 else 0.65 if d <= 8.5 else 0.50 if is_zed else 0.40, "", clause)
    if ti := insulation:
        R = step((1 - 0.01 * ti) * R, "", clause)
    return R


def screw_shear(t: float, Fu: float, d: float) -> Strength:
    """Between two sheets that are alike."""
    Ptilt = step(4.2 * sqrt(t**3 * d) * Fu, "kip", "screws")
    Pbear = step(2.7 * t * d * Fu, "kip", "screws")
    return Strength(min(Ptilt, Pbear), "screw tilting" if Ptilt < Pbear else "screw bearing", "screws")


def screw_pull_out(t: float, Fu: float, d: float) -> Strength:
    Pnot = step(0.85 * t * d * Fu, "kip", "screws")
    return Strength(Pnot, "pull-out", "screws")


def screw_pull_over(t: float, Fu: float, dw: float) -> Strength:
    Pnov = step(1.5 * t * min(dw, 0.75) * Fu, "kip", "screws")
    return Strength(Pnov, "pull-over", "screws")


def brace_force(Pra: float) -> float:
    Prb = step(0.01 * Pra, "kip", "brace-forces")
    return Prb


def brace_stiffness(Pra: float, nb: int, Lb: float, method: str) -> float:
    if method == "asd":
        beta_rb = step(2 * (4 - 2 / nb) / Lb * 2.0 * Pra, "kip/in", "brace-forces")
    else:
        phi_b = 0.70 if method == "lsd" else 0.75
        beta_rb = step(2 * (4 - 2 / nb) / Lb * Pra / phi_b, "kip/in", "brace-forces")
    return beta_rb


ASSEMBLIES = Assemblies(
    bending_with_crippling,
    beyond_through_fastened,
    uplift_share,
    screw_shear,
    screw_pull_out,
    screw_pull_over,
    Factors(3.00, 0.50, 0.40, "screws"),
    brace_force,
    brace_stiffness,
)
