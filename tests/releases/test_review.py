"""The review that an engineer signs: its counts, and that nothing given or chosen is left out of it."""

import re
from dataclasses import dataclass, fields, replace
from typing import Literal, get_args, get_origin

import pytest

from loadbook import materials
from loadbook.advice.sheets import explain
from loadbook.catalog.conventions import Conventions, WoodFamily
from loadbook.catalog.members import Member
from loadbook.catalog.settings import LoadFactors
from loadbook.kinds import KINDS
from loadbook.materials.wood.member import WoodMember
from loadbook.project.load import load_publication
from loadbook.publish.compose.sheets.article import as_plain_text, sheet_article
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Heading, Listing
from loadbook.publish.model.phrases import Phrases
from loadbook.releases.approvals import as_it_stands
from loadbook.releases.review import Review
from loadbook.releases.signing import review_document
from loadbook.releases.signing.given_values import NOT_VALUES
from loadbook.releases.snapshot import snapshot_of
from loadbook.releases.store import Releases
from loadbook.tables.publication import Publication
from loadbook.tables.solve import Calculation
from support import CHECKOUT, Project

SETTINGS = """\
format: 1
title: Wood
layout: plain
standard: nds-2018
method: asd
load_code: ibc-2021
tables:
  - id: studs
    kind: axial-loads
    tag: stud
    grid: {height_ft: [8, 14, 16], load_psf: [0], spacing_in: [16]}
    options: {sheathed: true, on_plates: true}
  - id: beams
    kind: header-loads
    tag: beam
    grid: {span_ft: [6, 24]}
    quantities: [load]
"""
MEMBERS = """\
designation,family,grade,tags,size,fb_psi,fb_negative_psi,fv_psi,fc_psi,fcp_psi,e_psi,emin_psi
2x4 No. 2,No. 2,visual,stud,2x4,875,,135,1150,425,1.4E,510000
2x8 No. 2,No. 2,visual,stud,2x8,875,,135,1150,425,1.4E,510000
GL 3-1/2 x 9,Glulam,glulam,beam,3-1/2 x 9,2400,1850,265,1650,650,1.8E,850000
"""


class Read:
    """A review as its reader has it: for each part, a line for each paragraph or row."""

    def __init__(self, project, publication=None, against=None, language=0):
        # As a build hands it from one job to the next.
        publication = publication or Publication.from_json(load_publication(project.paths).publication.to_json())
        calculation = Calculation(publication)
        self.book, standing = as_it_stands(project.paths, Book(project.root, publication, *calculation.whole()))
        old = against and Releases(project.paths).read(against)
        review = Review(self.book, old, snapshot_of(self.book, "this"))
        _, (decisions, *self.sheets) = review_document(review, standing, [], calculation.tallies)
        self.parts = [[]]
        for node in decisions.nodes:
            if isinstance(node, Heading) and node.level == 2:
                self.parts.append([])
            rows = [node.header, *node.rows] if isinstance(node, Listing) else [[node.words]]
            self.parts[-1] += (" | ".join(words[language] for words in row).replace("\u00a0", " ") for row in rows)

    def part(self, number):
        return "\n".join(self.parts[number])

    def line(self, number, start):
        (found,) = (line for line in self.parts[number] if line.startswith(start))
        return found


@pytest.fixture
def wood(tmp_path):
    return Project(tmp_path, "w").write(SETTINGS, MEMBERS)


def test_it_lists_what_it_covers(wood):
    wood.put("config/words.md", "Store it dry.")
    text = Read(wood.set(pages=[{"title": "Handling", "file": "words.md"}])).part(1)
    # Of six stud cells, a 2x4 at 16 ft is past a slenderness of 50. The beam has two.
    assert "Tables: 2. Members: 3. Calculated values: 7. Supplied values: 0. Blank cells: 1." in text
    assert "1 | Axial loads | 2 | 5 | 1" in text
    assert "Visually graded lumber | 2 | 2x4 No. 2; 2x8 No. 2" in text
    assert "Pages of text: Handling." in text


