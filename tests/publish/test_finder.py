"""The finder, in Chromium: against `select`, and against the tables as a design example reads them."""

import random
import re
from urllib.parse import urlencode

import pytest

from loadbook.advice.choosing import select
from loadbook.advice.demands import suitable
from loadbook.advice.enquiry import Enquiry
from loadbook.advice.rating import ratings
from loadbook.advice.readers import Printed
from loadbook.catalog.settings import Demand
from loadbook.publish.web.edition import web_page
from loadbook.standards.account import LimitState, Status
from loadbook.tables.solve import Designs
from support import shipped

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
  const listed = [...document.querySelectorAll("#finder-passing .to-member")].map((link) => new URLSearchParams(link.hash.slice(1)).get("member"));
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
            question = {"use": purpose, "table": table or ""} | as_typed(given)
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
