"""The design of one tall wall, from its givens. kN, m and kPa, except where a resistance is found."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from math import inf
from typing import NamedTuple

from pydantic import Field

from loadbook.base.working import given, heading, step
from loadbook.catalog.model import NotNegative, Positive, Strict
from loadbook.kinds.stud_depths.cells import DEFLECTION_LIMIT
from loadbook.loads.codes import Loads
from loadbook.materials.wood.editions.o86_01 import member as wood
from loadbook.materials.wood.editions.o86_01.design import WoodDesign
from loadbook.materials.wood.editions.o86_01.member import KD_WIND, Timber

RESISTING_DEAD = 0.9
KZCP = 1.15
END_NAIL = 0.67


class Givens(Strict):
    """Fastener and panel capacities are handbook values, before the factor for load duration."""

    spacing_m: Positive
    stud_length_m: Positive
    wall_height_m: Positive
    wall_kpa: Positive
    roof_kpa: Positive
    tributary_m: Positive
    ground_snow_kpa: NotNegative
    rain_kpa: NotNegative
    q_kpa: Positive
    exposure: Positive
    internal_cpcg: NotNegative
    stud_cpcg: Positive
    chord_cpcg: Positive
    lintel_cpcg: Positive
    roof_windward_cpcg: Positive
    roof_leeward_cpcg: Positive
    bearing_mm2: Positive
    bearing_kb: Positive
    bolt_hole_mm: NotNegative
    lags: Positive
    lag_withdrawal_n_mm: Positive
    lag_penetration_mm: Positive
    lag_lateral_kn: Positive
    bolt_parallel_kn: Positive
    bolt_end_factor: Positive
    bolt_perpendicular_kn: Positive
    wall_shear_kn: Positive
    segments_m: list[Positive] = Field(min_length=2, max_length=20)
    panel_shear_kn_m: Positive
    chord_inset_m: NotNegative
    washer_mm2: Positive
    washer_kb: Positive
    anchor_perpendicular_kn: Positive
    anchor_parallel_kn: Positive
    anchor_spacing_m: Positive
    wall_length_m: Positive
    drag_length_m: Positive
    nail_kn: Positive
    nail_rows: Positive
    lintel_span_m: Positive
    lintel_wind_m2: Positive
    jack_length_m: Positive


class Item(NamedTuple):
    """A value of the design. It fails if it is below `least` or above `most`."""

    quantity: str
    value: float
    case: Mapping[str, float | str] = {}
    least: float | None = None
    most: float | None = None


class Combination(NamedTuple):
    principal: str
    wind: float  # factor for strength
    service_wind: float
    Pf: float
    Ps: float


class TallWall:
    """Each public method works one part, and yields its values as it reaches them."""

    def __init__(self, design: WoodDesign, givens: Givens, code: Loads) -> None:
        self.design, self.g, self.code = design, givens, code

    def _timber(self, plies: int = 1, in_system: bool = False) -> Timber:
        spacing = self.g.spacing_m * 1e3 if in_system else inf
        return self.design.timber(self.design.member.depths_mm[0], self.g.stud_length_m * 1e3, plies, spacing)

    def _pressure(self, CpCg: float) -> float:
        q, Ce, CpiCgi = self.g.q_kpa, self.g.exposure, self.g.internal_cpcg
        p = step(q * Ce * (CpCg + CpiCgi), "kPa")
        return p

    @cached_property
    def _gravity(self) -> dict[str, float]:
        g = self.g
        heading("demand")
        roof = step(g.roof_kpa * g.tributary_m, "kN/m")
        wall = step(g.wall_kpa * g.wall_height_m / 2, "kN/m")
        snow = step(0.8 * g.ground_snow_kpa + g.rain_kpa, "kPa")
        line = step(snow * g.tributary_m, "kN/m")
        D = step((roof + wall) * g.spacing_m, "kN")
        S = step(line * g.spacing_m, "kN")
        return {
            "roof_dead_kn_m": roof, "wall_dead_kn_m": wall, "snow_kpa": snow, "snow_kn_m": line,
            "stud_dead_kn": D, "stud_snow_kn": S,
        }  # fmt: skip

    @cached_property
    def _combinations(self) -> list[Combination]:
        """Wind leads in the first, and snow in the second."""
        D, S, code, found = self._gravity["stud_dead_kn"], self._gravity["stud_snow_kn"], self.code, []
        cS, cW = code.snow_with_wind, code.wind_with_snow
        snow, wind = self.design.service_companions(code)
        for principal, aW, aS, sW, sS in (("wind", code.wind, cS, 1, snow), ("snow", cW, code.snow, wind, 1)):
            aD, Is = code.dead, code.snow_deflection
            Pf = step(aD * D + aS * S, "kN")
            Ps = step(D + sS * Is * S, "kN")
            found.append(Combination(principal, aW, sW * code.wind_deflection, Pf, Ps))
        return found

    def _line_load(self, factor: float, p: float) -> float:
        s = self.g.spacing_m
        w = step(factor * p * s, "kN/m")
        return w

    def _strength(self, m: Timber, KD: float, Pf: float, M: float, case: Mapping[str, str]) -> Iterator[Item]:
        L = self.g.stud_length_m * 1e3
        yield Item("moment_kn_m", M, case)
        Mf = wood.amplified(M, Pf, wood.euler_load_for_strength(m, L) / 1e3, "kN-m")
        yield Item("amplified_moment_kn_m", Mf, case)
        Pr, Mr = wood.axial_resistance(m, KD, L) / 1e3, wood.moment_resistance(m, KD) / 1e6
        yield Item("interaction", wood.compression_with_bending(m, Pf, Pr, Mf, Mr), case, most=1)

    def _moment(self, m: Timber, wf: float, Pf: float) -> float:
        L, d = self.g.stud_length_m, m.d
        M = step(wf * L**2 / 8 + Pf * d / 6000 / 2, "kN-m")
        return M

    def _deflection(self, m: Timber, ws: float, Ps: float, case: Mapping[str, str]) -> Iterator[Item]:
        L = self.g.stud_length_m * 1e3
        yield Item("deflection_mm", first := wood.wall_deflection(m, L, ws, Ps * 1e3), case)
        second = wood.amplified(first, Ps * 1e3, wood.euler_load(m, L), "mm")
        yield Item("amplified_deflection_mm", second, case, most=L / DEFLECTION_LIMIT)

    def _tension(self, m: Timber) -> float:
        return wood.tension_resistance(m._replace(d=m.d - self.g.bolt_hole_mm), KD_WIND) / 1e3

    @staticmethod
    def _fastener(unit: float, factor: float = 1.0) -> float:
        KD = KD_WIND
        Nr = step(factor * unit * KD, "kN", "fasteners")
        return Nr

    def loads(self) -> Iterator[Item]:
        yield from (Item(name, value) for name, value in self._gravity.items())
        yield Item("wind_kpa", p := self._pressure(self.g.stud_cpcg))
        for each in self._combinations:
            case = {"principal": each.principal}
            yield Item("factored_axial_kn", each.Pf, case)
            yield Item("service_axial_kn", each.Ps, case)
            yield Item("factored_wind_kn_m", self._line_load(each.wind, p), case)
            yield Item("service_wind_kn_m", self._line_load(each.service_wind, p), case)

    def stud(self) -> Iterator[Item]:
        g, m, p, L = self.g, self._timber(in_system=True), self._pressure(self.g.stud_cpcg), self.g.stud_length_m
        most = self._combinations[1].Pf
        for KD in (KD_WIND, 1.0):
            yield Item("moment_resistance_kn_m", wood.moment_resistance(m, KD) / 1e6, {"kd": f"{KD:.2f}"})
            yield Item("axial_resistance_kn", wood.axial_resistance(m, KD, L * 1e3) / 1e3, {"kd": f"{KD:.2f}"})
        wind = {"kd": f"{KD_WIND:.2f}"}
        yield Item("shear_resistance_kn", Vr := wood.shear_resistance(m, KD_WIND) / 1e3, wind)
        yield Item("tension_resistance_kn", self._tension(m), wind)
        Qr = wood.bearing_resistance(self.design.member.fcp_mpa, g.bearing_mm2, g.bearing_kb, KZCP)
        Qn = step(2 / 3 * Qr / 1000, "kN", "bearing")
        yield Item("bearing_resistance_kn", Qn, {"kd": "1.00"}, least=most)
        yield Item("euler_load_kn", wood.euler_load_for_strength(m, L * 1e3) / 1e3)
        heading("without-wind")
        yield from self._strength(m, 1.0, most, self._moment(m, 0, most), {"principal": "none"})
        for each in self._combinations:
            heading("with-wind")
            case, wf = {"principal": each.principal}, self._line_load(each.wind, p)
            yield from self._strength(m, KD_WIND, each.Pf, self._moment(m, wf, each.Pf), case)
            Vf = step(wf * L / 2, "kN")
            yield Item("shear_kn", Vf, case, most=Vr)
            yield from self._deflection(m, self._line_load(each.service_wind, p), each.Ps, case)

    @cached_property
    def _uplift(self) -> tuple[float, float, float]:
        """The uplift on a metre of wall, the same less the roof's weight, and the net uplift on a stud."""
        g, aW, roof = self.g, self.code.wind, self._gravity["roof_dead_kn_m"]
        near, far = self._pressure(g.roof_windward_cpcg), self._pressure(g.roof_leeward_cpcg)
        U = step(aW * (0.75 * near + 0.25 * far) * g.tributary_m, "kN/m")
        Unet = step(max(U - RESISTING_DEAD * roof, 0), "kN/m")
        Tf = step(Unet * g.spacing_m, "kN")
        return U, Unet, Tf

    def _reaction(self, p: float) -> float:
        aW, L = self.code.wind, self.g.stud_length_m
        R = step(aW * p * L / 2, "kN/m")
        return R

    def connection(self) -> Iterator[Item]:
        g, (U, Unet, Tf) = self.g, self._uplift
        yield from (Item("wind_uplift_kn_m", U), Item("net_uplift_kn_m", Unet), Item("stud_uplift_kn", Tf))
        Vf = self._reaction(self._pressure(g.stud_cpcg)) * g.spacing_m
        pull = step(g.lag_withdrawal_n_mm * g.lag_penetration_mm / 1000, "kN")
        yield Item("lag_withdrawal_resistance_kn", self._fastener(pull, g.lags), least=Tf)
        yield Item("lag_lateral_resistance_kn", self._fastener(g.lag_lateral_kn, g.lags), least=Vf)
        yield Item("bolt_parallel_resistance_kn", self._fastener(g.bolt_parallel_kn, g.bolt_end_factor), least=Tf)
        yield Item("bolt_perpendicular_resistance_kn", self._fastener(g.bolt_perpendicular_kn), least=Vf)

    @cached_property
    def _long_segments(self) -> list[float]:
        """The second option leaves out the shortest segment, which would need a hold-down."""
        segments = list(self.g.segments_m)
        segments.remove(min(segments))
        return segments

    @cached_property
    def _unit_shear(self) -> float:
        V, total = self.g.wall_shear_kn, sum(self._long_segments)
        v = step(V / total, "kN/m")
        return v

    def shearwall(self) -> Iterator[Item]:
        g, H = self.g, self.g.wall_height_m
        weight = step(RESISTING_DEAD * g.wall_kpa * H, "kN/m")
        yield Item("wall_weight_kn_m", weight)
        for option, segments in enumerate((g.segments_m, self._long_segments), 1):
            for number, Lw in enumerate(segments, 1):
                case, total = {"option": option, "segment": number}, sum(segments)
                V = step(g.wall_shear_kn * Lw / total, "kN")
                yield Item("shear_kn", V, case)
                Mo = step(V * H, "kN-m")
                yield Item("overturning_kn_m", Mo, case)
                W = step(weight * Lw, "kN")
                yield Item("dead_load_kn", W, case)
                Mr = step(W * Lw / 2, "kN-m")
                yield Item("moment_resistance_kn_m", Mr, case)
                T = step((Mo - Mr) / Lw, "kN")
                yield Item("hold_down_kn", T, case)
        yield Item("unit_shear_kn_m", self._unit_shear, most=g.panel_shear_kn_m)

    @cached_property
    def _chord_forces(self) -> list[float]:
        v, H, inset, forces = self._unit_shear, self.g.wall_height_m, self.g.chord_inset_m, []
        for Lw in self._long_segments:
            Pc = step(v * Lw * H / (Lw - inset), "kN")
            forces.append(Pc)
        return forces

    def _with_chord_force(self, P: float, factor: float) -> float:
        Pc, aW = max(self._chord_forces), self.code.wind
        total = step(P + Pc * factor / aW, "kN")
        return total

    def chord(self) -> Iterator[Item]:
        m, p = self._timber(plies=2), self._pressure(self.g.chord_cpcg)
        yield from (Item("chord_force_kn", Pc, {"segment": n}) for n, Pc in enumerate(self._chord_forces, 1))
        yield Item("axial_resistance_kn", wood.axial_resistance(m, KD_WIND, self.g.stud_length_m * 1e3) / 1e3)
        yield Item("moment_resistance_kn_m", wood.moment_resistance(m, KD_WIND) / 1e6)
        for each in self._combinations:
            heading("with-wind")
            case = {"principal": each.principal}
            yield Item("factored_wind_kn_m", wf := self._line_load(each.wind, p), case)
            yield Item("factored_axial_kn", Pf := self._with_chord_force(each.Pf, each.wind), case)
            yield from self._strength(m, KD_WIND, Pf, self._moment(m, wf, Pf), case)
            yield Item("service_wind_kn_m", ws := self._line_load(each.service_wind, p), case)
            yield Item("service_axial_kn", Ps := self._with_chord_force(each.Ps, each.service_wind), case)
            yield from self._deflection(m, ws, Ps, case)

    def _bolt_spacing(self, resistance: float, load: float, name: str) -> Iterator[Item]:
        if load > 0:
            spacing = step(resistance / load, "m")
            yield Item("bolt_spacing_m", spacing, {"load": name}, least=self.g.anchor_spacing_m)

    def anchor(self) -> Iterator[Item]:
        g, fcp = self.g, self.design.member.fcp_mpa
        Qr = wood.bearing_resistance(fcp * KD_WIND, g.washer_mm2, g.washer_kb, KZCP) / 1e3
        yield Item("washer_resistance_kn", Qr)
        yield from self._bolt_spacing(Qr, self._uplift[1], "uplift")
        yield Item("face_load_kn_m", face := self._reaction(self._pressure(g.stud_cpcg)))
        yield Item("bolt_perpendicular_resistance_kn", across := self._fastener(g.anchor_perpendicular_kn))
        yield from self._bolt_spacing(across, face, "face")
        yield Item("bolt_parallel_resistance_kn", along := self._fastener(g.anchor_parallel_kn))
        yield from self._bolt_spacing(along, self._unit_shear, "shear")

    def drag_strut(self) -> Iterator[Item]:
        g, m = self.g, self._timber()
        F = step(g.wall_shear_kn / g.wall_length_m * g.drag_length_m, "kN")
        yield Item("force_kn", F)
        f = step(1000 * F / (m.b * m.d), "MPa")
        yield Item("stress_mpa", f, most=wood.PHI_TENSION * m.ft)
        yield Item("nail_resistance_kn", Nr := self._fastener(g.nail_kn))
        nails = step(F / (Nr * g.nail_rows))
        yield Item("nails_per_row", nails)

    def _central_load(self, m: Timber, P: float, KD: float, part: str) -> Iterator[Item]:
        a, case = self.g.lintel_span_m, {"part": part}
        M = step(P * a / 4, "kN-m")
        yield Item("moment_kn_m", M, case)
        yield Item("moment_resistance_kn_m", wood.moment_resistance(m, KD) / 1e6, case, least=M)
        V = step(P / 2, "kN")
        yield Item("shear_kn", V, case)
        yield Item("shear_resistance_kn", wood.shear_resistance(m, KD) / 1e3, case, least=V)

    def _plate_load(self, factor: float) -> tuple[float, float]:
        p, area = self._pressure(self.g.lintel_cpcg), self.g.lintel_wind_m2
        pf = step(factor * p, "kPa")
        P = step(pf * area, "kN")
        return pf, P

    def lintel(self) -> Iterator[Item]:
        m, Pf, header, plate = self._timber(plies=2), self._combinations[1].Pf, {"part": "header"}, {"part": "plate"}
        yield from self._central_load(m, Pf, 1.0, "header")
        Qr = wood.bearing_resistance(self.design.member.fcp_mpa, m.b * m.b, 1, 1) / 1e3
        yield Item("bearing_resistance_kn", Qr, header, least=Pf / 2)
        Tf = self._uplift[2]
        R = step(Tf / 2, "kN")
        yield Item("uplift_reaction_kn", R, header)
        yield Item("nail_resistance_kn", self._fastener(self.g.nail_kn, END_NAIL), least=R)
        for name, factor in (("service", self.code.wind_deflection), ("factored", self.code.wind)):
            p, P = self._plate_load(factor)
            yield from (Item(f"{name}_wind_kpa", p, plate), Item(f"{name}_wind_kn", P, plate))
        yield from self._central_load(self._timber(), P, KD_WIND, "plate")

    def posts(self) -> Iterator[Item]:
        g, jack, king, aW = self.g, {"part": "jack"}, {"part": "king"}, self.code.wind
        P = self._combinations[1].Pf
        Pf = step(P / 4, "kN")
        yield Item("factored_axial_kn", Pf, jack)
        Pr = wood.axial_resistance(self._timber(), 1.0, g.jack_length_m * 1e3) / 1e3
        yield Item("axial_resistance_kn", Pr, jack, least=Pf)
        m, L, (pf, plate) = self._timber(plies=2), g.stud_length_m, self._plate_load(aW)
        w, R = self._line_load(aW, self._pressure(g.chord_cpcg)), given("R", plate / 2, "kN")
        # The two peaks are added, though the lintel bears at quarter height.
        Mw = step(w * L**2 / 8 + 3 * R * L / 16, "kN-m")
        for each in self._combinations:
            factor = each.wind
            M = step(Mw * factor / aW, "kN-m")
            case = king | {"principal": each.principal}
            yield from self._strength(m, KD_WIND, self._with_chord_force(each.Pf, factor), M, case)
        yield Item("tension_resistance_kn", Tr := self._tension(m), king)
        Tf, Mr = self._with_chord_force(self._uplift[2], aW), wood.moment_resistance(m, KD_WIND) / 1e6
        yield Item("tension_interaction", wood.interaction(Tf, Tr, Mw, Mr), king, most=1)
        weakest = min(self._fastener(g.lag_lateral_kn, g.lags), self._fastener(g.bolt_perpendicular_kn))
        Vf = step(pf * g.spacing_m * L / 2 + 0.75 * R, "kN")
        yield Item("connection_lateral_kn", Vf, king, most=weakest)
        yield Item("shear_resistance_kn", wood.shear_resistance(m, KD_WIND) / 1e3, king, least=Vf)
