"""A row of a wood list that gives one size, to a member."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from loadbook.base.errors import Fault, InputError
from loadbook.base.units import INCH_MM, KIP_KN, METRIC, PSI_MPA, as_meant, fraction
from loadbook.catalog.member_list import tags_of
from loadbook.catalog.numbers import measure, plain_number, without_thousands
from loadbook.catalog.settings import Settings
from loadbook.catalog.tabular import Row
from loadbook.materials.wood import lumber_grades, lumber_sizes
from loadbook.materials.wood.lumber_sizes import Size
from loadbook.materials.wood.member import WoodMember
from loadbook.materials.wood.reader import wood_values
from loadbook.materials.wood.reader.grading import is_under_the_nds, names_of, read_grading, stated_grade, stated_kind
from loadbook.materials.wood.reader.sections import SectionReader

# How far a side may be from that of the row's size, and from that in its name.
SAME_SIDE = 0.02
SAME_NAMED_SIDE = 0.03
PLAINLY_FLAT = 1.6  # width over depth
DOUBTFUL_SIZE_FACTOR = 1.1
DEEPER_THAN_A_2X12 = 11.3  # inches


class Value(NamedTuple):
    metric: str  # its other column
    factor: float  # from the imperial unit to that one
    least: float
    most: float


def _stress(name: str, least: float, most: float) -> dict[str, Value]:
    return {f"{name}_psi": Value(f"{name}_mpa", PSI_MPA, least, most)}


_SIZES = {
    "width_in": Value("width_mm", INCH_MM, 0.7, 30),
    "depth_in": Value("depth_mm", INCH_MM, 1.4, 84),
    "weight_plf": Value("weight_n_m", METRIC["lb/ft"].factor, 0.3, 400),
}
_OF_A_RECTANGLE = {
    **_stress("fb", 150, 9000), **_stress("fb_negative", 150, 9000), **_stress("fb_flat", 150, 9000),
    **_stress("fv", 50, 1200), **_stress("fc", 200, 7000), **_stress("fcp", 150, 2500),
    **_stress("e", 4e5, 3.5e6), **_stress("emin", 1.5e5, 1.8e6), **_stress("e05", 2.5e5, 3.2e6),
    **_stress("emin_x", 1.5e5, 1.8e6), **_stress("emin_y", 1.5e5, 1.8e6), **_stress("ft", 25, 9000),
}  # fmt: skip
STRESSES = tuple(name.removesuffix("_psi") for name in _OF_A_RECTANGLE)
_NOT_KEPT = ("weight_plf", "emin_y_psi", "ft_psi")
_OF_AN_I_JOIST = {
    "ei_1e6_lb_in2": Value("ei_kn_m2", METRIC["1e6 lb-in2"].factor, 20, 12000),
    "k_1e6_lb": Value("k_1e6_n", KIP_KN, 1, 120),
    "moment_lb_ft": Value("moment_kn_m", METRIC["lb-ft"].factor, 500, 80000),
    "shear_lb": Value("shear_kn", KIP_KN / 1e3, 300, 10000),
    "end_reaction_lb": Value("end_reaction_kn", KIP_KN / 1e3, 200, 10000),
    "interior_reaction_lb": Value("interior_reaction_kn", KIP_KN / 1e3, 300, 20000),
    "end_bearing_in": Value("end_bearing_mm", INCH_MM, 1, 8),
    "interior_bearing_in": Value("interior_bearing_mm", INCH_MM, 1, 12),
}
VALUES = _SIZES | _OF_A_RECTANGLE | _OF_AN_I_JOIST
COLUMNS = (
    "size", "plies", "fastening", "size_factor", "size_exponent", "e_basis",
    *VALUES, *(each.metric for each in VALUES.values()),
)  # fmt: skip
_MILLIONS = re.compile(r"(\d(?:[.,]\d{1,3})?) ?(?:E|[x×] ?10\^?[6⁶])(?: ?psi)?", re.IGNORECASE)
MOST_SPECIFIED_PSI = {"fb_psi": 2850, "fc_psi": 2800}  # of visual grades, in O86
_IS_BOLTED = {"": False, "nailed": False, "nails": False, "screwed": False, "bolted": True, "bolts": True}


def has_a_size(row: Row) -> bool:
    return any(map(row.get, ("depth_in", "depth_mm", "size", "width_in")))


def is_of_one_size(row: Row) -> bool:
    return not row.get("depths_mm") and (
        has_a_size(row) or stated_kind(row) in ("glulam", "i-joist") or "depths_mm" not in row.fields
    )


def size_as_typed(row: Row) -> str:
    sides = (row.get(f"{side}_in") or row.get(f"{side}_mm") for side in ("width", "depth"))
    plies = f"({row.get('plies')}) " if row.get("plies") not in ("", "1") else ""
    return plies + (row.get("size") or " x ".join(filter(None, sides)))


def outside_its_grade(row: Row, b: float, d: float, is_under_the_nds: bool) -> str:
    """Why the row's grade is not made in a piece of this size. Empty if it is."""
    kind = stated_kind(row)
    grades = lumber_grades.grades_named(stated_grade(row))
    if kind not in ("visual", "msr"):
        return ""
    if lumber_sizes.is_in_class(b, d, row.get("size_class")) is False:
        return f"is not of the class {row.get('size_class')}, which the row's values are for."
    if min(b, d) > lumber_sizes.THICKEST_DIMENSION_LUMBER and (kind == "msr" or "stud" in grades):
        return "is a timber, and the row's grade is one of dimension lumber."
    if grades and grades[0] in lumber_grades.LIGHT_FRAMING and max(b, d) > lumber_sizes.THICKEST_DIMENSION_LUMBER:
        return f"is wider than 4 in, and the grade {grades[0].title()} is not."
    is_southern_pine = lumber_grades.is_southern_pine(f"{row.get('species')} ; {names_of(row)}")
    if is_under_the_nds and grades == ["stud"] and max(b, d) > 6 and not is_southern_pine:
        return "is wider than 6 in, where the grade Stud takes the values of No. 3."
    return ""


