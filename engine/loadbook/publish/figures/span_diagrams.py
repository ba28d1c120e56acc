"""What a load table's member spans between, and what holds it."""

from collections.abc import Iterator

from loadbook.cells.diagrams import SpanDiagram, WallDiagram
from loadbook.cells.kind import Measure
from loadbook.publish.figures import svg
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Figure
from loadbook.publish.model.phrases import Words, on_one_line

WIDTH, EDGE, BEAM = 170.0, 14.0, 19.0  # points


def _arrow(x: float, y: float, across: float, down: float, colour: str) -> Iterator[str]:
    """With its tip at x and y, pointing across or down."""
    yield svg.line([(x - 8 * across, y - 8 * down), (x, y)], 0.5, colour)
    back = (x - 3 * across, y - 3 * down)
    yield svg.polygon(
        [(x, y), (back[0] - 1.3 * down, back[1] - 1.3 * across), (back[0] + 1.3 * down, back[1] + 1.3 * across)], colour
    )


def _cross(x: float, y: float) -> Iterator[str]:
    return (svg.line([(x - 2.4, y - side), (x + 2.4, y + side)], 0.8) for side in (2.4, -2.4))


def _spans_in_words(book: Book, count: int) -> Words:
    return book.say("diagram.spans", count=count) if count > 1 else book.say("diagram.one-span")


def span_diagram(book: Book, beam: SpanDiagram, count: int, braces: list[int]) -> Figure:
    """`braces` are the rows of bridging that the table has. The most of them are drawn."""
    say = book.say
    lengths = [beam.end_span_ratio if count > 1 and at in (0, max(count - 1, 2)) else 1.0 for at in range(count)]
    hang = 0.2 if beam.has_overhang else 0.0
    scale = (WIDTH - 2 * EDGE) / (sum(lengths) + 2 * hang)
    supports = [EDGE + scale * (hang + sum(lengths[:at])) for at in range(count + 1)]
    rise = min(beam.rise, 12) * 1.5

    def level(x: float) -> float:
        return BEAM + rise * (WIDTH - EDGE - x) / (WIDTH - 2 * EDGE)

    shapes = [svg.line([(x, level(x)) for x in (EDGE, WIDTH - EDGE)], 2, book.colour)]
    for x in (EDGE + (WIDTH - 2 * EDGE) * at / 14 for at in range(15)):
        shapes += _arrow(x, level(x) - 4, 0, 1, book.accent)
    shapes.append(svg.line([(x, level(x) - 12) for x in (EDGE, WIDTH - EDGE)], 0.5, book.accent))
    is_lapped = count > 1 and beam.is_lapped
    for at, x in enumerate(supports):
        if is_lapped and 0 < at < count:
            lap = scale * (beam.lap_share or 0.1)
            shapes.append(svg.line([(x - lap, BEAM), (x + lap, BEAM)], 4.5, book.colour))
        shapes.append(
            svg.polygon([(x, level(x) + 2), (x - 3.5, level(x) + 8), (x + 3.5, level(x) + 8)], "#fff", svg.INK)
        )
    for left, length in zip(supports, lengths, strict=False):
        for row in range(1, braces[-1] + 1):
            shapes += _cross(left + scale * length * row / (braces[-1] + 1), BEAM + 4.5)
    foot = BEAM + rise + 17
    tabulated = supports[1:3] if lengths[0] != 1 else supports[:2]
    shapes += svg.dimension((tabulated[0], foot - 4), (tabulated[1], foot - 4), "L", (0, 9))
    parts = [_spans_in_words(book, count), *[say("diagram.lapped")] * is_lapped]
    parts += [say("diagram.bridging", rows=", ".join(map(str, braces)))] if braces[-1] else []
    caption = say.join(parts, "; ")
    return Figure(caption, svg.drawing(WIDTH, foot + 7, shapes, on_one_line(caption)))


def wall_diagram(book: Book, wall: WallDiagram, count: int) -> Figure:
    say, x, top, foot = book.say, 60.0, 11.0, 57.0
    shapes = [svg.line([(x, top), (x, foot)], 2, book.colour)]
    for y in (top + (foot - top) * at / count for at in range(count + 1)):
        shapes.append(svg.polygon([(x + 2, y), (x + 8, y - 3.5), (x + 8, y + 3.5)], "#fff", svg.INK))
    if wall.has_wind:
        shapes.append(svg.line([(x - 12, top), (x - 12, foot)], 0.5, book.accent))
        shapes += [each for at in range(7) for each in _arrow(x - 4, top + (foot - top) * at / 6, 1, 0, book.accent)]
    if wall.has_axial_load:
        shapes += _arrow(x - 2 * wall.is_eccentric, top - 2, 0, 1, svg.INK)
    for at in range(3 * count) if wall.bridging_in else ():
        shapes += _cross(x + 4, top + (foot - top) * at / (3 * count)) if at % 3 else ()
    shapes += svg.dimension((x + 18, top), (x + 18, top + (foot - top) / count), "H", (7, 3))
    parts = [_spans_in_words(book, count)]
    if wall.bridging_in:
        parts.append(say("diagram.bridged", spacing=Measure(wall.bridging_in, "in")))
    else:
        parts.append(say("diagram.unbraced" if wall.stands_alone else "diagram.sheathed"))
    caption = say.join(parts, "; ")
    return Figure(caption, svg.drawing(130, foot + 5, shapes, on_one_line(caption)))
