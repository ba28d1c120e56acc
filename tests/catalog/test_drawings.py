"""Outlines from files, as CAD programs and spreadsheets save them."""

from itertools import pairwise
from math import degrees
from random import Random

import openpyxl
import pytest

from outlines import CORNERS, RIBBED, R, T, both_faces, drawn, listed, polyline, vertices


def loose(space):
    pieces = [lambda flat=flat: space.add_line(flat.end, flat.start) for flat in RIBBED.flats]
    for centre, radius, start, turn in RIBBED.bends:
        angles = sorted((degrees(start), degrees(start + turn)))
        pieces.append(lambda arc=(centre, radius, *angles): space.add_arc(*arc))
    for draw in Random(1).sample(pieces, len(pieces)):
        draw()


def in_a_block(space, **placing):
    polyline(space.doc.blocks.new("STUD"))
    space.add_blockref("STUD", (40, 17), dxfattribs=placing)


def on_a_sheet(space):
    polyline(space, dxfattribs={"layer": "Layer1"})
    space.add_lwpolyline([(-5, -5), (12, -5), (12, 9), (-5, 9)], close=True, dxfattribs={"layer": "A3"})
    space.add_line((-5, -3), (12, -3), dxfattribs={"layer": "A3"})
    space.add_text("STUD", dxfattribs={"layer": "A3"})
    space.add_linear_dim((-1, 0), (0, 0), (0, 6), angle=90, dxfattribs={"layer": "Cotes"}).render()


def in_millimetres(space):
    space.doc.units = 4
    polyline(space, [(25.4 * x, 25.4 * y, bulge) for x, y, bulge in vertices()])


def values(project):
    project.table("section-properties", quantities=["area", "ix", "iy", "cw", "xo", "mrx", "pcr_distortional"])
    return [float(cell.value) for cell in project.book().cells]


@pytest.mark.parametrize(
    "draw",
    [
        polyline,
        loose,
        in_a_block,
        on_a_sheet,
        in_millimetres,
        lambda space: in_a_block(space, xscale=-1),
        lambda space: space.add_polyline2d(vertices(), format="xyb"),
        lambda space: space.add_lwpolyline(CORNERS),
        lambda space: space.add_lwpolyline(RIBBED.line(6)),
        lambda space: polyline(space, both_faces(), close=True),
        lambda space: polyline(space, both_faces(), close=True).explode(),
        lambda space: [polyline(space, vertices(left=side)) for side in (T / 2, -T / 2)],
    ],
)
def test_every_way_to_draw_a_section_gives_the_cells_of_its_corners(plain, draw):
    assert values(drawn(plain, draw)) == pytest.approx(values(listed(plain)), rel=2e-3)


def test_both_faces_give_the_thickness(plain):
    project = drawn(plain, lambda space: polyline(space, both_faces(), close=True), thickness="")
    assert project.book().publication.members["X"].thickness_in == pytest.approx(T)


def test_corners_may_be_in_millimetres_in_a_workbook(plain):
    expected, book = values(listed(plain)), openpyxl.Workbook()
    for row in [("X (mm)", "Y (mm)", "Radius (mm)"), *((25.4 * x - 99, 25.4 * y, 25.4 * R) for x, y in CORNERS)]:
        book.active.append(row)
    book.save(plain.root / "config/s.xlsx")
    plain.put(plain.members, f"designation,outline,thickness_in\nX,s.xlsx,{T}\n")
    assert values(plain) == pytest.approx(expected, rel=1e-4)


def tapered(space):
    points = both_faces()
    polyline(space, [(points[0][0] + 0.03, *points[0][1:]), *points[1:]], close=True)


def without_units(space):
    space.doc.units = 0
    space.add_lwpolyline([(5 * x, 5 * y) for x, y in CORNERS])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("draw", "cause"),
    [
        (lambda space: [polyline(space, vertices()[:5]), space.add_lwpolyline([(0, 5.7), *CORNERS[3:]])], "gap"),
        (lambda space: space.add_lwpolyline([(0, 0), (4, 0), (4, 3), (2, 3), (2, -2)]), "crosses"),
        (lambda space: [polyline(space), space.add_line((0, 1), (-1, 1))], "branch"),
        (lambda space: space.add_lwpolyline([(0, 0), (2, 0), (2, 4), (0, 4)], close=True), "encloses a cell"),
        (lambda space: space.add_lwpolyline([(2, 4), (0, 4), (0, 2), (0.2, 2), (0.2, 0), (2, 0)]), "overlap"),
        (lambda space: space.add_lwpolyline([(25.4 * x, 25.4 * y) for x, y in CORNERS]), "doubtful units"),
        (lambda space: space.add_spline([(0, 0), (1, 2), (3, 1), (4, 4)]), "spline"),
        (lambda space: [space.add_line(*ends) for ends in pairwise((at, at % 2) for at in range(10_100))], "limit"),
        (tapered, "thick"),
        (without_units, "inches or millimetres"),
    ],
)
def test_a_drawing_that_cannot_be_rolled_is_refused_by_name(plain, draw, cause):
    checked = drawn(plain, draw).run("check")
    assert (checked.status, "config/s.dxf" in checked.err) == (2, True)
    assert cause in checked.err


def test_a_fault_in_a_list_of_corners_names_its_row(plain):
    assert "config/s.csv, row 5" in listed(plain, [(0, 0), (4, 0), (4, 3), (2, 3), (2, -2)]).run("check").err
    assert "limit is 100" in listed(plain, [(at / 4, at % 2) for at in range(150)]).run("check").err


def test_a_hem_is_dropped_with_a_note(plain):
    bare = [(1.5, 3), (0, 3), (0, 0), (1.5, 0)]
    expected = values(listed(plain, CORNERS))
    assert values(listed(plain, [(1.94, 5.7), (1.94, 5.3), *CORNERS])) == pytest.approx(expected)
    assert "Hems are left out" in plain.notes()
    assert "Hems" not in listed(plain, bare).notes()


@pytest.mark.slow
def test_a_changed_outline_rebuilds_its_members_and_is_named_and_drawn_as_the_cause(plain):
    listed(plain, rows=f"X,{{}},{T},{R}\nY,{{}},0.07,{R}")
    assert (plain.build().status, plain.run("release", "t", "r1").status) == (0, 0)
    plain.edit(plain.root / "config/s.csv", "0.4,3", "0.6,3")
    assert plain.build(formats="csv,html").status == 0
    changes = (plain.output / "changes.csv").read_text()
    assert all(f"p,{member},,area" in changes for member in "XY")
    assert "s.csv" in changes
    assert "<svg" in (plain.output / "changes.html").read_text()
