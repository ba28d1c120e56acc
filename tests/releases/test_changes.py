"""The comparison: kinds, risk, causes, acceptance and releases."""

import io
import json
import os
import shutil
from dataclasses import replace
from pathlib import Path

import pypdf
import pytest
from hypothesis import given
from hypothesis import strategies as st

from loadbook.releases.changes import compare
from loadbook.releases.report import markdown, pdf_report
from loadbook.releases.snapshot import snapshot_of
from loadbook.releases.store import Releases
from support import TINY_MEMBERS, causes, shipped

BASE = snapshot_of(shipped("bailey"), "this")
NUMBERED = [at for at, cell in enumerate(BASE.cells) if cell.value and cell.printed]
MIRROR = {"increased": "decreased", "decreased": "increased", "added": "removed", "removed": "added"}
EDITS = st.dictionaries(st.sampled_from(NUMBERED), st.sampled_from(["9999", "0", ""]), min_size=1, max_size=4)


def edited(edits):
    cells = list(BASE.cells)
    for at, printed in edits.items():
        cells[at] = cells[at]._replace(value=printed, printed=printed)
    return replace(BASE, cells=cells)


@given(st.randoms(use_true_random=False).map(lambda chance: chance.randrange(len(BASE.cells))))
def test_a_build_against_itself_in_any_order_has_no_changes(cut):
    comparison = compare(BASE, replace(BASE, cells=BASE.cells[cut:] + BASE.cells[:cut]), BASE.publication)
    assert (comparison.changes, comparison.texts) == ([], [])


@given(EDITS)
def test_any_edited_cell_is_found_and_swapping_the_sides_mirrors_the_report(edits):
    forth, back = compare(BASE, edited(edits), BASE.publication), compare(edited(edits), BASE, BASE.publication)
    assert [change.cell.identity for change in forth.changes] == [BASE.cells[at].identity for at in sorted(edits)]
    risks = {"safe": "unsafe", "unsafe": "safe", "neutral": "neutral"}
    assert [(c.old, c.new, c.kind, c.risk) for c in forth.changes] == [
        (c.new, c.old, MIRROR[c.kind], risks[c.risk]) for c in back.changes
    ]


def test_only_inputs_that_affect_a_cell_are_named_and_their_shares_add_up(tiny):
    tiny.freeze().set(load_factors={"wind": 1.4}).edit(tiny.members, "0.5", "0.625")
    changes = {change.cell.identity: change for change in tiny.review().real}
    case, lip, wind = "load_psf=10;spacing_in=16", "lip_in 0.5 -> 0.625", "load_factors.wind 1.5 -> 1.4"
    assert changes["heights", "600S162-54-50ksi", case, "height_l360"].cause_text == lip
    assert changes["heights", "362S162-33-33ksi", case, "height_strength"].cause_text == wind
    both = changes["heights", "600S162-54-50ksi", case, "height_strength"]
    assert [cause.text for cause in both.causes] == [wind, lip]
    assert both.causes[0].percent == pytest.approx(100 * ((1.5 / 1.4) ** 0.5 - 1))
    whole = 100 * (float(both.after.value) / float(both.before.value) - 1)
    assert sum(cause.percent for cause in both.causes) == pytest.approx(whole)
    assert ("properties", "600S162-54-50ksi", "", "vr") not in changes


@pytest.mark.parametrize(
    ("setting", "cause"),
    [
        ({"rounding": "down"}, "rounding nearest -> down"),
        ({"conventions": {"torsion_corners": "square"}}, "conventions.torsion_corners exact -> square"),
        ({"load_code": "nbc-2020"}, "load_code nbc-1995 -> nbc-2020"),
        ({"method": "asd"}, "method lsd -> asd"),
    ],
)
def test_a_setting_is_the_cause(tiny, setting, cause):
    assert causes(tiny.freeze().set(**setting).review()) == {cause}


def test_the_engine_is_the_cause_when_the_inputs_cannot_be_and_it_comes_first(tiny):
    old = tiny.snapshot("an earlier engine")
    old.cells[2] = old.cells[2]._replace(value="99", printed="99")
    Releases(tiny.paths).write("r1", old, {})
    tiny.edit(tiny.members, "0.5", "0.625")
    review = tiny.review()
    assert [change.by_engine for change in review.real] == [True] + [False] * (len(review.real) - 1)
    assert "although their inputs did not" in markdown(review)