def test_a_factor_is_counted_in_each_value_that_it_raises_and_in_no_other(wood):
    read = Read(wood)
    on_the_plate = [1.25 * 425 * 1.5 * depth / 1000 for depth in (3.5, 7.25)]  # NDS 3.10.4: (1.5 + 0.375) / 1.5
    values = [float(cell.value) for cell in read.book.cells_of("studs") if cell.value]
    raised = sum(value == pytest.approx(each) for value in values for each in on_the_plate)
    assert 0 < raised < len(values)
    assert read.line(3, "Short bearings").endswith(f"| 0 | {raised} in Table 1")
    # Bearing is not credited with the beam that deflection governs.
    assert read.line(3, "Bearing (").endswith(f"| {raised} in Table 1 | {raised} in Table 1")
    assert read.line(3, "Size factors").endswith(f"| 0 | {len(values) - raised} in Table 1")


def test_a_limit_state_is_counted_only_in_the_values_that_it_was_checked_for(wood):
    grid = {"height_ft": [8, 10], "load_psf": [0, 5, 10], "spacing_in": [16]}
    wood.table("axial-loads", grid, tag="stud", options={"sheathed": True})
    _, checked, left, moot = Read(wood).line(4, "1. ").split(" | ")
    assert checked == "Compression (12). Compression with bending and shear (8)."
    assert "What the ends bear on (12)." in left
    assert "Not in this table: deflection (8)." in left
    assert "since there is no such load (4)" in moot


def test_the_gain_of_an_option_is_that_of_a_book_built_without_it(wood):
    sheathed, line = wood.cells(), Read(wood).line(5, "Bracing by sheathing: yes, instead of no")
    wood.edit(wood.settings, "sheathed: true", "sheathed: false")
    pairs = [(float(sheathed[key].value), float(cell.value)) for key, cell in wood.cells().items() if cell.value]
    rises = [100 * (now / then - 1) for now, then in pairs if now > then]
    assert f"{len(rises)} of 5 values allow more" in line
    assert f"at most {max(rises):.1f} %" in line
    assert "sample" not in line


def test_a_default_that_takes_a_credit_is_a_choice_too(wood):
    wood.table("joist-spans", {"dead_psf": [20], "live_psf": [40], "spacing_in": [24], "limit": [240]}, tag="stud")
    assert "at most 7.2 %" in Read(wood).line(5, "Members share their load: yes")  # the root of Cr = 1.15


def test_load_factors_pressure_and_importance_are_choices(plain):
    grid = {"load_psf": [20], "spacing_in": [24], "limit": [120]}
    plain.set(method="lsd", load_code="nbc-2020").table("wall-heights", grid, pressure="factored")
    assert "wind pressure: factored, instead of specified" in Read(plain).part(5)
    plain.table("wall-heights", grid).set(importance="low")
    assert "Importance category: low, instead of normal" in Read(plain).part(5)
    plain.set(importance=None, load_factors={"wind": 1.1})
    assert "Factor on wind: 1.1, instead of 1.4" in Read(plain).part(5)


def test_a_new_field_of_a_member_appears(wood, monkeypatch):
    @dataclass(frozen=True)
    class Notched(WoodMember):
        notch_depth_in: float = 0.0

    monkeypatch.setitem(materials._DESCRIPTIONS, Notched, materials._DESCRIPTIONS[WoodMember])
    publication = load_publication(wood.paths).publication
    members = {key: Notched(**vars(member), notch_depth_in=0.75) for key, member in publication.members.items()}
    text = Read(wood, replace(publication, members=members)).part(7)
    assert "Notch depth in: 0.75 in" in text
    assert "Bending design value, inverted: 1850 psi" in text


def test_a_new_option_appears_and_is_tried(wood, monkeypatch):
    class WithACredit(KINDS["header-loads"].options):
        takes_a_credit: bool = True

    def credited(design, context, at):
        found = usual.compute(design, context, at)
        return found._replace(value=found.value * (1.5 if context.options.takes_a_credit else 1))

    kind, publication = KINDS["header-loads"], load_publication(wood.paths).publication
    usual = kind.quantities["load"]
    quantities = {"load": replace(usual, compute=credited)}
    monkeypatch.setitem(KINDS, kind.name, replace(kind, options=WithACredit, quantities=quantities))
    table = publication.settings.table("beams").model_copy(update={"options": WithACredit()})
    read = Read(wood, replace(publication, settings=publication.settings.model_copy(update={"tables": [table]})))
    assert "2 of 2 values allow more. Typically 50 %" in read.line(5, "Takes a credit: yes, instead of no")
    assert "Takes a credit: yes" in read.part(8)


