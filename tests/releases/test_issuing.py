"""Review, approval, document control, what a release keeps, and the site."""

import io
import json
import os
import re
from contextlib import suppress
from functools import partial
from urllib.parse import unquote

import openpyxl
import pypdf
import pytest

from loadbook.base import files
from loadbook.publish.print.data_sheets import data_sheet_pdfs
from loadbook.publish.print.edition import brochure_pdf
from loadbook.publish.web.edition import web_page
from loadbook.publish.workbook.edition import workbook
from loadbook.releases.approvals import as_it_stands
from loadbook.tables.plan import Format
from support import Project

FIRST, SECOND = "First Engineer", "Second Engineer"
HOSTILE = '=1+1 <b>&"$(x)'
DOUBTS = re.compile("unverified|source de première main|sources secondaires|must review|No printed", re.IGNORECASE)
CONTROL = {"document": {"number": "TB-7", "revision": "A", "date": "May 2026"}, "evaluation_reports": ["ER-0000"]}


@pytest.fixture
def wood(plain):
    """A book that has doubts for its engineer, and conditions for its customer."""
    grid = {"dead_psf": [10], "live_psf": [40], "spacing_in": [16], "limit": [360]}
    values = {"fb_psi": 875, "fv_psi": 135, "fc_psi": 1150, "fcp_psi": 425, "e_psi": 1_400_000, "emin_psi": 510_000}
    plain.listing(designation="2x10", grade="visual", size="2x10", **values)
    return plain.set(standard="nds-2018", languages=["en", "fr"]).table("joist-spans", grid)


def approve(project, by=FIRST):
    done = project.run("approve", project.name, "--by", by, "--date", "2026-05-04")
    assert done.status == 0, done.err
    return project


def standing(project):
    return as_it_stands(project.paths, project.book())[1]


def pdf_text(pdf):
    return " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(pdf)).pages).split())


def every_format(project):
    book = as_it_stands(project.paths, project.book())[0]
    cells = (c for sheet in openpyxl.load_workbook(io.BytesIO(workbook(book))) for row in sheet.values for c in row)
    (_, sheet), *_ = data_sheet_pdfs(book, dict.fromkeys(book.publication.members, book.say.value("")))
    return [web_page(book), " ".join(map(str, cells)), pdf_text(brochure_pdf(book, None, 1).content), pdf_text(sheet)]


def issue(project, name, formats="html"):
    assert (built := project.build(formats=formats)).status == 0, built.err
    return project.run("release", project.name, name)


@pytest.mark.slow
def test_an_approved_book_drops_its_engineers_doubts_in_every_format_and_keeps_its_conditions(wood):
    wood.set(**CONTROL)
    assert all(DOUBTS.search(text) for text in every_format(wood))
    for text in every_format(approve(wood)):
        assert DOUBTS.findall(text) == []
        assert [words for words in (FIRST, "TB-7", "ER-0000", "dry", "bearing") if words not in text] == []


def test_approvals_are_counted_by_different_people(plain):
    assert not standing(plain).approvers
    approve(approve(plain.set(approvals_needed=2)), " first  ENGINEER.")
    assert (len(standing(plain).valid), standing(plain).approvers) == (1, ())
    assert len(standing(approve(plain, SECOND)).approvers) == 2
    assert plain.run("approve", "t", "--by", " ").status == 2


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda project: project.listing(designation="600S162-54", fy_ksi=50, lip_in=0.6), "values"),
        (lambda project: project.set(rounding="down"), "values"),
        (lambda project: project.edit(project.settings, "  kind:", "  notes: [Brace it.]\n    kind:"), "notes"),
    ],
)
def test_a_changed_value_or_note_lapses_the_approval_and_says_which(plain, change, cause):
    change(approve(plain))
    assert not standing(plain).approvers
    assert re.search(f"by {FIRST} .* has lapsed: .*{cause}", standing(plain).doubts[0])


def test_an_upgrade_that_moves_a_value_lapses_it_and_a_new_look_does_not(plain, monkeypatch):
    approve(plain).put("config/logo.svg", '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"/>')
    assert standing(plain.set(brand={"name": "New", "logo": "logo.svg", "colour": "#112233"}, paper="a4")).approvers
    monkeypatch.setattr(Format, "printed", lambda self, value: f"{1.01 * value:.2f}")
    assert "has lapsed" in standing(plain).doubts[0]


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda text: text.replace(FIRST, SECOND), "edited or damaged"),
        (lambda text: text[: len(text) // 2], "damaged"),
        (lambda text: "<<<<<<< ours\n" + text, "damaged"),
        (lambda text: "", "damaged"),
        (lambda text: "approvals: [1, [], {by: {}}]", "damaged"),
    ],
)
def test_a_damaged_or_edited_approval_counts_as_none_and_can_be_given_again(plain, damage, cause):
    path = approve(plain).root / "config/approvals/t.yaml"
    plain.put(path, damage(path.read_text()))
    assert (standing(plain).approvers, cause in standing(plain).doubts[0]) == ((), True)
    assert standing(approve(plain)).approvers


def test_an_approval_survives_a_checkout_with_other_line_ends_but_not_another_publication(plain):
    text = (approve(plain).root / "config/approvals/t.yaml").read_text()
    plain.put("config/approvals/t.yaml", "\ufeff" + text.replace("\n", "\r\n"))
    assert standing(plain).approvers
    other = Project(plain.root, "u").write(plain.settings.read_text(), plain.members.read_text())
    other.put("config/approvals/u.yaml", text)
    assert "of another publication" in standing(other).doubts[0]


