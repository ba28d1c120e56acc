"""The site: no address that was ever published is lost, and none misleads."""

import io
import json
import re
import shutil
from urllib.parse import unquote

import openpyxl
import pypdf
import pytest
from axe_playwright_python.sync_playwright import Axe

from loadbook.base import files
from loadbook.publish.print.data_sheets import data_sheet_pdfs
from loadbook.publish.print.edition import brochure_pdf
from loadbook.publish.web.edition import web_page
from loadbook.publish.workbook.edition import workbook
from loadbook.releases.approvals import as_it_stands
from loadbook.releases.site.folder import LEDGER
from loadbook.releases.store import Releases
from loadbook.workflow.releasing import issue_book
from support import CHECKOUT, PLAIN_SETTINGS, Project

WRITERS = {"html": web_page, "xlsx": workbook, "pdf": lambda book: brochure_pdf(book, None, 1).content}
HEIGHTS = {"id": "heights", "kind": "wall-heights", "grid": {"load_psf": [5, 30], "spacing_in": [16], "limit": [360]}}
HEADERS = {"id": "headers", "kind": "header-loads", "grid": {"span_ft": [4, 8]}}
PROPERTIES = {"id": "p", "kind": "section-properties", "quantities": ["area", "mrx"]}
PHONE = {"viewport": {"width": 375, "height": 600}}


def release(project, name, *formats):
    """As `build` and `release` would, without the workflow."""
    book, standing = as_it_stands(project.paths, project.book())
    built = [project.put(project.paths.brochure(ending), WRITERS[ending](book)) for ending in formats]
    issue_book(project.paths, name, book, standing, built)
    return project


def revised(project, revision, lip_in=0.4):
    return project.listing(designation="600S162-54", fy_ksi=50, lip_in=lip_in).set(document={"revision": revision})


def renamed(project, name):
    for path in (project.settings, project.members):
        path.rename(path.with_stem(name))
    return Project(project.root, name).set(formerly=[project.name])


def written(project, folder):
    outcome = project.run("site", folder)
    assert outcome.status == 0, outcome.err
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def pages_of(pdf):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(pdf), strict=True).pages]


def words_of(page):
    text = re.sub(r"(?s)<(style|script)\b.*?</\1>|<[^>]*>", " ", page.decode())
    return " ".join(text.split())


def broken_links(folder):
    links = [
        (page, link.partition("#")[0])
        for page in folder.rglob("*.html")
        for link in re.findall(r'<a [^>]*href="([^"#][^"]*)"', page.read_text(encoding="utf-8"))
    ]
    assert links
    return [(page, link) for page, link in links if not (page.parent / unquote(link)).is_file()]


@pytest.fixture(scope="module")
def twice(tmp_path_factory):
    """In revision B a stud is regraded and one withdrawn, and a table has a new id and one is withdrawn."""
    root = tmp_path_factory.mktemp("twice")
    members = "designation,fy_ksi\n1000S162-54,50\n362S162-33,33\n600S162-54,50\n800S162-43,33\n"
    project = Project(root / "project", "t").write(PLAIN_SETTINGS, members)
    project.set(languages=["en", "fr"], document={"revision": "A"}, tables=[PROPERTIES, HEIGHTS, HEADERS])
    first = written(release(project, "one", "html", "pdf", "xlsx"), root / "site")
    project.put(project.members, "designation,fy_ksi\n1000S162-54,50\n362S162-33,33\n600S162-54,33\n")
    project.set(document={"revision": "B"}, tables=[PROPERTIES, HEIGHTS | {"id": "walls"}])
    second = written(release(project, "two", "html", "pdf", "xlsx"), root / "site")
    return project, root / "site", first, second


@pytest.mark.slow
def test_every_address_stays_and_a_fresh_folder_gets_the_same_site(twice, tmp_path):
    project, folder, first, second = twice
    assert set(first) < set(second)
    assert written(project, tmp_path) == second
    assert broken_links(folder) == []


