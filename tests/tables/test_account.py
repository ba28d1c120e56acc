"""Every check of every cell is accounted for, and what a maker gave is never passed over."""

import re
from dataclasses import replace
from math import sqrt

import pytest

from loadbook.cells import uses
from loadbook.checks import problem, run
from loadbook.kinds import KINDS
from loadbook.kinds.joist_spans import cells as joist_spans
from loadbook.publish.compose.commentary import commentary
from loadbook.publish.compose.sheets.article import as_plain_text
from loadbook.publish.model.phrases import locale
from loadbook.standards.account import LimitState, Moot
from support import CHECKOUT, shipped

I_JOIST = {
    "designation": "IJ", "grade": "i-joist", "depth_in": 14, "width_in": 2.5, "weight_plf": 3.2, "ei_1e6_lb_in2": 495,
    "k_1e6_lb": 7.3, "moment_lb_ft": 5000, "shear_lb": 1750, "end_reaction_lb": 1100, "end_bearing_in": 1.75,
    "interior_reaction_lb": 2400,
}  # fmt: skip
LVL = {
    "designation": "LVL", "grade": "lvl", "size": "3.5 x 14", "fb_psi": 2600, "fv_psi": 285, "fcp_psi": 750,
    "e_psi": "2.0E", "emin_psi": 1016000, "e_basis": "true", "size_exponent": 0.136,
}  # fmt: skip
MSR = {
    "designation": "MSR", "grade": "msr", "width_mm": 38, "depth_mm": 184, "fb_mpa": 23.9, "fv_mpa": 1.5,
    "fcp_mpa": 5.3, "e_mpa": 10300,
}  # fmt: skip
CERTIFIED = {
    "designation": "C", "shape": "certified", "report": "R", "depth_in": 8, "mn_kip_in": 70, "mn_negative_kip_in": 70,
    "ix_in4": 6, "ix_negative_in4": 6, "vn_kips": 3, "lu_in": 400,
}  # fmt: skip
CRIPPLING = {"tested_end_crippling_kips": 0.7, "tested_interior_crippling_kips": 1.1, "tested_bearing_in": 2}
PANEL = CERTIFIED | {"depth_in": 1.5, "cover_width_in": 12, "lu_in": "", "mn_kip_in": 8.2, "mn_negative_kip_in": 8.4}
PANEL |= {"ix_in4": 0.156, "ix_negative_in4": 0.177}
FLOOR = {"dead_psf": [20], "live_psf": [100], "spacing_in": [24], "limit": [360]}
WALL = {"load_psf": [30], "spacing_in": [24], "limit": [120]}


@pytest.fixture
def nds(plain):
    return plain.set(standard="nds-2018", load_code="ibc-2021")


@pytest.fixture
def o86(plain):
    return plain.set(standard="o86-19", method="lsd", load_code="nbc-2020")


def select(project, *words):
    """The utilisation, the limit state and the remarks of the only member, or None if it fails."""
    found = project.run("select", "t", "--csv", *words)
    assert found.status in (0, 1), found.err
    rows = found.out.splitlines()[1:]
    return rows[0].split(",", 4)[2:] if rows else None


def test_every_kind_that_gives_a_load_a_span_or_a_height_names_its_limit_states():
    figures = {name for name, kind in KINDS.items() if not kind.use.needs}
    assert {name for name in figures if not name.startswith("wall-design")} == {
        "section-properties", "deck-properties", "web-crippling", "screws", "bridging-forces", "single-track",
        "double-track", "data",
    }  # fmt: skip
    for kind in KINDS.values():
        parts = [each.covers if each.covers is not None else kind.use.needs for each in kind.quantities.values()]
        assert all(part <= kind.use.needs for part in parts), kind.name


def test_code_that_forgets_a_check_cannot_fill_a_cell(plain, monkeypatch):
    plain.table("joist-spans", FLOOR).book()
    with monkeypatch.context() as patch:
        patch.setattr(run.BeamRun, "support_checks", lambda *_: iter(()))
        with pytest.raises(uses.ForgottenCheckError, match="bending-with-shear, shear"):
            plain.book()
    with monkeypatch.context() as patch:
        patch.setattr(joist_spans, "with_bearing_marks", lambda floor, joist, span, *_: (span, ""))
        with pytest.raises(uses.ForgottenCheckError, match="end-bearing"):
            plain.book()
    with monkeypatch.context() as patch:
        patch.setattr(problem.stability, "stability_checks", lambda *_: iter(()))
        with pytest.raises(uses.ForgottenCheckError, match="lateral-buckling"):
            plain.table("span-loads", {"span_ft": [20]}, options={"sheeting": "standing-seam"}).book()