def test_new_and_lost_members_grids_and_words_are_reported(tiny):
    tiny.freeze().edit(tiny.members, "362S162-33", "400S162-33")
    tiny.edit(tiny.settings, "[10, 30]", "[10, 20, 30]")
    tiny.edit(tiny.settings, "Tiny tables", "Small tables")
    review = tiny.review()
    assert causes(review) == {"member added", "member removed", "grid"}
    assert [text.place for text in review.comparison.texts] == ["heights/grid", "title"]
    assert review.comparison.tripping["increase"] == 0


def test_a_switch_of_units_language_or_row_order_is_no_change(tiny):
    header, *rows = TINY_MEMBERS.splitlines()
    tiny.freeze().set(units="metric", languages=["fr"]).put(tiny.members, "\n".join([header, *reversed(rows)]))
    assert tiny.review().comparison.tripping == {"increase": 0, "change": 0}
    tiny.edit(tiny.members, "0.5", "0.625")
    assert causes(tiny.review()) == {"lip_in 0.5 -> 0.625"}


def test_a_vanished_mark_and_a_filled_blank_are_unsafe(tiny):
    tiny.freeze().edit(tiny.settings, "mark_crippling: true", "mark_crippling: false")
    assert {(change.kind, change.risk) for change in tiny.review().real} == {("flags", "unsafe")}
    tiny.edit(tiny.settings, "pressure: factored", "pressure: factored\n    options: {blank_below_kips: 3}")
    tiny.freeze("r2").edit(tiny.settings, "blank_below_kips: 3", "blank_below_kips: 0")
    assert {(change.kind, change.risk) for change in tiny.review("r2").real} == {("added", "unsafe")}


@pytest.mark.slow
def test_a_shallower_stud_and_fewer_rows_of_bracing_are_unsafe(example):
    wood = example("tall-walls").freeze()
    wood.edit(wood.settings, "wind_coefficient: 2.03", "wind_coefficient: 1.5")
    depths = [change for change in wood.review().real if change.cell.quantity == "depth"]
    assert {(change.kind, change.risk) for change in depths} == {("decreased", "unsafe"), ("added", "unsafe")}
    assert causes(wood.review()) == {"conventions.families.versa.wind_coefficient 2.03 -> 1.5"}
    notes = example("wall-notes").freeze()
    notes.put(
        notes.members,
        notes.members.read_text()
        .replace("hole_in", "hole_in,lip_in")
        .replace("125-33,33,stud,0", "125-33,33,stud,0,0.5"),
    )
    rows = [change for change in notes.review().real if change.cell.quantity == "brace_rows"]
    assert {change.risk for change in rows} == {"unsafe"}
    assert {"decreased", "removed"} <= {change.kind for change in rows}


def test_supplied_data_is_compared_like_any_other(example):
    project = example("bailey").freeze()
    project.edit(project.root / "config/content/bailey/fire-ratings.csv", ",1.5", ",2")
    (change,) = project.review().real
    assert (change.kind, change.risk, change.cause_text) == ("increased", "unsafe", "supplied data")


@pytest.mark.slow
def test_republishing_on_s100_16_takes_one_line(example):
    project = example("cssbi-58").freeze()
    project.edit(project.settings, "standard: nas-2001", "standard: s100-16")
    review = project.review()
    assert causes(review) == {"standard nas-2001 -> s100-16"}
    assert any(change.states == ("local buckling", "distortional buckling") for change in review.real)
    assert "stud_crippling: has no meaning in s100-16" in project.run("check").err
    assert "web crippling case of a stud" in markdown(review)
    assert len(markdown(review)) < 20_000  # a comment may have 65,536 characters
    summary = pypdf.PdfReader(io.BytesIO(pdf_report(review, None))).pages[0].extract_text()
    assert "Reviewed by" in summary  # the summary ends on its first page


