"""Agreement with the printed publications, whose values ship as imported releases."""

from collections import Counter

import pytest

import digest
from loadbook.project.paths import Paths
from loadbook.releases.review import Review
from loadbook.releases.snapshot import Snapshot
from loadbook.releases.store import Releases
from loadbook.tables.checks import failures
from support import CHECKOUT, EXAMPLES, read_csv, shipped

SFIA = CHECKOUT.parent / "shared" / "reference" / "us-current"


def against_print(name):
    book, releases = shipped(name), Releases(Paths(CHECKOUT, name))
    printed = releases.read(releases.latest())
    return printed.cells, Review(book, printed, Snapshot("", book.cells, book.publication))


def wrong_numbers(review):
    return [c for c in review.real if c.kind != "flags" and not c.causes[0].text.startswith("misprint")]


@pytest.mark.slow
@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_passes_the_check(name):
    assert list(failures(shipped(name).publication, shipped(name).cells)) == []


def test_cssbi_58():
    printed, review = against_print("cssbi-58")
    assert review.comparison.agreeing / review.comparison.numbers >= 0.999
    assert not [change for change in review.real if change.kind == "increased"]

    def is_dot(cell):  # print's dots follow no rule, and some were read as asterisks
        return not cell.printed and cell.flags

    marked = [cell for cell in printed if (cell.flags or not cell.printed) and not is_dot(cell)]
    missed = [c for c in review.real if c.kind in ("flags", "added") and not is_dot(c.before)]
    assert 1 - len(missed) / len(marked) >= 0.995


def test_esr_2054():
    _, review = against_print("esr-2054")
    assert review.comparison.agreeing / review.comparison.numbers >= 0.998
    assert {change.cell.member for change in wrong_numbers(review)} == {"400S162-54-50ksi"}
    assert {change.cell.member for change in review.real if change.lost_mark} == {"550S162-27-33ksi"}


def test_bailey_is_nowhere_above_print_and_flags_the_misprints():
    _, review = against_print("bailey")
    assert Counter((c.cell.quantity, c.kind) for c in wrong_numbers(review)) == {("height_unsheathed", "decreased"): 5}
    assert review.counts["misprints"] == 9


def test_tall_walls():
    _, review = against_print("tall-walls")
    wrong = wrong_numbers(review)
    depths = [change for change in wrong if change.cell.table == "stud-depths"]
    assert all(change.cell.member.startswith(("nordic", "versa", "temlam")) for change in depths)
    assert len(depths) <= 12
    example = {(change.cell.table, change.cell.quantity) for change in wrong if change not in depths}
    assert example == {("ex-stud", "amplified_deflection_mm"), ("ex-chord", "interaction")}


def test_wall_notes():
    printed, review = against_print("wall-notes")
    assert (review.comparison.compared, review.real) == (len(printed), [])


@pytest.mark.slow
@pytest.mark.skipif(not SFIA.exists(), reason="SFIA's figures may not be redistributed")
def test_us_current_against_the_sfia_guide(example):
    project = example("us-current")
    project.put(project.members, (SFIA / "members.csv").read_text())
    cells, rows, agreeing, above = project.cells(), read_csv(SFIA / "cells.csv"), 0, Counter()
    for row in rows:
        if cell := cells.get(tuple(row.values())[:4]):
            ours, theirs, digit = (
                float(cell.printed),
                float(row["printed"]),
                10 ** -len(row["printed"].partition(".")[2]),
            )
            agrees = abs(ours - theirs) <= max(0.015 * theirs, digit) + 1e-9
            agreeing += agrees
            above[cell.quantity] += not agrees and ours > 1.03 * theirs
    assert agreeing / len(rows) >= 0.95
    assert +above == {"lu": 3}  # see docs/accuracy.md


@pytest.mark.skipif(not SFIA.exists(), reason="SFIA's figures may not be redistributed")
def test_axial_loads_against_the_sfia_guide(example):
    project, rows = example("us-current"), read_csv(SFIA / "axial.csv")
    project.put(project.members, "designation,tags\n" + "".join({f"{row['member']},wall\n" for row in rows}))
    conventions = project.book().publication.settings.conventions.model_dump(exclude_defaults=True)

    def pairs():
        cells = project.cells()
        return [(row, float(cells[tuple(row.values())[:4]].printed or 0), float(row["printed"])) for row in rows]

    # Print gives 362S162-43 the strength of the next taller stud. See docs/accuracy.md.
    stray = "362S162-43-33ksi"
    assert Counter(row["member"] for row, ours, theirs in pairs() if ours > 1.03 * theirs) == {stray: 2}
    project.set(conventions=conventions | {"second_order": "ignored", "axial_bending": "braced"})
    differing = (row for row, ours, theirs in pairs() if abs(ours - theirs) > max(0.015 * theirs, 0.01) + 1e-9)
    assert Counter(row["member"] for row in differing) == {
        "362S200-68-50ksi": 44, "800S200-33-33ksi": 74, stray: 33, "600S250-43-33ksi": 1,
    }  # fmt: skip


@pytest.mark.slow
@pytest.mark.digest
@pytest.mark.parametrize("name", EXAMPLES)
def test_no_shipped_table_has_moved(name):
    """If one should have, renew the digest: python tests/digest.py"""
    assert list(digest.digest_of(name)) == digest.stored(name)