def test_a_new_need_of_a_use_must_be_met_by_its_kinds(plain, monkeypatch):
    stricter = uses.HEADER._replace(needs=uses.HEADER.needs | {LimitState.VIBRATION})
    monkeypatch.setitem(KINDS, "header-loads", replace(KINDS["header-loads"], use=stricter))
    with pytest.raises(uses.ForgottenCheckError, match="vibration"):
        plain.table("header-loads", {"span_ft": [6]}).book()


@pytest.mark.parametrize("language", ["en", "fr"])
def test_each_limit_state_and_each_reason_has_its_words(language):
    phrases = locale(CHECKOUT, language)
    assert all(f"limit-state.{state}" in phrases for state in LimitState)
    assert all(f"moot.{why}" in phrases for why in Moot)


def test_only_the_account_says_that_a_limit_state_is_not_checked():
    """The others speak of loads, of a screw's own strength, or of a convention."""
    claims = re.compile(r"not checked|unchecked|check (it|that|the \w+ \w+) separately|Also check", re.IGNORECASE)
    saying = {key for key, text in locale(CHECKOUT, "en").items() if "note." in key and claims.search(text)}
    others = {key for key in saying if not key.startswith(("note.left-", "note.checked"))}
    assert others == {"note.snow-load", "note.roof-load", "note.screw-capacities"}


@pytest.mark.parametrize(
    ("quantities", "checked", "left"),
    [
        (["height_strength"], "bending and shear.", "web crippling at the ends and deflection."),
        (["height_strength", "height_l360"], "bending, shear and deflection.", "web crippling at the ends."),
        (["height_strength", "height_crippling"], "bending, shear and web crippling at the ends.", "deflection."),
    ],
)
def test_the_notes_account_for_the_values_that_are_printed_together(plain, quantities, checked, left):
    notes = plain.table("wall-heights", {"load_psf": [20], "spacing_in": [16]}, quantities=quantities).notes()
    assert f"Checked, wherever they apply: {checked}" in notes
    assert f"so check separately: {left}" in notes


def test_members_that_are_checked_differently_are_named(plain):
    columns = list(CERTIFIED | CRIPPLING)
    rows = [CERTIFIED | CRIPPLING, CERTIFIED | {"designation": "Bare", "vn_kips": ""}]
    plain.put(
        plain.members,
        "\n".join(",".join(str(row.get(n, "")) for n in columns) for row in [{n: n for n in columns}, *rows]),
    )
    notes = plain.table("span-loads", {"span_ft": [10]}).notes()
    assert "Also checked for shear and web crippling at the ends: C." in notes
    assert re.search(r"no value for shear and web crippling at the ends, [^:]*: Bare\.", notes)


def test_a_sheet_select_an_example_and_the_commentary_tell_the_same_account(plain):
    floor = {"title": "A", "table": "x", "span_ft": 6, "spacing_in": 24, "dead_psf": 20, "live_psf": 100}
    sentence = "Not checked, and left to the designer: vibration."
    assert sentence in plain.table("joist-spans", FLOOR).set(examples=[floor]).notes()
    sheet = plain.run("explain", "t", "x", "600S162-54", *(f"{k}={v[0]}" for k, v in FLOOR.items())).out
    assert sentence in sheet
    assert "web crippling at inner supports and bending with web crippling, since there is one span" in sheet
    assert sentence in plain.run("select", "t", "--span-ft", 6, "--spacing-in", 24, "--live-psf", 40).out
    assert "each table’s notes say which: vibration." in as_plain_text(commentary(plain.book()))
    assert "vibration" not in plain.table("joist-spans", FLOOR, options={"live_load": "snow"}).set(examples=[]).notes()


