"""Data sheets as PDF: a file for each product, on one page wherever its tables allow."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from html import escape
from itertools import accumulate, zip_longest
from math import ceil
from typing import NamedTuple

from loadbook.base.progress import counted
from loadbook.publish.compose.data_sheets import DataSheets
from loadbook.publish.model import assets, metrics, sizing
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import DataSheet, Fact, LoadTable, TableRow
from loadbook.publish.model.phrases import Words, distinct, on_one_line
from loadbook.publish.print import drawings
from loadbook.publish.print.binding import Binder
from loadbook.publish.print.blocks import SetBlock
from loadbook.publish.print.canvas import Canvas, Style
from loadbook.publish.print.edition import about
from loadbook.publish.print.fonts import Fonts
from loadbook.publish.print.margins import watermark
from loadbook.publish.print.notes import SetNotes
from loadbook.publish.print.rendering import Rendered, Renderer
from loadbook.publish.print.tags import Tag

# A sheet takes the first of these at which it fits on one page. If none does, it runs on at its own size.
SCALES = (1.3, 1.15, 1, 0.9, 0.82, 0.76, 0.7)
PITCH, SIZE, GAP, TITLE_LINE = 7.8, 6.4, 7.0, 8.6
HEAD, SKETCH_WIDTH, SKETCH_HEIGHT, LEAST_BLOCK, SUBMITTAL = 62.0, 170.0, 130.0, 150.0, 30.0
LOGO, SEAL = (120, 28), (56, 56)
SHEETS_AT_A_TIME = 150
TEXT = Style("regular", SIZE)


class _Kit(NamedTuple):
    """What all the sheets share."""

    fonts: Fonts
    logo: Rendered | None
    seal: Rendered | None


class _Pages:
    """One sheet's pages at one scale. Each table takes the highest place where it fits.

    All is placed before any is drawn, since most scales are only tried.
    """

    def __init__(self, book: Book, sheet: DataSheet, source: Words, kit: _Kit, scale: float) -> None:
        self.book, self.sheet, self.kit, self.scale, self.face = book, sheet, kit, scale, metrics.regular()
        paper, brand = sizing.frame(book.publication.settings.paper, False), book.publication.settings.brand
        self.frame = sizing.PageFrame(paper.width / scale, paper.height / scale)
        lines = [*distinct(source), *distinct(book.say("review")), " · ".join(map(on_one_line, book.control))]
        lines.append(" · ".join((*brand.contact, *brand.engineer)))
        self.text_width = self.frame.width - (SEAL[0] + GAP if kit.seal else 0)
        self.foot = [line for text in filter(None, lines) for line in self.face.wrap(text, self.text_width / SIZE)]
        self.bottom = self.frame.height - max(PITCH * len(self.foot) + SUBMITTAL, SEAL[1] * bool(kit.seal)) - GAP
        self.pages: list[list[Callable[[Canvas], object]]] = []
        self._new_page()
        self._product()
        for table in sheet.tables:
            self._table(table)
        self._notes()

    def _new_page(self) -> None:
        self.pages.append([])
        self.taken = [(0.0, self.frame.width, HEAD)]  # the left, right and foot of all that is on the page

    def _head(self, canvas: Canvas) -> None:
        book, brand, width = self.book, self.book.publication.settings.brand, self.frame.width
        canvas.fill(book.colour, 0, 0, width, 24)
        canvas.paragraph(6, 4, [brand.name], Style("bold", 12, "#ffffff"), 16)
        title = on_one_line(book.say("data-sheet.title"))
        canvas.paragraph(width - 6 - 7 * metrics.bold().width(title), 6, [title], Style("bold", 7, "#ffffff"), 13)
        canvas.paragraph(0, 28, [self.sheet.name], Style("bold", 16, book.colour), 19, "H1")
        canvas.paragraph(0, 48, [on_one_line(book.basis)], TEXT, PITCH)
        canvas.rule((book.accent, 1.2), 0, HEAD - 4, across=width)
        if self.kit.logo:
            canvas.picture(self.kit.logo, width - LOGO[0], 27, brand.name or "–")

    def _foot(self, canvas: Canvas) -> None:
        say, top, width, rule = self.book.say, self.bottom + GAP, self.text_width / 4, (self.book.tint(0.5), 0.5)
        for at, name in enumerate(("project", "contractor", "architect", "date")):
            canvas.box(rule, at * width, top, width, SUBMITTAL - 4)
            canvas.paragraph(
                at * width + 2, top + 1, [on_one_line(say(f"data-sheet.{name}"))], Style("regular", 5.2), PITCH
            )
        canvas.paragraph(0, top + SUBMITTAL, self.foot, TEXT, PITCH)
        if self.kit.seal:
            canvas.picture(self.kit.seal, self.frame.width - SEAL[0], top, say("document.seal")[0])

    def _fact_lines(self, fact: Fact, width: float) -> list[list[tuple[float, str]]]:
        room = (width - 76 if fact.value else width - 2) / SIZE
        labels = [line for text in distinct(fact.words) for line in self.face.wrap(text, room)]
        if not fact.value:
            return [[(1, line)] for line in labels]
        lines = zip_longest(labels, [fact.symbol], self.face.wrap(fact.value, 50 / SIZE), fillvalue="")
        return [
            [(x, text) for x, text in zip((4, width - 70, width - 50), line, strict=True) if text] for line in lines
        ]

    def _fact(
        self, is_a_heading: bool, lines: list[list[tuple[float, str]]], box: tuple[float, float, float], canvas: Canvas
    ) -> None:
        left, top, width = box
        if is_a_heading:
            canvas.fill(self.book.tint(0.16), left, top, width, PITCH * len(lines) - 0.5)
        rows = (
            canvas.line(top + (at + 0.5) * PITCH, [(left + x, text) for x, text in line], TEXT)
            for at, line in enumerate(lines)
        )
        if kids := [kid for row in rows for kid in row]:
            canvas.structure.append(Tag("H2" if is_a_heading else "P", [*kids]))

    def _product(self) -> None:
        room = self.frame.width - SKETCH_WIDTH
        count = max(int(room // 170), 1)
        if sketch := self.sheet.sketch:
            across, down = drawings.size_of(sketch.svg)
            scale = min(SKETCH_WIDTH / across, SKETCH_HEIGHT / down)
            self.pages[-1].append(lambda canvas: drawings.draw(canvas, sketch.svg, 0, HEAD, scale))
        width, columns = room / count - GAP, [0]
        facts = [(fact, self._fact_lines(fact, width)) for fact in self.sheet.facts]
        longest = ceil(sum(len(lines) for _, lines in facts) / count)
        for fact, lines in facts:
            if columns[-1] + (not fact.value) >= longest and len(columns) < count:
                columns.append(0)
            box = (SKETCH_WIDTH + (len(columns) - 1) * (width + GAP) + GAP, HEAD + PITCH * columns[-1], width)
            self.pages[-1].append(partial(self._fact, not fact.value, lines, box))
            columns[-1] += len(lines)
        self.taken.append((0, self.frame.width, HEAD + max(SKETCH_HEIGHT * bool(sketch), PITCH * max(columns)) + GAP))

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
            some, rows = rows[: max(room, 1)], rows[max(room, 1) :]
            self.pages[-1].append(partial(self._rows, set_block, lines, some, left, top))
            self.taken.append((left, left + width, top + head + PITCH * len(some) + GAP))

    def _rows(
        self, block: SetBlock, title: list[str], rows: list[TableRow], left: float, top: float, canvas: Canvas
    ) -> None:
        canvas.left = left * self.scale
        canvas.paragraph(0, top, title, Style("bold", 7.5, self.book.colour), TITLE_LINE, "H2")
        block.draw(canvas, top + TITLE_LINE * len(title) + 2, rows, PITCH)
        canvas.left = 0

    def _notes(self) -> None:
        notes, first = self.sheet.notes, 1
        while notes:
            top, _ = self._highest_place(self.frame.width)
            heights = accumulate(SetNotes(self.book, notes, self.frame.width).heights)
            count = max(sum(top + height <= self.bottom for height in heights), int(top <= HEAD))
            some = SetNotes(self.book, notes[:count], self.frame.width, first, "[{}]")
            self.pages[-1].append(partial(some.draw, y=top))
            if notes := notes[count:]:
                first += count
                self._new_page()

    def canvases(self) -> Iterator[Canvas]:
        for steps in self.pages:
            canvas = Canvas(self.kit.fonts, self.book.publication.settings.paper)
            canvas.scale = self.scale
            for step in (self._head, *steps, self._foot):
                step(canvas)
            canvas.scale = 1
            watermark(canvas, self.book)
            yield canvas


def _pdf(chapters: list[_Pages]) -> bytes:
    """A product's sheet from each chapter that has it, since each has its own standard, tables and notes."""
    book, binder = chapters[0].book, Binder()
    pages = [binder.add(canvas) for each in chapters for canvas in each.canvases()]
    title = book.say.join((book.say("data-sheet.title"), book.say.value(chapters[0].sheet.name)), " · ")
    return binder.finish(pages, about(book, title))


