"""A tall wall under wind in its own plane: its segments as shearwalls, and its top plate as a drag strut."""

from collections.abc import Iterator

from loadbook.base.units import KN_N
from loadbook.base.working import step
from loadbook.kinds.wall_design.tall_wall.wall import RESISTING_DEAD, TallWall, WallValue
from loadbook.materials.wood.timber.canadian_lumber import size_reduction_in_tension


def shearwall(wall: TallWall) -> Iterator[WallValue]:
    """Statics: the segments share the shear by their lengths, and each one's weight resists its overturning."""
    givens = wall.givens
    H = givens.wall_height_m
    weight = step(RESISTING_DEAD * givens.wall_kpa * H, "kN/m")
    yield WallValue("wall_weight_kn_m", weight)
    for option, segments in enumerate((givens.segments_m, wall.long_segments), 1):
        Ltotal = sum(segments)
        for number, Lw in enumerate(segments, 1):
            case = {"option": option, "segment": number}
            V = step(givens.wall_shear_kn * Lw / Ltotal, "kN")
            yield WallValue("shear_kn", V, case)
            Mo = step(V * H, "kN-m")
            yield WallValue("overturning_kn_m", Mo, case)
            W = step(weight * Lw, "kN")
            yield WallValue("dead_load_kn", W, case)
            Mr = step(W * Lw / 2, "kN-m")
            yield WallValue("moment_resistance_kn_m", Mr, case)
            T = step((Mo - Mr) / Lw, "kN")
            yield WallValue("hold_down_kn", T, case)
    yield WallValue("unit_shear_kn_m", wall.unit_shear, most=givens.panel_shear_kn_m)


def drag_strut(wall: TallWall) -> Iterator[WallValue]:
    """Statics: one plate collects the roof's shear across an opening, and nails splice it."""
    givens = wall.givens
    plate = wall.framing()
    F = step(givens.wall_shear_kn / givens.wall_length_m * givens.drag_length_m, "kN")
    yield WallValue("force_kn", F)
    f = step(KN_N * F / (plate.b * plate.d), "MPa")
    Kzt = size_reduction_in_tension(plate.member, plate.d)
    yield WallValue("stress_mpa", f, most=plate.phi_in_tension * plate.member.ft_mpa * Kzt)
    Nr = wall.fasteners(givens.nail_kn)
    yield WallValue("nail_resistance_kn", Nr)
    nails = step(F / (Nr * givens.nail_rows))
    yield WallValue("nails_per_row", nails)
