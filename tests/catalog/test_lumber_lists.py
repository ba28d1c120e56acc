"""Lumber as the trade lists it, and design values that cannot belong together."""

import re
from math import sqrt

import pytest

from loadbook.base.errors import InputError
from loadbook.project.load import load_publication

DFL = {"grade": "No. 2", "size": "2x10", "fb_psi": 900, "fv_psi": 180, "e_psi": "1.6E"}
SPF = {"grade": "visual", "size": "38x235", "fb_mpa": 11.8, "fv_mpa": 1.5, "e_mpa": 9500}
LVL = {"grade": "lvl", "size": "1.75 x 11.875", "fb_psi": 2600, "fv_psi": 285, "e_psi": "2.0E", "e_basis": "true"}
GLULAM = {"grade": "glulam", "size": "5-1/8 x 6", "fb_psi": 2400, "fv_psi": 210, "fc_psi": 1000, "e_psi": "1.7E"}
JOIST = {
    "grade": "i-joist", "depth_in": 11.875, "ei_1e6_lb_in2": 340, "k_1e6_lb": 6.2, "moment_lb_ft": 4150,
    "shear_lb": 1500, "end_bearing_in": 1.75, "end_reaction_lb": 1100, "interior_reaction_lb": 2400,
}  # fmt: skip
TALL = {
    "grade": "visual", "width_mm": 38, "depths_mm": "89 140 184 235 286", "e_mpa": 9500, "e05_mpa": 6500,
    "fb_mpa": 11.8, "fc_mpa": 11.5, "fv_mpa": 1.5, "fcp_mpa": 5.3,
}  # fmt: skip
POST = DFL | {"fc_psi": 1350, "emin_psi": 580000}
CANADA = {"standard": "o86-19", "method": "lsd", "units": "metric"}


@pytest.fixture
def us(plain):
    return plain.set(standard="nds-2018").table("section-properties", quantities=["moment"])


@pytest.fixture
def canada(us):
    return us.set(**CANADA)


def loaded(project):
    found = load_publication(project.paths)
    return found.publication.members, "\n".join(map(str, found.warnings))


def value(project, row):
    return float(project.listing(**{"designation": "m"} | row).only_cell().value)


def column(project, row, height, **options):
    axis = "height_m" if "fb_mpa" in row else "height_ft"
    project.table("axial-loads", {axis: [height]}, quantities=["axial_alone"], options={"column": True} | options)
    return value(project, row)


def stability(Fc, Emin, slenderness, c=0.8):
    """NDS Eq. 3.7-1, as the lesser root of c CP² − (1 + r) CP + r = 0."""
    r = 0.822 * Emin / slenderness**2 / Fc
    return (1 + r - sqrt((1 + r) ** 2 - 4 * c * r)) / (2 * c)


