"""Units that headings name, separators of thousands, and rows that are no member. Factors are NIST SP 811's."""

import pytest

from loadbook.base.errors import InputError
from loadbook.project.load import load_publication

PANEL = {"designation": "P", "shape": "certified", "report": "R", "cover_width_in": 36, "weight_lb_ft": 4.8}
LB_N = 4.448222


def read(project):
    loaded = load_publication(project.paths)
    return list(loaded.publication.members.values()), "\n".join(map(str, loaded.warnings))


def only(project):
    (member,), _ = read(project)
    return member


def refusal(project):
    with pytest.raises(InputError) as caught:
        read(project)
    return str(caught.value)


@pytest.mark.parametrize(
    ("heading", "typed", "column", "expected"),
    [
        ("Mn (lb-ft)", 2000, "mn_kip_in", 24),
        ("mn_kip_ft", 2, "mn_kip_in", 24),
        ('"Mn, ft·lbs"', 2000, "mn_kip_in", 24),
        ("Mn [kNm]", 2.711636, "mn_kip_in", 24),
        ("Mn (N.mm)", 2711636, "mn_kip_in", 24),
        ("Mn (kip-in/ft)", 8, "mn_kip_in", 24),
        ("mn_lb_ft_ft", 500, "mn_kip_in", 18),
        ("Mn (kN·m/m)", 3, "mn_kip_in", 3 * 0.9144 / 0.1129848),
        ("Ix (10⁶ mm⁴)", 0.2081157, "ix_in4", 0.5),
        ("Ix (x10^3 mm4/m)", 200, "ix_in4", 200e3 * 0.9144 / 416231.4),
        ("Ix (cm4)", 20.81157, "ix_in4", 0.5),
        ("Ix (in.4/ft)", 0.15, "ix_in4", 0.45),
        ("mn_kip_in", "2 kip-ft", "mn_kip_in", 24),
    ],
)
def test_a_unit_in_a_heading_is_converted(plain, heading, typed, column, expected):
    assert getattr(only(plain.listing(**PANEL, **{heading: typed})), column) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("heading", "typed", "column", "expected"),
    [
        ("Moment (lb-ft)", 2000, "mn_negative_kip_in", 24),
        ("Moment in kip-ft", 2, "mn_negative_kip_in", 24),
        ("Neg. moment (k-ft) at support", 2, "mn_negative_kip_in", 24),
        ("Moment per ft", 8, "mn_negative_kip_in", 24),
        ("Moment per m (kN-m)", 3, "mn_negative_kip_in", 3 * 0.9144 / 0.1129848),
        ("Moment (M)", 24, "mn_negative_kip_in", 24),
        ("Shear (N)", 5000 * LB_N, "vn_kips", 5),
        ("Shear (plf)", 2000, "vn_kips", 6),
        ("kip-ft", 2, "mn_negative_kip_in", 24),
        ("V_n", 5, "vn_kips", 5),
        ("Shear on 2 in bearing", 5, "vn_kips", 5),
        ("Height in mm", 38.1, "depth_in", 1.5),
        ("Height (cm)", 3.81, "depth_in", 1.5),
        ("Steel (psi)", 50000, "fy_ksi", 50),
    ],
)
def test_a_mapped_heading_keeps_its_own_unit(plain, heading, typed, column, expected):
    plain.listing(**PANEL, mn_kip_in=24, **{heading: typed}).set(member_columns={heading: column})
    assert getattr(only(plain), column) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("heading", "column"), [("S (in3)", "ix_in4"), ("Load (psf)", "mn_kip_in"), ("V kips", "lu_in")]
)
def test_a_unit_of_another_kind_is_refused(plain, heading, column):
    plain.listing(**PANEL, mn_negative_kip_in=24, **{heading: 2}).set(member_columns={heading: column})
    assert f"t.csv, row 1, {column}: is a" in refusal(plain)


def test_a_mapping_may_spell_a_unit_in_its_own_way(plain):
    plain.listing(**PANEL, M=2.711636).set(member_columns={"M": "mn_knm"})
    assert only(plain).mn_kip_in == pytest.approx(24)


def test_a_value_by_the_foot_needs_a_width(plain):
    plain.listing(**PANEL | {"cover_width_in": "", "Mn (kip-in/ft)": 8})
    assert "row 2, mn_kip_in: is for a unit of width" in refusal(plain)


def test_a_heading_that_means_something_else_is_questioned(plain):
    plain.listing(**PANEL, Ma=24, Fu=65).set(member_columns={"Ma": "mn_kip_in", "Fu": "fy_ksi"})
    _, warnings = read(plain)
    assert "member_columns.Ma: sounds like an allowable" in warnings
    assert "member_columns.Fu: is read as fy_ksi, though its heading usually means fu" in warnings


