"""From a publication's members to its cells."""

from typing import NamedTuple

from loadbook.catalog.members import Member
from loadbook.standards.edition import Design
from loadbook.tables.cell import Cell
from loadbook.tables.kind import Note
from loadbook.tables.notes import table_notes
from loadbook.tables.plan import plans
from loadbook.tables.publication import Publication


class Designs(dict[str, Design]):
    """Each member's design, made once however many tables it appears in."""

    def __init__(self, publication: Publication) -> None:
        super().__init__()
        self.publication = publication

    def of(self, member: Member) -> Design:
        if member.key not in self:
            self[member.key] = self.publication.design(member)
        return self[member.key]


class Calculated(NamedTuple):
    cells: list[Cell]
    notes: dict[str, list[Note]]  # by table


def calculate(publication: Publication) -> Calculated:
    designs, found = Designs(publication), Calculated([], {})
    for plan in plans(publication):
        rows = {key: plan.fill(key, designs.of(member)) for key, member in plan.rows.items()}
        cells = [*plan.supplied_cells(), *(cell for row in rows.values() for cell in row.cells)]
        found.cells.extend(cells)
        conditions = {key: row.conditions for key, row in rows.items()}
        found.notes[plan.table.id] = table_notes(plan, {cell.flags for cell in cells}, conditions)
    return found
