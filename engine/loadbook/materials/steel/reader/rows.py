"""A row of a steel member list, to a member."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import Any

from loadbook.base.errors import Fault, InputError
from loadbook.base.units import KIP_KN, METRIC
from loadbook.catalog.member_list import tags_of
from loadbook.catalog.members import SHAPES
from loadbook.catalog.numbers import TypedMeasure, measure
from loadbook.catalog.settings import DesignatorFamily, Settings
from loadbook.catalog.tabular import Row
from loadbook.materials.steel import designators as standard
from loadbook.materials.steel.designators import (
    Designator,
    grades_in,
    manual_section,
    parse_designator,
    shape_suggested,
)
from loadbook.materials.steel.drawings.library import Drawings, User
from loadbook.materials.steel.member import SteelMember
from loadbook.materials.steel.reader import outline_rows
from loadbook.materials.steel.reader.checks import contradictions, impossible, queries
from loadbook.materials.steel.reader.makers_values import about_tests, about_weight
from loadbook.materials.steel.reader.values import (
    PLAUSIBLE,
    SPELLINGS,
    column_of,
    number_in,
    raise_or_warn,
    typed_values,
)

_OF_A_FAMILY = (*(column for columns in SPELLINGS.values() for column in columns), "elongation_pct")
_TESTED = ("tested_shear", "tested_end_crippling", "tested_interior_crippling")
COLUMNS = (
    "designation", "tags", "shape", "gauge", "mils", "lip_angle_deg", "pair", "tested_omega", "tested_phi",
    *outline_rows.COLUMNS, *_OF_A_FAMILY,
    *(f"{name}_{unit}" for name in _TESTED for unit in ("kips", "kn")),
)  # fmt: skip
_SHAPES = {shape.lower(): shape for shape in SHAPES} | {
    **dict.fromkeys(("s", "stud", "joist"), "C"), **dict.fromkeys(("zed", "zee"), "Z"),
    "t": "track", "f": "hat", "furring": "hat", "l": "angle",
}  # fmt: skip
_PAIRS = {"backtoback": "back-to-back", "dosàdos": "back-to-back", "boxed": "boxed", "box": "boxed", "caisson": "boxed"}
_SIZES = ("depth_in", "flange_in", "thickness_in")
FASTENER_SPACING = 12.0
# Grade 550 is Grade 80 by its metric name, though 550 MPa is 79.8 ksi. Every limit at 80 ksi holds for it.
GRADE_550 = 550 / METRIC["ksi"].factor


def family_members(family: DesignatorFamily) -> Iterator[dict[str, str]]:
    """The fields that the family's members would have as rows of a list."""
    shared = {name: str(value) for name in _OF_A_FAMILY if (value := getattr(family, name, None)) is not None}
    for depth, flange, mils in product(family.depths, family.flanges, family.mils):
        name = f"{depth}{family.style}{flange}-{mils}"
        if not family.excludes(name):
            yield shared | {"designation": name, "tags": " ".join(family.tags)}