def _set(book: Book, sheet: DataSheet, source: Words, kit: _Kit) -> _Pages:
    usual = _Pages(book, sheet, source, kit, 1)
    fits = len(usual.pages) == 1
    tries = (_Pages(book, sheet, source, kit, scale) for scale in SCALES if scale != 1 and (scale > 1) == fits)
    return next((each for each in tries if len(each.pages) == 1), usual)


def _picture(book: Book, file: str | None, size: tuple[int, int]) -> Rendered | None:
    if not file:
        return None
    uri, box = escape(assets.image_uri(assets.content(book.root, file))), "width:{}pt;height:{}pt".format(*size)
    page = "<style>@page {{ size: {}pt {}pt; margin: 0 }}</style>".format(*size)
    image = f'<img src="{uri}" style="display:block;{box};object-fit:contain;object-position:right">'
    return Renderer(book).render(page + image, is_tagged=False)


def data_sheet_pdfs(book: Book, sources: Mapping[str, Words]) -> Iterator[tuple[str, bytes]]:
    """Each member's key and its file. `sources` say which release each one's values are from."""
    brand = book.publication.settings.brand
    kit = _Kit(
        Fonts(book), _picture(book, brand.logo, LOGO), _picture(book, brand.seal if book.approvers else None, SEAL)
    )
    chapters_with = Counter(key for volume in book.volumes for key in volume.publication.members)
    done = counted(list(chapters_with), "data sheets drawn")
    waiting: dict[str, list[_Pages]] = {}
    for volume in book.volumes:
        sheets, members = DataSheets(volume), list(volume.publication.members.values())
        for start in range(0, len(members), SHEETS_AT_A_TIME):
            some = members[start : start + SHEETS_AT_A_TIME]
            for member, sheet in zip(some, sheets.of(some), strict=True):
                source = sources[member.key]
                if chapters_with[member.key] > 1:
                    chapter = book.say("title.chapter", number=volume.number, title=volume.title)
                    source = book.say.join((chapter, source), " · ")
                waiting.setdefault(member.key, []).append(_set(volume, sheet, source, kit))
                if len(waiting[member.key]) == chapters_with[member.key]:
                    next(done)
                    yield member.key, _pdf(waiting.pop(member.key))
