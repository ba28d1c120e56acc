"""The axial load that a stud carries beside the wind."""

from collections.abc import Iterable, Iterator
from math import inf

from loadbook.base.units import FOOT_IN
from loadbook.base.working import heading, holds, step
from loadbook.catalog.members import Member
from loadbook.cells import uses
from loadbook.cells.cell import CRIPPLING_OR_DEFLECTION
from loadbook.cells.diagrams import WallDiagram
from loadbook.cells.kind import SPANNING, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.checks.beam_column import axial_capacity
from loadbook.checks.run import lesser_stiffness
from loadbook.checks.supports import GIVEN_BEARINGS, given_bearing
from loadbook.kinds.axial_loads import question
from loadbook.kinds.axial_loads.options import AXIAL_AXES, AxialOptions
from loadbook.kinds.shared.results import bent_both_ways, duration_of, in_inches, notes_on_factoring
from loadbook.kinds.wall_heights.cells import UNFASTENED, WIND, deflection_wind, strength_wind, torsion_between_rows
from loadbook.loads.cases import Service
from loadbook.standards.account import Left, LimitState, Moot, checked, does_not_apply, left, marked
from loadbook.standards.beam_column_member import Post
from loadbook.standards.edition import Design, solved
from loadbook.standards.strength import Condition, Conditions, Strength, least, together, when

OF_THE_WIND = (
    LimitState.TORSION, LimitState.SHEAR, LimitState.END_BEARING, LimitState.DEFLECTION, LimitState.END_FASTENING,
)  # fmt: skip
NO_WIND = Result(0.0, account=does_not_apply(Moot.NO_SUCH_LOAD, *OF_THE_WIND))


def _span_over_deflection(design: Design, L: float, w: float) -> float:
    """Mechanics: a simple span under a uniform load, which deflects in bending and perhaps in shear."""
    E, Ie, K = lesser_stiffness(design.beam)
    if K < inf:
        n = step(1 / (5 * w * L**3 / (384 * E * Ie) + w * L / K))
    else:
        n = step(384 * E * Ie / (5 * w * L**3))
    return n


def _deflects_beyond(n: float, limit: float | None) -> bool:
    """Mechanics: the span over its deflection, n, must reach the limit, where there is one."""
    return limit is not None and holds(n < limit)


def _service(context: Context, load: str, at: At) -> Service:
    return context.service(load, at) if context.options.sheathed else Service.under(load)


def _post(options: AxialOptions) -> Post:
    if options.column:
        braced_at = inf
    elif options.sheathed:
        braced_at = 0.0
    else:
        braced_at = options.bridging_in
    return Post(
        braced_at=braced_at,
        screw_spacing=options.screw_spacing_in,
        eccentricity=options.eccentricity,
        is_a_column=options.column,
        on_plates=options.on_plates,
    )


def _capacity(design: Design, context: Context, at: At, with_wind: Service, L: float, w: float) -> Strength:
    post = _post(context.options)
    without_wind = _service(context, context.passing, at)
    found = axial_capacity(design, L, w, post, without_wind=without_wind, with_wind=with_wind)
    if not design.depends_on_duration:  # only wood has a choice of duration, of eccentricity and of plates to tell
        return found
    return found.assuming(
        *duration_of(design, context),
        Condition("eccentric", 100 * post.eccentricity) if post.eccentricity else Condition("concentric"),
        *when(post.on_plates, Condition("on-plates")),
        *when(w or post.eccentricity, *bent_both_ways(design)),
    )


@solved
def _at_the_ends(design: Design) -> Strength:
    """The reaction that the stud can take: by its shear, and by any strength in bearing that its maker gave."""
    stud = design.beam
    shear = stud.shear(at_holes=True)
    assert shear is not None  # a member with no shear strength has no axial strength either
    found = shear.accounting(checked(LimitState.SHEAR) | UNFASTENED)
    if not stud.bears_as_a_stud:
        return found.accounting(does_not_apply(Moot.FASTENED, LimitState.END_BEARING))
    N = stud.given_bearing(at_an_end=True)
    bearing = stud.bearing(at_an_end=True, N=N, is_a_stud=True) if N else None
    if bearing is None:
        return found.accounting(left(Left.NOT_HERE, LimitState.END_BEARING))
    bearing = bearing.assuming(given_bearing(True, N)).accounting(checked(LimitState.END_BEARING))
    return least("kip", found, bearing)


