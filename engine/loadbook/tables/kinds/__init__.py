"""Every kind of table, by the name that settings use."""

from loadbook.tables.kind import Kind
from loadbook.tables.kinds import supplied
from loadbook.tables.kinds.beams import (
    axial,
    ceilings,
    deck_spans,
    flange_bracing,
    floors,
    headers,
    joist_spans,
    span_loads,
    wall_heights,
)
from loadbook.tables.kinds.steel import bridging_forces, crippling, decks, deflection_tracks, properties, screws
from loadbook.tables.kinds.wood import stud_depths, wall_design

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
