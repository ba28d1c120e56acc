"""Members whose values are their maker's."""

from math import hypot

import pytest

from loadbook.advice.sheets import explain
from loadbook.publish.compose.sheets.article import as_plain_text, sheet_article
from support import causes, reference

PANEL = {
    "designation": "P",
    "shape": "certified",
    "cover_width_in": 12,
    "ix_in4": 0.0423,
    "ix_negative_in4": 0.039,
    "mn_kip_in": 1.67 * 1.3928,
    "mn_negative_kip_in": 1.67 * 1.5698,
    "report": "Report 12",
}
JOIST = {
    "designation": "J",
    "shape": "certified",
    "depth_in": 8,
    "weight_lb_ft": 2.5,
    "ix_in4": 6,
    "ix_negative_in4": 6,
    "mn_kip_in": 70,
    "mn_negative_kip_in": 70,
    "vn_kips": 3,
    "report": "Report 7",
}
BEARING = {"tested_end_crippling_kips": 1.2, "tested_interior_crippling_kips": 2.5, "tested_bearing_in": 1}


def loads(project, span, spans, kind="deck-loads", **options):
    return project.table(kind, {"span_ft": [span], "spans": [spans]}, options={"pattern": False} | options).values()


def test_a_panels_loads_follow_from_its_values_and_say_what_is_not_checked(plain):
    found = loads(plain.listing(**PANEL), 5, 1, limit=240)
    assert list(found.values()) == pytest.approx([8e3 * 1.3928 / 300, 8e3 * 1.5698 / 300, 22.2], rel=0.002)
    assert all(words in plain.notes() for words in ("from Report 12", "no value for shear and web crippling at the"))


def test_the_printed_panel_is_reproduced_from_its_printed_properties(plain):
    """Its wind loads are suction, which the old rules raised by a third."""
    for row in reference("deck/panel-loads.csv"):
        found = loads(plain.listing(**PANEL), float(row["span_ft"]), int(row["spans"]), limit=240)
        ours = (
            found["load_uplift"] * 4 / 3
            if row["load"] == "wind"
            else min(found["load_gravity"], found["load_deflection"])
        )
        assert ours == pytest.approx(float(row["psf"]), rel=0.01), row


@pytest.mark.parametrize(
    ("method", "own", "factor"),
    [("asd", {}, 1 / 1.67), ("lsd", {}, 0.9), ("asd", {"tested_omega": 2}, 0.5), ("lrfd", {"tested_phi": 0.7}, 0.7)],
)
def test_the_standards_factors_apply_unless_the_report_gives_its_own(plain, method, own, factor):
    plain.listing(**JOIST | own).set(method=method).table("joist-line-loads", {"span_ft": [20]})
    assert plain.values()["load_total"] == pytest.approx(12000 * 8 * 70 * factor / 240**2)


def test_shear_crippling_and_their_interactions_with_bending(plain):
    plain.listing(**JOIST | BEARING | {"lu_in": 60})
    assert loads(plain, 4, 1, "span-loads")["load_gravity"] == pytest.approx(12000 * 2 * 1.2 / 1.75 / 48)
    assert loads(plain, 4, 1, "span-loads", web_stiffeners=True)["load_gravity"] == pytest.approx(
        12000 * 2 * 3 / 1.6 / 48
    )
    w = 1 / hypot(120**2 / 8 * 1.67 / 70, 75 * 1.6 / 3)
    assert loads(plain, 10, 2, "span-loads", web_stiffeners=True)["load_gravity"] == pytest.approx(12000 * w)
    w = 1.33 / 1.7 / (0.91 * 210 / 2.5 + 168**2 / 8 / 70)
    assert loads(plain, 14, 2, "span-loads")["load_gravity"] == pytest.approx(12000 * w)
    assert loads(plain, 10, 1, "span-loads")["load_uplift"] == pytest.approx(12000 * 8 * 70 / 1.67 / 4 / 120**2)


