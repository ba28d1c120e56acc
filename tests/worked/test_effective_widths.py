"""Deck, panels and purlins by effective widths. The check values were worked by an independent program."""

from math import pi, radians, sin, sqrt, tan

import pytest

from loadbook.advice.sheets import explain
from loadbook.buckling.modes import gross_modes
from loadbook.buckling.strips import Action
from loadbook.publish.compose.sheets.article import sheet_article
from loadbook.publish.model.nodes import Figures
from loadbook.sections.outline import Outline
from loadbook.sections.thin_walled import properties
from outlines import CORNERS, drawn, listed, rated
from support import design

E, K = 29500, 26662
WIDTHS = {"local_buckling": "effective-width-all-shapes"}
PLAIN = [(0, 0), (0.8125, 0), (1.3125, 1.5), (4.6875, 1.5), (5.1875, 0), (6, 0)]
MODULI = ["sx_effective", "sx_effective_negative", "ix_deflection", "ix_deflection_negative", "ix"]


def sheet(project, corners=PLAIN, t=0.0295, **more):
    rows = "".join(f"{x},{y},{''.join(map(str, radius))}\n" for x, y, *radius in corners)
    project.put("config/s.csv", "x_in,y_in,radius_in\n" + rows)
    own = {"thickness_in": t, "radius_in": 0.1875, "fy_ksi": 50, "pitch_in": round(corners[-1][0] - corners[0][0], 6)}
    project.listing(designation="D", outline="s.csv", **own | more).set(conventions=WIDTHS)
    return project.table("deck-properties", quantities=MODULI)


def test_a_plain_deck_both_ways_up(plain):
    assert list(sheet(plain).values().values()) == pytest.approx([0.1716, 0.1749, 0.1469, 0.1799, 0.1823], rel=0.002)


def test_a_deck_with_a_groove_in_each_flange(plain):
    def grooved(x, y, way):
        return [(x + 1.875, y, 0), (x + 2.375, y + way * 0.375, 0), (x + 2.875, y, 0)]

    bottom = [(x - 7.25, *rest) for x, *rest in grooved(7.25, 0, 1)]
    corners = [(1, 0), *bottom, (4.75, 0), (6, 3), *grooved(6, 3, -1), (10.75, 3), (12, 0), (13, 0)]
    found = sheet(plain, corners, 0.0358).values()
    assert [found[name] for name in MODULI] == pytest.approx([0.5076, 0.5076, 0.8989, 0.8989, 0.9226], rel=0.004)


@pytest.mark.parametrize("method", ["effective-width-all-shapes", "direct-strength"])
def test_where_a_pitch_is_cut_and_how_it_is_given_change_nothing(plain, method):
    def values(project):
        return project.set(conventions={"local_buckling": method}).table("deck-properties").values()

    expected = pytest.approx(values(sheet(plain)), rel=0.002)
    in_the_top = [(3, 1.5), *PLAIN[3:5], (6.8125, 0), (7.3125, 1.5), (9, 1.5)]
    in_a_web = [(1.0625, 0.75), *PLAIN[2:5], (6.8125, 0), (7.0625, 0.75)]
    two = [*PLAIN[:-1], *((x + 6, y) for x, y in PLAIN[1:])]
    for corners in (in_the_top, in_a_web, two):
        assert values(sheet(plain, corners)) == expected
    drawn(plain, lambda space: space.add_lwpolyline(PLAIN))
    plain.listing(designation="D", outline="s.dxf", thickness_in=0.0295, radius_in=0.1875, fy_ksi=50, pitch_in=6)
    assert (values(plain), "side laps" in plain.notes()) == (expected, True)


GROOVED = [
    (0, 0),
    (0.92, 0),
    (1.51, 0.93),
    (4.07, 0.93),
    (4.42, 0.77),
    (4.77, 0.93),
    (7.33, 0.93),
    (7.92, 0),
    (8.84, 0),
]
SHALLOW = [(0, 0), (3.15, 0), (4.1, 0.8), (8.83, 0.8), (9.78, 0), (12.93, 0)]  # too gently sloped to have webs


