"""What a number assumes is printed wherever the number is, and no two settings make an unsafe one."""

import pytest

import loadbook
from loadbook.advice.choosing import work_example
from loadbook.advice.readers import Printed
from loadbook.publish.compose.commentary import commentary
from loadbook.publish.compose.sheets.article import as_plain_text
from loadbook.publish.web.edition import web_page
from support import CHECKOUT, Project, design, shipped

WALL = {"load_psf": [20], "spacing_in": [16], "limit": [240]}
AXIAL = {"height_ft": [8], "load_psf": [0, 20], "spacing_in": [16]}


def select(name, *words):
    return Project(CHECKOUT, name).run("select", name, "--spacing-in", *words).out


def test_a_table_a_sheet_an_example_the_finder_and_select_print_the_same_sentence(plain):
    example = {"title": "Wall", "table": "x", "height_ft": 10, "spacing_in": 16, "wind_psf": 20, "limit": 240}
    plain.table("wall-heights", WALL).set(conventions={"sheathing_prevents_distortion": ["walls"]}, examples=[example])
    sentence = plain.book().say("note.no-distortional")[0]
    assert sentence in plain.notes()
    assert sentence in plain.run("explain", "t", "x", "600S162-54", "limit=240", "load_psf=20", "spacing_in=16").out
    assert sentence in plain.run("select", "t", "--height-ft", 10, "--spacing-in", 16, "--wind-psf", 20).out
    assert web_page(plain.book()).count(sentence) == 3  # the note, the example, and the data of the finder
    assert sentence not in web_page(plain.set(conventions={}).book())


def test_select_says_that_a_stud_relies_on_its_sheathing():
    wall = (16, "--height-ft", 14, "--wind-psf", 40, "--limit", 240, "--depth-in", 6, "--flange-in", 1.625)
    row = next(line for line in select("us-current", *wall, "--bearing-in", 4).splitlines() if "600S162-43" in line)
    assert "0.982" in row
    assert "sheathing must prevent distortional buckling" in row
    bearing = (16, "--height-ft", 10, "--wind-psf", 20, "--dead-kips", 2, "--live-kips", 4.5, "--depth-in", 6, "--csv")
    rows = select("cssbi-58-current", *bearing, "--bearing-in", 0.25).splitlines()[1:]
    assert rows
    assert all("structural sheathing on both faces; screws at 12 in" in row and "†" in row for row in rows)


def test_select_checks_deflection_under_the_total_load(plain):
    plain.table("joist-line-loads", {"span_ft": [10]})
    floor = ("select", "t", "--spacing-in", 12, "--dead-psf", 15, "--span-ft", 20, "--csv")
    # 5 w L³ / (384 E I) with I = 2.860 gives L/375, by hand.
    assert plain.run(*floor).out.splitlines()[1].split(",")[2:4] == ["0.640", "deflection (D + L)"]
    assert plain.run(*floor, "--total-limit", 380).out.count("\n") == 1


def test_an_example_reads_the_next_higher_wind_and_the_commentary_says_to(plain):
    example = {"title": "A", "table": "x", "height_ft": 8, "spacing_in": 16, "wind_psf": 5, "axial_kips": 1}
    book = plain.table("axial-loads", AXIAL).set(examples=[example]).book()
    choice = work_example(book.publication, book.publication.settings.examples[0], Printed(book.cells)).choice
    assert choice.checks[0].reading.value == float(book.cells[1].printed) < float(book.cells[0].printed)
    assert "Do not interpolate axial loads" in web_page(book)


def test_a_header_must_have_no_hole_unless_its_shear_allows_for_one(plain):
    plain.put(plain.members, "designation,fy_ksi\n550S200-97,50\n")
    solid = plain.table("header-loads", {"span_ft": [2]}).book().cells[0]
    assert "no hole in its span" in plain.notes()
    assert "Headers are the exception" in web_page(plain.book())
    punched = plain.table("header-loads", {"span_ft": [2]}, options={"punched": True}).book().cells[0]
    assert float(punched.value) == pytest.approx(2000 * design("550S200-97-50", "s100-16", "asd").shear(True).value)
    assert float(punched.value) < float(solid.value)
    assert "no hole" not in plain.notes()


def test_sheathed_axial_loads_name_their_screws(plain):
    plain.put(plain.members, "designation,fy_ksi\n350S162-68,50\n")
    unchecked = plain.table("axial-loads", AXIAL, options={"sheathed": True}).book().cells[0]
    assert "left to the designer: buckling over twice the spacing of the screws" in plain.notes()
    checked = plain.table("axial-loads", AXIAL, options={"sheathed": True, "screw_spacing_in": 12}).book().cells[0]
    assert "at most 12 in apart" in plain.notes()
    assert float(checked.value) / float(unchecked.value) == pytest.approx(0.92, abs=0.015)


def test_a_ceiling_takes_no_more_gradient_than_its_load_gives(plain):
    def spans(Cb):
        grid = {"load_psf": [13], "spacing_in": [24], "bracing": ["none", "midspan"]}
        return [cell.value for cell in plain.table("ceiling-spans", grid, options={"moment_gradient": Cb}).book().cells]

    assert spans(1.14)[0] == spans(2.3)[0]
    assert "is more than a uniform load gives" in plain.run("check").err
    assert all(words in plain.notes() for words in ("Cb = 1.14", "Cb = 1.3.", "left to the designer: torsion"))
    assert spans(1.3) == spans(2.3) != spans(1.14)


