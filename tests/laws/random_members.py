"""A random member of each material, as a row of a member list."""

from typing import NamedTuple

from choices import figures


class Drawn(NamedTuple):
    columns: dict
    corners: tuple = ()  # of an outline, in inches


def _between(random, least, most):
    return figures(random.uniform(least, most), 3)


def _some(random, columns, chance=0.8):
    return {name: value for name, value in columns.items() if random.random() < chance}


def _steel(random, thicknesses):
    thickness = random.choice(thicknesses)
    fy = random.choice([33, 40, 50, 55, 70])
    columns = {"thickness_in": thickness, "radius_in": figures(thickness * random.uniform(1.5, 2.5), 3), "fy_ksi": fy}
    return columns | _some(random, {"fu_ksi": round(1.3 * fy), "elongation_pct": random.choice([20, 12, 5])}, 0.5)


def _framing(random):
    return _steel(random, [0.0346, 0.0451, 0.0566, 0.0713, 0.1017])


def channel(random):
    depth = random.choice([3.625, 6, 8, 10, _between(random, 2.5, 12)])
    columns = {"shape": "C", "depth_in": depth, "flange_in": _between(random, 1.25, 3)}
    columns["lip_in"] = _between(random, 0.4, 0.9)
    if random.random() < 0.5:
        columns["hole_in"] = figures(min(2.5, depth * random.uniform(0.15, 0.45)), 3)
        columns["hole_length_in"] = random.choice([4, 4.5])
    return Drawn(columns | _framing(random))


def track(random):
    sizes = {"depth_in": _between(random, 2.5, 10), "flange_in": _between(random, 1.25, 2.5)}
    return Drawn({"shape": "track"} | sizes | _framing(random))


def pair(random):
    joint = {"pair": random.choice(["back-to-back", "boxed"]), "fastener_spacing_in": random.choice([6, 12, 24])}
    return Drawn(channel(random).columns | joint)


def zed(random):
    flange = _between(random, 2, 3)
    sizes = {"depth_in": _between(random, 6, 12), "flange_in": flange, "lip_in": _between(random, 0.7, 1)}
    odd = _some(random, {"bottom_flange_in": figures(flange + 0.25)}, 0.3)
    steel = _steel(random, [0.059, 0.07, 0.085, 0.105])
    return Drawn({"shape": "Z", "lip_angle_deg": random.choice([50, 90])} | sizes | odd | steel)


def small_shape(random):
    """A hat, a plain channel or an angle."""
    shape = random.choice(["hat", "hat", "U", "angle"])
    columns = {"shape": shape, "depth_in": _between(random, 1.2, 4), "flange_in": _between(random, 1, 2.5)}
    if shape == "hat":
        columns |= {"lip_in": _between(random, 0.5, 1), "lip_angle_deg": random.choice([70, 90])}
    return Drawn(columns | _framing(random))


def _tested(random, kips):
    strengths = {
        "tested_end_crippling_kips": figures(kips * random.uniform(0.3, 1)),
        "tested_interior_crippling_kips": figures(kips * random.uniform(1, 2)),
    }
    strengths = _some(random, strengths)
    bearing = {"tested_bearing_in": random.choice([1, 1.5, 2, 3.5])} if strengths else {}
    factors = {"tested_omega": 2.0, "tested_phi": 0.75} if strengths and random.random() < 0.5 else {}
    return strengths | bearing | factors


def outline(random):
    """A sigma, a stud with a rib in its web, or a C with unequal flanges."""
    depth, flange, lip = _between(random, 5, 10), _between(random, 1.6, 2.8), _between(random, 0.5, 0.9)
    inset, form = _between(random, 0.3, 0.8), random.choice(["sigma", "ribbed", "unequal"])
    web = {
        "sigma": [(0, 0.8 * depth), (inset, 0.8 * depth - inset), (inset, 0.2 * depth + inset), (0, 0.2 * depth)],
        "ribbed": [(0, depth / 2 + 0.6), (inset, depth / 2), (0, depth / 2 - 0.6)],
        "unequal": [],
    }[form]
    bottom = flange + 0.5 if form == "unequal" else flange
    corners = [(flange, depth - lip), (flange, depth), (0, depth), *web, (0, 0), (bottom, 0), (bottom, lip)]
    return Drawn({"shape": "outline"} | _steel(random, [0.0346, 0.0451, 0.0566, 0.0713]), tuple(corners))


