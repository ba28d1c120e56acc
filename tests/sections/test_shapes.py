"""Shapes other than the plain channel, against published values, finite elements and each other."""

from math import radians, sin
from statistics import mean

import pytest
import shapely
from sectionproperties.analysis import Section
from sectionproperties.pre.geometry import Geometry

import guide
from loadbook.buckling.library import load_factors
from loadbook.buckling.modes import gross_modes
from loadbook.buckling.strips import Action
from loadbook.materials.steel.drawings.corners import Corner, tidied
from loadbook.sections.outline import Outline
from loadbook.sections.thin_walled import properties
from loadbook.standards.edition import NotRatedError
from outlines import listed, random_outline
from support import design, read_csv, reference

BY_STRIPS = {"local_buckling": "direct-strength", "elastic_buckling": "finite-strip"}


def member(name="X", method="asd", **fields):
    return design(name, "s100-16", method, **fields)


def zed(depth, flange, lip, degrees, t, R, **more):
    sizes = {"depth_in": depth, "flange_in": flange, "lip_in": lip, "thickness_in": t, "radius_in": R}
    return member(**{"shape": "Z", "lip_angle_deg": degrees} | sizes | more)


@pytest.mark.parametrize("model", guide.free_models())
def test_the_design_guides_dips_are_met_within_2_percent_from_their_own_nodes(model):
    lengths, factors = zip(*guide.dips_of(model), strict=True)
    assert load_factors(*guide.mesh_of(model), lengths) == pytest.approx(factors, rel=0.02)


def as_a_member(model):
    """The outline that the nodes lie on; and the action and its size, if it is one that members are rated for."""
    mesh, stresses = guide.mesh_of(model)
    corners, t = tidied([Corner(point, "") for point in guide.centre_line(mesh)]), mesh.strips[0].t
    radii = tuple(max((corner.radius or 0) - t / 2, 0) for corner in corners[1:-1])
    for action in Action:
        unit = mesh.stresses(action)
        size = sum(a * b for a, b in zip(unit, stresses, strict=True)) / sum(a * a for a in unit)
        if size > 0 and max(abs(size * a - b) for a, b in zip(unit, stresses, strict=True)) < 0.02 * max(stresses):
            return Outline(tuple(corner.point for corner in corners), radii, t), action, size
    return None


@pytest.mark.slow
def test_as_ordinary_members_their_dips_are_found_within_5_percent():
    """The first dip is the local one, and distortion takes the least of the rest."""
    local, distortional = {}, {}
    for model, (outline, action, size) in ((m, each) for m in guide.free_models() if (each := as_a_member(m))):
        (first, *rest), found = [size * factor for _, factor in guide.dips_of(model)], gross_modes(outline, action)
        local[model] = found.local.load / first
        if rest:
            distortional[model] = found.distortional.load / min(rest)
    assert (len(local), len(distortional)) == (29, 14)
    assert list(local.values()) == pytest.approx([1] * 29, abs=0.03)
    # In the first two a web's rib buckles, which counts as distortion too. The panel has a longer mode with no dip.
    lower = [distortional.pop(model) for model in ("cwlip_modified_P", "zwlip_mod_P", "panel_mxtopfree")]
    assert max(lower) < 1
    assert list(distortional.values()) == pytest.approx([1] * 11, abs=0.03)


def test_distortion_is_found_where_the_curve_has_no_dip_for_it():
    """Pcrd/Py is 0.452 for 600S162-54, whose Py is 27.8 kips."""
    mode = gross_modes(member("600S162-54").section.outline, Action.AXIAL).distortional
    assert (mode.is_dip, mode.load) == (False, pytest.approx(0.452 * 27.8, rel=0.05))


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(6))
def test_gross_properties_are_within_1_percent_of_sectionproperties(seed):
    outline = random_outline(seed)
    sheet = shapely.LineString(outline.line(6)).buffer(outline.t / 2, cap_style="flat", join_style="mitre")
    meshed = Section(Geometry(sheet).create_mesh([0]))
    meshed.calculate_geometric_properties()
    meshed.calculate_warping_properties()
    p = properties(outline)
    theirs = [meshed.get_area(), *meshed.get_ic()[:2], meshed.get_gamma(), meshed.get_j()]
    assert [p.A, p.Ix, p.Iy, p.Cw, p.J] == pytest.approx(theirs, rel=0.01)
    assert p.Ixy == pytest.approx(meshed.get_ic()[2], abs=0.01 * p.Iy)
    assert [p.x + p.xo, p.y + p.yo] == pytest.approx(meshed.get_sc(), abs=0.01)


