"""Cells typed from an old brochure, to a release."""

from loadbook.base import limits
from loadbook.base.errors import Fault, InputError, nearest
from loadbook.base.units import factor_between, shortest
from loadbook.catalog.headings import Columns
from loadbook.catalog.numbers import decimal_mark
from loadbook.catalog.source import Source
from loadbook.catalog.tabular import Row, read_rows
from loadbook.cells.axes import AXES
from loadbook.cells.cell import TEXT, Cell, Identity, case_text, parse_case, revived
from loadbook.materials import standard_name
from loadbook.releases.printed_values import printed_number, without_marks
from loadbook.releases.snapshot import Snapshot
from loadbook.tables.plan import Plan
from loadbook.tables.publication import Publication

REQUIRED = ("table", "member", "case", "quantity", "printed")
OPTIONAL = ("flag", "flags", "unit", "reason", "value", "governs")


class _Importer:
    def __init__(self, publication: Publication, rows: list[Row], faults: list[Fault]) -> None:
        self.plans = {table.id: Plan(publication, table) for table in publication.settings.tables}
        self.faults = faults
        self.mark = decimal_mark(row.get("printed") for row in rows)
        self.keys = {name: {key.casefold(): key for key in plan.rows} for name, plan in self.plans.items()}
        self.cases: dict[str, dict[str, str]] = {}

    def cell(self, row: Row) -> Cell | None:
        table, quantity = row.get("table").lower(), row.get("quantity").lower()
        if (plan := self.plans.get(table)) is None:
            self.faults.append(row.fault("table", f"{table!r} is not a table. {nearest(table, self.plans)}"))
            return None
        if quantity not in plan.quantities:
            self.faults.append(
                row.fault("quantity", f"{quantity!r} is not in {table}. {nearest(quantity, plan.quantities)}")
            )
            return None
        unit, printed = row.get("unit") or plan.formats[quantity].unit, revived(row.shown("printed"))
        if factor_between(unit, own := plan.formats[quantity].unit) is None:
            self.faults.append(row.fault("unit", f"{unit!r} cannot be compared with {own!r}, the unit of {quantity}."))
            return None
        flags = row.get("flag") or row.get("flags")
        flags = "" if flags.lower() == "blank" else flags
        if unit != TEXT:
            digits, marks = without_marks(printed)
            flags += marks
            try:
                printed = printed_number(digits, unit, self.mark)
            except ValueError as error:
                self.faults.append(row.fault("printed", str(error)))
                return None
        axes = (axis for grid in plan.table.grid for axis in grid.axes())
        if not row.get("case") and any(AXES[axis].base in plan.quantities[quantity].axes for axis in axes):
            self.faults.append(row.fault("case", "is empty. It must read like load_psf=20;spacing_in=16."))
        value = shortest(float(printed)) if printed and unit != TEXT else ""
        return Cell(table, self._member(table, row), self._case(plan, row), quantity, value, unit, printed, flags, "")

    def _member(self, table: str, row: Row) -> str:
        name = revived(row.get("member"))
        if not name:
            self.faults.append(row.fault("member", "is empty."))
        if name.casefold() in self.keys[table] or self.plans[table].table.data:
            return self.keys[table].get(name.casefold(), name)
        return designator.key if (designator := standard_name(name)) else name

    def _case(self, plan: Plan, row: Row) -> str:
        """A row's case in standard form. It may be typed in any order, with either decimal mark."""
        text = row.get("case") if plan.table.data else row.get("case").lower()
        pairs = [[part.strip() for part in pair.split("=")] for pair in text.split(";") if pair.strip()]
        if any(len(pair) != 2 or not all(pair) for pair in pairs):
            self.faults.append(row.fault("case", f"{text!r} must read like load_psf=20;spacing_in=16."))
            return text
        tidy = case_text(parse_case(";".join(f"{key.lower()}={value.replace(',', '.')}" for key, value in pairs)))
        axes = plan.table.data.axes if plan.table.data else [axis for grid in plan.table.grid for axis in grid.axes()]
        for axis, value in () if plan.kind.listed else parse_case(tidy).items():
            if axis not in axes:
                self.faults.append(
                    row.fault("case", f"{axis!r} is not an axis of this table. {nearest(axis, set(axes))}")
                )
            elif isinstance(value, str) and axis in AXES and AXES[axis].unit:
                self.faults.append(row.fault("case", f"{value!r} is not a number."))
        if plan.kind.listed and plan.table.id not in self.cases:
            points = (p for m in plan.members for p in plan.points(m, plan.publication.design(m)))
            self.cases[plan.table.id] = {case_text(parse_case(point.case)): point.case for point in points}
        return self.cases.get(plan.table.id, {}).get(tidy, tidy)


def import_cells(source: Source, publication: Publication) -> Snapshot:
    faults: list[Fault] = []
    rows = read_rows(source, Columns(REQUIRED, (*REQUIRED, *OPTIONAL)), limits.CELLS, faults)
    importer, cells, remarks = _Importer(publication, rows, faults), list[Cell](), dict[Identity, str]()
    seen: dict[Identity, int] = {}
    for row in rows:
        if cell := importer.cell(row):
            if (first := seen.setdefault(cell.identity, row.number)) != row.number:
                faults.append(row.fault("", f"is the same cell as row {first}."))
            cells.append(cell)
            if row.get("reason"):
                remarks[cell.identity] = row.get("reason")
    if faults or not cells:
        raise InputError(faults or Fault("has no cells.", source.name))
    return Snapshot("", cells, remarks=remarks)
