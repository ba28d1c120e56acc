"""A case for each limit state of wood, with its arithmetic written out or its source named."""

from math import log10, pi, sqrt

import pytest
from scipy.optimize import brentq

from loadbook.base.errors import InputError
from loadbook.materials.wood.editions.nds_2018 import factors
from loadbook.tables.checks import failures
from support import CHECKOUT, read_csv, shipped

DFL = {
    "grade": "visual",
    "fb_psi": 900,
    "fv_psi": 180,
    "fc_psi": 1350,
    "fcp_psi": 625,
    "e_psi": "1.6E",
    "emin_psi": 580000,
}
SPF = {"grade": "visual", "fb_mpa": 11.8, "fv_mpa": 1.5, "fc_mpa": 11.5, "fcp_mpa": 5.3, "e_mpa": 9500, "e05_mpa": 6500}
GLULAM = {"grade": "glulam", "fb_mpa": 25.6, "fv_mpa": 2, "fc_mpa": 30.2, "fcp_mpa": 7, "e_mpa": 12400}
V4 = {"grade": "glulam", "fb_psi": 2400, "fv_psi": 265, "fcp_psi": 650, "e_psi": "1.8E", "emin_psi": 850000}
LVL = {"grade": "lvl", "fb_psi": 2800, "fv_psi": 285, "e_psi": "2.1E", "e_basis": "true", "size_exponent": "1/9"}
I_JOIST = {
    "grade": "i-joist",
    "depth_in": 9.5,
    "ei_1e6_lb_in2": 160,
    "k_1e6_lb": 5,
    "moment_lb_ft": 2460,
    "shear_lb": 1475,
}
LIMP = {"limit": 30}


@pytest.fixture
def us(plain):
    return plain.set(standard="nds-2018")


@pytest.fixture
def canada(plain):
    return plain.set(standard="o86-19", method="lsd", units="metric")


def one(project, member, kind, grid, quantity=None, **options):
    more = {"quantities": [quantity]} if quantity else {}
    project.listing(designation="m", **member).table(kind, {k: [v] for k, v in grid.items()}, options=options, **more)
    cell = project.only_cell()
    return pytest.approx(float(cell.value or 0), rel=2e-3), cell.governs + cell.flags


def floor(dead, live, spacing=16, limit=360):
    return {"dead_psf": dead, "live_psf": live, "spacing_in": spacing, "limit": limit}


@pytest.mark.parametrize(
    ("case", "options", "factor"),
    [
        (floor(10, 40), {}, 1.15),  # the IRC prints 18-1
        (floor(10, 40), {"repetitive": False}, 1),
        (floor(10, 40, 32), {}, 1),
        (floor(10, 40, limit=180), {"live_load": "snow"}, 1.15 * 1.15),
        (floor(10, 40, limit=180), {"live_load": "roof"}, 1.15 * 1.25),
    ],
)
def test_a_joist_takes_its_duration_and_its_system(us, case, options, factor):
    span = sqrt(8 * 900 * factor * 1.5 * 11.25**2 / 6 / (50 * case["spacing_in"] / 144)) / 12
    assert one(us, DFL | {"size": "2x12"}, "joist-spans", case, **options) == (span, "bending")


def test_dead_load_alone_governs_a_heavy_roof(us):
    span = sqrt(8 * 900 * 0.9 * 1.15 * 1.1 * 1.5 * 9.25**2 / 6 / (60 * 16 / 144)) / 12
    assert one(us, DFL | {"size": "2x10"}, "joist-spans", floor(60, 12), live_load="roof") == (span, "bending")


@pytest.mark.parametrize(
    ("dead", "live", "load", "KD"), [(1, 2, 4.25, 1), (3, 1.5, 6, 1 - 0.5 * log10(2)), (4, 0.2, 5.6, 0.65)]
)
def test_o86_lowers_the_duration_factor_as_dead_load_grows(canada, dead, live, load, KD):
    span = sqrt(8 * 0.9 * 11.8 * KD * 1.4 * 1.1 * 38 * 235**2 / 6 / (load * 0.6)) / 1000
    case = {"dead_kpa": dead, "live_kpa": live, "spacing_mm": 600, "limit": 180}
    assert one(canada, SPF | {"size": "38x235"}, "joist-spans", case, total_limit=None) == (span, "bending")


