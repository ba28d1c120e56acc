"""Wood tall walls: the shallowest stud that passes, and its deflection ratio."""

from collections.abc import Iterable, Iterator

from loadbook.base.units import FOOT_M, INCH_MM, fraction
from loadbook.base.working import given, heading, step
from loadbook.cells import uses
from loadbook.cells.demands.answers import Answers
from loadbook.cells.demands.questions import Lookup, Question
from loadbook.cells.diagrams import WallDiagram
from loadbook.cells.kind import LOWER, At, Context, Kind, Note, Quantity, Result
from loadbook.kinds.stud_depths.options import STUD_DEPTH_AXES
from loadbook.materials.wood.editions.o86_01.design import Action, StudLoads, WoodDesign
from loadbook.materials.wood.member import WoodMember

CASE = ("length_m", "spacing_in", "axial_kn_m", "q_kpa")
DEFLECTION_LIMIT = 180
_QUESTION = Question([], [Lookup("depth", 0.0)], chooses_a_size=True)
_SYMBOLS = {"width_mm": "b", "e_mpa": "E", "e05_mpa": "E05"}


def _imperial_or_printed(printed: float, unit: float, rounding: float, convention: str) -> float:
    whole = round(printed / unit) * unit
    if convention == "as-printed" or abs(whole - printed) > rounding:
        return printed
    return max(whole, printed) if convention == "greater" else whole


def _loads(design: WoodDesign, context: Context, at: At) -> tuple[float, StudLoads]:
    """Dead and snow are taken as equal parts of the tabulated load."""
    heading("demand")
    code, family = context.loads, design.family
    L = given("L", _imperial_or_printed(at["length_m"] * 1e3, FOOT_M * 1e3, 5, design.conventions.lengths), "mm")
    s = given("s", _imperial_or_printed(at["spacing_in"] * INCH_MM, INCH_MM, 0.5, family.spacing), "mm")
    load, q, c = at["axial_kn_m"], at["q_kpa"], family.wind_coefficient
    aD, aS, aW, sls = code.dead, code.snow, code.wind, code.wind_deflection
    cS, cW = context.companions
    P = step(load * s, "N")
    w = step(c * q * s / 1000, "N/mm")
    Pw = step(P * (aD + cS) / (aD + aS), "N")
    with_wind, with_snow = design.service_companions(code)
    share = family.service_axial_share or (1 + with_wind * code.snow_deflection) / (aD + aS)
    Ps = step(share * P, "N")
    ws = step(sls * w, "N/mm")
    service = [(Ps, ws)]
    if design.is_current:  # where snow leads, which the workbook's tables leave out
        Is, cW_service = code.snow_deflection, with_snow
        Ps = step(P * (1 + Is) / (aD + aS), "N", "service-loads")
        ws = step(cW_service * sls * w, "N/mm", "service-loads")
        service.append((Ps, ws))
    return L, StudLoads((Action(P, 0.0), Action(Pw, aW * w), Action(P, cW * w)), tuple(service), s)


def _depth(design: WoodDesign, context: Context, at: At) -> Result:
    depth, _, governs, account, clause = design.select(*_loads(design, context, at), DEFLECTION_LIMIT)
    return Result(round(depth), governs, account=account, clause=clause) if depth else Result(None, governs)


def _ratio(design: WoodDesign, context: Context, at: At) -> Result:
    depth, n, governs, account, _ = design.select(*_loads(design, context, at), DEFLECTION_LIMIT)
    return Result(None, governs) if depth is None else Result(n, "deflection", account=account)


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
    demand=Answers("wall", {"depth": ("depth",)}, lambda plan, designs: _QUESTION),
    faults=_faults,
)