def test_tested_values_name_their_members_even_in_a_long_list(plain):
    rows = [
        f"{depth}S{flange}-{mils},50,"
        for depth in (362, 400, 550, 600)
        for flange in (137, 162, 200)
        for mils in (54, 68, 97)
    ]
    rows[:5] = [row + "3.25" for row in rows[:5]]
    plain.put(plain.members, "\n".join(["designation,fy_ksi,tested_shear_kips", *rows, ""]))
    text = Read(plain.table("section-properties", quantities=["area"])).part(7)
    assert "Tested shear strength: 3.25 kips" in text
    assert "\n362S162-68" in text
    assert "Depth | 3.625 in (4); 4 in (9)" in text


def test_every_field_and_every_answer_has_words():
    say, options = Phrases(CHECKOUT, ["en", "fr"]), [kind.options for kind in KINDS.values()]
    settings = {
        n: f for model in (*options, Conventions, WoodFamily, LoadFactors) for n, f in model.model_fields.items()
    }
    names = {field.name for member in get_args(Member) for field in fields(member)} | set(settings)
    assert [name for name in names - {*NOT_VALUES, "title", "notes"} if not say.has(f"setting.{name}")] == []

    def answers(annotation):
        own = get_args(annotation)
        return own if get_origin(annotation) is Literal else [answer for each in own for answer in answers(each)]

    every = {answer for field in settings.values() for answer in answers(field.annotation)} - {"‡", "*"}
    assert [answer for answer in every if not say.has(f"choice.{answer.replace('.', '')}")] == []


def test_no_name_from_the_code_reaches_a_french_reader(wood):
    read = Read(wood.set(languages=["en", "fr"]), language=1)
    text = "\n".join(line for part in read.parts for line in part)
    assert re.findall(r"\w+_\w+|\{\w+\}|\b(?:True|False|None)\b", text) == []
    assert "Retenue par le revêtement : oui, plutôt que non" in text.replace("\u202f", " ")


def test_each_sort_of_member_has_a_sheet_though_no_new_limit_state_governs_it(wood):
    wood.put(wood.members, MEMBERS + "2x10 MSR,MSR 1650,msr,beam,2x10,1650,,135,1700,425,1.5E,760000\n")
    wood.table("header-loads", {"span_ft": [24]}, tag="beam", quantities=["load"])
    read = Read(wood)
    assert {cell.governs for cell in read.book.cells} == {"deflection"}
    assert [("GL 3" in each.title[0], "MSR" in each.title[0]) for each in read.sheets] == [(True, False), (False, True)]


@pytest.mark.parametrize(
    ("options", "member", "height", "shown"),
    [({"sheathed": True}, "2x4 No. 2", 16, "54.857 > 50"), ({"column": True}, "2x8 No. 2", 8, "64 > 50")],
)
def test_a_sheet_that_slenderness_governs_shows_the_check(wood, options, member, height, shown):
    """192 in over 3.5 in about the strong axis, and 96 in over 1.5 in about the weak one."""
    book = wood.table("axial-loads", {"height_ft": [height]}, quantities=["axial_alone"], options=options).book()
    sheet = explain(book.publication, "x", member, None, f"height_ft={height}")
    assert sheet.cell.governs == "slenderness"
    assert f" > 50 : {shown}" in as_plain_text(sheet_article(book, sheet))


def test_a_book_of_chapters_has_each_with_its_own_counts(wood):
    alone = Read(wood)
    bound = Project(wood.root, "all")
    bound.put(bound.settings, "format: 1\ntitle: All\nchapters: [{publication: w, title: Framing}]\n")
    read = Read(bound)
    assert "1. Framing" in read.parts[1]
    assert read.line(1, "Tables:") == alone.line(1, "Tables:")
    assert read.line(3, "Short bearings").replace("1.1", "1") == alone.line(3, "Short bearings")


def test_changes_are_told_by_product(wood):
    wood.freeze().edit(wood.members, "2400,1850,265", "2400,1850,200")
    text = Read(wood, against="r1").part(2)
    assert "This is against release r1." in text
    assert re.search(r"GL 3-1/2 x 9: .*265 to 200 psi", text)
    assert "still stand" not in text
