"""Every kind of table, by the name that settings use."""

from loadbook.tables import (
    axial,
    ceilings,
    crippling,
    deflection_tracks,
    flange_bracing,
    floors,
    properties,
    stud_depths,
    supplied,
    wall_design,
    wall_heights,
)
from loadbook.tables.kind import Kind

KINDS: dict[str, Kind] = {
    kind.name: kind
    for kind in (
        properties.KIND,
        wall_heights.KIND,
        axial.KIND,
        *floors.KINDS,
        crippling.KIND,
        ceilings.KIND,
        *deflection_tracks.KINDS,
        flange_bracing.KIND,
        stud_depths.KIND,
        *wall_design.KINDS,
        supplied.KIND,
    )
}
