"""The finder, in Chromium: against `select`, and against the tables as a design example reads them."""

import random
import re
from functools import cache
from math import ceil
from urllib.parse import urlencode

import pytest

from loadbook.advice.choosing import select
from loadbook.advice.demands import suitable
from loadbook.advice.enquiry import Enquiry
from loadbook.advice.rating import ratings
from loadbook.advice.readers import Printed
from loadbook.catalog.settings import Demand
from loadbook.cells.cell import parse_case
from loadbook.publish.web.edition import web_page
from loadbook.standards.account import LimitState, Status
from loadbook.tables.solve import Designs
from support import Project, book_of, find, shipped

pytestmark = pytest.mark.slow
DEMANDS_A_TABLE = 4
UNITS = {"ft": "ft", "in": "in", "psf": "psf", "kips": "kips"}


def some_demand(plan, dice):
    """One that mostly lies within the table, with any of the loads and choices that its use takes."""

    def up_to(most, chance=1.0):
        return round(most * dice.uniform(0.2, 1), 2) if dice.random() < chance else 0

    def one_of(axis, otherwise):
        return dice.choice(plan.context.values_of(axis) or otherwise)

    def near(axis, otherwise):
        return round(one_of(axis, otherwise) * dice.choice((0.9999, dice.uniform(0.8, 1))), 4)

    member = dice.choice(plan.members)
    given = {"spacing_in": near("spacing_in", [24, 48]), "limit": one_of("limit", [180, 240, 360, 600])}
    given |= {"spans": dice.choice(plan.span_counts), "depth_in": member.depth_in}
    if dice.random() < 0.25:
        given["bearing_in"] = dice.choice((1.1, 1.5, 2, 3.5, 6))
    if plan.use == "wall":
        given |= {
            "height_ft": near("height_ft", [9, 12, 16]),
            "wind_psf": near("load_psf", [0]) * plan.context.to_specified,
        }
        given["sheathed"] = (
            plan.context.options.get("sheathed", False) or "height" in plan.true_names or dice.random() < 0.5
        )
        if plan.kind.name == "axial-loads":
            given |= {
                "dead_kips": up_to(1),
                "live_kips": up_to(1, 0.7),
                "snow_kips": up_to(1, 0.5),
                "storage": dice.random() < 0.3,
            }
        return given
    given |= {"use": plan.use, "span_ft": near("span_ft", [5, 7] if member.cover_width_in else [8, 12, 16])}
    if dice.random() < 0.4:
        given["total_limit"] = dice.choice((180, 240, 360))
    if plan.use == "ceiling":
        return given | {"dead_psf": near("load_psf", []), "span_ft": up_to(9)}
    given |= {
        "dead_psf": near("dead_psf", [10]),
        "live_psf": up_to(one_of("live_psf", [40]), 0.7),
        "snow_psf": up_to(25, 0.5),
    }
    given["storage"] = dice.random() < 0.2
    if plan.kind.use.takes_sheets:
        given |= {"wind_psf": up_to(30, 0.7), "bridging_rows": int(one_of("bridging_rows", [0]))}
    return given


def as_typed(given):
    typed = {
        name: f"{value:.9g} {UNITS.get(name.rpartition('_')[2], '')}" for name, value in given.items() if name != "use"
    }
    return typed | {
        "unsheathed": int(not given.get("sheathed", True)),
        "storage": int(given.get("storage", 0)),
        "spans": given["spans"],
    }


ASK = """async (question) => {
  location.hash = question;
  await new Promise((done) => addEventListener("hashchange", done, { once: true }));
  const keyOf = (link) => new URLSearchParams(link.hash.slice(1)).get("member");
  const listed = [...document.querySelectorAll("#finder-passing .to-member")].map(keyOf);
  const ratings = answered.ratings.map(({ member, verdict, account }) => (
    [member.key, verdict, account?.filter(({ entry }) => entry === 2).map(({ state }) => state)]));
  const link = document.querySelector("#finder-results .to-cell");
  await link?.click();
  return [listed, ratings, link?.textContent, document.querySelector("td.found")?.textContent];
}"""


