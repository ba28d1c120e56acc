"""A table, set down the pages: beneath what came before it where it can be, in type that suits its size."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from loadbook.publish.markup.html import Html
from loadbook.publish.model import metrics, sizing
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import LoadTable, Part, TableRow
from loadbook.publish.model.page_index import Contents, contents_of
from loadbook.publish.model.phrases import Said, distinct, on_one_line
from loadbook.publish.print import drawings
from loadbook.publish.print.blocks import SetBlock, in_languages
from loadbook.publish.print.canvas import Canvas, Style
from loadbook.publish.print.flow import BETWEEN, Flow
from loadbook.publish.print.notes import SetNotes
from loadbook.publish.print.tags import Tag

TITLE_SIZE, TITLE_LINE, SUBTITLE_LINE, GAP, SKETCH = 11.0, 13.0, 11.0, 7.0, 136.0
PROFILE, DIAGRAM, CAPTION_LINE = 118.0, 62.0, 8.0  # the most height of each kind of figure
NOTES_SHARE, LEAST_ROWS = 0.4, 4
# Points from row to row. The closest are used only where they bring what was meant as one page onto one.
PITCHES = (12.0, 11.0, 10.2, 9.6, 9.0, 8.6, 8.2)
CLOSE_PITCHES = (7.8, 7.4, 7.1, 6.8)
# A table is enlarged by the first of these at which it still fits on one page.
SCALES, ENLARGED_PITCH = (1.3, 1.2, 1.1), 9.6
Placed = list[tuple[SetBlock, list[TableRow]]]


def _contents(rows: Iterable[TableRow]) -> Contents:
    return contents_of(cell for row in rows for cell in row.cells if cell)


def _lines(rows: list[TableRow]) -> int:
    return len(rows) + sum(bool(row.band) for row in rows)


def _unbroken(rows: list[TableRow], room: float, level: int = 0) -> Iterator[list[TableRow]]:
    """Groups that a page break must not cut: a member's rows, unless they alone overfill a page."""
    starts = [at for at, row in enumerate(rows) if at == 0 or row.opens <= level]
    for start, end in pairwise([*starts, len(rows)]):
        if _lines(group := rows[start:end]) <= room or len(group) == 1:
            yield group
        else:
            yield from _unbroken(group, room, level + 1)


def _stacks(blocks: list[SetBlock]) -> Iterator[list[SetBlock]]:
    starts = [at for at, each in enumerate(blocks) if not each.block.stacked]
    return (blocks[start:end] for start, end in pairwise([*starts, len(blocks)]))


