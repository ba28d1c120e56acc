"""Cells that stay in their CSV until they are asked for, so that a job's memory does not grow with the book."""

from collections.abc import Iterator, Mapping
from itertools import islice
from pathlib import Path

from loadbook.cells.cell import Cell, read_cells

# A book of up to this many cells is kept whole once it has been read, which is quicker than reading it again.
MOST_KEPT = 200_000


class CellsByTable:
    """`places` has, for each table in order, the offset of its first line in the file and its number of cells."""

    def __init__(self, path: Path, places: Mapping[str, tuple[int, int]]) -> None:
        self.path, self.places = path, places
        self._kept: dict[str, list[Cell]] = {}
        self._is_small = sum(count for _, count in places.values()) <= MOST_KEPT

    def _stream(self, table: str) -> Iterator[Cell]:
        start, count = self.places.get(table, (0, 0))
        with self.path.open("rb") as lines:
            lines.seek(start)
            yield from islice(read_cells(lines), count)

    def of(self, table: str) -> list[Cell]:
        if not self._is_small:
            return list(self._stream(table))
        if table not in self._kept:
            self._kept[table] = list(self._stream(table))
        return self._kept[table]

    def __iter__(self) -> Iterator[Cell]:
        for table in self.places:
            yield from self.of(table) if self._is_small else self._stream(table)
