"""Tell a section from the dimensions, text and title frame that are drawn round it."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from math import dist

from loadbook.catalog.drawings.strokes import SAME_END, Stroke, size_of
from loadbook.sections.outline import Point

DASHED = " (dashed)"
_ANNOTATION = re.compile(
    r"dim|cot[ea]|te?xt|note|anno|title|titre|ttlb|cartouche|frame|cadre|border|hatch|hachure|defpoints|leader|logo"
    r"|viewport|hidden|constr",
    re.IGNORECASE,
)
_SECTION = re.compile(r"profil|outline|contour|shape|part|steel|acier|visible|object", re.IGNORECASE)
_AXES = re.compile(r"cent(er|re)|axis|\baxes?\b|\(dashed\)", re.IGNORECASE)


@dataclass
class Layer:
    strokes: list[Stroke] = field(default_factory=list)
    has_text: bool = False
    unread: list[tuple[str, Point]] = field(default_factory=list)  # curves that are neither lines nor arcs

    @property
    def ends(self) -> list[Point]:
        return [end for stroke in self.strokes for end in stroke[:2]] + [point for _, point in self.unread]

    @property
    def has_bends(self) -> bool:
        return bool(self.unread) or any(0 < abs(stroke.turn) < 3 for stroke in self.strokes)


def _frames(layer: Layer, others: list[Layer]) -> bool:
    """Whether it holds a rectangle, with another layer wholly inside."""
    xs, ys = zip(*layer.ends, strict=True)
    box = [(x, y) for x in (min(xs), max(xs)) for y in (min(ys), max(ys))]
    slack = SAME_END * dist(box[0], box[3])
    return all(any(dist(corner, end) <= slack for end in layer.ends) for corner in box) and any(
        all(min(xs) < x < max(xs) and min(ys) < y < max(ys) for x, y in other.ends) for other in others
    )


def _touches(layer: Layer, strokes: list[Stroke]) -> bool:
    """Whether it carries on from a loose end of the strokes."""
    slack = SAME_END * size_of(strokes)
    ends = [end for stroke in strokes for end in stroke[:2]]
    loose = [end for end in ends if sum(dist(end, other) <= slack for other in ends) == 1]
    return any(dist(end, other) <= slack for end in loose for other in layer.ends)


def section_layers(layers: dict[str, Layer]) -> list[str]:
    """The layers most likely to hold the section. Each test narrows them, unless it would leave none."""

    def narrowed(names: list[str], keeps: Callable[[str], object]) -> list[str]:
        return [name for name in names if keeps(name)] or names

    drawn = [name for name, layer in layers.items() if layer.ends]
    plain = narrowed(drawn, lambda name: not _ANNOTATION.search(name) or _SECTION.search(name))
    plain = narrowed(plain, lambda name: not _frames(layers[name], [layers[each] for each in plain if each != name]))
    chosen = narrowed(plain, lambda name: _SECTION.search(name) and not name.endswith(DASHED))
    chosen = narrowed(chosen, lambda name: layers[name].has_bends)
    chosen = narrowed(chosen, lambda name: not _AXES.search(name))
    chosen = narrowed(chosen, lambda name: not layers[name].has_text)
    # Part of a section may lie on another layer, as when its arcs were added later.
    while len(strokes := [stroke for name in chosen for stroke in layers[name].strokes]) in range(1, 500):
        if not (more := [name for name in plain if name not in chosen and _touches(layers[name], strokes)]):
            break
        chosen += more
    return chosen


def is_annotation(name: str) -> bool:
    return bool(_ANNOTATION.search(name) or _AXES.search(name))
