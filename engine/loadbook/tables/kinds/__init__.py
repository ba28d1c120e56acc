"""Every kind of table, by the name that settings use."""

from loadbook.tables.kind import Kind
from loadbook.tables.kinds import (
    axial,
    bridging_forces,
    ceilings,
    crippling,
    decks,
    deflection_tracks,
    flange_bracing,
    floors,
    joist_spans,
    properties,
    screws,
    span_loads,
    stud_depths,
    supplied,
    wall_design,
    wall_heights,
)

KINDS: dict[str, Kind] = {
    kind.name: kind
    for kind in (
        properties.KIND,
        wall_heights.KIND,
        axial.KIND,
        *floors.KINDS,
        joist_spans.KIND,
        *span_loads.KINDS,
        decks.KIND,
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