def test_vibration_limits_a_canadian_floor(canada):
    """Table A-1 of the Ontario Building Code prints 3.96 m."""
    case = {"dead_kpa": 0.5, "live_kpa": 1.9, "spacing_mm": 400, "limit": 360}
    assert one(canada, SPF | {"size": "38x235"}, "joist-spans", case, vibration="strapping") == (3.96, "vibration")
    assert one(canada, SPF | {"size": "38x235"}, "joist-spans", case | {"spacing_mm": 800}, vibration="both")[0] == 0


def test_a_short_bearing_is_marked(us):
    """The reaction is 130 psf × 2 ft × 9.2 ft / 2 = 1,190 lb, and each inch of bearing takes 937."""
    marks = [one(us, DFL | {"size": "2x12"}, "joist-spans", floor(30, 100, 24), bearing_in=N)[1] for N in (1.2, 1.35)]
    assert marks == ["bending*", "bending"]


def test_nds_shear_leaves_out_the_load_near_a_support_and_gives_the_bearing(us):
    load, beam = 12 * (2 / 3 * 265 * 3.5 * 14) / (36 - 14), V4 | {"size": "3-1/2 x 14"}
    assert one(us, beam, "header-loads", {"span_ft": 6}) == (load, "shear")
    assert "divide the reaction by 2270 lb/in" in us.notes()
    assert one(us, beam, "header-loads", {"span_ft": 6}, "end_bearing")[0] == 6.3  # 3 × 4,722 / (650 × 3.5) = 6.23


def test_glulam_takes_its_volume_factor_and_its_weaker_top(us):
    beam, S = V4 | {"size": "6-3/4 x 30", "fb_negative_psi": 1850}, 6.75 * 30**2 / 6
    CV = (21 / 40 * 12 / 30 * 5.125 / 6.75) ** 0.1
    assert one(us, beam, "header-loads", {"span_ft": 40}, **LIMP) == (96 * 2400 * CV * S / 480**2, "bending")
    assert one(us, beam, "header-loads", {"span_ft": 40, "spans": 2}, **LIMP) == (
        96 * 1850 * CV * S / 480**2,
        "bending",
    )
    live = 8 * 2400 * CV * S / 480**2 * 144 / 120 - 10
    assert one(us, beam, "joist-spans", floor(10, live, 120, 30), total_limit=None, bearing_in=9) == (40, "bending")


def test_stability_is_that_of_the_awcs_example():
    """Its example E1.2a: le = 375 in, RB = 21.6, and 1,313 psi of 1,500."""
    FbE = factors.buckling_stress_in_bending(375, 3.5, 15.25, 690000)
    assert 1500 * factors.beam_stability(FbE, 1500) == pytest.approx(1313, rel=0.002)
    assert [factors.effective_length(lu, 10) for lu in (60, 100, 200)] == pytest.approx([123.6, 193, 368])


def test_an_unsheathed_stud_buckles_between_its_blocking(us, canada):
    wind, S = {"load_psf": 20, "spacing_in": 16}, 1.5 * 7.25**2 / 6
    r = 1.2 * 580000 / ((1.63 * 96 + 3 * 7.25) * 7.25 / 1.5**2) / (Fb := 900 * 1.6 * 1.2)
    M = Fb * S * ((1 + r) / 1.9 - sqrt(((1 + r) / 1.9) ** 2 - r / 0.95))
    found = one(
        us.set(standard="nds-2018", method="asd", units="imperial"),
        DFL | {"size": "2x8"},
        "wall-heights",
        wind,
        "height_unsheathed",
        bridging_in=96,
    )
    assert found == (sqrt(8 * M / (20 * 16 / 144)) / 12, "lateral-torsional buckling")
    canada.set(standard="o86-19", method="lsd", units="metric")
    Fb, wind = 11.8 * 1.15 * 1.2, {"load_kpa": 1, "spacing_mm": 400}
    for lu, KL in (
        (48, lambda CB: 1 - (CB**2 * Fb / (0.97 * 9500)) ** 2 / 3),
        (144, lambda CB: 0.65 * 9500 / (CB**2 * Fb)),
    ):
        Mr = 0.9 * Fb * 38 * 184**2 / 6 * KL(sqrt(1.92 * lu * 25.4 * 184 / 38**2))
        found = one(canada, SPF | {"size": "38x184"}, "wall-heights", wind, "height_unsheathed", bridging_in=lu)
        assert found == (sqrt(8 * Mr / (1.4 * 0.4)) / 1000, "lateral-torsional buckling")