class TablePages:
    """Titles and figures are at their own size. The blocks and the notes are enlarged by `scale`."""

    def __init__(self, book: Book, table: LoadTable, part: Part) -> None:
        self.book, self.table, self.part, self.html = book, table, part, Html(book, for_print=True)
        self.frame = sizing.frame(book.publication.settings.paper, table.landscape)
        self.heading = self.html.heading_of(table, part)
        self.subtitles = [on_one_line(words) for words in (part.subtitle, part.stamp) if any(words)]
        self.title_height = TITLE_LINE * len(distinct(self.heading)) + 5
        self.top = self.title_height + SUBTITLE_LINE * len(self.subtitles) + 4
        self.shown = sizing.Shown.of(table, book.say.decimal_comma)
        self.figures, self.figures_height = self._figures()

    def _figures(self) -> tuple[list[tuple[str, float, list[str]]], float]:
        """Each one's drawing, scale and lines of caption, and the height of them all."""
        if not (figures := [self.table.sketch] if self.table.sketch else self.part.figures):
            return [], 0.0
        room, found, tallest = self.frame.width / max(len(figures), 1 if self.table.sketch else 3), [], 0.0
        for figure in figures:
            width, height = drawings.size_of(figure.svg)
            scale = min((room - 6) / width, (PROFILE if height > 80 else DIAGRAM) / height, 1.0)
            lines = [line for text in distinct(figure.caption) for line in metrics.regular().wrap(text, room / 7 - 1)]
            found.append((figure.svg, 1.0 if self.table.sketch else scale, lines))
            tallest = max(tallest, scale * height + CAPTION_LINE * len(lines))
        return found, SKETCH if self.table.sketch else tallest + 5

    def _draw_figures(self, canvas: Canvas, top: float) -> None:
        style, room = Style("regular", 7), self.frame.width / max(len(self.figures), 3)
        if self.table.sketch:
            drawings.draw(canvas, self.table.sketch.svg, 0, top, 1)
            canvas.paragraph(self.frame.width - 130, top + 4, self.figures[0][2], style, CAPTION_LINE)
            return
        foot = top + self.figures_height - 5 - CAPTION_LINE * max((len(lines) for *_, lines in self.figures), default=0)
        for at, (svg, scale, lines) in enumerate(self.figures):
            (width, height), middle = drawings.size_of(svg), (at + 0.5) * room
            drawings.draw(canvas, svg, middle - scale * width / 2, max(foot - scale * height, top), scale)
            kids = [
                canvas.line(
                    foot + (n + 0.5) * CAPTION_LINE, [(middle - 3.5 * metrics.regular().width(line), line)], style
                )[0]
                for n, line in enumerate(lines)
            ]
            canvas.structure.append(Tag("P", [*kids]))

    def _use_scale(self, scale: float) -> None:
        self.scale, width = scale, self.frame.width / scale
        self.blocks = [SetBlock(self.book, each, self.shown, width) for each in self.part.blocks]
        self.notes_height = SetNotes(self.book, self.part.notes, width).height
        self.notes_apart = self.notes_height > NOTES_SHARE * self.frame.height

    def _in_one_piece(self, room: float, scales: Iterable[float]) -> list[Placed] | None:
        """At the first of these scales at which it fits in that height."""
        if sum(len(block.rows) for block in self.part.blocks) * ENLARGED_PITCH > room or not self.book.layout.flows:
            return None
        widest = max(sum(sizing.natural_widths(block, self.shown)) for block in self.part.blocks)
        for scale in (each for each in scales if each * widest <= self.frame.width or each == 1):
            self._use_scale(scale)
            if len(pages := self._paginate(ENLARGED_PITCH, room)) == 1 and not self.notes_apart:
                return pages
        return None

    def _on_its_own_pages(self) -> tuple[float, list[Placed]]:
        """The pitch, and what each page holds."""
        if pages := self._in_one_piece(self.frame.height, SCALES):
            return ENLARGED_PITCH, pages
        self._use_scale(1.0)
        pitches = PITCHES[2:] if self.book.layout.flows else PITCHES
        choices = [(pitch, self._paginate(pitch, self.frame.height)) for pitch in (*pitches, *CLOSE_PITCHES)]
        allowed = (each for each in choices if each[0] in PITCHES or (len(each[1]) == 1 and any(self.part.subtitle)))
        return min(allowed, key=lambda each: len(each[1]))

    def _arranged(self, flow: Flow) -> tuple[float, list[Placed]]:
        """It ends the page that is being filled, unless it may begin there."""
        room = flow.room(self.table.landscape) if self.book.layout.flows else 0.0
        if pages := self._in_one_piece(room, SCALES if flow.is_full_enough else (*SCALES, 1.0)):
            return ENLARGED_PITCH, pages
        pitch, pages = self._on_its_own_pages()
        if room and not flow.is_full_enough:
            beneath = self._paginate(pitch, room)
            if sum(len(rows) for _, rows in beneath[0]) >= LEAST_ROWS:
                return pitch, beneath
        flow.end_page()
        return pitch, pages

    def set_in(self, flow: Flow) -> None:
        if self.table.has_text:
            tables = [self.html.table(self.table, block, block.caption) for block in self.part.blocks]
            html = self.html.render("text-table.html", heading=self.heading, part=self.part, tables=tables)

            def begun() -> None:
                self._enter(flow)
                flow.holds(_contents(row for block in self.part.blocks for row in block.rows))

            flow.text(html, begun)
            return
        pitch, pages = self._arranged(flow)
        for index, placed in enumerate(pages):
            if index:
                flow.end_page()
            self._draw(flow, placed, pitch, is_first=not index)
        if self.notes_apart:
            flow.text(self.html.render("text-table.html", heading=self.heading, part=self.part, tables=[]))

    def _enter(self, flow: Flow) -> None:
        book, part, level = self.book, self.part, int(bool(self.book.whole))
        if part is self.table.parts[0]:
            flow.enter(tuple(self.html.heading_of(self.table)), level)
        if any(part.subtitle):
            number = book.say.value(part.number if part.number != self.table.number else "")
            flow.enter(book.say.join((number, part.subtitle), "  "), level + 1)

    def _draw(self, flow: Flow, placed: Placed, pitch: float, is_first: bool) -> None:
        canvas, rows = flow.page(self.table.landscape), [row for _, rows in placed for row in rows]
        notes = self.part.notes_for(rows) if self.part.notes_for and not self.notes_apart else self.part.notes
        flow.holds(_contents(rows))
        canvas.top, y = flow.y, self.top
        self._title(canvas, not is_first, len(notes))
        if is_first:
            self._enter(flow)
            self._draw_figures(canvas, y)
            y += self.figures_height
        canvas.top, canvas.scale, y = flow.y + y, self.scale, 0.0
        for block, own in placed:
            y = block.draw(canvas, y, own, pitch) + GAP
        if not self.notes_apart:
            y = SetNotes(self.book, notes, self.frame.width / self.scale).draw(canvas, y - 2)
        flow.y = canvas.top + self.scale * y + BETWEEN
        canvas.top, canvas.scale = 0.0, 1.0

    def _paginate(self, pitch: float, first_page: float) -> list[Placed]:
        """`first_page` is the height that is left of that page. It stays empty if no row fits there."""
        notes = 0 if self.notes_apart else self.notes_height + GAP
        full = (self.frame.height - self.top) / self.scale - notes
        pages: list[Placed] = [[]]
        left, is_begun = (
            (first_page - self.top - self.figures_height) / self.scale - notes,
            first_page < self.frame.height,
        )
        for stack in _stacks(self.blocks):
            rows, line = stack[0].block.rows, pitch * len(stack)
            heads = sum(block.head_height + GAP for block in stack) - GAP
            room, needed = full - heads, line * _lines(rows)
            is_kept_whole = needed <= room and (not self.book.layout.flows or len(rows) < 2 * LEAST_ROWS)
            if pages[-1] and left < heads + needed and (is_kept_whole or left < full / 2):
                pages.append([])
                left = full
            start = end = 0
            left -= heads
            for group in _unbroken(rows, room / line):
                if line * _lines(group) > left and (end > start or pages[-1] or (is_begun and len(pages) == 1)):
                    pages[-1] += [(block, block.block.rows[start:end]) for block in stack if end > start]
                    pages.append([])
                    start, left = end, room
                end += len(group)
                left -= line * _lines(group)
            pages[-1] += [(block, block.block.rows[start:end]) for block in stack]
            left -= GAP
        return pages

    def _title(self, canvas: Canvas, continued: bool, notes: int) -> None:
        book, say, layout, width = self.book, self.book.say, self.book.layout, canvas.fonts.width
        words = say("continued", title=Said(self.heading)) if continued else self.heading
        method = distinct(say(f"method.{book.publication.settings.method}")) if layout.title_band else []
        room = self.frame.width - 24 - 7 * max(map(metrics.bold().width, method), default=0)
        size = min(TITLE_SIZE, round(room / max(width("title", line) for line in distinct(words)), 1))
        style = Style("title", size, "#ffffff" if layout.title_band else book.colour)
        x, marked = 5.0 * layout.title_band, []
        for at, line in enumerate(distinct(words)):
            marked.append(canvas.line(y := 2 + (at + 0.5) * TITLE_LINE, [(x, line)], style))
            if layout.note_numbers_in_titles and notes > 1:
                piece = (x + size * width("title", f"{line} "), f"1–{notes}")
                marked[-1] += canvas.line(y - 3, [piece], style._replace(size=0.6 * size))
        canvas.structure.append(Tag("H2", in_languages(book, words, marked)))
        if layout.title_band:
            canvas.fill(book.colour, 0, 0, self.frame.width, self.title_height - 1)
            for at, line in enumerate(method):
                x = self.frame.width - 5 - 7 * width("bold", line)
                canvas.paragraph(x, 2 + at * TITLE_LINE, [line], Style("bold", 7, "#ffffff"), TITLE_LINE)
        else:
            canvas.rule((book.accent, 1.2), 0, self.title_height - 1, across=self.frame.width)
        canvas.paragraph(0, self.title_height + 1, self.subtitles, Style("bold", 8.5), SUBTITLE_LINE)
