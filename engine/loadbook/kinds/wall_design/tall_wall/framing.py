"""The members of a tall wall: its studs, its chords, a lintel, and the posts beside an opening."""

from collections.abc import Iterator

from loadbook.base.units import KN_M_NMM, KN_N, METRE_MM
from loadbook.base.working import given, heading, step
from loadbook.checks.beam_column import utilisation, wind_moment
from loadbook.kinds.stud_depths.cells import DEFLECTION_LIMIT
from loadbook.kinds.wall_design.tall_wall.wall import TallWall, WallCase, WallValue, in_kn, in_kn_m
from loadbook.materials.wood.timber.studs import WallStud, amplified, moment_at_mid_height

END_NAIL_FACTOR = 0.67  # on a nail in end grain
JACK_POSTS = 4  # two at each end of the lintel


def _beam_column(member: WallStud, KD: float, case: WallCase, *, P: float, Mw: float, e: float) -> Iterator[WallValue]:
    """A change of units, and the edition's interaction. P is in kN, Mw in N-mm and e in mm."""
    Pf = step(P * KN_N, "N")
    M = moment_at_mid_height(Mw=Mw, Pf=Pf, e=e) if e else Mw
    yield WallValue("moment_kn_m", in_kn_m(M), case)
    Mf = amplified(M, P=Pf, PE=member.euler_load(), unit="N-mm")
    yield WallValue("amplified_moment_kn_m", in_kn_m(Mf), case)
    check = utilisation(member.interaction(KD, Mw=Mw, e=e), Pf)
    yield WallValue("interaction", check.value, case, most=1)


def _deflection(member: WallStud, case: WallCase, *, P: float, ws: float) -> Iterator[WallValue]:
    """A change of units, and the stud's deflection. P is in kN, and ws in kN/m, which is N/mm."""
    Ps = step(P * KN_N, "N")
    first_order = member.first_order_deflection(ws=ws, Ps=Ps)
    yield WallValue("deflection_mm", first_order, case)
    second_order = amplified(first_order, P=Ps, PE=member.mean_euler_load, unit="mm")
    yield WallValue("amplified_deflection_mm", second_order, case, most=member.L / DEFLECTION_LIMIT)


def _duration_case(KD: float) -> WallCase:
    return {"kd": f"{KD:.2f}"}


def stud(wall: TallWall) -> Iterator[WallValue]:
    """The stud's resistances, then each combination. Statics: each end takes half of the wind."""
    givens = wall.givens
    member = wall.framing(in_a_system=True)
    p = wall.pressure(givens.stud_cpcg)
    greatest = wall.greatest_axial_load
    KD_wind = wall.design.KD_wind
    KD_gravity = wall.KD_gravity

    for KD in (KD_wind, KD_gravity):
        yield WallValue("moment_resistance_kn_m", in_kn_m(member.moment_resistance(KD)), _duration_case(KD))
        yield WallValue("axial_resistance_kn", in_kn(member.axial_resistance(KD, member.L)), _duration_case(KD))
    Vr = in_kn(member.shear_resistance(KD_wind))
    yield WallValue("shear_resistance_kn", Vr, _duration_case(KD_wind))
    Tr = in_kn(member.tension_resistance(KD_wind, hole=givens.bolt_hole_mm))
    yield WallValue("tension_resistance_kn", Tr, _duration_case(KD_wind))
    Qn = in_kn(member.plate_resistance(KD_gravity, area=givens.bearing_mm2, KB=givens.bearing_kb))
    yield WallValue("bearing_resistance_kn", Qn, _duration_case(KD_gravity), least=greatest)
    yield WallValue("euler_load_kn", in_kn(member.euler_load()))

    heading("without-wind")
    yield from _beam_column(member, KD_gravity, {"principal": "none"}, P=greatest, Mw=0.0, e=member.eccentricity)
    for each in wall.combinations:
        heading("with-wind")
        case = {"principal": each.principal}
        w = wall.line_load(each.wind, p)
        Mw = wind_moment(w, member.L, "N-mm")
        yield from _beam_column(member, KD_wind, case, P=each.Pf, Mw=Mw, e=member.eccentricity)
        L = givens.stud_length_m
        Vf = step(w * L / 2, "kN")
        yield WallValue("shear_kn", Vf, case, most=Vr)
        yield from _deflection(member, case, P=each.Ps, ws=wall.line_load(each.service_wind, p))


def chord(wall: TallWall) -> Iterator[WallValue]:
    """Two studs at the end of a segment, which take its overturning besides their own loads."""
    member = wall.framing(plies=2)
    p = wall.pressure(wall.givens.chord_cpcg)
    KD = wall.design.KD_wind
    for number, Pc in enumerate(wall.chord_forces, 1):
        yield WallValue("chord_force_kn", Pc, {"segment": number})
    yield WallValue("axial_resistance_kn", in_kn(member.axial_resistance(KD, member.L)))
    yield WallValue("moment_resistance_kn_m", in_kn_m(member.moment_resistance(KD)))
    for each in wall.combinations:
        heading("with-wind")
        case = {"principal": each.principal}
        wf = wall.line_load(each.wind, p)
        yield WallValue("factored_wind_kn_m", wf, case)
        Pf = wall.with_chord_force(each.Pf, each.wind)
        yield WallValue("factored_axial_kn", Pf, case)
        Mw = wind_moment(wf, member.L, "N-mm")
        yield from _beam_column(member, KD, case, P=Pf, Mw=Mw, e=member.eccentricity)
        ws = wall.line_load(each.service_wind, p)
        yield WallValue("service_wind_kn_m", ws, case)
        Ps = wall.with_chord_force(each.Ps, each.service_wind)
        yield WallValue("service_axial_kn", Ps, case)
        yield from _deflection(member, case, P=Ps, ws=ws)


