"""`loadbook serve`, over HTTP and in a browser."""

import http.client
import re
import signal
import sys
import threading
from urllib.parse import urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from loadbook.cells.cell import cells_csv
from loadbook.preview import server
from loadbook.preview.live import Live, Lives

in_a_server = pytest.mark.slow


@pytest.fixture
def address(tiny):
    with tiny.start("serve", "--port", "0", "--no-browser") as process:
        yield process.stdout.readline().split()[-1]
        process.send_signal(signal.SIGTERM if sys.platform == "win32" else signal.SIGINT)
        assert process.communicate(timeout=20)[1] == ""


def get(address, path, **headers):
    connection = http.client.HTTPConnection(urlsplit(address).netloc, timeout=60)
    connection.request("GET", path, headers=headers)
    answer = connection.getresponse()
    return answer.status, answer.read()


def test_each_edit_gives_the_cells_of_a_fresh_calculation_and_recalculates_only_its_rows(tiny):
    live = Live(tiny.paths)
    first = live.refresh().calculation
    tiny.edit(tiny.members, "0.5", "0.6")
    rows = live.refresh().calculation.rows
    worked_out = [row for row in rows if not any(row is earlier for earlier in first.rows)]
    assert {cell.member for row in worked_out for cell in row.cells} == {"600S162-54-50ksi"}
    for setting in (
        {"units": "metric"},
        {"rounding": "down"},
        {"load_code": "nbc-2020"},
        {"conventions": {"small_holes": "ignored"}},
    ):
        tiny.set(**setting)
        assert live.refresh().calculation.csv == cells_csv(tiny.book().cells).encode()


def test_an_edited_outline_is_seen(plain):
    plain.put("config/o.csv", "x_in,y_in\n2,5.5\n2,6\n0,6\n0,0\n2,0\n2,0.5\n")
    plain.put(plain.members, "designation,shape,outline,thickness_in\nA,outline,o.csv,0.06\n")
    live = Live(plain.table("section-properties", quantities=["area"]).paths)
    before = live.refresh().calculation.csv
    plain.edit(plain.root / "config/o.csv", "2,", "3,")
    assert before != live.refresh().calculation.csv == cells_csv(plain.book().cells).encode()


@in_a_server
def test_it_serves_the_bytes_of_a_build_through_half_saved_files_and_writes_nothing(tiny, address):
    good, text = get(address, "/tiny/cells.csv"), tiny.members.read_text()
    tiny.put("config/members/~$tiny.xlsx", b"\0lock")
    for half in (text[:9], ""):
        tiny.put(tiny.members, half)
        assert get(address, "/tiny/cells.csv") == good
    tiny.members.unlink()
    assert get(address, "/tiny/")[0] == 200
    tiny.put("config/members/A1B2.tmp", text.replace("0.5", "0.7")).rename(tiny.members)
    edited = get(address, "/tiny/cells.csv")
    assert sorted(path.name for path in tiny.root.iterdir()) == ["config"]
    tiny.build()
    assert good != edited == (200, (tiny.output / "cells.csv").read_bytes())


@in_a_server
def test_it_answers_only_its_own_pages_and_serves_no_file(address):
    assert urlsplit(address).hostname == "127.0.0.1"
    assert get(address, "/tiny/cells.csv", Origin=address.removesuffix("/tiny/"))[0] == 200
    for headers in ({"Host": "example.test"}, {"Origin": "http://example.test"}, {"Origin": "null"}):
        assert get(address, "/tiny/cells.csv", **headers)[0] == 403
    for path in (
        "/config/members/tiny.csv",
        "/tiny/../config/members/tiny.csv",
        "/other/cells.csv",
        "/tiny/member?key=x",
    ):
        assert get(address, path)[0] == 404


@in_a_server
def test_the_page_follows_each_save_and_keeps_its_place(tiny, address, browser):
    tiny.freeze()
    page, errors = browser.new_page(bypass_csp=False), []
    page.on("pageerror", lambda error: errors.append(error))
    page.goto(address)
    page.click("nav a[href='#axial']")
    page.wait_for_timeout(300)
    top = page.locator("#axial .block").bounding_box()["y"]
    tiny.edit(tiny.members, "0.5", "0.75")
    expect(page.locator("#axial td.unsafe")).to_have_count(4, timeout=30_000)
    page.wait_for_timeout(500)
    assert page.locator("#axial .block").bounding_box()["y"] == pytest.approx(top, abs=3)

    value = page.locator("#axial td.unsafe").first.inner_text().split()[0]
    page.locator("#axial td.unsafe").first.click()
    expect(page.locator("#preview-sheet .answer").first).to_contain_text(f"Axial load: {value}", timeout=30_000)
    page.keyboard.press("Escape")

    tiny.edit(tiny.members, "0.75", "<b>")
    expect(page.locator("#preview-fault")).to_contain_text(re.compile("row 3, lip_in: .*<b>"), timeout=30_000)
    expect(page.locator("#axial td.unsafe")).to_have_count(4)
    tiny.edit(tiny.members, "<b>", "0.5")
    expect(page.locator("#axial td.changed")).to_have_count(4, timeout=30_000)
    expect(page.locator("#preview-fault")).to_be_hidden()
    page.select_option("#preview-against", "release")
    expect(page.locator("#preview-count")).to_contain_text("moved: 0", timeout=30_000)

    tiny.put("templates/notes.html", "{% if %}")
    expect(page.locator("#preview-fault")).to_contain_text("templates/notes.html", timeout=30_000)
    tiny.put("templates/notes.html", "<p>Own notes</p>")
    expect(page.locator("#axial")).to_contain_text("Own notes", timeout=30_000)
    assert errors == []


