"""One page, drawn straight into PDF operators. Lengths are points, from the top left of the page's frame."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from math import cos, radians, sin
from typing import TYPE_CHECKING, NamedTuple

from loadbook.publish.model import sizing
from loadbook.publish.model.sizing import MARGIN
from loadbook.publish.print.fonts import Font, Fonts
from loadbook.publish.print.tags import Tag

if TYPE_CHECKING:
    from loadbook.publish.print.rendering import Rendered

INK = "#1a1a1a"
BASELINE = 0.342  # from the middle of a line to its baseline, in ems: half of the font's ascent less its descent
Pieces = Sequence[tuple[float, str]]  # each text with its offset
Stroke = tuple[str, float]


class Style(NamedTuple):
    face: str  # "regular", "bold" or "title"
    size: float
    colour: str = INK


class PlacedPage(NamedTuple):
    """A page that WeasyPrint has set, as it stands on this one."""

    part: "Rendered"
    page: int
    left: float
    top: float
    scale: float = 1.0


@cache
def rgb(colour: str) -> str:
    digits = colour[1:] if len(colour) == 7 else "".join(digit * 2 for digit in colour[1:])
    return " ".join(f"{int(digits[at : at + 2], 16) / 255:.3f}" for at in (0, 2, 4))


class Canvas:
    """`left`, `top` and `scale` move and enlarge whatever is drawn next."""

    def __init__(self, fonts: Fonts, paper: str, landscape: bool = False) -> None:
        self.fonts, self.frame, self.landscape = fonts, sizing.frame(paper, landscape), landscape
        self.size = sizing.PAPER[paper][:: -1 if landscape else 1]
        self.left, self.top, self.scale = 0.0, 0.0, 1.0
        self.structure: list[Tag | PlacedPage] = []  # in the order of reading
        self.placed: list[PlacedPage] = []
        self.used: dict[Font, set[str]] = defaultdict(set)
        self.marked = 0
        self.operators: list[str] = []
        self._fills: dict[tuple[int, str], list[str]] = defaultdict(list)
        self._strokes: dict[Stroke, list[str]] = defaultdict(list)

    def at(self, x: float, y: float) -> tuple[float, float]:
        return MARGIN + self.left + self.scale * x, self.size[1] - MARGIN - self.top - self.scale * y

    def _rectangle(self, x: float, y: float, width: float, height: float) -> str:
        left, foot = self.at(x, y + height)
        return f"{left:.2f} {foot:.2f} {self.scale * width:.2f} {self.scale * height:.2f} re"

    def path(self, points: Iterable[tuple[float, float]]) -> str:
        placed = (self.at(*point) for point in points)
        return " ".join(f"{x:.2f} {y:.2f} {'l' if at else 'm'}" for at, (x, y) in enumerate(placed))

    def fill(self, colour: str, x: float, y: float, width: float, height: float, layer: int = 0) -> None:
        self._fills[layer, colour].append(self._rectangle(x, y, width, height))

    def corner(self, x: float, y: float, size: float) -> None:
        self._fills[2, "#000"].append(self.path([(x, y), (x + size, y), (x, y + size)]))

    def rule(self, style: Stroke, x: float, y: float, across: float = 0, down: float = 0) -> None:
        self._strokes[style].append(self.path([(x, y), (x + across, y + down)]))

    def box(self, style: Stroke, x: float, y: float, width: float, height: float) -> None:
        self._strokes[style].append(self._rectangle(x, y, width, height))

    def begin(self, kind: str) -> int:
        """A marked piece, which a tag then refers to by this number."""
        self.operators.append(f"/{kind}<</MCID {self.marked}>>BDC")
        self.marked += 1
        return self.marked - 1

    def line(self, middle: float, pieces: Pieces, style: Style, tagged: bool = True, turn: float = 0) -> list[int]:
        """One run of text, so that a row is copied and searched as a line. Gives the number of each piece."""
        if not pieces:
            return []
        face, size, colour = style
        x, y = self.at(pieces[0][0], middle + BASELINE * size)
        a, b = (cos(radians(turn)), sin(radians(turn))) if turn else (1, 0)
        written, first = [f"BT {rgb(colour)} rg {a:.4f} {b:.4f} {-b:.4f} {a:.4f} {x:.2f} {y:.2f} Tm"], self.marked
        reached, current, points = pieces[0][0] / size, None, f"{size * self.scale:.2f}"
        for offset, text in pieces:
            move, reached = round(1000 * (reached - offset / size)), offset / size
            if tagged:
                written.append(f"/Span<</MCID {self.marked}>>BDC")
                self.marked += 1
            for font, run in self.fonts.runs(face, f"{text} "):
                if font is not current:
                    written.append(f"/{(current := font).name} {points} Tf")
                written.append(f"[{move}<{run.translate(font.codes)}>]TJ")
                move, reached = 0, reached + sum(map(font.advances.__getitem__, run))
                self.used[font].update(run)
            if tagged:
                written.append("EMC")
        self.operators.append(" ".join([*written, "ET"]))
        return list(range(first, self.marked))

    def lines(self, x: float, top: float, lines: Iterable[str], style: Style, pitch: float) -> list[int]:
        return [n for at, text in enumerate(lines) for n in self.line(top + (at + 0.5) * pitch, [(x, text)], style)]

    def paragraph(
        self, x: float, top: float, lines: Iterable[str], style: Style, pitch: float, kind: str = "P"
    ) -> None:
        if kids := self.lines(x, top, lines, style, pitch):
            self.structure.append(Tag(kind, kids))

    def place(self, placed: PlacedPage) -> None:
        move = f"{placed.scale:.4f} 0 0 {placed.scale:.4f} {placed.left:.2f} "
        foot = self.size[1] - placed.top - placed.scale * placed.part.pages[placed.page].height
        self.operators.append(f"q {move}{foot:.2f} cm /Part{len(self.placed)} Do Q")
        self.placed.append(placed)

    def picture(self, part: "Rendered", x: float, y: float, alt: str) -> None:
        left, top = self.at(x, y)
        self.structure.append(Tag("Figure", [self.begin("Figure")], alt=alt))
        self.place(PlacedPage(part, 0, left, self.size[1] - top, self.scale))
        self.operators.append("EMC")

    def content(self) -> str:
        """Rules and shading first, which are no part of the text."""
        fills = sorted(self._fills.items(), key=lambda fill: fill[0][0])
        shapes = [f"{rgb(colour)} rg {' '.join(paths)} f" for (_, colour), paths in fills]
        shapes += [
            f"{rgb(colour)} RG {weight} w {' '.join(paths)} S" for (colour, weight), paths in self._strokes.items()
        ]
        return "\n".join([*(["/Artifact BMC q", *shapes, "Q EMC"] if shapes else []), *self.operators, ""])
