"""A row of a list of wood members, each of one size, to a member."""

import re
from contextlib import suppress
from typing import Any, NamedTuple

from loadbook.base.errors import Fault, InputError
from loadbook.base.units import INCH_MM, KIP_KN, METRIC, fraction
from loadbook.catalog import lumber_sizes
from loadbook.catalog.members import TimberMember
from loadbook.catalog.numbers import measure, plain_number
from loadbook.catalog.settings import Settings
from loadbook.catalog.steel_list import tags_of
from loadbook.catalog.tabular import Row

PSI_MPA = METRIC["psi"].factor


class Value(NamedTuple):
    metric: str  # its other column
    factor: float  # from the imperial unit to that one
    least: float
    most: float


def _stress(name: str, least: float, most: float) -> dict[str, Value]:
    return {f"{name}_psi": Value(f"{name}_mpa", PSI_MPA, least, most)}


_SIZES = {
    "width_in": Value("width_mm", INCH_MM, 0.7, 20),
    "depth_in": Value("depth_mm", INCH_MM, 1.4, 84),
    "weight_plf": Value("weight_n_m", METRIC["lb/ft"].factor, 0.3, 400),
}
_OF_A_RECTANGLE = {
    **_stress("fb", 150, 9000), **_stress("fb_negative", 150, 9000), **_stress("fb_flat", 150, 9000),
    **_stress("fv", 50, 1200), **_stress("fc", 200, 7000), **_stress("fcp", 150, 2500),
    **_stress("e", 4e5, 3.5e6), **_stress("emin", 1.5e5, 1.8e6), **_stress("e05", 2.5e5, 3.2e6),
}  # fmt: skip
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
COLUMNS = ("size", "size_factor", "size_exponent", "e_basis", *VALUES, *(each.metric for each in VALUES.values()))
GRADES = ("visual", "msr", "engineered", "glulam", "i-joist")
_OTHER_NAMES = {**dict.fromkeys(("lvl", "psl", "lsl", "scl"), "engineered"), "i joist": "i-joist", "ijoist": "i-joist"}
_MILLIONS = re.compile(r"(\d(?:[.,]\d{1,3})?) ?(?:E|[x×] ?10\^?[6⁶])(?: ?psi)?", re.IGNORECASE)
# Their published values already allow for the size, or take other factors than the usual grades.
_SIZED_ALREADY = re.compile(r"(?i)southern|\bSY?P\b|construction|standard|\bstud\b|utility")


def _grade(row: Row) -> str:
    return _OTHER_NAMES.get(grade := row.get("grade").lower(), grade)


def is_of_one_size(row: Row) -> bool:
    return not row.get("depths_mm") and (
        any(map(row.get, ("depth_in", "depth_mm", "size", "width_in"))) or _grade(row) in ("glulam", "i-joist")
    )


def _readings(text: str, column: str) -> set[float]:
    """1,500 may be fifteen hundred, or one and a half."""
    unit = column.rpartition("_")[2]
    if unit in ("in", "mm"):
        return {measure(text, unit).value * (INCH_MM if unit == "mm" else 1)}
    if (millions := _MILLIONS.fullmatch(text)) and column.startswith("e") and unit in ("psi", "mpa"):
        return {float(millions[1].replace(",", ".")) * 1e6 * (PSI_MPA if unit == "mpa" else 1)}
    digits, found = re.sub(f"(?i) ?{unit}$", "", text), set()
    for mark in ".,":
        with suppress(ValueError):
            found.add(float(plain_number(digits, mark)))
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", digits):
        found.add(float(re.sub("[.,]", "", digits)))
    return found or {float(plain_number(digits))}


def _value(row: Row, name: str, faults: list[Fault]) -> float:
    """In the imperial unit. Zero if it is empty or faulty."""
    metric, factor, least, most = VALUES[name]
    if row.get(name) and row.get(metric):
        faults.append(row.fault(name, f"is given twice, here and as {metric}. Keep one."))
    column, other, scale = (name, metric, 1.0) if row.get(name) else (metric, name, factor)
    if not (text := row.get(column)):
        return 0.0
    try:
        readings = _readings(text, column)
    except ValueError as error:
        faults.append(row.fault(column, str(error)))
        return 0.0
    if len(plausible := [each / scale for each in readings if least <= each / scale <= most]) == 1:
        return plausible[0]
    if plausible:
        cause = f"{text} could be {' or '.join(f'{each:g}' for each in sorted(readings))}. Write it with no separator."
    elif any(least <= each * scale / factor <= most for each in readings):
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


