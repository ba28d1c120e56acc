"""What fastens a tall wall: the connections of its studs, and its anchor bolts."""

from collections.abc import Iterator

from loadbook.base.units import KN_N
from loadbook.base.working import step
from loadbook.kinds.wall_design.tall_wall.wall import TallWall, WallValue, in_kn


def connection(wall: TallWall) -> Iterator[WallValue]:
    """Statics: lag screws, or else a bolt, take a stud's uplift along it and its wind across it."""
    givens = wall.givens
    uplift = wall.uplift
    Tf = uplift.on_a_stud
    yield WallValue("wind_uplift_kn_m", uplift.on_the_wall)
    yield WallValue("net_uplift_kn_m", uplift.net)
    yield WallValue("stud_uplift_kn", Tf)
    Vf = wall.face_reaction() * givens.spacing_m
    pull = step(givens.lag_withdrawal_n_mm * givens.lag_penetration_mm / KN_N, "kN")
    yield WallValue("lag_withdrawal_resistance_kn", wall.fasteners(pull, givens.lags), least=Tf)
    yield WallValue("lag_lateral_resistance_kn", wall.fasteners(givens.lag_lateral_kn, givens.lags), least=Vf)
    along = wall.fasteners(givens.bolt_parallel_kn, givens.bolt_end_factor)
    yield WallValue("bolt_parallel_resistance_kn", along, least=Tf)
    across = wall.fasteners(givens.bolt_perpendicular_kn)
    yield WallValue("bolt_perpendicular_resistance_kn", across, least=Vf)


def _bolt_spacing(wall: TallWall, name: str, *, resistance: float, load: float) -> Iterator[WallValue]:
    """Statics: each bolt takes the load over its spacing."""
    if load > 0:
        spacing = step(resistance / load, "m")
        yield WallValue("bolt_spacing_m", spacing, {"load": name}, least=wall.givens.anchor_spacing_m)


def anchor(wall: TallWall) -> Iterator[WallValue]:
    """The spacing that each load allows: uplift on the washers, wind on the wall's face, and shear in its plane."""
    givens = wall.givens
    design = wall.design
    Qr = design.stud_class.bearing_resistance(
        design.KD_wind, fcp=design.member.fcp_mpa, area=givens.washer_mm2, KB=givens.washer_kb, on_a_plate=True
    )
    washer = in_kn(Qr)
    yield WallValue("washer_resistance_kn", washer)
    yield from _bolt_spacing(wall, "uplift", resistance=washer, load=wall.uplift.net)

    face_load = wall.face_reaction()
    yield WallValue("face_load_kn_m", face_load)
    across = wall.fasteners(givens.anchor_perpendicular_kn)
    yield WallValue("bolt_perpendicular_resistance_kn", across)
    yield from _bolt_spacing(wall, "face", resistance=across, load=face_load)

    along = wall.fasteners(givens.anchor_parallel_kn)
    yield WallValue("bolt_parallel_resistance_kn", along)
    yield from _bolt_spacing(wall, "shear", resistance=along, load=wall.unit_shear)