def tested(random):
    member = random.choice([outline, channel])(random)
    shear = _some(random, {"tested_shear_kips": _between(random, 1, 5)})
    return member._replace(columns=member.columns | (shear | _tested(random, 1) or {"tested_shear_kips": 2}))


def _ribs(random, count):
    """Corners from the middle of one bottom flat to the middle of another, and the pitch."""
    depth, run = _between(random, 1, 3), _between(random, 0.3, 0.9)
    top, bottom = _between(random, 1.7, 4), _between(random, 1.2, 3)
    pitch = top + bottom + 2 * run
    middle = pitch / 2
    groove = [(middle - 0.4, depth), (middle, depth - 0.3), (middle + 0.4, depth)] if random.random() < 0.3 else []
    rib = [(bottom / 2, 0), (middle - top / 2, depth), *groove, (middle + top / 2, depth), (pitch - bottom / 2, 0)]
    corners = [(x + at * pitch, y) for at in range(count) for x, y in rib]
    return ((0, 0), *corners, (count * pitch, 0)), figures(pitch, 6)


def _sheet_steel(random):
    full_hard = {"fy_ksi": 80, "fu_ksi": 82, "elongation_pct": 2} if random.random() < 0.2 else {}
    return {"shape": "outline"} | _steel(random, [0.0239, 0.0295, 0.0358, 0.0474]) | full_hard


def pitch(random):
    corners, width = _ribs(random, 1)
    strengths = _tested(random, 0.5) if random.random() < 0.2 else {}
    return Drawn(_sheet_steel(random) | {"pitch_in": width} | strengths, corners)


def sheet(random):
    corners, width = _ribs(random, 2)
    return Drawn(_sheet_steel(random) | {"cover_width_in": figures(1.9 * width)}, corners)


def _certified(random, depth, area):
    inertia = figures(0.15 * area * depth**2)
    moment = figures(50 * inertia / (depth / 2) * random.uniform(0.6, 0.9))
    columns = {"shape": "certified", "report": "ER-1", "depth_in": depth, "mn_kip_in": moment, "ix_in4": inertia}
    optional = {
        "mn_negative_kip_in": figures(moment * random.uniform(0.7, 1)),
        "ix_negative_in4": figures(inertia * random.uniform(0.8, 1.1)),
        "vn_kips": figures(area * random.uniform(3, 9)),
    }
    return columns | {"weight_lb_ft": figures(3.4 * area)} | _some(random, optional, 0.9) | _tested(random, 2 * area)


def certified(random):
    columns = _certified(random, _between(random, 4, 10), _between(random, 0.4, 1.2))
    return Drawn(columns | _some(random, {"lu_in": _between(random, 25, 60)}, 0.9))


def certified_sheet(random):
    return Drawn(_certified(random, _between(random, 1.2, 3), _between(random, 0.35, 0.8)) | {"cover_width_in": 12})


def _wood_values(random, is_canadian, fb, e):
    """From an allowable bending stress and a modulus in psi. O86 specifies strengths of about twice as much."""
    raised = 1.85 if is_canadian else 1
    strengths = {"fb_psi": fb, "fv_psi": 110 + fb / 20, "fc_psi": 700 + fb / 2}
    strengths |= _some(random, {"fcp_psi": 350 + fb / 9})
    columns = {name: round(raised * value * random.uniform(0.95, 1.05)) for name, value in strengths.items()}
    return columns | {"e_psi": e}


def _least_modulus(is_canadian, e, e05_share, emin_share):
    return {"e05_psi": round(e05_share * e)} if is_canadian else {"emin_psi": round(emin_share * e)}


def _plies(random, width):
    if width > 2 or random.random() < 0.6:
        return {}
    return {"plies": random.choice([2, 3, 4]), "fastening": random.choice(["nailed", "bolted"])}