@in_a_server
def test_a_members_view_has_its_sketch_and_signature_curves(tiny, address, browser):
    tiny.set(standard="s100-16")
    page = browser.new_page(bypass_csp=True)
    page.goto(f"{address}#member=600S162-54-50ksi")
    expect(page.locator("#member-view svg[role=img]")).to_have_count(3, timeout=30_000)
    assert Axe().run(page).response["violations"] == []
    page.locator("#member-view td[data-cell]").first.click()
    expect(page.locator("#preview-sheet")).to_contain_text("Weight")


@in_a_server
def test_the_state_stays_in_view_over_a_draft_and_an_open_sheet_which_an_edit_keeps(tiny, address, browser):
    tiny.set(draft=True)
    page = browser.new_page(viewport={"width": 683, "height": 500})
    page.goto(address)
    cells = page.locator("#axial td[data-cell]:not(:empty)")
    cells.last.click()
    expect(page.locator("#preview-sheet .answer").first).to_be_visible(timeout=30_000)
    assert page.evaluate(
        "[...document.querySelectorAll('dialog, .maths')].every(e => e.scrollWidth <= e.clientWidth + 1)"
    )
    page.evaluate("document.querySelector('dialog').scrollTop = 400")
    before = page.locator("#preview-sheet .answer").first.inner_text()
    tiny.edit(tiny.members, "0.5", "0.75")
    expect(page.locator("#preview-sheet .answer").first).not_to_have_text(before, use_inner_text=True, timeout=30_000)
    assert page.evaluate("document.querySelector('dialog').scrollTop") == 400
    tiny.edit(tiny.members, "0.75", "x")
    expect(page.locator("#preview-sheet #preview-fault")).to_contain_text("cannot be built", timeout=30_000)
    page.keyboard.press("Escape")
    page.locator("#preview-bar #preview-fault b").click(trial=True)  # which fails if anything covers it
    page.locator("#menu summary").click(trial=True)
    cells.first.click()
    expect(page.locator("#preview-sheet")).to_be_visible()
    assert page.evaluate("document.querySelector('dialog').scrollTop") == 0


@in_a_server
def test_it_marks_changed_marks_and_removed_members_and_follows_publications(tiny, address, browser):
    page = browser.new_page()
    page.goto(f"{address}#member=600S162-54-50ksi")
    tiny.edit(tiny.members, "0.5", "0.75")
    expect(page.locator("#member-view td.unsafe del").first).to_be_visible(timeout=30_000)
    expect(page.locator("#preview-key")).to_contain_text("allows more")
    lines = tiny.members.read_text().splitlines(keepends=True)
    tiny.put(tiny.members, "".join([lines[0], *lines[2:]]))
    expect(page.locator("#preview-removed summary")).to_contain_text(lines[1].split(",")[0], timeout=30_000)

    settings = tiny.root / "config/publications/tiny.yaml"
    tiny.put("config/members/other.csv", tiny.members.read_text())
    settings.rename(settings.with_name("other.yaml"))
    expect(page.locator("#preview-fault")).to_contain_text("no longer there", timeout=30_000)
    status, body = get(address, "/tiny/")
    assert (status, b'href="/other/"' in body) == (404, True)
    page.select_option("#preview-publication", "other")
    expect(page.locator("#axial td[data-cell]").first).to_be_visible(timeout=30_000)


def test_a_changed_mark_shows_with_the_mark_that_it_had(plain):
    grid = {"load_psf": [50], "spacing_in": [24], "limit": [240]}
    live = Live(plain.table("wall-heights", grid, options={"mark_crippling": True, "bearing_in": 1}).paths)
    (cell,) = live.refresh().calculation.book.cells
    live.page(live.state, False)
    plain.table("wall-heights", grid, options={"mark_crippling": True, "bearing_in": 6})
    assert f'class="unsafe">{cell.printed} <del>{cell.printed}*</del>' in live.page(live.refresh(), False).decode()


def test_the_files_are_still_followed_where_a_folder_cannot_be_watched(tiny, monkeypatch):
    lives, stop = Lives(tiny.root), threading.Event()
    first = lives.get("tiny").refresh()

    def refused(*folders, **options):
        stop.set()
        raise PermissionError("config/private")

    monkeypatch.setattr(server, "watch", refused)
    tiny.edit(tiny.members, "0.5", "0.75")
    server._follow(lives, stop)
    assert lives.get("tiny").state.version > first.version
