"""Legs, wide ribs and grooves, with sharp corners so that each can be worked by hand from straight pieces."""

from itertools import pairwise
from math import dist, sqrt

import pytest

from loadbook.sections.outline import Outline
from outlines import listed, one_of

K, SHARP = 26662, 0.001
WIDTHS = {"local_buckling": "effective-width-all-shapes"}


def sheet(project, corners, t, radius=SHARP, **more):
    listed(project, corners).set(conventions=WIDTHS)
    return project.listing(designation="D", outline="s.csv", thickness_in=t, radius_in=radius, fy_ksi=50, **more)


def mirrored(corners):
    return [(corners[-1][0] - x, y) for x, y in corners[::-1]]


def upside_down(corners):
    return [(x, -y) for x, y in corners]


def winter(w, t, f, k):
    slenderness = w / t * sqrt(max(f, 0) / (k * K))
    return 1 if slenderness <= 0.673 else (1 - 0.22 / slenderness) / slenderness


def modulus(corners, t, losses):
    """`losses` takes the stress at each height, and gives each lost length with the heights of its ends."""
    whole = [(dist(a, b), a[1], b[1]) for a, b in pairwise(corners)]
    bottom, top = min(y for _, y in corners) - t / 2, max(y for _, y in corners) + t / 2
    axis = (bottom + top) / 2
    for _ in range(60):
        slope = 50 / max(top - axis, axis - bottom)
        lost = losses(lambda y, slope=slope, axis=axis: slope * (y - axis))
        pieces = whole + [(-length, a, b) for length, a, b in lost]
        axis = sum(length * (a + b) / 2 for length, a, b in pieces) / sum(length for length, _, _ in pieces)
    inertia = t * sum(length * (((a + b) / 2 - axis) ** 2 + (b - a) ** 2 / 12) for length, a, b in pieces)
    return inertia / max(top - axis, axis - bottom)


def each_way(project, corners, t, **more):
    """Se with the top of these corners in compression: as drawn, mirrored, and drawn upside down."""
    ways = (
        (corners, "sx_effective"),
        (mirrored(corners), "sx_effective"),
        (upside_down(corners), "sx_effective_negative"),
    )
    return [
        sheet(project, each, t, **more).table("section-properties", quantities=[name]).values()[name]
        for each, name in ways
    ]


RIBS = [(2.2, 0), (2.7, 1.5), (3.7, 1.5), (4.2, 0), (6.4, 0), (6.9, 1.5), (7.9, 1.5), (8.4, 0)]
LEGS = [(0, 1.5), (0, 0), *RIBS, (10.6, 0), (10.6, 1.5)]


def test_a_leg_that_stands_on_a_flange_in_tension_loses_its_tip(plain):
    """Eqs. 1.2.2-4 and 1.2.2-5. The crowns and the webs are whole."""
    t, w = 0.0365, 1.481

    def losses(stress):
        f1, psi = stress(1.5), -stress(1.5 - w) / stress(1.5)
        slenderness = w / t * sqrt(f1 / ((0.57 + 0.21 * psi + 0.07 * psi**2) * K))
        lost = w * (1 - (1 + psi) * (1 - 0.22 * (1 + psi) / slenderness) / slenderness)
        return [(2 * lost, 1.5 - lost, 1.5), (2 * 0.973 * (1 - winter(0.973, t, 50, 4)), 1.5, 1.5)]

    expected = modulus(LEGS, t, losses)
    assert expected < 0.9 * modulus(LEGS, t, lambda stress: [])
    assert each_way(plain, LEGS, t, cover_width_in=10.6) == pytest.approx([expected] * 3, rel=0.01)
    sheet(plain, LEGS, 0.0358, 0.0625, cover_width_in=10.6).table("deck-properties", quantities=["mrx"])
    assert plain.values()["mrx"] == pytest.approx(6.35, abs=0.005)  # by an independent program


def with_a_wide_rib(y, floor=()):
    crown = [(0.25, 1.5), (0.85, 1.5), (1.1, y), *floor, (5.4, y), (5.65, 1.5), (6.25, 1.5)]
    return [(0, 0.75), *crown, (6.75, 0), (8.75, 0), (9, 0.75)]


@pytest.mark.parametrize(("y", "moment"), [(1.25, 3.28), (1.75, 4.46)])
def test_a_ribs_own_flat_is_the_widest_of_its_flange(plain, y, moment):
    """With kloc = 4 (bo/bp)², the whole flange keeps the share that the rib's flat would."""
    t, corners = 0.0295, with_a_wide_rib(y)
    length = 2 * 0.588 + 2 * 0.354 + 4.3
    centroid = 1.5 + (y - 1.5) * (4.3 + 0.354) / length

    def losses(stress):
        kept = length * winter(4.287, t, stress(1.5 + t / 2), 4)
        return [(2 * 0.588, 1.5, 1.5), (2 * 0.354, 1.5, y), (4.3, y, y), (-kept, centroid, centroid)]

    expected = modulus(corners, t, losses)
    assert each_way(plain, corners, t, pitch_in=9) == pytest.approx([expected] * 3, rel=0.01)
    sheet(plain, corners, t, 0.06, pitch_in=9).table("deck-properties", quantities=["mrx"])
    assert plain.values()["mrx"] == pytest.approx(moment, abs=0.005)  # by an independent program


@pytest.mark.parametrize("floor", [[(3.25, 1.23)], [(3.1, 1.25), (3.25, 1.21), (3.4, 1.25)]])
def test_a_kink_or_a_score_does_not_part_a_ribs_flat_in_two(plain, floor):
    flat, parted = (each_way(plain, with_a_wide_rib(1.25, each), 0.0295, pitch_in=9) for each in ((), floor))
    assert parted == pytest.approx(flat, rel=0.01)