def test_lvl_takes_its_exponent_and_deflects_in_shear(us):
    """Boise Cascade prints 9,608 lb-ft."""
    beam = LVL | {"size": "1-3/4 x 11-7/8"}
    assert one(us, beam, "section-properties", {}, "moment") == (9608, "bending")
    each = 5 * 192**4 / (384 * 2.1e6 * 1.75 * 11.875**3 / 12) + 19.2 * 192**2 / 8 / (2.1e6 * 1.75 * 11.875)
    assert one(us, beam, "header-loads", {"span_ft": 16}) == (12 * 192 / 360 / each, "deflection")


def test_an_i_joist_deflects_in_shear_and_keeps_to_its_makers_values(us):
    """Boise Cascade prints 91 plf at 12 ft and L/480."""
    assert one(us, I_JOIST, "joist-line-loads", {"span_ft": 12}, "load_live", limit=480)[0] == 91.95
    w = 40 * 16 / 144
    span = brentq(lambda L: 5 * w * L**4 / 384 / 160e6 + w * L**2 / 5e6 - L / 480, 10, 400) / 12
    assert one(us, I_JOIST, "joist-spans", floor(10, 40, limit=480)) == (span, "deflection")
    assert one(us, I_JOIST, "joist-line-loads", {"span_ft": 12}, "load_total", live_load="snow") == (
        1.15 * 8 * 2460 / 144,
        "bending",
    )
    assert one(us, I_JOIST, "joist-line-loads", {"span_ft": 3}, "load_total") == (2 * 1475 / 3, "shear")
    weak = I_JOIST | {"end_reaction_lb": 400, "end_bearing_in": 1.5}
    assert one(us, weak, "joist-spans", floor(10, 40))[1].endswith("*")


def test_on_a_steep_rafter_the_dead_load_alone_governs_sooner_than_on_plan(us):
    """On plan, (30 + 10) / 1.15 is more than 30 / 0.9. Square to the slope, it is less."""
    cos = 1 / sqrt(2)
    along = sqrt(8 * 0.9 * 2460 / (30 * cos * 16 / 12))
    options = {"live_load": "snow", "rise": 12, "total_limit": None}
    assert one(us, I_JOIST, "joist-spans", floor(30, 10, limit=60), **options) == (along * cos, "bending")


def test_under_o86_a_little_more_live_load_may_lengthen_a_span_and_the_check_allows_it(canada):
    grid = {"dead_psf": [40], "live_psf": [8, 12], "spacing_in": [16], "limit": [60]}
    canada.listing(designation="m", size="2x8", **SPF | {"fb_mpa": 3}).table(
        "joist-spans", grid, options={"total_limit": None}
    )
    book = canada.book()
    light, heavy = book.cells
    by_load = [sqrt((1 - 0.5 * log10(40 / live)) / (1.25 * 40 + 1.5 * live)) for live in (8, 12)]
    assert float(heavy.value) / float(light.value) == pytest.approx(by_load[1] / by_load[0]) != 1
    assert list(failures(book.publication, book.cells)) == []
    assert list(failures(book.publication, [light, heavy._replace(value=str(1.2 * float(light.value)))]))


def test_a_stud_too_slender_between_its_bridging_is_blank_and_says_why(canada):
    grid = {"load_psf": 20, "spacing_in": 16, "limit": 180}
    found = one(canada, SPF | {"size": "2x12"}, "wall-heights", grid, "height_bridged", bridging_in=300)
    assert found[0] == 0
    assert "too slender" in found[1]


def test_a_rafter_spans_less_on_plan_as_it_rises(us):
    cos = 1 / sqrt(2)
    along = sqrt(8 * 1.15 * 2460 / ((15 * cos + 40 * cos**2) * 16 / 12))
    options = {"live_load": "snow", "rise": 12, "total_limit": None}
    assert one(us, I_JOIST, "joist-spans", floor(15, 40, limit=60), **options) == (along * cos, "bending")


@pytest.mark.parametrize(("lacking", "options"), [("emin_psi", {}), ("fcp_psi", {"on_plates": True})])
def test_a_missing_value_is_refused_though_the_last_cell_is_too_slender_to_need_it(us, lacking, options):
    us.listing(designation="X", size="2x4", **DFL | {lacking: ""})
    outcome = us.table("axial-loads", {"height_ft": [8, 30]}, quantities=["axial_alone"], options=options).run("check")
    assert (outcome.status, f"row 2, {lacking}: is missing" in outcome.err) == (2, True)