@pytest.mark.slow
def test_old_files_are_stamped_on_every_page_and_the_release_keeps_its_originals(twice):
    project, _, first, site = twice
    assert (project.paths.releases / "one/issued/t.pdf").read_bytes() == first["t/t.pdf"]
    for before, after in zip(pages_of(first["t/t.pdf"]), pages_of(site["t/superseded/one/t.pdf"]), strict=True):
        assert after.startswith(before)
        assert re.search("Superseded by revision B.*remplacé par la révision B", after)
    old = openpyxl.load_workbook(io.BytesIO(site["t/superseded/one/t.xlsx"]))
    assert old["heights"]["A1"].value.startswith("SUPERSEDED / PÉRIMÉ · Table 2")
    assert old["data"]["A1"].value == "table"
    regraded, withdrawn, current = (
        pages_of(site[f"t/data-sheets/{key}.pdf"])[0]
        for key in ("600S162-54-50ksi", "800S162-43-33ksi", "600S162-54-33ksi")
    )
    assert "600S162-54 (50 ksi) is superseded by 600S162-54 (33 ksi), as of revision B" in regraded
    assert "800S162-43 (33 ksi) is withdrawn, as of revision B" in withdrawn
    assert "superseded" not in (current + " ".join(pages_of(site["t/t.pdf"]))).lower()


@pytest.mark.slow
def test_a_products_page_has_its_sheet_and_its_changes_and_the_list_is_by_size(twice):
    site = twice[3]
    page = site["t/products/600S162-54-33ksi.html"]
    assert b'href="../data-sheets/600S162-54-33ksi.pdf"' in page
    assert re.search("Revision B.*from 50 to 33 ksi.*de 50 à 33 ksi.*Revision A.*First published", words_of(page))
    assert re.search("362S162-33.*600S162-54.*1000S162-54.*Former products.*800S", words_of(site["t/index.html"]))
    assert b'href="t.html"' in site["t/t.notice.html"]
    assert b'href="t.notice.html"' in site["t/t.html"]


@pytest.fixture
def visit(browser, twice):
    page, errors = browser.new_page(**PHONE), []
    page.on("pageerror", lambda error: errors.append(error))
    page.on("console", lambda message: message.type == "error" and errors.append(message.text))

    def go(address):
        page.goto("about:blank")
        page.goto(f"{twice[1].as_uri()}/{address}", wait_until="commit")
        return page

    yield go
    page.close()
    assert errors == []


@pytest.mark.slow
def test_an_old_anchor_leads_to_its_successor_or_says_what_became_of_it(visit):
    page = visit("t/t.html#member=600S162-54-50ksi")
    page.wait_for_selector("#member-title:has-text('600S162-54')")
    assert "is superseded by 600S162-54 (33" in page.inner_text("#site-note")
    visit("t/t.html#member=800S162-43-33ksi").wait_for_selector(".fate:has-text('is withdrawn')")
    assert page.url.endswith("t/products/800S162-43-33ksi.html")
    visit("t/t.html#heights").wait_for_selector("#walls:focus")
    visit("t/t.html#headers").click("#site-note:has-text('“Header loads” is withdrawn') a")
    page.wait_for_selector("#headers:focus")
    assert "superseded/one" in page.url


@pytest.mark.slow
@pytest.mark.parametrize(("anchor", "target"), [("headers", "#headers"), ("member=362S162-33-33ksi", "#member-view")])
def test_a_superseded_edition_says_so_wherever_it_is_opened(visit, anchor, target):
    page = visit(f"t/superseded/one/t.html#{anchor}")
    page.wait_for_selector(f"{target}:focus")
    page.wait_for_function("() => scrollY > 0")
    note, heading = page.locator("#site-note").bounding_box(), page.locator(f"{target} h2").bounding_box()
    assert note["y"] == 0 < note["height"] <= heading["y"]
    assert page.get_attribute("#site-note a", "href").endswith(anchor)


@pytest.mark.slow
def test_on_a_phone_a_search_finds_a_product_and_axe_finds_no_fault(visit):
    page = visit("index.html")
    page.fill("#search input", "600s162 33 KSI")
    assert page.locator("#found li:visible").count() == 1
    page.click("#found li:visible a >> nth=0")
    page.wait_for_selector("h1:has-text('600S162-54')")
    for address in ("index.html#find=600", "t/index.html", "t/products/600S162-54-50ksi.html", "t/t.notice.html"):
        visit(address).wait_for_load_state()
        assert page.evaluate("document.documentElement.scrollWidth") == 375
        assert [each["id"] for each in Axe().run(page).response["violations"]] == []


