"""Lateral buckling of a whole run, against closed forms and an independent model's check values."""

from math import pi, sqrt

import pytest

from loadbook.analysis.beam import Beam
from loadbook.analysis.lateral import buckling_loads
from loadbook.analysis.lateral_section import LateralSection

L = 300
PURLIN = LateralSection(29500 * 0.62, 11300 * 0.000954, 29500 * 8.0, 4)
LAPPED = Beam((1.0, 1.0), ((0.1, 0.1),))


def plf(beam, section=PURLIN, rows=0, a=4):
    return [12000 * w for w in buckling_loads(beam, 1.0, rows, [section] * len(beam.spans), L, a)]


@pytest.mark.parametrize("a", [-4, 0, 4])
@pytest.mark.parametrize("j", [-0.5, 0, 0.5])
def test_a_simple_span_has_the_moment_of_the_three_factor_formula(a, j):
    """For a uniform load, C1 = 1.132, C2 = 0.459 and C3 = 0.525 (Clark and Hill)."""
    Pey, arm = pi**2 * PURLIN.EIy / L**2, 0.459 * a - 0.525 * j
    Mcr = 1.132 * Pey * (sqrt(PURLIN.ECw / PURLIN.EIy + PURLIN.GJ / Pey + arm**2) - arm)
    assert plf(Beam(), PURLIN._replace(j=j), a=a) == [pytest.approx(12000 * 8 * Mcr / L**2, rel=0.01)]


def test_one_row_of_bridging_on_a_simple_span():
    assert plf(Beam(), rows=1) == [pytest.approx(37.6, rel=0.01)]


@pytest.mark.parametrize(
    ("roof", "rows", "both_and_one_loaded"),
    [
        ({}, 0, [10.3, 12.1]),
        ({"S": 225}, 0, [41.4, 51.0]),
        ({"S": 225, "k": 0.08}, 0, [143.9, 202.2]),
        ({"S": 225}, 1, [125.5, 143.3]),
    ],
)
def test_two_lapped_spans(roof, rows, both_and_one_loaded):
    assert plf(LAPPED, PURLIN._replace(**roof), rows) == pytest.approx(both_and_one_loaded[::-1], rel=0.01)
