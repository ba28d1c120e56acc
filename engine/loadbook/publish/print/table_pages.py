"""A table, cut into pages. Each page is a document of its own, so that it is rendered only when it changes."""

from collections.abc import Iterable, Iterator
from html import escape
from itertools import pairwise
from typing import NamedTuple

from loadbook.publish.markup.html import Html
from loadbook.publish.model import assets, metrics, sizing
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import LoadTable, Part, Row
from loadbook.publish.model.page_index import Contents, contents_of
from loadbook.publish.model.phrases import Said, Words, distinct, on_one_line
from loadbook.publish.model.sizing import NOTE_LINE, NOTE_SIZE
from loadbook.publish.print.blocks import Canvas, SetBlock
from loadbook.publish.print.rows import Pieces, Rows

TITLE_SIZE, TITLE_LINE, SUBTITLE_LINE, GAP, GUTTER, SKETCH = 11.0, 13.0, 11.0, 7.0, 12.0, 136.0
NOTES_SHARE = 0.4
# Points from row to row. The closest are used only where they bring what was meant as one page onto one.
PITCHES = (12.0, 11.0, 10.2, 9.6, 9.0, 8.6, 8.2)
CLOSE_PITCHES = (7.8, 7.4, 7.1, 6.8)
Placed = list[tuple[SetBlock, list[Row]]]


class Piece(NamedTuple):
    """A part of a document that is rendered alone."""

    html: str
    entries: tuple[tuple[Words, int], ...] = ()  # of the contents, with their levels, that point at its first page
    rows: list[Rows] | None = None  # to write over it
    contents: Contents | None = None  # the cells that it holds


def _contents(rows: Iterable[Row]) -> Contents:
    return contents_of(cell for row in rows for cell in row.cells if cell)


def _lines(rows: list[Row]) -> int:
    return len(rows) + sum(bool(row.band) for row in rows)


