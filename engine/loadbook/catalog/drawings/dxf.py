"""An outline from a DXF drawing of its centre line, or of both its faces."""

from contextlib import suppress

from loadbook.base import limits
from loadbook.base.errors import Fault
from loadbook.base.units import INCH_MM
from loadbook.catalog.drawings import faces
from loadbook.catalog.drawings.corners import Corner, Drawing, GeometryError, tidied
from loadbook.catalog.drawings.dxf_entities import read_entities
from loadbook.catalog.drawings.layers import DASHED, Layer, is_annotation, section_layers
from loadbook.catalog.drawings.strokes import Stroke, chains, corners_of, is_closed, near, size_of, why_not_one
from loadbook.catalog.source import Source

# By $INSUNITS: the name, and inches in one.
_UNITS = {
    1: ("inches", 1.0),
    2: ("feet", 12.0),
    4: ("millimetres", 1 / INCH_MM),
    5: ("centimetres", 10 / INCH_MM),
    6: ("metres", 1000 / INCH_MM),
}
_CODES = {"in": 1, "mm": 4}
SMALLEST, LARGEST = 0.6, 50.0  # inches across
_SETTLE = "Set the drawing's units, or give outline_units (in or mm) in the member list."


def read_dxf(source: Source, units: str, layer: str) -> Drawing:
    """Read an outline from a drawing. `units` and `layer` come from the member list, if it gives them."""
    layers, code = read_entities(source)
    chosen = _named(source, layers, layer) if layer else section_layers(layers)
    for what, point in (each for name in chosen for each in layers[name].unread):
        raise source.error(f"has {what}. Draw the section with lines and arcs.", near(point))
    strokes = [stroke for name in chosen for stroke in layers[name].strokes if stroke.chord]
    if not strokes:
        raise source.error("has no visible lines, arcs or polylines in model space.")
    if len(strokes) > limits.OUTLINE_POINTS:
        raise source.error(
            f"has more than {limits.OUTLINE_POINTS:,} lines and arcs in its section, which is the limit."
        )
    to_inches, warnings = _scale(source, _CODES.get(units, code), size_of(strokes))
    others = [name for name, each in layers.items() if each.ends and name not in chosen and not is_annotation(name)]
    advice = f"The section was taken from layer {' and '.join(chosen)}. To choose another, give outline_layer."
    try:
        corners, thickness = _centre_line(strokes, to_inches)
    except GeometryError as error:
        raise source.error(f"{error} {advice}" if others or len(chosen) > 1 else str(error), error.place) from None
    if others and not layer:
        warnings.append(Fault(f"layer {' and '.join(others)} is not read. {advice}", source.name))
    return Drawing(source.name, corners, thickness, tuple(warnings))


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


def _centre_line(strokes: list[Stroke], to_inches: float) -> tuple[list[Corner], float | None]:
    runs = chains(strokes)
    if len(runs) == 2 and not any(map(is_closed, runs)) and (loop := faces.with_edges(runs[0], runs[1], to_inches)):
        with suppress(GeometryError):  # or else it is one loop with two gaps
            return faces.centre_line(loop, to_inches)
    if len(runs) > 1:
        raise why_not_one(runs)
    if is_closed(runs[0]):
        return faces.centre_line(runs[0], to_inches)
    return tidied(corners_of(runs[0], to_inches)), None
