"""The web pages, in Chromium."""

from collections import Counter

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from loadbook.publish.web.edition import web_page, web_page_parts
from loadbook.releases.report import web_report
from support import CHECKOUT, Project, find, shipped

pytestmark = pytest.mark.slow


def test_the_finder_makes_the_esr_choice_and_never_reads_on_the_unsafe_side(show):
    page = show(web_page(shipped("esr-2054")))
    on_grid = find(page, 0, height_ft=20, wind_psf=30, spacing_in=16, limit=600)
    assert on_grid[0][::3] == ["1000 S250-043*", "Needs web stiffeners; sheathed on both faces"]
    remarks = {row[0]: row[3] for row in on_grid}
    assert remarks["1000 S137-054"].startswith("Needs 2\u00a0in of bearing; no hole near the bearing; sheathed")
    assert "Sheathing must brace both flanges." in page.inner_text("#finder-results")
    between = find(page, 0, height_ft=20, wind_psf=25.1, spacing_in=12.1, limit=361)
    assert {(row[0], row[4]) for row in on_grid} <= {(row[0], row[4]) for row in between}
    words = ("--height-ft", 20, "--wind-psf", 25.1, "--spacing-in", 12.1, "--limit", 361, "--csv")
    exact = Project(CHECKOUT, "esr-2054").run("select", "esr-2054", *words).out
    assert len(between) < len(exact.splitlines())
    assert find(page, 0, height_ft=20, wind_psf=51, spacing_in=16, limit=600) == []
    assert "beyond the table" in page.inner_text("#finder-status")
    assert (
        find(page, 2, axial_kips=1.13, height_ft=10, wind_psf=10, spacing_in=16, depth_in=3.625)[0][0] == "362 S162-043"
    )


def test_between_heights_the_finder_takes_the_lesser_neighbour(show):
    book = shipped("bailey")
    row = {c.case: float(c.printed) for c in book.cells_of("axial-unsheathed") if c.member == "S800x075" and c.printed}
    lower, higher = (row[f"height_ft={height};load_psf=0;spacing_in=12"] for height in (9, 10))
    assert lower < higher  # the taller stud has a row more of bridging
    page = show(web_page(book))
    demand = {"axial_kips": higher, "spacing_in": 12, "depth_in": 8}
    assert [each[0] for each in find(page, 2, height_ft=10, **demand)] == ["8 × .075"]
    assert find(page, 2, height_ft=9.9, **demand) == []


def test_the_page_works_by_keyboard_and_passes_axe(show, tiny):
    page = show(web_page(tiny.book()), bypass_csp=True)
    assert len(find(page, 0, height_ft=10, wind_psf=10, spacing_in=16)) >= 1
    assert Axe().run(page).response["violations"] == []
    page.focus("#heights .scroll")
    for key in ("Enter", "ArrowRight", "ArrowRight"):
        page.keyboard.press(key)
    assert "Governed by: deflection" in page.inner_text("#governs")
    page.focus("#language")
    page.keyboard.type("Fr")
    assert page.inner_text("#heights h2") == "Tableau 2. Hauteurs de mur"
    page.keyboard.press("Tab")
    page.keyboard.type("600s162")
    assert page.locator("#heights tbody:visible").count() == 1


def test_a_phone_scrolls_the_table_under_its_headers_and_not_the_page(show):
    page = show(web_page(shipped("cssbi-58")), viewport={"width": 375, "height": 667}, has_touch=True)
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    box = page.locator("#stud-heights .scroll").first
    box.scroll_into_view_if_needed()
    box.evaluate("box => box.scrollTop = 600")
    assert box.locator("thead").bounding_box()["y"] == pytest.approx(box.bounding_box()["y"], abs=2)
    box.locator("td[data-g]").nth(600).tap()
    assert page.is_visible("#governs")


def test_the_page_reads_without_javascript(show, tiny):
    page = show(web_page(tiny.book()), java_script_enabled=False)
    page.click("nav a[href='#heights']")
    assert page.is_visible("#heights td[data-g]")
    assert not page.is_visible("#finder-form")


