"""A case for each limit state of a beam, in which it governs.

The member's own strengths are given, and have cases of their own. The rest is the beam tables' and the clause's.
"""

from itertools import pairwise
from math import hypot

import pytest

from loadbook.analysis.beam import Beam
from loadbook.analysis.lateral import buckling_loads
from loadbook.analysis.lateral_section import LateralSection
from outlines import listed
from support import design

E = 29500
ZED = {"shape": "Z", "depth_in": 8, "flange_in": 2.5, "lip_in": 0.9, "lip_angle_deg": 50, "thickness_in": 0.07}
CEE = {"shape": "C", "depth_in": 8, "flange_in": 2.5, "lip_in": 0.8, "thickness_in": 0.07}
STEEL = {"radius_in": 0.1875, "fy_ksi": 55, "fu_ksi": 70, "hole_in": 0}
DECK = [
    (0, 0),
    *((x + 6 * at, y) for at in range(2) for x, y in ((0.8, 0), (1.25, 1.5), (4.75, 1.5), (5.2, 0))),
    (12, 0),
]


def using(project, sizes, method="asd", **more):
    project.listing(designation="X", **sizes | STEEL | more).set(method=method)
    return design("X", "s100-16", method, **sizes | STEEL | more)


def cell(project, kind, quantity, grid, **options):
    found = project.table(kind, {k: [v] for k, v in grid.items()}, quantities=[quantity], options=options).only_cell()
    return float(found.value), found.governs


def about(value, state, rel=1e-3):
    return pytest.approx(value, rel=rel), state


def purlin(project, quantity, span_ft, spans=1, rows=0, **options):
    return cell(project, "span-loads", quantity, {"span_ft": span_ft, "spans": spans, "bridging_rows": rows}, **options)


def test_bending_shear_and_crippling_each_govern_a_simple_span(plain):
    zed = using(plain, ZED)
    M, V, P = zed.lateral_moment(1, 1), zed.shear(True), zed.crippling("eof", 3.5)
    assert purlin(plain, "load_gravity", 25) == about(12000 * 8 * M.value / 300**2, M.limit_state)
    assert purlin(plain, "load_gravity", 4) == about(12000 * 2 * P.value / 48, "web crippling")
    assert purlin(plain, "load_gravity", 4, web_stiffeners=True) == about(12000 * 2 * V.value / 48, V.limit_state)


@pytest.mark.parametrize(("spans", "pattern", "kd"), [(1, True, 5 / 384), (2, False, 0.005416), (2, True, 0.009151)])
def test_deflection(plain, spans, pattern, kd):
    w = E * using(plain, ZED).deflection_inertia() / (kd * 180 * 300**3)
    found = purlin(plain, "load_deflection", 25, spans, pattern=pattern, limit=180)
    assert found == about(12000 * w, "deflection")


@pytest.mark.parametrize("rows", [0, 1, 2])
def test_under_a_standing_seam_only_the_bridging_braces_a_purlin(plain, rows):
    M = using(plain, ZED).lateral_moment(300 / (rows + 1), 1).value
    found = purlin(plain, "load_gravity", 25, rows=rows, sheeting="standing-seam")
    assert found == about(12000 * 8 * M / 300**2, "lateral-torsional buckling")


def test_bending_with_shear_over_a_support_by_h2(plain):
    zed = using(plain, ZED)
    w = 1 / hypot(0.125 * 72**2 / zed.local_moment(True).value, 0.625 * 72 / zed.shear(True).value)
    assert purlin(plain, "load_gravity", 6, 2, web_stiffeners=True) == about(12000 * w, "bending with shear")


@pytest.mark.parametrize(("method", "factor"), [("asd", 1 / 1.7), ("lrfd", 0.9), ("lsd", 0.75)])
@pytest.mark.parametrize(
    ("sizes", "kP", "most"),
    [(CEE, 0.91, 1.33), (CEE | {"pair": "back-to-back", "fastener_spacing_in": 12}, 0.88, 1.46)],
)
def test_bending_with_crippling_over_a_support_by_h3(plain, method, factor, sizes, kP, most):
    member = using(plain, sizes, method)
    Mn, Pn = (each.value / each.factor for each in (member.local_moment(True), member.crippling("iof", 3.5)))
    w = most * factor / (kP * 1.25 * 144 / Pn + 0.125 * 144**2 / Mn)
    assert purlin(plain, "load_gravity", 12, 2, rows=2) == about(12000 * w, "bending with web crippling")


