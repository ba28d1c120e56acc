"""A publication's cells, of which an edit recalculates only the rows that it touches."""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from loadbook.base.errors import InputError
from loadbook.catalog.members import Member
from loadbook.publish.model.book import Book
from loadbook.standards.strength import Conditions
from loadbook.tables.cell import Cell, csv_rows
from loadbook.tables.checks import failures
from loadbook.tables.notes import table_notes
from loadbook.tables.plan import Plan, plans
from loadbook.tables.publication import Publication
from loadbook.tables.solve import Designs

# No cell depends on these settings, nor on any table but its own.
_PRESENTATION = {
    "title", "subtitle", "layout", "languages", "tables", "examples", "sheets", "signature_curves", "pages", "details",
    "brand", "paper", "draft",
}  # fmt: skip


class _Row(NamedTuple):
    cells: list[Cell]
    text: bytes  # its lines of cells.csv
    conditions: dict[str, Conditions]


@dataclass(frozen=True)
class Calculation:
    root: Path
    publication: Publication
    tables: list[tuple[Plan, _Row, dict[str, _Row]]]  # each with its supplied cells, and its rows by key
    rows: dict[tuple[Hashable, Member], _Row]  # by all that each depends on

    def _in_order(self) -> list[_Row]:
        return [row for _, supplied, rows in self.tables for row in (supplied, *rows.values())]

    @cached_property
    def csv(self) -> bytes:
        return b"".join([csv_rows([Cell._fields]).encode(), *(row.text for row in self._in_order())])

    @cached_property
    def book(self) -> Book:
        notes = {
            plan.table.id: table_notes(
                plan,
                {cell.flags for row in (supplied, *rows.values()) for cell in row.cells},
                {key: row.conditions for key, row in rows.items()},
            )
            for plan, supplied, rows in self.tables
        }
        return Book(self.root, self.publication, [cell for row in self._in_order() for cell in row.cells], notes)


def recalculate(root: Path, publication: Publication, earlier: Calculation | None) -> Calculation:
    """Raises an InputError for cells that a build would refuse to publish."""
    made, designs, fresh = Calculation(root, publication, [], {}), Designs(publication), list[Cell]()
    common = publication.settings.model_dump_json(exclude=_PRESENTATION) + publication.loads.model_dump_json()

    def row_of(cells: list[Cell], conditions: dict[str, Conditions]) -> _Row:
        fresh.extend(cells)
        return _Row(cells, csv_rows(cells).encode(), conditions)

    for plan in plans(publication):
        basis, rows = common + plan.table.model_dump_json(), {}
        for key, member in plan.rows.items():
            kept = earlier.rows.get((basis, member)) if earlier else None
            rows[key] = made.rows[basis, member] = kept or row_of(*plan.fill(key, designs.of(member)))
        made.tables.append((plan, row_of(list(plan.supplied_cells()), {}), rows))
    if failure := next(failures(publication, fresh), None):
        raise InputError(f"A cell fails the check, so a build would publish nothing. {failure}")
    return made
