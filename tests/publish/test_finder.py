"""The finder, in Chromium, against `select` and against the tables as a design example reads them."""

import random
import re
from urllib.parse import urlencode

import pytest

from loadbook.advice.choosing import select
from loadbook.advice.demands import suits
from loadbook.advice.rating import ratings
from loadbook.catalog.settings import Demand
from loadbook.cells.axes import AXES
from loadbook.cells.cell import parse_case
from loadbook.cells.demands.enquiry import Enquiry
from loadbook.cells.demands.readers import Printed
from loadbook.publish.web.edition import web_page
from loadbook.tables.solve import Designs
from support import BOOKS, find, shipped

pytestmark = pytest.mark.slow
DEMANDS_A_TABLE = 3
UNITS = {
    "load_psf": "psf",
    "dead_psf": "psf",
    "live_psf": "psf",
    "spacing_in": "in",
    "height_ft": "ft",
    "span_ft": "ft",
}


def near_a_cell(book, plan, dice):
    """A case at or a little under a grid point, and a value near one that is printed there."""
    grid, at = dice.choice(plan.table.grid), {}
    for name, values in grid.axes().items():
        value, axis = dice.choice(values), AXES[name]
        if isinstance(value, str) or axis.is_count or name == "limit":
            at[axis.base] = value if isinstance(value, str) else int(value)
        else:
            at[axis.base] = round(value * axis.to_base * dice.choice((0.9999, dice.uniform(0.8, 1))), 5)
    first = next(iter(plan.kind.demand.met_by(plan.true_names).values()))[0]
    cell = dice.choice(
        [c for c in book.cells_of(plan.table.id) if c.quantity == first and c.printed and float(c.value)]
    )
    size = round(float(cell.value) / plan.formats[first].factor * dice.uniform(0.5, 1), 3)
    return at, size, plan.rows[cell.member].depth_in


def factored(loads, **given):
    return max(sum(factor * given[load] for load, factor in case.items()) for case in loads.cases(given))


def both_ways(plan, at, size, dice):
    """One demand, as `select` takes it and as the finder does."""
    kind, loads, options = plan.kind.name, plan.publication.loads, plan.table.options
    typed = {name: f"{value} {UNITS[name]}" if name in UNITS else value for name, value in at.items()}
    limit = at.get("limit") or dice.choice((240, 360, 600))
    common = {"spacing_in": at.get("spacing_in", 24), "limit": limit, "spans": at.get("spans", 1)}
    wind = at.get("load_psf", 0) * plan.context.to_specified
    if kind == "wall-heights":
        names = plan.true_names
        sheathed = "height_bridged" not in names and ("height_unsheathed" not in names or dice.random() < 0.5)
        typed |= {"sheathed": int(sheathed)} if "height_unsheathed" in names else {}
        return Demand(height_ft=size, wind_psf=wind, sheathed=sheathed, **common), typed | {
            "need0": f"{size} ft",
            "limit": limit,
        }
    if kind == "axial-loads":
        demand = Demand(height_ft=at["height_ft"], wind_psf=wind, axial_kips=size, sheathed=options.sheathed, **common)
        return demand, typed | {"need0": f"{size} kips"} | ({"limit": limit} if "axial" in plan.true_names else {})
    if kind == "joist-spans":
        passing = {"live_psf" if plan.use == "floor" else "snow_psf": at["live_psf"]}
        common |= {"total_limit": options.total_limit} if options.total_limit else {}
        return Demand(use=plan.use, span_ft=size, dead_psf=at["dead_psf"], **passing, **common), typed | {
            "need0": f"{size} ft"
        }
    if kind == "ceiling-spans":
        rows = int(at.get("bracing") == "midspan")
        demand = Demand(use="ceiling", span_ft=size, dead_psf=at["load_psf"], bridging_rows=rows, **common)
        return demand, typed | {"need0": f"{size} ft", "limit": limit}
    in_psf = kind in ("joist-loads", "deck-loads")
    live = round(size / 4 if not in_psf else size / 2, 3)
    dead, typed = (
        round(live * dice.uniform(0.1, 0.6), 3),
        typed if in_psf else {"loads": "pressure", "width": "24 in"} | typed,
    )
    total, rest = (
        f"{factored(loads, dead=dead, live=live)} psf",
        {"span_ft": at["span_ft"], "dead_psf": dead, "live_psf": live},
    )
    if kind == "header-loads":
        return Demand(use="header", **rest, **common), typed | {"need0": total, "limit": max(limit, 240)}
    if plan.use == "floor":
        return Demand(use="floor", **rest, **common), typed | {"need0": total, "need1": f"{live} psf", "limit": limit}
    # On a roof, one load is given for deflection: here the whole of it, at one limit.
    wind = round(min(dice.uniform(0, 1) * live / loads.wind_deflection, live), 3)
    demand = Demand(
        use="roof",
        wind_psf=wind,
        down_wind_psf=0,
        total_limit=limit,
        bridging_rows=at.get("bridging_rows", 0),
        **rest,
        **common,
    )
    uplift = max(loads.wind * wind - loads.resisting_dead * dead, 0)
    return demand, typed | {"need0": total, "need1": f"{uplift:.6f} psf", "need2": f"{dead + live} psf", "limit": limit}