@pytest.mark.parametrize(
    ("row", "b", "d", "CF"),
    [
        ({"size": "2x4"}, 1.5, 3.5, 1.5),
        ({"size": "2x4", "species": "Douglas Fir-South"}, 1.5, 3.5, 1.5),
        ({"size": "2x4", "species": "S-P-F (South)"}, 1.5, 3.5, 1.5),
        *(
            ({"size": "2x4", "species": name}, 1.5, 3.5, 1)
            for name in ("Southern Pine", "SYP", "So. Pine", "S.Y.P.", "SP", "Mixed Southern Pine", "Sothern Pine")
        ),
        ({"size": "2x4", "grade": "visual", "designation": "2x4 SYP #2"}, 1.5, 3.5, 1),
        ({"size": "2x14", "species": "SYP"}, 1.5, 13.25, 0.9),
        ({"size": "4x10", "species": "SYP"}, 3.5, 9.25, 1.1),
        ({"size": "2x14", "size_factor": 1}, 1.5, 13.25, 0.9),
        ({"size": "2x14", "size_factor": 0.9}, 1.5, 13.25, 0.9),
        ({"size": "8x24", "size_factor": 1}, 7.5, 23.5, (12 / 23.5) ** (1 / 9)),
        ({"size": "22x22"}, 21.5, 21.5, (12 / 21.5) ** (1 / 9)),
        ({"size": "2x4", "grade": "Const"}, 1.5, 3.5, 1),
        ({"size": "2x4", "grade": "visual", "designation": "2x4 Std & Btr"}, 1.5, 3.5, 1),
        ({"size": "2x3", "grade": "Utility"}, 1.5, 2.5, 0.4),
        ({"size": "2x4", "grade": "Stud"}, 1.5, 3.5, 1.1),
        ({"size": "2x6", "grade": "Stud"}, 1.5, 5.5, 1),
        ({"size": "2x6", "grade": "visual", "designation": "2x6 No. 2 stud"}, 1.5, 5.5, 1.3),
        ({"size": "2x4", "grade": "1650f-1.5E"}, 1.5, 3.5, 1),
        ({"size": "2x4", "grade": "visual", "designation": "2x4 2100Fb-1.8E"}, 1.5, 3.5, 1),
        ({"size": "2x4", "grade": "visual", "designation": "M-12"}, 1.5, 3.5, 1.5),
        *(({"size": size}, 3, 9.25, 1.1) for size in ("(2) 2x10", "2-2x10", "2-ply 2x10", "double 2x10")),
        ({"size": "2x8", "plies": 3}, 4.5, 7.25, 1.2),
        ({"size": "", "width_in": 1.5, "depth_in": 7.25, "plies": 3}, 4.5, 7.25, 1.2),
        ({"size": "", "width_in": 4.5, "depth_in": 7.25, "plies": 3}, 4.5, 7.25, 1.2),
        ({"size": "", "width_in": 4.5, "depth_in": 7.25, "designation": "3-ply 2x8"}, 4.5, 7.25, 1.2),
        ({"size": "2x8", "designation": "(3) 2x8"}, 1.5, 7.25, 1.2),
        ({"size": "2x8", "designation": "No. 2 - 2x8"}, 1.5, 7.25, 1.2),
        ({"size": "2 x 9-1/4"}, 1.5, 9.25, 1.1),
        ({"size": "1-1/2 x 10"}, 1.5, 9.25, 1.1),
        ({"size": "2x10 actual"}, 2, 10, 1),
        ({"size": "10x2"}, 9.25, 1.5, 1.1),
        ({"size": "10x6", "grade": "No. 1"}, 9.5, 5.5, 0.74),
        ({"size": "10x6", "grade": "visual"}, 9.5, 5.5, 0.74),
        ({"size": "10x6", "grade": "Sel. Str."}, 9.5, 5.5, 0.86),
        ({"size": "8x6", "grade": "No. 1"}, 7.5, 5.5, 1),
    ],
)
def test_the_nds_size_factor_follows_species_grade_and_plies(us, row, b, d, CF):
    """The factors are those of the Supplement's Tables 4A, 4B and 4D."""
    assert value(us, DFL | row) == pytest.approx(900 * CF * b * d**2 / 6 / 12, rel=1e-4)


@pytest.mark.parametrize(
    ("row", "b", "d", "Kzb"),
    [
        ({}, 140, 292, 1.1),
        ({}, 191, 343, 1),
        ({}, 89, 286, 1.1),
        ({}, 89, 140, 1.5),
        ({}, 64, 184, 1.2),
        ({}, 114, 184, 1.2),  # it may be three plies
        ({"plies": 3}, 114, 140, 1.4),
        ({"grade": "Construction"}, 38, 89, 1),
        ({"grade": "No.3/Stud"}, 38, 89, 1.7),
        ({"size_factor": 1}, 38, 337, 0.9),
        ({"grade": "No. 2"}, 292, 140, 1.1 * 0.77),
        ({"grade": "SS"}, 292, 140, 1.1 * 0.88),
    ],
)
def test_the_o86_size_factor_follows_thickness_grade_and_plies(canada, row, b, d, Kzb):
    """Tables 6.6 and 6.13, as github.com/GabPoulin/CSA_O86-19_app has them."""
    Mr = 0.9 * 11.8 * Kzb * b * d**2 / 6 / 1e6
    assert value(canada, SPF | {"size": f"{b} x {d}"} | row) == pytest.approx(Mr, rel=1e-4)


def test_a_species_that_is_ignored_still_takes_no_size_factor(us):
    us.set(member_columns={"species": "ignored"})
    assert value(us, DFL | {"size": "2x4", "fb_psi": 1100, "species": "Southern Pine"}) == pytest.approx(280.7, abs=0.1)


