"""One table's members and printed cells, as the finder reads them."""

from collections.abc import Callable, Hashable, Mapping
from itertools import pairwise
from math import floor, inf, log10
from typing import Any, NamedTuple

from loadbook.advice.for_the_finder import Accounts, end_bearings, sort_of_case
from loadbook.advice.rating import is_always_stiffened, weight_of
from loadbook.advice.readers import Worked
from loadbook.catalog.members import Member
from loadbook.cells.axes import AXES, in_base_units
from loadbook.cells.cell import NOT_RATED, Cell, Identity, parse_case
from loadbook.cells.demands.questions import Question, Read
from loadbook.cells.kind import At, Measure
from loadbook.publish.model.phrases import Words
from loadbook.publish.web.finder_steps import account_text, figures_in, short
from loadbook.publish.web.members import TableByRows
from loadbook.standards.edition import Design, MissingValueError, NotOfferedError, NotRatedError
from loadbook.standards.strength import Condition
from loadbook.tables.notes import condition_note
from loadbook.tables.solve import Designs

FIGURES = 8


class FinderPage(NamedTuple):
    states: dict[str, int]  # what may govern, by its place in the page's list
    printed_at: Mapping[Identity, int]  # each cell's place among those of its printed table

    def state(self, governs: str) -> int:
        return self.states.setdefault(governs, len(self.states))


class GridPoint(NamedTuple):
    quantity: str
    case: str
    at: At
    sort: Hashable


def _rounded_down(value: float) -> float:
    decimals = max(3 - floor(log10(value)), 0)
    return short(floor(value * 10.0**decimals + 1e-6) / 10.0**decimals)


def _in_a_case(value: float | str | None) -> float | str | None:
    return short(value) if isinstance(value, float) else value


def _figure(of_a_design: Callable[[Design], float], design: Design) -> float | None:
    """The finder gives no answer that needs a figure which the member lacks."""
    try:
        return short(of_a_design(design), FIGURES)
    except (NotRatedError, NotOfferedError, MissingValueError):
        return None


