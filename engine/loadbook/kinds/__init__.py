"""Every kind of table, by the name that settings use."""

from loadbook.cells.axes import AXES
from loadbook.cells.kind import Kind
from loadbook.kinds.axial_loads import cells as axial
from loadbook.kinds.bridging_forces import cells as bridging_forces
from loadbook.kinds.ceiling_spans import cells as ceilings
from loadbook.kinds.deck_properties import cells as decks
from loadbook.kinds.deck_spans import cells as deck_spans
from loadbook.kinds.deflection_tracks import cells as deflection_tracks
from loadbook.kinds.flange_bracing import cells as flange_bracing
from loadbook.kinds.header_loads import cells as headers
from loadbook.kinds.joist_loads import cells as floors
from loadbook.kinds.joist_spans import cells as joist_spans
from loadbook.kinds.screws import cells as screws
from loadbook.kinds.section_properties import cells as properties
from loadbook.kinds.span_loads import cells as span_loads
from loadbook.kinds.stud_depths import cells as stud_depths
from loadbook.kinds.supplied import cells as supplied
from loadbook.kinds.wall_design import cells as wall_design
from loadbook.kinds.wall_heights import cells as wall_heights
from loadbook.kinds.web_crippling import cells as crippling

KINDS: dict[str, Kind] = {
    kind.name: kind
    for kind in (
        properties.KIND,
        wall_heights.KIND,
        axial.KIND,
        *floors.KINDS,
        headers.KIND,
        joist_spans.KIND,
        *span_loads.KINDS,
        decks.KIND,
        deck_spans.KIND,
        bridging_forces.KIND,
        screws.KIND,
        crippling.KIND,
        ceilings.KIND,
        *deflection_tracks.KINDS,
        flange_bracing.KIND,
        stud_depths.KIND,
        *wall_design.KINDS,
        supplied.KIND,
    )
}

for kind in KINDS.values():
    for axis in (each for own in kind.axes for each in own.in_each_unit()):
        if AXES.setdefault(axis.name, axis) != axis:
            raise ValueError(f"The axis {axis.name} of {kind.name} has another meaning in an earlier kind of table.")
