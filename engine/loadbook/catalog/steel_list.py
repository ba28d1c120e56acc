"""A row of a steel member list, to a member."""

import re
from collections.abc import Iterator
from itertools import product

from loadbook.base.errors import Fault, InputError
from loadbook.base.units import METRIC, significant
from loadbook.catalog import designators as standard
from loadbook.catalog.designators import Designator, grades_in, parse_designator, shape_suggested
from loadbook.catalog.members import SteelMember
from loadbook.catalog.numbers import Measure, measure, plain_number
from loadbook.catalog.settings import Family, Settings
from loadbook.catalog.steel_values import PLAUSIBLE, SPELLINGS, column_of, typed_values
from loadbook.catalog.tabular import Row

_OF_A_FAMILY = (*(column for columns in SPELLINGS.values() for column in columns), "elongation_pct")
COLUMNS = ("designation", "tags", "shape", "gauge", "mils", *_OF_A_FAMILY)
_SHAPES = {"c": "C", "s": "C", "stud": "C", "joist": "C", "track": "track", "t": "track"}
# Makers list 0.2 in lips on 97 mil, whose bend is 0.25 in. The flat is then nil; any shorter is no lip.
SHORTEST_LIP_OVER_BEND = 0.73
THICKNESS_QUERIED, THICKNESS_REFUSED = 0.03, 0.15
# Grade 550 is Grade 80 by its metric name, though 550 MPa is 79.8 ksi. Every limit at 80 ksi holds for it.
GRADE_550 = 550 / METRIC["ksi"].factor


def tags_of(row: Row) -> tuple[str, ...]:
    return tuple(sorted(set(filter(None, re.split(r"[\s,;]+", row.get("tags").lower())))))


def family_members(family: Family) -> Iterator[dict[str, str]]:
    """The fields that the family's members would have as rows of a list."""
    shared = {name: str(value) for name in _OF_A_FAMILY if (value := getattr(family, name, None)) is not None}
    for depth, flange, mils in product(family.depths, family.flanges, family.mils):
        name = f"{depth}{family.style}{flange}-{mils}"
        if not family.excludes(name):
            yield shared | {"designation": name, "tags": " ".join(family.tags)}


def steel_member(row: Row, settings: Settings, warnings: list[Fault]) -> SteelMember:
    faults: list[Fault] = []
    typed = typed_values(row, faults, warnings)
    name = row.get("designation")
    designator = parse_designator(name)
    if not designator and not faults and not typed.keys() & {"depth_in", "flange_in", "thickness_in"}:
        cause = (
            f"{name!r} is not a standard designator like 600S162-54 or 600S162-54 (50 ksi) G60. "
            "Correct it, or give its dimensions."
        )
        raise InputError(row.fault("designation", cause))
    shape = _shape(row, designator, faults)
    implied = _implied(designator, settings) if designator else {}
    _take_grade(row, designator, typed, faults)
    if designator and designator.unpunched:
        implied["hole_in"] = 0.0
    values = implied | {field: each.or_standard(implied.get(field)) for field, each in typed.items()}
    if "fy_ksi" in typed:
        values["fy_ksi"] = typed["fy_ksi"].or_standard(round(typed["fy_ksi"].value))
    reread = [field for field, columns in SPELLINGS.items() if set(columns) & set(row.merged)]
    if abs(values.get("fy_ksi", 0) - GRADE_550) < 0.01:
        values["fy_ksi"] = 80.0
        reread.append("fy_ksi")
    elongation = _elongation(row, faults)

    reported = {fault.field for fault in faults}
    for field in ("depth_in", "flange_in", "thickness_in", *(["lip_in"] if shape == "C" else [])):
        if field not in values and not reported & set(SPELLINGS[field]):
            faults.append(row.fault(field, _why_missing(field, designator)))
    if faults:
        raise InputError(faults)

    t, fy = values["thickness_in"], values.get("fy_ksi", standard.DEFAULT_FY)
    radius = standard.standard_radius(t)
    member = SteelMember(
        key=f"{designator}-{fy:.0f}ksi" if designator else name,
        tags=tags_of(row),
        designator=str(designator or ""),
        shape=shape,
        depth_in=values["depth_in"],
        flange_in=values["flange_in"],
        lip_in=values.get("lip_in", 0.0),
        thickness_in=t,
        radius_in=typed["radius_in"].or_standard(radius) if "radius_in" in typed else radius,
        hole_in=values.get("hole_in", 0.0),
        hole_length_in=values.get("hole_length_in", settings.designators.hole_length_in),
        fy_ksi=float(fy),
        fu_ksi=values.get("fu_ksi", standard.TENSILE_BY_YIELD.get(fy, 0.0)),
        elongation_pct=elongation,
        reread=tuple(reread),
    )
    found = (*_impossible(member, designator), *_contradictions(row, member, designator))
    if faults := [row.fault(column_of(row, field), cause) for field, cause in found]:
        raise InputError(faults)
    warnings += [
        row.fault(column_of(row, field), cause) for field, cause in _queries(member, designator, values, implied)
    ]
    return member


