"""Calculation sheets, their package, data sheets and the wood design, as their readers meet them."""

import ast
import io
import re

import pypdf
import pytest

from loadbook.advice.sheets import explain
from loadbook.base.files import own_file_names
from loadbook.catalog.conventions import Conventions
from loadbook.kinds import KINDS
from loadbook.materials import describe
from loadbook.materials.steel.member import SteelMember
from loadbook.publish.compose.document import sections
from loadbook.publish.compose.sheets.article import as_plain_text, sheet_article
from loadbook.publish.compose.sheets.notation import _entries, entry_for
from loadbook.publish.compose.sheets.package import calculations
from loadbook.publish.model.nodes import Article, Equations, Heading, Listing
from loadbook.publish.model.phrases import locale
from loadbook.publish.print.data_sheets import data_sheet_pdfs
from loadbook.publish.web.edition import article_page
from support import CHECKOUT, shipped


def steps_in_the_engine():
    for path in (CHECKOUT / "engine/loadbook").rglob("*.py"):
        for function in (n for n in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(n, ast.FunctionDef)):
            inner = {
                n
                for each in ast.walk(function)
                if isinstance(each, ast.FunctionDef) and each is not function
                for n in ast.walk(each)
            }
            scope = (function.name, *[part for part in path.with_suffix("").parts if part != "__init__"][:-3:-1])
            for node in (n for n in ast.walk(function) if n not in inner):
                calls = (n for n in ast.walk(node) if isinstance(n, ast.Call) and getattr(n.func, "id", "") == "step")
                if isinstance(node, ast.Assign) and any(calls):
                    yield ast.unparse(node.targets[0]), scope
                elif (
                    isinstance(node, ast.Call)
                    and getattr(node.func, "id", "") == "given"
                    and isinstance(node.args[0], ast.Constant)
                ):
                    yield node.args[0].value, scope


@pytest.mark.slow
def test_every_step_has_a_symbol_and_words_in_both_languages():
    steps = list(steps_in_the_engine())
    assert len(steps) > 300
    assert [step for step in steps if entry_for(*step) is None] == []
    for language in ("en", "fr"):
        assert {key.removeprefix("step.") for key in locale(CHECKOUT, language) if key.startswith("step.")} == set(
            _entries()
        )
    assert locale(CHECKOUT, "en").keys() == locale(CHECKOUT, "fr").keys()


def test_every_input_that_can_be_a_cause_has_words():
    names = {
        *Conventions.model_fields,
        *(name for kind in KINDS.values() for name in kind.options.model_fields),
        *SteelMember.__annotations__,
        *describe(next(iter(shipped("tall-walls").publication.members.values()))).stored,
    }
    never_a_cause = {"key", "name", "carried", "reread", "not_makers_data", "outline", "corners", "hemmed"}
    assert {name for name in names - never_a_cause if f"setting.{name}" not in locale(CHECKOUT, "en")} == set()


def test_an_axial_sheet_opens_on_its_answer_and_works_nothing_twice(plain):
    book = plain.table("axial-loads", {"height_ft": [12], "load_psf": [20], "spacing_in": [16]}).book()
    article = sheet_article(book, explain(book.publication, "x", "600S162-54", "axial", book.cells[0].case))
    summary = article.nodes[: next(at for at, node in enumerate(article.nodes) if isinstance(node, Heading))]
    assert summary[0].words[0].startswith(f"Axial load: {book.cells[0].printed}")
    clauses = {row[1][0] for node in summary if isinstance(node, Listing) for row in node.rows}
    assert clauses == {"H1.2", "G3", "E2", "E4", "F3.1", "F4", "F2.1"}
    assert "bridging alone" in summary[-1].words[0]
    worked = [
        (e.says, e.sides[2:])
        for node in article.nodes
        if isinstance(node, Equations)
        for e in node.lines
        if e.style == "step"
    ]
    assert len(worked) == len(set(worked))
    page = article_page(book, article)
    assert all(f"<{tag}>" in page for tag in ("mfrac", "msqrt", "msub"))


def test_a_sheet_explains_its_cells_mark_and_no_other(plain):
    grid = {"load_psf": [5, 100], "spacing_in": [24], "limit": [240]}
    book = plain.table("wall-heights", grid, options={"mark_crippling": True}).book()
    assert {cell.flags for cell in book.cells} >= {"", "*"}
    for cell in {cell.flags: cell for cell in book.cells}.values():
        sheet = sheet_article(book, explain(book.publication, "x", cell.member, cell.quantity, cell.case))
        assert ("\n* At this height" in as_plain_text(sheet)) == ("*" in cell.flags)


def test_the_package_has_a_sheet_for_each_limit_state_of_each_table(tiny):
    basis, index, *sheets = calculations(book := tiny.book())
    assert basis.title == ("Basis of design", "Bases du calcul")
    assert len(sheets) == len(index.nodes[1].rows) == len({(c.table, c.governs) for c in book.cells if c.governs})


def test_a_data_sheet_is_one_page_of_that_members_values_and_says_where_they_are_from(tiny):
    sources = [tiny.freeze().review().provenance()]
    tiny.edit(tiny.members, "0.5", "0.6")
    sources.append((review := tiny.review()).provenance())
    released, edited = (each["600S162-54-50ksi"][0] for each in sources)
    assert ("From release r1" in released, "NOT A RELEASE" in edited) == (True, True)
    (page,) = pypdf.PdfReader(io.BytesIO(dict(data_sheet_pdfs(review.book, sources[1]))["600S162-54-50ksi"])).pages
    text = " ".join(page.extract_text().split())
    assert all(cell.printed in text for cell in review.book.cells if cell.member == "600S162-54-50ksi")
    assert all(
        words in text for words in ("Example Framing", "Yield strength", "Sheathing must brace", "NOT A RELEASE")
    )
    assert "362S162" not in text


def test_a_members_name_is_never_a_path():
    stems = own_file_names(["../../x", "a/b", "a\\b", "A_B", "con", "$(x)", "..", "é 1.5"])
    assert list(stems.values()) == ["x", "a_b", "a_b_2", "A_B_3", "_con", "x_2", "_", "é_1.5"]


@pytest.mark.slow
def test_the_wood_design_tells_every_value_in_sentences():
    book = shipped("tall-walls")
    stories = {each.anchor: each for _, each in sections(book) if isinstance(each, Article) and each.style == "story"}
    assert len(stories) == 9
    for table, story in stories.items():
        text = as_plain_text(story).replace("−", "-")
        assert {cell.printed for cell in book.cells_of(table)} <= set(re.findall(r"-?\d+(?:\.\d+)?", text))
        assert "Option:" not in text