@pytest.mark.parametrize(
    ("kind", "grid", "quantity", "load"),
    [
        ("header-loads", {"span_ft": [8]}, "load", 2 * 1100 / 8),
        ("header-loads", {"span_ft": [8], "spans": [2]}, "load", 2400 / 1.25 / 8),
        ("joist-line-loads", {"span_ft": [8]}, "load_total", 2 * 1100 / 8),
        ("joist-line-loads", {"span_ft": [8]}, "load_live", 2 * 1100 / 8),
        ("joist-loads", {"span_ft": [8], "spacing_in": [24]}, "load_strength", 1100 / 8),
    ],
)
def test_a_given_reaction_limits_a_table_that_states_no_bearing(nds, kind, grid, quantity, load):
    options = {"sheathed": True} if kind == "header-loads" else {}
    cell = nds.listing(**I_JOIST).table(kind, grid, quantities=[quantity], options=options).only_cell()
    assert (float(cell.value), cell.governs) == (pytest.approx(load), "bearing")
    assert "needs at least 1.75 in of bearing: IJ" in nds.notes()
    assert "check separately: bearing" not in nds.notes()


def test_a_given_reaction_limits_a_wall_and_a_certified_joist(nds):
    wall = nds.listing(**I_JOIST).table("wall-heights", WALL | {"load_psf": [100]}).only_cell()
    assert float(wall.value) == pytest.approx(2 * 1.6 * 1100 / 200)
    nds.set(standard="s100-16").listing(**CERTIFIED | CRIPPLING)
    end = 700 / 1.75
    assert nds.table("joist-line-loads", {"span_ft": [8]}).values()["load_total"] == pytest.approx(2 * end / 8)
    assert nds.table("header-loads", {"span_ft": [8]}).values()["load"] == pytest.approx(2 * 2 * end / 8)
    assert nds.table("wall-heights", WALL).values()["height"] == pytest.approx(2 * end / 60)


@pytest.mark.parametrize("bearing", [1.75, 1.5])
def test_a_shorter_bearing_keeps_its_marks(nds, bearing):
    options = {"bearing_in": bearing, "interior_bearing_in": 2 * bearing, "sheathed": True}
    cells = nds.listing(**I_JOIST).table("joist-spans", FLOOR | {"spans": [1, 2]}, options=options).book().cells
    assert [cell.flags for cell in cells] == ["*", "*¶"]


def test_a_span_within_the_reaction_is_marked_on_a_bearing_that_the_maker_does_not_cover(nds):
    light = FLOOR | {"live_psf": [20], "spacing_in": [12]}
    assert nds.listing(**I_JOIST).table("joist-spans", light, options={"bearing_in": 1.75}).only_cell().flags == ""
    assert nds.table("joist-spans", light, options={"bearing_in": 1.5}).only_cell().flags == "*"
    assert "needs at least 1.75 in of bearing" in nds.notes()


@pytest.mark.parametrize(
    ("kind", "grid", "quantity"),
    [
        ("deck-loads", {"span_ft": [4], "spans": [2]}, "load_gravity"),
        ("span-loads", {"span_ft": [4]}, "load_gravity"),
        ("deck-spans", {"load_psf": [60]}, "span_gravity"),
    ],
)
def test_a_load_on_a_shorter_bearing_than_the_makers_is_blank(plain, kind, grid, quantity):
    plain.listing(**PANEL | CRIPPLING)
    assert plain.table(kind, grid, quantities=[quantity], options={"bearing_in": 2}).only_cell().value
    assert "each end needs at least 2 in" in plain.notes()
    cell = plain.table(kind, grid, quantities=[quantity], options={"bearing_in": 1.5}).only_cell()
    assert (cell.value, cell.flags, cell.governs) == ("", "†", "not rated: bearing too short")
    assert "each end needs" not in plain.notes()


