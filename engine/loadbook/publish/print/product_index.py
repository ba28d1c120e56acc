"""The index of a book of chapters: each product, and the pages that have it."""

import re
from math import ceil

from loadbook.publish.compose.data_sheets import ranges
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.model import metrics
from loadbook.publish.model.book import Book
from loadbook.publish.model.page_index import Stored
from loadbook.publish.model.phrases import on_one_line
from loadbook.publish.model.sizing import MARGIN
from loadbook.publish.print.canvas import Style
from loadbook.publish.print.flow import Flow
from loadbook.publish.print.tags import PAGE_LINK, Tag

COLUMNS, SIZE, PITCH, GUTTER, TITLE = 4, 6.8, 8.4, 10.0, 26.0


def _pages_by_name(book: Book, index: Stored) -> dict[str, list[int]]:
    found: dict[str, set[int]] = {}
    for chapter in book.chapters:
        for plan in chapter.plans:
            dimensions = Dimensions([plan], chapter.say, chapter.layout, {})
            for page, rows, _ in index.get(plan.table.id, ()):
                for member in (each for each in plan.members if plan.row_of(each) in rows):
                    found.setdefault(dimensions.name_of(member), set()).add(page)

    def in_order(name: str) -> list[object]:
        return [int(part) if at % 2 else part.casefold() for at, part in enumerate(re.split(r"(\d+)", name))]

    return {name: sorted(found[name]) for name in sorted(found, key=in_order)}


def draw_index(flow: Flow, book: Book, front_pages: int) -> None:
    """Beneath whatever is on the page."""
    canvas, style, top = flow.page(), Style("regular", SIZE), flow.y
    width, height = (canvas.frame.width + GUTTER) / COLUMNS - GUTTER, canvas.frame.height - TITLE
    entries = []
    for name, pages in _pages_by_name(book, flow.index).items():
        numbers = [front_pages + page + 1 for page in pages]
        entries.append((numbers[0], metrics.regular().wrap(f"{name}: {ranges(numbers)}", width / SIZE - 1)))
    count = sum(len(lines) for _, lines in entries)
    longest = min(ceil(count / COLUMNS) + 2, int((height - top) / PITCH))
    canvas.paragraph(0, top, [on_one_line(book.say("title.index"))], Style("title", 13, book.colour), 16, "H1")
    canvas.rule((book.accent, 1.2), 0, top + 18, across=canvas.frame.width)
    column = row = 0
    for first, lines in entries:
        if row + len(lines) > longest:
            column, row = column + 1, 0
        if column == COLUMNS:
            flow.end_page()
            canvas, column, top, longest = flow.page(), 0, -TITLE, min(ceil(count / COLUMNS) + 2, int(height / PITCH))
        x, y = column * (width + GUTTER), top + TITLE + row * PITCH
        kids = canvas.lines(x, y, lines[:1], style, PITCH) + canvas.lines(x + 6, y + PITCH, lines[1:], style, PITCH)
        box = (MARGIN + x, MARGIN + y, MARGIN + x + width, MARGIN + y + PITCH * len(lines))
        canvas.structure.append(Tag("P", [Tag("Link", kids, alt=" ".join(lines), link=(f"{PAGE_LINK}{first}", *box))]))
        row, count = row + len(lines), count - len(lines)
