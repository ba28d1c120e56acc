"""Web crippling loads, and the wall heights that they allow."""

from collections.abc import Iterable, Iterator

from loadbook.base.working import heading
from loadbook.catalog.members import SHAPES
from loadbook.cells import uses
from loadbook.cells.kind import At, Context, Kind, Note, Quantity, Result
from loadbook.checks.limits import Force
from loadbook.kinds.shared.results import in_feet, per_foot_of_width
from loadbook.kinds.wall_heights.cells import WIND, strength_wind
from loadbook.kinds.web_crippling.options import CRIPPLING_AXES
from loadbook.materials.steel.cold_formed.design import SteelDesign
from loadbook.materials.steel.designators import parse_designator
from loadbook.materials.steel.member import SteelMember
from loadbook.standards.edition import NotRatedError
from loadbook.standards.strength import Condition

END_REACTION = 1 / 2  # of the load on a simple span
# A row may stand for punched members as well as the one that it is worked for.
_NO_HOLE = Condition("crippling-holes")


def web_key(member: SteelMember) -> str:
    """The flange does not matter, so 600S162-54 and 600S200-54 share the row 600S-54."""
    name = parse_designator(member.designator)
    if not name or name.style not in "ST" or not member.is_channel or member.pair:
        return member.key
    return f"{name.depth}{name.style}-{name.mils}-{member.fy_ksi:.0f}ksi"


def _load(design: SteelDesign, context: Context, at: At) -> Result:
    return Result.of(design.crippling(at.get("loading", "eof"), at["bearing_in"]).assuming(_NO_HOLE))


def _load_per_width(design: SteelDesign, context: Context, at: At) -> Result:
    of_a_sheet = design.crippling(at.get("loading", "eof"), at["bearing_in"])
    return Result.of(per_foot_of_width(design, of_a_sheet, "plf", kips_to_pounds=True))


def _height(design: SteelDesign, context: Context, at: At) -> Result:
    if design.member.cover_width_in:
        raise NotRatedError("a sheet among members")
    resistance = design.crippling("eof", at["bearing_in"]).assuming(_NO_HOLE)
    heading("height-crippling")
    return Result.of(in_feet(Force(END_REACTION, resistance).length(strength_wind(context, at))))


def _notes(context: Context, members: Iterable[SteelMember]) -> Iterator[Note]:
    if all(member.is_channel and not member.pair for member in members):
        yield Note("crippling-cases" if context.table.values_of("loading") else "crippling-end")
        yield Note("crippling-range")
    else:
        yield Note("crippling-webs")


KIND = Kind(
    name="web-crippling",
    use=uses.ONE_FIGURE,
    asks="steel",
    quantities={
        "load": Quantity("kip", compute=_load, axes=("bearing_in", "loading"), decimals=3),
        "load_per_width": Quantity("plf", compute=_load_per_width, axes=("bearing_in", "loading"), decimals=0),
        "height": Quantity("ft", compute=_height, axes=("bearing_in", *WIND), decimals=1),
    },
    usual=("load",),
    columns=("loading", "bearing_in", "quantity", *WIND),
    optional_axes=("loading",),
    takes_wind=True,
    row_key=web_key,
    axes=CRIPPLING_AXES,
    shapes=SHAPES,
    notes=_notes,
    end_bearing="load",
)
