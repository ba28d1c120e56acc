"""Each edition has its own pinned values, so that a fix to one cannot move another unseen."""

import cufsm_rs
import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from loadbook.cells.axes import in_base_units
from loadbook.materials.steel.cold_formed import curves
from loadbook.materials.steel.editions.s100_16 import distortional, elastic
from loadbook.tables.plan import Plan
from support import axial_load, design, shipped, shipped_design

CURRENT = ("s100-16", "s100-16-s3", "s100-24")


def test_nas_2001_by_limit_states_gives_the_cssbi_values():
    stud = shipped_design("cssbi-58", "600S162-54-50ksi")
    found = [stud.local_moment(True), stud.shear(False), stud.shear(True), stud.stud_crippling(1.0)]
    found += [stud.minor_moment(True, False), stud.minor_moment(False, False), stud.column(120, 48)]
    assert [each.value for each in found] == pytest.approx([41.72, 3.613, 2.493, 1.1555, 6.330, 6.705, 8.24], rel=2e-3)
    assert stud.braced_length() == pytest.approx(33.01, rel=1e-3)


def test_nas_2001_by_allowable_strength_gives_the_esr_verification_values():
    stud = shipped_design("esr-2054", "362S162-43-33ksi")
    found = [stud.column(120, 48), stud.lateral_moment(48, 1), stud.shear(True), axial_load(stud, 120, 1 / 900, 48)]
    assert [each.value for each in found] == pytest.approx([2.6372, 7.5034, 0.6757, 1.738], rel=2e-3)


def test_lrfd_differs_from_lsd_by_its_resistance_factors_alone():
    lrfd, lsd = (design("600S162-54", method=method) for method in ("lrfd", "lsd"))
    assert lrfd.shear(True).value / lsd.shear(True).value == pytest.approx(0.95 / 0.80)
    assert lrfd.column(120, 48).value / lsd.column(120, 48).value == pytest.approx(0.85 / 0.80)


def test_aisi_1996_gives_the_values_of_the_ssma_catalogue():
    stud = design("600S162-33", "aisi-1996", "asd", {"torsion_corners": "square"}, hole_in=0)
    assert (stud.effective_modulus(), stud.local_moment(True).value) == pytest.approx((0.577, 11.41), rel=0.01)
    assert stud.shear(False).value == pytest.approx(0.612, rel=0.01)
    assert [stud.crippling("eof", N).value for N in (1, 3.5, 4, 6)] == pytest.approx(
        [0.156, 0.244, 0.262, 0.332], rel=0.01
    )


@pytest.mark.parametrize(
    ("name", "pounds"), [("600S162-33", (638, 880, 886)), ("362S162-54 (50 ksi)", (3372, 2884, 2874))]
)
def test_shear_moves_both_ways_between_the_current_editions(name, pounds):
    assert [1000 * design(name, each, "asd").shear(False).value for each in CURRENT] == pytest.approx(pounds, abs=1)


def test_distortional_buckling_gives_the_design_manuals_example_and_the_sfia_value():
    s = design("800S200-54").section
    flange = distortional.flange_properties(s)
    stresses = [distortional.in_flexure(s, flange, 0, k) for k in (0, 0.0957)]
    assert stresses == pytest.approx([46.5, 56.4], rel=2e-3)
    assert curves.on_curve(curves.BEAM_DISTORTIONAL, 126, 132, "") == pytest.approx(99.9, abs=0.05)
    stud = design("600S162-54 (50 ksi)", "s100-16", "asd")
    assert stud.distortional_moment(True, True).value == pytest.approx(23.02, abs=0.01)


def test_s100_24_distortional_curve_by_hand():
    stud = design("600S162-54 (50 ksi)", "s100-24", "lrfd", hole_in=0)
    assert stud.curves.distortional_load(10, 10, 10) == pytest.approx(12 * 1.05 / 1.67)
    assert stud.curves.local_load(10, 2.5, 10, False) == pytest.approx(12 * 1.4 / 3.2)


def finite_strip(s, action):
    """The least buckling stress of each pure mode, on square corners as the closed forms have them."""
    a, b, c = s.D - s.t, s.B - s.t, s.C - s.t / 2
    corners = np.array([(b, c), (b, 0), (0, 0), (0, a), (b, a), (b, a - c)])
    pieces = zip(corners, corners[1:], (2, 4, 8, 4, 2), strict=False)
    nodes = [point for start, end, n in pieces for point in np.linspace(start, end, n, endpoint=False)] + [corners[-1]]
    model = cufsm_rs.Model(
        prop=[[1, 29500, 29500, 0.3, 0.3, 11346]],
        node=[[i + 1, x, z, 1, 1, 1, 1, 1 if action == "P" else 2 * z / a - 1] for i, (x, z) in enumerate(nodes)],
        elem=[[i + 1, i + 1, i + 2, s.t, 1] for i in range(len(nodes) - 1)],
    )
    local = cufsm_rs.strip(model, np.linspace(0.3, 1.1, 17) * s.D, neigs=1).load_factors.min()
    lengths = np.linspace(8, 40, 33)
    # The curve may have no second dip, so the distortional half-wavelength comes from the pure mode.
    length = lengths[cufsm_rs.strip(model, lengths, spaces="D", neigs=1).load_factors.argmin()]
    return local, cufsm_rs.strip(model, [length], neigs=1).load_factors.min()


