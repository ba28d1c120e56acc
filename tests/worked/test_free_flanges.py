"""A Z with no sheeting, a span that keeps part of its load, and what a ceiling's notes say of its gradient."""

from itertools import pairwise, product
from math import pi, sqrt

import numpy
import pytest

from loadbook.analysis.patterns import Hogged, Parabola
from loadbook.checks.bays import bay_of
from loadbook.standards.beam_member import Side
from support import design

E, G = 29500, 11300
ZED = {"lip_in": 0.91, "lip_angle_deg": 50, "fy_ksi": 55, "fu_ksi": 70, "elongation_pct": 12, "hole_in": 0}
WHOLE_RUN = {"member_buckling": "whole-run", "local_buckling": "effective-width-all-shapes"}


def purlin(project, span_ft, spans=1, rows=0, quantity="load_gravity", **options):
    grid = {"span_ft": [span_ft], "spans": [spans], "bridging_rows": [rows]}
    return project.table(
        "span-loads", grid, quantities=[quantity], options={"web_stiffeners": True} | options
    ).only_cell()


def unsheeted(project, *beam, **more):
    return float(purlin(project, *beam, sheeting="standing-seam", **more).value)


def zed(project, **conventions):
    project.listing(designation="8ZS2.25x059", **ZED).set(conventions=conventions)
    return design("8ZS2.25x059", "s100-16", "asd", conventions, **ZED)


def test_an_unsheeted_zed_takes_half_of_a_whole_runs_elastic_moment(plain):
    """By the three-factor formula, with the load on the top flange, and F2.1.3."""
    p = zed(plain, **WHOLE_RUN).stability
    Pey, arm = pi**2 * E * p.Iy / 300**2, 0.459 * 4
    Mcre = 1.132 * Pey * (sqrt(p.Cw / p.Iy + G * p.J / Pey + arm**2) - arm)
    assert unsheeted(plain, 25) == pytest.approx(12000 * 8 * Mcre / 2 / 1.67 / 300**2, rel=0.01)


def test_it_stays_under_the_loads_at_which_a_coupled_model_buckles_and_yields(plain):
    """An independent program, in which the Z also bends sideways, allows 59.5 and 37.5 plf."""
    zed(plain, **WHOLE_RUN)
    assert 0.7 < unsheeted(plain, 20, 1, 1) / 59.5 < 1
    assert 0.7 < unsheeted(plain, 30, 3, 2, lap_share=0.1) / 37.5 < 1
    assert "the values allow for it" in plain.notes()
    assert "must keep the member from bending sideways" not in plain.notes()


def test_a_roof_with_no_shear_stiffness_does_no_more_for_a_zed_than_none(plain):
    zed(plain, **WHOLE_RUN)
    assert float(purlin(plain, 25, 2, sheeting_shear_kips=0).value) == pytest.approx(unsheeted(plain, 25, 2))
    assert "must keep the member from bending sideways" in (purlin(plain, 25, 2) and plain.notes())


@pytest.mark.parametrize(("buckling", "rows"), [("segments", 0), ("whole-run", 0), ("whole-run", 1)])
def test_a_short_unsheeted_zed_yields_as_it_bends_sideways(plain, buckling, rows):
    """About its principal axes. A brace at mid-span takes 5/8 of the sideways load that would keep it straight."""
    member, L = zed(plain, member_buckling=buckling), 84
    p, faces = member.profile.gross, numpy.array(member.profile.outline.faces)
    sideways = rows * 5 / 8 * p.Ixy / p.Ix * L**2 / 4
    inertias, axes = numpy.linalg.eigh([[p.Iy, p.Ixy], [p.Ixy, p.Ix]])
    stresses = (faces - (p.x, p.y)) @ axes @ (axes.T @ (sideways, L**2 / 8) / inertias)
    w = member.local_moment(True).value / member.gross.Sf / abs(stresses).max()
    found = purlin(plain, 7, 1, rows, sheeting="standing-seam")
    assert (float(found.value), found.governs) == (pytest.approx(12000 * w, rel=1e-3), "sideways bending")