@pytest.mark.parametrize(("method", "factor"), [("asd", 1 / 1.7), ("lrfd", 0.9), ("lsd", 0.8)])
def test_two_nested_zeds_over_a_support_by_h3_c(plain, method, factor):
    """With the lap twice as stiff, the support's moment is the ratio of two integrals over a span."""
    zed, a = using(plain, ZED, method), 0.75
    kM = (1 / 24 + (a**3 / 6 - a**4 / 8)) / (1 / 3 + a**3 / 3)
    Mn, Pn = (2 * each.value / each.factor for each in (zed.local_moment(True), zed.crippling("iof", 1.5)))
    w = 1.65 * factor / (0.86 * (1 + 2 * kM) * 264 / Pn + kM * 264**2 / Mn)
    found = purlin(plain, "load_gravity", 22, 2, lap_share=1 - a, bearing_in=8, interior_bearing_in=1.5, pattern=False)
    assert found == about(12000 * w, "bending with web crippling")


@pytest.mark.parametrize(
    ("sizes", "depth", "blanket", "R"),
    [
        (ZED, 6.5, 0, 0.70), (ZED | {"flange_in": 2.3}, 6.6, 0, 0.65), (CEE, 8.5, 0, 0.65), (ZED, 8.6, 0, 0.50),
        (CEE, 8.6, 0, 0.40), (ZED, 8, 4, 0.65 * 0.96),
    ],
)  # fmt: skip
def test_uplift_on_a_simple_span_by_i6_2_1(plain, sizes, depth, blanket, R):
    M = using(plain, sizes | {"depth_in": depth, "flange_in": 2.25}).local_moment(True).value
    found = purlin(plain, "load_uplift", 25, insulation_in=blanket)
    assert found == about(12000 * 8 * R * M / 300**2, "uplift on the free flange")


@pytest.mark.parametrize(("sizes", "R"), [(ZED, 0.70), (CEE, 0.60)])
def test_uplift_on_lapped_spans_by_i6_2_1(plain, sizes, R):
    M, a = using(plain, sizes | {"lip_angle_deg": 90}).local_moment(True).value, 0.8
    kM = (1 / 24 + (a**3 / 6 - a**4 / 8)) / (1 / 3 + a**3 / 3)
    found = purlin(plain, "load_uplift", 25, 2, lap_share=1 - a)
    assert found == about(12000 * R * M / ((0.5 - kM) ** 2 / 2 * 300**2), "uplift on the free flange")


def test_the_free_flange_from_a_support_to_the_point_of_inflection(plain):
    """That is a quarter of each of two loaded spans. Cb is 1.67 for a moment that falls straight to nothing."""
    M = using(plain, ZED | {"flange_in": 1.6, "lip_in": 0.5}).lateral_moment(108, 5 / 3).value
    found = purlin(plain, "load_gravity", 36, 2, web_stiffeners=True, pattern=False)
    assert found == about(12000 * 8 * M / 432**2, "lateral-torsional buckling")


def test_crippling_governs_a_short_deck(plain):
    listed(plain, DECK).listing(designation="D", outline="s.csv", thickness_in=0.03, radius_in=0.125, cover_width_in=12)
    P, _ = cell(plain, "web-crippling", "load", {"bearing_in": 1.5})
    assert cell(plain, "deck-loads", "load_gravity", {"span_ft": 1.5}) == about(1000 * 2 * P / 1.5, "web crippling")


@pytest.mark.parametrize("pair", [{}, {"pair": "boxed", "fastener_spacing_in": 12}])
def test_a_header_is_two_members_however_it_is_listed(plain, pair):
    one, _ = design("X", "s100-16", "asd", **CEE | STEEL), using(plain, CEE | pair)
    M, V = one.lateral_moment(1, 1), one.shear(False)
    assert cell(plain, "header-loads", "load", {"span_ft": 8}) == about(24000 * 8 * M.value / 96**2, M.limit_state)
    assert cell(plain, "header-loads", "load", {"span_ft": 3}) == about(24000 * 2 * V.value / 36, V.limit_state)
    w = 384 * E * one.deflection_inertia() / (5 * 360 * 240**3)
    assert cell(plain, "header-loads", "load", {"span_ft": 20}) == about(24000 * w, "deflection")


