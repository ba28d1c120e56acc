"""A block of a table, set for print, with the tags that tell a screen reader its rows and headers."""

from collections.abc import Iterator
from itertools import accumulate, groupby

from loadbook.publish.model import metrics, sizing
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Block, Markup, TableRow
from loadbook.publish.model.phrases import NARROW_SPACE, Words, distinct, on_one_line
from loadbook.publish.model.sizing import HEADER_LINE, PAD, VALUE_SIZE, Shown
from loadbook.publish.print.canvas import Canvas, Style
from loadbook.publish.print.tags import Tag, cell_attributes

# A marked-up row holds the new value above the old. Their sizes and offsets, as shares of the pitch:
NEW_SIZE, OLD_SIZE, NEW_RISE, OLD_DROP = 0.62, 0.42, 0.17, 0.265
CAPTION = 10.5
UNSAFE_FILL, LARGE_FALL_FILL, CHANGED_FILL = "#f5b7ae", "#8fc1e6", "#fff3c4"


def in_languages(book: Book, words: Words, marked: list[list[int]]) -> list[Tag | int]:
    """`marked` has the pieces of each different text. All but the first are tagged with their language."""
    languages = [book.say.languages[words.index(text)] for text in distinct(words)]
    others = (Tag("Span", [*kids], language) for kids, language in zip(marked[1:], languages[1:], strict=False) if kids)
    return [*(marked[0] if marked else ()), *others]