@pytest.mark.parametrize(
    ("left_out", "quantity", "reason"),
    [
        ("mn_negative_kip_in", "load_gravity", "bending"),
        ("ix_negative_in4", "load_deflection", "inertia"),
        ("lu_in", "load_uplift", "lateral buckling"),
    ],
)
def test_a_value_that_is_not_given_leaves_a_blank_that_says_why(plain, left_out, quantity, reason):
    plain.listing(**JOIST | {"lu_in": 200, left_out: ""})
    cell = plain.table("span-loads", {"span_ft": [10], "spans": [2]}, quantities=[quantity]).only_cell()
    assert (cell.value, cell.flags, cell.governs) == ("", "†", f"not rated: no certified {reason}")


EVERY_TABLE = [
    {"id": "p", "kind": "section-properties"},
    {"id": "dp", "kind": "deck-properties"},
    {
        "id": "walls",
        "kind": "wall-heights",
        "grid": {"load_psf": [20], "spacing_in": [16], "limit": [360], "spans": [1, 2]},
        "options": {"mark_crippling": True},
    },
    {"id": "axial", "kind": "axial-loads", "grid": {"load_psf": [20], "spacing_in": [16], "height_ft": [10]}},
    {
        "id": "joists",
        "kind": "joist-spans",
        "grid": {"dead_psf": [10], "live_psf": [40], "spacing_in": [16], "limit": [360], "spans": [1, 2]},
    },
    {"id": "loads", "kind": "joist-loads", "grid": {"span_ft": [12], "spacing_in": [16]}},
    {"id": "headers", "kind": "header-loads", "grid": {"span_ft": [6]}},
    {"id": "ceilings", "kind": "ceiling-spans", "grid": {"load_psf": [6], "spacing_in": [16]}},
    {"id": "bracing", "kind": "flange-bracing", "grid": {"load_psf": [20], "spacing_in": [16], "height_ft": [14]}},
    {"id": "roofs", "kind": "span-loads", "grid": {"span_ft": [10], "spans": [1, 3]}},
    {"id": "spans", "kind": "deck-spans", "grid": {"load_psf": [30]}},
]


@pytest.mark.slow
def test_every_table_format_sheet_and_example_works_from_certified_values(plain):
    columns = list(JOIST | PANEL | {"lu_in": 0})
    rows = [columns, *([str(each.get(name, "")) for name in columns] for each in (JOIST | {"lu_in": 40}, PANEL))]
    plain.put(plain.members, "\n".join(map(",".join, rows)))
    floor = {"title": "A floor", "table": "joists", "span_ft": 10, "spacing_in": 16, "dead_psf": 10, "live_psf": 40}
    book = plain.set(tables=EVERY_TABLE, examples=[floor]).book()
    for cell in book.cells:
        text = as_plain_text(sheet_article(book, explain(book.publication, *cell[:2], cell.quantity, cell.case)))
        assert "∞" not in text
    assert plain.build("--data-sheets", formats="html,pdf,xlsx").status == 0
    chosen = plain.run("select", "t", "--span-ft", 10, "--spacing-in", 16, "--live-psf", 40).out
    assert ("values from Report 7" in chosen, "check web crippling" in chosen) == (True, True)


def test_the_report_names_a_changed_value_as_the_cause(plain):
    loads(plain.listing(**PANEL), 5, 1)
    assert causes(plain.freeze().listing(**PANEL | {"ix_in4": 0.05}).review()) == {"ix_in4 0.0423 -> 0.05"}


@pytest.mark.parametrize("fault", [{"report": ""}, {"mn_kip_in": -3}, {"pitch_in": 6}, {"shape": "C"}])
def test_impossible_values_are_refused_with_their_place(plain, fault):
    checked = plain.listing(**PANEL | fault).run("check")
    assert (checked.status, "config/members/t.csv, row 2, " in checked.err) == (2, True)
