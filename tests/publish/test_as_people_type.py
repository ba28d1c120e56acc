"""The web edition in Chromium, as a specifier uses it: typing, sharing, copying, printing, and on a phone."""

import io
from functools import cache

import pypdf
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from loadbook.base.resources import SHIPPED
from loadbook.publish.web.edition import web_page
from loadbook.releases.report import web_report
from support import find, shipped

pytestmark = pytest.mark.slow
PHONE = {"width": 360, "height": 740}
JOISTS = {"dead_psf": [10, 20], "live_psf": [40], "spacing_in": [16], "limit": [360], "spans": [1, 2]}


@cache
def page_of(name):
    return web_page(shipped(name))


def names_in(page, selector):
    return [name.replace("\u00a0", " ") for name in page.locator(f"{selector} a:not(.to-cell)").all_inner_texts()]


@pytest.fixture
def studs(plain):
    plain.put(plain.members, "designation,fy_ksi\n600S162-54,50\n800S162-33,33\n362S162-33,33\n362S162-43,33\n")
    heights = {"id": "h", "kind": "wall-heights", "grid": {"load_psf": [5, 25], "spacing_in": [16], "limit": [360]}}
    crippling = {"id": "c", "kind": "web-crippling", "grid": {"bearing_in": [1], "loading": ["eof"]}}
    return plain.set(tables=[heights, crippling, {"id": "j", "kind": "joist-spans", "grid": JOISTS}])


def test_numbers_are_read_as_typed_and_what_is_ambiguous_is_refused(show, studs):
    page = show(web_page(studs.book()))
    read = {
        "height_ft": {
            "8,5": "8.5 ft", "14'6\"": "14.5 ft", "14′-6″": "14.5 ft", "14 ft 4 1/2 in": "14.375 ft",
            "14’ 6": "14.5 ft",
            "3 m": "9.8425 ft", "3 048 mm": "10 ft", "120\"": "10 ft", " 12. ": "12 ft",
        },
        "depth_in": {"3 5/8": "3.625 in", "3-5/8\"": "3.625 in", "3⅝": "3.625 in", "5/8": "0.625 in", ".5": "0.5 in"},
        "wind_psf": {"1,2 kPa": "25.063 psf", "25 PSF": "25 psf", "1,000.5": "1000.5 psf"},
        "spacing_in": {"16\" o.c.": "16 in", "2'": "24 in", "40 cm": "15.748 in"},
        "limit": {"L/360": "L/360", "1/240": "L/240"},
    }  # fmt: skip
    for name, cases in read.items():
        for typed, words in cases.items():
            page.fill(f"[name={name}]", typed)
            assert page.inner_text(f"[name={name}] + .echo").replace("\u00a0", " ") == f"Read as {words}", typed
    for typed in (
        "1,200",
        "14-6",
        "14 6",
        "35/8",
        "1/0",
        "14'13\"",
        "12 psf",
        "-3",
        "0",
        "1.2.3",
        "1e3",
        "ten",
        "8,5,1",
        "",
    ):
        assert find(page, 0, height_ft=typed, wind_psf=5, spacing_in=16, limit=360, depth_in="") == [], typed
        assert (page.get_attribute("[name=height_ft]", "aria-invalid"), page.inner_text("#finder-status")) == (
            "true",
            "",
        )


def test_a_stud_that_a_second_check_rules_out_is_listed_with_its_reason_and_an_edit_clears_the_answer(show):
    page = show(page_of("us-current"))
    assert find(page, 0, height_ft="14'6\"", wind_psf=25, spacing_in=16, limit=360)
    assert len(names_in(page, "#finder-ruled-out")) == 3
    assert page.inner_text("#finder-ruled-out").count("Reaction at the ends") == 3
    assert "Stiffen the web" in page.inner_text("#finder-ruled-out")
    demand = {"axial_kips": 1, "wind_psf": 25, "spacing_in": 16, "height_ft": 16, "depth_in": "3 5/8"}
    find(page, 1, **demand)
    expect(page.locator("#finder-ruled-out li").first).to_contain_text(
        "362S250-68 (50 ksi) · 14′-1″ · Height that strength and deflection allow"
    )
    assert "* Deflects more than L/360" in find(page, 1, **demand, limit=240)[0][3].replace("\u00a0", " ")
    page.click("#finder-results .to-cell")
    expect(page.locator("td.found")).to_be_in_viewport()
    assert page.inner_text("#finder-results .to-cell").startswith(page.inner_text("td.found"))
    page.fill("[name=height_ft]", "2")
    assert (page.is_hidden("#finder-results"), page.inner_text("#finder-status")) == (True, "")


