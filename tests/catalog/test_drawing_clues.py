"""A drawing is read as CAD shows it, or is refused with its true cause. Expected values are those of its corners."""

from itertools import pairwise
from math import degrees, dist, pi, sin
from random import Random

import ezdxf.xclip
import pytest

from loadbook.project.load import load_publication
from loadbook.sections.outline import between
from outlines import CORNERS, RIBBED, T, both_faces, drawn, listed, polyline, vertices

RIB = [(0, 0), (1, 0), (1.5, 1.5), (4.5, 1.5), (5, 0), (6, 0)]


def values(project):
    return project.table("section-properties", quantities=["depth", "area", "ix"]).values()


def refusal(project):
    checked = project.run("check")
    assert checked.status == 2
    return checked.err


def with_a_gap(space):
    (x, y, bulge), *rest = both_faces()
    polyline(space, [(x, y, bulge), *rest, (x + 0.004, y, 0)])


def in_a_frame(space):
    polyline(space)
    space.add_lwpolyline([(-5, -5), (12, -5), (12, 9), (-5, 9)], close=True)
    space.add_lwpolyline([(6, -5), (6, -3), (12, -3)])


def with_a_frozen_extra(space):
    polyline(space)
    space.doc.layers.add("OLD").freeze()
    space.doc.blocks.new("LIP").add_line(CORNERS[0], (1, 5.3), dxfattribs={"layer": "PROFILE"})
    space.add_blockref("LIP", (0, 0), dxfattribs={"layer": "OLD"})


def untrimmed(space):
    for (x1, y1), (x2, y2) in pairwise(CORNERS):
        space.add_line((x1, y1), (x2 + 0.001 * (x2 - x1), y2 + 0.001 * (y2 - y1)))


def with_a_tiny_bulge(space):
    polyline(space, [(x, y, bulge or 1e-16) for x, y, bulge in vertices()])


@pytest.mark.parametrize("draw", [with_a_gap, in_a_frame, with_a_frozen_extra, untrimmed, with_a_tiny_bulge])
def test_an_ordinary_drawing_reads_as_a_clean_one(plain, draw):
    assert values(drawn(plain, draw)) == pytest.approx(values(listed(plain)), rel=5e-3)


@pytest.mark.parametrize("draw", [with_a_gap, untrimmed])
def test_a_repair_is_a_warning(plain, draw):
    assert "warning: config/s.dxf" in drawn(plain, draw).run("check").err


def overshooting(corners, by):
    """The section's two free edges stay where they are."""

    def draw(space):
        for a, b in pairwise(corners):
            before, after = (by / dist(a, b) * (dist(end, CORNERS[at]) > 1e-9) for end, at in ((a, 0), (b, -1)))
            space.add_line(between(a, b, -before), between(a, b, 1 + after))

    return draw


def with_stubs(space):
    for a, b in pairwise(CORNERS[:-1]):
        space.add_lwpolyline([a, b, between(a, b, 1 + T / 4 / dist(a, b))])
    space.add_line(*CORNERS[-2:])


def past_their_tangents(space):
    for flat in RIBBED.flats:
        overshooting(flat[:2], T / 4)(space)
    for centre, radius, start, turn in RIBBED.bends:
        first, last = sorted((degrees(start), degrees(start + turn)))
        space.add_arc(centre, radius, first - 6, last + 6)


def faces_that_overshoot(space):
    for entity in polyline(space, both_faces(), close=True).explode().query("LINE"):
        overshooting([entity.dxf.start.vec2, entity.dxf.end.vec2], T / 4)(space)
        entity.destroy()


def faces_in_pieces_that_miss(space):
    random = Random(1)

    def nudged(point):
        return point[0] + random.uniform(-4e-4, 4e-4), point[1] + random.uniform(-4e-4, 4e-4)

    for entity in polyline(space, both_faces(), close=True).explode().query("LINE"):
        start, end = entity.dxf.start, entity.dxf.end
        for a, b in pairwise((start, start.lerp(end), end)):
            space.add_line(nudged(a), nudged(b))
        entity.destroy()


@pytest.mark.parametrize(
    "draw",
    [overshooting(CORNERS, 0.03), with_stubs, past_their_tangents, faces_that_overshoot, faces_in_pieces_that_miss],
)
def test_lines_that_overshoot_or_miss_are_trimmed_with_a_warning(plain, draw):
    expected = values(listed(plain))
    assert values(drawn(plain, draw)) == pytest.approx(expected, rel=2e-3)
    assert "miss or overshoot each other" in str(load_publication(plain.paths).warnings)


