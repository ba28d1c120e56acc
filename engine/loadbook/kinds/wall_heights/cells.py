"""How tall a wind-bearing stud may be."""

from collections.abc import Iterable, Iterator
from contextlib import nullcontext

from loadbook.base.units import FOOT_IN
from loadbook.base.working import heading, silence, step
from loadbook.catalog.members import Member
from loadbook.cells import uses
from loadbook.cells.diagrams import WallDiagram
from loadbook.cells.kind import NEITHER, SPANNING, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.checks.limits import governing
from loadbook.checks.problem import BeamProblem, equal_spans
from loadbook.checks.restraint import Bearings, Reactions, Restraint
from loadbook.checks.supports import GIVEN_BEARINGS
from loadbook.kinds.shared.results import bent_both_ways, in_feet, with_bearing_marks
from loadbook.kinds.wall_heights import question
from loadbook.kinds.wall_heights.options import WALL_HEIGHT_AXES, WallHeightOptions
from loadbook.kinds.wall_heights.question import MOST_NONSTRUCTURAL_PSF
from loadbook.loads import cases
from loadbook.loads.cases import Service, line_load
from loadbook.standards.account import Account, Left, LimitState, Moot, checked, does_not_apply, left
from loadbook.standards.beam_member import BeamMember, Held
from loadbook.standards.edition import Design, NotRatedError
from loadbook.standards.strength import Condition, Strength

TABULATED_LIMIT = 360
METRIC_ROUNDING = 1.005  # 0.48 kPa stands for 10 psf, and is a little more
WIND = ("load_psf", "spacing_in")
BOTH_FACES = Restraint(top=Held.BY_A_WALL, bottom=Held.BY_A_WALL)
SHEATHED = Condition("sheathed")
UNSTATED_TRACK = Bearings(of_a_stud=True)
UNFASTENED = left(Left.NO_METHOD, LimitState.END_FASTENING)
BY_STRENGTH = uses.WIND_STUD.needs - uses.OF_STIFFNESS


def strength_wind(context: Context, at: At) -> float:
    return line_load(context.for_strength, at["load_psf"], at["spacing_in"])


def deflection_wind(context: Context, at: At) -> float:
    return line_load(context.for_deflection(at["load_psf"]), at["load_psf"], at["spacing_in"])


def wall(at: At, restraint: Restraint = BOTH_FACES, is_marked: bool = False) -> BeamProblem:
    bearings = Reactions.APART if is_marked else UNSTATED_TRACK
    return BeamProblem(equal_spans(at.get("spans", 1)), restraint=restraint, case=cases.WIND, bearings=bearings)


def _stud(design: Design, context: Context[WallHeightOptions], at: At) -> BeamMember:
    return design.serving(context.service("wind", at)).beam


def _by_strength(design: Design, context: Context[WallHeightOptions], at: At, w: float) -> Strength:
    problem = wall(at, BOTH_FACES, context.options.mark_crippling)
    height = problem.greatest_span(_stud(design, context, at), w)
    return height.assuming(SHEATHED, *bent_both_ways(design)).accounting(UNFASTENED)


def _by_bridged_strength(design: Design, context: Context[WallHeightOptions], at: At, w: float) -> Strength:
    """With no sheathing, and bridging at the spacing of the options whatever the height."""
    bridging = context.options.bridging_in
    stud = design.serving(Service.under("wind")).beam
    problem = wall(at, Restraint(spacing=bridging), context.options.mark_crippling)
    height = problem.greatest_span(stud, w)
    return height.assuming(Condition("bridged", bridging), *bent_both_ways(design)).accounting(UNFASTENED)


def torsion_between_rows(stud: BeamMember) -> Account:
    """Of an unsheathed stud that its edition solves in its own way."""
    if not stud.twists_under_load:
        return does_not_apply(Moot.OF_THE_SHAPE, LimitState.TORSION)
    return checked(LimitState.TORSION) if stud.includes_torsion else left(Left.NO_METHOD, LimitState.TORSION)


