"""The two sides of a comparison, whose cells stay on disk if they are many."""

import csv
import os
import tempfile
import weakref
from pathlib import Path

from loadbook.cells.cell import Cell, revived, stream_cells
from loadbook.publish.model.book import Book
from loadbook.tables.plan import plans
from loadbook.tables.publication import Publication
from loadbook.tables.solve import Calculation, calculate
from loadbook.tables.stored_cells import MOST_KEPT, CellsByTable


def _indexed(path: Path) -> CellsByTable | None:
    """None if a table's cells are not all together, as in a list that was typed."""
    places: dict[str, tuple[int, int]] = {}
    with path.open("rb") as stream:
        stream.readline()
        start = stream.tell()
        last = None
        for row in csv.reader(map(bytes.decode, stream)):
            table = revived(row[0])
            if table != last and table in places:
                return None
            first, count = places.get(table, (start, 0))
            places[table] = (first, count + 1)
            start = stream.tell()
            last = table
    return CellsByTable(path, places)


def released_cells(path: Path, raw: bytes) -> list[Cell] | CellsByTable:
    """Those of a release's cells.csv, whose content `raw` has been verified."""
    cells = stream_cells(raw)
    on_disk = _indexed(path) if raw.count(b"\n") > MOST_KEPT else None
    return on_disk or list(cells)


def calculated_book(root: Path, publication: Publication) -> Book:
    """A large one's cells go to a temporary file, which lasts as long as they are in use."""
    if sum(plan.most_cells() for plan in plans(publication)) <= MOST_KEPT:
        return Book(root, publication, *calculate(publication))
    calculation = Calculation(publication)
    places: dict[str, tuple[int, int]] = {}
    descriptor, name = tempfile.mkstemp(prefix="loadbook-", suffix=".csv")
    path = Path(name)
    try:
        with os.fdopen(descriptor, "wb") as stream:
            for table, row in calculation.rows():
                first, count = places.get(table, (stream.tell(), 0))
                places[table] = (first, count + len(row.cells))
                stream.write(row.csv.encode())
    except BaseException:
        path.unlink()
        raise
    cells = CellsByTable(path, places)
    weakref.finalize(cells, path.unlink, missing_ok=True)
    return Book(root, publication, cells, calculation.notes)
