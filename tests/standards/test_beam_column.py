"""The one check of a beam-column: its closed form against its equation, and the account that it gives."""

import pytest

from loadbook.checks.beam_column import axial_capacity, utilisation
from loadbook.loads.cases import Service
from loadbook.standards.account import LimitState, Status
from loadbook.standards.beam_column_member import Post
from support import axial_load, design, shipped_design


@pytest.mark.parametrize("second_order", ["amplified", "ignored"])
@pytest.mark.parametrize("braced_at", [0, 48])
def test_a_steel_studs_capacity_brings_its_interaction_to_one(second_order, braced_at):
    stud = design("600S162-54", conventions={"second_order": second_order})
    L, w = 144, 0.003
    member = stud.beam_column(L, Post(braced_at))
    (interaction,) = member.interactions(member.compression(), member.bending(), w * L**2 / 8)
    assert utilisation(interaction, axial_load(stud, L, w, braced_at).value).value == pytest.approx(1)


@pytest.mark.parametrize(("w", "status"), [(0, Status.DOES_NOT_APPLY), (0.002, Status.CHECKED)])
def test_a_wood_stud_has_one_entry_for_its_interaction_though_it_is_checked_for_two_durations(w, status):
    stud = shipped_design("wood-us", "2x6 No. 2")
    found = axial_capacity(stud, 96, w, Post(0), without_wind=Service.under("live"), with_wind=Service.under("wind"))
    assert [each.status for each in found.account if each.state == LimitState.COMPRESSION_WITH_BENDING] == [status]
