"""A block of a table, set for print: runs of text at known places, over one drawing of rules and shading."""

from collections import defaultdict
from html import escape
from itertools import accumulate, chain

from loadbook.publish.model import metrics, sizing
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Block, Markup, Row
from loadbook.publish.model.phrases import NARROW_SPACE, on_one_line
from loadbook.publish.model.sizing import HEADER_LINE, PAD, VALUE_SIZE, Shown
from loadbook.publish.print.rows import PLACEHOLDER, Pieces, Rows

# A marked-up row holds the new value above the old. Their sizes and offsets, as shares of the pitch:
NEW_SIZE, OLD_SIZE, NEW_RISE, OLD_DROP = 0.62, 0.42, 0.17, 0.265
CAPTION = 10.5
UNSAFE_FILL, CHANGED_FILL = "#f5b7ae", "#fff3c4"
_ON_TOP = {UNSAFE_FILL: 1, CHANGED_FILL: 1, "#000": 2}


class Canvas:
    """One page. Shapes of one style share a path, since the renderer's cost is per element."""

    def __init__(self, frame: sizing.Frame, pitch: float) -> None:
        self.frame, self.pitch = frame, pitch
        self.size = min(VALUE_SIZE, round(0.87 * pitch, 1))
        self.fills: dict[str, list[str]] = defaultdict(list)
        self.strokes: dict[tuple[str, float], list[str]] = defaultdict(list)
        self.texts: list[str] = []
        self.direct: list[Rows] = []
        self.left = 0.0  # where x is measured from

    def fill(self, colour: str, x: float, y: float, width: float, height: float) -> None:
        self.fills[colour].append(f"M{self.left + x:.1f} {y:.1f}h{width:.1f}v{height:.1f}h{-width:.1f}z")

    def rule(self, style: tuple[str, float], x: float, y: float, across: float = 0, down: float = 0) -> None:
        self.strokes[style].append(f"M{self.left + x:.1f} {y:.1f}l{across:.1f} {down:.1f}")

    def box(self, style: tuple[str, float], x: float, y: float, width: float, height: float) -> None:
        self.strokes[style].append(f"M{self.left + x:.1f} {y:.1f}h{width:.1f}v{height:.1f}h{-width:.1f}z")

    def place(self, style: str, x: float, y: float, markup: str, extra: str = "") -> None:
        self.texts.append(
            f'<div class="{style}" style="left:{self.left + x:.1f}pt;top:{y:.2f}pt{extra}">{markup}</div>'
        )

    def lines(self, style: str, x: float, y: float, lines: list[str], extra: str = "") -> None:
        self.place(style, x, y, escape("\n".join(lines), quote=False), extra)

    def rows(self, y: float, size: float, *parts: list[Pieces], pitch: float = 0) -> None:
        """The parts share their lines. The pieces' offsets are in points."""
        joined = (chain(*line) for line in zip(*parts, strict=True))
        placed = [[(self.left + x, text) for x, text in line] if self.left else list(line) for line in joined]
        whole = Rows(y, pitch or self.pitch, size, placed)
        if whole.can_be_written():
            self.direct.append(whole)
            self.texts.append(PLACEHOLDER)
            return
        for part in parts:  # apart, so that letters of unknown width or direction cannot move a number
            lines = [metrics.regular().compose((x / size, text) for x, text in pieces) for pieces in part]
            self.lines("values", 0, y, lines, f";font-size:{size}pt;line-height:{whole.pitch}pt")

    def html(self, scale: float = 1) -> str:
        width, height = self.frame
        fills = sorted(self.fills.items(), key=lambda fill: _ON_TOP.get(fill[0], 0))
        shapes = [f'<path fill="{colour}" d="{"".join(parts)}"/>' for colour, parts in fills]
        shapes += [
            f'<path fill="none" stroke="{colour}" stroke-width="{weight}" d="{"".join(parts)}"/>'
            for (colour, weight), parts in self.strokes.items()
        ]
        box = f'width="{width + 2}pt" height="{height + 1}pt" viewBox="-1 -1 {width + 2} {height + 1}"'
        drawing = f'<svg class="rules" {box}>{"".join(shapes)}</svg>'
        turned = " landscape" if width > height else ""
        shrunk = f' style="transform:scale({scale});transform-origin:0 0"' if scale != 1 else ""
        return f'<div class="sheet-of-table{turned}"{shrunk}>{drawing}{"".join(self.texts)}</div>'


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

    def draw(self, canvas: Canvas, top: float, rows: list[Row]) -> float:
        """Returns where it ends."""
        width, body = self.edges[-1], top + self.head_height
        self._headers(canvas, top)
        bottom = self._body(canvas, body, rows)
        for column in {*range(1, self.block.stub + 1), *(self.block.stub + at for at in self.block.rules)}:
            for start, end in self._runs_between_bands(body, rows, canvas.pitch):
                canvas.rule(self.light, self.edges[column], start, down=end - start)
        canvas.box(self.heavy, 0, top + self.levels[0], width, bottom - top - self.levels[0])
        canvas.rule(self.heavy, 0, body, across=width)
        return bottom

    @staticmethod
    def _runs_between_bands(y: float, rows: list[Row], pitch: float) -> list[tuple[float, float]]:
        runs = [(y, y)]
        for row in rows:
            if row.band:
                runs.append((y + pitch, y := y + pitch))
            runs[-1] = (runs[-1][0], y := y + pitch)
        return runs

    def _headers(self, canvas: Canvas, top: float) -> None:
        runs = defaultdict[tuple[float, str], list[tuple[float, sizing.Run]]](list)
        if any(self.block.caption):
            canvas.lines("caption", 0, top, [on_one_line(self.block.caption)])
        canvas.fill(self.book.tint(0.16), 0, top + self.levels[0], self.edges[-1], self.head_height - self.levels[0])
        for header, lines in zip(self.block.headers, self.lines, strict=True):
            left, right = self.edges[header.column], self.edges[header.column + header.across]
            upper, lower = top + self.levels[header.row], top + self.levels[header.row + header.down]
            canvas.box(self.light, left, upper, right - left, lower - upper)
            for at, line in enumerate(lines):
                y = round((upper + lower) / 2 + (at - len(lines) / 2) * HEADER_LINE, 2)
                x = (left + right - sum(run.width for run in line)) / 2
                for run in line:
                    runs[y, run.style].append((x, run))
                    x += run.width
        for (y, style), placed in sorted(runs.items()):
            face, size = placed[0][1].face, placed[0][1].size
            if all(face.covers(run.text) for _, run in placed):
                canvas.lines(style, 0, y, [face.compose((x / size, run.text) for x, run in sorted(placed))])
            else:
                for x, run in placed:
                    canvas.lines(style, x, y, [run.text])

    def _body(self, canvas: Canvas, top: float, rows: list[Row]) -> float:
        markup, y, pitch = self.book.markup or {}, top, canvas.pitch
        size = min(canvas.size, round(NEW_SIZE * pitch, 1)) if markup else canvas.size
        labels: list[Pieces] = []
        numbers: list[Pieces] = []
        olds: list[Pieces] = []
        for index, row in enumerate(rows):
            if row.band:
                canvas.fill(self.book.tint(0.28), 0, y, self.edges[-1], pitch)
                labels.append([(PAD, on_one_line(row.band))])
                numbers.append([])
                olds.append([])
                y += pitch
            if row.shaded:
                canvas.fill(self.book.tint(0.07), 0, y, self.edges[-1], pitch)
            if index and row.opens < self.block.stub - 1:
                canvas.rule(self.light, self.edges[row.opens], y, across=self.edges[-1] - self.edges[row.opens])
            labels.append(self._labels(row, row.opens if index else 0, size))
            numbers.append(self._numbers(row, size))
            olds.append(self._marked(canvas, row, y, markup) if markup else [])
            y += pitch
        lift = NEW_RISE * pitch if any(olds) else 0.0
        canvas.rows(top - lift, size, labels, numbers)
        if lift:
            canvas.rows(top + OLD_DROP * pitch, round(OLD_SIZE * pitch, 1), olds)
        return y

    def _labels(self, row: Row, first: int, size: float) -> Pieces:
        pieces = []
        for at in range(first, len(row.labels)):
            text, left = on_one_line(row.labels[at]), self.edges[at] + 1.5 * PAD
            if text.replace(".", "").replace(",", "").replace(NARROW_SPACE, "").isdigit():
                left = (self.edges[at] + self.edges[at + 1] - metrics.regular().width(text) * size) / 2
            pieces.append((left, text))
        return pieces

    def _numbers(self, row: Row, size: float) -> Pieces:
        width, shown, pieces = metrics.regular().width, self.shown, []
        for end, cell in zip(self.number_ends, row.cells, strict=True):
            if cell and (cell.printed or cell.flags):
                number, marks = shown.number(cell, cell.printed), shown.marks(cell)
                pieces.append((end - size * width(number or marks), number + marks))
        return pieces

    def _marked(self, canvas: Canvas, row: Row, y: float, markup: Markup) -> Pieces:
        """A change is boxed, with the old value beneath. An unsafe one has a heavy box and a black corner."""
        pieces, pitch = [], canvas.pitch
        for at, cell in enumerate(row.cells):
            if cell and (was := markup.get(cell.identity)):
                left, right = self.edges[self.block.stub + at], self.edges[self.block.stub + at + 1]
                canvas.fill(UNSAFE_FILL if was.unsafe else CHANGED_FILL, left, y, right - left, pitch)
                canvas.box(("#000", 0.6) if was.unsafe else ("#555", 0.25), left, y, right - left, pitch)
                if was.unsafe:
                    canvas.fills["#000"].append(f"M{left:.1f} {y:.1f}h4.5l-4.5 4.5z")
                old = self.shown.number(cell, was.printed) or "–"
                pieces.append((self.number_ends[at] - OLD_SIZE * pitch * metrics.regular().width(old), old))
        return pieces
