"""The web edition apart from its finder: names, units, the reader's place, headings, decimal marks and submittals."""

import io
import re
from dataclasses import replace

import pypdf
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from loadbook.base.notes import Note
from loadbook.publish.model.book import Approver
from loadbook.publish.web.edition import web_page, web_page_parts
from loadbook.publish.web.typed_units import spellings
from support import PLAIN_SETTINGS, Project

pytestmark = pytest.mark.slow
PHONE = {"width": 360, "height": 640}
DESKTOP = {"width": 1280, "height": 480}
MEMBERS = "designation,fy_ksi,tags\n600S162-54,50,joist\n600S162-43,33,\n362S162-33,33,\n"
HEIGHTS = {"load_psf": [7.5, *range(10, 60, 5)], "spacing_in": [12, 16, 19.2, 24], "limit": [240, 360, 600]}
JOISTS = {"dead_psf": [12.5], "live_psf": [40], "spacing_in": [16, 19.2], "limit": [360]}
IS_ON_TOP = """part => {
    const { left, right, top, bottom } = part.getBoundingClientRect();
    return [[left + 3, top + 3], [right - 3, bottom - 3]].every(([x, y]) => part.contains(document.elementFromPoint(x, y)));
}"""  # noqa: E501


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("page"), "t").write(PLAIN_SETTINGS, MEMBERS)
    tables = [
        {"id": "h", "kind": "wall-heights", "grid": HEIGHTS},
        {"id": "j", "kind": "joist-spans", "tag": "joist", "grid": JOISTS, "blocks": ["dead_psf"]},
    ]
    project.set(languages=["en", "fr"], tables=tables, document={"number": "LT-7", "revision": "C"}, draft=True)
    return replace(project.book(), approvers=(Approver("A. Approver", "P.Eng.", "2026-03-01"),))


@pytest.fixture(scope="module")
def html(book):
    return web_page(book)


def enter(page, field, text):
    page.fill(field, text)
    page.keyboard.press("Enter")


def settled(page):
    page.evaluate("async () => { for (let at = 0; at < 12; at += 1) await new Promise(requestAnimationFrame); }")


def printed_pages(page):
    return [" ".join(each.extract_text().split()) for each in pypdf.PdfReader(io.BytesIO(page.pdf(format="A5"))).pages]


def test_part_of_a_name_offers_the_members_that_have_it(show, html):
    page = show(html, bypass_csp=True)
    enter(page, "#open-member", "600S162")
    expect(page.locator(".choices a")).to_have_text(["600S162-43 (33 ksi)", "600S162-54 (50 ksi)"])
    assert Axe().run(page).response["violations"] == []
    page.locator(".choices a").first.click()
    enter(page, "#compare-member", "s162")
    page.click(".choices a >> text=362S162")
    expect(page.locator("#member-title")).to_have_text("600S162-43 (33 ksi) · 362S162-33 (33 ksi)")


def test_a_name_is_known_however_it_is_typed_and_a_near_one_is_only_offered(show, html):
    page = show(html)
    names = ["600S162-54 (50 ksi)", "600S162-43", "2x10 SPF No. 2", "10x2 plank", "1-3/4 x 11-7/8 LVL"]
    search = """([names, typed]) => [membersNamed, membersContaining].map((way) => (
        way(names.map((name) => ({ name, names: [] })), typed).map(({ name }) => names.indexOf(name))))"""
    opened = {
        "600S16254": 0, "600 s 162 054": 0, "600-S-162_54": 0, "600S162-54 mil": 0, "600S162–54-50": 0,
        "2 by 10": 2, "2 par 10 spf #2": 2, "2X10 SPF n° 2": 2, "1¾ × 11⅞": 4,
    }  # fmt: skip
    for typed, at in opened.items():
        assert page.evaluate(search, [names, typed]) == [[at], [at]], typed
    offered = {"600": [0, 1], "SPF 2 x 10": [2], "lvl 11-7/8": [4], "600S-43": [1], "162S600": [], "600S162-68": []}
    for typed, places in offered.items():
        assert page.evaluate(search, [names, typed]) == [[], places], typed


def test_units_are_read_in_words_in_both_languages(show, html):
    page = show(html)
    read = "([typed, units]) => { try { return readNumber(typed, units); } catch ({ words }) { return words[0]; } }"
    cases = {
        "m": {
            "4,2 mètres": 4.2, "4.2 Meters": 4.2, "4 m 20": 4.2, "4m20": 4.2, "4 mètres et 5 centimètres": 4.05,
            "4 mètres et demi": 4.5, "600 millimètres c/c": 0.6, "@ 400 mm d’entraxe": 0.4, "400 mm c. à c.": 0.4,
            "40 cm": 0.4,
        },
        "ft": {
            "14 pieds 6 pouces": 14.5, "14 pi et 6 po": 14.5, "14 feet, 6 inches": 14.5, "14 ft. 6 in.": 14.5,
            "1 pied": 1, "14 pieds et demi": 14.5, "14 and a half feet": 14.5, "14 pieds 6": 14.5, "14ft6in": 14.5,
        },
        "in": {
            "3 po 5/8": 3.625, "3 and 5/8 inches": 3.625, "16 inches on center": 16, '16" o/c': 16, "1' 1/2\"": 12.5,
        },
        "psf": {
            "40 pounds per square foot": 40, "40 livres par pied carré": 40, "40 lb/pi²": 40, "40 lbs/sq. ft.": 40,
            "40 #/sf": 40, "0.04 ksf": 40, "40 p.s.f.": 40,
        },
        "kPa": {"1,9 kilopascal": 1.9, "1,9 kilonewtons par mètre carré": 1.9, "500 pascals": 0.5, "2 kN/m^2": 2},
        "plf": {"300 pounds per linear foot": 300, "300 lb/pi lin.": 300, "1.2 k/ft": 1200, "300 #/'": 300},
        "kip": {"2 500 livres": 2.5, "3k": 3},
    }  # fmt: skip
    for unit, own in cases.items():
        for typed, value in own.items():
            assert page.evaluate(read, [typed, spellings(unit)]) == pytest.approx(value), typed
    unclear = ("14 pieds 1/2", "4 m 5", "4 m 6 po", "14 pi 20 cm", "4 m 120 cm", "3 po 5", "4 mètres carrés", "4 mi")
    for typed in unclear:
        assert isinstance(page.evaluate(read, [typed, spellings("m")]), str), typed


