"""Drawings of any section, from its outline."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import cos, dist, pi, sin

from loadbook.base.units import significant
from loadbook.cells.kind import Measure
from loadbook.publish.figures import svg
from loadbook.publish.model import metrics
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Figure
from loadbook.publish.model.phrases import Said, Words, on_one_line
from loadbook.sections.outline import Box, Outline, Point, ahead, between
from loadbook.sections.profile import Profile
from loadbook.standards.sketch import OutlineSketch

OLD = "#a3190f"
MOST_LABELS = 12


@dataclass(frozen=True)
class Frame:
    """Maps a section from inches, with y upwards, to points on the page."""

    box: Box
    scale: float
    left: float
    top: float

    @classmethod
    def fitting(cls, box: Box, width: float, height: float, left: float, top: float) -> "Frame":
        """Centred across the room that it is given."""
        scale = min(width / box.width, height / box.depth)
        return cls(box, scale, left + (width - scale * box.width) / 2, top)

    def at(self, point: Point) -> Point:
        return self.left + self.scale * (point[0] - self.box.left), self.top + self.scale * (self.box.top - point[1])

    @property
    def right(self) -> float:
        return self.left + self.scale * self.box.width

    @property
    def foot(self) -> float:
        return self.top + self.scale * self.box.depth

    def sheet(self, outline: Outline, colour: str) -> str:
        return svg.line(map(self.at, outline.line()), max(outline.t * self.scale, 1.6), colour)


def _around(boxes: list[Box]) -> Box:
    lefts, bottoms, rights, tops = zip(*boxes, strict=True)
    return Box(min(lefts), min(bottoms), max(rights), max(tops))


def _element_labels(book: Book, profile: Profile, frame: Frame, taken: list[Point]) -> Iterator[str]:
    """The outside length of each flange and lip, on whichever side is clear of the points that are taken."""
    elements = [
        each for each in profile.anatomy.elements if each not in profile.anatomy.webs or profile.webs[0].sine < 1
    ]
    for element in elements[: None if len(elements) <= MOST_LABELS else 4]:
        middle = between(profile.outline.corners[element.first], profile.outline.corners[element.last + 1], 0.5)
        out = element.heading + pi / 2
        if (middle[0] - profile.gross.x) * cos(out) + (middle[1] - profile.gross.y) * sin(out) < 0:
            out += pi
        size = book.say.converted(Measure(element.overall, "in")).value
        text = book.say.number(significant(size, 3))
        half = 3.25 * metrics.regular().width(text)
        for side in (out, out + pi):
            reach = 3 + half * abs(cos(side)) + 3 * abs(sin(side))
            x, y = frame.at(ahead(middle, side, profile.outline.t / 2 + reach / frame.scale))
            if not any(abs(x - a) < half + 1.5 and abs(y - b) < 4 for a, b in taken):
                taken += [(x + half * at / 2, y + up) for at in range(-2, 3) for up in (-3, 3)]
                yield svg.text(x, y + 2.3, text, size=6.5)
                break


def _points_along(lines: Iterable[Sequence[Point]]) -> list[Point]:
    steps = ((a, b, max(int(dist(a, b) / 2), 1)) for line in lines for a, b in pairwise(line))
    return [between(a, b, at / count) for a, b, count in steps for at in range(count + 1)]


def outline_sketch(book: Book, sketch: OutlineSketch) -> Figure:
    say = book.say
    halves = sketch.halves
    profile = sketch.profile
    is_a_pair = len(halves) > 1
    box = _around([each.box for each in halves])
    frame = Frame.fitting(box, 170, 140, 66, 30)

    def size(inches: float) -> Words:
        return svg.InFirst(say.value(Measure(inches, "in")))

    p, middle = profile.gross, ((box.left + box.right) / 2, profile.gross.y)
    centroid = frame.at(middle if is_a_pair else (p.x, p.y))
    shear_centre = centroid if is_a_pair else frame.at((p.x + p.xo, p.y + p.yo))
    edge = max(min(frame.left - 20, shear_centre[0] - 12), 42)
    witnesses = [[(edge - 4, y), (frame.left - 2, y)] for y in (frame.top, frame.foot)]
    witnesses += [[(x, frame.top - 20), (x, frame.top - 2)] for x in (frame.left, frame.right)]
    strokes = [*witnesses, [(edge, frame.top), (edge, frame.foot)], list(map(frame.at, halves[0].line()))]
    taken = _points_along([*strokes, *([(x - 3, y), (x + 3, y)] for x, y in (centroid, shear_centre))])
    shapes = [
        *(svg.line(each, 0.25) for each in witnesses),
        *(frame.sheet(each, book.colour) for each in halves),
        *svg.dimension((edge, frame.top), (edge, frame.foot), size(sketch.depth), (-4, 3), "end"),
        *svg.dimension(
            (frame.left, frame.top - 17),
            (frame.right, frame.top - 17),
            size(sketch.pitch or round(box.width, 2)),
            (0, -4),
        ),
        *(() if is_a_pair else _element_labels(book, profile, frame, taken)),
        svg.circle(*shear_centre, 3),
        svg.circle(*centroid, 1.8, svg.INK),
    ]
    radii = sorted({round(each, 4) for each in profile.outline.radii})
    bends = say.join(map(size, dict.fromkeys((radii[0], radii[-1]))), " – ")
    facts = [
        say.join((say.value(symbol), words), " = ") for symbol, words in (("t", size(sketch.thickness)), ("r", bends))
    ]
    if sketch.lip_angle_deg != 90:
        facts.append(Said(f"θ = {each}°" for each in say.value(sketch.lip_angle_deg)))
    if sketch.pitch:
        facts.append(say("sketch.pitch", value=Measure(sketch.pitch, "in")))
    elif sketch.cover_width:
        facts.append(say("sketch.cover", value=Measure(sketch.cover_width, "in")))
    if hole := profile.hole:
        start, end, _, width = profile.outline.flats[hole.flat]
        gap = [frame.at(between(start, end, (1 + side * hole.depth / width) / 2)) for side in (-1, 1)]
        shapes += [svg.line(gap, max(sketch.thickness * frame.scale, 1.6) - 0.8, "#fff")]
        facts.append(say("sketch.hole", depth=Measure(hole.depth, "in"), length=Measure(hole.length, "in")))
    base = max(frame.foot + 22, min(shear_centre[1] + 14, frame.foot + 60))
    lines = svg.lines(say.join(facts, ";  "))
    shapes += [svg.text(151, base + 9 * at, words) for at, words in enumerate(lines)]
    caption = say.value(sketch.name)
    return Figure(caption, svg.drawing(260, base + 9 * len(lines) - 4, shapes, on_one_line(caption)))


def overlay(old: Outline, new: Outline, caption: Words) -> Figure:
    """The old line dashed, over the new one."""
    frame = Frame.fitting(_around([old.box, new.box]), 120, 90, 5, 4)
    shapes = [frame.sheet(new, "#8fa9c4"), svg.line(map(frame.at, old.line()), 0.7, OLD, "2 1.2")]
    return Figure(caption, svg.drawing(130, frame.foot + 4, shapes, on_one_line(caption)))


def effective_outline_sketch(outline: Outline, lost: Sequence[tuple[Point, Point]], caption: Words) -> Figure:
    """Lost parts are hollow, so that it also reads in black and white."""
    frame = Frame.fitting(outline.box, 220, 120, 6, 6)
    width = max(outline.t * frame.scale, 2.6)
    shapes = [svg.line(map(frame.at, outline.line()), width)]
    for ends in lost:
        shapes += [svg.line(map(frame.at, ends), width + 0.8, OLD), svg.line(map(frame.at, ends), width - 0.6, "#fff")]
    return Figure(caption, svg.drawing(232, frame.foot + 6, shapes, on_one_line(caption)))
