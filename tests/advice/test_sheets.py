"""Calculation sheets, design examples and the choice of a member."""

import math
import random
import re

import pypdf
import pytest

from loadbook.advice.choosing import work_example
from loadbook.advice.readers import Printed
from loadbook.advice.sheets import explain
from loadbook.base.units import feet_and_inches
from loadbook.cells.cell import marks_text
from loadbook.publish.compose.examples import ExampleWriter
from loadbook.publish.compose.sheets.article import as_plain_text, sheet_article
from loadbook.publish.model.maths import Setter
from loadbook.publish.model.nodes import Equations, Facts, Paragraph
from support import CHECKOUT, EXAMPLES, Project, shipped

CALCULATOR = {"sqrt": math.sqrt, "pi": math.pi, "ceil": math.ceil, "floor": math.floor, "inf": math.inf}
KEYS = {"×": "*", "−": "-", "^": "**", "²": "**2", "³": "**3", "⁴": "**4", "√": "sqrt", "π": "pi", ";": ",", "∞": "inf"}


def assert_sheets_end_on_their_cells(book, count):
    chance = random.Random(58)
    for plan in book.plans:
        cells = book.cells_of(plan.table.id)
        for cell in chance.sample(cells, min(count, len(cells))):
            sheet = explain(book.publication, cell.table, cell.member, cell.quantity, cell.case)
            assert sheet.cell == cell
            article = sheet_article(book, sheet)
            to_the_inch = cell.printed and plan.formats[cell.quantity].to_the_inch
            printed = feet_and_inches(float(cell.printed)) if to_the_inch else cell.printed
            wanted = (printed + marks_text(cell.flags) or "a blank").replace("\u00a0", " ")
            lines = as_plain_text(article).splitlines()
            assert (wanted in lines[2], lines[-1].startswith(f"Published: {wanted}")) == (True, True)
            if not plan.table.data:
                assert not re.search(r"[A-Za-z]_[A-Za-z]|0\.0{10}", "\n".join(lines))
            assert_can_be_followed(article)


def by_hand(term, values):
    text = Calculator(values).set(term)
    return eval("".join(KEYS.get(c, c) for c in text), dict(CALCULATOR))


class Calculator(Setter):
    def __init__(self, values):
        self.values = values

    def symbol(self, symbol):
        return "π" if symbol == ("π", "") else f"({self.values[symbol]})"


def assert_can_be_followed(article):
    """Each symbol is given one value, before it is used. Five figures go in, and a small difference loses some."""
    values, written = {}, set()
    for line in (line for node in article.nodes if isinstance(node, Equations | Facts) for line in node.lines):
        if line.style in ("input", "step"):
            symbol, *formulas, result = line.sides
            assert "".join(symbol) not in written, line
            written.add("".join(symbol))
            for formula in formulas:
                assert by_hand(formula, values) == pytest.approx(by_hand(result, {}), rel=0.01, abs=0.01), line
            values[symbol] = result


@pytest.mark.slow
@pytest.mark.parametrize("name", EXAMPLES)
def test_a_sheet_can_be_followed_with_a_calculator_and_ends_on_the_published_value(name):
    assert_sheets_end_on_their_cells(shipped(name), 3 if name in ("purlins", "deck", "custom-sections") else 6)


@pytest.mark.slow
@pytest.mark.parametrize("standard", ["s100-16-s3", "s100-24"])
def test_so_can_one_by_the_direct_strength_method_in_metric(example, standard):
    project = example("us-current").set(standard=standard, units="metric", languages=["en", "fr"])
    assert_sheets_end_on_their_cells(project.set(conventions={"local_buckling": "direct-strength"}).book(), 3)


@pytest.mark.slow
def test_explain_shows_clauses_candidates_and_what_is_unverified(tiny, tmp_path):
    cell = ("explain", "tiny", "heights", "600S162-54", "height_strength", "spacing_in=16", "load_psf=30")
    text = tiny.run(*cell).out
    assert re.search(r"Slenderness: λ = √\(f\w* / Fcr\) = √\([\d.]+ / [\d.]+\) = [\d.]+ +\[B2.1\]", text)
    assert "which governs" in text
    assert "[G2.1 unverified]" in tiny.set(standard="s100-16-s3").run(*cell).out
    for ending in ("html", "pdf"):
        assert tiny.run(*cell, "--output", tmp_path / f"sheet.{ending}").status == 0
    assert 'stroke="#b3261e"' in (tmp_path / "sheet.html").read_text()  # an ineffective part is drawn
    assert "Valeur publiée" in pypdf.PdfReader(tmp_path / "sheet.pdf").pages[-1].extract_text()
    assert "has no case" in tiny.run(*cell[:-1], "load_psf=31").err
    assert "Name the case, such as" in tiny.run(*cell[:4]).err


