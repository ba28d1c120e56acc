"""How tall a wind-bearing stud may be."""

from collections.abc import Iterable, Iterator

from loadbook.base.working import heading, holds, show_beam, silence, step
from loadbook.catalog.members import SteelMember
from loadbook.standards.cold_formed.design import SteelDesign, Use
from loadbook.standards.edition import NotRatedError
from loadbook.standards.strength import EXTRAPOLATED, Condition, Strength, least
from loadbook.tables.axes import AXES
from loadbook.tables.cell import CRIPPLING_OR_DEFLECTION
from loadbook.tables.kind import FRAMING, NEITHER, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.tables.spans import beams
from loadbook.tables.spans.limits import Deflection
from loadbook.tables.spans.runs import greatest_length, kept, run_of

WIND = ("load_psf", "spacing_in")
MOST_NONSTRUCTURAL_PSF = 10
SHEATHED = Condition("sheathed")


def strength_wind(context: Context, at: At) -> float:
    return beams.line_load(context.for_strength, at["load_psf"], at["spacing_in"])


def deflection_wind(context: Context, at: At) -> float:
    return beams.line_load(context.for_deflection(at["load_psf"]), at["load_psf"], at["spacing_in"])


def _is_continuous(at: At) -> bool:
    return bool(at.get("spans", 1) > 1)


def _by_strength(design: SteelDesign, context: Context, at: At) -> tuple[Strength, ...]:
    moment, shear = design.moment(Use.WALLS).assuming(SHEATHED), design.shear(True)
    if _is_continuous(at):
        run = run_of(design, at["spans"])
        checks = kept(design, (run, "wind"), lambda: run.under_wind(lambda _: moment))
        heading("demand")
        return (greatest_length(checks, strength_wind(context, at)),)
    heading("height-strength")
    w = strength_wind(context, at)
    return beams.length_by_moment(moment, w), beams.length_by_reaction(shear, w)


def _by_bridged_strength(design: SteelDesign, context: Context, at: At) -> Strength:
    """The height by strength, with no sheathing, and bridging at the spacing of the options whatever the height."""
    bridging, run = context.options.bridging_in, run_of(design, at.get("spans", 1))
    moment = design.reversible_moment(bridging, 1.0).assuming(Condition("bridged", bridging))
    checks = kept(design, (run, "bridged", bridging), lambda: run.under_wind(lambda _: moment))
    heading("demand")
    return greatest_length(checks, strength_wind(context, at))


def _by_deflection(design: SteelDesign, context: Context, at: At, limit: float) -> Strength:
    Ie = design.reversible_inertia()
    heading("height-deflection")
    if _is_continuous(at):
        return Deflection(run_of(design, at["spans"]).actions.deflection_ratio, Ie, limit).length(
            deflection_wind(context, at)
        )
    return beams.length_by_deflection(Ie, deflection_wind(context, at), limit)


def _by_crippling(design: SteelDesign, context: Context, at: At) -> Strength:
    N = context.options.bearing_in
    resistance = design.stud_crippling(N)
    if _is_continuous(at):
        run = run_of(design, at["spans"])
        checks = [*run.bearing(True, N, lambda _: resistance), *run.bearing(False, N)]
        return greatest_length(checks, strength_wind(context, at))
    heading("height-crippling")
    return beams.length_by_reaction(resistance, strength_wind(context, at))


def _marked(design: SteelDesign, context: Context, at: At, height: Strength) -> Result:
    mark, options = "", context.options
    if _is_continuous(at):
        run = run_of(design, at["spans"])
        with silence():
            w = strength_wind(context, at)
        if options.mark_crippling:
            height, mark = run.stiffener_marks(
                height, w, options.bearing_in, lambda d: d.stud_crippling(options.bearing_in)
            )
        show_beam(run.actions, height.value, w)
    elif options.mark_crippling:
        try:
            crippling = _by_crippling(design, context, at)
        except NotRatedError:
            return Result.of(beams.in_feet(height).assuming(Condition("crippling-unrated")), CRIPPLING_OR_DEFLECTION)
        L, Lcrippling = height.value, crippling.value
        mark = CRIPPLING_OR_DEFLECTION if holds(L > Lcrippling) else ""
        # The lack of a mark rests on these. The height itself is not extrapolated, even where crippling is.
        height = height.assuming(*(each for each in crippling.conditions if each != EXTRAPOLATED))
    return Result.of(beams.in_feet(height), mark)


def sheathed_height(design: SteelDesign, context: Context, at: At) -> Result:
    return _marked(design, context, at, least("in", *_by_strength(design, context, at)))


def unsheathed_height(design: SteelDesign, context: Context, at: At) -> Result:
    if _is_continuous(at):
        return _marked(design, context, at, _by_bridged_strength(design, context, at))
    sheathed = least("in", *_by_strength(design, context, at))
    height = design.unsheathed_height(strength_wind(context, at), context.options.bridging_in, sheathed)
    return _marked(design, context, at, height.assuming(*design.shear(True).conditions))


def l360_height(design: SteelDesign, context: Context, at: At) -> Result:
    return _marked(design, context, at, _by_deflection(design, context, at, 360))


def crippling_height(design: SteelDesign, context: Context, at: At) -> Result:
    return Result.of(beams.in_feet(_by_crippling(design, context, at)))


def limiting_height(design: SteelDesign, context: Context, at: At) -> Result:
    candidates = (*_by_strength(design, context, at), _by_deflection(design, context, at, at["limit"]))
    return _marked(design, context, at, least("in", *candidates))


def bridged_height(design: SteelDesign, context: Context, at: At) -> Result:
    candidates = _by_bridged_strength(design, context, at), _by_deflection(design, context, at, at["limit"])
    return _marked(design, context, at, least("in", *candidates))


def wall_weight(design: SteelDesign, context: Context, at: At) -> Result:
    weight, s = design.gross.weight, at["spacing_in"]
    W = step(weight * 12 / s, "psf")
    return Result(W)


def _notes(context: Context, members: Iterable[SteelMember]) -> Iterator[Note]:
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
    material="steel",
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
        "nonstructural",
    ),
    optional_axes=("spans",),
    faults=_faults,
    takes_wind=True,
    shapes=FRAMING,
    notes=_notes,
)  # fmt: skip
