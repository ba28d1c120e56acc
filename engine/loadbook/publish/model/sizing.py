"""How large a block is in print, in points, and how a wide one is split."""

from collections.abc import Callable, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from loadbook.base.units import feet_and_inches
from loadbook.cells.cell import TEXT, Cell, marks_text
from loadbook.publish.model import metrics
from loadbook.publish.model.nodes import Block, Header, Key, LoadTable, Was
from loadbook.publish.model.phrases import distinct, grouped, on_one_line

PAPER = {"letter": (612.0, 792.0), "a4": (595.28, 841.89)}
MARGIN, FOOT = 34.0, 46.0
VALUE_SIZE, HEADER_SIZE, NOTE_SIZE = 6.8, 6.2, 6.4
SYMBOL_SIZE = 7.6
HEADER_LINE, NOTE_LINE = 7.0, 7.3
PAD = 2.0
WIDEST_COLUMN = 70.0


class PageFrame(NamedTuple):
    width: float
    height: float


def frame(paper: str, landscape: bool) -> PageFrame:
    across, down = PAPER[paper][:: -1 if landscape else 1]
    return PageFrame(across - 2 * MARGIN, down - MARGIN - FOOT)


class Shown:
    """What a cell shows: its number as the languages write it, and the marks that its member's name lacks."""

    def __init__(self, name_marks: Mapping[tuple[str, str], str], in_feet: frozenset[str], decimal_comma: bool) -> None:
        self.name_marks, self.feet, self.comma = name_marks, in_feet, decimal_comma

    @classmethod
    def of(cls, table: LoadTable, decimal_comma: bool) -> "Shown":
        return cls(table.name_marks, table.feet_and_inches, decimal_comma)

    def number(self, cell: Cell, printed: str) -> str:
        if not printed or cell.unit == TEXT:
            return printed
        if self.feet and cell.quantity in self.feet and cell.unit == "in":
            feet, inches = divmod(float(printed), 12)
            printed = f"{feet:.0f}′\u00a0{inches:g}″"
        elif self.feet and cell.quantity in self.feet and cell.unit == "ft":
            return feet_and_inches(float(printed))
        return grouped(printed).replace(".", ",") if self.comma else printed

    def earlier(self, cell: Cell, was: Was) -> str:
        """With its marks, where those changed."""
        marks = marks_text(was.marks) if was.marks != cell.flags else ""
        return self.number(cell, was.printed) + marks or "–"

    def marks(self, cell: Cell) -> str:
        if not cell.value or not (named := self.name_marks.get((cell.table, cell.member))):
            return marks_text(cell.flags)
        return "".join(mark for mark in cell.flags if mark not in named)


class StyledText(NamedTuple):
    """Some of a header's text, in one style."""

    text: str
    language: int = 0  # its place among the different texts
    is_a_symbol: bool = False

    @property
    def face(self) -> metrics.Face:
        return metrics.regular() if self.language else metrics.bold()

    @property
    def size(self) -> float:
        return SYMBOL_SIZE if self.is_a_symbol else HEADER_SIZE

    @property
    def width(self) -> float:
        return self.face.width(self.text) * self.size


def header_lines(header: Header, width: float) -> list[list[StyledText]]:
    """The first language is bold and the others light. They share a line only if all of them fit on it."""
    runs = [StyledText(text, at) for at, text in enumerate(distinct(header.words))]
    together = [run._replace(text=f" / {run.text}") if at else run for at, run in enumerate(runs)]
    if sum(run.width for run in together) <= width - PAD:
        lines = [together] if runs else []
    else:
        lines = [
            [StyledText(line, run.language)]
            for run in runs
            for line in run.face.wrap(run.text, (width - PAD) / run.size)
        ]
    return [*lines, [StyledText(header.symbol, 0, True)]] if header.symbol else lines


def mark_room(block: Block, shown: Shown) -> float:
    marks = {shown.marks(cell) for row in block.rows for cell in row.cells if cell and cell.flags and cell.printed}
    return max(map(metrics.regular().width, marks), default=0.0) * VALUE_SIZE


def number_widths(block: Block, shown: Shown) -> list[float]:
    """The width of each value column's longest number."""
    columns = zip(*(row.cells for row in block.rows), strict=True)
    length = (lambda c: len(shown.number(c, c.printed))) if shown.feet else (lambda c: len(c.printed))
    longest = (max(filter(None, column), key=length) for column in columns)
    return [metrics.regular().width(shown.number(cell, cell.printed)) * VALUE_SIZE for cell in longest]


def natural_widths(block: Block, shown: Shown) -> list[float]:
    """The width that each column needs: first those of the labels, then those of the values."""
    face = metrics.regular()
    widths = [
        max(face.width(on_one_line(label)) for label in {row.labels[at] for row in block.rows}) * VALUE_SIZE + 3 * PAD
        for at in range(block.stub)
    ]
    room = mark_room(block, shown)
    widths += [width + room + 2 * PAD + 1 for width in number_widths(block, shown)]
    for header in sorted(block.headers, key=lambda header: header.across):
        words = [word for text in header.words for word in text.split(" ")]
        longest = max(map(metrics.bold().width, words), default=0) * HEADER_SIZE
        needed = max(longest, StyledText(header.symbol, 0, True).width) + 1.5 * PAD
        if header.column < block.stub:  # a title over the stub reads best on a line for each language
            needed = max(
                needed, min(120.0, max(map(metrics.bold().width, header.words), default=0) * HEADER_SIZE + 2 * PAD)
            )
        spanned = range(header.column, header.column + header.across)
        short = needed - sum(widths[at] for at in spanned)
        for at in spanned if short > 0 else ():
            widths[at] += short / header.across
    return widths


def fitted_widths(block: Block, shown: Shown, available: float) -> list[float]:
    """Spare room goes to the value columns, narrowest first, and then to all."""
    widths = natural_widths(block, shown)
    stub, values = widths[: block.stub], widths[block.stub :]
    room, level = available - sum(stub), 0.0
    for count, width in enumerate(ordered := sorted(values), 1):
        if (share := (room - sum(ordered[count:])) / count) >= width:
            level = share
    widths = stub + [max(width, min(level, WIDEST_COLUMN)) for width in values]
    stretch = available / sum(widths)
    return [width * stretch for width in widths] if stretch < 1.6 else widths


def split_columns(
    columns: list[Key], widths: Sequence[float], room: float, most: int, breaks: Callable[[Key], bool]
) -> list[list[Key]]:
    """Split columns into the fewest blocks that fit, about equal in width, keeping spanning headers whole."""
    width_of = dict(zip(columns, widths, strict=True))

    def fits(run: list[Key], count: int) -> bool:
        return len(run) <= count and sum(map(width_of.__getitem__, run)) <= room

    def groups(run: list[Key], depth: int) -> list[list[Key]]:
        if len(run) == 1 or (depth and fits(run, most)):
            return [run]
        return [part for _, same in groupby(run, lambda key: key[depth]) for part in groups(list(same), depth + 1)]

    def packed(count: int) -> list[list[Key]]:
        blocks: list[list[Key]] = []
        for group in whole:
            if blocks and not breaks(group[0]) and fits(blocks[-1] + group, count):
                blocks[-1] = blocks[-1] + group
            else:
                blocks.append(group)
        return blocks

    whole = groups(columns, 0)
    best = packed(most)
    for count in range(max(map(len, best)) - 1, 0, -1):
        if len(tighter := packed(count)) > len(best):
            break
        best = tighter
    return best
