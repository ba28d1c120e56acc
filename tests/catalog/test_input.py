"""Files as people keep them, and clear refusals of the rest."""

import io
import zipfile

import pytest
from openpyxl import Workbook

from loadbook.base import limits
from loadbook.catalog.numbers import plain_number
from support import TINY_MEMBERS, TINY_SETTINGS

SEMICOLONS = TINY_MEMBERS.replace(",", ";").replace("0.5", "0,5")
SPELLED = (
    'Designation,Tags,Flange (in),Depth mm\n362 s162-033,STUD,"1 5/8""",92.1\n600S162-54 (50 ksi), stud ,41.3 mm,\n'
)
SAME_MEMBERS = {
    "bom": TINY_MEMBERS.encode("utf-8-sig"),
    "utf-16 with tabs": TINY_MEMBERS.replace(",", "\t").encode("utf-16"),
    "windows-1252 with a title": ("Aciérie;;;\r\n\r\n" + SEMICOLONS.replace("\n", "\r\n;;;\r\n")).encode("cp1252"),
    "spelled out": (SPELLED + "600T125-54-345MPa,track,1¼,\n").encode(),
}


def workbook(*rows):
    book, out = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(out)
    return out.getvalue()


def refusal(project):
    outcome = project.run("check")
    assert outcome.status == 2
    return outcome.err


@pytest.mark.parametrize("form", SAME_MEMBERS)
def test_each_form_gives_the_cells_of_the_clean_file(tiny, form):
    clean = tiny.cells()
    tiny.put(tiny.members, SAME_MEMBERS[form])
    assert tiny.cells() == clean


def test_a_workbook_gives_the_cells_of_the_clean_file(tiny):
    clean = tiny.cells()
    rows = [["Our range"], [], ["Designation", "Fy (ksi)", "Tags"], ["362S162-33", 33, "stud"]]
    tiny.put("config/members/tiny.xlsx", workbook(*rows, ["600S162-54", 50, "stud"], ["600T125-54", 50, "track"]))
    assert "exists too" in refusal(tiny)
    tiny.members.unlink()
    assert tiny.cells() == clean


def test_a_formula_with_no_stored_value_is_an_error(tiny):
    tiny.members.unlink()
    tiny.put("config/members/tiny.xlsx", workbook(["designation", "lip_in"], ["600S162-54", "=0.25*2"]))
    assert "tiny.xlsx, row 2, lip_in: is a formula with no stored value" in refusal(tiny)


def test_one_message_lists_every_fault_with_its_file_row_and_field(tiny):
    rows = ["600X162-54,,,", "600S162-54,,,", "600S162-054,,,", "own,6,,", "362S162-54,,0.05,", "400S162-54,,,1.438"]
    rows += ["550S162-54,,,0.1017", "1400S162-33,,,", "800S162-54,,0,5,1"]
    tiny.write(TINY_SETTINGS + "rownding: down\n", "\n".join(["designation,depth_in,lip_in,thickness_in", *rows]))
    message = refusal(tiny)
    for expected in (
        "config/publications/tiny.yaml, line 23, rownding: unknown setting. Did you mean rounding?",
        "config/members/tiny.csv, row 2, designation: '600X162-54' is not a standard designator",
        "row 4, designation: 600S162-54-33ksi is a duplicate of config/members/tiny.csv, row 3",
        "row 5, flange_in: is missing",
        "row 6, lip_in: 0.05 is shorter than its own bend (0.14 in)",
        "row 7, thickness_in: 1.438 is outside",
        "row 8, thickness_in: 0.1017 in is far from the 54 mils",
        "row 10: '1' is under no heading",
    ):
        assert expected in message


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("[en, fr]", "[en, fr", "broken YAML"),
        ("method: lsd", "method: lsd\nmethod: asd", "line 6, method: is set twice"),
        ("format: 1", "format: 2", "needs a newer Loadbook"),
        ("nas-2001", "nas-2010", "Did you mean nas-2001?"),
        (", fr: Petits tableaux", "", "line 2, title: has no text in fr"),
        ("[en, fr]", "[en, de]", "de has no templates/locales/de.yaml"),
        ("[10, 30]", "[0, 30]", "must be above zero"),
        ("[10, 30]", "[.nan]", "finite number"),
        (", spacing_in: [16, 24]", "", "needs spacing_in or spacing_mm"),
        ("mark_crippling: true", "sheathed: true", "means nothing to a wall-heights table"),
        ("pressure: factored", "pressure: ultimate", "nbc-1995 has no ultimate wind"),
        ("id: axial", "id: heights", "is the id of an earlier table"),
        ("layout: cssbi-58", "layout: csbi", "Did you mean cssbi-58?"),
        ("tables:", "details: [{file: gone.svg, caption: A}]\ntables:", "config/gone.svg: no such file"),
        ("tables:", "details: [{file: ../../x.svg, caption: A}]\ntables:", "lies outside the project"),
    ],
)
def test_a_bad_setting_is_named(tiny, old, new, expected):
    tiny.edit(tiny.settings, old, new)
    assert expected in refusal(tiny)


