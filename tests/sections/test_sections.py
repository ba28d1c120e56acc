"""Section properties, against finite elements and closed forms."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from sectionproperties.analysis import Section
from sectionproperties.pre.library import cee_section

from loadbook.sections.channel import Channel
from loadbook.sections.gross import gross_properties, plastic_modulus
from loadbook.sections.torsion import exact_corners, square_corners

STUD = Channel(6, 1.625, 0.5, 0.0566, 0.0849)


@pytest.mark.slow
@pytest.mark.parametrize("s", [STUD, Channel(3.625, 2, 0.625, 0.0346, 0.0764), Channel(12, 2.5, 0.625, 0.1017, 0.1526)])
def test_properties_agree_with_sectionproperties_within_half_a_percent(s):
    meshed = Section(cee_section(s.D, s.B, s.C, s.t, s.bend, 10).create_mesh([0]))
    meshed.calculate_geometric_properties()
    meshed.calculate_warping_properties()
    meshed.calculate_plastic_properties()
    g = gross_properties(s)
    torsion = exact_corners(s, g)
    centroid = meshed.get_c()[0]
    theirs = [meshed.get_area(), *meshed.get_ic()[:2], centroid, centroid - meshed.get_sc()[0], meshed.get_gamma()]
    assert [g.A, g.Ix, g.Iy, g.xcg, torsion.xo, torsion.Cw] == pytest.approx(theirs, rel=0.005)
    assert plastic_modulus(s) == pytest.approx(meshed.get_s()[0], rel=0.005)
    assert torsion.j == pytest.approx(abs(meshed.get_beta()[2]) / 2, rel=0.005)
    assert g.J == pytest.approx(meshed.get_j(), rel=0.02)  # the thin-wall J ignores the free ends


def test_square_corners_give_the_values_printed_in_cssbi_58():
    g = gross_properties(STUD)
    t = square_corners(STUD, g)
    assert (g.A, g.Ix, g.Iy, g.Sf) == pytest.approx((0.5563, 2.8604, 0.1805, 0.9535), rel=1e-3)
    assert (t.m, t.xo, t.Cw, t.j) == pytest.approx((0.6634, 1.0487, 1.3372, 3.3811), rel=1e-4)


def test_a_sharp_plain_channel_has_the_textbook_warping_constant():
    s = Channel(8.075, 2.5375, 0, 0.075, 0)
    assert square_corners(s, gross_properties(s)).Cw == pytest.approx(6.38587, rel=1e-5)


@given(st.floats(3, 14), st.floats(1.25, 3), st.sampled_from([0, 0.5, 0.75]))
def test_the_two_corner_models_meet_as_the_corners_vanish(depth, flange, lip):
    s = Channel(depth, flange, lip, 0.001, 0.0001)
    g = gross_properties(s)
    assert exact_corners(s, g) == pytest.approx(square_corners(s, g), rel=2e-3)
