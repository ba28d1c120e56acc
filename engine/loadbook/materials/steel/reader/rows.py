"""A row of a steel member list, to a member."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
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
from loadbook.materials.steel.drawings.corners import Drawing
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
GRADE_80 = 80.0
SAME_GRADE_KSI = 0.01
SAME_NAMED_GRADE_KSI = 0.8  # Grade 340 is Grade 50


def family_members(family: DesignatorFamily) -> Iterator[dict[str, str]]:
    """The fields that the family's members would have as rows of a list."""
    shared = {name: str(value) for name, value in family if name in _OF_A_FAMILY and value is not None}
    for depth, flange, mils in product(family.depths, family.flanges, family.mils):
        name = f"{depth}{family.style}{flange}-{mils}"
        if not family.excludes(name):
            yield shared | {"designation": name, "tags": " ".join(family.tags)}


@dataclass
class _Given:
    """All that a row says of its member: by its name, by its drawing and in its columns."""

    designator: Designator | None
    shape: str
    drawing: Drawing | None
    implied: dict[str, float]  # by its name or its drawing
    typed: dict[str, TypedMeasure]
    values: dict[str, float] = field(default_factory=dict)  # the two together
    reread: list[str] = field(default_factory=list)


def steel_member(row: Row, settings: Settings, warnings: list[Fault], drawings: Drawings | None = None) -> SteelMember:
    faults: list[Fault] = []
    given = _given(row, settings, drawings, faults, warnings)
    _settle_values(row, given)
    elongation = number_in(row, "elongation_pct", (0, 60), faults, ending="%")
    degrees = _lip_angle(row, given.shape, faults, warnings)
    if degrees is not None:
        given.values["lip_angle_deg"] = degrees
    further = _pair(row, given.values, faults) | tested_values(row, given.values, faults)
    faults += _missing_sizes(row, given, reported={fault.field for fault in faults})
    if faults:
        raise InputError(faults)

    member = _with_defaults(row, given, settings, further | {"elongation_pct": elongation})
    if given.drawing:
        member = outline_rows.with_outline(member, given.drawing, row, warnings)
        assert drawings is not None
        drawings.users.setdefault(given.drawing.file, []).append(User(given.drawing, row, member))
    _check(row, member, given, warnings)
    return member


def _given(
    row: Row, settings: Settings, drawings: Drawings | None, faults: list[Fault], warnings: list[Fault]
) -> _Given:
    typed = typed_values(row, faults, warnings)
    name = row.get("designation")
    designator = _designator(row, typed)
    named_shape, implied = manual_section(name) or ("", {})
    if designator:
        named_shape = standard.SHAPE_BY_STYLE[designator.style]
        implied = _implied(designator, settings)
    shape = _shape(row, named_shape, designator, faults)
    has_a_size = bool(implied or typed.keys() & set(_SIZES) or shape == "outline")
    has_a_faulty_value = any(fault.field != "shape" for fault in faults)
    if not has_a_size and not has_a_faulty_value:
        cause = (
            f"{name!r} is not a standard designator like 600S162-54 or 600S162-54 (50 ksi) G60. "
            "Correct it, or give its dimensions."
        )
        raise InputError(row.fault("designation", cause))
    if typed.keys() >= set(_SIZES) and shape in ("C", "track") and not designator:
        implied = {}  # a channel that is spelled out takes nothing from its name
    drawing = None
    if shape == "outline":
        drawing = outline_rows.drawing_of(row, drawings, faults, warnings)
        implied = _implied_of_an_outline(implied, drawing)
    _take_grade(row, designator, typed, faults)
    if designator and designator.unpunched:
        implied["hole_in"] = 0.0
    return _Given(designator=designator, shape=shape, drawing=drawing, implied=implied, typed=typed)


def _implied_of_an_outline(by_its_name: dict[str, float], drawing: Drawing | None) -> dict[str, float]:
    """Only its thickness: the designator's, or else the drawing's."""
    if "thickness_in" in by_its_name:
        return {"thickness_in": by_its_name["thickness_in"]}
    if drawing and drawing.thickness:
        return {"thickness_in": round(drawing.thickness, 6)}
    return {}


def _settle_values(row: Row, given: _Given) -> None:
    """A typed value stands, unless it is only the standard one, rounded to a metric figure."""
    given.values = dict(given.implied)
    for name, typed in given.typed.items():
        usual = round(typed.value) if name == "fy_ksi" else given.implied.get(name)
        given.values[name] = typed.or_standard(usual)
    given.reread = [name for name, columns in SPELLINGS.items() if set(columns) & set(row.merged)]
    if abs(given.values.get("fy_ksi", 0) - GRADE_550) < SAME_GRADE_KSI:
        given.values["fy_ksi"] = GRADE_80
        given.reread.append("fy_ksi")