def test_the_printed_zeds_are_met_within_1_percent():
    for row in read_csv(guide.OUTLINES / "z-gross.csv"):
        z = zed(*(row[name] for name in ("D_in", "B_in", "lip_in", "lip_deg", "t_in", "R_in")))
        ours = [z.gross.A, z.gross.Ix, z.gross.Iy, z.asymmetry.Ixy, z.torsion.Cw]
        assert ours == pytest.approx([float(row[name]) for name in ("A", "Ix", "Iy", "Ixy", "Cw")], rel=0.01)


def test_the_effective_moduli_of_33_girts():
    ratios = []
    for row in read_csv(guide.OUTLINES / "z-girts.csv"):
        sizes = (row[name] for name in ("h_in", "b_comp_in", "d_comp_in", "theta_comp_deg", "t_in", "r_in"))
        girt = zed(*sizes, bottom_flange_in=row["b_tens_in"], fy_ksi=row["fy_ksi"])
        ratios.append(girt.effective_modulus() / float(row["Se_in3"]))
    assert (len(ratios), mean(ratios)) == (33, pytest.approx(1, abs=0.05))


def test_of_218_crippling_tests_lipped_sections_fail_at_their_nominal_strength_and_none_at_the_allowable():
    ratios = {}
    for row in reference("outlines/crippling-tests.csv"):
        if float(row["t_mm"]) > 100:  # one row has lost two decimal points
            row |= {name: float(row[name]) / 100 for name in ("t_mm", "D_mm")}
        t, lip = float(row["t_mm"]), float(row["lip_mm"] or 0)
        sizes = {"depth_mm": row["D_mm"], "flange_mm": row["B_mm"], "thickness_mm": t, "radius_mm": row["r_mm"]}
        shape = "Z" if row["shape"] == "Z" else "C" if lip else "U"
        tested = member(shape=shape, fy_mpa=row["fy_MPa"], **sizes, **({"lip_mm": lip} if lip else {}))
        web = tested.profile.webs[0] if shape == "Z" else tested.web
        found = tested.clauses.crippling(web, tested.Fy, row["case"].lower(), float(row["bearing_mm"]) / 25.4)
        ratios.setdefault(shape, []).append(ratio := 4.44822 * found.nominal.value / float(row["Ptest_kN"]))
        assert ratio < found.factors.asd or row["specimen"].startswith("ITF100")  # two repeat the loads of other tests
    assert sum(map(len, ratios.values())) == 218
    assert [mean(ratios[shape]) for shape in "CZ"] == pytest.approx([1, 1], abs=0.05)


EVERYTHING = [
    {"id": "p", "kind": "section-properties", "quantities": [
        "area", "ix", "iy", "cw", "xo", "m", "xcg", "mrx", "mrx_negative", "mry_lips", "mry_web", "lu", "va", "pr",
        "ix_deflection", "pcr_local", "pcr_distortional", "mcr_local", "mcr_distortional"]},
    {"id": "a", "kind": "axial-loads", "grid": {"height_ft": [10], "load_psf": [0, 20], "spacing_in": [16]}},
]  # fmt: skip


def cells(project):
    return [float(cell.value or 0) for cell in project.set(tables=EVERYTHING, conventions=BY_STRIPS).book().cells]