def test_with_no_bridging_it_sags_about_both_of_its_principal_axes(plain):
    p = zed(plain).profile.gross
    inertias, axes = numpy.linalg.eigh([[p.Iy, p.Ixy], [p.Ixy, p.Ix]])
    free, held = (unsheeted(plain, 20, 1, rows, quantity="load_deflection") for rows in (0, 1))
    assert held / free == pytest.approx(p.Ix * sum(axes[1] ** 2 / inertias))


def least_over(member, L, loads, between_braces=1):
    """Over these loads on each of several equal spans, by the equation of three moments."""
    found = []
    for w in loads:
        inner = len(w) - 1
        flexibility = 4 * numpy.eye(inner) + numpy.eye(inner, k=1) + numpy.eye(inner, k=-1)
        moments = [0, *numpy.linalg.solve(flexibility, [-(a + b) / 4 for a, b in pairwise(w)]), 0]
        for own, ends in zip(w, pairwise(moments), strict=True):
            for near, far in (ends, ends[::-1]):
                if near < -1e-9:
                    bay = bay_of(Hogged(0, Parabola(near, far - near + own / 2, own), 1, False), between_braces, True)
                    found.append(member.beam.lateral_buckling(Side.BOTTOM, bay.Lb * L, bay.Cb).value / bay.kM / L**2)
    return 12000 * min(found)


@pytest.mark.parametrize(("spans", "span_ft", "least"), [(2, 13, 0.1), (2, 20, 0), (4, 20, 0.2)])
def test_a_load_is_the_least_over_every_share_that_a_span_may_keep(plain, spans, span_ft, least):
    member = zed(plain)
    others = list(product((least, 1), repeat=spans - 1))
    shares = numpy.linspace(least, 1, 120 if spans == 2 else 24)
    loads = [(*rest[:at], share, *rest[at:]) for rest in others for at in range(spans // 2) for share in shares]
    found = float(purlin(plain, span_ft, spans, unloaded_share=least).value)
    assert 0.99 < found / least_over(member, 12 * span_ft, loads) < 1 + 1e-6


def test_a_continuous_joists_bottom_flange_between_its_bridging(plain):
    """Live load stands on the first of three spans, and any part of it on the second. Dead load is a fifth of all."""
    grid = {"dead_psf": [10], "live_psf": [40], "spacing_in": [16], "limit": [360], "spans": [3]}
    L = 12 * plain.listing(designation="800S137-54", fy_ksi=50).table("joist-spans", grid).values()["span"]
    loads = [(1, share, last) for share in numpy.linspace(0.2, 1, 161) for last in (0.2, 1)]
    joist = design("800S137-54", "s100-16", "asd", fy_ksi=50)
    assert least_over(joist, L, loads, 84 / L) == pytest.approx(50 * 16 / 12, rel=2e-3)


def test_a_span_that_keeps_more_never_allows_less(plain):
    zed(plain)
    loads = [float(purlin(plain, 20, 4, unloaded_share=share / 10).value) for share in range(11)]
    assert all(before <= after * (1 + 1e-6) for before, after in pairwise(loads))


def test_a_ceilings_note_gives_cb_only_for_the_members_that_take_it(plain):
    plain.table("ceiling-spans", {"load_psf": [6], "spacing_in": [16], "spans": [1, 2]})
    assert "free, with Cb = 1" in plain.notes()
    plain.set(conventions={"member_buckling": "whole-run"})
    assert ("Cb =" in plain.notes(), "as a whole run" in plain.notes()) == (False, True)
    plain.put(plain.members, "designation,pair\n600S162-54,\n800S162-54,boxed\n")
    (note,) = (each for each in plain.notes().split(". ") if "bay by bay" in each)
    assert ("800S162-54" in note, "600S162-54" in note) == (True, False)
