"""What must hold for any member and any settings. The examples are random, but the same on every run."""

import io
import re
from collections import Counter

import openpyxl
import pypdf
import pytest
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st

from loadbook.advice.choosing import select
from loadbook.catalog.settings import Demand
from loadbook.cells.cell import marks_text, parse_case
from loadbook.materials.steel.designators import LIP_BY_FLANGE, THICKNESS_BY_MILS, inches
from loadbook.publish.print.edition import brochure_pdf
from loadbook.publish.workbook.edition import workbook
from support import axial_load, design

STANDARDS = st.sampled_from(["nas-2001", "s100-16", "s100-16-s3", "s100-24"])
METHODS = st.sampled_from(["asd", "lrfd", "lsd"])
CHOICES = {
    "torsion_corners": ["exact", "square"], "flange_stress": ["outer-fibre", "mid-thickness"],
    "lip_stress_gradient": [False, True], "small_holes": ["deducted", "ignored"], "cold_work": ["none", "bending"],
    "lateral_buckling_section": ["punched", "unpunched"], "local_buckling": ["effective-width", "direct-strength"],
    "cold_work_gate": ["local-and-distortional", "local"], "column_buckling": ["gross", "net"],
    "rotational_stiffness_kip": [0, 0.1], "hole_cold_work": ["shared", "separate"],
}  # fmt: skip
CONVENTIONS = st.fixed_dictionaries({name: st.sampled_from(values) for name, values in CHOICES.items()})
SIZES = st.fixed_dictionaries({
    "depth_in": st.floats(3.5, 12), "flange_in": st.floats(1.25, 3), "lip_in": st.floats(0.3, 0.8),
    "thickness_in": st.floats(0.04, 0.1), "fy_ksi": st.sampled_from([33, 50]),
})  # fmt: skip
DESIGNATORS = st.tuples(*map(st.sampled_from, ([362, 400, 600, 800], [137, 162, 200, 250], [33, 43, 54, 68, 97])))
SUPPLIED = st.tuples(st.sampled_from(["340", "4e-1", "12345.60", "1E3", "0.05"]), st.sampled_from(["", "2", "*"]))
TABLES = [
    {"id": "p", "kind": "section-properties"},
    {"id": "w", "kind": "wall-heights", "grid": {"load_psf": [15, 40], "spacing_in": [16], "limit": [240, 600]}},
    {"id": "a", "kind": "axial-loads", "grid": {"load_psf": [0, 30], "spacing_in": [16], "height_ft": [8, 15]}},
    {"id": "j", "kind": "joist-loads", "grid": {"span_ft": [8, 17], "spacing_in": [16]}},
]


def with_a_project(examples):
    """Each example rewrites all that it reads, so they can share one folder."""
    return settings(max_examples=examples, suppress_health_check=[HealthCheck.function_scoped_fixture])


def strengths(stud, length):
    found = [stud.local_moment(True), stud.moment("walls"), stud.lateral_moment(length / 2, 1), stud.shear(True)]
    found += [stud.minor_moment(side, True) for side in (True, False)]
    found += [axial_load(stud, length, w, bridging) for w in (0, 1e-4) for bridging in (0, 48)]
    return [strength.value for strength in found]


@pytest.mark.slow
@given(STANDARDS, METHODS, CONVENTIONS, SIZES, st.floats(0.6, 2.5), st.floats(60, 240))
def test_a_hole_never_strengthens(standard, method, conventions, sizes, hole, length):
    punched, solid = (design("any", standard, method, conventions, hole_in=each, **sizes) for each in (hole, 0))
    assume(not punched.not_rated)
    for with_hole, without in zip(strengths(punched, length), strengths(solid, length), strict=True):
        assert with_hole <= without + 1e-7


@given(STANDARDS, CONVENTIONS, SIZES, st.floats(12, 200), st.floats(1, 2))
def test_a_longer_unbraced_length_never_strengthens(standard, conventions, sizes, length, more):
    stud = design("any", standard, "lsd", conventions, hole_in=1.5, **sizes)
    assume(not stud.not_rated)
    for strength in (
        lambda L: stud.lateral_moment(L, 1),
        lambda L: stud.column(400, L),
        lambda L: stud.column(L, None),
        lambda L: stud.column(L, L),
    ):
        assert strength(more * length).value <= strength(length).value * (1 + 1e-7)


