"""Data sheets as PDF: a file for each product, on one page wherever its tables allow."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from html import escape
from itertools import zip_longest
from math import ceil

from loadbook.base.progress import counted
from loadbook.publish.compose.data_sheets import DataSheets
from loadbook.publish.figures import svg
from loadbook.publish.markup.styles import style_sheet
from loadbook.publish.model import assets, metrics, sizing
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import DataSheet, Fact, LoadTable, Row
from loadbook.publish.model.phrases import Words, distinct, on_one_line
from loadbook.publish.print import joining
from loadbook.publish.print.blocks import Canvas, SetBlock
from loadbook.publish.print.edition import about, rendered
from loadbook.publish.print.rendering import Renderer
from loadbook.publish.print.rows import Pieces

# A full sheet is shrunk by the first of these that brings it onto one page. If none does, it runs on at full size.
SCALES = (1, 0.9, 0.82, 0.76, 0.7)
PITCH, SIZE, GAP, TITLE_LINE = 7.8, 6.4, 7.0, 8.6
HEAD, SKETCH_WIDTH, SKETCH_HEIGHT, LEAST_BLOCK = 62.0, 170.0, 130.0, 150.0
# Starting a document costs as much as setting a page of it, so the renderer gets many sheets in each.
SHEETS_IN_A_DOCUMENT, DOCUMENTS_AT_A_TIME = 12, 12


class _Pages:
    """One sheet's pages at one scale. Each table takes the highest place where it fits."""

    def __init__(self, book: Book, sheet: DataSheet, source: Words, scale: float) -> None:
        self.book, self.sheet, self.scale, self.face = book, sheet, scale, metrics.regular()
        paper, brand = sizing.frame(book.publication.settings.paper, False), book.publication.settings.brand
        self.frame = sizing.Frame(paper.width / scale, paper.height / scale)
        lines = [on_one_line(source), on_one_line(book.say("review")), " · ".join((*brand.contact, *brand.engineer))]
        self.foot = [line for text in filter(None, lines) for line in self.face.wrap(text, self.frame.width / SIZE)]
        self.bottom = self.frame.height - PITCH * len(self.foot) - GAP
        self.canvases: list[Canvas] = []
        self._new_page()
        self._product()
        for table in sheet.tables:
            self._table(table)
        self._notes()

    def _new_page(self) -> None:
        book, settings, width = self.book, self.book.publication.settings, self.frame.width
        self.canvases.append(canvas := Canvas(self.frame, PITCH))
        self.taken = [(0.0, width, HEAD)]  # the left, right and foot of all that is on the page
        canvas.fill(book.colour, 0, 0, width, 24)
        canvas.lines("sheet-brand", 6, 4, [settings.brand.name])
        title = on_one_line(book.say("data-sheet.title"))
        canvas.lines("method", width - 6 - 7 * metrics.bold().width(title), 6, [title])
        canvas.lines("sheet-name", 0, 28, [self.sheet.name])
        canvas.rows(48, SIZE, [[(0, on_one_line(book.basis))]])
        canvas.rule((book.accent, 1.2), 0, HEAD - 4, across=width)
        if logo := settings.brand.logo:
            uri = escape(assets.image_uri(assets.content(book.root, logo)))
            canvas.place("sheet-logo", width - 120, 27, f'<img src="{uri}" alt="">')
        if settings.draft:
            canvas.lines("watermark", 0, 190, distinct(book.say("draft")), f";width:{width}pt")
        canvas.rule((book.tint(0.4), 0.5), 0, self.bottom + GAP - 2, across=width)
        canvas.rows(self.bottom + GAP, SIZE, [[(0, line)] for line in self.foot])

    def _fact_lines(self, fact: Fact, width: float) -> list[Pieces]:
        if not fact.value:
            return [[(1, line)] for line in self.face.wrap(on_one_line(fact.words), (width - 2) / SIZE)]
        labels = self.face.wrap(on_one_line(fact.words), (width - 76) / SIZE)
        values = self.face.wrap(fact.value, 50 / SIZE)
        lines = zip_longest(labels, [fact.symbol], values, fillvalue="")
        return [
            [(x, text) for x, text in zip((4, width - 70, width - 50), line, strict=True) if text] for line in lines
        ]

    def _product(self) -> None:
        canvas, room = self.canvases[-1], self.frame.width - SKETCH_WIDTH
        count = int(room // 170)
        if self.sheet.sketch:
            canvas.place("sheet-sketch", 0, HEAD, svg.resized(self.sheet.sketch.svg, SKETCH_WIDTH, SKETCH_HEIGHT))
        width = room / count - GAP
        facts = [(fact, self._fact_lines(fact, width)) for fact in self.sheet.facts]
        columns: list[list[Pieces]] = [[]]
        longest = ceil(sum(len(lines) for _, lines in facts) / count)
        for fact, lines in facts:
            if len(columns[-1]) + (not fact.value) >= longest and len(columns) < count:
                columns.append([])
            left = SKETCH_WIDTH + (len(columns) - 1) * (width + GAP) + GAP
            if not fact.value:
                canvas.fill(
                    self.book.tint(0.16), left, HEAD + PITCH * len(columns[-1]), width, PITCH * len(lines) - 0.5
                )
            columns[-1] += [[(left + x, text) for x, text in line] for line in lines]
        for column in columns:
            canvas.rows(HEAD, SIZE, column)
        self.taken.append((0, self.frame.width, HEAD + max(SKETCH_HEIGHT, PITCH * max(map(len, columns))) + GAP))

    def _highest_place(self, width: float) -> tuple[float, float]:
        """Its top and its left."""
        lefts = {0.0, *(right + GAP for _, right, _ in self.taken if right + GAP + width <= self.frame.width + 0.01)}
        return min((max(foot for a, b, foot in self.taken if a < x + width and b > x), x) for x in lefts)

    def _table(self, table: LoadTable) -> None:
        assert table.whole is not None
        shown, block = sizing.Shown.of(table, self.book.say.decimal_comma), replace(table.whole, caption=())
        width = min(max(sum(sizing.natural_widths(block, shown)), LEAST_BLOCK), self.frame.width)
        set_block, rows = SetBlock(self.book, block, shown, width), block.rows
        titles = distinct(self.book.say.join((table.title, table.whole.caption), " · "))
        titles[-1] += f" {table.number}"
        lines = [line for text in titles for line in metrics.bold().wrap(text, width / 7.5)]
        head = TITLE_LINE * len(lines) + 2 + set_block.head_height
        while rows:
            top, left = self._highest_place(width)
            room = int((self.bottom - top - head) / PITCH)
            if room < min(len(rows), 12) and top > HEAD:
                self._new_page()
                continue
            self._rows(set_block, lines, rows[: max(room, 1)], left, top, width)
            rows = rows[max(room, 1) :]

    def _rows(self, block: SetBlock, title: list[str], rows: list[Row], left: float, top: float, width: float) -> None:
        canvas = self.canvases[-1]
        canvas.left = left
        canvas.lines("caption", 0, top, title, f";line-height:{TITLE_LINE}pt")
        self.taken.append((left, left + width, block.draw(canvas, top + TITLE_LINE * len(title) + 2, rows) + GAP))
        canvas.left = 0

    def _notes(self) -> None:
        width = (self.frame.width - GAP) / 2
        lines: list[Pieces] = [
            [(0, f"[{number}]"), (14, line)] if at == 0 else [(14, line)]
            for number, words in enumerate(self.sheet.notes, 1)
            for at, line in enumerate(self.face.wrap(on_one_line(words), (width - 14) / SIZE))
        ]
        while lines:
            top, _ = self._highest_place(self.frame.width)
            count = max(min(int((self.bottom - top) / PITCH), ceil(len(lines) / 2)), 0)
            for left in (0, width + GAP):
                self.canvases[-1].rows(top, SIZE, [[(left + x, text) for x, text in line] for line in lines[:count]])
                lines = lines[count:]
            if lines:
                self._new_page()


def _set(book: Book, sheet: DataSheet, source: Words) -> _Pages:
    tries = (_Pages(book, sheet, source, scale) for scale in SCALES)
    return next((pages for pages in tries if len(pages.canvases) == 1), None) or _Pages(book, sheet, source, 1)


def _html(group: list[_Pages]) -> str:
    return "".join(f'<div class="data-sheet">{c.html(each.scale)}</div>' for each in group for c in each.canvases)


def data_sheet_pdfs(book: Book, sources: Mapping[str, Words], workers: int) -> Iterator[tuple[str, bytes]]:
    """Each member's key and its file. `sources` say which release each one's values are from."""
    members, step = list(book.publication.members.values()), SHEETS_IN_A_DOCUMENT * DOCUMENTS_AT_A_TIME
    with Renderer(style_sheet(book, "print"), None, workers) as renderer:
        sheets, keys = DataSheets(book), counted([member.key for member in members], "data sheets drawn")
        for start in range(0, len(members), step):
            some = members[start : start + step]
            batch = [_set(book, sheet, sources[m.key]) for m, sheet in zip(some, sheets.of(some), strict=True)]
            groups = [batch[at : at + SHEETS_IN_A_DOCUMENT] for at in range(0, len(batch), SHEETS_IN_A_DOCUMENT)]
            for group, document in zip(groups, rendered(book, renderer, map(_html, groups)), strict=True):
                pages = iter(document.pages)
                for each in group:
                    rows = {at: canvas.direct for at, canvas in enumerate(each.canvases)}
                    whole = joining.gathered([next(pages) for _ in rows], rows)
                    title = book.say.join((book.say("data-sheet.title"), book.say.value(each.sheet.name)), " · ")
                    yield next(keys), joining.finished(whole, [], [], about(book, title))
