"""A case for each limit state of a member, in which it governs. The arithmetic is S100-16's, written out here."""

from dataclasses import replace
from math import pi, radians, sin, sqrt

import numpy
import pytest

from loadbook.materials import EDITIONS
from loadbook.materials.wood.timber.stud_choice import StudLoad, StudLoads
from loadbook.standards.edition import Basis
from outlines import listed
from support import design, shipped

E, G = 29500, 11300
METHODS = ("asd", "lrfd", "lsd")
ZED = {"lip_in": 0.91, "lip_angle_deg": 50, "fy_ksi": 55}
# 8ZS2.25x059, as the Design Manual prints it.
Z_A, Z_IX, Z_IY, Z_CW, Z_SF = 0.822, 7.76, 1.08, 12.3, 1.94
Z_J = Z_A * 0.059**2 / 3


def member(name="X", method="asd", **fields):
    return design(name, "s100-16", method, **fields)


def available(nominal, factors, method):
    return nominal / factors[0] if method == "asd" else nominal * factors[METHODS.index(method)]


# Tables G5-1 to G5-5: C, CR, CN and Ch, then Ω and the two φ.
G5 = {
    "C": {
        "eof": (4, 0.14, 0.35, 0.02, 1.75, 0.85, 0.75), "iof": (13, 0.23, 0.14, 0.01, 1.65, 0.90, 0.80),
        "etf": (7.5, 0.08, 0.12, 0.048, 1.75, 0.85, 0.75), "itf": (20, 0.10, 0.08, 0.031, 1.75, 0.85, 0.75),
    },
    "U": {
        "eof": (4, 0.40, 0.60, 0.03, 1.80, 0.85, 0.70), "iof": (13, 0.32, 0.10, 0.01, 1.80, 0.85, 0.70),
        "etf": (2, 0.11, 0.37, 0.01, 2.00, 0.75, 0.65), "itf": (13, 0.47, 0.25, 0.04, 1.90, 0.80, 0.65),
    },
    "Z": {
        "eof": (4, 0.14, 0.35, 0.02, 1.75, 0.85, 0.75), "iof": (13, 0.23, 0.14, 0.01, 1.65, 0.90, 0.80),
        "etf": (9, 0.05, 0.16, 0.052, 1.75, 0.85, 0.75), "itf": (24, 0.07, 0.07, 0.04, 1.85, 0.80, 0.70),
    },
    "pair": {
        "eof": (10, 0.14, 0.28, 0.001, 2.00, 0.75, 0.60), "iof": (20.5, 0.17, 0.11, 0.001, 1.75, 0.85, 0.75),
        "etf": (15.5, 0.09, 0.08, 0.04, 2.00, 0.75, 0.65), "itf": (36, 0.14, 0.08, 0.04, 2.00, 0.75, 0.65),
    },
    "hat": {
        "eof": (4, 0.25, 0.68, 0.04, 2.00, 0.75, 0.65), "iof": (17, 0.13, 0.13, 0.04, 1.80, 0.85, 0.70),
        "etf": (9, 0.10, 0.07, 0.03, 1.75, 0.85, 0.75), "itf": (10, 0.14, 0.22, 0.02, 1.80, 0.85, 0.75),
    },
    "deck": {
        "eof": (4, 0.04, 0.25, 0.025, 1.70, 0.90, 0.80), "iof": (8, 0.10, 0.17, 0.004, 1.75, 0.85, 0.75),
        "etf": (9, 0.12, 0.14, 0.040, 1.80, 0.85, 0.70), "itf": (10, 0.11, 0.21, 0.020, 1.75, 0.85, 0.75),
    },
}  # fmt: skip
SQUARE_DECK = [
    (-1, 0),
    *((x + 6 * at, y) for at in range(2) for x, y in ((0, 0), (0, 4.94), (3, 4.94), (3, 0))),
    (10, 0),
]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("family", "webs"), [("C", 1), ("U", 1), ("Z", 1), ("pair", 2), ("hat", 2), ("deck", 4)])
def test_web_crippling_by_g5(plain, family, webs, method):
    t, R, N, h = 0.06, 0.06, 2, 5 - 2 * 0.12
    sizes = {"shape": family, "depth_in": 5, "flange_in": 2, "lip_in": 0 if family == "U" else 0.6, "hole_in": 0}
    if family == "pair":
        sizes |= {"shape": "C", "pair": "back-to-back", "fastener_spacing_in": 12}
    if family == "deck":
        sizes, _ = {"outline": "s.csv"}, listed(plain, SQUARE_DECK)
    plain.listing(designation="X", thickness_in=t, radius_in=R, fy_ksi=50, **sizes).set(method=method)
    cells = plain.table("web-crippling", {"bearing_in": [N], "loading": list(G5[family])}).book().cells
    for cell, (C, CR, CN, Ch, *factors) in zip(cells, G5[family].values(), strict=True):
        Pn = C * t**2 * 50 * (1 - CR * sqrt(R / t)) * (1 + CN * sqrt(N / t)) * (1 - Ch * sqrt(h / t))
        assert float(cell.value) == pytest.approx(webs * available(Pn, factors, method), rel=1e-4), cell.case


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("h_over_t", [40, 54, 58, 70, 83, 87, 150])
def test_shear_by_g2(method, h_over_t):
    t, h = 0.05, 0.05 * h_over_t
    sizes = {"depth_in": h + 0.3, "flange_in": 1.5, "lip_in": 0.5, "thickness_in": t, "radius_in": 0.1, "hole_in": 0}
    Vy, Vcr = 0.6 * 50 * h * t, h * t * pi**2 * E * 5.34 / (12 * (1 - 0.3**2) * h_over_t**2)
    Vn = min(Vy, 0.815 * sqrt(Vcr * Vy), Vcr)
    for shape, webs in (("C", 1), ("Z", 1), ("hat", 2)):
        found = member(method=method, shape=shape, fy_ksi=50, **sizes).shear(False)
        assert found.value == pytest.approx(webs * available(Vn, (1.6, 0.95, 0.8), method), rel=1e-3)