class SetBlock:
    def __init__(self, book: Book, block: Block, shown: Shown, available: float) -> None:
        self.book, self.block, self.shown = book, block, shown
        self.edges = [0.0, *accumulate(sizing.fitted_widths(block, shown, available))]
        self.lines = [
            sizing.header_lines(h, self.edges[h.column + h.across] - self.edges[h.column]) for h in block.headers
        ]
        heights = [0.0] * block.depth
        for header, lines in sorted(zip(block.headers, self.lines, strict=True), key=lambda pair: pair[0].down):
            spanned = range(header.row, header.row + header.down)
            needed = len(lines) * HEADER_LINE + 2.6 if lines else 0
            heights[spanned[-1]] += max(0.0, needed - sum(heights[at] for at in spanned))
        self.levels = list(accumulate(heights, initial=CAPTION if any(block.caption) else 0.0))
        self.head_height = self.levels[-1]
        self.heavy, self.light = (book.colour, 0.6), (book.tint(0.4), 0.3)
        self.number_ends = self._number_ends()

    def _number_ends(self) -> list[float]:
        """Numbers stand flush right, about the middle of their column, with marks beyond them."""
        room, widths = sizing.mark_room(self.block, self.shown), sizing.number_widths(self.block, self.shown)
        return [
            (self.edges[at] + self.edges[at + 1] + width - room) / 2 for at, width in enumerate(widths, self.block.stub)
        ]

    def draw(self, canvas: Canvas, top: float, rows: list[TableRow], pitch: float) -> float:
        """Returns where it ends."""
        width, body, caption = self.edges[-1], top + self.head_height, list[Tag]()
        if any(self.block.caption):
            text, style = on_one_line(self.block.caption), Style("bold", 7.5, self.book.colour)
            style = style._replace(
                size=min(7.5, max(width, canvas.frame.width / canvas.scale / 2) / canvas.fonts.width("bold", text))
            )
            caption.append(Tag("Caption", canvas.line(top + 4.75, [(0, text)], style)))
        canvas.structure.append(
            Tag("Table", [*caption, *self._headers(canvas, top), *self._body(canvas, body, rows, pitch)])
        )
        runs = self._runs_between_bands(body, rows, pitch)
        for column in {*range(1, self.block.stub + 1), *(self.block.stub + at for at in self.block.rules)}:
            for start, end in runs:
                canvas.rule(self.light, self.edges[column], start, down=end - start)
        canvas.box(self.heavy, 0, top + self.levels[0], width, runs[-1][1] - top - self.levels[0])
        canvas.rule(self.heavy, 0, body, across=width)
        return runs[-1][1]

    @staticmethod
    def _runs_between_bands(y: float, rows: list[TableRow], pitch: float) -> list[tuple[float, float]]:
        runs = [(y, y)]
        for row in rows:
            if row.band:
                runs.append((y + pitch, y := y + pitch))
            runs[-1] = (runs[-1][0], y := y + pitch)
        return runs

    def _style(self, run: sizing.StyledText) -> Style:
        if run.language:
            return Style("regular", run.size, "#444444")
        return Style("bold", run.size, self.book.colour) if run.is_a_symbol else Style("bold", run.size)

    def _headers(self, canvas: Canvas, top: float) -> Iterator[Tag]:
        canvas.fill(self.book.tint(0.16), 0, top + self.levels[0], self.edges[-1], self.head_height - self.levels[0])
        for _, same in groupby(zip(self.block.headers, self.lines, strict=True), lambda pair: pair[0].row):
            cells = []
            for header, lines in same:
                left, right = self.edges[header.column], self.edges[header.column + header.across]
                upper, lower = top + self.levels[header.row], top + self.levels[header.row + header.down]
                canvas.box(self.light, left, upper, right - left, lower - upper)
                marked: list[list[int]] = [[] for _ in header.words or [""]]
                for at, line in enumerate(lines):
                    y = (upper + lower) / 2 + (at + 0.5 - len(lines) / 2) * HEADER_LINE
                    x = (left + right - sum(run.width for run in line)) / 2
                    for run in line:
                        marked[run.language] += canvas.line(y, [(x, run.text)], self._style(run))
                        x += run.width
                titles_a_row = header.column == 0 and header.row + header.down < self.block.depth
                scope = "" if not lines else "TableRow" if titles_a_row else "Column"
                attributes = cell_attributes(scope, header.across, header.down)
                cells.append(
                    Tag("TH" if lines else "TD", in_languages(self.book, header.words, marked), attributes=attributes)
                )
            yield Tag("TR", cells)

    def _body(self, canvas: Canvas, y: float, rows: list[TableRow], pitch: float) -> Iterator[Tag]:
        markup, width = self.book.markup or {}, self.edges[-1]
        style = Style("regular", min(VALUE_SIZE, round((NEW_SIZE if markup else 0.87) * pitch, 1)))
        lift = NEW_RISE * pitch * bool(markup and any(c and c.identity in markup for row in rows for c in row.cells))
        for index, row in enumerate(rows):
            if row.band:
                canvas.fill(self.book.tint(0.28), 0, y, width, pitch)
                kids = canvas.line(y + pitch / 2, [(PAD, on_one_line(row.band))], style)
                yield Tag("TR", [Tag("TH", kids, attributes=cell_attributes("TableRow", len(self.edges) - 1))])
                y += pitch
            if row.shaded:
                canvas.fill(self.book.tint(0.07), 0, y, width, pitch)
            if index and row.opens < self.block.stub - 1:
                canvas.rule(self.light, self.edges[row.opens], y, across=width - self.edges[row.opens])
            cells = self._row(canvas, rows, index, y + pitch / 2 - lift, style)
            if lift:
                self._marked(canvas, row, cells[len(cells) - len(row.cells) :], y, pitch, markup)
            yield Tag("TR", cells)
            y += pitch

    def _row(self, canvas: Canvas, rows: list[TableRow], index: int, middle: float, style: Style) -> list[Tag]:
        row, shown, width = rows[index], self.shown, metrics.regular().width
        levels = range(row.opens if index else 0, len(row.labels))
        labels = [self._label(row.labels[level], level, style.size) for level in levels]
        pieces, filled = [piece for label in labels for piece in label], []
        for end, cell in zip(self.number_ends, row.cells, strict=True):
            filled.append(bool(cell and (cell.printed or cell.flags)))
            if cell and filled[-1]:
                number, marks = shown.number(cell, cell.printed), shown.marks(cell)
                pieces.append((end - style.size * width(number or marks), number + marks))
        marked, cells = iter(canvas.line(middle, pieces, style)), []
        for level, label in zip(levels, labels, strict=True):
            below = range(1, len(rows) - index)
            down = next((count for count in below if rows[index + count].opens <= level), len(rows) - index)
            kids = in_languages(self.book, row.labels[level], [[next(marked)] for _ in label])
            cells.append(Tag("TH", kids, attributes=cell_attributes("TableRow", 1, down)))
        return cells + [Tag("TD", [next(marked)] if is_filled else []) for is_filled in filled]

    def _label(self, words: Words, level: int, size: float) -> list[tuple[float, str]]:
        texts, left, width = distinct(words), self.edges[level] + 1.5 * PAD, metrics.regular().width
        if len(texts) == 1 and texts[0].replace(".", "").replace(",", "").replace(NARROW_SPACE, "").isdigit():
            left = (self.edges[level] + self.edges[level + 1] - width(texts[0]) * size) / 2
        texts = [*(f"{text} /" for text in texts[:-1]), *texts[-1:]]
        return list(zip(accumulate((size * width(f"{text} ") for text in texts), initial=left), texts, strict=False))

    def _marked(self, canvas: Canvas, row: TableRow, cells: list[Tag], y: float, pitch: float, markup: Markup) -> None:
        """A change is boxed, with the old value beneath. An unsafe one has a heavy box and a black corner."""
        for at, cell in enumerate(row.cells):
            if cell and (was := markup.get(cell.identity)):
                left, right = self.edges[self.block.stub + at], self.edges[self.block.stub + at + 1]
                fill = UNSAFE_FILL if was.unsafe else LARGE_FALL_FILL if was.large_fall else CHANGED_FILL
                canvas.fill(fill, left, y, right - left, pitch, layer=1)
                canvas.box(("#000", 0.6) if was.unsafe else ("#555", 0.25), left, y, right - left, pitch)
                if was.unsafe:
                    canvas.corner(left, y, 4.5)
                old, size = self.shown.earlier(cell, was), round(OLD_SIZE * pitch, 1)
                piece = (self.number_ends[at] - size * metrics.regular().width(old), old)
                cells[at].kids.extend(canvas.line(y + (0.5 + OLD_DROP) * pitch, [piece], Style("regular", size)))
