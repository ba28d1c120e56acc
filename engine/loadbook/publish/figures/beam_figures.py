"""The moment and shear diagrams of a beam."""

from collections.abc import Iterator

from loadbook.analysis.envelopes import Actions, Diagram, Envelope
from loadbook.base.units import significant
from loadbook.cells.kind import Measure
from loadbook.publish.figures import svg
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Figure
from loadbook.publish.model.phrases import on_one_line

LEFT, WIDTH, HEIGHT = 20.0, 440.0, 64.0  # of one diagram, in points


def _across(actions: Actions, diagram: Diagram) -> list[float]:
    first, last = actions.diagrams[0].segment, actions.diagrams[-1].segment
    scale = WIDTH / (last.start + last.length - first.start)
    return [LEFT + scale * (diagram.segment.start - first.start + x) for x in diagram.segment.stations]


def _beam(actions: Actions, y: float) -> Iterator[str]:
    for diagram in actions.diagrams:
        xs, segment = _across(actions, diagram), diagram.segment
        for left, right, flexibility in zip(xs, xs[1:], segment.flexibilities, strict=False):
            yield svg.line([(left, y), (right, y)], 3 if flexibility < 0.75 * max(segment.flexibilities) else 1.1)
        for x in () if segment.free_end else (xs[0], xs[-1]):
            yield svg.polygon([(x, y + 1), (x - 4, y + 8), (x + 4, y + 8)], "#fff", svg.INK)


def _diagram(
    book: Book, actions: Actions, envelopes: list[Envelope], scale: float, top: float, down: int
) -> Iterator[str]:
    """`scale` turns a coefficient into the printed unit. `down` is 1 to draw positive values below the line."""
    values = [down * scale * value for each in envelopes for value in (0.0, *each.least, *each.most)]
    least, spread = min(values), (max(values) - min(values)) or 1.0
    zero, labels = top - HEIGHT * least / spread, {}

    def height(value: float) -> float:
        return zero + HEIGHT * down * scale * value / spread

    for diagram, envelope in zip(actions.diagrams, envelopes, strict=True):
        xs = _across(actions, diagram)
        for side, pick in ((envelope.least, min), (envelope.most, max)):
            points = [(x, height(pick(value, 0.0))) for x, value in zip(xs, side, strict=True)]
            yield svg.polygon([(xs[0], zero), *points, (xs[-1], zero)], book.tint(0.25), book.colour)
            peak = pick(side)
            if peak == pick(peak, 0.0) and abs(height(peak) - zero) > 0.1 * HEIGHT:
                x, y = points[side.index(peak)]
                labels[round(x), y > zero] = (x, y + (8 if y > zero else -3), abs(scale * peak))
    yield svg.line([(LEFT, zero), (LEFT + WIDTH, zero)], 0.5)
    yield from (svg.text(x, y, book.say.number(significant(value, 3)), size=7.5) for x, y, value in labels.values())


def beam_figure(book: Book, actions: Actions, L: float, w: float) -> Figure:
    """Draw both diagrams, for a span of L inches under w kips an inch. w is negative in uplift."""
    say, shapes, top = book.say, list(_beam(actions, 6)), 30.0
    for name, unit, size, down in (("moment", "kip-in", w * L**2, 1), ("shear", "kip", w * L, -1)):
        scale, shown = say.converted(Measure(size, unit), exact=True)
        shapes.append(svg.text(0, top, say.with_unit(say(f"diagram.{name}"), shown), "start"))
        shapes += _diagram(book, actions, [getattr(each, name) for each in actions.diagrams], scale, top + 14, down)
        top += HEIGHT + 34
    caption = say("diagram.caption", span=Measure(L / 12, "ft"), load=Measure(12000 * abs(w), "plf"))
    return Figure(caption, svg.drawing(WIDTH + 2 * LEFT, top - 8, shapes, on_one_line(caption)))
