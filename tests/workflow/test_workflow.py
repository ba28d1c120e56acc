"""Whole builds, through Snakemake."""

import os
import shutil
import subprocess
import sys

import pikepdf
import pytest

from loadbook.base.files import file_digest, read_json
from loadbook.workflow.jobs.stages import STAGES
from support import CHECKOUT, Project, read_csv

EVERYTHING = "csv,html,pdf,xlsx"

pytestmark = pytest.mark.slow


def stages(outcome):
    assert outcome.status == 0, outcome.err
    return {line.split(": ")[1] for line in outcome.out.splitlines() if line.startswith("  tiny: ")}


def test_an_edit_rebuilds_what_depends_on_it_and_gives_the_bytes_of_a_cold_build(tiny, tmp_path):
    first = tiny.build(formats=EVERYTHING)
    assert stages(first) == set(STAGES) - {"marked", "notice", "calculations", "data_sheets", "review", "press"}
    assert "output/tiny/tiny.pdf" in first.out
    assert first.out.endswith("tiny: There is no prior release to compare with.\n")
    assert stages(tiny.build(formats=EVERYTHING)) == set()

    assert tiny.run("release", "tiny", "2024.10").status == 0
    assert read_json(tiny.paths.releases / "2024.10/release.json")["published"]["tiny.pdf"] == file_digest(
        tiny.output / "tiny.pdf"
    )
    tiny.put("templates/styles/custom.css", "h2 { font-size: 15pt }")
    assert stages(tiny.build(formats=EVERYTHING)) == {"templates", "releases", "html", "pdf", "xlsx", "changes"}

    times = tiny.members.stat()
    tiny.edit(tiny.members, "600T125-54", "600T150-54")
    os.utime(tiny.members, ns=(times.st_atime_ns, times.st_mtime_ns))  # as an unpacked archive might leave it
    assert "stale" in tiny.run("release", "tiny", "next").err
    after_edit = tiny.build("--against", "2024.10", formats=EVERYTHING)
    rendered, of = map(int, after_edit.out.partition("rendered ")[2].split()[:3:2])
    assert 0 < rendered < of / 2

    cold = Project(
        shutil.copytree(tiny.root, tmp_path / "b", ignore=shutil.ignore_patterns("output", ".snakemake")), "tiny"
    )
    elsewhere = {"TZ": "Asia/Tokyo", "LC_ALL": "C", "PYTHONHASHSEED": "7"}
    assert cold.start("build", environment=elsewhere).communicate()[1] == ""
    assert cold.published() == tiny.published()


def test_the_gate_exits_3_and_the_outputs_are_still_written(tiny):
    tiny.freeze().edit(tiny.members, "0.5", "0.625")
    assert tiny.build("--fail-on", "increase", "--marked-up").status == 3
    rows = read_csv(tiny.output / "changes.csv")
    assert list(rows[0]) == ["table", "member", "case", "quantity", "old", "new", "percent", "kind", "cause"]
    assert {row["cause"] for row in rows} == {"lip_in 0.5 -> 0.625"}
    assert "<del>" in (tiny.output / "tiny.marked.html").read_text()
    assert tiny.build("--fail-on", "change").status == 3  # though nothing runs

    tiny.put(
        "config/accepted/tiny.yaml",
        "against: r1\nchanges: [{cause: lip_in, up_to_percent: 20, blanks_and_marks: true, reason: Rolls}]",
    )
    passed = tiny.build("--fail-on", "increase")
    assert stages(passed) == {"releases", "changes"}
    assert "Removed, as out of date: tiny.marked.html" in passed.out


def test_bad_input_exits_2_and_leaves_earlier_outputs_as_they_were(tiny):
    tiny.build(formats="html")
    before = tiny.published()
    for path, old, new in ((tiny.members, "0.5", "0.01"), (tiny.settings, "layout: cssbi-58", "layout: none")):
        tiny.edit(path, old, new)
        outcome = tiny.build(formats="html")
        assert (outcome.status, tiny.published()) == (2, before)
        assert "Traceback" not in outcome.err
        tiny.edit(path, new, old)


def test_plain_snakemake_builds_the_same_files_with_the_date_that_it_is_given(tiny, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    command = [sys.executable, "-m", "snakemake", "--cores", "2", "--snakefile", CHECKOUT / "Snakefile"]
    subprocess.run(command, cwd=tiny.root, check=True, capture_output=True)
    assert "UNFINISHED.txt" not in tiny.published()
    with pikepdf.open(tiny.output / "tiny.pdf") as pdf:
        assert pdf.docinfo.CreationDate == "D:20231114221320Z"
    assert stages(tiny.build(formats=EVERYTHING)) == set()


@pytest.mark.skipif(sys.platform == "win32", reason="the submit command is a shell script")
def test_an_executor_plugin_gives_the_bytes_of_a_local_build(tiny, tmp_path):
    tiny.put("config/publications/second.yaml", tiny.settings.read_text().replace("nas-2001", "s100-16"))
    tiny.put("config/members/second.csv", tiny.members.read_text())
    remote = Project(shutil.copytree(tiny.root, tmp_path / "cluster"), "tiny")
    submit = remote.put("submit.sh", '#!/bin/sh\nsh "$1" >>jobs.log 2>&1 &\necho $! | tee -a submitted\n')
    executor = ["--executor", "cluster-generic", "--cluster-generic-submit-cmd", f"sh {submit}", "--jobs", "4"]
    outcome = remote.build("--", *executor, "--seconds-between-status-checks", "1")
    assert outcome.status == 0, outcome.err
    assert len((remote.root / "submitted").read_text().split()) == 14
    tiny.build()
    for name in ("tiny", "second"):
        assert Project(remote.root, name).published() == Project(tiny.root, name).published()


def test_the_extras_are_made_when_asked_for_and_removed_once_out_of_date(tiny):
    extras, sheets = ("--notice", "--data-sheets", "--calculations"), tiny.output / "data-sheets"
    tiny.freeze().set(tables=[{"id": "x", "kind": "joist-line-loads", "grid": {"span_ft": [9]}}])
    assert stages(tiny.build(*extras, formats="html,pdf")) >= {
        "notice",
        "calculations",
        "data_sheets",
    }
    assert {f"tiny.{name}.{end}" for name in ("notice", "calculations") for end in ("pdf", "html")} < set(
        tiny.published()
    )
    made = {path.name: path.read_bytes() for path in sheets.iterdir()}
    assert set(made) == {"362S162-33-33ksi.pdf", "600S162-54-50ksi.pdf", "600T125-54-50ksi.pdf"}
    (sheets / "600S162-54-50ksi.pdf").unlink()
    assert stages(tiny.build(*extras, formats="html,pdf")) == {"data_sheets"}
    assert {path.name: path.read_bytes() for path in sheets.iterdir()} == made
    tiny.edit(tiny.members, "0.5", "0.6")
    assert "data-sheets" in tiny.build().out.partition("Removed, as out of date")[2]
    assert not sheets.exists()


def test_the_rules_have_no_lint_but_that_they_name_no_conda_environment(tiny):
    command = [sys.executable, "-m", "snakemake", "--lint", "--snakefile", CHECKOUT / "Snakefile"]
    said = subprocess.run(command, cwd=tiny.root, capture_output=True, text=True).stderr
    lints = {line.strip() for line in said.splitlines() if line.lstrip().startswith("* ")}
    assert lints == {"* Specify a conda environment or container for each rule.:"}