def test_shear_at_a_hole_by_g3():
    """c/t = (5.717 − 1.5) / 2 / 0.0566 = 37.3, of the 54 that would leave the web whole."""
    stud = member("600S162-54", fy_ksi=50)
    assert stud.shear(True).value / stud.shear(False).value == pytest.approx(37.25 / 54, rel=1e-3)


def test_a_sloping_web_cripples_under_its_upright_share():
    hat = member(shape="hat", depth_in=2, flange_in=2, lip_in=0.75, lip_angle_deg=60, thickness_in=0.04, radius_in=0.08)
    h = 1.96 / sin(radians(60)) - 2 * 0.1 * sqrt(1 / 3)
    Pn = 4 * 0.04**2 * 33 * sin(radians(60)) * (1 - 0.25 * sqrt(2)) * (1 + 0.68 * 5) * (1 - 0.04 * sqrt(h / 0.04))
    assert hat.crippling("eof", 1).value == pytest.approx(2 * Pn / 2.0, rel=1e-3)


@pytest.mark.parametrize(("Lb", "Cb"), [(240, 1), (180, 1.3)])
def test_a_zed_buckles_sideways_at_half_of_a_channels_moment_by_f2_1_3(Lb, Cb):
    Mcre = Cb / 2 * sqrt(pi**2 * E * Z_IY / Lb**2 * (G * Z_J + pi**2 * E * Z_CW / Lb**2))
    found = member("8ZS2.25x059", **ZED).lateral_moment(Lb, Cb)
    assert (found.value, found.limit_state) == (pytest.approx(Mcre / 1.67, rel=0.015), "lateral-torsional buckling")


def test_inelastic_lateral_buckling_interacts_with_local_by_f2_and_f3():
    """Mcrl is 0.853 My, in the Direct Strength Method Design Guide."""
    Fe = sqrt(pi**2 * E * Z_IY / 80**2 * (G * Z_J + pi**2 * E * Z_CW / 80**2)) / 2 / Z_SF
    Mne, Mcrl = Z_SF * 10 / 9 * 55 * (1 - 10 * 55 / (36 * Fe)), 0.853 * 55 * Z_SF
    Mn = (1 - 0.15 * (Mcrl / Mne) ** 0.4) * (Mcrl / Mne) ** 0.4 * Mne
    assert member("8ZS2.25x059", **ZED).lateral_moment(80, 1).value == pytest.approx(Mn / 1.67, rel=0.015)


@pytest.mark.parametrize("method", METHODS)
def test_a_zeds_local_and_distortional_moments_by_f3_and_f4(method):
    """Mcrl and Mcrd are 0.853 and 0.765 of My, in the Guide."""
    zed, My, factors = member("8ZS2.25x059", method, **ZED), 55 * Z_SF, (1.67, 0.9, 0.9)
    Mnl, Mnd = (1 - 0.15 * 0.853**0.4) * 0.853**0.4 * My, (1 - 0.22 * 0.765**0.5) * 0.765**0.5 * My
    assert zed.local_moment(False).value == pytest.approx(available(Mnl, factors, method), rel=0.01)
    assert zed.lateral_moment(1, 1).value == pytest.approx(available(Mnd, factors, method), rel=0.01)