@pytest.mark.parametrize("corners", [GROOVED, SHALLOW])
def test_by_finite_strips_a_sheet_is_no_weaker_for_being_given_as_two_pitches(plain, corners):
    """A wide model has a long buckle of its own, which no sheet on supports can have."""
    two, found = [*corners[:-1], *((x + corners[-1][0], y) for x, y in corners[1:])], []
    for each in (corners, two):
        project = sheet(plain, each, 0.0239, radius_in=0.0625).set(conventions={})
        found.append(project.table("deck-properties", quantities=["mrx", "mrx_negative"]).values())
    assert found[1] == pytest.approx(found[0], rel=0.005)


@pytest.mark.parametrize("in_the_pan", [[], [(8.3, 0), (8.5, 0.15), (8.7, 0)], [(8.64, 0), (8.84, 0.15), (9.04, 0)]])
@pytest.mark.parametrize("pitch", [8.84, 10])
def test_a_grooved_pitch_distorts_at_the_stress_of_a_wide_sheet(plain, pitch, in_the_pan):
    """Whichever flat is the widest. A narrow rib holds each edge of the wide sheet, as a side lap would."""
    folds = [(x - 0.7, y) for x, y in (*GROOVED[1:-1], *in_the_pan)]
    narrow = [(0, 0), (0.59, 0.93), (1.2, 0.93), (1.79, 0)]
    first = [(x + 7.22 - pitch - 1.79, y) for x, y in narrow]
    first += [(x - pitch, y) for x, y in folds[len(GROOVED) - 2 :]]
    last = [(x + 4 * pitch + 0.22, y) for x, y in narrow]
    middle = [(x + pitch * at, y) for at in range(4) for x, y in folds]

    corners = ((first[0][0] - 0.5, 0), *first, *middle, *last, (last[-1][0] + 0.5, 0))
    wide = Outline(corners, (0.0625,) * (len(corners) - 2), 0.0239)
    of_the_grooves = min(gross_modes(wide, Action.TOP).distortions)  # the shortest buckle
    own = Outline(((0, 0), *folds, (pitch, 0)), (0.0625,) * len(folds), 0.0239)
    sheet(plain, own.corners, 0.0239, radius_in=0.0625).set(conventions={})
    Mcrd = plain.table("section-properties", quantities=["mcr_distortional"]).values()["mcr_distortional"]

    def stress(moment, outline):
        return moment * (0.93 - properties(outline).y) / properties(outline).Ix

    assert stress(Mcrd, own) == pytest.approx(stress(of_the_grooves.load, wide), rel=0.02)


def test_a_lopsided_sheet_with_no_web_gives_the_same_value_mirrored(plain):
    rib = [(0, 0), (1.14, 0.9), (3.82, 0.9), (4.96, 0), (7.34, 0), (7.55, 0.3), (7.83, 0.3), (8.04, 0)]
    corners = [(-1.19, 0), *rib, *((x + 10.43, y) for x, y in rib), (19.66, 0)]
    mirrored = [(-x, y) for x, y in corners]
    outlines = (Outline(tuple(each), (0.0625,) * (len(corners) - 2), 0.0295) for each in (corners, mirrored))
    there, back = (rated(plain, each, ["mrx", "mrx_negative"]) for each in outlines)
    assert back == pytest.approx(there, rel=0.005)


def test_by_finite_strips_a_pitch_buckles_as_the_middle_of_a_wide_sheet_does(plain):
    """Whose edges are in tension, and so do not matter."""
    plain.table("section-properties", quantities=["mcr_local"])
    wide = [PLAIN[0], *((x + 6 * at, y) for at in range(5) for x, y in PLAIN[1:-1]), (30, 0)]
    of_five = listed(plain, wide, rows="X,{},0.0295,0.1875").values()["mcr_local"]
    assert sheet(plain).table("section-properties", quantities=["mcr_local"]).values()["mcr_local"] == pytest.approx(
        of_five / 5, rel=0.02
    )


def test_the_averaged_inertia_is_a_printed_condition(plain):
    found = sheet(plain).set(conventions=WIDTHS | {"deck_inertia": "averaged"}).values()
    assert found["ix_deflection"] == pytest.approx((2 * 0.1469 + 0.1823) / 3, rel=0.002)
    assert "less cautious" in plain.notes()


