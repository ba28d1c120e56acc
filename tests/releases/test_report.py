"""The change report and the revision notice, in the brochure's words."""

import io
import re

import pypdf
import pytest

from loadbook.publish.compose.sheets.article import as_plain_text
from loadbook.publish.model.page_index import PageIndex
from loadbook.publish.print.edition import article_pdf, brochure_pdf
from loadbook.releases.notice import revision_notice
from loadbook.releases.report import markdown, pdf_report
from loadbook.releases.report.rows import fields


def pages_of(made):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(made)).pages]


@pytest.mark.slow
def test_a_change_is_told_by_table_page_case_and_cause(tiny):
    review = tiny.freeze().set(load_code="nbc-2020").review()
    printed = brochure_pdf(review.book, None, 1)
    review.pages = PageIndex(printed.pages)
    wanted = ("heights", "600S162-54-50ksi", "load_psf=30;spacing_in=24", "height_strength")
    change = next(change for change in review.real if change.cell.identity == wanted)
    english, french = ([words[at].replace("\u00a0", " ") for words in fields(review, change)] for at in (0, 1))
    assert english[0] == "Table 2. Wall heights"
    assert english[2:5] == [
        "600S162-54 (50 ksi)",
        "specified wind load 30 psf, spacing 24 in",
        "Height by strength (ft)",
    ]
    assert (english[-1], french[-1]) == (
        "Load code changed from NBC 1995 to NBC 2020",
        "Code de charges : CNB 2020, au lieu de CNB 1995",
    )
    assert change.new in (page := pages_of(printed.content)[int(english[1]) - 1])
    assert page.startswith("Table 2.")
    assert "load_code nbc-1995 -> nbc-2020" in review.csv()


def test_like_changes_to_different_members_are_one_finding(tiny):
    tiny.freeze().put(tiny.members, "designation,fy_ksi,tags,lip_in\n362S162-33,33,stud,0.4\n600S162-54,50,stud,0.35\n")
    review = tiny.review()
    (finding,) = (each for each in review.findings if (each.table, each.risk) == ("axial", "safe"))
    assert "Why: Lip length changed." in review.told(finding)[1][0]
    assert "No longer tabulated: 600T125-54" in as_plain_text(revision_notice(review))


def test_a_notice_tells_of_a_redrawn_section_without_naming_its_file(plain):
    drawing = plain.put("config/content/c.csv", "x_in,y_in\n2,5.4\n2,6\n0,6\n0,0\n2,0\n2,0.6\n")
    plain.put(plain.members, "designation,shape,outline,thickness_in,fy_ksi\nC6,outline,content/c.csv,0.06,50\n")
    plain.table("section-properties", quantities=["area"]).freeze().edit(drawing, "2,0.6", "2,0.4")
    review = plain.review()
    notice = " ".join(as_plain_text(revision_notice(review)).split())
    assert "release r1 (values: 1; products: 1)" in notice
    assert "The shape of a section was revised" in notice
    assert "c.csv" not in notice
    assert "content/c.csv" in markdown(review)


def test_a_notice_says_so_when_nothing_fell(tiny):
    assert "No value allows less than in release r1" in as_plain_text(revision_notice(tiny.freeze().review()))


@pytest.mark.slow
def test_a_change_of_code_reads_as_a_dozen_findings_and_its_falls_are_on_the_first_page(example):
    review = example("cssbi-58").freeze().set(standard="s100-16", load_code="nbc-2020").review()
    assert len(review.real) == sum(len(finding.changes) for finding in review.findings) > 12_000
    assert len(review.findings) <= 14
    pages, notice = pages_of(pdf_report(review, None)), pages_of(article_pdf(review.book, revision_notice(review)))
    assert all(words in pages[0] for words in ("Largest rises", "Largest falls", "Reviewed by"))
    assert len(notice) <= 2
    assert all(words in " ".join(notice) for words in ("Stop using", "Table 7", "600S162-54", "Standard changed from"))
    for text in (*pages, *notice, markdown(review).replace("(cssbi-58)", "")):
        assert not re.search(r"[a-z]\\?_[a-z]|stud-heights|nbc-|->", text)