def sawn(random, is_canadian):
    grade = random.choice(["visual", "visual", "msr"])
    sizes = [(1.5, depth) for depth in (3.5, 5.5, 7.25, 9.25, 11.25)]
    if grade == "visual":
        sizes += [(3.5, 3.5), (3.5, 9.25), (5.5, 5.5), (5.5, 11.5), (7.5, 15.5)]
    width, depth = random.choice(sizes)
    e = random.randrange(1_200_000, 1_900_000, 100_000)
    columns = _wood_values(random, is_canadian, random.uniform(800, 1400) if grade == "visual" else e / 900, e)
    columns |= _least_modulus(is_canadian, e, *((0.68, 0.365) if grade == "visual" else (0.82, 0.507)))
    if grade == "visual":
        is_light = depth < 4
        grade = random.choice(["visual", "Select Structural", "No. 1", "No. 2", *["Stud", "Construction"] * is_light])
        columns |= _some(random, {"species": random.choice(["Hem-Fir", "Southern Pine"])}, 0.6)
    if width > 5 and random.random() < 0.2:
        width, depth = depth, width  # it lies flat
    return Drawn({"grade": grade, "width_in": width, "depth_in": depth} | columns | _plies(random, width))


def composite(random, is_canadian):
    e = random.randrange(1_500_000, 2_200_000, 100_000)
    columns = _wood_values(random, is_canadian, e / 720, e) | _least_modulus(is_canadian, e, 0.87, 0.508)
    columns |= {"fb_flat_psi": round(0.95 * columns["fb_psi"]), "e_basis": random.choice(["true", "apparent"])}
    sizes = {"width_in": random.choice([1.75, 3.5, 5.25]), "depth_in": random.choice([5.5, 7.25, 9.5, 11.875, 18])}
    columns |= _plies(random, sizes["width_in"])
    return Drawn({"grade": "engineered"} | sizes | columns | _some(random, {"size_exponent": 0.136}))


def glulam(random, is_canadian):
    e = random.randrange(1_500_000, 2_000_000, 100_000)
    columns = _wood_values(random, is_canadian, e / 750, e) | _least_modulus(is_canadian, e, 0.87, 0.47)
    columns |= {"fb_flat_psi": round(0.6 * columns["fb_psi"])}
    columns |= {} if is_canadian else _some(random, {"emin_x_psi": round(0.525 * e)}, 0.5)
    columns |= _some(random, {"fb_negative_psi": round(0.75 * columns["fb_psi"])}, 0.6)
    sizes = {"width_in": random.choice([3.125, 5.125, 6.75]), "depth_in": random.choice([7.5, 10.5, 16.5, 24])}
    return Drawn({"grade": "glulam"} | sizes | columns)


def i_joist(random, is_canadian):
    depth, raised = random.choice([9.5, 11.875, 14, 16]), 1.6 if is_canadian else 1
    columns = {"grade": "i-joist", "width_in": 2.5, "depth_in": depth, "k_1e6_lb": figures(0.52 * depth)}
    columns["ei_1e6_lb_in2"] = round(depth**2 * random.uniform(1.9, 3))
    columns["moment_lb_ft"] = round(raised * depth * random.uniform(280, 450))
    columns["shear_lb"] = round(raised * depth * 125)
    if random.random() < 0.85:
        columns |= {"end_reaction_lb": round(raised * random.uniform(750, 1150)), "end_bearing_in": 1.75}
    if random.random() < 0.85:
        columns |= {"interior_reaction_lb": round(raised * random.uniform(1700, 2300)), "interior_bearing_in": 3.5}
    return Drawn(columns)


def tall_wall(random, is_canadian):
    grade = random.choice(["visual", "msr", "engineered"])
    e = random.randrange(9000, 13000, 500)
    fb = figures(e / {"visual": 850, "msr": 430, "engineered": 350}[grade], 3)
    columns = {"grade": grade, "width_mm": 44 if grade == "engineered" else 38, "depths_mm": "89 140 184 235 286"}
    columns |= {"e_mpa": e, "e05_mpa": round(e * {"visual": 0.68, "msr": 0.82, "engineered": 0.87}[grade])}
    columns |= {"fb_mpa": fb, "fc_mpa": figures(7 + fb / 2), "ft_mpa": figures(fb / 2)}
    return Drawn(columns | {"fv_mpa": _between(random, 1.3, 2), "fcp_mpa": _between(random, 4.6, 7)})


STEEL = {
    each.__name__: each
    for each in (channel, track, pair, zed, small_shape, outline, tested, pitch, sheet, certified, certified_sheet)
}
WOOD = {each.__name__: each for each in (sawn, composite, glulam, i_joist, tall_wall)}


def draw_member(material, random, is_canadian):
    member = STEEL[material](random) if material in STEEL else WOOD[material](random, is_canadian)
    return member._replace(columns={"designation": "M"} | member.columns)
