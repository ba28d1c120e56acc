"""What one screw holds, between two sheets of a member's steel."""

from collections.abc import Iterable, Iterator
from functools import partial
from operator import attrgetter

from loadbook.base.units import KIP_LB
from loadbook.base.working import given, heading, step
from loadbook.catalog.members import SHAPES
from loadbook.cells import uses
from loadbook.cells.kind import At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.kinds.screws.options import SCREW_AXES, ScrewOptions
from loadbook.materials.steel import designators
from loadbook.materials.steel.cold_formed.design import SteelDesign
from loadbook.materials.steel.member import SteelMember
from loadbook.standards.edition import NotOfferedError, NotRatedError
from loadbook.standards.strength import Strength

DIAMETERS = {6: 0.138, 8: 0.164, 10: 0.190, 12: 0.216, 14: 0.250}  # inches; a No. 14 is sold as 1/4 in
BRITTLE_SHARE = 0.75  # of the tensile strength (S100 A3.1.3)
BRITTLE_MOST_KSI = 62.0


def steel_key(member: SteelMember) -> str:
    """Members of one standard thickness and grade share a row."""
    name = designators.parse_designator(member.designator)
    if name is None or member.elongation_pct is not None:
        return member.key
    standard = designators.THICKNESS_BY_MILS.get(name.mils), designators.TENSILE_BY_YIELD.get(member.fy_ksi)
    return f"{name.mils}mil-{member.fy_ksi:.0f}ksi" if (member.thickness_in, member.fu_ksi) == standard else member.key


def _tensile_strength(design: SteelDesign) -> float:
    """Low ductility lowers it by the share that it lowers the yield strength (A3.1.2, A3.1.3)."""
    member = design.member
    if not member.fu_ksi:
        raise NotRatedError("no tensile strength")
    if design.steel.is_brittle:
        return min(BRITTLE_SHARE * member.fu_ksi, BRITTLE_MOST_KSI)
    return member.fu_ksi * design.Fy / member.fy_ksi


def _held(action: str, design: SteelDesign, context: Context[ScrewOptions], at: At) -> Result:
    """The available strength of one screw in shear (S100 J4.3.1), pull-out (J4.4.1) or pull-over (J4.4.2)."""
    rules = design.assemblies
    if rules is None:
        raise NotOfferedError("screws")
    heading("screw")
    t = design.member.thickness_in
    Fu = given("Fu", _tensile_strength(design), "ksi")
    if action == "pull_over":
        nominal: Strength = rules.screw_pull_over(t, Fu, given("dw", context.options.head_in, "in"))
    else:
        rule = rules.screw_shear if action == "shear" else rules.screw_pull_out
        nominal = rule(t, Fu, given("d", DIAMETERS[int(at["screw"])], "in"))
    available = design.available(nominal, "kip", rules.screw_factors)
    Ra = available.value
    P = step(KIP_LB * Ra, "lb")
    return Result.of(available.scaled(P))


def _notes(context: Context[ScrewOptions], members: Iterable[SteelMember]) -> Iterator[Note]:
    yield Note("screw-capacities", {"head": Measure(context.options.head_in, "in")})


KIND = Kind(
    name="screws",
    use=uses.ONE_FIGURE,
    asks="steel",
    quantities={
        f"screw_{action}": Quantity(
            "lb", compute=partial(_held, action), axes=("screw",), decimals=0, is_geometric=True
        )
        for action in ("shear", "pull_out", "pull_over")
    },
    columns=("screw", "quantity"),
    options=ScrewOptions,
    axes=SCREW_AXES,
    row_key=steel_key,
    row_order=attrgetter("thickness_in", "fy_ksi"),
    shapes=SHAPES,
    notes=_notes,
)