def test_select_names_a_missing_value_that_no_cell_needed(us):
    us.listing(designation="X", size="2x4", **DFL | {"emin_psi": ""})
    us.table("axial-loads", {"height_ft": [30], "load_psf": [5], "spacing_in": [16]})
    outcome = us.run("select", "t", "--height-ft", 8, "--spacing-in", 16, "--wind-psf", 5, "--dead-kips", 1)
    assert (outcome.status, "X, emin_psi: is missing" in outcome.err) == (2, True)


def test_an_nds_post_and_its_eccentric_load(us):
    """A 6x6 of 9 ft has 559.0 psi, by the StruCalc program."""
    post = DFL | {"size": "6x6", "fc_psi": 700, "fb_psi": 750, "emin_psi": 470000}
    assert one(us, post, "axial-loads", {"height_ft": 9}, "axial_alone", column=True) == (
        0.559 * 5.5**2,
        "column buckling",
    )
    FcE = 0.822 * 470000 / (108 / 5.5) ** 2
    fc = brentq(lambda f: (f / 559) ** 2 + f * (1 + 0.234 * f / FcE) / (750 * (1 - f / FcE)) - 1, 1, 559)
    assert (
        one(us, post, "axial-loads", {"height_ft": 9}, "axial_alone", column=True, eccentricity=1 / 6)[0]
        == fc * 5.5**2 / 1000
    )
    assert one(us, post, "axial-loads", {"height_ft": 23}, "axial_alone", column=True) == (0, "slenderness")


def test_an_nds_stud_under_wind_and_on_its_plate(us):
    stud, FcE, Fc = DFL | {"size": "2x6"}, 0.822 * 580000 / (144 / 5.5) ** 2, 1350 * 1.6 * 1.1
    Fc *= (1 + FcE / Fc) / 1.6 - sqrt(((1 + FcE / Fc) / 1.6) ** 2 - FcE / Fc / 0.8)
    fb = 30 * 16 / 144 * 144**2 / 8 / (1.5 * 5.5**2 / 6)
    fc = brentq(lambda f: (f / Fc) ** 2 + fb / (900 * 1.6 * 1.3 * 1.15 * (1 - f / FcE)) - 1, 1, Fc)
    case = {"height_ft": 12, "load_psf": 30, "spacing_in": 16}
    assert one(us, stud, "axial-loads", case, sheathed=True) == (fc * 8.25 / 1000, "combined axial and bending")
    short = case | {"height_ft": 8, "load_psf": 5}
    assert one(us, stud, "axial-loads", short, sheathed=True, on_plates=True) == (0.625 * 1.25 * 8.25, "plate bearing")


@pytest.mark.parametrize(
    ("member", "height", "bridging", "Pr"),
    [
        (SPF | {"size": "38x140"}, 3, 1.5, 12.62),
        (GLULAM | {"size": "130x190"}, 4, 4, 175),
        (GLULAM | {"size": "265x342"}, 4.5, 4.5, 1290),
        (GLULAM | {"size": "265x342"}, 13, 13, 200),
        (GLULAM | {"size": "175x228", "fc_mpa": 25.2, "e_mpa": 9700}, 7, 3.5, 217),
    ],
)
def test_o86_columns_are_those_of_the_wood_design_manual(canada, member, height, bridging, Pr):
    found = one(canada, member, "axial-loads", {"height_m": height}, "axial_alone", bridging_in=bridging / 0.0254)
    assert found[0].expected == pytest.approx(Pr, rel=0.005)


