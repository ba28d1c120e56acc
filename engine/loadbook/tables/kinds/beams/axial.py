"""The axial load that a stud carries beside the wind."""

from collections.abc import Iterable, Iterator

from loadbook.base.working import heading, holds, step
from loadbook.catalog.members import Member
from loadbook.catalog.table_settings import Options
from loadbook.checks.run import lesser_stiffness
from loadbook.standards.edition import Design
from loadbook.standards.strength import Condition, Conditions, together
from loadbook.tables.cell import CRIPPLING_OR_DEFLECTION
from loadbook.tables.kind import SPANNING, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.tables.kinds.beams import wall_demands
from loadbook.tables.kinds.beams.results import in_inches
from loadbook.tables.kinds.beams.wall_heights import WIND, deflection_wind, strength_wind


def _span_over_deflection(design: Design, L: float, w: float) -> float:
    E, Ie = lesser_stiffness(design.beam)
    n = step(384 * E * Ie / (5 * w * L**3))
    return n


def axial_load(design: Design, context: Context, at: At) -> Result:
    options, flags = context.options, ""
    heading("demand")
    L = in_inches(at["height_ft"])
    if design.is_too_slender(L):
        return Result(None, "slenderness")
    w = strength_wind(context, at) if at.get("load_psf") else 0.0
    if w:
        shear = design.beam.shear(True)
        V = shear.value
        if holds(w * L / 2 > V):
            return Result(None, shear.limit_state)
    if w and (options.blank_beyond_limit or options.mark_beyond_limit):
        n = _span_over_deflection(design, L, deflection_wind(context, at))
        if (limit := options.blank_beyond_limit) and holds(n < limit):
            return Result(None, "deflection")
        if (limit := options.mark_beyond_limit) and holds(n < limit):
            flags = CRIPPLING_OR_DEFLECTION
    capacity = design.axial_capacity(L, w, None if options.sheathed else options.bridging_in, options.screw_spacing_in)
    if capacity.value <= options.blank_below_kips:
        return Result(None, capacity.limit_state)
    return Result.of(capacity._replace(conditions=together(_bracing(options), capacity.conditions)), flags)


def _bracing(options: Options) -> Conditions:
    if not options.sheathed:
        return (Condition("axial-unsheathed", options.bridging_in),)
    screws = options.screw_spacing_in
    return (Condition("axial-sheathed"), Condition("screws", screws) if screws else Condition("screws-unchecked"))


def _commentary(context: Context) -> Iterator[Note]:
    yield Note("bearing-bridging", {"spacing": Measure(context.options.bridging_in / 12, "ft")})


def _faults(context: Context) -> Iterator[tuple[str, str]]:
    if context.options.screw_spacing_in and not context.options.sheathed:
        yield "options.screw_spacing_in", "belongs to a table with sheathed: true."


def _notes(context: Context, members: Iterable[Member]) -> Iterator[Note]:
    options = context.options
    yield Note("axial")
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
    asks="beams",
    quantities={
        "axial_alone": Quantity("kip", axial_load, ("height_ft",), 2),
        "axial": Quantity("kip", axial_load, ("height_ft", *WIND), 2),
    },
    usual=("axial",),
    rows=("member", "height_ft"),
    columns=WIND,
    options=(
        "sheathed", "bridging_in", "reduce_for_deflection", "unreduced_up_to_psf", "blank_beyond_limit",
        "mark_beyond_limit", "blank_below_kips", "slender_mark", "screw_spacing_in",
    ),
    takes_wind=True,
    allows_no_load=True,
    shapes=SPANNING,
    notes=_notes,
    demand=wall_demands.LOAD_BEARING,
    commentary=_commentary,
    faults=_faults,
)  # fmt: skip
