"""Published loads on random beams, set against a stiffness analysis of every pattern at many stations."""

from itertools import pairwise, product
from random import Random

import numpy
import pytest

from loadbook.advice.choosing import select
from loadbook.catalog.settings import Demand
from support import design

E, STEPS = 29500, 60
ZED = {
    "shape": "Z",
    "flange_in": 2.5,
    "lip_in": 0.9,
    "lip_angle_deg": 50,
    "radius_in": 0.1875,
    "fy_ksi": 55,
    "hole_in": 0,
}


def random_roof(project, seed, **conventions):
    random = Random(seed)
    sizes = ZED | {"depth_in": random.choice((6, 8, 10)), "thickness_in": random.choice((0.065, 0.085))}
    span, spans = round(random.uniform(14, 28), 1), random.randint(1, 4)
    options = {
        "lap_share": random.choice((0, round(random.uniform(0.1, 0.3), 3))),
        "overhang_ft": random.choice((0, round(random.uniform(0.5, 3), 1))),
        "end_span_ratio": random.choice((1, round(random.uniform(0.8, 1.15), 2))),
        "unloaded_share": random.choice((0, 0.5)),
        "sheeting": random.choice(("through-fastened", "standing-seam")),
        "web_stiffeners": random.random() < 0.4,
    }
    grid = {"span_ft": [span], "spans": [spans], "bridging_rows": [random.randint(0, 4)]}
    project.listing(designation="X", **sizes).set(conventions=conventions).table("span-loads", grid, options=options)
    return design("X", "s100-16", "asd", **sizes), grid, options