def compare_with_select(page, book, dice, count):
    """Gives how many members passed."""
    printed, passed = Printed(book.cells), 0
    page.evaluate(
        "document.querySelectorAll('section.table').forEach(each => each.style.display = 'none')"
    )  # for speed
    for plan in (plan for plan in book.plans if plan.use and plan.kind.demand.is_for_select):
        designs = Designs(plan.publication)
        for _ in range(count):
            given = some_demand(plan, dice)
            demand = Demand(**given)
            if not suitable([plan], demand):
                continue
            table = dice.choice((plan.table.id, None))
            purpose = "deck" if plan.members[0].cover_width_in else plan.use
            question = {"use": purpose, "table": table or "", "total_limit": demand.total_limit} | as_typed(given)
            listed, rated, link, cell = page.evaluate(ASK, urlencode(question))
            assert listed == [key for key, verdict, _ in rated if verdict == "passes"], question
            selected = {rating.member.key: rating for rating in select(plan.publication, demand, table)}
            assert set(listed) <= set(selected), question
            for key, verdict, checked in rated:
                if verdict == "passes":
                    made = {entry.state for entry in selected[key].account if entry.status is not Status.LEFT}
                    assert {list(LimitState)[at] for at in checked} <= made, (key, question)
            if table and not demand.bearing_in:  # it loses no member that an example would read in the same cells
                read = ratings(Enquiry(designs, demand, printed), [plan], longer_bearings=True)
                failed = {key for key, verdict, _ in rated if verdict == "fails"}
                assert failed.isdisjoint(each.member.key for each in read if each.passes), question
            assert not link or re.findall(r"\d+", link) == re.findall(r"\d+", cell), question
            passed += len(listed)
    return passed


@pytest.mark.parametrize(
    "name", ["bailey", "custom-sections", "deck", "wood-us", "wood-canada", "canada-current", "purlins"]
)
def test_the_finder_never_passes_what_select_fails_nor_claims_a_check_that_it_does_not_make(show, name):
    book = shipped(name)
    assert compare_with_select(show(web_page(book)), book, random.Random(name), DEMANDS_A_TABLE)


@cache
def page_of(name):
    return web_page(shipped(name))


def names(rows):
    return [row[0].replace("\u00a0", " ") for row in rows]


def test_a_deck_is_held_to_its_deflection_under_whatever_load_is_given(show):
    """RD150-22 prints 29 psf for L/240 on one span of 7 ft."""
    page = show(page_of("deck"))
    demand = {"span_ft": 7, "spans": 1}
    assert "RD150-22" in names(find(page, 0, live_psf=28, **demand))
    assert page.input_value("[name=limit]") == "240"
    assert "RD150-22" not in names(find(page, 0, live_psf=50, **demand))
    assert "RD150-22" not in names(find(page, 0, live_psf="", dead_psf=50, **demand))
    page.select_option("#finder-table", "cladding-loads")
    assert page.input_value("[name=limit]") == "180"
    assert (find(page, 0, dead_psf=""), page.inner_text("#finder-status")) == ([], "Give at least one load.")


def test_canadian_loads_are_factored_by_the_finder_which_says_so_and_what_it_left_unchecked(show, plain):
    """NBC 2020: 1.25 D + 1.5 L is 72.5 psf, on 16 in."""
    plain.set(method="lsd", load_code="nbc-2020").table("joist-line-loads", {"span_ft": [10]})
    printed = float(plain.printed(plain.book().cells[0].member, "load_total"))
    page = show(web_page(plain.book()))
    (row,) = find(page, use="floor", span_ft=10, spacing_in=16, dead_psf=10, live_psf=40, limit=120, total_limit=120)
    assert row[1] == f"{ceil(100 * 72.5 * 16 / 12 / printed)}\u00a0%"
    assert row[2].endswith("1.25\u00a0D + 1.5\u00a0L")
    assert "specified (unfactored) loads" in page.inner_text("#finder-loads")
    assert "NBC 2020" in page.inner_text("#finder-loads")
    assert "pass the checks that were made" in page.inner_text("#finder-status")
    assert "vibration" in page.inner_text("#finder-account .unchecked")
    assert "deflection under total load" in page.inner_text("#finder-account .checked")


def test_a_depth_that_no_member_has_is_not_a_failure(show, tiny):
    page = show(web_page(tiny.set(languages=["en"]).book()))
    assert find(page, use="wall", height_ft=10, spacing_in=16, wind_psf=10, depth_in=5) == []
    assert page.inner_text("#finder-status") == "No member has that depth. The depths are 3.625 · 6\u00a0in."


