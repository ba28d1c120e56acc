"""Dimensions, section properties and resistances: a row for each member."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from math import atan2, degrees, sqrt

from loadbook.base.working import step
from loadbook.buckling.elastic_loads import ElasticLoads
from loadbook.catalog.table_settings import Table
from loadbook.cells import uses
from loadbook.cells.kind import HIGHER, NEITHER, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.kinds.section_properties.options import PropertyOptions
from loadbook.materials.steel.cold_formed.design import SteelDesign
from loadbook.materials.steel.cold_formed.uses import Use
from loadbook.materials.steel.member import SteelMember
from loadbook.sections.web import Family
from loadbook.standards.edition import Design
from loadbook.standards.strength import Strength

Getter = Callable[[SteelDesign], float | Strength | None]


def _rated(group: str, unit: str, get: Getter) -> Quantity:
    def compute(design: SteelDesign, context: Context, at: At) -> Result:
        found = get(design)
        return Result.of(found) if isinstance(found, Strength) else Result(found)

    return Quantity(unit, compute=compute, group=group)


def _gross(unit: str, get: Getter, unsafe: int = HIGHER) -> Quantity:
    return replace(_rated("unperforated", unit, get), unsafe=unsafe, is_geometric=True)


def _size(get: Getter, *, decimals: int, metric: int, unsafe: int = HIGHER) -> Quantity:
    return replace(_gross("in", get, unsafe), group="dimensions", decimals=decimals, metric_decimals=metric)


def _solid(unit: str, get: Getter) -> Quantity:
    return _rated("unperforated", unit, get)


def _punched(unit: str, get: Getter) -> Quantity:
    return _rated("perforated", unit, get)


def _coupling(design: SteelDesign) -> float:
    """β, which couples flexure and torsion in the buckling of a column (S100 E2.2)."""
    xo = design.torsion.xo
    ro = design.torsion.ro
    yo = design.asymmetry.yo
    if yo:
        xo = step(sqrt(xo**2 + yo**2), "in")
    beta = step(1 - (xo / ro) ** 2)
    return beta


def _crippling(design: SteelDesign, context: Context[PropertyOptions], at: At) -> Result:
    N = context.options.bearing_in
    return Result.of(design.stud_crippling(N) if context.options.seated_in_track else design.crippling("eof", N))


def _shear_centre_from_web(design: SteelDesign) -> float | None:
    """Geometry: from the outer face of the web, where m is from its centre line."""
    if design.family != Family.C:
        return None
    m = design.torsion.m
    t = design.member.thickness_in
    xsc = step(m - t / 2, "in")
    return xsc


def _principal(design: SteelDesign, side: int) -> float:
    """Mohr's circle of inertia: the major axis for a side of 1, and the minor for -1."""
    Ix = design.gross.Ix
    Iy = design.gross.Iy
    Ixy = design.asymmetry.Ixy
    I = step((Ix + Iy) / 2 + side * sqrt((Ix - Iy) ** 2 / 4 + Ixy**2), "in4")
    return I


def _principal_angle(design: SteelDesign) -> float:
    """The angle from the horizontal to the major axis, anticlockwise."""
    return degrees(atan2(0.0 - 2 * design.asymmetry.Ixy, design.gross.Ix - design.gross.Iy) / 2)


def _signed(unit: str, get: Getter) -> Quantity:
    return replace(_gross(unit, get, NEITHER), signed=True)


def _elastic(unit: str, get: Callable[[ElasticLoads], float | None]) -> Quantity:
    return replace(_rated("elastic", unit, lambda d: get(d.elastic_loads)), is_geometric=True)


def _negative(quantity: Quantity) -> Quantity:
    """The same quantity with the bottom in compression."""
    return replace(quantity, compute=lambda design, context, at: quantity.compute(design.upside_down, context, at))


