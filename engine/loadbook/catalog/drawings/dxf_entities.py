"""The one module that calls ezdxf: a drawing's visible lines and arcs, by layer."""

import io
import logging
import re
from collections.abc import Iterable, Iterator
from itertools import islice, pairwise
from math import isfinite, radians
from typing import Any, NamedTuple

from loadbook.base import limits
from loadbook.base.errors import InputError
from loadbook.catalog.drawings.layers import DASHED, Layer
from loadbook.catalog.drawings.strokes import Stroke
from loadbook.catalog.source import Source

DEEPEST_BLOCK = 16
_ENTITY = re.compile(rb"\n *0\r?\n(?:LINE|ARC|CIRCLE|LWPOLYLINE|VERTEX|SPLINE|INSERT|TEXT|MTEXT)\r?\n")
_TEXT = ("TEXT", "MTEXT", "DIMENSION", "LEADER", "MULTILEADER", "ATTDEF")
_SOLID_LINES = ("CONTINUOUS", "BYBLOCK", "SOLID", "")
_TOO_MANY = f"has more than {limits.DRAWING_ENTITIES:,} entities, which is the limit. Save the section alone."


class Entities(NamedTuple):
    layers: dict[str, Layer]
    unit_code: int  # $INSUNITS


def read_entities(source: Source) -> Entities:
    raw = source.read_bytes(limits.DRAWING_BYTES)
    if next(islice(_ENTITY.finditer(raw), limits.DRAWING_ENTITIES, None), None):
        raise source.error(_TOO_MANY)
    try:
        document = _document(source, raw)
        layers: dict[str, Layer] = {}
        for count, (name, entity) in enumerate(_walk(source, document.modelspace(), "0", 0)):
            if count > limits.DRAWING_ENTITIES:
                raise source.error(_TOO_MANY)
            if not _is_hidden(document, name, entity):
                _add(layers.setdefault(name + (DASHED if _is_dashed(document, name, entity) else ""), Layer()), entity)
        if not all(isfinite(each) for layer in layers.values() for end in layer.ends for each in end):
            raise ValueError("a coordinate is not a number")
    except InputError:
        raise
    except Exception as error:  # a damaged file can make the library raise almost anything
        raise source.error(f"cannot be read as a DXF drawing ({error}). Save it again as DXF.") from error
    # R12 has no setting for units, though the library supplies one.
    return Entities(layers, document.header.get("$INSUNITS", 0) if b"$INSUNITS" in raw else 0)


def _document(source: Source, raw: bytes) -> Any:
    from ezdxf import recover
    from ezdxf.filemanagement import readfile

    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    if raw.startswith(b"AutoCAD Binary DXF"):
        return readfile(source.path)
    if raw.startswith(b"AC10"):
        raise ValueError("it is a DWG file")
    text = source.read_text().encode() if b"\0" in raw[:40] else raw.removeprefix(b"\xef\xbb\xbf")
    text = (text if b"\n" in text else text.replace(b"\r", b"\n")).strip(b"\r\n\x1a")
    if not re.search(rb"\n\s*EOF\s*$", text[-2000:], re.MULTILINE):  # what is left might pass for a smaller section
        raise ValueError("it is cut short")
    return recover.read(io.BytesIO(text))[0]


def _walk(source: Source, entities: Iterable[Any], outer_layer: str, depth: int) -> Iterator[tuple[str, Any]]:
    """Blocks and polylines come apart. Inside a block, layer 0 stands for the layer that the block is placed on."""
    for entity in entities:
        layer = entity.dxf.get("layer", "0") if entity.dxf.is_supported("layer") else "0"
        layer = outer_layer if layer == "0" else layer
        yield layer, entity
        if entity.dxftype() in ("INSERT", "LWPOLYLINE", "POLYLINE") and not entity.dxf.get("invisible"):
            if depth > DEEPEST_BLOCK:
                raise source.error(f"has blocks nested more than {DEEPEST_BLOCK} deep, or a block inside itself.")
            yield from _walk(source, entity.virtual_entities(), layer, depth + 1)


def _is_hidden(document: Any, name: str, entity: Any) -> bool:
    layer = document.layers.get(name) if name in document.layers else None
    is_invisible = entity.dxf.is_supported("invisible") and entity.dxf.get("invisible")
    return bool(is_invisible or (layer and (layer.is_off() or layer.is_frozen())))


def _is_dashed(document: Any, name: str, entity: Any) -> bool:
    style = entity.dxf.get("linetype", "BYLAYER").upper() if entity.dxf.is_supported("linetype") else ""
    if style == "BYLAYER":
        style = document.layers.get(name).dxf.linetype.upper() if name in document.layers else ""
    return style not in _SOLID_LINES


def _add(layer: Layer, entity: Any) -> None:
    kind, dxf = entity.dxftype(), entity.dxf
    if kind in _TEXT:
        layer.has_text = True
    elif kind == "LINE":
        if abs(dxf.start.z - dxf.end.z) > 0.01 * dxf.start.distance(dxf.end):
            layer.unread.append(("a line that leaves the plane of the drawing", (dxf.start.x, dxf.start.y)))
        else:
            layer.strokes.append(Stroke((dxf.start.x, dxf.start.y), (dxf.end.x, dxf.end.y)))
    elif kind in ("ARC", "CIRCLE"):
        first, sweep = (dxf.start_angle, (dxf.end_angle - dxf.start_angle) % 360) if kind == "ARC" else (0, 360)
        angles = (first, first + sweep) if sweep < 300 else (first, first + sweep / 2, first + sweep)
        points = [(each.x, each.y) for each in entity.vertices(angles)]
        # A mirrored arc is stored as if seen from behind.
        turn = radians(sweep) / (len(points) - 1) * (1 if dxf.extrusion.z > 0 else -1)
        layer.strokes += [Stroke(a, b, turn) for a, b in pairwise(points)]
    elif kind in ("SPLINE", "ELLIPSE"):
        x, y, *_ = entity.start_point if kind == "ELLIPSE" else next(iter([*entity.control_points, *entity.fit_points]))
        layer.unread.append(("an ellipse" if kind == "ELLIPSE" else "a spline", (x, y)))
