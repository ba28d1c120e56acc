"""Wood tall walls: the shallowest stud that passes, and its deflection ratio."""

from collections.abc import Iterable, Iterator

from loadbook.base.units import FOOT_M, INCH_MM, METRE_MM, fraction
from loadbook.base.working import given, heading, step
from loadbook.cells import uses
from loadbook.cells.diagrams import WallDiagram
from loadbook.cells.kind import LOWER, At, Context, Kind, Note, Quantity, Result
from loadbook.kinds.stud_depths import question
from loadbook.kinds.stud_depths.options import STUD_DEPTH_AXES
from loadbook.kinds.stud_depths.question import LENGTH_ROUNDING, SPACING_ROUNDING
from loadbook.materials.wood.member import WoodMember
from loadbook.materials.wood.timber.stud_choice import StudLoad, StudLoads, TallWallDesign

CASE = ("length_m", "spacing_in", "axial_kn_m", "q_kpa")
DEFLECTION_LIMIT = 180
_SYMBOLS = {"width_mm": "b", "e_mpa": "E", "e05_mpa": "E05"}


def _imperial_or_printed(printed: float, *, unit: float, rounding: float, convention: str) -> float:
    whole = round(printed / unit) * unit
    if convention == "as-printed" or abs(whole - printed) > rounding:
        return printed
    return max(whole, printed) if convention == "greater" else whole


def _length(design: TallWallDesign, at: At) -> float:
    printed = at["length_m"] * METRE_MM
    convention = design.conventions.lengths
    return _imperial_or_printed(printed, unit=FOOT_M * METRE_MM, rounding=LENGTH_ROUNDING, convention=convention)


def _spacing(design: TallWallDesign, at: At) -> float:
    printed = at["spacing_in"] * INCH_MM
    return _imperial_or_printed(printed, unit=INCH_MM, rounding=SPACING_ROUNDING, convention=design.family.spacing)


def _loads(design: TallWallDesign, context: Context, at: At) -> tuple[float, StudLoads]:
    """The stud's length, and its combinations by NBC 4.1.3. A load in kN/m is one in N/mm.

    As in the Tall Walls Workbook, the specified dead load and snow are equal, so each is the factored load P over the
    sum of their factors.
    """
    heading("demand")
    code = context.loads
    aD = code.dead
    aS = code.snow
    aW = code.wind
    Is = code.snow_deflection
    Iw = code.wind_deflection
    cS, cW = context.companions

    L = given("L", _length(design, at), "mm")
    s = given("s", _spacing(design, at), "mm")
    load = at["axial_kn_m"]
    q = at["q_kpa"]
    c = design.family.wind_coefficient
    P = step(load * s, "N")
    w = step(c * q * s / METRE_MM, "N/mm")

    Pw = step(P * (aD + cS) / (aD + aS), "N")
    wf = step(aW * w, "N/mm")
    wind_leads = StudLoad(P=Pw, w=wf)
    wf = step(cW * w, "N/mm")
    snow_leads = StudLoad(P=P, w=wf)

    companions = design.service_companions(code)
    share = design.family.service_axial_share or (1 + companions.snow * Is) / (aD + aS)
    Ps = step(share * P, "N")
    ws = step(Iw * w, "N/mm")
    in_service = [StudLoad(P=Ps, w=ws)]
    if design.deflects_where_snow_leads:
        Ps = step(P * (1 + Is) / (aD + aS), "N", "service-loads")
        ws = step(companions.wind * Iw * w, "N/mm", "service-loads")
        in_service.append(StudLoad(P=Ps, w=ws))
    return L, StudLoads(without_wind=P, with_wind=(wind_leads, snow_leads), in_service=tuple(in_service), spacing=s)


def _depth(design: TallWallDesign, context: Context, at: At) -> Result:
    L, loads = _loads(design, context, at)
    chosen = design.select(L, loads, DEFLECTION_LIMIT)
    if chosen.depth is None:
        return Result(None, chosen.governs)
    return Result(round(chosen.depth), chosen.governs, account=chosen.account, clause=chosen.clause)


def _ratio(design: TallWallDesign, context: Context, at: At) -> Result:
    L, loads = _loads(design, context, at)
    chosen = design.select(L, loads, DEFLECTION_LIMIT)
    if chosen.depth is None:
        return Result(None, chosen.governs)
    return Result(chosen.deflection_ratio, "deflection", account=chosen.account)


def member_notes(members: Iterable[WoodMember]) -> Iterator[Note]:
    for member in members:
        if member.deflection_only:
            yield Note("deflection-only", {"member": member.key, "name": member.name})
        if member.not_makers_data:
            symbols = ", ".join(_SYMBOLS.get(name, name.removesuffix("_mpa")) for name in member.not_makers_data)
            yield Note("not-makers-data", {"member": member.key, "name": member.name, "symbols": symbols})


def _notes(context: Context, members: Iterable[WoodMember]) -> Iterator[Note]:
    yield Note("tall-walls", {"limit": DEFLECTION_LIMIT})
    yield Note("tall-wall-bracing")
    for member in members:
        depths = ", ".join(f"{d:.0f} ({fraction(round(8 * d / INCH_MM) / 8)}″)" for d in member.depths_mm)
        yield Note("depth-key", {"member": member.key, "width": member.width_mm, "depths": depths})
    yield from member_notes(members)


def commentary(context: Context) -> Iterator[Note]:
    yield Note("wood")


def load_code_faults(context: Context) -> Iterator[tuple[str, str]]:
    if not context.loads.snow_with_wind:
        yield "kind", f"needs a load code that combines snow with wind, which {context.loads.code} does not here."


def _faults(context: Context) -> Iterator[tuple[str, str]]:
    yield from load_code_faults(context)
    if any(0 in grid.axes().get("q_kpa", ()) and 0 in grid.axes().get("axial_kn_m", ()) for grid in context.table.grid):
        yield "grid", "a case with no load at all has no deflection ratio."


KIND = Kind(
    name="stud-depths",
    use=uses.TALL_WALL_STUD,
    diagram=lambda context: WallDiagram(has_axial_load=True),
    asks="stud-depths",
    quantities={
        "depth": Quantity(
            "mm", compute=_depth, axes=CASE, decimals=0, unsafe=LOWER, label="stud_depth", is_chosen=True
        ),
        "deflection_ratio": Quantity("", compute=_ratio, axes=CASE, decimals=0, follows_load=False),
    },
    rows=("q_kpa", "spacing_in", "axial_kn_m", "quantity"),
    columns=("member", "length_m"),
    axes=STUD_DEPTH_AXES,
    shapes=("wood",),
    notes=_notes,
    commentary=commentary,
    demand=question.ANSWERS,
    faults=_faults,
)