def test_a_single_span_has_none_of_the_remarks_of_continuous_ones(show, plain):
    grid = {"dead_psf": [10], "live_psf": [40], "spacing_in": [16], "limit": [360], "spans": [1, 2]}
    page = show(web_page(plain.table("joist-spans", grid).book()))
    for spans, is_continuous in ((1, False), (2, True)):
        assert find(page, 0, span_ft=6, spacing_in=16, dead_psf=10, live_psf=40, spans=spans)
        text = page.inner_text("#finder-results").lower()
        assert ("bottom flange" in text, "inner support" in text) == (is_continuous, is_continuous)


def test_a_stud_whose_crippling_passes_is_not_told_to_stiffen_its_web(show, plain):
    """The cell's mark is for its own height. A much shorter wall has a much smaller reaction."""
    grid = {"load_psf": [50], "spacing_in": [24], "limit": [120]}
    book = plain.table("wall-heights", grid, options={"mark_crippling": True}).book()
    (cell,) = book.cells
    assert "*" in cell.flags
    page = show(web_page(book))
    (row,) = find(page, 0, height_ft=4, spacing_in=24, wind_psf=50)
    assert "tiffen" not in row[3]
    assert find(page, 0, height_ft=float(cell.value) - 0.1) == []
    assert "Stiffen the web" in page.inner_text("#finder-ruled-out")


def test_an_answer_outlasts_a_change_of_language_and_a_reload(show, tiny):
    page = show(web_page(tiny.book()))
    page.select_option("#language", "fr")
    count = len(find(page, use="wall", height_ft="8,250", spacing_in=16, wind_psf=10))
    page.select_option("#language", "en")
    assert page.locator("#finder-passing tbody tr").count() == count > 0
    page.reload()
    assert page.locator("#finder-passing tbody tr").count() == count


def test_a_tall_walls_stud_is_read_under_its_own_headings_and_has_its_own_thickness_and_conditions(show):
    """By NBC 2020, 1.25 D + 1.5 S with both at 7 kN/m is 19.25, which is read at 20."""
    book = shipped("tall-walls-current")
    page = show(web_page(book))
    rows = find(page, use="tall-wall", height_ft="15'", spacing_in='16"', hourly_wind_psf=0.5, dead_plf=3, snow_plf=7)
    expected = {}
    for cell in (cell for cell in book.cells if cell.quantity == "depth" and cell.printed):
        at, member = parse_case(cell.case), book.publication.members[cell.member]
        if (at["axial_kn_m"], at["q_kpa"], at["spacing_mm"]) == (20, 0.55, 406) and at["length_m"] in (4.57, 4.88):
            expected[member.name] = f"{member.width_mm:g}\u00a0×\u00a0{cell.printed}"
    assert {row[0]: row[1] for row in rows} == expected
    assert len(expected) == 14
    assert any("4.57 (15′)" in row[4] for row in rows)
    for name, is_preliminary in (("Versa", True), ("S-P-F", False)):
        page.locator("#finder-passing .to-member", has_text=name).first.click()
        assert ("Preliminary" in page.inner_text("#member-answer")) == is_preliminary
        assert page.inner_text("#member-answer").count("Studs are") == 1


def test_it_chooses_among_the_tables_of_every_chapter_each_by_its_own_load_code(show, plain):
    plain.table("joist-line-loads", {"span_ft": [20]}, options={"limit": 30})
    other = Project(plain.root, "north").write(plain.settings.read_text(encoding="utf-8"), "designation\n800S162-54\n")
    other.set(method="lsd", load_code="nbc-2020")
    chapters = "[{publication: t}, {publication: north}]"
    plain.put("config/publications/both.yaml", f"format: 1\ntitle: Both\nlayout: plain\nchapters: {chapters}\n")
    page = show(web_page(book_of(plain.root, "both")))
    rows = find(page, use="floor", span_ft=20, spacing_in=16, live_psf=10, limit=30, total_limit=30)
    assert len(rows) == 2
    for at, combination in enumerate(("1\u00a0L", "1.5\u00a0L")):
        page.locator("#finder-passing .to-member").nth(at).click()
        assert f"Load that strength allows, {combination}" in page.text_content("#member-answer")
    assert ["IBC" in page.inner_text("#finder-loads"), "NBC" in page.inner_text("#finder-loads")] == [True, True]