@pytest.mark.slow
@pytest.mark.parametrize("moves_its_releases", [False, True])
def test_a_renamed_book_is_one_book_and_its_old_addresses_lead_on(plain, tmp_path, moves_its_releases):
    release(revised(plain, "A", 0.6), "one", "html", "xlsx")
    first = written(release(revised(plain, "B", 0.5), "two", "html", "xlsx"), tmp_path / "site")
    book = renamed(plain, "u")
    if moves_its_releases:
        plain.paths.releases.rename(book.paths.releases)
    between = written(book, tmp_path / "site")
    site = written(release(revised(book, "C"), "three", "html", "xlsx"), tmp_path / "site")
    assert {*first, *between} < set(site)
    assert written(book, tmp_path / "fresh") == site
    assert (broken_links(tmp_path / "site"), b'href="t/index.html"' in site["index.html"]) == ([], False)
    assert site["t/t.xlsx"] == site["u/u.xlsx"]
    assert b'href="../u/u.html"' in site["t/t.html"]
    assert b'href="../../../u/u.html"' in site["t/superseded/one/t.html"]
    assert re.search("Revision C.*Revision B.*Revision A", words_of(site["u/products/600S162-54-50ksi.html"]))


def test_a_release_without_a_format_leaves_the_last_one_marked_and_says_so(plain, tmp_path):
    release(revised(release(revised(plain, "A", 0.5), "one", "html"), "B"), "two")
    assert "release two of t has no web edition" in plain.run("site", tmp_path / "site").err
    assert "This revision is superseded" in words_of((tmp_path / "site/t/t.html").read_bytes())


def test_a_reprint_without_a_format_keeps_the_first_printings_as_current(plain, tmp_path):
    release(release(revised(plain, "A"), "one", "xlsx"), "two")
    assert written(plain, tmp_path / "site")["t/t.xlsx"] == (plain.paths.releases / "one/issued/t.xlsx").read_bytes()


def test_a_reprint_by_version_1_2_shows_the_notice_of_its_first_printing(plain, tmp_path):
    snapshot, facts = revised(plain, "B").snapshot(), {"date": "2026-05-01", "revision": "B", "products": {}}
    for name, notice in (("first", b"<body>Values fell"), ("again", b"<body>Designs still stand")):
        Releases(plain.paths).write(name, snapshot, {}, facts, [("t.notice.html", notice)])
    assert words_of(written(plain, tmp_path / "site")["t/t.notice.html"]).endswith("Values fell")


def test_another_projects_site_is_refused_even_if_its_book_has_the_same_name(plain, tmp_path):
    before = written(release(plain, "one", "xlsx"), tmp_path / "site")
    other = Project(tmp_path / "other", "t").write(PLAIN_SETTINGS, "designation\n362S162-33\n")
    for outcome in (other.run("site", tmp_path / "site"), release(other, "one", "xlsx").run("site", tmp_path / "site")):
        assert (outcome.status, "another project's" in outcome.err) == (2, True)
    assert {name: (tmp_path / "site" / name).read_bytes() for name in before} == before
    assert written(other, tmp_path / "site/other")


def test_files_whose_release_is_gone_are_marked_once_and_never_deleted(plain, tmp_path):
    other = Project(plain.root, "u").write(PLAIN_SETTINGS, "designation\n362S162-33\n")
    release(plain, "one")
    before = written(release(other, "one", "html"), tmp_path / "site")
    shutil.rmtree(other.paths.releases)
    assert re.search("(?s)releases/u/one.*u/u.html", plain.run("site", tmp_path / "site").err)
    once = (tmp_path / "site/u/u.html").read_bytes()
    assert "This document is withdrawn" in words_of(once)
    after = written(plain, tmp_path / "site")
    assert (set(after), after["u/u.html"]) == (set(before), once)


@pytest.mark.parametrize("line_ending", [b"\n", b"\r\n"], ids=["lf", "autocrlf"])
@pytest.mark.parametrize("stored", ["format-1", "format-2"])
def test_a_stored_site_is_updated_in_place_by_its_own_project_alone(plain, tmp_path, stored, line_ending):
    """Never regenerate data/sites. Version 1.2 wrote the first."""
    project = Project(shutil.copytree(CHECKOUT / "tests/data/format-1-issued", tmp_path / "old"), "t")
    folder = shutil.copytree(CHECKOUT / "tests/data/sites" / stored, tmp_path / "site")
    for path in (*folder.rglob("*.html"), folder / LEDGER):
        path.write_bytes(path.read_bytes().replace(b"\n", line_ending))
    assert release(plain, "one", "xlsx").run("site", folder).status == 2
    site = written(release(revised(project, "Z"), "later", "xlsx"), folder)
    assert "Revision Z" in words_of(site["t/index.html"])
    assert json.loads(site[LEDGER])["files"]["t/t.xlsx"] == [files.digest(site["t/t.xlsx"])]