def _readings(text: str, column: str) -> set[float]:
    """1,500 may be fifteen hundred, or one and a half."""
    unit = column.rpartition("_")[2]
    if unit in ("in", "mm"):
        return {
            measure(without_thousands(text) if unit == "mm" else text, unit).value * (INCH_MM if unit == "mm" else 1)
        }
    millions = _MILLIONS.fullmatch(text)
    if millions and column.startswith("e") and unit in ("psi", "mpa"):
        return {float(millions[1].replace(",", ".")) * 1e6 * (PSI_MPA if unit == "mpa" else 1)}
    digits = re.sub(f"(?i) ?{unit}$", "", text)
    found = set()
    for mark in ".,":
        with suppress(ValueError):
            found.add(float(plain_number(digits, mark)))
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", digits):
        found.add(float(re.sub("[.,]", "", digits)))
    return found or {float(plain_number(digits))}


def _most_in_the_other_unit(row: Row, name: str) -> float:
    """An Fb of 25 psi has lost a digit. To advise MPa would make it stronger than any sawn lumber."""
    is_a_strength_of_lumber = name in MOST_SPECIFIED_PSI and stated_kind(row) == "visual"
    return MOST_SPECIFIED_PSI[name] if is_a_strength_of_lumber else VALUES[name].most


def _value(row: Row, name: str, faults: list[Fault]) -> float:
    """In the imperial unit. Zero if it is empty or faulty."""
    metric, factor, least, most = VALUES[name]
    if row.get(name) and row.get(metric):
        faults.append(row.fault(name, f"is given twice, here and as {metric}. Keep one."))
    column, other, scale = (name, metric, 1.0) if row.get(name) else (metric, name, factor)
    text = row.get(column)
    if not text:
        return 0.0
    try:
        readings = _readings(text, column)
    except ValueError as error:
        faults.append(row.fault(column, str(error)))
        return 0.0
    plausible = [each / scale for each in readings if least <= each / scale <= most]
    if len(plausible) == 1:
        return as_meant(plausible[0])
    if plausible:
        cause = f"{text} could be {' or '.join(f'{each:g}' for each in sorted(readings))}. Write it with no separator."
    elif any(least <= each * scale / factor <= _most_in_the_other_unit(row, name) for each in readings):
        cause = f"{text} looks like a value for {other}. Check its unit, and head the column so."
    elif name.startswith("e") and name.endswith("psi") and any(least <= each * 1e6 <= most for each in readings):
        cause = f"{text} is too small. If it is in millions of psi, write {text}E."
    else:
        cause = f"{text} is outside {least * scale:,.6g} to {most * scale:,.0f}. Check the value and its unit."
    faults.append(row.fault(column, cause))
    return 0.0


def _column(row: Row, name: str) -> str:
    """The spelling that this list uses."""
    metric = VALUES[name].metric
    return (
        metric if row.get(metric) or (name not in row.fields and (metric in row.fields or row.get("e_mpa"))) else name
    )


def _is_given(row: Row, name: str) -> bool:
    return bool(row.get(name) or row.get(VALUES[name].metric))


