"""The axial load that a stud carries beside the wind."""

from collections.abc import Iterable, Iterator

from loadbook.base.working import heading, holds, step
from loadbook.catalog.members import SteelMember
from loadbook.catalog.table_settings import Options
from loadbook.standards.cold_formed.design import SteelDesign
from loadbook.standards.strength import Condition, Conditions, together
from loadbook.tables.cell import CRIPPLING_OR_DEFLECTION
from loadbook.tables.kind import FRAMING, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.tables.kinds.wall_heights import WIND, deflection_wind, strength_wind
from loadbook.tables.spans import beams

MOST_SLENDERNESS = 200


def axial_load(design: SteelDesign, context: Context, at: At) -> Result:
    options, rx, H, flags = context.options, design.gross.rx, at["height_ft"], ""
    heading("demand")
    L = step(12 * H, "in")
    if holds(L / rx > MOST_SLENDERNESS):
        return Result(None, "slenderness")
    w = strength_wind(context, at) if at.get("load_psf") else 0.0
    if w:
        shear = design.shear(True)
        V = shear.value
        if holds(w * L / 2 > V):
            return Result(None, shear.limit_state)
    if w and (options.blank_beyond_limit or options.mark_beyond_limit):
        n = beams.span_over_deflection(design.reversible_inertia(), L, deflection_wind(context, at))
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


def _faults(context: Context) -> Iterator[tuple[str, str]]:
    if context.options.screw_spacing_in and not context.options.sheathed:
        yield "options.screw_spacing_in", "belongs to a table with sheathed: true."


def _notes(context: Context, members: Iterable[SteelMember]) -> Iterator[Note]:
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
    material="steel",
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
    shapes=FRAMING,
    notes=_notes,
    faults=_faults,
)  # fmt: skip