def test_a_c_given_as_an_outline_equals_the_same_c_given_by_name(plain):
    plain.put(plain.members, "designation,hole_in,radius_in\n600S162-54,0,0.1\n")
    named = cells(plain)
    corners = plain.book().publication.members["600S162-54-33ksi"].centre_line().corners
    assert cells(listed(plain, corners, rows="X,{},0.0566,0.1")) == pytest.approx(named, rel=1e-4)


@pytest.mark.parametrize("seed", [1, 2, 5])
def test_shifting_mirroring_or_reversing_an_outline_changes_no_strength(plain, seed):
    corners = random_outline(seed).corners
    expected = cells(listed(plain, corners))
    for moved in ([(x + 70, y - 13) for x, y in corners], corners[::-1], [(-x, y) for x, y in corners]):
        found = cells(listed(plain, moved))
        assert found[:6] + found[7:] == pytest.approx(expected[:6] + expected[7:], rel=1e-3)  # xcg is from the left


def test_the_design_manuals_zed_has_its_printed_properties_and_the_guides_buckling_loads():
    z = member("8ZS2.25x059", lip_in=0.91, lip_angle_deg=50, fy_ksi=55)
    assert (z.gross.A, z.gross.Ix, z.asymmetry.Ixy) == pytest.approx((0.822, 7.76, 2.08), rel=0.005)
    assert z.shear(False).value == pytest.approx(2.43, abs=0.01)
    loads, My = z.elastic_loads, 55 * z.gross.Sf
    assert (loads.local_moment(False), loads.distortional_moment(0, False)) == pytest.approx(
        (0.853 * My, 0.765 * My), rel=0.02
    )


def test_a_designator_that_is_not_enough_says_what_is_missing(plain):
    plain.put(plain.members, "designation\n8ZS2.25x059\n150U050-54\n087F125-18\n")
    checked = plain.run("check")
    assert (checked.status, "row 2, lip_in: is missing" in checked.err, checked.err.count("is missing")) == (2, True, 1)


def test_a_hat_has_two_strengths_and_a_sloped_web_carries_its_upright_share_of_shear():
    sizes = {"shape": "hat", "depth_in": 1.5, "flange_in": 4, "lip_in": 0.6, "thickness_in": 0.03}
    upright, sloped = member(**sizes), member(**sizes, lip_angle_deg=60)
    assert upright.local_moment(False).value != pytest.approx(upright.upside_down.local_moment(False).value, rel=0.01)
    assert sloped.shear(False).value == pytest.approx(
        2 * sin(radians(60)) * 0.6 * 33 * sloped.profile.webs[0].h * 0.03 / 1.6, rel=1e-3
    )


def test_a_ribbed_web_has_no_crippling_strength_unless_a_test_is_supplied(plain):
    assert listed(plain).table("section-properties", quantities=["pr"]).printed("X", "pr") == "†"
    with pytest.raises(NotRatedError):
        plain.book().publication.design(plain.book().publication.members["X"]).crippling("eof", 1)
    header = "designation,outline,thickness_in,tested_end_crippling_kips,tested_bearing_in"
    plain.put(plain.members, f"{header}\nX,s.csv,0.05,1.2,1\n")
    assert plain.printed("X", "pr") == "0.540§"  # K2.1.1's Ω is 2.22, for three tests that scatter by 10 %


@pytest.mark.parametrize("pair", ["back-to-back", "boxed"])
def test_a_pair_bends_as_two_and_is_a_better_column_the_closer_its_screws(pair):
    one = member("600S162-54")
    close, far = (member("600S162-54", pair=pair, fastener_spacing_in=spacing) for spacing in (6, 24))
    assert close.local_moment(True).value == pytest.approx(2 * one.local_moment(True).value)
    assert close.column(144, 144).value > far.column(144, 144).value >= 2 * one.column(144, 144).value


def test_an_element_beyond_table_b4_1_takes_the_lower_factors():
    slender = zed(8, 1.2, 1.0, 90, 0.06, 0.1)
    assert (slender.cautions(), slender.factors("bending", False).asd) == (["do/bo > 0.7"], 2.0)
