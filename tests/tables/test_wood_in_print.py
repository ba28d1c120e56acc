"""Wood against printed tables, from design values alone. They do not ship, so these are skipped without them."""

from collections import defaultdict

import pytest

from loadbook.cells.cell import csv_text, parse_case
from support import reference

pytestmark = pytest.mark.slow
DRESSED = {4: 3.5, 6: 5.5, 8: 7.25, 10: 9.25, 12: 11.25}
US, CANADA = {"standard": "nds-2018"}, {"standard": "o86-19", "method": "lsd", "units": "metric"}


def by_name(file):
    return {row["member"]: row for row in reference(f"wood-current/{file}.csv")}


def printed(file, table=""):
    rows = (row for row in reference(f"wood-current/{file}.csv") if row["table"].startswith(table) and not row["flag"])
    return [(row["table"], row["member"], parse_case(row["case"]), row["printed"]) for row in rows]


def inches(text):
    feet, more = text.split("-")
    return 12 * int(feet) + int(more)


def calculated(project, kind, wanted):
    """`wanted` has a member's columns, a table's options and a case for each cell. Gives their values in that order."""
    members, grids = {}, defaultdict(lambda: defaultdict(set))
    for columns, options, case in wanted:
        members.setdefault(tuple(columns.items()), f"m{len(members)}")
        for axis, value in case.items():
            grids[repr(options)][axis].add(value)
    header = ["designation", *dict(next(iter(members)))]
    project.put(project.members, csv_text(header, [[name, *(str(v) for _, v in row)] for row, name in members.items()]))
    ids = {options: f"t{at}" for at, options in enumerate(grids)}
    tables = [
        {"id": ids[key], "kind": kind, "grid": {axis: sorted(v) for axis, v in grid.items()}, **eval(key)}
        for key, grid in grids.items()
    ]
    cells = {
        (c.table, c.member, frozenset(parse_case(c.case).items())): c for c in project.set(tables=tables).book().cells
    }
    return [float(cells[ids[repr(o)], members[tuple(m.items())], frozenset(c.items())].value) for m, o, c in wanted]


def test_the_ircs_joists_and_rafters_are_within_an_inch(plain):
    values = {(row["member"], row["width"]): row for row in reference("wood-current/nds-lumber-values.csv")}
    loads = {"R802.4.1(2)": "roof", "R802.4.1(5)": "snow", "R802.4.1(7)": "snow"}
    rows, wanted = printed("irc-spans"), []
    for table, name, case, _ in rows:
        grade = values.get((name, f"{case['width']:g}")) or values[name, ""]
        member = {"grade": "visual", "width_in": 1.5, "depth_in": DRESSED[case["width"]]}
        member |= {column: grade[column] for column in ("fb_psi", "fv_psi", "e_psi")}
        member["size_factor"] = 1 if grade["width"] else ""
        options = {"options": {"total_limit": None, "live_load": loads.get(table, "floor")}}
        wanted.append((member, options, {axis: value for axis, value in case.items() if axis != "width"}))
    spans = calculated(plain.set(**US), "joist-spans", wanted)
    gaps = [round(12 * span) - inches(row[3]) for span, row in zip(spans, rows, strict=True)]
    assert (len(gaps), max(map(abs, gaps))) == (1277, 1)
    assert gaps.count(0) == 1266


def test_ontarios_roofs_are_within_10_mm_and_its_floors_within_30(plain):
    values, rows, wanted = by_name("o86-19-values"), printed("obc-spans"), []
    roofs = {"A-4": (0.5, 360), "A-5": (0.5, 360), "A-6": (0.3, 180), "A-7": (0.3, 180)}
    for table, name, case, _ in rows:
        member = {"grade": "visual", "width_mm": 38, "depth_mm": case["depth_mm"]}
        member |= {column: values[name][column] for column in ("fb_mpa", "fv_mpa", "e_mpa")}
        member["size_factor"] = 1 if values[name]["table"] == "6.5" else ""
        options, (dead, limit) = {"total_limit": None}, roofs.get(table, (0.3, 360))
        if floor := case.get("floor"):
            options["vibration"], dead = floor, 1.3 if floor == "topping" else 0.5
        options |= {"live_load": "snow"} if table in roofs else {}
        live, spacing = case.get("snow_kpa", 1.9 if floor else 0.5), round(case["spacing_mm"], -2)
        wanted.append(
            (member, {"options": options}, {"dead_kpa": dead, "live_kpa": live, "spacing_mm": spacing, "limit": limit})
        )
    gaps = defaultdict(list)
    for span, row in zip(calculated(plain.set(**CANADA), "joist-spans", wanted), rows, strict=True):
        gaps["floor" in row[2]].append(abs(round(100 * span) - round(100 * float(row[3]))) * 10)
    assert (len(gaps[True]), len(gaps[False])) == (917, 1681)
    assert max(gaps[True]) <= 30
    assert max(gaps[False]) <= 10


