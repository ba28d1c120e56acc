"""Certified and tested values, set against the section that they are for, and against one another.

Each bound is what no steel section of that size can exceed. None is a design rule, and no cell comes from one.
"""

from collections.abc import Iterator
from itertools import pairwise
from math import inf, sqrt
from typing import NamedTuple

from loadbook.base.units import significant
from loadbook.catalog.member_list import Doubt
from loadbook.materials.steel.member import CertifiedMember, SteelMember
from loadbook.sections.steel import E

STEEL_LB_FT_PER_IN2 = 3.4
SAME_WEIGHT = 0.15
# What is supposed of a row that does not say.
STRONGEST_KSI = 80.0
WEAKEST_KSI = 33.0
THICKEST_IN = 0.15
GREATEST_SHEET_MODULUS = 0.25  # in³ for each inch of width, as of a deck 7.5 in deep
# Plasticity, cold work and a strong coil may take a test past first yield, but never to twice it.
UNLIKELY = 1.35
IMPOSSIBLE = 2.0
LEAST_SHARE_OF_YIELD = 0.2
# Between the positive value and the negative.
UNLIKE_SIDES = 3.0
IMPOSSIBLE_SIDES = 10.0
SHEAR_YIELD = 0.6  # of Fy, by Eq. G2.1-5
PLAIN_WEB_KV = 5.34
# The deepest that are made, for a row that gives no depth.
DEEPEST_DECK_IN = 8.0
DEEPEST_SECTION_IN = 20.0
SWAPPED_CRIPPLING = 1.1  # the end strength over the interior one
# Of a test report: just outside those of a calculated beam.
LEAST_OMEGA = 1.65
MOST_PHI = 0.9
MOST_OMEGA_PHI = 1.75  # Eq. K2.1.2-2 makes it 1.6, and LSD's factor makes it less
MOST_CRIPPLING = 50.0  # times t² Fy for each web. Eq. G5-1 gives 5 to 30 with one flange loaded.
CLOSEST_WEBS_IN = 3.0
DEEPEST_SHEET = 0.65  # of its cover
_MOMENTS = ("mn_kip_in", "mn_negative_kip_in")
_INERTIAS = ("ix_in4", "ix_negative_in4")
_CRIPPLING = ("tested_end_crippling_kips", "tested_interior_crippling_kips")
_WRONG_FORCE = "It may be in lb or kN, or be for another width or for a pair."


class Bound(NamedTuple):
    value: float
    source: str  # the columns that it comes from


def _beyond(
    field: str, value: float, unit: str, bound: Bound, hint: str, *, unlikely: float, impossible: float = inf
) -> list[Doubt]:
    """`unlikely` and `impossible` are multiples of the bound."""
    ratio = value / bound.value
    if ratio <= unlikely:
        return []
    cause = (
        f"{significant(value)} {unit} is {significant(ratio, 2)} times the {significant(bound.value, 3)} {unit} "
        f"that its {bound.source} would allow. {hint}"
    )
    return [Doubt(field, cause, is_impossible=ratio > impossible)]


def about_certified(member: CertifiedMember) -> Iterator[Doubt]:
    yield from _about_cover(member)
    yield from _about_moments(member)
    yield from _about_inertias(member)
    yield from _about_the_two_sides(member)
    yield from _about_shear(member)
    yield from _about_unbraced_length(member)
    webs = max(1.0, member.cover_width_in / CLOSEST_WEBS_IN)
    yield from _about_crippling(member, webs, member.vn_kips)
    yield from _about_factors(member)


def about_tests(member: SteelMember) -> Iterator[Doubt]:
    """A calculated member's tested strengths stand alone where the standard has no rule."""
    if not member.is_tested:
        return
    outline = member.centre_line()
    rise = sum(abs(b[1] - a[1]) for a, b in pairwise(outline.corners))
    yielding = Bound(SHEAR_YIELD * member.fy_ksi * member.thickness_in * rise, "webs, at yield,")
    yield from _beyond(
        "tested_shear_kips",
        member.tested_shear_kips,
        "kips",
        yielding,
        _WRONG_FORCE,
        unlikely=1.2,
        impossible=IMPOSSIBLE,
    )
    yield from _about_crippling(member, max(1, round(rise / outline.box.depth)), member.tested_shear_kips)
    yield from _about_factors(member)


def about_weight(member: SteelMember, listed: float) -> Iterator[Doubt]:
    """A list's own weight is a second witness to the dimensions."""
    if not listed or member.cover_width_in:
        return
    weight = STEEL_LB_FT_PER_IN2 * member.profile().gross.A * (2 if member.pair else 1)
    if abs(listed / weight - 1) > SAME_WEIGHT:
        cause = (
            f"is {significant(listed)} lb/ft, but the dimensions give {significant(weight, 3)}. Check the thickness."
        )
        yield Doubt("weight_lb_ft", cause)


