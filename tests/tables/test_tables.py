"""Tables under every edition, in both systems of units, and the check that guards them."""

from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from loadbook.base import units
from loadbook.tables.checks import failures
from support import shipped

FEW = "designation,tags\n362S162-43,stud wall ceiling\n800S200-54-50ksi,stud wall joist header\n600T125-54,track\n"


@pytest.mark.slow
@pytest.mark.parametrize("route", ["effective-width", "direct-strength"])
@pytest.mark.parametrize("method", ["asd", "lrfd", "lsd"])
@pytest.mark.parametrize("standard", ["s100-16", "s100-16-s3", "s100-24"])
def test_every_current_edition_fills_the_guide(example, standard, method, route):
    project = example("us-current").set(standard=standard, method=method, conventions={"local_buckling": route})
    project.put(project.members, FEW)
    book = project.book()
    assert len({cell.table for cell in book.cells if cell.printed}) == 12
    assert list(failures(book.publication, book.cells)) == []
    is_marked = any(note.phrase == "unverified" for note in book.notes["wall-heights"])
    assert is_marked == (standard != "s100-16")


@pytest.mark.slow
@pytest.mark.parametrize("name", ["bailey", "wall-notes"])
def test_the_older_kinds_of_table_also_build_on_s100_16(example, name):
    book = example(name).set(standard="s100-16").book()
    assert list(failures(book.publication, book.cells)) == []
    assert len(book.cells) == len(shipped(name).cells)


def test_nas_2001_marks_its_lrfd_factors_unverified(tiny):
    notes = tiny.set(method="lrfd", load_code="ibc-2006").book().notes["heights"]
    assert [note.values["clauses"] for note in notes if note.phrase == "unverified"] == [["factors"]]


@pytest.mark.parametrize(
    ("value", "complaint"), [("nan", "not a finite"), ("-1", "negative"), ("999", "allows more than")]
)
def test_the_check_names_a_bad_cell(tiny, value, complaint):
    book = tiny.book()
    target = ("heights", "600S162-54-50ksi", "load_psf=30;spacing_in=24", "height_l360")
    found = list(
        failures(book.publication, [c._replace(value=value) if c.identity == target else c for c in book.cells])
    )
    assert found
    assert all(", ".join(target) in line and complaint in line for line in found)


def test_the_check_sees_a_blank_beside_a_value_at_a_higher_load(tiny):
    book = tiny.book()
    cells = [c._replace(value="") if c.case == "height_ft=8;load_psf=0;spacing_in=24" else c for c in book.cells]
    assert "than the blank" in next(failures(book.publication, cells))


def test_metric_converts_values_and_keeps_identities(tiny):
    imperial, metric = tiny.cells(), tiny.set(units="metric").cells()
    assert imperial.keys() == metric.keys()
    key = ("heights", "600S162-54-50ksi", "load_psf=10;spacing_in=16", "height_l360")
    assert metric[key].unit == "m"
    assert metric[key].printed == f"{0.3048 * float(imperial[key].value):.2f}"


def test_the_unit_table_has_the_multipliers_that_ssma_prints():
    printed = {"in2": 645.2, "in3": 16.387, "in4": 0.416231, "in6": 268.5, "ksi": 6.895, "kip-in": 0.1130}
    printed |= {"kip": 4.448, "psf": 0.047880, "lb/ft": 14.594}
    assert {unit: units.METRIC[unit].factor for unit in printed} == pytest.approx(printed, rel=2e-4)


@pytest.mark.parametrize("system", ["imperial", "metric"])
def test_rounding_down_never_prints_more_than_was_calculated(tiny, system):
    cells = [cell for cell in tiny.set(rounding="down", units=system).book().cells if cell.printed]
    assert all(Decimal(cell.printed) <= Decimal(cell.value) for cell in cells)


@given(st.floats(0, 1e6), st.integers(0, 6))
def test_rounding_is_within_one_digit(value, decimals):
    value = units.tidy(value)
    assert 0 <= Decimal(repr(value)) - Decimal(units.rounded(value, decimals, down=True)) < Decimal(10) ** -decimals


def test_a_member_beyond_the_range_is_marked_in_every_cell_and_in_a_note(tiny):
    tiny.put(tiny.members, "designation,tags,hole_in\n800S162-33,stud,\n600S162-54,stud,3\n")
    book = tiny.book()
    marks = {(cell.member, cell.flags.replace("*", "")) for cell in book.cells if cell.printed}
    assert marks == {("800S162-33-33ksi", "‡"), ("600S162-54-33ksi", "†")}
    assert {"stiffeners", "outside-range", "cautions"} <= {note.phrase for note in book.notes["heights"]}


def test_a_table_with_no_members_is_left_out_with_a_warning(tiny):
    tiny.put(tiny.members, "designation,tags\n600T125-54,track\n")
    assert {cell.table for cell in tiny.book().cells} == {"properties"}
    assert "heights has no members" in tiny.run("check").err


def test_a_wood_design_that_fails_is_marked(example):
    project = example("tall-walls")
    project.edit(project.settings, "ground_snow_kpa: 3.0", "ground_snow_kpa: 9.0")
    failing = {cell.quantity for cell in project.book().cells_of("ex-stud") if cell.flags == "×"}
    assert {"interaction", "bearing_resistance_kn"} <= failing
    assert not any(cell.flags for cell in shipped("tall-walls").cells)