@pytest.mark.parametrize("name", ["362S162-43", "400S200-68", "600S200-54", "800S250-68"])
@pytest.mark.parametrize("action", ["P", "M"])
def test_elastic_buckling_agrees_with_the_finite_strip_method(name, action):
    stud = design(name, "s100-16", hole_in=0)
    s, g = stud.section, stud.gross
    local, distorted = finite_strip(s, action)
    by_element = (elastic.local_in_compression if action == "P" else elastic.local_in_flexure)(s, g, stud.net(False))
    closed_form = (distortional.in_compression if action == "P" else distortional.in_flexure)(
        s, stud.elastic_loads.flange, 0, 0
    )
    assert 0.7 * local <= by_element <= 1.03 * local  # single elements get no help from their neighbours
    assert closed_form == pytest.approx(distorted, rel=0.12)


def test_cold_work_is_barred_where_distortional_buckling_reduces_the_section():
    def stress(name, gate):
        return design(name, "s100-16", "asd", {"cold_work": "bending", "cold_work_gate": gate}).bending_yield(True)

    assert stress("600S162-54", "local") > 36
    assert stress("600S162-54", "local-and-distortional") == 33
    assert stress("600S162-97", "local-and-distortional") > 36


def test_a_slender_web_takes_the_factors_of_rational_analysis():
    stud = design("800S162-33", "s100-16", "asd")
    assert stud.local_moment(True).value == pytest.approx(stud.nominal_moment(33.0, True).value / 2)


def test_sheathing_stiffness_helps_only_a_sheathed_member():
    bare, held = (design("600S162-54", "s100-16", conventions={"rotational_stiffness_kip": k}) for k in (0, 0.1))
    assert held.distortional_moment(True, True).value > bare.distortional_moment(True, True).value
    assert held.distortional_moment(False, True) == bare.distortional_moment(False, True)


@given(
    standard=st.sampled_from(["nas-2001", *CURRENT]),
    route=st.sampled_from(["effective-width", "direct-strength"]),
    sizes=st.tuples(st.floats(3.5, 12), st.floats(1.25, 3), st.floats(0.35, 0.8), st.floats(0.045, 0.1)),
    length=st.floats(60, 240),
)
def test_no_resistance_exceeds_the_yield_of_the_gross_section(standard, route, sizes, length):
    dimensions = dict(zip(("depth_in", "flange_in", "lip_in", "thickness_in"), sizes, strict=True))
    stud = design("any", standard, "lsd", {"local_buckling": route}, fy_ksi=50, hole_in=1.5, **dimensions)
    assume(not stud.not_rated)
    g, braced = stud.gross, stud.moment("walls").value
    assert 0 < stud.lateral_moment(length, 1).value <= braced <= 0.9 * 50 * g.Sf * 1.15
    assert 0 < stud.column(length, 48).value <= stud.column(length, None).value <= 0.8 * 50 * g.A
    assert 0 < stud.shear(True).value <= stud.shear(False).value <= 0.8 * 0.6 * 50 * g.A
    assert 0 < stud.deflection_inertia() <= g.Ix * (1 + 1e-12)
    assert 0 < stud.minor_moment(True, True).value <= 0.9 * 50 * g.Iy / (stud.section.B - g.xcg) * 1.0001


@pytest.mark.parametrize(
    ("table", "height", "thickness"), [("single-track", 15, "43mil"), ("double-track", 13.5, "43mil")]
)
def test_the_thinnest_deflection_track_is_the_one_that_ssma_chose(table, height, thickness):
    case = {"single-track": "fy_ksi=33;gap_in=0.5;load_psf=5;spacing_in=24"}.get(
        table, "fy_ksi=33;gap_in=0.5;load_psf=15"
    )
    cells = (cell for cell in shipped("wall-notes").cells_of(table) if (cell.case, cell.quantity) == (case, "height"))
    assert next(cell.member for cell in cells if float(cell.printed) >= height) == thickness


def test_ceiling_spans_give_the_values_of_the_ssma_catalogue(tiny):
    table = {"id": "c", "kind": "ceiling-spans", "grid": {"load_psf": [4], "spacing_in": [12, 16, 24]}}
    table["options"] = {"limit": 240, "moment_gradient": 12.5 / 11}
    tiny.set(standard="aisi-1996", method="asd", load_code="aisi-1996", tables=[table])
    tiny.set(conventions={"torsion_corners": "square"}).put(tiny.members, "designation,hole_in\n600S162-33,0\n")
    assert [12 * float(cell.value) for cell in tiny.book().cells] == pytest.approx([202, 187, 168], rel=0.01)


def test_a_wind_is_reduced_once_however_its_table_states_it(tiny):
    def heights(pressure, load):
        grid = {"load_psf": [load], "spacing_in": [16], "limit": [120, 600]}
        table = {"id": "h", "kind": "wall-heights", "pressure": pressure, "grid": grid}
        tiny.set(method="asd", load_code="ibc-2024", tables=[table | {"options": {"reduce_for_deflection": True}}])
        publication = tiny.book().publication
        return Plan(publication, publication.settings.tables[0]).context, [cell.value for cell in tiny.book().cells]

    context, from_ultimate = heights("ultimate", 50)
    assert (context.for_strength, context.for_deflection(50)) == pytest.approx((0.6, 0.42))
    assert from_ultimate == heights("specified", 30)[1]
    assert "reduce the wind twice" in tiny.set(load_factors={"wind_deflection": 0.42}).run("check").err


def test_a_metric_grid_is_the_same_load_in_other_units():
    assert in_base_units({"load_kpa": 0.957605, "spacing_mm": 406.4}) == pytest.approx(
        {"load_psf": 20, "spacing_in": 16}
    )
