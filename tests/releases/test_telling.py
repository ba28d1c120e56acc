"""The notice, the report, the terminal, the history and the Python interface say what the comparison found."""

import re
from dataclasses import replace

import pytest

import loadbook
from loadbook.publish.compose.sheets.article import as_plain_text
from loadbook.publish.web.edition import web_page
from loadbook.releases import large_books
from loadbook.releases.brief import clauses_told, terminal_lines, what_changed
from loadbook.releases.changes import SAFE
from loadbook.releases.notice import revision_notice
from loadbook.releases.report import markdown
from loadbook.releases.report.figures import SHADES, heat_map
from loadbook.tables.stored_cells import CellsByTable
from loadbook.workflow.releasing import review_between
from support import read_csv

CRIPPLING = {"id": "crippling", "kind": "web-crippling", "grid": {"bearing_in": [1]}}
TESTED = "designation,tested_shear_kips,tested_omega,tested_phi\n600S162-54,1.5,1.8,0.8\n600S200-54,,,\n"


def plainly(text):
    return " ".join(text.split())


def notice(review):
    return plainly(as_plain_text(revision_notice(review)))


def supplied(project, rows, **column):
    project.put("config/content/r.csv", "wall,rating\n" + rows)
    data = {"file": "content/r.csv", "key": "wall", "values": {"rating": {"title": "Rating", **column}}}
    return {"id": "ratings", "kind": "data", "title": "Fire ratings", "data": data}


@pytest.fixture
def regraded(plain):
    plain.set(tables=[CRIPPLING], document={"revision": "A"}).freeze().set(document={"revision": "B"})
    plain.edit(plain.members, "54,50", "54,33")
    return plain


def test_the_notice_the_report_and_the_terminal_name_the_product_and_the_revision(regraded):
    review = regraded.review()
    told = "600S162-54: steel from 50 to 33 ksi since revision A. Web crippling fell by 34 %."
    for text in (notice(review), markdown(review), "\n".join(terminal_lines(review))):
        assert told in plainly(text)
        assert "unsafe" not in text.lower()
    assert "allow less than in revision A (values: 1; products: 1)" in notice(review)


def test_many_products_each_have_their_own_percentage_in_the_notice(plain):
    """Each fall is worked from the two printed values."""
    plain.put(plain.members, "designation\n" + "".join(f"{depth}S162-54\n" for depth in range(400, 1100, 50)))
    before = plain.table("section-properties", quantities=["mrx_perforated"]).set(method="lrfd").freeze().cells()
    after = plain.set(method="asd").cells()
    text = notice(plain.review())
    for identity, cell in before.items():
        fall = 100 * (1 - float(after[identity].printed) / float(cell.printed))
        assert re.search(rf"\b{cell.member.removesuffix('-33ksi')}: {fall:.0f} %", text)


def test_a_product_that_leaves_a_shared_row_behind_is_withdrawn(plain):
    plain.set(tables=[CRIPPLING]).put(plain.members, "designation\n600S162-54\n600S200-54\n")
    plain.freeze().put(plain.members, "designation\n600S162-54\n")
    review = plain.review()
    assert (review.real, review.designs_stand) == ([], False)
    assert "No longer tabulated: 600S200-54" in notice(review)
    assert "No changes" not in review.headline[0]


def test_a_new_standard_is_traced_to_its_clause_and_supplied_tables_are_named(plain):
    """Distortional buckling, F4 of S100-16, is not in the 2001 edition."""
    tables = [{"id": "p", "kind": "section-properties", "quantities": ["area", "mrx_perforated"]}]
    plain.set(standard="nas-2001", tables=[*tables, supplied(plain, "W1,1 hr\n")]).freeze()
    review = plain.set(standard="s100-16").review()
    (traced,) = clauses_told(review)
    assert "Table 1. Section properties: distortional buckling (F4) allows less (values: 1)" in traced[0]
    assert "Table 1: lowered by distortional buckling (F4)." in notice(review)
    for text in (notice(review), markdown(review)):
        assert "carried over without a check against it: Table 2. Fire ratings" in text


def test_no_table_is_called_unchecked_while_the_standard_stays(plain):
    plain.set(tables=[CRIPPLING, supplied(plain, "W1,1 hr\n")]).freeze()
    review = plain.set(method="lrfd").review()
    assert (review.unchecked_told, review.movers) == ([], {})


