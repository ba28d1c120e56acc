"""A publication's cells, of which an edit recalculates only the rows that it touches."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from loadbook.base.errors import InputError
from loadbook.catalog.members import Member
from loadbook.publish.model.book import Book
from loadbook.tables import solve
from loadbook.tables.cell import Cell, cells_csv, csv_rows
from loadbook.tables.checks import failures
from loadbook.tables.plan import FilledRow, Plan
from loadbook.tables.publication import Publication


@dataclass(frozen=True)
class Calculation:
    book: Book
    rows: dict[tuple[str, Member], FilledRow]  # by all that each depends on
    lines: dict[int, tuple[list[Cell], bytes]]  # each row's cells and their part of cells.csv, by the list's id

    @property
    def publication(self) -> Publication:
        return self.book.publication

    @cached_property
    def csv(self) -> bytes:
        return cells_csv([]).encode() + b"".join(text for _, text in self.lines.values())


def recalculate(root: Path, publication: Publication, earlier: Calculation | None) -> Calculation:
    """Raises an InputError for cells that a build would refuse to publish."""
    rows, fresh = dict[tuple[str, Member], FilledRow](), list[Cell]()

    def recall(plan: Plan, row: str, work_out: Callable[[], FilledRow]) -> FilledRow:
        key = (plan.basis, plan.rows[row])
        if (found := earlier.rows.get(key) if earlier else None) is None:
            found = work_out()
            fresh.extend(found.cells)
        rows[key] = found
        return found

    solving, written, lines = solve.Calculation(publication, recall), earlier.lines if earlier else {}, {}
    for _, row in solving.rows():
        lines[id(row)] = written.get(id(row)) or (row, csv_rows(row).encode())
    cells, notes = [cell for row, _ in lines.values() for cell in row], solving.notes
    fresh += (cell for supplied in publication.supplied.values() for cell in supplied)
    if failure := next(failures(publication, fresh), None):
        raise InputError(f"A cell fails the check, so a build would publish nothing. {failure}")
    return Calculation(Book(root, publication, cells, notes), rows, lines)