def steel_member(row: Row, settings: Settings, warnings: list[Fault], drawings: Drawings | None = None) -> SteelMember:
    faults: list[Fault] = []
    typed = typed_values(row, faults, warnings)
    name = row.get("designation")
    designator = _designator(row, typed)
    named_shape, implied = manual_section(name) or ("", {})
    if designator:
        named_shape, implied = standard.SHAPE_BY_STYLE[designator.style], _implied(designator, settings)
    shape = _shape(row, named_shape, designator, faults)
    if not (implied or typed.keys() & set(_SIZES) or shape == "outline" or any(f.field != "shape" for f in faults)):
        cause = (
            f"{name!r} is not a standard designator like 600S162-54 or 600S162-54 (50 ksi) G60. "
            "Correct it, or give its dimensions."
        )
        raise InputError(row.fault("designation", cause))
    if typed.keys() >= set(_SIZES) and shape in ("C", "track") and not designator:
        implied = {}  # a channel that is spelled out takes nothing from its name
    drawing = outline_rows.drawing_of(row, drawings, faults, warnings) if shape == "outline" else None
    if shape == "outline":  # only the thickness is the designator's
        implied = {field: value for field, value in implied.items() if field == "thickness_in"}
        implied |= (
            {"thickness_in": round(drawing.thickness, 6)} if drawing and drawing.thickness and not implied else {}
        )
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
    elongation = number_in(row, "elongation_pct", (0, 60), faults, ending="%")
    if (degrees := _lip_angle(row, shape, faults, warnings)) is not None:
        values["lip_angle_deg"] = degrees
    further = _pair(row, values, faults) | tested_values(row, values, faults)
    reported = {fault.field for fault in faults}
    has_lips = shape in ("C", "Z", "hat") or (shape == "angle" and "LS" in name.upper() and bool(implied))
    needed = (*_SIZES, "lip_in") if has_lips else _SIZES
    for field in ("thickness_in",) if shape == "outline" else needed:
        if field not in values and not reported & {*SPELLINGS[field], "shape"} and (drawing or shape != "outline"):
            faults.append(row.fault(field, _why_missing(field, designator, shape)))
    if faults:
        raise InputError(faults)

    t, fy = values["thickness_in"], values.get("fy_ksi", standard.DEFAULT_FY)
    radius = implied.get("radius_in", standard.standard_radius(t))
    flange, lip = values.get("flange_in", 0.0), values.get("lip_in", 0.0)
    bottom = values.get("bottom_flange_in", flange)
    member = SteelMember(
        key=f"{designator}-{fy:.0f}ksi{'-' * bool(further['pair'])}{further['pair']}" if designator else name,
        tags=tags_of(row),
        designator=str(designator or ""),
        shape=shape,
        depth_in=values.get("depth_in", 0.0),
        flange_in=flange,
        lip_in=lip,
        thickness_in=t,
        radius_in=typed["radius_in"].or_standard(radius) if "radius_in" in typed else radius,
        hole_in=values.get("hole_in", 0.0),
        hole_length_in=values.get("hole_length_in", settings.designators.hole_length_in),
        fy_ksi=float(fy),
        fu_ksi=values.get("fu_ksi", standard.TENSILE_BY_YIELD.get(fy, 0.0)),
        elongation_pct=elongation,
        reread=tuple(reread),
        lip_angle_deg=values.get("lip_angle_deg", 90.0) if lip else 90.0,
        bottom_flange_in=0.0 if abs(bottom - flange) < 1e-9 else bottom,
        cover_width_in=values.get("pitch_in") or values.get("cover_width_in", 0.0),
        pitch_in=values.get("pitch_in", 0.0),
        **further,
    )
    if drawing:
        member = outline_rows.with_outline(member, drawing, row, warnings)
        assert drawings is not None
        drawings.users.setdefault(drawing.file, []).append(User(drawing, row, member))
    found = (*impossible(member, designator), *contradictions(row, member, designator))
    if faults := [row.fault(column_of(row, field), cause) for field, cause in found]:
        raise InputError(faults)
    raise_or_warn(row, [*about_tests(member), *about_weight(member, _listed_weight(row))], warnings)
    doubts = queries(member, None if drawing else designator, values | ({"fy_ksi": fy} if designator else {}), implied)
    warnings += [row.fault(column_of(row, field), cause) for field, cause in doubts]
    return member


def _listed_weight(row: Row) -> float:
    """It is only set against the calculated one, so a fault in it is no reason to refuse the row."""
    return number_in(row, "weight_lb_ft", (0, 1000), []) or 0.0


def _designator(row: Row, typed: dict[str, TypedMeasure]) -> Designator | None:
    """Other than a stud's or a track's, it is only a name where the row spells out the dimensions."""
    found = parse_designator(row.get("designation"))
    return None if found and found.style not in "ST" and typed.keys() >= set(_SIZES) else found


def _shape(row: Row, named: str, designator: Designator | None, faults: list[Fault]) -> str:
    """The member's shape. `named` is the one that its designation stands for, if any."""
    name, written = row.get("designation"), row.get("shape")
    if spelled := parse_designator(name):
        named = standard.SHAPE_BY_STYLE[spelled.style]
    shape = _SHAPES.get(written.lower()) if written else "outline" if row.get("outline") else named
    if shape is None:
        faults.append(row.fault("shape", f"{written!r} is unknown. Use one of: {', '.join(SHAPES)}, certified."))
    elif row.get("outline") and shape != "outline":
        faults.append(row.fault("shape", f'{shape} contradicts the outline file. Use "outline", or leave this empty.'))
    elif designator and shape not in (named, "outline"):
        faults.append(row.fault("shape", f"{shape} contradicts the {designator.style} of {designator}."))
    elif not shape and (suggested := shape_suggested(name)):
        cause = f"is empty, and the name {name} suggests the shape {suggested}, not a C. Give the shape."
        faults.append(row.fault("shape", cause))
    return shape or named or "C"


