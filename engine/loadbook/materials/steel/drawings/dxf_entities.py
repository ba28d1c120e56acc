"""A drawing's lines, arcs and dimensions, as CAD shows them, by layer."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice, pairwise
from math import atan, isfinite, radians
from typing import Any, NamedTuple

from loadbook.base import limits
from loadbook.base.errors import InputError
from loadbook.catalog.source import Source
from loadbook.materials.steel.drawings.dimensions import Dimension, dimension_of
from loadbook.materials.steel.drawings.dxf_file import open_drawing
from loadbook.materials.steel.drawings.layers import DASHED, Layer
from loadbook.materials.steel.drawings.strokes import Stroke

DEEPEST_BLOCK = 16
STRAIGHT_BULGE = 1e-5  # rounding noise: an arc this flat has no centre that can be found
_ENTITY = re.compile(rb"\n *0\r?\n(?:LINE|ARC|CIRCLE|LWPOLYLINE|VERTEX|SPLINE|INSERT|TEXT|MTEXT)\r?\n")
_TEXT = ("TEXT", "MTEXT", "DIMENSION", "LEADER", "MULTILEADER", "ATTDEF")
_SOLID_LINES = ("CONTINUOUS", "BYBLOCK", "SOLID", "")
_TOO_MANY = f"has more than {limits.DRAWING_ENTITIES:,} entities, which is the limit. Save the section alone."
_REDRAW = "Draw the section with lines and arcs."
# Flags of a POLYLINE.
_SPLINE_FIT = 4
_MESH = 16 | 64


class Entities(NamedTuple):
    layers: dict[str, Layer]
    dimensions: list[Dimension]
    unit_code: int  # $INSUNITS


class _Placing(NamedTuple):
    """What the entities of a block take from the reference that places it."""

    layer: str = "0"
    linetype: str = "CONTINUOUS"
    scales: tuple[float, float] = (1.0, 1.0)
    depth: int = 0


def read_entities(source: Source) -> Entities:
    raw = source.read_bytes(limits.DRAWING_BYTES)
    if next(islice(_ENTITY.finditer(raw), limits.DRAWING_ENTITIES, None), None):
        raise source.error(_TOO_MANY)
    try:
        document = open_drawing(source, raw)
        # R12 has no setting for units, though the library supplies one.
        found = Entities({}, [], document.header.get("$INSUNITS", 0) if b"$INSUNITS" in raw else 0)
        for count, (placing, entity) in enumerate(_shown(source, document, document.modelspace(), _Placing())):
            if count > limits.DRAWING_ENTITIES:
                raise source.error(_TOO_MANY)
            name = placing.layer + ("" if placing.linetype in _SOLID_LINES else DASHED)
            _add(found.layers.setdefault(name, Layer()), entity, placing)
            if entity.dxftype() == "DIMENSION" and (dimension := dimension_of(entity)):
                found.dimensions.append(dimension)
        if not all(isfinite(each) for layer in found.layers.values() for end in layer.ends for each in end):
            raise ValueError("a coordinate is not a number")
    except InputError:
        raise
    except Exception as error:  # a damaged file can make the library raise almost anything
        raise source.error(f"cannot be read as a DXF drawing ({error}). Save it again as DXF.") from error
    return found


def _attribute(entity: Any, name: str, default: Any) -> Any:
    return entity.dxf.get(name, default) if entity.dxf.is_supported(name) else default


def _shown(source: Source, document: Any, entities: Iterable[Any], outer: _Placing) -> Iterator[tuple[_Placing, Any]]:
    """Blocks come apart. A frozen layer hides the whole of a block that is placed on it, and one that is off hides
    only what the block draws on layer 0, which stands for that layer."""
    for entity in entities:
        own = _attribute(entity, "layer", "0")
        name = outer.layer if own == "0" else own
        layer = document.layers.get(name) if name in document.layers else None
        if _attribute(entity, "invisible", 0) or (layer and layer.is_frozen()):
            continue
        linetype = _attribute(entity, "linetype", "BYLAYER").upper()
        by = {"BYLAYER": layer.dxf.linetype.upper() if layer else "", "BYBLOCK": outer.linetype}
        placing = outer._replace(layer=name, linetype=by.get(linetype, linetype))
        if entity.dxftype() == "INSERT" and not _why_unread(entity):
            if outer.depth >= DEEPEST_BLOCK:
                raise source.error(f"has blocks nested more than {DEEPEST_BLOCK} deep, or a block inside itself.")
            if entity.mcount > limits.DRAWING_ENTITIES:
                raise source.error(_TOO_MANY)
            scales = (outer.scales[0] * abs(entity.dxf.xscale), outer.scales[1] * abs(entity.dxf.yscale))
            inner = placing._replace(scales=scales, depth=outer.depth + 1)
            for each in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield placing, each
                yield from _shown(source, document, each.virtual_entities(), inner)
        elif not (layer and layer.is_off()):
            yield placing, entity


def _why_unread(reference: Any) -> str:
    from ezdxf.xclip import XClip

    block = reference.block()
    if block is None or block.block.is_xref:
        return "an external reference, whose lines are in another file. Bind it, and save the drawing again."
    clip = XClip(reference)
    if clip.has_clipping_path and clip.is_clipping_enabled:
        return "a clipped block, which holds more than it shows. Explode it, and trim what is hidden."
    return ""


def _add(layer: Layer, entity: Any, placing: _Placing) -> None:
    kind = entity.dxftype()
    dxf = entity.dxf
    if placing.scales != (1, 1) and kind != "INSERT":
        layer.scales.add(placing.scales)
    if kind in _TEXT:
        layer.has_text = True
    elif kind == "INSERT" and (cause := _why_unread(entity)):
        layer.unread.append((cause, (dxf.insert.x, dxf.insert.y)))
    elif kind == "LINE":
        _add_line(layer, dxf.start, dxf.end)
    elif kind in ("LWPOLYLINE", "POLYLINE"):
        _add_polyline(layer, entity)
    elif kind in ("ARC", "CIRCLE"):
        first, sweep = (dxf.start_angle, (dxf.end_angle - dxf.start_angle) % 360) if kind == "ARC" else (0, 360)
        angles = (first, first + sweep) if sweep < 300 else (first, first + sweep / 2, first + sweep)
        points = list(entity.vertices(angles))
        # A mirrored arc is stored as if seen from behind.
        turn = radians(sweep) / (len(points) - 1) * (1 if dxf.extrusion.z > 0 else -1)
        for a, b in pairwise(points):
            _add_line(layer, a, b, turn)
    elif kind == "ELLIPSE":
        is_stretched = abs(placing.scales[0] - placing.scales[1]) > 1e-9
        what = "a block that is scaled unequally, so that its arcs are ellipses" if is_stretched else "an ellipse"
        layer.unread.append((f"{what}. {_REDRAW}", (entity.start_point.x, entity.start_point.y)))
    elif kind == "SPLINE":
        x, y, *_ = next(iter([*entity.control_points, *entity.fit_points]))
        layer.unread.append((f"a spline. {_REDRAW}", (x, y)))


def _add_line(layer: Layer, start: Any, end: Any, turn: float = 0.0, width: float = 0.0) -> None:
    if abs(start.z - end.z) > 0.01 * start.distance(end):
        layer.unread.append((f"a line that leaves the plane of the drawing. {_REDRAW}", (start.x, start.y)))
    else:
        layer.strokes.append(Stroke((start.x, start.y), (end.x, end.y), turn, width))


def _add_polyline(layer: Layer, entity: Any) -> None:
    dxf = entity.dxf
    if entity.dxftype() == "LWPOLYLINE":
        points = list(entity.vertices_in_wcs())
        is_closed = entity.closed
        shapes = [(b, s or dxf.const_width, e or dxf.const_width) for b, s, e in entity.get_points("bse")]
    else:
        points = list(entity.points_in_wcs())
        is_closed = entity.is_closed
        usual = dxf.default_start_width, dxf.default_end_width
        shapes = [(v.dxf.bulge, v.dxf.start_width or usual[0], v.dxf.end_width or usual[1]) for v in entity.vertices]
        if points and dxf.flags & (_SPLINE_FIT | _MESH):
            what = "a spline-fit polyline" if dxf.flags & _SPLINE_FIT else "a mesh"
            layer.unread.append((f"{what}. {_REDRAW}", (points[0].x, points[0].y)))
            return
    side = 1 if dxf.extrusion.z > 0 else -1
    for (start, end), (bulge, first, last) in zip(pairwise(points + points[:is_closed]), shapes, strict=False):
        if abs(first - last) > 0.03 * max(first, last):
            layer.unread.append(("a polyline whose width tapers. A sheet has one thickness.", (start.x, start.y)))
        turn = side * 4 * atan(bulge) if abs(bulge) > STRAIGHT_BULGE else 0.0
        _add_line(layer, start, end, float(turn), float(first))
