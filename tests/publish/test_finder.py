"""The finder, in Chromium, against `select` and against the tables as a design example reads them."""

import random
from urllib.parse import parse_qs

import pytest

from loadbook.advice.choosing import select
from loadbook.advice.demands import suits
from loadbook.advice.rating import ratings
from loadbook.catalog.settings import Demand
from loadbook.publish.web.edition import web_page
from loadbook.tables.axes import AXES
from loadbook.tables.demands.enquiry import Enquiry
from loadbook.tables.demands.readers import Printed
from loadbook.tables.solve import Designs
from support import BOOKS, find, shipped

pytestmark = pytest.mark.slow
DEMANDS_A_TABLE = 2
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
    return at, round(float(cell.value) / plan.formats[first].factor * dice.uniform(0.5, 1), 3)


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
        typed |= {"sheathed": sheathed} if "height_unsheathed" in names else {}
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


def keys_in(page, selector):
    links = page.eval_on_selector_all(f"{selector} a:not(.to-cell)", "links => links.map(link => link.hash)")
    return [parse_qs(link[1:])["member"][0] for link in links]


@pytest.mark.parametrize("name", [name for name in BOOKS if "tall-walls" not in name and name != "wall-notes"])
def test_the_finder_agrees_with_the_tables_and_never_passes_what_select_fails(show, name):
    book, dice, passed = shipped(name), random.Random(name), 0
    page, printed = show(web_page(book)), Printed(book.cells)
    offered = page.evaluate("data.tables.map(table => table.id)")
    for plan in book.plans:
        if not (plan.kind.demand and plan.kind.demand.checks and plan.kind.demand.met_by(plan.true_names)):
            continue
        for _ in range(DEMANDS_A_TABLE):
            demand, typed = both_ways(plan, *near_a_cell(book, plan, dice), dice)
            assert suits(plan, demand), demand
            find(page, offered.index(plan.table.id), **typed)
            assert page.locator("[aria-invalid=true]").count() == 0, typed
            passing, ruled_out = keys_in(page, "#finder-results tbody"), keys_in(page, "#finder-ruled-out")
            selected = {rating.member.key for rating in select(plan.publication, demand, plan.table.id)}
            assert set(passing) <= selected, (plan.table.id, typed)
            read = ratings(Enquiry(Designs(plan.publication), printed, demand), [plan], longer_bearings=True)
            assert {each.member.key for each in read if each.passes} <= {*passing, *ruled_out}, (plan.table.id, typed)
            if passing:
                passed += 1
                link = page.locator("#finder-results .to-cell").first
                value = link.inner_text().rsplit("\u00a0", 1)[0].rstrip("*†‡§¶")
                link.click()
                assert page.text_content("td.found").startswith(value[:4]), (plan.table.id, typed)
    assert passed