def test_a_test_that_fell_short_of_the_standard_also_lowers_a_shorter_bearing(plain):
    def loads(**tests):
        plain.listing(designation="600S162-54", fy_ksi=50, **tests).table("web-crippling", {"bearing_in": [1, 2]})
        return [float(cell.value) for cell in plain.book().cells]

    short, long = loads()
    tested = {"tested_end_crippling_kips": 0.8, "tested_bearing_in": 2, "tested_omega": 2}
    assert long > 0.4
    assert loads(**tested) == pytest.approx([0.4 * short / long, 0.4])
    plain.set(conventions={"stud_crippling": "seated-in-track"})
    options = {"bearing_in": 2, "seated_in_track": True}
    assert plain.table("section-properties", quantities=["pr"], options=options).values()["pr"] == pytest.approx(0.4)
    assert plain.set(conventions={}).table("wall-heights", WALL).values()["height"] == pytest.approx(2 * 400 / 60)
    axial = {"height_ft": [8], "load_psf": [45, 55], "spacing_in": [24]}
    assert [bool(cell.value) for cell in plain.table("axial-loads", axial).book().cells] == [True, False]


def test_select_holds_a_header_to_the_bearing_that_is_given(nds):
    nds.listing(**LVL).table("header-loads", {"span_ft": [8]})
    header = ("--use", "header", "--span-ft", 8, "--spacing-in", 240, "--dead-psf", 20, "--live-psf", 40)
    assert "bearing of 2620 lb/in" in select(nds, *header)[2]
    assert select(nds, *header, "--bearing-in", 1.5) is None  # 4,800 lb on 750 x 3.5 x 1.5 = 3,940
    assert select(nds, *header, "--bearing-in", 2)[:2] == [f"{4800 / 5250 + 0.0005:.3f}", "bearing"]


def test_select_holds_a_header_to_its_own_limits_of_deflection(nds):
    nds.listing(**LVL).table("header-loads", {"span_ft": [18]})
    inertia, L = 3.5 * 14**3 / 12, 216
    at_l240 = 12 / (240 * (5 * L**3 / (384 * 2e6 * inertia) + 2.4 * L / (2e6 * 49)))
    assert at_l240 == pytest.approx(573, abs=1)
    header = ("--use", "header", "--span-ft", 18, "--spacing-in", 120, "--dead-psf", 25)
    assert float(select(nds, *header, "--live-psf", 30)[0]) == pytest.approx(550 / at_l240, abs=0.001)
    assert select(nds, *header, "--live-psf", 30, "--total-limit", 360) is None
    assert select(nds, *header[:-1], 5, "--live-psf", 39) is None  # 390 plf of live load, where L/360 allows 382


def test_select_fails_a_wood_joist_on_the_bearing_that_is_given_and_a_sheet_on_a_short_one(nds):
    nds.listing(**I_JOIST).table("joist-spans", FLOOR)
    floor = ("--span-ft", 10, "--spacing-in", 24, "--dead-psf", 20, "--live-psf", 100)
    assert "needs a longer bearing" in select(nds, *floor)[2]
    assert select(nds, *floor, "--bearing-in", 1.75) is None  # 1,200 lb on a reaction of 1,100
    nds.set(standard="s100-16").listing(**PANEL | CRIPPLING)
    nds.table("deck-loads", {"span_ft": [4]}, options={"bearing_in": 2})
    assert "2 in of bearing at the ends" in select(nds, "--span-ft", 4, "--live-psf", 40)[2]
    assert select(nds, "--span-ft", 4, "--live-psf", 40, "--bearing-in", 1.5) is None


def long_term_span(kpa):
    """In feet, of the 38 x 184 at 400 mm, by 5 w L³ / (384 E I) = 1 / 360."""
    return (384 * 10300 * 38 * 184**3 / 12 / (5 * 360 * 0.4 * kpa)) ** (1 / 3) / 304.8


def test_under_o86_long_term_load_is_held_to_l360(o86):
    grid = {"dead_kpa": [1.5], "live_kpa": [1.0], "spacing_mm": [400], "limit": [240]}
    options = {"live_load": "snow", "total_limit": 180}
    cell = o86.listing(**MSR).table("joist-spans", grid | {"dead_kpa": [2.5]}, options=options).only_cell()
    assert cell.governs != "total deflection"
    cell = o86.table("joist-spans", grid, options=options).only_cell()
    assert (float(cell.value), cell.governs) == (pytest.approx(long_term_span(1.5), rel=1e-4), "long-term deflection")
    assert "5.4.3" in o86.notes()