ASK = """async (question) => {
  location.hash = question;
  await new Promise((done) => addEventListener("hashchange", done, { once: true }));
  const key = (link) => new URLSearchParams(link.hash.slice(1)).get("member");
  const keys = (list) => [...document.querySelectorAll(`${list} a:not(.to-cell)`)].map(key);
  const status = document.getElementById("finder-status").textContent;
  const found = [keys("#finder-results tbody"), keys("#finder-ruled-out"), status];
  const link = document.querySelector("#finder-results .to-cell");
  await link?.click();
  return [...found, link?.textContent, document.querySelector("td.found")?.textContent];
}"""


@pytest.mark.parametrize("name", [name for name in BOOKS if "tall-walls" not in name and name != "wall-notes"])
def test_the_finder_agrees_with_the_tables_and_never_passes_what_select_fails(show, name):
    book, dice, passed = shipped(name), random.Random(name), 0
    page, printed = show(web_page(book)), Printed(book.cells)
    page.evaluate(
        "document.querySelectorAll('section.table').forEach(each => each.style.display = 'none')"
    )  # for speed
    for plan in book.plans:
        if not (plan.kind.demand and plan.kind.demand.checks and plan.kind.demand.met_by(plan.true_names)):
            continue
        designs = Designs(plan.publication)
        for _ in range(1 if book.chapters else DEMANDS_A_TABLE):
            at, size, depth = near_a_cell(book, plan, dice)
            demand, typed = both_ways(plan, at, size, dice)
            demand = demand.model_copy(update={"depth_in": depth})
            typed = {"table": plan.table.id, "depth": f"{depth} in"} | typed
            assert suits(plan, demand), demand
            passing, ruled_out, status, link, cell = page.evaluate(ASK, urlencode(typed))
            assert status, typed
            selected = {rating.member.key for rating in select(plan.publication, demand, plan.table.id)}
            assert set(passing) <= selected, typed
            read = ratings(Enquiry(designs, printed, demand), [plan], longer_bearings=True)
            assert {each.member.key for each in read if each.passes} <= {*passing, *ruled_out}, typed
            assert not link or re.findall(r"\d+", link) == re.findall(r"\d+", cell), typed
            passed += len(passing)
    assert passed


@pytest.mark.parametrize("name", ["tall-walls", "tall-walls-current"])
def test_a_wood_studs_depth_is_the_least_that_the_table_gives_at_any_harder_point(show, name):
    book, dice = shipped(name), random.Random(name)
    page, depths = show(web_page(book)), [cell for cell in book.cells if cell.quantity == "depth" and cell.printed]
    for _ in range(DEMANDS_A_TABLE):
        at = {
            axis: round(value * dice.uniform(0.8, 1), 2) for axis, value in parse_case(dice.choice(depths).case).items()
        }
        least = {}
        for cell in (each for each in depths if all(v >= at[axis] for axis, v in parse_case(each.case).items())):
            product = book.publication.members[cell.member].name
            least[product] = min(least.get(product, 1000), int(cell.printed))
        at["spacing_in"] = at.pop("spacing_mm")
        assert {row[0]: int(row[1]) for row in find(page, 0, **at)} == least != {}
