"""A drawing of the tall wall of a worked design."""

from collections.abc import Iterator

from loadbook.cells.kind import Measure
from loadbook.kinds.wall_design.givens import Givens
from loadbook.publish.figures import svg
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Figure
from loadbook.publish.model.phrases import on_one_line

TOP, HEIGHT, STUD = 44.0, 120.0, 70.0
LEFT, WIDTH = 200.0, 290.0  # of the elevation, whose length is not to the scale of its height


def _arrow(start: svg.Point, end: svg.Point) -> list[str]:
    (x, y), across, down = end, (end[0] > start[0]) * 1.0, (end[1] > start[1]) * 1.0
    head = [(x - 5 * across + side * down, y - 5 * down + side * across) for side in (-2, 2)]
    return [svg.line([start, end], 0.7), svg.polygon([end, *head])]


def _section(book: Book, givens: Givens) -> Iterator[str]:
    say, foot = book.say, TOP + HEIGHT
    yield svg.rect(STUD, TOP, 12, HEIGHT, book.tint(0.25), svg.INK)
    yield from (svg.rect(STUD - 1, y, 14, 3, "#fff", svg.INK) for y in (TOP - 3, foot))
    yield svg.rect(STUD - 8, foot + 3, 60, 8, "#ddd", svg.INK)
    yield svg.rect(STUD + 4, TOP - 11, 62, 8, "#ddd", svg.INK)
    yield from _arrow((STUD + 8, TOP - 33), (STUD + 8, TOP - 11))
    yield svg.text(STUD + 13, TOP - 26, say("story.roof"), "start")
    for at in range(6):
        yield from _arrow((STUD - 26, y := TOP + 8 + at * (HEIGHT - 16) / 5), (STUD - 2, y))
    yield svg.text(STUD - 32, TOP + HEIGHT / 2, say("story.wind"), upright=True)
    length = svg.InFirst(say.value(Measure(givens.stud_length_m, "m")))
    yield from svg.dimension((STUD + 26, TOP), (STUD + 26, foot), length, (4, 3), "start")


def _elevation(book: Book, givens: Givens) -> Iterator[str]:
    say, segments, foot = book.say, givens.segments_m, TOP + HEIGHT
    opening = max(givens.wall_length_m - sum(segments), 0.05 * sum(segments)) / (len(segments) - 1)
    scale, x = WIDTH / (sum(segments) + opening * (len(segments) - 1)), LEFT
    yield svg.rect(LEFT, TOP, WIDTH, HEIGHT, "#fff", svg.INK)
    yield svg.rect(LEFT, TOP, WIDTH, 0.7 * HEIGHT, book.tint(0.07), svg.INK)
    for length in segments:
        end = x + scale * length
        yield svg.rect(x, TOP, end - x, HEIGHT, book.tint(0.25), svg.INK)
        yield from svg.dimension((x, foot + 9), (end, foot + 9), svg.InFirst(say.value(Measure(length, "m"))), (0, 10))
        x = end + scale * opening
    yield from _arrow((LEFT - 34, TOP), (LEFT - 1, TOP))
    yield svg.text(LEFT - 18, TOP - 5, svg.InFirst(say.value(Measure(givens.wall_shear_kn, "kN"))))
    yield svg.text(LEFT + WIDTH / 2, TOP - 5, say("story.studs", spacing=Measure(givens.spacing_m, "m")))
    height = svg.InFirst(say.value(Measure(givens.wall_height_m, "m")))
    yield from svg.dimension((LEFT + WIDTH + 9, TOP), (LEFT + WIDTH + 9, foot), height, (4, 3), "start")


def wall_sketch(book: Book, givens: Givens) -> Figure:
    caption, shapes = book.say("story.sketch"), [*_section(book, givens), *_elevation(book, givens)]
    return Figure(caption, svg.drawing(LEFT + WIDTH + 44, TOP + HEIGHT + 24, shapes, on_one_line(caption)))
