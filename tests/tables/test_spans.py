"""Joist spans, continuous walls, purlins, screws and bridging."""

from statistics import mean

import pytest
import yaml

from loadbook.advice.sheets import explain
from loadbook.base.units import feet_and_inches, read_feet_and_inches
from loadbook.materials.steel.cold_formed.uses import Use
from loadbook.publish.compose.sheets.article import sheet_article
from loadbook.publish.model.nodes import Figures
from support import CHECKOUT, reference, shipped, shipped_design

GUIDE = yaml.safe_load((CHECKOUT / "config/publications/us-current.yaml").read_text(encoding="utf-8"))["conventions"]
ZED = "designation,lip_in,lip_angle_deg,fy_ksi,elongation_pct\n8ZS2.25x059,0.91,50,55,12\n"


def values(project):
    return {(cell.quantity, cell.case): cell for cell in project.book().cells}


def only(project, quantity):
    (cell,) = (cell for cell in project.book().cells if cell.quantity == quantity)
    return cell


def test_joist_spans_agree_with_the_printed_guide(plain):
    printed = reference("spans/joist-spans.csv")
    members = sorted({f"{row['member']},{row['fy_ksi']},0" for row in printed})
    plain.put(plain.members, "\n".join(["designation,fy_ksi,hole_in", *members]))
    grid = {axis: sorted({float(row[axis]) for row in printed}) for axis in ("dead_psf", "live_psf", "spacing_in")}
    book = plain.set(conventions=GUIDE).table("joist-spans", grid | {"limit": [360, 480], "spans": [1, 2]}).book()
    cells, ratios = {(cell.member, cell.case): cell for cell in book.cells}, {"1": [], "2": []}
    for row in printed:
        case = "dead_psf={dead_psf};limit={live_limit};live_psf={live_psf};spacing_in={spacing_in};spans={spans}"
        cell = cells[f"{row['member']}-{row['fy_ksi']}ksi", case.format(**row)]
        if "‡" not in cell.flags or row["spans"] == "2":
            ratios[row["spans"]].append(12 * float(cell.value) / float(row["span_in"]))
    assert mean(abs(ratio - 1) <= 0.02 for ratio in ratios["1"]) >= 0.95
    assert max(ratios["2"]) <= 1.05


def test_a_joists_span_is_the_inverse_of_its_load_and_crippling_only_marks_it(plain):
    grid = {"dead_psf": [10], "live_psf": [100], "spacing_in": [24], "limit": [120]}
    spans = [only(plain.table("joist-spans", grid, options={"bearing_in": n}), "span") for n in (1, 6)]
    assert spans[0].value == spans[1].value
    assert [cell.flags for cell in spans] == ["*", ""]
    load = only(plain.table("joist-line-loads", {"span_ft": [float(spans[0].value)]}), "load_total")
    assert float(load.value) == pytest.approx(220)


def test_two_spans_of_wall_deflect_as_the_beam_tables_say(plain):
    grid = {"load_psf": [20], "spacing_in": [16], "spans": [1, 2]}
    one, two = (float(c.value) for c in plain.table("wall-heights", grid, quantities=["height_l360"]).book().cells)
    assert two / one == pytest.approx((0.01302 / 0.00542) ** (1 / 3), rel=0.001)


def test_the_design_manuals_roof_has_the_printed_moments():
    book = shipped("purlins")
    sheet = explain(book.publication, "four-span-roof", "8ZS2.25x059", "load_gravity", "span_ft=25;spans=4")
    assert 115 < sheet.result < 125
    (actions, L, _), *_ = sheet.working.beams
    at_115_plf = [support.hogging * 0.115 * (L / 12) ** 2 for support in actions.supports[1:3]]
    assert at_115_plf == pytest.approx([8.75, 4.95], rel=0.015)
    drawn = [f.svg for node in sheet_article(book, sheet).nodes if isinstance(node, Figures) for f in node.figures]
    assert any("Bending moment" in svg and "Shear" in svg for svg in drawn)


@pytest.mark.parametrize(
    ("spans", "options", "R", "mark"),
    [(1, {}, 0.65, ""), (4, {"lap_share": 0.1}, 0.70, ""), (1, {"insulation_in": 4}, 0.65 * 0.96, ""),
     (1, {"tested_r": 0.5, "sheeting": "standing-seam"}, 0.5, "§"), (2, {}, 0.65, "†")],
)  # fmt: skip
def test_uplift_takes_the_share_of_table_i6_2_1(plain, spans, options, R, mark):
    plain.put(plain.members, ZED)
    book = plain.table("span-loads", {"span_ft": [25], "spans": [spans]}, options=options).book()
    sheet = explain(book.publication, "x", "8ZS2.25x059", "load_uplift", f"span_ft=25;spans={spans}")
    lines = {line.symbol: line.value for line in sheet.working.lines}
    local = float(only(plain.table("section-properties", quantities=["ma_local"]), "ma_local").value)
    assert (lines["Mu"], sheet.cell.flags) == (pytest.approx(R * local), mark)


