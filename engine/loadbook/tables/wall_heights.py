"""How tall a wind-bearing stud may be."""

from collections.abc import Iterable, Iterator

from loadbook.base.working import heading, holds, step
from loadbook.catalog.members import SteelMember
from loadbook.standards.cold_formed.design import SteelDesign, Use
from loadbook.standards.edition import NotRatedError
from loadbook.standards.strength import EXTRAPOLATED, Condition, Strength, least
from loadbook.tables import beams
from loadbook.tables.cell import CRIPPLING_OR_DEFLECTION
from loadbook.tables.kind import FRAMING, NEITHER, At, Context, Kind, Measure, Note, Quantity, Result

WIND = ("load_psf", "spacing_in")
SHEATHED = Condition("sheathed")


def strength_wind(context: Context, at: At) -> float:
    return beams.line_load(context.for_strength, at["load_psf"], at["spacing_in"])


def deflection_wind(context: Context, at: At) -> float:
    return beams.line_load(context.for_deflection(at["load_psf"]), at["load_psf"], at["spacing_in"])


def _by_strength(design: SteelDesign, context: Context, at: At) -> tuple[Strength, Strength]:
    moment, shear = design.moment(Use.WALLS).assuming(SHEATHED), design.shear(True)
    heading("height-strength")
    w = strength_wind(context, at)
    return beams.length_by_moment(moment, w), beams.length_by_reaction(shear, w)


def _by_deflection(design: SteelDesign, context: Context, at: At, limit: float) -> Strength:
    Ie = design.reversible_inertia()
    heading("height-deflection")
    return beams.length_by_deflection(Ie, deflection_wind(context, at), limit)


def _by_crippling(design: SteelDesign, context: Context, at: At) -> Strength:
    resistance = design.stud_crippling(context.options.bearing_in)
    heading("height-crippling")
    return beams.length_by_reaction(resistance, strength_wind(context, at))


def _marked(design: SteelDesign, context: Context, at: At, height: Strength) -> Result:
    mark = ""
    if context.options.mark_crippling:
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


def wall_weight(design: SteelDesign, context: Context, at: At) -> Result:
    weight, s = design.gross.weight, at["spacing_in"]
    W = step(weight * 12 / s, "psf")
    return Result(W)


def _notes(context: Context, members: Iterable[SteelMember]) -> Iterator[Note]:
    options, chosen = context.options, context.sources or set(KIND.usual)
    bearing = {"length": Measure(options.bearing_in, "in")}
    yield Note("limiting-height" if "height" in chosen else "least-height")
    if options.mark_crippling:
        yield Note("crippling-mark", bearing)
    elif "height_crippling" in chosen:
        yield Note("bearing", bearing)
    else:
        yield Note("crippling-not-checked")


KIND = Kind(
    name="wall-heights",
    material="steel",
    quantities={
        "wall_weight": Quantity("psf", wall_weight, ("spacing_in",), 3, unsafe=NEITHER, is_geometric=True),
        "height": Quantity("ft", limiting_height, (*WIND, "limit"), 1),
        "height_strength": Quantity("ft", sheathed_height, WIND, 1),
        "height_sheathed": Quantity("ft", sheathed_height, WIND, 1),
        "height_unsheathed": Quantity("ft", unsheathed_height, WIND, 1),
        "height_l360": Quantity("ft", l360_height, WIND, 1),
        "height_crippling": Quantity("ft", crippling_height, WIND, 1),
    },
    values="height",
    usual=("height",),
    rows=("member", "spacing_in"),
    columns=("load_psf", "limit"),
    options=(
        "reduce_for_deflection", "unreduced_up_to_psf", "bearing_in", "mark_crippling", "bridging_in", "slender_mark",
    ),
    takes_wind=True,
    shapes=FRAMING,
    notes=_notes,
)  # fmt: skip