def _missing_sizes(row: Row, given: _Given, reported: set[str]) -> Iterator[Fault]:
    """`reported` are the columns that already have a fault."""
    needed = list(_SIZES)
    is_a_lipped_angle = given.shape == "angle" and "LS" in row.get("designation").upper() and bool(given.implied)
    if given.shape == "outline":
        needed = ["thickness_in"] if given.drawing else []
    elif given.shape in ("C", "Z", "hat") or is_a_lipped_angle:
        needed.append("lip_in")
    for name in needed:
        if name not in given.values and not reported & {*SPELLINGS[name], "shape"}:
            yield row.fault(name, _why_missing(name, given.designator, given.shape))


def _with_defaults(row: Row, given: _Given, settings: Settings, further: dict[str, Any]) -> SteelMember:
    values = given.values
    t = values["thickness_in"]
    fy = values.get("fy_ksi", standard.DEFAULT_FY)
    radius = given.implied.get("radius_in", standard.standard_radius(t))
    if "radius_in" in given.typed:
        radius = given.typed["radius_in"].or_standard(radius)
    flange = values.get("flange_in", 0.0)
    lip = values.get("lip_in", 0.0)
    bottom = values.get("bottom_flange_in", flange)
    key = row.get("designation")
    if given.designator:
        key = f"{given.designator}-{fy:.0f}ksi"
        key += f"-{further['pair']}" if further["pair"] else ""
    return SteelMember(
        key=key,
        tags=tags_of(row),
        designator=str(given.designator or ""),
        shape=given.shape,
        depth_in=values.get("depth_in", 0.0),
        flange_in=flange,
        lip_in=lip,
        thickness_in=t,
        radius_in=radius,
        hole_in=values.get("hole_in", 0.0),
        hole_length_in=values.get("hole_length_in", settings.designators.hole_length_in),
        fy_ksi=float(fy),
        fu_ksi=values.get("fu_ksi", standard.TENSILE_BY_YIELD.get(fy, 0.0)),
        reread=tuple(given.reread),
        lip_angle_deg=values.get("lip_angle_deg", 90.0) if lip else 90.0,
        bottom_flange_in=0.0 if abs(bottom - flange) < 1e-9 else bottom,
        cover_width_in=values.get("pitch_in") or values.get("cover_width_in", 0.0),
        pitch_in=values.get("pitch_in", 0.0),
        **further,
    )


def _check(row: Row, member: SteelMember, given: _Given, warnings: list[Fault]) -> None:
    """Raises for what cannot be so, and warns of what is doubtful."""
    wrong = (*impossible(member, given.designator), *contradictions(row, member, given.designator))
    if wrong:
        raise InputError([row.fault(column_of(row, name), cause) for name, cause in wrong])
    raise_or_warn(row, [*about_tests(member), *about_weight(member, _listed_weight(row))], warnings)
    values = dict(given.values)
    if given.designator:  # which has a grade, though it may not name one
        values.setdefault("fy_ksi", standard.DEFAULT_FY)
    doubts = queries(member, None if given.drawing else given.designator, values, given.implied)
    warnings += [row.fault(column_of(row, name), cause) for name, cause in doubts]


def _listed_weight(row: Row) -> float:
    """It is only set against the calculated one, so a fault in it is no reason to refuse the row."""
    return number_in(row, "weight_lb_ft", (0, 1000), []) or 0.0


def _designator(row: Row, typed: dict[str, TypedMeasure]) -> Designator | None:
    """Other than a stud's or a track's, it is only a name where the row spells out the dimensions."""
    found = parse_designator(row.get("designation"))
    return None if found and found.style not in "ST" and typed.keys() >= set(_SIZES) else found


def _shape(row: Row, named: str, designator: Designator | None, faults: list[Fault]) -> str:
    """The member's shape. `named` is the one that its designation stands for, if any."""
    name = row.get("designation")
    written = row.get("shape")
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
        if "fy_ksi" in typed and abs(typed["fy_ksi"].value - named.value) > SAME_NAMED_GRADE_KSI:
            faults.append(row.fault(column_of(row, "fy_ksi"), f"contradicts the {grade} in the designation."))
        elif not PLAUSIBLE["fy_ksi"][0] <= named.value <= PLAUSIBLE["fy_ksi"][1]:
            faults.append(row.fault("designation", f"{grade} is not the yield strength of a structural steel."))
        elif designator or named.value < standard.DEFAULT_FY:
            typed.setdefault("fy_ksi", named)


def _why_missing(name: str, designator: Designator | None, shape: str) -> str:
    if name == "lip_in" and (shape != "C" or designator is None):
        return {
            "hat": "is missing: it is the width of the hat's brim.",
            "C": "is missing. A C needs the length of its lips.",
        }.get(shape, "is missing. Give the length of the lips, or 0 if there are none.")
    if designator is None:
        return "is missing. A member without a standard designator needs its dimensions."
    if name == "lip_in":
        return f"is missing, and the {designator.flange} flange of {designator} has no standard lip."
    known = ", ".join(map(str, standard.THICKNESS_BY_MILS))
    return f"is missing, and designation {designator} has no standard thickness (mils: {known})."