@pytest.mark.parametrize(
    ("span", "options", "reason"),
    [(34, {}, "33 ft"), (25, {"sheeting": "standing-seam"}, "standing seam"), (25, {"lap_share": 0.02}, "1.5 times")],
)
def test_uplift_outside_its_conditions_is_a_blank_with_its_reason(plain, span, options, reason):
    plain.put(plain.members, ZED)
    plain.table("span-loads", {"span_ft": [span], "spans": [3]}, options={"lap_share": 0.1} | options)
    assert only(plain, "load_uplift")[4::3] == ("", "†")
    assert reason in plain.notes()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"laps_ft": [[12, 12]]}, "as long as the span"),
        ({"lap_share": 0.6}, "as long as the span"),
        ({"laps_ft": [[2, 2]] * 3}, "3 laps are given"),
        ({"overhang_ft": 9}, "a third"),
        ({"end_thickness_in": 0.07}, "needs laps"),
    ],
)
def test_an_arrangement_that_cannot_be_built_is_refused(plain, options, cause):
    status, _, err = plain.table("span-loads", {"span_ft": [20], "spans": [3]}, options=options).run("check")
    assert (status, cause in err, "t.yaml, line" in err) == (2, True, True)


def test_a_screw_holds_what_j4_gives(plain):
    plain.put(plain.members, "designation,fy_ksi\n600S162-33,33\n")
    plain.table("screws", {"screw": [10]})
    assert [only(plain, name).printed for name in ("screw_shear", "screw_pull_out")] == ["177", "84"]


def test_bridging_takes_a_hundredth_of_the_studs_load(plain):
    force = only(plain.table("bridging-forces", {"height_ft": [12]}), "brace_force")
    axial = only(plain.table("axial-loads", {"height_ft": [12], "load_psf": [0], "spacing_in": [16]}), "axial")
    assert 10 * float(axial.value) * 0.999 <= float(force.value) <= 10 * float(axial.value) * 1.3


def test_bridging_needs_the_stiffness_of_c2_3(plain):
    values = plain.table("bridging-forces", {"height_ft": [12]}).values()
    Pra, rows, Lb, omega = 100 * values["brace_force"], 2, 48, 2.0
    assert values["brace_stiffness"] == pytest.approx(2 * (4 - 2 / rows) * omega * Pra / Lb)


@pytest.mark.slow
def test_back_to_back_crippling_agrees_with_print():
    cells = {
        (c.member.split("S")[0], c.member.split("-")[1], c.case): c
        for c in shipped("us-current").cells_of("back-to-back-crippling")
    }
    ratios = []
    for row in reference("us-current/crippling-back-to-back.csv"):
        depth, mils = row["member_series"].split("S-")
        loading = ("eof", "iof", "etf", "itf")[int(row["condition"]) - 1]
        cell = cells.get((depth, mils, f"bearing_in={float(row['bearing_in']):g};loading={loading}"))
        if cell and row["P_asd_lb"] and f"-{row['Fy']}ksi" in cell.member:
            ratios.append(1000 * float(cell.value) / 2 / float(row["P_asd_lb"]))  # print is for one web
    assert len(ratios) > 100
    assert ratios == pytest.approx([1] * len(ratios), rel=0.01)


@pytest.mark.slow
def test_furring_and_its_spans_are_near_print_though_the_hats_are_not_dimensioned():
    cells = {(cell.member, cell.case): cell for cell in shipped("us-current").cells_of("furring-spans")}
    moments = {row["member"]: float(row["Ma_kipin"]) for row in reference("spans/furring-properties.csv")}
    ratios = []
    for row in reference("spans/furring-spans.csv"):
        counts = (1,) if row["spans"] == "single" else (2, 3)  # print's "multiple" holds for any number
        cases = (f"load_psf={row['psf']};spacing_in={row['spacing_in']};spans={count}" for count in counts)
        cell = min((cells[f"{row['member']}-33ksi", case] for case in cases), key=lambda cell: float(cell.value))
        ratio = 12 * float(cell.value) / float(row["span_in"])
        if "bending" in cell.governs:  # our hat is not print's, so allow for the difference in their moments
            ours = min(way.moment(Use.UNSHEATHED).value for way in shipped_design("us-current", cell.member).both_ways)
            ratio /= (ours / moments[row["member"]]) ** 0.5
        ratios.append(ratio)
    assert max(ratios) <= 1.05
    for row in reference("us-current/furring-and-u.csv"):
        ours = shipped_design("us-current", f"{row['member']}-33ksi")
        assert ours.gross.A == pytest.approx(float(row["A_in2"]), rel=0.01)
        assert ours.gross.Ix == pytest.approx(float(row["Ix_in4"]), rel=0.02, abs=0.0005)


def test_lsd_stands_to_asd_as_their_factors_do(plain):
    """Bending governs both: φ = 0.90 and Ω = 1.67. A span goes as the root of resistance over load."""
    grid = {"dead_psf": [20], "live_psf": [100], "spacing_in": [24], "limit": [120]}
    plain.table("joist-spans", grid, options={"total_limit": 100})
    allowable, factored = only(plain, "span"), only(plain.set(method="lsd", load_code="nbc-2020"), "span")
    ratio = 0.90 * 1.67 * 120 / (1.25 * 20 + 1.5 * 100)
    assert float(factored.value) / float(allowable.value) == pytest.approx(ratio**0.5)


@pytest.mark.parametrize("typed", ["14′-7″", "14'-7\"", "14' 7\"", "14'7", "14 ft 7 in"])
def test_feet_and_inches_are_read_however_they_are_typed(typed):
    assert feet_and_inches(read_feet_and_inches(typed)) == "14′-7″"
