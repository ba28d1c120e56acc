"""What a publisher gives for the design of one tall wall."""

from pydantic import Field

from loadbook.catalog.model import NotNegative, Positive, Strict


class Givens(Strict):
    """Fastener and panel capacities are handbook values, before the factor for load duration."""

    spacing_m: Positive
    """The spacing of the studs."""
    stud_length_m: Positive
    """The length of a stud."""
    wall_height_m: Positive
    """The height of the wall."""
    wall_kpa: Positive
    """The weight of the wall, on its face."""
    roof_kpa: Positive
    """The dead load of the roof."""
    tributary_m: Positive
    """The width of roof that the wall carries."""
    ground_snow_kpa: NotNegative
    """The ground snow load, Ss."""
    rain_kpa: NotNegative
    """The rain load that goes with the snow, Sr."""
    q_kpa: Positive
    """The hourly wind pressure."""
    exposure: Positive
    """The exposure factor for wind, Ce."""
    internal_cpcg: NotNegative
    """The coefficient of pressure and gust inside the building."""
    stud_cpcg: Positive
    """The coefficient of pressure and gust outside, for a stud."""
    chord_cpcg: Positive
    """The coefficient of pressure and gust outside, for a shearwall's chord."""
    lintel_cpcg: Positive
    """The coefficient of pressure and gust outside, for the lintel."""
    roof_windward_cpcg: Positive
    """The coefficient of suction on the windward slope of the roof."""
    roof_leeward_cpcg: Positive
    """The coefficient of suction on the leeward slope of the roof."""
    bearing_mm2: Positive
    """The area on which a stud bears."""
    bearing_kb: Positive
    """The factor for the length of that bearing, KB."""
    bolt_hole_mm: NotNegative
    """The diameter of the bolt hole through a stud."""
    lags: Positive
    """The number of lag screws in a stud's connection."""
    lag_withdrawal_n_mm: Positive
    """A lag screw's resistance to withdrawal, for each millimetre of penetration."""
    lag_penetration_mm: Positive
    """The penetration of a lag screw."""
    lag_lateral_kn: Positive
    """A lag screw's lateral resistance."""
    bolt_parallel_kn: Positive
    """The resistance of a stud's bolt along the grain."""
    bolt_end_factor: Positive
    """The factor on that resistance for the bolt's distance from the end."""
    bolt_perpendicular_kn: Positive
    """The resistance of a stud's bolt across the grain."""
    wall_shear_kn: Positive
    """The factored shear that the whole wall takes in its plane, with any importance factor."""
    segments_m: list[Positive] = Field(min_length=2, max_length=20)
    """The length of each segment of the shearwall."""
    panel_shear_kn_m: Positive
    """The shear resistance of the sheathing."""
    chord_inset_m: NotNegative
    """How much closer together a segment's chords are than the segment is long."""
    washer_mm2: Positive
    """The area of an anchor bolt's washer."""
    washer_kb: Positive
    """The factor for the length of the washer's bearing, KB."""
    anchor_perpendicular_kn: Positive
    """The resistance of an anchor bolt across the grain."""
    anchor_parallel_kn: Positive
    """The resistance of an anchor bolt along the grain."""
    anchor_spacing_m: Positive
    """The spacing of the anchor bolts."""
    wall_length_m: Positive
    """The length of the whole wall."""
    drag_length_m: Positive
    """The length over which the top plate collects the shear."""
    nail_kn: Positive
    """The lateral resistance of one nail in the top plate's splice."""
    nail_rows: Positive
    """The number of rows of nails in that splice."""
    lintel_span_m: Positive
    """The span of the lintel."""
    lintel_wind_m2: Positive
    """The area of wall whose wind the top plate takes at the lintel."""
    jack_length_m: Positive
    """The length of a jack post."""
