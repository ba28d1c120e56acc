"""Which page of the PDF each cell is printed on."""

from collections.abc import Iterable
from typing import Any

from loadbook.cells.cell import Cell

# By table: each of its pages, with the members and the quantities and cases that are on it.
Stored = dict[str, list[tuple[int, list[str], list[str]]]]
Contents = dict[str, tuple[list[str], list[str]]]


def _point(cell: Cell) -> str:
    return f"{cell.quantity} {cell.case}"


def contents_of(cells: Iterable[Cell]) -> Contents:
    """What one page holds, by table."""
    found: dict[str, tuple[set[str], dict[tuple[str, ...], Cell]]] = {}
    for cell in cells:
        members, points = found.get(cell[0]) or found.setdefault(cell[0], (set(), {}))
        members.add(cell[1])
        points[cell[2:4]] = cell
    return {
        table: (sorted(members), sorted(map(_point, points.values()))) for table, (members, points) in found.items()
    }


class PageIndex:
    def __init__(self, stored: dict[str, Any] | None = None) -> None:
        self.first = {table: pages[0][0] for table, pages in (stored or {}).items()}
        self._by_row: dict[tuple[str, str], list[tuple[int, frozenset[str]]]] = {}
        for table, pages in (stored or {}).items():
            for page, members, points in pages:
                there = frozenset(points)
                for member in members:
                    self._by_row.setdefault((table, member), []).append((page, there))

    def page_of(self, cell: Cell) -> int | None:
        """A cell that is no longer printed takes its table's first page. None if no PDF was made."""
        pages = (page for page, points in self._by_row.get((cell.table, cell.member), ()) if _point(cell) in points)
        return next(pages, self.first.get(cell.table))
