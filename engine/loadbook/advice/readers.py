"""Two ways to read a table at a case of one's own: from its printed cells, or by working the case."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from loadbook.catalog.members import Member
from loadbook.cells.axes import AXES, in_base_units
from loadbook.cells.cell import Cell, parse_case
from loadbook.cells.kind import At, Point, Result
from loadbook.standards.account import NO_ACCOUNT, Account
from loadbook.standards.strength import Conditions
from loadbook.tables.plan import Plan
from loadbook.tables.solve import Designs

SAME = 1e-6


class Reading(NamedTuple):
    value: float  # in the units that the engine uses; zero for a blank
    governs: str
    cell: Cell | None = None  # what was read, unless the value was calculated
    conditions: Conditions = ()
    account: Account = NO_ACCOUNT  # a printed cell does not hold its own

    @classmethod
    def of(cls, result: Result) -> "Reading":
        return cls(result.value or 0.0, result.governs, None, result.conditions, result.account)

    def accounting(self, more: Account) -> "Reading":
        return self._replace(account=self.account | more)


class Worked:
    """The exact case, by the code that makes the table."""

    def __init__(self, designs: Designs) -> None:
        self.designs = designs

    def read(self, plan: Plan, member: Member, quantity: str, at: At) -> Reading:
        design = self.designs.of(member)
        if quantity not in plan.true_names:  # its kind has it, and the table does not print it
            return Reading.of(plan.kind.quantities[quantity].compute(design, plan.context, at))
        return Reading.of(plan.compute(design, Point(quantity, "", at)))


class Printed:
    """Reads a table as a person would: at the next harder grid point. Its curves sag, so it never interpolates."""

    def __init__(self, cells: Iterable[Cell]) -> None:
        self.rows: dict[tuple[str, str, str], list[Cell]] = defaultdict(list)
        for cell in cells:
            self.rows[cell.table, cell.member, cell.quantity].append(cell)
        self.cases: dict[str, Mapping[str, float | str]] = {}

    def _at(self, cell: Cell) -> At:
        if cell.case not in self.cases:
            self.cases[cell.case] = in_base_units(parse_case(cell.case))
        return self.cases[cell.case]

    def _harder(self, row: list[Cell], at: At) -> Cell | None:
        def covers(axis: str, value: float | str) -> bool:
            if isinstance(value, str):
                return bool(value == at.get(axis, value))
            if AXES[axis].is_count:
                return bool(value == at[axis])
            return bool(value <= at[axis] + SAME if axis == "bearing_in" else value >= at[axis] - SAME)

        def distance(cell: Cell) -> list[float]:
            return [abs(v - at[axis]) for axis, v in self._at(cell).items() if not isinstance(v, str)]

        covering = (cell for cell in row if all(covers(*pair) for pair in self._at(cell).items()))
        return min(covering, key=distance, default=None)

    def read(self, plan: Plan, member: Member, quantity: str, at: At, may_rise_along: str = "") -> Reading | None:
        """None where the case lies beyond the table. Along an axis where a value may rise, the lesser neighbour."""
        row = self.rows.get((plan.table.id, plan.row_of(member), quantity), [])
        upper = self._harder(row, at)
        if upper is None:
            return None
        read = Reading(float(upper.printed or upper.value or 0) / plan.formats[quantity].factor, upper.governs, upper)
        if not may_rise_along or self._at(upper)[may_rise_along] <= at[may_rise_along] + SAME:
            return read
        lower = [value for cell in row if (value := self._at(cell)[may_rise_along]) < at[may_rise_along]]
        other = self.read(plan, member, quantity, {**at, may_rise_along: max(lower)}) if lower else None
        return other if other and other.value < read.value else read