def _central_load(member: WallStud, KD: float, case: WallCase, *, P: float, a: float) -> Iterator[WallValue]:
    """Statics: a simple span a, with a load P at its middle."""
    M = step(P * a / 4, "kN-m")
    yield WallValue("moment_kn_m", M, case)
    yield WallValue("moment_resistance_kn_m", in_kn_m(member.moment_resistance(KD)), case, least=M)
    V = step(P / 2, "kN")
    yield WallValue("shear_kn", V, case)
    yield WallValue("shear_resistance_kn", in_kn(member.shear_resistance(KD)), case, least=V)


def _wind_on_the_lintel(wall: TallWall, factor: float) -> tuple[float, float]:
    """Statics: the pressure with this factor, and its load on the area that the lintel's plate holds."""
    p = wall.pressure(wall.givens.lintel_cpcg)
    area = wall.givens.lintel_wind_m2
    pf = step(factor * p, "kPa")
    P = step(pf * area, "kN")
    return pf, P


def lintel(wall: TallWall) -> Iterator[WallValue]:
    """Statics: a header of two plies carries one stud at its middle, and the plate on it takes that stud's wind."""
    header = {"part": "header"}
    member = wall.framing(plies=2)
    span = wall.givens.lintel_span_m
    Pf = wall.greatest_axial_load
    KD = wall.KD_gravity
    yield from _central_load(member, KD, header, P=Pf, a=span)
    area = member.b * member.b  # on two jack posts
    Qr = member.bearing_resistance(KD, fcp=wall.design.member.fcp_mpa, area=area, KB=1.0, on_a_plate=False)
    yield WallValue("bearing_resistance_kn", in_kn(Qr), header, least=Pf / 2)
    Tf = wall.uplift.on_a_stud
    R = step(Tf / 2, "kN")
    yield WallValue("uplift_reaction_kn", R, header)
    yield WallValue("nail_resistance_kn", wall.fasteners(wall.givens.nail_kn, END_NAIL_FACTOR), least=R)

    plate = {"part": "plate"}
    for name, factor in (("service", wall.code.wind_deflection), ("factored", wall.code.wind)):
        p, P = _wind_on_the_lintel(wall, factor)
        yield WallValue(f"{name}_wind_kpa", p, plate)
        yield WallValue(f"{name}_wind_kn", P, plate)
    yield from _central_load(wall.framing(), wall.design.KD_wind, plate, P=P, a=span)


def _jack_post(wall: TallWall) -> Iterator[WallValue]:
    """Statics: the jack posts share the lintel's load equally."""
    jack = {"part": "jack"}
    P = wall.greatest_axial_load
    Pf = step(P / JACK_POSTS, "kN")
    yield WallValue("factored_axial_kn", Pf, jack)
    Pr = wall.framing().axial_resistance(wall.KD_gravity, Le=wall.givens.jack_length_m * METRE_MM)
    yield WallValue("axial_resistance_kn", in_kn(Pr), jack, least=Pf)


def _king_post(wall: TallWall) -> Iterator[WallValue]:
    """Statics: two studs, under their own wind and the lintel's reaction R at a quarter of their height.

    The greatest moments of the two are added, though they are at different heights. The axial load is concentric.
    """
    king = {"part": "king"}
    givens = wall.givens
    member = wall.framing(plies=2)
    KD = wall.design.KD_wind
    L = givens.stud_length_m
    aW = wall.code.wind
    pf, on_the_lintel = _wind_on_the_lintel(wall, aW)
    w = wall.line_load(aW, wall.pressure(givens.chord_cpcg))
    R = given("R", on_the_lintel / 2, "kN")
    Mw = step(w * L**2 / 8 + 3 * R * L / 16, "kN-m")
    for each in wall.combinations:
        factor = each.wind
        M = step(Mw * KN_M_NMM * factor / aW, "N-mm")
        Pf = wall.with_chord_force(each.Pf, factor)
        yield from _beam_column(member, KD, king | {"principal": each.principal}, P=Pf, Mw=M, e=0.0)

    Tr = in_kn(member.tension_resistance(KD, hole=givens.bolt_hole_mm))
    yield WallValue("tension_resistance_kn", Tr, king)
    Tf = wall.with_chord_force(wall.uplift.on_a_stud, aW)
    Mr = in_kn_m(member.moment_resistance(KD))
    yield WallValue("tension_interaction", member.tension_with_bending(Tf=Tf, Tr=Tr, Mf=Mw, Mr=Mr), king, most=1)

    by_lag_screws = wall.fasteners(givens.lag_lateral_kn, givens.lags)
    by_a_bolt = wall.fasteners(givens.bolt_perpendicular_kn)
    Vf = step(pf * givens.spacing_m * L / 2 + 0.75 * R, "kN")
    yield WallValue("connection_lateral_kn", Vf, king, most=min(by_lag_screws, by_a_bolt))
    yield WallValue("shear_resistance_kn", in_kn(member.shear_resistance(KD)), king, least=Vf)


def posts(wall: TallWall) -> Iterator[WallValue]:
    yield from _jack_post(wall)
    yield from _king_post(wall)