def test_a_line_that_runs_far_past_another_is_still_refused(plain):
    assert "crosses itself" in refusal(drawn(plain, overshooting(CORNERS, 0.2)))


def test_a_polylines_width_is_the_thickness(plain):
    project = drawn(plain, lambda space: polyline(space, dxfattribs={"const_width": T}), thickness="")
    assert values(project) == pytest.approx(values(listed(plain)), rel=1e-3)


def twice_full_size(space):
    polyline(space, [(2 * x, 2 * y, bulge) for x, y, bulge in both_faces()], close=True)


def test_faces_that_are_not_the_thickness_apart_are_refused(plain):
    assert "0.1" in refusal(drawn(plain, twice_full_size))


def test_a_view_at_two_to_one_is_refused_by_its_own_dimension(plain):
    def draw(space):
        twice_full_size(space)
        space.add_linear_dim((-2, 0), (0, 0), (0, 12), angle=90, override={"dimlfac": 0.5}).render()

    assert "reads 6, on a line that is drawn 12 long" in refusal(drawn(plain, draw))


def test_a_small_section_in_millimetres_is_not_read_as_inches(plain):
    drawn(plain, lambda space: space.add_lwpolyline([(20, 20), (0, 20), (0, 0), (20, 0)]))
    assert "outline_units" in refusal(plain.listing(designation="X", outline="s.dxf", thickness_mm=0.9))


def test_an_array_of_blocks_gives_every_rib(plain):
    def draw(space):
        space.doc.blocks.new("RIB").add_lwpolyline(RIB)
        space.add_blockref("RIB", (0, 0)).grid(size=(1, 3), spacing=(0, 6))

    ribs = [RIB[0], *((x + 6 * at, y) for at in range(3) for x, y in RIB[1:-1]), (18, 0)]
    assert values(drawn(plain, draw)) == pytest.approx(values(listed(plain, ribs)), rel=1e-3)


def test_a_clipped_block_is_refused(plain):
    def draw(space):
        space.doc.blocks.new("RIB").add_lwpolyline(RIB)
        ezdxf.xclip.XClip(space.add_blockref("RIB", (0, 0))).set_block_clipping_path([(-1, -1), (3, 2)])

    assert "clip" in refusal(drawn(plain, draw)).lower()


def test_a_number_with_a_decimal_comma_is_refused(plain):
    drawn(plain, lambda space: space.add_lwpolyline([(1.625, 6), (0, 6), (0, 0), (1.625, 0)]))
    plain.edit(plain.root / "config/s.dxf", "\n1.625\n", "\n1,625\n")
    assert "1,625" in refusal(plain)


def test_a_wave_passes_through_its_points(plain):
    """A sine of amplitude 0.25 is 0.5 deep, and its thickness more."""
    wave = [(round(at * 2.5 / 24, 5), round(0.25 * sin(at * pi / 12), 5)) for at in range(97)]
    assert values(listed(plain, wave, rows="X,{},0.024,"))["depth"] == pytest.approx(0.524, abs=0.002)


def test_a_row_of_totals_is_no_corner(plain):
    expected, rows = values(listed(plain)), "".join(f"P,{x},{y}\n" for x, y in CORNERS)
    plain.put("config/s.csv", f"point,x_in,y_in\n{rows}Total,8,18\n")
    assert values(plain) == expected


def test_a_lists_own_headings_are_mapped_and_the_refusal_suggests_how(plain):
    plain.put(plain.members, "ID,H,B,T,C,R\nOwn,9,2.5,0.07,0.8,0.1875\n")
    assert "member_columns: {ID: designation, H: depth_in, B: flange_in" in refusal(plain)
    names = ("designation", "depth_in", "flange_in", "thickness_in", "lip_in", "radius_in")
    plain.set(member_columns=dict(zip(("ID", "H", "B", "T", "C", "R"), names, strict=True)))
    assert values(plain)["depth"] == 9


def test_check_draws_what_it_read(plain, tmp_path):
    assert drawn(plain, polyline).run("check", "--pictures", tmp_path / "seen").status == 0
    assert f"{RIBBED.box.depth:.4g} in deep" in (tmp_path / "seen/t/X.svg").read_text()
    (tmp_path / "seen/t/X.svg").write_text("Marked by hand")
    assert "kept/X.svg" in plain.run("check", "--pictures", tmp_path / "seen").err
    assert (plain.output / "kept/X.svg").read_text() == "Marked by hand"
