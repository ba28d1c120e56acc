"""A brochure that was printed before Loadbook: importing it from a workbook, and matching it."""

import csv
import io
import shutil
import subprocess

import openpyxl
import pytest

from loadbook.publish.workbook.edition import workbook
from loadbook.releases.store import Releases
from support import CHECKOUT, read_csv

AXIAL = ("axial", "362S162-33-33ksi")


def imported(project, opened, name="old"):
    opened.save(file := project.root / "theirs.xlsx")
    outcome = project.run("release", project.name, name, "--from-workbook", file)
    cells = Releases(project.paths).read(name).cells if outcome.status == 0 else []
    return outcome, {cell.identity: cell.printed + cell.flags for cell in cells}


def ours(project):
    return openpyxl.load_workbook(io.BytesIO(workbook(project.book())))


def blank(project):
    assert project.run("blank", project.name).status == 0
    return openpyxl.load_workbook(project.root / f"{project.name}-printed.xlsx")


def corner(sheet):
    return sheet[sheet.freeze_panes]


@pytest.mark.parametrize("name", ["tiny", *(pytest.param(n, marks=pytest.mark.slow) for n in ("bailey", "wall-notes"))])
def test_our_own_workbook_reads_back_as_its_cells_with_a_warning(tiny, example, name):
    project = tiny if name == "tiny" else example(name)
    outcome, found = imported(project, ours(project))
    assert "exactly Loadbook's own values" in outcome.err
    assert len(found) > 0.95 * sum(bool(cell.printed) for cell in project.book().cells)
    assert project.review("old").changes == []


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_so_does_one_that_libreoffice_saved_again(tiny, tmp_path):
    file = tiny.set(languages=["fr"]).put("ours.xlsx", workbook(tiny.book()))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path, file], check=True)
    assert tiny.run("release", "tiny", "old", "--from-workbook", tmp_path / "ours.xlsx").status == 0
    assert (tiny.review("old").changes, tiny.review("old").comparison.not_compared) == ([], 0)


def test_the_blank_workbook_holds_no_value_and_is_never_overwritten(tiny):
    outcome, _ = imported(tiny, blank(tiny))
    assert (outcome.status, "has no value" in outcome.err) == (2, True)
    assert tiny.run("blank", "tiny").status == 2


def test_values_are_read_as_people_type_them(tiny):
    opened = blank(tiny)
    del opened["properties"]
    first = corner(opened["axial"])
    for (down, across), typed in {(0, 0): "2,50", (0, 1): " 1,2 * ", (1, 0): 1.5, (2, 0): "?", (2, 1): "–"}.items():
        first.offset(down, across).value = typed
    corner(opened["heights"]).value = "14'-7\"*"
    outcome, found = imported(tiny, opened)
    assert (outcome.status, outcome.err) == (0, "")
    assert list(found.values()) == ["14.58*", "2.50", "1.2*", "1.5", "", ""]
    assert found[*AXIAL, "height_ft=14;load_psf=40;spacing_in=24", "axial"] == ""


@pytest.mark.slow
@pytest.mark.parametrize(
    ("spoil", "place", "cause"),
    [
        (lambda sheet: sheet.insert_cols(3), "C3", "should be the header"),
        (lambda sheet: sheet.insert_rows(1), "A3", "should be the header"),
        (lambda sheet: sheet.cell(3, 3, "5"), "C3", "should be the header '0'"),
        (lambda sheet: sheet.cell(7, 1, "362S162-43"), "A7", "is not a row of this table"),
        (lambda sheet: sheet.cell(7, 2, 9), "B7", "is not a row of this table"),
        (lambda sheet: sheet.cell(7, 2, 8), "A7", "the same row as row 6"),
        (lambda sheet: sheet.cell(7, 3, "about 2"), "C7", "is not a number"),
        (lambda sheet: sheet.cell(7, 3, "=A1"), "C7", "formula with no stored value"),
        (lambda sheet: sheet.cell(7, 9, 2), "I7", "where the table has no cell"),
    ],
)
def test_a_fault_names_its_sheet_and_cell_and_makes_no_release(tiny, spoil, place, cause):
    opened = ours(tiny)
    spoil(opened["axial"])
    outcome, _ = imported(tiny, opened)
    assert (outcome.status, tiny.paths.releases.exists()) == (2, False)
    assert f"theirs.xlsx, sheet axial, cell {place}: " in outcome.err
    assert cause in outcome.err


def test_match_finds_a_convention_says_that_it_is_less_cautious_and_lists_an_overstated_value_first(tiny):
    opened = ours(tiny.set(conventions={"small_holes": "ignored"}))
    first = corner(opened["heights"])
    first.value, first.offset(3, 3).value = round(first.value * 1.2, 1), round(first.offset(3, 3).value / 2, 1)
    imported(tiny, opened)
    before = {path: path.read_bytes() for path in tiny.set(conventions={}).root.rglob("*") if path.is_file()}
    out = tiny.run("match", "tiny").out
    assert "conventions:\n  small_holes: ignored\n\n" in out
    assert "(small_holes) is LESS CAUTIOUS" in out
    assert out.index("promises MORE than the standard gives: 1") < out.index("promises no more: 1")
    assert {path: path.read_bytes() for path in tiny.root.rglob("*") if path.is_file()} == before


def test_match_needs_an_imported_release(tiny):
    assert "no imported release" in tiny.freeze().run("match", "tiny").err
    assert "was built" in tiny.run("match", "tiny", "--against", "r1").err


@pytest.mark.slow
@pytest.mark.parametrize("name", ["cssbi-58", "esr-2054"])
def test_from_the_defaults_match_finds_a_publications_own_conventions(example, name):
    project = example(name)
    own = project.book().publication.settings.conventions.model_dump(exclude_defaults=True)
    shutil.copytree(CHECKOUT / "releases" / name, project.paths.releases)
    found = project.set(conventions={}).run("match", name).out.split("\n\n")[1].splitlines()[1:]
    assert found == [f"  {key}: {str(value).lower()}" for key, value in sorted(own.items())]


@pytest.mark.slow
def test_match_points_to_baileys_misprints_without_being_told_of_them(example):
    project, release = example("bailey"), CHECKOUT / "releases/bailey/printed"
    project.run("release", "bailey", "typed", "--from-csv", release / "cells.csv")
    rows = csv.DictReader(project.run("match", "bailey", "--csv").out.splitlines())
    suspected = {tuple(row.values())[:4] for row in rows if row["misprint"]}
    known = {tuple(row.values())[:4] for row in read_csv(release / "remarks.csv")}
    assert len(known & suspected) >= len(known) - 1  # one is within the tolerance of print
    assert len(suspected - known) <= 2
