"""What a row of bridging must hold, for each stud that carries its full axial load."""

from collections.abc import Iterable, Iterator
from functools import partial
from math import ceil

from loadbook.base.working import given, heading, step
from loadbook.cells import uses
from loadbook.cells.kind import FRAMING, LOWER, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.kinds.bridging_forces.options import BRIDGING_AXES, BridgingOptions
from loadbook.materials.steel.cold_formed.design import SteelDesign
from loadbook.materials.steel.member import SteelMember
from loadbook.standards.edition import NotOfferedError


def _needed(is_force: bool, design: SteelDesign, context: Context, at: At) -> Result:
    if (rules := design.assemblies) is None:
        raise NotOfferedError("the forces in bridging")
    H, bridging = at["height_ft"], context.options.bridging_in
    heading("demand")
    L = step(12 * H, "in")
    if not (nb := ceil(L / bridging - 1e-9) - 1):
        return Result(None, "none required")
    # The rows may be closer than the axial tables take them. The stud is then stronger, and asks more of them.
    Lb = step(L / (nb + 1), "in")
    column = design.column(L, Lb)
    heading("brace")
    Pra = given("Pra", column.value, "kip")
    if is_force:
        Prb = rules.brace_force(Pra)
        F = step(1000 * Prb, "lb")
        return Result(F, conditions=column.conditions)
    beta_rb = rules.brace_stiffness(Pra, nb, Lb, design.method)
    K = step(1000 * beta_rb, "lb/in")
    return Result(K, conditions=column.conditions)


def _notes(context: Context, members: Iterable[SteelMember]) -> Iterator[Note]:
    yield Note("bridging-forces", {"bridging": Measure(context.options.bridging_in, "in")})


KIND = Kind(
    name="bridging-forces",
    use=uses.FIGURE_OF_A_STUD,
    asks="steel",
    quantities={
        name: Quantity(unit, partial(_needed, unit == "lb"), ("height_ft",), 0, unsafe=LOWER, blank_is_best=True)
        for name, unit in (("brace_force", "lb"), ("brace_stiffness", "lb/in"))
    },
    columns=("quantity", "height_ft"),
    options=BridgingOptions,
    axes=BRIDGING_AXES,
    shapes=FRAMING,
    notes=_notes,
)
