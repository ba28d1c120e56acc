"""Dimensions, section properties and resistances: a row for each member."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from loadbook.base.working import step
from loadbook.catalog.members import SteelMember
from loadbook.standards.cold_formed.design import SteelDesign
from loadbook.standards.strength import Strength
from loadbook.tables.kind import HIGHER, NEITHER, At, Context, Kind, Measure, Note, Quantity, Result

Getter = Callable[[SteelDesign], float | Strength | None]


def _rated(group: str, unit: str, get: Getter) -> Quantity:
    def compute(design: SteelDesign, context: Context, at: At) -> Result:
        found = get(design)
        return Result.of(found) if isinstance(found, Strength) else Result(found)

    return Quantity(unit, compute, group=group)


def _gross(unit: str, get: Getter, unsafe: int = HIGHER) -> Quantity:
    return replace(_rated("unperforated", unit, get), unsafe=unsafe, is_geometric=True)


def _size(get: Getter, decimals: int, metric: int, unsafe: int = HIGHER) -> Quantity:
    return replace(_gross("in", get, unsafe), group="dimensions", decimals=decimals, metric_decimals=metric)


def _solid(unit: str, get: Getter) -> Quantity:
    return _rated("unperforated", unit, get)


def _punched(unit: str, get: Getter) -> Quantity:
    return _rated("perforated", unit, get)


def _coupling(design: SteelDesign) -> float:
    xo, ro = design.torsion.xo, design.torsion.ro
    beta = step(1 - (xo / ro) ** 2)
    return beta


def _crippling(design: SteelDesign, context: Context, at: At) -> Result:
    N = context.options.bearing_in
    return Result.of(design.stud_crippling(N) if context.options.seated_in_track else design.crippling("eof", N))


def _shear_centre_from_web(design: SteelDesign) -> float:
    m, t = design.torsion.m, design.section.t
    xsc = step(m - t / 2, "in")
    return xsc


QUANTITIES = {
    "thickness": _size(lambda d: d.section.t, 4, 3),
    "depth": _size(lambda d: d.member.depth_in, 3, 0),
    "flange": _size(lambda d: d.section.B, 3, 0),
    "lip": _size(lambda d: d.section.C or None, 3, 1),
    "radius": _size(lambda d: d.section.R, 4, 2, NEITHER),
    "hole": _size(lambda d: d.section.dh or None, 2, 0, NEITHER),
    "hole_length": _size(lambda d: d.member.hole_length_in if d.section.dh else None, 2, 0, NEITHER),
    "weight": _gross("lb/ft", lambda d: d.gross.weight, NEITHER),
    "fy": replace(_gross("ksi", lambda d: d.member.fy_ksi), decimals=0),
    "area": _gross("in2", lambda d: d.gross.A),
    "xcg": _gross("in", lambda d: d.gross.xcg, NEITHER),
    "m": _gross("in", lambda d: d.torsion.m, NEITHER),
    "xo": _gross("in", lambda d: d.torsion.xo, NEITHER),
    "xsc": _gross("in", _shear_centre_from_web, NEITHER),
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
    "sf": _gross("in3", lambda d: d.gross.Sf),
    "sxc": _gross("in3", lambda d: d.gross.Sf),
    "mrx": _solid("kip-in", lambda d: d.moment("unperforated")),
    "lu": _solid("in", lambda d: d.braced_length()),
    "mry_web": _solid("kip-in", lambda d: d.minor_moment(True, False)),
    "mry_lips": _solid("kip-in", lambda d: d.minor_moment(False, False)),
    "vr": _solid("kip", lambda d: d.shear(False)),
    "va": _solid("kip", lambda d: d.shear(False)),
    "pr": Quantity("kip", _crippling, group="unperforated"),
    "mrx_perforated": _punched("kip-in", lambda d: d.moment("perforated")),
    "mry_web_perforated": _punched("kip-in", lambda d: d.minor_moment(True, True)),
    "mry_lips_perforated": _punched("kip-in", lambda d: d.minor_moment(False, True)),
    "vr_perforated": _punched("kip", lambda d: d.shear(True)),
    "va_perforated": _punched("kip", lambda d: d.shear(True)),
    "ix_deflection": _punched("in4", lambda d: d.deflection_inertia()),
    "sx_effective": _punched("in3", lambda d: d.effective_modulus()),
    "ma_local": _punched("kip-in", lambda d: d.local_moment(True)),
    "ma_distortional": _punched("kip-in", lambda d: d.distortional_moment(True, True)),
}


def _notes(context: Context, members: Iterable[SteelMember]) -> Iterator[Note]:
    yield Note("properties")
    if "pr" in context.sources:
        yield Note("bearing", {"length": Measure(context.options.bearing_in, "in")})


KIND = Kind(
    name="section-properties",
    material="steel",
    quantities=QUANTITIES,
    usual=(
        "thickness", "depth", "flange", "lip", "weight", "fy", "area", "ix", "sf", "rx", "iy", "ry", "j_torsion",
        "cw", "xo", "mrx_perforated", "vr_perforated", "ix_deflection",
    ),
    rows=("member", "carried"),
    options=("bearing_in", "seated_in_track", "slender_mark"),
    notes=_notes,
)  # fmt: skip