@pytest.mark.parametrize(
    ("name", "number", "member", "available", "rows"),
    [
        ("cssbi-58", 0, "600S162-43-33ksi", [13.0, 12.6], None),
        ("cssbi-58", 1, "800S162-54-50ksi", [108, 44], None),
        # Print interpolates between winds, to 6.39 and 6.93. These are the next higher wind's, as printed.
        ("cssbi-58", 2, "600S162-54-50ksi", [8.24, 6.27, 6.75], None),
        ("esr-2054", 0, "1000S137-54-33ksi", [20.15], None),
        ("esr-2054", 1, "550S137-30-33ksi", [21.74], None),
        ("esr-2054", 2, "362S162-43-33ksi", [1.738], None),
        ("bailey", 0, "S600x048", [12.1, 12.0], 2),
        ("bailey", 1, "S362x048", [11.7, 9.9], 2),
        ("bailey", 2, "S600x048", [5.9, 3.6, 4.2], None),  # likewise, for 3.8 and 4.4
        ("bailey", 3, "J800x075", [112, 47], None),
    ],
)
def test_the_ten_examples_come_out_as_printed(name, number, member, available, rows):
    book = shipped(name)
    choice = work_example(book.publication, book.publication.settings.examples[number], Printed(book.cells)).choice
    assert (choice.member.key, choice.bridging_rows) == (member, rows)
    assert [check.reading.value for check in choice.checks][: len(available)] == pytest.approx(available, rel=0.025)


def test_the_one_inch_leg_of_the_esr_exterior_wall_fails():
    book = shipped("esr-2054")
    passing, choice, *_ = work_example(book.publication, book.publication.settings.examples[0], Printed(book.cells))
    assert (passing[0].member.key, passing[0].stiffeners) == ("1000S250-43-33ksi", True)
    legs = [(check.bearing, round(check.needs, 3), check.reading.value) for check in choice.crippling]
    assert legs == [(1, 0.4, 0.365), (2, 0.4, 0.455)]


def test_an_example_says_so_when_no_member_passes(tiny):
    demand = {"title": "Tall", "table": "heights", "height_ft": 60, "spacing_in": 16, "wind_psf": 30}
    book = tiny.set(examples=[demand]).book()
    *_, last = ExampleWriter(book, {"heights": "2"}).nodes(1, book.publication.settings.examples[0])
    assert last == Paragraph(book.say("example.none"), strong=True)


def select(*words):
    out = Project(CHECKOUT, "esr-2054").run("select", "esr-2054", "--csv", *words).out
    rows = [line.split(",") for line in out.splitlines()[1:]]
    return [[*row[:-1], "".join(re.findall(r"needs [^;]*", row[-1]))] for row in rows]


@pytest.mark.slow
def test_select_reproduces_the_choices_of_the_esr_examples():
    exterior = ("--height-ft", 20, "--spacing-in", 16, "--wind-psf", 30, "--limit", 600, "--fy-ksi", 33)
    assert [(row[0], row[-1]) for row in select(*exterior)[:2]] == [
        ("1000S250-43-33ksi", "needs web stiffeners"),
        ("1000S137-54-33ksi", "needs 2 in of bearing"),
    ]
    assert "1000S137-54-33ksi" not in [row[0] for row in select(*exterior, "--bearing-in", 1)]
    assert select(*exterior, "--depth-in", 8)[0][0] == "800S350-54-33ksi"
    interior = select("--height-ft", 20, "--spacing-in", 24, "--wind-psf", 5, "--limit", 120)
    assert interior[0][0] == "550S137-24-50ksi"
    # Print passes over 550S162-27 as needing stiffeners, though its h/t is 187.
    assert [row[0] for row in interior if not row[-1]][:2] == ["550S162-27-33ksi", "550S137-30-33ksi"]
    bearing = ("--height-m", 3.048, "--spacing-in", 16, "--wind-psf", 10, "--axial-kips", 1.13, "--limit", 600)
    assert select(*bearing, "--depth-in", 3.625)[0][0] == "362S162-43-33ksi"


def test_select_refuses_a_demand_that_makes_no_sense(tiny):
    assert tiny.run("select", "tiny", "--spacing-in", 16, "--wind-psf", 20).status == 2
    assert "--height-ft" in tiny.run("select", "tiny", "--spacing-in", 16, "--height-ft", -1).err
    assert "No member" in tiny.run("select", "tiny", "--spacing-in", 16, "--height-ft", 90, "--wind-psf", 20).out