def test_full_hard_sheet_bends_at_rb_times_its_grade(plain):
    """Eq. A3.1.3-1 gives 68.7 ksi for the top flange, and 73.5 for the bottom."""
    sheet(plain, fy_ksi=80, elongation_pct=2)
    found = plain.table("deck-properties", quantities=["mrx", "mrx_negative", *MODULI[:2]]).values()
    stresses = [1.67 * found[f"mrx{way}"] / found[f"sx_effective{way}"] for way in ("", "_negative")]
    assert stresses == pytest.approx([68.7, 73.5], abs=0.06)


def by_hand(t, pieces, depth):
    """Se, from straight pieces: each is a length, and the depths of its ends."""
    A = sum(length for length, _, _ in pieces)
    yc = sum(length * (a + b) / 2 for length, a, b in pieces) / A
    Ie = t * sum(length * (((a + b) / 2 - yc) ** 2 + (b - a) ** 2 / 12) for length, a, b in pieces)
    return Ie / max(yc, depth - yc), yc


def winter(w, t, f, k):
    slenderness = w / t * sqrt(f / (k * K))
    return w if slenderness <= 0.673 else w * (1 - 0.22 / slenderness) / slenderness


def test_a_hats_brims_and_its_slender_webs(plain):
    """Upside down and with sharp corners, so that it is all straight pieces."""
    t, D, yc = 0.03, 4, 2
    hat = design(
        "H",
        "s100-16",
        "asd",
        WIDTHS,
        shape="hat",
        depth_in=D,
        flange_in=3,
        lip_in=1.2,
        thickness_in=t,
        radius_in=0.001,
        fy_ksi=50,
    )
    brim, h = hat.profile.outline.flats[0].width, D - 2 * 0.031
    for _ in range(40):
        f1, psi = 50 * (yc - 0.031) / yc, (D - 0.031 - yc) / (yc - 0.031)
        be = winter(h, t, f1, 4 + 2 * (1 + psi) ** 3 + 2 * (1 + psi))
        b1, b2, kept = be / (3 + psi), be / 2, winter(brim, t, 50, 0.43) + 0.025
        half = [
            (kept, t / 2, t / 2),
            (b1, 0.031, 0.031 + b1),
            (D - 0.031 - yc + b2, yc - b2, D - 0.031),
            (1.494, D - t / 2, D - t / 2),
        ]
        Se, yc = by_hand(t, half * 2, D)
    assert hat.upside_down.effective_modulus() == pytest.approx(Se, rel=0.002)
    assert hat.upside_down.lateral_moment(1, 1).limit_state == "local buckling"


def manuals_zed(**conventions):
    return design("8ZS2.25x059", "s100-16", "asd", WIDTHS | conventions, lip_in=0.91, lip_angle_deg=50, fy_ksi=55)


def test_the_manuals_zed_has_its_printed_modulus_and_still_buckles_distortionally():
    zed = manuals_zed()
    assert zed.effective_modulus() == pytest.approx(1.795, rel=0.005)
    assert zed.lateral_moment(1, 1).limit_state == "distortional buckling"
    assert zed.lateral_moment(240, 1).value == pytest.approx(
        0.5 * sqrt(pi**2 * E * 1.08 / 240**2 * (10.78 + pi**2 * E * 12.3 / 240**2)) / 1.67, rel=0.015
    )


def test_a_sloping_lip_stiffens_by_the_square_of_its_sine():
    """With a short lip, a Z's flange is that of a C whose square lip has the same inertia."""
    sizes = {"depth_in": 5, "flange_in": 2.5, "thickness_in": 0.06, "radius_in": 0.1, "fy_ksi": 50, "hole_in": 0}
    square, sloped = (
        design("Z", "s100-16", "asd", WIDTHS, shape="Z", lip_in=0.5, lip_angle_deg=each, **sizes) for each in (90, 45)
    )
    assert square.effective_modulus() == pytest.approx(
        design("C", "s100-16", "asd", shape="C", lip_in=0.5, **sizes).effective_modulus(), rel=1e-3
    )
    t, bend = 0.06, 0.16 * tan(radians(22.5))
    w, d, S = 2.5 - 0.16 - bend, 0.5 - bend, 1.28 * sqrt(E / 50)
    assert (sloped.profile.outline.flats[1].width, sloped.profile.outline.flats[0].width) == pytest.approx((w, d))
    RI = d**3 * t * sin(radians(45)) ** 2 / 12 / (t**4 * min(399 * (w / t / S - 0.328) ** 3, 115 * w / t / S + 5))
    b, g = winter(w, t, 50, 3.57 * RI ** (1 / 3) + 0.43), sloped.gross
    kept, top = RI * winter(d, t, 50, 0.43), sloped.profile.outline.box.top
    root, tip = (top - y for _, y in sloped.profile.outline.flats[0][1::-1])
    lost = [(w - b, t / 2), (d - kept, (tip + root + kept * sin(radians(45))) / 2)]
    dA, dQ, dI = (t * sum(length * (y - 2.5) ** power for length, y in lost) for power in range(3))
    assert sloped.effective_modulus() == pytest.approx(
        (g.Ix - dI - dQ**2 / (g.A - dA)) / (2.5 - dQ / (g.A - dA)), rel=2e-3
    )


