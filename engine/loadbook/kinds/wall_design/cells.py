"""The worked design of a tall wall, as tables: a kind for each of its parts."""

from collections.abc import Iterable, Iterator
from functools import partial
from math import inf

from loadbook.cells import uses
from loadbook.cells.cell import INADEQUATE, Case, case_text, parse_case
from loadbook.cells.kind import HIGHER, LOWER, At, Context, Kind, Note, Quantity, Result
from loadbook.kinds.stud_depths.cells import commentary, load_code_faults, member_notes
from loadbook.kinds.wall_design.options import WallDesignOptions
from loadbook.kinds.wall_design.tall_wall import PARTS
from loadbook.kinds.wall_design.tall_wall.wall import TallWall, WallValue
from loadbook.materials import describe
from loadbook.materials.wood.member import WoodMember
from loadbook.materials.wood.timber.stud_choice import TallWallDesign
from loadbook.standards.edition import Design, NotOfferedError

_UNITS = {"_kn_m": "kN/m", "_kn": "kN", "_kpa": "kPa", "_mpa": "MPa", "_mm": "mm", "_m": "m"}
_QUANTITIES = """
    roof_dead_kn_m wall_dead_kn_m snow_kpa snow_kn_m stud_dead_kn stud_snow_kn wind_kpa wall_weight_kn_m
    chord_force_kn factored_axial_kn service_axial_kn factored_wind_kn_m service_wind_kn_m factored_wind_kpa
    service_wind_kpa factored_wind_kn service_wind_kn wind_uplift_kn_m net_uplift_kn_m stud_uplift_kn face_load_kn_m
    force_kn stress_mpa moment_kn_m amplified_moment_kn_m shear_kn overturning_kn_m dead_load_kn uplift_reaction_kn
    moment_resistance_kn_m shear_resistance_kn axial_resistance_kn tension_resistance_kn bearing_resistance_kn
    euler_load_kn washer_resistance_kn lag_withdrawal_resistance_kn lag_lateral_resistance_kn nail_resistance_kn
    bolt_parallel_resistance_kn bolt_perpendicular_resistance_kn interaction tension_interaction deflection_mm
    amplified_deflection_mm hold_down_kn unit_shear_kn_m bolt_spacing_m nails_per_row connection_lateral_kn
"""


def items(part: str, design: Design, context: Context[WallDesignOptions]) -> Iterator[WallValue]:
    assert isinstance(design, TallWallDesign)
    member = design.member
    if not all((member.fb_mpa, member.fc_mpa, member.fv_mpa, member.fcp_mpa, member.ft_mpa)):
        raise NotOfferedError(f"a wall design in {member.key}, which lacks one of fb, fc, fv, fcp and ft")
    wall = TallWall(design, context.options.givens, context.loads)
    yield from PARTS[part](wall)


def _listed(part: str, design: TallWallDesign, context: Context[WallDesignOptions]) -> Iterator[tuple[str, Case]]:
    return ((item.quantity, item.case) for item in items(part, design, context))


def _compute(part: str, name: str, design: TallWallDesign, context: Context[WallDesignOptions], at: At) -> Result:
    """The part is worked only as far as this value, so that its sheet ends there."""
    wanted = parse_case(case_text(at))
    for item in items(part, design, context):
        if item.quantity == name and parse_case(case_text(item.case)) == wanted:
            if item.value == inf:  # the member buckles
                return Result(None, flags=INADEQUATE)
            return Result(item.value, flags=INADEQUATE if item.fails else "")
    return Result(None)


def _quantity(part: str, name: str) -> Quantity:
    unit = next((unit for ending, unit in _UNITS.items() if name.endswith(ending)), "")
    is_moment = "moment" in name or "overturning" in name
    resists = any(word in name for word in ("resistance", "euler", "spacing", "weight", "dead_load"))
    return Quantity(
        "kN-m" if is_moment else unit,
        compute=partial(_compute, part, name),
        unsafe=HIGHER if resists else LOWER,
        signed=name == "hold_down_kn",
    )


def _faults(context: Context[WallDesignOptions]) -> Iterator[tuple[str, str]]:
    yield from load_code_faults(context)
    givens = context.options.givens
    if givens.chord_inset_m >= min(givens.segments_m):
        yield "options.givens.chord_inset_m", "must be less than the shortest segment."


def _notes(part: str, context: Context[WallDesignOptions], members: Iterable[WoodMember]) -> Iterator[Note]:
    givens = context.options.givens
    yield Note(f"givens-{part}", dict(givens) | {"segments_m": " + ".join(f"{each:g}" for each in givens.segments_m)})
    for member in members if part == "stud" else ():
        yield Note(
            "givens-member",
            {k: v for k, v in describe(member).stored.items() if isinstance(v, float)} | {"depth": member.depths_mm[0]},
        )
    yield from member_notes(members)


KINDS = tuple(
    Kind(
        name=f"wall-design-{part.replace('_', '-')}",
        use=uses.ONE_FIGURE,
        subject=lambda context: "wall-design",
        part=part,
        asks="wall-design",
        quantities={name: _quantity(part, name) for name in _QUANTITIES.split()},
        rows=("quantity", "case"),
        columns=("member",),
        options=WallDesignOptions,
        shapes=("wood",),
        commentary=commentary,
        listed=partial(_listed, part),
        faults=_faults,
        notes=partial(_notes, part),
    )
    for part in PARTS
)