def _size(row: Row, values: dict[str, float], kind: str, faults: list[Fault]) -> Size:
    """From `size`, or from the width and the depth. Zero for a side that is missing or faulty."""
    b = values["width_in"]
    d = values["depth_in"]
    is_sawn = kind in ("visual", "msr")
    if b and d and kind != "i-joist" and lumber_sizes.looks_nominal(b, d, is_sawn):
        faults.append(row.fault(_column(row, "depth_in"), lumber_sizes.nominal_advice(b, d)))
    if not row.get("size"):
        return Size(b, d)
    try:
        size = lumber_sizes.read_size(row.get("size"), is_sawn)
    except ValueError as error:
        faults += [] if b and d else [row.fault("size", str(error))]
        return Size(b, d)
    plies = size.plies or lumber_sizes.plies_in(f"{row.get('plies')} plies") or 1
    if plies > 1 and abs(b / (plies * size.width) - 1) <= SAME_SIDE:  # the width is that of all the plies
        b /= plies
    if any(given and abs(given / side - 1) > SAME_SIDE for given, side in ((b, size.width), (d, size.depth))):
        faults.append(row.fault("size", f"is {lumber_sizes.in_words(*size[:2])}, which is not the row's own size."))
    elif not all(
        _SIZES[name].least <= side <= _SIZES[name].most
        for name, side in (("width_in", size.width), ("depth_in", size.depth))
    ):
        faults.append(row.fault("size", f"{row.get('size')} is too large or too small. Check its unit."))
    return size._replace(width=b or size.width, depth=d or size.depth)


def _factor(row: Row, column: str, least: float, most: float, faults: list[Fault]) -> float | None:
    text = row.get(column)
    if not text:
        return None
    with suppress(ValueError, ZeroDivisionError):
        above, _, below = text.replace(",", ".").partition("/")
        value = float(above) / float(below or 1)
        if least <= value <= most:
            return value
    faults.append(row.fault(column, f"must be a number from {least:g} to {most:g}, and is {text!r}."))
    return None


def _faults(row: Row, grade: str, values: dict[str, float]) -> list[Fault]:
    is_i_joist = grade == "i-joist"
    needed = ["ei_1e6_lb_in2", "k_1e6_lb", "moment_lb_ft", "shear_lb"] if is_i_joist else ["fb_psi", "fv_psi", "e_psi"]
    needed += [] if row.get("size") else ["depth_in"] if is_i_joist else ["width_in", "depth_in"]
    needed += ["end_bearing_in"] if values["end_reaction_lb"] else []
    faults = [row.fault(_column(row, name), "is missing.") for name in needed if not _is_given(row, name)]
    foreign, owner = (_OF_A_RECTANGLE, "a solid section") if is_i_joist else (_OF_AN_I_JOIST, 'the grade "i-joist"')
    faults += [row.fault(_column(row, n), f"is for {owner}. Leave it empty.") for n in foreign if _is_given(row, n)]
    if row.get("fastening").lower() not in _IS_BOLTED:
        faults.append(row.fault("fastening", 'must be "nailed", "bolted" or empty.'))
    if row.get("e_basis").lower() not in ("", "apparent", "true"):
        faults.append(row.fault("e_basis", 'must be "apparent", "true" or empty.'))
    if row.get("size_exponent") and grade != "engineered":
        faults.append(row.fault("size_exponent", 'is for the grade "engineered". Leave it empty.'))
    if row.get("size_factor") and grade != "visual":
        faults.append(row.fault("size_factor", 'is for the grade "visual". Leave it empty.'))
    if row.get("deflection_only").lower() in ("yes", "true", "oui"):
        faults.append(row.fault("deflection_only", "is for a product of several depths. Leave it empty."))
    return faults