def _shape(row: Row, designator: Designator | None, faults: list[Fault]) -> str:
    implied = _SHAPES[designator.style.lower()] if designator else "C"
    shape = _SHAPES.get(row.get("shape").lower() or implied.lower())
    if not designator and not row.get("shape") and (suggested := shape_suggested(row.get("designation"))):
        cause = (
            f"is empty, and the name {row.get('designation')} suggests the shape {suggested}, not a C. Give the shape."
        )
        faults.append(row.fault("shape", cause))
        return suggested
    if shape is None:
        faults.append(row.fault("shape", f'{row.get("shape")!r} is unknown. Use "C" or "track".'))
    elif designator and shape != implied:
        faults.append(row.fault("shape", f"{shape} contradicts the {designator.style} of {designator}."))
    return shape or implied


def _implied(designator: Designator, settings: Settings) -> dict[str, float]:
    depth = standard.inches(designator.depth)
    values = {"depth_in": depth, "flange_in": standard.inches(designator.flange)}
    if designator.mils in standard.THICKNESS_BY_MILS:
        values["thickness_in"] = standard.THICKNESS_BY_MILS[designator.mils]
    if designator.style == "S":
        own = settings.designators
        values["hole_in"] = own.holes_in.get(designator.depth, standard.standard_hole(depth))
        if lip := (standard.LIP_BY_FLANGE | own.lips_in).get(designator.flange):
            values["lip_in"] = lip
    return values


def _take_grade(row: Row, designator: Designator | None, typed: dict[str, Measure], faults: list[Fault]) -> None:
    """A designator's grade is the member's. One in a name of one's own may only agree with the column."""
    for grade in filter(None, [designator.grade] if designator else grades_in(row.get("designation"))):
        named = measure(grade, "ksi")
        if "fy_ksi" in typed and abs(typed["fy_ksi"].value - named.value) > 0.8:  # Grade 340 is Grade 50
            faults.append(row.fault(column_of(row, "fy_ksi"), f"contradicts the {grade} in the designation."))
        elif not PLAUSIBLE["fy_ksi"][0] <= named.value <= PLAUSIBLE["fy_ksi"][1]:
            faults.append(row.fault("designation", f"{grade} is not the yield strength of a structural steel."))
        elif designator or named.value < standard.DEFAULT_FY:
            typed.setdefault("fy_ksi", named)


def _elongation(row: Row, faults: list[Fault]) -> float | None:
    if not (text := row.get("elongation_pct")):
        return None
    try:
        percent = float(plain_number(text.removesuffix("%").strip().replace(",", "."), "."))
    except ValueError as error:
        faults.append(row.fault("elongation_pct", str(error)))
        return None
    if not 0 <= percent <= 60:
        faults.append(row.fault("elongation_pct", f"{text} is outside 0 to 60 %."))
    return percent