def test_an_unknown_column_is_reported_with_the_nearest_name(tiny):
    tiny.edit(tiny.members, "lip_in", "lipp_in")
    assert "row 1, lipp_in: unknown column. Did you mean lip_in?" in refusal(tiny)


@pytest.mark.parametrize("name", ["Стойка".encode("cp1251"), "Aciérie ".encode() + b"\xe9"])
def test_an_encoding_that_cannot_be_told_is_refused(tiny, name):
    tiny.put(tiny.members, b"designation,tags\n600S162-54," + name)
    assert "tiny.csv, line 2: is not UTF-8, UTF-16 or Windows-1252" in refusal(tiny)


def test_a_mistyped_tag_is_pointed_out(tiny):
    tiny.edit(tiny.members, "50,stud", "50,studs")
    assert "row 3, tags: no table selects 'studs'. Did you mean stud?" in tiny.run("check").err


def test_an_ambiguous_number_is_not_guessed():
    assert [plain_number("1,625", mark) for mark in ",."] == ["1.625", "1625"]
    with pytest.raises(ValueError, match=r"could be 1625 or 1\.625"):
        plain_number("1,625")


def test_a_family_is_the_same_as_listing_its_members(tiny):
    tiny.put(
        tiny.members,
        "designation,tags,fy_ksi,hole_in\n400S162-43,stud,57,1\n600S162-43,stud,57,1\n600S162-54,stud,57,1",
    )
    listed = tiny.cells()
    tiny.members.unlink()
    family = {"depths": [400, 600], "flanges": [162], "mils": [43, 54], "exclude": ["400S*-54"]}
    assert tiny.set(families=[family | {"tags": ["stud"], "fy_ksi": 57, "hole_in": 1}]).cells() == listed


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("9500,6500,11.8", "9500,6500,", "row 2, fb_mpa: is missing"),
        ("lumber,visual,stud sawn,38,89 140 184 235 286,9500", "lumber,fancy,stud,38,89,9500", "row 2, grade: 'fancy'"),
        ("38,89 140 184 235 286,9500", "38,,9500", "row 2, depths_mm: is empty"),
        (",yes,", ",,", "row 12, fb_mpa: is missing. Give it, or set deflection_only"),
    ],
)
def test_a_bad_wood_product_is_named(example, old, new, expected):
    project = example("tall-walls")
    project.edit(project.members, old, new)
    assert expected in refusal(project)


def test_a_malformed_data_table_is_named(example):
    project = example("bailey")
    project.edit(project.root / "config/content/bailey/fire-ratings.csv", ",1.5", ",long")
    assert "fire-ratings.csv, row 3, rating: 'long' is not a number" in refusal(project)


def test_limits_are_refused_before_the_large_allocation(tiny, monkeypatch):
    aliases = "a0: &a0 [1, 1]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 60))
    tiny.put(tiny.settings, TINY_SETTINGS + aliases)
    assert "aliases expanded" in refusal(tiny)

    tiny.put(tiny.settings, TINY_SETTINGS.replace("[10, 30]", str(list(range(1, 3000)))))
    tiny.edit(tiny.settings, "[16, 24]", str(list(range(1, 3000))))
    assert "the limit is 5,000,000" in refusal(tiny)

    tiny.write(TINY_SETTINGS, "designation\n" + "600S162-54\n" * (limits.MEMBERS + 1))
    assert "more than 20,000 rows" in refusal(tiny)

    with tiny.members.open("wb") as stream:
        stream.truncate(limits.FILE_BYTES + 1)
    assert "the limit is 50 MB" in refusal(tiny)

    tiny.members.unlink()
    monkeypatch.setattr(limits, "UNZIPPED_BYTES", 1000)
    with zipfile.ZipFile(tiny.members.with_suffix(".xlsx"), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", " " * 2000)
    assert "unpacks to more than the limit" in refusal(tiny)


@pytest.mark.parametrize("name", ["../out", "a/b", "..", "$(x)", "nul", ""])
def test_names_cannot_escape_their_folders(tiny, name):
    assert "cannot name a release" in tiny.run("release", "tiny", name).err
    assert "cannot name a publication" in tiny.run("check", name).err