def test_lvl_on_the_flat_takes_no_gain_for_being_shallow(us):
    flat = LVL | {"size": "11.875 x 1.75", "size_exponent": 0.136, "fb_flat_psi": 2400}
    assert value(us, flat) == pytest.approx(2400 * 11.875 * 1.75**2 / 72, rel=1e-4)


@pytest.mark.parametrize(("fastening", "Kf"), [("", 0.6), ("bolted", 0.75)])
def test_a_built_up_column_keeps_a_share_of_a_solid_one(us, fastening, Kf):
    Fc = 1350 * 1.1
    load = Kf * stability(Fc, 580000, 120 / 4.5) * Fc * 4.5 * 5.5 / 1000
    assert column(us, POST | {"size": "(3) 2x6", "fastening": fastening}, 10) == pytest.approx(load, rel=1e-4)
    assert f"{fastening or 'nailed'} together" in us.notes()

    Kzc = min(6.3 * (114 * 3000) ** -0.13, 1.3)
    Pr = Kf * 0.8 * 11.5 * Kzc * 114 * 140 / (1 + 11.5 * Kzc * (3000 / 114) ** 3 / (35 * 6500)) / 1000
    row = SPF | {"size": "(3) 38x140", "fc_mpa": 11.5, "e05_mpa": 6500, "fastening": fastening}
    assert column(us.set(**CANADA), row, 3) == pytest.approx(Pr, rel=1e-4)


def test_a_short_built_up_column_is_as_strong_as_its_plies(us):
    plies = column(us, POST | {"size": "(3) 2x6"}, 1)
    assert plies == pytest.approx(3 * column(us, POST | {"size": "2x6"}, 1), rel=1e-4)


@pytest.mark.parametrize("size", ["6x10", "10x6"])
def test_a_beam_and_stringer_is_a_weaker_column_across_its_wide_face(us, size):
    row = POST | {"grade": "No. 1", "size": size, "fb_psi": 1350, "fv_psi": 170, "fc_psi": 925}
    load = stability(925, 0.9 * 580000, 96 / 5.5) * 925 * 5.5 * 9.5 / 1000
    assert column(us, row, 8) == pytest.approx(load, rel=1e-4)
    # Eq. 15.4-1 across the wide face, with 6e/d = 1, is just met.
    fc, FcE = 1000 * column(us, row, 8, eccentricity=1 / 6) / (5.5 * 9.5), 0.822 * 0.9 * 580000 / (96 / 5.5) ** 2
    bending = fc * (1 + 0.234 * fc / FcE) / (0.74 * 1350 * (1 - fc / FcE))
    assert (fc * 5.5 * 9.5 / 1000 / load) ** 2 + bending == pytest.approx(1, rel=1e-3)


def test_a_glulam_column_buckles_by_its_weak_axis_modulus(us):
    load = stability(1000, 690000, 168 / 5.125, c=0.9) * 5.125 * 6
    for moduli in ({"Ex min": 900000, "Ey min": 690000}, {"emin_psi": 900000, "emin_y_psi": 690000}):
        assert column(us, GLULAM | moduli, 14) == pytest.approx(load, rel=1e-4)
    with pytest.raises(InputError, match="emin_psi: is missing"):
        column(us, GLULAM | {"Ex min": 900000}, 14)


@pytest.mark.parametrize("standard", ["o86-01", "o86-19"])
def test_tall_studs_share_no_load_beyond_610_mm(canada, standard):
    """The same load on each stud, at two spacings. Without the factor of 1.4, bending fails at 184 mm."""

    def depth(spacing):
        grid = {"q_kpa": [0.65 * 1220 / spacing], "spacing_mm": [spacing], "axial_kn_m": [10 * 1220 / spacing]}
        canada.set(standard=standard).table("stud-depths", grid | {"length_m": [3.66]}, quantities=["depth"])
        return value(canada, TALL)

    Mw, Mr = 1.4 * 1.82 * 0.65 * 1.22 * 3660**2 / 8, 0.9 * 11.8 * 1.15 * 1.2 * 38 * 184**2 / 6
    assert 1 < Mw / Mr < 1.1
    assert (depth(610), depth(1220)) == (184, 235)


