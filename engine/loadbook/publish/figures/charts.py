"""A design chart, drawn so that it reads in black and white."""

from collections.abc import Iterator
from math import ceil, floor, log10

from loadbook.base.units import significant
from loadbook.publish.figures import svg
from loadbook.publish.model.nodes import Chart, Figure
from loadbook.publish.model.phrases import Phrases, distinct, on_one_line

DASHES = ("", "5 2", "1.2 1.5", "6 2 1 2", "3 3", "9 2")
LEFT, TOP, WIDTH, HEIGHT = 42.0, 6.0, 210.0, 128.0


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


def _marker(index: int, x: float, y: float) -> str:
    fill, r = (svg.INK if index < 3 else "#fff"), 1.9
    if index % 3 == 0:
        return svg.circle(x, y, r, fill)
    corners = [(-r, -r), (r, -r), (r, r), (-r, r)] if index % 3 == 1 else [(0, -1.3 * r), (1.2 * r, r), (-1.2 * r, r)]
    return svg.polygon([(x + dx, y + dy) for dx, dy in corners], fill, svg.INK)


def chart_figure(chart: Chart, say: Phrases) -> Figure:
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
        svg.text(8 + 9 * n, TOP + HEIGHT / 2, words, upright=True) for n, words in enumerate(distinct(chart.y_title))
    ]
    base += 70 if chart.x_labels else 20
    shapes.append(svg.text(LEFT + WIDTH / 2, base, on_one_line(chart.x_title), size=7.5))
    for index, series in enumerate(chart.series):
        points = [at(*point) for point in series.points]
        shapes += [svg.line(points, 0.9, dashes=DASHES[index]), *(_marker(index, *point) for point in points)]
    shapes += _legend(chart, base + 10)
    caption = chart.title if any(chart.title) else chart.y_title
    return Figure(
        caption,
        svg.drawing(LEFT + WIDTH + 8, base + 10 + 9 * ceil(len(chart.series) / 2), shapes, on_one_line(caption)),
    )


def _legend(chart: Chart, top: float) -> Iterator[str]:
    for index, series in enumerate(chart.series):
        x, y = 10 + 125 * (index % 2), top + 9 * (index // 2)
        if any(series.name):
            yield svg.line([(x, y), (x + 24, y)], 0.9, dashes=DASHES[index])
            yield _marker(index, x + 12, y)
            yield svg.text(x + 28, y + 2.5, on_one_line(series.name), "start", 7)