def test_a_c_drawn_as_an_outline_gives_what_it_gives_by_name(plain):
    names = ["sx_effective", "mrx", "ix_deflection", "va", "lu"]
    plain.listing(designation="600S162-54", hole_in=0, radius_in=0.1).set(conventions=WIDTHS)
    named = plain.table("section-properties", quantities=names).values()
    corners = plain.book().publication.members["600S162-54-33ksi"].centre_line().corners
    assert listed(plain, corners, rows="X,{},0.0566,0.1").values() == pytest.approx(named, rel=1e-4)
    # No longer a plain channel, it takes the general route, and finite strips for its distortion.
    nudged = listed(plain, [(corners[0][0], corners[0][1] - 0.004), *corners[1:]], rows="X,{},0.0566,0.1").values()
    assert nudged == pytest.approx(named, rel=0.04)
    assert nudged["sx_effective"] == pytest.approx(named["sx_effective"], rel=0.002)


@pytest.mark.parametrize(
    ("corners", "t", "limit"),
    [
        (CORNERS, 0.05, "nw > 0"),
        ([(2, 9.4), (2, 10), (0, 10), (0, 0), (-2, 0), (-2, 0.6)], 0.04, "h/t > 200"),
        ([(2.5, 4), (0, 4), (0, 0), (-2.5, 0)], 0.035, "d/t > 60"),
        ([(0, 3), (0, 0), (3, 0)], 0.1, "not one that Appendix 1 covers"),
    ],
)
def test_outside_table_b4_1_a_member_stays_with_finite_strips_and_is_told_why(plain, corners, t, limit):
    by_strips = listed(plain, corners, rows=f"X,{{}},{t},0.1").values()
    assert plain.set(conventions=WIDTHS).values() == by_strips
    assert limit in plain.run("check").err


def test_the_sheet_draws_the_effective_section(plain):
    book = sheet(plain).book()
    article = sheet_article(book, explain(book.publication, "x", "D", "sx_effective", ""))
    figures = [figure for node in article.nodes if isinstance(node, Figures) for figure in node.figures]
    assert any(figure.caption == ("Effective section",) and "#fff" in figure.svg for figure in figures)


@pytest.mark.parametrize(
    ("corners", "pitch", "cause"),
    [(PLAIN, 12, "are 6 in apart"), ([*PLAIN[:-1], (5.5, 0), (6, 0.5)], 6, "end as it begins")],
)
def test_a_pitch_that_is_not_the_outlines_is_refused(plain, corners, pitch, cause):
    checked = sheet(plain, corners, pitch_in=pitch).run("check")
    assert (checked.status, "row 2, pitch_in" in checked.err, cause in checked.err) == (2, True, True)


def four_spans(project, **conventions):
    project.listing(designation="8ZS2.25x059", lip_in=0.91, lip_angle_deg=50, fy_ksi=55).set(conventions=conventions)
    options = {
        "bearing_in": 5,
        "laps_ft": [[2.5, 3.5], [1, 1], [3.5, 2.5]],
        "overhang_ft": 1,
        "end_thickness_in": 0.07,
        "pattern": False,
    }
    return project.table(
        "span-loads", {"span_ft": [25], "spans": [4]}, quantities=["load_gravity"], options=options
    ).values()["load_gravity"]