QUANTITIES = {
    "thickness": _size(lambda d: d.member.thickness_in, decimals=4, metric=3),
    "depth": _size(lambda d: d.member.depth_in, decimals=3, metric=0),
    "flange": _size(lambda d: d.member.flange_in, decimals=3, metric=0),
    "lip": _size(lambda d: d.member.lip_in or None, decimals=3, metric=1),
    "bottom_flange": _size(lambda d: d.member.bottom_flange_in or None, decimals=3, metric=0),
    "lip_angle": replace(
        _gross("deg", lambda d: None if d.member.corners or not d.member.lip_in else d.member.lip_angle_deg, NEITHER),
        group="dimensions",
        decimals=0,
    ),
    "radius": _size(lambda d: min(d.member.centre_line().radii), decimals=4, metric=2, unsafe=NEITHER),
    "hole": _size(lambda d: d.member.hole_in or None, decimals=2, metric=0, unsafe=NEITHER),
    "hole_length": _size(
        lambda d: d.member.hole_length_in if d.member.hole_in else None, decimals=2, metric=0, unsafe=NEITHER
    ),
    "weight": _gross("lb/ft", lambda d: d.gross.weight, NEITHER),
    "fy": replace(_gross("ksi", lambda d: d.member.fy_ksi), decimals=0),
    "area": _gross("in2", lambda d: d.gross.A),
    "xcg": _gross("in", lambda d: d.gross.xcg, NEITHER),
    "m": _gross("in", lambda d: d.torsion.m if d.family == Family.C else None, NEITHER),
    "xo": _gross("in", lambda d: d.torsion.xo, NEITHER),
    "ycg": _gross("in", lambda d: d.asymmetry.ycg, NEITHER),
    "yo": _signed("in", lambda d: d.asymmetry.yo),
    "xsc": _signed("in", _shear_centre_from_web),
    "cw": _gross("in6", lambda d: d.torsion.Cw),
    "j_torsion": _gross("in4", lambda d: d.gross.J),
    "j_mono": _gross("in", lambda d: d.torsion.j, NEITHER),
    "j_buckling": _gross("in", lambda d: d.torsion.j, NEITHER),
    "ro": _gross("in", lambda d: d.torsion.ro, NEITHER),
    "beta": _gross("", _coupling, NEITHER),
    "rx": _gross("in", lambda d: d.gross.rx),
    "ry": _gross("in", lambda d: d.gross.ry),
    "ix": _gross("in4", lambda d: d.gross.Ix),
    "iy": _gross("in4", lambda d: d.gross.Iy),
    "ixy": _signed("in4", lambda d: d.asymmetry.Ixy),
    "i_major": _gross("in4", lambda d: _principal(d, 1)),
    "i_minor": _gross("in4", lambda d: _principal(d, -1)),
    "principal_angle": replace(_signed("deg", _principal_angle), decimals=1),
    "sf": _gross("in3", lambda d: d.gross.Sf),
    "sxc": _gross("in3", lambda d: d.gross.Sf),
    "mrx": _solid("kip-in", lambda d: d.moment(Use.UNPERFORATED)),
    "lu": _solid("in", lambda d: d.braced_length()),
    "mry_web": _solid("kip-in", lambda d: d.minor_moment(True, False)),
    "mry_lips": _solid("kip-in", lambda d: d.minor_moment(False, False)),
    "vr": _solid("kip", lambda d: d.shear(False)),
    "va": _solid("kip", lambda d: d.shear(False)),
    "pr": Quantity("kip", compute=_crippling, group="unperforated"),
    "mrx_perforated": _punched("kip-in", lambda d: d.moment(Use.PERFORATED)),
    "mry_web_perforated": _punched("kip-in", lambda d: d.minor_moment(True, True)),
    "mry_lips_perforated": _punched("kip-in", lambda d: d.minor_moment(False, True)),
    "vr_perforated": _punched("kip", lambda d: d.shear(True)),
    "va_perforated": _punched("kip", lambda d: d.shear(True)),
    "ix_deflection": _punched("in4", lambda d: d.deflection_inertia()),
    "sx_effective": _punched("in3", lambda d: d.effective_modulus()),
    "ma_local": _punched("kip-in", lambda d: d.local_moment(True)),
    "ma_distortional": _punched("kip-in", lambda d: d.distortional_moment(True, True)),
    "pcr_local": _elastic("kip", lambda loads: loads.local_load()),
    "pcr_distortional": _elastic("kip", lambda loads: loads.distortional_load(0.0)),
    "mcr_local": _elastic("kip-in", lambda loads: loads.local_moment(True)),
    "mcr_distortional": _elastic("kip-in", lambda loads: loads.distortional_moment(0.0, True)),
}
_OF_BENDING = (
    "mrx",
    "lu",
    "mrx_perforated",
    "ix_deflection",
    "sx_effective",
    "ma_local",
    "ma_distortional",
    "mcr_local",
    "mcr_distortional",
)
QUANTITIES |= {f"{name}_negative": _negative(QUANTITIES[name]) for name in _OF_BENDING}

# What only wood has.
QUANTITIES |= {name: _rated("design-values", "psi", lambda d: None) for name in ("fb", "fv", "fc", "fcp", "e")}
QUANTITIES |= {
    name: _rated("strengths", unit, lambda d: None)
    for name, unit in (("moment", "lb-ft"), ("moment_negative", "lb-ft"), ("shear", "lb"), ("ei", "1e6 lb-in2"))
}


def _or_as_listed(name: str, quantity: Quantity) -> Quantity:
    def compute(design: Design, context: Context, at: At) -> Result:
        if isinstance(design, SteelDesign):
            return quantity.compute(design, context, at)
        found = design.listed(name)
        return Result.of(found) if isinstance(found, Strength) else Result(found)

    return replace(quantity, compute=compute)


QUANTITIES = {name: _or_as_listed(name, quantity) for name, quantity in QUANTITIES.items()}


def _notes(context: Context, members: Iterable[SteelMember]) -> Iterator[Note]:
    yield Note("properties" if any(getattr(member, "hole_in", 0) for member in members) else "solid-properties")
    if any(name.endswith("_negative") for name in context.sources) or not all(
        member.is_same_upside_down for member in members
    ):
        yield Note("which-way-up")
    if any(name.startswith(("pcr_", "mcr_")) for name in context.sources):
        yield Note("elastic")
    if "pr" in context.sources:
        yield Note("bearing", {"length": Measure(context.options.bearing_in, "in")})


_GROSS = ["weight", "area", "ix", "sf", "rx", "iy", "ry", "xo", "j_torsion", "cw"]
KIND = Kind(
    name="section-properties",
    use=uses.ONE_FIGURE,
    asks="properties",
    quantities=QUANTITIES,
    usual=(
        "thickness", "depth", "flange", "lip", "weight", "fy", "area", "ix", "sf", "rx", "iy", "ry", "j_torsion",
        "cw", "xo", "mrx_perforated", "vr_perforated", "ix_deflection",
    ),
    rows=("member", "carried"),
    options=PropertyOptions,
    notes=_notes,
    lists_properties=True,
    end_bearing="pr",
)  # fmt: skip
# For the data sheet of a member whose properties are in no table.
GROSS_PROPERTIES = Table.model_construct(
    id="", kind=KIND.name, quantities=_GROSS, options=PropertyOptions.model_construct()
)