@pytest.mark.parametrize("defer", [False, True])
def test_a_reload_keeps_the_place_and_the_filter(show, book, defer):
    page = show(b"".join(web_page_parts(book, defer=defer)).decode(), viewport=DESKTOP)
    page.click("nav a[href='#h']")
    page.fill("#filter", "600S162")
    heading = page.locator("#j h2")
    page.keyboard.press("Shift")
    heading.evaluate("heading => heading.scrollIntoView({block: 'center'})")
    settled(page)
    top = heading.bounding_box()["y"]
    page.reload()
    settled(page)
    assert (page.input_value("#filter"), page.is_visible("#h [data-member^='362']")) == ("600S162", False)
    assert heading.bounding_box()["y"] == pytest.approx(top, abs=3)


def test_a_link_to_a_table_that_the_filter_hides_lifts_the_filter_until_back(show, html):
    page = show(html, viewport=DESKTOP)
    page.fill("#filter", "362")
    page.click("nav a[href='#h']")
    assert (page.input_value("#filter"), page.is_visible("#j")) == ("362", False)
    page.click("nav a[href='#j']")
    expect(page.locator("#j h2")).to_be_in_viewport()
    page.go_back()
    expect(page.locator("#filter")).to_have_value("362")


@pytest.mark.parametrize("viewport", [PHONE, DESKTOP])
def test_headings_stay_in_view_and_never_cover_the_focus(show, html, viewport):
    page = show(html, viewport=viewport)
    for address, holder in (
        ("member=600S162-54", "#member-view"),
        ("member=362S162-33&member=600S162-43", "#member-view"),
        ("h", "#h"),
    ):
        page.evaluate("address => location.hash = address", address)
        settled(page)
        box = page.locator(f"{holder} .scroll").first
        box.press("Enter")
        walk = """([keys, isOnTop]) => keys.filter((key) => {
            document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
            const cell = document.activeElement;
            return cell.tagName !== "TD" || ![cell, cell.closest("table").tHead.rows[0].cells[0]].every(isOnTop);
        })"""
        keys = [f"Arrow{way}" for way in ("Down", "Up", "Right", "Left") for _ in range(40)]
        assert box.evaluate("box => box.querySelector('table').offsetHeight") > 250
        assert page.evaluate(walk.replace("every(isOnTop)", f"every({IS_ON_TOP})"), [keys]) == [], address


def test_french_has_decimal_commas_in_captions_headings_and_drawings(show, html):
    page = show(html)
    assert "Charge permanente (lb/pi²)\u00a0: 12,5" in page.text_content("#j .block .strong")
    assert "19,2" not in page.text_content("#h table")
    page.select_option("#language", "fr")
    page.evaluate("location.hash = 'lang=fr&member=600S162-54'")
    expect(page.locator("#member-view")).to_contain_text("19,2")
    shown = page.locator("table.load :is(thead, tbody), #member-view figure, svg text, mn").all_text_contents()
    french = page.locator("#member-view figure, #j .strong").all_inner_texts()
    assert re.findall(r"\d\.\d+", " ".join(french + [each for each in shown if "Depth" not in each])) == []
    page.select_option("#language", "en")
    assert re.findall(r"\d,\d+", page.inner_text("#member-view table") + page.text_content("#h table")) == []


def test_a_sum_in_a_note_and_a_number_among_words_take_each_languages_mark(book):
    say = book.say
    length = say.join((say.figure("3.96"), say.value("m")), " ")
    assert length == ("3.96 m", "3.96 m")
    assert say("caption", title="L", value=length) == ("L: 3.96 m", "L\u00a0: 3,96 m")
    givens = {"wall_shear_kn": 9, "segments_m": "11.7 + 5.5", "panel_shear_kn_m": 4}
    assert "11,7 + 5,5" in say.note(Note("givens-shearwall", givens))[1]


def test_every_page_of_a_submittal_has_its_member_grade_revision_and_approver(show, html):
    page = show(html)
    enter(page, "#open-member", "362S162-33")
    page.select_option("#language", "en")
    pages = printed_pages(page)
    assert len(pages) > 1
    for text in pages:
        assert [
            each for each in ("362S162-33 (33 ksi)", "Revision C", "A. Approver", "DRAFT") if each not in text
        ] == []
    assert "Yield" in pages[0]


def test_a_name_that_no_member_has_is_told_and_gives_no_submittal(show, html):
    page = show(html)
    page.evaluate("location.hash = 'lang=en&member=600S162-54&member=999S'")
    expect(page.locator(".choices")).to_contain_text("No member is named “999S”.")
    page.evaluate("location.hash = 'lang=en&member=999S'")
    expect(page.locator("#print-member")).to_be_hidden()
    (text,) = printed_pages(page)
    assert [each for each in ("No member", "Project", "A. Approver", "Revision C") if each in text] == ["No member"]