def _lip_angle(row: Row, shape: str, faults: list[Fault], warnings: list[Fault]) -> float | None:
    """Some lists sign the angle by the way that the lip turns on their drawing."""
    text = row.get("lip_angle_deg")
    if text.startswith(("-", "−", "–")):
        row = replace(row, fields=row.fields | {"lip_angle_deg": text[1:].strip()})
        cause = (
            f"{text} is read as {text[1:].strip()}, with the lips turned inwards. If they turn out, give an outline."
        )
        warnings.append(row.fault("lip_angle_deg", cause))
    return number_in(row, "lip_angle_deg", (45 if shape == "hat" else 10, 135), faults, ending=r"°|º|deg\w*\.?")


def _pair(row: Row, values: dict[str, float], faults: list[Fault]) -> dict[str, Any]:
    written = re.sub(r"[\W_]", "", row.get("pair").lower())
    if written not in (*_PAIRS, "", "no", "none", "single"):
        faults.append(row.fault("pair", f'{row.get("pair")!r} is unknown. Use "back-to-back" or "boxed".'))
    pair = _PAIRS.get(written, "")
    return {"pair": pair, "fastener_spacing_in": values.get("fastener_spacing_in", FASTENER_SPACING if pair else 0.0)}


def tested_values(row: Row, values: dict[str, float], faults: list[Fault]) -> dict[str, Any]:
    found = {"tested_bearing_in": values.get("tested_bearing_in", 0.0)}
    width = values.get("pitch_in") or values.get("cover_width_in", 0.0)
    for name in _TESTED:
        kips = number_in(row, f"{name}_kips", (0.01, 100), faults, width_in=width)
        kn = number_in(row, f"{name}_kn", (0.05, 450), faults, width_in=width)
        if kips and kn:
            faults.append(row.fault(f"{name}_kips", f"is given twice, here and as {name}_kn. Keep one."))
        found[f"{name}_kips"] = kips or (kn or 0.0) / KIP_KN
    found["tested_omega"] = number_in(row, "tested_omega", (1.5, 6), faults) or 0.0
    found["tested_phi"] = number_in(row, "tested_phi", (0.2, 0.95), faults) or 0.0
    return found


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
    if designator.style == "F":
        values["lip_in"] = standard.FURRING_BRIM
    return values


def _take_grade(row: Row, designator: Designator | None, typed: dict[str, TypedMeasure], faults: list[Fault]) -> None:
    """A designator's grade is the member's. One in a name of one's own may only agree with the column."""
    for grade in filter(None, [designator.grade] if designator else grades_in(row.get("designation"))):
        named = measure(grade, "ksi")
        if "fy_ksi" in typed and abs(typed["fy_ksi"].value - named.value) > 0.8:  # Grade 340 is Grade 50
            faults.append(row.fault(column_of(row, "fy_ksi"), f"contradicts the {grade} in the designation."))
        elif not PLAUSIBLE["fy_ksi"][0] <= named.value <= PLAUSIBLE["fy_ksi"][1]:
            faults.append(row.fault("designation", f"{grade} is not the yield strength of a structural steel."))
        elif designator or named.value < standard.DEFAULT_FY:
            typed.setdefault("fy_ksi", named)


def _why_missing(field: str, designator: Designator | None, shape: str) -> str:
    if field == "lip_in" and (shape != "C" or designator is None):
        return {
            "hat": "is missing: it is the width of the hat's brim.",
            "C": "is missing. A C needs the length of its lips.",
        }.get(shape, "is missing. Give the length of the lips, or 0 if there are none.")
    if designator is None:
        return "is missing. A member without a standard designator needs its dimensions."
    if field == "lip_in":
        return f"is missing, and the {designator.flange} flange of {designator} has no standard lip."
    known = ", ".join(map(str, standard.THICKNESS_BY_MILS))
    return f"is missing, and designation {designator} has no standard thickness (mils: {known})."