@pytest.mark.parametrize("kind", ["joist-line-loads", "header-loads"])
def test_select_checks_long_term_deflection_where_a_table_of_loads_cannot(o86, kind):
    o86.listing(**MSR).table(kind, {"span_ft": [12]}, options={"limit": 240})
    assert re.search(r"check separately: [^.]*long-term deflection", o86.notes())
    demand = ("--spacing-mm", 400, "--dead-kpa", 1.2, "--live-kpa", 0.3, "--limit", 240, "--total-limit", 180)
    use = ("--use", "header") if kind == "header-loads" else ()
    assert select(o86, *use, "--span-ft", 0.99 * long_term_span(1.2), *demand)[1] == "long-term deflection"
    assert select(o86, *use, "--span-ft", 1.01 * long_term_span(1.2), *demand) is None


@pytest.mark.parametrize(
    ("kind", "grid"),
    [
        ("wall-heights", WALL),
        ("joist-spans", FLOOR),
        ("joist-loads", {"span_ft": [6], "spacing_in": [12]}),
        ("header-loads", {"span_ft": [6]}),
        ("ceiling-spans", {"load_psf": [6], "spacing_in": [12]}),
        ("flange-bracing", {"load_psf": [6], "spacing_in": [12], "height_ft": [6]}),
    ],
)
def test_a_sheet_is_not_rated_as_a_member_at_a_spacing(plain, kind, grid):
    cells = plain.listing(**PANEL).table(kind, grid).book().cells
    assert {(cell.value, cell.governs) for cell in cells} == {("", "not rated: a sheet among members")}
    assert "the sheet C is left blank" in plain.run("check").err


def test_a_wood_ceiling_is_sent_to_joist_spans(nds):
    refused = nds.listing(**LVL).table("ceiling-spans", {"load_psf": [15], "spacing_in": [16]}).run("check")
    assert (refused.status, "Use joist-spans." in refused.err) == (2, True)


def test_a_beam_too_slender_for_a_free_edge_is_blank_and_says_why(o86):
    o86.listing(**MSR | {"grade": "lvl", "width_mm": 44, "depth_mm": 356, "e_basis": "true", "size_exponent": 0.125})
    assert sqrt(1.92 * 7200 * 356) / 44 > 50  # the slenderness that 7.5.6.4 allows
    cell = o86.table("header-loads", {"span_m": [7.2], "spans": [2]}).only_cell()
    assert (cell.printed, cell.governs) == ("", "not rated: too slender with a free edge")


def test_the_commentary_gives_each_factor_on_crippling_that_the_tables_take():
    """Table G5-5, fastened: 1.70 and 1.75 on one flange, and 1.80 at an end on two."""
    assert "web crippling 1.7 / 1.75 / 1.8" in as_plain_text(commentary(shipped("deck")))


def test_select_takes_a_rafters_dead_load_along_its_slope_to_its_bearing(nds):
    """By statics, at 12 in 12. The maker's reaction takes 1.15 for snow."""
    nds.listing(**I_JOIST).table("joist-spans", FLOOR, options={"live_load": "snow", "rise": 12})
    roof = ("--span-ft", 6, "--spacing-in", 24, "--dead-psf", 50, "--snow-psf", 40, "--bearing-in", 1.75)
    utilisation, governs, _ = select(nds, *roof)
    reaction = (50 * sqrt(2) + 40) * 2 * 6 / 2
    assert (float(utilisation), governs) == (pytest.approx(reaction / (1.15 * 1100), abs=0.001), "bearing")


def test_select_loads_one_span_of_a_continuous_header_for_its_deflection(nds):
    """With one of two equal spans loaded, that span sags by 0.00915 w L⁴ / EI."""
    nds.listing(**LVL | {"e_basis": "apparent"})
    nds.table("header-loads", {"span_ft": [18], "spans": [2]}, options={"sheathed": True})
    header = ("--use", "header", "--span-ft", 18, "--spans", 2, "--spacing-in", 120, "--dead-psf", 5, "--live-psf", 30)
    allowed = 12 * 2e6 * 3.5 * 14**3 / 12 / (0.00915 * 600 * 216**3)
    assert float(select(nds, *header, "--limit", 600)[0]) == pytest.approx(300 / allowed, abs=0.002)
