"""An outline from a CSV file or a workbook of its corners."""

import re
from itertools import pairwise

from loadbook.base import limits
from loadbook.base.errors import Fault, InputError
from loadbook.catalog.headings import Columns
from loadbook.catalog.numbers import has_unit, measure, plain_number
from loadbook.catalog.source import Source
from loadbook.catalog.tabular import Row, hidden_warnings, read_rows, with_decimal_mark
from loadbook.materials.steel.drawings.corners import Corner, Drawing, tidied

_LENGTHS = ("x", "y", "radius")
_SUMMARY = re.compile(r"(?i)(sub|sous|grand)?[ -]?(total|sum|somme|average|avg|mean|moyenne|min|max|count)\w{0,4}\W*$")
_COLUMNS = Columns(
    required=("x", "y"),
    known={*_LENGTHS, *(f"{name}_{unit}" for name in _LENGTHS for unit in ("in", "mm")), "point", "note"},
    usual_names={
        **dict.fromkeys(("r", "inside_radius", "bend_radius", "rayon"), "radius"),
        **dict.fromkeys(("corner", "node", "no", "n", "id", "label", "name", "coin"), "point"),
        **dict.fromkeys(("notes", "remark", "remarks", "comment", "comments", "description"), "note"),
    },
)


def read_corner_table(source: Source, units: str) -> Drawing:
    """Read an outline from a table of corners. `units` apply where a heading names none."""
    faults: list[Fault] = []
    rows = with_decimal_mark(read_rows(source, _COLUMNS, limits.OUTLINE_POINTS, faults))
    corners = list[Corner]()
    warnings = hidden_warnings(rows)
    for row in rows:
        if any(_SUMMARY.match(text) for text in row.fields.values()):
            warnings.append(row.fault("", "sums up the rows above it, and is not read as a corner."))
            continue
        x, y, radius = (_length(row, name, units, faults) for name in _LENGTHS)
        if radius and radius < 0:
            faults.append(row.fault("radius", "cannot be negative."))
        corners.append(Corner((x or 0.0, y or 0.0), f"row {row.number}", radius))
    if faults:
        raise InputError(faults)
    if len(corners) > 3 and _is_a_sum(corners[-1], corners[:-1]):
        raise source.error("holds the sums of the rows above it, and is no corner. Remove it.", corners[-1].place)
    lines = tuple((*a.point, *b.point) for a, b in pairwise(corners))
    return Drawing(source.name, tidied(corners), warnings=tuple(warnings), lines=lines)


def _is_a_sum(last: Corner, others: list[Corner]) -> bool:
    """A true corner may happen to be the sum too, but does not then lie beyond all the others."""
    columns = zip(last.point, zip(*(corner.point for corner in others), strict=True), strict=True)
    return all(abs(value - sum(above)) < 1e-3 and abs(value) > 1.5 * max(map(abs, above)) for value, above in columns)


def _length(row: Row, name: str, units: str, faults: list[Fault]) -> float | None:
    spellings = {f"{name}_in": "in", f"{name}_mm": "mm", name: units}
    given = [column for column in spellings if row.get(column)]
    if len(given) != 1:
        if given or name != "radius":
            column = next((column for column in spellings if column in row.fields), name)
            faults.append(row.fault(column, "is given twice. Keep one." if given else "is empty."))
        return None
    text = row.get(given[0])
    unit = spellings[given[0]]
    if not unit and not has_unit(text):
        raise InputError(
            row.fault(name, f"could be in inches or in millimetres. Head the column {name}_in or {name}_mm.")
        )
    is_negative = text.startswith(("-", "−", "–"))
    digits = text[is_negative:].strip()
    try:
        if unit == "mm" and re.fullmatch(r"[\d,. ]+", digits):  # a sheet may be over a metre wide
            digits = plain_number(digits, row.decimal_mark)
        return measure(digits, unit or "in").value * (-1 if is_negative else 1)
    except ValueError as error:
        faults.append(row.fault(given[0], str(error)))
        return None
