"""How tall a wind-bearing stud may be."""

from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from math import inf

from loadbook.base.working import heading, silence, step
from loadbook.catalog.members import Member
from loadbook.checks.limits import governing
from loadbook.checks.problem import BeamProblem, equal_spans
from loadbook.checks.restraint import Bearings, Restraint
from loadbook.loads import cases
from loadbook.loads.cases import Service, line_load
from loadbook.standards.beam_member import Held
from loadbook.standards.edition import Design, NotRatedError
from loadbook.standards.strength import Condition, Strength
from loadbook.tables.axes import AXES
from loadbook.tables.kind import NEITHER, SPANNING, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.tables.kinds.beams import wall_demands
from loadbook.tables.kinds.beams.results import in_feet, marked_for_stiffeners
from loadbook.tables.kinds.beams.wall_demands import MOST_NONSTRUCTURAL_PSF

WIND = ("load_psf", "spacing_in")
BOTH_FACES = Restraint(Held.BY_A_WALL, Held.BY_A_WALL)
SHEATHED = Condition("sheathed")


def strength_wind(context: Context, at: At) -> float:
    return line_load(context.for_strength, at["load_psf"], at["spacing_in"])


def deflection_wind(context: Context, at: At) -> float:
    return line_load(context.for_deflection(at["load_psf"]), at["load_psf"], at["spacing_in"])


def wall(at: At, restraint: Restraint = BOTH_FACES) -> BeamProblem:
    return BeamProblem(equal_spans(at.get("spans", 1)), restraint, cases.WIND)


def _by_strength(design: Design, context: Context, at: At, w: float) -> Strength:
    return wall(at).greatest_span(design.serving(context.service("wind", at)).beam, w).assuming(SHEATHED)


def _by_bridged_strength(design: Design, context: Context, at: At, w: float) -> Strength:
    """With no sheathing, and bridging at the spacing of the options whatever the height."""
    bridging, stud = context.options.bridging_in, design.serving(Service.under("wind")).beam
    return wall(at, Restraint(spacing=bridging)).greatest_span(stud, w).assuming(Condition("bridged", bridging))


def _by_deflection(design: Design, context: Context, at: At, limit: float) -> Strength:
    check = wall(at).deflection(design.beam, limit, "height-deflection")
    heading("height-deflection")
    return check.length(deflection_wind(context, at))


def _demand(context: Context, at: At) -> float:
    heading("demand")
    return strength_wind(context, at)


def _in_a_track(context: Context) -> Bearings:
    return Bearings(context.options.bearing_in, context.options.bearing_in, of_a_stud=True)


def _marked(design: Design, context: Context, at: At, height: Strength, w: float) -> Result:
    if at.get("spans", 1) > 1:
        wall(at).show(design.beam, height.value, w)
    if context.options.mark_crippling:
        return marked_for_stiffeners(wall(at), design.beam, height, w, _in_a_track(context))
    return Result.of(in_feet(height))


def sheathed_height(design: Design, context: Context, at: At) -> Result:
    w = _demand(context, at)
    return _marked(design, context, at, _by_strength(design, context, at, w), w)


def unsheathed_height(design: Design, context: Context, at: At) -> Result:
    w = _demand(context, at)
    if at.get("spans", 1) > 1 or not design.has_a_rule_for_bridging_rows:
        return _marked(design, context, at, _by_bridged_strength(design, context, at, w), w)
    height = design.unsheathed_height(w, context.options.bridging_in, _by_strength(design, context, at, w))
    return _marked(design, context, at, height.assuming(*design.beam.shear(True).conditions), w)


def l360_height(design: Design, context: Context, at: At) -> Result:
    height = _by_deflection(design, context, at, 360)
    with nullcontext() if context.options.mark_crippling else silence():
        w = _demand(context, at)
    return _marked(design, context, at, height, w)


def crippling_height(design: Design, context: Context, at: At) -> Result:
    w = _demand(context, at)
    heights = (wall(at).bearing_span(design.beam, w, _in_a_track(context), at_ends) for at_ends in (True, False))
    found = governing("in", [height for height in heights if height])
    if found.value == inf:
        raise NotRatedError("no certified crippling")
    return Result.of(in_feet(found))


