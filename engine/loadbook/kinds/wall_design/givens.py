"""What a publisher gives for the design of one tall wall."""

from pydantic import Field

from loadbook.catalog.model import NotNegative, Positive, Strict


class Givens(Strict):
    """Fastener and panel capacities are handbook values, before the factor for load duration."""

    spacing_m: Positive
    stud_length_m: Positive
    wall_height_m: Positive
    wall_kpa: Positive
    roof_kpa: Positive
    tributary_m: Positive
    ground_snow_kpa: NotNegative
    rain_kpa: NotNegative
    q_kpa: Positive
    exposure: Positive
    internal_cpcg: NotNegative
    stud_cpcg: Positive
    chord_cpcg: Positive
    lintel_cpcg: Positive
    roof_windward_cpcg: Positive
    roof_leeward_cpcg: Positive
    bearing_mm2: Positive
    bearing_kb: Positive
    bolt_hole_mm: NotNegative
    lags: Positive
    lag_withdrawal_n_mm: Positive
    lag_penetration_mm: Positive
    lag_lateral_kn: Positive
    bolt_parallel_kn: Positive
    bolt_end_factor: Positive
    bolt_perpendicular_kn: Positive
    wall_shear_kn: Positive
    segments_m: list[Positive] = Field(min_length=2, max_length=20)
    panel_shear_kn_m: Positive
    chord_inset_m: NotNegative
    washer_mm2: Positive
    washer_kb: Positive
    anchor_perpendicular_kn: Positive
    anchor_parallel_kn: Positive
    anchor_spacing_m: Positive
    wall_length_m: Positive
    drag_length_m: Positive
    nail_kn: Positive
    nail_rows: Positive
    lintel_span_m: Positive
    lintel_wind_m2: Positive
    jack_length_m: Positive
