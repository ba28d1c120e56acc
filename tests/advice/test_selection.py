"""Choosing a member for a span, and the loads that it is chosen for."""

import csv

import pytest

from support import CHECKOUT, Project


def chosen(project, *words):
    status, out, err = project.run("select", project.name, "--csv", *words)
    assert status == 0, err
    return list(csv.DictReader(out.splitlines()))


def utilisation(project, *words):
    (row,) = chosen(project, *words)
    return float(row["utilisation"])


@pytest.fixture
def canadian(plain):
    grid = {"height_ft": [10], "load_psf": [0], "spacing_in": [16]}
    return plain.set(method="lsd", load_code="nbc-2020").table("axial-loads", grid)


WALL = ("--height-ft", "10'-0\"", "--spacing-in", 16)


@pytest.mark.parametrize(
    ("loads", "factored"),
    [
        (("--dead-kips", 1, "--snow-kips", 1), 1.25 + 1.5),
        (("--snow-kips", 2, "--live-kips", 1), 3 + 1),
        (("--snow-kips", 2, "--live-kips", 1, "--storage"), 3 + 1.5),
        (("--dead-kips", 1, "--snow-kips", 1, "--importance", "high"), 1.25 + 1.5 * 1.15),
    ],
)
def test_snow_storage_and_importance_combine_as_nbc_2020_says(canadian, loads, factored):
    assert utilisation(canadian, *WALL, *loads) == pytest.approx(
        utilisation(canadian, *WALL, "--axial-kips", factored), abs=0.0011
    )


def test_an_importance_factor_cannot_be_applied_twice(canadian):
    snow = (*WALL, "--snow-kips", 2, "--importance", "high")
    once = utilisation(canadian, *snow)
    assert utilisation(canadian.set(importance="high"), *snow) == once == utilisation(canadian, *snow[:-2])
    assert "twice" in canadian.set(load_factors={"wind": 1.61}).run("check").err
    assert "already allow" in canadian.set(load_factors={}, method="asd", load_code="ibc-2021").run("check").err


@pytest.mark.parametrize(
    ("kind", "grid", "words"),
    [
        (
            "joist-spans",
            {"dead_psf": [10], "live_psf": [40], "limit": [360], "spans": [2]},
            ("--dead-psf", 10, "--live-psf", 40, "--spans", 2),
        ),
        ("ceiling-spans", {"load_psf": [6]}, ("--dead-psf", 6)),
    ],
)
def test_select_passes_a_member_up_to_its_tabulated_span_and_no_further(plain, kind, grid, words):
    (cell,) = plain.table(kind, grid | {"spacing_in": [16]}).book().cells
    found = [
        chosen(plain, "--span-ft", share * float(cell.value), "--spacing-in", 16, *words) for share in (0.999, 1.001)
    ]
    assert list(map(len, found)) == [1, 0]


def test_a_header_carries_its_tributary_width(plain):
    (cell,) = plain.table("header-loads", {"span_ft": [6]}).book().cells
    (row,) = chosen(plain, "--use", "header", "--span-ft", 6, "--spacing-in", 120, "--dead-psf", 10, "--live-psf", 30)
    assert float(row["utilisation"]) == pytest.approx(400 / float(cell.value), abs=0.001)
    assert "stiffeners" in row["remarks"]


def test_dead_load_holds_a_roof_down_by_its_least_factor():
    project = Project(CHECKOUT, "purlins")
    roof = ("--span-ft", 20, "--spacing-in", 60, "--limit", 60, "--total-limit", 60, "--table", "simple-spans")
    roof += ("--down-wind-psf", 0)
    first, second = (
        chosen(project, *roof, "--dead-psf", dead, "--wind-psf", wind) for dead, wind in ((1, 20.6), (6, 23.6))
    )
    assert [(row["member"], row["utilisation"]) for row in first] == [(r["member"], r["utilisation"]) for r in second]
    assert "1 W − 0.6 D" in first[0]["governs"]


@pytest.mark.slow
def test_a_deck_needs_no_spacing_and_a_floor_takes_no_wind(plain):
    assert chosen(Project(CHECKOUT, "deck"), "--span-ft", 6, "--spans", 3, "--snow-psf", 40, "--limit", 240)
    plain.table("joist-line-loads", {"span_ft": [10]})
    assert "--spacing-in" in plain.run("select", "t", "--span-ft", 10, "--live-psf", 40).err
    assert "is a floor" in plain.run("select", "t", "--span-ft", 10, "--spacing-in", 16, "--wind-psf", 9).err


def test_a_partition_table_answers_only_light_pressures(plain):
    grid = {"load_psf": [5], "spacing_in": [16], "limit": [240]}
    plain.table("wall-heights", grid, quantities=["height_bridged"], options={"nonstructural": True})
    assert chosen(plain, *WALL, "--wind-psf", 10, "--unsheathed")
    assert plain.run("select", "t", *WALL, "--wind-psf", 11).status == 2


def test_snow_takes_no_combination_away(plain):
    loads = plain.set(method="lrfd", load_code="ibc-2021").book().publication.loads
    cases = loads.cases({"dead": 10, "live": 20, "snow": 1, "wind": 20})
    assert {"dead": 1.2, "live": 1.6, "wind": pytest.approx(0.5 / 0.6)} in cases


def test_wind_downwards_is_combined_with_gravity(plain):
    """By ASD, D + 0.75 L + 0.75 W is 10 + 15 + 22.5."""
    plain.table("span-loads", {"span_ft": [10], "bridging_rows": [3]})
    words = "--span-ft 10 --spacing-in 12 --dead-psf 10 --live-psf 20 --wind-psf 30 --bridging-rows 3 --limit 30 --csv"
    for more, load in (("", 47.5), (" --down-wind-psf 0", 30)):
        (row,) = plain.run("select", "t", *(words + more + " --total-limit 30").split()).out.splitlines()[1:]
        assert float(row.split(",")[2]) == pytest.approx(load / plain.values()["load_gravity"], abs=0.002)


@pytest.mark.parametrize("words", ["--span-ft 1e-300 --live-psf 40", "--span-ft 10 --live-psf 1e-300", "--span-ft nan"])
def test_an_impossible_beam_is_bad_input(plain, words):
    plain.table("span-loads", {"span_ft": [10], "spans": [2]})
    assert plain.run("select", "t", "--spans", "2", "--spacing-in", "12", *words.split()).status == 2