def _area_by_thickness(member: CertifiedMember) -> Bound | None:
    """That of a cellular deck, or of a box with doubled flanges."""
    t = member.thickness_in or THICKEST_IN
    depth = member.depth_in
    source = "thickness" if member.thickness_in else "size"
    if member.cover_width_in:
        return Bound(t * (2.5 * member.cover_width_in + 2 * depth), source)
    return Bound(t * (2 * depth + 4 * (member.flange_in or depth)), source) if depth else None


def _most_area(member: CertifiedMember) -> Bound | None:
    by_weight = Bound(member.weight_lb_ft / STEEL_LB_FT_PER_IN2, "weight") if member.weight_lb_ft else None
    by_thickness = _area_by_thickness(member) if member.thickness_in or not by_weight else None
    return min(filter(None, (by_weight, by_thickness)), default=None)


def _section_moduli(member: CertifiedMember) -> Iterator[Bound]:
    """Upper bounds on the section modulus, from whatever the row gives."""
    inertia = max(member.ix_in4, member.ix_negative_in4)
    depth = member.depth_in
    area = _most_area(member)
    if inertia and depth:
        yield Bound(2 * inertia / depth, "inertia and depth")
    if area and depth:
        yield Bound(area.value * depth / 2, f"{area.source} and depth")
    if area and inertia:  # Z = ∫|y| dA, which is at most √(A I)
        yield Bound(sqrt(area.value * inertia), f"{area.source} and inertia")
    if inertia and not area:  # the depth at which the first two bounds meet, with A = 6 d t
        yield Bound((2 * inertia) ** (2 / 3) * (3 * (member.thickness_in or THICKEST_IN)) ** (1 / 3), "inertia")
    if member.cover_width_in and not (inertia or depth):
        yield Bound(GREATEST_SHEET_MODULUS * member.cover_width_in, "width")
    elif member.cover_width_in and not depth:  # the same moment at any grade, in case the inertia is wrong too
        as_if_strongest = STRONGEST_KSI / (member.fy_ksi or STRONGEST_KSI)
        yield Bound(as_if_strongest * GREATEST_SHEET_MODULUS * member.cover_width_in, "width")


def _about_moments(member: CertifiedMember) -> Iterator[Doubt]:
    modulus = min(_section_moduli(member), default=None)
    Fy = member.fy_ksi or STRONGEST_KSI
    for field, inertia_field in zip(_MOMENTS, _INERTIAS, strict=True):
        moment = getattr(member, field)
        inertia = getattr(member, inertia_field)
        if not moment:
            continue
        if not (inertia or member.depth_in) and field == "mn_kip_in":
            yield Doubt(field, "has nothing to be set against, so a wrong unit could pass. Give depth_in and ix_in4.")
        if modulus:
            yielding = Bound(Fy * modulus.value, f"{modulus.source}, at {significant(Fy)} ksi,")
            hint = "It may be in lb-ft or lb-in, or be for another width, or one of those values may be wrong."
            yield from _beyond(field, moment, "kip-in", yielding, hint, unlikely=UNLIKELY, impossible=IMPOSSIBLE)
        if inertia and member.depth_in:
            share = moment / ((member.fy_ksi or WEAKEST_KSI) * 2 * inertia / member.depth_in)
            if share < LEAST_SHARE_OF_YIELD:
                cause = (
                    f"is only {share:.0%} of the yield moment that its inertia and depth suggest. "
                    f"Check its unit, and that of {inertia_field}, against the report."
                )
                yield Doubt(field, cause)


def _about_inertias(member: CertifiedMember) -> Iterator[Doubt]:
    """No section is stiffer than one with all its steel at its top and bottom."""
    area = _most_area(member)
    hint = "It may be in cm⁴ or mm⁴, or be for another width, or one of those values may be wrong."
    for field, moment_field in zip(_INERTIAS, _MOMENTS, strict=True):
        inertia = getattr(member, field)
        moment = getattr(member, moment_field)
        if area and member.depth_in:
            most = Bound(area.value * member.depth_in**2 / 4, f"{area.source} and depth")
            yield from _beyond(field, inertia, "in⁴", most, hint, unlikely=1.0, impossible=1.5)
        elif moment and inertia:
            # With no depth, take the deepest that is made. I = S d / 2, and S is about Mn / Fy.
            deepest = member.depth_in or (DEEPEST_DECK_IN if member.cover_width_in else DEEPEST_SECTION_IN)
            most = Bound(moment / (member.fy_ksi or WEAKEST_KSI) * deepest / 2, "moment")
            yield from _beyond(field, inertia, "in⁴", most, hint, unlikely=2.0, impossible=4.0)


def _about_the_two_sides(member: CertifiedMember) -> Iterator[Doubt]:
    for fields in (_MOMENTS, _INERTIAS):
        (least, lesser), (most, greater) = sorted((getattr(member, field), field) for field in fields)
        if least and most > UNLIKE_SIDES * least:
            cause = f"is {significant(most / least, 2)} times {lesser}. Check that both are in one unit, for one width."
            yield Doubt(greater, cause, is_impossible=most > IMPOSSIBLE_SIDES * least)