def _by_deflection(design: Design, context: Context[WallHeightOptions], at: At, limit: float) -> Strength:
    check = wall(at).deflection(design.beam, limit, "height-deflection")
    heading("height-deflection")
    return check.length(deflection_wind(context, at))


def _demand(context: Context[WallHeightOptions], at: At) -> float:
    heading("demand")
    return strength_wind(context, at)


def _in_a_track(context: Context[WallHeightOptions]) -> Bearings:
    return Bearings(context.options.bearing_in, context.options.bearing_in, of_a_stud=True)


def _marked(design: Design, context: Context[WallHeightOptions], at: At, height: Strength, w: float) -> Result:
    if at.get("spans", 1) > 1:
        wall(at).show(design.beam, height.value, w)
    marks = ""
    if context.options.mark_crippling:
        height, marks = with_bearing_marks(wall(at), _stud(design, context, at), height, w, _in_a_track(context))
    return Result.of(in_feet(height), marks)


def sheathed_height(design: Design, context: Context[WallHeightOptions], at: At) -> Result:
    w = _demand(context, at)
    return _marked(design, context, at, _by_strength(design, context, at, w), w)


def unsheathed_height(design: Design, context: Context[WallHeightOptions], at: At) -> Result:
    w = _demand(context, at)
    if at.get("spans", 1) > 1 or not design.has_a_rule_for_bridging_rows:
        return _marked(design, context, at, _by_bridged_strength(design, context, at, w), w)
    sheathed = _by_strength(design, context, at, w)
    height = design.unsheathed_height(w, context.options.bridging_in, sheathed)
    height = height.assuming(*(each for each in sheathed.conditions if each.name in GIVEN_BEARINGS))
    shear = design.beam.shear(True)
    if shear:
        height = height.assuming(*shear.conditions)
    account = sheathed.account | checked(LimitState.LATERAL_BUCKLING) | torsion_between_rows(design.beam)
    return _marked(design, context, at, height.accounting(account), w)


def l360_height(design: Design, context: Context[WallHeightOptions], at: At) -> Result:
    height = _by_deflection(design, context, at, TABULATED_LIMIT)
    with nullcontext() if context.options.mark_crippling else silence():
        w = _demand(context, at)
    return _marked(design, context, at, height, w)


def crippling_height(design: Design, context: Context[WallHeightOptions], at: At) -> Result:
    w = _demand(context, at)
    stud = _stud(design, context, at)
    track = _in_a_track(context)
    ends = wall(at).at_supports(stud, track, at_ends=True)
    inner = wall(at).at_supports(stud, track, at_ends=False)
    if not (ends.checks or inner.checks):
        raise NotRatedError("no certified crippling")
    found = governing("in", [each.length(w) for each in (ends, inner) if each.checks])
    return Result.of(in_feet(found.accounting(ends.account | inner.account)))


def limiting_height(design: Design, context: Context[WallHeightOptions], at: At) -> Result:
    w = _demand(context, at)
    heights = _by_strength(design, context, at, w), _by_deflection(design, context, at, at["limit"])
    return _marked(design, context, at, governing("in", heights), w)


def bridged_height(design: Design, context: Context[WallHeightOptions], at: At) -> Result:
    w = _demand(context, at)
    heights = _by_bridged_strength(design, context, at, w), _by_deflection(design, context, at, at["limit"])
    return _marked(design, context, at, governing("in", heights), w)


def wall_weight(design: Design, context: Context[WallHeightOptions], at: At) -> Result:
    """Statics: a stud's weight, spread over its tributary width."""
    weight = design.weight
    s = at["spacing_in"]
    if not weight:
        return Result(None)
    W = step(weight * FOOT_IN / s, "psf")
    return Result(W)


def _is_bridged(context: Context[WallHeightOptions]) -> bool:
    return bool(context.chosen & {"height_unsheathed", "height_bridged"})