def test_a_report_of_fifty_thousand_changes_holds_one_page_of_rows_and_filters_them(show, example):
    project = example("esr-2054").freeze().set(load_factors={"wind": 1.3, "wind_deflection": 0.6})
    review = project.review()
    assert len(review.real) > 50_000
    page = show(web_report(review), bypass_csp=True)
    assert page.locator("#detail tbody tr").count() == 200
    page.select_option("[name=risk]", label="Allows more")
    assert page.inner_text("#showing") == f"Rows 1–200 / {len(review.unsafe)}"
    page.click("[name=next]")
    assert page.inner_text("#showing").startswith("Rows 201–400")
    page.fill("[name=search]", "600 S162-054 (50")
    assert set(page.locator("#detail td:nth-child(3)").all_inner_texts()) == {"600 S162-054 (50ksi)"}
    assert Axe().run(page).response["violations"] == []


def test_the_finder_takes_a_number_of_spans_exactly_and_says_where_stiffeners_go(show, plain):
    grid = {"dead_psf": [10], "live_psf": [100], "spacing_in": [24], "limit": [360], "spans": [1, 2]}
    book = plain.table("joist-spans", grid).book()
    one, two = (float(cell.value) - 0.05 for cell in book.cells)
    page, demand = show(web_page(book)), {"dead_psf": 10, "live_psf": 100, "spacing_in": 24, "limit": 360}
    assert two < one
    assert len(find(page, 0, span_ft=one, **demand)) == 1
    page.select_option("[name=spans]", "2")
    page.click("#finder-form button")
    assert page.is_hidden("#finder-results")
    page.fill("[name=span_ft]", str(two))
    page.keyboard.press("Enter")
    assert "Stiffen the web at inner supports" in page.inner_text("#finder-results")


def test_the_first_screen_has_the_finder_and_the_contents_stay_at_hand(show):
    page = show(web_page(shipped("cssbi-58")), viewport={"width": 1280, "height": 720})
    expect(page.locator("#finder-form button")).to_be_in_viewport()
    page.click("nav a[href='#joist-loads']")
    expect(page.locator("#joist-loads h2")).to_be_in_viewport()
    expect(page.locator("nav a[href='#joist-loads']")).to_be_in_viewport()


def test_a_member_has_an_address_and_can_be_compared(show, tiny):
    page = show(web_page(tiny.set(languages=["en"]).book()), bypass_csp=True)
    page.click("#heights th[data-member='600S162-54-50ksi'] a")
    assert page.url.endswith("#member=600S162-54-50ksi")
    page.reload()
    page.fill("#compare-member", "362s162-33")
    page.keyboard.press("Enter")
    expect(page.locator("#member-title")).to_contain_text("362S162-33")
    shown = Counter(text.rstrip("*") for text in page.locator("#member-view td").all_inner_texts() if text not in "–")
    assert shown == Counter(cell.printed for cell in tiny.book().cells if "S162" in cell.member and cell.printed)
    assert Axe().run(page).response["violations"] == []


def test_the_pointer_lights_its_row_and_column_and_a_table_copies_as_text(show, tiny):
    tiny.put(
        tiny.members, "designation,depth_in,flange_in,lip_in,thickness_in,hole_in,tags\n=1+1,6,2,0.6,0.06,0,stud\n"
    )
    page = show(web_page(tiny.set(languages=["en"]).book()), permissions=["clipboard-read"])
    page.locator("#axial td[data-g]").last.hover()
    lit = page.locator("#axial .pointed").all_inner_texts()
    assert ({"=1+1", "14", "40"} <= set(lit), {"8", "0"} & set(lit)) == (True, set())
    page.click("#axial .copy")
    rows = [line.split("\t") for line in page.evaluate("navigator.clipboard.readText()").split("\n")]
    assert ["'=1+1", "14", *(c.printed for c in tiny.book().cells_of("axial") if "height_ft=14" in c.case)] in rows


def test_deferred_tables_appear_with_or_without_javascript(show, tiny):
    html = b"".join(web_page_parts(tiny.book(), defer=True)).decode()
    for scripts in (True, False):
        page = show(html, java_script_enabled=scripts)
        page.click("nav a[href='#axial']")
        expect(page.locator("#axial td[data-g]").first).to_be_visible()