def _about_shear(member: CertifiedMember) -> Iterator[Doubt]:
    Fy = member.fy_ksi or STRONGEST_KSI
    t = member.thickness_in
    depth = member.depth_in
    found = []
    if area := _most_area(member):
        yielding = Bound(SHEAR_YIELD * Fy * area.value, f"{area.source}, all at yield in shear,")
        found = _beyond("vn_kips", member.vn_kips, "kips", yielding, _WRONG_FORCE, unlikely=0.9, impossible=1.5)
    if t and depth and not member.cover_width_in and not found:
        # Eqs. G2.1-5 and G2.3-2, for one plain web. Two webs, or ribs, may give up to three times that.
        one_web = min(SHEAR_YIELD * Fy * depth * t, 0.904 * E * PLAIN_WEB_KV * t**3 / depth)
        web = Bound(one_web, "depth and thickness, in one plain web,")
        found = _beyond("vn_kips", member.vn_kips, "kips", web, _WRONG_FORCE, unlikely=3.0)
    yield from found


def _about_crippling(member: CertifiedMember | SteelMember, webs: float, shear: float) -> Iterator[Doubt]:
    end = member.tested_end_crippling_kips
    interior = member.tested_interior_crippling_kips
    for field, value, sides in zip(_CRIPPLING, (end, interior), (1, 2), strict=True):
        if member.thickness_in:
            most = MOST_CRIPPLING * webs * member.thickness_in**2 * (member.fy_ksi or STRONGEST_KSI)
            yield from _beyond(
                field, value, "kips", Bound(most, "thickness"), _WRONG_FORCE, unlikely=1.0, impossible=5.0
            )
        elif shear:
            most = sides * shear
            yield from _beyond(
                field, value, "kips", Bound(most, "shear strength"), _WRONG_FORCE, unlikely=2.0, impossible=20.0
            )
    if end > SWAPPED_CRIPPLING * interior > 0:
        yield Doubt(_CRIPPLING[0], "is above the interior strength, which is rare. Check that they are not swapped.")


def _about_factors(member: CertifiedMember | SteelMember) -> Iterator[Doubt]:
    Omega = member.tested_omega
    phi = member.tested_phi
    if 0 < Omega < LEAST_OMEGA:
        yield Doubt("tested_omega", f"{Omega:g} is below the 1.67 of a calculated beam. Check it against the report.")
    if phi > MOST_PHI:
        yield Doubt("tested_phi", f"{phi:g} is above the 0.90 of a calculated beam. Check it against the report.")
    if Omega * phi > MOST_OMEGA_PHI:
        cause = f"{phi:g} does not go with a tested_omega of {Omega:g}: their product is usually 1.6 or less."
        yield Doubt("tested_phi", cause)


def _about_cover(member: CertifiedMember) -> Iterator[Doubt]:
    """A cover width makes a member a sheet, which is never checked for buckling sideways."""
    cover = member.cover_width_in
    depth = member.depth_in
    if not cover:
        return
    not_a_sheet = "A purlin, a girt or a joist has no cover width, whatever its spacing."
    if member.lu_in:
        cause = f"makes this a sheet, which cannot buckle sideways, and lu_in says that it can. {not_a_sheet}"
        yield Doubt("cover_width_in", cause, is_impossible=True)
        return
    if depth > DEEPEST_SHEET * cover:
        cause = (
            f"makes this a sheet, which is not checked for buckling sideways, but it is {significant(depth)} in deep."
        )
        yield Doubt("cover_width_in", f"{cause} {not_a_sheet}")
    most = _area_by_thickness(member)
    if member.weight_lb_ft and member.thickness_in and most:
        area = member.weight_lb_ft / STEEL_LB_FT_PER_IN2
        if not 0.75 * member.thickness_in * (cover + 2 * depth) <= area <= 1.15 * most.value:
            cause = (
                f"does not go with the weight, which is that of a strip {significant(area / member.thickness_in, 3)} "
                "in wide. Every value of the row must be for the cover width."
            )
            yield Doubt("cover_width_in", cause)


def _about_unbraced_length(member: CertifiedMember) -> Iterator[Doubt]:
    """That of a C or a Z is 15 to 26 flange widths."""
    Lu = member.lu_in
    if member.flange_in or member.depth_in:
        most = Bound(40 * member.flange_in, "flange") if member.flange_in else Bound(20 * member.depth_in, "depth")
        hint = "Unless the section is closed or wide, it may be in mm or cm, or be a span."
        yield from _beyond("lu_in", Lu, "in", most, hint, unlikely=1.0)
    if 0 < Lu < member.depth_in:
        yield Doubt("lu_in", "is less than the depth. Check its unit against the report.")
