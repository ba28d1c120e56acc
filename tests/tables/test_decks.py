"""Deck and cladding, for a unit of width."""

import pytest

from support import reference, shipped


def printed_profile(project, row):
    """One pitch, from the few dimensions that print gives. The radius is a guess, and so is a deep deck's groove."""
    depth, pitch, opening, bottom = (
        float(row[k]) for k in ("depth_in", "pitch_in", "rib_opening_top_in", "rib_bottom_in")
    )
    run, top = (opening - bottom) / 2, pitch - opening

    def groove(middle, y, way):
        return (
            [f"{middle - 0.5},{y},0", f"{middle},{y + way * 0.375},0", f"{middle + 0.5},{y},0"] if depth > 1.5 else []
        )

    lines = [
        "-0.5,0,",
        "0,0,",
        f"{run},{depth},",
        *groove(run + top / 2, depth, -1),
        f"{run + top},{depth},",
        f"{pitch - bottom},0,",
    ]
    lines += [*groove(pitch - bottom / 2, 0, 1), f"{pitch - 0.5},0,"]
    project.put(f"config/{row['profile']}.csv", "\n".join(["x_in,y_in,radius_in", *lines]))
    return f"{row['profile']}-{row['gage']},outline,{row['profile']}.csv,{row['t_in']},0.1875,50,12,{pitch}"


@pytest.fixture
def printed_decks(plain):
    rows = [printed_profile(plain, row) for row in reference("deck/properties.csv")]
    header = "designation,shape,outline,thickness_in,radius_in,fy_ksi,elongation_pct,pitch_in"
    plain.put(plain.members, "\n".join([header, *rows]))
    return plain.set(conventions={"local_buckling": "effective-width-all-shapes", "deck_inertia": "averaged"})


@pytest.mark.parametrize(("depths", "least"), [(("1.5",), 0.96), (("2", "3"), 0.85)])
def test_printed_decks_have_their_moduli_and_inertias(printed_decks, depths, least):
    cells = {(c.member, c.quantity): float(c.value) for c in printed_decks.table("deck-properties").book().cells}
    rows = [row for row in reference("deck/properties.csv") if f"{float(row['depth_in']):g}" in depths]
    columns = {
        "sx_effective": "Se_pos",
        "sx_effective_negative": "Se_neg",
        "ix_deflection": "Id_pos",
        "ix_deflection_negative": "Id_neg",
    }
    for quantity, column in columns.items():
        ratios = [cells[f"{r['profile']}-{r['gage']}", quantity] / float(r[column]) for r in rows]
        assert least < min(ratios) <= max(ratios) < 1.03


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


@pytest.mark.slow
def test_a_decks_load_follows_from_its_properties():
    cells = {cell.identity: float(cell.value) for cell in shipped("deck").cells if cell.value}
    up, down = (cells["properties", "RD150-22", "", name] for name in ("mrx", "mrx_negative"))
    loads = [cells["roof-loads", "RD150-22", "span_ft=8;spans=1", name] for name in ("load_gravity", "load_uplift")]
    assert loads == pytest.approx([8 * moment / 12 * 1000 / 8**2 for moment in (up, down)])
    assert up != pytest.approx(down, rel=0.005)
    assert cells["roof-loads", "RD150-22", "span_ft=8;spans=2", "load_gravity"] < 8 * down / 12 * 1000 / 8**2
