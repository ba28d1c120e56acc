"""The signature curve with its chosen points, and the shape of each buckle."""

from collections.abc import Iterator
from itertools import groupby
from math import isfinite, log10

from loadbook.base.units import significant
from loadbook.buckling.modes import Mode, gross_modes
from loadbook.buckling.pictures import Signature, signature
from loadbook.buckling.strips import Action
from loadbook.catalog.members import Member
from loadbook.cells.kind import Measure
from loadbook.materials import describe
from loadbook.publish.figures import svg
from loadbook.publish.figures.charts import ticks
from loadbook.publish.figures.outline_sketches import Frame
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Figure, Figures, Node, Paragraph
from loadbook.publish.model.phrases import on_one_line
from loadbook.sections.outline import Outline, Point

LEFT, TOP, WIDTH, HEIGHT = 38.0, 8.0, 215.0, 110.0
SHAPES_HEIGHT = 70.0
_NAMES = ("local", "distortional")


def _curve(book: Book, found: Signature, modes: list[Mode], unit: str) -> Iterator[str]:
    say = book.say
    per_inch, per_load = (say.converted(Measure(1, each), exact=True) for each in ("in", unit))
    y_ticks = ticks(0, 1.8 * max(mode.load for mode in modes) * per_load.value)
    first, last = found.curve[0][0], found.curve[-1][0]

    def at(length: float, load: float) -> Point:
        share = log10(length / first) / log10(last / first)
        return LEFT + WIDTH * share, TOP + HEIGHT * (1 - load * per_load.value / y_ticks[-1])

    for tick in y_ticks:
        y = at(first, tick / per_load.value)[1]
        yield svg.line([(LEFT, y), (LEFT + WIDTH, y)], 0.3, "#aaa")
        yield svg.text(LEFT - 3, y + 2.5, say.number(significant(tick)), "end", 7)
    for tick in ticks(first * per_inch.value, last * per_inch.value, True):
        if LEFT <= (x := at(tick / per_inch.value, 0)[0]) <= LEFT + WIDTH:
            yield svg.line([(x, TOP), (x, TOP + HEIGHT)], 0.3, "#aaa")
            yield svg.text(x, TOP + HEIGHT + 9, say.number(significant(tick)), size=7)
    yield svg.rect(LEFT, TOP, WIDTH, HEIGHT, "none", svg.INK)
    points = [at(length, load) for length, load in found.curve if isfinite(load)]
    for is_inside, run in groupby(points, lambda point: point[1] >= TOP):
        if is_inside:
            yield svg.line(run, 1.1, book.colour)
    for number, mode in enumerate(modes, 1):
        x, y = at(mode.length, mode.load * mode.share)
        yield svg.circle(x, y, 2.4, svg.INK if mode.is_dip else "#fff")
        yield svg.text(x, y - 5, str(number))
    yield svg.text(8, TOP + HEIGHT / 2, svg.InFirst(say.unit(per_load.unit)), upright=True)
    title = say.with_unit(say("buckling.half-wavelength"), per_inch.unit)
    yield svg.text(LEFT + WIDTH / 2, TOP + HEIGHT + 19, title, size=7.5)


def _buckled(book: Book, outline: Outline, found: Signature, index: int, top: float) -> Iterator[str]:
    frame = Frame.fitting(outline.box, 95, SHAPES_HEIGHT - 16, 25 + 125 * index, top + 8)
    size = 7 / frame.scale
    moved = ((x + size * u, y + size * w) for (x, y), (u, w) in zip(found.nodes, found.moves[index], strict=True))
    yield svg.line(map(frame.at, found.nodes), 0.5, "#777", "1.5 1.2")
    yield svg.line(map(frame.at, moved), 1.1, book.colour)


def buckling_figure(book: Book, outline: Outline, action: Action, name: str = "") -> Figure:
    say, found = book.say, signature(outline, action)
    solved, unit = gross_modes(outline, action), "kip" if action == Action.AXIAL else "kip-in"
    modes = [mode for mode in (solved.local, solved.distortional) if mode]
    shapes, top = list(_curve(book, found, modes, unit)), TOP + HEIGHT + 24
    for index, mode in enumerate(modes):
        x, base = 72 + 125 * index, top + SHAPES_HEIGHT + 9
        load, length = (
            Measure(float(significant(mode.load, 3)), unit),
            Measure(float(significant(mode.length, 3)), "in"),
        )
        shapes += [
            *_buckled(book, outline, found, index, top),
            svg.text(x, base, tuple(f"{index + 1}. {each}" for each in say(f"buckling.{_NAMES[index]}")), size=7.5),
            svg.text(x, base + 9, svg.InFirst(say.join(map(say.value, (load, length)), ";  ")), size=7.5),
        ]
    caption = say.join((say.value(name), say(f"buckling.{action}")), " · ")
    return Figure(caption, svg.drawing(LEFT + WIDTH + 8, top + SHAPES_HEIGHT + 22, shapes, on_one_line(caption)))


def with_legend(book: Book, figures: list[Figure]) -> list[Node]:
    return [Paragraph(book.say("buckling.legend"), explains_figures=True), Figures(figures)] if figures else []


def of_member(book: Book, member: Member, name: str) -> list[Figure]:
    outline = describe(member).outline
    if outline is None:
        return []
    actions = [Action.AXIAL, Action.TOP] if member.is_same_upside_down else [Action.AXIAL, Action.TOP, Action.BOTTOM]
    return [buckling_figure(book, outline, action, name) for action in actions]