def test_an_o86_stud_under_wind_and_an_eccentric_load(canada):
    F, case = 11.5 * 1.15 * 1.1 * 6.3 * (140 * 3600) ** -0.13, {"height_m": 3.6, "load_kpa": 1.5, "spacing_mm": 400}
    Pr, Mr = 0.8 * F * 5320 / (1 + F * (3600 / 140) ** 3 / (35 * 6500)), 0.9 * 11.8 * 1.15 * 1.4 * 1.4 * 38 * 140**2 / 6
    PE, Mw = pi**2 * 6500 * 38 * 140**3 / 12 / 3600**2, 1.4 * 1.5 * 0.4 * 3600**2 / 8
    Pf = brentq(lambda P: (P / Pr) ** 2 + (Mw + P * 35 / 2) / (Mr * (1 - P / PE)) - 1, 1, Pr)
    stud = SPF | {"size": "38x140"}
    assert one(canada, stud, "axial-loads", case, sheathed=True, eccentricity=0.25)[0] == Pf / 1000
    plate = 2 / 3 * 0.8 * 5.3 * 5320 * (38 + 9.525) / 38 * 1.15 / 1000
    assert one(canada, stud, "axial-loads", case | {"height_m": 2}, sheathed=True, on_plates=True) == (
        plate,
        "plate bearing",
    )
    F = 11.5 * 1.1 * 1.3
    Pr = 0.8 * F * 5320 / (1 + F * (1000 / 140) ** 3 / (35 * 6500))
    at_the_end = brentq(lambda P: (P / Pr) ** 2 + P * 70 / (Mr / 1.15) - 1, 1, Pr) / 1000
    short = case | {"height_m": 1, "load_kpa": 0}
    assert one(canada, stud, "axial-loads", short, sheathed=True, eccentricity=0.5)[0] == at_the_end


def test_o86_glulam_beams_are_those_of_the_wood_design_manual(canada):
    """For 365 × 836 it prints M′r = 980 kN·m before the size factor, Vr = 366 kN, and Wr L^0.18 = 1,200 kN."""
    beam = GLULAM | {"size": "365x836"}
    assert one(canada, beam, "header-loads", {"span_m": 6}, **LIMP) == (2 * 366 / 6, "shear")
    Kzbg = (130 / 365 * 610 / 836 * 9100 / 14000) ** 0.1
    assert one(canada, beam, "header-loads", {"span_m": 14}, **LIMP) == (8 * 980 * Kzbg / 14**2, "bending")
    weak = beam | {"fb_mpa": 57}
    assert one(canada, weak, "header-loads", {"span_m": 20}, **LIMP)[0].expected == pytest.approx(
        1200 * 20**-1.18, rel=0.005
    )


def test_o86_shear_and_bearing_of_lumber(canada):
    load = 2 * 0.9 * 1.5 * 1.1 * 2 / 3 * 38 * 235 / 1000
    assert one(canada, SPF | {"size": "38x235"}, "header-loads", {"span_m": 1}) == (load, "shear")
    assert (
        one(canada, SPF | {"size": "38x235"}, "header-loads", {"span_m": 1}, "end_bearing")[0] == 2.2 * 25.4
    )  # 54.9 mm


def depths(project, standard, load_code):
    cells = project.set(standard=standard, load_code=load_code).book().cells
    return {cell.identity: float(cell.value or 999) for cell in cells if cell.quantity == "depth"}


def test_tall_walls_on_o86_19_are_what_a_search_by_hand_gives(canada):
    """Each depth is tried against the three combinations for strength and the two for deflection."""

    def passes(d, L, P, w):
        I, S, A, Kzb = 38 * d**3 / 12, 38 * d**2 / 6, 38 * d, {89: 1.7, 140: 1.4, 184: 1.2, 235: 1.1, 286: 1.0}[d]
        for Ps, ws in ((P * (1 + 0.35 * 0.9) / 2.75, 0.75 * w), (P * 1.9 / 2.75, 0.3 * 0.75 * w)):
            left = 1 - Ps / (pi**2 * 9500 * I / L**2)
            if left <= 0 or (5 * ws * L**4 / 384 + Ps * d / 6 * L**2 / 16) / (9500 * I) / left > L / 180:
                return False
        for Pf, wf, KD, share in ((P, 0, 1, 1), (P * 1.75 / 2.75, 1.4 * w, 1.15, 0.5), (P, 0.4 * w, 1.15, 0.5)):
            F, left = 11.5 * KD * 1.1 * min(1.3, 6.3 * (d * L) ** -0.13), 1 - Pf / (pi**2 * 6500 * I / L**2)
            Pr, Mr = 0.8 * F * A / (1 + F * (L / d) ** 3 / (35 * 6500)), 0.9 * 11.8 * KD * 1.4 * Kzb * S
            if left <= 0 or (Pf / Pr) ** 2 + (wf * L**2 / 8 + share * Pf * d / 6) / Mr / left > 1:
                return False
        return L / d <= 50

    values = {key: value for key, value in SPF.items() if key != "fv_mpa"}
    canada.listing(designation="m", family="f", width_mm=38, depths_mm="89 140 184 235 286", **values)
    family = {"spacing": "as-printed", "wind_coefficient": 2, "plate_bearing": False}
    grid = {
        "length_m": [3, 4, 5, 6],
        "spacing_mm": [300, 600],
        "axial_kn_m": [5, 20, 35, 50],
        "q_kpa": [0.05, 0.4, 0.7],
    }
    canada.set(conventions={"lengths": "as-printed", "families": {"f": family}}).table("stud-depths", grid)
    for (_, _, case, _), depth in depths(canada, "o86-19", "nbc-2020").items():
        at = {name: float(value) for name, value in (pair.split("=") for pair in case.split(";"))}
        loads = at["length_m"] * 1000, at["axial_kn_m"] * at["spacing_mm"], 2 * at["q_kpa"] * at["spacing_mm"] / 1000
        assert depth == next((d for d in (89, 140, 184, 235, 286) if passes(d, *loads)), 999), case