@pytest.mark.parametrize(
    ("entry", "against", "passes"),
    [
        ("{cause: lip_in, up_to_percent: 20, blanks_and_marks: true, reason: New rolls}", "r1", True),
        ("{member: 600S*, up_to_percent: 20, blanks_and_marks: true, reason: New rolls}", "r1", True),
        ("{cause: lip_in, up_to_percent: 1, blanks_and_marks: true, reason: New rolls}", "r1", False),
        ("{cause: flange_in, up_to_percent: 20, reason: New rolls}", "r1", False),
        ("{table: heights, up_to_percent: 20, reason: New rolls}", "r1", False),
        ("{cause: lip_in, up_to_percent: 20, blanks_and_marks: true, reason: New rolls}", "r0", False),
    ],
)
def test_the_gate_passes_on_what_is_accepted_and_on_nothing_else(tiny, entry, against, passes):
    tiny.freeze().edit(tiny.members, "0.5", "0.625")
    tiny.put("config/accepted/tiny.yaml", f"against: {against}\nchanges:\n  - {entry}\n")
    assert tiny.run("diff", "tiny", "--formats", "csv", "--fail-on", "increase").status == (0 if passes else 3)


def test_an_acceptance_must_cover_every_cause_and_have_a_reason_and_a_bound(tiny):
    tiny.freeze().set(load_factors={"wind": 1.4}).edit(tiny.members, "0.5", "0.625")
    tiny.put("config/accepted/tiny.yaml", "against: r1\nchanges: [{cause: lip_in, up_to_percent: 50, reason: Rolls}]")
    assert {change.cause_text for change in tiny.review().real if change.accepted} == {"lip_in 0.5 -> 0.625"}
    tiny.put("config/accepted/tiny.yaml", "against: r1\nchanges: [{cause: lip_in}]")
    assert tiny.run("check").err.count("is missing") == 2


def test_the_latest_release_goes_by_neither_names_nor_file_times(tiny):
    tiny.freeze("v9").freeze("v10")
    os.utime(tiny.paths.releases / "v10", (0, 0))
    assert Releases(tiny.paths).latest() == "v10"
    tiny.edit(tiny.members, "0.5", "0.625")
    tiny.freeze("next")
    assert (
        "Lip length changed from 0.625 in to 0.5 in" in tiny.run("diff", "tiny", "next", "v9", "--formats", "csv").out
    )


def test_a_damaged_or_newer_release_gets_a_clear_error(tiny):
    folder = tiny.freeze().paths.releases / "r1"
    tiny.edit(folder / "cells.csv", "heights", "hights")
    assert "releases/tiny/r1/cells.csv: is missing or damaged" in tiny.run("check").err
    tiny.edit(folder / "release.json", '"sequence": 1', '"sequence": 7')
    assert "release.json: is missing or damaged" in tiny.run("diff", "tiny").err
    tiny.put(folder / "release.json", json.dumps({"format": 2}))
    assert "is in format 2" in tiny.run("diff", "tiny").err


def test_a_release_that_is_cut_short_leaves_nothing_and_its_name_stays_free(tiny, monkeypatch):
    with monkeypatch.context() as patched:
        patched.setattr(shutil, "rmtree", lambda *_, **__: None)  # as if killed: no cleaning up
        patched.setattr(Path, "replace", lambda *_: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            tiny.freeze()
    assert Releases(tiny.paths).latest() is None
    assert tiny.freeze().review().changes == []


def test_printed_values_import_as_people_type_them(tiny, tmp_path):
    typed = 'Table;Member;Case;Quantity;Printed\nheights;600S162-54 (50 ksi);"spacing_in=16; load_psf=10";height_l360;'
    ours = tiny.cells()["heights", "600S162-54-50ksi", "load_psf=10;spacing_in=16", "height_l360"].printed
    (file := tmp_path / "typed.csv").write_text(typed + f"{float(ours) + 0.1:.1f}".replace(".", ","), "utf-16")
    assert tiny.run("release", "tiny", "old", "--from-csv", file).status == 0
    review = tiny.review("old")
    assert ([change.kind for change in review.changes], review.comparison.not_compared) == (
        ["rounding"],
        len(tiny.cells()) - 1,
    )
    assert "never overwritten" in tiny.run("release", "tiny", "OLD", "--from-csv", file).err
    file.write_text(typed + "tall")
    assert "row 2, printed" in tiny.run("release", "tiny", "new", "--from-csv", file).err