def _warnings(row: Row, member: WoodMember) -> Iterator[Fault]:
    named = lumber_sizes.size_in_name(member.key) if member.is_sawn else None
    if named and abs(named[1] / member.depth_in - 1) > SAME_NAMED_SIDE:
        yield row.fault("designation", f"names a depth of {fraction(named[1])} in, which is not the row's.")
    elif named and member.width_in > (1 + SAME_NAMED_SIDE) * named[0] * member.plies:
        yield row.fault("designation", f"names a width of {fraction(named[0])} in, which is less than the row's.")
    if member.is_sawn and row.get("size_class") and lumber_sizes.is_in_class(1.5, 3.5, row.get("size_class")) is None:
        yield row.fault("size_class", "is not a class of sizes that is known, so the row's size is not held to it.")
    if member.grade == "engineered" and not member.e_basis:
        cause = f"is empty, so the modulus of {member.key} is taken as apparent, with shear deflection already in it."
        yield row.fault("e_basis", cause)
    is_unbalanced = lumber_grades.is_unbalanced_layup(f"{stated_grade(row)} ; {names_of(row)}")
    if member.grade == "glulam" and is_unbalanced and not member.fb_negative_psi:
        cause = "is empty, and the row names a layup that is weaker with its bottom in compression. Give that value."
        yield row.fault(_column(row, "fb_negative_psi"), cause)
    if not member.is_sawn and member.ply_width_in > PLAINLY_FLAT * member.depth_in and not member.fb_flat_psi:
        cause = f"is empty, so {member.key}, which lies flat, takes the value on edge. Give the value on the flat."
        yield row.fault(_column(row, "fb_flat_psi"), cause)
    if member.size_factor > DOUBTFUL_SIZE_FACTOR and (
        member.species == lumber_grades.SOUTHERN_PINE
        or member.commercial_grade in lumber_grades.LIGHT_FRAMING
        or member.size_factor > _most_size_factor(member)
    ):
        yield row.fault("size_factor", "is above the standard's for this size and grade. Leave it empty.")


def _most_size_factor(member: WoodMember) -> float:
    """A line just above both standards' tables."""
    return 1.71 - 0.05 * max(max(member.ply_width_in, member.depth_in) - 3.5, 0)


def _by_axis(values: dict[str, float]) -> dict[str, float]:
    """The member keeps the lesser Emin, and the strong axis's where that is known to be more."""
    listed = [values[name] for name in ("emin_psi", "emin_x_psi", "emin_y_psi") if values[name]]
    has_the_weak_one = values["emin_psi"] or values["emin_y_psi"]
    strong = values["emin_x_psi"] or (values["emin_psi"] if values["emin_y_psi"] else 0.0)
    return {"emin_psi": min(listed) if has_the_weak_one else 0.0, "emin_x_psi": strong}


def member_of(row: Row, settings: Settings, warnings: list[Fault]) -> WoodMember:
    kind = stated_kind(row) or read_grading(row, settings, warnings).kind
    faults: list[Fault] = []
    values = {name: _value(row, name, faults) for name in VALUES}
    size = _size(row, values, kind, faults)
    faults += _faults(row, kind, values)
    size_factor = _factor(row, "size_factor", 0.4, 1.7, faults) or 0.0
    size_exponent = _factor(row, "size_exponent", 0, 0.35, faults)
    if faults:
        raise InputError(faults)

    width, depth, plies = SectionReader(row, kind, _column(row, "width_in"), faults, warnings).section(size)
    values |= {"width_in": width, "depth_in": depth}
    is_allowable = is_under_the_nds(settings)
    if cause := outside_its_grade(row, width / plies, depth, is_allowable):
        if kind == "msr" and not row.get("size_class"):  # a list may give a built-up member's whole width
            warnings.append(row.fault("size" if row.get("size") else _column(row, "width_in"), cause))
        else:
            faults.append(row.fault("size" if row.get("size") else _column(row, "depth_in"), cause))
    grading = read_grading(
        row,
        settings,
        warnings,
        is_deep=depth > DEEPER_THAN_A_2X12,
        has_a_wide_face=lumber_sizes.is_beam_or_stringer(width / plies, depth),
    )
    if kind == "i-joist":
        doubts = list(wood_values.i_joist_doubts(values, is_allowable))
    else:
        doubts = list(wood_values.rectangle_doubts(grading, values, is_allowable, has_own_factor=bool(size_factor)))
        doubts += wood_values.doubts_by_name(f"{stated_grade(row)} ; {names_of(row)}", values, is_allowable)
    for doubt in doubts:
        (faults if doubt.is_impossible else warnings).append(row.fault(_column(row, doubt.column), doubt.cause))
    if faults:
        raise InputError(faults)

    values |= _by_axis(values)
    values["fb_negative_psi"] = min(values["fb_negative_psi"], values["fb_psi"])
    values["weight_lb_ft"] = values["weight_plf"]
    kept: dict[str, Any] = {name: value for name, value in values.items() if name not in _NOT_KEPT}
    member = WoodMember(
        key=row.get("designation"),
        tags=tags_of(row),
        name=row.get("name") or row.get("designation"),
        family=row.get("family"),
        grade=grading.kind,
        species=grading.species,
        commercial_grade=grading.commercial_grade,
        plies=plies,
        is_bolted=plies > 1 and _IS_BOLTED[row.get("fastening").lower()],
        size_factor=size_factor if grading.kind == "visual" or size_factor < 1 else 0.0,
        size_exponent=size_exponent,
        e_basis=row.get("e_basis").lower(),
        **kept,
    )
    warnings += _warnings(row, member)
    return member