def test_a_value_that_print_rounds_up_does_not_pass_unexplained(show, studs):
    book = studs.book()
    cell = next(c for c in book.cells_of("h") if float(c.printed) > float(c.value) and "load_psf=5" in c.case)
    page = show(web_page(book))
    find(page, 0, height_ft=cell.printed, wind_psf=5, spacing_in=16, limit=360)
    assert f"rounded up from {cell.value[:5]}" in page.inner_text("#finder-ruled-out")


def test_a_member_is_found_by_any_of_its_names_with_the_rows_that_it_shares(show, studs):
    page = show(web_page(studs.book()))
    for typed, name in (
        ("600s162-54", "600S162-54 (50 ksi)"),
        ("800S162-33‡", "800S162-33 (33 ksi)"),
        ("600 S162-054 345 mpa", "600S162-54 (50 ksi)"),
    ):
        page.fill("#open-member", typed)
        page.keyboard.press("Enter")
        expect(page.locator("#member-title")).to_have_text(name)
    page.fill("#filter", "600S162-54 (50 ksi)")
    assert [page.locator(f"#{table} tbody:visible").count() for table in "hc"] == [1, 1]
    assert "54" in page.text_content("#c tbody:visible")


def test_the_address_keeps_the_language_the_question_and_the_member_and_back_works(show, tiny):
    page = show(web_page(tiny.book()))
    page.select_option("#language", "fr")
    first = find(page, 0, height_ft="8,5", wind_psf=10, spacing_in=16)
    assert first != find(page, 0, height_ft=12)
    page.go_back()
    expect(page.locator("[name=height_ft]")).to_have_value("8,5")
    page.click("#finder-results a")
    page.reload()
    expect(page.locator("#member-answer")).to_contain_text("Satisfait aux vérifications faites", use_inner_text=True)
    assert "Hauteur (pi) = 8,5" in page.inner_text("#member-answer")
    shown = page.inner_text("body") + " ".join(page.locator("svg text, #finder-table option").all_text_contents())
    assert [word for word in ("Table 2", "Contents", "centroid", " in ", "Depth", "Height") if word in shown] == []
    assert "." not in page.inner_text("#heights tbody")
    page.go_back()
    expect(page.locator("#member-view")).to_be_hidden()


def test_a_members_page_prints_as_a_submittal_and_closes_to_the_readers_place(show, studs):
    page = show(web_page(studs.book()))
    find(page, 0, height_ft=10, wind_psf=5, spacing_in=16, limit=360)
    link = page.locator("#j th[data-member='362S162-33-33ksi'] a").last
    link.scroll_into_view_if_needed()
    page.wait_for_timeout(200)
    top = link.bounding_box()["y"]
    link.click()
    text = " ".join(each.extract_text() for each in pypdf.PdfReader(io.BytesIO(page.pdf())).pages)
    assert [word in text for word in ("Project", "Height (ft) = 10", "Passes", "600S162", "Commentary")] == [
        True
    ] * 3 + [False] * 2
    page.click("#close-member")
    page.wait_for_timeout(300)
    assert link.bounding_box()["y"] == pytest.approx(top, abs=3)


