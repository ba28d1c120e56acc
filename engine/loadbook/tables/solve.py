"""From a publication's members to its cells."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache, partial
from typing import NamedTuple

from loadbook.base.progress import counted
from loadbook.catalog.members import Member
from loadbook.cells.cell import Cell
from loadbook.cells.kind import Note
from loadbook.standards.edition import Design
from loadbook.tables.notes import table_notes
from loadbook.tables.plan import FilledRow, Plan, plans
from loadbook.tables.publication import Publication
from loadbook.tables.row_cache import RowCache

MOST_DESIGNS_KEPT = 2000


class Designs:
    """Each member's design, made once however many tables it appears in."""

    def __init__(self, publication: Publication) -> None:
        self.publication, self.plans = publication, plans(publication)
        self._by_key = lru_cache(MOST_DESIGNS_KEPT)(lambda key: publication.design(publication.members[key]))

    def of(self, member: Member) -> Design:
        return self._by_key(member.key)


class Calculation:
    """The one way from members to cells. A build and the preview differ only in where their cache is kept."""

    def __init__(self, publication: Publication, cache: RowCache | None = None) -> None:
        self.publication = publication
        self._cache = cache
        self.notes: dict[str, list[Note]] = {}  # by table, as each is finished
        self.tallies: dict[str, Counter[str]] = {}  # by table

    @staticmethod
    def _fill(designs: Designs, plan: Plan, row: str) -> FilledRow:
        return plan.fill(row, designs.of(plan.rows[row]))

    def rows(self) -> Iterator[tuple[str, FilledRow]]:
        """The cells, a row at a time, each with its table."""
        for designs, plan in ((each, plan) for each in map(Designs, self.publication.volumes) for plan in each.plans):
            yield plan.table.id, FilledRow(list(plan.supplied_cells()), conditions={}, accounts={}, tally={})
            marks: set[str] = set()
            conditions, accounts = {}, {}
            tally = self.tallies[plan.table.id] = Counter()
            for row in counted(plan.rows, f"rows of {plan.table.id} calculated"):
                work_out = partial(self._fill, designs, plan, row)
                filled = self._cache.recall(plan, row, work_out) if self._cache else work_out()
                conditions[row] = filled.conditions
                tally.update(filled.tally)
                if filled.accounts:
                    accounts[row] = plan.kind.use.account_of(filled.accounts.values())
                marks.update(cell.flags for cell in filled.cells)
                yield plan.table.id, filled
            self.notes[plan.table.id] = table_notes(plan, marks, conditions, accounts)

    def whole(self) -> "Calculated":
        return Calculated([cell for _, row in self.rows() for cell in row.cells], self.notes)


class Calculated(NamedTuple):
    cells: list[Cell]
    notes: dict[str, list[Note]]  # by table


def calculate(publication: Publication) -> Calculated:
    return Calculation(publication).whole()
