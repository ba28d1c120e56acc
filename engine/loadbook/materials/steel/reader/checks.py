"""What is impossible, contradictory or doubtful in a member that is given by its dimensions."""

import re
from collections.abc import Iterator
from itertools import pairwise

from loadbook.base.units import significant
from loadbook.catalog.tabular import Row
from loadbook.materials.steel import designators as standard
from loadbook.materials.steel.designators import Designator
from loadbook.materials.steel.member import SteelMember
from loadbook.sections.elements import PARALLEL
from loadbook.sections.outline import crossing, turn_between

# Makers list 0.2 in lips on 97 mil, whose bend is 0.25 in. The flat is then nil; any shorter is no lip.
SHORTEST_LIP_OVER_BEND = 0.73
SAME_PITCH = 0.01
MOST_TENSILE_OVER_YIELD = 1.8
TIGHTEST_BEND = 0.5  # thicknesses, inside
WIDEST_FLANGE = 1.25  # depths
THICKNESS_QUERIED = 0.03
THICKNESS_REFUSED = 0.15
MOST_OVER_ITS_GAUGE = 1.08
SAME_MILS = 0.06


def contradictions(row: Row, member: SteelMember, designator: Designator | None) -> Iterator[tuple[str, str]]:
    """Between what a row says twice over."""
    t = member.thickness_in
    R = member.radius_in
    gauge, mils = (re.match(r"\d+(?= ?(ga\w*\.?|mils?)?$)", row.get(name).lower()) for name in ("gauge", "mils"))
    usual = standard.MILS_BY_GAUGE.get(int(gauge[0])) if gauge else None
    if gauge and usual and t > MOST_OVER_ITS_GAUGE * standard.THICKNESS_BY_MILS[usual[-1]]:
        yield "gauge", f"{gauge[0]} gauge is thinner than this member's {significant(t)} in."
    if mils and abs(t * standard.MINIMUM_OVER_DESIGN_THICKNESS * 1000 - int(mils[0])) > SAME_MILS * int(mils[0]):
        yield "mils", f"{mils[0]} mils contradicts this member's thickness, {significant(t)} in."
    if designator and designator.unpunched and member.hole_in:
        yield "hole_in", "contradicts the word unpunched in the designation."
    if designator and member.shape == "track":
        nominal = standard.inches(designator.depth)
        if 2 * t - 0.02 <= member.depth_in - nominal <= 2 * t + R + 0.02 and member.depth_in > nominal + t:
            yield (
                "depth_in",
                f"{significant(member.depth_in)} in looks like the overall depth of {designator}. "
                f"A track's depth is taken inside its flanges: give {nominal:g}, or leave this empty.",
            )


def _thickness_offset(member: SteelMember, designator: Designator) -> float:
    nominal = designator.mils / 1000 / standard.MINIMUM_OVER_DESIGN_THICKNESS
    return abs(member.thickness_in / standard.THICKNESS_BY_MILS.get(designator.mils, nominal or 1) - 1)


def impossible(member: SteelMember, designator: Designator | None) -> Iterator[tuple[str, str]]:
    if designator and _thickness_offset(member, designator) > THICKNESS_REFUSED:
        thickness = significant(member.thickness_in)
        yield "thickness_in", f"{thickness} in is far from the {designator.mils} mils of {designator}."
    misused = list(_misused(member))
    yield from misused or (_impossible_channel(member) if member.is_channel else _impossible_shape(member))
    if member.hole_in and member.hole_length_in < member.hole_in:
        yield "hole_length_in", f"{member.hole_length_in:g} is less than the hole's depth ({member.hole_in:g} in)."
    if member.fu_ksi and member.fu_ksi < member.fy_ksi:
        yield "fu_ksi", f"{member.fu_ksi:g} is below the yield strength."