@pytest.mark.slow
def test_the_republished_tall_walls_have_69_shallower_lumber_studs_and_none_deeper():
    """Of the 1,035 that the workbook prints. A model made apart from ours gives that count."""
    book, printed = shipped("tall-walls-current"), read_csv(CHECKOUT / "releases/tall-walls/2007/cells.csv")
    now = {cell.identity: float(cell.value or 999) for cell in book.cells}
    sawn = (r for r in printed if r["quantity"] == "depth" and "sawn" in book.publication.members[r["member"]].tags)
    changes = [now[r["table"], r["member"], r["case"], "depth"] - float(r["printed"] or 999) for r in sawn]
    assert (len(changes), sum(change < 0 for change in changes), max(changes)) == (1035, 69, 0)


@pytest.mark.parametrize(
    ("columns", "told"),
    [
        (
            {"size": "", "width_in": 2, "depth_in": 10},
            "row 2, depth_in: 2 x 10 is a nominal size, and sizes here are actual: 1 1/2 by 9 1/4",
        ),
        ({"size": "", "width_mm": 50, "depth_mm": 250}, "row 2, depth_mm: 2 x 10 is a nominal size"),
        ({"fb_psi": "", "fb_mpa": 900}, "row 2, fb_mpa: 900 looks like a value for fb_psi"),
        ({"fb_psi": 11.8}, "row 2, fb_psi: 11.8 looks like a value for fb_mpa"),
        ({"fv_psi": ""}, "row 2, fv_psi: is missing"),
        ({"fc_psi": ""}, "row 2, fc_psi: is missing, and the table x needs it"),
        ({"emin_psi": ""}, "row 2, emin_psi: is missing, and the table x needs it"),
        ({"e_psi": 1.6}, "write 1.6E"),
        ({"grade": "lvl"}, "row 2, size: 2x10 could be nominal or actual"),
        ({"grade": "prime"}, "row 2, grade"),
        ({"depth_in": 7.25}, "row 2, size"),
        ({"shear_lb": 900}, "row 2, shear_lb"),
    ],
)
def test_a_faulty_row_is_told_with_its_place(us, columns, told):
    with pytest.raises(InputError) as error:
        one(us, DFL | {"size": "2x10"} | columns, "axial-loads", {"height_ft": 8}, "axial_alone")
    assert told in str(error.value)


def test_lists_read_as_lumber_people_keep_them(us):
    us.put(
        us.members,
        "Designation;Grade;Width (in);Depth (in);Fb (psi);Fv (psi);E (psi)\n"
        'm;LVL;1-3/4;11 7/8";2,800;285;1,900,000\nn;lvl;1,75;11⅞;2800 psi;285;1.9E\n',
    )
    first, second = us.table("section-properties").book().publication.members.values()
    for member in (first, second):
        assert (member.width_in, member.depth_in, member.fb_psi, member.e_psi) == (1.75, 11.875, 2800, 1.9e6)


def test_an_option_of_the_other_material_is_refused(plain):
    plain.table("header-loads", {"span_ft": [6]}, options={"punched": True})
    assert (
        "punched: means nothing to wood"
        in plain.set(standard="nds-2018").listing(designation="m", size="2x10", **DFL).run("check").err
    )
    plain.set(standard="s100-16").listing(designation="600S162-54").table(
        "joist-spans", {k: [v] for k, v in floor(10, 40).items()}, options={"vibration": "both"}
    )
    assert "vibration: means nothing to steel" in plain.run("check").err