def test_a_rib_that_rises_from_a_flange_in_tension_buckles_where_it_is_compressed(plain):
    t = 0.02
    pan = [(1.2, 0), (3.7, 0), (4, 1.15), (8, 1.15), (8.3, 0), (10.8, 0)]
    corners = [(0, 2), (0.2, 2), *pan, (11.8, 2), (12, 2)]

    def losses(stress):
        w, f1, psi = 2.22, stress(2), -stress(0) / stress(2)
        be = w * winter(w, t, f1, 4 + 2 * (1 + psi) ** 3 + 2 * (1 + psi))
        b1, b2 = be / (3 + psi), be / (1 + psi) - be / (3 + psi)
        gap = max(w / (1 + psi) - b1 - b2, 0)
        return [
            (3.98 * (1 - winter(3.98, t, stress(1.15), 4)), 1.15, 1.15),
            (2 * gap, 2 - b1 * 0.894, 2 - (b1 + gap) * 0.894),
        ]

    assert each_way(plain, corners, t, pitch_in=12) == pytest.approx([modulus(corners, t, losses)] * 3, rel=0.015)


def grooved(floor):
    return [(0, 0), (1, 0), (1.5, 2), (2.75, 2), (3, floor), (4, floor), (4.25, 2), (5.5, 2), (6, 0), (7, 0)]


def crippling(project, corners, **more):
    grid = {"loading": ["eof", "iof", "etf", "itf"], "bearing_in": [1.5]}
    cells = sheet(project, corners, 0.0295, 0.0625, **more).table("web-crippling", grid).book().cells
    return [float(cell.value or 0) for cell in cells]


@pytest.mark.parametrize("floor", [0.9, 0.75, 0.1])
def test_the_sides_of_a_groove_do_not_reach_the_support(plain, floor):
    """Eq. G5-1 with Table G5-5, for the two outer webs."""
    t, h, sine = 0.0295, 1.941, 0.9701
    Pn = 4 * t**2 * 50 * sine * (1 - 0.04 * sqrt(0.0625 / t)) * (1 + 0.25 * sqrt(1.5 / t)) * (1 - 0.025 * sqrt(h / t))
    plain_deck = [*grooved(floor)[:3], *grooved(floor)[-3:]]
    for more in ({"pitch_in": 7}, {"cover_width_in": 7}):  # as a whole section it is a hat, with or without its groove
        assert crippling(plain, grooved(floor), **more) == pytest.approx(crippling(plain, plain_deck, **more))
    assert crippling(plain, grooved(floor), pitch_in=7)[0] == pytest.approx(2 * Pn / 1.7, rel=1e-3)
    assert ("reach the support" in plain.notes()) == (floor < 0.8)


def test_upside_down_they_stand_on_it_but_no_upper_plate_touches_them(plain):
    upright = crippling(plain, grooved(0.75), pitch_in=7)
    inverted = crippling(plain, upside_down(grooved(0.75)), pitch_in=7)
    assert inverted == pytest.approx([2 * upright[0], 2 * upright[1], *upright[2:]])


@pytest.mark.parametrize("turned", [list, mirrored, upside_down])
def test_a_hat_with_one_short_leg_hangs_or_stands_on_the_other(plain, turned):
    def bearing(corners):
        publication = sheet(plain, corners, 0.04, 0.0625).book().publication
        return publication.design(publication.members["D"]).beam.bearing(True, 1.5, False).value

    even = [(0, 0), (1, 0), (1, 2), (4, 2), (4, 0), (5, 0)]
    assert bearing(turned([*even[:4], (4, 0.5), (5, 0.5)])) == pytest.approx(bearing(even) / 2)


def test_hanging_webs_carry_no_shear_to_the_support(plain):
    shallow, deep = (
        sheet(plain, grooved(floor), 0.0295, pitch_in=7).table("deck-properties").values() for floor in (0.9, 0.75)
    )
    assert deep["va"] == pytest.approx(shallow["va"])


def test_a_sheet_that_would_rest_on_a_rib_has_no_crippling_strength(plain):
    assert crippling(plain, upside_down(with_a_wide_rib(1.75)), pitch_in=9) == [0] * 4
    assert "rest on a rib" in plain.notes()


@pytest.mark.parametrize("standard", ["s100-16", "s100-24"])
def test_a_whole_sheet_says_that_its_side_laps_must_be_fastened(plain, standard):
    sheet(plain, LEGS, 0.0358, cover_width_in=10.6).set(standard=standard)
    assert "side laps" in plain.table("deck-loads", {"span_ft": [5]}).notes()
    plain.listing(designation="P", shape="certified", report="R", cover_width_in=36, mn_kip_in=7, ix_in4=0.13)
    assert "side laps" in plain.notes()


def test_a_short_sigma_column_gains_steadily_as_it_deepens(plain):
    """Near this depth its pure distortional curve grows a second dip, far longer than the column."""
    sigma, loads = one_of("sigma", 3), []
    plain.table("axial-loads", {"height_ft": [2], "load_psf": [0], "spacing_in": [16]})
    for step in range(5):
        deeper = Outline(tuple((x, y * 0.72 * 1.015**step) for x, y in sigma.corners), sigma.radii, sigma.t)
        listed(plain, deeper.corners).listing(
            designation="X", outline="s.csv", thickness_in=sigma.t, radius_in=0.1, fy_ksi=50
        )
        loads += plain.values().values()
    assert loads[1:] == pytest.approx(loads[:-1], rel=0.015)