def test_what_is_copied_or_compared_keeps_its_meaning(show, studs):
    studs.put(studs.members, "designation,fy_ksi,tags\n600S162-54,50,joist\n362S162-33,33,\n")
    studs.set(tables=[{"id": "j", "kind": "joist-spans", "tag": "joist", "title": "Floors", "grid": JOISTS}])
    page = show(web_page(studs.book()), permissions=["clipboard-read"])
    page.locator("#j .copy").last.click()
    copied = page.evaluate("navigator.clipboard.readText()")
    assert [
        each for each in ("Table 1. Floors", "Dead load (psf): 20", "Span (ft)", "¶ Stiffen") if each not in copied
    ] == []
    page.evaluate("location.hash = 'member=362S162-33&member=600S162-54'")
    expect(page.locator("#member-view thead")).to_contain_text("600S162-54")


@pytest.mark.parametrize("width", [360, 683, 1280])
def test_no_value_of_a_members_page_is_off_the_edge_and_its_rows_are_in_order(show, width):
    page = show(page_of("cssbi-58"), viewport=PHONE | {"width": width})
    if width < 900:
        page.click("#menu summary")
    page.fill("#open-member", "600S162-54")
    page.keyboard.press("Enter")
    expect(page.locator("#member-title")).to_be_in_viewport()
    page.wait_for_timeout(300)
    box = page.locator("#member-title").bounding_box()
    assert (
        page.evaluate("([x, y]) => document.elementFromPoint(x, y).id", [box["x"] + 5, box["y"] + 5]) == "member-title"
    )
    for others in ("", "&member=600S162-43&member=800S162-54"):
        page.evaluate("others => location.hash += others", others)
        spare = "boxes => boxes.map(box => box.scrollWidth - box.clientWidth)"
        assert set(page.eval_on_selector_all("#member-view .scroll, html", spare)) == {0}
    rows = page.locator("#member-view .of-members:has(h3:has-text('axial'))").first.locator("tbody tr")
    labels = rows.evaluate_all(
        "rows => rows.map(row => [...row.querySelectorAll('th')].map(th => parseFloat(th.textContent)))"
    )
    assert labels == sorted(labels) != []


def test_on_a_phone_every_row_label_stays_in_view_and_axe_finds_no_fault(show, studs):
    grid = {"load_psf": list(range(5, 55, 5)), "spacing_in": [12, 16], "limit": [240, 360]}
    page = show(web_page(studs.table("wall-heights", grid).book()), viewport=PHONE, bypass_csp=True)
    find(page, 0, height_ft=10, wind_psf=50, spacing_in=16, limit=240)
    box = page.locator(".block .scroll").first
    box.scroll_into_view_if_needed()
    box.evaluate("box => box.scrollLeft = 5000")
    assert box.evaluate("box => box.scrollLeft") > 100
    for label in box.locator("tbody tr").first.locator("th").all():
        expect(label).to_be_in_viewport(ratio=0.9)
    page.click("#finder-results a")
    assert Axe().run(page).response["violations"] == []


def test_a_copy_of_the_shipped_cover_is_not_a_projects_own(tiny):
    tiny.put("templates/cover.html", (SHIPPED / "templates/cover.html").read_text(encoding="utf-8"))
    assert '<header class="masthead">' in web_page(tiny.book())


def test_the_report_finds_a_name_as_it_shows_it_and_sorts_its_columns(show, studs):
    studs.freeze().set(method="lrfd")
    page = show(web_report(studs.review()), bypass_csp=True)
    for typed in ("600S162-54 (50 ksi)", "600s162-54"):
        page.fill("[name=search]", typed)
        shown = {name.replace("\u00a0", " ") for name in page.locator("#detail td:nth-child(3)").all_inner_texts()}
        assert shown == {"600S162-54 (50 ksi)", "600S-54 (50 ksi)"}
    page.fill("[name=search]", "")
    page.fill("[name=size]", "0,5 %")
    for order in (False, True):
        page.locator("#detail .sorting").nth(7).press("Enter")
        sizes = [float(each) for each in page.locator("#detail td:nth-child(8)").all_inner_texts() if each]
        assert sizes == sorted(sizes, reverse=order)
        assert 0.5 <= min(map(abs, sizes)) < max(sizes)
    assert Axe().run(page).response["violations"] == []
