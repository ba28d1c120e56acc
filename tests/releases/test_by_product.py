"""Changes told by product, which is followed into the rows that it shares."""

import pytest

from loadbook.releases.by_product import changes_between
from loadbook.releases.store import Releases

SHARED_TABLES = [
    {"id": "crippling", "kind": "web-crippling", "grid": {"bearing_in": [1, 3.5]}},
    {"id": "screws", "kind": "screws", "grid": {"screw": [8, 10]}},
]
NEIGHBOURS = "600S200-54,50\n600S137-54,33\n"


def revised(project, old, new, header="designation,fy_ksi\n"):
    project.put(project.members, header + old)
    project.set(document={"revision": "A"}).freeze().set(document={"revision": "B"}).put(project.members, header + new)
    return project


def told(project, language=0):
    releases = Releases(project.freeze("r2").paths)
    found = changes_between(project.root, releases.read("r1"), releases.read("r2"))
    return [each.words[language].replace("\u00a0", " ") for each in found]


@pytest.mark.parametrize("neighbours", ["", "600S200-54,50\n", "600S137-54,33\n", NEIGHBOURS])
def test_a_product_is_followed_to_other_shared_rows_whether_they_were_there_or_not(plain, neighbours):
    """Crippling goes with Fy, 33/50, and a screw with Fu, 45/65."""
    plain.set(tables=SHARED_TABLES, languages=["en", "fr"])
    revised(plain, "600S162-54,50\n" + neighbours, "600S162-54,33\n" + neighbours)
    assert told(plain) == [
        "600S162-54: steel from 50 to 33 ksi since revision A. Web crippling fell by 34 %, and screws by 31 %."
    ]


def test_it_is_told_in_french(plain):
    revised(plain.set(tables=SHARED_TABLES, languages=["fr"]), "600S162-54,50\n", "600S162-54,33\n")
    assert told(plain) == [
        "600S162-54 : acier de 50 à 33 ksi depuis la révision A. "
        "Baisse de 34 % pour l’écrasement de l’âme et de 31 % pour les vis."
    ]


def test_a_move_to_a_stronger_shared_row_trips_the_gate_though_no_cell_changed(plain):
    revised(plain.set(tables=SHARED_TABLES), "600S162-54,33\n" + NEIGHBOURS, "600S162-54,50\n" + NEIGHBOURS)
    review = plain.review()
    assert list(review.comparison.old.cells) == list(review.comparison.new.cells)
    assert review.verdict["increase"] == 2 + 6
    assert {change.cell.member for change in review.real} == {"600S162-54-50ksi"}


def test_a_row_that_changes_is_told_of_every_product_that_reads_it(plain):
    both = "600S162-54,50\n600S200-54,50\n"
    revised(plain.set(tables=SHARED_TABLES[:1]), both, both).set(method="lrfd")
    assert [each.partition(":")[0] for each in told(plain)] == ["600S162-54 (50 ksi)", "600S200-54 (50 ksi)"]


def test_a_plain_percentage_is_given_only_if_every_value_moved_by_it(plain):
    plain.table("section-properties", quantities=["area", "mrx_perforated"])
    (words,) = told(revised(plain, "600S162-54,50\n", "600S162-54,33\n"))
    assert "Section properties fell by up to" in words


def test_products_that_come_go_or_are_renamed_are_named_though_their_rows_stay(plain):
    plain.set(tables=SHARED_TABLES[1:])
    revised(plain, "600S162-54,50\n600S200-54,50\n", "600S162-54,50\n800S200-54,50\n")
    assert told(plain) == [
        "600S200-54 (50 ksi): withdrawn since revision A.",
        "800S200-54 (50 ksi): new since revision A.",
    ]


def test_a_new_name_is_told(plain):
    header = "designation,shape,depth_in,flange_in,lip_in,thickness_in,fy_ksi\n"
    revised(plain, "A,C,6,2,0.6,0.05,50\n", "B,C,6,2,0.6,0.05,50\n", header)
    assert told(plain) == ["B: renamed from A since revision A."]


def test_a_product_that_one_chapter_regrades_and_another_keeps_is_neither_new_nor_withdrawn(plain):
    plain.set(tables=SHARED_TABLES[:1])
    for name in ("a", "b"):
        plain.put(f"config/publications/{name}.yaml", plain.settings.read_text())
        plain.put(f"config/members/{name}.csv", plain.members.read_text())
    plain.members.unlink()
    plain.put(plain.settings, "format: 1\ntitle: Both\nchapters: [{publication: a}, {publication: b}]\n")
    plain.freeze().edit(plain.root / "config/members/a.csv", "54,50", "54,33")
    assert told(plain) == ["600S162-54: steel from 50 to 33 ksi since release r1. Web crippling fell by 34 %."]


def test_a_product_that_leaves_a_shared_row_to_others_is_told(plain):
    plain.set(tables=[SHARED_TABLES[0] | {"tag": "stud"}, SHARED_TABLES[1]])
    rows = "600S162-54,stud\n600S200-54,"
    revised(plain, f"{rows}stud\n", f"{rows}\n", "designation,tags\n")
    review = plain.review()
    assert [change.cell.member for change in review.falls] == ["600S200-54-33ksi"] * 2
    assert not review.designs_stand
    (words,) = told(plain)
    assert words.startswith("600S200-54: ")
    assert words.endswith("withdrawn or newly restricted: web crippling.")
