"""A row of a steel member list, to a member."""

import re
from collections.abc import Iterator
from itertools import product

from loadbook.base.errors import Fault, InputError
from loadbook.base.units import METRIC, significant
from loadbook.catalog import designators as standard
from loadbook.catalog.designators import Designator, parse_designator
from loadbook.catalog.members import SteelMember
from loadbook.catalog.numbers import Measure, measure
from loadbook.catalog.settings import Family, Settings
from loadbook.catalog.tabular import Row

# Outside these, a value is plainly in another unit.
PLAUSIBLE = {
    "depth_in": (0.5, 30), "flange_in": (0.25, 8), "lip_in": (0, 3), "thickness_in": (0.01, 0.3),
    "radius_in": (0.001, 1), "hole_in": (0, 12), "hole_length_in": (0, 16),
    "fy_ksi": (20, 120), "fu_ksi": (25, 150),
}  # fmt: skip
_METRIC_COLUMN = {name: name.replace("_in", "_mm").replace("_ksi", "_mpa") for name in PLAUSIBLE}
COLUMNS = ("designation", "tags", "shape", *PLAUSIBLE, *_METRIC_COLUMN.values())
_SHAPES = {"c": "C", "s": "C", "stud": "C", "joist": "C", "track": "track", "t": "track"}
# Makers list 0.2 in lips on 97 mil, whose bend is 0.25 in. The flat is then nil; any shorter is no lip.
SHORTEST_LIP_OVER_BEND = 0.73
THICKNESS_QUERIED, THICKNESS_REFUSED = 0.03, 0.15


def tags_of(row: Row) -> tuple[str, ...]:
    return tuple(sorted(set(filter(None, re.split(r"[\s,;]+", row.get("tags").lower())))))


def family_members(family: Family) -> Iterator[dict[str, str]]:
    """The fields that the family's members would have as rows of a list."""
    shared = {name: str(value) for name in COLUMNS[3:] if (value := getattr(family, name, None)) is not None}
    for depth, flange, mils in product(family.depths, family.flanges, family.mils):
        name = f"{depth}{family.style}{flange}-{mils}"
        if not family.excludes(name):
            yield shared | {"designation": name, "tags": " ".join(family.tags)}


def steel_member(row: Row, settings: Settings, warnings: list[Fault]) -> SteelMember:
    faults: list[Fault] = []
    typed = _typed_values(row, faults)
    name = row.get("designation")
    designator = parse_designator(name)
    if not designator and not faults and not typed.keys() & {"depth_in", "flange_in", "thickness_in"}:
        cause = f"{name!r} is not a standard designator like 600S162-54. Correct it, or give its dimensions."
        raise InputError(row.fault("designation", cause))
    shape = _shape(row, designator, faults)
    implied = _implied(designator, settings) if designator else {}
    if designator and designator.grade:
        _take_grade(row, designator, typed, faults)
    values = implied | {field: each.or_standard(implied.get(field)) for field, each in typed.items()}
    if "fy_ksi" in typed:
        values["fy_ksi"] = typed["fy_ksi"].or_standard(round(typed["fy_ksi"].value))

    reported = {fault.field for fault in faults}
    for field in ("depth_in", "flange_in", "thickness_in", *(["lip_in"] if shape == "C" else [])):
        if field not in values and not reported & {field, _METRIC_COLUMN[field]}:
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
    )
    if faults := [row.fault(_column(row, field), cause) for field, cause in _impossible(member, designator)]:
        raise InputError(faults)
    warnings += [row.fault(field, cause) for field, cause in _queries(member, designator, values, implied)]
    return member


def _column(row: Row, field: str) -> str:
    return _METRIC_COLUMN[field] if row.get(_METRIC_COLUMN[field]) else field


def _typed_values(row: Row, faults: list[Fault]) -> dict[str, Measure]:
    typed = {}
    for field, (least, most) in PLAUSIBLE.items():
        column, unit = _column(row, field), field.rpartition("_")[2]
        if not (text := row.get(column)):
            continue
        if column != field and row.get(field):
            faults.append(row.fault(field, f"is given twice, here and as {column}. Keep one."))
            continue
        try:
            value = measure(text, unit if column == field else METRIC[unit].unit)
        except ValueError as error:
            faults.append(row.fault(column, str(error)))
            continue
        if least <= value.value <= most:
            typed[field] = value
        else:
            twin = METRIC[unit]
            bounds = f"{least} to {most} {unit} ({least * twin.factor:.3g} to {most * twin.factor:.0f} {twin.unit})"
            faults.append(row.fault(column, f"{text} is outside {bounds}. Check the value and its unit."))
    return typed


def _shape(row: Row, designator: Designator | None, faults: list[Fault]) -> str:
    implied = _SHAPES[designator.style.lower()] if designator else "C"
    shape = _SHAPES.get(row.get("shape").lower() or implied.lower())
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


def _take_grade(row: Row, designator: Designator, typed: dict[str, Measure], faults: list[Fault]) -> None:
    named = measure(designator.grade, "ksi")
    if "fy_ksi" in typed and abs(typed["fy_ksi"].value - named.value) > 0.5:
        faults.append(row.fault("fy_ksi", f"contradicts the {designator.grade} in the designation."))
    typed.setdefault("fy_ksi", named)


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
    if _thickness_offset(member, designator) > THICKNESS_QUERIED:
        yield "thickness_in", f"{significant(member.thickness_in)} in is not the standard for {designator}."
    for field in ("depth_in", "flange_in"):
        if abs(values[field] / (implied[field] or 1) - 1) > THICKNESS_QUERIED:
            yield field, f"{significant(values[field])} in is not what {designator} stands for."