def test_the_manuals_roof_needs_the_widths_the_roofs_restraint_and_the_gradient(plain):
    """The Manual passes it at 115 plf. The restraint holds the end span's top flange, and β the inner lap's end."""
    restrained = WIDTHS | {"rotational_stiffness_kip": 0.3}
    assert four_spans(plain) == pytest.approx(107.7, rel=0.005)
    assert four_spans(plain, rotational_stiffness_kip=0.3) == pytest.approx(112.3, rel=0.005)
    assert four_spans(plain, **WIDTHS) == pytest.approx(107.7, rel=0.005)
    assert four_spans(plain, **restrained, distortional_gradient=False) == pytest.approx(112.2, rel=0.01)
    assert four_spans(plain, **WIDTHS, rotational_stiffness_kip=0.15) == pytest.approx(114.3, rel=0.02)
    assert 115 < four_spans(plain, **restrained) < 119.9
    # The end span alone would reach 121.4, but the lapped pair over the support then buckles distortionally.
    assert four_spans(plain, **restrained) < four_spans(plain, **WIDTHS, rotational_stiffness_kip=0.44) < 121.4


def test_a_spring_in_the_finite_strips_adds_what_it_adds_in_the_closed_form():
    def gain(**conventions):
        bare, held = (
            design("800S250-54", "s100-16", "asd", conventions | {"rotational_stiffness_kip": k}, fy_ksi=50, hole_in=0)
            for k in (0, 0.1)
        )
        return [
            each.distortional_moment(True, True).value / bare.distortional_moment(True, True).value for each in (held,)
        ] + [held.distortional_load(True).value / bare.distortional_load(True).value]

    assert gain(elastic_buckling="finite-strip") == pytest.approx(gain(), abs=0.04)


def test_a_floors_restraint_does_not_reach_the_bottom_flange(plain):
    plain.listing(designation="1000S200-68", fy_ksi=50, hole_in=0)
    grid = {"dead_psf": [40], "live_psf": [125], "spacing_in": [24], "limit": [240], "spans": [1, 2]}
    plain.table("joist-spans", grid, options={"pattern": False, "bridging_in": 12})
    (one, two), (held_one, held_two) = (
        [float(cell.value) for cell in plain.set(conventions={"rotational_stiffness_kip": k}).book().cells]
        for k in (0, 0.5)
    )
    assert (held_one > 1.03 * one, held_two) == (True, two)


def test_a_hat_with_plain_brims_has_no_distortional_mode():
    hat = design("H", "s100-16", "asd", shape="hat", depth_in=2, flange_in=4, lip_in=0.75, thickness_in=0.06, fy_ksi=50)
    assert hat.upside_down.distortional_moment(False, False) is None


def test_an_outstand_in_tension_does_not_lower_the_factor():
    hat = design("H", "s100-16", "asd", shape="hat", depth_in=2, flange_in=2, lip_in=2.2, thickness_in=0.03, fy_ksi=50)
    assert [1 / way.local_moment(False).factor for way in hat.both_ways] == pytest.approx([1.67, 2.0])


@pytest.mark.parametrize("method", ["asd", "lrfd"])
def test_a_decks_greatest_span_is_where_its_load_table_falls_to_that_load(plain, method):
    factor, options = 1 if method == "asd" else 1.6, {"limit": 240}
    sheet(plain).set(method=method, load_code="ibc-2006")
    for load, spans in ((20, 1), (60, 2), (200, 3)):
        found = plain.table("deck-spans", {"load_psf": [load], "spans": [spans]}, options=options).values()
        for name, way in (("span_gravity", "load_gravity"), ("span_uplift", "load_uplift")):
            stiff = "load_deflection" if way == "load_gravity" else "load_deflection_uplift"
            plain.table(
                "deck-loads", {"span_ft": [found[name]], "spans": [spans]}, options=options, quantities=[way, stiff]
            )
            assert min(plain.values()[way] / factor, plain.values()[stiff]) == pytest.approx(load)


def test_a_purlins_pressure_is_its_line_load_over_its_spacing(plain):
    plain.table("span-loads", {"span_ft": [12], "spacing_in": [48]}, quantities=["load_gravity", "pressure_gravity"])
    assert plain.values()["pressure_gravity"] == pytest.approx(plain.values()["load_gravity"] / 4)
