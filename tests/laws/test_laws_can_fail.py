"""Each law passes a sound book, and catches a fault of its own kind that is planted in the engine."""

from dataclasses import replace

import pytest
import select_laws
from random_books import RandomBook, WorkedBook
from trials import LAWS, Tally

from loadbook.tables.plan import Plan

STEEL = {"standard": "s100-16", "method": "asd"}
STUD = {
    "designation": "M", "shape": "C", "depth_in": 6, "flange_in": 1.625, "lip_in": 0.5, "thickness_in": 0.0566,
    "radius_in": 0.0849, "fy_ksi": 50,
}  # fmt: skip
PANEL = {
    "designation": "M", "shape": "certified", "report": "ER-1", "cover_width_in": 12, "mn_kip_in": 8.2, "ix_in4": 0.156,
    "vn_kips": 4.4, "weight_lb_ft": 1.6,
}  # fmt: skip
LUMBER = {
    "designation": "M", "grade": "visual", "width_in": 1.5, "depth_in": 9.25, "fb_psi": 875, "fv_psi": 135,
    "fcp_psi": 425, "e_psi": 1_400_000, "emin_psi": 510_000,
}  # fmt: skip
WIND = {"load_psf": 20, "spacing_in": 16}
WALL = RandomBook("channel", STEEL, "wall-heights", STUD, case=WIND | {"limit": 360})
MARKED = WALL.but("options", mark_crippling=True, bearing_in=1.5).but("case", load_psf=100, spacing_in=24, limit=120)
STIFFNESS = replace(WALL, case=WIND, table={"quantities": ["height_l360"]})
COLUMN = replace(WALL, kind="axial-loads", case=WIND | {"height_ft": 10}, options={"sheathed": True})
DECK = RandomBook("certified_sheet", STEEL, "deck-spans", PANEL, case={"load_psf": 40})
JOIST = RandomBook("sawn", STEEL | {"standard": "nds-2018"}, "joist-line-loads", LUMBER, case={"span_ft": 8})
DRAWN = RandomBook(
    "outline", STEEL, "section-properties", {"designation": "M", "shape": "outline", "thickness_in": 0.06},
    corners=((2, 5.4), (2, 6), (0, 6), (0, 0), (2, 0), (2, 0.6)), table={"quantities": ["ix"]},
)  # fmt: skip


def scaled(factor):
    """Multiplies each value by a function of the plan, the member and the case."""

    def plant(monkeypatch):
        compute = Plan.compute

        def faulty(plan, design, point):
            result = compute(plan, design, point)
            return result._replace(value=result.value and result.value * factor(plan, design.member, point.at))

        monkeypatch.setattr(Plan, "compute", faulty)

    return plant


def mark_lost_on_a_short_bearing(monkeypatch):
    compute = Plan.compute

    def faulty(plan, design, point):
        result = compute(plan, design, point)
        return result._replace(flags="") if plan.table.options.bearing_in < 1.5 else result

    monkeypatch.setattr(Plan, "compute", faulty)


def select_is_given(**instead):
    """`select` reads its demand with some flags changed, each by a function of the demand."""

    def plant(monkeypatch):
        select = select_laws.select

        def faulty(publication, demand):
            return select(publication, demand.model_copy(update={name: f(demand) for name, f in instead.items()}))

        monkeypatch.setattr(select_laws, "select", faulty)

    return plant


def step_in_every_size(plan, member, at):
    sizes = (member.depth_in, member.flange_in, member.lip_in, member.thickness_in, member.radius_in)
    usual = (STUD[name] for name in ("depth_in", "flange_in", "lip_in", "thickness_in", "radius_in"))
    return 1.1 if any(abs(size / own - 1) > 0.05 for size, own in zip(sizes, usual, strict=True)) else 1


def notes_never_change(monkeypatch):
    monkeypatch.setattr("table_laws.notes_of", lambda book, plans: [])
    scaled(lambda plan, member, at: 1 if member.vn_kips else 1.1)(monkeypatch)


PLANTED = [
    ("a_book_that_is_read_can_be_published", WALL, scaled(lambda plan, member, at: -1)),
    ("a_harder_case_allows_no_more", WALL, scaled(lambda plan, member, at: at["spacing_in"])),
    ("a_worse_condition_allows_no_more", WALL, scaled(lambda plan, member, at: plan.table.options.bridging_in)),
    ("a_worse_condition_allows_no_more", MARKED, mark_lost_on_a_short_bearing),
    ("a_weaker_member_allows_no_more", WALL, scaled(lambda plan, member, at: 1 / member.thickness_in)),
    ("a_missing_value_allows_no_more_in_silence", DECK, notes_never_change),
    ("a_given_strength_is_never_passed_over", DECK, scaled(lambda plan, member, at: 50)),
    ("a_mirrored_twin_agrees", DRAWN, scaled(lambda plan, member, at: 1 + hash(repr(member)) % 9973 / 100)),
    ("a_metric_twin_agrees", WALL, scaled(lambda plan, member, at: 1.01 if plan.table.grid[0].load_kpa else 1)),
    ("a_small_change_of_shape_makes_no_cliff", WALL, scaled(step_in_every_size)),
    ("scaling_to_another_limit_is_safe", STIFFNESS, scaled(lambda plan, member, at: 0.5 if "limit" in at else 1)),
    ("the_lesser_neighbouring_height_is_safe", COLUMN, scaled(lambda plan, member, at: 2 - (at["height_ft"] == 10))),
    ("a_span_carries_its_load", DECK, scaled(lambda plan, member, at: 2 if "load_psf" in at else 1)),
    ("select_passes_no_worse_demand", WALL, select_is_given(limit=lambda demand: 36000 / demand.limit)),
    ("select_passes_nothing_that_the_table_fails", JOIST, select_is_given(spacing_in=lambda demand: 2)),
    ("select_passes_no_crushed_bearing", JOIST, select_is_given(bearing_in=lambda demand: 12)),
]
# A demand under which strength and bearing govern a joist.
HEAVY = {"spacing_in": 48, "dead_psf": 60, "live_psf": 100, "bearing_in": 1.5}


def breaches(law, book, root):
    tally = Tally()
    tally.put_to(next(each for each in LAWS if each.__name__ == law), WorkedBook(book, root), "planted")
    assert tally.trials[law]
    return {breach.law for breach in tally.breaches}


@pytest.mark.parametrize(("law", "book", "plant"), PLANTED, ids=[law for law, _, _ in PLANTED])
def test_a_law_catches_a_planted_fault(law, book, plant, tmp_path, monkeypatch):
    if book is JOIST:
        for name, value in HEAVY.items():
            monkeypatch.setitem(select_laws.DEMANDS, name, select_laws.DEMANDS[name]._replace(values=(value, value)))
    assert breaches(law, book, tmp_path) == set()
    plant(monkeypatch)
    assert breaches(law, book, tmp_path) == {law}


def test_every_law_has_a_planted_fault():
    assert {law for law, _, _ in PLANTED} == {law.__name__ for law in LAWS}


def test_a_traceback_is_a_breach(tmp_path, monkeypatch):
    scaled(lambda plan, member, at: 1 / 0)(monkeypatch)
    tally = Tally()
    tally.try_book("planted", tmp_path, "wall-heights")
    assert {breach.law for breach in tally.breaches} == {"no_traceback"}
