"""The part of a member's row that names an outline."""

from dataclasses import replace

from loadbook.base.errors import Fault, InputError
from loadbook.base.units import significant
from loadbook.catalog.headings import unit_name
from loadbook.catalog.tabular import Row
from loadbook.materials.steel.drawings import soundness
from loadbook.materials.steel.drawings.corners import Corner, Drawing, GeometryError
from loadbook.materials.steel.drawings.library import Drawings
from loadbook.materials.steel.member import DrawnCorner, SteelMember
from loadbook.materials.steel.reader.values import PLAUSIBLE, column_of
from loadbook.sections.profile import profile_of

COLUMNS = ("outline", "outline_layer", "outline_units")
LEAST_DEPTH = 0.35  # inches
MOST_WIDTH = 60.0
SAME_DEPTH = 0.03


def drawing_of(row: Row, drawings: Drawings | None, faults: list[Fault], warnings: list[Fault]) -> Drawing | None:
    units = unit_name(row.get("outline_units"))
    if not row.get("outline") or drawings is None:
        faults.append(row.fault("outline", "is missing. It names a DXF, CSV or XLSX file, relative to config/."))
    elif units not in ("", "in", "mm"):
        faults.append(row.fault("outline_units", f'{row.get("outline_units")!r} is unknown. Use "in" or "mm".'))
    else:
        try:
            drawing = drawings.read(row.get("outline"), units, row.get("outline_layer"))
        except InputError as error:
            faults += [each if each.place else row.fault("outline", str(each)) for each in error.faults]
        else:
            warnings += [each for each in drawing.warnings if each not in warnings]
            return drawing
    return None


def _stored(corners: list[Corner]) -> tuple[DrawnCorner, ...]:
    """The corners in a standard form, so that a shifted or reversed drawing is stored alike."""
    left, bottom = (min(values) for values in zip(*(corner.point for corner in corners), strict=True))
    return tuple(
        (round(x - left, 6), round(y - bottom, 6), radius and round(radius, 6), is_inside or radius is None)
        for (x, y), _, radius, is_inside in corners
    )


def _in_order(corners: list[Corner]) -> list[Corner]:
    first, last = ([round(value, 4) for value in corner.point[::-1]] for corner in (corners[0], corners[-1]))
    return corners if first > last else corners[::-1]


def with_outline(member: SteelMember, drawing: Drawing, row: Row, warnings: list[Fault]) -> SteelMember:
    """The depth, flange and lip then follow from the outline."""
    corners = soundness.without_hems(drawing.corners, member.thickness_in)
    try:
        soundness.check_one_face(drawing.corners, member.thickness_in)
        soundness.check_corners(corners)
        corners = _in_order(corners)
        drawn = replace(member, outline=row.get("outline"), corners=_stored(corners))
        outline = drawn.centre_line()
        soundness.check_outline(outline, corners)
    except GeometryError as error:
        raise InputError(Fault(f"{error} (For {member.key}.)", drawing.file, error.place)) from None
    depth = outline.box.depth
    width = outline.box.width
    if not (LEAST_DEPTH <= depth <= PLAUSIBLE["depth_in"][1] and width <= MOST_WIDTH):
        raise InputError(Fault(f"has doubtful units: it is {depth:.3g} in deep and {width:.3g} in wide.", drawing.file))
    if member.depth_in and abs(member.depth_in - depth) > SAME_DEPTH * depth + 2 * outline.t:
        cause = f"contradicts {drawing.file}, which is {significant(depth)} in deep. Check its scale and units."
        raise InputError(row.fault(column_of(row, "depth_in"), cause))
    if is_hemmed := len(corners) < len(drawing.corners):
        warnings.append(row.fault("outline", f"{member.key} is rated without its hems, and its tables say so."))
    edges = profile_of(outline, None).anatomy.edges
    lips = [edge.stiffener[0].overall if edge.stiffener else 0.0 for edge in edges]
    flange = max(edge.flange.overall for edge in edges) if len(profile_of(outline, None).webs) == 1 else width
    depth, flange, lip = (round(each, 4) for each in (depth, flange, min(lips)))
    return replace(
        drawn, depth_in=depth, flange_in=flange, lip_in=lip, lip_angle_deg=90.0, bottom_flange_in=0.0, hemmed=is_hemmed
    )
