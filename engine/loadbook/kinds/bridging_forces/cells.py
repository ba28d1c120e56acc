"""What a row of bridging must hold, for each stud that carries its full axial load."""

from collections.abc import Iterable, Iterator
from functools import partial
from math import ceil

from loadbook.base.units import FOOT_IN, KIP_LB
from loadbook.base.working import given, heading, step
from loadbook.cells import uses
from loadbook.cells.kind import FRAMING, LOWER, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.kinds.bridging_forces.options import BRIDGING_AXES, BridgingOptions
from loadbook.materials.steel.cold_formed.design import SteelDesign
from loadbook.materials.steel.member import SteelMember
from loadbook.standards.edition import NotOfferedError

ROUNDING_NOISE = 1e-9  # so that a height of whole intervals gains no row


def _needed(is_force: bool, design: SteelDesign, context: Context[BridgingOptions], at: At) -> Result:
    """The strength or the stiffness of a brace, for a column at its available strength (S100 C2.3)."""
    rules = design.assemblies
    if rules is None:
        raise NotOfferedError("the forces in bridging")
    H = at["height_ft"]
    bridging = context.options.bridging_in
    heading("demand")
    L = step(FOOT_IN * H, "in")
    nb = ceil(L / bridging - ROUNDING_NOISE) - 1
    if not nb:
        return Result(None, governs="none required")
    # The rows may be closer than the axial tables take them. The stud is then stronger, and asks more of them.
    Lb = step(L / (nb + 1), "in")
    column = design.column(L, Lb)
    heading("brace")
    Pra = given("Pra", column.value, "kip")
    if is_force:
        Prb = rules.brace_force(Pra)
        F = step(KIP_LB * Prb, "lb")
        return Result(F, conditions=column.conditions)
    beta_rb = rules.brace_stiffness(Pra, nb, Lb, design.method)
    K = step(KIP_LB * beta_rb, "lb/in")
    return Result(K, conditions=column.conditions)


def _least_needed(unit: str, is_force: bool) -> Quantity:
    return Quantity(
        unit, compute=partial(_needed, is_force), axes=("height_ft",), decimals=0, unsafe=LOWER, blank_is_best=True
    )


def _notes(context: Context[BridgingOptions], members: Iterable[SteelMember]) -> Iterator[Note]:
    yield Note("bridging-forces", {"bridging": Measure(context.options.bridging_in, "in")})


KIND = Kind(
    name="bridging-forces",
    use=uses.FIGURE_OF_A_STUD,
    asks="steel",
    quantities={
        "brace_force": _least_needed("lb", is_force=True),
        "brace_stiffness": _least_needed("lb/in", is_force=False),
    },
    columns=("quantity", "height_ft"),
    options=BridgingOptions,
    axes=BRIDGING_AXES,
    shapes=FRAMING,
    notes=_notes,
)
