"""Deck and cladding, for a unit of width."""

import pytest

from loadbook.analysis.envelopes import actions_of
from loadbook.checks.limits import Bending
from loadbook.checks.problem import equal_spans
from loadbook.standards.strength import Strength
from support import reference, shipped


def printed_profile(project, row):
    """Two ribs, from the few dimensions that print gives. The radius is a guess, and the flanges have no stiffeners."""
    depth, pitch, opening, bottom = (
        float(row[k]) for k in ("depth_in", "pitch_in", "rib_opening_top_in", "rib_bottom_in")
    )
    run, corners = (opening - bottom) / 2, [(-bottom / 2, 0)]
    for x in (0, pitch):
        corners += [(x, 0), (x + run, depth), (x + run + pitch - opening, depth), (x + pitch - bottom, 0)]
    corners.append((2 * pitch - bottom / 2, 0))
    project.put(f"config/{row['profile']}.csv", "x_in,y_in\n" + "".join(f"{x},{y}\n" for x, y in corners))
    return f"{row['profile']}-{row['gage']},outline,{row['profile']}.csv,{row['t_in']},0.1875,50,12,{2 * pitch}"


@pytest.fixture
def printed_decks(plain):
    rows = [printed_profile(plain, row) for row in reference("deck/properties.csv")]
    header = "designation,shape,outline,thickness_in,radius_in,fy_ksi,elongation_pct,cover_width_in"
    plain.put(plain.members, "\n".join([header, *rows]))
    return plain


@pytest.mark.slow
def test_printed_deck_is_approached_from_below_without_its_flange_stiffeners(printed_decks):
    cells = {(c.member, c.quantity): float(c.value) for c in printed_decks.table("deck-properties").book().cells}
    columns = {
        "mrx": ("Ma_pos_lbft", 0.012),
        "mrx_negative": ("Ma_neg_lbft", 0.012),
        "ix_deflection": ("Id_pos", 1),
        "va": ("Va_lb", 1),
    }
    for quantity, (column, scale) in columns.items():
        rows = reference("deck/properties.csv")
        ratios = [cells[f"{r['profile']}-{r['gage']}", quantity] / (scale * float(r[column])) for r in rows]
        assert 0.3 < min(ratios) <= max(ratios) < (1 if quantity.startswith("mrx") else 1.06)


def test_crippling_of_printed_deck(printed_decks):
    rows = reference("deck/crippling.csv")
    grid = {"loading": ["eof", "iof", "etf", "itf"], "bearing_in": sorted({float(row["bearing_in"]) for row in rows})}
    book = printed_decks.table("web-crippling", grid, quantities=["load_per_width"]).book()
    cells = {(cell.member, cell.case): float(cell.value) for cell in book.cells}
    ratios = [
        cells[f"{r['profile']}-{r['gage']}", f"bearing_in={float(r['bearing_in']):g};loading={r['case'].lower()}"]
        / float(r["Ra_lb_per_ft"])
        for r in rows
    ]
    assert 0.99 < min(ratios) <= max(ratios) < 1.11  # by the guessed radius


def test_a_printed_panels_wind_loads_follow_from_its_printed_moments():
    """They are suction, which the old rules raised by a third."""
    for row in (row for row in reference("deck/panel-loads.csv") if row["load"] == "wind"):
        actions, L = actions_of(equal_spans(int(row["spans"])), 0.0), 12 * float(row["span_ft"])
        hogging = max(place.hogging for place in actions.places)
        limits = [Bending(k, Strength(M, "")) for k, M in ((max(actions.sagging), 1.5698), (hogging, 1.3928)) if k]
        load = min(limit.load(L).value for limit in limits) * 12000 * 4 / 3
        assert load == pytest.approx(float(row["psf"]), rel=0.004)


@pytest.mark.slow
def test_a_decks_load_follows_from_its_properties():
    cells = {cell.identity: float(cell.value) for cell in shipped("deck").cells if cell.value}
    up, down = (cells["properties", "RD150-22", "", name] for name in ("mrx", "mrx_negative"))
    loads = [cells["roof-loads", "RD150-22", "span_ft=8;spans=1", name] for name in ("load_gravity", "load_uplift")]
    assert loads == pytest.approx([8 * moment / 12 * 1000 / 8**2 for moment in (up, down)])
    assert up != pytest.approx(down, rel=0.005)
    assert cells["roof-loads", "RD150-22", "span_ft=8;spans=2", "load_gravity"] < 8 * down / 12 * 1000 / 8**2
