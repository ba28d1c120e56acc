"""Tell a section from the dimensions, text and title frame that are drawn round it."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

from loadbook.materials.steel.drawings.frames import box_of, encloses, has_its_corners
from loadbook.materials.steel.drawings.strokes import SAME_END, Joints, Stroke, size_of
from loadbook.sections.outline import Point

DASHED = " (dashed)"
MOST_FRAMES = 50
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
    unread: list[tuple[str, Point]] = field(default_factory=list)  # what is neither a line nor an arc, and where
    scales: set[tuple[float, float]] = field(default_factory=set)  # of its blocks, where they are not full size

    @property
    def ends(self) -> list[Point]:
        return [end for stroke in self.strokes for end in stroke[:2]] + [point for _, point in self.unread]

    @property
    def has_bends(self) -> bool:
        return bool(self.unread) or any(0 < abs(stroke.turn) < 3 for stroke in self.strokes)


MOST_STROKES_JOINED = 500


def _frames(layers: dict[str, Layer], names: list[str]) -> set[str]:
    """The layers that hold a rectangle, with another layer wholly inside."""
    boxes = {name: box_of(layers[name].ends) for name in names}
    rectangles = sorted(
        (name for name in names if has_its_corners(layers[name].ends)), key=lambda name: -boxes[name].width
    )
    return {name for name in rectangles[:MOST_FRAMES] if any(encloses(boxes[name], box) for box in boxes.values())}


def _touching(layers: dict[str, Layer], names: list[str], strokes: list[Stroke]) -> list[str]:
    """The layers that carry on from a loose end of the strokes."""
    joints = Joints(SAME_END * size_of(strokes) or 1.0)
    counts = Counter(joints.at(end) for stroke in strokes for end in stroke[:2])
    return [name for name in names if any(counts[joints.at(end)] == 1 for end in layers[name].ends)]


def section_layers(layers: dict[str, Layer]) -> list[str]:
    """The layers most likely to hold the section. Each test narrows them, unless it would leave none."""

    def narrowed(names: list[str], keeps: Callable[[str], object]) -> list[str]:
        return [name for name in names if keeps(name)] or names

    drawn = [name for name, layer in layers.items() if layer.ends]
    plain = narrowed(drawn, lambda name: not _ANNOTATION.search(name) or _SECTION.search(name))
    frames = {name for name in _frames(layers, plain) if not layers[name].has_bends}
    plain = narrowed(plain, lambda name: name not in frames)
    chosen = narrowed(plain, lambda name: _SECTION.search(name) and not name.endswith(DASHED))
    chosen = narrowed(chosen, lambda name: layers[name].has_bends)
    chosen = narrowed(chosen, lambda name: not _AXES.search(name))
    chosen = narrowed(chosen, lambda name: not layers[name].has_text)
    # Part of a section may lie on another layer, as when its arcs were added later.
    while True:
        strokes = [stroke for name in chosen for stroke in layers[name].strokes]
        if not strokes or len(strokes) >= MOST_STROKES_JOINED:
            break
        more = _touching(layers, [name for name in plain if name not in chosen], strokes)
        if not more:
            break
        chosen += more
    return chosen


def is_annotation(name: str) -> bool:
    return bool(_ANNOTATION.search(name) or _AXES.search(name))