def test_a_short_column_of_stocky_flats_buckles_distortionally_by_e4():
    stub = member(shape="Z", depth_in=4, flange_in=3, lip_in=0.35, thickness_in=0.08, fy_ksi=50, hole_in=0)
    Py, ratio = 50 * stub.gross.A, stub.elastic_loads.distortional_load(0) / (50 * stub.gross.A)
    found = stub.column(12, 12)
    assert found.limit_state == "distortional buckling"
    assert found.value == pytest.approx((1 - 0.25 * ratio**0.6) * ratio**0.6 * Py / 1.8)


@pytest.mark.parametrize("method", METHODS)
def test_a_zed_column_buckles_about_its_minor_principal_axis_by_e2_and_e3(method):
    """Ixy is 2.08, and Pcrl 7.12 kips in the Guide."""
    I2 = (Z_IX + Z_IY) / 2 - sqrt(((Z_IX - Z_IY) / 2) ** 2 + 2.08**2)
    for L in (50, 120):
        slenderness = 55 / (pi**2 * E * I2 / (Z_A * L**2))
        Pne = Z_A * 55 * (0.658**slenderness if slenderness <= 1.5**2 else 0.877 / slenderness)
        Pn = (1 - 0.15 * (7.12 / Pne) ** 0.4) * (7.12 / Pne) ** 0.4 * Pne
        found = member("8ZS2.25x059", method, **ZED).global_column(L, L)
        assert found.value == pytest.approx(available(Pn, (1.8, 0.85, 0.8), method), rel=0.02)


def test_an_angle_also_carries_a_thousandth_of_its_length_by_h1_2():
    """An equal angle's minor axis has S = t b² / (3 √2), on its centre line. It is stocky, so it yields."""
    angle = member(shape="angle", depth_in=1.55, flange_in=1.55, lip_in=0, thickness_in=0.1, radius_in=0.02, hole_in=0)
    P, M = angle.global_column(60, 60).value, 33 * 0.1 * 1.5**2 / (3 * sqrt(2)) / 1.67
    assert angle.column(60, 60).value == pytest.approx(1 / (1 / P + 0.06 / M), rel=0.015)


def test_an_unsymmetric_column_takes_the_least_eigenvalue_of_sway_sag_and_twist():
    sizes = {"depth_in": 3, "flange_in": 1.2, "bottom_flange_in": 2.5, "lip_in": 0.6, "thickness_in": 0.1, "hole_in": 0}
    channel, k = member(shape="C", **sizes), (pi / 160) ** 2
    p = channel.profile.gross
    stiffness = [[E * p.Iy * k, E * p.Ixy * k, 0], [E * p.Ixy * k, E * p.Ix * k, 0], [0, 0, G * p.J + E * p.Cw * k]]
    geometric = [[1, 0, p.yo], [0, 1, -p.xo], [p.yo, -p.xo, (p.Ix + p.Iy) / p.A + p.xo**2 + p.yo**2]]
    Pe = min(numpy.linalg.eigvals(numpy.linalg.solve(geometric, stiffness)).real)
    assert channel.global_column(160, 160).value == pytest.approx(0.877 * Pe / 1.8, rel=1e-4)


@pytest.mark.parametrize("pair", ["back-to-back", "boxed"])
def test_a_pair_has_twice_each_strength_and_stiffness_of_one(pair):
    one, two = member("600S162-54", fy_ksi=50), member("600S162-54", fy_ksi=50, pair=pair, fastener_spacing_in=12)
    assert one.lateral_moment(1, 1).limit_state == two.lateral_moment(1, 1).limit_state == "distortional buckling"
    for strength in (
        lambda each: each.lateral_moment(1, 1).value,
        lambda each: each.shear(True).value,
        lambda each: each.distortional_load(False).value,
        lambda each: each.column(120, None).value,
        lambda each: each.deflection_inertia(),
        lambda each: each.effective_modulus(),
    ):
        assert strength(two) == pytest.approx(2 * strength(one))


