"""Values that cannot belong together are questioned, and those of real products are not."""

from itertools import combinations

import pytest

from loadbook.base.errors import InputError
from loadbook.catalog.tabular import Row
from loadbook.materials.steel.reader.certified_rows import certified_member
from loadbook.project.load import load_publication
from support import design, reference

# An 8 in Z, whose Fy S is 55 × 7.7 / 4 = 106 kip-in; and a foot of 1.5 in deck.
PURLIN = {
    "depth_in": 8, "flange_in": 2.25, "thickness_in": 0.059, "fy_ksi": 55, "weight_lb_ft": 2.8, "mn_kip_in": 86,
    "mn_negative_kip_in": 86, "ix_in4": 7.7, "ix_negative_in4": 7.7, "vn_kips": 3.9, "lu_in": 40,
    "tested_end_crippling_kips": 1.3, "tested_interior_crippling_kips": 2.6, "tested_bearing_in": 3,
}  # fmt: skip
DECK = {
    "cover_width_in": 12, "depth_in": 1.5, "thickness_in": 0.0295, "fy_ksi": 50, "weight_lb_ft": 1.6, "mn_kip_in": 8.2,
    "mn_negative_kip_in": 8.4, "ix_in4": 0.156, "ix_negative_in4": 0.177, "vn_kips": 4.4,
    "tested_end_crippling_kips": 1.4, "tested_interior_crippling_kips": 2.6, "tested_bearing_in": 2,
}  # fmt: skip
NAMED = {"designation": "P", "shape": "certified", "report": "R"}
OPTIONAL = ("depth_in", "flange_in", "thickness_in", "fy_ksi", "weight_lb_ft")


def verdict(values):
    """The refused fields and the doubted ones."""
    warnings = []
    try:
        certified_member(Row("f", 2, NAMED | {name: str(value) for name, value in values.items()}), warnings)
    except InputError as error:
        return {fault.field for fault in error.faults}, set()
    return set(), {fault.field for fault in warnings if "is empty" not in fault.cause}


def with_less_said(values):
    for count in range(len(OPTIONAL) + 1):
        for left_out in combinations(OPTIONAL, count):
            yield {name: value for name, value in values.items() if name not in left_out}


@pytest.mark.parametrize("product", [PURLIN, DECK])
def test_a_sound_product_passes_however_little_its_row_says(product):
    assert [row for row in with_less_said(product) if verdict(row) != (set(), set())] == []


@pytest.mark.parametrize("product", [PURLIN, DECK])
def test_moments_in_lb_ft_are_refused_however_little_the_row_says(product):
    slip = {name: product[name] * 1000 / 12 for name in ("mn_kip_in", "mn_negative_kip_in")}
    assert [row for row in with_less_said(product | slip) if "mn_kip_in" not in verdict(row)[0]] == []


def test_inertias_in_cm4_are_refused_however_little_a_decks_row_says():
    slip = times(DECK, 2.54**4, "ix_in4", "ix_negative_in4")
    assert [row for row in with_less_said(slip) if "ix_in4" not in verdict(row)[0]] == []


def test_a_wrong_inertia_does_not_vouch_for_a_wrong_moment():
    in_lb_ft = times(DECK, 1000 / 12, "mn_kip_in", "mn_negative_kip_in")
    slip = times(in_lb_ft, 2.54**4, "ix_in4", "ix_negative_in4")
    assert [row for row in with_less_said(slip) if "mn_kip_in" not in verdict(row)[0]] == []


def test_printed_decks_pass():
    for row in reference("deck/properties.csv"):
        values = {
            "cover_width_in": 12, "depth_in": row["depth_in"], "thickness_in": row["t_in"], "fy_ksi": row["fy_ksi"],
            "ix_in4": row["Id_pos"], "ix_negative_in4": row["Id_neg"], "vn_kips": 0.0016 * float(row["Va_lb"]),
            "mn_kip_in": 1.67 * 0.012 * float(row["Ma_pos_lbft"]),
        }  # fmt: skip
        assert [each for each in with_less_said(values) if verdict(each) != (set(), set())] == []


@pytest.mark.parametrize(
    "name", ["162S125-18", "250S162-68", "362S162-33", "600S300-97", "1200S162-68", "1400S350-118"]
)
@pytest.mark.parametrize("fy_ksi", [33, 50])
def test_a_calculated_stud_passes_as_a_certified_one(name, fy_ksi):
    stud = design(name, "s100-16", "asd", fy_ksi=fy_ksi)
    strengths = {
        "mn_kip_in": stud.local_moment(False),
        "vn_kips": stud.shear(False),
        "tested_end_crippling_kips": stud.crippling("eof", 3.5),
        "tested_interior_crippling_kips": stud.crippling("iof", 3.5),
    }
    values = {field: each.value / each.factor for field, each in strengths.items()}
    values |= {field: getattr(stud.member, field) for field in OPTIONAL[:4]}
    values |= {"weight_lb_ft": stud.weight, "ix_in4": stud.member.profile().gross.Ix, "tested_bearing_in": 3.5}
    assert [row for row in with_less_said(values) if verdict(row) != (set(), set())] == []


def times(product, factor, *fields):
    return product | {field: factor * product[field] for field in fields}


