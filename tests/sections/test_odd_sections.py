"""Sections that were once rated too high. Expected values are from the library's curve, or from the clause."""

from math import radians, tan

import pytest

from loadbook.sections.outline import Outline
from outlines import listed, rated

DECK = [
    (0, 0),
    *((x + 6 * at, y) for at in range(4) for x, y in ((0.875, 0), (1.25, 1.5), (4.75, 1.5), (5.125, 0))),
    (24, 0),
]


def outline(corners, t, R=0.0849):
    return Outline(tuple(corners), (R,) * (len(corners) - 2), t)


def test_a_short_lip_on_an_angle_takes_the_lowest_dip_of_its_curve(plain):
    """The dip is at 2.77 kip-in."""
    found = rated(plain, outline([(0.2, 3), (0, 3), (0, 0), (3, 0)], 0.0566), ["mrx"])
    assert 2.2 < found["mrx"] < 2.55


def test_a_lipped_angle_buckles_distortionally(plain):
    """A dip of 18.8 kip-in at 27 in gives 8.13 by F4."""
    sizes = {"depth_in": 4, "flange_in": 4, "lip_in": 0.5, "thickness_in": 0.06, "radius_in": 0.1875}
    plain.listing(designation="L", shape="angle", fy_ksi=50, hole_in=0, **sizes)
    found = plain.table("section-properties", quantities=["mrx_negative"]).only_cell()
    assert (float(found.value), found.governs) == (pytest.approx(8.13, rel=0.02), "distortional buckling")


def test_a_kink_of_one_degree_does_not_stiffen_an_angle(plain):
    straight = [(0.6, 3), (0, 3), (0, 0), (2.7, 0), (2.7, 0.6)]
    kinked = [*straight[:2], (0.0131, 1.5), *straight[2:]]
    values = [rated(plain, outline(corners, 0.0346), ["mcr_distortional", "mrx"]) for corners in (straight, kinked)]
    assert values[1] == pytest.approx(values[0], rel=0.02)


@pytest.mark.parametrize("degrees", [0, 1.9, 2.1, 8])
def test_a_kinked_web_buckles_in_shear_as_a_whole(plain, degrees):
    """G2.3: Vcr = π² E kv t³ / (12 (1 − μ²) h), with kv = 5.34."""
    web = [(0, 8), (4 * tan(radians(degrees / 2)), 4), (0, 0)]
    found = rated(plain, outline([(2, 7.4), (2, 8), *web, (2, 0), (2, 0.6)], 0.0451), ["va"])
    assert found["va"] == pytest.approx(0.904 * 29500 * 5.34 * 0.0451**3 / 7.785 / 1.6, rel=0.015)


def test_unequal_flanges_buckle_sideways_at_the_moment_of_free_bending(plain):
    """Mcre is 6.81 kip-in on 8 ft, which is elastic: 8 × 6.81 / 1.67 / 96² is 42.5 plf."""
    sizes = {"depth_in": 4, "flange_in": 1.25, "bottom_flange_in": 3.5, "lip_in": 0.5, "thickness_in": 0.0566}
    plain.listing(designation="C4", shape="C", radius_in=0.085, fy_ksi=50, hole_in=0, **sizes)
    options = {"sheeting": "standing-seam", "web_stiffeners": True}
    plain.table("span-loads", {"span_ft": [8]}, quantities=["load_gravity"], options=options)
    assert plain.values()["load_gravity"] == pytest.approx(42.5, rel=0.005)


def deck(project, cover):
    listed(project, DECK)
    return project.listing(designation="D", outline="s.csv", thickness_in=0.0295, radius_in=0.125, cover_width_in=cover)


@pytest.mark.parametrize(("cover", "status"), [(6, 2), (40, 0)])
def test_a_cover_that_would_raise_the_values_is_refused_and_one_that_would_lower_them_is_queried(plain, cover, status):
    checked = deck(plain, cover).run("check")
    assert (checked.status, "row 2, cover_width_in" in checked.err) == (status, True)


def test_a_decks_crippling_says_how_close_its_fasteners_must_be(plain):
    deck(plain, 24).table("web-crippling", {"bearing_in": [1.5], "loading": ["eof"]}, quantities=["load_per_width"])
    assert "18 in" in plain.notes()


def test_two_flange_crippling_says_how_far_the_member_must_run_on(plain):
    assert "2.5" in plain.table("web-crippling", {"bearing_in": [3.5], "loading": ["itf"]}).notes()


@pytest.mark.parametrize(
    ("method", "own", "expected"),
    [("lsd", {}, 1.14), ("asd", {}, 2 / 2.22), ("asd", {"tested_omega": 2.5}, 0.8), ("lsd", {"tested_phi": 0.6}, 1.2)],
)
def test_a_test_of_two_kips_takes_the_factors_of_k2_1(plain, method, own, expected):
    listed(plain).set(method=method).table("web-crippling", {"bearing_in": [3.5]})
    plain.listing(
        designation="X", outline="s.csv", thickness_in=0.05, tested_end_crippling_kips=2, tested_bearing_in=3.5, **own
    )
    assert plain.values()["load"] == pytest.approx(expected, rel=0.005)


def test_a_web_beyond_the_standard_takes_its_tested_shear(plain):
    sizes = {"depth_in": 6, "flange_in": 1.25, "lip_in": 0.25, "thickness_in": 0.0158}
    plain.listing(designation="P", shape="C", fy_ksi=50, tested_shear_kips=0.12, tested_omega=2, **sizes)
    assert plain.table("section-properties", quantities=["va"]).values()["va"] == pytest.approx(0.06)


def test_a_convention_that_does_nothing_for_a_member_gets_a_warning(plain):
    listed(plain).set(conventions={"cold_work": "bending"})
    assert "conventions.cold_work: has no effect on X" in plain.run("check").err
