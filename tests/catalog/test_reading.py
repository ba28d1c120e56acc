"""A file is read as its author sees it, and a member is never guessed into something stronger."""

import io

import pytest
from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from loadbook.base.errors import InputError
from loadbook.catalog.number_formats import as_shown
from loadbook.catalog.numbers import plain_number
from loadbook.catalog.source import Source
from loadbook.catalog.yaml_file import read_yaml
from loadbook.publish.web.edition import web_page
from support import design

OWN = {"depth_in": 6, "flange_in": 1.625, "lip_in": 0.5, "thickness_in": 0.0566}


def saved(rows, merged=(), formats=None, change=None):
    book, out = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for area in merged:
        book.active.merge_cells(area)
    for address, number_format in (formats or {}).items():
        book.active[address].number_format = number_format
    if change:
        change(book.active)
    book.save(out)
    return out.getvalue()


def members_of(project, content, name="t.csv"):
    project.members.unlink(missing_ok=True)
    project.put(f"config/members/{name}", content)
    return project.book().publication.members


def supplied(project, content, unit="lb", name="d.xlsx", **data):
    project.put(f"config/{name}", content)
    values = {"load": {"title": "Load", "unit": unit}}
    return project.set(tables=[{"id": "d", "kind": "data", "data": {"file": name, "values": values, **data}}])


def test_a_merged_range_fills_its_cells(plain):
    rows = [["Our range"], ["designation", "fy_ksi", "lip_in", "hole_in"], ["600S200-54", 50, 0.5, 2.5], ["600S200-68"]]
    members_of(plain, saved(rows, ["A1:D1", "B3:B4", "C3:C4", "D3:D4"]), "t.xlsx")
    assert plain.printed("600S200-68-50ksi", "va_perforated") == "2.18"  # 2.88 with the standard hole


def test_a_header_of_two_rows_gives_its_units(plain):
    rows = [["Designation", "Lip", "Fy"], [None, "(mm)", "MPa"], ["600S200-54", 12.7, 345]]
    (member,) = members_of(plain, saved(rows, ["A1:A2"]), "t.xlsx").values()
    assert (member.lip_in, member.fy_ksi) == (0.5, 50)


def test_a_hidden_row_is_read_with_a_warning(plain):
    def hide(sheet):
        sheet.row_dimensions[3].hidden = True

    assert len(members_of(plain, saved([["designation"], ["600S200-54"], ["600S200-68"]], change=hide), "t.xlsx")) == 2
    assert "row 3, designation: is hidden" in plain.run("check").err


@pytest.mark.parametrize(
    ("value", "number_format", "exact", "rounded"),
    [
        (0.25, "0.0%", "25.0%", "25.0%"),
        (12.3456, "#,##0.0_);[Red](#,##0.0)", "12.3456", "12.3"),
        (12500, "0.0,", "12.5", "12.5"),
        (41.3, '0.0" mm"', "41.3 mm", "41.3 mm"),
        (1.625, "# ?/8", "1.625", "1.625"),
        (12, "000", "012", "012"),
        (1e-5, "General", "0.00001", "0.00001"),
        (1200, "0.00E+00", "1200", "1200"),
    ],
)
def test_a_number_is_what_its_format_shows(value, number_format, exact, rounded):
    assert as_shown(value, number_format) == (exact, rounded)


def test_supplied_values_are_published_as_the_spreadsheet_shows_them(plain):
    content = saved([["member", "load"], ["A_x000D_", 0.25], ["B", 0.12345]], formats={"B2": "0.0%", "B3": "0.0%"})
    cells = supplied(plain, content, "%").book().cells
    assert [(c.member, c.value, c.printed) for c in cells] == [("A", "25", "25.0"), ("B", "12.345", "12.3")]
    assert "row 2, load: 25.0% is a percentage" in supplied(plain, content).run("check").err


def test_a_dimension_keeps_the_digits_that_its_format_hides(plain):
    content = saved([["designation", "thickness_in"], ["600S162-54", 0.0566]], formats={"B2": "0.00"})
    assert members_of(plain, content, "t.xlsx")["600S162-54-33ksi"].thickness_in == 0.0566


def test_a_raised_footnote_never_joins_a_number(plain):
    raised = CellRichText("340", TextBlock(InlineFont(vertAlign="superscript"), "2"))
    assert "'340²' is not a number" in supplied(plain, saved([["member", "load"], ["A", raised]])).run("check").err
    with pytest.raises(InputError, match="footnote"):
        design("600S162-54", lip_in="0.5²")


def test_a_mark_never_reads_as_a_digit_nor_an_exponent_as_a_mark(plain):
    content = "member,load,flags\nB,340,2\nC,4e-1,\nD,7,k\n"
    page = web_page(supplied(plain, content, name="d.csv", marks={2: "Twice", "k": "Kept"}).book())
    assert all(text in page for text in ("340<b>\u00a0[2]</b>", ">0.4<", "7<b>\u00a0[k]</b>", "[2] Twice"))
    assert [plain_number(text) for text in ("1E3", ".5", "+2.50")] == ["1000", "0.5", "2.50"]


