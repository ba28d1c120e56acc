"""A design chart, in the brand's colours. Each line is labelled, so that it also reads in black and white."""

from collections.abc import Iterator
from math import ceil, floor, log10

from loadbook.base.units import significant
from loadbook.publish.figures import svg
from loadbook.publish.model import metrics
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Figure, LineChart
from loadbook.publish.model.phrases import Words, on_one_line

DASHES = ("", "5 2", "1.2 1.5", "6 2 1 2", "3 3", "9 2")
LEFT, TOP, WIDTH, HEIGHT, LABELS = 46.0, 6.0, 370.0, 140.0, 120.0


def ticks(low: float, high: float, logarithmic: bool = False) -> list[float]:
    if logarithmic:
        every = [m * 10.0**power for power in range(floor(log10(low)), ceil(log10(high)) + 1) for m in (1, 2, 5)]
        return [
            tick for tick in every if max(t for t in every if t <= low) <= tick <= min(t for t in every if t >= high)
        ]
    rough = (high - low or abs(high) or 1) / 7
    step = next(m * 10.0 ** floor(log10(rough)) for m in (1, 2, 5, 10) if m * 10.0 ** floor(log10(rough)) >= rough)
    first = floor(low / step)
    return [count * step for count in range(first, max(ceil(high / step - 1e-9), first + 1) + 1)]


def _marker(index: int, x: float, y: float, colour: str) -> str:
    fill, r = (colour if index < 3 else "#fff"), 1.9
    if index % 3 == 0:
        return svg.circle(x, y, r, fill)
    corners = [(-r, -r), (r, -r), (r, r), (-r, r)] if index % 3 == 1 else [(0, -1.3 * r), (1.2 * r, r), (-1.2 * r, r)]
    return svg.polygon([(x + dx, y + dy) for dx, dy in corners], fill, svg.INK)


def chart_figure(book: Book, chart: LineChart) -> Figure:
    say, ends = book.say, []
    xs, ys = zip(*(point for series in chart.series for point in series.points), strict=True)
    x_ticks = [0.0, len(chart.x_labels) + 1.0] if chart.x_labels else ticks(min(xs), max(xs))
    y_ticks = ticks(min(ys), max(ys), True) if chart.logarithmic else ticks(min(0, *ys), max(ys))
    scale = log10 if chart.logarithmic else float

    def at(x: float, y: float) -> svg.Point:
        up = (scale(y) - scale(y_ticks[0])) / (scale(y_ticks[-1]) - scale(y_ticks[0]))
        return LEFT + WIDTH * (x - x_ticks[0]) / (x_ticks[-1] - x_ticks[0]), TOP + HEIGHT * (1 - up)

    shapes, base = [], TOP + HEIGHT
    for tick in y_ticks:
        y = at(x_ticks[0], tick)[1]
        shapes += [
            svg.line([(LEFT, y), (LEFT + WIDTH, y)], 0.3, "#aaa"),
            svg.text(LEFT - 3, y + 2.5, say.number(significant(tick)), "end", 7),
        ]
    for tick in () if chart.x_labels else x_ticks:
        x = at(tick, y_ticks[0])[0]
        shapes += [
            svg.line([(x, TOP), (x, base)], 0.3, "#aaa"),
            svg.text(x, base + 9, say.number(significant(tick)), size=7),
        ]
    for index, label in list(enumerate(chart.x_labels, 1))[:: len(chart.x_labels) // 30 + 1]:
        shapes.append(svg.text(at(index, y_ticks[0])[0] + 2, base + 3, label, "end", 6, upright=True))
    shapes.append(svg.rect(LEFT, TOP, WIDTH, HEIGHT, "none", svg.INK))
    shapes += [
        svg.text(8 + 9 * n, TOP + HEIGHT / 2, words, upright=True) for n, words in enumerate(svg.lines(chart.y_title))
    ]
    base += 70 if chart.x_labels else 20
    shapes.append(svg.text(LEFT + WIDTH / 2, base, chart.x_title, size=7.5))
    for index, series in enumerate(chart.series):
        points = [at(*point) for point in series.points]
        colour = book.accent if index % 2 else book.colour
        shapes += [svg.line(points, 1.4, colour, DASHES[index]), *(_marker(index, *point, colour) for point in points)]
        ends.append((points[-1], series.name))
    shapes += _labels(ends)
    caption = chart.title if any(chart.title) else chart.y_title
    return Figure(
        caption,
        svg.drawing(LEFT + WIDTH + LABELS, base + 5, shapes, on_one_line(caption)),
    )


def _labels(ends: list[tuple[svg.Point, Words]]) -> Iterator[str]:
    """Beside the end of each line, and clear of one another."""
    named, y = sorted((end for end in ends if any(end[1])), key=lambda end: end[0][1]), TOP - 8
    for left, (end, name) in zip(range(len(named), 0, -1), named, strict=True):
        y = min(max(end[1], y + 9), TOP + HEIGHT + 9 - 9 * left)
        yield svg.line([end, (LEFT + WIDTH + 2, end[1]), (LEFT + WIDTH + 10, y)], 0.3, "#777")
        yield svg.text(
            LEFT + WIDTH + 12,
            y + 2.5,
            name,
            "start",
            min(7.5, (LABELS - 14) / metrics.regular().width(on_one_line(name))),
        )