@pytest.mark.parametrize(
    ("row", "told"),
    [
        (DFL | {"emin_psi": 928000}, "emin_psi: is 0.58 of the mean modulus"),
        (DFL | {"emin_psi": 810000}, "emin_psi: is 0.51 of the mean modulus"),
        (DFL | {"e05_psi": 1400000}, "e05_psi: is 0.88 of the mean modulus"),
        (DFL | {"fv_psi": 575}, "fv_psi: is above any allowable value"),
        (LVL | {"fb_psi": 4805}, "fb_psi: is above any allowable value"),
        (DFL | {"size": "", "width_in": 2, "depth_in": 9.25}, "width_in: is half nominal"),
        (DFL | {"size": "", "width_mm": 50, "depth_mm": 235}, "width_mm: is half nominal"),
        (DFL | {"grade": "Construction"}, "size: is wider than 4 in"),
        (DFL | {"grade": "Stud"}, "takes the values of No. 3"),
        (DFL | {"size_class": '2"-4" wide'}, "size: is not of the class"),
        (DFL | {"designation": "LVL 1"}, "grade: is that of sawn lumber"),
        (DFL | {"plies": 6}, "plies: is 6"),
        (DFL | {"plies": "two"}, "plies: must be a whole number"),
        (DFL | {"size": "(2) 2x10", "plies": 3}, "plies: is 3"),
        (JOIST | {"moment_lb_ft": 12 * 4150}, "moment_lb_ft: is more than flanges"),
        (JOIST | {"shear_lb": 6670}, "shear_lb: is more than a web"),
        (JOIST | {"end_reaction_lb": 4890}, "end_reaction_lb: is more than the joist's shear"),
        (JOIST | {"ei_1e6_lb_in2": 976, "width_in": 2.5}, "ei_1e6_lb_in2: is more than a solid section"),
        (DFL | {"grade": "1650f-1.5E", "size": "2x6", "fb_psi": 2650, "e_psi": "1.5E"}, "fb_psi: is 61% above"),
        (TALL | {"e05_mpa": 9000}, "e05_mpa: is 0.95 of the mean modulus"),
    ],
)
def test_the_impossible_is_refused(us, row, told):
    with pytest.raises(InputError, match=f"t.csv, row 2, .*{told}"):
        loaded(us.listing(**{"designation": "m"} | row))


@pytest.mark.parametrize(
    ("settings", "row", "told"),
    [
        ({}, DFL | {"emin_psi": 660000}, "emin_psi: is 0.41 of the mean"),
        ({}, DFL | {"fb_psi": 1711, "fv_psi": 218, "e_psi": 1378000}, "specified strength of CSA O86"),
        ({}, SPF, "specified strength of CSA O86"),
        ({}, LVL | {"fb_psi": 3300, "e_psi": "1.35E"}, "specified strength of CSA O86"),
        ({}, DFL | {"fb_psi": 1750, "Ft": 75}, "a digit too many"),
        ({}, DFL | {"species": "Kauri"}, "species: 'Kauri' is not known"),
        ({}, DFL | {"designation": "DF Select"}, "the row's name has another grade"),
        ({}, DFL | {"size": "2 x 9-1/4"}, "size: is half nominal"),
        ({}, DFL | {"size": "4.5 x 5.5"}, "size: is that of 3 plies"),
        ({}, DFL | {"size_factor": 1.5}, "size_factor: is above the standard's"),
        ({}, LVL | {"size": "2 x 11-7/8"}, "looks nominal"),
        ({}, LVL | {"size": "1.75 x 12"}, "looks nominal"),
        ({}, LVL | {"size": "3.5 x 11.875", "plies": 2}, "all 2 plies together"),
        ({}, GLULAM | {"size": "6x12"}, "looks nominal"),
        ({}, GLULAM | {"emin_psi": 900000}, "emin_psi: looks like Ex,min"),
        ({}, GLULAM | {"fb_negative_psi": 2600}, "fb_negative_psi: is above the positive"),
        ({}, GLULAM | {"grade": "24F-V4"}, "fb_negative_psi: is empty"),
        ({}, JOIST | {"moment_lb_ft": 6890}, "moment_lb_ft: .*factored resistance"),
        ({}, JOIST | {"shear_lb": 2360}, "shear_lb: .*factored resistance"),
        ({}, JOIST | {"ei_1e6_lb_in2": 976}, "ei_1e6_lb_in2: is high"),
        ({}, JOIST | {"k_1e6_lb": 27.6}, "k_1e6_lb: is high"),
        ({}, GLULAM | {"grade": "20F-V7"}, "fb_psi: is 20% above what the row's grade"),
        ({}, LVL | {"designation": "LVL 1.6E"}, "e_psi: is 25% above"),
        (CANADA, SPF | {"fc_mpa": 5.3, "fcp_mpa": 11.5}, "fcp_mpa: is above any specified"),
        (CANADA, LVL, "allowable value of the NDS"),
        (CANADA, POST, "allowable value of the NDS"),
        (CANADA, JOIST, "looks like an allowable value"),
    ],
)
def test_the_unlikely_is_warned_of(us, settings, row, told):
    _, warnings = loaded(us.set(**settings).listing(**{"designation": "m"} | row))
    assert re.search(f"t.csv, row 2, .*{told}", warnings)


