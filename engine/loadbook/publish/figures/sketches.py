"""Drawings of sections, from their geometry."""

from collections.abc import Callable, Sequence

from loadbook.base.units import fraction
from loadbook.base.working import Stretch
from loadbook.catalog.members import Member
from loadbook.cells.kind import Measure
from loadbook.materials import describe
from loadbook.publish.figures import svg
from loadbook.publish.figures.outline_sketches import outline_sketch
from loadbook.publish.figures.svg import Point
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Figure
from loadbook.publish.model.phrases import Words, on_one_line
from loadbook.sections import reduced
from loadbook.sections.channel import Channel
from loadbook.sections.torsion import mid_line
from loadbook.standards.sketch import ChannelSketch, DepthsSketch, OutlineSketch, SolidSketch

Placer = Callable[[float, float], Point]


def _outline(s: Channel, at: Placer, scale: float, colour: str) -> str:
    half = [(x + s.t / 2, s.D / 2 - y) for x, y in mid_line(s)]
    whole = [*((x, s.D - y) for x, y in reversed(half)), *half]
    return svg.line([at(*point) for point in whole], max(s.t * scale, 1.6), colour)


def _leader(tip: Point, end: Point, label: Words) -> list[str]:
    return [svg.line([tip, end, (end[0] + 5, end[1])], 0.4), svg.text(end[0] + 7, end[1] + 2.5, label, "start")]


def sketch_of(book: Book, member: Member, with_hole: bool = False) -> Figure | None:
    match describe(member).sketch(book.publication.design(member)):
        case ChannelSketch() as sketch:
            return _channel_sketch(book, sketch, with_hole)
        case OutlineSketch() as sketch:
            return outline_sketch(book, sketch)
        case SolidSketch() as sketch:
            return _solid_sketch(book, sketch)
        case DepthsSketch() as sketch:
            return _depths_sketch(book, sketch)
    return None


def _channel_sketch(book: Book, sketch: ChannelSketch, with_hole: bool) -> Figure:
    say = book.say
    s = sketch.section
    height = 100.0 if with_hole else 170.0
    scale = min(height / s.D, 80 / s.B)
    left, top, tall, wide = 100.0, 24.0, s.D * scale, s.B * scale

    def at(x: float, y: float) -> Point:
        return left + x * scale, top + y * scale

    def size(symbol: str, inches: float) -> Words:
        return svg.InFirst(f"{symbol} = {each}" for each in say.value(Measure(inches, "in")))

    middle, right, foot = top + tall / 2, left + wide, top + tall
    centroid = at(sketch.centroid, s.D / 2)
    shear_centre = at(sketch.shear_centre, s.D / 2)
    edge = min(shear_centre[0] - 14, left - 16)
    shapes = [
        svg.line([(edge - 4, middle), (right + 8, middle)], 0.3, dashes="8 2 1 2"),
        *(svg.line([(edge - 4, y), (left - 2, y)], 0.25) for y in (top, foot)),
        *(svg.line([(x, top - 12), (x, top - 2)], 0.25) for x in (left, right)),
        _outline(s, at, scale, book.colour),
        *svg.dimension((edge, top), (edge, foot), size("A", sketch.depth), (-4, -tall / 4), "end"),
        *svg.dimension((left, top - 9), (right, top - 9), size("B", s.B), (0, -4)),
        *_leader(at(s.t, 0.68 * s.D), (right + 10, top + 0.68 * tall), size("t", s.t)),
        *_leader(at(s.t + 0.3 * s.R, s.D - s.t - 0.3 * s.R), (right + 10, top + 0.8 * tall), size("r", s.R)),
        svg.circle(*centroid, 2.2, svg.INK),
        svg.circle(*shear_centre, 2.2),
        svg.text(centroid[0] + 4, middle - 5, svg.InFirst(say("sketch.centroid")), "start", 7),
        svg.text(min(shear_centre[0], left - 7), middle + 11, svg.InFirst(say("sketch.shear-centre")), size=7),
    ]
    if s.lipped:
        shapes += svg.dimension((right + 8, top), (right + 8, top + s.C * scale), size("C", s.C), (5, 3), "start")
    width = 260.0
    if with_hole and s.dh:
        length, x = sketch.hole_length * scale, width + 10
        shapes += [
            svg.rect(x, top, length + 50, tall, book.tint(0.15), svg.INK),
            svg.rect(x + 25, middle - s.dh * scale / 2, length, s.dh * scale, "#fff", svg.INK, s.dh * scale / 2),
            svg.text(x + 25 + length / 2, middle + 3, size("D", s.dh)),
            *svg.dimension((x + 25, top - 9), (x + 25 + length, top - 9), size("E", sketch.hole_length), (0, -4)),
        ]
        width = x + length + 52
    caption = say("sketch.stud" if s.lipped else "sketch.track", name=sketch.name)
    return Figure(caption, svg.drawing(width, foot + 8, shapes, on_one_line(caption)))


