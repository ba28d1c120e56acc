"""How often an unsheathed flange must be braced."""

from collections.abc import Iterable, Iterator
from math import ceil

from loadbook.base.roots import largest
from loadbook.base.working import given, heading, holds, step
from loadbook.catalog.members import SteelMember
from loadbook.standards.cold_formed.design import SteelDesign, Use
from loadbook.standards.strength import least
from loadbook.tables.cell import INADEQUATE
from loadbook.tables.kind import FRAMING, LOWER, At, Context, Kind, Note, Quantity, Result
from loadbook.tables.kinds.wall_heights import WIND, strength_wind

CASE = ("height_ft", *WIND)


def _interval(design: SteelDesign, context: Context, at: At) -> Result:
    braced = least("kip-in", *(each.moment(Use.UNSHEATHED) for each in design.both_ways))
    shear, H = design.shear(True), at["height_ft"]
    heading("demand")
    w, Mr, V = strength_wind(context, at), braced.value, shear.value
    M = step(w * (12 * H) ** 2 / 8, "kip-in")
    if holds(M > Mr):
        return Result(None, braced.limit_state, INADEQUATE)
    if holds(w * 12 * H / 2 > V):
        return Result(None, shear.limit_state, INADEQUATE)
    Lb = largest(design.trying(lambda Lb: design.reversible_moment(Lb, 1.0).value >= M), 1e-3, 12 * H)
    lateral = design.reversible_moment(given("Lb", Lb, "in"), 1.0)
    Mr = lateral.value
    holds(M <= Mr)
    if holds(Lb >= 12 * H):
        return Result(None, "none required", conditions=lateral.conditions)
    interval = step(Lb / 12, "ft")
    return Result(interval, "lateral-torsional buckling", conditions=lateral.conditions)


def _rows(design: SteelDesign, context: Context, at: At) -> Result:
    found, H = _interval(design, context, at), at["height_ft"]
    if (interval := found.value) is None:
        return found
    rows = step(ceil(H / interval) - 1)
    return found._replace(value=rows)


def _notes(context: Context, members: Iterable[SteelMember]) -> Iterator[Note]:
    yield Note("flange-bracing")
    yield Note("deflection-not-checked")


KIND = Kind(
    name="flange-bracing",
    material="steel",
    quantities={
        "brace_interval": Quantity("ft", _interval, CASE, 1, blank_is_best=True),
        "brace_rows": Quantity("", _rows, CASE, 0, unsafe=LOWER, blank_is_best=True, is_chosen=True),
    },
    rows=("member", "quantity"),
    columns=(*WIND, "height_ft"),
    options=("slender_mark",),
    takes_wind=True,
    shapes=FRAMING,
    notes=_notes,
    resistance_axes=(),
)