def limiting_height(design: Design, context: Context, at: At) -> Result:
    w = _demand(context, at)
    heights = _by_strength(design, context, at, w), _by_deflection(design, context, at, at["limit"])
    return _marked(design, context, at, governing("in", heights), w)


def bridged_height(design: Design, context: Context, at: At) -> Result:
    w = _demand(context, at)
    heights = _by_bridged_strength(design, context, at, w), _by_deflection(design, context, at, at["limit"])
    return _marked(design, context, at, governing("in", heights), w)


def wall_weight(design: Design, context: Context, at: At) -> Result:
    weight, s = design.weight, at["spacing_in"]
    if not weight:
        return Result(None)
    W = step(weight * 12 / s, "psf")
    return Result(W)


def _notes(context: Context, members: Iterable[Member]) -> Iterator[Note]:
    options, chosen = context.options, context.sources or set(KIND.usual)
    bearing = {"length": Measure(options.bearing_in, "in")}
    is_limiting = bool(chosen & {"height", "height_bridged"})
    if is_continuous := any(count > 1 for grid in context.table.grid for count in grid.spans or ()):
        yield Note("continuous-height" if is_limiting else "least-continuous-height")
    else:
        yield Note("limiting-height" if is_limiting else "least-height")
    if options.nonstructural:
        yield Note("nonstructural", {"most": Measure(MOST_NONSTRUCTURAL_PSF, "psf")})
    if options.mark_crippling:
        yield Note("crippling-mark", bearing)
        if is_continuous:
            yield Note("stiffen-inner", bearing)
    elif "height_crippling" in chosen:
        yield Note("bearing", bearing)
    else:
        yield Note("crippling-not-checked")


def _commentary(context: Context) -> Iterator[Note]:
    spacing = {"spacing": Measure(context.options.bridging_in / 12, "ft")}
    yield Note(
        "unsheathed-bridging" if context.sources & {"height_unsheathed", "height_bridged"} else "wind-bridging", spacing
    )


def _faults(context: Context) -> Iterator[tuple[str, str]]:
    to_psf = AXES["load_kpa"].to_base
    pressures = (p for g in context.table.grid for p in g.load_psf or [each * to_psf for each in g.load_kpa or ()])
    if (
        context.options.nonstructural
        and max(pressures, default=0) * context.to_specified > 1.005 * MOST_NONSTRUCTURAL_PSF
    ):
        yield "options.nonstructural", "is for specified pressures of up to 10 psf (0.48 kPa), and the grid has more."


_AXES = (*WIND, "spans")
KIND = Kind(
    name="wall-heights",
    asks="beams",
    quantities={
        "wall_weight": Quantity("psf", wall_weight, ("spacing_in",), 3, unsafe=NEITHER, is_geometric=True),
        "height": Quantity("ft", limiting_height, (*_AXES, "limit"), 1),
        "height_bridged": Quantity("ft", bridged_height, (*_AXES, "limit"), 1),
        "height_strength": Quantity("ft", sheathed_height, _AXES, 1),
        "height_sheathed": Quantity("ft", sheathed_height, _AXES, 1),
        "height_unsheathed": Quantity("ft", unsheathed_height, _AXES, 1),
        "height_l360": Quantity("ft", l360_height, _AXES, 1),
        "height_crippling": Quantity("ft", crippling_height, _AXES, 1),
    },
    values="height",
    usual=("height",),
    rows=("member", "spacing_in"),
    columns=("load_psf", "limit"),
    options=(
        "reduce_for_deflection", "unreduced_up_to_psf", "bearing_in", "mark_crippling", "bridging_in", "slender_mark",
        "nonstructural", "repetitive",
    ),
    optional_axes=("spans",),
    faults=_faults,
    takes_wind=True,
    shapes=SPANNING,
    notes=_notes,
    demand=wall_demands.WIND_BEARING,
    commentary=_commentary,
)  # fmt: skip