@pytest.mark.slow
def test_the_review_names_what_to_decide_and_has_a_sheet_for_each_limit_state(plain):
    plain.listing(designation="600S162-54", fy_ksi=50, tested_shear_kips=3.25)
    grid = {"load_psf": [5, 50], "spacing_in": [24], "limit": [120, 600]}
    plain.table("wall-heights", grid).freeze().set(conventions={"sheathing_prevents_distortion": ["walls"]})
    assert plain.build("--review", formats="html").status == 0
    text = (plain.output / "t.review.html").read_text().replace("\u00a0", " ")
    decisions = text[: text.index('id="sheet--1"')]
    assert [
        each
        for each in ("3.25 kips", "without distortional buckling", "1 of 4 values allow more", "release r1")
        if each not in decisions
    ] == []
    assert text.count('class="sheet"') == len({cell.governs for cell in plain.book().cells}) > 1


@pytest.mark.slow
def test_a_book_is_issued_changed_and_issued_again_and_the_site_has_only_what_was_released(plain, tmp_path):
    plain.set(approvals_needed=1, title=HOSTILE, **CONTROL)
    assert plain.build("--require-approval").status == 3
    assert "not approved" in issue(plain, "one").err
    approve(plain, HOSTILE)
    assert plain.run("release", "t", "one").status == 2  # it was built before it was approved
    assert issue(plain, "one", "html,pdf").status == 0
    manifest, first = files.read_json(plain.paths.releases / "one/release.json"), (plain.output / "t.pdf").read_bytes()
    assert (plain.paths.releases / "one/issued/t.pdf").read_bytes() == first
    assert files.digest(first) in json.dumps(manifest)
    assert [each["by"] for each in manifest["issue"]["approvals"]] == [HOSTILE]
    assert "TB-7" in str(pypdf.PdfReader(io.BytesIO(first)).metadata)

    built = plain.listing(designation="600S162-54", fy_ksi=50, lip_in=0.4).build("--require-approval")
    assert (built.status, "has lapsed" in built.err) == (3, True)
    assert "revision A is already out" in issue(approve(plain), "two").err
    plain.set(document=CONTROL["document"] | {"revision": "B"})
    assert issue(plain, "two", "html,pdf").status == 0
    assert re.search("Revisions.*May 2026", pdf_text((plain.output / "t.pdf").read_bytes()))
    assert issue(plain.set(draft=True, document={}), "three").status == 0

    site = tmp_path / "site"
    assert plain.run("site", site).status == 0
    assert (site / "t/t.pdf").read_bytes() == (plain.paths.releases / "two/issued/t.pdf").read_bytes()
    assert "Superseded by revision B" in pdf_text((site / "t/superseded/one/t.pdf").read_bytes())
    assert "superseded" in (site / "t/superseded/one/t.html").read_text().lower()
    assert not any("three" in str(path) for path in site.rglob("*"))
    for page in (site / "index.html", site / "t/index.html"):
        links = re.findall(r'(?:href|src)="([^"#]+)', text := page.read_text())
        assert [link for link in links if not (page.parent / unquote(link)).is_file()] == []
        assert "<b>&" not in text
    assert {"t.notice.pdf", "data-sheets/600S162-54-50ksi.pdf"} <= set(links)

    (site / "CNAME").write_text("mine")
    assert (plain.run("site", site).status, (site / "CNAME").read_text()) == (0, "mine")
    (site / "index.html").write_text("mine")
    assert (plain.run("site", site).status, (site / "index.html").read_text()) == (2, "mine")
    plain.put(plain.paths.releases / "one/issued/t.pdf", b"other")
    assert plain.run("site", tmp_path / "again").status == 2


@pytest.mark.slow
@pytest.mark.parametrize("command", ["approve", "release", "site"])
def test_a_kill_at_any_rename_loses_nothing(plain, tmp_path, monkeypatch, command):
    assert issue(approve(plain), "one").status == 0
    words = {"approve": ("t", "--by", SECOND), "release": ("t", "two"), "site": (tmp_path / "site",)}[command]

    class Killed(BaseException):
        pass

    for survived in range(30):
        left = iter(range(survived))

        def dying(real, source, target, left=left):
            if next(left, None) is None:
                raise Killed
            real(source, target)

        with monkeypatch.context() as patch, suppress(Killed):
            for name in ("replace", "rename"):
                patch.setattr(os, name, partial(dying, getattr(os, name)))
            status = plain.run(command, *words).status
            break
        assert (plain.run("check").status, standing(plain).valid[0].by) == (0, FIRST)
    assert (survived > 0, status) == (True, 0)


@pytest.mark.slow
def test_without_pango_the_other_formats_build_and_the_message_gives_the_remedy(plain, tmp_path):
    plain.put(tmp_path / "broken/weasyprint/__init__.py", "raise OSError('cannot load library libpango-1.0-0')")
    with plain.start("build", environment={"PYTHONPATH": str(tmp_path / "broken")}) as process:
        assert "Pango" in process.communicate()[1]
    assert (process.returncode, {"t.html", "t.xlsx", "t.pdf"} & set(plain.published())) == (1, {"t.html", "t.xlsx"})


def test_explain_keeps_a_file_that_it_did_not_write_or_that_was_signed(plain):
    plain.table("section-properties", quantities=["area"])
    table, sheet = plain.book().plans[0].table.id, plain.root / "sheet.html"

    def warning():
        outcome = plain.run("explain", "t", table, "600S162-54", "--output", sheet)
        assert outcome.status == 0, outcome.err
        return outcome.err

    assert warning() == warning() == ""
    signed = sheet.read_bytes() + b"Signed"
    sheet.write_bytes(signed)
    assert "output/t/kept/sheet.html" in warning()
    assert (plain.output / "kept/sheet.html").read_bytes() == signed != sheet.read_bytes()