def test_a_projects_own_site_template_of_version_1_2_still_serves(plain, tmp_path):
    own = '<body>Ours {% block body %}{% for b in books %}{{ b.title }} {{ say("site.current") }}'
    plain.put("templates/site.html", own + "{% endfor %}{% endblock %}")
    site = written(release(plain, "one"), tmp_path / "site")
    assert words_of(site["index.html"]) == "Ours Test Current revision"
    assert words_of(site["t/products/600S162-54-50ksi.html"]).startswith("Ours")


def test_a_product_in_two_chapters_has_both_on_its_data_sheet(plain):
    Project(plain.set(title="Studs").root, "u").write(PLAIN_SETTINGS, plain.members.read_text()).set(tables=[HEADERS])
    whole = Project(plain.root, "all")
    whole.put(whole.settings, "format: 1\ntitle: Everything\nchapters: [{publication: t}, {publication: u}]\n")
    ((_, sheet),) = data_sheet_pdfs(whole.book(), {"600S162-54-50ksi": ("Unreleased",)})
    first, second = pages_of(sheet)
    assert ("1.1. Section properties" in first, "2.1. Header loads" in second) == (True, True)


def rated(project, revision, members, rows):
    project.put(project.members, "designation,fy_ksi\n" + members)
    project.put("config/r.csv", "stud,rating\n" + rows)
    data = {"file": "r.csv", "key": "stud", "values": {"rating": {"title": "Rating"}}}
    tables = [PROPERTIES, {"id": "ratings", "kind": "data", "title": "Fire ratings", "data": data}]
    return release(project.set(tables=tables, document={"revision": revision}), revision)


def test_a_supplied_row_that_names_a_member_is_told_on_that_members_page(plain, tmp_path):
    rated(plain, "A", "600S162-54,50\n362S162-33,33\n", "600S162-54,2 hr\n362S162-33,1 hr\nW1,1 hr\n")
    rated(plain, "B", "600S162-54,50\n", "600S162-54,1 hr\n362S162-33,1 hr\nW1,1 hr\n")
    site = written(plain, tmp_path / "site")
    pages = {name[len("t/products/") : -len(".html")]: words_of(site[name]) for name in site if "/products/" in name}
    assert set(pages) == {"600S162-54-50ksi", "362S162-33-33ksi", "W1"}
    assert "from “2 hr” to “1 hr”" in pages["600S162-54-50ksi"]
    assert "is withdrawn" in pages["362S162-33-33ksi"]


def test_a_supplied_row_is_not_withdrawn_when_its_member_is_first_listed(plain, tmp_path):
    rated(plain, "A", "600S162-54,50\n", "362S162-33,1 hr\n")
    rated(plain, "B", "600S162-54,50\n362S162-33,33\n", "362S162-33,1 hr\n")
    assert "withdrawn" not in words_of(written(plain, tmp_path / "site")["t/index.html"]).lower()
    assert not any(each.allows_less for each in plain.review("A").products)


def test_a_member_that_is_left_in_no_table_is_not_called_unchanged(plain, tmp_path):
    plain.set(tables=[PROPERTIES | {"tag": "stud"}])
    for name, tag in (("one", "stud"), ("two", "")):
        plain.put(plain.members, f"designation,tags\n362S162-33,stud\n600S162-54,{tag}\n")
        release(plain, name)
    page = words_of(written(plain, tmp_path / "site")["t/products/600S162-54-33ksi.html"])
    assert "withdrawn since release one" in page


def test_a_reprint_does_not_supersede_its_own_revision(plain, tmp_path):
    release(release(revised(plain, "A"), "one", "html"), "two", "html")
    site = written(plain, tmp_path / "site")
    assert "earlier printing of the current revision" in words_of(site["t/superseded/one/t.html"])
    assert "Superseded" not in words_of(site["t/index.html"])
    site = written(release(revised(plain, "B", 0.5), "three", "html"), tmp_path / "site")
    assert "This revision is superseded" in words_of(site["t/superseded/one/t.html"])
