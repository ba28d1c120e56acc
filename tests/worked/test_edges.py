"""Cases at the edge of what a note permits or an edition covers, with their arithmetic written out."""

import re

import pytest

from loadbook.publish.compose.commentary import commentary

I_JOIST = {
    "designation": "J", "grade": "i-joist", "depth_in": 9.5, "ei_1e6_lb_in2": 160, "k_1e6_lb": 5, "moment_lb_ft": 2460,
    "shear_lb": 1100,
}  # fmt: skip
FITTED = {
    "hole_bending": 0.9133, "hole_shear": {1.5: 0.787}, "hole_shear_slope": 1.16, "lateral_bending": 0.9,
    "three_row_share": 0.03,
}  # fmt: skip


def test_a_rafter_that_shear_governs_holds_on_a_flatter_roof_too(plain):
    """Level, V = (10 + 200) psf × 2 ft × L / 2. At 12 in 12 only 10 + 200 cos 45° would act, which gives 8.35 ft."""
    grid = {"dead_psf": [10], "live_psf": [200], "spacing_in": [24], "limit": [60]}
    options = {"live_load": "snow", "rise": 12, "total_limit": None}
    plain.set(standard="nds-2018").listing(**I_JOIST).table("joist-spans", grid, options=options)
    cell = plain.only_cell()
    assert (float(cell.value), cell.governs) == (pytest.approx(1.15 * 1100 / 210), "shear")
    assert "12 in 12, or less" in plain.notes()
    assert "On a level roof" in plain.run("explain", "t", "x", "J", *cell.case.split(";")).out


def test_a_sloping_floor_says_that_it_slopes(plain):
    grid = {"dead_psf": [10], "live_psf": [40], "spacing_in": [16], "limit": [360]}
    assert "rises 3 in 12" in plain.table("joist-spans", grid, options={"rise": 3}).notes()


def test_the_commentary_scales_a_stud_that_deflects_in_shear_by_the_ratio_of_the_limits(plain):
    """Deflection over height is a L³ + b L. At a stricter limit the cube root holds only if b is nothing."""

    def factors():
        plain.table("wall-heights", {"load_psf": [20], "spacing_in": [16]}, quantities=["height_l360"])
        return dict(re.findall(r"L/(\d+), (\d\.\d+)", repr(commentary(plain.book()))))

    assert factors().items() >= {"720": "0.794", "180": "1.26"}.items()
    plain.set(standard="nds-2018").listing(**I_JOIST)
    assert factors().items() >= {"720": "0.5", "180": "1.26"}.items()


def test_a_height_in_metres_has_the_rows_of_bridging_that_it_has_in_feet(plain):
    """6 ft is one and a half intervals of 48 in, which rounds up to two rows. 1.8288 m is 6 ft exactly."""
    plain.set(standard="s136-84", method="lsd", conventions={"fitted": FITTED})
    wind = {"load_psf": [10], "spacing_in": [24]}
    in_feet = plain.table("axial-loads", wind | {"height_ft": [6]}).values()
    assert plain.table("axial-loads", wind | {"height_m": [1.8288]}).values() == in_feet


def test_an_overhang_may_be_exactly_a_third_of_a_span_in_metres(plain):
    plain.table("span-loads", {"span_m": [1.8288]}, quantities=["load_deflection"], options={"overhang_ft": 2})
    assert plain.values()["load_deflection"] > 0


def test_screws_are_refused_under_an_edition_with_no_rule_though_the_member_is_not_rated(plain):
    plain.set(standard="nas-2001").listing(designation="1200S162-33", fy_ksi=33).table("screws", {"screw": [8]})
    outcome = plain.run("check")
    assert (outcome.status, "has no rule here for screws" in outcome.err) == (2, True)


def test_select_leaves_an_inner_support_to_the_designer_under_an_edition_with_no_rule_for_it(plain):
    plain.set(standard="aisi-1996").table("ceiling-spans", {"load_psf": [6], "spacing_in": [16], "spans": [2]})
    outcome = plain.run("select", "t", "--span-ft", 8, "--spacing-in", 16, "--dead-psf", 6, "--spans", 2)
    assert (outcome.status, "600S162-54" in outcome.out) == (0, True)
    assert re.search(r"(?i)designer.*inner support", outcome.out)