def _misused(member: SteelMember) -> Iterator[tuple[str, str]]:
    shape = member.shape
    if shape in ("track", "U") and member.lip_in:
        yield "lip_in", f'a {shape} has no lips. Leave this empty, or use shape "C".'
    if member.bottom_flange_in and shape not in ("C", "Z", "U"):
        yield "bottom_flange_in", "belongs to a C, a Z or a U. Give any other shape with unequal flanges as an outline."
    if member.pair and not (shape == "C" and member.is_channel):
        yield "pair", "is for two Cs with square lips and equal flanges."
    if member.fastener_spacing_in and not member.pair:
        yield "fastener_spacing_in", "belongs to a pair. Give pair as back-to-back or boxed."
    if member.cover_width_in and shape != "outline":
        yield (
            "pitch_in" if member.pitch_in else "cover_width_in",
            "belongs to a deck or panel that is given by its outline.",
        )
    elif member.pitch_in:
        yield from _not_a_pitch(member)
    crippled = member.tested_end_crippling_kips or member.tested_interior_crippling_kips
    if member.pair and member.is_tested:
        yield "pair", "takes no tested strength. Print the pair's tests in a table of kind data."
    elif crippled and not member.tested_bearing_in:
        yield "tested_bearing_in", "is missing. A tested crippling strength holds from its own bearing length up."


def _not_a_pitch(member: SteelMember) -> Iterator[tuple[str, str]]:
    outline = member.centre_line()
    (x1, y1) = outline.corners[0]
    (x2, y2) = outline.corners[-1]
    flats = outline.flats
    if abs(abs(x2 - x1) - member.pitch_in) > SAME_PITCH * member.pitch_in:
        ends = f"the ends of {member.outline} are {significant(abs(x2 - x1))} in apart"
        yield "pitch_in", f"is {significant(member.pitch_in)} in, but {ends}. Draw exactly one pitch."
    elif abs(y2 - y1) > outline.t / 2 or abs(turn_between(flats[0].heading, flats[-1].heading)) > PARALLEL:
        yield (
            "pitch_in",
            f"needs {member.outline} to end as it begins, so that it repeats. Cut it at the middle of a flat.",
        )
    elif member.hole_in:
        yield "hole_in", "is not rated in a sheet. A perforated one needs certified values."


def _impossible_channel(member: SteelMember) -> Iterator[tuple[str, str]]:
    s = member.channel()
    bend = f"{s.bend:.2f} in"
    if member.shape == "C" and s.C < SHORTEST_LIP_OVER_BEND * s.bend:
        yield "lip_in", f'{s.C:g} is shorter than its own bend ({bend}). Check it, or give shape "track".'
    elif 2 * s.C >= s.D:
        yield "lip_in", f"two lips of {s.C:g} in would meet in a depth of {s.D:g} in."
    if s.w <= 0:
        yield "flange_in", f"{s.B:g} leaves no flat beside its bends ({bend} each)."
    if s.h <= 0:
        yield "depth_in", f"{s.D:g} leaves no flat between its bends ({bend} each)."
    elif s.dh >= s.h:
        yield "hole_in", f"{s.dh:g} is deeper than the flat of the web ({s.h:.2f} in)."


def _impossible_shape(member: SteelMember) -> Iterator[tuple[str, str]]:
    outline = member.centre_line()
    if member.shape != "outline":
        if member.shape in ("C", "hat") and not member.lip_in:
            yield "lip_in", f'is zero, but a {member.shape} has lips. Give their length, or shape "U".'
            return
        bottom = "bottom_flange_in" if member.bottom_flange_in else "flange_in"
        fields = {"hat": ["depth_in", "flange_in", "depth_in"], "angle": ["depth_in", "flange_in"]}.get(
            member.shape, ["flange_in", "depth_in", bottom]
        )
        fields = ["lip_in", *fields, "lip_in"] if member.lip_in else fields
        short = {field: flat.width for field, flat in zip(fields, outline.flats, strict=True) if flat.width <= 0}
        for field, width in short.items():
            yield field, f"{getattr(member, field):g} leaves no flat: its bends take {-width:.2f} in more than that."
        if short:
            return
        if member.lip_in and member.shape != "hat" and _lips_collide(member):
            yield "lip_in", f"{member.lip_in:g} is so long that a lip would meet the rest of the section."
            return
    if not member.hole_in:
        return
    hole = member.profile().hole
    if hole is None:
        yield (
            "hole_in",
            "needs one web with a flat at mid-depth, and this section has none. With holes, it needs certified values.",
        )
        return
    width = outline.flats[hole.flat].width
    if member.hole_in >= width - outline.t:
        yield "hole_in", f"{member.hole_in:g} leaves nothing of the flat that it is in ({width:.2f} in)."