def test_a_joists_span_by_strength_and_by_each_deflection(plain):
    joist = using(plain, CEE, "lrfd")
    M, EI, grid = joist.lateral_moment(1, 1), E * joist.deflection_inertia(), {"spacing_in": 24, "limit": 360}
    for dead, live, inches, state in (
        (10, 40, (384 * EI / (5 * 360 * 40 / 6000)) ** (1 / 3), "deflection"),
        (25, 20, (384 * EI / (5 * 240 * 45 / 6000)) ** (1 / 3), "total deflection"),
        (100, 150, (8 * M.value / ((1.2 * 100 + 1.6 * 150) / 6000)) ** 0.5, M.limit_state),
        (200, 10, (8 * M.value / (1.4 * 200 / 6000)) ** 0.5, M.limit_state),
    ):
        assert cell(plain, "joist-spans", "span", grid | {"dead_psf": dead, "live_psf": live}) == about(
            inches / 12, state
        )


def test_a_wall_by_strength_deflection_and_crippling(plain):
    stud, w, grid = using(plain, CEE), 40 * 24 / 144000, {"load_psf": 40, "spacing_in": 24}
    M, P = stud.lateral_moment(1, 1), stud.crippling("eof", 1).value
    for quantity, inches, state in (
        ("height_strength", (8 * M.value / w) ** 0.5, M.limit_state),
        ("height_l360", (384 * E * stud.deflection_inertia() / (5 * 360 * w)) ** (1 / 3), "deflection"),
        ("height_crippling", 2 * P / w, "web crippling"),
    ):
        assert cell(plain, "wall-heights", quantity, grid) == about(inches / 12, state)


def test_axial_load_with_amplified_bending_by_h1(plain):
    stud, M = using(plain, CEE), 30 * 24 / 144000 * 168**2 / 8
    P, _ = cell(plain, "axial-loads", "axial", {"height_ft": 14, "load_psf": 30, "spacing_in": 24})
    amplifier = 1 / (1 - 1.6 * P / (3.14159**2 * E * stud.gross.Ix / 168**2))
    assert P / stud.column(168, 48).value + amplifier * M / stud.lateral_moment(48, 1).value == pytest.approx(
        1, abs=1e-4
    )


@pytest.mark.parametrize(("bracing", "bays", "Cb"), [("none", 1, 1.14), ("midspan", 2, 1.3)])
def test_a_ceiling_joist_buckles_sideways_between_its_braces(plain, bracing, bays, Cb):
    joist = using(plain, CEE | {"flange_in": 1.25, "lip_in": 0.4})
    grid = {"load_psf": 6, "spacing_in": 24, "bracing": bracing}
    span, state = cell(plain, "ceiling-spans", "span", grid, moment_gradient=1.3, limit=120)
    assert (0.001 * (12 * span) ** 2 / 8, state) == about(
        joist.lateral_moment(12 * span / bays, Cb).value, "lateral-torsional buckling"
    )


MANUALS_ZED = ZED | {"flange_in": 2.25, "lip_in": 0.91, "thickness_in": 0.059}


def test_an_unloaded_span_hogs_from_its_lap_to_its_far_end(plain):
    """Its moment falls in a straight line, from half of what the support has with both spans loaded."""
    M, a = using(plain, MANUALS_ZED).lateral_moment(270, 5 / 3).value, 0.9
    kM = a * (1 / 24 + (a**3 / 6 - a**4 / 8)) / (1 / 3 + a**3 / 3) / 2
    assert 12000 * M / (kM * 300**2) == pytest.approx(16.9, abs=0.05)
    # It hogs more with part of its load, up to the share that just brings it to bear on its far end.
    share = kM / a / (1 / 2 - kM / a)
    at_that_share = 12000 * M / (share * a**2 / 2 * 300**2)
    load, state = purlin(plain, "load_gravity", 25, 2, lap_share=0.1)
    assert (0.98 < load / at_that_share <= 1, state) == (True, "lateral-torsional buckling")