def test_a_supplied_table_is_converted_and_keeps_its_figures(plain):
    plain.put("config/d.csv", "member,Load (kN)\nA,4.45\n")
    data = {"file": "d.csv", "values": {"load": {"title": "Load", "unit": "lb"}}}
    cell = plain.table("data", data=data).only_cell()
    assert (float(cell.value), cell.printed) == (pytest.approx(4450 / LB_N), "1000")


@pytest.mark.parametrize(
    ("units", "headings"),
    [
        (",,,in,kip-in,in⁴,lb/ft", "cover_width_in,mn_kip_in,ix_in4,weight_lb_ft"),
        ("Units:,text,-,(in),(k-in),(in^4),(plf)", "Cover width (in),Mn (kip-in),Ix (in4),Weight (lb/ft)"),
        (",,,-,-,-,-", "cover_width_in,mn_kip_in,ix_in4,weight_lb_ft"),
        (",,,in,kip-in,in4,lb/ft", "Cover width,Mn,Ix,Weight"),
    ],
)
def test_a_row_of_units_is_no_member(plain, units, headings):
    plain.put(plain.members, f"designation,shape,report,{headings}\n{units}\nP,certified,R,36,24,0.5,4.8\n")
    assert (only(plain).mn_kip_in, only(plain).ix_in4) == (24, 0.5)


def test_a_row_of_units_converts_or_contradicts(plain):
    rows = "\n,,,lb-ft\nP,certified,R,2000\n"
    plain.put(plain.members, "designation,shape,report,Mn" + rows)
    assert only(plain).mn_kip_in == 24
    plain.put(plain.members, "designation,shape,report,mn_kip_in" + rows)
    assert "row 2, mn_kip_in: is not read in lb-ft" in refusal(plain)


def test_a_repeated_header_in_other_units_holds_for_the_rows_under_it(plain):
    table = "designation,shape,report,Mn ({})\n{},certified,R,{}\n"
    plain.put(plain.members, table.format("kip-in", "A", 24) + table.format("lb-ft", "B", 2000))
    assert [member.mn_kip_in for member in read(plain)[0]] == [24, 24]


def test_the_lists_decimal_mark_settles_a_comma(plain):
    girder = {"designation": "G", "shape": "certified", "report": "R", "mn_kip_in": '"1,200"'}
    assert only(plain.listing(**girder, weight_lb_ft=30.5)).mn_kip_in == 1200
    assert only(plain.listing(**girder, weight_lb_ft='"0,5"')).mn_kip_in == 1.2
    assert "1,200 could be 1.2 or 1200" in refusal(plain.listing(**girder))
    metric = {"mn_kip_in": 24, "cover_width_mm": '"1,219.2"', "ix_mm4": '"416,231"'}
    member = only(plain.listing(**girder | metric))
    assert (member.cover_width_in, member.ix_in4) == pytest.approx((48, 1), rel=1e-5)


def test_a_corner_past_a_metre_keeps_its_thousands(plain):
    plain.put("config/o.csv", 'x_mm,y_mm\n0,0\n0,50.8\n"1,016",50.8\n"1,016",0\n')
    assert only(plain.listing(designation="O", outline="o.csv", thickness_in=0.1)).flange_in > 39


@pytest.mark.parametrize("row", ["Total,12,3.25,1,0.1132", "TOTAL (2 members):,,,,", "Moyenne,6,1.625,0.5,0.0566"])
def test_a_row_of_totals_is_named_and_passed_over(plain, row):
    head = "designation,depth_in,flange_in,lip_in,thickness_in\nTotalJoist 6,6,1.625,0.5,0.0566\n"
    plain.put(plain.members, f"{head}{row}\n")
    members, warnings = read(plain)
    assert [member.key for member in members] == ["TotalJoist 6"]
    assert "row 3: sums up other rows" in warnings


def wide(text):
    return "".join(chr(ord(letter) + 0xFEE0) for letter in text)


def test_full_width_letters_read_as_ordinary_ones(plain):
    typed = {"designation": "600S162-54", "tags": "stud,joist", "shape": "C", "fy_ksi": "50", "elongation_pct": "12"}
    plain.listing(**{wide(name): wide(text) for name, text in typed.items()})
    member = only(plain.table("section-properties", tag=wide("stud")))
    assert (member.key, member.tags, member.elongation_pct) == ("600S162-54-50ksi", ("joist", "stud"), 12)
    assert read(plain)[1] == ""


def test_advice_never_guesses_at_a_strength_nor_offers_to_ignore_a_column(plain):
    message = refusal(plain.listing(designation="A", H=6, ma_kip_in=20, fyy_ksi=50, Knockout=2))
    assert "member_columns: {H: depth_in}" in message
    assert not any(words in message for words in ("mn_kip_in", " fy_ksi", ": ignored"))