def test_glulam_loads_are_the_printed_ones_with_their_own_weight(plain):
    rows, ratios = printed("makers-us", "glulam"), defaultdict(list)
    grade = {
        "grade": "glulam",
        "fb_psi": 2400,
        "fb_negative_psi": 1850,
        "fv_psi": 265,
        "e_psi": "1.8E",
        "width_in": 3.5,
    }
    options = {"options": {"limit": 240, "sheathed": True}}
    cases = [{"span_ft": case["span_ft"], "spans": 1 if case["spans"] == "simple" else 2} for _, _, case, _ in rows]
    wanted = [(grade | {"depth_in": row[2]["d_in"]}, options, case) for row, case in zip(rows, cases, strict=True)]
    for load, (_, _, case, text) in zip(calculated(plain.set(**US), "header-loads", wanted), rows, strict=True):
        ratios[case["spans"]].append((load - 35 * 3.5 * case["d_in"] / 144) / float(text))
    assert ratios["simple"] == pytest.approx([1] * len(ratios["simple"]), abs=0.01)
    # Where deflection governs two spans, print takes 1.32 times a simple span's load. One loaded span gives 1.42.
    assert 0.99 < min(ratios["multiple"]) < max(ratios["multiple"]) < 1.085
    assert sum(ratio < 1.01 for ratio in ratios["multiple"]) > 0.75 * len(ratios["multiple"])


def test_tji_roof_spans_are_within_one_per_cent(plain):
    values, rows, wanted = by_name("ijoist-values"), printed("makers-us", "tji-roof"), []
    for _, name, case, _ in rows:
        member = {"grade": "i-joist", "depth_in": name.split("-")[2], **values[name]}
        options = {"live_load": "snow" if case["cd"] == 1.15 else "roof", "rise": case["rise"], "total_limit": 180}
        at = {axis: case[axis] for axis in ("dead_psf", "live_psf", "spacing_in")} | {"limit": 240}
        wanted.append(({k: v for k, v in member.items() if k != "member"}, {"options": options}, at))
    spans = calculated(plain.set(**US), "joist-spans", wanted)
    # Print is the clear span, which is 1 3/4 in less than ours between the centres of the bearings.
    ratios = sorted((12 * span - 1.75) / inches(row[3]) for span, row in zip(spans, rows, strict=True))
    assert ratios[:-1] == pytest.approx([1] * 107, abs=0.005)
    assert ratios[-1] < 1.02  # an inner reaction of two spans limits this one


def test_lvl_columns_are_within_one_per_cent(plain):
    rows = printed("makers-us", "boise-lvl")
    grade = {"grade": "engineered", "fb_psi": 2650, "fb_flat_psi": 2400, "fv_psi": 285, "fc_psi": 3000, "e_psi": "1.8E"}
    # Appendix D, from the apparent modulus of 1.7 million, with the maker's 1.05 in place of 1.03.
    grade |= {"emin_psi": round(1.7e6 * (1 - 1.645 * 0.10) * 1.05 / 1.66), "size_exponent": "1/9"}
    wanted = []
    for _, _, case, _ in rows:
        options = {
            "column": True,
            "eccentricity": 1 / 6,
            "live_load": {1: "floor", 1.15: "snow", 1.25: "roof"}[case["cd"]],
        }
        member = grade | {"width_in": case["b_in"], "depth_in": case["d_in"]}
        wanted.append((member, {"options": options, "quantities": ["axial_alone"]}, {"height_ft": case["length_ft"]}))
    loads = calculated(plain.set(**US), "axial-loads", wanted)
    assert loads == pytest.approx([float(row[3]) / 1000 for row in rows], rel=0.01)
