"""One table of one publication: its rows, its cases, and how a result becomes a cell."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from math import isfinite, prod
from typing import NamedTuple

from loadbook.base import files, units
from loadbook.catalog.members import Member
from loadbook.catalog.table_settings import Grid, Table
from loadbook.cells.axes import AXES, in_base_units
from loadbook.cells.cell import INADEQUATE, NOT_RATED, Cell, case_text, csv_rows
from loadbook.cells.kind import LOWER, Point, Quantity, Result
from loadbook.kinds import KINDS
from loadbook.kinds.section_properties.cells import GROSS_PROPERTIES
from loadbook.kinds.supplied import cells as supplied
from loadbook.standards.account import NO_ACCOUNT, Account
from loadbook.standards.edition import Design, NotRatedError
from loadbook.standards.strength import EXTRAPOLATED, OUTSIDE_RANGE, Condition, Conditions, together, when
from loadbook.tables.publication import Publication
from loadbook.tables.tally import Tally, tally_of_a_row

FIGURES = 3
# All that a cell may depend on, besides its member, its own table and the loads.
CALCULATED_FROM = {"standard", "method", "conventions", "units", "rounding", "feet_and_inches", "importance"}


@dataclass(frozen=True)
class FilledRow:
    cells: list[Cell]
    conditions: dict[str, Conditions]  # by quantity
    accounts: dict[str, Account]  # by quantity, of the cells that allow anything
    tally: Tally

    @cached_property
    def csv(self) -> str:
        """Its lines of cells.csv."""
        return csv_rows(self.cells)


def _not_rated(reason: str) -> Result:
    return Result(None, NOT_RATED + reason, OUTSIDE_RANGE, conditions=(Condition("not-rated", reason),))


class Format(NamedTuple):
    unit: str
    factor: float
    decimals: int | None
    down: bool
    to_the_inch: bool = False  # a length in feet that is shown in feet and inches

    def printed(self, value: float) -> str:
        if not isfinite(value):
            return str(value)
        if self.to_the_inch:  # two decimals, rounded down, tell every inch apart
            return units.rounded(float(units.rounded(units.tidy(12 * value), 0, self.down)) / 12, 2, True)
        decimals = units.figures_to_decimals(value, FIGURES) if self.decimals is None else self.decimals
        return units.rounded(value, max(decimals, 0), self.down)


class Plan:
    def __init__(self, publication: Publication, table: Table) -> None:
        self.publication: Publication = publication.volume_of(table.id)
        self.table: Table = table
        self.kind = KINDS[table.kind]
        self.context = self.publication.context(table)
        self._points: dict[tuple[int, ...], list[Point]] = {}
        self._confirmed: set[tuple[str, Account]] = set()

    @cached_property
    def basis(self) -> str:
        """While this and its member are unchanged, so is a row."""
        settings, loads = self.publication.settings, self.publication.loads
        parts = (
            settings.model_dump_json(include=CALCULATED_FROM),
            loads.model_dump_json(),
            self.table.model_dump_json(),
        )
        return files.digest("".join(parts))

    @cached_property
    def quantities(self) -> dict[str, Quantity]:
        if data := self.table.data:
            names = dict.fromkeys(cell.quantity for cell in self.publication.supplied[self.table.id])
            return {name: supplied.quantity_of(data.values[data.column_of(name)[0]]) for name in names}
        chosen = self.table.quantities or self.kind.usual or self.kind.quantities
        # name=source prints one quantity under another's name, as a publisher's own columns may need.
        pairs = (entry.partition("=") for entry in chosen)
        return {name: self.kind.quantities[source or name] for name, _, source in pairs}

    @cached_property
    def true_names(self) -> set[str]:
        """The quantities that are not printed under another's name. Only these may answer a demand."""
        own = self.kind.quantities
        return {name for name, quantity in self.quantities.items() if own.get(name) == quantity}

    @cached_property
    def use(self) -> str:
        """What its members are for, if it answers a demand. Joists under a roof's load are rafters."""
        use = self.kind.demand.use if self.kind.demand else ""
        return "roof" if use == "floor" and self.context.passing != "live" else use

    @cached_property
    def members(self) -> list[Member]:
        """In order of size, where they have one, and otherwise in the order of their list."""
        tag, shapes = self.table.tag, self.kind.shapes
        tagged = (m for m in self.publication.members.values() if not self.table.data and (not tag or tag in m.tags))
        return sorted((m for m in tagged if not shapes or m.shape in shapes), key=lambda member: member.size)

    @cached_property
    def span_counts(self) -> list[int]:
        return sorted({int(count) for count in self.table.values_of("spans")} or {1})

    @cached_property
    def member_keys(self) -> set[str]:
        return {member.key for member in self.members}

    @cached_property
    def rows(self) -> dict[str, Member]:
        """The member of each row, by the cells' key. Where members share a row, it is the one with the weakest web."""
        if (row_key := self.kind.row_key) is None:
            return {member.key: member for member in self.members}
        shared: dict[str, list[Member]] = {}
        for member in self.members:
            shared.setdefault(row_key(member), []).append(member)
        rows = {key: min(group, key=lambda m: self.publication.design(m).web_rank) for key, group in shared.items()}
        return dict(sorted(rows.items(), key=lambda row: self.kind.row_order(row[1])))

    @cached_property
    def formats(self) -> dict[str, Format]:
        settings, formats = self.publication.settings, {}
        for name, quantity in self.quantities.items():
            unit, factor, decimals = quantity.unit, 1.0, self.table.decimals.get(name, quantity.decimals)
            if settings.units == "metric" and unit in units.METRIC:
                if quantity.metric_decimals is not None:
                    decimals = quantity.metric_decimals
                elif decimals is not None:
                    decimals = units.metric_decimals(unit, decimals)
                unit, factor = units.METRIC[unit]
            formats[name] = Format(
                unit,
                factor,
                decimals,
                settings.rounding == "down" and not quantity.is_chosen and quantity.unsafe != LOWER,
                settings.feet_and_inches and unit == "ft" and not self.table.data,
            )
        return formats

    def row_of(self, member: Member) -> str:
        return self.kind.row_key(member) if self.kind.row_key else member.key

    def _axes(self, grid: Grid, quantity: Quantity) -> dict[str, list[float | str]]:
        return {name: values for name, values in grid.axes().items() if AXES[name].base in quantity.axes}

    def _grids_for(self, member: Member) -> tuple[int, ...]:
        depth = member.depth_in
        return tuple(
            index
            for index, grid in enumerate(self.table.grid)
            if (not grid.tag or grid.tag in member.tags)
            and (grid.from_depth_in or 0) <= depth < (grid.below_depth_in or depth + 1)
        )

    def most_cells(self) -> int:
        """A bound that is found without building the grid."""
        grids = self.table.grid or [Grid()]
        each = sum(prod(map(len, self._axes(g, q).values())) for g in grids for q in self.quantities.values())
        return each * len(self.rows)

    def points(self, member: Member, design: Design) -> list[Point]:
        if listed := self.kind.listed:
            return [Point(name, case_text(case), case) for name, case in listed(design, self.context)]
        indexes = self._grids_for(member)
        if indexes not in self._points:
            grids = [self.table.grid[index] for index in indexes] if self.table.grid else [Grid()]
            found = {}
            for name, quantity in self.quantities.items():
                for axes in (self._axes(grid, quantity) for grid in grids):
                    for values in product(*axes.values()):
                        text = case_text(case := dict(zip(axes, values, strict=True)))
                        found[name, text] = Point(name, text, in_base_units(case))
            self._points[indexes] = list(found.values())
        return self._points[indexes]

    def member_marks(self, design: Design) -> str:
        if self.kind.row_key:
            return ""
        return (self.context.slender_mark if design.needs_stiffeners else "") + (
            OUTSIDE_RANGE if design.cautions() or design.not_rated else ""
        )

    def member_conditions(self, design: Design) -> Conditions:
        """The conditions behind a member's own marks, which hold for each of its values."""
        marks = self.member_marks(design)
        stiffeners = when(self.context.slender_mark in marks, Condition("stiffeners", self.context.slender_mark))
        limits = "; ".join(design.cautions())
        assumptions = self.kind.assumptions(self.context, design.assumptions())
        return (
            assumptions
            + stiffeners
            + when(OUTSIDE_RANGE in marks and not design.not_rated, EXTRAPOLATED, Condition("cautions", limits))
        )

    def cell(self, key: str, point: Point, result: Result, marks: str) -> Cell:
        form, value, printed = self.formats[point.quantity], "", ""
        if result.value is not None:
            value = units.shortest(result.value * form.factor)
            printed = form.printed(float(value)) if result.is_printed else ""
        flags = "".join(dict.fromkeys(result.flags + marks)) if marks and value else result.flags
        return Cell(self.table.id, key, point.case, point.quantity, value, form.unit, printed, flags, result.governs)

    def compute(self, design: Design, point: Point) -> Result:
        quantity = self.quantities[point.quantity]
        if design.not_rated and not quantity.is_geometric:
            return _not_rated(design.not_rated)
        if design.member.cover_width_in and not self.kind.use.takes_sheets:
            return _not_rated("a sheet among members")
        try:
            result = quantity.compute(design, self.context, point.at)
        except NotRatedError as error:
            return _not_rated(str(error))
        is_a_best_blank = quantity.blank_is_best and INADEQUATE not in result.flags
        if (result.value is not None or is_a_best_blank) and (point.quantity, result.account) not in self._confirmed:
            self.kind.use.confirm(result.account, quantity.covers)
            self._confirmed.add((point.quantity, result.account))
        return result

    def fill(self, key: str, design: Design) -> FilledRow:
        marks, points = self.member_marks(design), self.points(self.rows[key], design)
        results = [self.compute(design, point) for point in points]
        conditions: dict[str, Conditions] = dict.fromkeys(self.quantities, self.member_conditions(design))
        accounts: dict[str, Account] = {}
        distinct = Counter(
            (p.quantity, r.conditions, r.account, r.clause) for p, r in zip(points, results, strict=True)
        )
        for quantity, own, account, _ in distinct:
            conditions[quantity] = together(own, conditions[quantity])
            if account:
                accounts[quantity] = accounts.get(quantity, NO_ACCOUNT) | account
        cells = [self.cell(key, *pair, marks) for pair in zip(points, results, strict=True)]
        counts = ((account, clause, count) for (_, _, account, clause), count in distinct.items())
        return FilledRow(cells, conditions, accounts, tally_of_a_row(self.kind.use, accounts.values(), counts))

    def supplied_cells(self) -> Iterator[Cell]:
        for cell in self.publication.supplied.get(self.table.id, ()):
            form = self.formats[cell.quantity]
            if form.unit != cell.unit and cell.value:
                decimals = units.metric_decimals(cell.unit, len(cell.printed.partition(".")[2]))
                value = units.tidy(float(cell.value) * form.factor)
                cell = cell._replace(value=units.shortest(value), printed=units.rounded(value, decimals, form.down))
            yield cell._replace(unit=form.unit)


def plans(publication: Publication) -> list[Plan]:
    """A plan for each table that has any members or data."""
    every = (Plan(publication, table) for table in publication.settings.tables)
    return [plan for plan in every if plan.rows or plan.table.data]


def plan_of_gross_properties(publication: Publication) -> Plan:
    return Plan(publication, GROSS_PROPERTIES)
