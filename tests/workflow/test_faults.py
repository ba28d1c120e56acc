"""Builds that are killed, crowded, starved or damaged."""

import errno
import os
import signal
import sys
from pathlib import Path

import pytest

from loadbook.base import files
from loadbook.cells.cell import Cell, csv_rows
from loadbook.workflow import digests, handover, stamps
from loadbook.workflow.outputs import UNFINISHED
from support import Project

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="signals and limits are POSIX")
BUILD = ("build", "--formats", "html", "--cores", "2")


def wait_for(process, stage):
    for line in process.stdout:
        if f": {stage}: " in line:
            return
    pytest.fail(f"the build ended before {stage}: {process.stderr.read()}")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("stage", "how", "whole_group"),
    [
        ("members", "SIGKILL", True),
        ("check", "SIGKILL", True),
        ("cells", "SIGINT", True),
        ("members", "SIGKILL", False),
    ],
)
def test_the_next_build_recovers_from_a_kill(tiny, stage, how, whole_group):
    tiny.build(formats="html")
    expected = tiny.published()
    tiny.edit(tiny.members, "0.5", "0.75")
    with tiny.start(*BUILD, start_new_session=True) as process:
        wait_for(process, stage)
        (os.killpg if whole_group else os.kill)(process.pid, signal.Signals[how])
        assert "Traceback" not in process.communicate()[1]
    assert tiny.run("release", "tiny", "r1").status == 2 or not whole_group
    assert all(page.endswith(b"</html>") for name, page in tiny.published().items() if name == "tiny.html")
    tiny.edit(tiny.members, "0.75", "0.5")
    assert tiny.build(formats="html").status == 0
    assert tiny.published() == expected


@pytest.mark.slow
def test_a_second_build_waits_for_the_first(tiny):
    with tiny.start(*BUILD) as first:
        wait_for(first, "members")
        second = tiny.build(formats="html")
        first.communicate()
    assert (first.returncode, second.status) == (0, 0)
    assert "Waiting for it to end" in second.err
    assert "Nothing to be done" in second.out


@pytest.mark.slow
def test_a_damaged_cache_or_output_gets_a_clean_rebuild(tiny):
    tiny.build(formats="pdf")
    expected = tiny.published()
    for path in (*(tiny.paths.work / "pdf-parts").iterdir(), tiny.output / "tiny.pdf"):
        path.write_bytes(path.read_bytes()[:-9])
    assert tiny.build(formats="pdf").status == 0
    assert tiny.published() == expected
    tiny.edit(tiny.paths.work / "cells.csv", "1", "7")
    (tiny.output / "tiny.pdf").unlink()
    assert "tiny: cells: " in tiny.build(formats="pdf").out
    assert tiny.published() == expected


@pytest.mark.slow
def test_a_failed_check_stops_the_build_and_old_outputs_cannot_pass_for_new(tiny):
    tiny.build(formats="html")
    stored = handover.get_cells(tiny.paths)
    # As a faulty engine would:
    cells = [cell._replace(value=f"-{cell.value}") if cell.quantity == "area" else cell for cell in stored]
    handover.put_cells(tiny.paths, csv_rows([Cell._fields]), [(cell.table, csv_rows([cell]), 1) for cell in cells])
    for name in ("cells.csv", "cells-index.json"):
        stamps.stamp(tiny.paths, tiny.paths.work / name, stamps.as_surveyed(tiny.paths, ["inputs"]))
    (tiny.output / "cells.csv").unlink()
    outcome = tiny.build(formats="html")
    assert outcome.status == 1
    assert "properties, 362S162-33-33ksi, area: -0." in outcome.err
    assert UNFINISHED in tiny.published()
    assert "failed or was stopped" in tiny.run("release", "tiny", "r1").err


@pytest.mark.slow
def test_running_out_of_room_gets_a_clear_message_and_no_half_file(tiny):
    import resource

    with tiny.start(
        *BUILD, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))
    ) as process:
        error = process.communicate()[1]
    assert process.returncode == 1
    assert "Cannot write output/tiny/" in error
    assert "Traceback" not in error
    assert not {"tiny.html", "changes.html"} & tiny.published().keys()
    assert not list(tiny.output.glob(f"*{files.PARTIAL}"))
    assert tiny.build(formats="html").status == 0


@pytest.mark.parametrize(
    ("number", "remedy"),
    [(errno.ENOSPC, "The disk is full"), (errno.EROFS, "read-only"), (errno.EACCES, "such as Excel")],
)
def test_the_systems_refusals_are_explained_and_nothing_is_lost(tiny, monkeypatch, number, remedy):
    """The refusal is simulated: root may write anywhere, and only Windows locks an open workbook."""
    workbook, opener = tiny.put(tiny.output / "tiny.xlsx", b"earlier"), Path.open

    def refusing(path, mode="r", *rest, **named):
        if mode != "rb" and mode != "r" and (path == workbook or number != errno.EACCES):
            raise OSError(number, os.strerror(number), str(path))
        return opener(path, mode, *rest, **named)

    monkeypatch.setattr(Path, "open", refusing)
    outcome = tiny.build(formats="xlsx")
    assert (outcome.status, workbook.read_bytes()) == (1, b"earlier")
    assert remedy in outcome.err


@pytest.mark.slow
def test_an_unusable_home_folder_is_named_and_nothing_is_deleted(plain):
    plain.build()
    kept = plain.put(".snakemake/kept", "")
    plain.edit(plain.members, "162", "200")
    home = plain.put("file", "") / "home"
    with plain.start(*BUILD, environment={"HOME": str(home), "XDG_CACHE_HOME": ""}) as process:
        assert "home folder" in process.communicate()[1]
    assert (process.returncode, kept.exists()) == (1, True)


@pytest.mark.slow
def test_a_folder_may_have_braces_in_its_name(plain):
    assert Project(plain.root.rename(plain.root.with_name("job {2026}")), "t").build().status == 0


def test_symbols_are_spelled_out_where_the_output_lacks_them(plain):
    words, environment = ("explain", "t", "p", "600S162-54", "mrx_perforated"), {"PYTHONIOENCODING": "cp1252"}
    with plain.start(*words, environment=environment, encoding="cp1252") as process:
        sheet = process.communicate()[0]
    assert "lambda = sqrt(f" in sheet
    assert "\\" not in sheet


def test_the_engines_digest_is_the_same_with_either_line_ending(tmp_path):
    sums = set()
    for ending in (b"\n", b"\r\n"):
        (tmp_path / "a.py").write_bytes(b"x = 1" + ending)
        sums.add(digests._sum([tmp_path / "a.py"]))
    assert len(sums) == 1
