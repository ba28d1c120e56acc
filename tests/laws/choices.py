"""The values that random books are drawn from. An ordered choice runs from the mildest to the most severe."""

from typing import NamedTuple


class Choice(NamedTuple):
    values: tuple
    is_ordered: bool = False
    is_continuous: bool = False

    def draw(self, random):
        """A listed value, since those are the edges of branches, or as often one that lies between two."""
        if self.is_continuous and random.random() < 0.5:
            at = random.randrange(len(self.values) - 1)
            return figures(random.uniform(*self.values[at : at + 2]))
        return random.choice(self.values)

    def worse_than(self, value, random):
        """A more severe value, or None if there is none."""
        if not self.is_ordered:
            return None
        if not self.is_continuous:
            later = self.values[self.values.index(value) + 1 :] if value in self.values else ()
            return random.choice(later) if later else None
        if value is None:
            return None
        direction = 1 if self.values[-1] > self.values[0] else -1
        later = [each for each in self.values if direction * (each - value) > 0]
        if not later:
            return None
        # A small step finds a reversal that the trend would hide from a large one.
        step = random.choice([later[0], random.choice(later), figures(value + 0.2 * (later[0] - value))])
        return step if step != value else later[0]


def figures(value, count=4):
    return float(f"{value:.{count}g}")


def any_of(*values):
    return Choice(values)


def ordered(*values):
    return Choice(values, is_ordered=True)


def scale(*values):
    return Choice(values, is_ordered=True, is_continuous=True)


BEARING = scale(6, 3.5, 2, 1.75, 1.5, 1)
LIMIT = scale(120, 180, 240, 360, 600)

AXES = {
    "load_psf": scale(4, 10, 15, 30, 60),
    "dead_psf": scale(0, 10, 20, 60),
    "live_psf": scale(10, 40, 100),
    "spacing_in": scale(12, 16, 24, 32, 48),
    "height_ft": scale(6, 8, 12, 16, 22),
    "span_ft": scale(3, 6, 10, 16, 26),
    "bearing_in": BEARING,
    "gap_in": scale(0.375, 0.5, 1),
    "fy_ksi": scale(50, 33),
    "limit": LIMIT,
    "loading": any_of("eof", "iof", "etf", "itf"),
    "bracing": ordered("midspan", "none"),
    "spans": any_of(1, 1, 2, 2, 3, 4, 5),
    "bridging_rows": ordered(6, 4, 3, 2, 1, 0),
    "screw": ordered(14, 12, 10, 8, 6),
    "length_m": scale(3.66, 4.88, 6.1, 9.14),
    "axial_kn_m": scale(5, 20, 50),
    "q_kpa": scale(0.3, 0.45, 0.65),
}

OPTIONS = {
    "reduce_for_deflection": ordered(True, False),
    "unreduced_up_to_psf": scale(0, 10, 20),
    "bearing_in": BEARING,
    "seated_in_track": any_of(True, False),
    "mark_crippling": any_of(False, True),
    "sheathed": ordered(True, False),
    "bridging_in": scale(24, 48, 60, 84, 96),
    "screw_spacing_in": scale(6, 12, 24),
    "punched": ordered(False, True),
    "blank_beyond_limit": LIMIT,
    "mark_beyond_limit": LIMIT,
    "blank_below_kips": scale(0, 0.5),
    "limit": LIMIT,
    "stop_below_psf": scale(0, 10),
    "dot_above_psf": any_of(150, 500),
    "moment_gradient": scale(1.67, 1.3, 1.14, 1),
    "slender_mark": any_of("‡", "*"),
    "total_limit": ordered(None, 180, 240, 360),
    "live_load": ordered("roof", "snow", "floor"),
    "rise": scale(0, 4, 12, 24),
    "repetitive": ordered(True, False),
    "vibration": any_of("strapping", "bridging", "both", "furring", "furring-bridging", "topping"),
    "subfloor_mm": scale(25, 19, 18.5, 15.5),
    "eccentricity": scale(0, 0.167, 0.5),
    "column": ordered(False, True),
    "on_plates": ordered(False, True),
    "nonstructural": any_of(True, False),
    "pattern": ordered(False, True),
    "unloaded_share": scale(1, 0.5, 0.2, 0),
    "member_buckling": any_of("segments", "as-the-publication"),
    "sheeting_shear_kips": scale(1000, 225, 25, 0),
    "interior_bearing_in": BEARING,
    "web_stiffeners": ordered(True, False),
    "lap_share": any_of(0.06, 0.1, 0.2),
    "laps_ft": any_of([[1.5, 1.5]], [[1, 2.5]]),
    "overhang_ft": any_of(0.3, 0.8, 2),
    "tip_rise": ordered(False, True),
    "end_span_ratio": any_of(0.6, 0.8, 1.2),
    "end_thickness_in": any_of(0.135, 0.105, 0.075),
    "sheeting": ordered("through-fastened", "standing-seam"),
    "insulation_in": scale(0, 3, 6),
    "tested_r": scale(0.9, 0.6, 0.3),
    "head_in": scale(0.75, 0.5, 0.3125),
}

