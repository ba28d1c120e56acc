"""The numbers in a row of a steel member list, in inches and ksi."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from loadbook.base.errors import Fault, InputError
from loadbook.base.units import METRIC
from loadbook.catalog.headings import stem_and_unit
from loadbook.catalog.member_list import Doubt
from loadbook.catalog.numbers import TypedMeasure, has_unit, measure, readings_of, without_thousands
from loadbook.catalog.tabular import Row
from loadbook.catalog.typed_units import kind_of, read_unit

# Outside these, a value is plainly in another unit.
PLAUSIBLE = {
    "depth_in": (0.5, 30), "flange_in": (0.25, 8), "lip_in": (0, 3), "thickness_in": (0.01, 0.3),
    "radius_in": (0.001, 1), "hole_in": (0, 12), "hole_length_in": (0, 16),
    "bottom_flange_in": (0.25, 8), "cover_width_in": (4, 60), "pitch_in": (1, 36),
    "fastener_spacing_in": (1, 60),
    "tested_bearing_in": (0.5, 12), "fy_ksi": (20, 120), "fu_ksi": (25, 150),
}  # fmt: skip


class Spellings(NamedTuple):
    """The columns in which a field may be given."""

    imperial: str
    metric: str
    bare: str


def _spellings(field: str) -> Spellings:
    stem, _, unit = field.rpartition("_")
    return Spellings(field, f"{stem}_{METRIC[unit].unit.lower()}", stem)


SPELLINGS = {field: _spellings(field) for field in PLAUSIBLE}
_OVER_A_METRE = ("cover_width_in", "fastener_spacing_in")  # and never a few millimetres
_TWO_GRADES = re.compile(r"(\d{2,3}) ?(?:/|or|ou|&) ?(\d{2,3})( ?(?:ksi|mpa))?", re.IGNORECASE)
_GRADE_WORD = re.compile(r"^(grade|gr\.?) ?", re.IGNORECASE)


def column_of(row: Row, field: str) -> str:
    """The column in which this row gives a field, whatever its unit."""
    stem = stem_and_unit(field)[0]
    spellings = SPELLINGS.get(field) or [column for column in row.fields if stem_and_unit(column)[0] == stem]
    return next((column for column in spellings if row.get(column)), field)


def raise_or_warn(row: Row, doubts: Iterable[Doubt], warnings: list[Fault]) -> None:
    found = [(row.fault(column_of(row, doubt.column), doubt.cause), doubt.is_impossible) for doubt in doubts]
    if impossible := [fault for fault, is_impossible in found if is_impossible]:
        raise InputError(impossible)
    warnings += [fault for fault, _ in found]


def typed_values(row: Row, faults: list[Fault], warnings: list[Fault]) -> dict[str, TypedMeasure]:
    """A row's numbers, by field. Those that are empty or faulty are left out."""
    given = {field: _readings(row, field, faults, warnings) for field in PLAUSIBLE if row.get(column_of(row, field))}
    # Under a heading with no unit, a length that suits both is in the unit of the row's other such lengths.
    plain = [found for field, found in given.items() if len(found) == 1 and row.get(SPELLINGS[field].bare)]
    settled = {unit for found in plain for unit in found} & {"in", "mm"}
    typed = {}
    for field, found in given.items():
        if len(found) > 1 and len(settled) == 1:
            found = {unit: found[unit] for unit in settled}
        if len(found) == 1:
            (typed[field],) = found.values()
        elif found:
            imperial, metric, bare = SPELLINGS[field]
            cause = f"{row.get(bare)} could be in inches or in millimetres. Head the column {imperial} or {metric}."
            faults.append(row.fault(bare, cause))
    return typed


def _readings(row: Row, field: str, faults: list[Fault], warnings: list[Fault]) -> dict[str, TypedMeasure]:
    """The plausible values of one field, by the unit that each supposes. Zero, which suits any, has none."""
    (least, most) = PLAUSIBLE[field]
    spellings = SPELLINGS[field]
    unit = field.rpartition("_")[2]
    column, *others = (each for each in spellings if row.get(each))
    if others:
        faults.append(row.fault(column, f"is given twice, here and as {others[0]}. Keep one."))
        return {}
    text = row.get(column)
    twin = METRIC[unit]
    if unit == "ksi":
        text = _GRADE_WORD.sub("", text)
        if two := _TWO_GRADES.fullmatch(text):
            text = f"{min(int(two[1]), int(two[2]))}{two[3] or ''}"
            warnings.append(row.fault(column, f"names two grades, and the lower ({text}) is rated. Give each a row."))
    if field in _OVER_A_METRE and (column == spellings.metric or text.lower().endswith("mm")):
        text = without_thousands(text)
    supposed = {spellings.imperial: [unit], spellings.metric: [twin.unit]}.get(column, [unit, twin.unit])
    try:
        read = {each: measure(text, each) for each in supposed}
    except ValueError as error:
        faults.append(row.fault(column, str(error)))
        return {}
    if has_unit(text) or not any(value.value for value in read.values()):
        read = {"": read[supposed[0]]}
    found = {each: value for each, value in read.items() if least <= value.value <= most}
    if not found:
        bounds = f"{least} to {most} {unit} ({least * twin.factor:.3g} to {most * twin.factor:.0f} {twin.unit})"
        faults.append(row.fault(column, f"{text} is outside {bounds}. Check the value and its unit."))
    return found


def number_in(
    row: Row, column: str, bounds: tuple[float, float], faults: list[Fault], *, ending: str = "", width_in: float = 0.0
) -> float | None:
    """A number that is not a length or a stress. None if it is empty or faulty.

    `ending` is a pattern for a sign that may follow it. `width_in` is that of a sheet, for a value given by the foot.
    """
    text = row.get(column)
    if not text:
        return None
    try:
        digits, factor = _without_unit(re.sub(f"(?i) ?({ending})$", "", text), column)
        if column in row.per_foot:
            if not width_in:
                raise ValueError("is for a unit of width, and this row has no cover_width_in or pitch_in.")
            factor *= width_in / 12
        readings = [each * factor for each in readings_of(digits, row.decimal_mark)]
    except ValueError as error:
        faults.append(row.fault(column, str(error)))
        return None
    plausible = [each for each in readings if bounds[0] <= each <= bounds[1]]
    if len(plausible) == 1:
        return plausible[0]
    if plausible:
        cause = f"{text} could be {readings[0]:g} or {readings[1]:g}. Write it with no separator of thousands."
    else:
        cause = f"{text} is outside {bounds[0]:g} to {bounds[1]:g}. Check the value and its unit."
    faults.append(row.fault(column, cause))
    return None


def _without_unit(text: str, column: str) -> tuple[str, float]:
    """The digits of a value such as 7.2 kip-ft, and the factor from its unit to the column's."""
    own = stem_and_unit(column)[1]
    parts = re.fullmatch(r"(.*?\d) ?([^\W\d].*)", text)
    units = read_unit(parts[2]) if parts else ()
    if own is None or parts is None or not units:
        return text, 1.0
    if not units[0].is_like(own):
        raise ValueError(f"{text!r} is {kind_of(units[0])}, and this column is {kind_of(own)}.")
    return parts[1], units[0].size / own.size
