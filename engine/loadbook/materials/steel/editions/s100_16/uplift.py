"""A purlin or a girt whose free flange is in compression in the span (I6.2)."""

from collections.abc import Callable
from functools import lru_cache

from loadbook.base.working import given, heading, step
from loadbook.materials.steel.member import SteelMember
from loadbook.sections.web import Family
from loadbook.standards.beam_member import Sheeting, SpanLayout
from loadbook.standards.edition import NotRatedError
from loadbook.standards.strength import Condition, Conditions, Strength, when

LONGEST_THROUGH_FASTENED = 33 * 12  # inches
MOST_UNEVEN = 1.2  # adjacent spans, for the R of a continuous beam


@lru_cache(maxsize=4096)
def beyond_through_fastened(member: SteelMember) -> list[str]:
    """Each limit of I6.2.1 that the section exceeds, as text."""
    profile = member.profile()
    t = member.thickness_in
    if member.pair or profile.family not in (Family.C, Family.Z):
        return ["C, Z"]
    anatomy = profile.anatomy
    d = round(profile.outline.box.depth, 3)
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
    return [limit for limit, is_met in within.items() if not is_met]


def _share(member: SteelMember, layout: SpanLayout, insulation: float) -> float:
    """The R of I6.2.1. A beam that is continuous, but not as the clause describes, takes the lesser of the two."""
    is_zed = member.profile().family == Family.Z
    d = round(member.depth_in, 3)
    spans = layout.spans
    continuous = 0.70 if is_zed else 0.60
    clause = "through-fastened"
    if layout.is_lapped and max(spans) <= MOST_UNEVEN * min(spans):
        return given("R", continuous, "", clause)
    if d <= 6.5:  # Table I6.2.1-1
        simple = 0.70
    elif d <= 8.5:
        simple = 0.65
    else:
        simple = 0.50 if is_zed else 0.40
    R = given("R", simple, "", clause)
    ti = insulation
    if ti:
        R = step((1 - 0.01 * ti) * R, "", clause)  # Eq. I6.2.1-2
    return given("R", continuous, "", clause) if len(spans) > 1 and continuous < R else R


def moment(
    member: SteelMember, sheeting: Sheeting, layout: SpanLayout, local_moment: Callable[[], Strength]
) -> Strength:
    """Eq. I6.2.1-1, or Eq. I6.2.2-1 with a tested R."""
    spans = layout.spans
    if not sheeting.tested_share:
        if not sheeting.is_screwed:
            raise NotRatedError("standing seam")
        if beyond_through_fastened(member):
            raise NotRatedError("section not through-fastened")
        if max(spans) > LONGEST_THROUGH_FASTENED + 1e-6:
            raise NotRatedError("span not through-fastened")
    local = local_moment()
    heading("through-fastened")
    Mlo = local.value
    clause = "through-fastened"
    if sheeting.tested_share:
        R = given("R", sheeting.tested_share, "", "tested-uplift")
        clause = "tested-uplift"
        conditions: Conditions = (Condition("tested-uplift", R),)
    else:
        R = _share(member, layout, sheeting.insulation)
        blanket = sheeting.insulation
        conditions = (
            Condition("screwed-sheeting"),
            Condition("blanket", blanket) if blanket else Condition("no-blanket"),
        )
        conditions += when(len(spans) > 1 and not layout.is_lapped, Condition("uplift-unlapped"))
    Mu = step(R * Mlo, "kip-in", clause)
    return Strength(Mu, "uplift on the free flange", clause, local.conditions).assuming(*conditions)
