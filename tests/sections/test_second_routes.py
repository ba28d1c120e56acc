"""Outlines that no printed table checks: against the library's curves, against each other, and under small changes."""

from itertools import pairwise
from math import radians, sqrt, tan
from random import Random

import pytest

from loadbook.buckling.curve import solver_for
from loadbook.buckling.library import load_factors
from loadbook.buckling.strips import Action, rounded_mesh
from loadbook.sections.outline import Outline
from outlines import FAMILIES, drawn, listed, one_of, polyline, random_outline, rated, vertices

FINE = [0.4 * 1.12**at for at in range(52)]
STRENGTHS = ("mrx", "mrx_negative", "va", "ix_deflection", "lu")
SHAPES = [one_of(family, 0) for family in FAMILIES]


def design_of(project, outline):
    rated(project, outline, ["area"])
    publication = project.book().publication
    return publication.design(publication.members["X"])


def library_dips(outline, action):
    mesh = rounded_mesh(outline)
    loads = load_factors(mesh, mesh.stresses(action), FINE)
    return [b for a, b, c in zip(loads, loads[1:], loads[2:], strict=False) if a > b <= c]


def direct_strength(Y, Cr, limit, c, p):
    return Y if sqrt(Y / Cr) <= limit else (1 - c * (Cr / Y) ** p) * (Cr / Y) ** p * Y


@pytest.mark.parametrize("outline", SHAPES, ids=FAMILIES)
def test_the_banded_solver_gives_the_librarys_curve(outline):
    mesh, lengths = rounded_mesh(outline), [1, 4, 25, 200]
    ours = [solver_for(mesh, Action.TOP).at(length).load for length in lengths]
    assert ours == pytest.approx(load_factors(mesh, mesh.stresses(Action.TOP), lengths), rel=2e-3)


@pytest.mark.slow
@pytest.mark.parametrize("outline", [*SHAPES, *map(random_outline, range(3))])
def test_no_strength_is_above_what_the_dips_of_the_librarys_curve_allow(plain, outline):
    """The first dip is at best local (E3.2, F3.2), and each later one is distortional (E4, F4)."""
    design = design_of(plain, outline)
    My, Py, local = 50 * design.gross.Sf, 50 * design.gross.A, (0.776, 0.15, 0.4)
    for action, Y, distortional, ours in (
        (Action.TOP, My, (0.673, 0.22, 0.5), 1.67 * design.lateral_moment(1, 1).value),
        (Action.BOTTOM, My, (0.673, 0.22, 0.5), 1.67 * design.upside_down.lateral_moment(1, 1).value),
        (Action.AXIAL, Py, (0.561, 0.25, 0.6), 1.8 * design.column(1, 1).value),
    ):
        dips = library_dips(design.profile.outline, action)
        allowed = [direct_strength(Y, dip, *(distortional if at else local)) for at, dip in enumerate(dips)]
        assert ours <= 1.005 * min([Y, *allowed]), action


@pytest.mark.parametrize("outline", [*SHAPES, *map(random_outline, range(6))])
def test_global_buckling_is_that_of_a_long_finite_strip_model(plain, outline):
    """The section is free to bend sideways, as between braces. F2.1.3 holds a Z to half of what a C would take."""
    design, L = design_of(plain, outline), 400
    mesh, p = rounded_mesh(design.profile.outline), design.profile.gross
    free = [(y - p.y - (x - p.x) * p.Ixy / p.Iy) / (p.Ix - p.Ixy**2 / p.Iy) for x, y in mesh.nodes]
    for way, sign in ((design, 1), (design.upside_down, -1)):
        (Mcre,) = load_factors(mesh, [sign * each for each in free], [L])
        found = way.lateral_moment(L, 1)
        Mn = found.value / found.factor
        assert Mn <= 1.04 * Mcre
        if Mcre < 0.2 * min(way.local_moment(False).value, way.elastic_loads.local_moment(False)):
            assert Mn >= (0.5 if design.family == "Z" else 0.96) * Mcre
    (Pcre,) = load_factors(mesh, mesh.stresses(Action.AXIAL), [L])
    found = design.global_column(L, L)
    assert found.value / found.factor == pytest.approx(0.877 * Pcre, rel=0.04)