def test_with_neither_flange_held_a_point_of_inflection_is_no_brace(plain):
    """Cb is 12.5 / 6, over the whole of one of two loaded spans."""
    plain.listing(designation="362S200-33", fy_ksi=33)
    span, _ = cell(plain, "ceiling-spans", "span", {"load_psf": 13, "spacing_in": 24, "spans": 2}, limit=240)
    M = design("362S200-33", "s100-16", "asd").lateral_moment(12 * span, 12.5 / 6).value
    assert (13 * 24 / 144000 * (12 * span) ** 2 / 8, span) == pytest.approx((M, 11.16), rel=1e-3)


def test_a_board_on_the_tension_flange_does_not_brace_a_c(plain):
    plain.listing(designation="600S162-33", fy_ksi=33)
    found = cell(plain, "ceiling-spans", "span", {"load_psf": 6, "spacing_in": 24}, sheathed=True, limit=240)
    assert found == about(12.6, "lateral-torsional buckling", rel=0.002)


def test_a_ceiling_whose_web_would_cripple_is_marked(plain):
    plain.listing(designation="600S137-33", fy_ksi=33)
    grid = {"load_psf": [4, 30], "spacing_in": [24], "bracing": ["midspan"]}
    light, heavy = plain.table("ceiling-spans", grid).book().cells
    P = design("600S137-33", "s100-16", "asd").crippling("eof", 1).value
    assert 0.008 * float(light.value) / 2 < P < 0.06 * float(heavy.value) / 2
    assert (light.flags, heavy.flags) == ("", "*")


def test_a_narrow_section_of_three_webs_buckles_sideways(plain):
    corners = [(-1, 8), (0, 8), (0, 0), (1, 0), (1, 8), (2, 8), (2, 0), (3, 0)]
    listed(plain, corners, rows="X,{},0.075,0.125")
    assert purlin(plain, "load_gravity", 25, sheeting="standing-seam")[1] == "lateral-torsional buckling"


def test_canada_has_no_tested_uplift_for_a_standing_seam(plain):
    M = using(plain, MANUALS_ZED, "lsd").lateral_moment(100, 1).value
    found = purlin(plain, "load_uplift", 25, rows=2, sheeting="standing-seam", tested_r=0.8)
    assert found == about(12000 * 8 * M / 300**2, "lateral-torsional buckling")
    assert "tested_r: is not applied" in plain.run("check").err


def test_a_tested_share_of_the_braced_strength_by_i6_2_2(plain):
    M = using(plain, ZED).local_moment(True).value
    found = purlin(plain, "load_uplift", 25, sheeting="standing-seam", tested_r=0.55)
    assert found == about(12000 * 8 * 0.55 * M / 300**2, "uplift on the free flange")


def test_an_unlapped_continuous_c_takes_the_lesser_r(plain):
    M = using(plain, CEE).local_moment(True).value
    assert purlin(plain, "load_uplift", 15, 3) == about(12000 * 0.6 * M / (0.08 * 180**2), "uplift on the free flange")


def test_an_overhangs_tip_may_rise_no_more_than_it_may_fall(plain):
    """With the span alone loaded, the tip rises by w L³ a / 24 EI."""
    w = 2 * 24 * E * using(plain, ZED).deflection_inertia() / (180 * 240**3)
    assert purlin(plain, "load_deflection", 20, overhang_ft=6, limit=180) == about(12000 * w, "deflection")


def test_a_simple_span_deflects_with_the_inertia_of_the_side_that_it_compresses(plain):
    hat = using(plain, {"shape": "hat", "depth_in": 2, "flange_in": 5, "lip_in": 0.5, "thickness_in": 0.025})
    for quantity, way in (("load_deflection", hat), ("load_deflection_uplift", hat.upside_down)):
        w = 384 * E * way.deflection_inertia() / (5 * 360 * 96**3)
        assert purlin(plain, quantity, 8) == about(12000 * w, "deflection")
    assert hat.deflection_inertia() != pytest.approx(hat.upside_down.deflection_inertia(), rel=0.05)


def elastic_load(pattern, S, k=0.0):
    """Of two lapped spans, in kips an inch. As a C, the Manual's Z has Iy = 0.7107, Cw = 9.250 and J = 0.000954."""
    section = LateralSection(E * 0.7107, 11300 * 0.000954, E * 9.25, 4, S=S, k=k)
    return min(buckling_loads(Beam((1.0, 1.0), ((0.1, 0.1),)), pattern, 0, [section] * 2, 300, 4))