class FinderCells:
    """`reads` has one for each quantity that any question reads here. The table may have no question of its own."""

    def __init__(
        self,
        table: TableByRows,
        question: Question | None,
        reads: Mapping[str, Read],
        designs: Designs,
        page: FinderPage,
    ) -> None:
        self.table = table
        self.plan = table.plan
        self.question = question or Question((), ())
        self.reads = reads
        self.designs = designs
        self.page = page
        self.figures = figures_in(self.question)
        self.accounts = Accounts(designs, self.plan, table.book.notes[self.plan.table.id])
        self.remarks: dict[Words, int] = {}
        self.bearings: dict[tuple[Any, ...], int] = {}
        self.points = self._points()
        self._briefs: dict[Condition, int] = {}

    def _points(self) -> list[GridPoint]:
        """A quantity that is read, but not printed, is worked at the cases of the first that is."""
        printed = [point for point in self.table.places if point[0] in self.reads]
        cases = [case for quantity, case in printed if quantity == printed[0][0]]
        unprinted = [(name, case) for name in self.reads if name not in self.plan.true_names for case in cases]
        points = ((quantity, case, in_base_units(parse_case(case))) for quantity, case in (*printed, *unprinted))
        return [GridPoint(quantity, case, at, sort_of_case(quantity, at)) for quantity, case, at in points]

    def _reach(self, point: GridPoint) -> dict[str, float]:
        """A heading that was rounded on its way into other units stands for its own grid point."""
        say, reach = self.table.book.say, {}
        for name, value in parse_case(point.case).items():
            axis = AXES[name]
            if isinstance(value, str) or axis.is_count:
                continue
            measure = Measure(value, axis.unit)
            as_headed = say.converted(measure).value / say.converted(measure, exact=True).value if value else 1.0
            furthest = point.at[axis.base] * as_headed + self.question.rounding_of_headings.get(axis.base, 0.0)
            if furthest > point.at[axis.base]:
                reach[axis.base] = short(furthest)
        return reach

    def _values(self, cell: Cell) -> tuple[float, float]:
        """As printed; and before rounding, where that is less, or else zero."""
        printed = float(cell.printed or cell.value or 0)
        exact = float(cell.value or 0)
        if self.plan.formats[cell.quantity].to_the_inch:
            printed = round(12 * printed) / 12
        is_rounded_up = printed > exact * (1 + 1e-9) and not self.question.thickness
        return short(printed), _rounded_down(exact) if is_rounded_up else 0

    def _unprinted(self, member: Member, point: GridPoint) -> float | None:
        """In the engine's units."""
        is_wanted = self.reads[point.quantity].is_wanted_for(self.designs.of(member))
        if point.quantity in self.plan.true_names or not is_wanted:
            return None
        try:
            value = Worked(self.designs).read(self.plan, member, point.quantity, point.at).value
        except NotRatedError:
            return 0
        return value and _rounded_down(value)

    def _remark(self, condition: Condition) -> int:
        if condition not in self._briefs:
            words = self.table.book.say.brief(condition_note(condition, []))
            self._briefs[condition] = self.remarks.setdefault(words, len(self.remarks))
        return self._briefs[condition]

    def _ends(self, member: Member) -> int | None:
        """Many members share a web, so each list of bearings stands once."""
        supports = self.question.supports
        if not supports:
            return None
        ends = tuple(
            (
                short(length, FIGURES),
                None if reading.value == inf else reading.value and _rounded_down(reading.value),
                self.page.state(reading.governs),
                account_text(reading.account),
                tuple(map(self._remark, reading.conditions)),
                int(is_tried),
                int(follows_duration),
                int(reading.governs.startswith(NOT_RATED)),
            )
            for length, reading, is_tried, follows_duration in end_bearings(self.designs, member, supports)
        )
        return self.bearings.setdefault(ends, len(self.bearings))

    def _member(self, member: Member, row: list[Cell | None]) -> dict[str, Any]:
        design, thickness = self.designs.of(member), self.question.thickness
        values = [
            self._values(cell) if cell else (self._unprinted(member, point), 0)
            for point, cell in zip(self.points, row, strict=True)
        ]
        rated = {
            point.sort: (point.quantity, point.at)
            for point, (value, _) in zip(self.points, values, strict=True)
            if value
        }
        places = [self.page.printed_at.get(cell[:4], 0) if cell else 0 for cell in row]
        about = {
            "key": member.key,
            "name": self.table.dimensions.names[member.key] + self.plan.member_marks(design),
            "sort": self.accounts.add(member, rated),
            "printed": [printed for printed, _ in values],
            "exact": [exact for _, exact in values],
            "governs": [self.page.state(cell.governs) if cell else 0 for cell in row],
            "steps": [after - before for before, after in pairwise([0, *places])],
        }
        if thickness:
            return about | {"thickness": short(thickness(design))}
        return about | {
            "weight": round(weight_of(self.plan, design), 6),
            "grade": short(member.fy_ksi, 3),
            "depth": short(member.depth_in, FIGURES),
            "figures": [_figure(each, design) for each in self.figures.values()],
            "ends": self._ends(member),
            "isStiffened": int(is_always_stiffened(self.plan, design)),
            "takesStiffeners": int(design.beam.takes_stiffeners),
        }

    def _is_rated(self, member: Member) -> bool:
        return not self.designs.of(member).not_rated and (self.plan.kind.use.takes_sheets or not member.cover_width_in)

    def data(self) -> dict[str, Any]:
        place = {(point.quantity, point.case): at for at, point in enumerate(self.points)}
        rows: dict[str, list[Cell | None]] = {key: [None] * len(place) for key in self.plan.rows}
        for cell in self.table.book.cells_of(self.plan.table.id):
            if cell.quantity in self.reads:
                rows[cell.member][place[cell.quantity, cell.case]] = cell
        members = [self._member(each, rows[key]) for key, each in self.plan.rows.items() if self._is_rated(each)]
        sorts = list(dict.fromkeys(point.sort for point in self.points))
        axes: dict[str, dict[str, Any]] = {quantity: {} for quantity in self.reads}
        for point in self.points:
            axes[point.quantity] |= point.at
        return {
            "axes": [list(names) for names in axes.values()],
            "points": [
                [
                    list(self.reads).index(point.quantity),
                    self.table.places.get((point.quantity, point.case)),
                    sorts.index(point.sort),
                    [_in_a_case(point.at.get(axis)) for axis in axes[point.quantity]],
                    self._reach(point),
                ]
                for point in self.points
            ],
            "members": members,
            "figures": list(self.figures),
            "accounts": [
                [account_text(own[sort]) if sort in own else "" for sort in sorts]
                for own in self.accounts.by_sort.values()
            ],
            "bearings": list(self.bearings),
            "remarks": list(self.remarks),
        }