def _lips_collide(member: SteelMember) -> bool:
    corners = member.centre_line().corners
    sides = list(pairwise(corners))
    crosses = any(crossing(*lip, *side) for lip in (sides[0], sides[-1]) for side in sides)
    return crosses or (member.shape == "C" and corners[0][1] <= corners[-1][1])


def queries(
    member: SteelMember, designator: Designator | None, values: dict[str, float], implied: dict[str, float]
) -> Iterator[tuple[str, str]]:
    """Warnings about input that is accepted, but could make a value too high unnoticed."""
    if member.pitch_in and "cover_width_in" in values:
        yield "cover_width_in", f"has no effect, since {member.key} is one pitch of an endless sheet."
    if not member.is_tested:
        idle = (name for name in ("tested_omega", "tested_phi", "tested_bearing_in") if getattr(member, name))
        yield from ((name, f"has no effect, since {member.key} has no tested strength.") for name in idle)
    if "lip_angle_deg" in values and (member.corners or not member.lip_in):
        yield "lip_angle_deg", f"has no effect, since {member.key} is drawn, or has no lips."
    if member.shape == "Z" and member.lip_in and "lip_angle_deg" not in values:
        yield "lip_angle_deg", f"is empty, so the lips of {member.key} are taken as square. Sloped ones are weaker."
    if designator and designator.style == "F" and member.lip_in == implied["lip_in"] and "lip_angle_deg" not in values:
        yield (
            "lip_in",
            f"{designator} names no brim or slope, so it is taken with {member.lip_in:g} in brims and upright webs.",
        )
    if member.fu_ksi > MOST_TENSILE_OVER_YIELD * member.fy_ksi:
        yield (
            "fu_ksi",
            f"is far above a yield strength of {member.fy_ksi:g} ksi, and adds to cold work. Check its grade.",
        )
    if member.radius_in < TIGHTEST_BEND * member.thickness_in and member.shape != "outline":
        yield "radius_in", "is tighter than sheet is usually bent, which raises web crippling. Check it, and its unit."
    if designator is None:
        if member.shape in ("C", "Z") and member.flange_in > WIDEST_FLANGE * member.depth_in:
            yield "flange_in", "is well above the depth. Check that the two are not swapped."
        if "fy_ksi" not in values:
            yield "fy_ksi", f"is empty, so {member.key} is taken as {standard.DEFAULT_FY:.0f} ksi."
        if member.shape == "C" and "hole_in" not in values:
            yield (
                "hole_in",
                f"is empty, so {member.key} is taken as unpunched. Give the depth of its holes, or 0 for none.",
            )
        return
    if member.shape == "track" and 0 < values["depth_in"] / implied["depth_in"] - 1 <= THICKNESS_QUERIED:
        yield (
            "depth_in",
            f"{significant(member.depth_in)} in is taken inside the flanges, and is more than {designator} has.",
        )
    if _thickness_offset(member, designator) > THICKNESS_QUERIED:
        yield "thickness_in", f"{significant(member.thickness_in)} in is not the standard for {designator}."
    for field in ("depth_in", "flange_in"):
        if abs(values[field] / (implied[field] or 1) - 1) > THICKNESS_QUERIED:
            yield field, f"{significant(values[field])} in is not what {designator} stands for."