@pytest.mark.parametrize(("method", "factor"), [("asd", 1 / 1.67), ("lsd", 0.85)])
def test_a_whole_run_takes_its_elastic_moment_into_f2_1(plain, method, factor):
    using(plain, MANUALS_ZED, method)
    plain.set(conventions={"member_buckling": "whole-run"})
    found = purlin(plain, "load_gravity", 25, 2, lap_share=0.1)
    assert found == about(12000 * factor * elastic_load(1, 225), "lateral-torsional buckling")
    assert "shear stiffness of at least 225" in plain.notes()


def test_the_roofs_restraint_of_twist_is_in_series_with_the_web(plain):
    zed, a = using(plain, MANUALS_ZED), 0.9
    plain.set(conventions={"member_buckling": "whole-run", "rotational_stiffness_kip": 0.15})
    k = 1 / (1 / 0.15 + 4 * 0.91 * (8 + 2.25 / 2) / (E * 0.059**3))
    kM = a * (1 / 24 + (a**3 / 6 - a**4 / 8)) / (1 / 3 + a**3 / 3) - a * (1 - a) / 2
    M = zed.lateral_moment_at(kM * elastic_load(0, 225, k) * 300**2 / zed.gross.Sf).value
    found = purlin(plain, "load_gravity", 25, 2, lap_share=0.1, pattern=False, web_stiffeners=True)
    assert found == about(12000 * M / (kM * 300**2), "lateral-torsional buckling", rel=0.003)


def test_under_a_standing_seam_a_whole_run_buckles_bare_with_its_load_on_the_top_flange(plain):
    """By the three-factor formula, for a uniform load on a simple span."""
    cee = using(plain, CEE)
    plain.set(conventions={"member_buckling": "whole-run"})
    Pey, arm = 3.14159**2 * E * cee.gross.Iy / 300**2, 0.459 * 4
    Mcre = 1.132 * Pey * ((cee.torsion.Cw / cee.gross.Iy + 11300 * cee.gross.J / Pey + arm**2) ** 0.5 - arm)
    found = purlin(plain, "load_gravity", 25, sheeting="standing-seam")
    assert found == about(12000 * 8 * Mcre / 1.67 / 300**2, "lateral-torsional buckling", rel=0.01)


def test_a_continuous_joist_holds_under_any_dead_load_up_to_the_tables(plain):
    """With no dead load, a span that keeps a seventh of its live load hogs throughout from wL²/14, and Cb is 5/3."""
    joist = using(plain, CEE | {"depth_in": 4, "flange_in": 1.25, "lip_in": 0.4})
    grid = {"dead_psf": list(range(30)), "live_psf": [60], "spacing_in": [24], "limit": [30], "spans": [2]}
    plain.table("joist-spans", grid, options={"bridging_in": 240, "total_limit": None})
    spans = [12 * float(each.value) for each in plain.book().cells]
    M = joist.lateral_moment(spans[0], 5 / 3).value
    assert 1 <= M / (60 * 24 / 144000 * spans[0] ** 2 / 14) < 1.02  # a little more load is worse still
    assert all(heavier <= lighter * (1 + 1e-7) for lighter, heavier in pairwise(spans))
    assert spans[20] == pytest.approx(spans[18])  # where more dead load would help


def test_that_span_is_the_least_that_a_scan_of_every_lesser_dead_load_finds(plain, monkeypatch):
    def spans(dead):
        grid = {"dead_psf": dead, "live_psf": [60], "spacing_in": [24], "limit": [30], "spans": [2]}
        plain.table("joist-spans", grid, options={"bridging_in": 240, "total_limit": None})
        return [float(each.value) for each in plain.book().cells]

    using(plain, CEE | {"depth_in": 4, "flange_in": 1.25, "lip_in": 0.4})
    (published,) = spans([20])
    monkeypatch.setattr("loadbook.kinds.joist_spans.cells.worse_live_shares", lambda *_: [])
    scanned = spans([at / 10 for at in range(201)])
    assert published == pytest.approx(min(scanned), rel=1e-4)
    assert scanned[-1] > 1.01 * published