@pytest.mark.parametrize(
    ("conventions", "words"),
    [
        ({"lip_stress_gradient": True}, "strip beside a hole"),
        ({"second_order": "ignored"}, "not amplified"),
        ({"axial_bending": "braced"}, "taken as fully braced"),
        ({"lateral_buckling_section": "unpunched"}, "unperforated section"),
        ({"torsion_corners": "square"}, "square corners"),
        ({"cold_work": "bending", "cold_work_gate": "local"}, "even where distortional buckling reduces"),
    ],
)
def test_a_less_cautious_convention_prints_a_note(plain, conventions, words):
    plain.put(plain.members, "designation,fy_ksi\n362S162-43,33\n600S162-54,33\n")
    assert words not in plain.table("axial-loads", AXIAL).notes()
    assert words in plain.set(conventions=conventions).notes()


def test_a_reduction_of_the_wind_belongs_to_its_own_standard(plain):
    plain.table("wall-heights", {"load_psf": [40], "spacing_in": [24]}, quantities=["height_strength"])
    assert "load_code: aisi-1996 has a load factor below one" in plain.set(load_code="aisi-1996").run("check").err
    assert plain.book().cells[0].printed == "13.9"  # 16.0 with a quarter off the wind
    assert plain.set(standard="aisi-1996").book().publication.loads.wind == 0.75


def test_a_table_of_spans_says_that_its_snow_already_has_the_importance_factor(plain):
    roof = {"dead_psf": [10], "live_psf": [40], "spacing_in": [16], "limit": [240]}
    plain.set(method="lsd", importance="low")
    assert "importance factor of 0.8" in plain.table("joist-spans", roof, options={"live_load": "snow"}).notes()
    assert "importance" not in plain.table("joist-spans", roof).notes()


def test_a_factor_below_the_codes_is_printed(plain):
    plain.table("wall-heights", WALL).set(method="lsd", load_factors={"wind": 1})
    assert "below the factor of nbc-2020" in plain.run("check").err
    assert "a load factor below" in plain.notes()


@pytest.mark.parametrize("reduce", [True, False])
def test_deflection_is_never_taken_below_the_floor_that_the_note_gives(plain, reduce):
    grid, options = WALL | {"load_psf": [5, 7.5], "limit": [600]}, {"unreduced_up_to_psf": 5}
    specified = plain.table("wall-heights", grid).book().cells[0].value
    plain.table("wall-heights", grid, pressure="ultimate", options=options | {"reduce_for_deflection": reduce})
    assert "never at less than 5 psf" in plain.notes()
    assert [float(cell.value) for cell in plain.book().cells] == pytest.approx([float(specified)] * 2)


def test_an_asterisk_has_one_meaning_in_a_table(plain):
    plain.put(plain.members, "designation\n800S162-33\n")
    plain.table("wall-heights", WALL, options={"slender_mark": "*", "mark_crippling": True})
    assert set(plain.book().cells[0].flags) == {"*", "‡"}


def test_cold_work_and_inelastic_reserve_are_not_both_counted():
    conventions = {"cold_work": "bending", "local_buckling": "direct-strength", "cold_work_gate": "local"}
    stud = design("362S162-97", "s100-24", "lrfd", conventions, hole_in=0)
    assert stud.bending_yield(True) > 33
    assert stud.moment("walls").value <= 0.9 * stud.bending_yield(True) * stud.gross.Sf * (1 + 1e-9)


@pytest.mark.slow
def test_a_member_beyond_the_range_keeps_its_gross_properties_and_the_rest_builds(plain):
    plain.put(plain.members, "designation\n600S125-18\n600S162-54\n")
    built = plain.build()
    assert built.status == 0
    assert "row 2, depth_in: h/t is 308" in built.err
    area, _, *resistances = plain.book().cells[:4]
    assert area.printed == "0.162"
    assert {(cell.value, cell.flags, cell.governs) for cell in resistances} == {("", "†", "not rated: web too slender")}
    assert "the web is more slender than the standard covers: 600S125-18" in plain.notes("p")
    plain.table("flange-bracing", {"load_psf": [5], "spacing_in": [16], "height_ft": [8]})
    assert "<b>†</b>" in web_page(plain.book())  # a bare blank would say that no bracing is required
    listed = plain.table("wall-heights", WALL).run("select", "t", "--height-ft", 2, "--spacing-in", 16, "--wind-psf", 5)
    assert "600S125-18" not in listed.out
    assert "600S162-54" in listed.out


def test_the_python_interface_passes_on_the_warnings(tiny):
    tiny.edit(tiny.members, "50,stud", "50,studs")
    with pytest.warns(UserWarning, match="no table selects 'studs'"):
        loadbook.load_project(tiny.root).cells("tiny")


def test_a_sheet_has_one_beta_and_no_unused_sway(plain):
    plain.set(standard="s100-24").table("axial-loads", AXIAL)
    sheet = plain.run("explain", "t", "x", "600S162-54", "height_ft=8", "load_psf=20", "spacing_in=16").out
    assert sheet.count(": β = ") == 1
    assert "sway" not in sheet


def test_every_condition_of_the_current_guide_has_its_short_form():
    for name in ("us-current",):
        book = shipped(name)
        conditions = (note for notes in book.notes.values() for note in notes if "rows" in note.values)
        assert {note.phrase for note in conditions if not book.say.brief(note)[0]} <= {"stiffeners"}


def test_the_commentary_gives_the_bridging_that_the_tables_were_calculated_with(plain):
    grid = {"load_psf": [20], "spacing_in": [16], "limit": [360]}
    plain.table("wall-heights", grid, quantities=["height_bridged"], options={"bridging_in": 36})
    words = as_plain_text(commentary(plain.book()))
    assert ("no more than 3 ft" in words, "5 ft" in words) == (True, False)
