"""A workbook of any release imports, however its headings have been reworded since.

The files in data/workbooks were written by the versions that they name. Never regenerate them.
"""

import io
import shutil

import openpyxl
import pytest

from loadbook.publish.workbook.edition import workbook
from loadbook.releases.store import Releases
from support import CHECKOUT, Project

STORED = CHECKOUT / "tests/data/workbooks"
REWORDED = """\
dimension: {member: Product, specified: Unfactored wind, spacing_in: Centres}
quantity: {area: Gross area}
unit: {psf: lb/ft²}
symbol: {area: A0}
table-title: 'No. {number}: {title}'
"""


@pytest.fixture
def studs(tmp_path):
    shutil.copytree(STORED / "config", tmp_path / "config")
    return Project(tmp_path, "t")


def imported(project, opened):
    opened.save(file := project.root / "theirs.xlsx")
    outcome = project.run("release", "t", "old", "--from-workbook", file)
    assert outcome.status == 0, outcome.err
    assert "not read" not in outcome.err
    return {cell.identity: float(cell.value) for cell in Releases(project.paths).read("old").cells if cell.value}


def listed(opened):
    """The values of its own flat sheet, which names each cell and is not imported."""
    rows = opened["data"].iter_rows(min_row=2, values_only=True)
    return {tuple(each or "" for each in row[:4]): row[6] for row in rows if row[6] is not None}


@pytest.mark.parametrize("phrases", ["", REWORDED], ids=["today", "reworded"])
@pytest.mark.parametrize("version", ["1.0", "1.1", "1.2"])
def test_a_built_workbook_gives_each_value_to_its_own_cell(studs, version, phrases):
    if phrases:
        studs.put("templates/locales/en.yaml", phrases)
    opened = openpyxl.load_workbook(STORED / f"built-{version}.xlsx")
    assert imported(studs, opened) == listed(opened)


@pytest.mark.parametrize("version", ["1.1", "1.2"])
def test_a_blank_one_that_was_filled_in_is_read_even_from_a_renamed_sheet(studs, version):
    studs.put("templates/locales/en.yaml", REWORDED)
    opened = openpyxl.load_workbook(STORED / f"blank-{version}.xlsx")
    sheet = opened["tracks"]
    sheet[sheet.freeze_panes], sheet.title = "0,48", "Mine"
    assert imported(studs, opened) == {("tracks", "600T125-54-50ksi", "", "area"): 0.48}


def test_a_new_workbook_keeps_its_wording_through_a_change_of_phrases_and_languages(studs):
    phrases = studs.put("templates/locales/en.yaml", REWORDED)
    opened = openpyxl.load_workbook(io.BytesIO(workbook(studs.book())))
    phrases.unlink()
    assert imported(studs.set(languages=["fr"]), opened) == listed(opened)


def test_columns_that_have_changed_places_are_still_refused(studs):
    opened = openpyxl.load_workbook(STORED / "built-1.1.xlsx")
    sheet = opened["tracks"]
    sheet["B4"], sheet["C4"] = sheet["C4"].value, sheet["B4"].value
    opened.save(file := studs.root / "theirs.xlsx")
    outcome = studs.run("release", "t", "old", "--from-workbook", file)
    assert (outcome.status, "sheet tracks, cell B4: should be the header 'Area" in outcome.err) == (2, True)
