"""Every kind of table, by the name that settings use."""

from loadbook.cells.axes import AXES
from loadbook.cells.kind import Kind
from loadbook.kinds.axial_loads.cells import KIND as AXIAL_LOADS
from loadbook.kinds.bridging_forces.cells import KIND as BRIDGING_FORCES
from loadbook.kinds.ceiling_spans.cells import KIND as CEILING_SPANS
from loadbook.kinds.deck_properties.cells import KIND as DECK_PROPERTIES
from loadbook.kinds.deck_spans.cells import KIND as DECK_SPANS
from loadbook.kinds.deflection_tracks.cells import KINDS as DEFLECTION_TRACKS
from loadbook.kinds.flange_bracing.cells import KIND as FLANGE_BRACING
from loadbook.kinds.header_loads.cells import KIND as HEADER_LOADS
from loadbook.kinds.joist_loads.cells import KINDS as JOIST_LOADS
from loadbook.kinds.joist_spans.cells import KIND as JOIST_SPANS
from loadbook.kinds.screws.cells import KIND as SCREWS
from loadbook.kinds.section_properties.cells import KIND as SECTION_PROPERTIES
from loadbook.kinds.span_loads.cells import KINDS as SPAN_LOADS
from loadbook.kinds.stud_depths.cells import KIND as STUD_DEPTHS
from loadbook.kinds.supplied.cells import KIND as SUPPLIED
from loadbook.kinds.wall_design.cells import KINDS as WALL_DESIGN
from loadbook.kinds.wall_heights.cells import KIND as WALL_HEIGHTS
from loadbook.kinds.web_crippling.cells import KIND as WEB_CRIPPLING

KINDS: dict[str, Kind] = {
    kind.name: kind
    for kind in (
        SECTION_PROPERTIES,
        WALL_HEIGHTS,
        AXIAL_LOADS,
        *JOIST_LOADS,
        HEADER_LOADS,
        JOIST_SPANS,
        *SPAN_LOADS,
        DECK_PROPERTIES,
        DECK_SPANS,
        BRIDGING_FORCES,
        SCREWS,
        WEB_CRIPPLING,
        CEILING_SPANS,
        *DEFLECTION_TRACKS,
        FLANGE_BRACING,
        STUD_DEPTHS,
        *WALL_DESIGN,
        SUPPLIED,
    )
}

for kind in KINDS.values():
    for axis in (each for own in kind.axes for each in own.in_each_unit()):
        if AXES.setdefault(axis.name, axis) != axis:
            raise ValueError(f"The axis {axis.name} of {kind.name} has another meaning in an earlier kind of table.")