def _under_the_wind(design: Design, context: Context, at: At, with_wind: Service, L: float, w: float) -> Result:
    """The checks that the axial load has no part in. It has no value if one of them fails.

    Statics: each end of a simple span takes half of the wind.
    """
    options = context.options
    flags = ""
    in_the_wind = design.serving(with_wind)
    stud = in_the_wind.beam
    ends = _at_the_ends(in_the_wind)
    V = ends.value
    if holds(w * L / 2 > V):
        return Result(None, ends.limit_state)
    account = ends.account
    account |= does_not_apply(Moot.HELD, LimitState.TORSION) if options.sheathed else torsion_between_rows(stud)
    if options.blank_beyond_limit or options.mark_beyond_limit:
        n = _span_over_deflection(design, L, deflection_wind(context, at))
        if _deflects_beyond(n, options.blank_beyond_limit):
            return Result(None, "deflection")
        if _deflects_beyond(n, options.mark_beyond_limit):
            flags = CRIPPLING_OR_DEFLECTION
        account |= checked(LimitState.DEFLECTION) if options.blank_beyond_limit else marked(LimitState.DEFLECTION)
    else:
        account |= left(Left.NOT_HERE, LimitState.DEFLECTION)
    on_its_bearing = tuple(each for each in ends.conditions if each.name in GIVEN_BEARINGS)
    return Result(w, flags=flags, conditions=on_its_bearing, account=account)


def axial_load(design: Design, context: Context, at: At) -> Result:
    heading("demand")
    L = in_inches(at["height_ft"])
    if design.is_too_slender(L):
        return Result(None, "slenderness")
    w = strength_wind(context, at) if at.get("load_psf") else 0.0
    with_wind = _service(context, "wind", at)
    wind = _under_the_wind(design, context, at, with_wind, L, w) if w else NO_WIND
    if wind.value is None:
        return wind
    capacity = _capacity(design, context, at, with_wind, L, w).accounting(wind.account)
    if capacity.value <= context.options.blank_below_kips:
        return Result(None, capacity.limit_state)
    conditions = together(_bracing(design, context.options), capacity.conditions, wind.conditions)
    return Result.of(capacity._replace(conditions=conditions), wind.flags)


def _bracing(design: Design, options: AxialOptions) -> Conditions:
    if options.column:
        return (Condition("column"),)
    if not options.sheathed:
        return (Condition("axial-unsheathed", options.bridging_in),)
    screws = options.screw_spacing_in
    return (Condition("axial-sheathed"), *when(screws, Condition("screws", screws or 0)))


def _checks_deflection(context: Context) -> bool:
    return bool(context.options.blank_beyond_limit or context.options.mark_beyond_limit)


def _commentary(context: Context) -> Iterator[Note]:
    if not context.options.column:
        yield Note("bearing-bridging", {"spacing": Measure(context.options.bridging_in / FOOT_IN, "ft")})


def _faults(context: Context) -> Iterator[tuple[str, str]]:
    if context.options.column and context.options.model_fields_set & {"sheathed", "bridging_in", "repetitive"}:
        yield "options.column", "stands alone, so it takes none of sheathed, bridging_in and repetitive."
    if context.options.screw_spacing_in and not context.options.sheathed:
        yield "options.screw_spacing_in", "belongs to a table with sheathed: true."


def _diagram(context: Context[AxialOptions]) -> WallDiagram:
    options = context.options
    return WallDiagram(
        has_wind="axial" in context.chosen,
        has_axial_load=True,
        is_eccentric=bool(options.eccentricity),
        bridging_in=None if options.sheathed or options.column else options.bridging_in,
        stands_alone=options.column,
    )


def _notes(context: Context, members: Iterable[Member]) -> Iterator[Note]:
    options = context.options
    yield Note("axial")
    yield from notes_on_factoring(context)
    if options.mark_beyond_limit:
        yield Note("deflection-mark", {"limit": options.mark_beyond_limit})
    if options.blank_beyond_limit:
        yield Note("axial-blank-deflection", {"limit": options.blank_beyond_limit})
    else:
        yield Note("axial-blank")
    if options.blank_below_kips:
        yield Note("axial-blank-small", {"least": Measure(options.blank_below_kips, "kip")})


KIND = Kind(
    name="axial-loads",
    use=uses.LOADED_STUD,
    diagram=_diagram,
    asks="beams",
    quantities={
        "axial_alone": Quantity("kip", compute=axial_load, axes=("height_ft",), decimals=2),
        "axial": Quantity(
            "kip",
            compute=axial_load,
            axes=("height_ft", *WIND),
            decimals=2,
            commentary="no-interpolation",
        ),
    },
    usual=("axial",),
    rows=("member", "height_ft"),
    columns=WIND,
    options=AxialOptions,
    axes=AXIAL_AXES,
    takes_wind=True,
    allows_no_load=True,
    shapes=SPANNING,
    notes=_notes,
    checks_deflection=_checks_deflection,
    demand=question.ANSWERS,
    commentary=_commentary,
    faults=_faults,
)