@pytest.mark.parametrize(
    ("values", "field"),
    [
        (times(PURLIN, 10, "mn_kip_in", "mn_negative_kip_in"), "mn_kip_in"),
        (times(PURLIN, 1 / 12, "mn_kip_in"), "mn_negative_kip_in"),  # one in kip-ft
        (times(DECK, 3, "mn_kip_in", "mn_negative_kip_in"), "mn_kip_in"),  # for a whole sheet
        (times(DECK, 41.6, "ix_in4", "ix_negative_in4"), "ix_in4"),  # cm⁴
        (times(DECK, 3.28, "ix_in4", "ix_negative_in4"), "ix_in4"),  # for a metre
        (times(PURLIN, 20, "vn_kips"), "vn_kips"),
        (times(PURLIN, 30, "tested_interior_crippling_kips"), "tested_interior_crippling_kips"),
        (PURLIN | {"cover_width_in": 12}, "cover_width_in"),
    ],
)
def test_the_impossible_is_refused(values, field):
    assert field in verdict(values)[0]


@pytest.mark.parametrize(
    ("values", "field"),
    [
        (times(PURLIN, 1.67, "mn_kip_in"), "mn_kip_in"),  # its safety factor, twice
        (times(PURLIN, 1 / 12, "mn_kip_in", "mn_negative_kip_in"), "mn_kip_in"),
        (times(PURLIN, 4.45, "vn_kips"), "vn_kips"),  # kN
        (times(DECK, 4.45, "vn_kips"), "vn_kips"),
        (times(PURLIN, 4.45, "tested_interior_crippling_kips"), "tested_interior_crippling_kips"),
        (times(PURLIN, 2.54, "lu_in"), "lu_in"),
        (times(PURLIN, 1 / 12, "lu_in"), "lu_in"),
        (
            PURLIN | {"tested_end_crippling_kips": 2.6, "tested_interior_crippling_kips": 1.3},
            "tested_end_crippling_kips",
        ),
        (PURLIN | {"tested_omega": 2.5, "tested_phi": 0.85}, "tested_phi"),
        (PURLIN | {"tested_omega": 1.5}, "tested_omega"),
        (PURLIN | {"cover_width_in": 60, "lu_in": ""}, "cover_width_in"),  # its spacing
        (times(DECK, 3, "weight_lb_ft"), "cover_width_in"),
        ({"weight_lb_ft": 3, "mn_kip_in": 86}, "mn_kip_in"),
    ],
)
def test_the_unlikely_is_doubted(values, field):
    assert field in verdict(values)[1]


def test_a_refusal_names_the_row_the_column_as_typed_and_the_likely_cause(plain):
    plain.listing(**NAMED, depth_in=8, fy_ksi=55, ix_in4=7.7, mn_kn_m=97)
    message = plain.run("check").err
    assert "config/members/t.csv, row 2, mn_kn_m: 858.5 kip-in is 8.1 times the 106 kip-in" in message
    assert "may be in lb-ft" in message


def test_a_lap_needs_the_members_depth(plain):
    plain.listing(**NAMED | PURLIN | {"depth_in": ""})
    plain.table("span-loads", {"span_ft": [20], "spans": [3]}, options={"laps_ft": [[0.25, 0.25]]})
    assert "row 2, depth_in: is missing, and the table x needs it" in plain.run("check").err


def test_a_tested_shear_is_set_against_the_web():
    """0.6 × 33 × 0.0188 × 6 is 2.2 kips, and the lips add a little."""
    with pytest.raises(InputError, match="tested_shear_kips: 90 kips is"):
        design("600S125-18", tested_shear_kips=90)


def warnings_of(project):
    return "\n".join(map(str, load_publication(project.paths).warnings))


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"fy_ksi": 33, "fu_ksi": 65}, "fu_ksi: is far above"),
        ({"radius_in": 0.0085}, "radius_in: is tighter"),
        ({"weight_lb_ft": 1.18}, "weight_lb_ft: is 1.18 lb/ft, but the dimensions give 1.89"),  # SFIA's 33 and 54 mil
    ],
)
def test_a_calculated_members_values_are_set_against_each_other(plain, fields, words):
    assert words in warnings_of(plain.listing(designation="600S162-54", **fields))


@pytest.mark.parametrize("typed", ["stud/joist", "#STUD.", "stúd", "ѕтud"])
def test_a_tag_that_only_looks_right_is_pointed_out(plain, typed):
    plain.put(plain.members, f"designation,tags\n600S162-54,stud\n600S162-43,{typed}\n")
    tables = [{"id": "all", "kind": "section-properties"}, {"id": "some", "kind": "section-properties", "tag": "stud"}]
    assert "row 3, tags: no table selects" in warnings_of(plain.set(tables=tables))


def test_a_row_that_ditto_marks_swallow_is_pointed_out(plain):
    plain.put(plain.members, 'designation,tags\n600S162-54,stud\n600S162-43,"\n600S162-33,"\n')
    assert "row 3, tags: holds the designator 600s162-33" in warnings_of(plain)


def test_a_member_that_no_part_of_a_grid_takes_is_pointed_out(plain):
    plain.put(plain.members, "designation\n362S162-54\n600S162-54\n")
    plain.table("web-crippling", {"bearing_in": [1], "from_depth_in": 6})
    assert "row 2, tags: 362S162-54-33ksi has no values in the table x" in warnings_of(plain)