def _contradictions(row: Row, member: SteelMember, designator: Designator | None) -> Iterator[tuple[str, str]]:
    """Between what a row says twice over."""
    t, R = member.thickness_in, member.radius_in
    gauge, mils = (re.match(r"\d+(?= ?(ga\w*\.?|mils?)?$)", row.get(name).lower()) for name in ("gauge", "mils"))
    if (
        gauge
        and (usual := standard.MILS_BY_GAUGE.get(int(gauge[0])))
        and t > 1.08 * standard.THICKNESS_BY_MILS[usual[-1]]
    ):
        yield "gauge", f"{gauge[0]} gauge is thinner than this member's {significant(t)} in."
    if mils and abs(t * standard.MINIMUM_OVER_DESIGN_THICKNESS * 1000 - int(mils[0])) > 0.06 * int(mils[0]):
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


def _why_missing(field: str, designator: Designator | None) -> str:
    if designator is None:
        return "is missing. A member without a standard designator needs its dimensions."
    if field == "lip_in":
        return f"is missing, and the {designator.flange} flange of {designator} has no standard lip."
    known = ", ".join(map(str, standard.THICKNESS_BY_MILS))
    return f"is missing, and designation {designator} has no standard thickness (mils: {known})."


def _thickness_offset(member: SteelMember, designator: Designator) -> float:
    nominal = designator.mils / 1000 / standard.MINIMUM_OVER_DESIGN_THICKNESS
    return abs(member.thickness_in / standard.THICKNESS_BY_MILS.get(designator.mils, nominal or 1) - 1)


def _impossible(member: SteelMember, designator: Designator | None) -> Iterator[tuple[str, str]]:
    s = member.channel()
    bend = f"{s.bend:.2f} in"
    if designator and _thickness_offset(member, designator) > THICKNESS_REFUSED:
        yield "thickness_in", f"{significant(s.t)} in is far from the {designator.mils} mils of {designator}."
    if member.shape == "track" and s.C:
        yield "lip_in", 'a track has no lips. Leave this empty, or use shape "C".'
    elif member.shape == "C" and s.C < SHORTEST_LIP_OVER_BEND * s.bend:
        yield "lip_in", f'{s.C:g} is shorter than its own bend ({bend}). Give a longer lip, or shape "track".'
    elif 2 * s.C >= s.D:
        yield "lip_in", f"two lips of {s.C:g} in would meet in a depth of {s.D:g} in."
    if s.w <= 0:
        yield "flange_in", f"{s.B:g} leaves no flat beside its bends ({bend} each)."
    if s.h <= 0:
        yield "depth_in", f"{s.D:g} leaves no flat between its bends ({bend} each)."
    elif s.dh >= s.h:
        yield "hole_in", f"{s.dh:g} is deeper than the flat of the web ({s.h:.2f} in)."
    if s.dh and member.hole_length_in < s.dh:
        yield "hole_length_in", f"{member.hole_length_in:g} is less than the hole's depth ({s.dh:g} in)."
    if member.fu_ksi and member.fu_ksi < member.fy_ksi:
        yield "fu_ksi", f"{member.fu_ksi:g} is below the yield strength."


def _queries(
    member: SteelMember, designator: Designator | None, values: dict[str, float], implied: dict[str, float]
) -> Iterator[tuple[str, str]]:
    """What is accepted, but could make a value too high unnoticed."""
    if designator is None:
        if "fy_ksi" not in values:
            yield "fy_ksi", f"is empty, so {member.key} is taken as {standard.DEFAULT_FY:.0f} ksi."
        if member.shape == "C" and "hole_in" not in values:
            yield "hole_in", f"is empty, so {member.key} is taken as unpunched. Enter 0 if it is."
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
