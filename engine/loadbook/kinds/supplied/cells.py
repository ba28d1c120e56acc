"""Tables that are tested or listed, not computed. Their cells are marked as supplied."""

import re
from collections.abc import Iterable, Iterator

from loadbook.base import limits
from loadbook.base.errors import Fault, InputError
from loadbook.base.units import FOOT_IN, rounded, shortest
from loadbook.catalog.headings import Columns
from loadbook.catalog.members import Member
from loadbook.catalog.numbers import decimal_mark, plain_number
from loadbook.catalog.settings import Settings
from loadbook.catalog.source import Source
from loadbook.catalog.table_settings import DataColumn, Table
from loadbook.catalog.tabular import Row, hidden_warnings, read_rows
from loadbook.cells import uses
from loadbook.cells.axes import AXES
from loadbook.cells.cell import TEXT, Cell, case_text
from loadbook.cells.kind import HIGHER, LOWER, NEITHER, At, Context, Kind, Note, Quantity, Result

SUPPLIED = "supplied"
_FEET_AND_INCHES = re.compile(r"(\d+) ?['′’] ?-? ?(\d+) ?[\"″”]?")
_NOTHING = ("", "-", "–", "—")


def _never_computed(design: object, context: Context, at: At) -> Result:
    raise AssertionError("a supplied cell is read, not computed")


def quantity_of(column: DataColumn) -> Quantity:
    unsafe = {"higher": HIGHER, "lower": LOWER}.get(column.unsafe, NEITHER)
    is_text = column.unit is None
    unit = TEXT if column.unit is None else column.unit
    return Quantity(unit, compute=_never_computed, unsafe=NEITHER if is_text else unsafe, signed=unsafe == NEITHER)


def read_supplied(source: Source, table: Table, settings: Settings, warnings: list[Fault]) -> list[Cell]:
    """A text column may come once for each language, as materials_en and materials_fr."""
    data = table.data
    languages = settings.languages
    faults = list[Fault]()
    assert data is not None
    texts = [name for name, column in data.values.items() if column.unit is None]
    translated = [f"{name}_{language}" for name in texts for language in dict.fromkeys(["en", "fr", *languages])]
    required = [data.key, *data.axes, *(name for name in data.values if name not in texts)]
    units = {name: column.unit for name, column in data.values.items() if column.unit}
    columns = Columns(required, [*required, *texts, *translated, "flags"], units=units)
    rows = read_rows(source, columns, limits.CELLS, faults)
    warnings += hidden_warnings(rows)
    if not rows:
        raise InputError([*faults, Fault("has no rows.", source.name)])
    present = list(dict.fromkeys(name for row in rows for name in row.fields))
    for name in texts:
        missing = [f"{name}_{language}" for language in languages if f"{name}_{language}" not in present]
        if name not in present and missing:
            faults.append(Fault("this column is missing.", source.name, "row 1", missing[0]))
    quantities = [q for name in data.values for q in present if data.column_of(q)[0] == name and q != data.key]
    mark = decimal_mark(text for row in rows for text in row.fields.values())
    explained = re.compile("|".join([*map(re.escape, sorted(data.marks, key=len, reverse=True)), "[ ,;]"]))
    cells: list[Cell] = []
    seen: dict[tuple[str, str], int] = {}
    for row in rows:
        case = case_text({axis: _axis_value(row, axis, mark, faults) for axis in data.axes})
        first = seen.setdefault((row.get(data.key), case), row.number)
        if not row.get(data.key):
            faults.append(row.fault(data.key, "is empty."))
        elif first != row.number:
            faults.append(row.fault(data.key, f"is a duplicate of row {first}."))
        unknown = explained.sub("", row.get("flags"))
        if unknown:
            faults.append(row.fault("flags", f"{unknown!r} is not explained in the table's data.marks."))
        for quantity in quantities:
            column = data.values[data.column_of(quantity)[0]]
            try:
                value, printed = _number(row, quantity, column, mark, settings.rounding == "down")
            except ValueError as error:
                faults.append(row.fault(quantity, str(error)))
                continue
            unit = quantity_of(column).unit
            cells.append(
                Cell(table.id, row.get(data.key), case, quantity, value, unit, printed, row.get("flags"), SUPPLIED)
            )
    if faults:
        raise InputError(faults)
    return cells


def _axis_value(row: Row, axis: str, mark: str, faults: list[Fault]) -> float | str:
    text = row.get(axis)
    try:
        return float(plain_number(text, mark))
    except ValueError as error:
        if not text or ";" in text or "=" in text or (axis in AXES and AXES[axis].unit):
            faults.append(row.fault(axis, str(error) if text else "is empty."))
        return text


def _number(row: Row, quantity: str, column: DataColumn, mark: str, rounds_down: bool) -> tuple[str, str]:
    """The value, and what is printed: as many digits as the file shows."""
    if column.unit is None:
        return "", row.shown(quantity)
    if row.get(quantity) in _NOTHING:
        return "", ""

    def digits(text: str) -> str:
        feet = _FEET_AND_INCHES.fullmatch(text)
        if column.feet_and_inches and feet:
            return str(FOOT_IN * int(feet[1]) + int(feet[2]))
        bare = text.removesuffix(column.unit or "").strip() if not (column.unit or "")[:1].isdigit() else text
        if bare.endswith("%"):
            raise ValueError(f"{text} is a percentage, and this column's unit is not %.")
        return plain_number(bare, "." if quantity in row.rounded else mark)

    value = float(digits(row.get(quantity)))
    printed = digits(row.shown(quantity))
    if rounds_down and column.unsafe == "higher" and float(printed) > value:
        printed = rounded(value, len(printed.partition(".")[2]), down=True)
    return shortest(value), printed


def _notes(context: Context, members: Iterable[Member]) -> Iterator[Note]:
    yield Note("supplied")


def _faults(context: Context) -> Iterator[tuple[str, str]]:
    if context.table.data is None:
        yield "data", "is missing. It names the file and its columns."


KIND = Kind(name="data", use=uses.ONE_FIGURE, asks="", quantities={}, notes=_notes, faults=_faults)
