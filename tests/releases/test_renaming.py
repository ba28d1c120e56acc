"""Neither the gate nor the notice is fooled by a name."""

import pytest

from loadbook.publish.compose.sheets.article import as_plain_text
from loadbook.releases.notice import revision_notice
from support import causes

OWN = "designation,shape,depth_in,flange_in,lip_in,thickness_in,fy_ksi,formerly\n"
STANDS = "still stand"


def after(project, old, new):
    project.put(project.members, old)
    project.freeze().put(project.members, new)
    return project.review()


def notice(review):
    return as_plain_text(revision_notice(review))


def test_a_member_in_another_grade_is_compared_with_its_earlier_self(plain):
    review = after(
        plain,
        "designation,fy_ksi\n600S162-54,50\n600S162-43,33\n",
        "designation,fy_ksi\n600S162-54,33\n600S162-43,50\n",
    )
    assert {change.cell.member for change in review.unsafe} == {"600S162-43-50ksi"}
    assert {change.cell.member for change in review.falls} == {"600S162-54-33ksi"}
    assert (review.verdict["increase"] > 0, STANDS in notice(review)) == (True, False)
    assert any("fy_ksi 50 -> 33" in cause for cause in causes(review))


def test_a_row_that_members_share_follows_their_grade(plain):
    plain.table("web-crippling", {"bearing_in": [1]})
    (change,) = after(plain, "designation,fy_ksi\n600S162-54,33\n", "designation,fy_ksi\n600S162-54,50\n").real
    assert change.percent == pytest.approx(100 * (50 / 33 - 1), abs=0.5)


def test_a_new_name_alone_moves_no_value(plain):
    review = after(plain, OWN + "A,C,6,2,0.6,0.05,50,\n", OWN + "B,C,6,2,0.6,0.05,50,\n")
    assert (review.real, review.verdict["increase"], review.verdict["change"]) == ([], 0, 1)


@pytest.mark.parametrize(("formerly", "kinds"), [("A", {"increased"}), ("", {"added", "removed"})])
def test_a_new_name_with_a_new_thickness_needs_formerly_and_trips_the_gate_either_way(plain, formerly, kinds):
    review = after(plain, OWN + "A,C,6,2,0.6,0.05,50,\n", OWN + f"B,C,6,2,0.6,0.06,50,{formerly}\n")
    assert ({change.kind for change in review.real}, review.verdict["increase"] > 0) == (kinds, True)


def test_names_may_be_swapped_and_formerly_lapses_with_the_next_release(plain):
    swapped = OWN + "B,C,6,2,0.6,0.05,50,A\nA,C,8,2,0.6,0.07,50,B\n"
    assert after(plain, OWN + "A,C,6,2,0.6,0.05,50,\nB,C,8,2,0.6,0.07,50,\n", swapped).real == []
    assert plain.freeze("r2").review("r2").verdict["change"] == 0


def test_a_withdrawn_member_is_a_fall(plain):
    review = after(plain, "designation\n600S162-54\n600S162-43\n", "designation\n600S162-54\n")
    assert (len(review.falls), review.verdict["increase"], STANDS in notice(review)) == (4, 0, False)
    assert "of 4 cells compared: 0 changed" in review.headline[0]
    assert "Cells withdrawn: 4" in review.headline[0]


def test_designs_stand_if_a_member_is_only_added(plain):
    assert STANDS in notice(after(plain, "designation\n600S162-54\n", "designation\n600S162-54\n600S162-43\n"))


def test_designs_do_not_stand_if_a_note_has_changed(plain):
    plain.table("section-properties").freeze().table("section-properties", notes=["Brace it every foot."])
    assert STANDS not in notice(plain.review())


def test_a_load_code_that_moves_no_cell_is_mentioned(plain):
    review = plain.set(load_code="ibc-2018").freeze().set(load_code="ibc-2021").review()
    assert "IBC 2021" in " ".join(words[0] for words in review.remarks).replace("\u00a0", " ")


def test_a_data_sheet_differs_from_the_release_only_if_its_own_member_does(plain):
    old = "designation,lip_in\n600S162-54,0.5\n600S162-43,0.5\n"
    sources = after(plain, old, old.replace("43,0.5", "43,0.6")).provenance()
    assert {key for key, words in sources.items() if "differ" in words[0]} == {"600S162-43-33ksi"}


@pytest.mark.slow
def test_a_build_deletes_only_what_it_made(plain):
    plain.put(plain.members, "designation\n600S162-54\n600S162-43\n")
    own = [plain.put(f"output/t/{name}", "mine") for name in ("data-sheets/letter.pdf", "t.notice.pdf")]
    assert plain.build("--data-sheets").status == 0
    plain.put(plain.members, "designation\n600S162-54\n")
    assert plain.build("--data-sheets").status == 0
    assert {path.name for path in own[0].parent.iterdir()} == {"letter.pdf", "600S162-54-33ksi.pdf"}
    plain.put(plain.members, "designation\n600S162-68\n")
    assert plain.build().status == 0
    assert ([path.read_text() for path in own], list(own[0].parent.iterdir())) == (["mine"] * 2, own[:1])
