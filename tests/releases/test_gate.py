"""No argument, release or acceptance lets the gate pass by accident."""

import shutil
from dataclasses import replace

import pytest

from loadbook.releases.store import Releases
from support import Project

GATE = ("--fail-on", "increase")


def diff(project, *words):
    return project.run("diff", project.name, "--formats", "csv", *words)


@pytest.fixture
def raised(plain):
    """Its stud has grown since the release `old`, though not since the latest."""
    plain.freeze("old").put(plain.members, "designation,fy_ksi,lip_in\n600S162-54,50,0.625\n")
    return plain.freeze("new")


@pytest.mark.slow
def test_snakemakes_own_arguments_cannot_change_what_is_compared(raised):
    assert raised.build(*GATE).status == 0
    assert raised.build("--against", "old", *GATE, "--", "--config", "foo=1").status == 3
    assert raised.build("--against", "old", *GATE, "--", "--config", "against=new").status == 2
    assert raised.build(*GATE, "--", "--until", "members").status == 1
    assert raised.build(*GATE, "--", "-np").status == 2
    assert raised.build("--against", "", *GATE).status == 2  # an empty variable in CI


@pytest.mark.slow
@pytest.mark.parametrize("flag", ["-np", "--filegraph"])
def test_snakemake_may_be_asked_only_to_look(plain, flag):
    assert plain.build("--", flag).status == 0
    assert not (plain.output / "cells.csv").exists()


def test_flags_may_stand_between_the_names(raised):
    with raised.start("diff", "t", "--project", ".", "old", "new", *GATE, "--formats", "csv") as process:
        assert process.wait() == 3


def test_an_acceptance_names_its_release_as_it_is_written(plain):
    plain.freeze("2026.1").freeze("2026.10").put(plain.members, "designation,fy_ksi,lip_in\n600S162-54,50,0.625\n")
    plain.put("config/accepted/t.yml", "against: 2026.10\nchanges: [{cause: lip_in, up_to_percent: 50, reason: Rolls}]")
    assert [diff(plain, name, *GATE).status for name in ("2026.10", "2026.1")] == [0, 3]


def test_a_release_of_another_publication_passes_no_gate_unless_this_one_was_renamed(plain, tmp_path):
    other = Project(tmp_path / "other", "acme").write(plain.settings.read_text(), plain.members.read_text())
    shutil.copytree(plain.freeze().paths.releases, other.paths.releases)
    assert "was made as release r1 of t" in other.run("check").err
    tripped = diff(other, *GATE)
    assert (tripped.status, "made for another publication" in tripped.out) == (3, True)
    assert diff(other.set(formerly=["t"]), *GATE).status == 0
    (other.paths.releases / "r1").rename(other.paths.releases / "r2")
    assert diff(other, *GATE).status == 3


def test_check_sees_that_an_older_release_was_edited(raised):
    raised.edit(raised.paths.releases / "old/cells.csv", "area", "aria")
    assert "releases/t/old/cells.csv: is missing or damaged" in raised.run("check").err


def test_with_no_release_the_gate_passes_only_if_none_seems_lost(plain):
    first = diff(plain, *GATE)
    assert (first.status, "has no release yet" in first.err) == (0, True)
    plain.freeze().paths.releases.rename(plain.paths.releases.with_name("former"))
    assert diff(plain, *GATE).status == 3
    shutil.rmtree(plain.root / "releases")
    plain.put("config/accepted/t.yaml", "against: r1")
    assert diff(plain, *GATE).status == 3


def test_a_renamed_table_cannot_hide_a_rise(tiny):
    tiny.freeze().edit(tiny.settings, "id: heights", "id: walls")
    assert diff(tiny, *GATE).status == 3
    entry = "{table: heights, up_to_percent: 0, blanks_and_marks: true, reason: Renamed}"
    tiny.put("config/accepted/tiny.yaml", f"against: r1\nchanges: [{entry}]")
    assert diff(tiny, *GATE).status == 0


def test_the_unsafe_direction_cannot_be_changed_along_with_the_value(plain):
    def publish(load, unsafe):
        plain.put("config/d.csv", f"member,load\nA,{load}")
        return plain.table(
            "data", data={"file": "d.csv", "values": {"load": {"title": "L", "unit": "lb", "unsafe": unsafe}}}
        )

    publish(100, "higher").freeze()
    assert diff(publish(200, "neither"), *GATE).status == 3


def test_what_version_1_0_misread_is_the_engines_change(plain, monkeypatch):
    plain.put(plain.members, "designation,fy_ksi\n362S162-33,79.77\n")
    now = plain.snapshot("an earlier engine")
    (member,) = now.publication.members.values()
    earlier = replace(now.publication, members={member.key: replace(member, fy_ksi=79.77, reread=())})
    cells = [cell._replace(value="9.05", printed="9.05", flags="") for cell in now.cells[-1:]]
    with monkeypatch.context() as patched:
        patched.setattr("loadbook.releases.store.__version__", "1.0.0")
        Releases(plain.paths).write("r1", replace(now, cells=[*now.cells[:-1], *cells], publication=earlier), {})
    review = plain.review()
    assert [change.cause_text for change in review.real] == ["engine"]
    assert "corrected results" in review.warnings[-1][0]
