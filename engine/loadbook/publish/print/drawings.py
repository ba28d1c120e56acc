"""Loadbook's own drawings, onto a page. They have only the shapes of figures/svg.py."""

import re
from xml.etree.ElementTree import Element, fromstring

from loadbook.publish.print.canvas import BASELINE, Canvas, Style, rgb
from loadbook.publish.print.tags import Tag

_SIDES = [(1, 0), (0.707, 0.707), (0, 1), (-0.707, 0.707), (-1, 0), (-0.707, -0.707), (0, -1), (0.707, -0.707)]
_ANCHORS = {"start": 0.0, "middle": 0.5, "end": 1.0}


def size_of(svg: str) -> tuple[float, float]:
    found = re.search(r'viewBox="0 0 (\d+) (\d+)"', svg)
    assert found is not None
    return float(found[1]), float(found[2])


def _outline(canvas: Canvas, shape: Element, kind: str) -> str:
    if kind == "path":
        points = [(float(x), float(y)) for x, y in re.findall(r"([-\d.]+) ([-\d.]+)", shape.attrib["d"])]
        return canvas.path(points) + " h" * shape.attrib["d"].endswith("Z")
    names = ("cx", "cy", "r", "r", "r") if kind == "circle" else ("x", "y", "width", "height", "rx")
    x, y, width, height, r = (float(shape.get(name, 0)) for name in names)
    if kind == "circle":
        x, y, width, height = x - r, y - r, 2 * r, 2 * r
    centres = [(x + width - r, y + height - r), (x + r, y + height - r), (x + r, y + r), (x + width - r, y + r)]
    arcs = ((centre, _SIDES[(2 * at + step) % 8]) for at, centre in enumerate(centres) for step in range(3))
    return canvas.path((cx + r * dx, cy + r * dy) for (cx, cy), (dx, dy) in arcs) + " h"


def draw(canvas: Canvas, svg: str, x: float, y: float, scale: float) -> None:
    root, before = fromstring(svg), (canvas.left, canvas.top, canvas.scale)
    canvas.left, canvas.top = canvas.left + canvas.scale * x, canvas.top + canvas.scale * y
    canvas.scale *= scale
    canvas.structure.append(Tag("Figure", [canvas.begin("Figure")], alt=root.get("aria-label") or "–"))
    for shape in root:
        if (kind := shape.tag.rpartition("}")[2]) == "text":
            text, size = shape.text or "", float(shape.attrib["font-size"])
            left = float(shape.attrib["x"]) - _ANCHORS[shape.attrib["text-anchor"]] * size * canvas.fonts.width(
                "regular", text
            )
            canvas.line(
                float(shape.attrib["y"]) - BASELINE * size, [(left, text)], Style("regular", size), tagged=False
            )
            continue
        fill, stroke = shape.get("fill", "none"), shape.get("stroke", "none")
        style = (
            f"1 j {canvas.scale * float(shape.get('stroke-width', 1)):.2f} w [{shape.get('stroke-dasharray', '')}] 0 d"
        )
        colours = [f"{rgb(colour)} {name}" for colour, name in ((fill, "rg"), (stroke, "RG")) if colour != "none"]
        paint = "S" if fill == "none" else "f" if stroke == "none" else "B"
        canvas.operators.append(f"q {style} {' '.join(colours)} {_outline(canvas, shape, kind)} {paint} Q")
    canvas.operators.append("EMC")
    canvas.left, canvas.top, canvas.scale = before
