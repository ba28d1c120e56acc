"""A table as it is printed, in a DataFrame."""

import pandas

from loadbook.cells.cell import Cell
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.compose.load_tables import printed_cells, title_of
from loadbook.publish.compose.pivot import Pivot
from loadbook.publish.compose.table_notes import notes_of
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Block
from loadbook.publish.model.phrases import NO_BREAK, Words
from loadbook.publish.model.sizing import Shown
from loadbook.tables.plan import Plan


def _label(words: Words) -> str:
    """In the first language, with spaces that can be typed."""
    return words[0].replace(NO_BREAK, " ") if words else ""


def _index(labels: list[tuple[str, ...]], names: list[str]) -> "pandas.Index[str]":
    index = pandas.MultiIndex.from_tuples(labels, names=[name or None for name in names])
    return index if index.nlevels > 1 else index.get_level_values(0)


def _columns(block: Block) -> "pandas.Index[str]":
    """A level for each row of headings that has any words."""
    headings = [[""] * block.width for _ in range(block.depth)]
    titles = [""] * block.depth
    for header in block.headers:
        start = header.column - block.stub
        if start >= 0:
            label = f"{_label(header.words)} {header.symbol}".strip()
            headings[header.row][start : start + header.across] = [label] * header.across
        elif header.row + header.down < block.depth:  # above the titles of the rows' labels
            titles[header.row] = _label(header.words)
    levels = [at for at, row in enumerate(headings) if any(row)] or [0]
    return _index(list(zip(*(headings[at] for at in levels), strict=True)), [titles[at] for at in levels])


def frame_of(book: Book, plans: list[Plan]) -> pandas.DataFrame:
    """Of the tables that are printed as one. Its pages and blocks become outer labels, as in the workbook."""
    dimensions = Dimensions(plans, book.say, book.layout, {})
    pivot = Pivot(dimensions, printed_cells(book, plans))
    flat = pivot.arrangement.under_one_header()
    _, _, grid = next(pivot.grids(flat))
    block = pivot.block(flat, (), grid, pivot.columns(flat, grid))
    shown = Shown({}, dimensions.in_feet_and_inches, book.say.decimal_comma)
    titles = [each for each in block.headers if each.column < block.stub and each.row + each.down == block.depth]

    def text(cell: Cell | None) -> str:
        return shown.number(cell, cell.printed) + shown.marks(cell) if cell else ""

    frame = pandas.DataFrame(
        [list(map(text, row.cells)) for row in block.rows],
        index=_index([tuple(map(_label, row.labels)) for row in block.rows], [_label(each.words) for each in titles]),
        columns=_columns(block),
    )
    frame.attrs = {"title": _label(title_of(book, plans[0])), "notes": list(map(_label, notes_of(book, plans)))}
    return frame
