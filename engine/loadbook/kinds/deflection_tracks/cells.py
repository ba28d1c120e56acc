"""The wall height that the leg of a deflection track can hold against the wind, after SSMA's notes."""

from collections.abc import Iterable, Iterator
from functools import partial
from math import sqrt

from loadbook.base.working import given, heading, step
from loadbook.cells import uses
from loadbook.cells.axes import Axis
from loadbook.cells.kind import LOWER, At, Context, Kind, Note, Quantity, Result
from loadbook.kinds.deflection_tracks.options import DOUBLE_TRACK_AXES, SINGLE_TRACK_AXES
from loadbook.loads.cases import PLF_PER_KIP_PER_IN
from loadbook.materials.steel.cold_formed.design import SteelDesign
from loadbook.materials.steel.designators import parse_designator
from loadbook.materials.steel.member import SteelMember

STUD_FLANGE = 1.25  # in
LEVER_OVER_GAP = 1.5
SPREAD_BEYOND_LEVER = 1.25  # in: the load spreads from this far past the lever arm
LEAST_ENGAGEMENT = 1  # in of the stud within the leg
INNER_LEG_EXTRA = 0.5  # in
LEG = ("fy_ksi", "gap_in")


def thickness_key(member: SteelMember) -> str:
    name = parse_designator(member.designator)
    return f"{name.mils}mil" if name else member.key


def _resistance(design: SteelDesign, at: At) -> tuple[float, float]:
    """The lever arm, and the load that each inch of leg carries at it.

    Mechanics: the leg is a cantilever plate in bending, whose section modulus is t²/6 for each inch.
    """
    heading("track-leg")
    t = design.section.t
    gap = at["gap_in"]
    Fb = design.plate_stress(at["fy_ksi"])
    e = step(LEVER_OVER_GAP * gap, "in")
    r = step(Fb * t**2 / (6 * e), "kip/in")
    return e, r


def _single(design: SteelDesign, context: Context, at: At) -> Result:
    """Statics: the top reaction of one stud, half of its wind, against the width of leg that it bends."""
    e, r = _resistance(design, at)
    factor = context.for_strength
    p = at["load_psf"]
    s = at["spacing_in"]
    bstud = given("bstud", STUD_FLANGE, "in")
    # The load spreads at 30 degrees. Beyond the spacing it would count the same steel for two studs.
    beff = step(min(bstud + 2 * (e + SPREAD_BEYOND_LEVER) * sqrt(3), s), "in")
    H = step(2 * PLF_PER_KIP_PER_IN * r * beff / (factor * p * s), "ft")
    return Result(H, governs="leg bending")


def _double(design: SteelDesign, context: Context, at: At) -> Result:
    """Statics: an inner track spreads the top reaction, half of the wind, evenly along the leg."""
    _, r = _resistance(design, at)
    factor = context.for_strength
    p = at["load_psf"]
    H = step(2 * PLF_PER_KIP_PER_IN * r / (factor * p), "ft")
    return Result(H, governs="leg bending")


def _leg(gaps: int, extra: float, design: SteelDesign, context: Context, at: At) -> Result:
    """Geometry: the leg covers the gap, twice in a building of several storeys, and still holds the stud."""
    gap = at["gap_in"]
    leg = step(gaps * gap + LEAST_ENGAGEMENT + extra, "in", "leg-length")
    return Result(leg)


def _legs(prefix: str, extra: float) -> dict[str, Quantity]:
    return {
        f"{prefix}_{storeys}": Quantity(
            "in",
            compute=partial(_leg, gaps, extra),
            axes=LEG,
            decimals=2,
            metric_decimals=0,
            unsafe=LOWER,
            is_chosen=True,
            is_geometric=True,
        )
        for storeys, gaps in (("one_storey", 1), ("multi_storey", 2))
    }


def _notes(phrase: str, context: Context, members: Iterable[SteelMember]) -> Iterator[Note]:
    yield Note(phrase)
    if context.loads.wind < 1:
        yield Note(f"{phrase}-factor", {"factor": context.loads.wind})
    yield Note("leg-lengths")


def _kind(name: str, axes: tuple[Axis, ...], height: Quantity, legs: dict[str, Quantity]) -> Kind:
    return Kind(
        name=name,
        use=uses.ONE_FIGURE,
        asks="steel",
        quantities=legs | {"height": height},
        rows=("fy_ksi", "gap_in", "member"),
        columns=("quantity", "load_psf", "spacing_in"),
        axes=axes,
        takes_wind=True,
        shapes=("track",),
        row_key=thickness_key,
        notes=partial(_notes, name),
    )


KINDS = (
    _kind(
        "single-track",
        SINGLE_TRACK_AXES,
        Quantity("ft", compute=_single, axes=(*LEG, "load_psf", "spacing_in"), decimals=2, is_geometric=True),
        _legs("leg", 0),
    ),
    _kind(
        "double-track",
        DOUBLE_TRACK_AXES,
        Quantity("ft", compute=_double, axes=(*LEG, "load_psf"), decimals=1, is_geometric=True),
        _legs("leg", 0) | _legs("inner_leg", INNER_LEG_EXTRA),
    ),
)