def test_yaml_is_read_as_it_looks(tmp_path, plain):
    (file := tmp_path / "a.yaml").write_text("[012, 2026.10, 1:30, no, 2026-01-15, 0x10, true]")
    content = read_yaml(Source(file, "a")).content
    assert content == [12, 2026.1, "1:30", "no", "2026-01-15", "0x10", True]
    plain.edit(plain.settings, "  - id: p\n", "  - id: p\n    number: 1.10\n")
    plain.edit(plain.settings, "title: Test", "title: 2026.10\ndraft: yes")
    assert all(text in web_page(plain.book()) for text in ("Table 1.10.", ">2026.10<", "DRAFT"))


@pytest.mark.parametrize(
    "suffix",
    ["(50)", "-50", " 50KSI", " Gr. 50", " Grade 50 G60", "-50-CP90", " (345 MPa) Z275", " ST50H", " G90 (50)"],
)
def test_a_grade_and_a_coating_are_read_in_their_usual_spellings(suffix):
    member = design(f"600S162-54{suffix}").member
    assert (member.key, member.hole_in) == ("600S162-54-50ksi", 1.5)


@pytest.mark.parametrize(
    ("name", "fields", "cause"),
    [
        ("600S162-54(33)", OWN | {"fy_ksi": 50}, "contradicts the 33 ksi"),
        ("Acme 600 Grade 33", OWN | {"fy_ksi": 50}, "contradicts the 33 ksi"),
        ("X600S162-54/33 special", OWN | {"fy_ksi": 50}, "contradicts the 33 ksi"),
        ("600S162-54 (60)", {}, "not a standard designator"),  # a grade, or the coating
        ("Zed 200", OWN, "suggests the shape Z"),
        ("Top hat 40", OWN, "suggests the shape hat"),
        ("600S162-54", {"gauge": "20"}, "20 gauge is thinner"),
        ("600T125-54", {"depth_in": 6.198}, "overall depth"),
        ("1200T125-68", {"depth_in": 12.143}, "overall depth"),
        ("own", OWN | {"depth_in": "35/8"}, "looks like 3 5/8"),
        ("own", OWN | {"flange_in": '11/2"'}, "looks like 1 1/2"),
        ("own", {"depth": 20, "flange_in": 3, "lip_in": 1, "thickness_in": 0.1}, "inches or in millimetres"),
    ],
)
def test_a_likely_slip_is_named(name, fields, cause):
    with pytest.raises(InputError, match=cause):
        design(name, **fields)


def test_550_mpa_is_80_ksi_and_ductility_is_asked_about(plain):
    members_of(plain, "designation,fy_mpa\n362S162-33,550\n")
    assert plain.printed("362S162-33-80ksi", "mrx_perforated") == "7.57†"  # 9.05 with the ordinary safety factor
    assert "elongation_pct: is empty" in plain.run("check").err


@pytest.mark.parametrize(
    ("standard", "fields", "Fy"),
    [
        ("s100-16", {"fy_ksi": 70, "elongation_pct": "10 %"}, 70),
        ("s100-16", {"fy_ksi": 70, "elongation_pct": 3}, 63),  # A3.1.2
        ("s100-16", {"fy_ksi": 70, "elongation_pct": 2}, 52.5),  # A3.1.3
        ("s100-16", {"fy_ksi": 80, "fu_ksi": 82}, 60),
        ("nas-2001", {"fy_ksi": 70, "elongation_pct": 3}, 52.5),
    ],
)
def test_a_steel_of_low_ductility_counts_for_less(standard, fields, Fy):
    found, same = design("362S162-33", standard, **fields), design("362S162-33", standard, fy_ksi=Fy)
    shears = [each.shear(False).value / each.shear(False).factor for each in (found, same)]
    assert shears[0] == pytest.approx(shears[1])
    assert found.Fy == pytest.approx(Fy)


def test_usual_headings_are_read_and_other_columns_are_carried_or_ignored(plain):
    content = 'Designator,Depth,Flange,Gauge,Fy,Remarks,Bin,Code\n362S162-54,3 5/8",1 5/8",16,33/50,New,7,AB-1\n'
    plain.put(plain.members, content)
    assert "row 1, bin: unknown column" in plain.run("check").err
    plain.set(member_columns={"Bin": "ignored", "Code": "carried"})
    warned = plain.run("check")
    assert warned.status == 0
    assert all(words in warned.err for words in ("names two grades", "remarks: is not read"))
    assert list(plain.book().publication.members) == ["362S162-54-33ksi"]
    assert ">AB-1</th>" in web_page(plain.book())


def test_a_row_of_units_must_agree_with_the_header(plain):
    assert members_of(plain, "designation,lip_in,fy\n,in,ksi\n600S162-54,0.5,50\n").keys() == {"600S162-54-50ksi"}
    plain.put(plain.members, "designation,lip_in\n,mm\n600S162-54,2\n")
    assert "row 2, lip_in: is not read in mm" in plain.run("check").err


def test_a_second_header_with_other_columns_is_refused(plain):
    plain.put(plain.members, "designation,fy_ksi,lip_in,hole_in\n600S162-54\ndesignation,fy_ksi,hole_in,lip_in\n")
    assert "row 3: begins a table with other columns" in plain.run("check").err


@pytest.mark.slow
def test_file_names_are_found_in_any_case_and_as_yml(plain):
    plain.members.rename(plain.members.with_name("T.CSV"))
    plain.settings.rename(plain.settings.with_name("t.yml"))
    assert plain.build().status == 0
    plain.edit(plain.members.with_name("T.CSV"), "600S162", "600S200")
    assert plain.build().status == 0
    assert "600S200" in (plain.output / "cells.csv").read_text()