def _unbroken(rows: list[Row], room: float, level: int = 0) -> Iterator[list[Row]]:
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
    def __init__(self, book: Book, table: LoadTable, part: Part) -> None:
        self.book, self.table, self.part, self.html = book, table, part, Html(book, for_print=True)
        self.frame = sizing.frame(book.publication.settings.paper, table.landscape)
        self.heading = self.html.heading_of(table, part)
        self.subtitles = [on_one_line(words) for words in (part.subtitle, part.stamp) if any(words)]
        self.notes = self._note_columns()
        self.notes_apart = max(map(len, self.notes)) * NOTE_LINE > NOTES_SHARE * self.frame.height
        self.title_height = TITLE_LINE * len(distinct(self.heading)) + 5
        self.top = self.title_height + SUBTITLE_LINE * len(self.subtitles) + 4

    def _note_columns(self) -> list[list[Pieces]]:
        """Languages side by side, with each note level with its translation."""
        count = len(self.book.say.languages)
        ems = ((self.frame.width + GUTTER) / count - GUTTER) / NOTE_SIZE - 1.6
        columns: list[list[Pieces]] = [[] for _ in range(count)]
        face = metrics.regular()
        for number, words in enumerate(self.part.notes, 1):
            wrapped = [face.wrap(text, ems) for text in words]
            for column, lines in zip(columns, wrapped, strict=True):
                column += [[*[(0.0, f"{number}.")][: not at], (1.5 * NOTE_SIZE, line)] for at, line in enumerate(lines)]
                column += [[]] * (max(map(len, wrapped)) - len(lines))
        return columns

    def pages(self) -> Iterator[Piece]:
        if self.table.has_text:
            tables = [self.html.table(self.table, block, block.caption) for block in self.part.blocks]
            html = self.html.render("text-table.html", heading=self.heading, part=self.part, tables=tables)
            yield Piece(html, contents=_contents(row for block in self.part.blocks for row in block.rows))
            return
        shown = sizing.Shown.of(self.table, self.book.say.decimal_comma)
        blocks = [SetBlock(self.book, each, shown, self.frame.width) for each in self.part.blocks]
        choices = [(pitch, self._paginate(blocks, pitch)) for pitch in (*PITCHES, *CLOSE_PITCHES)]
        pitch, pages = min(
            (each for each in choices if each[0] in PITCHES or (len(each[1]) == 1 and any(self.part.subtitle))),
            key=lambda each: len(each[1]),
        )
        for index, placed in enumerate(pages):
            canvas = Canvas(self.frame, pitch)
            self._title(canvas, continued=index > 0)
            y = self.top
            if self.table.sketch and index == 0:
                canvas.place("sketch", 0, y, self.table.sketch.svg)
                canvas.lines("notes", self.frame.width - 130, y + 4, distinct(self.table.sketch.caption))
                y += SKETCH
            for block, rows in placed:
                y = block.draw(canvas, y, rows) + GAP
            for at, lines in enumerate([] if self.notes_apart else self.notes):
                left = at * (self.frame.width + GUTTER) / len(self.notes)
                canvas.rows(
                    y - 2, NOTE_SIZE, [[(left + x, text) for x, text in line] for line in lines], pitch=NOTE_LINE
                )
            yield Piece(canvas.html(), (), canvas.direct, _contents(row for _, rows in placed for row in rows))
        if self.notes_apart:
            yield Piece(self.html.render("text-table.html", heading=self.heading, part=self.part, tables=[]))

    def _paginate(self, blocks: list[SetBlock], pitch: float) -> list[Placed]:
        full = self.frame.height - self.top - (0 if self.notes_apart else len(self.notes[0]) * NOTE_LINE + GAP)
        pages: list[Placed] = [[]]
        left = full - (SKETCH if self.table.sketch else 0)
        for stack in _stacks(blocks):
            rows, line = stack[0].block.rows, pitch * len(stack)
            heads = sum(block.head_height + GAP for block in stack) - GAP
            room, needed = full - heads, line * _lines(rows)
            if pages[-1] and left < heads + needed and (needed <= room or left < full / 2):
                pages.append([])
                left = full
            start = end = 0
            left -= heads
            for group in _unbroken(rows, room / line):
                if line * _lines(group) > left and (end > start or pages[-1]):
                    pages[-1] += [(block, block.block.rows[start:end]) for block in stack if end > start]
                    pages.append([])
                    start, left = end, room
                end += len(group)
                left -= line * _lines(group)
            pages[-1] += [(block, block.block.rows[start:end]) for block in stack]
            left -= GAP
        return pages

    def _title(self, canvas: Canvas, continued: bool) -> None:
        book, say, layout = self.book, self.book.say, self.book.layout
        lines = distinct(say("continued", title=Said(self.heading)) if continued else self.heading)
        method = distinct(say(f"method.{book.publication.settings.method}")) if layout.title_band else []
        numbers = (
            f" <sup>1–{len(self.part.notes)}</sup>"
            if layout.note_numbers_in_titles and len(self.part.notes) > 1
            else ""
        )
        own = book.publication.settings.brand.bold_font or book.publication.settings.brand.font
        face = metrics.face_of(assets.content(book.root, own).path) if own else metrics.face("Roboto-Bold")
        room = self.frame.width - 24 - 7 * max(map(metrics.bold().width, method), default=0)
        size = min(TITLE_SIZE, round(room / max(map(face.width, lines)), 1))
        markup = "\n".join(escape(line) + numbers for line in lines)
        if layout.title_band:
            canvas.fill(book.colour, 0, 0, self.frame.width, self.title_height - 1)
            for at, line in enumerate(method):
                canvas.lines(
                    "method", self.frame.width - 5 - 7 * metrics.bold().width(line), 2 + at * TITLE_LINE, [line]
                )
        else:
            canvas.rule((book.accent, 1.2), 0, self.title_height - 1, across=self.frame.width)
        canvas.place(
            "title in-band" if layout.title_band else "title",
            5 if layout.title_band else 0,
            2,
            markup,
            f";font-size:{size}pt",
        )
        if self.subtitles:
            canvas.lines("subtitle", 0, self.title_height + 1, self.subtitles)
