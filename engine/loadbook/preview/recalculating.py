"""A publication's cells, of which an edit recalculates only the rows that it touches."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from loadbook.base.errors import InputError
from loadbook.cells.cell import cells_csv
from loadbook.publish.model.book import Book
from loadbook.tables.checks import failures
from loadbook.tables.plan import FilledRow
from loadbook.tables.publication import Publication
from loadbook.tables.row_cache import RowCache
from loadbook.tables.solve import Calculation


@dataclass(frozen=True)
class Recalculated:
    book: Book
    rows: list[FilledRow]
    cached: dict[str, FilledRow]

    @property
    def publication(self) -> Publication:
        return self.book.publication

    @cached_property
    def csv(self) -> bytes:
        return (cells_csv([]) + "".join(row.csv for row in self.rows)).encode()


def recalculate(root: Path, publication: Publication, last: Recalculated | None) -> Recalculated:
    """Raises an InputError for cells that a build would refuse to publish."""
    earlier = last.cached if last else {}
    kept: dict[str, FilledRow] = {}
    calculation = Calculation(publication, RowCache(earlier, kept))
    rows = [row for _, row in calculation.rows()]
    unchecked = [cell for key, row in kept.items() if key not in earlier for cell in row.cells]
    unchecked += (cell for supplied in publication.supplied.values() for cell in supplied)
    if failure := next(failures(publication, unchecked), None):
        raise InputError(f"A cell fails the check, so a build would publish nothing. {failure}")
    cells = [cell for row in rows for cell in row.cells]
    return Recalculated(Book(root, publication, cells, calculation.notes), rows, kept)
