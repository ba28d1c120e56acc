"""The twins of a book: those that are worse in one way, and those that are the same book told otherwise."""

from dataclasses import replace

from choices import AXES, CONVENTIONS, GIVENS, IMPORTANCE, OPTIONS, figures

# Of a member's columns, those that weaken it as they fall, and as they rise.
STRENGTHS = (
    "thickness_in", "fy_ksi", "fu_ksi", "elongation_pct", "tested_shear_kips", "tested_end_crippling_kips",
    "tested_interior_crippling_kips", "tested_phi", "mn_kip_in", "mn_negative_kip_in", "ix_in4", "ix_negative_in4",
    "vn_kips", "lu_in", "fb_psi", "fb_negative_psi", "fb_flat_psi", "fv_psi", "fc_psi", "fcp_psi", "e_psi", "emin_psi",
    "emin_x_psi", "e05_psi", "ei_1e6_lb_in2", "k_1e6_lb", "moment_lb_ft", "shear_lb", "end_reaction_lb",
    "interior_reaction_lb", "e_mpa", "e05_mpa", "fb_mpa", "fc_mpa", "fv_mpa", "fcp_mpa", "ft_mpa", "width_mm",
)  # fmt: skip
WEAKNESSES = (
    "hole_in", "hole_length_in", "fastener_spacing_in", "tested_bearing_in", "tested_omega", "end_bearing_in",
    "interior_bearing_in",
)  # fmt: skip
OF_THE_SPECIMEN = ("thickness_in", "fy_ksi", "fu_ksi", "elongation_pct", "hole_in", "hole_length_in")
DIMENSIONS = ("depth_in", "flange_in", "lip_in", "bottom_flange_in", "thickness_in", "radius_in", "width_in")

# By the ending of an imperial name: the metric ending, and one imperial unit in it. These are the definitions of the
# inch and the pound-force, and owe nothing to Loadbook's own table.
INCH, FOOT, POUND = 0.0254, 0.3048, 4.4482216152605
METRIC = {
    "1e6_lb_in2": ("kn_m2", 1e3 * POUND * INCH**2),
    "1e6_lb": ("1e6_n", POUND),
    "weight_lb_ft": ("weight_n_m", POUND / FOOT),
    "lb_ft": ("kn_m", POUND * FOOT / 1e3),
    "kip_in": ("kn_m", POUND * INCH),
    "kips": ("kn", POUND),
    "lb": ("kn", POUND / 1e3),
    "in4": ("mm4", (1e3 * INCH) ** 4),
    "_in": ("_mm", 1e3 * INCH),
    "_ft": ("_m", FOOT),
    "ksi": ("mpa", POUND / INCH**2 / 1e3),
    "psi": ("mpa", POUND / INCH**2 / 1e6),
    "psf": ("kpa", POUND / FOOT**2 / 1e3),
}


def worse_cases(book, random):
    for axis, value in book.case.items():
        if (worse := AXES[axis].worse_than(value, random)) is not None:
            yield axis, book.but("case", **{axis: worse})


def worse_options(book, options, readable, random):
    """`options` has the defaults too, so an option that the book does not name is still made worse."""
    for name in readable:
        if name == "givens":
            for given, choice in GIVENS.items():
                if (worse := choice.worse_than(getattr(options.givens, given), random)) is not None:
                    yield given, book.but("options", givens=dict(options.givens) | {given: worse})
        elif (worse := OPTIONS[name].worse_than(getattr(options, name), random)) is not None:
            yield name, book.but("options", **{name: worse})


def worse_settings(book, random):
    for name, value in book.conventions.items():
        if (worse := CONVENTIONS[name].worse_than(value, random)) is not None:
            yield name, book.but("conventions", **{name: worse})
    is_in_the_pressure = book.table.get("pressure") == "factored"  # which the table then takes as it is
    if (worse := IMPORTANCE.worse_than(book.settings.get("importance"), random)) and not is_in_the_pressure:
        yield "importance", book.but("settings", importance=worse)


def _is_tested(book):
    """A test belongs to one section, so such a member has no twin of another size or grade."""
    return any(name.startswith("tested") for name in book.member)


def weaker_members(book, random):
    for name, value in book.member.items():
        share = random.choice([0.98, 0.9, 0.75])
        if _is_tested(book) and name in OF_THE_SPECIMEN:
            continue
        if name in STRENGTHS:
            yield name, book.but("member", **{name: figures(value * share, 6)})
        elif name in WEAKNESSES:
            yield name, book.but("member", **{name: figures(value / share, 6)})
    if book.member.get("shape") == "C" and "hole_in" not in book.member and not _is_tested(book):
        yield "hole_in", book.but("member", hole_in=figures(min(2.5, 0.3 * book.member["depth_in"])))
    if book.member.get("e_basis") == "apparent":
        yield "e_basis", book.but("member", e_basis="true")
    if book.member.get("fastening") == "bolted":
        yield "fastening", book.but("member", fastening="nailed")
    if book.member.get("plies", 1) > 1:
        yield "plies", book.but("member", plies=book.member["plies"] - 1)


def with_a_value_left_out(book):
    """But for those whose default the manual gives, which may be higher than the value was."""
    has_a_default = ["fy_ksi", "fu_ksi", "elongation_pct", "tested_phi", "e05_psi", "e05_mpa"]
    if book.member.get("shape") != "certified":  # the standard's own rule then applies
        has_a_default += [name for name in STRENGTHS if name.startswith("tested")]
    for name in book.member:
        if name in STRENGTHS and name not in has_a_default:
            yield name, book.without("member", name)


def mirrored(book):
    if book.corners:
        right = max(x for x, _ in book.corners)
        yield "left for right", replace(book, corners=tuple((right - x, y) for x, y in book.corners))
        yield "from the other end", replace(book, corners=tuple((x + 3, y - 7) for x, y in reversed(book.corners)))


def in_metric(values):
    found = {}
    for name, value in values.items():
        ending = next((each for each in METRIC if name.endswith(each)), None)
        if ending:
            metric, factor = METRIC[ending]
            found[name.removesuffix(ending) + metric] = figures(value * factor, 12)
        else:
            found[name] = value
    return found


def metric(book):
    corners = tuple((25.4 * x, 25.4 * y) for x, y in book.corners)
    twin = replace(book, member=in_metric(book.member), case=in_metric(book.case), corners=corners, corner_unit="mm")
    return twin.but("settings", units="metric")


def reshapings(book):
    """For each way to change its shape, a function from a factor near one to the book so changed."""
    if _is_tested(book) or book.material in ("certified", "certified_sheet", "sawn", "i_joist"):
        return  # their values are listed for their size, and do not follow from it

    def resized(name):
        return lambda factor: book.but("member", **{name: figures(book.member[name] * factor, 8)})

    yield from ((name, resized(name)) for name in DIMENSIONS if name in book.member)
    if book.corners:
        yield "height", lambda factor: replace(book, corners=tuple((x, y * factor) for x, y in book.corners))
    if book.material == "outline":
        yield "width", lambda factor: replace(book, corners=tuple((x * factor, y) for x, y in book.corners))