# The givens of a worked wall that are loads, or that add to them. The rest keep the values of the shipped example.
GIVENS = {
    "spacing_m": scale(0.305, 0.406, 0.61, 1.22),
    "stud_length_m": scale(5, 7.59),
    "ground_snow_kpa": scale(1, 3, 4),
    "q_kpa": scale(0.3, 0.65),
}

FITTED = {
    "hole_bending": 0.9133,
    "hole_shear": {1.5: 0.787, 2.5: 0.934},
    "hole_shear_slope": 1.16,
    "lateral_bending": 0.9,
    "three_row_share": 0.03,
}

CONVENTIONS = {
    "torsion_corners": any_of("square", "exact"),
    "flange_stress": any_of("mid-thickness", "outer-fibre"),
    "lip_stress_gradient": any_of(True, False),
    "small_holes": any_of("ignored", "deducted"),
    "cold_work": any_of("bending", "none"),
    "cold_work_gate": any_of("local", "local-and-distortional"),
    "deflection_stress": any_of("allowable-moment", "0.6fy"),
    "lateral_buckling_section": any_of("unpunched", "punched"),
    "stud_crippling": any_of("seated-in-track", "end-one-flange"),
    "local_buckling": any_of(
        "effective-width", "effective-width-all-shapes", "direct-strength", "direct-strength-channels-only"
    ),
    "elastic_buckling": any_of("closed-form", "finite-strip"),
    "rotational_stiffness_kip": scale(1, 0.1, 0),
    "sheathing_prevents_distortion": ordered(["walls", "headers"], ["walls"], []),
    "slender_web_shear": ordered("ordinary", "rational"),
    "hole_cold_work": any_of("shared", "separate"),
    "column_buckling": any_of("gross", "net"),
    "second_order": ordered("ignored", "amplified"),
    "axial_bending": ordered("braced", "bridged"),
    "member_buckling": any_of("segments", "whole-run"),
    "deck_inertia": ordered("averaged", "effective"),
    "distortional_gradient": ordered(True, False),
    "fitted": any_of(FITTED),
    "lengths": any_of("greater", "whole-feet", "as-printed"),
    "families": any_of(
        {"own": {}},
        {"own": {"spacing": "inches", "wind_coefficient": 2.03, "plate_bearing": False}},
        {"own": {"spacing": "as-printed", "service_axial_share": 0.57, "size_exponent": 0.15}},
    ),
}

IMPORTANCE = ordered("low", "normal", "high", "post-disaster")
PRESSURE = any_of("specified", "specified", "factored", "ultimate")

CARRIED_WIDTH = scale(24, 72, 144, 240)  # of the floor on a header, in inches

# The flags of `select`, by the fields of its demand. The span or the height is searched for, and so is not here.
DEMANDS = {
    "spans": AXES["spans"],
    "bridging_rows": AXES["bridging_rows"],
    "storage": ordered(False, True),
    "spacing_in": AXES["spacing_in"],
    "limit": LIMIT,
    "total_limit": LIMIT,
    "wind_psf": scale(0, 5, 15, 40),
    "down_wind_psf": scale(0, 10, 40),
    "deflection_wind_psf": scale(2, 10, 40),
    "dead_psf": AXES["dead_psf"],
    "live_psf": scale(0, 10, 40, 100),
    "snow_psf": scale(0, 20, 60),
    "dead_kips": scale(0, 0.3, 1.5),
    "live_kips": scale(0, 0.3, 1.5),
    "snow_kips": scale(0, 0.3, 1.5),
    "axial_kips": scale(0.2, 1, 3),
    "sheathed": ordered(True, False),
    "bearing_in": BEARING,
}
