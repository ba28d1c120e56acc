"""Lysaght's Zs and Cs, which follow AS/NZS 4600, and so check our parts and not our tables."""

import pytest

from support import design, reference

WIDTHS = {"local_buckling": "effective-width-all-shapes"}


def sizes_of(row):
    flanges = {"flange_mm": row["B_narrow_mm"] or row["B_broad_mm"], "bottom_flange_mm": row["B_broad_mm"]}
    sizes = {"depth_mm": row["D_mm"], "lip_mm": row["lip_mm"], "thickness_mm": row["t_mm"], "radius_mm": 5}
    return {"shape": row["shape"], "fy_mpa": row["fy_mpa"], "hole_in": 0, "lip_angle_deg": 90, **flanges, **sizes}


def test_the_effective_moduli():
    ratios = []
    for row in reference("lysaght/properties.csv"):
        member = design("X", "s100-16", "lrfd", WIDTHS, **sizes_of(row))
        if not getattr(member, "stays_with_strips", ()) and not member.not_rated:
            ratios.append(member.effective_modulus() * 25.4**3 / float(row["Zxe_mm3"]))
    assert 0.99 < min(ratios) <= max(ratios) < 1.05


@pytest.mark.slow
@pytest.mark.parametrize(
    ("bridging", "rows", "bounds"), [("0", 0, (0.7, 1.5)), ("1", 1, (0.9, 1.04)), ("2+", 2, (0.99, 1.06))]
)
def test_two_lapped_spans_as_a_whole_run(plain, bridging, rows, bounds):
    """With every span loaded, sheeting that restrains no twist, and bridging that is equally spaced."""
    sections, ratios = {row["member"]: row for row in reference("lysaght/properties.csv")}, []
    plain.set(method="lrfd", units="metric", conventions=WIDTHS | {"member_buckling": "whole-run"})
    for row in reference("lysaght/loads.csv"):
        if (row["case"], row["bridging"]) == ("inward", bridging) and float(row["span_mm"]) > 3000:
            options = {"laps_ft": [[450 / 304.8] * 2], "pattern": False, "web_stiffeners": True}
            grid = {"span_m": [float(row["span_mm"]) / 1000], "spans": [2], "bridging_rows": [rows]}
            plain.listing(designation="X", **sizes_of(sections[row["member"]]))
            found = plain.table("span-loads", grid, quantities=["load_gravity"], options=options).values()
            ratios.append(found["load_gravity"] / float(row["printed_kn_m"]))
    assert bounds[0] < min(ratios) <= max(ratios) < bounds[1]  # as docs/accuracy.md reports them