def test_select_lets_no_short_duration_carry_a_long_load(us):
    """A table for a roof's live load allows 1.25 w. Dead load alone may have 0.9 w, and snow with it 1.15 w."""
    us.listing(designation="m", size="2x12", **DFL).table(
        "joist-line-loads", {"span_ft": [8]}, options={"live_load": "roof"}
    )
    w = 8 * 900 * 1.5 * 11.25**2 / 6 / 96**2 * 12

    def passes(**loads):
        words = [each for name, share in loads.items() for each in (f"--{name}-psf", share * w)]
        return "\nm," in us.run("select", "t", "--span-ft", 8, "--spacing-in", 12, "--csv", *words).out

    assert [passes(dead=0.89, live=0.35), passes(dead=0.91, live=0.1)] == [True, False]
    assert [passes(dead=0.2, snow=1.34), passes(dead=0.2, snow=1.38)] == [True, False]  # IBC 2024 takes 0.7 of it


@pytest.mark.parametrize(
    ("kind", "grid", "system"),
    [
        ("joist-spans", {"dead_kpa": [0.5], "live_kpa": [4.8], "spacing_mm": [400], "limit": [360]}, 1.4),
        ("joist-loads", {"span_m": [3], "spacing_mm": [400]}, 1.4),
        ("joist-line-loads", {"span_m": [3]}, 1),
        ("header-loads", {"span_m": [3]}, 1),
    ],
)
def test_o86_takes_storage_as_a_long_term_load(canada, kind, grid, system):
    canada.listing(designation="m", size="38x235", **SPF).table(kind, grid)
    Mr = 0.9 * 11.8 * 0.65 * system * 1.1 * 38 * 235**2 / 6
    span = sqrt(8 * Mr / (0.4 * (1.25 * 0.5 + 1.5 * 4.8))) / 1000

    def passes(share, *more):
        loads = ("--dead-kpa", 0.5, "--live-kpa", 4.8, "--spacing-mm", 400, "--csv")
        return "\nm," in canada.run("select", "t", "--span-m", share * span, *loads, *more).out

    assert [passes(0.99, "--storage"), passes(1.01, "--storage"), passes(1.01)] == [True, False, True]


def test_select_tells_the_duration_and_the_bearing_that_it_took(canada):
    canada.listing(designation="m", size="38x235", **SPF).table("joist-line-loads", {"span_m": [3]})
    loads = ("--span-m", 2, "--dead-kpa", 0.5, "--live-kpa", 4.8, "--spacing-mm", 400, "--storage")
    told = canada.run("select", "t", *loads).out
    assert "Loads are of standard duration" not in told
    assert "checked for its own duration" in told
    assert "Where dead load and storage exceed the rest, multiply it by the KD" in told
    assert "The ends were checked on 3.5 in of bearing" in told
    assert "The ends were checked on 2 in of bearing" in canada.run("select", "t", *loads, "--bearing-in", 2).out


def test_o86_takes_storage_on_a_column_as_a_long_term_load(canada):
    canada.listing(designation="m", size="89x89", **SPF)
    canada.table("axial-loads", {"height_m": [2]}, quantities=["axial_alone"], options={"column": True})
    Fc = 11.5 * 0.65 * min(6.3 * (89 * 2000) ** -0.13, 1.3)
    Pr = 0.8 * Fc * 89**2 / (1 + Fc * (2000 / 89) ** 3 / (35 * 6500)) / 1000

    def passes(share, *more):
        loads = ("--dead-kn", 1, "--live-kn", (share * Pr - 1.25) / 1.5, "--spacing-mm", 400, "--csv")
        return "\nm," in canada.run("select", "t", "--height-m", 2, *loads, *more).out

    # The resistance is scaled by KD as a whole, which errs low for a slender column.
    assert [passes(0.8, "--storage"), passes(1.01, "--storage"), passes(1.01)] == [True, False, True]


@pytest.mark.parametrize(
    ("kind", "grid", "more"),
    [("header-loads", {"span_m": [3]}, {}), ("axial-loads", {"height_m": [2]}, {"quantities": ["axial_alone"]})],
)
def test_a_table_of_factored_loads_says_so_and_counts_storage_as_dead_load(canada, kind, grid, more):
    notes = canada.listing(designation="m", size="89x89", **SPF).table(kind, grid, **more).notes()
    assert "Compare them with factored loads" in notes
    assert "Count storage with the dead load" in notes
