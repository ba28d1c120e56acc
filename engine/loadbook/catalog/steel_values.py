"""The numbers in a row of a steel member list, in inches and ksi."""

import re
from typing import NamedTuple

from loadbook.base.errors import Fault
from loadbook.base.units import METRIC
from loadbook.catalog.numbers import Measure, has_unit, measure, plain_number
from loadbook.catalog.tabular import Row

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
_TWO_GRADES = re.compile(r"(\d{2,3}) ?(?:/|or|ou|&) ?(\d{2,3})( ?(?:ksi|mpa))?", re.IGNORECASE)
_GRADE_WORD = re.compile(r"^(grade|gr\.?) ?", re.IGNORECASE)


def column_of(row: Row, field: str) -> str:
    return next((column for column in SPELLINGS.get(field, ()) if row.get(column)), field)


def typed_values(row: Row, faults: list[Fault], warnings: list[Fault]) -> dict[str, Measure]:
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


def _readings(row: Row, field: str, faults: list[Fault], warnings: list[Fault]) -> dict[str, Measure]:
    """The plausible values of one field, by the unit that each supposes. Zero, which suits any, has none."""
    (least, most), spellings, unit = PLAUSIBLE[field], SPELLINGS[field], field.rpartition("_")[2]
    column, *others = (each for each in spellings if row.get(each))
    if others:
        faults.append(row.fault(column, f"is given twice, here and as {others[0]}. Keep one."))
        return {}
    text, twin = row.get(column), METRIC[unit]
    if unit == "ksi":
        text = _GRADE_WORD.sub("", text)
        if two := _TWO_GRADES.fullmatch(text):
            text = f"{min(int(two[1]), int(two[2]))}{two[3] or ''}"
            warnings.append(row.fault(column, f"names two grades, and the lower ({text}) is rated. Give each a row."))
    supposed = {spellings.imperial: [unit], spellings.metric: [twin.unit]}.get(column, [unit, twin.unit])
    try:
        read = {each: measure(text, each) for each in supposed}
    except ValueError as error:
        faults.append(row.fault(column, str(error)))
        return {}
    if has_unit(text) or not any(value.value for value in read.values()):
        read = {"": read[supposed[0]]}
    if not (found := {each: value for each, value in read.items() if least <= value.value <= most}):
        bounds = f"{least} to {most} {unit} ({least * twin.factor:.3g} to {most * twin.factor:.0f} {twin.unit})"
        faults.append(row.fault(column, f"{text} is outside {bounds}. Check the value and its unit."))
    return found


def number_in(row: Row, column: str, ending: str, bounds: tuple[float, float], faults: list[Fault]) -> float | None:
    """A number that is not a length or a stress. `ending` is a pattern for the unit that may follow it."""
    if not (text := row.get(column)):
        return None
    try:
        value = float(plain_number(re.sub(f"(?i) ?({ending})$", "", text).replace(",", "."), "."))
    except ValueError as error:
        faults.append(row.fault(column, str(error)))
        return None
    if not bounds[0] <= value <= bounds[1]:
        faults.append(row.fault(column, f"{text} is outside {bounds[0]:g} to {bounds[1]:g}."))
    return value