def test_a_pair_buckles_with_the_modified_slenderness_of_i1_2():
    one = member("600S162-97", hole_in=0).gross
    pair = member("600S162-97", hole_in=0, pair="back-to-back", fastener_spacing_in=24)
    ri, ry = sqrt(one.Iy / one.A), sqrt(one.Iy / one.A + one.xcg**2)
    Fe = pi**2 * E / ((144 / ry) ** 2 + (24 / ri) ** 2)
    assert pair.global_column(144, 144).value == pytest.approx(2 * one.A * 0.877 * Fe / 1.8, rel=1e-3)


def test_a_pair_in_a_bay_too_short_for_its_fasteners_bends_as_in_the_shortest_that_i1_2_allows():
    one = member("1000S125-54", fy_ksi=50, hole_in=0).gross
    pair = member("1000S125-54", fy_ksi=50, hole_in=0, pair="boxed", fastener_spacing_in=12)
    shortest = 2 * 12 * sqrt(1 + one.A * (1.25 - one.xcg) ** 2 / one.Iy)
    moments = [pair.buckling_moment(share * shortest, 1).value for share in (0.6, 0.99, 1.0001, 1.2)]
    assert moments[:2] == pytest.approx([moments[2]] * 2, rel=1e-3)
    assert moments[3] < moments[2]


def test_that_pairs_moment_by_f2_1_1_with_the_slenderness_of_i1_2():
    single = member("1000S125-54", fy_ksi=50, hole_in=0)
    pair, one = member("1000S125-54", fy_ksi=50, hole_in=0, pair="boxed", fastener_spacing_in=12), single.stability
    x, ri = 1.25 - single.gross.xcg, sqrt(one.Iy / one.A)
    L = 2 * 12 * sqrt(ri**2 + x**2) / ri
    Iy, Cw = 2 * one.A * L**2 / (5 * (12 / ri) ** 2), 2 * (one.Cw + one.Ix * (x + abs(one.xo)) ** 2)
    Mcre = pi / L * sqrt(E * Iy * (11300 * 2 * one.J + pi**2 * E * Cw / L**2))
    M = pair.buckling_moment(0.9 * L, 1).value
    assert M == pytest.approx(2 * single.lateral_moment_at(Mcre / (2 * one.Sf)).value, rel=1e-3)
    assert M > 1.2 * 2 * single.buckling_moment(0.9 * L, 1).value


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("name", "t", "Fu"), [("600S162-33", 0.0346, 45), ("600S162-97", 0.1017, 45)])
def test_screws_by_j4(plain, method, name, t, Fu):
    plain.listing(designation=name, fy_ksi=33).set(method=method)
    found = plain.table("screws", {"screw": [10]}, options={"head_in": 0.4}).values()
    nominal = {
        "screw_shear": min(4.2 * sqrt(t**3 * 0.19), 2.7 * t * 0.19) * Fu,
        "screw_pull_out": 0.85 * t * 0.19 * Fu,
        "screw_pull_over": 1.5 * t * 0.4 * Fu,
    }
    assert found == pytest.approx({name: 1000 * available(Pn, (3, 0.5, 0.4), method) for name, Pn in nominal.items()})


@pytest.mark.parametrize(("share", "depth"), [(0.99, 140), (1.01, 184)])
def test_shear_sets_the_depth_of_a_short_wood_stud_by_o86_5_5_5(share, depth):
    """Vr = 0.9 × fv × 1.15 × 2/3 × b d."""
    publication = shipped("tall-walls").publication
    any_stud = next(each for each in publication.members.values() if not each.deflection_only)
    stud = replace(any_stud, width_in=38 / 25.4, depths_mm=(140, 184), fv_psi=145.0377)
    Vr = 0.9 * 1.15 * 2 / 3 * 38 * 140
    loads = StudLoads(0, with_wind=(StudLoad(0, share * Vr / 250),), in_service=(StudLoad(0, 0.01),), spacing=610)
    found = EDITIONS["o86-01"].design(stud, Basis("lsd", publication.basis.conventions)).select(500, loads, 180)
    assert (found.depth, found.governs) == (depth, "shear")


@pytest.mark.parametrize(("method", "factor"), [("asd", 2.0), ("lrfd", 1 / 0.75), ("lsd", 1 / 0.70)])
def test_a_braces_stiffness_takes_the_factor_of_its_method(plain, method, factor):
    """Eq. C2.3-2 over Eq. C2.3-1, for two rows 48 in apart. The force is a hundredth of the stud's load."""
    found = plain.set(method=method).table("bridging-forces", {"height_ft": [12]}).values()
    assert found["brace_stiffness"] == pytest.approx(factor * 2 * (4 - 2 / 2) / 48 * 100 * found["brace_force"])