@pytest.mark.parametrize("outline", SHAPES, ids=FAMILIES)
def test_one_shape_gives_one_value_however_it_is_given(plain, outline):
    expected = pytest.approx(rated(plain, outline, STRENGTHS), rel=0.015)
    mirrored = Outline(tuple((-x, y) for x, y in outline.corners), outline.radii, outline.t)
    facets = Outline(tuple((round(x, 4), round(y, 4)) for x, y in outline.line(6)), outline.radii, outline.t)
    assert rated(plain, mirrored, STRENGTHS) == expected
    assert rated(plain, facets, STRENGTHS) == expected
    plain.put("config/mm.csv", "x_mm,y_mm\n" + "".join(f"{25.4 * x},{25.4 * y}\n" for x, y in outline.corners))
    metric = {"thickness_mm": 25.4 * outline.t, "radius_mm": 25.4 * outline.radii[0], "fy_mpa": 344.74}
    assert plain.listing(designation="X", outline="mm.csv", **metric).values() == expected
    drawn(plain, lambda space: polyline(space, vertices(outline)))
    assert plain.listing(designation="X", outline="s.dxf", thickness_in=outline.t, fy_ksi=50).values() == expected


@pytest.mark.parametrize(
    "sizes",
    [
        {"shape": "angle", "depth_in": 4.51, "flange_in": 1.55, "lip_in": 0.85, "lip_angle_deg": 75},
        {"shape": "angle", "depth_in": 3, "flange_in": 3, "lip_in": 0},
        {"shape": "Z", "depth_in": 8, "flange_in": 2.5, "lip_in": 0.9, "lip_angle_deg": 50},
        {"shape": "hat", "depth_in": 2, "flange_in": 3, "lip_in": 0.75},
    ],
)
def test_a_named_shape_is_the_same_column_and_beam_as_its_outline(plain, sizes):
    plain.set(tables=[
        {"id": "p", "kind": "section-properties", "quantities": list(STRENGTHS)},
        {"id": "a", "kind": "axial-loads", "grid": {"height_ft": [6], "load_psf": [0], "spacing_in": [16]}},
    ])  # fmt: skip
    named = plain.listing(designation="N", thickness_in=0.05, radius_in=0.1, hole_in=0, **sizes).values()
    corners = plain.book().publication.members["N"].centre_line().corners
    assert listed(plain, corners).values() == pytest.approx(named, rel=1e-3)


@pytest.mark.parametrize("family", FAMILIES)
def test_moving_every_corner_a_hundredth_of_an_inch_moves_no_strength_far(plain, family):
    outline, random = one_of(family, 1), Random(1)
    moved = tuple((x + random.uniform(-0.01, 0.01), y + random.uniform(-0.01, 0.01)) for x, y in outline.corners)
    nudged = rated(plain, Outline(moved, outline.radii, outline.t), STRENGTHS[:4])
    assert nudged == pytest.approx(rated(plain, outline, STRENGTHS[:4]), rel=0.04)


def lip_of(length):
    return [(length, 3), (0, 3), (0, 0), (3, 0)]


def kink_of(degrees):
    offset = 4 * tan(radians(degrees / 2))
    return [(2, 7.4), (2, 8), (0, 8), (offset, 4), (0, 0), (2, 0), (2, 0.6)]


def rib_of(depth):
    return [(2, 7.4), (2, 8), (0, 8), (0, 4.5), (depth, 4), (0, 3.5), (0, 0), (2, 0), (2, 0.6)]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("shape", "sizes"),
    [
        (lip_of, [0.15 + at / 200 for at in range(60)]),
        (kink_of, [at / 2 for at in range(40)]),
        (rib_of, [at / 100 for at in range(40)]),
    ],
)
def test_no_strength_jumps_as_a_lip_a_kink_or_a_rib_grows(plain, shape, sizes):
    outlines = (Outline(tuple(c := shape(size)), (0.085,) * (len(c) - 2), 0.0566) for size in sizes)
    for before, after in pairwise(rated(plain, outline, STRENGTHS[:3]) for outline in outlines):
        assert after == pytest.approx(before, rel=0.04)


def test_the_one_jump_is_where_table_b4_1_ends_and_the_factors_of_a1_2_begin(plain):
    """An outstand's w/t may be 60. Ω then goes from 1.67 to 2.00."""
    within, beyond = (
        rated(plain, Outline(((0, leg), (0, 0), (2, 0)), (0.1,), 0.05), ["mrx"])["mrx"] for leg in (3.12, 3.13)
    )
    assert beyond / within == pytest.approx(1.67 / 2, rel=0.01)
