"""A picture of what was read from a drawing: the file's own lines, beside the section that is rated."""

from collections.abc import Sequence

from loadbook.base.units import significant
from loadbook.catalog.member_list import AsRead
from loadbook.publish.figures import svg

PANEL, MARGIN, CAPTION = 300.0, 24.0, 44.0  # points
Polyline = Sequence[svg.Point]


def _fitted(lines: Sequence[Polyline], left: float) -> tuple[list[list[svg.Point]], float]:
    """The lines, in the middle of a panel, and their scale."""
    xs, ys = zip(*(point for line in lines for point in line), strict=True)
    scale = (PANEL - 2 * MARGIN) / max(max(xs) - min(xs), max(ys) - min(ys), 1e-9)
    x0, y0 = (max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2
    placed = [[(left + PANEL / 2 + scale * (x - x0), PANEL / 2 - scale * (y - y0)) for x, y in line] for line in lines]
    return placed, scale


def picture_as_read(read: AsRead) -> str:
    outline = read.outline
    in_the_file, _ = _fitted(read.lines, 0)
    (rated,), scale = _fitted([outline.line(8)], PANEL)
    depth, width, t = (significant(each, 4) for each in (outline.box.depth, outline.box.width, outline.t))
    shapes = [
        svg.rect(0, 0, 2 * PANEL, PANEL + CAPTION, "#fff"),
        *(svg.line(line, 0.6, "#777") for line in in_the_file),
        svg.line(rated, max(scale * outline.t, 0.8)),
        svg.text(PANEL / 2, PANEL + 8, f"In {read.file}", size=10),
        svg.text(1.5 * PANEL, PANEL + 8, f"Rated as {read.key}", size=10),
        svg.text(1.5 * PANEL, PANEL + 24, f"{depth} in deep, {width} in wide, {t} in thick", size=10),
    ]
    return svg.drawing(2 * PANEL, PANEL + CAPTION, shapes, f"{read.key}, as read from {read.file}")