def _diagram(context: Context[WallHeightOptions]) -> WallDiagram:
    bridging = context.options.bridging_in if _is_bridged(context) else None
    return WallDiagram(has_wind=context.chosen != {"wall_weight"}, bridging_in=bridging)


def _notes(context: Context[WallHeightOptions], members: Iterable[Member]) -> Iterator[Note]:
    options = context.options
    chosen = context.chosen
    bearing = {"length": Measure(options.bearing_in, "in")}
    is_limiting = bool(chosen & {"height", "height_bridged"})
    if context.is_continuous:
        yield Note("continuous-height" if is_limiting else "least-continuous-height")
    else:
        yield Note("limiting-height" if is_limiting else "least-height")
    if options.nonstructural:
        yield Note("nonstructural", {"most": Measure(MOST_NONSTRUCTURAL_PSF, "psf")})
    if options.mark_crippling:
        yield Note("crippling-mark", bearing)
        if context.is_continuous:
            yield Note("stiffen-inner", bearing)
    elif "height_crippling" in chosen:
        yield Note("bearing", bearing)
    yield Note("no-axial-load")


def _checks_deflection(context: Context[WallHeightOptions]) -> bool:
    return "height_l360" in context.sources or bool(context.values_of("limit"))


def _commentary(context: Context[WallHeightOptions]) -> Iterator[Note]:
    spacing = {"spacing": Measure(context.options.bridging_in / FOOT_IN, "ft")}
    yield Note("unsheathed-bridging" if _is_bridged(context) else "wind-bridging", spacing)


def _faults(context: Context[WallHeightOptions]) -> Iterator[tuple[str, str]]:
    greatest = max(context.values_of("load_psf"), default=0) * context.to_specified
    if context.options.nonstructural and greatest > METRIC_ROUNDING * MOST_NONSTRUCTURAL_PSF:
        yield "options.nonstructural", "is for specified pressures of up to 10 psf (0.48 kPa), and the grid has more."


_AXES = (*WIND, "spans")
KIND = Kind(
    name="wall-heights",
    use=uses.WIND_STUD,
    diagram=_diagram,
    asks="beams",
    quantities={
        "wall_weight": Quantity(
            "psf",
            compute=wall_weight,
            axes=("spacing_in",),
            decimals=3,
            unsafe=NEITHER,
            is_geometric=True,
            covers=frozenset(),
        ),
        "height": Quantity("ft", compute=limiting_height, axes=(*_AXES, "limit"), decimals=1),
        "height_bridged": Quantity("ft", compute=bridged_height, axes=(*_AXES, "limit"), decimals=1),
        "height_strength": Quantity("ft", compute=sheathed_height, axes=_AXES, decimals=1, covers=BY_STRENGTH),
        "height_sheathed": Quantity("ft", compute=sheathed_height, axes=_AXES, decimals=1, covers=BY_STRENGTH),
        "height_unsheathed": Quantity(
            "ft",
            compute=unsheathed_height,
            is_braced_apart=True,
            counts_rows_of_bridging=True,
            axes=_AXES,
            decimals=1,
            covers=BY_STRENGTH,
        ),
        "height_l360": Quantity(
            "ft", compute=l360_height, is_a_height_at_one_limit=True, axes=_AXES, decimals=1, covers=uses.OF_STIFFNESS
        ),
        "height_crippling": Quantity(
            "ft", compute=crippling_height, axes=_AXES, decimals=1, covers=uses.OF_THE_SUPPORTS
        ),
    },
    values="height",
    usual=("height",),
    rows=("member", "spacing_in"),
    columns=("load_psf", "limit"),
    options=WallHeightOptions,
    axes=WALL_HEIGHT_AXES,
    optional_axes=("spans",),
    faults=_faults,
    takes_wind=True,
    shapes=SPANNING,
    notes=_notes,
    checks_deflection=_checks_deflection,
    demand=question.ANSWERS,
    commentary=_commentary,
)