@pytest.mark.parametrize(
    ("column", "old", "new", "trips", "falls"),
    [
        ({}, "1 hr", "2 hr", 1, 1),
        ({}, "2 hr", "1 hr", 1, 1),
        ({}, "2 hr", "", 1, 1),
        ({"unsafe": "higher"}, "1 hr", "2 hr", 1, 0),
        ({"unsafe": "higher"}, "2 hr", "1 hr", 0, 1),
        ({"unsafe": "neither"}, "1 hr", "2 hr", 0, 0),
    ],
)
def test_a_changed_text_is_weighed_by_its_column_and_named_in_the_notice(plain, column, old, new, trips, falls):
    plain.set(tables=[CRIPPLING, supplied(plain, f"W1,{old}\n", **column)]).freeze()
    supplied(plain, f"W1,{new}\n")
    review = plain.review()
    assert (review.verdict["increase"], len(review.falls)) == (trips, falls)
    assert f"Rating: from “{old}” to {f'“{new}”' if new else 'a blank'}." in notice(review)
    assert "still stand" not in notice(review)


@pytest.mark.parametrize(("new", "shade"), [(99, 0), (95, 1), (70, 2), (20, 3)])
def test_a_larger_fall_is_darker_and_a_rise_beside_it_does_not_hide_it(plain, new, shade):
    def loads(first, second):
        plain.put("config/content/r.csv", f"wall,a,b\nW1,{first},{second}\n")

    values = {name: {"title": name, "unit": "psf"} for name in "ab"}
    loads(100, 100)
    plain.table("data", data={"file": "content/r.csv", "key": "wall", "values": values}).freeze()
    loads(new, 101)
    painted = re.findall(r'<path fill="(#\w+)"', heat_map(plain.review()))
    assert [colour for colour in painted if colour in SHADES[SAFE]] == [SHADES[SAFE][shade]]


def test_the_history_says_what_changed(regraded):
    regraded.put(regraded.members, "designation,fy_ksi\n600S162-54,33\n800S162-54,33\n")
    assert plainly(what_changed(regraded.review())[0]) == (
        "600S162-54: steel from 50 to 33 ksi since revision A. Web crippling fell by 34 %. New: 800S162-54. "
        "Values that allow less: 1. Values that allow more: 0."
    )


@pytest.mark.slow
def test_a_book_prints_what_each_revision_changed_and_a_release_does_not_alter_it(plain):
    def issue(revision):
        assert plain.set(document={"revision": revision}).build(formats="html").status == 0
        assert plain.run("release", "t", revision).status == 0
        return (plain.output / "t.html").read_text(encoding="utf-8")

    assert "First recorded issue" in issue("A")
    plain.edit(plain.members, "54,50", "54,33")
    page = issue("B")
    assert "steel from 50 to 33 ksi since revision A" in plainly(page)
    (plain.paths.work / "what-changed.json").unlink()
    (plain.output / "t.html").unlink()
    assert plain.build(formats="html").status == 0
    assert (plain.output / "t.html").read_text(encoding="utf-8") == page
    plain.set(method="lrfd")
    assert re.search("Design method changed.*steel from 50 to 33.*First recorded issue", plainly(issue("C")))


def test_cells_kept_on_disk_compare_as_those_in_memory_do(tiny, monkeypatch):
    tiny.freeze().edit(tiny.members, "0.5", "0.625")
    in_memory = review_between(tiny.paths, None, None)
    monkeypatch.setattr(large_books, "MOST_KEPT", 0)
    on_disk = review_between(tiny.paths, None, None)
    assert isinstance(on_disk.comparison.new.cells, CellsByTable)
    assert on_disk.csv() == in_memory.csv()
    stored = tiny.paths.releases / "r1/cells.csv"
    raw = stored.read_bytes()
    stored.write_bytes(raw.replace(b"\n", b"\r\n"))  # as git may check it out
    assert list(large_books.released_cells(stored, raw)) == list(in_memory.comparison.old.cells)


def test_python_gives_the_rows_of_changes_csv(regraded):
    project = loadbook.load_project(regraded.root)
    frame = project.changes("t")
    assert regraded.run("diff", "t", "--formats", "csv").status == 0
    (row,) = read_csv(regraded.output / "diff/changes.csv")
    assert frame.to_dict("records") == [row | {"percent": pytest.approx(100 * (33 / 50 - 1), abs=0.2)}]
    regraded.freeze("r2")
    assert (len(project.changes("t")), len(project.changes("t", against="r1"))) == (0, 1)
    with pytest.raises(loadbook.InputError, match="no release 'r3'"):
        project.changes("t", "r3")