def effective_sketch(book: Book, s: Channel, lost: Sequence[Stretch], caption: Words) -> Figure:
    """Draw an effective section. Lost parts are hollow, so that it also reads in black and white."""
    scale = min(120 / s.D, 90 / s.B)

    def at(x: float, y: float) -> Point:
        return 60 - s.B * scale / 2 + x * scale, 6 + y * scale

    shapes = [_outline(s, at, max(scale, 3 / s.t), svg.INK)]
    for x0, y0, x1, y1 in (each for each in lost if reduced.length(each) > 1e-6):
        (left, top), (right, bottom) = at(min(x0, x1), min(y0, y1)), at(max(x0, x1), max(y0, y1))
        grow = max(s.t * scale, 3) / 2 + 0.3
        across, down = (grow, 0.0) if x0 == x1 else (0.0, grow)
        shapes.append(
            svg.rect(left - across, top - down, right - left + 2 * across, bottom - top + 2 * down, "#fff", "#b3261e")
        )
    return Figure(caption, svg.drawing(120, s.D * scale + 12, shapes, on_one_line(caption)))


def designator_diagram(book: Book, member: Member) -> Figure:
    say = book.say
    parts = {name: str(part) for name, part in describe(member).designator_parts.items()}
    parts["mils"] = "-" + parts["mils"].zfill(3 if book.layout.member_names == "spaced" else 2)
    step, shapes = 10 * len(say.languages) + 6, list[str]()
    for index, (x, (part, digits)) in enumerate(zip((30, 62, 94, 140), parts.items(), strict=True)):
        y = 44 + (3 - index) * step
        shapes += [svg.text(x, 24, digits, size=24), svg.line([(x, 29), (x, y), (165, y)])]
        lines = svg.lines(say(f"sketch.designator-{part}"))
        shapes += [svg.text(170, y + 3 + 10 * at, words, "start", 9) for at, words in enumerate(lines)]
    caption = say("sketch.designator")
    return Figure(caption, svg.drawing(480, 44 + 4 * step, shapes, on_one_line(caption)))


def _depths_sketch(book: Book, sketch: DepthsSketch) -> Figure:
    """Each depth that the product comes in, side by side."""
    count, scale, shapes = len(sketch.depths_mm), 130 / max(sketch.depths_mm), list[str]()
    step = max(sketch.width_mm * scale + 8, 22.0)
    for at, depth in enumerate(sketch.depths_mm):
        x, width = 10 + at * step, sketch.width_mm * scale
        shapes.append(svg.rect(x, 150 - depth * scale, width, depth * scale, book.tint(0.25), svg.INK))
        shapes.append(svg.text(x + width / 2, 146 - depth * scale, f"{depth:.0f}"))
    shapes.append(svg.text(10, 162, f"b = {book.say.value(Measure(sketch.width_mm, 'mm'))[0]}", "start"))
    return Figure(book.say.value(sketch.name), svg.drawing(20 + count * step, 168, shapes, sketch.name))


def _solid_sketch(book: Book, sketch: SolidSketch) -> Figure:
    """An I-joist's flanges and web are only suggested, since its maker gives no sizes for them."""
    b, d = sketch.width or 2.0, sketch.depth
    scale, fill = min(130 / d, 90 / b), book.tint(0.25)
    left, top, wide, tall = 70.0, 24.0, b * scale, d * scale
    shapes = [svg.rect(left, top, wide, tall, fill, svg.INK)]
    if sketch.is_i_shaped:
        flange, web = 1.4 * scale, 0.4 * scale
        shapes = [svg.rect(left + (wide - web) / 2, top, web, tall, fill, svg.INK)]
        shapes += [svg.rect(left, y, wide, flange, fill, svg.INK) for y in (top, top + tall - flange)]
    for at in range(1, sketch.layers):
        y = top + tall * at / sketch.layers
        shapes.append(svg.line([(left, y), (left + wide, y)], 0.3))
    for at in range(1, sketch.veneers):
        x = left + wide * at / sketch.veneers
        shapes.append(svg.line([(x, top), (x, top + tall)], 0.3))

    def size(inches: float) -> Words:
        return svg.InFirst(book.say.value(Measure(inches, "in"))) if book.say.metric else (f"{fraction(inches)}″",)

    shapes += svg.dimension((left - 10, top), (left - 10, top + tall), size(d), (-4, 3), "end")
    if sketch.width:
        shapes += svg.dimension((left, top - 9), (left + wide, top - 9), size(b), (0, -5))
    return Figure(book.say.value(sketch.name), svg.drawing(left + wide + 40, top + tall + 6, shapes, sketch.name))