def analyses(grid, options):
    """Under a unit load in each pattern: x, the members there, M, V and EI times the deflection; and the reactions."""
    L, count, ratio = 12 * grid["span_ft"][0], grid["spans"][0], options["end_span_ratio"]
    lengths = [L] if count == 1 else [ratio * L, L] if count == 2 else [ratio * L, *[L] * (count - 2), ratio * L]
    supports, lap, tip = numpy.cumsum([0, *lengths]), options["lap_share"] * L, 12 * options["overhang_ft"]
    ends = sorted({-tip, *supports, supports[-1] + tip})
    marks = sorted({*ends, *(at + side * lap for at in supports[1:-1] for side in (-1, 1))})
    xs = [x for a, b in pairwise(marks) for x in numpy.linspace(a, b, 1 + max(2, int(STEPS * (b - a) / L)))[:-1]]
    xs = numpy.array([*xs, marks[-1]])
    middles, h = (xs[1:] + xs[:-1]) / 2, numpy.diff(xs)
    members = numpy.array([1 + any(abs(x - at) < lap for at in supports[1:-1]) for x in middles])
    own = [
        n
        / d**3
        * numpy.array(
            [
                [12, 6 * d, -12, 6 * d],
                [6 * d, 4 * d * d, -6 * d, 2 * d * d],
                [-12, -6 * d, 12, -6 * d],
                [6 * d, 2 * d * d, -6 * d, 4 * d * d],
            ]
        )
        for n, d in zip(members, h, strict=True)
    ]
    K, held = numpy.zeros((2 * len(xs),) * 2), [2 * int(numpy.argmin(abs(xs - at))) for at in supports]
    for at, k in enumerate(own):
        K[2 * at : 2 * at + 4, 2 * at : 2 * at + 4] += k
    free, part = numpy.setdiff1d(range(len(K)), held), numpy.searchsorted(ends, middles) - 1
    reach = numpy.array([b - a if a in supports and b in supports else 2 * (b - a) for a, b in pairwise(ends)])[part]
    flexibility = numpy.linalg.inv(K[numpy.ix_(free, free)])
    for shares in product((1, options["unloaded_share"]), repeat=len(ends) - 1):
        fixed = numpy.array(shares)[part, None] * numpy.stack([h / 2, h * h / 12, h / 2, -h * h / 12], 1)
        F, u = numpy.zeros(len(K)), numpy.zeros(len(K))
        for at, each in enumerate(fixed):
            F[2 * at : 2 * at + 4] += each
        u[free] = flexibility @ F[free]
        forces = numpy.array([k @ u[2 * at : 2 * at + 4] - fixed[at] for at, k in enumerate(own)])
        M, V = numpy.stack([forces[:, 1], -forces[:, 3]]) / members, forces[:, [0, 2]].T / members
        sag = numpy.maximum(abs(u[:-2:2]), abs(u[2::2])) / reach
        over = numpy.append(M[0], M[1, -1])[numpy.array(held) // 2]
        yield M, V, sag, (F - K @ u)[held], over


@pytest.mark.parametrize("seed", range(24))
def test_no_station_is_overstressed_under_any_pattern_and_one_is_at_its_limit(plain, seed):
    zed, grid, options = random_roof(plain, seed)
    cells = {cell.quantity: cell for cell in plain.book().cells}
    w, wd = (float(cells[name].value) / 12000 for name in ("load_gravity", "load_deflection"))
    braced, local, shear = zed.lateral_moment(1, 1).value, zed.local_moment(True).value, zed.shear(True).value
    strength, stiffness, Ie = [], [], zed.deflection_inertia()
    if options["sheeting"] == "standing-seam" and grid["bridging_rows"] == [0]:  # it bends about its principal axes
        p = zed.stability
        Ie /= p.Ix * numpy.linalg.inv([[p.Ix, p.Ixy], [p.Ixy, p.Iy]])[0, 0]
    for M, V, sag, reactions, over in analyses(grid, options):
        strength += [abs(w * M).max() / braced, numpy.hypot(w * M / local, w * V / shear).max()]
        stiffness.append(360 * wd * sag.max() / (E * Ie))
        for at, (R, hogging) in enumerate(zip(reactions, -over, strict=True)) if not options["web_stiffeners"] else ():
            is_end = at in (0, len(reactions) - 1)
            P, count = zed.crippling("eof" if is_end else "iof", 3.5), 2 if options["lap_share"] and not is_end else 1
            kP, most = (0.86, 1.65) if count == 2 else (0.91, 1.33)
            strength.append(w * R / count / P.value)
            if hogging > 1e-6:
                strength.append(w * (kP * R / count * P.factor / P.value + hogging / (1.67 * local)) * 1.7 / most)
    assert max(stiffness) == pytest.approx(1, abs=0.004)
    assert max(strength) < 1.002
    assert max(strength) > 0.97 or cells["load_gravity"].governs in ("lateral-torsional buckling", "sideways bending")


@pytest.mark.parametrize("seed", range(12))
def test_bay_by_bay_a_sheeted_run_is_never_rated_above_its_elastic_buckling(plain, seed):
    """The second route is the whole run, on a roof of the least usual stiffness."""
    loads = []
    for conventions in ({}, {"member_buckling": "whole-run", "rotational_stiffness_kip": 0.15}):
        _, grid, options = random_roof(plain, seed, **conventions)
        plain.table("span-loads", grid, options=options | {"sheeting": "through-fastened"})
        loads.append(plain.values()["load_gravity"])
    assert loads[0] < 1.25 * loads[1]


@pytest.mark.slow
@pytest.mark.parametrize("member_buckling", ["segments", "whole-run"])
@pytest.mark.parametrize("seed", range(6))
def test_a_small_change_of_lap_or_span_makes_a_small_change_of_load(plain, seed, member_buckling):
    _, grid, options = random_roof(plain, seed, member_buckling=member_buckling)
    grid |= {"spans": [2 + seed % 3], "bridging_rows": [seed % 2]}
    tables = [
        {
            "id": f"t{at}",
            "kind": "span-loads",
            "quantities": ["load_gravity"],
            "grid": grid | {"span_ft": [22 + at / 20]},
            "options": options | {"lap_share": 0.08 + at / 250},
        }
        for at in range(60)
    ]
    loads = [float(cell.value) for cell in plain.set(tables=tables).book().cells]
    assert loads[1:] == pytest.approx(loads[:-1], rel=0.06)


@pytest.mark.parametrize("seed", range(8))
def test_select_passes_a_load_just_under_the_tables_and_fails_one_just_over(plain, seed):
    _, grid, _ = random_roof(plain, seed, member_buckling=("segments", "whole-run")[seed % 2])
    load, publication = plain.values()["load_gravity"], plain.book().publication
    beam = {name: values[0] for name, values in grid.items()} | {"spacing_in": 12, "limit": 30, "total_limit": 30}
    found = [len(select(publication, Demand(live_psf=share * load, **beam))) for share in (0.999, 1.001)]
    assert found == [1, 0]
