"""A tall wall, and the loads that its parts share. kN, m and kPa."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from math import inf
from types import MappingProxyType
from typing import NamedTuple

from loadbook.base.units import KN_M_NMM, KN_N, METRE_MM
from loadbook.base.working import given, heading, step
from loadbook.kinds.wall_design.givens import Givens
from loadbook.loads.cases import Service
from loadbook.loads.codes import Loads
from loadbook.materials.wood.timber.stud_choice import TallWallDesign
from loadbook.materials.wood.timber.studs import WallStud

RESISTING_DEAD = 0.9  # NBC 4.1.3.2: the factor on a dead load that resists uplift or overturning
ROOF_SNOW_FACTOR = 0.8  # NBC 4.1.6.2: the basic roof snow load factor, Cb

WallCase = Mapping[str, float | str]


class WallValue(NamedTuple):
    """A value of the design. It fails if it is below `least` or above `most`."""

    quantity: str
    value: float
    case: WallCase = MappingProxyType({})
    least: float | None = None
    most: float | None = None

    @property
    def fails(self) -> bool:
        is_too_low = self.least is not None and self.value < self.least
        is_too_high = self.most is not None and self.value > self.most
        return is_too_low or is_too_high


class GravityLoads(NamedTuple):
    """As specified. Each field is named for its quantity."""

    roof_dead_kn_m: float
    wall_dead_kn_m: float
    snow_kpa: float
    snow_kn_m: float
    stud_dead_kn: float
    stud_snow_kn: float


class WallCombination(NamedTuple):
    principal: str
    wind: float  # the factor for strength
    service_wind: float
    Pf: float
    Ps: float


class RoofUplift(NamedTuple):
    """Factored."""

    on_the_wall: float  # kN/m
    net: float  # the same, less the roof's weight
    on_a_stud: float  # net, in kN


def in_kn(force: float) -> float:
    """A change of units, from newtons."""
    Rkn = step(force / KN_N, "kN")
    return Rkn


def in_kn_m(moment: float) -> float:
    """A change of units, from N-mm."""
    Mknm = step(moment / KN_M_NMM, "kN-m")
    return Mknm


class TallWall:
    def __init__(self, design: TallWallDesign, givens: Givens, code: Loads) -> None:
        self.design = design
        self.givens = givens
        self.code = code

    def framing(self, plies: int = 1, in_a_system: bool = False) -> WallStud:
        """The design's one size of lumber, as long as a stud. Its length is a change of units."""
        L = given("L", self.givens.stud_length_m * METRE_MM, "mm")
        spacing = self.givens.spacing_m * METRE_MM if in_a_system else inf
        return self.design.stud(d=self.design.member.depths_mm[0], L=L, plies=plies, spacing=spacing)

    @property
    def KD_gravity(self) -> float:
        """The factor for duration with no wind, which is below one where the dead load exceeds the snow."""
        specified = (("dead", self.gravity.stud_dead_kn), ("snow", self.gravity.stud_snow_kn))
        return self.design.duration_factor(Service(specified))

    def pressure(self, CpCg: float) -> float:
        """NBC 4.1.7: the external and the internal pressure, acting together."""
        q = self.givens.q_kpa
        Ce = self.givens.exposure
        CpiCgi = self.givens.internal_cpcg
        p = step(q * Ce * (CpCg + CpiCgi), "kPa")
        return p

    def line_load(self, factor: float, p: float) -> float:
        """Statics: a stud takes the pressure over its spacing."""
        s = self.givens.spacing_m
        w = step(factor * p * s, "kN/m")
        return w

    @cached_property
    def gravity(self) -> GravityLoads:
        """Statics, at mid-height of a stud. The snow is by NBC 4.1.6.2."""
        givens = self.givens
        heading("demand")
        roof = step(givens.roof_kpa * givens.tributary_m, "kN/m")
        wall = step(givens.wall_kpa * givens.wall_height_m / 2, "kN/m")
        snow = step(ROOF_SNOW_FACTOR * givens.ground_snow_kpa + givens.rain_kpa, "kPa")
        line = step(snow * givens.tributary_m, "kN/m")
        D = step((roof + wall) * givens.spacing_m, "kN")
        S = step(line * givens.spacing_m, "kN")
        return GravityLoads(
            roof_dead_kn_m=roof, wall_dead_kn_m=wall, snow_kpa=snow, snow_kn_m=line, stud_dead_kn=D, stud_snow_kn=S
        )

    def _combination(
        self, gravity: GravityLoads, principal: str, *, aW: float, aS: float, sW: float, sS: float
    ) -> WallCombination:
        """NBC 4.1.3. The factors a are for strength, and the shares s for service."""
        D = gravity.stud_dead_kn
        S = gravity.stud_snow_kn
        aD = self.code.dead
        Is = self.code.snow_deflection
        Pf = step(aD * D + aS * S, "kN")
        Ps = step(D + sS * Is * S, "kN")
        return WallCombination(principal, wind=aW, service_wind=sW * self.code.wind_deflection, Pf=Pf, Ps=Ps)

    @cached_property
    def combinations(self) -> tuple[WallCombination, WallCombination]:
        """Wind leads in the first, and snow in the second."""
        code = self.code
        gravity = self.gravity
        in_service = self.design.service_companions(code)
        return (
            self._combination(gravity, "wind", aW=code.wind, aS=code.snow_with_wind, sW=1, sS=in_service.snow),
            self._combination(gravity, "snow", aW=code.wind_with_snow, aS=code.snow, sW=in_service.wind, sS=1),
        )

    @property
    def greatest_axial_load(self) -> float:
        """NBC 4.1.3.2: the factored load on one stud where snow leads, or of the dead load alone if that is more."""
        with_snow = self.combinations[1].Pf
        D = self.gravity.stud_dead_kn
        aD = max(factors["dead"] for factors in self.code.cases({"dead": D}))
        if aD * D <= with_snow:
            return with_snow
        Pf = step(aD * D, "kN")
        return Pf

    @cached_property
    def uplift(self) -> RoofUplift:
        """Statics: the wall takes 3/4 of the suction on the nearer half of the roof, and 1/4 of the rest."""
        givens = self.givens
        aW = self.code.wind
        roof = self.gravity.roof_dead_kn_m
        near = self.pressure(givens.roof_windward_cpcg)
        far = self.pressure(givens.roof_leeward_cpcg)
        U = step(aW * (0.75 * near + 0.25 * far) * givens.tributary_m, "kN/m")
        Unet = step(max(U - RESISTING_DEAD * roof, 0), "kN/m")
        Tf = step(Unet * givens.spacing_m, "kN")
        return RoofUplift(on_the_wall=U, net=Unet, on_a_stud=Tf)

    def face_reaction(self) -> float:
        """Statics: each plate takes half of the factored wind on the studs."""
        p = self.pressure(self.givens.stud_cpcg)
        aW = self.code.wind
        L = self.givens.stud_length_m
        R = step(aW * p * L / 2, "kN/m")
        return R

    @property
    def long_segments(self) -> list[float]:
        """The second option leaves out the shortest segment, which would need a hold-down."""
        segments = list(self.givens.segments_m)
        segments.remove(min(segments))
        return segments

    @cached_property
    def unit_shear(self) -> float:
        """Statics: the long segments share the wall's shear by their lengths."""
        V = self.givens.wall_shear_kn
        Ltotal = sum(self.long_segments)
        v = step(V / Ltotal, "kN/m")
        return v

    @cached_property
    def chord_forces(self) -> list[float]:
        """Statics: the chords of each long segment resist its overturning as a couple."""
        v = self.unit_shear
        H = self.givens.wall_height_m
        inset = self.givens.chord_inset_m
        forces = []
        for Lw in self.long_segments:
            Pc = step(v * Lw * H / (Lw - inset), "kN")
            forces.append(Pc)
        return forces

    def with_chord_force(self, P: float, factor: float) -> float:
        """Statics. The chord force is factored with wind leading, and is scaled to this factor on the wind."""
        Pc = max(self.chord_forces)
        aW = self.code.wind
        Ptotal = step(P + Pc * factor / aW, "kN")
        return Ptotal

    def fasteners(self, unit: float, factor: float = 1.0) -> float:
        """A handbook's resistance, times a count or a factor, and times KD for wind (O86:19 5.3.2)."""
        KD = self.design.KD_wind
        Nr = step(factor * unit * KD, "kN", "fasteners")
        return Nr


def loads(wall: TallWall) -> Iterator[WallValue]:
    for quantity, value in wall.gravity._asdict().items():
        yield WallValue(quantity, value)
    p = wall.pressure(wall.givens.stud_cpcg)
    yield WallValue("wind_kpa", p)
    for each in wall.combinations:
        case = {"principal": each.principal}
        yield WallValue("factored_axial_kn", each.Pf, case)
        yield WallValue("service_axial_kn", each.Ps, case)
        yield WallValue("factored_wind_kn_m", wall.line_load(each.wind, p), case)
        yield WallValue("service_wind_kn_m", wall.line_load(each.service_wind, p), case)