@pytest.mark.slow
@with_a_project(12)
@given(STANDARDS, METHODS, DESIGNATORS)
def test_a_member_is_the_same_in_metric_by_designator_and_by_dimensions(plain, standard, method, size):
    name, (depth, flange, mils) = "{}S{}-{}".format(*size), size
    sizes = (inches(depth), inches(flange), LIP_BY_FLANGE[flange], THICKNESS_BY_MILS[mils], 1.5)
    columns = ["depth_{0}", "flange_{0}", "lip_{0}", "thickness_{0}", "hole_{0}", "fy_{1}"]
    head = "designation," + ",".join(columns) + "\n"
    forms = [
        f"designation\n{name} (50 ksi)",
        head.format("in", "ksi") + f"own,{','.join(map(str, sizes))},50",
        head.format("mm", "mpa") + f"own,{','.join(f'{25.4 * each:.6f}' for each in sizes)},345",
        head.format("mm", "mpa") + f"{name},{','.join(f'{25.4 * each:.3g}' for each in sizes)},345",
    ]
    plain.set(standard=standard, method=method, tables=TABLES)
    found = []
    for form in forms:
        plain.put(plain.members, form)
        found.append([float(cell.value or 0) for cell in plain.book().cells])
    assert all(each == pytest.approx(found[0], rel=1e-6) for each in found[1:])


@with_a_project(10)
@given(STANDARDS, METHODS, DESIGNATORS, st.booleans())
def test_select_never_passes_what_the_table_fails(plain, standard, method, size, reduce):
    plain.put(plain.members, "designation\n{}S{}-{}".format(*size))
    tables = [
        table | {"options": {"reduce_for_deflection": reduce}} if table["id"] in "wa" else table for table in TABLES
    ]
    book = plain.set(standard=standard, method=method, tables=tables).book()
    for cell in book.cells[18:]:
        case, more = dict(parse_case(cell.case)), 1.001 * float(cell.value or 0) + 1e-3
        if "load_psf" in case:
            case["wind_psf"] = case.pop("load_psf")
        case |= {
            "height": {"height_ft": more},
            "axial": {"axial_kips": more, "sheathed": False},
            "load_l360": {"live_psf": more},
            "load_strength": {"live_psf": more / book.publication.loads.live, "limit": 30, "total_limit": 30},
        }[cell.quantity]
        assert select(book.publication, Demand(**case), cell.table) == [], cell


@pytest.mark.slow
@with_a_project(3)
@given(
    st.sampled_from([["en"], ["fr"], ["en", "fr"]]),
    st.sampled_from(["imperial", "metric"]),
    DESIGNATORS,
    st.lists(SUPPLIED, min_size=3, max_size=6),
)
def test_every_number_read_back_from_the_pdf_and_the_workbook_is_its_cell(plain, languages, units, size, rows):
    plain.put(plain.members, "designation\n{}S{}-{}".format(*size))
    plain.put(
        "config/d.csv", "member,load,flags\n" + "".join(f"{chr(65 + at)},{v},{m}\n" for at, (v, m) in enumerate(rows))
    )
    data = {"file": "d.csv", "values": {"load": {"title": "Load", "unit": "lb"}}, "marks": {"2": "Twice", "*": "Star"}}
    book = plain.set(
        languages=languages, units=units, tables=[*TABLES, {"id": "d", "kind": "data", "data": data}]
    ).book()
    wanted = [cell for cell in book.cells if cell.printed]
    text = " ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(brochure_pdf(book, None, 1)[0])).pages)
    for printed, count in Counter(book.say.number(cell.printed).replace("\u202f", " ") for cell in wanted).items():
        assert len(re.findall(rf"(?<![\d.,]){re.escape(printed)}(?![\d.,])", text)) >= count, printed
    opened = openpyxl.load_workbook(io.BytesIO(workbook(book)))
    for table in "pwajd":
        corner = opened[table][opened[table].freeze_panes]
        body = [c for row in opened[table].iter_rows(min_row=corner.row, min_col=corner.column) for c in row]
        numbers = Counter(c.value for c in body if isinstance(c.value, int | float))
        assert numbers == Counter(float(cell.printed) for cell in wanted if cell.table == table)
    marked = ["".join(re.findall(r"\\(.)", c.number_format)) for c in body if isinstance(c.value, int | float)]
    assert marked == [marks_text(mark) for _, mark in rows]
