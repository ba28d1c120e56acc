"""From a publication's members to its cells."""

from collections.abc import Iterator

from loadbook.catalog.members import Member
from loadbook.standards.edition import Design
from loadbook.tables.cell import Cell
from loadbook.tables.plan import plans
from loadbook.tables.publication import Publication


class Designs(dict[str, Design]):
    """Each member is solved once, however many tables it appears in."""

    def __init__(self, publication: Publication) -> None:
        super().__init__()
        self.publication = publication

    def of(self, member: Member) -> Design:
        if member.key not in self:
            self[member.key] = self.publication.design(member)
        return self[member.key]


def all_cells(publication: Publication, designs: Designs | None = None) -> Iterator[Cell]:
    designs = Designs(publication) if designs is None else designs
    for plan in plans(publication):
        yield from plan.supplied_cells()
        for key, member in plan.rows.items():
            yield from plan.row_cells(key, designs.of(member))
