"""How often an unsheathed flange must be braced."""

from collections.abc import Iterable, Iterator
from math import ceil

from loadbook.base.roots import longest
from loadbook.base.units import FOOT_IN
from loadbook.base.working import given, heading, holds, step
from loadbook.catalog.members import Member
from loadbook.cells import uses
from loadbook.cells.cell import INADEQUATE
from loadbook.cells.kind import LOWER, SPANNING, At, Context, Kind, Note, Quantity, Result
from loadbook.checks.restraint import Restraint
from loadbook.kinds.flange_bracing.options import FLANGE_BRACING_AXES, FlangeBracingOptions
from loadbook.kinds.shared.results import in_inches
from loadbook.kinds.wall_heights.cells import BY_STRENGTH, UNFASTENED, WIND, strength_wind, wall
from loadbook.standards.beam_member import Held
from loadbook.standards.edition import Design

CASE = ("height_ft", *WIND)


def _interval(design: Design, context: Context, at: At) -> Result:
    """The greatest unbraced length at which lateral-torsional buckling still allows the wind (S100 F2.1)."""
    stud = design.beam
    trial = design.beam.for_trials()
    heading("demand")
    w = strength_wind(context, at)
    L = in_inches(at["height_ft"])
    braced = wall(at, Restraint(top=Held.SIDEWAYS, bottom=Held.SIDEWAYS)).greatest_load(stud, L)
    if braced.value < w:
        return Result(None, governs=braced.limit_state, flags=INADEQUATE)
    Lb = longest(lambda Lb: wall(at, Restraint(spacing=Lb)).greatest_load(trial, L).value / w, L)
    heading("unsheathed")
    lateral = wall(at, Restraint(spacing=given("Lb", Lb, "in"))).greatest_load(stud, L)
    account = lateral.account | UNFASTENED
    if holds(Lb >= L):
        return Result(None, governs="none required", conditions=lateral.conditions, account=account)
    interval = step(Lb / FOOT_IN, "ft")
    return Result(
        interval, governs="lateral-torsional buckling", conditions=lateral.conditions, account=account, clause="lateral"
    )


def _rows(design: Design, context: Context, at: At) -> Result:
    """Geometry: the fewest equally spaced rows that leave no bay longer than the interval."""
    found = _interval(design, context, at)
    H = at["height_ft"]
    interval = found.value
    if interval is None:
        return found
    rows = step(ceil(H / interval) - 1)
    return found._replace(value=rows)


def _notes(context: Context, members: Iterable[Member]) -> Iterator[Note]:
    yield Note("flange-bracing")


KIND = Kind(
    name="flange-bracing",
    use=uses.WIND_STUD,
    asks="steel",
    quantities={
        "brace_interval": Quantity(
            "ft", compute=_interval, axes=CASE, decimals=1, blank_is_best=True, covers=BY_STRENGTH
        ),
        "brace_rows": Quantity(
            "",
            compute=_rows,
            axes=CASE,
            decimals=0,
            unsafe=LOWER,
            blank_is_best=True,
            is_chosen=True,
            covers=BY_STRENGTH,
        ),
    },
    rows=("member", "quantity"),
    columns=(*WIND, "height_ft"),
    options=FlangeBracingOptions,
    axes=FLANGE_BRACING_AXES,
    takes_wind=True,
    shapes=SPANNING,
    notes=_notes,
)