def test_python_warns_that_there_is_no_release_to_compare_with(plain):
    with pytest.warns(UserWarning, match="no prior release"):
        frame = loadbook.load_project(plain.root).changes("t")
    assert (len(frame), "percent" in frame) == (0, True)


def test_python_gives_a_table_as_it_is_printed(tiny):
    project = loadbook.load_project(tiny.root)
    frame = project.table("tiny", "heights")
    cells = [cell for cell in tiny.book().cells if cell.table == "heights"]
    assert sorted(frame.to_numpy().flat) == sorted(cell.printed + cell.flags for cell in cells)
    cell = tiny.cells()["heights", "600S162-54-50ksi", "load_psf=30;spacing_in=24", "height_l360"]
    found = frame.loc[("600S162-54 (50 ksi)", "24")].xs("30", level="Specified wind load (psf)")
    assert found.iloc[-1] == cell.printed + cell.flags
    assert frame.attrs["title"] == "Wall heights"
    with pytest.raises(loadbook.InputError, match="heights"):
        project.table("tiny", "hights")


def test_a_marked_up_book_sets_a_large_fall_apart_from_a_small_one(plain):
    def loads(first, second):
        plain.put("config/content/r.csv", f"wall,load\nW1,{first}\nW2,{second}\n")

    loads(100, 100)
    data = {"file": "content/r.csv", "key": "wall", "values": {"load": {"title": "Load", "unit": "psf"}}}
    plain.table("data", data=data).freeze()
    loads(99, 20)
    review = plain.review()
    page = web_page(replace(review.book, markup=review.markup(), marked_against="r1"))
    assert re.findall(r'class="(changed[^"]*)">(\d+)', page) == [("changed", "99"), ("changed fell", "20")]


def test_a_new_standard_names_the_products_that_keep_tested_values(plain):
    plain.put(plain.members, TESTED)
    plain.set(standard="s100-16", tables=[CRIPPLING]).freeze()
    assert plain.set(method="lrfd").review().unchecked_told == []
    assert "carried over without a check against it: 600S162-54." in notice(plain.set(standard="s100-16-s3").review())


def test_designs_do_not_stand_when_a_value_rises_as_its_column_turns_its_direction(plain):
    plain.set(tables=[supplied(plain, "W1,10\n", unit="in", unsafe="higher")]).freeze()
    supplied(plain, "W1,12\n")
    assert plain.review().designs_stand
    assert not plain.set(tables=[supplied(plain, "W1,12\n", unit="in", unsafe="lower")]).review().designs_stand


def test_the_notice_names_the_page_that_changed(plain):
    for name in ("a", "b"):
        plain.put(f"config/{name}.md", "Hang up to 100 lb.\n")
    plain.set(pages=[{"title": "Fixings", "file": "a.md"}, {"title": "Storage", "file": "b.md"}]).freeze()
    plain.put("config/a.md", "Hang up to 60 lb.\n")
    assert "Read them again: The page “Fixings”." in notice(plain.review())


@pytest.mark.parametrize("exchanged", ["titles", "marks", "pictures"])
def test_designs_do_not_stand_when_words_or_pictures_only_change_places(plain, exchanged):
    def write(turned):
        def pair(part):
            return "ba" if part == turned else "ab"

        values = {name: {"title": title, "unit": "in"} for name, title in zip("xy", pair("titles"), strict=True)}
        marks = {mark: f"Means {text}." for mark, text in zip("fs", pair("marks"), strict=True)}
        data = {"file": "r.csv", "key": "wall", "values": values, "marks": marks}
        plain.put("config/p.md", "Right: ![Fixing]({}.svg)\n\nWrong: ![Fixing]({}.svg)\n".format(*pair("pictures")))
        return plain.set(tables=[{"id": "r", "kind": "data", "title": "Tests", "data": data}])

    for name in "ab":
        drawing = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 50 50"><text y="20">{name}</text></svg>'
        plain.put(f"config/{name}.svg", drawing)
    plain.put("config/r.csv", "wall,x,y,flags\nW1,10,20,f\nW2,30,40,s\n")
    write("").set(pages=[{"title": "Fixings", "file": "p.md"}]).freeze()
    assert plain.review().designs_stand
    review = write(exchanged).review()
    assert (review.designs_stand, review.verdict["change"]) == (False, 1)