@pytest.mark.parametrize("row", [POST, LVL, JOIST, GLULAM | {"emin_psi": 690000}, POST | {"size": "(3) 2x6"}])
def test_sound_values_raise_no_doubt(us, row):
    assert loaded(us.listing(designation="m", **row))[1] == ""


def test_a_bearing_strength_in_the_column_of_shear_is_refused_under_o86(canada):
    with pytest.raises(InputError, match="fv_mpa: is above any specified"):
        loaded(canada.listing(designation="m", **SPF | {"fv_mpa": 5.3, "fcp_mpa": 1.5}))


@pytest.mark.parametrize("name", ["Joist 10F", "B-100F", "2x10 16 ft", "J12E"])
def test_a_members_mark_is_not_taken_for_its_values(us, name):
    assert loaded(us.listing(designation=name, **POST))[1] == ""


def test_a_machine_grade_has_the_specified_strength_of_its_name(canada):
    row = SPF | {"grade": "1650Fb-1.5E", "fb_mpa": 23.9, "e_mpa": 10300}
    assert loaded(canada.listing(designation="m", **row))[1] == ""


@pytest.mark.parametrize("name", ["Built-up post", "2x6 (3)"])
def test_a_name_implies_the_plies_that_fill_its_width(us, name):
    Fc = 1350 * 1.1
    nailed = 0.6 * stability(Fc, 580000, 120 / 4.5) * Fc * 4.5 * 5.5 / 1000
    assert column(us, POST | {"designation": name, "size": "4.5 x 5.5"}, 10) == pytest.approx(nailed, rel=1e-3)


def test_a_misprinted_row_can_be_left_out(us):
    us.put(us.members, "Species,Grade,Fb,Fv,E\nBaldcypress,No. 1,1000,160,1.4E\nBaldcypress,No. 2,25,160,1.3E\n")
    us.set(lumber=[{"sizes": ["2x8"], "exclude": ["Baldcypress No.2"]}])
    assert list(loaded(us)[0]) == ["2x8 Baldcypress No. 1"]
    with pytest.raises(InputError, match=r"exclude: 'Baldcypress No. 3' is no row"):
        loaded(us.set(lumber=[{"sizes": ["2x8"], "exclude": ["Baldcypress No. 3"]}]))


def test_a_strength_cannot_be_mapped_to_a_lesser_one(us):
    us.set(member_columns={"Ft": "fv_psi"}).listing(
        designation="m", grade="No. 2", size="2x4", Fb=900, Ft=175, E="1.6E"
    )
    with pytest.raises(InputError, match="cannot stand for fv"):
        loaded(us)