def _sizes(row: Row, values: dict[str, float], grade: str, faults: list[Fault]) -> tuple[float, float]:
    b, d, is_sawn = values["width_in"], values["depth_in"], grade in ("visual", "msr")
    if b and d and grade != "i-joist" and lumber_sizes.looks_nominal(b, d, is_sawn):
        faults.append(row.fault(_column(row, "depth_in"), lumber_sizes.nominal_advice(b, d)))
    if not row.get("size"):
        return b, d
    try:
        width, depth = lumber_sizes.read_size(row.get("size"), is_sawn)
    except ValueError as error:
        faults += [] if b and d else [row.fault("size", str(error))]
        return b, d
    if any(given and abs(given / size - 1) > 0.02 for given, size in ((b, width), (d, depth))):
        faults.append(
            row.fault("size", f"is {fraction(width)} by {fraction(depth)} in, which is not the row's own size.")
        )
    elif not all(
        _SIZES[name].least <= size <= _SIZES[name].most for name, size in (("width_in", width), ("depth_in", depth))
    ):
        faults.append(row.fault("size", f"{row.get('size')} is too large or too small. Check its unit."))
    return b or width, d or depth


def _factor(row: Row, column: str, least: float, most: float, faults: list[Fault]) -> float | None:
    if not (text := row.get(column)):
        return None
    with suppress(ValueError, ZeroDivisionError):
        above, _, below = text.replace(",", ".").partition("/")
        if least <= (value := float(above) / float(below or 1)) <= most:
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
    for name, most in (("emin_psi", 0.6), ("e05_psi", 1.0)):
        if values[name] > most * values["e_psi"] > 0:
            faults.append(
                row.fault(_column(row, name), "is too near the mean modulus, or above it. Check the columns.")
            )
    if row.get("e_basis").lower() not in ("", "apparent", "true"):
        faults.append(row.fault("e_basis", 'must be "apparent", "true" or empty.'))
    if row.get("size_exponent") and grade != "engineered":
        faults.append(row.fault("size_exponent", 'is for the grade "engineered". Leave it empty.'))
    if row.get("size_factor") and grade != "visual":
        faults.append(row.fault("size_factor", 'is for the grade "visual". Leave it empty.'))
    if row.get("deflection_only").lower() in ("yes", "true", "oui"):
        faults.append(row.fault("deflection_only", "is for a product of several depths. Leave it empty."))
    return faults


def _warnings(row: Row, member: TimberMember, settings: Settings) -> list[Fault]:
    found, names = [], f"{member.key} {member.name} {member.family}"
    named = lumber_sizes.size_in_name(member.key) if member.is_sawn else None
    if named and abs(named[1] / member.depth_in - 1) > 0.03:
        found.append(row.fault("designation", f"names a depth of {fraction(named[1])} in, which is not the row's."))
    if member.grade == "visual" and not member.size_factor and _SIZED_ALREADY.search(names):
        cause = (
            f"is empty, so {member.key} takes the size factor of No. 2. If its values have their own, give that, or 1."
        )
        found.append(row.fault("size_factor", cause))
    if member.grade == "engineered" and not member.e_basis:
        cause = f"is empty, so the modulus of {member.key} is taken as apparent, with shear deflection already in it."
        found.append(row.fault("e_basis", cause))
    if getattr(settings, "method", "") == "asd" and (row.get("fb_mpa") or (member.e05_psi and not member.emin_psi)):
        cause = "looks like a specified strength of CSA O86. The NDS takes allowable values, which are about half."
        found.append(row.fault(_column(row, "fb_psi"), cause))
    return found


def timber_member(row: Row, settings: Settings, warnings: list[Fault]) -> TimberMember:
    if (grade := _grade(row)) not in GRADES:
        raise InputError(
            row.fault("grade", f"{row.get('grade')!r} is not a kind of grading: give {', '.join(GRADES)}.")
        )
    faults: list[Fault] = []
    values = {name: _value(row, name, faults) for name in VALUES}
    values["width_in"], values["depth_in"] = _sizes(row, values, grade, faults)
    faults += _faults(row, grade, values)
    fields: dict[str, Any] = {
        "size_factor": _factor(row, "size_factor", 0.5, 1.7, faults) or 0.0,
        "size_exponent": _factor(row, "size_exponent", 0, 0.35, faults),
        "weight_lb_ft": values.pop("weight_plf"),
        "e_basis": row.get("e_basis").lower(),
        **values,
    }
    if faults:
        raise InputError(faults)
    key = row.get("designation")
    member = TimberMember(key, tags_of(row), row.get("name") or key, row.get("family"), grade, **fields)
    warnings += _warnings(row, member, settings)
    return member
