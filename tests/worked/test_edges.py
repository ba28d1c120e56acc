"""Cases at the edge of what a note permits or an edition covers, with their arithmetic written out."""

import re
from math import sqrt

import pytest

from loadbook.buckling.modes import gross_modes
from loadbook.buckling.strips import Action
from loadbook.publish.compose.commentary import commentary
from loadbook.sections.outline import Outline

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


def test_more_restraint_from_the_sheathing_never_lowers_the_distortional_moment():
    """A spring adds strain energy to every shape. The dip that it gives global buckling, at 20 ft, is no distortion."""
    corners = ((1.94, 6.3), (1.94, 7.07), (0, 7.07), (0, 0), (2.44, 0), (2.44, 0.77))
    outline = Outline(corners, (0.116,) * 4, 0.0566)
    modes = [gross_modes(outline, Action.TOP, k_phi).distortional for k_phi in (0.0, 0.1, 1.0)]
    assert modes[0].load < modes[1].load < modes[2].load
    assert max(mode.length for mode in modes) < 30


def test_an_unsheathed_certified_stud_is_braced_at_its_bridging(plain):
    """Past Lu its moment falls as the square of the length: M = 24 × (40 / 48)² / 1.67, and w = 20 psf × 16 in."""
    moments = {"mn_kip_in": 24, "mn_negative_kip_in": 24, "ix_in4": 1.26, "ix_negative_in4": 1.26, "lu_in": 40}
    plain.listing(designation="S", shape="certified", report="ER-1", **moments)
    plain.table("wall-heights", {"load_psf": [20], "spacing_in": [16]}, quantities=["height_unsheathed", "height_l360"])
    moment = 24 * (40 / 48) ** 2 / 1.67 * 1000 / 12
    assert plain.values()["height_unsheathed"] == pytest.approx(sqrt(8 * moment / (20 * 16 / 12)))
    outcome = plain.run("select", "t", "--height-ft", 10, "--spacing-in", 16, "--wind-psf", 20, "--unsheathed")
    assert (outcome.status, "No member" in outcome.out) == (0, False)


def test_a_stud_of_152_4_mm_is_within_the_6_in_that_were_tested_in_a_track(plain):
    plain.set(standard="nas-2001", conventions={"stud_crippling": "seated-in-track"})
    plain.table("section-properties", quantities=["pr"], options={"seated_in_track": True})
    stud = {"designation": "S", "shape": "C", "flange_in": 1.625, "lip_in": 0.5, "thickness_in": 0.0451}
    in_inches = plain.listing(**stud, depth_in=6).values()
    assert plain.listing(**stud, depth_mm=152.4).values() == in_inches
    assert "seated in a track" in plain.notes()


@pytest.mark.parametrize(("kind", "grid"), [("wall-heights", {"limit": [180]}), ("axial-loads", {"height_ft": [12]})])
def test_wind_on_glulam_with_no_negative_strength_asks_for_a_balanced_layup(plain, kind, grid):
    post = {"designation": "G", "grade": "glulam", "size": "5-1/8 x 9", "fb_psi": 2400, "fv_psi": 265, "fc_psi": 1650}
    post |= {"e_psi": "1.8E", "emin_psi": 850000}
    plain.set(standard="nds-2018").table(kind, grid | {"load_psf": [20], "spacing_in": [48]})
    assert "must be balanced" in plain.listing(**post).notes()
    assert "must be balanced" not in plain.listing(**post, fb_negative_psi=1850).notes()
