"""The fixtures stand for what users have stored, so none of them is ever regenerated."""

import shutil

import pytest

from loadbook.releases import baseline
from loadbook.releases.approvals import standing_of
from loadbook.releases.store import Releases
from support import CHECKOUT, Project, causes


def stored(fixture, publication, folder):
    return Project(shutil.copytree(CHECKOUT / "tests/data" / fixture, folder / "old"), publication)


def assert_its_values_stand(project, corrected=()):
    then, now = Releases(project.paths).read("r1").cells, project.cells()
    assert {cell.identity for cell in then} == now.keys()
    moved = [
        cell for cell in then if (cell.printed, cell.flags) != (now[cell.identity].printed, now[cell.identity].flags)
    ]
    assert [(cell.table, cell.quantity) for cell in moved] == list(corrected)
    assert all(float(now[cell.identity].value) < float(cell.value) for cell in moved)


def test_a_project_and_releases_of_format_1_open_whole(tmp_path):
    project = stored("format-1", "tiny", tmp_path)
    releases = Releases(project.paths)
    assert (releases.latest(), releases.read("printed").is_imported) == ("r1", True)
    assert_its_values_stand(project)
    project.edit(project.members, "0.5", "0.625")
    assert "lip_in 0.5 -> 0.625" in causes(project.review())


def test_a_project_and_a_release_with_outlines_pairs_and_spans_open_whole(tmp_path):
    project = stored("format-1-shapes", "shapes", tmp_path)
    release, today = Releases(project.paths).read("r1"), project.book().publication
    # docs/corrections.md lists both: the free flange under every pattern, and the rise of an overhang's tip.
    assert_its_values_stand(project, [("purlins", "load_gravity"), ("purlins", "load_deflection")])
    assert (release.publication.members, release.publication.settings) == (today.members, today.settings)
    project.edit(project.root / "config/content/shapes/sigma-joist.csv", "63,20", "63,25")
    redrawn = {change.cell.member for change in project.review().real if "outline" in change.cause_text}
    assert redrawn == {"SG250-68"}


def test_an_issued_release_opens_whole_and_its_approval_still_holds(tmp_path):
    project = stored("format-1-issued", "t", tmp_path)
    assert_its_values_stand(project)
    assert [each.by for each in standing_of(project.paths, project.book()).approvers] == ["Test fixture"]
    assert project.run("site", tmp_path / "site").status == 0
    assert (tmp_path / "site/t/t.xlsx").read_bytes() == (project.paths.releases / "r1/issued/t.xlsx").read_bytes()


@pytest.mark.parametrize("name", ["walls", "floors", "deck", "book"])
def test_an_approval_from_before_the_record_holds_however_loadbook_words_the_book_now(tmp_path, name):
    """If this fails for a note that was replaced, name that note in releases/first_approvals/notes.py."""
    project = stored("format-1-approved", name, tmp_path)
    assert standing_of(project.paths, project.book()).doubts == []


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        ("config/publications/walls.yaml", "    notes: [Brace both flanges.]\n", "", "notes of heights"),
        ("config/publications/walls.yaml", "Heights without marks", "Heights", "notes of plain-heights"),
        ("config/publications/walls.yaml", "standard: s100-16", "standard: s100-16-s3", "commentary"),
        ("config/content/installation.md", "100", "900", "pages"),
        ("config/members/walls.csv", "painted", "bare", "members"),
        ("templates/locales/en.yaml", "our own", "other", "notes of composite"),
    ],
)
def test_an_approval_from_before_the_record_still_lapses_with_an_edit(tmp_path, file, old, new, cause):
    project = stored("format-1-approved", "walls", tmp_path)
    project.edit(project.root / file, old, new)
    (doubt,) = standing_of(project.paths, project.book()).doubts
    assert cause in doubt


def test_a_release_from_before_the_record_says_what_it_lacks_and_shows_only_the_projects_changes(tmp_path):
    project = stored("format-1-approved", "walls", tmp_path)
    review = project.review()
    assert (review.comparison.texts, review.designs_stand) == ([], False)
    assert "pages and pictures" in review.uncompared[0][0]

    project.edit(project.settings, "Brace both flanges.", "Brace one flange.")
    project.edit(project.settings, "Fire rating", "Sound rating")
    project.edit(project.root / "templates/locales/en.yaml", "our own", "other")
    changed = {each.place: each for each in project.review().comparison.texts}
    assert changed.keys() == {"heights/notes", "composite/headings", "composite/notes"}
    assert changed["heights/notes"][1:] == ("Brace both flanges.", "Brace one flange.")


@pytest.mark.slow
def test_so_does_one_of_each_shipped_book_cut_down_unless_it_was_corrected(tmp_path):
    root = stored("format-1-approved-kinds", "bailey", tmp_path).root
    projects = [Project(root, path.stem) for path in root.glob("config/approvals/*.yaml")]
    doubts = [doubt for each in projects for doubt in standing_of(each.paths, each.book()).doubts]
    # docs/corrections.md: a Z under a standing seam roof now rests on another condition.
    corrected = ("the values", "the marks", "the notes of standing-seam")
    assert [doubt for doubt in doubts if not any(cause in doubt for cause in corrected)] == []
    assert len(doubts) < len(projects) / 2


def test_a_record_a_reprint_and_the_review_that_was_read_open_whole(tmp_path):
    project = stored("format-1-recorded", "t", tmp_path)
    standing = standing_of(project.paths, project.book())
    assert ([each.by for each in standing.approvers], len(standing.reviews)) == (["Test fixture"], 1)
    assert list(Releases(project.paths).reviews("r1")) == ["t.review.html"]
    assert [each.name for each in baseline.printings(project.paths, project.snapshot())] == ["r2", "r1"]

    project.edit(project.members, "0.5", "0.625")
    project.edit(project.root / "config/content/shelves.md", "100", "900")
    review = project.review()
    assert baseline.held_by_customers(project.paths, project.snapshot()).name == "r1"
    assert (review.was_all_compared, [each.place for each in review.comparison.texts]) == (True, ["pages"])
    assert [each.accepted for each in review.carried_over] == ["The rating does not depend on the lip."]
