"""An outline from a DXF drawing of its centre line, or of both its faces."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from loadbook.base import limits
from loadbook.base.errors import Fault
from loadbook.base.units import INCH_MM
from loadbook.catalog.source import Source
from loadbook.materials.steel.drawings import faces
from loadbook.materials.steel.drawings.corners import Corner, Drawing, GeometryError, tidied
from loadbook.materials.steel.drawings.dimensions import check_dimensions
from loadbook.materials.steel.drawings.dxf_entities import read_entities
from loadbook.materials.steel.drawings.frames import without_frames
from loadbook.materials.steel.drawings.gaps import closed_up, without_stubs
from loadbook.materials.steel.drawings.layers import DASHED, Layer, is_annotation, section_layers
from loadbook.materials.steel.drawings.strokes import (
    SAME_END,
    VERY_SAME_END,
    Stroke,
    chains,
    corners_of,
    is_closed,
    near,
    size_of,
    why_not_one,
)
from loadbook.sections.outline import Point

# By $INSUNITS: the name, and inches in one.
_UNITS = {
    1: ("inches", 1.0),
    2: ("feet", 12.0),
    4: ("millimetres", 1 / INCH_MM),
    5: ("centimetres", 10 / INCH_MM),
    6: ("metres", 1000 / INCH_MM),
}
_CODES = {"in": 1, "mm": 4}
# Inches across.
SMALLEST = 0.6
LARGEST = 50.0
THICKEST_SHEET = 0.3
MOST_NAMED = 5
_SETTLE = "Set the drawing's units, or give outline_units (in or mm) in the member list."


def read_dxf(source: Source, units: str, layer: str) -> Drawing:
    """Read an outline from a drawing. `units` and `layer` come from the member list, if it gives them."""
    layers, dimensions, code = read_entities(source)
    chosen = _named(source, layers, layer) if layer else section_layers(layers)
    others = [name for name, each in layers.items() if each.ends and name not in chosen and not is_annotation(name)]
    strokes, frames = _strokes(source, [layers[name] for name in chosen])
    to_inches, warnings = _scale(source, _CODES.get(units, code), size_of(strokes))
    advice = f"The section was taken from layer {_listed(chosen)}. To choose another, give outline_layer."
    try:
        is_dimensioned = check_dimensions(dimensions, strokes, to_inches)
        corners, thickness, repairs = _centre_line(strokes, to_inches)
    except GeometryError as error:
        raise source.error(f"{error} {advice}" if others or len(chosen) > 1 else str(error), error.place) from None
    if thickness and thickness > THICKEST_SHEET:
        cause = f"is drawn {thickness:.3g} in thick, and no sheet over {THICKEST_SHEET} in is rated. Check its scale."
        raise source.error(cause, corners[0].place)
    if frames:
        repairs.append(
            (near(frames[0].start), "has a frame or a title block on the section's layer, which is not read.")
        )
    if others and not layer:
        repairs.append(("", f"layer {_listed(others)} is not read. {advice}"))
    for x, y in sorted({scale for name in chosen for scale in layers[name].scales}):
        repairs.append(("", f"has a block at a scale of {x:g} by {y:g}, which is read at the size that it shows."))
    warnings += [Fault(cause, source.name, place) for place, cause in repairs]
    says_inches = not units and code == _CODES["in"] and not is_dimensioned
    lines = tuple((a[0] * to_inches, a[1] * to_inches, b[0] * to_inches, b[1] * to_inches) for a, b in _chords(strokes))
    return Drawing(source.name, corners, thickness, tuple(warnings), is_dimensioned, says_inches, lines)


def _chords(strokes: list[Stroke]) -> Iterator[tuple[Point, Point]]:
    return ((part.start, part.end) for stroke in strokes for part in (stroke.split(6) if stroke.turn else [stroke]))


def _listed(names: list[str]) -> str:
    return " and ".join(names[:MOST_NAMED]) + (f" and {len(names) - MOST_NAMED:,} more" * (len(names) > MOST_NAMED))


def _strokes(source: Source, layers: list[Layer]) -> tuple[list[Stroke], list[Stroke]]:
    """Those of the section, and those of any frame round it."""
    for what, point in (each for layer in layers for each in layer.unread):
        raise source.error(f"has {what}", near(point))
    strokes = [stroke for layer in layers for stroke in layer.strokes if stroke.chord]
    if not strokes:
        raise source.error("has no visible lines, arcs or polylines in model space.")
    if len(strokes) > limits.OUTLINE_POINTS:
        raise source.error(
            f"has more than {limits.OUTLINE_POINTS:,} lines and arcs in its section, which is the limit."
        )
    return without_frames(strokes)


def _named(source: Source, layers: dict[str, Layer], wanted: str) -> list[str]:
    for name in (wanted, wanted + DASHED):
        if found := [each for each in layers if each.casefold() == name.casefold() and layers[each].ends]:
            return found
    known = ", ".join(sorted({name.removesuffix(DASHED) for name, layer in layers.items() if layer.ends}))
    raise source.error(f"has nothing visible on layer {wanted}. Its layers: {known or 'none'}.")


def _scale(source: Source, code: int, size: float) -> tuple[float, list[Fault]]:
    if code:
        name, inches = _UNITS.get(code, ("units that are not read", 0.0))
        if not SMALLEST <= size * inches <= LARGEST:
            raise source.error(f"has doubtful units: it says {name}, and its section is {size:.4g} across. {_SETTLE}")
        return inches, []
    plausible = [_UNITS[each] for each in _CODES.values() if SMALLEST <= size * _UNITS[each][1] <= LARGEST]
    if len(plausible) != 1:
        raise source.error(
            f"names no units, and a section {size:.4g} across could be in inches or millimetres. {_SETTLE}"
        )
    name, inches = plausible[0]
    return inches, [Fault(f"names no units. At {size:.4g} across, it is read in {name}. {_SETTLE}", source.name)]


class _FoundSection(NamedTuple):
    corners: list[Corner]
    thickness: float | None  # if it is drawn
    repairs: list[tuple[str, str]]  # the place and nature of each


def _centre_line(strokes: list[Stroke], to_inches: float) -> _FoundSection:
    """A drawing that cannot be read as it stands is tried again as one whose ends were rounded or nudged."""
    try:
        return _joined_up(strokes, to_inches, is_rough=False)
    except GeometryError as error:
        try:
            read = _joined_up(strokes, to_inches, is_rough=True)
        except GeometryError:
            raise error from None
        cause = f"has lines that stray by up to {faces.ROUNDING} in, and are read as if they were true."
        return read._replace(repairs=read.repairs or [(error.place, cause)])


def _joined_up(strokes: list[Stroke], to_inches: float, is_rough: bool) -> _FoundSection:
    # To take near ends as one tilts their lines, which a thin sheet cannot bear. Rough ones are trimmed instead.
    same_end = VERY_SAME_END if is_rough else SAME_END
    stray = faces.ROUNDING if is_rough else 0.0
    kept, stubs = without_stubs(strokes, to_inches)
    joined, gaps = closed_up(chains(kept, same_end), to_inches)
    gaps += stubs
    runs = chains(joined, same_end)
    repairs = []
    if gaps:
        size, place = max(gaps)
        cause = f"has ends that miss or overshoot each other by up to {size:.3g}, and are joined. Places: {len(gaps)}."
        repairs.append((near(place), cause))
    loop = None
    if len(runs) == 2 and not any(map(is_closed, runs)):
        loop = faces.with_edges(runs[0], runs[1], to_inches)
    elif len(runs) == 1 and not is_closed(runs[0]):
        run = runs[0]
        loop = [*run, Stroke(run[-1].end, run[0].start)]
    if loop:
        with suppress(GeometryError):  # or else these are not two faces of one sheet
            corners, thickness = faces.centre_line(loop, to_inches, stray)
            cause = "shows two faces that are left open here. They are read as one sheet."
            return _FoundSection(corners, thickness, [*repairs, (near(loop[-1].start), cause)])
    if len(runs) > 1:
        raise why_not_one(runs)
    if is_closed(runs[0]):
        return _FoundSection(*faces.centre_line(runs[0], to_inches, stray), repairs)
    return _FoundSection(tidied(corners_of(runs[0], to_inches)), _width(strokes, to_inches), repairs)


def _width(strokes: list[Stroke], to_inches: float) -> float | None:
    """A wide polyline shows the thickness of its sheet."""
    narrowest, widest = (extreme(strokes, key=lambda stroke: stroke.width) for extreme in (min, max))
    if narrowest.width < (1 - faces.SAME_ON_A_FLAT) * widest.width:
        cause = (
            f"is not of one thickness: its line is {narrowest.width:.4g} wide here, and {widest.width:.4g} elsewhere."
        )
        raise GeometryError(near(narrowest.start), cause)
    return widest.width * to_inches or None