def test_the_supplements_headings_are_crossed_with_the_sizes_that_each_grade_comes_in(us):
    us.put(
        us.members,
        "Species,Grade,Size Classification,Fb,Ft,Fv,Fc⊥,Fc,E,Emin,G,Agency\n"
        'Hem-Fir,No. 2,"2"" & wider",850,525,150,405,"1,300","1,300,000","470,000",0.43,WWPA\n'
        'Hem-Fir,Stud,"2"" & wider",675,400,150,405,800,1200000,440000,0.43,WWPA\n'
        'Hem-Fir,Construction,"2"" - 4"" wide",975,600,150,405,1550,1300000,470000,0.43,WWPA\n'
        "Hem-Fir,No. 1,Beams and Stringers,1050,525,140,405,750,1300000,470000,0.43,WWPA\n"
        'Southern Pine,No. 2,"2"" - 4"" wide",1100,675,175,565,1450,1400000,510000,0.55,SPIB\n'
        'Southern Pine,No. 2,"8"" wide",925,550,175,565,1350,1400000,510000,0.55,SPIB\n',
    )
    members, warnings = loaded(us.set(lumber=[{"sizes": ["2x4", "2x8", "6x10"], "tags": ["joist"]}]))
    assert warnings == ""
    assert {key: member.fb_psi for key, member in members.items()} == {
        "2x4 Hem-Fir No. 2": 850, "2x8 Hem-Fir No. 2": 850, "2x4 Hem-Fir Stud": 675, "2x4 Hem-Fir Construction": 975,
        "6x10 Hem-Fir No. 1": 1050, "2x4 Southern Pine No. 2": 1100, "2x8 Southern Pine No. 2": 925,
    }  # fmt: skip
    first = members["2x4 Hem-Fir No. 2"]
    assert (first.fc_psi, first.fcp_psi, first.emin_psi, first.tags) == (1300, 405, 470000, ("joist",))
    chosen = {"sizes": ["(2) 2x8"], "species": ["hem fir"], "grades": ["No.2"]}
    assert list(loaded(us.set(lumber=[chosen]))[0]) == ["(2) 2x8 Hem-Fir No. 2"]
    for entry, told in (({"species": ["Hem-Fur"]}, "Did you mean Hem-Fir"), ({"sizes": ["6x6"]}, "comes in 6x6")):
        with pytest.raises(InputError, match=told):
            loaded(us.set(lumber=[chosen | entry]))
    with pytest.raises(InputError, match="To cross a list of grades with sizes"):
        loaded(us.set(lumber=[]))


@pytest.mark.parametrize(
    ("row", "told"),
    [({"species": "SYP", "sizes": "2x4; 2x10"}, "for each width"), ({"sizes": "2x10; 6x6"}, "their own values")],
)
def test_one_row_cannot_serve_sizes_that_have_their_own_values(us, row, told):
    with pytest.raises(InputError, match=told):
        loaded(us.listing(**DFL | {"size": ""} | row))


def test_o86s_headings_are_read_in_the_unit_of_the_modulus(canada):
    canada.set(lumber=[{"sizes": ["130 x 456"]}])
    canada.put(
        canada.members,
        "species,grade,fb,fbneg,fv,fc,fcp,ftn,ftg,ftp,E,rho\nHF,24f-E,30.6,23,1.75,-1,4.6,20.4,15.3,0.83,13100,460\n",
    )
    (member,) = loaded(canada)[0].values()
    assert (member.key, member.grade, member.fc_psi) == ("130 x 456 HF 24f-E", "glulam", 0)
    assert member.fb_negative_psi == pytest.approx(23 * 145.038, rel=1e-4)
    with pytest.raises(InputError, match="fb_psi: 25 is outside"):
        loaded(canada.set(lumber=[]).listing(grade="No. 2", size="2x4", Fb=25, Fv=160, E=1300000))


def test_signs_tell_a_glulams_headings_apart(us):
    row = {"Fbx+ (psi)": 2400, "Fbx- (psi)": 1850, "Fby": 1450, "Fc⊥ (psi)": 650, "Fc (psi)": 1650, "Fvx": 265}
    (member,) = loaded(us.listing(designation="m", grade="24F-V4", size="5.125x12", Ex="1.8E", **row))[0].values()
    assert (member.fb_psi, member.fb_negative_psi, member.fb_flat_psi) == (2400, 1850, 1450)
    assert (member.fcp_psi, member.fc_psi) == (650, 1650)


@pytest.mark.parametrize("rows", [";;-;-;-\nNo. 2;2x10;11,8;1,5;9.500", ";;MPa;MPa;MPa\nNo. 2;2x10;11.8;1.5;9500"])
def test_bare_headings_take_a_row_of_units_or_a_grouped_modulus(canada, rows):
    canada.put(canada.members, f"Grade;Size;fb;fv;E\n{rows}\n")
    (member,) = loaded(canada)[0].values()
    assert (member.key, member.e_psi) == ("2x10 No. 2", pytest.approx(9500 * 145.038, rel=1e-4))
